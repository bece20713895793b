# What one table or sentence says is held of a material, against what the table of ratios counts of it. A description
# may cover only a part of the site, so it can show that too little is counted, and never too much.

items:
  stock.tally:
    label: {zh: 一种物料的存量合计, en: stocks of one material added up}
    within: [report, hj169.stock, hj941.stock, gb18218.stock]

facts:
  # Pairing supplies these.
  stock.standard:
    of: stock.tally
    internal: true
    label: {zh: 比值表所依据的标准, en: standard of the table of ratios}
    values: {hj169: HJ 169, hj941: HJ 941, gb18218: GB 18218}
  stock.source: {of: stock.tally, type: text, internal: true, label: {zh: 存量的出处, en: where the stocks are described}}
  stock.counted: {of: stock.tally, unit: t, internal: true, label: {zh: 比值表所计的量, en: quantity counted}}
  stock.last_place: {of: stock.tally, unit: t, internal: true, label: {zh: 所计量的修约间隔, en: last place of the quantity counted}}
  stock.per_tonne: {of: stock.tally, internal: true, label: {zh: 每吨对应的比值, en: ratio that one tonne adds}}
  stock.in_inventory:
    {of: stock.tally, unit: t, default: 0, internal: true, label: {zh: 原辅材料表中的折纯存量, en: "what the inventory has, as pure"}}
  stock.basis:
    of: stock.tally
    internal: true
    label: {zh: 所计量的口径, en: what the quantity counted is of}
    values:
      gross: {zh: 折算前的物料, en: the material before conversion}
      unsaid: {zh: 未注明, en: it is not said}
      reference: {zh: 折至条目浓度, en: the solution at the entry's strength}
      pure: {zh: 折纯, en: the pure substance}
  stock.<flag>:
    for:
      - {flag: seldom_pure, words: {zh: 该物料常按有效成分计, en: it is often entered as its active part}}
      - {flag: uncounted, words: {zh: 列入名录而比值表未列, en: the standard lists it and the table does not}}
      - {flag: for_air, words: {zh: 计入涉气 Q 值, en: it counts for air}}
      - {flag: for_water, words: {zh: 计入涉水 Q 值, en: it counts for water}}
    of: stock.tally
    type: flag
    default: false
    internal: true
    label: <words>
  stock.working: {of: stock.lot, type: text, internal: true, label: {zh: 推算所用的数值, en: figures of the working}}

  # The rules work these out.
  stock.as_counted: {of: stock.lot, intermediate: true, label: {zh: 折为比值表口径的系数, en: factor to what the table counts}}
  stock.gross: {of: stock.lot, unit: t, intermediate: true, label: {zh: 物料量, en: mass of the material}}
  stock.<name>:
    for:
      - {name: part, words: {zh: 按比值表口径的存量, en: its mass as the table counts}}
      - {name: sure, words: {zh: 至少持有的物料量, en: least mass of the material}}
      - {name: sure_part, words: {zh: 按比值表口径至少持有的量, en: its least mass as the table counts}}
      - {name: sure_pure, words: {zh: 至少持有的折纯量, en: its least mass as pure}}
      - {name: sure_reference, words: {zh: 至少持有的条目浓度溶液量, en: its least mass at the entry's strength}}
      - {name: correction, words: {zh: 改正该行后比值表应增加的量, en: what correcting the row adds to the quantity counted}}
    of: stock.lot
    unit: t
    intermediate: true
    label: <words>
  stock.is_misworked: {of: stock.lot, type: flag, intermediate: true, label: {zh: 所列存量与参数不符, en: the mass given does not follow}}
  stock.due: {of: stock.tally, unit: t, intermediate: true, label: {zh: 应计的量, en: quantity that should be counted}}
  stock.missing_ratio: {of: stock.tally, intermediate: true, label: {zh: 少计的比值, en: ratio that is missing}}
  stock.is_explained:
    {of: stock.tally, type: flag, default: false, intermediate: true, label: {zh: 差异另有解释, en: something explains the difference}}
  stock.is_short: {of: stock.tally, type: flag, intermediate: true, label: {zh: 比值表少计, en: the table counts too little}}
  stock.is_left_out: {of: stock.tally, type: flag, intermediate: true, label: {zh: 漏计且不可忽略, en: "it is left out, and matters"}}

readings:
  described-stock:
    zh: 所计量比描述的存量少 2% 以内（经折算的为 5%）或在修约范围内的，不提出。估算的存量、在线量和漏列的物质，比值相差不足 0.01 的也不提出。
    en: >-
      A quantity within rounding or 2% of what is described (5% once converted) is accepted. An estimate, a stock in use
      and a substance that is left out are raised only if they would add 0.01 to the sum of ratios.

rules:
  - code: STOCK-30
    title: {zh: 物料量, en: The mass of the material}
    clause: ""
    derive: stock.gross
    table:
      - {when: known(stock.mass) and stock.converted, then: stock.mass / stock.to_pure}
      - {when: known(stock.mass) and not stock.converted, then: stock.mass}
      - {then: stock.worked}
    cases:
      - {given: {mass: 3, converted: true, strength: 30}, expect: 10}
      - {given: {mass: 3, existing: 5, added: 3}, expect: 3}
      - {given: {existing: 5, added: 3}, expect: 8}

  - code: STOCK-31
    title: {zh: 至少持有的物料量, en: The least mass of the material}
    clause: ""
    reading: worked-stock
    derive: stock.sure
    table:
      - {when: known(stock.mass) and not (stock.may_be_hydrate and known(stock.metal_share)), then: stock.gross}
      - {when: known(stock.mass) and stock.may_be_hydrate and known(stock.metal_share), then: stock.gross * 0.55}
      - {when: not known(stock.mass) and stock.may_be_hydrate, then: "stock.gross * min(stock.leeway, 0.55)"}
      - {then: stock.gross * stock.leeway}
    cases:
      - {given: {mass: 3}, expect: 3}
      - {given: {volume: 50, density: 1}, expect: 24}
      - {given: {volume: 4, fill: 1, concentration: 250, may_be_hydrate: true}, expect: 0.55}

  - code: STOCK-32
    title: {zh: 折为比值表口径的系数, en: The factor to what the table counts}
    clause: ""
    derive: stock.as_counted
    bands:
      stock.basis in ['gross', 'unsaid']: 1
      stock.basis == 'reference': min(stock.to_reference, 1)
      stock.basis == 'pure': stock.to_pure
    cases:
      - {given: {stock.basis: pure, strength: 30}, expect: 0.3}
      - {given: {stock.basis: reference, strength: 10, reference: 20}, expect: 0.5}

  - for:
      - {code: STOCK-33, name: part, formula: stock.gross * stock.as_counted, expect: 4, words: {zh: 按比值表口径的存量, en: Its mass as the table counts}}
      - {code: STOCK-34, name: sure_part, formula: stock.sure * stock.as_counted, expect: 2.4, words: {zh: 按比值表口径至少持有的量, en: Its least mass as the table counts}}
      - {code: STOCK-35, name: sure_pure, formula: stock.sure * stock.to_pure, expect: 2.4, words: {zh: 至少持有的折纯量, en: Its least mass as pure}}
      - {code: STOCK-36, name: sure_reference, formula: stock.sure * stock.to_reference, expect: 12, words: {zh: 至少持有的条目浓度溶液量, en: Its least mass at the entry's strength}}
    title: <words>
    clause: ""
    derive: stock.<name>
    formula: <formula>
    cases:
      - {given: {stock.basis: pure, volume: 50, density: 1, strength: 10, reference: 20}, expect: <expect>}

  - code: STOCK-37
    title: {zh: 应计的量, en: The quantity that should be counted}
    clause: ""
    derive: stock.due
    formula: sum(present(stock.part))
    cases:
      - {given: {basis: unsaid, stock.lot: [{mass: 3}, {existing: 1, added: 2}, {volume: 9}]}, expect: 6}

  - code: STOCK-38
    title: {zh: 少计的比值, en: The ratio that is missing}
    clause: ""
    derive: stock.missing_ratio
    formula: (stock.due - first(stock.counted, 0)) * stock.per_tonne
    cases:
      - {given: {due: 6, counted: 2, per_tonne: 0.1}, expect: 0.4}

  - for:
      - code: STOCK-39
        name: {zh: 差异在修约范围内, en: The difference is rounding}
        due: >-
          sum(present(stock.sure_part)) - stock.counted <= max(stock.last_place / 2, 0.02 * stock.due)
          or (stock.basis in ['pure', 'reference'] and stock.counted >= 0.95 * sum(present(stock.sure_part)))
        cases:
          - {given: {basis: unsaid, counted: 9.85, last_place: 0.01, per_tonne: 1, stock.lot: [{mass: 10}]}, expect: true}
          - {given: {basis: unsaid, counted: 9.7, last_place: 0.1, per_tonne: 1, stock.lot: [{mass: 10}]}, expect: false}
      - code: STOCK-40
        name: {zh: 所计量经过未注明的折算, en: The quantity is converted without a word}
        due: >-
          stock.basis == 'unsaid' and min(stock.to_pure) < 1
          and (0.95 * sum(present(stock.sure_pure)) <= stock.counted <= 1.5 * sum(present(stock.sure_pure))
          or 0.95 * sum(present(stock.sure_reference)) <= stock.counted <= 1.5 * sum(present(stock.sure_reference)))
        cases:
          - {given: {basis: unsaid, counted: 3, last_place: 1, per_tonne: 1, stock.lot: [{mass: 10, strength: 30}]}, expect: true}
          - {name: one tank of two, given: {basis: unsaid, counted: 5, last_place: 1, per_tonne: 1, stock.lot: [{mass: 10, strength: 30}]}, expect: false}
      - code: STOCK-41
        name: {zh: 折算系数不明, en: The factor of the conversion is not known}
        due: stock.basis in ['pure', 'reference'] and stock.seldom_pure and min(stock.to_pure) == 1
        cases:
          - {given: {basis: pure, seldom_pure: true, counted: 3, stock.lot: [{mass: 10}]}, expect: true}
      - code: STOCK-42
        name: {zh: 原辅材料表已显示同一差异, en: The inventory shows the difference already}
        due: 0.95 * stock.in_inventory > stock.counted
        cases:
          - {given: {basis: unsaid, in_inventory: 10, counted: 3, stock.lot: [{mass: 10}]}, expect: true}
      - code: STOCK-43
        name: {zh: 估算的差异无关紧要, en: An estimated difference is too small to matter}
        due: >-
          stock.missing_ratio < 0.01
          and (sum(present(stock.sure_part)) < stock.due or any(stock.in_use) or count(stock.arising) > 0)
        cases:
          - {given: {basis: unsaid, counted: 1, last_place: 1, per_tonne: 0.0004, stock.lot: [{volume: 5, phase: oil}]}, expect: true}
    title: <name>
    clause: ""
    reading: described-stock
    derive: stock.is_explained
    when: known(stock.counted) and known(stock.due) and (<due>)
    formula: "true"

  - code: STOCK-44
    title: {zh: 可能作了未写明的折算, en: A conversion may have gone unmentioned}
    clause: ""
    assume: stock.is_explained
    when: stock.seldom_pure and stock.basis != 'gross'
    value: false
    doubt: {zh: 比值表中的数值可能已按浓度或含量折算, en: the figure counted may allow for a concentration}
    cases:
      - {given: {seldom_pure: true, basis: unsaid}, expect: false}

  - code: STOCK-45
    title: {zh: 比值表是否少计, en: Whether the table counts too little}
    clause: ""
    derive: stock.is_short
    condition: stock.due > stock.counted and not stock.is_explained and count(stock.is_misworked) == 0
    cases:
      - {given: {basis: unsaid, counted: 2.4, last_place: 0.1, per_tonne: 0.1, stock.lot: [{mass: 6}]}, expect: true}
      - {given: {basis: unsaid, counted: 8, last_place: 1, per_tonne: 0.1, stock.lot: [{mass: 6}]}, expect: false}

  - code: STOCK-46
    title: {zh: 漏计的物质是否不可忽略, en: Whether a substance that is left out matters}
    clause: ""
    reading: described-stock
    derive: stock.is_left_out
    condition: stock.uncounted and stock.missing_ratio >= 0.01
    cases:
      - {given: {uncounted: true, due: 0.1, per_tonne: 0.1}, expect: true}
      - {given: {uncounted: true, due: 0.09, per_tonne: 0.1}, expect: false}

  - code: STOCK-47
    title: {zh: 改正该行后比值表应增加的量, en: What correcting a row adds to the quantity counted}
    clause: ""
    derive: stock.correction
    when: known(stock.expected) and not stock.agrees
    formula: >-
      max(stock.due + (stock.worked - stock.gross) * stock.as_counted - stock.counted,
      min(stock.worked - stock.gross, 0) * stock.as_counted)
    cases:
      - {given: {stock.basis: unsaid, stock.counted: 7, stock.due: 7, existing: 5, added: 3, mass: 7}, expect: 1}

  # A table may give the mass in one tank, and the sum rightly count them all.
  - code: STOCK-48
    title: {zh: 所列存量是否与参数不符, en: Whether the mass given does not follow}
    clause: ""
    derive: stock.is_misworked
    when: known(stock.expected)
    condition: >-
      not stock.agrees
      and not (fits(stock.mass, stock.expected / stock.count, 0.02) and first(stock.correction, 0) <= 0.02 * stock.worked)
      and (stock.leeway == 1 or abs(stock.expected - stock.mass) * first(stock.per_tonne, 0) >= 0.01)
    cases:
      - {given: {stock.basis: unsaid, stock.counted: 40, stock.due: 40, count: 2, volume: 50, fill: 0.8, density: 1, mass: 40}, expect: true}
      - {given: {stock.basis: unsaid, stock.counted: 80, stock.due: 40, count: 2, volume: 50, fill: 0.8, density: 1, mass: 40}, expect: false}
