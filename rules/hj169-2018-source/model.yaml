# The weather of a prediction (clause 9.1.1.4), its model (appendix G) and the rate that it is fed.

rules:
  - code: HJ169-G01
    title: {zh: 最不利气象的稳定度, en: Stability of the worst-case weather}
    clause: 9.1.1.4
    check: hj169.weather
    at: weather.stability
    applies: hj169.weather == 'worst' and known(weather.stability)
    when: weather.stability != 'F'
    stated: weather.stability
    expected: "'F'"
    message:
      zh: 最不利气象条件的稳定度取 {weather.stability} 类，导则规定为 F 类。
      en: The worst-case weather has stability {weather.stability}; the standard prescribes F.
    cases:
      - {given: {hj169.weather: worst, weather.stability: D}, finding: error}
      - {given: {hj169.weather: common, weather.stability: D}, finding: none}

  - code: HJ169-G02
    title: {zh: 最不利气象的风速, en: Wind speed of the worst-case weather}
    clause: 9.1.1.4
    check: hj169.weather
    at: weather.wind_speed
    applies: hj169.weather == 'worst' and known(weather.wind_speed)
    when: weather.wind_speed != 1.5
    stated: weather.wind_speed
    expected: 1.5
    message:
      zh: 最不利气象条件的风速取 {weather.wind_speed}，导则规定为 1.5 m/s。
      en: The worst-case weather has a wind of {weather.wind_speed}; the standard prescribes 1.5 m/s.
    cases:
      - {given: {hj169.weather: worst, weather.wind_speed: 2}, finding: error}
      - {given: {hj169.weather: worst, weather.wind_speed: 1.50}, finding: none}

  - code: HJ169-G03
    title: {zh: 最不利气象的温度, en: Temperature of the worst-case weather}
    clause: 9.1.1.4
    check: hj169.weather
    at: weather.temperature
    applies: hj169.weather == 'worst' and known(weather.temperature)
    when: weather.temperature < 298 or weather.temperature > 298.2
    stated: weather.temperature
    expected: 298.15
    message:
      zh: 最不利气象条件的温度取 {weather.temperature - 273.15} ℃，导则规定为 25 ℃。
      en: The worst-case weather is at {weather.temperature - 273.15} °C; the standard prescribes 25 °C.
    cases:
      - {given: {hj169.weather: worst, weather.temperature: 20 ℃}, finding: error}
      - {given: {hj169.weather: worst, weather.temperature: 298 K}, finding: none}

  - code: HJ169-G04
    title: {zh: 最不利气象的相对湿度, en: Humidity of the worst-case weather}
    clause: 9.1.1.4
    check: hj169.weather
    at: weather.humidity
    applies: hj169.weather == 'worst' and known(weather.humidity)
    when: weather.humidity != 50
    stated: weather.humidity
    expected: 50
    message:
      zh: 最不利气象条件的相对湿度取 {weather.humidity}，导则规定为 50%。
      en: The worst-case weather has a relative humidity of {weather.humidity}; the standard prescribes 50%.
    cases:
      - {given: {hj169.weather: worst, weather.humidity: 70}, finding: error}
      - {given: {hj169.weather: worst, weather.humidity: 50}, finding: none}

  - code: HJ169-G05
    title: {zh: 蒸发计算未用最不利气象, en: Evaporation is not worked in the worst-case weather}
    clause: 9.1.1.4
    check: hj169.weather
    each: source.evaporation
    at: source.wind_speed
    applies: source.weather_case == 'worst' and known(source.wind_speed)
    # A wrong wind that comes from the table of weather is reported there.
    when: >-
      (source.wind_speed != 1.5 and source.wind_speed != first(source.case_wind_speed, 1.5))
      or first(reported(source.stability), 'F') != 'F'
    message:
      zh: 最不利气象下的蒸发按风速 {source.wind_speed}、稳定度 {source.stability} 计算，导则规定为 1.5 m/s、F 类。
      en: >-
        Evaporation in the worst case is worked with a wind of {source.wind_speed} and stability {source.stability}; the
        standard prescribes 1.5 m/s and F.
    cases:
      - {given: {weather_case: worst, wind_speed: 0.5}, finding: error}
      - {given: {weather_case: worst, wind_speed: 2.5, case_wind_speed: 2.5}, finding: none}

  - code: HJ169-G10
    title: {zh: 到达最近计算点的时间, en: Travel time to the nearest point}
    clause: 式（G.4）
    derive: dispersion.travel_time
    when: known(dispersion.nearest_distance)
    calculator: travel-time
    inputs: {distance: dispersion.nearest_distance, wind_speed: dispersion.wind_speed}
    slips:
      - says: {zh: 漏乘了 2, en: the factor of 2 was left out}
        times: 1 / 2
    cases:
      - {given: {nearest_distance: 300, wind_speed: 1.5}, expect: 400}
      - {given: {nearest_distance: 300, wind_speed: 1.5, travel_time: 200}, finding: error}

  - code: HJ169-G11
    title: {zh: 连续排放或瞬时排放, en: Continuous or instantaneous}
    clause: G.2.1
    derive: dispersion.regime
    when: known(dispersion.travel_time) and known(first(dispersion.duration, dispersion.source_duration))
    bands:
      first(dispersion.duration, dispersion.source_duration) > dispersion.travel_time: continuous
      first(dispersion.duration, dispersion.source_duration) <= dispersion.travel_time: instantaneous
    cases:
      - {given: {duration: 600, travel_time: 400}, expect: continuous}
      - {given: {duration: 600, travel_time: 600}, expect: instantaneous}

  - code: HJ169-G12
    title: {zh: 理查德森数（连续排放）, en: Richardson number of a continuous release}
    clause: 式（G.2）
    derive: dispersion.richardson
    when: dispersion.regime == 'continuous'
    calculator: richardson-continuous
    inputs:
      release_rate: first(dispersion.rate, dispersion.source_rate)
      release_density: dispersion.release_density
      air_density: dispersion.air_density
      source_diameter: dispersion.source_diameter
      wind_speed: dispersion.wind_speed
    tolerance: 0.005
    slips: &borrowed_rate
      - says: {zh: 报告未在此处给出排放速率，复核取源项分析的结果, en: "the report gives no rate here, so we took that of its source term"}
        when: not known(dispersion.rate)
        severity: warning
        keep_stated: true
    cases:
      # ∛(9.81 × (0.3 / 3) / 2 × (3 − 1.2) / 1.2) / 1.5 = 0.60185
      - given: {regime: continuous, rate: 0.3, release_density: 3, air_density: 1.2, source_diameter: 2, wind_speed: 1.5}
        expect: 0.602

  - code: HJ169-G13
    title: {zh: 理查德森数（瞬时排放）, en: Richardson number of an instantaneous release}
    clause: 式（G.3）
    derive: dispersion.richardson
    when: dispersion.regime == 'instantaneous'
    calculator: richardson-instantaneous
    inputs:
      release_mass: first(dispersion.rate, dispersion.source_rate) * first(dispersion.duration, dispersion.source_duration)
      release_density: dispersion.release_density
      air_density: dispersion.air_density
      wind_speed: dispersion.wind_speed
    tolerance: 0.005
    slips: *borrowed_rate
    cases:
      # 9.81 × ∛(24 / 3) / 1.5² × (3 − 1.2) / 1.2 = 13.08
      - given: {regime: instantaneous, rate: 0.4, duration: 60, release_density: 3, air_density: 1.2, wind_speed: 1.5}
        expect: 13.08

  - code: HJ169-G14
    title: {zh: 重质气体或轻质气体, en: Heavy or light gas}
    clause: G.2.1
    derive: dispersion.gas
    when: known(dispersion.richardson)
    table:
      - {when: "dispersion.regime == 'continuous' and dispersion.richardson >= 1 / 6", then: heavy}
      - {when: "dispersion.regime == 'continuous' and dispersion.richardson < 1 / 6", then: light}
      - {when: "dispersion.regime == 'instantaneous' and dispersion.richardson > 0.04", then: heavy}
      - {when: "dispersion.regime == 'instantaneous' and dispersion.richardson <= 0.04", then: light}
    cases:
      - {given: {regime: continuous, richardson: 0.16}, expect: light}
      - {given: {regime: instantaneous, richardson: 0.04}, expect: light}
      - {name: heavy either way, given: {richardson: 0.5}, expect: heavy}
      - {given: {regime: continuous, richardson: 0.35, gas: light}, finding: error}

  - code: HJ169-G15
    title: {zh: 推荐模型, en: Recommended model}
    clause: G.1
    derive: dispersion.required_model
    when: known(dispersion.gas)
    bands:
      dispersion.gas == 'heavy': slab
      dispersion.gas == 'light': aftox
    cases:
      - {given: {gas: heavy}, expect: slab}

  - code: HJ169-G16
    title: {zh: 模型与气体性质不符, en: The model does not suit the gas}
    clause: G.1、9.1.1.1
    check: hj169.model
    applies: hj169.model in ['aftox', 'slab'] and known(dispersion.required_model)
    when: >-
      (hj169.model == 'slab' and dispersion.required_model == 'aftox')
      or (hj169.model == 'aftox' and dispersion.required_model == 'slab' and not dispersion.from_pool)
    unless: [HJ169-G14]
    stated: hj169.model
    expected: dispersion.required_model
    message:
      zh: 该气体为{dispersion.gas}（Ri：{dispersion.richardson}），应选用 {dispersion.required_model} 模型，报告却用了 {hj169.model}。
      en: >-
        This is a {dispersion.gas} (Ri: {dispersion.richardson}), which calls for {dispersion.required_model}, but the
        report uses {hj169.model}.
    cases:
      - {given: {hj169.model: aftox, richardson: 0.5}, finding: error}
      - {given: {hj169.model: slab, richardson: 0.01}, finding: error}
      - {given: {hj169.model: slab, richardson: 0.5}, finding: none}

  - code: HJ169-G17
    title: {zh: 液池蒸发的重质气体用了 AFTOX, en: AFTOX is used for a heavy pool vapour}
    clause: G.1、9.1.1.1
    reading: g1-pool
    check: hj169.model
    when: hj169.model == 'aftox' and dispersion.required_model == 'slab' and dispersion.from_pool
    unless: [HJ169-G14]
    severity: warning
    stated: hj169.model
    expected: dispersion.required_model
    message:
      zh: 液池蒸发的气体为重质气体（Ri：{dispersion.richardson}），宜选用 SLAB 模型；选用 AFTOX 须说明理由。
      en: "The pool's vapour is heavy (Ri: {dispersion.richardson}), which suggests SLAB; AFTOX needs a reason."
    cases:
      - {given: {hj169.model: aftox, richardson: 0.5, from_pool: true}, finding: warning}
      - {given: {hj169.model: aftox, richardson: 0.01, from_pool: true}, finding: none}

  - code: HJ169-G20
    title: {zh: 预测所用源强与源项分析不符, en: The model is fed another rate than the one calculated}
    clause: 9.1.1.3
    check: dispersion.rate
    applies: known(dispersion.rate)
    # The printed source term may itself be rounded, and feeding the whole leak to the model is on the safe side.
    when: >-
      (highest(dispersion.rate) < 0.98 * dispersion.source_rate or lowest(dispersion.rate) > 1.02 * dispersion.source_rate)
      and abs(dispersion.rate / first(reported(source.leak_rate), dispersion.source_rate) - 1) > 0.02
      and abs(dispersion.rate / dispersion.source_rate - 1 + first(source.abatement, 0) / 100) > 0.002
    stated: dispersion.rate
    expected: dispersion.source_rate
    message:
      zh: 预测所用源强为 {dispersion.rate}，而源项分析的结果是 {dispersion.source_rate}。
      en: The model is fed {dispersion.rate}, but the source term is {dispersion.source_rate}.
    cases:
      - {given: {rate: 0.0035, source_rate: 0.035}, finding: error}
      - {given: {rate: 0.04, source_rate: 0.0352}, finding: none}
      - {name: the whole leak, given: {rate: 0.40, source_rate: 0.035, source.leak_rate: 0.40}, finding: none}
