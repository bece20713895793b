# What leaks, how fast and for how long: clause 8.2.2 and formulas F.1 to F.8.

rules:
  - code: HJ169-F01
    title: {zh: 裂口面积, en: Hole area}
    clause: 附录F.1
    derive: source.hole_area
    when: known(source.hole_diameter) and first(source.hole_shape, 'round') == 'round'
    formula: pi * source.hole_diameter ** 2 / 4
    tolerance: 0.002
    slips:
      - says: {zh: 把孔径当成了半径, en: the diameter was used as the radius}
        times: 4
      - says: {zh: 把半径当成了孔径, en: the radius was used as the diameter}
        times: 1 / 4
      - says: {zh: 按正方形裂口计算, en: the hole was taken to be square}
        formula: source.hole_diameter ** 2
        severity: warning
        keep_stated: true
    cases:
      - {given: {hole_diameter: 10 mm}, expect: 0.00007854}
      - {given: {hole_diameter: 10 mm, hole_area: 0.785 cm2}, finding: none}
      - {given: {hole_diameter: 10 mm, hole_area: 3.14 cm2}, finding: error}

  - code: HJ169-F02
    title: {zh: 液体泄漏速率, en: Liquid leak rate}
    clause: 式（F.1）
    reading: f1-absolute-pressure
    derive: source.leak_rate
    when: source.release == 'liquid'
    calculator: liquid-leak
    inputs:
      discharge_coefficient: source.discharge_coefficient
      hole_area: source.hole_area
      density: source.density
      liquid_height: source.liquid_head
      pressure: &absolute first(source.pressure, source.gauge_pressure + source.ambient_pressure)
      ambient_pressure: source.ambient_pressure
    output: leak_rate
    tolerance: 0.002
    rounded: [source.hole_area]
    variants:
      - says: {zh: 按常压容器计算（P = P0）, en: the vessel is taken to be at ambient pressure (P = P0)}
        when: abs(source.pressure - source.ambient_pressure) < 2000
        replace: {pressure: source.ambient_pressure}
      - &near_assumed
        says: {zh: 报告未给出全部物性，按物性表复核相差不到一成, en: "the report omits a property, and the catalog's gives a rate within a tenth"}
        when: source.leak_assumed and 0.9 * expected <= stated and stated <= 1.1 * expected
    slips:
      - says:
          zh: 密度 {source.density} 是以 g/cm³ 为单位的数值，应为 {source.density * 1000} kg/m³
          en: the density of {source.density} is a figure in g/cm³, and should be {source.density * 1000} kg/m³
        when: source.density < 20
        replace: {source.density: source.density * 1000}
        blame: source.density
      - says: {zh: 密度按 g/cm³ 的数值代入了公式, en: the density went into the formula in g/cm³}
        replace: {source.density: source.density / 1000}
      - &gauge_as_absolute
        says: {zh: 把表压当成了绝对压力, en: the gauge pressure was used as the absolute pressure}
        when: known(source.gauge_pressure)
        replace: {pressure: source.gauge_pressure}
      - &unmarked_gauge
        says: {zh: 所列压力若为表压则结果成立，应注明, en: "the result holds if the pressure given is gauge pressure, which should be said"}
        replace: {pressure: source.pressure + source.ambient_pressure}
        severity: warning
        keep_stated: true
      - says: {zh: 漏算了容器内外的压差, en: the difference of pressure was left out}
        replace: {pressure: source.ambient_pressure}
      - says: {zh: 漏算了液位高度, en: the head of liquid was left out}
        replace: {source.liquid_head: 0}
      - &radius_for_diameter
        says: {zh: 裂口面积小了 4 倍，像是把半径当成了孔径, en: "the hole area is 4 times too small, as if the radius were used as the diameter"}
        times: 1 / 4
      - &diameter_for_radius
        says: {zh: 裂口面积大了 4 倍，像是把孔径当成了半径, en: "the hole area is 4 times too large, as if the diameter were used as the radius"}
        times: 4
      - &no_coefficient
        says: {zh: 漏乘了泄漏系数, en: the discharge coefficient was left out}
        replace: {source.discharge_coefficient: 1}
      - says: {zh: 根号内漏乘了 2, en: the 2 under the root was left out}
        times: sqrt(1 / 2)
    cases:
      # 0.6 × 0.0001 × 800 × √(2 × 9.81 × 5) = 0.47542
      - given: {release: liquid, discharge_coefficient: 0.6, hole_area: 1 cm2, density: 800, liquid_head: 5}
        expect: 0.4754
      # 0.048 × √(2 × 200000 / 800 + 98.1) = 1.17389
      - name: under pressure
        given:
          {release: liquid, discharge_coefficient: 0.6, hole_area: 1 cm2, density: 800, liquid_head: 5, gauge_pressure: 0.2 MPa}
        expect: 1.174
      - name: a quarter of the area
        given: {release: liquid, discharge_coefficient: 0.6, hole_area: 1 cm2, density: 800, liquid_head: 5, leak_rate: 0.119}
        finding: error

  - code: HJ169-F03
    title: {zh: 气体泄漏速率, en: Gas leak rate}
    clause: 式（F.2）～（F.5）
    reading: f1-absolute-pressure
    derive: source.leak_rate
    when: source.release == 'gas'
    calculator: gas-leak
    inputs:
      discharge_coefficient: source.discharge_coefficient
      hole_area: source.hole_area
      pressure: *absolute
      ambient_pressure: source.ambient_pressure
      temperature: source.temperature
      molar_mass: source.molar_mass
      heat_capacity_ratio: source.heat_capacity_ratio
    output: leak_rate
    tolerance: 0.002
    rounded: [source.hole_area, source.molar_mass]
    variants:
      - says: {zh: 流出系数取报告所列的舍入值, en: "the outflow factor is the report's own, as rounded"}
        when: source.outflow_factor < 1
        replace: {outflow_factor: source.outflow_factor}
      - *near_assumed
    slips:
      - &molar_mass_in_grams
        says: {zh: "摩尔质量 {source.molar_mass} 是以 g/mol 为单位的数值", en: "the molar mass of {source.molar_mass} is a figure in g/mol"}
        when: source.molar_mass > 1
        replace: {source.molar_mass: source.molar_mass / 1000}
        blame: source.molar_mass
      - says: {zh: 摩尔质量按 g/mol 的数值代入了公式, en: the molar mass went into the formula in g/mol}
        replace: {source.molar_mass: source.molar_mass * 1000}
      - says: {zh: 温度按摄氏度的数值代入了公式, en: the temperature went into the formula in °C}
        replace: {source.temperature: source.temperature - 273.15}
      - says: {zh: 次临界流按临界流（Y = 1）计算, en: a subcritical flow was worked as critical (Y = 1)}
        replace: {outflow_factor: 1}
      - *gauge_as_absolute
      - *unmarked_gauge
      - *radius_for_diameter
      - *diameter_for_radius
    cases:
      # 0.0001 × 500000 × √(0.028 × 1.4 / (8.314 × 300) × (2 / 2.4)^6) = 0.11471
      - name: critical
        given:
          release: gas
          discharge_coefficient: 1
          hole_area: 1 cm2
          pressure: 0.5 MPa
          temperature: 300
          molar_mass: 28 g/mol
          heat_capacity_ratio: 1.4
        expect: 0.1147
      - name: gauge pressure used as absolute
        given:
          release: gas
          discharge_coefficient: 1
          hole_area: 1 cm2
          gauge_pressure: 0.5 MPa
          temperature: 300
          molar_mass: 28 g/mol
          heat_capacity_ratio: 1.4
          leak_rate: 0.1147
        finding: error

  - code: HJ169-F04
    title: {zh: 两相流泄漏速率, en: Two-phase leak rate}
    clause: 式（F.6）～（F.8）
    reading: f6-critical-pressure
    derive: source.leak_rate
    when: source.release == 'two_phase'
    calculator: two-phase-leak
    inputs:
      discharge_coefficient: source.discharge_coefficient
      hole_area: source.hole_area
      pressure: *absolute
      critical_pressure: source.critical_pressure
      # The liquid's own density does not enter once that of the mixture is known.
      density: source.mixture_density
      mixture_density: source.mixture_density
    output: leak_rate
    tolerance: 0.002
    variants:
      - says: {zh: 临界压力照抄了导则的“0.55 Pa”，计算时取 0.55·P, en: 'the choke pressure is copied as "0.55 Pa", and worked as 0.55·P'}
        when: source.critical_pressure == 0.55
        replace: {critical_pressure: "0.55 * first(source.pressure, source.gauge_pressure + source.ambient_pressure)"}
    slips:
      - says: {zh: 临界压力按字面取 0.55 Pa，而非 0.55·P, en: "the choke pressure was taken as 0.55 Pa, not 0.55·P"}
        replace: {critical_pressure: 0.55}
        severity: warning
        keep_stated: true
      - *gauge_as_absolute
      - *unmarked_gauge
      - *radius_for_diameter
      - *diameter_for_radius
      - *no_coefficient
    cases:
      # 0.8 × 0.0001 × √(2 × 40 × 450000) = 0.48
      - {given: {release: two_phase, hole_area: 1 cm2, pressure: 1 MPa, mixture_density: 40}, expect: 0.480}
      - name: the misprint taken at its word
        given: {release: two_phase, hole_area: 1 cm2, pressure: 1 MPa, mixture_density: 40, leak_rate: 0.716}
        finding: warning

  - code: HJ169-F05
    title: {zh: 两相混合物平均密度, en: Density of the two-phase mixture}
    clause: 式（F.7）
    derive: source.mixture_density
    when: known(source.vapour_density)
    formula: 1 / (source.flash_fraction / source.vapour_density + (1 - source.flash_fraction) / source.density)
    cases:
      - {given: {flash_fraction: 0.2, vapour_density: 4, density: 800}, expect: 19.61}

  - code: HJ169-F06
    title: {zh: 泄漏量, en: Mass leaked}
    clause: 8.2.2.1
    derive: source.leak_mass
    when: first(source.release, 'liquid') != 'fire'
    formula: source.leak_rate * source.leak_time
    variants:
      - says: {zh: 设备内的物料在此之前已全部泄漏, en: the equipment is empty before that time is up}
        when: expected > first(source.inventory, source.site_stock)
        formula: first(source.inventory, source.site_stock)
      # The rate behind the printed one is the report's, whose g and π may differ from ours.
      - says: {zh: 用的是修约前的泄漏速率, en: it uses the rate before rounding}
        when: >-
          known(source.discharge_coefficient) and known(reported(source.leak_rate)) and stated == reported(source.leak_mass)
          and lowest(source.leak_mass) <= 1.002 * expected and 0.998 * expected <= highest(source.leak_mass)
    slips: &wrong_time
      - says: {zh: 泄漏时间按分钟数代入，未换算为秒, en: "the time went in as minutes, not seconds"}
        times: 1 / 60
      - says: {zh: "是按 10 min 算的，而所列时间为 {source.leak_time / 60} min", en: "it is for 10 min, but the time given is {source.leak_time / 60} min"}
        replace: {source.leak_time: 600}
      - says: {zh: "是按 15 min 算的，而所列时间为 {source.leak_time / 60} min", en: "it is for 15 min, but the time given is {source.leak_time / 60} min"}
        replace: {source.leak_time: 900}
      - says: {zh: "是按 30 min 算的，而所列时间为 {source.leak_time / 60} min", en: "it is for 30 min, but the time given is {source.leak_time / 60} min"}
        replace: {source.leak_time: 1800}
    cases:
      - {given: {leak_rate: 0.5, leak_time: 10 min}, expect: 300}
      - {given: {leak_rate: 0.500, leak_time: 30 min, leak_mass: 300}, finding: error}
      - {given: {leak_rate: 0.500, leak_time: 30 min, leak_mass: 400, inventory: 400}, finding: none}

  - code: HJ169-F07
    title: {zh: 泄漏量超过设备内的存在量, en: More leaks than the equipment holds}
    clause: 8.2.2.1
    check: source.leak_mass
    when: known(reported(source.leak_mass)) and lowest(source.leak_mass) > highest(source.inventory)
    unless: [HJ169-F06]
    stated: reported(source.leak_mass)
    expected: source.inventory
    message:
      zh: 泄漏量 {reported(source.leak_mass)} 超过了设备内的最大存在量 {source.inventory}。
      en: The mass leaked, {reported(source.leak_mass)}, is more than the {source.inventory} that the equipment holds.
    cases:
      - {given: {leak_mass: 900, inventory: 500}, finding: error}
      - {given: {leak_mass: 500, inventory: 500}, finding: none}

  - code: HJ169-F08
    title: {zh: 泄漏量超过全厂存在量, en: More leaks than the site holds}
    clause: 8.2.2.1、C.1.1
    check: source.leak_mass
    # The stock in the Q table may be rounded.
    when: known(reported(source.leak_mass)) and lowest(source.leak_mass) > 1.05 * source.site_stock
    unless: [HJ169-F06, HJ169-F07]
    stated: reported(source.leak_mass)
    expected: source.site_stock
    message:
      zh: 泄漏量 {reported(source.leak_mass)} 超过了 Q 值计算所用的最大存在总量 {source.site_stock}：或是泄漏量偏大，或是 Q 值少算了存量。
      en: >-
        The mass leaked, {reported(source.leak_mass)}, is more than the {source.site_stock} on which Q is worked out:
        either the leak is too large or Q leaves out some stock.
    cases:
      - {given: {leak_mass: 75, site_stock: 25}, finding: error}
      - {given: {leak_mass: 0.03 t, site_stock: 25}, finding: none}

  - code: HJ169-F09
    title: {zh: 泄漏时间短于通常取值, en: The leak time is shorter than usual}
    clause: 8.2.2.1
    check: source.leak_time
    applies: known(source.leak_time) and source.release != 'fire'
    when: >-
      (source.leak_time < 600 or (not first(source.isolation, true) and source.leak_time < 1800))
      and first(source.failure, 'small') == 'small'
      and first(source.equipment, 'tank') not in ['loading_arm', 'loading_hose']
      and first(source.inventory - highest(source.leak_mass), 1) > 0
    severity: warning
    stated: source.leak_time
    message:
      zh: 泄漏时间取 {source.leak_time / 60} min。通常设有紧急隔离系统的单元取 10 min，未设的取 30 min；取更短的时间须说明理由。
      en: >-
        The leak lasts {source.leak_time / 60} min. The usual times are 10 min with emergency isolation and 30 min
        without; a shorter one needs a reason.
    cases:
      - {given: {release: liquid, leak_time: 10 min, isolation: false}, finding: warning}
      - {given: {release: liquid, leak_time: 5 min}, finding: warning}
      - {given: {release: liquid, leak_time: 10 min, isolation: true}, finding: none}
      - {name: emptied sooner, given: {release: gas, leak_time: 4 min, leak_mass: 50, inventory: 50}, finding: none}

  - code: HJ169-F10
    title: {zh: 泄漏系数不在导则范围内, en: The discharge coefficient is outside the standard's range}
    clause: 表F.1、式（F.4）、式（F.6）
    check: source.discharge_coefficient
    when: >-
      source.discharge_coefficient > 1
      or (source.release == 'liquid' and (source.discharge_coefficient < 0.4 or source.discharge_coefficient > 0.65))
      or (source.release == 'gas' and source.discharge_coefficient < 0.9)
      or (source.release == 'two_phase' and source.discharge_coefficient != 0.8)
    severity: warning
    stated: source.discharge_coefficient
    message:
      zh: 泄漏系数取 {source.discharge_coefficient}。导则的取值为液体 0.40～0.65，气体 0.90～1.00，两相流 0.8。
      en: >-
        The discharge coefficient is {source.discharge_coefficient}. The standard gives 0.40 to 0.65 for a liquid, 0.90
        to 1.00 for a gas and 0.8 for two-phase flow.
    cases:
      - {given: {release: gas, discharge_coefficient: 0.65}, finding: warning}
      - {given: {release: liquid, discharge_coefficient: 0.65}, finding: none}

  - code: HJ169-F11
    title: {zh: 容器内压力低于环境压力, en: The pressure in the vessel is below ambient}
    clause: 附录F.1
    reading: f1-absolute-pressure
    check: source.pressure
    when: source.pressure < 0.9 * source.ambient_pressure
    severity: warning
    stated: source.pressure
    message:
      zh: 容器内压力 {source.pressure} 低于环境压力 {source.ambient_pressure}，可能是表压或单位有误；公式须用以 Pa 计的绝对压力。
      en: >-
        The pressure in the vessel, {source.pressure}, is below the ambient {source.ambient_pressure}. It may be a gauge
        pressure or in another unit; the formulas need absolute pressure in Pa.
    cases:
      - {given: {pressure: 0.6}, finding: warning}
      - {given: {pressure: 0.1 MPa}, finding: none}

  - code: HJ169-F12
    title: {zh: 泄漏模式, en: Mode of failure}
    clause: 表E.1
    derive: source.failure
    when: >-
      not known(reported(source.failure)) and source.hole_diameter == 0.01
      and source.equipment in ['vessel', 'tank', 'double_tank']
    table:
      - {then: small}
    cases:
      - {given: {equipment: tank, hole_diameter: 10 mm}, expect: small}

  - code: HJ169-F13
    title: {zh: 泄漏频率, en: Leak frequency}
    clause: 表E.1
    derive: source.frequency
    when: known(source.equipment) and known(source.failure)
    # Per year; for pipes per metre and year, and for loading arms and hoses per hour.
    table:
      - {when: "source.equipment in ['vessel', 'tank', 'double_tank'] and source.failure == 'small'", then: 1.00e-4}
      - {when: "source.equipment in ['vessel', 'tank'] and source.failure != 'small'", then: 5.00e-6}
      - {when: "source.equipment == 'double_tank' and source.failure != 'small'", then: 1.25e-8}
      - {when: "source.equipment == 'full_tank' and source.failure == 'rupture'", then: 1.00e-8}
      - {when: "source.equipment == 'pipe' and source.pipe_bore <= 0.075 and source.failure == 'small'", then: 5.00e-6}
      - {when: "source.equipment == 'pipe' and source.pipe_bore <= 0.075 and source.failure == 'rupture'", then: 1.00e-6}
      - {when: "source.equipment == 'pipe' and 0.075 < source.pipe_bore <= 0.15 and source.failure == 'small'", then: 2.00e-6}
      - {when: "source.equipment == 'pipe' and 0.075 < source.pipe_bore <= 0.15 and source.failure == 'rupture'", then: 3.00e-7}
      - {when: "source.equipment == 'pipe' and source.pipe_bore > 0.15 and source.failure == 'small'", then: 2.40e-6}
      - {when: "source.equipment == 'pipe' and source.pipe_bore > 0.15 and source.failure == 'rupture'", then: 1.00e-7}
      - {when: "source.equipment == 'pump' and source.failure == 'small'", then: 5.00e-4}
      - {when: "source.equipment == 'pump' and source.failure == 'rupture'", then: 1.00e-4}
      - {when: "source.equipment == 'loading_arm' and source.failure == 'small'", then: 3.00e-7}
      - {when: "source.equipment == 'loading_arm' and source.failure == 'rupture'", then: 3.00e-8, recalled: true}
      - {when: "source.equipment == 'loading_hose' and source.failure == 'small'", then: 4.00e-5}
      - {when: "source.equipment == 'loading_hose' and source.failure == 'rupture'", then: 4.00e-6}
      - {then: unknown, says: {zh: 表 E.1 未列此情形, en: table E.1 has no value for this}}
    severity: warning
    keep_stated: true
    message:
      zh: 泄漏频率取 {stated}，表 E.1 为 {expected}。若另有来源，或已乘以管长、作业时间，应予说明。
      en: >-
        The leak frequency is {stated}, and table E.1 gives {expected}. Another source, or a factor for length of pipe
        or hours of use, should be stated.
    cases:
      - {given: {equipment: tank, failure: small}, expect: 0.0001}
      - {given: {equipment: pipe, failure: rupture, pipe_bore: 75 mm}, expect: 0.000001}
      - {given: {equipment: pipe, failure: rupture, pipe_bore: 150 mm}, expect: 0.0000003}
      - {given: {equipment: full_tank, failure: small}, expect: unknown}
      - {given: {equipment: tank, failure: small, frequency: 5e-6}, finding: warning}

  - code: HJ169-F14
    title: {zh: 火灾释放量, en: Mass released in a fire}
    clause: 8.2.2.2
    derive: source.leak_mass
    when: source.release == 'fire'
    formula: max(present(source.leak_rate, source.co_rate, source.so2_rate)) * source.leak_time
    slips: *wrong_time
    cases:
      - {given: {release: fire, co_rate: 0.1, leak_time: 2 h}, expect: 720}
