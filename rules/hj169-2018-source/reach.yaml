# The reach of each toxic endpoint, against our own run of the same kind of model (docs/dispersion.md).
# A range spans the plausible values of the inputs that the report does not state.

readings:
  reach-margin:
    zh: 复算范围之外再留 20% 和 20 m 的余量，用于容纳模型实现的差别和报告所用的计算网格。
    en: We allow a further 20% and 20 m beyond our range, for differences between programs and for the report's grid.

facts:
  dispersion.rerun:
    internal: true
    of: dispersion.prediction
    label: {zh: 复算所用模型, en: model of our own run}
    values:
      passive: {zh: 中性气体模型, en: a passive-gas model}
      dense: {zh: 重质气体模型, en: a dense-gas model}
      either: {zh: 两类模型, en: both kinds of model}
  dispersion.dense_basis:
    {internal: true, of: dispersion.prediction, type: text, label: {zh: 重质气体复算的依据, en: basis of the dense run}}
  dispersion.passive_basis:
    {internal: true, of: dispersion.prediction, type: text, label: {zh: 中性气体复算的依据, en: basis of the passive run}}

  dispersion.dense_<end>_<n>:
    for: &ends
      - {n: 1, end: shortest, words: {zh: 下限, en: shortest}}
      - {n: 1, end: longest, words: {zh: 上限, en: longest}}
      - {n: 2, end: shortest, words: {zh: 下限, en: shortest}}
      - {n: 2, end: longest, words: {zh: 上限, en: longest}}
    internal: true
    of: dispersion.prediction
    unit: m
    label: {zh: 终点浓度-<n> 复算距离<words>（重质气体）, en: "<words> reach of endpoint <n>, as a dense gas"}
  dispersion.passive_<end>_<n>:
    for: *ends
    internal: true
    of: dispersion.prediction
    unit: m
    label: {zh: 终点浓度-<n> 复算距离<words>（中性气体）, en: "<words> reach of endpoint <n>, as a passive gas"}
  dispersion.<end>_<n>:
    for: *ends
    internal: true
    of: dispersion.prediction
    unit: m
    label: {zh: 终点浓度-<n> 复算距离<words>, en: <words> reach of endpoint <n>}
  dispersion.next_receptor_<n>:
    for: &endpoints [{n: 1}, {n: 2}]
    internal: true
    of: dispersion.prediction
    type: text
    label: {zh: 终点浓度-<n> 距离之外最近的关心点, en: next receptor beyond reach <n>}
  dispersion.next_distance_<n>:
    for: *endpoints
    internal: true
    of: dispersion.prediction
    unit: m
    label: {zh: 该关心点的距离（终点浓度-<n>）, en: distance of the receptor beyond reach <n>}

  # Of a solution, these are the properties of the gas that is dissolved in it.
  dispersion.gas_molar_mass:
    {internal: true, of: source.scenario, unit: kg/mol, label: {zh: 所释放气体的摩尔质量, en: molar mass of the gas released}}
  dispersion.gas_boiling_point:
    {internal: true, of: source.scenario, unit: K, label: {zh: 所释放气体的沸点, en: boiling point of the gas released}}
  dispersion.pure_gas:
    {internal: true, of: dispersion.prediction, unit: mg/m3, label: {zh: 纯物质气体的密度, en: density of the pure gas}}
  dispersion.above_pure:
    {internal: true, of: dispersion.prediction, unit: mg/m3, label: {zh: 高于纯物质的浓度, en: concentration above that of the pure gas}}
  dispersion.above_pure_at:
    {internal: true, of: dispersion.prediction, unit: m, label: {zh: 浓度高于纯物质的最远距离, en: farthest row above the pure gas}}

