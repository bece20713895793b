# The table of major hazards against the inventory. A unit's quantity may exceed what is in store, but all the units
# together cannot have less.

items:
  gb18218.holding: {label: {zh: 辨识表以外记载的存量, en: stock recorded outside the table of major hazards}}

facts:
  gb18218.held: {of: gb18218.holding, unit: t, label: {zh: 存量, en: quantity held}}
  gb18218.held_strength: {of: gb18218.holding, unit: "%", label: {zh: 所注浓度或含量, en: concentration given with it}}

  # Pairing supplies these, as printed, on the first row of a substance of which the inventory has more.
  gb18218.here: {internal: true, of: gb18218.stock, unit: t, label: {zh: 各单元中该物质的存量, en: quantity of it in all the units}}
  gb18218.here_at: {internal: true, of: gb18218.stock, type: text, label: {zh: 本行所在的表, en: table of this row}}
  gb18218.elsewhere: {internal: true, of: gb18218.stock, unit: t, label: {zh: 另一处记载的存量, en: quantity recorded elsewhere}}
  gb18218.elsewhere_at: {internal: true, of: gb18218.stock, type: text, label: {zh: 记载该存量的表, en: table that records it}}
  gb18218.last_place: {internal: true, of: gb18218.stock, unit: t, label: {zh: 两数中较粗的修约间隔, en: last place of the coarser figure}}
  gb18218.elsewhere_percent: {internal: true, of: gb18218.stock, unit: "%", label: {zh: 所注浓度或含量, en: concentration given for it}}
  gb18218.elsewhere_seldom_pure:
    {internal: true, of: gb18218.stock, type: flag, default: false, label: {zh: 该物料常按有效成分计, en: it is often entered as its active part}}

  gb18218.slack: {intermediate: true, of: gb18218.stock, unit: t, label: {zh: 修约可解释的差值, en: difference that rounding explains}}
  gb18218.difference_explained:
    {intermediate: true, of: gb18218.stock, type: flag, default: false, label: {zh: 差异可由折算解释, en: a conversion explains the difference}}
  gb18218.s_with_shortfall:
    {intermediate: true, of: gb18218.stock, label: {zh: 补足少计部分后的 S 值, en: S with what was lost put back}}

  gb18218.held_threshold: {internal: true, of: gb18218.holding, unit: t, label: {zh: 表 1 临界量, en: threshold in table 1}}
  gb18218.uncounted:
    {internal: true, of: gb18218.holding, type: flag, default: false, label: {zh: 列入表 1 而各单元均未列, en: table 1 lists it and no unit does}}
  gb18218.held_is_major:
    {intermediate: true, of: gb18218.holding, type: flag, label: {zh: 仅该物质即达到临界量, en: it reaches its threshold alone}}

readings:
  allowance:
    zh: 标准未规定两处存量允许相差多少。修约至多解释末位的一半，且不超过 5%。这类差值使单元达到临界量时，仍提请核实。
    en: >-
      The standard does not say how closely two records of a stock must agree. Rounding explains half the last place,
      and never more than 5%. Such a difference is still raised if it takes the unit to its threshold.

