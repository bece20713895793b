# The pool and what evaporates from it: clause 8.2.2.1 and formulas F.9 to F.13.

facts:
  source.pool_extent:
    intermediate: true
    of: source.scenario
    unit: m2
    label: {zh: 液池大小（按半径或面积计）, en: size of the pool (by its radius or its area)}
  source.least_pool_area:
    intermediate: true
    of: source.scenario
    unit: m2
    label: {zh: 液池面积的修约下限, en: least area that the pool can have}
  source.bund_radius:
    intermediate: true
    of: source.scenario
    unit: m
    label: {zh: 围堰等效半径, en: equivalent radius of the bund}
  source.boils:
    intermediate: true
    of: source.evaporation
    type: flag
    default: false
    label: {zh: 列有闪蒸或热量蒸发, en: flash or heat evaporation is given}
  source.dries_up:
    intermediate: true
    of: source.evaporation
    type: flag
    default: false
    label: {zh: 泄漏的液体已全部蒸发, en: all that leaked evaporates}

rules:
  - code: HJ169-F20
    title: {zh: 液池等效半径, en: Equivalent radius of the pool}
    clause: 附录F.1.4
    derive: source.pool_radius
    when: known(source.pool_area)
    calculator: equivalent-radius
    inputs: {pool_area: source.pool_area}
    tolerance: 0.002
    severity: warning
    keep_stated: true
    slips:
      - name: diameter
        says: {zh: 所列的是直径, en: the figure is the diameter}
        times: 2
    cases:
      - {given: {pool_area: 100}, expect: 5.64}
      - {slip: diameter, given: {pool_area: 100, pool_radius: 11.3}, finding: warning}

  - code: HJ169-F36
    title: {zh: 由半径得液池面积, en: Area of the pool from its radius}
    clause: 附录F.1.4
    derive: source.pool_extent
    when: known(reported(source.pool_radius))
    calculator: equivalent-radius
    inputs: {pool_radius: source.pool_radius}
    output: pool_area
    cases:
      - {given: {pool_radius: 4}, expect: 50.27}

  - code: HJ169-F37
    title: {zh: 未给出半径时的液池面积, en: Area of a pool with no radius given}
    clause: 附录F.1.4
    derive: source.pool_extent
    when: known(source.pool_area)
    formula: source.pool_area
    cases:
      - {given: {pool_area: 50}, expect: 50}

  - code: HJ169-F38
    title: {zh: 围堰等效半径, en: Equivalent radius of the bund}
    clause: 附录F.1.4
    derive: source.bund_radius
    when: known(source.bund_area) and known(reported(source.pool_radius))
    calculator: equivalent-radius
    inputs: {pool_area: source.bund_area}
    cases:
      - {given: {bund_area: 100, pool_radius: 5.6}, expect: 5.642}

  - code: HJ169-F45
    title: {zh: 所列液池面积的修约下限, en: Least that the pool's stated area stands for}
    clause: 8.2.2.1
    derive: source.least_pool_area
    when: known(source.bund_area) and known(source.pool_area)
    formula: lowest(source.pool_area)
    cases:
      - {given: {bund_area: 80, pool_area: 120}, expect: 119.5}

  - code: HJ169-F46
    title: {zh: 所列液池半径对应面积的下限, en: Least area that the pool's stated radius stands for}
    clause: 8.2.2.1
    derive: source.least_pool_area
    when: known(source.bund_area) and known(source.pool_radius)
    calculator: equivalent-radius
    # A radius that was worked out with 3.14 for π is too large by this much.
    inputs: {pool_radius: lowest(source.pool_radius) * sqrt(3.14 / pi)}
    output: pool_area
    cases:
      # 3.14 × 7.95²
      - {given: {bund_area: 80, pool_radius: 8.0}, expect: 198.46}

  - code: HJ169-F21
    title: {zh: 液池大于围堰, en: The pool is larger than the bund}
    clause: 8.2.2.1
    check: source.pool_area
    at: source.bund_area
    when: source.least_pool_area > highest(source.bund_area)
    stated: first(source.pool_area, source.pool_extent)
    expected: source.bund_area
    message:
      zh: 液池（等效半径 {source.pool_radius}）大于围堰内的面积 {source.bund_area}；液池面积不应超过围堰内面积。
      en: The pool, of radius {source.pool_radius}, is larger than the {source.bund_area} inside the bund.
    cases:
      - {given: {pool_area: 120, bund_area: 80}, finding: error}
      - {given: {pool_radius: 8.0, bund_area: 80}, finding: error}
      - {given: {pool_radius: 5.05, bund_area: 80}, finding: none}

  - code: HJ169-F22
    title: {zh: 大气稳定度系数 n, en: Stability exponent n}
    clause: 表F.3
    derive: source.stability_n
    table:
      - {when: "source.stability in ['A', 'B']", then: 0.2}
      - {when: "source.stability == 'C'", then: [0.2, 0.25], reading: f3-stability-c}
      - {when: "source.stability == 'D'", then: 0.25}
      - {when: "source.stability in ['E', 'F']", then: 0.3}
    when: known(source.stability)
    cases:
      - {given: {stability: F}, expect: 0.3}
      - {given: {stability: F, stability_n: 0.25}, finding: error}
      - {given: {stability: C, stability_n: 0.25}, finding: none}

  - code: HJ169-F23
    title: {zh: 大气稳定度系数 α, en: Stability coefficient α}
    clause: 表F.3
    derive: source.stability_a
    when: known(source.stability_n)
    table:
      - {when: source.stability_n == 0.2, then: 3.846e-3}
      - {when: source.stability_n == 0.25, then: 4.685e-3}
      - {when: source.stability_n == 0.3, then: 5.285e-3}
      - {then: unknown}
    cases:
      - {given: {stability: D}, expect: 0.004685}
      - {given: {stability_n: 0.3, stability_a: 0.003846}, finding: error}

  - code: HJ169-F24
    title: {zh: 质量蒸发速率, en: Mass evaporation rate}
    clause: 式（F.12）
    derive: source.evaporation_rate
    calculator: mass-evaporation
    inputs:
      pool_radius: source.pool_radius
      vapour_pressure: source.vapour_pressure
      molar_mass: source.molar_mass
      ambient_temperature: source.ambient_temperature
      wind_speed: source.wind_speed
      stability_n: source.stability_n
      stability_a: source.stability_a
    output: mass_rate
    tolerance: 0.002
    rounded: [source.pool_radius, source.molar_mass]
    variants:
      - &near_assumed {use: near-the-assumed, with: {flag: source.evaporation_assumed, percent: 30}}
      - name: radius-before-rounding
        says: {zh: 液池半径取围堰等效半径修约前的值, en: the radius is that of the bund before rounding}
        when: abs(source.pool_radius - source.bund_radius) <= 0.05
        replace: {source.pool_radius: source.bund_radius}
      - name: no-more-than-leaks
        says: {zh: 蒸发速率以泄漏速率为限, en: no more evaporates than leaks}
        when: expected > source.leak_rate
        formula: source.leak_rate
    slips:
      - molar-mass-printed-in-grams
      - name: pressure-printed-in-kpa
        says: {zh: "蒸气压 {source.vapour_pressure} 是以 kPa 为单位的数值", en: "the vapour pressure of {source.vapour_pressure} is a figure in kPa"}
        when: source.vapour_pressure * 100 < source.catalog_vapour_pressure
        replace: {source.vapour_pressure: source.vapour_pressure * 1000}
        blame: source.vapour_pressure
      - name: temperature-printed-in-celsius
        says: {zh: "环境温度 {source.ambient_temperature} 是摄氏度的数值", en: "the ambient temperature of {source.ambient_temperature} is a figure in °C"}
        when: source.ambient_temperature < 60
        replace: {source.ambient_temperature: source.ambient_temperature + 273.15}
        blame: source.ambient_temperature
      - molar-mass-used-in-grams
      - name: pressure-used-in-kpa
        says: {zh: 蒸气压按 kPa 的数值代入了公式, en: the vapour pressure went into the formula in kPa}
        times: 1 / 1000
      - {use: celsius-for-kelvin, with: {fact: source.ambient_temperature}}
      - name: diameter-as-radius
        says: {zh: 把液池直径当成了半径, en: the diameter of the pool was used as its radius}
        replace: {source.pool_radius: source.pool_radius * 2}
      - name: radius-halved
        says: {zh: 液池半径又除以了 2, en: the radius of the pool was halved}
        replace: {source.pool_radius: source.pool_radius / 2}
      - name: neutral-air
        says: {zh: 用的是中性条件（D）的稳定度系数, en: the coefficients are those of neutral air (D)}
        replace: {source.stability_n: 0.25, source.stability_a: 0.004685}
      - name: stable-air
        says: {zh: 用的是稳定条件（E、F）的稳定度系数, en: "the coefficients are those of stable air (E, F)"}
        replace: {source.stability_n: 0.3, source.stability_a: 0.005285}
      - hours-for-seconds
      - seconds-for-hours
      - borrowed-input
      # Between winter and summer a vapour pressure changes some fivefold.
      - name: borrowed-vapour-pressure
        says:
          zh: 报告未给出这一气象条件下的蒸气压，而蒸气压随温度变化很大
          en: the report gives no vapour pressure for this weather, and it changes greatly with the temperature
        when: source.has_unsure_vapour_pressure and expected / 5 < stated < expected * 5
        unchecked: true
      # The rate goes as 1/T, and 15% is the span from 0 °C to 40 °C.
      - name: borrowed-temperature
        says: {zh: 报告未给出这一计算所用的温度, en: the report gives no temperature for this calculation}
        when: assumed(source.ambient_temperature) and abs(stated / expected - 1) <= 0.15
        unchecked: true
      - name: smaller-pool
        says: {zh: 报告未给出液池大小，液池未必充满围堰, en: "the report gives no size of pool, and it may not fill the bund"}
        when: assumed(source.pool_area) and stated < expected
        unchecked: true
    cases:
      # 0.005285 × 10000 × 0.05 / (8.314 × 300) × 1^(1.7/2.3) × 1^(4.3/2.3) = 0.0010595
      - name: stable air
        given:
          {stability: F, wind_speed: 1, pool_radius: 1.0, vapour_pressure: 10 kPa, molar_mass: 0.05,
           ambient_temperature: 300}
        expect: 0.001059
      - variant: near-the-assumed
        given:
          {stability: F, wind_speed: 1, pool_radius: 1.0, vapour_pressure: 10 kPa, molar_mass: 0.05,
           evaporation_rate: 0.00120}
        finding: none
      # The bund's radius is 1.0403, and 1.0403^(4.3/2.3) = 1.0767.
      - variant: radius-before-rounding
        given:
          {stability: F, wind_speed: 1, pool_radius: 1.0, vapour_pressure: 10 kPa, molar_mass: 0.05,
           ambient_temperature: 300, evaporation_rate: 0.001141, bund_area: 3.4}
        finding: none
      - variant: no-more-than-leaks
        given:
          {stability: F, wind_speed: 1, pool_radius: 1.0, vapour_pressure: 10 kPa, molar_mass: 0.05,
           ambient_temperature: 300, evaporation_rate: 0.00050, leak_rate: 0.00050}
        finding: none
      - slip: borrowed-input
        given:
          {stability: F, wind_speed: 1, molar_mass: 0.05,
           pool_radius: 1.0, vapour_pressure: 10 kPa, borrows: true, evaporation_rate: 0.00247}
        finding: none
      - slip: borrowed-vapour-pressure
        given:
          {stability: F, wind_speed: 1, molar_mass: 0.05,
           pool_radius: 1.0, other_vapour_pressure: 10 kPa, case_temperature: 288, evaporation_rate: 0.000612}
        finding: none
      - slip: borrowed-temperature
        given:
          {stability: F, wind_speed: 1, molar_mass: 0.05,
           pool_radius: 1.000, vapour_pressure: 10 kPa, case_temperature: 288, evaporation_rate: 0.001059}
        finding: none
      - slip: smaller-pool
        given:
          {stability: F, wind_speed: 1, molar_mass: 0.05,
           bund_area: 50, vapour_pressure: 10 kPa, ambient_temperature: 300, evaporation_rate: 0.001059}
        finding: none
      - slip: molar-mass-printed-in-grams
        given:
          {stability: F, wind_speed: 1, pool_radius: 1.0, vapour_pressure: 10 kPa, molar_mass: 50,
           ambient_temperature: 300, evaporation_rate: 0.001059}
        finding: error
      - slip: pressure-printed-in-kpa
        given:
          {stability: F, wind_speed: 1, pool_radius: 1.0, vapour_pressure: 10, molar_mass: 0.05,
           ambient_temperature: 300, evaporation_rate: 0.001059, catalog_vapour_pressure: 10000}
        finding: error
      - slip: temperature-printed-in-celsius
        given:
          {stability: F, wind_speed: 1, pool_radius: 1.0, vapour_pressure: 10 kPa, molar_mass: 0.05,
           ambient_temperature: 26.85, evaporation_rate: 0.001059}
        finding: error
      - slip: molar-mass-used-in-grams
        given:
          {stability: F, wind_speed: 1, pool_radius: 1.0, vapour_pressure: 10 kPa, molar_mass: 0.05,
           ambient_temperature: 300, evaporation_rate: 1.059}
        finding: error
      - slip: pressure-used-in-kpa
        given:
          {stability: F, wind_speed: 1, pool_radius: 1.0, vapour_pressure: 10 kPa, molar_mass: 0.05,
           ambient_temperature: 300, evaporation_rate: 1.059e-6}
        finding: error
      - slip: celsius-for-kelvin
        given:
          {stability: F, wind_speed: 1, pool_radius: 1.0, vapour_pressure: 10 kPa, molar_mass: 0.05,
           ambient_temperature: 300, evaporation_rate: 0.0118}
        finding: error
      # 2^(4.3/2.3) = 3.6542
      - slip: diameter-as-radius
        given:
          {stability: F, wind_speed: 1, pool_radius: 1.0, vapour_pressure: 10 kPa, molar_mass: 0.05,
           ambient_temperature: 300, evaporation_rate: 0.00387}
        finding: error
      - slip: radius-halved
        given:
          {stability: F, wind_speed: 1, pool_radius: 1.0, vapour_pressure: 10 kPa, molar_mass: 0.05,
           ambient_temperature: 300, evaporation_rate: 0.000290}
        finding: error
      - slip: neutral-air
        given:
          {stability: F, wind_speed: 1, pool_radius: 1.0, vapour_pressure: 10 kPa, molar_mass: 0.05,
           ambient_temperature: 300, evaporation_rate: 0.000939}
        finding: error
      - slip: stable-air
        given:
          {stability: D, wind_speed: 1, pool_radius: 1.0, vapour_pressure: 10 kPa, molar_mass: 0.05,
           ambient_temperature: 300, evaporation_rate: 0.001059}
        finding: error
      # The formula gives 0.07596 kg/s.
      - slip: hours-for-seconds
        given:
          {pool_radius: 8, vapour_pressure: 16900, molar_mass: 0.032, ambient_temperature: 298, wind_speed: 1.5, stability: F,
           evaporation_rate: 273.5}
        finding: error
      - slip: seconds-for-hours
        given:
          {pool_radius: 8, vapour_pressure: 16900, molar_mass: 0.032, ambient_temperature: 298, wind_speed: 1.5, stability: F,
           evaporation_rate: 0.07596 kg/h}
        finding: error

  - code: HJ169-F25
    title: {zh: 闪蒸比例, en: Flash fraction}
    clause: 式（F.9）
    derive: source.flash_fraction
    when: known(source.heat_capacity) and first(source.release, 'liquid') != 'two_phase'
    calculator: flash-evaporation
    inputs:
      heat_capacity: source.heat_capacity
      temperature: source.temperature
      boiling_point: source.boiling_point
      latent_heat: source.latent_heat
    output: flash_fraction
    tolerance: 0.005
    variants:
      - name: below-boiling
        says: {zh: 温度低于沸点，负值即不发生, en: "it is below the boiling point, where a negative value means none"}
        when: expected == 0 and stated < 0
    cases:
      - {given: {heat_capacity: 4000, temperature: 290, boiling_point: 240, latent_heat: 1000 kJ/kg}, expect: 0.200}
      - variant: below-boiling
        given:
          {heat_capacity: 4000, temperature: 230, boiling_point: 240, latent_heat: 1000 kJ/kg,
           flash_fraction: -0.040}
        finding: none

  - code: HJ169-F26
    title: {zh: 闪蒸蒸发速率, en: Flash evaporation rate}
    clause: 式（F.10）
    derive: source.flash_rate
    formula: source.leak_rate * source.flash_fraction
    variants:
      - *near_assumed
    cases:
      - {given: {leak_rate: 2, flash_fraction: 0.2}, expect: 0.4}
      - {given: {leak_rate: 2.00, flash_fraction: 0.200, flash_rate: 0.80}, finding: error}
      - {variant: near-the-assumed, given: {leak_rate: 2.00, flash_fraction: 0.200, flash_rate: 0.45}, finding: none}

  - code: HJ169-F27
    title: {zh: 地面热导系数, en: Conductivity of the ground}
    clause: 表F.2
    derive: source.ground_conductivity
    when: known(source.ground)
    table:
      - {when: source.ground == 'concrete', then: 1.1}
      - {when: source.ground == 'soil', then: 0.9}
      - {when: source.ground == 'dry_soil', then: 0.3}
      - {when: source.ground == 'wet_ground', then: 0.6}
      - {when: source.ground == 'gravel', then: 2.5}
    cases:
      - {given: {ground: concrete}, expect: 1.1}

  - code: HJ169-F28
    title: {zh: 地面热扩散系数, en: Diffusivity of the ground}
    clause: 表F.2
    derive: source.ground_diffusivity
    when: known(source.ground)
    table:
      - {when: source.ground == 'concrete', then: 1.29e-7}
      - {when: source.ground == 'soil', then: 4.3e-7}
      - {when: source.ground == 'dry_soil', then: 2.3e-7}
      - {when: source.ground == 'wet_ground', then: 3.3e-7}
      - {when: source.ground == 'gravel', then: 11.0e-7}
    cases:
      - {given: {ground: gravel}, expect: 0.0000011}

  - code: HJ169-F29
    title: {zh: 热量蒸发速率, en: Heat evaporation rate}
    clause: 式（F.11）
    reading: f11-time
    derive: source.heat_evaporation_rate
    calculator: heat-evaporation
    inputs:
      pool_area: first(source.pool_area, source.pool_extent)
      conductivity: source.ground_conductivity
      diffusivity: source.ground_diffusivity
      ambient_temperature: source.ambient_temperature
      boiling_point: source.boiling_point
      latent_heat: source.latent_heat
      duration: first(source.heat_evaporation_time, source.evaporation_time)
    output: heat_rate
    tolerance: 0.005
    variants:
      - *near_assumed
      - name: mean-rate
        says: {zh: 取蒸发时间内的平均速率, en: it is the mean rate over the time}
        times: 2
    slips:
      - name: minutes-for-seconds
        says: {zh: 蒸发时间按分钟数代入，未换算为秒, en: "the time went in as minutes, not seconds"}
        times: sqrt(60)
    cases:
      # 1.1 × 10 × 50 / (1000000 × √(π × 1.29e-7 × 900)) = 0.028798
      - given:
          {ground: concrete, pool_area: 10, ambient_temperature: 290, boiling_point: 240, latent_heat: 1e6, evaporation_time: 900}
        expect: 0.0288
      - variant: near-the-assumed
        given:
          {ground: concrete, pool_area: 10, ambient_temperature: 290, boiling_point: 240, evaporation_time: 900,
           catalog_latent_heat: 1e6, heat_evaporation_rate: 0.0320}
        finding: none
      - variant: mean-rate
        given:
          {ground: concrete, pool_area: 10, ambient_temperature: 290, boiling_point: 240, evaporation_time: 900,
           latent_heat: 1e6, heat_evaporation_rate: 0.0576}
        finding: none
      - slip: minutes-for-seconds
        given:
          {ground: concrete, pool_area: 10, ambient_temperature: 290, boiling_point: 240, evaporation_time: 900,
           latent_heat: 1e6, heat_evaporation_rate: 0.223}
        finding: error

  - code: HJ169-F30
    title: {zh: 总蒸发速率, en: Total evaporation rate}
    clause: 附录F.1.4
    derive: source.total_evaporation_rate
    when: count(reported(source.flash_rate), reported(source.heat_evaporation_rate), reported(source.evaporation_rate)) >= 2
    formula: sum(present(source.flash_rate, source.heat_evaporation_rate, source.evaporation_rate))
    # Some reports give the mean over the whole time instead of the sum.
    severity: warning
    keep_stated: true
    cases:
      - {given: {flash_rate: 0.4, evaporation_rate: 0.1}, expect: 0.5}

  - code: HJ169-F39
    title: {zh: 列有闪蒸或热量蒸发, en: Flash or heat evaporation is given}
    clause: 附录F.1.4
    derive: source.boils
    condition: max(present(reported(source.flash_rate), reported(source.heat_evaporation_rate))) > 0
    cases:
      - {given: {flash_rate: 0, heat_evaporation_rate: 0.03}, expect: true}
      - {given: {flash_rate: 0, evaporation_rate: 0.1}, expect: false}

  - code: HJ169-F31
    title: {zh: 液体蒸发总量, en: Total mass evaporated}
    clause: 式（F.13）
    derive: source.evaporated_mass
    when: source.boils
    calculator: total-evaporation
    inputs:
      flash_rate: source.flash_rate
      flash_time: first(source.flash_time, source.leak_time)
      heat_rate: source.heat_evaporation_rate
      heat_time: first(source.heat_evaporation_time, source.evaporation_time)
      mass_rate: source.evaporation_rate
      mass_time: source.evaporation_time
    variants:
      - name: one-time
        says: {zh: 三种蒸发取同一时间, en: one time is used for all kinds of evaporation}
        formula: source.total_evaporation_rate * source.evaporation_time
      - all-evaporates
    slips:
      - name: times-not-given
        says: {zh: 报告未分别给出各段蒸发的时间, en: the report does not give a time for each kind of evaporation}
        when: not known(source.flash_time) and not known(source.heat_evaporation_time)
        severity: warning
        keep_stated: true
    cases:
      - {given: {flash_rate: 0.4, flash_time: 600, evaporation_rate: 0.1, evaporation_time: 1800}, expect: 420}
      - variant: one-time
        given:
          {flash_rate: 0.400, evaporation_rate: 0.100, evaporation_time: 1800, flash_time: 600, evaporated_mass: 900}
        finding: none
      - variant: all-evaporates
        given:
          {flash_rate: 0.400, evaporation_rate: 0.100, evaporation_time: 1800, flash_time: 600, leak_mass: 300,
           evaporated_mass: 300}
        finding: none
      - slip: times-not-given
        given:
          {flash_rate: 0.400, evaporation_rate: 0.100, evaporation_time: 1800, leak_time: 600, evaporated_mass: 500}
        finding: warning

  - code: HJ169-F32
    title: {zh: 蒸发量, en: Mass evaporated}
    clause: 式（F.13）
    derive: source.evaporated_mass
    when: not source.boils and not known(reported(source.total_evaporation_rate))
    formula: source.evaporation_rate * source.evaporation_time
    variants:
      - all-evaporates
    slips: &wrong_time
      - {use: minutes-for-seconds, with: {fact: source.evaporation_time, name: {zh: 蒸发时间, en: time}}}
      - {use: another-time, name: for-15-min, with: {fact: source.evaporation_time, minutes: 15}}
      - {use: another-time, name: for-30-min, with: {fact: source.evaporation_time, minutes: 30}}
    cases:
      - {given: {evaporation_rate: 0.02, evaporation_time: 15 min}, expect: 18}
      - variant: all-evaporates
        given: {evaporation_rate: 0.0200, evaporation_time: 20 min, leak_mass: 10.0, evaporated_mass: 10.0}
        finding: none
      - slip: minutes-for-seconds
        given: {evaporation_rate: 0.0200, evaporation_time: 20 min, evaporated_mass: 0.40}
        finding: error
      - slip: for-15-min
        given: {evaporation_rate: 0.0200, evaporation_time: 20 min, evaporated_mass: 18.0}
        finding: error
      - slip: for-30-min
        given: {evaporation_rate: 0.0200, evaporation_time: 20 min, evaporated_mass: 36.0}
        finding: error

  - code: HJ169-F33
    title: {zh: 蒸发量超过泄漏量, en: More evaporates than leaked}
    clause: 式（F.13）
    check: source.evaporated_mass
    when: >-
      known(reported(source.evaporated_mass))
      and lowest(source.evaporated_mass) > max(highest(source.leak_mass), source.leak_mass)
    unless: [HJ169-F24, HJ169-F31, HJ169-F32, HJ169-F35]
    stated: reported(source.evaporated_mass)
    expected: source.leak_mass
    message:
      zh: 蒸发量 {reported(source.evaporated_mass)} 超过了泄漏量 {source.leak_mass}。
      en: The mass evaporated, {reported(source.evaporated_mass)}, is more than the {source.leak_mass} that leaked.
    cases:
      - {given: {evaporated_mass: 320, leak_mass: 300}, finding: error}
      - {given: {evaporated_mass: 300, leak_mass: 300}, finding: none}

  - code: HJ169-F47
    title: {zh: 泄漏的液体已全部蒸发, en: All that leaked evaporates}
    clause: 8.2.2.1
    derive: source.dries_up
    condition: highest(source.evaporated_mass) >= source.leak_mass
    cases:
      - {given: {evaporated_mass: 300, leak_mass: 300}, expect: true}
      - {given: {evaporated_mass: 300}, expect: false}

  - code: HJ169-F34
    title: {zh: 蒸发时间短于通常取值, en: The evaporation time is shorter than usual}
    clause: 8.2.2.1
    check: source.evaporation_time
    when: source.evaporation_time < 900 and not source.dries_up
    severity: warning
    stated: source.evaporation_time
    message:
      zh: 蒸发时间取 {source.evaporation_time / 60} min。通常按 15～30 min 计；取更短的时间须说明理由。
      en: Evaporation lasts {source.evaporation_time / 60} min. The usual time is 15 to 30 min; a shorter one needs a reason.
    cases:
      - {given: {evaporation_time: 10 min}, finding: warning}
      - {given: {evaporation_time: 15 min}, finding: none}
      - {name: dry sooner, given: {evaporation_time: 10 min, evaporated_mass: 30, leak_mass: 30}, finding: none}

  - code: HJ169-F35
    title: {zh: 按总蒸发速率计的蒸发量, en: Mass evaporated at the total rate}
    clause: 式（F.13）
    derive: source.evaporated_mass
    when: known(reported(source.total_evaporation_rate))
    formula: source.total_evaporation_rate * source.evaporation_time
    variants:
      - all-evaporates
    slips: *wrong_time
    cases:
      - {given: {total_evaporation_rate: 0.5, evaporation_time: 15 min}, expect: 450}
      - variant: all-evaporates
        given: {total_evaporation_rate: 0.0200, evaporation_time: 20 min, leak_mass: 10.0, evaporated_mass: 10.0}
        finding: none
      - slip: minutes-for-seconds
        given: {total_evaporation_rate: 0.0200, evaporation_time: 20 min, evaporated_mass: 0.40}
        finding: error
      - slip: for-15-min
        given: {total_evaporation_rate: 0.0200, evaporation_time: 20 min, evaporated_mass: 18.0}
        finding: error
      - slip: for-30-min
        given: {total_evaporation_rate: 0.0200, evaporation_time: 20 min, evaporated_mass: 36.0}
        finding: error
