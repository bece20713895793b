# Accident water. HJ 169 asks for these figures but gives no formula, so each clause names where the formula is from.

items:
  water.site:
    label: {zh: 共用事故池的各单元, en: units that share a pool}
  water.pool:
    label: {zh: 事故应急池, en: accident pool}
    within: [report, water.site]
  water.added_pool:
    label: {zh: 另设的事故池, en: further pool}
    within: [water.pool]
  water.loose_figure:
    label: {zh: 未能归入任何一项的容积, en: volume that was not read as any term}
    within: [water.pool]
  water.fire_supply:
    label: {zh: 消防给水, en: fire-water supply}
    within: [water.pool]
  water.discharge:
    label: {zh: 事故废水入河, en: accidental discharge to a river}
  water.aquifer:
    label: {zh: 地下水运移预测, en: transport in groundwater}

facts:
  water.spill_volume: {of: water.pool, unit: m3, label: {zh: 物料量 V1, en: material V1}}
  water.fire_water: {of: water.pool, unit: m3, label: {zh: 消防水量 V2, en: fire water V2}}
  water.fire_yield: {of: water.pool, label: {zh: 消防废水产生系数, en: share of the fire water that runs off}}
  water.diverted_volume: {of: water.pool, unit: m3, label: {zh: 可转输的物料量 V3, en: material moved elsewhere V3}}
  water.process_water: {of: water.pool, unit: m3, label: {zh: 生产废水量 V4, en: process wastewater V4}}
  water.rain_volume: {of: water.pool, unit: m3, label: {zh: 降雨量 V5, en: rain V5}}
  water.annual_rainfall: {of: water.pool, unit: mm, label: {zh: 年平均降雨量 qa, en: annual rainfall qa}}
  water.rain_days: {of: water.pool, unit: d, label: {zh: 年平均降雨日数 n, en: rain days a year n}}
  water.daily_rainfall: {of: water.pool, unit: mm, label: {zh: 平均日降雨量 q, en: rainfall on a mean rain day q}}
  water.rain_hours: {of: water.pool, unit: h, label: {zh: 降雨历时, en: hours of rain}}
  water.catchment_area: {of: water.pool, unit: ha, label: {zh: 汇水面积 F, en: catchment area F}}
  water.runoff: {of: water.pool, label: {zh: 径流系数, en: runoff coefficient}}
  water.pool_volume: {of: water.pool, unit: m3, label: {zh: 所需事故池容积 V总, en: pool volume needed}}
  water.pool_capacity: {of: water.pool, unit: m3, label: {zh: 事故池容积, en: pool capacity provided}}
  water.total_capacity: {internal: true, of: water.pool, unit: m3, label: {zh: 事故池总容积, en: capacity of all pools}}
  water.has_margin: {of: water.pool, type: flag, default: false, label: {zh: V总留有余量, en: the volume needed has a margin}}
  water.unit_water: {internal: true, of: water.pool, unit: m3, label: {zh: V1 + V2 − V3, en: V1 + V2 − V3}}
  water.unit_total: {internal: true, of: water.pool, unit: m3, label: {zh: 该单元的事故水量, en: water from this unit}}
  water.more_to_fire: &flag
    {of: water.pool, type: flag, default: false, label: {zh: 正文另有未读入计算的数据, en: the text has more than was read}}
  water.more_to_rain: *flag
  water.more_to_total: *flag
  water.more_to_mixing:
    {of: water.discharge, type: flag, default: false, label: {zh: 正文另有未读入计算的数据, en: the text has more than was read}}
  water.more_to_aquifer:
    {of: water.aquifer, type: flag, default: false, label: {zh: 正文另有未读入计算的数据, en: the text has more than was read}}

  water.has_one_pool: {of: water.site, type: flag, label: {zh: 各单元共用事故池, en: the units share a pool}}
  water.worst_unit: {internal: true, of: water.site, unit: m3, label: {zh: (V1 + V2 − V3)max, en: (V1 + V2 − V3)max}}
  water.worst_total: {internal: true, of: water.site, unit: m3, label: {zh: 各单元事故水量的最大值, en: most water from any unit}}

  water.added_capacity: {of: water.added_pool, unit: m3, label: {zh: 另设事故池的容积, en: capacity of a further pool}}
  water.loose_volume: {of: water.loose_figure, unit: m3, label: {zh: 未能归入任何一项的容积, en: volume not read as any term}}
  water.fills_gap:
    {internal: true, of: water.loose_figure, type: flag, label: {zh: 该容积恰为 V总的差额, en: the volume is just the gap in the total}}

  water.fire_flow: {of: water.fire_supply, unit: L/s, label: {zh: 消防用水流量, en: fire-water flow}}
  water.fire_duration: {of: water.fire_supply, unit: h, label: {zh: 火灾延续时间, en: duration of the fire}}
  water.supplied_volume: {internal: true, of: water.fire_supply, unit: m3, label: {zh: 该项消防用水量, en: water from this supply}}

  water.effluent_flow: {of: water.discharge, unit: m3/s, label: {zh: 废水入河流量 Qp, en: effluent flow Qp}}
  water.effluent_volume: {of: water.discharge, unit: m3, label: {zh: 入河废水量, en: volume of effluent}}
  water.discharge_time: {of: water.discharge, unit: s, label: {zh: 排放持续时间, en: duration of the discharge}}
  water.effluent_concentration: {of: water.discharge, unit: mg/L, label: {zh: 废水浓度 Cp, en: effluent concentration Cp}}
  water.river_flow: {of: water.discharge, unit: m3/s, label: {zh: 河流流量 Qh, en: river flow Qh}}
  water.background: {of: water.discharge, unit: mg/L, label: {zh: 河流本底浓度 Ch, en: concentration upstream Ch}}
  water.mixed_concentration: {of: water.discharge, unit: mg/L, label: {zh: 完全混合后的浓度, en: fully mixed concentration}}
  water.increment:
    {of: water.discharge, unit: mg/L, reported_as: water.mixed_concentration, label: {zh: 混合后的浓度增量, en: rise after mixing}}

  water.permeability: {of: water.aquifer, unit: m/d, label: {zh: 渗透系数 K, en: hydraulic conductivity K}}
  water.gradient: {of: water.aquifer, label: {zh: 水力坡度 I, en: hydraulic gradient I}}
  water.porosity: {of: water.aquifer, label: {zh: 有效孔隙度 n, en: effective porosity n}}
  water.pore_velocity: {of: water.aquifer, unit: m/d, label: {zh: 地下水实际流速 u, en: pore velocity u}}
  water.dispersivity: {of: water.aquifer, unit: m, label: {zh: 纵向弥散度, en: longitudinal dispersivity}}
  water.dispersion: {of: water.aquifer, unit: m2/d, label: {zh: 纵向弥散系数 DL, en: dispersion coefficient DL}}
  water.boundary_distance: {of: water.aquifer, unit: m, label: {zh: 至下游厂界的距离, en: distance to the boundary}}
  water.arrival_time: {of: water.aquifer, unit: d, label: {zh: 到达下游厂界的时间, en: time to reach the boundary}}

