# Which medium a substance counts for, and substances that a table leaves out or should not have.

facts:
  # The catalog supplies these where the entry is certain, and pairing the rest.
  hj941.listed_as: {internal: true, of: hj941.stock, type: text, label: {zh: 附录 A 条目的名称, en: name of its entry in appendix A}}
  hj941.listed_for_<medium>:
    for: &media [{medium: air, name: {zh: 涉气, en: air}}, {medium: water, name: {zh: 涉水, en: water}}]
    internal: true
    of: hj941.stock
    type: flag
    label: &listed {zh: 附录 A 将其列为<name>风险物质, en: appendix A lists it for <name>}
  hj941.held_listed_for_<medium>: {for: *media, internal: true, of: hj941.holding, type: flag, label: *listed}
  hj941.held_threshold:
    {internal: true, of: hj941.holding, unit: t, label: {zh: 该物质的临界量, en: threshold of the substance}}
  hj941.held_reference:
    {internal: true, of: hj941.holding, unit: "%", label: {zh: 条目所指浓度, en: concentration that the entry is for}}
  hj941.held_share: {internal: true, of: hj941.holding, label: {zh: 所含金属的质量分数, en: mass fraction of the metal}}
  hj941.held_percent: {internal: true, of: hj941.holding, unit: "%", label: {zh: 物料浓度, en: strength of the stock}}
  hj941.uncounted:
    internal: true
    of: hj941.holding
    type: flag
    default: false
    label: {zh: 列入附录 A 而各 Q 值表均未列, en: appendix A lists it and no Q table does}

  # The rules work these out.
  hj941.due_for_<medium>:
    {for: *media, intermediate: true, of: hj941.stock, type: flag, label: {zh: 按附录 A 应计入<name> Q 值, en: due for <name> by appendix A}}
  hj941.<medium>.is_counted:
    {for: *media, intermediate: true, type: flag, label: {zh: 报告列明了<name>风险物质, en: the report says what it counts for <name>}}
  hj941.missing_from:
    of: hj941.stock
    internal: true
    label: {zh: 漏列该物质的表, en: table that leaves it out}
    values: &tables {air: {zh: 涉气, en: air}, water: {zh: 涉水, en: water}}
  hj941.misplaced_in:
    {internal: true, of: hj941.stock, values: *tables, label: {zh: 多列该物质的表, en: table where it does not belong}}
  hj941.held_solution_share: {intermediate: true, of: hj941.holding, label: {zh: 溶液的折算系数, en: conversion factor of the solution}}
  hj941.omitted_ratio: {intermediate: true, of: hj941.holding, label: {zh: 漏列物质的比值, en: ratio of the substance left out}}
  hj941.omitted_<medium>:
    {for: *media, internal: true, of: hj941.holding, label: {zh: <name> Q 值漏计的比值, en: ratio left out for <name>}}

readings:
  volatile-oils:
    zh: 第八部分的物质只有气态或可挥发的才涉气，名称无法说明这一点，故不要求把油类物质列入涉气表。
    en: Of part 8, only what is volatile counts for air. A name does not tell that, so oils are not demanded in the table for air.

