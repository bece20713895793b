# Tables that sum the grading up, and the plant's own column beside a quoted scale.
form: hj941.summaries
title: {zh: 风险分级汇总表, en: table of the grading's results}
shape: labelled
then: enterprise.summaries
cue: '[QMEＱＭＥ]|处罚|等级|[得评]分|分值|人口'
pages: 涉[气水]|受体敏感|突发(?:大气|水)环境事件

words:
  # A cell is read as the value of its labels.
  label:
    '{medium}.q': (?<![A-Za-z/])Q(?![0-3n])|临界量的?比值
    '{medium}.m_score': (?<![A-Za-z])M(?![1-4])|控制水平
    process_score: ^生产工艺(?:过程)?(?:评估)?(?:得分|分值)
    '{medium}.control_score': ^(?:大气|水)?(?:环境)?(?:风险)?防控措施.{0,20}(?:得分|分值)
    population_5km: 5(?:km|公里).*人
    population_500m: 500(?:m|米).*人
  grade_label: 等级|级别|表征
  overall_label: ^(?!.*{medium})(?:企业|全厂|综合|最终|总体|公司)
  own_label: .*{situation_heading}.*
  past_label: ^.{0,3}(?:上一?[版轮次]|原|修[订编]前|整改后)
  figure_cell: (?:[QM]=)?({number})[分人]?(?:[(，<≥].*)?
  grade_cell: ({grade})(?:环境)?(?:风险)?(?:等级)?(?:\(.*\))?
  result_cell: '{figure_cell}|{grade_cell}'
  penalty_question: 近[三3]年.{0,40}处罚
  answer: {"yes": 是|有, "no": '否|无|未受到?处罚'}

cases:
  - name: a row for each medium
    text: |
      |类别|Q值|M|E|风险等级|
      |-|-|-|-|-|
      |涉气|3.5|M1|E2|一般|
    reads: {hj941.air.q: 3.5, hj941.air.m: M1, hj941.air.grade: ordinary}
  - name: a scale
    text: |
      表2 大气环境风险控制水平类型
      |分值|类型|
      |-|-|
      |M<25|M1|
      |25≤M<45|M2|
    reads: nothing
