# The Q table against the stocks that the report records elsewhere. Q takes the greatest quantity on site (C.1.1), so
# it may exceed what is in store but cannot be less.

facts:
  hj169.store_only:
    of: hj169.stock
    type: flag
    internal: true
    label: {zh: Q 值表所列为储存量, en: the Q table gives the quantity in store}
  hj169.conversion_noted:
    of: hj169.stock
    type: flag
    internal: true
    label: {zh: 报告注明存量经过折算, en: the report notes that the quantity was converted}
  hj169.held_strength: {of: hj169.holding, unit: "%", label: {zh: 所注浓度或含量, en: concentration given with it}}
  hj169.held_in_part:
    {of: hj169.holding, type: flag, default: false, label: {zh: 该表只列储罐或新增部分, en: "the table has only the tanks, or only what is new"}}

  # Pairing supplies these, as printed, for one holding of each substance.
  hj169.held_total:
    {of: hj169.holding, unit: t, internal: true, label: {zh: 该表中的存量合计, en: total held in that table}}
  hj169.held_at:
    {of: hj169.holding, type: text, internal: true, label: {zh: 记载该存量的表, en: table that records it}}
  hj169.held_last_place:
    {of: hj169.holding, unit: t, internal: true, label: {zh: 两数中较粗的修约间隔, en: last place of the coarser figure}}
  hj169.held_percent:
    {of: hj169.holding, unit: "%", internal: true, label: {zh: 两处所注的最低浓度, en: weakest concentration given for it}}
  hj169.counted:
    {of: hj169.holding, unit: t, internal: true, label: {zh: Q 值表中的存量, en: quantity in the Q table}}
  hj169.counted_as:
    {of: hj169.holding, type: text, internal: true, label: {zh: Q 值表中的名称, en: name in the Q table}}
  hj169.counted_is_store:
    {of: hj169.holding, type: flag, internal: true, label: {zh: Q 值表所列同为储存量, en: the Q table too gives a store}}
  hj169.<flag>:
    for:
      - {flag: held_seldom_pure, words: {zh: 该物料常按有效成分计, en: it is often entered as its active part}}
      - {flag: held_in_several, words: {zh: 多张表记载了该物质, en: several tables record it}}
      - {flag: counted_converted, words: {zh: Q 值表注明经过折算, en: the Q table notes a conversion}}
      - {flag: counted_as_part, words: {zh: Q 值表所列是其中一种成分, en: the Q table names an ingredient of it}}
      - {flag: uncounted, words: {zh: 列入表 B.1 而 Q 值表未列, en: table B.1 lists it and the Q table does not}}
    of: hj169.holding
    type: flag
    default: false
    internal: true
    label: <words>
  # A closer pair than total against total, such as one row of the inventory against the whole of the Q table's.
  hj169.other_held:
    {of: hj169.holding, unit: t, internal: true, label: {zh: 另一种对应下的存量, en: quantity held under another pairing}}
  hj169.other_counted:
    {of: hj169.holding, unit: t, internal: true, label: {zh: 另一种对应下 Q 值表的存量, en: quantity counted under that pairing}}
  hj169.other_last_place:
    {of: hj169.holding, unit: t, internal: true, label: {zh: 另一种对应下的修约间隔, en: last place under that pairing}}

  # The catalog supplies these.
  hj169.held_threshold:
    {of: hj169.holding, unit: t, internal: true, label: {zh: 该物质的临界量, en: threshold of the substance}}
  hj169.held_reference:
    {of: hj169.holding, unit: "%", internal: true, label: {zh: 表 B.1 条目所指浓度, en: concentration that the entry is for}}
  hj169.held_share:
    {of: hj169.holding, internal: true, label: {zh: 所计元素的质量分数, en: mass fraction of the counted element}}

  # The rules work these out.
  hj169.allowance: {intermediate: true, label: {zh: 修约或折算至多可解释的比例, en: greatest share that rounding or conversion may explain}}
  hj169.held_slack:
    {of: hj169.holding, unit: t, intermediate: true, label: {zh: 修约可解释的差值, en: difference that rounding explains}}
  hj169.other_slack:
    {of: hj169.holding, unit: t, intermediate: true, label: {zh: 另一种对应下修约可解释的差值, en: what rounding explains under that pairing}}
  hj169.held_pure:
    {of: hj169.holding, unit: t, intermediate: true, label: {zh: 折纯后的存量, en: quantity held as the pure substance}}
  hj169.difference_explained:
    of: hj169.holding
    type: flag
    default: false
    intermediate: true
    label: {zh: 差异可由折算或另一种对应解释, en: a conversion or another pairing explains the difference}
  hj169.same_stock:
    {of: hj169.holding, type: flag, intermediate: true, label: {zh: 两处所指为同一存量, en: both places mean the same stock}}
  hj169.shortfall:
    {of: hj169.holding, intermediate: true, label: {zh: 因修约或折算少计的比值, en: ratio lost to rounding or conversion}}
  hj169.q_with_shortfalls: {intermediate: true, label: {zh: 补足少计部分后的 Q 值, en: Q with what was lost put back}}
  hj169.edge_crossed: {type: flag, intermediate: true, label: {zh: 补足后 Q 值跨过分界, en: putting it back takes Q over an edge}}
  hj169.held_solution_share:
    {of: hj169.holding, intermediate: true, label: {zh: 溶液的折算系数, en: conversion factor of the solution}}
  hj169.omitted:
    {of: hj169.holding, unit: t, internal: true, label: {zh: 未计入 Q 值的量, en: quantity left out of Q}}

