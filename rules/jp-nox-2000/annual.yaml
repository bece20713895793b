# Concentrations averaged over a wind sector. Without a distance or a bearing, the greatest is taken.

rules:
  - code: NOX-A01
    title: {zh: 年均浓度中弱风时的贡献, en: The part of the annual mean that comes from weak wind}
    clause: 年平均値
    reading: nox-impact-statement
    recalled: true
    derive: nox.weak_wind_dilution
    when: nox.case == 'annual'
    calculator: jp-annual-mean
    inputs: &annual
      distance: nox.distance
      bearing: nox.bearing
      effective_height: nox.effective_height
      stack_height: nox.stack_height
      heat_emission: nox.heat_emission
      wind_height: nox.wind_height
      receptor_height: nox.receptor_height
      ozone: nox.ozone
      oxidation: nox.oxidation
      weather: {direction: nox.direction, wind_speed: nox.speed, stability: nox.stability_class, frequency: nox.frequency, period: nox.day_or_night}
    output: weak_wind
    cases:
      - given: {case: annual, distance: 800, effective_height: 50, nox.weather: [{direction: N, speed: 3, stability_class: D, frequency: 60}, {speed: 0.7, direction: N, stability_class: D, frequency: 10}]}
        expect: 2.554e-6

  - code: NOX-A02
    title: {zh: 单位源强的年均浓度（含弱风或烟气抬升）, en: "Annual mean for unit emission, with weak wind or plume rise"}
    clause: 年平均値
    reading: nox-impact-statement
    recalled: true
    derive: nox.dilution
    when: nox.case == 'annual' and (nox.weak_wind_dilution > 0 or not known(nox.effective_height))
    calculator: jp-annual-mean
    inputs: *annual
    output: dilution
    cases:
      - given: {case: annual, distance: 800, effective_height: 50, nox.weather: [{direction: N, speed: 3, stability_class: D, frequency: 60}, {speed: 0.7, direction: N, stability_class: D, frequency: 10}]}
        expect: 5.690e-6

  - code: NOX-A03
    title: {zh: 单位源强的年均浓度, en: Annual mean for unit emission}
    clause: 年平均値
    reading: nox-impact-statement
    derive: nox.dilution
    when: nox.case == 'annual'
    calculator: jp-annual-mean
    inputs: *annual
    output: dilution
    cases:
      - given: {case: annual, distance: 800, effective_height: 50, nox.weather: [{direction: N, speed: 3, stability_class: D, frequency: 60}, {speed: 0, stability_class: D, frequency: 10}]}
        expect: 3.301e-6

  - code: NOX-A04
    title: {zh: 年均浓度最大值的距离, en: Distance of the greatest annual mean}
    clause: 年平均値
    reading: nox-impact-statement
    derive: nox.peak_distance
    when: nox.case == 'annual' and not known(nox.distance)
    calculator: jp-annual-mean
    inputs: *annual
    output: distance
    severity: warning
    cases:
      - given: {case: annual, effective_height: 30, nox.weather: [{direction: N, speed: 3, stability_class: D}]}
        expect: 581

  - code: NOX-A05
    title: {zh: 弱风时单位源强的浓度, en: Concentration for unit emission in a weak wind}
    clause: 弱風パフ式
    reading: nox-impact-statement
    recalled: true
    derive: nox.dilution
    when: nox.case == 'single' and 0.5 <= nox.source_wind_speed < 1
    calculator: jp-concentration
    inputs: &single
      distance: nox.distance
      wind_speed: nox.wind_speed
      stability: nox.stability
      period: nox.period
      effective_height: nox.effective_height
      stack_height: nox.stack_height
      heat_emission: nox.heat_emission
      wind_height: nox.wind_height
      receptor_height: nox.receptor_height
    output: dilution
    cases:
      - {given: {case: single, distance: 800, wind_speed: 0.7, stability: D, effective_height: 50}, expect: 2.554e-5}

  - code: NOX-A06
    title: {zh: 有风或静风时单位源强的浓度, en: Concentration for unit emission in wind or in a calm}
    clause: プルーム式、無風パフ式
    reading: nox-impact-statement
    derive: nox.dilution
    when: nox.case == 'single'
    calculator: jp-concentration
    inputs: *single
    output: dilution
    cases:
      - {given: {case: single, distance: 800, wind_speed: 3, stability: D, effective_height: 50}, expect: 5.227e-6}
      - {given: {case: single, distance: 800, wind_speed: 0.4, stability: D, effective_height: 50}, expect: 1.645e-6}

  - code: NOX-A07
    title: {zh: 氧化系数, en: Oxidation constant}
    clause: NO₂ 変換式
    reading: nox-impact-statement
    derive: nox.oxidation
    when: known(nox.emitter)
    table:
      - {when: "nox.emitter == 'stack'", then: 0.0062}
      - {when: "nox.emitter == 'machinery'", then: 0.23}
    cases:
      - {given: {emitter: stack}, expect: 0.0062}
      - {given: {emitter: machinery}, expect: 0.23}

  - code: NOX-A08
    title: {zh: 年均浓度中 NO₂ 的比例, en: Share of NO₂ in the annual mean}
    clause: NO₂ 変換式
    reading: nox-impact-statement
    derive: nox.no2_share
    when: nox.case == 'annual' and known(nox.ozone)
    calculator: jp-annual-mean
    inputs: *annual
    output: no2_share
    cases:
      - given: {emitter: stack, ozone: 0.03, case: annual, distance: 800, effective_height: 50, nox.weather: [{direction: N, speed: 3, stability_class: D, frequency: 60}, {speed: 0, stability_class: D, frequency: 10}]}
        expect: 0.2583

  - code: NOX-A09
    title: {zh: 一种气象条件下 NO₂ 的比例, en: Share of NO₂ in one weather case}
    clause: NO₂ 変換式
    reading: nox-impact-statement
    derive: nox.no2_share
    when: nox.case == 'single'
    calculator: jp-no2
    inputs: {nox: 1, distance: nox.distance, period: nox.period, ozone: nox.ozone, oxidation: nox.oxidation}
    output: no2_share
    cases:
      - {given: {case: single, emitter: stack, ozone: 0.03, distance: 800, period: day}, expect: 0.2583}
