# What an air prediction is taken to have used where it does not say: its endpoints, its model and its source term.

facts:
  source.supplement_endpoint_<n>:
    for: &endpoints [{n: 1}, {n: 2}]
    internal: true
    of: source.toxicant
    unit: mg/m3
    label: &supplement {zh: 补充清单的毒性终点浓度-<n>, en: endpoint <n> in the supplement}
  dispersion.supplement_endpoint_<n>: {for: *endpoints, internal: true, of: source.scenario, unit: mg/m3, label: *supplement}
  dispersion.listed_endpoint_<n>:
    for: *endpoints
    internal: true
    of: source.scenario
    unit: mg/m3
    label: {zh: 表 H.1 毒性终点浓度-<n>, en: endpoint <n> in table H.1}
  dispersion.own_endpoint_<n>:
    for: *endpoints
    internal: true
    of: source.scenario
    unit: mg/m3
    label: {zh: 报告所列的毒性终点浓度-<n>, en: endpoint <n> that the report gives}

  dispersion.scenario_model:
    internal: true
    of: dispersion.prediction
    label: {zh: 同一情形另一预测的模型, en: model of the scenario's other prediction}
    values: &models
      aftox: AFTOX
      slab: SLAB
      multi_puff: {zh: 多烟团模式, en: multi-puff model}
      other: {zh: 其他模型, en: another model}
  dispersion.only_model:
    {internal: true, of: dispersion.prediction, values: *models, label: {zh: 报告所用的唯一模型, en: the report's only model}}

  source.has_pool:
    {intermediate: true, of: source.scenario, type: flag, default: false, label: {zh: 形成液池, en: a pool forms}}
  source.is_airborne:
    intermediate: true
    of: source.scenario
    type: flag
    default: false
    label: {zh: 释放物直接进入大气, en: the release goes straight into the air}
  source.airborne_rate:
    {intermediate: true, of: source.evaporation, unit: kg/s, label: {zh: 液池进入大气的速率, en: rate at which the pool enters the air}}
  dispersion.pool_rate:
    {internal: true, of: dispersion.prediction, unit: kg/s, label: {zh: 同一气象条件下的蒸发速率, en: evaporation rate in this weather}}
  dispersion.pool_time:
    {internal: true, of: dispersion.prediction, unit: s, label: {zh: 同一气象条件下的蒸发时间, en: evaporation time in this weather}}

rules:
  - for:
      - {code: HJ169-A40, n: 1, owner: source}
      - {code: HJ169-A41, n: 2, owner: source}
      - {code: HJ169-A42, n: 1, owner: dispersion}
      - {code: HJ169-A43, n: 2, owner: dispersion}
    title: {zh: 表 H.1 未列的物质，终点浓度-<n> 取补充清单的值, en: Endpoint <n> is the supplement's where table H.1 has none}
    clause: H.2
    assume: <owner>.listed_endpoint_<n>
    value: <owner>.supplement_endpoint_<n>
    doubt: {zh: 表 H.1 未列该物质，所用的值未经核对, en: "table H.1 lacks the substance, and the value used is unconfirmed"}
    cases:
      - {given: {<owner>.supplement_endpoint_<n>: 160}, expect: 160}
      - {given: {<owner>.supplement_endpoint_<n>: 160, <owner>.listed_endpoint_<n>: 150}, expect: 150}

  - for: [{code: HJ169-A44, n: 1}, {code: HJ169-A45, n: 2}]
    title: {zh: 预测按报告所列的终点浓度-<n> 判读, en: A prediction is read against the report's own endpoint <n>}
    clause: 9.1.1.5
    assume: dispersion.endpoint_<n>
    value: dispersion.own_endpoint_<n>
    cases:
      - {given: {dispersion.own_endpoint_<n>: 760, dispersion.listed_endpoint_<n>: 770}, expect: 760}

  - for: [{code: HJ169-A46, n: 1}, {code: HJ169-A47, n: 2}]
    title: {zh: 报告未列出时，终点浓度-<n> 取附录 H 的值, en: Endpoint <n> is that of appendix H where the report gives none}
    clause: 9.1.1.5
    assume: dispersion.endpoint_<n>
    value: dispersion.listed_endpoint_<n>
    cases:
      - {given: {dispersion.listed_endpoint_<n>: 770}, expect: 770}

  - code: HJ169-A50
    title: {zh: 同一情形的各项预测用同一模型, en: A scenario's predictions use one model}
    clause: 9.1.1.1
    assume: hj169.model
    value: dispersion.scenario_model
    doubt:
      zh: 该处未写明模型，按同一情形另一预测的模型理解
      en: no model is named here, so it is that of the scenario's other prediction
    cases:
      - {given: {scenario_model: slab, only_model: aftox}, expect: slab}

  - code: HJ169-A51
    title: {zh: 未另作判定的预测用报告唯一的模型, en: A prediction that does not judge its gas uses the report's only model}
    clause: 9.1.1.1
    assume: hj169.model
    when: not known(reported(dispersion.richardson)) and not known(reported(dispersion.gas))
    value: dispersion.only_model
    doubt:
      zh: 该处未写明模型，按报告所用的唯一模型理解
      en: no model is named here, so it is the only one that the report uses
    cases:
      - {given: {only_model: aftox}, expect: aftox}
      - {given: {only_model: aftox, richardson: 0.5}, expect: unknown}

  - code: HJ169-A52
    title: {zh: 列有液池或蒸发的情形形成液池, en: A scenario with a pool's size or its evaporation has a pool}
    clause: 附录F.1.4
    assume: source.has_pool
    when: count(source.evaporation) > 0 or known(reported(source.pool_area)) or known(reported(source.pool_radius))
    value: true
    cases:
      - {given: {pool_radius: 4}, expect: true}
      - {given: {bund_area: 80}, expect: false}

  - code: HJ169-A53
    title: {zh: 形成液池时，预测的源是液池蒸发, en: "Where a pool forms, it is the source of the prediction"}
    clause: 9.1.1.3
    assume: dispersion.from_pool
    when: source.has_pool
    value: true
    cases:
      - {given: {source.pool_area: 50}, expect: true}
      - {given: {source.release: gas}, expect: false}

  - code: HJ169-A54
    title: {zh: 既无蒸发也无液位的释放直接进入大气, en: A release with no evaporation and no head goes straight into the air}
    clause: 9.1.1.3
    assume: source.is_airborne
    when: count(dispersion.prediction) > 0 and count(source.evaporation) == 0 and not known(reported(source.liquid_head))
    value: true
    cases:
      - {given: {release: gas, dispersion.prediction: [{distance_1: 100}]}, expect: true}
      - {given: {liquid_head: 5, dispersion.prediction: [{distance_1: 100}]}, expect: false}

  - code: HJ169-A55
    title: {zh: 液池以总蒸发速率进入大气, en: A pool enters the air at its total rate}
    clause: 附录F.1.4
    assume: source.airborne_rate
    value: reported(source.total_evaporation_rate)
    cases:
      - {given: {total_evaporation_rate: 0.5, evaporation_rate: 0.1}, expect: 0.5}

  - code: HJ169-A56
    title: {zh: 只有质量蒸发的液池以该速率进入大气, en: A pool with only mass evaporation enters the air at that rate}
    clause: 附录F.1.4
    assume: source.airborne_rate
    when: not source.boils
    value: reported(source.evaporation_rate)
    cases:
      - {given: {evaporation_rate: 0.1, flash_rate: 0}, expect: 0.1}
      - {given: {evaporation_rate: 0.1, flash_rate: 0.4}, expect: unknown}

  - code: HJ169-A57
    title: {zh: 源强取削减或折纯后的速率, en: The source term is the rate after abatement or conversion}
    clause: 9.1.1.3
    assume: dispersion.source_rate
    value: source.abated_rate
    doubt: {zh: 源强按削减或折纯后的速率理解, en: the source term is taken to be the rate after abatement or conversion}
    cases:
      - {given: {source.abated_rate: 0.02, pool_rate: 0.2}, expect: 0.02}

  - for:
      - {code: HJ169-A58, fact: source_rate, of_pool: pool_rate, words: {zh: 源强, en: rate}}
      - {code: HJ169-A59, fact: source_duration, of_pool: pool_time, words: {zh: 释放时间, en: duration}}
    title: {zh: <words>取同一气象条件下液池蒸发的值, en: The source's <words> is that of the pool in the same weather}
    clause: 9.1.1.3
    assume: dispersion.<fact>
    value: dispersion.<of_pool>
    cases:
      - {given: {<of_pool>: 2, source.leak_rate: 5, source.leak_time: 5}, expect: 2}

  - for:
      - {code: HJ169-A60, fact: source_rate, stated: co_rate, words: {zh: 一氧化碳产生速率, en: rate of carbon monoxide}}
      - {code: HJ169-A61, fact: source_rate, stated: so2_rate, words: {zh: 二氧化硫产生速率, en: rate of sulphur dioxide}}
      - {code: HJ169-A64, fact: source_rate, stated: mean_rate, words: {zh: 平均泄漏速率, en: mean leak rate}}
      - {code: HJ169-A62, fact: source_rate, stated: leak_rate, words: {zh: 泄漏速率, en: leak rate}}
      - {code: HJ169-A63, fact: source_duration, stated: leak_time, words: {zh: 泄漏时间, en: leak time}}
    title: {zh: 直接进入大气的释放按报告的<words>计, en: A release straight into the air has the report's <words>}
    clause: 9.1.1.3
    assume: dispersion.<fact>
    when: source.is_airborne
    value: reported(source.<stated>)
    cases:
      - {given: {source.<stated>: 2}, expect: 2}
      - {given: {source.<stated>: 2, source.liquid_head: 5}, expect: unknown}
