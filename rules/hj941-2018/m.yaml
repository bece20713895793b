# Clauses 6.2 and 7.2: from the processes and the controls to M.

rules:
  - code: HJ941-M01
    title: {zh: 生产工艺的分值, en: Points of a process}
    clause: 表1
    recalled: true
    derive: hj941.process_points
    when: known(hj941.process_type) and (known(hj941.process_count) or hj941.process_type == 'none')
    table:
      - {when: "hj941.process_type == 'listed'", then: 10 * hj941.process_count}
      - {when: "hj941.process_type in ['hot_or_pressurised', 'obsolete']", then: 5 * hj941.process_count}
      - {when: "hj941.process_type == 'none'", then: 0}
    keep_stated: true
    variants:
      - {name: already-capped, says: {zh: 已按上限 30 分计, en: the cap of 30 is already applied}, when: stated == 30 and expected > 30}
    cases:
      - {given: {process_type: listed, process_count: 2}, expect: 20}
      - {given: {process_type: obsolete, process_count: 3, process_points: 5}, finding: warning}
      - {given: {process_type: listed, process_count: 4, process_points: 30}, variant: already-capped, finding: none}

  - code: HJ941-M04
    title: {zh: 各工艺得分之和, en: Sum of the points of the processes}
    clause: 6.2、7.2
    derive: hj941.process_sum
    when: known(reported(hj941.process_sum))
    formula: sum(hj941.process_points)
    cases:
      - {given: {hj941.process_sum: 40, hj941.process: [{process_points: 40}, {process_points: 5}]}, expect: 45, finding: error}

  - code: HJ941-M05
    title: {zh: 由各工艺得分之和取生产工艺过程得分, en: The process score from a stated sum}
    clause: 6.2、7.2
    derive: hj941.process_score
    when: known(hj941.process_sum)
    formula: min(hj941.process_sum, 30)
    cases:
      - {given: {hj941.process_sum: 45, hj941.process_score: 30}, expect: 30, finding: none}
      - {given: {hj941.process_sum: 25, hj941.process_score: 20}, expect: 25, finding: error}

  - code: HJ941-M02
    title: {zh: 生产工艺过程得分，最高 30 分, en: "The process score, at most 30"}
    clause: 6.2、7.2
    derive: hj941.process_score
    formula: min(sum(hj941.process_points), 30)
    slips:
      - name: uncapped-in-m
        says: {zh: 该指标最高为 30 分，报告未封顶即计入了 M, en: "the score is capped at 30, but went into M uncapped"}
        formula: sum(hj941.process_points)
        when: >-
          reported(hj941.air.m_score) == stated + hj941.air.control_score
          or reported(hj941.water.m_score) == stated + hj941.water.control_score
      # A table may total its rows and leave the cap to be understood.
      - {name: uncapped, says: {zh: 该指标最高为 30 分, en: the score is capped at 30}, formula: sum(hj941.process_points), severity: warning}
      - name: cap-of-2014
        says: {zh: 20 分是 2014 年指南的上限, en: 20 was the cap of the 2014 guide}
        when: stated == 20 and expected > 20
    cases:
      - {given: {hj941.process: [{process_points: 20}, {process_points: 5}]}, expect: 25}
      - {given: {hj941.process_score: 45, hj941.process: [{process_points: 45}]}, slip: uncapped, expect: 30, finding: warning}
      - given: {hj941.process_score: 45, hj941.air.control_score: 0, hj941.air.m_score: 45, hj941.process: [{process_points: 45}]}
        slip: uncapped-in-m
        finding: error
      - {given: {hj941.process_score: 20, hj941.process: [{process_points: 45}]}, slip: cap-of-2014, expect: 30, finding: error}

  - code: HJ941-M03
    title: {zh: 生产工艺过程得分超过上限, en: The process score is above its cap}
    clause: 6.2、7.2
    check: hj941.process_score
    when: hj941.process_score > 30
    stated: hj941.process_score
    expected: 30
    what_if: {hj941.process_score: 30}
    message:
      zh: 生产工艺过程得分写为 {stated}，该指标最高为 30 分。
      en: The process score is given as {stated}; it is capped at 30.
    cases:
      - {given: {hj941.process_score: 35}, finding: error}
      - {given: {hj941.process_score: 30}, finding: none}

  - code: HJ941-A06
    title: {zh: 大气环境风险防控措施得分, en: Control score for air}
    clause: 表2
    derive: hj941.air.control_score
    formula: >-
      hj941.air.points.monitoring + hj941.air.points.distance + hj941.air.points.incidents
    cases:
      - name: the worst of everything
        given:
          hj941.air.points.monitoring: 25
          hj941.air.points.distance: 25
          hj941.air.points.incidents: 20
        expect: 70

  - for:
      - {code: HJ941-A07, medium: air, name: {zh: 大气, en: air}, clause: "6.2"}
      - {code: HJ941-W07, medium: water, name: {zh: 水, en: water}, clause: "7.2"}
    title: {zh: <name> M 值, en: M score for <name>}
    clause: <clause>
    derive: hj941.<medium>.m_score
    formula: hj941.process_score + hj941.<medium>.control_score
    slips:
      - {says: {zh: 未计入生产工艺过程得分, en: the process score is left out}, formula: hj941.<medium>.control_score}
    cases:
      - {given: {hj941.process_score: 10, hj941.<medium>.control_score: 20, hj941.<medium>.m_score: 20}, expect: 30, finding: error}

  - for:
      - {code: HJ941-A08, medium: air, name: {zh: 大气, en: air}}
      - {code: HJ941-W08, medium: water, name: {zh: 水, en: water}}
    title: {zh: 生产工艺过程与<name>环境风险控制水平, en: Control class M for <name>}
    clause: 表3
    derive: hj941.<medium>.m
    bands:
      hj941.<medium>.m_score < 25: M1
      25 <= hj941.<medium>.m_score < 45: M2
      45 <= hj941.<medium>.m_score < 65: M3
      hj941.<medium>.m_score >= 65: M4
    slips:
      - name: edge-of-2014
        says: {zh: 以 60 分为界的是 2014 年指南, en: it was the 2014 guide that drew the line at 60}
        when: stated == 'M4' and 60 <= hj941.<medium>.m_score < 65
      - name: scale-of-hj169
        says: {zh: 这是 HJ 169 的分级，其次序与本标准相反, en: "that is the class under HJ 169, whose scale runs the other way"}
        when: (stated == 'M4' and hj941.<medium>.m_score <= 5) or (stated == 'M1' and hj941.<medium>.m_score >= 45)
    cases:
      - {given: {hj941.<medium>.m_score: 24}, expect: M1}
      - {given: {hj941.<medium>.m_score: 25, hj941.<medium>.m: M1}, expect: M2, finding: error}
      - {given: {hj941.<medium>.m_score: 62, hj941.<medium>.m: M4}, slip: edge-of-2014, expect: M3, finding: error}
      - {given: {hj941.<medium>.m_score: 5, hj941.<medium>.m: M4}, slip: scale-of-hj169, expect: M1, finding: error}

  - code: HJ941-W06
    title: {zh: 水环境风险防控措施得分, en: Control score for water}
    clause: 表6
    derive: hj941.water.control_score
    formula: >-
      hj941.water.points.bunds + hj941.water.points.collection + hj941.water.points.clean_water
      + hj941.water.points.rainwater + hj941.water.points.effluent + hj941.water.points.outfall
      + hj941.water.points.waste + hj941.water.points.incidents
    cases:
      - name: the worst of everything
        given:
          hj941.water.points.bunds: 8
          hj941.water.points.collection: 8
          hj941.water.points.clean_water: 8
          hj941.water.points.rainwater: 8
          hj941.water.points.effluent: 8
          hj941.water.points.outfall: 12
          hj941.water.points.waste: 10
          hj941.water.points.incidents: 8
        expect: 70
