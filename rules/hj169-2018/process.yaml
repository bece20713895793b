# Appendix C.1.2 and C.1.3: from the process units to M, and from Q and M to P.

readings:
  c1-units:
    zh: 表 C.1 未定义“一套”或“一个罐区”。只核对分值、合计和分级，不推翻报告所计的套数。
    en: Table C.1 does not define one unit or one tank farm. We check the scores and their sum, and keep the report's count.
  c1-under-five:
    zh: 导则未规定 M＜5 的分级，按 M4 处理。
    en: The standard has no class for a score under 5. We treat it as M4.

rules:
  - code: HJ169-M01
    title: {zh: 工艺单元的 M 分值, en: Score of a process unit}
    clause: 表C.1
    reading: c1-units
    derive: hj169.process_score
    table:
      - when: hj169.process_type == 'other'
        then: 5
      - when: hj169.process_type in ['pipeline_or_port', 'oil_and_gas']
        says: {zh: 管道、港口/码头，石油天然气, en: "pipeline, port or wharf; oil and gas"}
        then: 10
      - when: hj169.process_type in ['inorganic_acid', 'coking', 'hot_or_pressurised', 'tank_farm']
        says: {zh: 无机酸制酸、焦化、其他高温或高压工艺、罐区, en: "inorganic acid, coking, other hot or high-pressure process, tank farm"}
        then: 5 * hj169.process_count
      - says: {zh: 光气化、氯化、加氢等 18 种工艺, en: "one of the 18 listed processes, such as chlorination"}
        then: 10 * hj169.process_count
    when: known(hj169.process_type)
    variants:
      - name: absent
        says: {zh: 本项目不涉及该项, en: the project does not have it}
        when: stated == 0 and (hj169.process_count == 0 or not known(hj169.process_count))
      - name: other-not-added
        says: {zh: 导则未说明“其他”一项是否与其余各项相加, en: the standard does not say whether the last row adds to the others}
        when: stated == 0 and hj169.process_type == 'other'
      - name: each-unit
        says: {zh: 按每套分别计分, en: each unit is scored}
        when: hj169.process_type in ['other', 'pipeline_or_port', 'oil_and_gas']
        times: hj169.process_count
    slips:
      - name: one-unit-only
        says: {zh: 只计了一套，未乘以套数, en: "it scores one unit, not the {hj169.process_count} that there are"}
        when: hj169.process_count > 1 and hj169.process_type != 'tank_farm'
        replace: {hj169.process_count: 1}
    cases:
      - {given: {process_type: hydrogenation, process_count: 2}, expect: 20}
      - {given: {process_type: hydrogenation, process_count: 2, process_score: 10}, slip: one-unit-only, finding: error}
      - {given: {process_type: tank_farm, process_count: 3}, expect: 15}
      - {given: {process_type: other}, expect: 5}
      - {given: {process_type: oil_and_gas, process_score: 0}, variant: absent, expect: 0, finding: none}
      - {given: {process_type: other, process_count: 1, process_score: 0}, variant: other-not-added, expect: 0, finding: none}
      - {given: {process_type: pipeline_or_port, process_count: 2, process_score: 20}, variant: each-unit, expect: 20, finding: none}

  - for:
      - {code: HJ169-P35, class: p, name: P, mild: P4, grave: P3}
      - {code: HJ169-P36, class: m, name: M, mild: M4, grave: M3}
    title: {zh: 项目的 <name> 取各段的最高值, en: The project's <name> is that of its worst section}
    clause: 表C.1
    reading: worst-section
    derive: hj169.<class>
    when: count(reported(hj169.section.<class>)) > 1
    formula: max(present(hj169.section.<class>))
    cases:
      - {given: {hj169.section: [{hj169.section.<class>: <mild>}, {hj169.section.<class>: <grave>}]}, expect: <grave>}

  - code: HJ169-M02
    title: {zh: M 分值为各工艺单元之和, en: The M score is the sum over the process units}
    clause: C.1.2
    derive: hj169.m_score
    formula: sum(hj169.process_score)
    cases:
      - {name: no cap, given: {hj169.process: [{process_score: 40}, {process_score: 5}]}, expect: 45}
      - {given: {hj169.m_score: 10, hj169.process: [{process_score: 10}, {process_score: 5}]}, finding: error}

  - code: HJ169-M03
    title: {zh: 行业及生产工艺 M 的分级, en: Class M of the industry and its processes}
    clause: C.1.2
    derive: hj169.m
    table:
      - {when: hj169.m_score > 20, then: M1}
      - {when: 10 < hj169.m_score <= 20, then: M2}
      - {when: 5 < hj169.m_score <= 10, then: M3}
      - {when: hj169.m_score == 5, then: M4}
      - {when: hj169.m_score < 5, then: M4, reading: c1-under-five}
    cases:
      - {given: {hj169.m_score: 25}, expect: M1}
      - {given: {hj169.m_score: 20, hj169.m: M1}, expect: M2, finding: error}
      - {given: {hj169.m_score: 10}, expect: M3}
      - {given: {hj169.m_score: 5}, expect: M4}

  - code: HJ169-M04
    title: {zh: M 分值小于 5, en: The M score is under 5}
    clause: 表C.1
    reading: c1-under-five
    check: hj169.m_score
    when: hj169.m_score < 5 and hj169.q_band != 'Q<1'
    severity: warning
    stated: hj169.m_score
    message:
      zh: M 分值为 {stated}。凡使用、贮存危险物质的项目至少为 5 分，可能漏计了工艺单元。
      en: The M score is {stated}. Any project that uses or stores a hazardous substance scores 5, so a unit may be missing.
    cases:
      - {given: {hj169.m_score: 0, hj169.q: 3}, finding: warning}
      - {given: {hj169.m_score: 5, hj169.q: 3}, finding: none}

  - code: HJ169-M05
    title: {zh: 危险物质及工艺系统危险性 P, en: Hazard class P}
    clause: 表C.2
    derive: hj169.p
    when: hj169.q_band != 'Q<1'
    matrix:
      rows: hj169.q_band
      columns: hj169.m
      header: [M1, M2, M3, M4]
      cells:
        Q>=100: [P1, P1, P2, P3]
        10<=Q<100: [P1, P2, P3, P4]
        1<=Q<10: [P2, P3, P4, P4]
    cases:
      - {given: {hj169.q: 100, hj169.m: M4}, expect: P3}
      - {given: {hj169.q: 12, hj169.m: M2, hj169.p: P3}, expect: P2, finding: error}
      - {name: M is missing, given: {hj169.q: 3}, expect: [P2, P3, P4]}
      - {name: not needed, given: {hj169.q: 0.5, hj169.m: M1}, expect: unknown}
