# How much of a material a tank, a bath, a pipe or a waste store holds, by the report's own description of it. Every
# standard sums the greatest quantity on site, so this is common to them. tallies.yaml sets it against their tables.

items:
  stock.lot:
    label: {zh: 报告描述的一处存量, en: stock that the report describes}
    within: [report, stock.tally]

facts:
  stock.kind:
    of: stock.lot
    label: {zh: 存量的种类, en: kind of stock}
    values:
      record: {zh: 直接给出的存量, en: a mass that is simply given}
      store: {zh: 仓储量（与在线量相加）, en: "what is in store, to be added to what is in use"}
      base: {zh: Q 值表折算所依据的物料量, en: the mixture from which a row was converted}
      sum: {zh: 现有量与新增量, en: the existing stock and the new}
      vessel: {zh: 储罐, en: tanks}
      bath: {zh: 槽液, en: baths}
      pipe: {zh: 管道, en: a pipe}
      waste: {zh: 危险废物, en: hazardous waste}
  stock.phase:
    of: stock.lot
    label: {zh: 名称所示的物态, en: what its name says of its state}
    values:
      oil: {zh: 油品, en: an oil}
      aqueous: {zh: 水溶液, en: a solution in water}
      liquefied: {zh: 液化气体, en: a liquefied gas}
      gas: {zh: 气体, en: a gas}
  stock.account: {of: stock.lot, type: text, label: {zh: 可相加的一组存量, en: set of stocks that may be added together}}
  stock.holder: {of: stock.lot, type: text, label: {zh: 所在的设备、管段或混合物, en: "vessel, section or mixture that holds it"}}
  stock.mass: {of: stock.lot, unit: t, label: {zh: 所列存量, en: mass given}}
  stock.existing: {of: stock.lot, unit: t, label: {zh: 现有存量, en: existing stock}}
  stock.added: {of: stock.lot, unit: t, label: {zh: 新增存量, en: new stock}}
  stock.count: {of: stock.lot, default: 1, label: {zh: 台数, en: number of vessels}}
  stock.volume: {of: stock.lot, unit: m3, label: {zh: 单台容积, en: volume of each}}
  stock.fill: {of: stock.lot, label: {zh: 充装系数, en: filling ratio}}
  stock.density: {of: stock.lot, unit: t/m3, label: {zh: 密度, en: density}}
  stock.concentration: {of: stock.lot, unit: kg/m3, label: {zh: 槽液浓度, en: concentration in the bath}}
  stock.strength: {of: stock.lot, unit: "%", label: {zh: 浓度或含量, en: share by mass}}
  stock.element: {of: stock.lot, unit: "%", label: {zh: 所注金属含量, en: share of the metal as given}}
  stock.length: {of: stock.lot, unit: m, label: {zh: 管长, en: length}}
  stock.bore: {of: stock.lot, unit: m, label: {zh: 内径, en: bore}}
  stock.diameter: {of: stock.lot, unit: m, label: {zh: 管径, en: outer or nominal diameter}}
  stock.wall: {of: stock.lot, unit: m, label: {zh: 壁厚, en: thickness of the wall}}
  stock.pressure: {of: stock.lot, unit: MPa, label: {zh: 压力, en: pressure}}
  stock.arising: {of: stock.lot, unit: t, label: {zh: 一年的产生量, en: what arises in a year}}
  stock.period: {of: stock.lot, unit: d, label: {zh: 贮存周期, en: time between collections}}
  stock.capacity: {of: stock.lot, unit: t, label: {zh: 贮存能力, en: capacity of the store}}
  stock.<flag>:
    for:
      - {flag: in_use, words: {zh: 属于在线量, en: it is in use and not in store}}
      - {flag: converted, words: {zh: 所列存量已经折算, en: the mass given is converted}}
      - {flag: may_be_converted, words: {zh: 报告提到对它作了折算, en: the report speaks of converting it}}
      - {flag: may_include_use, words: {zh: 所列存量可能含在线量, en: the mass given may include what is in process}}
      - {flag: set_aside, words: {zh: 报告说明不计入, en: the report says that it is not counted}}
      - {flag: may_be_hydrate, words: {zh: 可能含结晶水, en: it may be a hydrate}}
      - {flag: may_share_a_store, words: {zh: 本项目可能与现有工程共用存量, en: the project may share the existing stock}}
    of: stock.lot
    type: flag
    default: false
    label: <words>

  # The catalog supplies these.
  stock.liquid_density: {of: stock.lot, unit: t/m3, internal: true, label: {zh: 纯物质的液体密度, en: density of the pure liquid}}
  stock.boiling_point: {of: stock.lot, unit: K, internal: true, label: {zh: 沸点, en: boiling point}}
  stock.molar_mass: {of: stock.lot, unit: kg/mol, internal: true, label: {zh: 摩尔质量, en: molar mass}}
  stock.metal_share: {of: stock.lot, internal: true, label: {zh: 所计元素的质量分数, en: mass fraction of the counted element}}
  stock.reference: {of: stock.lot, unit: "%", internal: true, label: {zh: 名录条目所指浓度, en: concentration that the entry is for}}

  # The rules work these out.
  stock.content: {of: stock.lot, unit: m3, intermediate: true, label: {zh: 物料体积, en: volume held}}
  stock.worked: {of: stock.lot, unit: t, intermediate: true, label: {zh: 推算的存量, en: mass worked out}}
  stock.leeway: {of: stock.lot, intermediate: true, label: {zh: 实际存量至少为推算值的比例, en: least share of it that is surely held}}
  stock.to_pure: {of: stock.lot, intermediate: true, label: {zh: 折纯系数, en: factor to the pure substance}}
  stock.to_reference: {of: stock.lot, intermediate: true, label: {zh: 折至条目浓度的系数, en: factor to the concentration of the entry}}
  stock.expected: {of: stock.lot, unit: t, intermediate: true, label: {zh: 该行应列的存量, en: mass that the row should give}}
  stock.agrees: {of: stock.lot, type: flag, default: false, intermediate: true, label: {zh: 所列存量与推算相符, en: the mass given fits the working}}

