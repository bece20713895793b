# What we go on with where a report does not describe its leak in full. Of several rules for a fact, the first that
# applies is used. A `doubt` holds whatever rests on the value to a warning.

facts:
  source.has_round_hole:
    {intermediate: true, of: source.scenario, type: flag, default: false, label: {zh: 裂口为圆形, en: the hole is round}}
  source.leak_assumed:
    intermediate: true
    of: source.scenario
    type: flag
    default: false
    label: {zh: 泄漏计算含假定的物性, en: the leak rests on an assumed property}
  source.listed_stock:
    {internal: true, of: source.scenario, unit: kg, label: {zh: Q 值表中该物质各行之和, en: total of its rows in the Q table}}
  source.stock_rounding:
    internal: true
    of: source.scenario
    unit: kg
    default: 0
    label: {zh: Q 值表存量的最大修约误差, en: most that rounding took off the stock}
  source.outside_words:
    internal: true
    of: source.scenario
    type: text
    default: 管 槽车 罐车 天然气 甲烷 煤气
    label: {zh: 表示厂外来料的字样, en: words for a supply from outside}
  source.outside_word:
    internal: true
    of: source.scenario
    type: text
    label: {zh: 情形描述中表示厂外来料的字样, en: the scenario's word for a supply from outside}

rules:
  - code: HJ169-A01
    title: {zh: 列有燃烧参数的情形是火灾, en: A scenario with the figures of burning is a fire}
    clause: 附录F.2、F.3
    assume: source.release
    when: >-
      known(reported(source.co_rate)) or known(reported(source.so2_rate))
      or known(reported(source.burning_rate)) or known(reported(source.unburnt_share))
    value: fire
    cases:
      - {given: {burning_rate: 2, density: 840}, expect: fire}
      - {given: {leak_rate: 2}, expect: unknown}

  - code: HJ169-A02
    title: {zh: 列有两相密度的情形是两相流泄漏, en: A scenario with a two-phase density is a two-phase leak}
    clause: 式（F.6）、式（F.7）
    assume: source.release
    when: known(reported(source.mixture_density)) or known(reported(source.vapour_density))
    value: two_phase
    cases:
      - {given: {vapour_density: 4, density: 800}, expect: two_phase}

  - code: HJ169-A21
    title: {zh: 称为两相流且泄漏系数取 0.8 的情形是两相流泄漏, en: A leak that is called two-phase and has a Cd of 0.8 is one}
    clause: 式（F.6）
    assume: source.release
    when: source.is_two_phase and reported(source.discharge_coefficient) == 0.8
    value: two_phase
    cases:
      - {given: {is_two_phase: true, discharge_coefficient: 0.8, density: 600}, expect: two_phase}
      - {given: {is_two_phase: true, discharge_coefficient: 0.65, density: 600}, expect: liquid}

  - code: HJ169-A03
    title: {zh: 列有绝热指数或流出系数的情形是气体泄漏, en: A scenario with γ or an outflow factor is a gas leak}
    clause: 式（F.4）
    assume: source.release
    when: known(reported(source.heat_capacity_ratio)) or known(reported(source.outflow_factor))
    value: gas
    cases:
      - {given: {heat_capacity_ratio: 1.4, density: 3}, expect: gas}

  - code: HJ169-A04
    title: {zh: 列有液位、液体密度或液池的情形是液体泄漏, en: "A scenario with a head, a density or a pool is a liquid leak"}
    clause: 式（F.1）
    assume: source.release
    when: >-
      known(reported(source.liquid_head)) or known(reported(source.density))
      or known(reported(source.pool_area)) or known(reported(source.pool_radius))
    value: liquid
    cases:
      - {given: {liquid_head: 5}, expect: liquid}
      - {name: the report's word comes first, given: {liquid_head: 5, release: gas}, expect: gas}

  - code: HJ169-A05
    title: {zh: 操作压力按绝对压力计, en: The operating pressure is taken as absolute}
    clause: 附录F.1
    assume: source.pressure
    when: not known(reported(source.gauge_pressure))
    value: source.operating_pressure
    doubt: {zh: 操作压力未注明是表压还是绝对压力, en: the operating pressure is not marked as gauge or absolute}
    cases:
      - {given: {operating_pressure: 0.5 MPa}, expect: 500000}
      - {given: {operating_pressure: 0.5 MPa, gauge_pressure: 0.5 MPa}, expect: unknown}

  - code: HJ169-A06
    title: {zh: 常压储罐的表压为 0, en: An atmospheric tank has no gauge pressure}
    clause: 式（F.1）
    assume: source.gauge_pressure
    when: >-
      source.release == 'liquid' and not known(source.pressure)
      and source.equipment in ['tank', 'double_tank', 'full_tank']
    value: 0
    cases:
      - {given: {release: liquid, equipment: tank}, expect: 0}
      - {given: {release: liquid, equipment: tank, pressure: 0.2 MPa}, expect: unknown}

  - code: HJ169-A07
    title: {zh: 未给出压力的液体容器按常压计, en: A vessel of liquid with no pressure given is at ambient pressure}
    clause: 式（F.1）
    assume: source.gauge_pressure
    when: source.release == 'liquid' and not known(source.pressure)
    value: 0
    doubt: {zh: 报告未给出容器内压力，按常压计, en: "the report gives no pressure in the vessel, so it is taken to be ambient"}
    cases:
      - {given: {release: liquid, equipment: pipe}, expect: 0}
      - {given: {release: gas}, expect: unknown}

  - code: HJ169-A08
    title: {zh: 未说明形状的裂口按圆形计, en: A hole of no stated shape is round}
    clause: 表F.1
    assume: source.has_round_hole
    when: >-
      (known(reported(source.hole_diameter)) or known(reported(source.hole_area)))
      and first(source.hole_shape, 'round') == 'round'
    value: true
    cases:
      - {given: {hole_area: 1 cm2}, expect: true}
      - {given: {hole_area: 1 cm2, hole_shape: triangular}, expect: false}

  - for:
      - {code: HJ169-A09, release: liquid, words: {zh: 液体, en: liquid}, Cd: 0.65, where: 表F.1}
      - {code: HJ169-A10, release: gas, words: {zh: 气体, en: gas}, Cd: 1.00, where: 式（F.4）}
    title: {zh: 圆形裂口的<words>泄漏系数取 <Cd>, en: A round hole has a discharge coefficient of <Cd> for a <words>}
    clause: <where>
    assume: source.discharge_coefficient
    when: source.release == '<release>' and source.has_round_hole
    value: <Cd>
    doubt:
      zh: 报告未给出泄漏系数，取导则中圆形裂口的值
      en: the report gives no discharge coefficient, so that of a round hole is used
    cases:
      - {given: {release: <release>, hole_diameter: 10 mm}, expect: <Cd>}
      - {given: {release: <release>, hole_area: 1 cm2, hole_shape: rectangular}, expect: unknown}

  - code: HJ169-A11
    title: {zh: 泄漏持续到得到控制为止, en: A leak lasts until it is stopped}
    clause: 8.2.2.1
    assume: source.leak_time
    value: source.control_time
    doubt:
      zh: 报告未给出泄漏时间，取泄漏得到控制所需的时间
      en: the report gives no leak time, so the time until it is stopped is used
    cases:
      - {given: {control_time: 10 min}, expect: 600}

  - for:
      - code: HJ169-A12
        property: density
        words: {zh: 液体密度, en: density}
        needed: source.release == 'liquid' and not source.is_solution
        cases:
          - {given: {release: liquid, catalog_density: 790}, expect: 790}
          - {given: {release: liquid, catalog_density: 602, is_solution: true}, expect: unknown}
      - code: HJ169-A13
        property: molar_mass
        words: {zh: 摩尔质量, en: molar mass}
        needed: source.release == 'gas' or count(reported(source.evaporation_rate)) > 0
        cases:
          - {given: {release: gas, catalog_molar_mass: 0.017}, expect: 0.017}
          - {given: {catalog_molar_mass: 0.032, source.evaporation: [{evaporation_rate: 0.02}]}, expect: 0.032}
      - code: HJ169-A14
        property: heat_capacity_ratio
        words: {zh: 绝热指数, en: heat capacity ratio}
        needed: source.release == 'gas'
        cases: [{given: {release: gas, catalog_heat_capacity_ratio: 1.31}, expect: 1.31}]
      - code: HJ169-A15
        property: boiling_point
        words: {zh: 沸点, en: boiling point}
        needed: count(reported(source.heat_evaporation_rate)) > 0
        cases: [{given: {catalog_boiling_point: 240, source.evaporation: [{heat_evaporation_rate: 0.1}]}, expect: 240}]
      - code: HJ169-A16
        property: latent_heat
        words: {zh: 汽化热, en: latent heat}
        needed: count(reported(source.heat_evaporation_rate)) > 0
        cases: [{given: {catalog_latent_heat: 1e6, source.evaporation: [{heat_evaporation_rate: 0.1}]}, expect: 1000000}]
    title: {zh: <words>取纯物质的值, en: The <words> is that of the pure substance}
    clause: 9.1.1.3
    assume: source.<property>
    when: <needed>
    value: source.catalog_<property>
    doubt:
      zh: 报告未给出该物性，取物性表中纯物质的值
      en: the report omits this property, so that of the pure substance is assumed
    cases:
      - {name: no formula needs it, given: {release: fire, catalog_<property>: 1.2}, expect: unknown}

  - code: HJ169-A17
    title: {zh: 泄漏计算含假定的物性, en: The leak rests on an assumed property}
    clause: 附录F.1
    derive: source.leak_assumed
    when: >-
      assumed(source.discharge_coefficient, source.density, source.heat_capacity_ratio)
      or (source.release == 'gas' and assumed(source.molar_mass))
    formula: true
    cases:
      - {given: {release: liquid, hole_area: 1 cm2, density: 800}, expect: true}
      - {given: {release: liquid, hole_area: 1 cm2, density: 800, discharge_coefficient: 0.62}, expect: false}

  # What the site holds bounds what can leak. A fire's products are not held at all.
  - code: HJ169-A18
    title: {zh: 管道或槽车泄漏也暂以厂内存量为限, en: A leak from a main or a tanker is tried against the site's stock}
    clause: 8.2.2.1、C.1.1
    assume: source.site_stock
    when: >-
      first(source.release, 'liquid') != 'fire'
      and (known(source.outside_word) or source.equipment in ['pipe', 'loading_arm', 'loading_hose'])
    value: source.listed_stock
    doubt: {zh: 泄漏的物料可能来自厂外管道或槽车, en: what leaks may come from an outside main or a tanker}
    cases:
      - {given: {listed_stock: 100, outside_word: 槽车}, expect: 100}

  - code: HJ169-A19
    title: {zh: 溶液或混合物的存量按 Q 值表所列计, en: The stock of a solution or a mixture is as the Q table lists it}
    clause: 8.2.2.1、C.1.1
    assume: source.site_stock
    when: first(source.release, 'liquid') != 'fire' and not known(source.catalog_molar_mass)
    value: source.listed_stock
    doubt: {zh: Q 值表中的数值可能已按浓度折算, en: the Q table's figure may allow for a concentration}
    cases:
      - {given: {listed_stock: 100}, expect: 100}

  - code: HJ169-A20
    title: {zh: 纯物质的存量按 Q 值表所列计, en: The stock of a pure substance is as the Q table lists it}
    clause: 8.2.2.1、C.1.1
    assume: source.site_stock
    when: first(source.release, 'liquid') != 'fire'
    value: source.listed_stock
    cases:
      - {given: {listed_stock: 100, catalog_molar_mass: 0.032}, expect: 100}
      - {given: {listed_stock: 100, catalog_molar_mass: 0.028, release: fire}, expect: unknown}
