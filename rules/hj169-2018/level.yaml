# Tables 2 and 1: from P and E to the risk potential, the evaluation level and the range.

readings:
  own-level:
    zh: 项目的潜势取各要素的最高值（6.4），各要素则按各自的等级开展预测（4.4.4）。
    en: The project takes the highest potential of its media (6.4), while each medium is predicted at its own level (4.4.4).
  worst-section:
    zh: 表 C.1 注 b 要求长输管道按站场、管线分段评价。报告分段定级时，项目取各段的最高值。
    en: Note b of table C.1 has a pipeline assessed by station and section. Where a report grades so, the project takes the worst.

facts:
  hj169.by_section: {intermediate: true, type: flag, label: {zh: 报告分段定级, en: the report grades each section by itself}}
  hj169.least_range: {internal: true, unit: m, label: {zh: 大气评价范围的下限, en: least range for air}}
  hj169.least_pipeline_range: {internal: true, unit: m, label: {zh: 管线两侧评价范围的下限, en: least range each side of a pipeline}}

rules:
  - code: HJ169-P30
    title: {zh: 报告是否分段定级, en: Whether the report grades by section}
    clause: 表C.1
    derive: hj169.by_section
    when: count(hj169.section) > 1
    condition: >-
      count(reported(hj169.section.potential)) > 1 or count(reported(hj169.section.potential.air)) > 1
      or count(reported(hj169.section.level)) > 1 or count(reported(hj169.section.e.air)) > 1
    cases:
      - {given: {hj169.section: [{hj169.section.level: "2"}, {hj169.section.level: "3"}]}, expect: true}
      - {given: {hj169.section: [{section_q: 2}, {section_q: 3}]}, expect: false}

  - for:
      - {code: HJ169-P31, result: potential, name: {zh: 环境风险潜势, en: potential}}
      - {code: HJ169-P32, result: potential.air, name: {zh: 大气环境风险潜势, en: potential for air}}
      - {code: HJ169-P33, result: potential.surface_water, name: {zh: 地表水环境风险潜势, en: potential for surface water}}
      - {code: HJ169-P34, result: potential.groundwater, name: {zh: 地下水环境风险潜势, en: potential for groundwater}}
    title: {zh: 项目的<name>取各段的最高值, en: The project's <name> is that of its worst section}
    clause: 表C.1
    reading: worst-section
    derive: hj169.<result>
    when: known(hj169.by_section) and hj169.by_section
    formula: max(hj169.section.<result>)
    cases:
      - given:
          hj169.<result>: II
          hj169.section:
            - {section_q: 5, hj169.section.p: P4, hj169.section.e.air: E3, hj169.section.<result>: I}
            - {section_q: 3, hj169.section.p: P4, hj169.section.e.air: E1, hj169.section.<result>: III}
        expect: III
        finding: error

  - code: HJ169-L01
    title: {zh: Q＜1 时环境风险潜势为Ⅰ, en: Q under 1 makes the risk potential I}
    clause: C.1.1
    derive: hj169.potential
    when: hj169.q_band == 'Q<1'
    formula: "'I'"
    message:
      zh: 环境风险潜势写为 {stated}；Q＜1 时应为{expected}。
      en: The risk potential is given as {stated}; with Q under 1 it is {expected}.
    cases:
      - {given: {hj169.q: 0.2, hj169.potential: II}, expect: I, finding: error}

  - for:
      - {code: HJ169-L02, medium: air, name: {zh: 大气, en: air}}
      - {code: HJ169-L04, medium: surface_water, name: {zh: 地表水, en: surface water}}
      - {code: HJ169-L06, medium: groundwater, name: {zh: 地下水, en: groundwater}}
    title: {zh: Q＜1 时<name>环境风险潜势为Ⅰ, en: Q under 1 makes the potential for <name> I}
    clause: C.1.1
    derive: hj169.potential.<medium>
    when: hj169.q_band == 'Q<1'
    formula: "'I'"
    severity: warning
    cases:
      - {given: {hj169.q: 0.2, hj169.e.<medium>: E1}, expect: I}

  - for:
      - {code: HJ169-L03, medium: air, name: {zh: 大气, en: air}}
      - {code: HJ169-L05, medium: surface_water, name: {zh: 地表水, en: surface water}}
      - {code: HJ169-L07, medium: groundwater, name: {zh: 地下水, en: groundwater}}
    title: {zh: <name>环境风险潜势, en: Risk potential for <name>}
    clause: 表2
    derive: hj169.potential.<medium>
    matrix:
      rows: hj169.e.<medium>
      columns: hj169.p
      header: [P1, P2, P3, P4]
      cells:
        E1: [IV+, IV, III, III]
        E2: [IV, III, III, II]
        E3: [III, III, II, I]
    cases:
      - {given: {hj169.q: 100, hj169.p: P1, hj169.e.<medium>: E1}, expect: IV+}
      - {given: {hj169.q: 5, hj169.p: P4, hj169.e.<medium>: E1, hj169.potential.<medium>: II}, expect: III, finding: error}

  - code: HJ169-L08
    title: {zh: 项目的环境风险潜势取各要素的最高值, en: The project's potential is the highest of its media}
    clause: "6.4"
    derive: hj169.potential
    formula: max(hj169.potential.air, hj169.potential.surface_water, hj169.potential.groundwater)
    cases:
      - given: {hj169.q: 5, hj169.p: P4, hj169.e.air: E3, hj169.e.surface_water: E1, hj169.e.groundwater: E2, hj169.potential: II}
        expect: III
        finding: error
      - name: one medium is missing
        given: {hj169.q: 5, hj169.p: P4, hj169.e.air: E3, hj169.e.surface_water: E2}
        expect: [II, III]

  - code: HJ169-L09
    title: {zh: 评价工作等级, en: Evaluation level}
    clause: 表1
    derive: hj169.level
    bands:
      hj169.potential >= 'IV': "1"
      hj169.potential == 'III': "2"
      hj169.potential == 'II': "3"
      hj169.potential == 'I': simple
    cases:
      - {given: {hj169.potential: IV+}, expect: "1"}
      - {given: {hj169.potential: III, hj169.level: "3"}, expect: "2", finding: error}
      - {given: {hj169.q: 0.5}, expect: simple}

  - for:
      - {code: HJ169-L10, medium: air, name: {zh: 大气, en: air}}
      - {code: HJ169-L11, medium: surface_water, name: {zh: 地表水, en: surface water}}
      - {code: HJ169-L12, medium: groundwater, name: {zh: 地下水, en: groundwater}}
    title: {zh: <name>环境风险评价等级, en: Level for <name>}
    clause: 表1
    reading: own-level
    derive: hj169.level.<medium>
    bands:
      hj169.potential.<medium> >= 'IV': "1"
      hj169.potential.<medium> == 'III': "2"
      hj169.potential.<medium> == 'II': "3"
      hj169.potential.<medium> == 'I': simple
    slips:
      - name: at-the-project-level
        says: {zh: 报告似按项目的总等级开展了该要素的评价，偏于保守, en: "the report seems to assess it at the project's level, which errs on the safe side"}
        when: stated > expected and stated == reported(hj169.level)
        severity: warning
    cases:
      - {given: {hj169.potential.<medium>: IV+}, expect: "1"}
      - {given: {hj169.potential.<medium>: III, hj169.level.<medium>: "3"}, expect: "2", finding: error}
      - {given: {hj169.potential.<medium>: II, hj169.level.<medium>: "2", hj169.level: "2"}, slip: at-the-project-level, finding: warning}

  - code: HJ169-L13
    title: {zh: 大气评价范围的下限, en: Least air assessment range}
    clause: 4.5.1
    derive: hj169.least_range
    bands:
      hj169.level.air >= '2': 5000
      hj169.level.air == '3': 3000
      hj169.level.air == 'simple': unknown
    cases:
      - {given: {hj169.level.air: "2"}, expect: 5000}
      - {given: {hj169.level.air: "3"}, expect: 3000}

  - code: HJ169-L14
    title: {zh: 大气评价范围偏小, en: The air assessment range is too small}
    clause: 4.5.1
    check: hj169.range
    at: hj169.range
    applies: known(hj169.range) and known(hj169.least_range)
    when: hj169.range < hj169.least_range
    severity: warning
    stated: hj169.range
    expected: hj169.least_range
    message:
      zh: 大气评价范围取 {stated}；大气评价等级为{hj169.level.air}时，一般不低于 {expected}。
      en: The air assessment range is {stated}; at {hj169.level.air} it is generally at least {expected}.
    cases:
      - {given: {hj169.level.air: "2", hj169.range: 3000}, finding: warning}
      - {given: {hj169.level.air: "3", hj169.range: 3000}, finding: none}

  - code: HJ169-L15
    title: {zh: 管线两侧的大气评价范围的下限, en: Least air assessment range along the pipeline}
    clause: 4.5.1
    derive: hj169.least_pipeline_range
    when: known(hj169.pipeline_range) or known(hj169.population_per_km)
    bands:
      hj169.level.air >= '2': 200
      hj169.level.air == '3': 100
      hj169.level.air == 'simple': unknown
    cases:
      - {given: {hj169.level.air: "2", hj169.population_per_km: 50}, expect: 200}
      - {given: {hj169.level.air: "3", hj169.population_per_km: 50}, expect: 100}

  - code: HJ169-L16
    title: {zh: 管线两侧的大气评价范围偏小, en: The air assessment range along the pipeline is too small}
    clause: 4.5.1
    check: hj169.range
    at: hj169.pipeline_range
    applies: known(hj169.pipeline_range) and known(hj169.least_pipeline_range)
    when: hj169.pipeline_range < hj169.least_pipeline_range
    severity: warning
    stated: hj169.pipeline_range
    expected: hj169.least_pipeline_range
    message:
      zh: 管线两侧的大气评价范围取 {stated}；大气评价等级为{hj169.level.air}时，一般不低于 {expected}。
      en: The air assessment range along the pipeline is {stated}; at {hj169.level.air} it is generally at least {expected}.
    cases:
      - {given: {hj169.level.air: "2", hj169.pipeline_range: 100}, finding: warning}
      - {given: {hj169.level.air: "3", hj169.pipeline_range: 100}, finding: none}
