# The work that each medium's level calls for. Not finding it may be our failure, so each of these is a warning that
# says what we looked for. A missing air prediction silences the checks on its parts.

facts:
  content.air_prediction: {type: flag, default: false, label: {zh: 见有大气数值预测, en: an air prediction was found}}
  content.common_weather: {type: flag, default: false, label: {zh: 见有最常见气象条件, en: the most common weather was found}}
  content.fire: {type: flag, default: false, label: {zh: 见有火灾、爆炸情形, en: a fire scenario was found}}
  content.points_of_concern: {type: flag, default: false, label: {zh: 见有关心点预测, en: a prediction at points of concern was found}}
  content.probability: {type: flag, default: false, label: {zh: 见有关心点概率分析, en: a probability analysis was found}}
  content.surface_water: {type: flag, default: false, label: {zh: 见有地表水预测, en: a surface-water prediction was found}}
  content.groundwater: {type: flag, default: false, label: {zh: 见有地下水预测, en: a groundwater prediction was found}}

rules:
  - code: HJ169-N01
    title: {zh: 未见大气数值预测, en: No air prediction was found}
    clause: 4.4.4.1
    check: hj169.content
    applies: hj169.level.air in ['1', '2']
    when: not content.air_prediction
    severity: warning
    message:
      zh: 大气评价等级为{hj169.level.air}，须作数值预测。已在正文和表格中查找下风向浓度和毒性终点浓度的影响距离，均未找到。
      en: >-
        Air is at {hj169.level.air}, which calls for a numerical prediction. We looked in the text and the tables for
        concentrations downwind and for the reach of an endpoint, and found neither.
    cases:
      - {given: {hj169.level.air: "2"}, finding: warning}
      - {given: {hj169.level.air: "2", content.air_prediction: true}, finding: none}
      - {given: {hj169.level.air: "3"}, finding: none}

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
    when: not content.fire
    severity: warning
    message:
      zh: 事故情形应包括火灾、爆炸引发的伴生/次生污染物排放。已在正文和源强表中查找此类情形，未找到；若不涉及可燃物质，应予说明。
      en: >-
        The scenarios should include what a fire or explosion releases. We looked for one in the text and the tables of
        source terms, and found none; if nothing can burn, the report should say so.
    cases:
      - {given: {hj169.level.air: "2", content.air_prediction: true}, finding: warning}
      - {given: {hj169.level.air: "2", content.air_prediction: true, content.fire: true}, finding: none}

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

  - code: HJ169-N05
    title: {zh: 未见地表水数值预测, en: No surface-water prediction was found}
    clause: 4.4.4.2
    check: hj169.content
    applies: hj169.level.surface_water in ['1', '2']
    when: not content.surface_water
    severity: warning
    message:
      zh: 地表水评价等级为{hj169.level.surface_water}，须作数值预测。已在正文和表格中查找混合浓度、河流模型和超标距离，均未找到。
      en: >-
        Surface water is at {hj169.level.surface_water}, which calls for a numerical prediction. We looked in the text
        and the tables for a mixed concentration, a river model and a distance of exceedance, and found none.
    cases:
      - {given: {hj169.level.surface_water: "1"}, finding: warning}
      - {given: {hj169.level.surface_water: "3"}, finding: none}

  - code: HJ169-N06
    title: {zh: 未见地下水预测, en: No groundwater prediction was found}
    clause: 4.4.4.3
    check: hj169.content
    applies: hj169.level.groundwater == '1'
    when: not content.groundwater
    severity: warning
    message:
      zh: 地下水一级评价应优先选用数值方法预测。已在正文和表格中查找运移模型、弥散系数和到达时间，均未找到。
      en: >-
        Groundwater at level 1 should be predicted, numerically by preference. We looked in the text and the tables for a
        transport model, a dispersion coefficient and an arrival time, and found none.
    cases:
      - {given: {hj169.level.groundwater: "1"}, finding: warning}
      - {given: {hj169.level.groundwater: "2"}, finding: none}

  - code: HJ169-N07
    title: {zh: 未见任何数值预测, en: No prediction of any kind was found}
    clause: 4.4.4
    check: hj169.content
    applies: hj169.level in ['1', '2'] and not known(hj169.level.air)
    when: not (content.air_prediction or content.surface_water or content.groundwater)
    unless: [HJ169-N01, HJ169-N05, HJ169-N06]
    severity: warning
    message:
      zh: 评价工作等级为{hj169.level}，至少有一个环境要素须作预测。已在正文和表格中查找大气、地表水和地下水的预测结果，均未找到。
      en: >-
        The assessment is at {hj169.level}, so at least one medium needs a prediction. We looked in the text and the
        tables for results in air, surface water and groundwater, and found none.
    cases:
      - {given: {hj169.level: "2"}, finding: warning}
      - {given: {hj169.level: "2", content.groundwater: true}, finding: none}
