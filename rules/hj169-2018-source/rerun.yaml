# What our own run of a prediction is given. It takes the report's figures, right or wrong, so that a fault in the
# source term is not found a second time in the reach. What is still unknown is tried over a range (docs/dispersion.md).

facts:
  dispersion.lacks_weather:
    intermediate: true
    of: dispersion.prediction
    type: flag
    default: false
    label: {zh: 最常见气象条件缺少稳定度或风速, en: the most common weather lacks its stability or its wind}
  dispersion.run_source:
    intermediate: true
    of: dispersion.prediction
    label: {zh: 复算所用源的类型, en: kind of source in our run}
    values:
      pool: {zh: 液池蒸发, en: evaporating pool}
      gas: {zh: 气体泄漏, en: gas leak}
      two_phase: {zh: 两相流泄漏, en: two-phase leak}
      fire: {zh: 火灾伴生/次生污染物, en: released in a fire}
  dispersion.run_rate: {intermediate: true, of: dispersion.prediction, unit: kg/s, label: {zh: 复算所用源强, en: rate in our run}}
  dispersion.greatest_rate:
    {intermediate: true, of: dispersion.prediction, unit: kg/s, label: {zh: 复算所用源强的上限, en: greatest rate in our run}}
  dispersion.run_duration:
    {intermediate: true, of: dispersion.prediction, unit: s, label: {zh: 复算所用释放时间, en: duration in our run}}
  dispersion.run_height:
    {intermediate: true, of: dispersion.prediction, unit: m, label: {zh: 复算所用释放高度, en: height of the source in our run}}

rules:
  - code: HJ169-R40
    title: {zh: 最常见气象条件不全时无法复算, en: The most common weather cannot be run unless it is given}
    clause: 9.1.1.4
    derive: dispersion.lacks_weather
    when: dispersion.weather == 'common'
    condition: not known(dispersion.stability) or not known(dispersion.wind_speed)
    cases:
      - {given: {weather: common, stability: D}, expect: true}
      - {given: {weather: common, stability: D, wind_speed: 2}, expect: false}
      - {given: {weather: worst}, expect: false}

  - code: HJ169-R41
    title: {zh: 气体、两相流和火灾按其释放方式复算, en: "A gas, a two-phase leak or a fire is run as such"}
    clause: 9.1.1.3
    assume: dispersion.run_source
    when: source.release in ['gas', 'two_phase', 'fire']
    value: source.release
    cases:
      - {given: {source.release: two_phase}, expect: two_phase}

  - code: HJ169-R42
    title: {zh: 常温下不沸腾的纯物质按液池复算, en: A pure substance that does not boil in the open is run as a pool}
    clause: 9.1.1.3
    assume: dispersion.run_source
    when: source.catalog_boiling_point >= weather.worst_temperature
    value: pool
    cases:
      - {given: {source.catalog_boiling_point: 338}, expect: pool}
      - name: a liquefied gas may become a jet or a pool
        given: {source.release: liquid, source.catalog_boiling_point: 240, source.catalog_molar_mass: 0.017}
        expect: unknown

  - code: HJ169-R43
    title: {zh: 溶液或混合物的液体泄漏按液池复算, en: A spilt solution or mixture is run as a pool}
    clause: 9.1.1.3
    assume: dispersion.run_source
    when: not known(source.catalog_molar_mass) and (source.release == 'liquid' or dispersion.from_pool)
    value: pool
    cases:
      - {given: {source.release: liquid}, expect: pool}
      - {given: {source.leak_rate: 2}, expect: unknown}

  - code: HJ169-R44
    title: {zh: 复算所用源强, en: Rate in our run}
    clause: 9.1.1.3
    derive: dispersion.run_rate
    when: not dispersion.lacks_weather
    formula: first(dispersion.rate, dispersion.source_rate)
    cases:
      - {given: {rate: 0.4, source_rate: 0.04}, expect: 0.4}
      - {given: {rate: 0.4, weather: common}, expect: unknown}

  - code: HJ169-R45
    title: {zh: 源不是液池时，源强可取泄漏速率, en: "Unless the source is a pool, its rate may be the leak's"}
    clause: 9.1.1.3
    assume: dispersion.run_rate
    when: not dispersion.lacks_weather and first(dispersion.run_source, 'gas') != 'pool'
    value: reported(source.leak_rate)
    cases:
      - given: {source.leak_rate: 2, source.liquid_head: 5, source.catalog_boiling_point: 240, source.catalog_molar_mass: 0.017}
        expect: 2
      - {given: {source.leak_rate: 2, source.liquid_head: 5}, expect: unknown}

  - code: HJ169-R46
    title: {zh: 复算所用源强的上限, en: Greatest rate in our run}
    clause: 9.1.1.3
    derive: dispersion.greatest_rate
    # Some reports feed their model the whole leak, to be on the safe side.
    when: not known(dispersion.rate)
    formula: max(dispersion.run_rate, reported(source.leak_rate))
    cases:
      - {given: {source_rate: 0.04, source.leak_rate: 0.4}, expect: 0.4}
      - {given: {rate: 0.04, source.leak_rate: 0.4}, expect: unknown}

  - code: HJ169-R47
    title: {zh: 复算所用释放时间, en: Duration in our run}
    clause: 9.1.1.3
    derive: dispersion.run_duration
    formula: first(dispersion.duration, dispersion.source_duration)
    cases:
      - {given: {duration: 900, source_duration: 600}, expect: 900}

  - code: HJ169-R48
    title: {zh: 按泄漏速率复算时，释放时间取泄漏时间, en: A run at the leak's rate lasts as long as the leak}
    clause: 9.1.1.3
    assume: dispersion.run_duration
    when: dispersion.run_rate == reported(source.leak_rate)
    value: source.leak_time
    cases:
      - {given: {rate: 0.4, source.leak_rate: 0.4, source.leak_time: 600, source.liquid_head: 5}, expect: 600}
      - {given: {rate: 0.04, source.leak_rate: 0.4, source.leak_time: 600, source.liquid_head: 5}, expect: unknown}

  - code: HJ169-R49
    title: {zh: 源不是液池时，释放高度取泄漏高度, en: "Unless the source is a pool, it is at the height of the leak"}
    clause: 9.1.1.3
    assume: dispersion.run_height
    when: first(dispersion.run_source, 'gas') != 'pool'
    value: source.height
    cases:
      - {given: {source.release: gas, source.height: 2}, expect: 2}
      - {given: {source.release: liquid, source.height: 2}, expect: unknown}
