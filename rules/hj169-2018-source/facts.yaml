# What the source terms and air predictions of an HJ 169-2018 report speak of. Units are SI, but for concentrations.

items:
  source.scenario:
    label: {zh: 事故情形, en: accident scenario}
  source.evaporation:
    label: {zh: 蒸发计算, en: evaporation in one weather case}
    within: [source.scenario]
  dispersion.prediction:
    label: {zh: 大气预测, en: air prediction}
    within: [source.scenario]
  dispersion.point:
    label: {zh: 下风向计算点, en: downwind point}
    within: [dispersion.prediction]
  dispersion.receptor:
    label: {zh: 关心点, en: point of concern}
    within: [dispersion.prediction]
  source.weather:
    label: {zh: 预测气象条件, en: weather case}
  source.toxicant:
    label: {zh: 预测评价因子, en: substance with toxic endpoints}

facts:
  # What is released, and from what. A scenario is named after its substance.
  source.substance: {of: source.scenario, type: text, label: {zh: 危险物质, en: substance}}
  source.cas: {of: source.scenario, type: text, label: {zh: CAS 号, en: CAS number}}
  source.description: {of: source.scenario, type: text, label: {zh: 事故情形描述, en: description}}
  source.release:
    of: source.scenario
    label: {zh: 释放方式, en: kind of release}
    values:
      liquid: {zh: 液体泄漏, en: liquid leak}
      gas: {zh: 气体泄漏, en: gas leak}
      two_phase: {zh: 两相流泄漏, en: two-phase leak}
      fire: {zh: 火灾伴生/次生污染物, en: released in a fire}
  source.equipment:
    of: source.scenario
    label: {zh: 泄漏部件类型, en: leaking component}
    values:
      vessel: {zh: 反应器、工艺储罐、气体储罐、塔器, en: "reactor, process tank, gas tank or column"}
      tank: {zh: 常压单包容储罐, en: single-containment atmospheric tank}
      double_tank: {zh: 常压双包容储罐, en: double-containment atmospheric tank}
      full_tank: {zh: 常压全包容储罐, en: full-containment atmospheric tank}
      pipe: {zh: 管道, en: pipe}
      pump: {zh: 泵体和压缩机, en: pump or compressor}
      loading_arm: {zh: 装卸臂, en: loading arm}
      loading_hose: {zh: 装卸软管, en: loading hose}
  source.failure:
    of: source.scenario
    label: {zh: 泄漏模式, en: mode of failure}
    values:
      small: {zh: 小孔泄漏（10 mm 孔径或 10% 管径）, en: small hole (10 mm or 10% of the bore)}
      emptied: {zh: 10 min 内泄漏完, en: emptied in 10 min}
      rupture: {zh: 全破裂或全管径泄漏, en: full rupture}
  source.pipe_bore: {of: source.scenario, unit: m, minimum: 0, label: {zh: 管道内径, en: bore of the pipe}}
  source.frequency: {of: source.scenario, exact: true, label: {zh: 泄漏频率, en: leak frequency}}
  source.inventory: {of: source.scenario, unit: kg, label: {zh: 设备内最大存在量, en: greatest quantity in the equipment}}
  source.site_stock: {internal: true, of: source.scenario, unit: kg, label: {zh: Q 值表中的最大存在总量, en: quantity in the Q table}}
  source.isolation: {of: source.scenario, type: flag, label: {zh: 设有紧急隔离系统, en: emergency isolation is fitted}}
  source.height: {of: source.scenario, unit: m, label: {zh: 泄漏高度, en: height of release}}

  # What the report says of a leak that the formulas do not allow for.
  source.is_<so>:
    for:
      - {so: staged, words: {zh: 管段在截断前后分段泄漏, en: a pipeline section leaks before and after it is shut off}}
      - {so: unsteady, words: {zh: 泄漏速率随时间变化, en: the rate changes with time}}
      - {so: two_ended, words: {zh: 断口两端同时泄漏, en: both ends of a break leak}}
      - {so: drained, words: {zh: 物料全部漏出, en: all the contents are said to leak}}
      - {so: multiple, words: {zh: 多个容器同时泄漏, en: several containers leak at once}}
      - {so: abated, words: {zh: 设有吸收或削减措施, en: something scrubs or abates the release}}
      - {so: two_phase, words: {zh: 报告称泄漏为两相流, en: the flow is said to be two-phase}}
      - {so: mixture, words: {zh: 泄漏物为混合气体, en: what leaks is a mixture of gases}}
      - {so: blend, words: {zh: 物料的组成不固定, en: what leaks has no fixed make-up}}
      - {so: empirical, words: {zh: 采用了导则以外的公式, en: a formula from outside the standard is used}}
      - {so: either_rate, words: {zh: 速率一栏不区分释放与泄漏, en: one column has rates of release and of leak alike}}
      - {so: solution, words: {zh: 泄漏物为溶液, en: what leaks is a solution}}
    of: source.scenario
    type: flag
    default: false
    label: {zh: <words>, en: <words>}
  source.borrows:
    {of: source.scenario, type: flag, default: false, label: {zh: 有参数取自别处, en: an input is taken from another place}}

  # The leak: formulas F.1 to F.8.
  source.discharge_coefficient: {of: source.scenario, label: {zh: 泄漏系数 Cd, en: discharge coefficient Cd}}
  source.hole_shape:
    of: source.scenario
    label: {zh: 裂口形状, en: shape of the hole}
    values:
      round: {zh: 圆形（多边形）, en: round or polygonal}
      triangular: {zh: 三角形, en: triangular}
      rectangular: {zh: 长方形, en: rectangular}
  source.hole_diameter: {of: source.scenario, unit: m, label: {zh: 泄漏孔径, en: hole diameter}}
  source.hole_area: {of: source.scenario, unit: m2, label: {zh: 裂口面积 A, en: hole area A}}
  source.density: {of: source.scenario, unit: kg/m3, label: {zh: 液体密度 ρ, en: liquid density ρ}}
  source.pressure: {of: source.scenario, unit: Pa, label: {zh: 容器内介质压力 P, en: pressure in the vessel P}}
  source.gauge_pressure: {of: source.scenario, unit: Pa, label: {zh: 容器内表压, en: gauge pressure in the vessel}}
  source.operating_pressure: {of: source.scenario, unit: Pa, label: {zh: 操作压力, en: operating pressure}}
  source.ambient_pressure:
    {of: source.scenario, unit: Pa, default: 101325, label: {zh: 环境压力 P0, en: ambient pressure P0}}
  source.liquid_head: {of: source.scenario, unit: m, label: {zh: 裂口之上液位高度 h, en: liquid height above the hole h}}
  source.temperature: {of: source.scenario, unit: K, label: {zh: 介质温度, en: temperature of the contents}}
  source.molar_mass: {of: source.scenario, unit: kg/mol, label: {zh: 摩尔质量 M, en: molar mass M}}
  source.heat_capacity_ratio: {of: source.scenario, label: {zh: 绝热指数 γ, en: heat capacity ratio γ}}
  source.outflow_factor: {of: source.scenario, label: {zh: 流出系数 Y, en: outflow factor Y}}
  source.vapour_density: {of: source.scenario, unit: kg/m3, label: {zh: 蒸气密度, en: vapour density}}
  source.mixture_density: {of: source.scenario, unit: kg/m3, label: {zh: 两相混合物平均密度 ρm, en: two-phase density ρm}}
  source.critical_pressure: {of: source.scenario, unit: Pa, label: {zh: 临界压力 Pc, en: choke pressure Pc}}
  source.leak_rate: {of: source.scenario, unit: kg/s, label: {zh: 泄漏速率, en: leak rate}}
  source.mean_rate: {of: source.scenario, unit: kg/s, label: {zh: 平均泄漏速率, en: mean leak rate}}
  source.leak_time: {of: source.scenario, unit: s, label: {zh: 泄漏时间, en: leak time}}
  source.abated_rate: {of: source.scenario, unit: kg/s, conflict: none, label: {zh: 削减或折纯后的速率, en: rate after abatement or conversion}}
  source.abatement: {of: source.scenario, unit: "%", conflict: none, label: {zh: 事故处置的去除效率, en: share that is scrubbed}}
  source.control_time: {of: source.scenario, unit: s, conflict: none, label: {zh: 泄漏得到控制所需的时间, en: time until the leak is stopped}}
  source.leak_mass: {of: source.scenario, unit: kg, label: {zh: 泄漏量, en: mass leaked}}
  source.worked_mass:
    of: source.scenario
    unit: kg
    conflict: none
    label: {zh: 可由同处其他数值算得的泄漏量, en: mass leaked that other figures beside it give}

  # Evaporation: formulas F.9 to F.13.
  source.boiling_point: {of: source.scenario, unit: K, label: {zh: 沸点 Tb, en: boiling point Tb}}
  source.heat_capacity: {of: source.scenario, unit: J/(kg·K), label: {zh: 液体定压比热容 Cp, en: liquid heat capacity Cp}}
  source.latent_heat: {of: source.scenario, unit: J/kg, label: {zh: 汽化热 H, en: latent heat H}}
  source.vapour_pressure: {of: source.evaporation, unit: Pa, label: {zh: 液体表面蒸气压 p, en: vapour pressure p}}
  source.has_unsure_vapour_pressure:
    intermediate: true
    of: source.evaporation
    type: flag
    label: {zh: 蒸气压未必是该温度下的, en: the vapour pressure may be of another temperature}
  source.ambient_temperature: {of: source.evaporation, unit: K, label: {zh: 环境温度 T0, en: ambient temperature T0}}
  source.wind_speed: {of: source.evaporation, unit: m/s, label: {zh: 蒸发计算风速 u, en: wind speed over the pool u}}
  source.stability:
    of: source.evaporation
    label: {zh: 蒸发计算的大气稳定度, en: stability over the pool}
    values: &stabilities [A, B, C, D, E, F]
  source.stability_a: {of: source.evaporation, label: {zh: 大气稳定度系数 α, en: stability coefficient α}}
  source.stability_n:
    {of: source.evaporation, exact: true, label: {zh: 大气稳定度系数 n, en: stability exponent n}}
  source.ground:
    of: source.scenario
    label: {zh: 地面情况, en: ground}
    values:
      concrete: {zh: 水泥, en: concrete}
      soil: {zh: 土地（含水 8%）, en: soil with 8% water}
      dry_soil: {zh: 干涸土地, en: dry soil}
      wet_ground: {zh: 湿地, en: wet ground}
      gravel: {zh: 砂砾地, en: gravel}
  source.ground_conductivity: {of: source.scenario, unit: W/(m·K), label: {zh: 表面热导系数 λ, en: ground conductivity λ}}
  source.ground_diffusivity: {of: source.scenario, unit: m2/s, label: {zh: 表面热扩散系数 α, en: ground diffusivity α}}
  source.pool_radius: {of: source.scenario, unit: m, label: {zh: 液池半径 r, en: pool radius r}}
  source.pool_area: {of: source.scenario, unit: m2, label: {zh: 液池面积 S, en: pool area S}}
  source.bund_area: {of: source.scenario, unit: m2, label: {zh: 围堰面积, en: area inside the bund}}
  source.flash_fraction: {of: source.scenario, label: {zh: 闪蒸比例 Fv, en: flash fraction Fv}}
  source.flash_rate: {of: source.evaporation, unit: kg/s, label: {zh: 闪蒸蒸发速率 Q1, en: flash evaporation rate Q1}}
  source.heat_evaporation_rate: {of: source.evaporation, unit: kg/s, label: {zh: 热量蒸发速率 Q2, en: heat evaporation rate Q2}}
  source.evaporation_rate: {of: source.evaporation, unit: kg/s, label: {zh: 质量蒸发速率 Q3, en: mass evaporation rate Q3}}
  source.total_evaporation_rate: {of: source.evaporation, unit: kg/s, label: {zh: 总蒸发速率, en: total evaporation rate}}
  source.flash_time: {of: source.evaporation, unit: s, label: {zh: 闪蒸蒸发时间 t1, en: flash time t1}}
  source.heat_evaporation_time: {of: source.evaporation, unit: s, label: {zh: 热量蒸发时间 t2, en: heat evaporation time t2}}
  source.evaporation_time: {of: source.evaporation, unit: s, label: {zh: 蒸发时间, en: evaporation time}}
  source.evaporated_mass: {of: source.evaporation, unit: kg, label: {zh: 蒸发量, en: mass evaporated}}

  # A fire: table F.4 and formulas F.14 and F.15.
  source.burning_rate: {of: source.scenario, unit: kg/s, label: {zh: 参与燃烧的物质量, en: burning rate}}
  source.carbon_content: {of: source.scenario, unit: "%", label: {zh: 碳含量 C, en: carbon content C}}
  source.incomplete_combustion: {of: source.scenario, unit: "%", label: {zh: 化学不完全燃烧值 q, en: incomplete combustion q}}
  source.sulphur_content: {of: source.scenario, unit: "%", label: {zh: 硫含量 S, en: sulphur content S}}
  source.co_rate: {of: source.scenario, unit: kg/s, label: {zh: 一氧化碳产生速率, en: carbon monoxide rate}}
  source.so2_rate: {of: source.scenario, unit: kg/s, label: {zh: 二氧化硫产生速率, en: sulphur dioxide rate}}
  source.lc50: {of: source.scenario, unit: mg/m3, label: {zh: 半致死浓度 LC50, en: LC50}}
  source.inventory_band:
    internal: true
    of: source.scenario
    label: {zh: 在线量区间（t）, en: band of the inventory (t)}
    values: [to 100, to 500, to 1000, to 5000, to 10000, to 20000, to 50000, to 100000, above]
  source.lc50_band:
    internal: true
    of: source.scenario
    label: {zh: LC50 区间（mg/m³）, en: band of the LC50 (mg/m³)}
    values: [from 0, from 200, from 1000, from 2000, from 10000, from 20000]
  source.unburnt_share:
    {of: source.scenario, unit: "%", exact: true, label: {zh: 未参与燃烧的释放比例, en: share released unburnt}}

  # The pure substance's properties, from the catalog. They are assumptions about the report's substance.
  source.catalog_molar_mass: {internal: true, of: source.scenario, unit: kg/mol, label: {zh: 物性表摩尔质量, en: catalog molar mass}}
  source.catalog_density: {internal: true, of: source.scenario, unit: kg/m3, label: {zh: 物性表液体密度, en: catalog liquid density}}
  source.catalog_heat_capacity_ratio: {internal: true, of: source.scenario, label: {zh: 物性表绝热指数, en: catalog heat capacity ratio}}
  source.catalog_boiling_point: {internal: true, of: source.scenario, unit: K, label: {zh: 物性表沸点, en: catalog boiling point}}
  source.catalog_latent_heat: {internal: true, of: source.scenario, unit: J/kg, label: {zh: 物性表汽化热, en: catalog latent heat}}
  source.catalog_vapour_pressure:
    {internal: true, of: source.evaporation, unit: Pa, label: {zh: 物性表在该温度下的蒸气压, en: catalog vapour pressure at that temperature}}

  # The endpoints that the scenario's predictions are read against: the report's own, else those of table H.1.
  dispersion.endpoint_1: {internal: true, of: source.scenario, unit: mg/m3, label: {zh: 所用毒性终点浓度-1, en: endpoint 1 in use}}
  dispersion.endpoint_2: {internal: true, of: source.scenario, unit: mg/m3, label: {zh: 所用毒性终点浓度-2, en: endpoint 2 in use}}

  # The toxic endpoints that the report gives for one substance.
  hj169.endpoint_1:
    {of: source.toxicant, unit: mg/m3, exact: true, label: {zh: 大气毒性终点浓度-1, en: toxic endpoint 1}}
  hj169.endpoint_2:
    {of: source.toxicant, unit: mg/m3, exact: true, label: {zh: 大气毒性终点浓度-2, en: toxic endpoint 2}}
  source.toxicant_cas: {of: source.toxicant, type: text, label: {zh: CAS 号, en: CAS number}}
  source.listed_endpoint_1: {internal: true, of: source.toxicant, unit: mg/m3, label: {zh: 表 H.1 毒性终点浓度-1, en: endpoint 1 in table H.1}}
  source.listed_endpoint_2: {internal: true, of: source.toxicant, unit: mg/m3, label: {zh: 表 H.1 毒性终点浓度-2, en: endpoint 2 in table H.1}}
  source.draft_endpoint_1: {internal: true, of: source.toxicant, unit: mg/m3, label: {zh: 征求意见稿的较高值, en: higher value in the draft}}
  source.draft_endpoint_2: {internal: true, of: source.toxicant, unit: mg/m3, label: {zh: 征求意见稿的较低值, en: lower value in the draft}}
  source.cites_newer_endpoints:
    type: flag
    default: false
    label: {zh: 引用了更新的 PAC 清单, en: a newer PAC list is cited}

  # One weather case, as the report sets it out for all its predictions.
  hj169.weather:
    of: source.weather
    label: {zh: 气象条件类型, en: weather case}
    values: &weathers
      common: {zh: 最常见气象条件, en: most common weather}
      worst: {zh: 最不利气象条件, en: worst-case weather}
  source.weather_case: {of: source.evaporation, values: *weathers, label: {zh: 气象条件类型, en: weather case}}
  weather.stability: {of: source.weather, values: *stabilities, label: {zh: 稳定度, en: stability}}
  weather.wind_speed: {of: source.weather, unit: m/s, label: {zh: 风速, en: wind speed}}
  weather.temperature: {of: source.weather, unit: K, label: {zh: 环境温度, en: ambient temperature}}
  weather.humidity: {of: source.weather, unit: "%", label: {zh: 相对湿度, en: relative humidity}}
  weather.roughness: {of: source.weather, unit: m, label: {zh: 地表粗糙度, en: surface roughness}}

  # One scenario in one weather case. Its weather is supplied from that case.
  dispersion.weather: {of: dispersion.prediction, values: *weathers, label: {zh: 气象条件类型, en: weather case}}
  dispersion.stability: {of: dispersion.prediction, values: *stabilities, label: {zh: 稳定度, en: stability}}
  dispersion.wind_speed: {of: dispersion.prediction, unit: m/s, label: {zh: 风速, en: wind speed}}
  dispersion.temperature: {of: dispersion.prediction, unit: K, label: {zh: 环境温度, en: ambient temperature}}
  dispersion.humidity: {of: dispersion.prediction, unit: "%", label: {zh: 相对湿度, en: relative humidity}}
  dispersion.roughness: {of: dispersion.prediction, unit: m, label: {zh: 地表粗糙度, en: surface roughness}}
  hj169.model:
    of: dispersion.prediction
    label: {zh: 预测模型, en: dispersion model}
    values:
      aftox: AFTOX
      slab: SLAB
      multi_puff: {zh: 多烟团模式, en: multi-puff model}
      other: {zh: 其他模型, en: another model}
  dispersion.required_model:
    internal: true
    of: dispersion.prediction
    label: {zh: 附录 G 推荐的模型, en: model that appendix G recommends}
    values: {aftox: AFTOX, slab: SLAB}
  dispersion.richardson: {of: dispersion.prediction, label: {zh: 理查德森数 Ri, en: Richardson number Ri}}
  dispersion.regime:
    of: dispersion.prediction
    label: {zh: 排放方式, en: continuous or instantaneous}
    values:
      continuous: {zh: 连续排放, en: continuous}
      instantaneous: {zh: 瞬时排放, en: instantaneous}
  dispersion.gas:
    of: dispersion.prediction
    reported_as: hj169.model
    label: {zh: 气体性质, en: heavy or light gas}
    values:
      light: {zh: 轻质气体, en: light or neutral gas}
      heavy: {zh: 重质气体, en: heavy gas}
  dispersion.rate: {of: dispersion.prediction, unit: kg/s, label: {zh: 预测所用源强, en: rate fed to the model}}
  dispersion.source_rate: {internal: true, of: dispersion.prediction, unit: kg/s, label: {zh: 源项分析所得源强, en: rate from the source term}}
  dispersion.from_pool:
    {internal: true, of: dispersion.prediction, type: flag, default: false, label: {zh: 源为液池蒸发, en: the source is an evaporating pool}}
  dispersion.source_duration:
    {internal: true, of: dispersion.prediction, unit: s, label: {zh: 源项分析所得释放时间, en: duration from the source term}}
  dispersion.duration: {of: dispersion.prediction, unit: s, label: {zh: 排放时间 Td, en: duration of release Td}}
  dispersion.release_density:
    {of: dispersion.prediction, unit: kg/m3, label: {zh: 排放物质初始密度 ρrel, en: initial density ρrel}}
  dispersion.air_density: {of: dispersion.prediction, unit: kg/m3, label: {zh: 环境空气密度 ρa, en: air density ρa}}
  dispersion.source_diameter: {of: dispersion.prediction, unit: m, label: {zh: 源直径 Drel, en: source diameter Drel}}
  dispersion.nearest_distance:
    {of: dispersion.prediction, unit: m, label: {zh: 至最近计算点的距离 X, en: distance to the nearest point X}}
  dispersion.travel_time: {of: dispersion.prediction, unit: s, label: {zh: 到达最近计算点的时间 T, en: travel time T}}
  # A reach of 0 says that the endpoint is not reached.
  dispersion.distance_1:
    {of: dispersion.prediction, unit: m, label: {zh: 毒性终点浓度-1 最远影响距离, en: reach of endpoint 1}}
  dispersion.distance_2:
    {of: dispersion.prediction, unit: m, label: {zh: 毒性终点浓度-2 最远影响距离, en: reach of endpoint 2}}
  dispersion.arrival_1:
    {of: dispersion.prediction, unit: s, label: {zh: 毒性终点浓度-1 到达时间, en: arrival time of endpoint 1}}
  dispersion.arrival_2:
    {of: dispersion.prediction, unit: s, label: {zh: 毒性终点浓度-2 到达时间, en: arrival time of endpoint 2}}

  # Where the report's own table of concentration against distance falls through each endpoint.
  dispersion.last_above_1:
    {internal: true, of: dispersion.prediction, unit: m, label: {zh: 表中高于终点浓度-1 的最远距离, en: last listed distance above endpoint 1}}
  dispersion.last_above_2:
    {internal: true, of: dispersion.prediction, unit: m, label: {zh: 表中高于终点浓度-2 的最远距离, en: last listed distance above endpoint 2}}
  dispersion.first_below_1:
    {internal: true, of: dispersion.prediction, unit: m, label: {zh: 表中已降至终点浓度-1 以下的距离, en: listed distance where it is below endpoint 1}}
  dispersion.first_below_2:
    {internal: true, of: dispersion.prediction, unit: m, label: {zh: 表中已降至终点浓度-2 以下的距离, en: listed distance where it is below endpoint 2}}

  dispersion.distance: {of: dispersion.point, unit: m, label: {zh: 下风向距离, en: downwind distance}}
  dispersion.concentration: {of: dispersion.point, unit: mg/m3, label: {zh: 高峰浓度, en: peak concentration}}

  dispersion.receptor_distance: {of: dispersion.receptor, unit: m, label: {zh: 距离, en: distance}}
  dispersion.receptor_peak: {of: dispersion.receptor, unit: mg/m3, label: {zh: 最大浓度, en: peak concentration}}
  dispersion.exceeded_for: {of: dispersion.receptor, unit: s, label: {zh: 超标持续时间, en: time above an endpoint}}

  # The sensitive targets of the grading, against the farthest reach that the report predicts.
  dispersion.farthest: {internal: true, unit: m, label: {zh: 报告预测的最远影响距离, en: farthest reach that the report predicts}}
  dispersion.target: {internal: true, of: hj169.receptor, type: text, label: {zh: 敏感目标名称, en: name of the target}}
  dispersion.reached_target:
    {internal: true, of: hj169.receptor, type: text, label: {zh: 位于影响范围内的敏感目标, en: target within the reach}}
  dispersion.claims_no_target:
    {type: flag, default: false, label: {zh: 称影响范围内无敏感目标, en: no target is said to be within the reach}}
