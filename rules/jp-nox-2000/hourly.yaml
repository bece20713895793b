# The five one-hour cases. A peak is flat and reports search a grid for it, so its distance gives a warning at most.

rules:
  - code: NOX-H01
    title: {zh: 大气不稳定时单位源强的浓度（含烟气抬升）, en: "Concentration for unit emission in unstable air, with plume rise"}
    clause: 1時間値
    reading: nox-impact-statement
    recalled: true
    derive: nox.dilution
    when: nox.case == 'unstable' and not known(nox.effective_height)
    calculator: jp-unstable
    inputs: &unstable
      distance: nox.distance
      wind_speed: nox.wind_speed
      stability: nox.stability
      effective_height: nox.effective_height
      stack_height: nox.stack_height
      heat_emission: nox.heat_emission
      wind_height: nox.wind_height
      receptor_height: nox.receptor_height
    output: dilution
    cases:
      - {given: {case: unstable, stability: B, distance: 600, stack_height: 80, heat_emission: 0}, expect: 1.262e-5}

  - code: NOX-H02
    title: {zh: 大气不稳定时单位源强的浓度, en: Concentration for unit emission in unstable air}
    clause: 1時間値
    reading: nox-impact-statement
    derive: nox.dilution
    when: nox.case == 'unstable'
    calculator: jp-unstable
    inputs: *unstable
    output: dilution
    cases:
      - {given: {case: unstable, wind_speed: 2, stability: B, effective_height: 80, distance: 600}, expect: 6.311e-6}

  - code: NOX-H03
    title: {zh: 大气不稳定时最大浓度的距离, en: Distance of the peak in unstable air}
    clause: 1時間値
    reading: nox-impact-statement
    derive: nox.peak_distance
    when: nox.case == 'unstable' and not known(nox.distance)
    calculator: jp-unstable
    inputs: *unstable
    output: distance
    severity: warning
    cases:
      - {given: {case: unstable, wind_speed: 2, stability: B, effective_height: 80}, expect: 570}

  - code: NOX-H04
    title: {zh: 烟羽是否穿透逆温层, en: Whether the plume passes through the lid}
    clause: 1時間値
    reading: nox-impact-statement
    recalled: true
    derive: nox.penetrates
    when: nox.case == 'lid' and known(nox.inversion)
    calculator: jp-lid
    inputs:
      wind_speed: nox.wind_speed
      wind_height: nox.wind_height
      stability: nox.stability
      lid_height: nox.lid_height
      stack_height: nox.stack_height
      heat_emission: nox.heat_emission
      inversion: nox.inversion * 1  # unitless, since a step of 2 °C would be converted to 275.15 K
      ambient_temperature: nox.ambient_temperature
    output: penetrates
    cases:
      - given: {case: lid, wind_speed: 2, stability: B, stack_height: 50, heat_emission: 1000000, inversion: 2, lid_height: 82}
        expect: true
      - given: {case: lid, wind_speed: 2, stability: B, stack_height: 50, heat_emission: 1000000, inversion: 2, lid_height: 83}
        expect: false

  - code: NOX-H05
    title: {zh: 上层逆温时单位源强的浓度, en: Concentration for unit emission under a lid}
    clause: 1時間値
    reading: nox-impact-statement
    derive: nox.dilution
    when: nox.case == 'lid' and not first(nox.penetrates, false)
    calculator: jp-lid
    inputs: &lid
      distance: nox.distance
      wind_speed: nox.wind_speed
      stability: nox.stability
      lid_height: nox.lid_height
      effective_height: nox.effective_height
      stack_height: nox.stack_height
      heat_emission: nox.heat_emission
      wind_height: nox.wind_height
      receptor_height: nox.receptor_height
    output: dilution
    cases:
      - given: {case: lid, lid_height: 100, wind_speed: 2, stability: B, effective_height: 80, distance: 900}
        expect: 7.631e-6

  - code: NOX-H06
    title: {zh: 上层逆温时最大浓度的距离, en: Distance of the peak under a lid}
    clause: 1時間値
    reading: nox-impact-statement
    derive: nox.peak_distance
    when: nox.case == 'lid' and not known(nox.distance) and not first(nox.penetrates, false)
    calculator: jp-lid
    inputs: *lid
    output: distance
    severity: warning
    cases:
      - {given: {case: lid, lid_height: 100, wind_speed: 2, stability: B, effective_height: 80}, expect: 662}

  - code: NOX-H07
    title: {zh: 熏烟时单位源强的浓度, en: Concentration for unit emission in fumigation}
    clause: 1時間値
    reading: nox-impact-statement
    derive: nox.dilution
    when: nox.case == 'fumigation'
    calculator: jp-fumigation
    inputs: &fumigation
      wind_speed: nox.wind_speed
      stability: nox.stability
      sigma_yc: nox.sigma_yc
      sigma_zc: nox.sigma_zc
      effective_height: nox.effective_height
      stack_height: nox.stack_height
      heat_emission: nox.heat_emission
      wind_height: nox.wind_height
      eddy_conductivity: nox.eddy_conductivity
    output: dilution
    cases:
      - {given: {case: fumigation, wind_speed: 2, sigma_yc: 30, sigma_zc: 20, effective_height: 80}, expect: 2.181e-5}

  - code: NOX-H08
    title: {zh: 熏烟时最大浓度的距离, en: Distance of the peak in fumigation}
    clause: 1時間値
    reading: nox-impact-statement
    recalled: true
    derive: nox.peak_distance
    when: nox.case == 'fumigation'
    calculator: jp-fumigation
    inputs: *fumigation
    output: distance
    cases:
      - given: {case: fumigation, wind_speed: 2, sigma_yc: 30, sigma_zc: 20, effective_height: 80, stack_height: 50, eddy_conductivity: 1000}
        expect: 2323

  - code: NOX-H09
    title: {zh: 烟囱下洗时单位源强的浓度, en: Concentration for unit emission in stack downwash}
    clause: 1時間値
    reading: nox-impact-statement
    derive: nox.dilution
    when: nox.case == 'downwash'
    calculator: jp-downwash
    inputs: &downwash
      distance: nox.distance
      wind_speed: nox.wind_speed
      stability: nox.stability
      stack_height: nox.stack_height
      exit_speed: nox.exit_speed
      stack_diameter: nox.stack_diameter
      wind_height: nox.wind_height
      receptor_height: nox.receptor_height
    output: dilution
    cases:
      - given: {case: downwash, wind_speed: 15, stability: D, exit_speed: 15, stack_diameter: 1, stack_height: 50, distance: 800}
        expect: 1.404e-6

  - code: NOX-H10
    title: {zh: 烟囱下洗时最大浓度的距离, en: Distance of the peak in stack downwash}
    clause: 1時間値
    reading: nox-impact-statement
    derive: nox.peak_distance
    when: nox.case == 'downwash' and not known(nox.distance)
    calculator: jp-downwash
    inputs: *downwash
    output: distance
    severity: warning
    cases:
      - given: {case: downwash, wind_speed: 15, stability: D, exit_speed: 15, stack_diameter: 1, stack_height: 30}
        expect: 571

  - code: NOX-H11
    title: {zh: 烟囱下洗时的有效源高, en: Effective height in stack downwash}
    clause: 1時間値
    reading: nox-impact-statement
    derive: nox.effective_height
    when: nox.case == 'downwash'
    calculator: jp-downwash
    inputs: *downwash
    output: effective_height
    keep_stated: true
    cases:
      - given: {case: downwash, wind_speed: 15, stability: D, exit_speed: 15, stack_diameter: 1, stack_height: 50}
        expect: 49.0

  - code: NOX-H12
    title: {zh: 建筑物下洗时单位源强的浓度（含烟气抬升）, en: "Concentration for unit emission in a downdraft, with plume rise"}
    clause: 1時間値
    reading: nox-impact-statement
    recalled: true
    derive: nox.dilution
    when: nox.case == 'downdraft' and known(nox.heat_emission)
    calculator: jp-downdraft
    inputs: &downdraft
      distance: nox.distance
      wind_speed: nox.wind_speed
      stability: nox.stability
      stack_height: nox.stack_height
      building_height: nox.building_height
      plume_rise: nox.plume_rise
      heat_emission: nox.heat_emission
      wind_height: nox.wind_height
      receptor_height: nox.receptor_height
    output: dilution
    cases:
      - given: {case: downdraft, wind_speed: 3, stability: D, building_height: 25, stack_height: 30, heat_emission: 0, distance: 595.7}
        expect: 2.333e-5

  - code: NOX-H13
    title: {zh: 建筑物下洗时单位源强的浓度, en: Concentration for unit emission in a downdraft}
    clause: 1時間値
    reading: nox-impact-statement
    derive: nox.dilution
    when: nox.case == 'downdraft'
    calculator: jp-downdraft
    inputs: *downdraft
    output: dilution
    cases:
      - given: {case: downdraft, wind_speed: 3, stability: D, building_height: 25, stack_height: 50, plume_rise: 30, distance: 800}
        expect: 5.894e-7

  - code: NOX-H14
    title: {zh: 建筑物下洗时最大浓度的距离, en: Distance of the peak in a downdraft}
    clause: 1時間値
    reading: nox-impact-statement
    derive: nox.peak_distance
    when: nox.case == 'downdraft' and not known(nox.distance)
    calculator: jp-downdraft
    inputs: *downdraft
    output: distance
    severity: warning
    cases:
      - given: {case: downdraft, wind_speed: 3, stability: D, building_height: 25, stack_height: 30, plume_rise: 0}
        expect: 596

  - code: NOX-H15
    title: {zh: 建筑物下洗时的有效源高, en: Effective height in a downdraft}
    clause: 1時間値
    reading: nox-impact-statement
    derive: nox.effective_height
    when: nox.case == 'downdraft'
    calculator: jp-downdraft
    inputs: *downdraft
    output: effective_height
    keep_stated: true
    severity: warning
    cases:
      - given: {case: downdraft, wind_speed: 3, stability: D, building_height: 25, stack_height: 50, plume_rise: 30}
        expect: 76.16

  - code: NOX-H16
    title: {zh: 1 小时浓度中 NOx 全部计为 NO₂, en: All NOx counts as NO₂ in an hour}
    clause: 1時間値
    reading: nox-impact-statement
    derive: nox.no2_share
    when: nox.case not in ['annual', 'single'] and known(reported(nox.no2_ppm))
    formula: 1
    cases:
      - {given: {case: unstable, no2_ppm: 0.01}, expect: 1}
