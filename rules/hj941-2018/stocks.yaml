# The air table, the water table and the inventory against each other. All three describe the same stocks.

facts:
  hj941.elsewhere: {internal: true, of: hj941.stock, unit: t, label: {zh: 另一处记载的存量, en: quantity recorded elsewhere}}
  hj941.elsewhere_at: {internal: true, of: hj941.stock, type: text, label: {zh: 记载该存量的表, en: table that records it}}
  hj941.here: {internal: true, of: hj941.stock, unit: t, label: {zh: 本表中该物质的存量, en: quantity of it in this table}}
  hj941.here_at: {internal: true, of: hj941.stock, type: text, label: {zh: 本行所在的表, en: table of this row}}
  hj941.slack: {internal: true, of: hj941.stock, unit: t, label: {zh: 修约可解释的差值, en: difference that rounding explains}}
  hj941.missing_from:
    of: hj941.stock
    internal: true
    label: {zh: 漏列该物质的表, en: table that leaves it out}
    values: &media {air: {zh: 涉气, en: air}, water: {zh: 涉水, en: water}}
  hj941.misplaced_in:
    {internal: true, of: hj941.stock, values: *media, label: {zh: 多列该物质的表, en: table where it does not belong}}
  hj941.held_threshold:
    {internal: true, of: hj941.holding, unit: t, label: {zh: 该物质的临界量, en: threshold of the substance}}
  hj941.omitted_air: {internal: true, of: hj941.holding, label: {zh: 涉气 Q 值漏计的比值, en: ratio left out for air}}
  hj941.omitted_water: {internal: true, of: hj941.holding, label: {zh: 涉水 Q 值漏计的比值, en: ratio left out for water}}

rules:
  - code: HJ941-S01
    title: {zh: 同一物质的存量前后不一, en: One stock is given as two quantities}
    clause: 6.1、7.1
    check: hj941.quantity
    when: abs(hj941.elsewhere - hj941.here) > hj941.slack
    stated: hj941.here
    expected: hj941.elsewhere
    what_if: {hj941.quantity: hj941.quantity + hj941.elsewhere - hj941.here}
    message:
      zh: "{subject}在{hj941.here_at}中的存量为 {stated}，在{hj941.elsewhere_at}中却为 {expected}。"
      en: "{subject}: {hj941.here_at} has {stated}, but {hj941.elsewhere_at} has {expected}."
    cases:
      - {given: {quantity: 1, here: 1, here_at: 表2, elsewhere: 24, elsewhere_at: 表1, slack: 0.05}, finding: error}
      - {name: rounded, given: {quantity: 2.5, here: 2.5, elsewhere: 2.54, slack: 0.05}, finding: none}

  - code: HJ941-S02
    title: {zh: 涉气风险物质表漏列物质, en: The table for air leaves a substance out}
    clause: "6.1"
    recalled: true
    check: hj941.inventory
    each: hj941.stock
    when: hj941.missing_from == 'air' and hj941.ratio > 0
    severity: warning
    stated: hj941.quantity
    what_if: {hj941.air.q: hj941.air.q + hj941.ratio}
    message: &one-table-only
      zh: "{subject}（{hj941.quantity}）也是{hj941.missing_from}风险物质，却只列在{hj941.here_at}中。"
      en: "{subject} ({hj941.quantity}) counts for {hj941.missing_from} too, but is only in {hj941.here_at}."
    cases:
      - {given: {missing_from: air, here_at: 表2, quantity: 5, threshold: 5}, finding: warning}
      - {given: {quantity: 5, threshold: 5}, finding: none}

  - code: HJ941-S03
    title: {zh: 涉水风险物质表漏列物质, en: The table for water leaves a substance out}
    clause: "7.1"
    recalled: true
    check: hj941.inventory
    each: hj941.stock
    when: hj941.missing_from == 'water' and hj941.ratio > 0
    severity: warning
    stated: hj941.quantity
    what_if: {hj941.water.q: hj941.water.q + hj941.ratio}
    message: *one-table-only
    cases:
      - {given: {missing_from: water, here_at: 表1, quantity: 5, threshold: 5}, finding: warning}
      - {given: {quantity: 5, threshold: 5}, finding: none}

  - code: HJ941-S04
    title: {zh: 物质列入了不适用的表, en: A substance is in the wrong medium's table}
    clause: 6.1、7.1
    recalled: true
    check: hj941.inventory
    each: hj941.stock
    when: known(hj941.misplaced_in) and hj941.ratio > 0
    severity: warning
    stated: hj941.quantity
    what_if: {hj941.ratio: 0}
    message:
      zh: "{subject}不属于{hj941.misplaced_in}风险物质，却计入了{hj941.here_at}，Q 值因此偏大。"
      en: "{subject} does not count for {hj941.misplaced_in}, yet {hj941.here_at} has it, which makes Q too high."
    cases:
      - {name: chlorine, given: {misplaced_in: water, here_at: 表2, quantity: 5, threshold: 1}, finding: warning}
      - {given: {quantity: 5, threshold: 1}, finding: none}

  - code: HJ941-S05
    title: {zh: 附录 A 所列物质未计入 Q 值, en: A listed substance is left out of Q}
    clause: 6.1、7.1
    check: hj941.inventory
    each: hj941.holding
    when: hj941.omitted_air + hj941.omitted_water > 0
    severity: warning
    at: hj941.held
    stated: hj941.held
    what_if: {hj941.air.q: hj941.air.q + hj941.omitted_air, hj941.water.q: hj941.water.q + hj941.omitted_water}
    message:
      zh: "{subject}存有 {stated}，属于附录 A 的物质（临界量 {hj941.held_threshold}），但未计入 Q 值。"
      en: "{subject}: {stated} is held and appendix A lists it (threshold {hj941.held_threshold}), but Q leaves it out."
    cases:
      - {given: {held: 3, held_threshold: 10, omitted_air: 0.3, omitted_water: 0.3}, finding: warning}
      - {given: {held: 3}, finding: none}
