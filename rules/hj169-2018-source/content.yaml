# The work that each medium's level calls for. Not finding it may be our failure, so each of these is a warning that
# says what we looked for. A missing air prediction silences the checks on its parts.

facts:
  # Set when a report's text was read. A typed facts file has no text in which to miss anything.
  content.searched: {type: flag, default: false, label: {zh: 已在报告中查找各项预测, en: the report was searched for predictions}}
  content.air_prediction: {type: flag, default: false, label: {zh: 见有大气数值预测, en: an air prediction was found}}
  content.common_weather: {type: flag, default: false, label: {zh: 见有最常见气象条件, en: the most common weather was found}}
  content.fire: {type: flag, default: false, label: {zh: 见有火灾、爆炸情形, en: a fire scenario was found}}
  content.nothing_burns: {type: flag, default: false, label: {zh: Q 值表中没有可燃物质, en: no stock in the Q table can burn}}
  content.points_of_concern: {type: flag, default: false, label: {zh: 见有关心点预测, en: a prediction at points of concern was found}}
  content.probability: {type: flag, default: false, label: {zh: 见有关心点概率分析, en: a probability analysis was found}}
  content.surface_water: {type: flag, default: false, label: {zh: 见有地表水预测, en: a surface-water prediction was found}}
  content.groundwater: {type: flag, default: false, label: {zh: 见有地下水预测, en: a groundwater prediction was found}}
  content.prediction_due:
    intermediate: true
    type: flag
    default: false
    label: {zh: 有环境要素须作预测, en: some medium calls for a prediction}
  content.air_owed:
    internal: true
    label: {zh: 应有而未见的大气预测, en: the air prediction that is owed}
    values: &sought
      air: {zh: 大气（下风向浓度、终点浓度的影响距离）, en: air (concentrations downwind or the reach of an endpoint)}
      surface_water: {zh: 地表水（混合浓度、河流模型、超标距离）, en: surface water (a mixed concentration or a river model)}
      groundwater: {zh: 地下水（运移模型、弥散系数、到达时间）, en: groundwater (a transport model or an arrival time)}
  content.surface_water_owed:
    internal: true
    label: {zh: 应有而未见的地表水预测, en: the surface-water prediction that is owed}
    values: *sought
  content.groundwater_owed:
    internal: true
    label: {zh: 应有而未见的地下水预测, en: the groundwater prediction that is owed}
    values: *sought

