# Toxic endpoints (table H.1), and how far the report's own results say that they reach (clause 9.1.1.6).

facts:
  dispersion.has_profile:
    intermediate: true
    of: dispersion.prediction
    type: flag
    default: false
    label: {zh: 浓度表足以判读影响距离, en: the table of concentrations is long enough to read a reach from}
  dispersion.overshoots_<n>:
    for: [{n: 1}, {n: 2}]
    intermediate: true
    of: dispersion.prediction
    type: flag
    default: false
    label: {zh: 所述距离处浓度已低于终点浓度-<n>, en: the table is below endpoint <n> before the stated reach}
  dispersion.is_misquoted_<n>:
    for: [{n: 1}, {n: 2}]
    intermediate: true
    of: source.scenario
    type: flag
    default: false
    label: {zh: 报告所写的终点浓度-<n> 与附录 H 不同, en: the report's endpoint <n> is not that of appendix H}
  dispersion.endpoints_swapped:
    intermediate: true
    of: dispersion.prediction
    type: flag
    default: false
    label: {zh: 所用终点浓度-1 不高于终点浓度-2, en: endpoint 1 in use is no higher than endpoint 2}

rules:
  - for:
      # A swapped pair is one finding.
      - {code: HJ169-H01, n: 1, other: 2, right: 770, others: 110, swapped: error}
      - {code: HJ169-H02, n: 2, other: 1, right: 110, others: 770, swapped: none}
    title: {zh: 大气毒性终点浓度-<n>, en: Toxic endpoint <n>}
    clause: 表H.1
    derive: hj169.endpoint_<n>
    formula: source.listed_endpoint_<n>
    variants:
      # Table H.1 has 氨 and not 氨水, which has a row of its own in the longer list.
      - name: own-row
        says: {zh: 取自 H.2 所指清单中该物质本身的值, en: it is the substance's own value in the list of clause H.2}
        when: stated == source.supplement_endpoint_<n>
    slips:
      - name: swapped
        says: {zh: 两级终点浓度写反了；终点浓度-1 应是较高的一个, en: the two endpoints are swapped; endpoint 1 is the higher}
        when: stated == source.listed_endpoint_<other> and reported(hj169.endpoint_<other>) == source.listed_endpoint_<n>
        severity: <swapped>
      - name: newer-list
        says:
          zh: 报告引用了更新的 PAC 清单，表 H.1 的注允许采用，请核对出处
          en: the report cites a newer PAC list, as the note to table H.1 allows; check it there
        when: source.cites_newer_endpoints
        severity: warning
        keep_stated: true
      - name: the-other
        says: {zh: 这是终点浓度-<other> 的值, en: this is the value of endpoint <other>}
        formula: source.listed_endpoint_<other>
      - name: draft
        says: {zh: 这是导则征求意见稿中的值, en: this is a value from the draft of the standard}
        when: stated == source.draft_endpoint_1 or stated == source.draft_endpoint_2
    cases:
      - {given: {listed_endpoint_<n>: <right>}, expect: <right>}
      - variant: own-row
        given: {listed_endpoint_<n>: <right>, supplement_endpoint_<n>: 500, hj169.endpoint_<n>: 500}
        finding: none
      - name: the supplement is unconfirmed
        given: {supplement_endpoint_<n>: <right>, hj169.endpoint_<n>: 500}
        finding: warning
      - slip: swapped
        given: {listed_endpoint_1: 770, listed_endpoint_2: 110, hj169.endpoint_1: 110, hj169.endpoint_2: 770}
        finding: <swapped>
      - slip: newer-list
        given: {listed_endpoint_<n>: <right>, hj169.endpoint_<n>: 500, cites_newer_endpoints: true}
        finding: warning
      - slip: the-other
        given: {listed_endpoint_<n>: <right>, listed_endpoint_<other>: <others>, hj169.endpoint_<n>: <others>}
        finding: error
      - slip: draft
        given: {listed_endpoint_<n>: <right>, draft_endpoint_<n>: 500, hj169.endpoint_<n>: 500}
        finding: error

  - code: HJ169-H03
    title: {zh: 终点浓度-1 低于终点浓度-2, en: Endpoint 1 is below endpoint 2}
    clause: 9.1.1.5
    check: hj169.endpoint_1
    when: reported(hj169.endpoint_1) < reported(hj169.endpoint_2)
    unless: [HJ169-H01, HJ169-H02]
    stated: reported(hj169.endpoint_1)
    message:
      zh: 终点浓度-1（{reported(hj169.endpoint_1)}）低于终点浓度-2（{reported(hj169.endpoint_2)}），两者可能写反了。
      en: Endpoint 1 ({reported(hj169.endpoint_1)}) is below endpoint 2 ({reported(hj169.endpoint_2)}); they may be swapped.
    cases:
      - {given: {hj169.endpoint_1: 9, hj169.endpoint_2: 160}, finding: error}
      - {given: {hj169.endpoint_1: 160, hj169.endpoint_2: 9}, finding: none}

  - code: HJ169-H14
    title: {zh: 浓度表足以判读影响距离, en: The table of concentrations is long enough to read a reach from}
    clause: 9.1.1.6
    derive: dispersion.has_profile
    when: count(dispersion.point) > 0
    condition: count(dispersion.concentration) >= 3
    cases:
      - {given: {dispersion.point: [{concentration: 90}, {concentration: 30}, {concentration: 10}]}, expect: true}
      - {given: {dispersion.point: [{concentration: 90}, {concentration: 30}]}, expect: false}

  - for: [{code: HJ169-H15, n: 1}, {code: HJ169-H16, n: 2}]
    title: {zh: 所述距离处浓度已低于终点浓度-<n>, en: The table is below endpoint <n> before the stated reach}
    clause: 9.1.1.6
    derive: dispersion.overshoots_<n>
    condition: lowest(dispersion.distance_<n>) > dispersion.first_below_<n>
    cases:
      - {given: {distance_<n>: 450, first_below_<n>: 400}, expect: true}
      - {name: the table ends above the endpoint, given: {distance_<n>: 6000}, expect: false}

  # The reach may be that of the right endpoint, and the wrong one is reported as such.
  - for: [{code: HJ169-H18, n: 1}, {code: HJ169-H19, n: 2}]
    title: {zh: 报告所写的终点浓度-<n> 与附录 H 不同, en: The report's endpoint <n> is not that of appendix H}
    clause: 附录H
    derive: dispersion.is_misquoted_<n>
    condition: >-
      known(dispersion.own_endpoint_<n>) and known(dispersion.listed_endpoint_<n>)
      and dispersion.own_endpoint_<n> != dispersion.listed_endpoint_<n>
    cases:
      - {given: {dispersion.own_endpoint_<n>: 210, dispersion.listed_endpoint_<n>: 110}, expect: true}
      - {given: {dispersion.listed_endpoint_<n>: 110}, expect: false}

  - for: [{code: HJ169-H10, n: 1}, {code: HJ169-H11, n: 2}]
    title: {zh: 终点浓度-<n> 的影响距离与浓度表不符, en: The reach of endpoint <n> does not follow from the table}
    clause: 9.1.1.6
    check: dispersion.distance_<n>
    applies: known(reported(dispersion.distance_<n>)) and known(dispersion.last_above_<n>)
    when: dispersion.is_off_table_<n> and not dispersion.is_misquoted_<n>
    stated: reported(dispersion.distance_<n>)
    expected: dispersion.last_above_<n>
    message:
      zh: >-
        终点浓度-<n>（{dispersion.endpoint_<n>}）的最远影响距离写作 {reported(dispersion.distance_<n>)}，但按报告自己的浓度表，高于该浓度的最远距离为 {dispersion.last_above_<n>}，降到其下的距离为 {dispersion.first_below_<n>}。
      en: >-
        Endpoint <n> ({dispersion.endpoint_<n>}) is said to reach {reported(dispersion.distance_<n>)}, but the report's own
        table is above it as far as {dispersion.last_above_<n>} and below it at {dispersion.first_below_<n>}.
    cases:
      - {given: {distance_<n>: 150, last_above_<n>: 300, first_below_<n>: 400}, finding: error}
      - {given: {distance_<n>: 450, last_above_<n>: 300, first_below_<n>: 400}, finding: error}
      - {given: {distance_<n>: 400, last_above_<n>: 300, first_below_<n>: 400}, finding: none}
      - {name: beyond the table, given: {distance_<n>: 6000, last_above_<n>: 5000}, finding: none}

  - code: HJ169-H17
    title: {zh: 所用终点浓度-1 不高于终点浓度-2, en: Endpoint 1 in use is no higher than endpoint 2}
    clause: 9.1.1.5
    derive: dispersion.endpoints_swapped
    condition: dispersion.endpoint_1 <= dispersion.endpoint_2
    cases:
      - {given: {endpoint_1: 110, endpoint_2: 770}, expect: true}
      - {given: {distance_1: 100}, expect: false}

  - code: HJ169-H12
    title: {zh: 终点浓度-1 的范围超出终点浓度-2, en: Endpoint 1 reaches farther than endpoint 2}
    clause: 9.1.1.5
    check: dispersion.distance_1
    # Swapped endpoints are reported as such.
    when: reported(dispersion.distance_1) > reported(dispersion.distance_2) and not dispersion.endpoints_swapped
    unless: [HJ169-H10, HJ169-H11]
    stated: reported(dispersion.distance_1)
    message:
      zh: 终点浓度-1 的最远影响距离 {reported(dispersion.distance_1)} 大于终点浓度-2 的 {reported(dispersion.distance_2)}；较高的浓度不可能影响得更远。
      en: >-
        Endpoint 1 reaches {reported(dispersion.distance_1)} and endpoint 2 only {reported(dispersion.distance_2)}, but
        the higher concentration cannot reach farther.
    cases:
      - {given: {distance_1: 800, distance_2: 200}, finding: error}
      - {given: {distance_1: 0, distance_2: 0}, finding: none}

  - code: HJ169-H13
    title: {zh: 关心点超过终点浓度却称未超标, en: A point of concern is above an endpoint but said not to be}
    clause: 9.1.1.6
    check: dispersion.exceeded_for
    when: dispersion.exceeded_for == 0 and lowest(dispersion.receptor_peak) > max(dispersion.endpoint_1, dispersion.endpoint_2)
    stated: dispersion.exceeded_for
    message:
      zh: 最大浓度 {dispersion.receptor_peak} 高于两级终点浓度（{dispersion.endpoint_1}、{dispersion.endpoint_2}），报告却称未超标。
      en: >-
        The peak of {dispersion.receptor_peak} is above both endpoints ({dispersion.endpoint_1} and
        {dispersion.endpoint_2}), yet the report shows no exceedance.
    cases:
      - {given: {exceeded_for: 0, receptor_peak: 90, endpoint_1: 58, endpoint_2: 5.8}, finding: error}
      - {given: {exceeded_for: 0, receptor_peak: 2, endpoint_1: 58, endpoint_2: 5.8}, finding: none}

  - code: HJ169-H20
    title: {zh: 最远影响距离, en: Farthest reach}
    clause: 9.1.1.2
    derive: dispersion.farthest
    formula: max(present(reported(dispersion.distance_1), reported(dispersion.distance_2), dispersion.last_above_2))
    cases:
      - {given: {source.scenario: [{dispersion.prediction: [{distance_2: 300}, {last_above_2: 900}]}]}, expect: 900}

  - code: HJ169-H21
    title: {zh: 评价范围未覆盖影响范围, en: The assessment range does not cover the reach}
    clause: 4.5.1
    check: hj169.range
    applies: known(dispersion.farthest) and known(reported(hj169.range))
    when: dispersion.farthest > reported(hj169.range)
    # The range runs from the boundary and the reach from the source, so a person must judge a near miss.
    severity: warning
    stated: reported(hj169.range)
    expected: dispersion.farthest
    message:
      zh: 预测的最远影响距离 {dispersion.farthest} 超出了大气评价范围 {reported(hj169.range)}，应据此调整评价范围。
      en: The predicted reach of {dispersion.farthest} is beyond the air range of {reported(hj169.range)}, which should be widened.
    cases:
      - {given: {dispersion.farthest: 6200, hj169.range: 5 km}, finding: warning}
      - {given: {dispersion.farthest: 5000, hj169.range: 5 km}, finding: none}

  - code: HJ169-H22
    title: {zh: 位于影响范围内的敏感目标, en: A sensitive target within the reach}
    clause: 9.2
    derive: dispersion.reached_target
    when: hj169.distance < dispersion.farthest
    formula: dispersion.target
    cases:
      - {given: {dispersion.target: 东村, distance: 300, dispersion.farthest: 500}, expect: 东村}
      - {given: {dispersion.target: 东村, distance: 600, dispersion.farthest: 500}, expect: unknown}

  - code: HJ169-H23
    title: {zh: 影响范围内的敏感目标未作评价, en: Targets within the reach are not assessed}
    clause: 9.1.1.6、9.2
    check: dispersion.receptors
    at: dispersion.claims_no_target
    when: count(dispersion.reached_target) > 0 and (dispersion.claims_no_target or not content.points_of_concern)
    severity: warning
    message:
      zh: 按报告所列距离，{present(dispersion.reached_target)}位于最远影响距离 {dispersion.farthest} 以内，报告却称范围内无敏感目标，或未见这些关心点的预测。
      en: >-
        By the listed distances, {present(dispersion.reached_target)} lie within the reach of {dispersion.farthest}, but
        the report says that no target does, or we found no prediction at them.
    cases:
      - {given: {dispersion.farthest: 500, hj169.receptor: [{dispersion.target: 东村, distance: 300}]}, finding: warning}
      - {given: {dispersion.farthest: 200, hj169.receptor: [{dispersion.target: 东村, distance: 300}]}, finding: none}

  - code: HJ169-H24
    title: {zh: 影响范围内有敏感目标, en: Sensitive targets lie within the reach}
    clause: 9.2
    check: dispersion.receptors
    when: count(dispersion.reached_target) > 0
    unless: [HJ169-H23]
    severity: note
    message:
      zh: 按报告所列距离，{present(dispersion.reached_target)}位于最远影响距离 {dispersion.farthest} 以内。
      en: By the listed distances, {present(dispersion.reached_target)} lie within the reach of {dispersion.farthest}.
    cases:
      - given: {dispersion.farthest: 500, content.points_of_concern: true, hj169.receptor: [{dispersion.target: 东村, distance: 300}]}
        finding: note
      - {given: {dispersion.farthest: 200, hj169.receptor: [{dispersion.target: 东村, distance: 300}]}, finding: none}