readings:
  c1-allowance:
    zh: 导则未规定两处存量允许相差多少。修约至多解释末位的一半，且不超过 5%；按浓度折算的，允许少 5%。这类差值使 Q 值跨过分界时，仍提请核实。
    en: >-
      The standard does not say how closely two records of a stock must agree. Rounding explains half the last place,
      and never more than 5%; a conversion may fall 5% short. Such a difference is still raised if it takes Q over an edge.

rules:
  - code: HJ169-S01
    title: {zh: Q 值表的存量小于别处记载的存量, en: The Q table counts less than is held}
    clause: C.1.1
    check: hj169.quantity
    each: hj169.holding
    when: hj169.held_total - hj169.counted > hj169.held_slack and not hj169.difference_explained
    at: hj169.held
    subject: hj169.counted_as
    stated: hj169.held_total
    expected: hj169.counted
    what_if: &as-held {hj169.q: hj169.q + (hj169.held_total - hj169.counted) / hj169.held_threshold}
    message:
      zh: "{subject}在{hj169.held_at}中的存量为 {hj169.held_total}，Q 值表却只计 {hj169.counted}。"
      en: "{subject}: {hj169.held_at} has {hj169.held_total}, but the Q table counts only {hj169.counted}."
    cases:
      - {given: {held_total: 8, counted: 2, held_last_place: 1}, finding: error}
      - {name: under 5% but not rounding, given: {held_total: 10.40, counted: 9.90, held_last_place: 0.01}, finding: error}
      - {name: rounded in the Q table, given: {held_total: 12.64, counted: 12.6, held_last_place: 0.1}, finding: none}
      - {name: one digit is no excuse, given: {held_total: 1.4, counted: 1, held_last_place: 1}, finding: error}
      - {name: converted, given: {held_total: 10, held_percent: 30, counted: 3, held_last_place: 1}, finding: none}
      - {name: converted and 5% short, given: {held_total: 10, held_percent: 40, counted: 3.80, held_last_place: 0.01}, finding: none}
      - {name: converted and more than 5% short, given: {held_total: 10, held_percent: 40, counted: 3.79, held_last_place: 0.01}, finding: error}
      - {name: an acid, given: {held_total: 8, held_seldom_pure: true, counted: 2, held_last_place: 1}, finding: warning}
      - {given: {held_total: 1, counted: 2, held_last_place: 1}, finding: none}

  - code: HJ169-S02
    title: {zh: Q 值表的存量大于别处记载的同一存量, en: The Q table has more than the same stock elsewhere}
    clause: C.1.1
    check: hj169.quantity
    each: hj169.holding
    when: hj169.counted - hj169.held_total > hj169.held_slack and hj169.same_stock and not hj169.difference_explained
    at: hj169.held
    subject: hj169.counted_as
    stated: hj169.held_total
    expected: hj169.counted
    what_if: *as-held
    message:
      zh: "{subject}在{hj169.held_at}中的存量为 {hj169.held_total}，在 Q 值表中却为 {hj169.counted}，两处应一致。"
      en: "{subject}: {hj169.held_at} has {hj169.held_total} but the Q table {hj169.counted}; the two should agree."
    cases:
      - {given: {held_in: materials, held_total: 1, counted: 4, held_last_place: 1, counted_is_store: true}, finding: error}
      - {given: {held_in: form, held_total: 1, counted: 4, held_last_place: 1, counted_is_store: false}, finding: error}
      - {name: rounded, given: {held_in: form, held_total: 3.96, counted: 4.0, held_last_place: 0.1}, finding: none}
      - name: the rest may be in process
        given: {held_in: materials, held_total: 1, counted: 4, held_last_place: 1, counted_is_store: false}
        finding: none

  - code: HJ169-S03
    title: {zh: 最大存在总量远大于储存量, en: The quantity on site is far above that in store}
    clause: C.1.1
    check: hj169.quantity
    each: hj169.holding
    # Twice is our own mark for asking, not the standard's.
    when: hj169.counted >= 2 * hj169.held_total > 0 and not hj169.same_stock and not hj169.difference_explained
    severity: warning
    at: hj169.held
    subject: hj169.counted_as
    stated: hj169.held_total
    expected: hj169.counted
    what_if: *as-held
    message:
      zh: "{subject}在{hj169.held_at}中的储存量为 {hj169.held_total}，Q 值表计 {hj169.counted}；请核实差额是否为在线量。"
      en: >-
        {subject}: {hj169.held_at} has {hj169.held_total} in store and the Q table counts {hj169.counted}; check that
        the rest is in process.
    cases:
      - {given: {held_in: materials, held_total: 1, counted: 2, counted_is_store: false}, finding: warning}
      - {given: {held_in: materials, held_total: 1, counted: 1.9, counted_is_store: false}, finding: none}

  - code: HJ169-S04
    title: {zh: 附录 B 所列物质未计入 Q 值, en: A listed substance is left out of Q}
    clause: C.1.1, 表B.1
    check: hj169.inventory
    each: hj169.holding
    when: hj169.omitted > 0
    severity: warning
    at: hj169.held
    stated: hj169.held_total
    what_if: {hj169.q: hj169.q + hj169.omitted / hj169.held_threshold}
    message:
      zh: "{subject}存有 {hj169.held_total}，属于表 B.1 的物质（临界量 {hj169.held_threshold}），但未计入 Q 值。"
      en: >-
        {subject}: {hj169.held_total} is held and table B.1 lists it (threshold {hj169.held_threshold}), but Q leaves it
        out.
    cases:
      - {given: {uncounted: true, held_total: 3, held_threshold: 10}, finding: warning}
      - {name: none is kept, given: {uncounted: true, held_total: 0, held_threshold: 10}, finding: none}
      - {name: it has a row, given: {held_total: 3, held_threshold: 10}, finding: none}

  - code: HJ169-S05
    title: {zh: 存量的微小差异使 Q 值跨过分界, en: A small difference in a stock takes Q over an edge}
    clause: C.1.1
    reading: c1-allowance
    check: hj169.quantity
    each: hj169.holding
    when: hj169.shortfall > 0 and hj169.edge_crossed
    severity: warning
    at: hj169.held
    subject: hj169.counted_as
    stated: hj169.held_total
    expected: hj169.counted
    what_if: {hj169.q: hj169.q_with_shortfalls}
    message:
      zh: >-
        {subject}在{hj169.held_at}中的存量为 {stated}，Q 值表计 {expected}。差值可能来自修约或折算，但补足后 Q 值为
        {hj169.q_with_shortfalls}，跨过了分界。
      en: >-
        {subject}: {hj169.held_at} has {stated} and the Q table counts {expected}. That may be rounding or conversion,
        but with it put back Q is {hj169.q_with_shortfalls}, which is over an edge.
    cases:
      - given: {hj169.q: "0.998", held_in: materials, held_total: 5.04, counted: 5.0, held_last_place: 0.1, held_threshold: 10}
        finding: warning
      - given: {hj169.q: "0.900", held_in: materials, held_total: 5.04, counted: 5.0, held_last_place: 0.1, held_threshold: 10}
        finding: none

  - for:
      - code: HJ169-S06
        pair: held
        counted: counted
        due: not hj169.difference_explained
        name: {zh: 修约可解释的差值, en: The difference that rounding explains}
      - code: HJ169-S07
        pair: other
        counted: other_counted
        due: known(hj169.other_held)
        name: {zh: 另一种对应下修约可解释的差值, en: What rounding explains under another pairing}
    title: <name>
    clause: C.1.1
    reading: c1-allowance
    derive: hj169.<pair>_slack
    when: <due>
    formula: min(hj169.<pair>_last_place / 2, hj169.<counted> * hj169.allowance)
    cases:
      - {given: {other_held: 12.64, counted: 12.6, other_counted: 12.6, <pair>_last_place: 0.1}, expect: "0.0500"}
      - {name: 0.1 is not a rounded 0.05, given: {other_held: 0.05, counted: 0.1, other_counted: 0.1, <pair>_last_place: 0.1}, expect: "0.00500"}

  - code: HJ169-S08
    title: {zh: 另一种对应下两处一致, en: The two places agree under another pairing}
    clause: C.1.1
    derive: hj169.difference_explained
    when: known(hj169.other_held) and abs(hj169.other_held - hj169.other_counted) <= hj169.other_slack
    formula: "true"
    cases:
      - name: the Q table adds up two tables
        given: {held_total: 3, counted: 5, other_held: 5.02, other_counted: 5.0, other_last_place: 0.1}
        expect: true
      - {given: {held_total: 3, counted: 5, other_held: 5.2, other_counted: 5.0, other_last_place: 0.1}, expect: false}

  - code: HJ169-S09
    title: {zh: 折纯后的存量, en: The quantity held as the pure substance}
    clause: C.1.1
    derive: hj169.held_pure
    when: hj169.counted < hj169.held_total
    formula: hj169.held_total * first(hj169.held_percent, 100) / 100
    cases:
      - {given: {held_total: 10, held_percent: 31, counted: 3}, expect: "3.100"}

  - code: HJ169-S10
    title: {zh: Q 值表已按所注浓度折算, en: The Q table is converted by the concentration given}
    clause: C.1.1
    reading: c1-allowance
    derive: hj169.difference_explained
    when: known(hj169.held_percent) and hj169.counted >= hj169.held_pure * (1 - hj169.allowance)
    formula: "true"
    cases:
      - {given: {held_total: 10, held_percent: 31, counted: 3}, expect: true}
      - {given: {held_total: 10, held_percent: 31, counted: 2.9}, expect: false}

  - code: HJ169-S11
    title: {zh: Q 值表已折算而未注浓度, en: "The Q table is converted, and no concentration is given"}
    clause: C.1.1
    derive: hj169.difference_explained
    when: >-
      (hj169.counted_converted or hj169.counted_as_part) and not known(hj169.held_percent)
      and hj169.counted < hj169.held_total
    formula: "true"
    cases:
      - {given: {held_total: 10, counted: 2, counted_as_part: true}, expect: true}
      - {given: {held_total: 10, counted: 2}, expect: false}

  - code: HJ169-S20
    title: {zh: 该表只列出存量的一部分, en: The table has only a part of the stock}
    clause: C.1.1
    derive: hj169.difference_explained
    when: hj169.held_in_part and hj169.counted > hj169.held_total
    formula: "true"
    cases:
      - {given: {held_total: 2, counted: 10, held_in_part: true}, expect: true}
      - {given: {held_total: 10, counted: 2, held_in_part: true}, expect: false}

  - code: HJ169-S12
    title: {zh: 可能作了未写明的折算, en: A conversion may have gone unmentioned}
    clause: C.1.1
    assume: hj169.difference_explained
    when: >-
      (hj169.counted < hj169.held_total and hj169.held_seldom_pure)
      or (hj169.counted > hj169.held_total and hj169.counted_converted)
    value: false
    doubt: {zh: Q 值表中的数值可能已按浓度或含量折算, en: the Q table's figure may allow for a concentration}
    cases:
      - {given: {held_total: 8, counted: 2, held_seldom_pure: true}, expect: false}

  - code: HJ169-S13
    title: {zh: 该表可能只列出部分场所, en: One of several tables may cover only some places}
    clause: C.1.1
    assume: hj169.difference_explained
    when: hj169.counted > hj169.held_total and hj169.held_in_several
    value: false
    doubt: {zh: 该表可能只列出部分场所的存量, en: that table may give the stock of only some places}
    cases:
      - {given: {held_total: 1, counted: 4, held_in_several: true}, expect: false}

  - code: HJ169-S14
    title: {zh: 两处所指是否为同一存量, en: Whether both places mean the same stock}
    clause: C.1.1
    derive: hj169.same_stock
    when: hj169.counted > hj169.held_total
    condition: hj169.counted_is_store or hj169.held_in == 'form'
    cases:
      - {given: {held_in: form, held_total: 1, counted: 4, counted_is_store: false}, expect: true}
      - {given: {held_in: materials, held_total: 1, counted: 4, counted_is_store: false}, expect: false}

  - code: HJ169-S15
    title: {zh: 因修约或折算少计的比值, en: The ratio lost to rounding or conversion}
    clause: 式(C.1)
    derive: hj169.shortfall
    when: >-
      hj169.held_in == 'materials' and 0 < hj169.held_pure - hj169.counted <= hj169.held_pure * hj169.allowance
      and (hj169.difference_explained or hj169.held_total - hj169.counted <= hj169.held_slack)
    formula: (hj169.held_pure - hj169.counted) / hj169.held_threshold
    cases:
      - {given: {held_in: materials, held_total: 20, held_percent: 50, counted: 9.9, held_threshold: 10}, expect: "0.0100"}
      - name: more than rounding
        given: {held_in: materials, held_total: 10.40, counted: 9.90, held_last_place: 0.01, held_threshold: 10}
        expect: unknown

  - code: HJ169-S16
    title: {zh: 补足少计部分后的 Q 值, en: Q with what was lost put back}
    clause: 式(C.1)
    derive: hj169.q_with_shortfalls
    when: count(hj169.shortfall) > 0
    formula: hj169.q + sum(present(hj169.shortfall))
    cases:
      - {given: {hj169.q: "0.995", hj169.holding: [{shortfall: 0.004}, {shortfall: 0.003}, {held: 1}]}, expect: "1.0020"}

  - code: HJ169-S17
    title: {zh: 补足后 Q 值是否跨过分界, en: Whether putting it back takes Q over an edge}
    clause: C.1.1
    derive: hj169.edge_crossed
    when: known(hj169.q_with_shortfalls)
    condition: >-
      hj169.q < 1 <= hj169.q_with_shortfalls or hj169.q < 10 <= hj169.q_with_shortfalls
      or hj169.q < 100 <= hj169.q_with_shortfalls
    cases:
      - {given: {hj169.q: 9.99, hj169.q_with_shortfalls: 10}, expect: true}
      - {given: {hj169.q: 10, hj169.q_with_shortfalls: 10.4}, expect: false}

  - code: HJ169-S18
    title: {zh: 漏列物质应计入 Q 值的量, en: How much of a substance that is left out would count}
    clause: C.1.1, 表B.1
    derive: hj169.omitted
    when: hj169.uncounted
    formula: hj169.held_total * min(first(hj169.held_solution_share, 1) * first(hj169.held_share, 1), 1)
    cases:
      - {name: weak acid as 37% acid, given: {uncounted: true, held_total: 3.7, held_percent: 10, held_reference: 37}, expect: "1.000"}
      - {name: a stronger one in full, given: {uncounted: true, held_total: 4, held_percent: 25, held_reference: 20}, expect: "4.000"}
      - {name: chromium trioxide, given: {uncounted: true, held_total: 2, held_share: 0.52}, expect: "1.040"}

  - code: HJ169-S19
    title: {zh: 修约或折算至多可解释的比例, en: The most that rounding or conversion may explain}
    clause: C.1.1
    reading: c1-allowance
    derive: hj169.allowance
    when: count(hj169.holding) > 0
    formula: 0.05
    cases:
      - {given: {hj169.holding: [{held_total: 10, counted: 9}]}, expect: "0.0500"}
