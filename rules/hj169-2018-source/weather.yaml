# The worst-case weather of clause 9.1.1.4. The dispersion calculators read these four values too.

facts:
  weather.worst_stability:
    {internal: true, values: [A, B, C, D, E, F], default: F, label: {zh: 最不利气象的规定稳定度, en: prescribed worst-case stability}}
  weather.worst_wind_speed:
    {internal: true, unit: m/s, default: 1.5, label: {zh: 最不利气象的规定风速, en: prescribed worst-case wind speed}}
  weather.worst_temperature:
    {internal: true, unit: K, default: 298.15, label: {zh: 最不利气象的规定温度, en: prescribed worst-case temperature}}
  weather.worst_humidity:
    {internal: true, unit: "%", default: 50, label: {zh: 最不利气象的规定相对湿度, en: prescribed worst-case humidity}}

  source.has_case_wind:
    intermediate: true
    of: source.evaporation
    type: flag
    default: false
    label: {zh: 蒸发计算的风速与预测气象条件相同, en: the wind over the pool is that of its weather case}
  source.has_other_stability:
    intermediate: true
    of: source.evaporation
    type: flag
    default: false
    label: {zh: 蒸发计算所列稳定度不是最不利的, en: the stability given over the pool is not the worst case's}

rules:
  - for:
      - {code: HJ169-G01, element: stability, words: {zh: 稳定度, en: stability}, right: F, wrong: D}
      - {code: HJ169-G02, element: wind_speed, words: {zh: 风速, en: wind speed}, right: 1.50, wrong: 2}
      - {code: HJ169-G04, element: humidity, words: {zh: 相对湿度, en: relative humidity}, right: 50, wrong: 70}
    title: {zh: 最不利气象的<words>, en: The <words> of the worst-case weather}
    clause: 9.1.1.4
    check: hj169.weather
    at: weather.<element>
    applies: hj169.weather == 'worst' and known(weather.<element>)
    when: weather.<element> != weather.worst_<element>
    stated: weather.<element>
    expected: weather.worst_<element>
    message:
      zh: 最不利气象条件的<words>取 {stated}，导则规定为 {expected}。
      en: The worst-case weather has a <words> of {stated}; the standard prescribes {expected}.
    cases:
      - {given: {hj169.weather: worst, weather.<element>: <wrong>}, finding: error}
      - {given: {hj169.weather: worst, weather.<element>: <right>}, finding: none}
      - {given: {hj169.weather: common, weather.<element>: <wrong>}, finding: none}

  - code: HJ169-G03
    title: {zh: 最不利气象的温度, en: The temperature of the worst-case weather}
    clause: 9.1.1.4
    check: hj169.weather
    at: weather.temperature
    applies: hj169.weather == 'worst' and known(weather.temperature)
    # 0 °C may have been taken as anything from 273 K to 273.2 K.
    when: weather.temperature < weather.worst_temperature - 0.15 or weather.temperature > weather.worst_temperature + 0.05
    stated: weather.temperature
    expected: weather.worst_temperature
    message:
      zh: 最不利气象条件的温度取 {weather.temperature - 273.15} ℃，导则规定为 {weather.worst_temperature - 273.15} ℃。
      en: >-
        The worst-case weather is at {weather.temperature - 273.15} °C; the standard prescribes
        {weather.worst_temperature - 273.15} °C.
    cases:
      - {given: {hj169.weather: worst, weather.temperature: 20 ℃}, finding: error}
      - {given: {hj169.weather: worst, weather.temperature: 298 K}, finding: none}
      - {given: {hj169.weather: worst, weather.temperature: 298.2 K}, finding: none}

  - code: HJ169-G06
    title: {zh: 蒸发计算的风速与预测气象条件相同, en: The wind over the pool is that of its weather case}
    clause: 9.1.1.4
    derive: source.has_case_wind
    when: source.weather_case == 'worst'
    condition: source.wind_speed == source.case_wind_speed
    cases:
      - {given: {weather_case: worst, wind_speed: 2.5, case_wind_speed: 2.5}, expect: true}
      - {given: {weather_case: worst, wind_speed: 2.5}, expect: false}

  - code: HJ169-G07
    title: {zh: 蒸发计算所列稳定度不是最不利的, en: The stability given over the pool is not the worst case's}
    clause: 9.1.1.4
    derive: source.has_other_stability
    when: source.weather_case == 'worst'
    condition: reported(source.stability) != weather.worst_stability
    cases:
      - {given: {weather_case: worst, stability: D}, expect: true}
      - {given: {weather_case: worst, case_stability: D}, expect: false}

  - code: HJ169-G05
    title: {zh: 蒸发计算未用最不利气象, en: Evaporation is not worked in the worst-case weather}
    clause: 9.1.1.4
    check: hj169.weather
    each: source.evaporation
    at: source.wind_speed
    applies: source.weather_case == 'worst' and known(source.wind_speed)
    # A wrong wind that comes from the table of weather is reported there.
    when: (source.wind_speed != weather.worst_wind_speed and not source.has_case_wind) or source.has_other_stability
    message:
      zh: >-
        最不利气象下的蒸发按风速 {source.wind_speed}、稳定度 {source.stability} 计算，导则规定为
        {weather.worst_wind_speed}、{weather.worst_stability} 类。
      en: >-
        Evaporation in the worst case is worked with a wind of {source.wind_speed} and stability {source.stability}; the
        standard prescribes {weather.worst_wind_speed} and {weather.worst_stability}.
    cases:
      - {given: {weather_case: worst, wind_speed: 0.5}, finding: error}
      - {given: {weather_case: worst, wind_speed: 1.5, stability: D}, finding: error}
      - {given: {weather_case: worst, wind_speed: 2.5, case_wind_speed: 2.5}, finding: none}