rules:
  - for:
      - {code: HJ941-S02, medium: air, other: water, name: {zh: 涉气, en: air}, clause: "6.1"}
      - {code: HJ941-S03, medium: water, other: air, name: {zh: 涉水, en: water}, clause: "7.1"}
    title: {zh: <name>风险物质表漏列物质, en: The table for <name> leaves a substance out}
    clause: <clause>
    recalled: true
    check: hj941.inventory
    each: hj941.stock
    when: hj941.missing_from == '<medium>' and hj941.ratio > 0
    severity: warning
    stated: hj941.quantity
    what_if: {hj941.<medium>.q: hj941.<medium>.q + hj941.ratio}
    message:
      zh: "{subject}（{hj941.quantity}）也是{hj941.missing_from}风险物质，却只列在{hj941.here_at}中。"
      en: "{subject} ({hj941.quantity}) counts for {hj941.missing_from} too, but is only in {hj941.here_at}."
    cases:
      - name: methanol
        given:
          {hj941.<medium>.q: 0, table: <other>, only_here: true, listed_for_<medium>: true, listed_as: 甲醇, here_at: 表2,
           quantity: 5, threshold: 10}
        finding: warning
      - name: not listed for it
        given: {hj941.<medium>.q: 0, table: <other>, only_here: true, listed_for_<medium>: false, quantity: 5, threshold: 10}
        finding: none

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
      - {name: chlorine, given: {table: water, listed_for_water: false, quantity: 5, threshold: 1}, finding: warning}
      - {given: {table: air, listed_for_air: true, listed_for_water: false, quantity: 5, threshold: 1}, finding: none}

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
      - given: {uncounted: true, held: 3, held_threshold: 10, held_listed_for_air: true, held_listed_for_water: false}
        finding: warning
      - {given: {held: 3}, finding: none}

  - for:
      - {code: HJ941-A15, medium: air, name: {zh: 涉气, en: air}, clause: "6.1"}
      - {code: HJ941-W15, medium: water, name: {zh: 涉水, en: water}, clause: "7.1"}
    title:
      zh: 合列表未注明时按附录 A 判定是否<name>，未列入的计入
      en: "Where a joint table is silent, appendix A says what counts for <name>; so does anything unlisted"
    clause: <clause>
    assume: hj941.for_<medium>
    when: hj941.table == 'joint'
    value: hj941.due_for_<medium>
    doubt:
      zh: 该物质属于附录 A 的哪一部分系凭回忆整理，未与标准原文核对
      en: the part of appendix A that it is in is recalled, not confirmed
    cases:
      - {given: {table: joint, listed_for_<medium>: false}, expect: false}
      - {name: unlisted, given: {table: joint}, expect: true}
      - {name: the table's own mark comes first, given: {table: joint, listed_for_<medium>: false, for_<medium>: true}, expect: true}

  - for:
      - {code: HJ941-A16, medium: air, name: {zh: 涉气, en: air}, clause: "6.1"}
      - {code: HJ941-W16, medium: water, name: {zh: 涉水, en: water}, clause: "7.1"}
    title: {zh: 按附录 A 是否计入<name> Q 值, en: Whether appendix A makes a row count for <name>}
    clause: <clause>
    derive: hj941.due_for_<medium>
    when: hj941.table == 'joint' and not known(reported(hj941.for_<medium>))
    condition: hj941.listed_for_<medium> or not known(hj941.listed_for_<medium>)
    cases:
      - {given: {table: joint, listed_for_<medium>: false}, expect: false}
      - {name: unlisted, given: {table: joint}, expect: true}

  - for:
      - {code: HJ941-A17, medium: air, name: {zh: 涉气, en: air}, clause: "6.1"}
      - {code: HJ941-W17, medium: water, name: {zh: 涉水, en: water}, clause: "7.1"}
    title: {zh: <name>表中不<name>的物质, en: A row of the table for <name> that is not listed for it}
    clause: <clause>
    derive: hj941.misplaced_in
    when: hj941.table == '<medium>' and not hj941.listed_for_<medium>
    formula: "'<medium>'"
    cases:
      - {given: {table: <medium>, listed_for_<medium>: false}, expect: <medium>}
      - {name: unlisted, given: {table: <medium>}, expect: unknown}

  - for:
      - {code: HJ941-A18, medium: air, other: water, name: {zh: 涉气, en: air}, clause: "6.1"}
      - {code: HJ941-W18, medium: water, other: air, name: {zh: 涉水, en: water}, clause: "7.1"}
    title: {zh: 报告是否列明了<name>风险物质, en: Whether the report says what it counts for <name>}
    clause: <clause>
    derive: hj941.<medium>.is_counted
    when: count(hj941.only_here) > 0
    condition: count(hj941.<medium>_table) > 0 or reported(hj941.<medium>.q) == 0
    cases:
      - {given: {hj941.<medium>.q: 0, hj941.<other>_table: [{hj941.stock: [{only_here: true}]}]}, expect: true}
      - {given: {hj941.<medium>.q: 2, hj941.<other>_table: [{hj941.stock: [{only_here: true}]}]}, expect: false}

  - code: HJ941-A19
    title: {zh: 只列在涉水表中的涉气物质, en: A substance for air that only the table for water has}
    clause: "6.1"
    reading: volatile-oils
    derive: hj941.missing_from
    when: >-
      hj941.only_here and hj941.table == 'water' and hj941.air.is_counted and hj941.listed_for_air
      and hj941.listed_as != '油类物质'
    formula: "'air'"
    cases:
      - {given: {only_here: true, table: water, hj941.air.q: 0, listed_for_air: true, listed_as: 甲醇}, expect: air}
      - name: diesel
        given: {only_here: true, table: water, hj941.air.q: 0, listed_for_air: true, listed_as: 油类物质}
        expect: unknown

  - code: HJ941-W19
    title: {zh: 只列在涉气表中的涉水物质, en: A substance for water that only the table for air has}
    clause: "7.1"
    derive: hj941.missing_from
    when: hj941.only_here and hj941.table == 'air' and hj941.water.is_counted and hj941.listed_for_water
    formula: "'water'"
    cases:
      - {given: {only_here: true, table: air, hj941.water.q: 0, listed_for_water: true}, expect: water}
      - {name: water is not graded, given: {only_here: true, table: air, listed_for_water: true}, expect: unknown}

  - code: HJ941-S20
    title: {zh: 漏列物质的比值, en: The ratio of a substance that is left out}
    clause: 6.1、7.1
    derive: hj941.omitted_ratio
    when: hj941.uncounted
    formula: hj941.held * first(hj941.held_share, 1) * min(first(hj941.held_solution_share, 1), 1) / hj941.held_threshold
    cases:
      - {name: chromium trioxide, given: {uncounted: true, held: 2, held_share: 0.52, held_threshold: 0.25}, expect: "4.160"}
      - name: weak acid as 37% acid
        given: {uncounted: true, held: 27.75, held_percent: 10, held_reference: 37, held_threshold: 7.5}
        expect: "1.000"

  - for:
      - {code: HJ941-A20, medium: air, name: {zh: 涉气, en: air}, clause: "6.1"}
      - {code: HJ941-W20, medium: water, name: {zh: 涉水, en: water}, clause: "7.1"}
    title: {zh: <name> Q 值漏计的比值, en: The ratio left out for <name>}
    clause: <clause>
    derive: hj941.omitted_<medium>
    when: known(hj941.omitted_ratio)
    table:
      - {when: hj941.held_listed_for_<medium>, then: hj941.omitted_ratio}
      - {then: 0}
    cases:
      - {given: {omitted_ratio: 0.3, held_listed_for_<medium>: true}, expect: "0.300"}
      - {given: {omitted_ratio: 0.3, held_listed_for_<medium>: false}, expect: "0.000"}
