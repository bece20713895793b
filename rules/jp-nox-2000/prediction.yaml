# What every kind of prediction shares.

rules:
  - code: NOX-P01
    title: {zh: 源高处风速, en: Wind at the source}
    clause: べき乗則
    reading: nox-impact-statement
    derive: nox.source_wind_speed
    when: known(nox.wind_height)
    calculator: jp-plume-rise
    inputs: &rise
      stack_height: nox.stack_height
      heat_emission: nox.heat_emission
      wind_speed: nox.wind_speed
      wind_height: nox.wind_height
      stability: nox.stability
      period: nox.period
    output: source_wind_speed
    cases:
      - {given: {wind_speed: 2, wind_height: 10, stack_height: 160, stability: D}, expect: 4.000}

  - code: NOX-P02
    title: {zh: 源高处风速（直接给出）, en: "Wind at the source, given directly"}
    clause: べき乗則
    reading: nox-impact-statement
    derive: nox.source_wind_speed
    when: not known(nox.wind_height)
    formula: nox.wind_speed
    cases:
      - {given: {wind_speed: 2}, expect: 2}

  - code: NOX-P03
    title: {zh: 有效源高, en: Effective height}
    clause: CONCAWE 式、Briggs 式
    reading: nox-impact-statement
    recalled: true
    derive: nox.effective_height
    when: nox.case in ['single', 'unstable', 'fumigation']
    calculator: jp-plume-rise
    inputs: *rise
    output: effective_height
    keep_stated: true
    cases:
      - {given: {case: single, stack_height: 50, heat_emission: 1000000, wind_speed: 3, stability: D}, expect: 126.8}

  - code: NOX-P04
    title: {zh: 逆温层下的有效源高, en: Effective height under a lid}
    clause: CONCAWE 式
    reading: nox-impact-statement
    recalled: true
    derive: nox.effective_height
    when: nox.case == 'lid'
    calculator: jp-lid
    inputs:
      wind_speed: nox.wind_speed
      wind_height: nox.wind_height
      stability: nox.stability
      lid_height: nox.lid_height
      stack_height: nox.stack_height
      heat_emission: nox.heat_emission
    output: effective_height
    keep_stated: true
    cases:
      - given: {case: lid, lid_height: 100, stack_height: 50, heat_emission: 1000000, wind_speed: 3, stability: D}
        expect: 100.0

  - code: NOX-P05
    title: {zh: 气态污染物的预测浓度, en: Predicted concentration of a gas}
    clause: 拡散式
    reading: nox-impact-statement
    derive: nox.concentration_ppm
    formula: nox.gas_rate * nox.dilution * 1000000
    slips:
      - name: hour-for-second
        says: {zh: 把每小时的排放量当成了每秒的, en: an hourly emission was taken for one per second}
        times: 3600
    cases:
      - {given: {gas_rate: 3.6 m3N/h, dilution: 0.000005}, expect: 0.00500}
      - {given: {gas_rate: 3.6 m3N/h, dilution: 0.000005, concentration_ppm: 18.0}, slip: hour-for-second}

  - code: NOX-P06
    title: {zh: 按质量计的预测浓度, en: Predicted concentration by mass}
    clause: 拡散式
    reading: nox-impact-statement
    derive: nox.concentration_mg_m3
    formula: nox.mass_rate * nox.dilution * 1000000
    cases:
      - {given: {mass_rate: 2 g/s, dilution: 0.000005}, expect: 0.0100}

  - code: NOX-P07
    title: {zh: 二氧化氮的预测浓度, en: Predicted NO₂}
    clause: NO₂ 変換式
    reading: nox-impact-statement
    derive: nox.no2_ppm
    formula: nox.concentration_ppm * nox.no2_share
    cases:
      - {given: {concentration_ppm: 0.004, no2_share: 0.25}, expect: 0.00100}