rules:
  - for:
      - {code: WATER-30, fact: spill_volume, term: V1}
      - {code: WATER-31, fact: diverted_volume, term: V3}
      - {code: WATER-32, fact: process_water, term: V4}
    title: {zh: 未给出的 <term> 按 0 计, en: A <term> that is not given is 0}
    clause: 10.2.2（Q/SY 1190-2013）
    assume: water.<fact>
    value: 0
    doubt: &not_given {zh: 报告未给出该项，按 0 计, en: "the report does not give this term, so it is taken as 0"}
    cases:
      - {given: {fire_water: 216}, expect: 0}

  - code: WATER-33
    title: {zh: 未给出汇水面积时，V5 按 0 计, en: V5 is 0 where there is no catchment}
    clause: 10.2.2（Q/SY 1190-2013）
    assume: water.rain_volume
    when: not known(reported(water.catchment_area))
    value: 0
    doubt: *not_given
    cases:
      - {given: {fire_water: 216}, expect: 0}
      - {given: {catchment_area: 0.5}, expect: unknown}

  - code: WATER-34
    title: {zh: 未给出的河流本底浓度按 0 计, en: A concentration upstream that is not given is 0}
    clause: 9.1.2.2（HJ 2.3）
    assume: water.background
    when: known(reported(water.mixed_concentration))
    value: 0
    doubt: *not_given
    cases:
      - {given: {mixed_concentration: 10}, expect: 0}
      - {given: {increment: 10}, expect: unknown}

  - code: WATER-01
    title: {zh: 单项消防用水量, en: Water from one supply}
    clause: 10.2.2（Q/SY 1190-2013）
    derive: water.supplied_volume
    calculator: fire-water
    inputs: {flow: water.fire_flow, duration: water.fire_duration}
    cases:
      - {given: {fire_flow: 25, fire_duration: 2}, expect: 180}

  - code: WATER-02
    title: {zh: 消防水量, en: Fire water}
    clause: 10.2.2（Q/SY 1190-2013）
    derive: water.fire_water
    when: count(water.fire_supply) > 0
    formula: sum(water.supplied_volume)
    keep_stated: true
    variants:
      - name: share-that-runs-off
        says: {zh: 计入了废水产生系数, en: it allows for the share that runs off}
        times: water.fire_yield
    slips:
      - name: litres-a-second
        says: {zh: 流量以 L/s 计，漏乘了换算系数 3.6, en: "the flow is in L/s, and the factor of 3.6 was left out"}
        times: 1 / 3.6
      - name: more-than-was-read
        says: &more {zh: 正文还有未能读入计算的数据或系数, en: the text has a figure or a factor that was not read into the working}
        when: water.more_to_fire
        misread: true
    cases:
      - slip: more-than-was-read
        given: {fire_water: 144, more_to_fire: true, water.fire_supply: [{fire_flow: 5, fire_duration: 2}]}
        finding: warning
      - name: a power of ten is a slip whatever else the text has
        given: {fire_water: 360, more_to_fire: true, water.fire_supply: [{fire_flow: 5, fire_duration: 2}]}
        finding: error
      - {given: {water.fire_supply: [{fire_flow: 20, fire_duration: 2}, {fire_flow: 10, fire_duration: 1}]}, expect: 180}
      - {slip: litres-a-second, given: {fire_water: 60, water.fire_supply: [{fire_flow: 30, fire_duration: 2}]}, finding: error}
      - variant: share-that-runs-off
        given: {fire_water: 172.8, fire_yield: 0.8, water.fire_supply: [{fire_flow: 30, fire_duration: 2}]}
        finding: none

  - code: WATER-03
    title: {zh: 平均日降雨量, en: Rainfall on a mean rain day}
    clause: 10.2.2（Q/SY 1190-2013）
    derive: water.daily_rainfall
    when: known(water.annual_rainfall)
    formula: water.annual_rainfall / water.rain_days
    cases:
      - {given: {annual_rainfall: 1500, rain_days: 120}, expect: 12.5}

  - code: WATER-04
    title: {zh: 事故时的降雨量, en: Rain during the accident}
    clause: 10.2.2（Q/SY 1190-2013）
    derive: water.rain_volume
    when: known(water.catchment_area)
    calculator: rain-water
    inputs: {catchment_area: water.catchment_area, daily_rainfall: water.daily_rainfall}
    keep_stated: true
    variants:
      - name: hours-of-rain
        says: {zh: 按所述降雨历时折算, en: it is scaled by the stated hours of rain}
        times: water.rain_hours / 24
      - name: runoff
        says: {zh: 计入了径流系数, en: it allows for the runoff coefficient}
        times: water.runoff
      - name: hours-and-runoff
        says: {zh: 按所述降雨历时折算，并计入了径流系数, en: it allows for the hours of rain and the runoff coefficient}
        times: water.runoff * water.rain_hours / 24
      - name: q-rounded
        says: {zh: q = qa/n 取了一位小数, en: q = qa/n is taken to one decimal place}
        when: not known(reported(water.daily_rainfall)) and abs(stated - expected) < 10 * 0.1 * water.catchment_area
    slips:
      - name: square-metres
        says: {zh: 汇水面积按 m² 的数值代入，而公式用公顷, en: "the catchment went in as m², where the formula takes hectares"}
        times: 10000
      - name: hours-of-fire
        says: {zh: 按火灾延续时间折算了降雨量，应予说明, en: "the rain is scaled by the duration of the fire, which should be said"}
        times: max(water.fire_duration) / 24
        severity: warning
        keep_stated: true
      - name: q-in-whole-millimetres
        says: {zh: q = qa/n 可能取了整数, en: q = qa/n may be taken to a whole number}
        when: not known(reported(water.daily_rainfall)) and abs(stated - expected) <= 10 * 0.5 * water.catchment_area
        severity: warning
      - name: more-than-was-read
        says: *more
        when: water.more_to_rain
        misread: true
    cases:
      - variant: hours-and-runoff
        given: {daily_rainfall: 12, catchment_area: 2, rain_hours: 3, runoff: 0.8, rain_volume: 24}
        finding: none
      # 1000 / 120 is 8.33.
      - {variant: q-rounded, given: {annual_rainfall: 1000, rain_days: 120, catchment_area: 2, rain_volume: "166.0"}, finding: none}
      - slip: q-in-whole-millimetres
        given: {annual_rainfall: 1000, rain_days: 120, catchment_area: 2, rain_volume: "160.0"}
        finding: warning
      - {slip: more-than-was-read, given: {daily_rainfall: 12, catchment_area: 0.5, rain_volume: 85, more_to_rain: true}, finding: warning}
      - {given: {daily_rainfall: 12, catchment_area: 5000 m2}, expect: 60}
      - {variant: hours-of-rain, given: {daily_rainfall: 12, catchment_area: 0.5, rain_hours: 3, rain_volume: 7.5}, finding: none}
      - {given: {daily_rainfall: 12, catchment_area: 0.5, rain_volume: 6.0}, finding: error}
      - {variant: runoff, given: {daily_rainfall: 12, catchment_area: 0.5, runoff: 0.9, rain_volume: 54}, finding: none}
      - {slip: square-metres, given: {daily_rainfall: 12, catchment_area: 0.5, rain_volume: 600000}, finding: error}
      - slip: hours-of-fire
        given: {daily_rainfall: 12, catchment_area: 0.5, rain_volume: 7.5, water.fire_supply: [{fire_duration: 3}]}
        finding: warning

  - code: WATER-07
    title: {zh: 一个单元的事故水量, en: Water from one unit}
    clause: 10.2.2（Q/SY 1190-2013）
    derive: water.unit_water
    formula: water.spill_volume + water.fire_water - water.diverted_volume
    cases:
      - {given: {spill_volume: 50, fire_water: 216, diverted_volume: 30}, expect: 236}

  - code: WATER-08
    title: {zh: 一个单元的事故水量，连同废水和雨水, en: "Water from one unit, with wastewater and rain"}
    clause: 10.2.2（Q/SY 1190-2013）
    derive: water.unit_total
    formula: water.unit_water + water.process_water + water.rain_volume
    cases:
      - {given: {spill_volume: 50, fire_water: 216, diverted_volume: 30, rain_volume: 12}, expect: 248}

  - code: WATER-40
    title: {zh: 取各单元中的最大值, en: The worst unit counts}
    clause: 10.2.2（Q/SY 1190-2013）
    derive: water.worst_unit
    formula: max(present(water.unit_water))
    cases:
      - {given: {water.pool: [{spill_volume: 90, fire_water: 100}, {spill_volume: 5, fire_water: 200}]}, expect: 205}

  - code: WATER-41
    title: {zh: 各单元分别计入雨水时的最大值, en: "The worst unit, where each has its own rain"}
    clause: 10.2.2（Q/SY 1190-2013）
    derive: water.worst_total
    when: not assumed(water.rain_volume)
    formula: max(present(water.unit_total))
    cases:
      - {given: {water.pool: [{rain_volume: 90, fire_water: 100}, {rain_volume: 5, fire_water: 200}]}, expect: 205}
      - {given: {water.pool: [{rain_volume: 90, fire_water: 100}, {fire_water: 200}]}, expect: unknown}

  - code: WATER-43
    title: {zh: 各事故池的总容积, en: Old and new pools together}
    clause: 10.2.2
    derive: water.total_capacity
    formula: sum(water.pool_capacity, present(water.added_capacity))
    cases:
      - {given: {pool_capacity: 200, water.added_pool: [{added_capacity: 50}]}, expect: 250}

  - code: WATER-42
    title: {zh: 未读入的容积恰为差额, en: An unread volume is just what the total lacks}
    clause: 10.2.2（Q/SY 1190-2013）
    derive: water.fills_gap
    condition: >-
      assumed(water.spill_volume, water.process_water, water.rain_volume)
      and abs(reported(water.pool_volume) - water.unit_total - water.loose_volume) < 0.5
      or assumed(water.diverted_volume)
      and abs(reported(water.pool_volume) - water.unit_total + water.loose_volume) < 0.5
    cases:
      - {given: {fire_water: 216, pool_volume: 256, loose_volume: 40}, expect: true}
      - {given: {fire_water: 216, pool_volume: 256, loose_volume: 30}, expect: false}

  - code: WATER-09
    title: {zh: 多个单元所需的事故池容积, en: Pool volume needed for several units}
    clause: 10.2.2（Q/SY 1190-2013）
    derive: water.pool_volume
    when: known(water.has_one_pool) and water.has_one_pool and known(reported(water.pool_volume))
    formula: max(water.worst_unit + water.process_water + water.rain_volume, 0)
    variants:
      - &rounded_up
        name: rounded-up
        says: {zh: 向上取整, en: it is rounded up}
        when: expected < stated and stated < expected + 1
      - &margin
        name: with-a-margin
        says: {zh: 留有余量, en: it has a margin}
        when: water.has_margin and expected < stated and stated <= 1.5 * expected + 1
      - name: rain-by-unit
        says: {zh: 各单元分别计入废水和雨水后取最大值, en: "each unit has its own wastewater and rain, and the worst counts"}
        formula: water.worst_total
      - name: never-negative
        says: {zh: V1 + V2 − V3 为负，按 0 计, en: "V1 + V2 − V3 is negative, and is taken as 0"}
        when: water.worst_unit < 0
        formula: water.process_water + water.rain_volume
    slips:
      - name: not-the-worst
        says: {zh: 未取 V1 + V2 − V3 最大的单元, en: it is not that of the unit with the greatest V1 + V2 − V3}
        formula: water.unit_total
      - name: more-than-was-read
        says: *more
        when: water.more_to_total
        misread: true
    cases:
      - name: the second unit is the worse
        given: {has_one_pool: true, fire_water: 324, rain_volume: 85, pool_volume: 463, water.pool: [{fire_water: 378}]}
        expect: 463
      - slip: not-the-worst
        given:
          {has_one_pool: true, spill_volume: 0, fire_water: 324, diverted_volume: 0, process_water: 0, rain_volume: 85,
           pool_volume: 409, water.pool: [{spill_volume: 0, fire_water: 378, diverted_volume: 0}]}
        finding: error
      - variant: rain-by-unit
        given:
          {has_one_pool: true, fire_water: 324, rain_volume: 85, pool_volume: 418,
           water.pool: [{fire_water: 378, rain_volume: 40}]}
        finding: none
      - {slip: more-than-was-read, given: {has_one_pool: true, fire_water: 324, pool_volume: 290, more_to_total: true}, finding: warning}
      - {variant: rounded-up, given: {has_one_pool: true, fire_water: 324, rain_volume: 85.2, pool_volume: 410}, finding: none}
      - {variant: with-a-margin, given: {has_one_pool: true, fire_water: 324, has_margin: true, pool_volume: 350}, finding: none}
      - variant: never-negative
        given: {has_one_pool: true, fire_water: 324, diverted_volume: 400, rain_volume: 85, pool_volume: 85}
        finding: none

  - code: WATER-05
    title: {zh: 所需事故池容积, en: Pool volume needed}
    clause: 10.2.2（Q/SY 1190-2013）
    derive: water.pool_volume
    calculator: accident-pool
    inputs:
      material_volume: water.spill_volume
      fire_water_volume: water.fire_water
      transfer_volume: water.diverted_volume
      wastewater_volume: water.process_water
      rain_volume: water.rain_volume
    output: pool_volume
    variants:
      - *rounded_up
      - *margin
      - name: term-not-read
        says: {zh: 差额恰为正文中未能归入任何一项的容积, en: the gap is just a volume in the text that was not read as a term}
        when: count(water.fills_gap) > 0
      - name: below-zero
        says: {zh: 结果为负，即围堰等已能容纳, en: "it is negative, so the bund and the like hold it all"}
        when: water.unit_total < 0
        formula: water.unit_total
      - name: bund-takes-the-spill-alone
        says: {zh: V3 大于 V1，只用以抵扣 V1, en: "V3 is more than V1, and is set against V1 alone"}
        when: water.diverted_volume > water.spill_volume
        formula: water.fire_water + water.process_water + water.rain_volume
      - name: never-negative
        says: {zh: V1 + V2 − V3 为负，按 0 计, en: "V1 + V2 − V3 is negative, and is taken as 0"}
        when: water.diverted_volume > water.spill_volume + water.fire_water
        formula: water.process_water + water.rain_volume
    slips:
      - name: v1-left-out
        says: {zh: 漏算了物料量 V1, en: the material V1 was left out}
        replace: {water.spill_volume: 0}
      - name: v5-left-out
        says: {zh: 漏算了降雨量 V5, en: the rain V5 was left out}
        replace: {water.rain_volume: 0}
      - name: v4-left-out
        says: {zh: 漏算了生产废水量 V4, en: the process wastewater V4 was left out}
        replace: {water.process_water: 0}
      - name: v3-added
        says: {zh: V3 应减去，却被加上了, en: V3 was added instead of taken away}
        formula: water.spill_volume + water.fire_water + water.diverted_volume + water.process_water + water.rain_volume
      - name: more-than-was-read
        says: *more
        when: water.more_to_total
        misread: true
    cases:
      - {variant: with-a-margin, given: {fire_water: 300, has_margin: true, pool_volume: 360}, finding: none}
      - {variant: term-not-read, given: {fire_water: 216, pool_volume: 256, water.loose_figure: [{loose_volume: 40}]}, finding: none}
      - {variant: below-zero, given: {spill_volume: 50, fire_water: 162, diverted_volume: 400, pool_volume: -188}, finding: none}
      - variant: bund-takes-the-spill-alone
        given: {spill_volume: 50, fire_water: 162, diverted_volume: 400, rain_volume: 46, pool_volume: 208}
        finding: none
      - slip: more-than-was-read
        given:
          {spill_volume: 50, fire_water: 216, process_water: 8, diverted_volume: 30, rain_volume: 12,
           pool_volume: 190, more_to_total: true}
        finding: warning
      - name: a term left out is a slip whatever else the text has
        given:
          {spill_volume: 50, fire_water: 216, process_water: 8, diverted_volume: 30, rain_volume: 12,
           pool_volume: 206, more_to_total: true}
        finding: error
      - name: all five terms
        given: {spill_volume: 50, fire_water: 216, process_water: 8, diverted_volume: 30, rain_volume: 12}
        expect: 256
      - variant: rounded-up
        given:
          {spill_volume: 50, fire_water: 216, process_water: 8, diverted_volume: 30, rain_volume: 12.2,
           pool_volume: 257}
        finding: none
      - variant: never-negative
        given:
          {spill_volume: 50, fire_water: 216, process_water: 8, diverted_volume: 300, rain_volume: 52,
           pool_volume: 60}
        finding: none
      - slip: v1-left-out
        given:
          {spill_volume: 50, fire_water: 216, process_water: 8, diverted_volume: 30, rain_volume: 12,
           pool_volume: 206}
        finding: error
      - slip: v5-left-out
        given:
          {spill_volume: 50, fire_water: 216, process_water: 8, diverted_volume: 30, rain_volume: 12,
           pool_volume: 244}
        finding: error
      - slip: v4-left-out
        given:
          {spill_volume: 50, fire_water: 216, process_water: 8, diverted_volume: 30, rain_volume: 12,
           pool_volume: 248}
        finding: error
      - slip: v3-added
        given:
          {spill_volume: 50, fire_water: 216, process_water: 8, diverted_volume: 30, rain_volume: 12,
           pool_volume: 316}
        finding: error
      - name: a missing term gives no error
        given: {spill_volume: 50, fire_water: 216, process_water: 8, pool_volume: 300}
        finding: warning

  - code: WATER-06
    title: {zh: 事故池容积不足, en: The accident pool is too small}
    clause: 10.2.2
    check: water.pool_capacity
    applies: known(water.pool_capacity)
    when: water.total_capacity < water.pool_volume - 0.5
    stated: water.total_capacity
    expected: water.pool_volume
    message:
      zh: 事故池容积为 {water.total_capacity}，小于所需的 {water.pool_volume}。
      en: The pool holds {water.total_capacity}, less than the {water.pool_volume} needed.
    cases:
      - {given: {pool_capacity: 200, pool_volume: 248}, finding: error}
      - {given: {pool_capacity: 248, pool_volume: 248}, finding: none}
      - {name: old and new together, given: {pool_capacity: 200, pool_volume: 248, water.added_pool: [{added_capacity: 50}]}, finding: none}
      - {name: still too little, given: {pool_capacity: 200, pool_volume: 248, water.added_pool: [{added_capacity: 40}]}, finding: error}

  - code: WATER-10
    title: {zh: 废水入河流量, en: Flow of the effluent}
    clause: 9.1.2.2
    derive: water.effluent_flow
    when: known(water.effluent_volume)
    formula: water.effluent_volume / water.discharge_time
    severity: warning
    keep_stated: true
    cases:
      - {given: {effluent_volume: 360, discharge_time: 2 h}, expect: 0.05}

  - code: WATER-11
    title: {zh: 完全混合后的浓度, en: Fully mixed concentration}
    clause: 9.1.2.2（HJ 2.3）
    derive: water.mixed_concentration
    calculator: complete-mixing
    inputs: &mixing
      effluent_flow: water.effluent_flow
      effluent_concentration: water.effluent_concentration
      river_flow: water.river_flow
      background: water.background
    output: mixed_concentration
    variants:
      - name: small-effluent
        says: {zh: 废水流量远小于河流流量，未计入分母, en: "the effluent's flow is small beside the river's, and is left out of the divisor"}
        when: water.effluent_flow < 0.02 * water.river_flow
        formula: water.effluent_concentration * water.effluent_flow / water.river_flow + water.background
    slips:
      - name: background-left-out
        says: {zh: 漏算了河流本底浓度, en: the concentration upstream was left out}
        replace: {water.background: 0}
      - name: more-than-was-read
        says: *more
        when: water.more_to_mixing
        misread: true
    cases:
      - slip: more-than-was-read
        given:
          {effluent_flow: 0.1, effluent_concentration: 1000, river_flow: 9.9, background: 10,
           mixed_concentration: 14.97, more_to_mixing: true}
        finding: warning
      # (1000 × 0.1 + 10 × 9.9) / 10
      - {given: {effluent_flow: 0.1, effluent_concentration: 1000, river_flow: 9.9, background: 10}, expect: 19.9}
      - slip: background-left-out
        given: {effluent_flow: 0.1, effluent_concentration: 1000, river_flow: 9.9, background: 10, mixed_concentration: 10.0}
        finding: error
      - variant: small-effluent
        given:
          {effluent_flow: 0.1, effluent_concentration: 1000, river_flow: 9.9, background: 10,
           mixed_concentration: 20.10}
        finding: none

  - code: WATER-12
    title: {zh: 完全混合后的浓度增量, en: Rise in concentration after mixing}
    clause: 9.1.2.2（HJ 2.3）
    derive: water.increment
    calculator: complete-mixing
    inputs: *mixing
    output: increment
    message:
      zh: >-
        浓度增量写作 {stated}，按废水流量 {water.effluent_flow * 1000} L/s 算得 {expected}；报告的结果相当于流量取
        {1000 * water.river_flow * reported(water.increment) / (water.effluent_concentration - reported(water.increment))} L/s。
      en: >-
        The rise is given as {stated}, but an effluent flow of {water.effluent_flow * 1000} L/s gives {expected}. The
        report's figure is what
        {1000 * water.river_flow * reported(water.increment) / (water.effluent_concentration - reported(water.increment))} L/s gives.
    variants:
      - name: no-background
        says: {zh: 不计本底浓度, en: the concentration upstream is ignored}
        replace: {background: 0}
      - name: small-effluent
        says: {zh: 废水流量远小于河流流量，未计入分母, en: "the effluent's flow is small beside the river's, and is left out of the divisor"}
        when: water.effluent_flow < 0.02 * water.river_flow
        formula: water.effluent_concentration * water.effluent_flow / water.river_flow
    slips:
      - name: more-than-was-read
        says: *more
        when: water.more_to_mixing
        misread: true
    cases:
      - slip: more-than-was-read
        given: {effluent_flow: 0.1, effluent_concentration: 1000, river_flow: 9.9, increment: 5.03, more_to_mixing: true}
        finding: warning
      - {given: {effluent_flow: 0.1, effluent_concentration: 1000, river_flow: 9.9}, expect: 10.0}
      - {given: {effluent_flow: 0.1, effluent_concentration: 1000, river_flow: 9.9, increment: 8.02}, finding: error}
      - variant: no-background
        given: {effluent_flow: 0.1, effluent_concentration: 1000, river_flow: 9.9, background: 10, increment: 10.00}
        finding: none
      - variant: small-effluent
        given: {effluent_flow: 0.1, effluent_concentration: 1000, river_flow: 9.9, increment: 10.10}
        finding: none

  - code: WATER-20
    title: {zh: 地下水实际流速, en: Pore velocity}
    clause: 9.1.2.2（HJ 610）
    derive: water.pore_velocity
    when: known(water.gradient)
    formula: water.permeability * water.gradient / water.porosity
    keep_stated: true
    slips:
      - name: darcy
        says: {zh: 这是渗流速度，未除以有效孔隙度, en: "this is the Darcy velocity, not divided by the porosity"}
        formula: water.permeability * water.gradient
      - name: more-than-was-read
        says: *more
        when: water.more_to_aquifer
        misread: true
    cases:
      - slip: more-than-was-read
        given: {permeability: 5, gradient: 0.004, porosity: 0.2, pore_velocity: 0.25, more_to_aquifer: true}
        finding: warning
      - {given: {permeability: 5, gradient: 0.004, porosity: 0.2}, expect: 0.1}
      - {slip: darcy, given: {permeability: 5, gradient: 0.004, porosity: 0.2, pore_velocity: 0.020}, finding: error}

  - code: WATER-21
    title: {zh: 纵向弥散系数, en: Dispersion coefficient}
    clause: 9.1.2.2（HJ 610）
    derive: water.dispersion
    when: known(water.dispersivity)
    formula: water.dispersivity * water.pore_velocity
    # Some reports raise the velocity to a power a little above 1.
    severity: warning
    keep_stated: true
    cases:
      - {given: {dispersivity: 10, pore_velocity: 0.1}, expect: 1}

  - code: WATER-22
    title: {zh: 到达厂界的时间晚于水流, en: The plume arrives later than the water}
    clause: 9.1.2.4
    check: water.arrival_time
    # Dispersion brings the front sooner than the flow; only sorption holds it back.
    when: lowest(water.arrival_time) > water.boundary_distance / lowest(water.pore_velocity)
    severity: warning
    stated: water.arrival_time
    expected: water.boundary_distance / water.pore_velocity
    message:
      zh: 称污染物 {water.arrival_time} 后到达下游厂界，而地下水本身只需 {water.boundary_distance / water.pore_velocity} d；若计入了吸附阻滞，应予说明。
      en: >-
        The plume is said to reach the boundary after {water.arrival_time}, but the water itself takes only
        {water.boundary_distance / water.pore_velocity} d. Any retardation should be stated.
    cases:
      - {given: {arrival_time: 5000, boundary_distance: 50, pore_velocity: 0.1}, finding: warning}
      - {given: {arrival_time: 320, boundary_distance: 50, pore_velocity: 0.1}, finding: none}
      - name: the velocity may be rounded
        given: {arrival_time: 520, boundary_distance: 50, pore_velocity: 0.10}
        finding: none
      - {name: 4% late, given: {arrival_time: 520, boundary_distance: 50, pore_velocity: 0.100}, finding: warning}