rules:
  - code: HJ169-N08
    title: {zh: 大气一、二级评价须作数值预测, en: Air at level 1 or 2 calls for a numerical prediction}
    clause: 4.4.4.1
    derive: content.air_owed
    when: hj169.level.air in ['1', '2'] and not content.air_prediction
    formula: "'air'"
    cases:
      - {given: {hj169.level.air: "2"}, expect: air}
      - {given: {hj169.level.air: "3"}, expect: unknown}

  - code: HJ169-N05
    title: {zh: 地表水一、二级评价须作数值预测, en: Surface water at level 1 or 2 calls for a numerical prediction}
    clause: 4.4.4.2
    derive: content.surface_water_owed
    when: hj169.level.surface_water in ['1', '2'] and not content.surface_water
    formula: "'surface_water'"
    cases:
      - {given: {hj169.level.surface_water: "1"}, expect: surface_water}
      - {given: {hj169.level.surface_water: "3"}, expect: unknown}

  - code: HJ169-N06
    title: {zh: 地下水一级评价须作预测, en: Groundwater at level 1 calls for a prediction}
    clause: 4.4.4.3
    derive: content.groundwater_owed
    when: hj169.level.groundwater == '1' and not content.groundwater
    formula: "'groundwater'"
    cases:
      - {given: {hj169.level.groundwater: "1"}, expect: groundwater}
      - {given: {hj169.level.groundwater: "2"}, expect: unknown}

  - code: HJ169-N09
    title: {zh: 有环境要素须作预测, en: Some medium calls for a prediction}
    clause: 4.4.4
    derive: content.prediction_due
    when: hj169.level.air in ['1', '2'] or hj169.level.surface_water in ['1', '2'] or hj169.level.groundwater == '1'
    formula: true
    cases:
      - {given: {hj169.level.air: "2"}, expect: true}
      - {given: {hj169.level.air: "3", hj169.level.groundwater: "2"}, expect: false}

  - code: HJ169-N01
    title: {zh: 未见评价等级所要求的预测, en: A prediction that the level calls for was not found}
    clause: 4.4.4
    check: hj169.content
    applies: content.searched and content.prediction_due
    when: count(content.air_owed, content.surface_water_owed, content.groundwater_owed) > 0
    severity: warning
    message:
      zh: >-
        按各要素的评价等级须作预测，但在正文和表格中均未找到：{present(content.air_owed, content.surface_water_owed, content.groundwater_owed)}。
      en: >-
        The levels call for predictions that we looked for in the text and the tables, and did not find:
        {present(content.air_owed, content.surface_water_owed, content.groundwater_owed)}.
    cases:
      - {given: {content.searched: true, hj169.level.air: "2"}, finding: warning}
      - {given: {content.searched: true, hj169.level.air: "2", content.air_prediction: true}, finding: none}
      - {given: {content.searched: true, hj169.level.air: "3", hj169.level.groundwater: "1"}, finding: warning}
      - {given: {content.searched: true, hj169.level.air: "3"}, finding: none}
      - {name: a typed facts file, given: {hj169.level.air: "2"}, finding: none}

  - code: HJ169-N02
    title: {zh: 未见最常见气象条件下的预测, en: No prediction in the most common weather was found}
    clause: 4.4.4.1、9.1.1.4
    check: hj169.content
    applies: hj169.level.air == '1' and content.air_prediction
    when: not content.common_weather
    severity: warning
    message:
      zh: 大气一级评价须分别按最不利和最常见气象条件预测。已在气象参数和预测结果中查找“最常见气象”，未找到。
      en: >-
        Air at level 1 must be predicted in the most common weather as well as the worst. We looked for it (最常见气象)
        among the weather and the results, and did not find it.
    cases:
      - {given: {hj169.level.air: "1", content.air_prediction: true}, finding: warning}
      - {given: {hj169.level.air: "2", content.air_prediction: true}, finding: none}

  - code: HJ169-N03
    title: {zh: 未见火灾、爆炸情形, en: No fire scenario was found}
    clause: 8.1.2.1、8.1.2.2
    check: hj169.content
    applies: hj169.level.air in ['1', '2'] and content.air_prediction
    when: not content.fire and not content.nothing_burns
    severity: warning
    message:
      zh: 事故情形应包括火灾、爆炸引发的伴生/次生污染物排放。已在正文和源强表中查找此类情形，未找到；若不涉及可燃物质，应予说明。
      en: >-
        The scenarios should include what a fire or explosion releases. We looked for one in the text and the tables of
        source terms, and found none; if nothing can burn, the report should say so.
    cases:
      - {given: {hj169.level.air: "2", content.air_prediction: true}, finding: warning}
      - {given: {hj169.level.air: "2", content.air_prediction: true, content.fire: true}, finding: none}
      - {given: {hj169.level.air: "2", content.air_prediction: true, content.nothing_burns: true}, finding: none}

  - code: HJ169-N04
    title: {zh: 未见关心点概率分析, en: No probability analysis was found}
    clause: 4.4.4.1、9.1.1.6
    reading: extremely-high-risk
    check: hj169.content
    applies: hj169.potential.air == 'IV+' and content.air_prediction
    when: not content.probability
    severity: warning
    message:
      zh: 大气环境风险潜势为Ⅳ+，须开展关心点概率分析。已在正文和表格中查找伤害概率、死亡概率，未找到。
      en: >-
        An air potential of IV+ calls for a probability analysis at the points of concern. We looked in the text and the
        tables for a probability of harm or death, and found none.
    cases:
      - {given: {hj169.potential.air: IV+, content.air_prediction: true}, finding: warning}
      - {given: {hj169.potential.air: IV, content.air_prediction: true}, finding: none}

  - code: HJ169-N07
    title: {zh: 未见任何数值预测, en: No prediction of any kind was found}
    clause: 4.4.4
    check: hj169.content
    applies: content.searched and hj169.level in ['1', '2'] and not known(hj169.level.air)
    when: not (content.air_prediction or content.surface_water or content.groundwater)
    unless: [HJ169-N01]
    severity: warning
    message:
      zh: 评价工作等级为{hj169.level}，至少有一个环境要素须作预测。已在正文和表格中查找大气、地表水和地下水的预测结果，均未找到。
      en: >-
        The assessment is at {hj169.level}, so at least one medium needs a prediction. We looked in the text and the
        tables for results in air, surface water and groundwater, and found none.
    cases:
      - {given: {content.searched: true, hj169.level: "2"}, finding: warning}
      - {given: {content.searched: true, hj169.level: "2", content.groundwater: true}, finding: none}
