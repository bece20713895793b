# The model of a prediction (appendix G), and the rate that it is fed.

facts:
  dispersion.model_differs:
    intermediate: true
    of: dispersion.prediction
    type: flag
    default: false
    label: {zh: 所用模型不是推荐的模型, en: the model is not the one recommended}
  dispersion.is_whole_leak:
    intermediate: true
    of: dispersion.prediction
    type: flag
    default: false
    label: {zh: 预测源强即泄漏速率, en: the model is fed the whole leak}
  dispersion.is_scrubbed_rate:
    intermediate: true
    of: dispersion.prediction
    type: flag
    default: false
    label: {zh: 预测源强即处置后剩余的部分, en: the model is fed what a scrubber leaves}

rules:
  - code: HJ169-G10
    title: {zh: 到达最近计算点的时间, en: Travel time to the nearest point}
    clause: 式（G.4）
    derive: dispersion.travel_time
    when: known(dispersion.nearest_distance)
    calculator: travel-time
    inputs: {distance: dispersion.nearest_distance, wind_speed: dispersion.wind_speed}
    slips:
      - factor-of-2-left-out
    cases:
      - {given: {nearest_distance: 300, wind_speed: 1.5}, expect: 400}
      - {slip: factor-of-2-left-out, given: {nearest_distance: 300, wind_speed: 1.5, travel_time: 200}, finding: error}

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
    slips: [borrowed-rate]
    cases:
      # ∛(9.81 × (0.3 / 3) / 2 × (3 − 1.2) / 1.2) / 1.5 = 0.60185
      - given: {regime: continuous, rate: 0.3, release_density: 3, air_density: 1.2, source_diameter: 2, wind_speed: 1.5}
        expect: 0.602
      - slip: borrowed-rate
        given:
          {regime: continuous, source_rate: 0.3, source_diameter: 2, release_density: 3, air_density: 1.2,
           wind_speed: 1.5, richardson: 0.90}
        finding: warning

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
    slips: [borrowed-rate]
    cases:
      # 9.81 × ∛(24 / 3) / 1.5² × (3 − 1.2) / 1.2 = 13.08
      - given: {regime: instantaneous, rate: 0.4, duration: 60, release_density: 3, air_density: 1.2, wind_speed: 1.5}
        expect: 13.08
      - slip: borrowed-rate
        given:
          {regime: instantaneous, source_rate: 0.4, duration: 60, release_density: 3, air_density: 1.2,
           wind_speed: 1.5, richardson: 0.90}
        finding: warning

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
    table:
      - {when: dispersion.gas == 'heavy', then: slab}
      - {when: dispersion.gas == 'light', then: aftox}
    cases:
      - {given: {gas: heavy}, expect: slab}

  - code: HJ169-G18
    title: {zh: 所用模型不是推荐的模型, en: The model is not the one recommended}
    clause: G.1
    derive: dispersion.model_differs
    when: known(hj169.model) and known(dispersion.required_model)
    condition: >-
      (hj169.model == 'slab' and dispersion.required_model == 'aftox')
      or (hj169.model == 'aftox' and dispersion.required_model == 'slab')
    cases:
      - {given: {hj169.model: aftox, gas: heavy}, expect: true}
      - {given: {hj169.model: multi_puff, gas: heavy}, expect: false}

  - code: HJ169-G16
    title: {zh: 模型与气体性质不符, en: The model does not suit the gas}
    clause: G.1、9.1.1.1
    check: hj169.model
    applies: hj169.model in ['aftox', 'slab'] and known(dispersion.required_model)
    when: dispersion.model_differs and not (hj169.model == 'aftox' and dispersion.from_pool)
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

  - code: HJ169-G21
    title: {zh: 预测源强即泄漏速率, en: The model is fed the whole leak}
    clause: 9.1.1.3
    derive: dispersion.is_whole_leak
    condition: abs(dispersion.rate / reported(source.leak_rate) - 1) <= 0.02
    cases:
      - {given: {rate: 0.40, source.leak_rate: 0.399}, expect: true}
      - {given: {rate: 0.40}, expect: false}

  - code: HJ169-G22
    title: {zh: 预测源强即处置后剩余的部分, en: The model is fed what a scrubber leaves}
    clause: 9.1.1.3
    derive: dispersion.is_scrubbed_rate
    condition: abs(dispersion.rate / dispersion.source_rate - (1 - source.abatement / 100)) <= 0.002
    cases:
      - {given: {rate: 0.02, source_rate: 0.199, source.abatement: 90}, expect: true}
      - {given: {rate: 0.02, source_rate: 0.199, source.abatement: 50}, expect: false}

  - code: HJ169-G20
    title: {zh: 预测所用源强与源项分析不符, en: The model is fed another rate than the one calculated}
    clause: 9.1.1.3
    check: dispersion.rate
    applies: known(dispersion.rate)
    # The printed source term may itself be rounded, and feeding the whole leak to the model is on the safe side.
    when: >-
      not fits(dispersion.rate, dispersion.source_rate, 0.02)
      and not dispersion.is_whole_leak and not dispersion.is_scrubbed_rate
    stated: dispersion.rate
    expected: dispersion.source_rate
    message:
      zh: 预测所用源强为 {dispersion.rate}，而源项分析的结果是 {dispersion.source_rate}。
      en: The model is fed {dispersion.rate}, but the source term is {dispersion.source_rate}.
    cases:
      - {given: {rate: 0.0035, source_rate: 0.035}, finding: error}
      - {given: {rate: 0.04, source_rate: 0.0352}, finding: none}
      - {name: the whole leak, given: {rate: 0.40, source_rate: 0.035, source.leak_rate: 0.40}, finding: none}
