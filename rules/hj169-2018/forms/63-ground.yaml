# The groundwater and the vadose zone, as the chapters on them have it. Mb and K are read as in hj169.settings.
form: hj169.ground
title: {zh: 地下水敏感程度与包气带, en: sensitivity of the groundwater and the vadose zone}
shape: sentence
then: surroundings.ground
cue: 较敏感|敏感程度|包气带|分散式|径流区|补给区|准保护区|水\s*井|井\s*水|自备井|渗水试验

words:
  groundwater: 地下水|610|井水|自备井|饮用水井
  not_groundwater: 土壤|964|生态影响|地表水|大气
  quoted: '{criterion}|{condition}|分为|[三3]级[，:]|分级(?:原则|表)|除集中式|{scale_of_d}'
  scale_of_d: '[<≤≥>]K|K[<≤≥>]|不满足|≤Mb'
  sensitivity:
    G1: (?<![较不])敏感
    G2: 较敏感
    G3: 不敏感
  sensitivity_said: (?:敏感程度|敏感性|地下水环境)(?:分级|等级|级别|判定|确定|划分|应|均)*(?:为|属于?|是|:)["“]?([较不]?敏感)(?![程目点性、])
  sensitivity_cell: (?<![^|，、;(])["“]?([较不]?敏感)["”]?(?![^|，、;)])
  protection: {D1: 弱|较?差, D2: 中等?, D3: 强}
  protection_said: 防污(?:性能|能力)(?:分级|等级|总体|判定)*(?:为|属于?|:)?["“]?(弱|中等?|强)(?![、-]|[至~到偏])

  # The areas of table D.6, by the class that they give.
  setting:
    G1: (?:位于|处于|地处)[^，;。|]{0,24}准保护区(?![以之]?外|的集中)
    G2: >-
      (?:位于|处于|地处|属于?)[^，;。|]{0,30}(?:水源|保护区)[^，;。|]{0,12}(?:补给径流区|径流补给区)|分散式?(?:居民|地下水)?饮用?水?(?:水?源|水?井)
      |(?:居民|村民)(?:生活)?饮用水井|(?:居民|村民|农户)[^，;。|]{0,8}(?:(?:井水?|地下水)作?为(?:生活)?饮用|饮用(?:自备)?井水)
  denied: 无(?![锡机])|没有|不[在属涉位处存是含]|未[涉发在]|非|[以之]外(?!的)
  out_of_use: 废弃|停用|封[井闭填]|不再|不作为?|不饮用|自来水|市政供水|原有|曾|上游|灌溉|范围[以之]?外|是否|应调查|可能|保护目标[是为指]|包括

messages:
  several_tests: {zh: 报告给出了不止一个数值，此处取最有利者, en: "the report gives several figures, and we took the most favourable"}

cases:
  - name: the grade of the groundwater assessment
    text: |
      # 1 总则

      评价区内有分散式饮用水井，地下水环境敏感程度为较敏感。

      # 6 环境风险评价

      本项目地下水功能敏感性为G3。
    reads:
      hj169.ground: [{ground_g: G2, setting_g: G2}]
  - name: the sensitivity of the soil
    text: |
      # 1 总则

      土壤环境敏感程度为较敏感。

      # 6 环境风险评价

      本项目地下水功能敏感性为G3。
    reads: nothing
