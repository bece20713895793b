# The reach of each toxic endpoint, against our own run of the same kind of model (docs/dispersion.md).
# A range spans the plausible values of the inputs that the report does not state.

readings:
  reach-margin:
    zh: 复算范围之外再留 20% 和 20 m 的余量，用于容纳模型实现的差别和报告所用的计算网格。
    en: We allow a further 20% and 20 m beyond our range, for differences between programs and for the report's grid.

facts:
  dispersion.rerun:
    of: dispersion.prediction
    label: {zh: 复算所用模型, en: model of our own run}
    values:
      passive: {zh: 中性气体模型, en: a passive-gas model}
      dense: {zh: 重质气体模型, en: a dense-gas model}
      either: {zh: 两类模型, en: both kinds of model}
  dispersion.dense_basis: {of: dispersion.prediction, type: text, label: {zh: 重质气体复算的依据, en: basis of the dense run}}
  dispersion.passive_basis:
    {of: dispersion.prediction, type: text, label: {zh: 中性气体复算的依据, en: basis of the passive run}}

  dispersion.dense_shortest_1:
    {of: dispersion.prediction, unit: m, label: {zh: 终点浓度-1 复算距离下限（重质气体）, en: "shortest reach of endpoint 1, as a dense gas"}}
  dispersion.dense_longest_1:
    {of: dispersion.prediction, unit: m, label: {zh: 终点浓度-1 复算距离上限（重质气体）, en: "longest reach of endpoint 1, as a dense gas"}}
  dispersion.passive_shortest_1:
    {of: dispersion.prediction, unit: m, label: {zh: 终点浓度-1 复算距离下限（中性气体）, en: "shortest reach of endpoint 1, as a passive gas"}}
  dispersion.passive_longest_1:
    {of: dispersion.prediction, unit: m, label: {zh: 终点浓度-1 复算距离上限（中性气体）, en: "longest reach of endpoint 1, as a passive gas"}}
  dispersion.shortest_1:
    {of: dispersion.prediction, unit: m, label: {zh: 终点浓度-1 复算距离下限, en: "shortest reach of endpoint 1"}}
  dispersion.longest_1:
    {of: dispersion.prediction, unit: m, label: {zh: 终点浓度-1 复算距离上限, en: "longest reach of endpoint 1"}}
  dispersion.next_receptor_1:
    {of: dispersion.prediction, type: text, label: {zh: 终点浓度-1 距离之外最近的关心点, en: next receptor beyond reach 1}}
  dispersion.next_distance_1:
    {of: dispersion.prediction, unit: m, label: {zh: 该关心点的距离（终点浓度-1）, en: distance of the receptor beyond reach 1}}

  dispersion.dense_shortest_2:
    {of: dispersion.prediction, unit: m, label: {zh: 终点浓度-2 复算距离下限（重质气体）, en: "shortest reach of endpoint 2, as a dense gas"}}
  dispersion.dense_longest_2:
    {of: dispersion.prediction, unit: m, label: {zh: 终点浓度-2 复算距离上限（重质气体）, en: "longest reach of endpoint 2, as a dense gas"}}
  dispersion.passive_shortest_2:
    {of: dispersion.prediction, unit: m, label: {zh: 终点浓度-2 复算距离下限（中性气体）, en: "shortest reach of endpoint 2, as a passive gas"}}
  dispersion.passive_longest_2:
    {of: dispersion.prediction, unit: m, label: {zh: 终点浓度-2 复算距离上限（中性气体）, en: "longest reach of endpoint 2, as a passive gas"}}
  dispersion.shortest_2:
    {of: dispersion.prediction, unit: m, label: {zh: 终点浓度-2 复算距离下限, en: "shortest reach of endpoint 2"}}
  dispersion.longest_2:
    {of: dispersion.prediction, unit: m, label: {zh: 终点浓度-2 复算距离上限, en: "longest reach of endpoint 2"}}
  dispersion.next_receptor_2:
    {of: dispersion.prediction, type: text, label: {zh: 终点浓度-2 距离之外最近的关心点, en: next receptor beyond reach 2}}
  dispersion.next_distance_2:
    {of: dispersion.prediction, unit: m, label: {zh: 该关心点的距离（终点浓度-2）, en: distance of the receptor beyond reach 2}}

  dispersion.pure_gas: {of: dispersion.prediction, unit: mg/m3, label: {zh: 纯物质气体的密度, en: density of the pure gas}}
  dispersion.above_pure:
    {of: dispersion.prediction, unit: mg/m3, label: {zh: 高于纯物质的浓度, en: concentration above that of the pure gas}}
  dispersion.above_pure_at:
    {of: dispersion.prediction, unit: m, label: {zh: 浓度高于纯物质的最远距离, en: farthest row above the pure gas}}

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

  - code: HJ169-R02
    title: {zh: 终点浓度-1 复算距离的下限, en: Shortest plausible reach of endpoint 1}
    clause: 9.1.1.6
    derive: dispersion.shortest_1
    table:
      - {when: "dispersion.rerun == 'dense'", then: dispersion.dense_shortest_1}
      - {when: "dispersion.rerun == 'passive'", then: dispersion.passive_shortest_1}
      - {then: "min(dispersion.dense_shortest_1, dispersion.passive_shortest_1)"}
    cases:
      - {given: {hj169.model: slab, dense_shortest_1: 900}, expect: 900}
      - {given: {dense_shortest_1: 900, passive_shortest_1: 300}, expect: 300}

  - code: HJ169-R03
    title: {zh: 终点浓度-1 复算距离的上限, en: Longest plausible reach of endpoint 1}
    clause: 9.1.1.6
    derive: dispersion.longest_1
    table:
      - {when: "dispersion.rerun == 'dense'", then: dispersion.dense_longest_1}
      - {when: "dispersion.rerun == 'passive'", then: dispersion.passive_longest_1}
      - {then: "max(dispersion.dense_longest_1, dispersion.passive_longest_1)"}
    cases:
      - {given: {hj169.model: slab, dense_longest_1: 900}, expect: 900}
      - {given: {dense_longest_1: 900, passive_longest_1: 300}, expect: 900}

  - code: HJ169-R04
    title: {zh: 终点浓度-2 复算距离的下限, en: Shortest plausible reach of endpoint 2}
    clause: 9.1.1.6
    derive: dispersion.shortest_2
    table:
      - {when: "dispersion.rerun == 'dense'", then: dispersion.dense_shortest_2}
      - {when: "dispersion.rerun == 'passive'", then: dispersion.passive_shortest_2}
      - {then: "min(dispersion.dense_shortest_2, dispersion.passive_shortest_2)"}
    cases:
      - {given: {hj169.model: slab, dense_shortest_2: 900}, expect: 900}
      - {given: {dense_shortest_2: 900, passive_shortest_2: 300}, expect: 300}

  - code: HJ169-R05
    title: {zh: 终点浓度-2 复算距离的上限, en: Longest plausible reach of endpoint 2}
    clause: 9.1.1.6
    derive: dispersion.longest_2
    table:
      - {when: "dispersion.rerun == 'dense'", then: dispersion.dense_longest_2}
      - {when: "dispersion.rerun == 'passive'", then: dispersion.passive_longest_2}
      - {then: "max(dispersion.dense_longest_2, dispersion.passive_longest_2)"}
    cases:
      - {given: {hj169.model: slab, dense_longest_2: 900}, expect: 900}
      - {given: {dense_longest_2: 900, passive_longest_2: 300}, expect: 900}

  - code: HJ169-R11
    title: {zh: 终点浓度-1 的距离偏短，漏掉了关心点, en: "The reach of endpoint 1 is too short, and leaves out a receptor"}
    clause: 9.1.1.6
    reading: reach-margin
    check: dispersion.distance_1
    severity: warning
    stated: dispersion.distance_1
    expected: dispersion.shortest_1
    when: >-
      dispersion.distance_1 < 0.8 * dispersion.shortest_1 - 20
      and known(dispersion.next_distance_1) and dispersion.next_distance_1 <= dispersion.longest_1
    message:
      zh: >-
        请优先核实：{dispersion.next_receptor_1}（{dispersion.next_distance_1}）可能受影响，却被划在影响范围之外。报告称毒性终点浓度-1
        最远影响 {stated}，复算为 {dispersion.shortest_1}～{dispersion.longest_1}。{present(dispersion.dense_basis, dispersion.passive_basis)}
      en: >-
        Check this first: {dispersion.next_receptor_1}, at {dispersion.next_distance_1}, may be exposed but is left
        outside the reach. The report says that endpoint 1 reaches {stated}; we find {dispersion.shortest_1} to
        {dispersion.longest_1}. {present(dispersion.dense_basis, dispersion.passive_basis)}
    cases:
      - given: {hj169.model: slab, dense_shortest_1: 2000, dense_longest_1: 4000, distance_1: 600, next_distance_1: 1200}
        finding: warning
      - name: the receptor is beyond our range too
        given: {hj169.model: slab, dense_shortest_1: 2000, dense_longest_1: 4000, distance_1: 600, next_distance_1: 4500}
        finding: none

  - code: HJ169-R12
    title: {zh: 终点浓度-1 的距离偏短, en: The reach of endpoint 1 is too short}
    clause: 9.1.1.6
    reading: reach-margin
    check: dispersion.distance_1
    severity: warning
    stated: dispersion.distance_1
    expected: dispersion.shortest_1
    applies: known(dispersion.distance_1)
    when: dispersion.distance_1 < 0.8 * dispersion.shortest_1 - 20
    unless: [HJ169-R11]
    message:
      zh: >-
        报告称毒性终点浓度-1 最远影响 {stated}，短于复算的
        {dispersion.shortest_1}～{dispersion.longest_1}，请核对模型输入。{present(dispersion.dense_basis, dispersion.passive_basis)}
      en: >-
        The report says that endpoint 1 reaches {stated}, short of our {dispersion.shortest_1} to
        {dispersion.longest_1}; check the model's inputs. {present(dispersion.dense_basis, dispersion.passive_basis)}
    cases:
      - {given: {hj169.model: slab, dense_shortest_1: 2000, dense_longest_1: 4000, distance_1: 1579}, finding: warning}
      - {given: {hj169.model: slab, dense_shortest_1: 2000, dense_longest_1: 4000, distance_1: 1580}, finding: none}

  - code: HJ169-R13
    title: {zh: 终点浓度-1 的距离偏长, en: The reach of endpoint 1 is too long}
    clause: 9.1.1.6
    reading: reach-margin
    check: dispersion.distance_1
    severity: warning
    stated: dispersion.distance_1
    expected: dispersion.longest_1
    when: dispersion.distance_1 > 1.2 * dispersion.longest_1 + 20
    message:
      zh: >-
        报告称毒性终点浓度-1 最远影响 {stated}，长于复算的
        {dispersion.shortest_1}～{dispersion.longest_1}；结果偏于安全，但请核对源强和单位。{present(dispersion.dense_basis, dispersion.passive_basis)}
      en: >-
        The report says that endpoint 1 reaches {stated}, beyond our {dispersion.shortest_1} to
        {dispersion.longest_1}. That errs on the safe side, but check the rate and its unit.
        {present(dispersion.dense_basis, dispersion.passive_basis)}
    cases:
      - {given: {hj169.model: slab, dense_shortest_1: 2000, dense_longest_1: 4000, distance_1: 4821}, finding: warning}
      - {given: {hj169.model: slab, dense_shortest_1: 2000, dense_longest_1: 4000, distance_1: 4820}, finding: none}

  - code: HJ169-R21
    title: {zh: 终点浓度-2 的距离偏短，漏掉了关心点, en: "The reach of endpoint 2 is too short, and leaves out a receptor"}
    clause: 9.1.1.6
    reading: reach-margin
    check: dispersion.distance_2
    severity: warning
    stated: dispersion.distance_2
    expected: dispersion.shortest_2
    when: >-
      dispersion.distance_2 < 0.8 * dispersion.shortest_2 - 20
      and known(dispersion.next_distance_2) and dispersion.next_distance_2 <= dispersion.longest_2
    message:
      zh: >-
        请优先核实：{dispersion.next_receptor_2}（{dispersion.next_distance_2}）可能受影响，却被划在影响范围之外。报告称毒性终点浓度-2
        最远影响 {stated}，复算为 {dispersion.shortest_2}～{dispersion.longest_2}。{present(dispersion.dense_basis, dispersion.passive_basis)}
      en: >-
        Check this first: {dispersion.next_receptor_2}, at {dispersion.next_distance_2}, may be exposed but is left
        outside the reach. The report says that endpoint 2 reaches {stated}; we find {dispersion.shortest_2} to
        {dispersion.longest_2}. {present(dispersion.dense_basis, dispersion.passive_basis)}
    cases:
      - given: {hj169.model: slab, dense_shortest_2: 2000, dense_longest_2: 4000, distance_2: 600, next_distance_2: 1200}
        finding: warning
      - name: the receptor is beyond our range too
        given: {hj169.model: slab, dense_shortest_2: 2000, dense_longest_2: 4000, distance_2: 600, next_distance_2: 4500}
        finding: none

  - code: HJ169-R22
    title: {zh: 终点浓度-2 的距离偏短, en: The reach of endpoint 2 is too short}
    clause: 9.1.1.6
    reading: reach-margin
    check: dispersion.distance_2
    severity: warning
    stated: dispersion.distance_2
    expected: dispersion.shortest_2
    applies: known(dispersion.distance_2)
    when: dispersion.distance_2 < 0.8 * dispersion.shortest_2 - 20
    unless: [HJ169-R21]
    message:
      zh: >-
        报告称毒性终点浓度-2 最远影响 {stated}，短于复算的
        {dispersion.shortest_2}～{dispersion.longest_2}，请核对模型输入。{present(dispersion.dense_basis, dispersion.passive_basis)}
      en: >-
        The report says that endpoint 2 reaches {stated}, short of our {dispersion.shortest_2} to
        {dispersion.longest_2}; check the model's inputs. {present(dispersion.dense_basis, dispersion.passive_basis)}
    cases:
      - {given: {hj169.model: slab, dense_shortest_2: 2000, dense_longest_2: 4000, distance_2: 1579}, finding: warning}
      - {given: {hj169.model: slab, dense_shortest_2: 2000, dense_longest_2: 4000, distance_2: 1580}, finding: none}

  - code: HJ169-R23
    title: {zh: 终点浓度-2 的距离偏长, en: The reach of endpoint 2 is too long}
    clause: 9.1.1.6
    reading: reach-margin
    check: dispersion.distance_2
    severity: warning
    stated: dispersion.distance_2
    expected: dispersion.longest_2
    when: dispersion.distance_2 > 1.2 * dispersion.longest_2 + 20
    message:
      zh: >-
        报告称毒性终点浓度-2 最远影响 {stated}，长于复算的
        {dispersion.shortest_2}～{dispersion.longest_2}；结果偏于安全，但请核对源强和单位。{present(dispersion.dense_basis, dispersion.passive_basis)}
      en: >-
        The report says that endpoint 2 reaches {stated}, beyond our {dispersion.shortest_2} to
        {dispersion.longest_2}. That errs on the safe side, but check the rate and its unit.
        {present(dispersion.dense_basis, dispersion.passive_basis)}
    cases:
      - {given: {hj169.model: slab, dense_shortest_2: 2000, dense_longest_2: 4000, distance_2: 4821}, finding: warning}
      - {given: {hj169.model: slab, dense_shortest_2: 2000, dense_longest_2: 4000, distance_2: 4820}, finding: none}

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
