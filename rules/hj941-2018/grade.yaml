# Clauses 6.4, 7.4 and chapter 8: from Q, M and E to the grade of each medium, and of the enterprise.

facts:
  hj941.air.row:
    internal: true
    label: {zh: 分级矩阵的行（大气）, en: row of the matrix for air}
    values: &rows [E3-Q1, E3-Q2, E3-Q3, E2-Q1, E2-Q2, E2-Q3, E1-Q1, E1-Q2, E1-Q3]
  hj941.water.row: {internal: true, values: *rows, label: {zh: 分级矩阵的行（水）, en: row of the matrix for water}}

readings:
  one-medium:
    zh: 文件只对一种环境要素分级时，以该要素的等级为企业的等级。
    en: Where a document grades only one medium, we take that grade as the enterprise's.

rules:
  - for:
      - {code: HJ941-A10, medium: air, name: {zh: 大气, en: air}, clause: "6.1"}
      - {code: HJ941-W10, medium: water, name: {zh: 水, en: water}, clause: "7.1"}
    title: {zh: Q＜1 时<name>环境风险等级为一般, en: Q under 1 makes the grade for <name> ordinary}
    clause: <clause>
    derive: hj941.<medium>.grade
    when: hj941.<medium>.q_band == 'Q0'
    formula: "'ordinary'"
    cases:
      - {given: {hj941.<medium>.q_band: Q0, hj941.<medium>.grade: considerable}, expect: ordinary, finding: error}

  - for:
      - {code: HJ941-A11, medium: air, name: {zh: 大气, en: air}}
      - {code: HJ941-W11, medium: water, name: {zh: 水, en: water}}
    title: {zh: <name>环境在分级矩阵中所在的行, en: Row of the matrix for <name>}
    clause: 表5
    derive: hj941.<medium>.row
    when: hj941.<medium>.q_band != 'Q0'
    table:
      - {when: "hj941.<medium>.e == 'E1' and hj941.<medium>.q_band == 'Q1'", then: E1-Q1}
      - {when: "hj941.<medium>.e == 'E1' and hj941.<medium>.q_band == 'Q2'", then: E1-Q2}
      - {when: "hj941.<medium>.e == 'E1' and hj941.<medium>.q_band == 'Q3'", then: E1-Q3}
      - {when: "hj941.<medium>.e == 'E2' and hj941.<medium>.q_band == 'Q1'", then: E2-Q1}
      - {when: "hj941.<medium>.e == 'E2' and hj941.<medium>.q_band == 'Q2'", then: E2-Q2}
      - {when: "hj941.<medium>.e == 'E2' and hj941.<medium>.q_band == 'Q3'", then: E2-Q3}
      - {when: "hj941.<medium>.e == 'E3' and hj941.<medium>.q_band == 'Q1'", then: E3-Q1}
      - {when: "hj941.<medium>.e == 'E3' and hj941.<medium>.q_band == 'Q2'", then: E3-Q2}
      - {when: "hj941.<medium>.e == 'E3' and hj941.<medium>.q_band == 'Q3'", then: E3-Q3}
    cases:
      - {given: {hj941.<medium>.q_band: Q2, hj941.<medium>.e: E3}, expect: E3-Q2}

  - for:
      - {code: HJ941-A12, medium: air, name: {zh: 大气, en: air}}
      - {code: HJ941-W12, medium: water, name: {zh: 水, en: water}}
    title: {zh: 突发<name>环境事件风险等级, en: Grade for <name>}
    clause: 表5
    recalled: true
    derive: hj941.<medium>.grade
    when: hj941.<medium>.q_band != 'Q0'
    matrix:
      rows: hj941.<medium>.row
      columns: hj941.<medium>.m
      header: [M1, M2, M3, M4]
      cells:
        E1-Q1: [considerable, considerable, major, major]
        E1-Q2: [considerable, major, major, major]
        E1-Q3: [major, major, major, major]
        E2-Q1: [ordinary, considerable, considerable, major]
        E2-Q2: [considerable, considerable, major, major]
        E2-Q3: [considerable, major, major, major]
        E3-Q1: [ordinary, ordinary, considerable, considerable]
        E3-Q2: [ordinary, considerable, considerable, major]
        E3-Q3: [considerable, considerable, major, major]
    cases:
      - given: {hj941.<medium>.q_band: Q1, hj941.<medium>.m: M1, hj941.<medium>.e: E1, hj941.<medium>.grade: ordinary}
        expect: considerable
        finding: warning
      - {name: E is missing, given: {hj941.<medium>.q_band: Q1, hj941.<medium>.m: M1}, expect: [ordinary, considerable]}

  - for:
      - {code: HJ941-A14, medium: air, other: water, name: {zh: 大气, en: air}}
      - {code: HJ941-W14, medium: water, other: air, name: {zh: 水, en: water}}
    title: {zh: 只涉及<name>环境事件风险的企业, en: An enterprise graded for <name> alone}
    clause: "8.1"
    reading: one-medium
    derive: hj941.base_grade
    when: >-
      not known(hj941.<other>.q_band) and not known(reported(hj941.<other>.grade)) and not known(hj941.<other>.m)
      and count(hj941.<other>_table) == 0
    formula: hj941.<medium>.grade
    cases:
      - {given: {hj941.<medium>.grade: considerable}, expect: considerable}

  - code: HJ941-G01
    title: {zh: 取大气与水环境风险等级的高者, en: The higher of the grades for air and water}
    clause: "8.1"
    derive: hj941.base_grade
    formula: max(hj941.air.grade, hj941.water.grade)
    cases:
      - {given: {hj941.air.grade: ordinary, hj941.water.grade: major}, expect: major}

  - code: HJ941-G02
    title: {zh: 受过处罚的企业调高一级, en: A penalty raises the grade by one step}
    clause: "8.2"
    derive: hj941.grade
    when: hj941.penalised
    bands:
      hj941.base_grade == 'ordinary': considerable
      hj941.base_grade >= 'considerable': major
    slips:
      - name: not-raised
        says: {zh: 近三年受过处罚，却未调高一级, en: the grade was not raised for the penalty}
        formula: hj941.base_grade
    cases:
      - {given: {hj941.air.grade: ordinary, hj941.penalised: true, hj941.grade: ordinary}, slip: not-raised, expect: considerable, finding: error}
      - {name: the ceiling, given: {hj941.air.grade: major, hj941.penalised: true}, expect: major}

  - code: HJ941-G03
    title: {zh: 企业突发环境事件风险等级, en: Grade of the enterprise}
    clause: "8.1"
    derive: hj941.grade
    when: not hj941.penalised
    formula: hj941.base_grade
    message:
      zh: 企业风险等级写为{stated}；取大气与水环境风险等级的高者，应为{expected}。
      en: The enterprise's grade is given as {stated}; the higher of the grades for air and water is {expected}.
    slips:
      - name: one-medium-read
        says: {zh: 只读到一种环境要素的等级，另一种可能更高, en: "only one medium's grade was read, and the other may be higher"}
        when: stated > expected and not (known(hj941.air.grade) and known(hj941.water.grade))
        severity: warning
        keep_stated: true
      - name: unread-penalty
        says: {zh: 可能因处罚而调高，但未读到有关说明, en: "it may have been raised for a penalty, of which no word was read"}
        when: stated > expected and not known(reported(hj941.penalised)) and (stated != 'major' or expected != 'ordinary')
        severity: warning
    cases:
      - given: {hj941.air.grade: ordinary, hj941.water.grade: considerable, hj941.grade: ordinary}
        expect: considerable
        finding: error
      - {given: {hj941.air.grade: ordinary, hj941.water.grade: ordinary, hj941.grade: considerable}, slip: unread-penalty, finding: warning}
      - {given: {hj941.air.grade: ordinary, hj941.grade: major}, slip: one-medium-read, expect: major, finding: warning}

  - code: HJ941-G04
    title: {zh: 风险等级的表征, en: Notation of the grade}
    clause: "8.3"
    derive: hj941.notation
    calculator: grade-notation
    inputs:
      grade: hj941.grade
      air_grade: hj941.air.grade
      air_q: hj941.air.q_band
      air_m: hj941.air.m
      air_e: hj941.air.e
      water_grade: hj941.water.grade
      water_q: hj941.water.q_band
      water_m: hj941.water.m
      water_e: hj941.water.e
    cases:
      - given: {hj941.air.q_band: Q2, hj941.air.m: M2, hj941.air.e: E2, hj941.water.q_band: Q0}
        expect: 较大[较大-大气（Q2-M2-E2）+一般-水（Q0）]
      - name: raised for a penalty
        given: {hj941.air.q_band: Q0, hj941.water.q_band: Q0, hj941.penalised: true}
        expect: 较大[一般-大气（Q0）+一般-水（Q0）]
      - {name: one medium, given: {hj941.water.q_band: Q0}, expect: 一般-水（Q0）}
