# What we go on with where a report does not describe a pool and its evaporation in full.

facts:
  source.case_stability:
    internal: true
    of: source.evaporation
    values: [A, B, C, D, E, F]
    label: {zh: 同一气象条件的预测稳定度, en: stability of the same weather case}
  source.case_wind_speed:
    {internal: true, of: source.evaporation, unit: m/s, label: {zh: 同一气象条件的预测风速, en: wind speed of the same weather case}}
  source.case_temperature:
    {internal: true, of: source.evaporation, unit: K, label: {zh: 同一气象条件的预测温度, en: temperature of the same weather case}}
  source.other_evaporation_time:
    {internal: true, of: source.evaporation, unit: s, label: {zh: 同一液池另一次计算的蒸发时间, en: time in the pool's other calculation}}
  source.other_vapour_pressure:
    internal: true
    of: source.evaporation
    unit: Pa
    label: {zh: 同一液池同温度下另一次计算的蒸气压, en: vapour pressure in the pool's other calculation at this temperature}
  source.evaporation_assumed:
    intermediate: true
    of: source.evaporation
    type: flag
    default: false
    label: {zh: 蒸发计算含假定的物性, en: the evaporation rests on an assumed property}

rules:
  - code: HJ169-A30
    title: {zh: 液池充满围堰, en: The pool fills the bund}
    clause: 附录F.1.4
    assume: source.pool_area
    when: count(source.evaporation) > 0 and not known(reported(source.pool_radius))
    value: source.bund_area
    doubt: {zh: 报告未给出液池大小，按充满围堰计, en: "the report gives no size of pool, so it is taken to fill the bund"}
    cases:
      - {given: {bund_area: 80, source.evaporation: [{evaporation_rate: 0.02}]}, expect: 80}
      - {given: {bund_area: 80, pool_radius: 3, source.evaporation: [{evaporation_rate: 0.02}]}, expect: unknown}

  - for:
      - {code: HJ169-A31, fact: evaporation_time, words: {zh: 蒸发时间, en: evaporation time}}
      - {code: HJ169-A32, fact: vapour_pressure, words: {zh: 蒸气压, en: vapour pressure}}
    title: {zh: <words>取同一液池另一次计算的值, en: The <words> is that of the pool's other calculation}
    clause: 附录F.1.4
    assume: source.<fact>
    value: source.other_<fact>
    doubt:
      zh: 此处未列出该参数，取同一液池另一次计算的值
      en: this is omitted here, so that of the pool's other calculation is used
    cases:
      - {given: {other_<fact>: 1800}, expect: 1800}

  - code: HJ169-A33
    title: {zh: 蒸气压取纯物质的值, en: The vapour pressure is that of the pure substance}
    clause: 式（F.12）
    assume: source.vapour_pressure
    # A liquefied gas cools to its boiling point in the pool, so the catalog's pressure would not hold.
    when: known(reported(source.evaporation_rate)) and source.catalog_boiling_point > source.ambient_temperature
    value: source.catalog_vapour_pressure
    doubt:
      zh: 报告未给出该物性，取物性表中纯物质的值
      en: the report omits this property, so that of the pure substance is assumed
    cases:
      - {given: {evaporation_rate: 0.02, catalog_boiling_point: 338, catalog_vapour_pressure: 16900}, expect: 16900}
      - {given: {evaporation_rate: 0.02, catalog_boiling_point: 240, catalog_vapour_pressure: 1 MPa}, expect: unknown}

  - for:
      - {code: HJ169-A34, fact: wind_speed, element: wind_speed, words: {zh: 风速, en: wind}, example: 2.5}
      - {code: HJ169-A35, fact: ambient_temperature, element: temperature, words: {zh: 温度, en: temperature}, example: 290}
    title: {zh: 液池处的<words>取预测气象条件的值, en: The <words> over the pool is that of its weather case}
    clause: 式（F.12）、9.1.1.4
    assume: source.<fact>
    value: source.case_<element>
    doubt: &from_weather
      zh: 蒸发计算未列出该参数，取预测气象条件的值
      en: the evaporation omits this, so that of the weather case is used
    cases:
      - {given: {case_<element>: <example>}, expect: <example>}

  - code: HJ169-A36
    title: {zh: 液池处的稳定度取预测气象条件的值, en: The stability over the pool is that of its weather case}
    clause: 表F.3、9.1.1.4
    assume: source.stability
    when: not known(reported(source.stability_n)) and not known(reported(source.stability_a))
    value: source.case_stability
    doubt: *from_weather
    cases:
      - {given: {case_stability: D}, expect: D}
      - {given: {case_stability: D, stability_n: 0.3}, expect: unknown}

  - code: HJ169-A37
    title: {zh: 别无依据时，环境温度取最不利气象的值, en: "Failing all else, the ambient temperature is that of the worst case"}
    clause: 式（F.12）、9.1.1.4
    assume: source.ambient_temperature
    value: weather.worst_temperature
    doubt:
      zh: 报告未给出环境温度，按 {weather.worst_temperature - 273.15} ℃ 计
      en: the report gives no ambient temperature, so {weather.worst_temperature - 273.15} °C is assumed
    cases:
      - {given: {evaporation_rate: 0.02}, expect: 298.15}

  - code: HJ169-A38
    title: {zh: 蒸发计算含假定的物性, en: The evaporation rests on an assumed property}
    clause: 附录F.1.4
    derive: source.evaporation_assumed
    # A figure that the report gives elsewhere does not count.
    when: >-
      assumed(source.molar_mass, source.boiling_point, source.latent_heat)
      or (assumed(source.vapour_pressure) and not known(source.other_vapour_pressure))
      or (assumed(source.ambient_temperature) and not known(source.case_temperature))
    formula: true
    cases:
      - {given: {evaporation_rate: 0.02}, expect: true}
      - {given: {case_temperature: 290, other_vapour_pressure: 16900}, expect: false}

  - code: HJ169-A39
    title: {zh: 蒸气压未必是该温度下的, en: The vapour pressure may be of another temperature}
    clause: 式（F.12）
    derive: source.has_unsure_vapour_pressure
    when: assumed(source.vapour_pressure)
    condition: known(source.other_vapour_pressure) or assumed(source.ambient_temperature)
    cases:
      - {given: {other_vapour_pressure: 10 kPa}, expect: true}
      - {given: {vapour_pressure: 10 kPa}, expect: unknown}
