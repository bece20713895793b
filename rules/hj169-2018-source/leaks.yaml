# What leaks, how fast and for how long: clause 8.2.2 and formulas F.1 to F.8.

facts:
  source.usual_leak_time:
    intermediate: true
    of: source.scenario
    unit: s
    label: {zh: 通常的泄漏时间, en: usual leak time}
  source.is_emptied:
    intermediate: true
    of: source.scenario
    type: flag
    default: false
    label: {zh: 设备内的物料已全部泄漏, en: the leak empties the equipment}
  source.least_coefficient:
    intermediate: true
    of: source.scenario
    label: {zh: 导则泄漏系数的下限, en: least discharge coefficient in the standard}
  source.greatest_coefficient:
    intermediate: true
    of: source.scenario
    label: {zh: 导则泄漏系数的上限, en: greatest discharge coefficient in the standard}

rules:
  - code: HJ169-F01
    title: {zh: 裂口面积, en: Hole area}
    clause: 附录F.1
    derive: source.hole_area
    when: known(source.hole_diameter) and source.has_round_hole
    calculator: hole-area
    inputs: {hole_diameter: source.hole_diameter}
    tolerance: 0.002
    slips:
      - name: diameter-as-radius
        says: {zh: 把孔径当成了半径, en: the diameter was used as the radius}
        times: 4
      - name: radius-as-diameter
        says: {zh: 把半径当成了孔径, en: the radius was used as the diameter}
        times: 1 / 4
      - name: square
        says: {zh: 按正方形裂口计算, en: the hole was taken to be square}
        formula: source.hole_diameter ** 2
        severity: warning
        keep_stated: true
    cases:
      - {given: {hole_diameter: 10 mm}, expect: 0.00007854}
      - {given: {hole_diameter: 10 mm, hole_area: 0.785 cm2}, finding: none}
      - {slip: diameter-as-radius, given: {hole_diameter: 10 mm, hole_area: 3.14 cm2}, finding: error}
      - {slip: radius-as-diameter, given: {hole_diameter: 10 mm, hole_area: 0.196 cm2}, finding: error}
      - {slip: square, given: {hole_diameter: 10 mm, hole_area: 1.00 cm2}, finding: warning}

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
      - name: at-ambient-pressure
        says: {zh: 按常压容器计算（P = P0）, en: the vessel is taken to be at ambient pressure (P = P0)}
        when: abs(source.pressure - source.ambient_pressure) < 2000
        replace: {pressure: source.ambient_pressure}
      - &near_assumed {use: near-the-assumed, with: {flag: source.leak_assumed, percent: 10}}
      - both-ends
      - after-abatement
    slips:
      - name: density-printed-in-grams
        says:
          zh: 密度 {source.density} 是以 g/cm³ 为单位的数值，应为 {source.density * 1000} kg/m³
          en: the density of {source.density} is a figure in g/cm³, and should be {source.density * 1000} kg/m³
        when: source.density < 20
        replace: {source.density: source.density * 1000}
        blame: source.density
      - name: density-used-in-grams
        says: {zh: 密度按 g/cm³ 的数值代入了公式, en: the density went into the formula in g/cm³}
        replace: {source.density: source.density / 1000}
      - gauge-as-absolute
      - unmarked-gauge
      - name: pressure-left-out
        says: {zh: 漏算了容器内外的压差, en: the difference of pressure was left out}
        replace: {pressure: source.ambient_pressure}
      - name: head-left-out
        says: {zh: 漏算了液位高度, en: the head of liquid was left out}
        replace: {source.liquid_head: 0}
      - radius-for-diameter
      - diameter-for-radius
      - &no_coefficient
        use: factor-left-out
        with: {fact: source.discharge_coefficient, name: {zh: 泄漏系数, en: discharge coefficient}}
      - name: root-of-2-left-out
        says: {zh: 根号内漏乘了 2, en: the 2 under the root was left out}
        # A tank that is half full gives the same, if its height was taken for the head.
        when: not source.borrows
        times: sqrt(1 / 2)
      - hours-for-seconds
      - seconds-for-hours
      - borrowed-input
    cases:
      # 0.6 × 0.0001 × 800 × √(2 × 9.81 × 5) = 0.048 × √98.1 = 0.47542
      - name: an open tank
        given: {discharge_coefficient: 0.6, hole_area: 1 cm2, liquid_head: 5, density: 800}
        expect: 0.4754
      # 0.048 × √(2 × 200000 / 800 + 98.1) = 1.17389
      - name: under pressure
        given: {discharge_coefficient: 0.6, hole_area: 1 cm2, liquid_head: 5, density: 800, gauge_pressure: 0.2 MPa}
        expect: 1.174
      - variant: at-ambient-pressure
        given:
          {discharge_coefficient: 0.6, hole_area: 1 cm2, liquid_head: 5, density: 800, pressure: 0.1 MPa,
           leak_rate: 0.4754}
        finding: none
      - variant: near-the-assumed
        given: {discharge_coefficient: 0.6, hole_area: 1 cm2, liquid_head: 5, catalog_density: 800, leak_rate: 0.500}
        finding: none
      - name: an assumed pressure gives no error
        given: {discharge_coefficient: 0.6, hole_area: 1 cm2, liquid_head: 5, density: 800, leak_rate: 0.119}
        finding: warning
      - variant: both-ends
        given:
          {discharge_coefficient: 0.6, hole_area: 1 cm2, liquid_head: 5, density: 800,
           is_two_ended: true, leak_rate: 0.951}
        finding: none
      - variant: after-abatement
        given:
          {discharge_coefficient: 0.6, hole_area: 1 cm2, liquid_head: 5, density: 800,
           abatement: 80, leak_rate: 0.0951}
        finding: none
      - slip: borrowed-input
        given:
          {discharge_coefficient: 0.6, hole_area: 1 cm2, liquid_head: 5, density: 800,
           borrows: true, leak_rate: 0.176}
        finding: none
      - slip: density-printed-in-grams
        given:
          {discharge_coefficient: 0.6, hole_area: 1 cm2, liquid_head: 5, density: 0.8, equipment: tank,
           leak_rate: 0.4754}
        finding: error
      - slip: density-used-in-grams
        given:
          {discharge_coefficient: 0.6, hole_area: 1 cm2, liquid_head: 5, density: 800, equipment: tank,
           leak_rate: 0.000475}
        finding: error
      # 0.048 × √(2 × (200000 − 101325) / 800 + 98.1) = 0.89129
      - slip: gauge-as-absolute
        given:
          {discharge_coefficient: 0.6, hole_area: 1 cm2, liquid_head: 5, density: 800, gauge_pressure: 0.2 MPa,
           leak_rate: 0.891}
        finding: error
      - slip: unmarked-gauge
        given:
          {discharge_coefficient: 0.6, hole_area: 1 cm2, liquid_head: 5, density: 800, pressure: 0.2 MPa,
           leak_rate: 1.174}
        finding: warning
      - slip: pressure-left-out
        given:
          {discharge_coefficient: 0.6, hole_area: 1 cm2, liquid_head: 5, density: 800, gauge_pressure: 0.2 MPa,
           leak_rate: 0.475}
        finding: error
      - slip: head-left-out
        given:
          {discharge_coefficient: 0.6, hole_area: 1 cm2, liquid_head: 5, density: 800, gauge_pressure: 0.2 MPa,
           leak_rate: 1.073}
        finding: error
      - slip: radius-for-diameter
        given:
          {discharge_coefficient: 0.6, hole_area: 1 cm2, liquid_head: 5, density: 800, equipment: tank,
           leak_rate: 0.119}
        finding: error
      - slip: diameter-for-radius
        given:
          {discharge_coefficient: 0.6, hole_area: 1 cm2, liquid_head: 5, density: 800, equipment: tank,
           leak_rate: 1.90}
        finding: error
      - slip: factor-left-out
        given:
          {discharge_coefficient: 0.6, hole_area: 1 cm2, liquid_head: 5, density: 800, equipment: tank,
           leak_rate: 0.792}
        finding: error
      - slip: hours-for-seconds
        given:
          {discharge_coefficient: 0.6, hole_area: 1 cm2, liquid_head: 5, density: 800, equipment: tank,
           leak_rate: 1711}
        finding: error
      - slip: seconds-for-hours
        given:
          {discharge_coefficient: 0.6, hole_area: 1 cm2, liquid_head: 5, density: 800, equipment: tank,
           leak_rate: 0.4754 kg/h}
        finding: error
      - slip: root-of-2-left-out
        given:
          {discharge_coefficient: 0.6, hole_area: 1 cm2, liquid_head: 5, density: 800, equipment: tank,
           leak_rate: 0.336}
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
      - name: own-outflow-factor
        says: {zh: 流出系数取报告所列的舍入值, en: "the outflow factor is the report's own, as rounded"}
        when: source.outflow_factor < 1
        replace: {outflow_factor: source.outflow_factor}
      - *near_assumed
      - both-ends
      - after-abatement
    slips:
      - molar-mass-printed-in-grams
      - molar-mass-used-in-grams
      - {use: celsius-for-kelvin, with: {fact: source.temperature}}
      - name: taken-as-critical
        says: {zh: 次临界流按临界流（Y = 1）计算, en: a subcritical flow was worked as critical (Y = 1)}
        replace: {outflow_factor: 1}
      - gauge-as-absolute
      - unmarked-gauge
      - radius-for-diameter
      - diameter-for-radius
      - hours-for-seconds
      - seconds-for-hours
      - borrowed-input
    cases:
      # 0.0001 × 500000 × √(0.028 × 1.4 / (8.314 × 300) × (2 / 2.4)^6) = 0.11471
      - name: critical
        given:
          {discharge_coefficient: 1, hole_area: 1 cm2, temperature: 300, heat_capacity_ratio: 1.4, molar_mass: 0.028,
           pressure: 0.5 MPa}
        expect: 0.1147
      # At 0.15 MPa that is 0.034413, and Y = 0.95070.
      - name: subcritical
        given:
          {discharge_coefficient: 1, hole_area: 1 cm2, temperature: 300, heat_capacity_ratio: 1.4, molar_mass: 0.028,
           pressure: 0.15 MPa}
        expect: 0.03272
      - variant: own-outflow-factor
        given:
          {discharge_coefficient: 1, hole_area: 1 cm2, temperature: 300, heat_capacity_ratio: 1.4, molar_mass: 0.028,
           pressure: 0.15 MPa, outflow_factor: 0.9, leak_rate: 0.0310}
        finding: none
      - variant: both-ends
        given:
          {discharge_coefficient: 1, hole_area: 1 cm2, temperature: 300, heat_capacity_ratio: 1.4, molar_mass: 0.028,
           pressure: 0.5 MPa, is_two_ended: true, leak_rate: 0.229}
        finding: none
      - variant: after-abatement
        given:
          {discharge_coefficient: 1, hole_area: 1 cm2, temperature: 300, heat_capacity_ratio: 1.4, molar_mass: 0.028,
           pressure: 0.5 MPa, abatement: 80, leak_rate: 0.0229}
        finding: none
      - slip: borrowed-input
        given:
          {hole_area: 1 cm2, temperature: 300, heat_capacity_ratio: 1.4, molar_mass: 0.028,
           pressure: 0.5 MPa, borrows: true, leak_rate: 0.042}
        finding: none
      - slip: taken-as-critical
        given:
          {discharge_coefficient: 1, hole_area: 1 cm2, temperature: 300, heat_capacity_ratio: 1.4, molar_mass: 0.028,
           pressure: 0.15 MPa, leak_rate: 0.0344}
        finding: error
      - variant: near-the-assumed
        given:
          {hole_area: 1 cm2, temperature: 300, heat_capacity_ratio: 1.4, molar_mass: 0.028, pressure: 0.5 MPa,
           leak_rate: 0.109}
        finding: none
      - slip: molar-mass-printed-in-grams
        given:
          {discharge_coefficient: 1, hole_area: 1 cm2, temperature: 300, heat_capacity_ratio: 1.4, molar_mass: 28,
           pressure: 0.5 MPa, leak_rate: 0.1147}
        finding: error
      - slip: molar-mass-used-in-grams
        given:
          {discharge_coefficient: 1, hole_area: 1 cm2, temperature: 300, heat_capacity_ratio: 1.4, molar_mass: 0.028,
           pressure: 0.5 MPa, leak_rate: 3.63}
        finding: error
      - slip: hours-for-seconds
        given:
          {discharge_coefficient: 1, hole_area: 1 cm2, temperature: 300, heat_capacity_ratio: 1.4, molar_mass: 0.028,
           pressure: 0.5 MPa, leak_rate: 412.9}
        finding: error
      - slip: seconds-for-hours
        given:
          {discharge_coefficient: 1, hole_area: 1 cm2, temperature: 300, heat_capacity_ratio: 1.4, molar_mass: 0.028,
           pressure: 0.5 MPa, leak_rate: 0.1147 kg/h}
        finding: error
      - slip: celsius-for-kelvin
        given:
          {discharge_coefficient: 1, hole_area: 1 cm2, temperature: 300, heat_capacity_ratio: 1.4, molar_mass: 0.028,
           pressure: 0.5 MPa, leak_rate: 0.383}
        finding: error
      - slip: gauge-as-absolute
        given:
          {discharge_coefficient: 1, hole_area: 1 cm2, temperature: 300, heat_capacity_ratio: 1.4, molar_mass: 0.028,
           gauge_pressure: 0.5 MPa, leak_rate: 0.1147}
        finding: error
      - slip: unmarked-gauge
        given:
          {discharge_coefficient: 1, hole_area: 1 cm2, temperature: 300, heat_capacity_ratio: 1.4, molar_mass: 0.028,
           pressure: 0.5 MPa, leak_rate: 0.138}
        finding: warning
      - slip: radius-for-diameter
        given:
          {discharge_coefficient: 1, hole_area: 1 cm2, temperature: 300, heat_capacity_ratio: 1.4, molar_mass: 0.028,
           pressure: 0.5 MPa, leak_rate: 0.0287}
        finding: error
      - slip: diameter-for-radius
        given:
          {discharge_coefficient: 1, hole_area: 1 cm2, temperature: 300, heat_capacity_ratio: 1.4, molar_mass: 0.028,
           pressure: 0.5 MPa, leak_rate: 0.459}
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
      - name: misprint-copied
        says: {zh: 临界压力照抄了导则的“0.55 Pa”，计算时取 0.55·P, en: 'the choke pressure is copied as "0.55 Pa", and worked as 0.55·P'}
        when: source.critical_pressure == 0.55
        replace: {critical_pressure: "0.55 * first(source.pressure, source.gauge_pressure + source.ambient_pressure)"}
      - both-ends
      - after-abatement
    slips:
      - name: misprint-used
        says: {zh: 临界压力按字面取 0.55 Pa，而非 0.55·P, en: "the choke pressure was taken as 0.55 Pa, not 0.55·P"}
        replace: {critical_pressure: 0.55}
        severity: warning
        keep_stated: true
      - gauge-as-absolute
      - unmarked-gauge
      - radius-for-diameter
      - diameter-for-radius
      - *no_coefficient
      - hours-for-seconds
      - seconds-for-hours
      - borrowed-input
    cases:
      # 0.8 × 0.0001 × √(2 × 40 × 450000) = 0.48
      - {given: {hole_area: 1 cm2, mixture_density: 40, pressure: 1 MPa}, expect: 0.480}
      - variant: misprint-copied
        given: {hole_area: 1 cm2, mixture_density: 40, pressure: 1 MPa, critical_pressure: 0.55, leak_rate: 0.480}
        finding: none
      - variant: both-ends
        given:
          {mixture_density: 40, hole_area: 1 cm2,
           pressure: 1 MPa, is_two_ended: true, leak_rate: 0.960}
        finding: none
      - variant: after-abatement
        given:
          {mixture_density: 40, hole_area: 1 cm2,
           pressure: 1 MPa, abatement: 80, leak_rate: 0.0960}
        finding: none
      - slip: borrowed-input
        given: {mixture_density: 40, hole_area: 1 cm2, operating_pressure: 1 MPa, borrows: true, leak_rate: 0.178}
        finding: none
      - slip: hours-for-seconds
        given: {hole_area: 1 cm2, mixture_density: 40, pressure: 1 MPa, leak_rate: 1728}
        finding: error
      - slip: seconds-for-hours
        given: {hole_area: 1 cm2, mixture_density: 40, pressure: 1 MPa, leak_rate: 0.48 kg/h}
        finding: error
      - slip: misprint-used
        given: {hole_area: 1 cm2, mixture_density: 40, pressure: 1 MPa, leak_rate: 0.716}
        finding: warning
      - slip: gauge-as-absolute
        given: {hole_area: 1 cm2, mixture_density: 40, gauge_pressure: 1 MPa, leak_rate: 0.480}
        finding: error
      - slip: unmarked-gauge
        given: {hole_area: 1 cm2, mixture_density: 40, pressure: 1 MPa, leak_rate: 0.504}
        finding: warning
      - slip: radius-for-diameter
        given: {hole_area: 1 cm2, mixture_density: 40, pressure: 1 MPa, leak_rate: 0.120}
        finding: error
      - slip: diameter-for-radius
        given: {hole_area: 1 cm2, mixture_density: 40, pressure: 1 MPa, leak_rate: 1.92}
        finding: error
      - slip: factor-left-out
        given: {hole_area: 1 cm2, mixture_density: 40, pressure: 1 MPa, discharge_coefficient: 0.8, leak_rate: 0.600}
        finding: error

  - code: HJ169-F05
    title: {zh: 两相混合物平均密度, en: Density of the two-phase mixture}
    clause: 式（F.7）
    derive: source.mixture_density
    when: known(source.vapour_density)
    calculator: mixture-density
    inputs: {vapour_fraction: source.flash_fraction, vapour_density: source.vapour_density, density: source.density}
    cases:
      - {given: {flash_fraction: 0.2, vapour_density: 4, density: 800}, expect: 19.61}

  - code: HJ169-F06
    title: {zh: 泄漏量, en: Mass leaked}
    clause: 8.2.2.1
    derive: source.leak_mass
    when: first(source.release, 'liquid') != 'fire'
    formula: first(source.mean_rate, source.leak_rate) * source.leak_time
    variants:
      - name: emptied
        says: {zh: 设备内的物料在此之前已全部泄漏, en: the equipment is empty before that time is up}
        when: expected > first(source.inventory, source.site_stock)
        formula: first(source.inventory, source.site_stock)
      - name: until-stopped
        says: {zh: 泄漏持续到得到控制为止, en: the leak lasts until it is stopped}
        when: source.control_time < source.leak_time
        formula: source.leak_rate * source.control_time
      # The rate behind the printed one is the report's, whose g and π may differ from ours.
      - name: rate-before-rounding
        says: {zh: 用的是修约前的泄漏速率, en: it uses the rate before rounding}
        when: >-
          known(source.discharge_coefficient) and known(reported(source.leak_rate)) and stated == reported(source.leak_mass)
          and fits(source.leak_mass, expected, 0.002)
      - from-the-figures-beside-it
    slips: &wrong_time
      - {use: minutes-for-seconds, with: {fact: source.leak_time, name: {zh: 泄漏时间, en: time}}}
      - {use: another-time, name: for-10-min, with: {fact: source.leak_time, minutes: 10}}
      - {use: another-time, name: for-15-min, with: {fact: source.leak_time, minutes: 15}}
      - {use: another-time, name: for-30-min, with: {fact: source.leak_time, minutes: 30}}
      - borrowed-input
    cases:
      - {given: {leak_rate: 0.5, leak_time: 10 min}, expect: 300}
      - {name: a rate that falls off, given: {leak_rate: 9, mean_rate: 0.5, leak_time: 10 min}, expect: 300}
      - {variant: emptied, given: {leak_rate: 0.500, leak_time: 30 min, leak_mass: 400, inventory: 400}, finding: none}
      - variant: until-stopped
        given: {leak_rate: 0.500, leak_time: 30 min, control_time: 10 min, leak_mass: 300}
        finding: none
      # With g = 9.8 the rate is 0.47518, and with 9.81 it is 0.47542.
      - variant: rate-before-rounding
        given:
          {discharge_coefficient: 0.6, hole_area: 1 cm2, liquid_head: 5, density: 800, leak_rate: 0.475,
           leak_time: 600, leak_mass: 285.1}
        finding: none
      - variant: from-the-figures-beside-it
        given: {leak_rate: 0.500, leak_time: 2 min, worked_mass: 1800, leak_mass: 1800}
        finding: none
      - {slip: borrowed-input, given: {leak_rate: 0.500, control_time: 2 min, borrows: true, leak_mass: 1350}, finding: none}
      - {slip: minutes-for-seconds, given: {leak_rate: 0.500, leak_time: 30 min, leak_mass: 15.0}, finding: error}
      - {slip: for-10-min, given: {leak_rate: 0.500, leak_time: 30 min, leak_mass: 300}, finding: error}
      - {slip: for-15-min, given: {leak_rate: 0.500, leak_time: 30 min, leak_mass: 450}, finding: error}
      - {slip: for-30-min, given: {leak_rate: 0.500, leak_time: 10 min, leak_mass: 900}, finding: error}

  - code: HJ169-F07
    title: {zh: 泄漏量超过设备内的存在量, en: More leaks than the equipment holds}
    clause: 8.2.2.1
    check: source.leak_mass
    # A pipeline section is fed until it is shut off.
    when: known(reported(source.leak_mass)) and not source.is_staged and lowest(source.leak_mass) > highest(source.inventory)
    unless: [HJ169-F06, HJ169-X31]
    stated: reported(source.leak_mass)
    expected: source.inventory
    message:
      zh: 泄漏量 {reported(source.leak_mass)} 超过了设备内的最大存在量 {source.inventory}。
      en: The mass leaked, {reported(source.leak_mass)}, is more than the {source.inventory} that the equipment holds.
    cases:
      - {given: {leak_mass: 900, inventory: 500}, finding: error}
      - {given: {leak_mass: 500, inventory: 500}, finding: none}
      - {given: {leak_mass: 900, inventory: 500, is_staged: true}, finding: none}

  - code: HJ169-F08
    title: {zh: 泄漏量超过全厂存在量, en: More leaks than the site holds}
    clause: 8.2.2.1、C.1.1
    check: source.leak_mass
    when: known(reported(source.leak_mass)) and not source.is_staged and lowest(source.leak_mass) > source.site_stock + source.stock_rounding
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
      - name: 4% more
        given: {leak_mass: 10400, listed_stock: 10 t, stock_rounding: 50, catalog_molar_mass: 0.032}
        finding: error
      - name: within the rounding of the stock
        given: {leak_mass: 10400, listed_stock: 10 t, stock_rounding: 500, catalog_molar_mass: 0.032}
        finding: none
      - name: the stock may have been converted
        given: {leak_mass: 10400, listed_stock: 10 t, stock_rounding: 50}
        finding: warning
      - name: a pipe may be fed from outside
        given: {leak_mass: 10400, listed_stock: 10 t, catalog_molar_mass: 0.032, equipment: pipe}
        finding: warning

  - code: HJ169-F15
    title: {zh: 泄漏量只在存量经过修约时才不超过全厂存量, en: The leak is within the site's stock only if that was rounded}
    clause: 8.2.2.1、C.1.1
    check: source.leak_mass
    when: known(reported(source.leak_mass)) and not source.is_staged and lowest(source.leak_mass) > source.site_stock
    unless: [HJ169-F06, HJ169-F07, HJ169-F08]
    severity: warning
    stated: reported(source.leak_mass)
    expected: source.site_stock
    message:
      zh: 泄漏量 {stated} 大于 Q 值计算所用的最大存在总量 {expected}，只有当该存量经过了四舍五入才说得通。
      en: The mass leaked, {stated}, is more than the {expected} on which Q is worked out, unless that stock was rounded.
    cases:
      - {given: {leak_mass: 1400, site_stock: 1 t, stock_rounding: 500}, finding: warning}
      - {given: {leak_mass: 1000, site_stock: 1 t, stock_rounding: 500}, finding: none}

  - code: HJ169-F16
    title: {zh: 通常的泄漏时间, en: Usual leak time}
    clause: 8.2.2.1
    derive: source.usual_leak_time
    # A rupture is over sooner, loading is attended, and a pipeline goes by its valves.
    when: >-
      known(source.leak_time) and not source.is_staged and first(source.failure, 'small') == 'small'
      and first(source.equipment, 'tank') not in ['loading_arm', 'loading_hose']
    table:
      - {when: known(source.isolation) and not source.isolation, then: 1800}
      - {then: 600}
    cases:
      - {given: {leak_time: 5 min}, expect: 600}
      - {given: {leak_time: 5 min, isolation: false}, expect: 1800}
      - {given: {leak_time: 5 min, equipment: loading_hose}, expect: unknown}

  - code: HJ169-F17
    title: {zh: 设备内的物料已全部泄漏, en: The leak empties the equipment}
    clause: 8.2.2.1
    derive: source.is_emptied
    condition: highest(source.leak_mass) >= source.inventory
    cases:
      - {given: {leak_mass: 50, inventory: 50}, expect: true}
      - {given: {leak_mass: 50}, expect: false}

  - code: HJ169-F09
    title: {zh: 泄漏时间短于通常取值, en: The leak time is shorter than usual}
    clause: 8.2.2.1
    check: source.leak_time
    applies: known(source.usual_leak_time) and source.release != 'fire'
    when: source.leak_time < source.usual_leak_time and not source.is_emptied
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

  - for:
      - {code: HJ169-F18, end: least, words: {zh: 下限, en: Least}, liquid: 0.40, gas: 0.90}
      - {code: HJ169-F19, end: greatest, words: {zh: 上限, en: Greatest}, liquid: 0.65, gas: 1.00}
    title: {zh: 导则泄漏系数的<words>, en: <words> discharge coefficient in the standard}
    clause: 表F.1、式（F.4）、式（F.6）
    derive: source.<end>_coefficient
    when: known(reported(source.discharge_coefficient)) and known(source.release)
    table:
      - {when: source.release == 'liquid', then: <liquid>}
      - {when: source.release == 'gas', then: <gas>}
      - {when: source.release == 'two_phase', then: 0.8}
      - {then: unknown}
    cases:
      - {given: {release: liquid, discharge_coefficient: 0.62}, expect: <liquid>}

  - code: HJ169-F10
    title: {zh: 泄漏系数不在导则范围内, en: The discharge coefficient is outside the standard's range}
    clause: 表F.1、式（F.4）、式（F.6）
    check: source.discharge_coefficient
    when: >-
      source.discharge_coefficient < source.least_coefficient
      or source.discharge_coefficient > source.greatest_coefficient or source.discharge_coefficient > 1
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
    variants:
      - from-the-figures-beside-it
      - rate-from-the-mass
    slips: *wrong_time
    cases:
      - {given: {release: fire, co_rate: 0.1, leak_time: 2 h}, expect: 720}
      - variant: from-the-figures-beside-it
        given: {co_rate: 0.500, leak_time: 2 min, worked_mass: 1800, leak_mass: 1800}
        finding: none
      - {slip: borrowed-input, given: {co_rate: 0.500, control_time: 2 min, borrows: true, leak_mass: 1350}, finding: none}
      - {variant: rate-from-the-mass, given: {release: fire, leak_rate: 0.444, leak_time: 3 h, leak_mass: 4800}, finding: none}
      - {slip: minutes-for-seconds, given: {co_rate: 0.100, leak_time: 2 h, leak_mass: 12.0}, finding: error}
      - {slip: for-10-min, given: {co_rate: 0.100, leak_time: 2 h, leak_mass: 60.0}, finding: error}
      - {slip: for-15-min, given: {co_rate: 0.100, leak_time: 2 h, leak_mass: 90.0}, finding: error}
      - {slip: for-30-min, given: {co_rate: 0.100, leak_time: 2 h, leak_mass: 180}, finding: error}
