form: hj941.sentences
title: {zh: 风险分级的文字结论, en: the grading in sentences}
shape: sentence
then: enterprise.prose
cue: '[QMEＱＭＥ]|等\s*级|级\s*别|环境风险|罚|人|[得评]分|分值|类型|涉[气水]|大气|水环境|水源|[例比]如'
phrases:
  - fact: hj941.{medium}.q
    says:
      - (?<![A-Za-z/])Q{tag}(?:之和|总和|合计|的?计算结果|总值)?{is}{working}({number})(?![\d.]|[≤<]Q|[/+×*~A-Za-z-]|吨|升|立方|%|个)
      - 临界[量值]的?比值(?:之和|总和|合计)?{is}({number})(?![\d.]|[≤<]Q|[/+×*~-])
    not_in_clause: '{not_a_count}'
  - fact: hj941.{medium}.m_score
    says:
      - (?<![A-Za-z])M{tag}(?:的?[总得评]?分值?|合计|累计)?{is}{working}(\d{1,3}){whole}(?![\d.])
      - 控制水平(?:\(M\))?(?:值{is}(\d{1,3}){whole}(?![\d.])|{points})
    not_in_clause: '{not_a_count}'
  # The two scores and their sum, in one sentence.
  - fact: hj941.{medium}.m_score
    says:
      - 生产工艺[^;。]{0,30}\d分[^;。]{0,40}防控措施[^;。]{0,30}\d分，?(?:两项|二者|两者)?(?:合计|共计|总分|总得分|总计|累计)(?:得分)?{is}?(\d{1,3})分
      - '{sum_in_words}[^，;。=]{0,24}={working}(\d{1,3})(?![\d.+])'
  - fact: hj941.process_score
    says: 生产工艺(?:过程)?(?:[含及]有?风险工艺和设备情况)?{points}
    not_in_clause: '{not_a_count}|{sum_in_words}'
  - fact: hj941.{medium}.control_score
    says: (?<![统流集])防控措施(?:[及与和]突发(?:大气|水)环境事件发生情况)?{points}
    not_in_clause: '{not_a_count}|{sum_in_words}'

  # The classes, also in the 2014 guide's compact form Q1M1E2.
  - {fact: 'hj941.{medium}.q_band', says: '(?<![A-Za-z/])Q[0-3](?![\d.=、…/]|，Q|[-—]M|为\d)|Q[1-3](?=[-—]?M[1-4][-—]?E[1-3])', not_after: '{denial}'}
  - {fact: 'hj941.{medium}.m', says: '(?<![A-Za-z])M[1-4](?![\d.=、点号#])', not_after: '{denial}'}
  - fact: hj941.{medium}.e
    says: (?:(?<![A-Za-z\d])|(?<=M\d))E([1-3])(?![\d.=、点号#+-])|(?:为|属于?|是)类型([1-3])(?![\d和及与、或])|(?<![^，;。])类型([1-3])(?![^，;。])
    values: {E1: "1", E2: "2", E3: "3"}
    not_after: '{denial}'
  - fact: hj941.{medium}.q_band
    values:
      Q0: Q值?(?:[=为][\d.]+)?(?:<|小于)1(?![\d.])
      Q1: (?<![\d.])1≤Q值?(?:=[\d.]+)?<10(?!\d)
      Q2: 10≤Q值?(?:=[\d.]+)?<100
      Q3: Q值?(?:=[\d.]+)?[≥>]100(?![\d.])
    certainty: loose

  # Only a count of all the people within the radius decides E: not one village's, nor that of residents alone.
  - {fact: hj941.population_5km, says: '(?<![\d.])(?:5(?:km|KM|Km|公里|千米)|5000(?:m|米)|五公里){people}'}
  - {fact: hj941.population_500m, says: '(?<![\d.])(?:500(?:m|米)|0\.5(?:km|公里)){people}'}
  - fact: hj941.water_receptor
    values:
      drinking_water: '{downstream}饮用水水?源[^;。]{0,4}保护区'
      sensitive_area: ^(?!.*饮用水).*{downstream}(?:生态保护红线|自然保护区|基本农田|水产养殖区|种质资源保护区|重要湿地|风景名胜区|森林公园)
      provincial_border: ^(?!.*{downstream}).*(?<![不未])涉及跨省界
      national_border: ^(?!.*{downstream}).*(?<![不未])涉及跨国界
    when: ^(?=.*10).*{owner}
    unless: 如下一类|一类或多类|的[;。]?$|无|不涉及|没有|以外|之外
    doubt: from_prose

  - {fact: hj941.penalised, values: {"false": '{no_penalty}'}, when: '{penalty}'}
  - {fact: hj941.penalised, values: {"true": '{penalised}'}, when: '{penalty}', unless: '{no_penalty}|{penalty_rule}|^(?!{counts})'}
  - {fact: hj941.penalised, values: {"true": '{penalised}'}, when: '{penalty}', unless: '{no_penalty}|{penalty_rule}|^{counts}', doubt: may_not_count}

words:
  leads_to_examples: (?:[例比]如|示例)[:，]?$
  # A line of the scale, which is a quotation only beside the other lines.
  scale_line: ^(?!.*{turn})(?:(?:\(?\d[).、]|[①-⑳]|\d(?=\d+≤)|\d(?=[QM]))?(?:\d+[≤<])?[QM]值?[<≥>≤]\d+[，;:]|类型[1-3]\(?E?[1-3]?\)?:)
  raw_scale: (?:[<＜≥≤>＞≧≦]|大于|小于)\s*(?:10|25|45|65)|[≥≧]\s*1|表示|直接|类型

  is: (?:均?为|是|[=≈:]|约|等于|属于|计|取|达)+
  tag: (?:\(?(?:大?气|水|总|涉[气水])\)?)?值?\)?值?
  whole: (?![\d.]*[/+×*≤<~-]\(?[\dQMqw]|[\d.]*(?:t|吨|kg|m|%|个|种|万))
  working: (?:(?:[\d.+/×*()Σ…qwQWni]|\.\.\.){3,400}[=≈])*
  points: (?:评估|评价|最终|总|的|指标)*(?:得分|分值|评分|分数|总分)(?:值|合计|总计|之和|共)?(?:按|最终)?{is}?{working}(\d{1,3})(?![\d.+/]|分?(?:超过|以上))
  sum_in_words: 生产工艺[^，;。\d]{0,20}[+与和加][^，;。\d]{0,12}防控措施
  not_a_count: 最[高多]|满分|上限|流量|速率|水量|雨量|风量|源强|泄漏量|蒸发量
  people: >-
    (?![^，]{0,2}处的)(?=[^;。]{0,80}?(?:总数|总人[口数]|合计|总计|共|(?:[内围]|周边|等)的?(?:常住|居住)?(?:人口|人数)))
    (?:(?!500|5km|5公里|最近的|主要的)[^;。]){0,70}?(?:人口|人数|居民)(?:总数|数量?|总计|合计|共计?|总人数)?(?:{is}|有|共)*({number})
    余?人?(?![\d.万户个]|余?人?(?:以[上下内]|[~至到-]))
  downstream: 下游[^;。]{0,30}(?<![没不未])(?:有|存在|涉及|分布)[^;。无]{0,24}

  graded:
    - (?:风险|风险事件|环境)(?:等级|级别)(?:最终|综合|直接|应|可|仍|则|均|被)*(?:确定|判定|评定|划分|表示|表征|评|定|调整|[调提上][高升调]|写)?(?:[为是:取至作]|属于)+["“「]?({grade})(?![、或和]|危险源|变)
    - (?:为|属于)["“「]?({grade})["”」]?(?:环境)?风险(?:等级|企业|单位)?(?![、或和源])
    - (?:[调提上][高升调]|调整)(?:一个?等?级)?后?[为至到]["“「]?({grade})
  overall: 最终|综合|总体|整体|高者|较高|调[高整]|上调
  whole_enterprise: 突发环境事件(?:的)?(?:环境)?风险|(?:企业|公司|厂)的?(?:环境)?风险等级
  both: 均|都|皆
  respectively: 分别

  penalty: 处罚|罚款
  no_penalty: (?:未|没有|无|不存在|不涉及|没)[^;。]{0,70}{penalty}|(?:不存在|不涉及|无|没有|未发生)(?:上述|此类|该|以上)|近[三3]年[内来]?[无未没]
  # A penalty that was in fact imposed has a date, or the enterprise speaks of itself.
  penalised: ^(?=.*(?:20\d\d年|曾|受到?过|{enterprise})).*(?:受到?过?|被|给予)[^;。]{0,30}{penalty}
  penalty_rule: 处罚的(?:企业|单位)?(?:，|$)|员工|责任人|是否|[若如]果?(?!下)
  counts: (?=.*(?:环[境保]|排[放污]|危险?废))(?=.*(?:近[三3]年|调高|上调|提高))

messages:
  from_prose: {zh: 受体情况读自文字叙述，可能理解有误, en: "the receptor was read from prose, and may be misunderstood"}
  may_not_count:
    zh: 该处罚未必属于近三年的环境违法行为
    en: the penalty may not be for an environmental offence of the last three years

cases:
  - name: the notation
    text: 本公司突发环境事件风险等级为较大[较大-大气（Q2-M1-E2）+一般-水（Q0）]。
    reads: {hj941.grade: considerable, hj941.air.q_band: Q2, hj941.air.e: E2, hj941.water.grade: ordinary}
  - {name: the last edition, text: 上一版预案中涉气Q值为3.2。, reads: nothing}