rules:
  - code: GB18218-I01
    title: {zh: 辨识表的存量小于别处记载的存量, en: The units count less than is held}
    clause: 4.2.2
    check: gb18218.quantity
    when: gb18218.elsewhere - gb18218.here > gb18218.slack and not gb18218.difference_explained
    stated: gb18218.here
    expected: gb18218.elsewhere
    what_if: &as-held {gb18218.quantity: gb18218.quantity + gb18218.elsewhere - gb18218.here}
    message:
      zh: "{subject}在{gb18218.here_at}中的存量为 {stated}，在{gb18218.elsewhere_at}中却为 {expected}。"
      en: "{subject}: {gb18218.here_at} has {stated}, but {gb18218.elsewhere_at} has {expected}."
    cases:
      - {given: {here: 9.90, elsewhere: 10.40, last_place: 0.01}, finding: error}
      - {name: rounded, given: {here: 2.5, elsewhere: 2.54, last_place: 0.1}, finding: none}
      - {name: converted, given: {here: 3, elsewhere: 10, elsewhere_percent: 30, last_place: 1}, finding: warning}

  - code: GB18218-I02
    title: {zh: 存量的修约使单元低于临界量, en: Rounding a stock keeps a unit under its threshold}
    clause: 4.2.2
    reading: allowance
    check: gb18218.quantity
    when: gb18218.s < 1 <= gb18218.s_with_shortfall
    severity: warning
    stated: gb18218.here
    expected: gb18218.elsewhere
    what_if: *as-held
    message:
      zh: >-
        {subject}在{gb18218.here_at}中的存量为 {stated}，在{gb18218.elsewhere_at}中为 {expected}。差值可能来自修约，但补足后该单元的 S 值为
        {gb18218.s_with_shortfall}。
      en: >-
        {subject}: {gb18218.here_at} has {stated} and {gb18218.elsewhere_at} has {expected}. That may be rounding, but with
        it put back the unit's S is {gb18218.s_with_shortfall}.
    cases:
      - {given: {quantity: 9.98, threshold: 10, here: 9.98, elsewhere: 10, last_place: 1}, finding: warning}
      - {given: {quantity: 4.98, threshold: 10, here: 4.98, elsewhere: 5, last_place: 1}, finding: none}

  - code: GB18218-I03
    title: {zh: 修约可解释的差值, en: The difference that rounding explains}
    clause: 4.2.2
    reading: allowance
    derive: gb18218.slack
    formula: min(gb18218.last_place / 2, gb18218.here * 0.05)
    cases:
      - {given: {here: 12.6, elsewhere: 12.64, last_place: 0.1}, expect: "0.0500"}
      - {name: one digit, given: {here: 1, elsewhere: 1.4, last_place: 1}, expect: "0.0500"}

  - code: GB18218-I04
    title: {zh: 补足少计部分后的 S 值, en: The unit's S with what rounding lost put back}
    clause: 4.2.2
    derive: gb18218.s_with_shortfall
    when: known(gb18218.here) and gb18218.elsewhere - gb18218.here <= gb18218.slack
    formula: gb18218.s + (gb18218.elsewhere - gb18218.here) / gb18218.threshold
    cases:
      - {given: {quantity: 5.0, threshold: 10, here: 5.0, elsewhere: 5.04, last_place: 0.1}, expect: "0.5040"}

  - code: GB18218-I05
    title: {zh: 可能作了未写明的折算, en: A conversion may have gone unmentioned}
    clause: 4.2.3
    assume: gb18218.difference_explained
    when: gb18218.elsewhere_seldom_pure or known(gb18218.elsewhere_percent)
    value: false
    doubt: {zh: 其中一处可能已按浓度或含量折算, en: one of the two may allow for a concentration}
    cases:
      - {given: {here: 2, elsewhere: 8, elsewhere_seldom_pure: true}, expect: false}

  - code: GB18218-I06
    title: {zh: 表 1 所列化学品未参与辨识, en: A listed chemical is in no unit}
    clause: 4.2.1、表1
    check: gb18218.inventory
    each: gb18218.holding
    when: gb18218.uncounted and gb18218.held > 0
    severity: warning
    at: gb18218.held
    stated: gb18218.held
    what_if: {gb18218.major_hazard: "any(gb18218.major_hazard, gb18218.held_is_major)"}
    message:
      zh: "{subject}存有 {stated}，属于表 1 的化学品（临界量 {gb18218.held_threshold}），但未计入任何单元。"
      en: "{subject}: {stated} is held and table 1 lists it (threshold {gb18218.held_threshold}), but no unit counts it."
    cases:
      - {given: {uncounted: true, held: 12, held_threshold: 10}, finding: warning}
      - {given: {held: 12}, finding: none}

  - code: GB18218-I07
    title: {zh: 漏列的化学品是否单独达到临界量, en: Whether a chemical that is left out reaches its threshold alone}
    clause: 4.2.1
    derive: gb18218.held_is_major
    when: gb18218.uncounted
    condition: gb18218.held >= gb18218.held_threshold
    cases:
      - {given: {uncounted: true, held: 10, held_threshold: 10}, expect: true}
      - {given: {uncounted: true, held: 9.9, held_threshold: 10}, expect: false}
