rules:
  - code: NOX-C01
    title: {zh: 功率档, en: Power band}
    clause: 建設機械の排出量
    reading: nox-impact-statement
    derive: nox.power_band
    bands:
      nox.power < 15: 0-15
      15 <= nox.power < 30: 15-30
      30 <= nox.power < 60: 30-60
      60 <= nox.power < 120: 60-120
      nox.power >= 120: 120+
    cases:
      - {given: {power: 119.9}, expect: 60-120}
      - {given: {power: 120}, expect: 120+}
      - {given: {power: 15}, expect: 15-30}

  - code: NOX-C02
    title: {zh: NOx 排放系数, en: Engine factor for NOx}
    clause: 建設機械の排出量
    reading: nox-impact-statement
    derive: nox.nox_factor
    matrix:
      rows: nox.tier
      columns: nox.power_band
      header: [0-15, 15-30, 30-60, 60-120, 120+]
      cells:
        second: [5.3, 5.8, 6.1, 5.4, 5.3]
        first: [5.3, 6.1, 7.8, 8.0, 7.8]
        none: [6.7, 9.0, 13.5, 13.9, 14.0]
    cases:
      - {given: {tier: second, power: 116}, expect: 5.4}
      - {given: {tier: none, power: 166, nox_factor: 5.3}, finding: error}

  - code: NOX-C03
    title: {zh: 颗粒物排放系数, en: Engine factor for particles}
    clause: 建設機械の排出量
    reading: nox-impact-statement
    derive: nox.particle_factor
    matrix:
      rows: nox.tier
      columns: nox.power_band
      header: [0-15, 15-30, 30-60, 60-120, 120+]
      cells:
        second: [0.36, 0.42, 0.27, 0.22, 0.15]
        first: [0.53, 0.54, 0.50, 0.34, 0.31]
        none: [0.53, 0.59, 0.63, 0.45, 0.41]
    cases:
      - {given: {tier: first, power: 56}, expect: 0.50}

  - code: NOX-C04
    title: {zh: ISO-C1 平均燃料消耗率, en: ISO-C1 mean fuel use}
    clause: 建設機械の排出量
    reading: nox-impact-statement
    derive: nox.test_fuel_use
    matrix:
      rows: nox.tier
      columns: nox.power_band
      header: [0-15, 15-30, 30-60, 60-120, 120+]
      cells:
        second: [285, 265, 238, 234, 229]
        first: [296, 279, 244, 239, 237]
        none: [296, 279, 244, 239, 237]
    cases:
      - {given: {tier: none, power: 166}, expect: 237}

  - code: NOX-C05
    title: {zh: 施工机械的 NOx 排放量, en: NOx from a site machine}
    clause: 建設機械の排出量
    reading: nox-impact-statement
    derive: nox.nox_emission
    calculator: jp-machinery
    inputs: &machine
      power: nox.power
      fuel_use: nox.fuel_use
      nox_factor: nox.nox_factor
      particle_factor: nox.particle_factor
      test_fuel_use: nox.test_fuel_use
    output: nox
    cases:
      - {given: {power: 116, fuel_use: 0.144, tier: second}, expect: 321.2}

  - code: NOX-C06
    title: {zh: 施工机械的颗粒物排放量, en: Particles from a site machine}
    clause: 建設機械の排出量
    reading: nox-impact-statement
    derive: nox.particle_emission
    calculator: jp-machinery
    inputs: *machine
    output: particles
    cases:
      - {given: {power: 166, fuel_use: 0.066, tier: none}, expect: 15.8}

  - code: NOX-C07
    title: {zh: 土方开挖的基准降尘量, en: Base dustfall of earth excavation}
    clause: 降下ばいじん量
    reading: nox-impact-statement
    derive: nox.base_dustfall
    when: nox.activity == 'excavation'
    formula: 1310
    severity: warning
    keep_stated: true
    cases:
      - {given: {activity: excavation}, expect: 1310}

  - code: NOX-C08
    title: {zh: 土方开挖的距离衰减指数, en: Exponent of distance for earth excavation}
    clause: 降下ばいじん量
    reading: nox-impact-statement
    derive: nox.decline
    when: nox.activity == 'excavation'
    formula: 1.7
    severity: warning
    keep_stated: true
    cases:
      - {given: {activity: excavation}, expect: 1.7}

  - code: NOX-C09
    title: {zh: 降尘量, en: Dustfall}
    clause: 降下ばいじん量
    reading: nox-impact-statement
    derive: nox.dustfall
    calculator: jp-dustfall
    inputs:
      base_dustfall: nox.base_dustfall
      decline: nox.decline
      units: nox.units
      working_days: nox.working_days
      area: nox.area
      distance: nox.dust_distance
      wind_speed: nox.dust_wind_speed
      sectors: {frequency: nox.sector_frequency, wind_speed: nox.sector_wind_speed, near: nox.near, far: nox.far}
    output: dustfall
    cases:
      - given: {activity: excavation, units: 2, working_days: 20, dust_distance: 50, dust_wind_speed: 2}
        expect: 33.89
      - given: {activity: excavation, units: 2, working_days: 20, area: 1000, nox.sector: [{sector_frequency: 10, sector_wind_speed: 2, near: 20, far: 60}]}
        expect: 3.289
