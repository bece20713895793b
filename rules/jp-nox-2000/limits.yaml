# Japan's limits, and the comparison with them. A value equal to its limit meets it.

rules:
  - code: NOX-L01
    title: {zh: 气态污染物的日均限值, en: Daily limit of a gas}
    clause: 環境基準
    reading: nox-impact-statement
    derive: nox.daily_limit_ppm
    table:
      - {when: "nox.pollutant == 'so2'", then: 0.04}
      - {when: "nox.pollutant == 'no2'", then: 0.06}
      - {then: unknown}
    cases:
      - {given: {pollutant: no2}, expect: 0.06}
      - {given: {pollutant: so2, daily_limit_ppm: 0.06}, finding: error}

  - code: NOX-L02
    title: {zh: 颗粒物的日均限值, en: Daily limit of particles}
    clause: 環境基準
    reading: nox-impact-statement
    derive: nox.daily_limit_mg_m3
    table:
      - {when: "nox.pollutant == 'particles'", then: 0.10}
      - {then: unknown}
    cases:
      - {given: {pollutant: particles}, expect: 0.10}

  - code: NOX-L03
    title: {zh: 气态污染物的 1 小时限值, en: One-hour limit of a gas}
    clause: 環境基準
    reading: nox-impact-statement
    derive: nox.hourly_limit_ppm
    table:
      - {when: "nox.pollutant == 'so2'", then: 0.1}
      - {when: "nox.pollutant == 'hcl'", then: 0.02}  # a target
      - {then: unknown}
    cases:
      - {given: {pollutant: so2}, expect: 0.1}
      - {given: {pollutant: no2}, expect: unknown}

  - code: NOX-L04
    title: {zh: 颗粒物的 1 小时限值, en: One-hour limit of particles}
    clause: 環境基準
    reading: nox-impact-statement
    derive: nox.hourly_limit_mg_m3
    table:
      - {when: "nox.pollutant == 'particles'", then: 0.20}
      - {then: unknown}
    cases:
      - {given: {pollutant: particles}, expect: 0.20}

  - code: NOX-L05
    title: {zh: 年均限值, en: Annual limit}
    clause: 環境基準
    reading: nox-impact-statement
    derive: nox.annual_limit_mg_m3
    table:
      - {when: "nox.pollutant == 'mercury'", then: 0.00004}  # 0.04 µg/m³
      - {when: "nox.pollutant == 'dioxins'", then: 0.0000000006}  # 0.6 pg-TEQ/m³
      - {then: unknown}
    cases:
      - {given: {pollutant: mercury}, expect: 0.04 µg/m3}
      - {given: {pollutant: dioxins}, expect: 0.6 pg/m3}

  - code: NOX-L06
    title: {zh: 日均浓度是否达标, en: Whether the daily limit is met}
    clause: 環境基準
    reading: nox-impact-statement
    derive: nox.meets_daily_limit
    when: known(first(nox.daily_ppm - nox.daily_limit_ppm, nox.daily_mg_m3 - nox.daily_limit_mg_m3))
    condition: first(nox.daily_ppm - nox.daily_limit_ppm, nox.daily_mg_m3 - nox.daily_limit_mg_m3) <= 0
    cases:
      - {given: {pollutant: so2, daily_ppm: 0.04}, expect: true}
      - {given: {pollutant: particles, annual_mean_mg_m3: 0.05, daily_mg_m3: 0.101}, expect: false}

  - code: NOX-L12
    title: {zh: 有年均或日均浓度可供评价, en: There is an annual or a daily figure to assess}
    clause: 環境基準
    derive: nox.has_long_term_figure
    condition: known(nox.annual_mean_ppm) or known(nox.annual_mean_mg_m3) or known(nox.daily_ppm) or known(nox.daily_mg_m3)
    cases:
      - {given: {contribution_ppm: 0.0022, background_ppm: 0.005}, expect: true}
      - {given: {hourly_ppm: 0.02}, expect: false}

  - code: NOX-L07
    title: {zh: 日均浓度超过限值, en: The daily limit is exceeded}
    clause: 環境基準
    reading: nox-impact-statement
    check: nox.meets_daily_limit
    applies: nox.pollutant in ['so2', 'no2', 'particles'] and nox.has_long_term_figure
    when: not nox.meets_daily_limit
    unless: [NOX-L06]
    severity: warning
    stated: first(nox.daily_ppm, nox.daily_mg_m3)
    expected: first(nox.daily_limit_ppm, nox.daily_limit_mg_m3)
    message:
      zh: "{nox.pollutant}的日均浓度为 {first(nox.daily_ppm, nox.daily_mg_m3)}，超过限值 {first(nox.daily_limit_ppm, nox.daily_limit_mg_m3)}。"
      en: "The daily concentration of {nox.pollutant} is {first(nox.daily_ppm, nox.daily_mg_m3)}, above the limit of {first(nox.daily_limit_ppm, nox.daily_limit_mg_m3)}."
    cases:
      - {given: {pollutant: particles, annual_mean_mg_m3: 0.05, daily_mg_m3: 0.101}, finding: warning}
      - {given: {pollutant: so2, daily_ppm: 0.04}, finding: none}

  - code: NOX-L08
    title: {zh: 1 小时浓度是否达标, en: Whether the one-hour limit is met}
    clause: 環境基準
    reading: nox-impact-statement
    derive: nox.meets_hourly_limit
    when: known(first(nox.hourly_ppm - nox.hourly_limit_ppm, nox.hourly_mg_m3 - nox.hourly_limit_mg_m3))
    condition: first(nox.hourly_ppm - nox.hourly_limit_ppm, nox.hourly_mg_m3 - nox.hourly_limit_mg_m3) <= 0
    cases:
      - {given: {pollutant: hcl, hourly_ppm: 0.02}, expect: true}
      - {given: {pollutant: so2, hourly_ppm: 0.11}, expect: false}

  - code: NOX-L09
    title: {zh: 1 小时浓度超过限值, en: The one-hour limit is exceeded}
    clause: 環境基準
    reading: nox-impact-statement
    check: nox.meets_hourly_limit
    applies: known(nox.hourly_ppm) or known(nox.hourly_mg_m3)
    when: not nox.meets_hourly_limit
    unless: [NOX-L08]
    severity: warning
    stated: first(nox.hourly_ppm, nox.hourly_mg_m3)
    expected: first(nox.hourly_limit_ppm, nox.hourly_limit_mg_m3)
    message:
      zh: "{nox.pollutant}的 1 小时浓度为 {first(nox.hourly_ppm, nox.hourly_mg_m3)}，超过限值 {first(nox.hourly_limit_ppm, nox.hourly_limit_mg_m3)}。"
      en: "The one-hour concentration of {nox.pollutant} is {first(nox.hourly_ppm, nox.hourly_mg_m3)}, above the limit of {first(nox.hourly_limit_ppm, nox.hourly_limit_mg_m3)}."
    cases:
      - {given: {pollutant: so2, hourly_ppm: 0.11}, finding: warning}
      - {given: {pollutant: hcl, hourly_ppm: 0.02}, finding: none}

  - code: NOX-L10
    title: {zh: 年均浓度是否达标, en: Whether the annual limit is met}
    clause: 環境基準
    reading: nox-impact-statement
    derive: nox.meets_annual_limit
    when: known(nox.annual_mean_mg_m3) and known(nox.annual_limit_mg_m3)
    condition: nox.annual_mean_mg_m3 <= nox.annual_limit_mg_m3
    cases:
      - {given: {pollutant: dioxins, annual_mean_mg_m3: 0.6 pg/m3}, expect: true}
      - {given: {pollutant: mercury, annual_mean_mg_m3: 0.041 µg/m3}, expect: false}

  - code: NOX-L11
    title: {zh: 年均浓度超过限值, en: The annual limit is exceeded}
    clause: 環境基準
    reading: nox-impact-statement
    check: nox.meets_annual_limit
    applies: nox.pollutant in ['mercury', 'dioxins']
    when: not nox.meets_annual_limit
    unless: [NOX-L10]
    severity: warning
    stated: nox.annual_mean_mg_m3
    expected: nox.annual_limit_mg_m3
    message:
      zh: "{nox.pollutant}的年均浓度为 {nox.annual_mean_mg_m3}，超过限值 {nox.annual_limit_mg_m3}。"
      en: "The annual concentration of {nox.pollutant} is {nox.annual_mean_mg_m3}, above the limit of {nox.annual_limit_mg_m3}."
    cases:
      - {given: {pollutant: mercury, annual_mean_mg_m3: 0.041 µg/m3}, finding: warning}
      - {given: {pollutant: dioxins, annual_mean_mg_m3: 0.6 pg/m3}, finding: none}
