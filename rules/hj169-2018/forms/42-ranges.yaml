# The reach of the risk assessment, in 总则, the risk chapter or 结论.
form: hj169.ranges
title: {zh: 环境风险评价范围, en: range of the risk assessment}
shape: sentence
then: grading.ranges
cue: '\d\s*(?:[kK]?[mM]|公里|千?米|平方)'

words:
  raw_range: 评\s*价\s*的?范\s*围|为\s*范\s*围
  names_range: 评价的?范围(?!内)|评价以[^，;。]{2,20}为范围|等级[及和与、](?:评价)?范围|(?:^|\|)范围(?:\||$)
  # Clauses that turn to some other distance.
  no_range: 范围内|调查范围|预测|影响范围|防护距离|最近|最远|敏感[点目]|保护目标|终点浓度|[见如]下?[表图]
  another_assessment: (?:{other_element}|声)(?:环境)?(?:影响)?(?:评价)?|三级[AB]
  risk_label: (?:\d{1,2}[、.]?)?.{0,6}风险(?:评价|影响|环境)?(?:范围)?(?:\([^()]{1,14}\))?
  between_subjects: '[，;。]|、(?={medium})(?<=[m米里2域围]、)|(?<=[m米里2])(?={medium})'
  opens_a_list: '风险(?:评价|的|范围|如下|为){0,5}[:(]|^(?!.*{medium}).*风险'
  facts: {air: hj169.range, surface_water: hj169.downstream_range, groundwater: hj169.groundwater_range}
  length: (km|KM|Km|m|公里|千米|米)(?![2/3])
  measure:
    air: (?:[边厂场]界|半径|中心|周[边围]|厂[区址]|项目|外[扩延]|两侧|[为:]|^)[^，;。\d]{0,12}({number}){length}
    surface_water: 下游(?:约|方向)?({number}){length}
    groundwater: (?<![\d.])({number})((?i:km2)|平方公里)
  is_a_minimum: 不[低小少]于|一般|[≥>≤<]|[一二三]级评价[为取距]
  not_radial: 边长|矩形|×|[上下]游
  beside_a_pipeline: 两侧[^，;。\d]{0,12}[\d.]+\D+$

cases:
  - name: one for each medium
    text: 环境风险评价范围：大气为厂界外3km，地表水为排口至下游8km，地下水为周边6km²。
    reads: {hj169.range: 3000, hj169.downstream_range: 8000, hj169.groundwater_range: 6}
  - {name: another assessment's, text: 大气环境影响评价范围为厂界外2.5km。, reads: nothing}
