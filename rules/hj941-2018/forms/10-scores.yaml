# The tables that score the processes and the controls: the standard's own, with columns added for the plant.
form: hj941.score-table
title: {zh: 工艺与防控措施评分表, en: table of scores for processes and controls}
shape: rows
then: enterprise.scores
item: hj941.process
cue: '[得评赋计]\s*分|分\s*[值数]|取\s*值|自\s*评|M\s*值'
pages: >-
  控制水平|毒性气体泄漏|防护距离情况|截流措施|废水收集措施|系统风险防控|废水排放去向|废物环境管理|淘汰期限|限期淘汰
looks_like: 评估依据|评估指标|生产工艺过程评|防控措施.*评[估分]
feeds: [hj941.air.m_score, hj941.water.m_score]

columns:
  standard: {heading: '^(?:标准|参考|最高|满分)'}
  score:
    title: {zh: 得分, en: score}
    heading: ^.{0,8}(?:得分|分值|评分|赋分|取值|分数|计分|自评|M值)(?:情况|结果)?$
    figure: true
    says: ^(?:M=|得)?(?:[\d+×*x()套分]{1,40}=)?(\d{1,3})分?(?:\(.{1,30}\))?$
    holds: ^\d{1,2}分?$
  count: {heading: 套数|数量}
  situation: {heading: '{situation_heading}'}
  serial: {heading: '{serial_heading}'}
needs: [score]

words:
  own_heading: 企业|公司|本厂|项目|实际|自评|得分|厂区
  per_unit: /每?套|每套
  count: (?<![\d#.-])(\d{1,2})套|^(\d{1,2})$
  sum_cell: ^(?=.{0,29}$)(?:.{0,10}(?:合计|总计|总分|共计|累计|小计|最终得分|总得分)|(?:企业)?(?:M值?|得分)$)
  total_of_m: (?<![A-Za-z])M(?![1-4])|控制水平
  # What a row scores, by the name of its fact.
  part:
    air.points.monitoring: ^.{0,4}毒性?气体泄[漏露]监控
    air.points.distance: ^.{0,4}防护距离
    air.points.incidents: ^.{0,4}近[3三]年内?.{0,2}突发大气环境事件
    water.points.bunds: ^.{0,3}截[流留]措施
    water.points.collection: ^.{0,3}事故[废排]?水收集
    water.points.clean_water: ^.{0,3}清[净洁静][废下]水系统
    water.points.rainwater: ^.{0,3}雨水?排?水系统
    water.points.effluent: ^.{0,3}生产废水(?:处理)?系统
    water.points.outfall: ^.{0,3}废水排放去向
    water.points.waste: ^.{0,5}危险?废物?(?:环境)?管理
    water.points.incidents: ^.{0,4}近[3三]年内?.{0,2}突发水环境事件
    process_score: ^(?:企业)?生产工艺(?:过程)?(?:[含及]有?风险工艺和设备情况)?(?:评估)?(?:得分|分值)?$
    air.control_score: ^大气环境风险防控措施
    water.control_score: ^水环境风险防控措施
  process_type:
    none: ^不涉及以上
    obsolete: 淘汰|禁用
    hot_or_pressurised: 高温|高压|易燃易爆
    listed: 光气|电解|氯化|硝化|合成氨|裂[解化]|氟化|加氢|重氮化|(?<![极弧])氧化|胺基化|磺化|聚合|烷基化|煤化工|电石|偶氮化
  # The process table of HJ 169 scores trades and tank farms too.
  process_table: ^(?!.*(?:行业|港口|码头|贮存罐区)).*(?:淘汰|禁用|生产工艺(?:过程)?(?:评估|评分|分值|得分))

messages:
  several_scores: {zh: 该项有多个得分，以哪个为准系推断, en: "the item has several scores, and we chose the highest"}

cases:
  - name: the controls for air
    text: |
      |评估指标|评估依据|分值|企业得分|
      |-|-|-|-|
      |毒性气体泄漏监控预警措施|不具备厂界预警系统|25|25|
      |符合防护距离情况|符合|0|0|
    reads: {hj941.air.points.monitoring: 25, hj941.air.points.distance: 0}
  - name: the standard's table, quoted
    text: |
      |评估指标|评估依据|分值|
      |-|-|-|
      |符合防护距离情况|符合|0|
      |符合防护距离情况|不符合|25|
    reads: nothing
  - name: two columns, either of which may be the score
    text: |
      |评估指标|评估依据|甲栏|乙栏|
      |-|-|-|-|
      |符合防护距离情况|符合|25|0|
    unread: true
