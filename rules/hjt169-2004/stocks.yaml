# The table of major hazards against the inventory. A unit's quantity may exceed what is in store, but all the units
# together cannot have less.

items:
  hjt169.holding: {label: {zh: 辨识表以外记载的存量, en: stock recorded outside the table of major hazards}}

facts:
  hjt169.held: {of: hjt169.holding, unit: t, label: {zh: 存量, en: quantity held}}
  hjt169.held_strength: {of: hjt169.holding, unit: "%", label: {zh: 所注浓度或含量, en: concentration given with it}}

  # Pairing supplies these, as printed, on the first row of a substance of which the inventory has more.
  hjt169.here: {internal: true, of: hjt169.stock, unit: t, label: {zh: 各单元中该物质的存量, en: quantity of it in all the units}}
  hjt169.here_at: {internal: true, of: hjt169.stock, type: text, label: {zh: 本行所在的表, en: table of this row}}
  hjt169.elsewhere: {internal: true, of: hjt169.stock, unit: t, label: {zh: 另一处记载的存量, en: quantity recorded elsewhere}}
  hjt169.elsewhere_at: {internal: true, of: hjt169.stock, type: text, label: {zh: 记载该存量的表, en: table that records it}}
  hjt169.last_place: {internal: true, of: hjt169.stock, unit: t, label: {zh: 两数中较粗的修约间隔, en: last place of the coarser figure}}
  hjt169.elsewhere_percent: {internal: true, of: hjt169.stock, unit: "%", label: {zh: 所注浓度或含量, en: concentration given for it}}
  hjt169.elsewhere_seldom_pure:
    {internal: true, of: hjt169.stock, type: flag, default: false, label: {zh: 该物料常按有效成分计, en: it is often entered as its active part}}

  hjt169.slack: {intermediate: true, of: hjt169.stock, unit: t, label: {zh: 修约可解释的差值, en: difference that rounding explains}}
  hjt169.difference_explained:
    {intermediate: true, of: hjt169.stock, type: flag, default: false, label: {zh: 差异可由折算解释, en: a conversion explains the difference}}
  hjt169.total_with_shortfall:
    {intermediate: true, of: hjt169.stock, label: {zh: 补足少计部分后的比值之和, en: sum with what was lost put back}}

readings:
  allowance:
    zh: 标准未规定两处存量允许相差多少。修约至多解释末位的一半，且不超过 5%。这类差值使单元达到临界量时，仍提请核实。
    en: >-
      The standard does not say how closely two records of a stock must agree. Rounding explains half the last place,
      and never more than 5%. Such a difference is still raised if it takes the unit to its threshold.

rules:
  - code: HJT169-I01
    title: {zh: 辨识表的存量小于别处记载的存量, en: The units count less than is held}
    clause: 4.2.3.1
    check: hjt169.quantity
    when: hjt169.elsewhere - hjt169.here > hjt169.slack and not hjt169.difference_explained
    stated: hjt169.here
    expected: hjt169.elsewhere
    what_if: &as-held {hjt169.quantity: hjt169.quantity + hjt169.elsewhere - hjt169.here}
    message:
      zh: "{subject}在{hjt169.here_at}中的存量为 {stated}，在{hjt169.elsewhere_at}中却为 {expected}。"
      en: "{subject}: {hjt169.here_at} has {stated}, but {hjt169.elsewhere_at} has {expected}."
    cases:
      - {given: {here: 9.90, elsewhere: 10.40, last_place: 0.01}, finding: error}
      - {name: rounded, given: {here: 2.5, elsewhere: 2.54, last_place: 0.1}, finding: none}
      - {name: converted, given: {here: 3, elsewhere: 10, elsewhere_percent: 30, last_place: 1}, finding: none}

  - code: HJT169-I02
    title: {zh: 存量的修约使单元低于临界量, en: Rounding a stock keeps a unit under its threshold}
    clause: 4.2.3.1
    reading: allowance
    check: hjt169.quantity
    when: hjt169.total < 1 <= hjt169.total_with_shortfall
    severity: warning
    stated: hjt169.here
    expected: hjt169.elsewhere
    what_if: *as-held
    message:
      zh: >-
        {subject}在{hjt169.here_at}中的存量为 {stated}，在{hjt169.elsewhere_at}中为 {expected}。差值可能来自修约，但补足后该单元的比值之和为
        {hjt169.total_with_shortfall}。
      en: >-
        {subject}: {hjt169.here_at} has {stated} and {hjt169.elsewhere_at} has {expected}. That may be rounding, but with
        it put back the unit's sum is {hjt169.total_with_shortfall}.
    cases:
      - {given: {quantity: 9.98, threshold: 10, here: 9.98, elsewhere: 10, last_place: 1}, finding: warning}
      - {given: {quantity: 4.98, threshold: 10, here: 4.98, elsewhere: 5, last_place: 1}, finding: none}

  - code: HJT169-I03
    title: {zh: 修约可解释的差值, en: The difference that rounding explains}
    clause: 4.2.3.1
    reading: allowance
    derive: hjt169.slack
    formula: min(hjt169.last_place / 2, hjt169.here * 0.05)
    cases:
      - {given: {here: 12.6, elsewhere: 12.64, last_place: 0.1}, expect: "0.0500"}
      - {name: one digit, given: {here: 1, elsewhere: 1.4, last_place: 1}, expect: "0.0500"}

  - code: HJT169-I04
    title: {zh: 补足少计部分后的比值之和, en: The unit's sum with what rounding lost put back}
    clause: 4.2.3.1
    derive: hjt169.total_with_shortfall
    when: known(hjt169.here) and hjt169.elsewhere - hjt169.here <= hjt169.slack
    formula: hjt169.total + (hjt169.elsewhere - hjt169.here) / hjt169.threshold
    cases:
      - {given: {quantity: 5.0, threshold: 10, here: 5.0, elsewhere: 5.04, last_place: 0.1}, expect: "0.5040"}

  - code: HJT169-I05
    title: {zh: 可能作了未写明的折算, en: A conversion may have gone unmentioned}
    clause: 4.2.3.1
    assume: hjt169.difference_explained
    when: hjt169.elsewhere_seldom_pure or known(hjt169.elsewhere_percent)
    value: false
    doubt: {zh: 其中一处可能已按浓度或含量折算, en: one of the two may allow for a concentration}
    cases:
      - {given: {here: 2, elsewhere: 8, elsewhere_seldom_pure: true}, expect: false}

  - code: HJT169-I06
    title: {zh: 辨识表已按所注浓度折算, en: The table is converted by the concentration given}
    clause: 4.2.3.1
    derive: hjt169.difference_explained
    when: known(hjt169.elsewhere_percent) and hjt169.here + hjt169.slack >= hjt169.elsewhere * hjt169.elsewhere_percent / 100
    formula: "true"
    cases:
      - {given: {here: 3.1, elsewhere: 10.1, elsewhere_percent: 31, last_place: 0.1}, expect: true}
      - {given: {here: 2.5, elsewhere: 10.1, elsewhere_percent: 31, last_place: 0.1}, expect: false}
