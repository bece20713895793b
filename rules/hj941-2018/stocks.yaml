# The air table, the water table and the inventory against each other. All three describe the same stocks.

facts:
  # Pairing supplies these, as printed. Amounts stand on the first row of a substance, where another place has more.
  hj941.table:
    internal: true
    of: hj941.stock
    label: {zh: 本行所在表的种类, en: kind of table that the row is in}
    values: {air: {zh: 涉气, en: air}, water: {zh: 涉水, en: water}, joint: {zh: 合列, en: joint}}
  hj941.here_at: {internal: true, of: hj941.stock, type: text, label: {zh: 本行所在的表, en: table of this row}}
  hj941.here: {internal: true, of: hj941.stock, unit: t, label: {zh: 本表中该物质的存量, en: quantity of it in this table}}
  hj941.elsewhere: {internal: true, of: hj941.stock, unit: t, label: {zh: 另一处记载的存量, en: quantity recorded elsewhere}}
  hj941.elsewhere_at: {internal: true, of: hj941.stock, type: text, label: {zh: 记载该存量的表, en: table that records it}}
  hj941.last_place: {internal: true, of: hj941.stock, unit: t, label: {zh: 两数中较粗的修约间隔, en: last place of the coarser figure}}
  hj941.elsewhere_percent: {internal: true, of: hj941.stock, unit: "%", label: {zh: 所注浓度或含量, en: concentration given for it}}
  hj941.elsewhere_share: {internal: true, of: hj941.stock, label: {zh: 该物料所含金属的质量分数, en: mass fraction of the metal in what is held}}
  hj941.<flag>:
    for:
      - {flag: only_here, words: {zh: 另一要素的表未列该物质, en: the other medium's table does not have it}}
      - {flag: here_in_both, words: {zh: 涉气、涉水两表的存量相同, en: the tables for air and water have the same quantity}}
      - {flag: here_converted, words: {zh: 本表注明经过折算, en: this table shows a conversion}}
      - {flag: one_converted, words: {zh: 两表中只有一张注明经过折算, en: only one of the two tables shows a conversion}}
      - {flag: elsewhere_seldom_pure, words: {zh: 该物料常按有效成分计, en: it is often entered as its active part}}
      - {flag: difference_explained, words: {zh: 差异可由折算解释, en: a conversion explains the difference}}
    of: hj941.stock
    type: flag
    default: false
    internal: true
    label: <words>

  # The rules work these out.
  hj941.allowance: {intermediate: true, label: {zh: 修约或折算至多可解释的比例, en: greatest share that rounding or conversion may explain}}
  hj941.slack: {intermediate: true, of: hj941.stock, unit: t, label: {zh: 修约可解释的差值, en: difference that rounding explains}}
  hj941.elsewhere_pure:
    {intermediate: true, of: hj941.stock, unit: t, label: {zh: 另一处的存量折纯后, en: quantity elsewhere as the pure substance}}
  hj941.twin_ratio:
    {intermediate: true, of: hj941.stock, label: {zh: 涉水表同样少计的比值, en: ratio that the table for water lacks too}}
  hj941.shortfall: {intermediate: true, of: hj941.stock, label: {zh: 因修约或折算少计的比值, en: ratio lost to rounding or conversion}}
  hj941.<medium>_shortfall:
    for: &media [{medium: air, name: {zh: 涉气, en: air}}, {medium: water, name: {zh: 涉水, en: water}}]
    intermediate: true
    of: hj941.stock
    label: {zh: <name> Q 值少计的比值, en: ratio lost for <name>}
  hj941.<medium>.q_with_shortfalls:
    {for: *media, intermediate: true, label: {zh: 补足少计部分后的<name> Q 值, en: Q for <name> with what was lost put back}}
  hj941.<medium>.edge_crossed:
    {for: *media, intermediate: true, type: flag, label: {zh: 补足后<name> Q 值跨过分界, en: putting it back takes Q for <name> over an edge}}

readings:
  allowance:
    zh: 标准未规定两处存量允许相差多少。修约至多解释末位的一半，且不超过 5%；按浓度折算的，允许少 5%。这类差值使 Q 值跨过分界时，仍提请核实。
    en: >-
      The standard does not say how closely two records of a stock must agree. Rounding explains half the last place,
      and never more than 5%; a conversion may fall 5% short. Such a difference is still raised if it takes Q over an edge.

rules:
  - code: HJ941-S01
    title: {zh: 同一物质的存量前后不一, en: One stock is given as two quantities}
    clause: 6.1、7.1
    check: hj941.quantity
    when: hj941.elsewhere - hj941.here > hj941.slack and not hj941.difference_explained
    stated: hj941.here
    expected: hj941.elsewhere
    what_if: {hj941.quantity: hj941.quantity + hj941.elsewhere - hj941.here, hj941.water.q: hj941.water.q + hj941.twin_ratio}
    message:
      zh: "{subject}在{hj941.here_at}中的存量为 {stated}，在{hj941.elsewhere_at}中却为 {expected}。"
      en: "{subject}: {hj941.here_at} has {stated}, but {hj941.elsewhere_at} has {expected}."
    cases:
      - {given: {here: 1, elsewhere: 24, last_place: 1}, finding: error}
      - {name: under 5% but not rounding, given: {here: 9.90, elsewhere: 10.40, last_place: 0.01}, finding: error}
      - {name: rounded, given: {here: 2.5, elsewhere: 2.54, last_place: 0.1}, finding: none}
      - {name: converted, given: {here: 3, elsewhere: 10, elsewhere_percent: 30, last_place: 1}, finding: none}
      - {name: converted and 5% short, given: {here: 3.80, elsewhere: 10, elsewhere_percent: 40, last_place: 0.01}, finding: none}
      - {name: converted and more than 5% short, given: {here: 3.79, elsewhere: 10, elsewhere_percent: 40, last_place: 0.01}, finding: warning}

  - for:
      - {code: HJ941-S06, medium: air, name: {zh: 涉气, en: air}, clause: "6.1"}
      - {code: HJ941-S07, medium: water, name: {zh: 涉水, en: water}, clause: "7.1"}
    title: {zh: 存量的微小差异使<name> Q 值跨过分界, en: A small difference in a stock takes Q for <name> over an edge}
    clause: <clause>
    reading: allowance
    check: hj941.quantity
    when: hj941.<medium>_shortfall > 0 and hj941.<medium>.edge_crossed
    severity: warning
    stated: hj941.here
    expected: hj941.elsewhere
    what_if: {hj941.<medium>.q: hj941.<medium>.q_with_shortfalls}
    message:
      zh: >-
        {subject}在{hj941.here_at}中的存量为 {stated}，在{hj941.elsewhere_at}中为 {expected}。差值可能来自修约或折算，但补足后<name>
        Q 值为 {hj941.<medium>.q_with_shortfalls}，跨过了分界。
      en: >-
        {subject}: {hj941.here_at} has {stated} and {hj941.elsewhere_at} has {expected}. That may be rounding or
        conversion, but with it put back Q for <name> is {hj941.<medium>.q_with_shortfalls}, which is over an edge.
    cases:
      - given: {hj941.<medium>.q: "0.998", table: <medium>, here: 5.0, elsewhere: 5.04, last_place: 0.1, threshold: 10}
        finding: warning
      - given: {hj941.<medium>.q: "0.900", table: <medium>, here: 5.0, elsewhere: 5.04, last_place: 0.1, threshold: 10}
        finding: none

  - code: HJ941-S08
    title: {zh: 修约可解释的差值, en: The difference that rounding explains}
    clause: 6.1、7.1
    reading: allowance
    derive: hj941.slack
    when: not hj941.difference_explained
    formula: min(hj941.last_place / 2, hj941.here * hj941.allowance)
    cases:
      - {given: {here: 12.6, elsewhere: 12.64, last_place: 0.1}, expect: "0.0500"}
      - {name: one digit, given: {here: 1, elsewhere: 1.4, last_place: 1}, expect: "0.0500"}

  - code: HJ941-S09
    title: {zh: 另一处的存量折纯, en: The quantity elsewhere as the pure substance}
    clause: 6.1、7.1
    derive: hj941.elsewhere_pure
    formula: hj941.elsewhere * first(hj941.elsewhere_percent, 100) / 100 * first(hj941.elsewhere_share, 1)
    cases:
      - {given: {elsewhere: 10, elsewhere_percent: 50, elsewhere_share: 0.52}, expect: "2.600"}

  - code: HJ941-S10
    title: {zh: 本表的存量经过折算, en: This table's quantity is converted}
    clause: 6.1、7.1
    reading: allowance
    derive: hj941.difference_explained
    when: >-
      hj941.here_converted or ((known(hj941.elsewhere_percent) or known(hj941.elsewhere_share))
      and hj941.here >= hj941.elsewhere_pure * (1 - hj941.allowance))
    formula: "true"
    cases:
      - {given: {here: 1, elsewhere: 10, here_converted: true}, expect: true}
      - {name: as the metal, given: {here: 1, elsewhere: 2, elsewhere_share: 0.52}, expect: true}
      - {name: nothing to convert, given: {here: 9.9, elsewhere: 10.4}, expect: false}

  - code: HJ941-S11
    title: {zh: 可能作了未写明的折算, en: A conversion may have gone unmentioned}
    clause: 6.1、7.1
    assume: hj941.difference_explained
    when: hj941.one_converted or hj941.elsewhere_seldom_pure or known(hj941.elsewhere_percent)
    value: false
    doubt: {zh: 其中一处可能已按浓度或含量折算, en: one of the two may allow for a concentration}
    cases:
      - {given: {here: 2, elsewhere: 8, elsewhere_seldom_pure: true}, expect: false}

  - code: HJ941-S12
    title: {zh: 涉水表同样少计的比值, en: The ratio that the table for water lacks too}
    clause: "7.1"
    derive: hj941.twin_ratio
    when: hj941.here_in_both
    formula: (hj941.elsewhere - hj941.here) * hj941.ratio / hj941.quantity
    cases:
      - {given: {here_in_both: true, here: 2, elsewhere: 12, quantity: 2, threshold: 10}, expect: "1.000"}

  - code: HJ941-S13
    title: {zh: 因修约或折算少计的比值, en: The ratio lost to rounding or conversion}
    clause: 6.1、7.1
    derive: hj941.shortfall
    when: >-
      known(hj941.here) and 0 < hj941.elsewhere_pure - hj941.here <= hj941.elsewhere_pure * hj941.allowance
      and (hj941.difference_explained or hj941.elsewhere - hj941.here <= hj941.slack)
    formula: (hj941.elsewhere_pure - hj941.here) / hj941.threshold
    cases:
      - {given: {here: 9.9, elsewhere: 20, elsewhere_percent: 50, threshold: 10}, expect: "0.0100"}
      - {name: more than rounding, given: {here: 9.90, elsewhere: 10.40, last_place: 0.01, threshold: 10}, expect: unknown}

  - for:
      - {code: HJ941-S14, medium: air, other: water, name: {zh: 涉气, en: air}, clause: "6.1"}
      - {code: HJ941-S15, medium: water, other: air, name: {zh: 涉水, en: water}, clause: "7.1"}
    title: {zh: <name> Q 值少计的比值, en: The ratio lost for <name>}
    clause: <clause>
    derive: hj941.<medium>_shortfall
    when: known(hj941.shortfall) and (hj941.table == '<medium>' or hj941.here_in_both or hj941.for_<medium>)
    formula: hj941.shortfall
    cases:
      - {given: {shortfall: 0.004, table: <other>, here_in_both: true}, expect: "0.0040"}
      - {given: {shortfall: 0.004, table: <other>}, expect: unknown}

  - for:
      - {code: HJ941-S16, medium: air, name: {zh: 涉气, en: air}, clause: "6.1"}
      - {code: HJ941-S17, medium: water, name: {zh: 涉水, en: water}, clause: "7.1"}
    title: {zh: 补足少计部分后的<name> Q 值, en: Q for <name> with what was lost put back}
    clause: <clause>
    derive: hj941.<medium>.q_with_shortfalls
    when: count(hj941.<medium>_shortfall) > 0
    formula: hj941.<medium>.q + sum(present(hj941.<medium>_shortfall))
    cases:
      - given: {hj941.<medium>_table: [{hj941.stock: [{quantity: 9.95, threshold: 10, <medium>_shortfall: 0.007}]}]}
        expect: "1.0020"

  - for:
      - {code: HJ941-S18, medium: air, name: {zh: 涉气, en: air}, clause: "6.1"}
      - {code: HJ941-S19, medium: water, name: {zh: 涉水, en: water}, clause: "7.1"}
    title: {zh: 补足后<name> Q 值是否跨过分界, en: Whether putting it back takes Q for <name> over an edge}
    clause: <clause>
    derive: hj941.<medium>.edge_crossed
    when: known(hj941.<medium>.q_with_shortfalls)
    condition: >-
      hj941.<medium>.q < 1 <= hj941.<medium>.q_with_shortfalls or hj941.<medium>.q < 10 <= hj941.<medium>.q_with_shortfalls
      or hj941.<medium>.q < 100 <= hj941.<medium>.q_with_shortfalls
    cases:
      - {given: {hj941.<medium>.q: 99.9, hj941.<medium>.q_with_shortfalls: 100}, expect: true}
      - {given: {hj941.<medium>.q: 1, hj941.<medium>.q_with_shortfalls: 1.04}, expect: false}

  - code: HJ941-S21
    title: {zh: 修约或折算至多可解释的比例, en: The most that rounding or conversion may explain}
    clause: 6.1、7.1
    reading: allowance
    derive: hj941.allowance
    when: count(hj941.stock) > 0
    formula: 0.05
    cases:
      - {given: {hj941.air_table: [{hj941.stock: [{here: 9, elsewhere: 10}]}]}, expect: "0.0500"}
