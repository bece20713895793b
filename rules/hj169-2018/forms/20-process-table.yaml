# The standard's table J.5, or its table C.1 with columns added for the project.
form: hj169.process-table
title: {zh: M 值确定表, en: table of process scores}
shape: rows
then: grading.processes
item: hj169.process
cue: '得\s*分|评\s*分|赋\s*分|计\s*分|分\s*[值数]|M\s*值|Ｍ\s*值|取\s*值|评估依据|M(?<![^|]M)(?![^|])'
pages: M\s*分?\s*值|评\s*估\s*依\s*据
looks_like: M分?值|\(M\)|评估依据|行业及生产工艺|工艺单元
# HJ 941 scores much the same processes.
unless: '{of_hj941}|M1\|M2\|M3\|M4'
feeds: hj169.m_score

columns:
  serial: {heading: '{serial_heading}', stands: first, expected: 2}
  existing: {heading: '{existing}'}
  standard: {heading: '^(?:标准|导则|参考|单[位套项]|每套).*(?:分|值)|^(?:[计评赋]分|计算)(?:方[法式]|过程|规则|标准)$'}
  score:
    fact: hj169.process_score
    heading: ^.{0,8}(?:得分|分值|评分|赋分|M值|取值|分数|计分)(?:情况|结果)?[M分]?$|^(?:M|小计)$
    says: ^(?:M=)?(?:[\d+×*x()套分]{1,40}=)?(\d{1,4})分?(?:\(.{1,30}\))?$
    holds: ^\d{0,2}[05]分?$
    never_holds: ^(?!.*=).*(?:/每?套|每套)
    expected: 3
  count: {fact: hj169.process_count, heading: '^.{0,8}(?:数量|套数|个数).{0,10}$|^套$', holds: '{count}'}
  situation:
    heading: ^.{0,4}(?:项目|工程|企业|全厂|厂区|实际|涉及)(?:实际|涉及|建设)?(?:情况|内容|工艺|类别|的工艺)?$|^(?:情况说明|判定情况)$
  process:
    title: {zh: 生产工艺, en: process}
    heading: ^.{0,6}(?:生产工艺|工艺类[型别]|工艺名称|危险工艺|评[估分价]依据|判定依据).{0,4}$|^工艺$
    holds: '{process_type}'
    stands: first
  name: {heading: '^.{0,6}(?:单元|装置|车间|生产线|产品)(?:名称)?$|^名称$', stands: first}
  industry: {heading: ^行业$, stands: first}
needs: [[score, situation], [process, name, situation]]
wants: [score, count]
total: {score: hj169.m_score}

words:
  of_hj941: 淘汰|毒性气体泄漏|截流措施|控制水平|30分
  roles_that_name: [name, process]
  sum_cell: ^(?:.{0,12}(?:合计|总计|总分|共计|Σ|M分?值)|M|(?:本?项目)?(?:总?得分|总?分值)).{0,6}$
  flat_sum: ^(?:(?:本?项目)?(?:M分?值)?(?:合计|总计|总分|Σ)(?:M分?值?)?|本?项目M分?值Σ?)$
  class_of_total: M[1-4]
  count:
    - ^(\d{1,3})(?:[套个座处条组]|\(.{1,12}\))*$
    - (?<![\d#.-])(\d{1,3}|[一两二三四五六七八九十])(?:套|[个座处](?=[^，;、\d]{0,10}罐区|$))
  # Words in which a count may be of only one of the things that are listed.
  count_of_each: 各|[另还再]|、.*[套个座处]|[套个座处].*[、及和与+]
  as_process: (?:\([^)]{1,4}\))?(?:工艺|反应|$|、)
  process_type:
    phosgenation: 光气化?{as_process}
    electrolysis: 电解(?:工艺)?\(氯碱\)|氯碱(?:电解)?{as_process}
    chlorination: 氯化{as_process}
    nitration: (?<!反)硝化{as_process}
    ammonia_synthesis: 合成氨{as_process}
    cracking: 裂[解化]{as_process}
    fluorination: 氟化{as_process}
    hydrogenation: 加氢{as_process}
    diazotisation: 重氮化{as_process}
    oxidation: (?<![过极])氧化{as_process}
    peroxidation: 过氧化{as_process}
    amination: '[胺氨]基化{as_process}'
    sulphonation: 磺化{as_process}
    polymerisation: 聚合{as_process}
    alkylation: 烷基化{as_process}
    coal_chemistry: 新型煤化工
    calcium_carbide: 电石生产
    azo: 偶氮化{as_process}
    inorganic_acid: 无机酸制酸
    coking: 焦化{as_process}
    hot_or_pressurised: 高温|高压
    tank_farm: 罐区|罐组
    pipeline_or_port: 管道运输|港口|码头
    oil_and_gas: 页岩气|[油气]开采|[油气]库|油气管线
    other: 使用[、和及与]?[贮储]存|[贮储]存[、和及与]?使用
  not_involved: 不涉及|不属于?|未涉及|^无(?!机)|不计|不是

messages:
  several_tables:
    zh: 报告有多张不同的 M 值表，以哪一张为准系推断
    en: the report has several M tables, and we chose one
  counts_vessels: {zh: 该数量可能是储罐个数，而非罐区个数, en: "this may count tanks, not tank farms"}

cases:
  - name: table J.5
    text: |
      |工艺单元名称|生产工艺|数量/套|M分值|
      |-|-|-|-|
      |合成车间|氯化工艺|2|20|
      |项目M值Σ|||20|
    reads:
      hj169.m_score: 20
      hj169.process: [{name: 合成车间, hj169.process_type: chlorination, hj169.process_count: 2, hj169.process_score: 20}]
  - name: table C.1, quoted
    text: |
      |行业|评估依据|分值|
      |-|-|-|
      |石化、化工|涉及光气及光气化工艺|10/套|
    reads: nothing
  - name: two columns, either of which may be the score
    text: |
      表6-2 建设项目M值确定表
      |工艺单元名称|生产工艺|甲栏|乙栏|
      |-|-|-|-|
      |合成车间|氯化工艺|5|10|
    unread: true