readings:
  worked-stock:
    zh: >-
      标准只要求取最大存在量，未规定如何由设备参数推算。报告未给出的参数取常见值；此时只有相差悬殊才提请核实，即小于推算值的 60%（缺充装系数）、
      70%（由压力推算气体密度）或 85%（缺密度或内径）。
    en: >-
      The standards ask for the greatest quantity on site, and do not say how to work it out from the plant. A figure
      that the report lacks takes a usual value, and then only a wide gap is raised: under 60% of our mass without a
      filling ratio, 70% for a gas known by its pressure, and 85% without a density or a bore.

rules:
  - code: STOCK-01
    title: {zh: 未给出时的充装系数, en: Filling ratio where none is given}
    clause: ""
    reading: worked-stock
    assume: stock.fill
    when: known(stock.volume)
    value: 0.8
    doubt: {zh: 报告未给出充装系数，按 0.8 估算, en: "the report gives no filling ratio, so we took 0.8"}
    cases:
      - {given: {volume: 50}, expect: 0.8}

  - for:
      - code: STOCK-02
        due: stock.kind == 'pipe' and known(stock.pressure) and stock.boiling_point < 200
        value: (stock.pressure + 0.101325) * 1000 * stock.molar_mass / (8.314 * 293.15)
        how: {zh: 按 20 ℃ 的理想气体估算, en: that of an ideal gas at 20 °C}
        cases: [{given: {kind: pipe, bore: 1, length: 1, pressure: 4, boiling_point: 112, molar_mass: 0.016}, expect: "0.02692"}]
      - code: STOCK-03
        due: stock.phase == 'aqueous'
        value: 1
        how: {zh: 按水的密度估算, en: that of water}
        cases: [{given: {volume: 1, phase: aqueous}, expect: 1}]
      - code: STOCK-04
        due: known(stock.liquid_density) and (stock.phase == 'liquefied' or stock.boiling_point > 273)
        value: stock.liquid_density
        how: {zh: 按纯物质的液体密度估算, en: that of the pure liquid}
        cases:
          - {given: {volume: 1, liquid_density: 0.79, boiling_point: 338}, expect: 0.79}
          - {name: a gas, given: {volume: 1, liquid_density: 0.6, boiling_point: 240}, expect: unknown}
      - code: STOCK-05
        due: stock.phase == 'oil'
        value: 0.8
        how: {zh: 按 0.8 t/m³ 估算, en: 0.8 t/m³}
        cases: [{given: {volume: 1, phase: oil}, expect: 0.8}]
      - code: STOCK-06
        due: stock.phase == 'liquefied'
        value: 0.45
        how: {zh: 按 0.45 t/m³ 估算, en: 0.45 t/m³}
        cases: [{given: {volume: 1, phase: liquefied}, expect: 0.45}]
    title: {zh: 未给出时的密度：<how>, en: "Density where none is given: <how>"}
    clause: ""
    reading: worked-stock
    assume: stock.density
    when: known(stock.content) and not known(stock.concentration) and <due>
    value: <value>
    doubt: {zh: 报告未给出密度，<how>, en: "the report gives no density, so we took <how>"}

  - code: STOCK-07
    title: {zh: 未给出时的内径, en: Bore where none is given}
    clause: ""
    reading: worked-stock
    assume: stock.bore
    when: known(stock.diameter)
    value: stock.diameter - 2 * first(stock.wall, 0)
    cases:
      - {given: {diameter: 610 mm, wall: 10 mm}, expect: 0.59}

  - code: STOCK-08
    title: {zh: 容器或管道内的物料体积, en: The volume in vessels or a pipe}
    clause: ""
    derive: stock.content
    when: known(stock.volume) or known(stock.length)
    formula: first(stock.count * stock.volume * stock.fill, pi / 4 * stock.bore ** 2 * stock.length)
    cases:
      - {given: {count: 3, volume: 10, fill: 0.9}, expect: 27}
      - {given: {bore: 200 mm, length: 1 km}, expect: "31.42"}

  - for:
      - code: STOCK-09
        name: {zh: 容积与密度, en: volume and density}
        due: known(stock.content) and not known(stock.concentration)
        formula: stock.content * stock.density
        cases: [{given: {count: 2, volume: 50, fill: 0.9, density: 0.8}, expect: 72}]
      - code: STOCK-21
        name: {zh: 容积与槽液浓度, en: volume and concentration}
        due: known(stock.concentration)
        formula: stock.content * stock.concentration / 1000
        cases: [{given: {volume: 4, fill: 1, concentration: 200 g/L}, expect: 0.8}]
      - code: STOCK-22
        name: {zh: 现有量与新增量, en: the existing stock and the new}
        due: known(stock.added)
        formula: stock.existing + stock.added
        cases: [{given: {existing: 5, added: 3}, expect: 8}]
      - code: STOCK-23
        name: {zh: 产生量与贮存周期, en: what arises between collections}
        due: known(stock.arising)
        formula: min(present(stock.arising * stock.period / 365, stock.capacity, stock.arising))
        cases:
          - {given: {arising: 73, period: 30}, expect: 6}
          - {name: no more than the store takes, given: {arising: 73, period: 30, capacity: 4}, expect: 4}
    title: {zh: 由<name>推算存量, en: The mass that follows from <name>}
    clause: ""
    reading: worked-stock
    derive: stock.worked
    when: <due>
    formula: <formula>

  - code: STOCK-10
    title: {zh: 推算值的余地, en: How far the working may be out}
    clause: ""
    reading: worked-stock
    derive: stock.leeway
    when: known(stock.worked)
    table:
      - {when: assumed(stock.fill), then: 0.6}
      - {when: not assumed(stock.fill) and assumed(stock.density) and known(stock.length), then: 0.7}
      - when: >-
          not assumed(stock.fill) and ((assumed(stock.density) and not known(stock.length))
          or (not assumed(stock.density) and assumed(stock.bore)))
        then: 0.85
      - {then: 1}
    cases:
      - {given: {volume: 50, density: 0.8}, expect: 0.6}
      - {given: {volume: 50, fill: 0.9, phase: oil}, expect: 0.85}
      - {given: {kind: pipe, bore: 0.5, length: 100, pressure: 4, boiling_point: 112, molar_mass: 0.016}, expect: 0.7}
      - {given: {volume: 50, fill: 0.9, density: 0.8}, expect: 1}

  - code: STOCK-11
    title: {zh: 折纯系数, en: The factor to the pure substance}
    clause: ""
    derive: stock.to_pure
    formula: first(stock.strength, 100) / 100 * first(stock.element / 100, stock.metal_share, 1)
    cases:
      - {given: {strength: 50, metal_share: 0.52}, expect: 0.26}
      - {name: the report's own share first, given: {element: 25, metal_share: 0.4}, expect: 0.25}

  - code: STOCK-12
    title: {zh: 折至条目浓度的系数, en: The factor to the concentration of the entry}
    clause: ""
    derive: stock.to_reference
    formula: first(stock.to_pure * 100 / stock.reference, stock.to_pure)
    cases:
      - {given: {strength: 10, reference: 20}, expect: 0.5}

  - code: STOCK-13
    title: {zh: 该行应列的存量, en: The mass that the row should give}
    clause: ""
    derive: stock.expected
    when: known(stock.mass) and known(stock.worked)
    table:
      - {when: not stock.converted, then: stock.worked}
      - {when: stock.converted and (stock.to_pure < 1 or not (known(stock.seldom_pure) and stock.seldom_pure)), then: stock.worked * stock.to_pure}
      - {then: stock.mass, says: {zh: 折算系数不明, en: the factor is not known}}
    cases:
      - {given: {mass: 1, volume: 4, fill: 1, concentration: 200, converted: true, element: 50}, expect: 0.4}
      - {given: {mass: 1, volume: 4, fill: 1, concentration: 200}, expect: 0.8}

  - code: STOCK-14
    title: {zh: 全厂存量为现有量与新增量之和, en: The whole plant holds the existing stock and the new}
    clause: ""
    derive: stock.agrees
    when: >-
      known(stock.expected) and known(stock.added) and (fits(stock.mass, stock.worked)
      or abs(stock.mass - stock.worked) <= 0.005 * stock.worked
      or (stock.may_share_a_store and (stock.mass == max(stock.existing, stock.added) or stock.mass == stock.added)))
    formula: "true"
    cases:
      - {given: {existing: 5, added: 3, mass: 8}, expect: true}
      - {given: {existing: 5, added: 3, mass: 5, may_share_a_store: true}, expect: true}
      - {given: {existing: 5, added: 3, mass: 5}, expect: false}

  # Where the working is an estimate, or the mass may include what is in process, it may be half as great again.
  - for:
      - {code: STOCK-15, due: stock.expected, name: {zh: 推算值, en: the working}, mass: 30}
      - {code: STOCK-16, due: stock.worked * stock.to_pure, name: {zh: 折纯后的推算值, en: "the working, as pure"}, mass: 3}
      - {code: STOCK-17, due: stock.worked * stock.to_reference, name: {zh: 折至条目浓度的推算值, en: "the working, at the entry's strength"}, mass: 15}
      - {code: STOCK-18, due: stock.worked, name: {zh: 未折算的推算值, en: "the working, unconverted"}, mass: 30}
    title: {zh: 所列存量合于<name>, en: The mass given fits <name>}
    clause: ""
    reading: worked-stock
    derive: stock.agrees
    when: >-
      known(stock.expected) and not known(stock.added) and (fits(stock.mass, <due>, 0.02)
      or ((stock.leeway < 1 or stock.may_include_use) and <due> * stock.leeway <= stock.mass < 1.5 * <due> / stock.leeway))
    formula: "true"
    cases:
      - {given: {volume: 30, fill: 1, density: 1, strength: 10, reference: 20, mass: <mass>}, expect: true}
      - {given: {volume: 30, fill: 1, density: 1, strength: 10, reference: 20, mass: 9}, expect: false}

  - code: STOCK-19
    title: {zh: 所列存量扣除了结晶水, en: The mass given leaves out the water of crystallisation}
    clause: ""
    derive: stock.agrees
    when: known(stock.expected) and stock.may_be_hydrate and 0.55 * stock.expected <= stock.mass <= stock.expected
    formula: "true"
    cases:
      - {given: {volume: 4, fill: 1, concentration: 250, mass: 0.59, may_be_hydrate: true}, expect: true}

  - code: STOCK-20
    title: {zh: 差异不是常见的笔误, en: No usual slip explains the difference}
    clause: ""
    assume: stock.agrees
    when: >-
      known(stock.expected) and (stock.may_share_a_store or stock.mass == stock.existing or not known(stock.added))
      and not (stock.leeway == 1 and (fits(stock.mass, stock.expected / stock.count, 0.02)
      or fits(stock.mass, stock.expected / 10, 0.02) or fits(stock.mass, stock.expected * 10, 0.02)))
    value: false
    doubt: {zh: 报告可能另有未写明的取值依据, en: the report may have grounds that it does not show}
    cases:
      - {given: {volume: 30, fill: 1, density: 1, mass: 20}, expect: false}