rules:
  - code: HJ169-R01
    title: {zh: 复算所用模型, en: Model of our own run}
    clause: G.1、G.2.1
    derive: dispersion.rerun
    # The report's own kind of model, so that a difference between models is never a finding.
    table:
      - {when: "first(hj169.model, 'other') == 'slab'", then: dense}
      - {when: "first(hj169.model, 'other') in ['aftox', 'multi_puff']", then: passive}
      - {when: "first(hj169.model, 'other') == 'other' and known(dispersion.gas) and dispersion.gas == 'heavy'", then: dense}
      - {when: "first(hj169.model, 'other') == 'other' and known(dispersion.gas) and dispersion.gas == 'light'", then: passive}
      - {then: either}
    cases:
      - {given: {hj169.model: aftox, richardson: 0.5}, expect: passive}
      - {name: heavy by its Richardson number, given: {richardson: 0.5}, expect: dense}
      - {name: light by its Richardson number, given: {richardson: 0.01}, expect: passive}
      - {given: {distance_1: 100}, expect: either}

  - for:
      - {code: HJ169-R02, n: 1, end: shortest, words: {zh: 下限, en: Shortest}, of_both: min, example: 300}
      - {code: HJ169-R03, n: 1, end: longest, words: {zh: 上限, en: Longest}, of_both: max, example: 900}
      - {code: HJ169-R04, n: 2, end: shortest, words: {zh: 下限, en: Shortest}, of_both: min, example: 300}
      - {code: HJ169-R05, n: 2, end: longest, words: {zh: 上限, en: Longest}, of_both: max, example: 900}
    title: {zh: 终点浓度-<n> 复算距离的<words>, en: <words> plausible reach of endpoint <n>}
    clause: 9.1.1.6
    derive: dispersion.<end>_<n>
    table:
      - {when: "dispersion.rerun == 'dense'", then: dispersion.dense_<end>_<n>}
      - {when: "dispersion.rerun == 'passive'", then: dispersion.passive_<end>_<n>}
      - {then: "<of_both>(dispersion.dense_<end>_<n>, dispersion.passive_<end>_<n>)"}
    cases:
      - {given: {hj169.model: slab, dense_<end>_<n>: 900}, expect: 900}
      - {given: {dense_<end>_<n>: 900, passive_<end>_<n>: 300}, expect: <example>}

  - for: [{code: HJ169-R11, n: 1}, {code: HJ169-R21, n: 2}]
    title: {zh: 终点浓度-<n> 的距离偏短，漏掉了关心点, en: "The reach of endpoint <n> is too short, and leaves out a receptor"}
    clause: 9.1.1.6
    reading: reach-margin
    check: dispersion.distance_<n>
    severity: warning
    stated: dispersion.distance_<n>
    expected: dispersion.shortest_<n>
    when: >-
      dispersion.distance_<n> < 0.8 * dispersion.shortest_<n> - 20
      and known(dispersion.next_distance_<n>) and dispersion.next_distance_<n> <= dispersion.longest_<n>
    message:
      zh: >-
        请优先核实：{dispersion.next_receptor_<n>}（{dispersion.next_distance_<n>}）可能受影响，却被划在影响范围之外。报告称毒性终点浓度-<n>
        最远影响 {stated}，复算为 {dispersion.shortest_<n>}～{dispersion.longest_<n>}。{present(dispersion.dense_basis, dispersion.passive_basis)}
      en: >-
        Check this first: {dispersion.next_receptor_<n>}, at {dispersion.next_distance_<n>}, may be exposed but is left
        outside the reach. The report says that endpoint <n> reaches {stated}; we find {dispersion.shortest_<n>} to
        {dispersion.longest_<n>}. {present(dispersion.dense_basis, dispersion.passive_basis)}
    cases:
      - given: {hj169.model: slab, dense_shortest_<n>: 2000, dense_longest_<n>: 4000, distance_<n>: 600, next_distance_<n>: 1200}
        finding: warning
      - name: the receptor is beyond our range too
        given: {hj169.model: slab, dense_shortest_<n>: 2000, dense_longest_<n>: 4000, distance_<n>: 600, next_distance_<n>: 4500}
        finding: none

  - for: [{code: HJ169-R12, n: 1}, {code: HJ169-R22, n: 2}]
    title: {zh: 终点浓度-<n> 的距离偏短, en: The reach of endpoint <n> is too short}
    clause: 9.1.1.6
    reading: reach-margin
    check: dispersion.distance_<n>
    severity: warning
    stated: dispersion.distance_<n>
    expected: dispersion.shortest_<n>
    applies: known(dispersion.distance_<n>)
    when: dispersion.distance_<n> < 0.8 * dispersion.shortest_<n> - 20
    unless: [HJ169-R<n>1]
    message:
      zh: >-
        报告称毒性终点浓度-<n> 最远影响 {stated}，短于复算的
        {dispersion.shortest_<n>}～{dispersion.longest_<n>}，请核对模型输入。{present(dispersion.dense_basis, dispersion.passive_basis)}
      en: >-
        The report says that endpoint <n> reaches {stated}, short of our {dispersion.shortest_<n>} to
        {dispersion.longest_<n>}; check the model's inputs. {present(dispersion.dense_basis, dispersion.passive_basis)}
    cases:
      - {given: {hj169.model: slab, dense_shortest_<n>: 2000, dense_longest_<n>: 4000, distance_<n>: 1579}, finding: warning}
      - {given: {hj169.model: slab, dense_shortest_<n>: 2000, dense_longest_<n>: 4000, distance_<n>: 1580}, finding: none}

  - for: [{code: HJ169-R13, n: 1}, {code: HJ169-R23, n: 2}]
    title: {zh: 终点浓度-<n> 的距离偏长, en: The reach of endpoint <n> is too long}
    clause: 9.1.1.6
    reading: reach-margin
    check: dispersion.distance_<n>
    severity: warning
    stated: dispersion.distance_<n>
    expected: dispersion.longest_<n>
    when: dispersion.distance_<n> > 1.2 * dispersion.longest_<n> + 20
    message:
      zh: >-
        报告称毒性终点浓度-<n> 最远影响 {stated}，长于复算的
        {dispersion.shortest_<n>}～{dispersion.longest_<n>}；结果偏于安全，但请核对源强和单位。{present(dispersion.dense_basis, dispersion.passive_basis)}
      en: >-
        The report says that endpoint <n> reaches {stated}, beyond our {dispersion.shortest_<n>} to
        {dispersion.longest_<n>}. That errs on the safe side, but check the rate and its unit.
        {present(dispersion.dense_basis, dispersion.passive_basis)}
    cases:
      - {given: {hj169.model: slab, dense_shortest_<n>: 2000, dense_longest_<n>: 4000, distance_<n>: 4821}, finding: warning}
      - {given: {hj169.model: slab, dense_shortest_<n>: 2000, dense_longest_<n>: 4000, distance_<n>: 4820}, finding: none}

  - code: HJ169-R31
    title: {zh: 纯物质气体的密度, en: Density of the pure gas}
    clause: 9.1.1.6
    derive: dispersion.pure_gas
    when: count(dispersion.point) > 0
    calculator: gas-density
    inputs:
      molar_mass: dispersion.gas_molar_mass
      # A liquefied gas is densest as it boils off.
      temperature: min(present(dispersion.gas_boiling_point, weather.worst_temperature))
    cases:
      # 101325 × 0.0709 / (8.314 × 239) = 3.615 kg/m³
      - {given: {gas_molar_mass: 0.0709, gas_boiling_point: 239, dispersion.point: [{distance: 10}]}, expect: 3.615e6}

  - code: HJ169-R30
    title: {zh: 预测浓度高于纯物质, en: A concentration is above that of the pure gas}
    clause: 9.1.1.6
    check: dispersion.concentration
    each: dispersion.prediction
    at: dispersion.above_pure
    # Nearer in, any model that starts from a point gives such figures.
    when: known(dispersion.above_pure_at) and dispersion.above_pure_at >= 100
    stated: dispersion.above_pure
    expected: dispersion.pure_gas
    message:
      zh: 下风向 {dispersion.above_pure_at} 处的浓度为 {stated}，高于纯物质气体的密度 {expected}，物理上不可能；请核对浓度单位。
      en: >-
        The concentration at {dispersion.above_pure_at} is {stated}, more than the {expected} of the pure gas, which is
        impossible; check its unit.
    cases:
      - {given: {above_pure_at: 200, above_pure: 9000000, pure_gas: 3610000}, finding: error}
      - {given: {above_pure_at: 10, above_pure: 9000000, pure_gas: 3610000}, finding: none}
