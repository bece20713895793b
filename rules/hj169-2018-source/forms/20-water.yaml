# Accident water: the pool that must hold it, its mixing in a river and its passage through the ground.

form: water.workings
title: {zh: 事故废水或地下水计算表, en: table of workings for accident water or groundwater}
shape: labelled
then: water
feeds: [water.pool, water.discharge, water.aquifer]
cue: V总|V1|V₁|V2|V_|消防.?水量|消防用水|事故水?池|应急池|完全混合|均匀混合|混合后|水力[坡梯]度|弥散
pages: V总|完全混合|消防用水量
looks_like: ^[^|]*(?:事故|应急)水?池[^|]{0,6}(?:计算|核算)
options:
  before: 2
  after: 11
  worked: >-
    V\s*_?[{(（]?\s*[总12₁₂]|[Ll升]\s*/\s*[sS秒]|消防.{0,3}水量|(?:完全|均匀)混合|混合后.{0,12}浓度|水力[坡梯]度|弥散
  wants:
    pool:
      - water.spill_volume
      - water.fire_water
      - water.diverted_volume
      - water.process_water
      - water.rain_volume
      - water.pool_volume
    mixing:
      - water.effluent_flow
      - water.effluent_concentration
      - water.river_flow
      - water.background
      - water.mixed_concentration
    aquifer: [water.permeability, water.gradient, water.porosity, water.pore_velocity]

words:
  spellings:
    V总=: (?<![A-Za-z])V=(?=\(?(?:V1|[\d.]+(?:m3)?\+))
    # The tanks of a treatment works are numbered too.
    池容积为: (?<!事故)(?<!应急)(?<!事故水)池(?:容积)?V\d=
    # A term's number in a list, once its circle is gone.
    ;V: (?<![A-Za-z\d.])[1-9]V(?=[1-5])
    =0m3: (?<=V[1-5])(?:可?忽略(?:不计)?|不计|不予?考虑)
    10×q×F: 10qF
    V总: V\(总\)|V总量|V(?:事故|应急)水?池?(?==)|VT(?![A-Za-z])
    氨氮: NH3-N
    COD: COD(?:Cr|cr|Mn)
  other_table: >-
    ^(?!.*(?:V[总12]|消防.?水量|消防用水|事故水?池|应急池|完全混合|均匀混合|混合后|水力[坡梯]度|弥散|河|[CQ][hp]|本底|背景|渗透系数))
  raw_other_paragraph: ^\D*$

  river: 混合|入河|河流|河水|受纳水体|纳污
  aquifer: 水力[坡梯]度|孔隙[度率]|弥散
  pollutant: COD|BOD5?|氨氮|总[磷氮]|石油类|挥发酚|氰化物|六价铬|SS
  tonne: ^(?:t|吨)$
  # Figures that change how much fire water must be held.
  fire_losses: \d%|蒸发|损耗|[产排]污系数|折[算减]|喷淋|冷却|泡沫|供水强度|喷水强度
  fire_system: 室内|室外|喷淋|喷水|冷却|泡沫
  other_storage: 围堰|防火堤|管网|管道|雨水(?:收集)?池|调节池|依托|园区|储罐|应急[桶罐袋]|缓坡|[2-9两二三四][座个]
  # The total of several pools, with nothing else counted in. A bar stands between clauses.
  just_pools: (?:事故|应急)水?池[^|，,罐。]*[|，,]?(?:总|合计|共计)(?:有效)?容[积量][^|，,]*$
  # In the paragraph of a pool or in the next.
  more_storage: 池[×*xX]\d|V现有|不能满足|不足部分|其余|剩余|扩容至|连通
  joined_pools: 连通|联通|串联|各为
  capacity_in_all: 总(?:有效)?容|合计|共计|[扩增]\w{0,2}[至到]
  other_site: '[东南西北新老]厂区|[一二三]期|现有工程|扩建前'
  margin: 安全系数|[余裕]量|富[余裕]|取整|(?:V总|容积|容量)(?:取|按)$
  by_symbol: V(?:[1-5]|总|消防?|雨水?)\)?(?:取值?|值)?[=≈为取]?约?$
  adds_v3: \+V3
  no_background: 不(?:计|考虑)[^，,。]{0,8}(?:本底|背景)|(?:本底|背景)[^，,。]{0,4}(?:不计|忽略)|贡献
  decay: 降解系数|衰减系数|下游\d|一维|二维

  # The facts of each calculation.
  pool_terms: [water.spill_volume, water.fire_water, water.diverted_volume, water.process_water, water.rain_volume]
  pool_inputs:
    - water.annual_rainfall
    - water.daily_rainfall
    - water.rain_days
    - water.rain_hours
    - water.catchment_area
    - water.runoff
    - water.fire_yield
  mixing_results: [water.mixed_concentration, water.increment]
  mixing_flows: [water.effluent_flow, water.effluent_volume, water.discharge_time, water.river_flow]
  aquifer_facts:
    - water.permeability
    - water.gradient
    - water.porosity
    - water.pore_velocity
    - water.dispersivity
    - water.dispersion
    - water.boundary_distance
    - water.arrival_time
  mixing_facts:
    - water.effluent_concentration
    - water.background
    - water.mixed_concentration
    - water.increment
    - water.effluent_flow
    - water.effluent_volume
    - water.discharge_time
    - water.river_flow
  fire_facts: [water.fire_flow, water.fire_duration, water.fire_water]
  rain_facts: [water.annual_rainfall, water.daily_rainfall, water.rain_days, water.catchment_area, water.rain_volume]
  total_facts:
    [water.spill_volume, water.fire_water, water.diverted_volume, water.process_water, water.rain_volume, water.pool_volume]

  # A calculation may have more to it than was read, if its paragraphs have an unread figure in one of these units, or
  # one of these words.
  fire_units: [L/s, h]
  fire_factors: '[\d两二三四][支股门处]|水枪|水炮|[\d两]倍|同时发生|L/\(?(?:min|s)[·.*]'
  rain_units: [mm, ha]
  rain_factors: 暴雨|初期雨水量|重现期|最大日|日最大|扣除|[\d两]倍|折[算减]
  total_units: [m3]
  total_factors: 安全系数|[余裕]量|[\d两]倍|扣除|-V[45]|V[67]
  mixing_units: [mg/L, m3/s]
  mixing_factors: 混合系数|(?:其中|按|有|约)[\d.]+%|[\d.]+%的?(?:消防|事故|废水|入河|进入|排入)|一半|去除|截留|自净|稀释倍数
  aquifer_units: [m/d]
  aquifer_factors: '[\d两]倍|一半|(?:阻滞|迟滞|滞留|延迟)(?:系数|因子)|给水度'

messages:
  several_units:
    zh: 正文对多个单元分别计算，各项未必属于同一单元
    en: the text works out several units, and these terms may not all be of one
  several_sites:
    zh: 各行可能分属不同厂区或时期，未必共用一座事故池
    en: the rows may be of different plants or phases, which need not share a pool
  other_formula:
    zh: 报告所用公式中 V3 的含义不同
    en: V3 means something else in the report's formula
  vessel_as_spill:
    zh: 物料量按最大容器的容积理解
    en: the material is taken to be the volume of the largest vessel
  fire_water:
    zh: 消防水量可能还有未读到的分项或折减
    en: the fire water may have parts or allowances that were not read
  other_storage:
    zh: 可能还有其他事故水储存设施
    en: there may be other storage for accident water
  downstream:
    zh: 该浓度可能已计入下游的扩散或降解
    en: the concentration may allow for spreading or decay downstream
  several_cases:
    zh: 正文有多组参数，未必属于同一次计算
    en: the text has several sets of figures, which may not be of one calculation
  fire_flow:
    zh: 入河流量按消防用水流量理解
    en: the flow into the river is taken to be that of the fire water

terms:
  concentration:
    label: 浓度
    unit: mg/L
    units: L|l|升
    means: {effluent: water.effluent_concentration, river: water.background}
  flow:
    label: 流量
    unit: m3/s
    units: s|秒|/h
    means: {effluent: water.effluent_flow, river: water.river_flow, pool: water.fire_flow}
    instead: [{after: '(?:消防|消火栓|喷淋|泡沫|冷却|[给供]水).{0,3}泵[^|]*$', term: pump_flow}]
  pollutant: {label: '^(?:污染物|污染因子|预测因子|因子)(?:名称)?', says: '[^/—-].{0,15}'}

  # V = (V1 + V2 − V3)max + V4 + V5
  water.spill_volume:
    label: (?:最大|泄漏|罐组|装置|储罐|容器)[^，,;]{0,12}?(?:物料量?|泄漏量)|^物料量|物料泄漏量
    symbols: [V1]
    leads: V1[取按为][\u4e00-\u9fff]{1,16}
    unit: m3
    usual: true
    topic: pool
    key: true
  largest_vessel:
    label: '最大的?(?:一个)?(?:储罐|容器|单罐|反应釜)的?(?:容积|容量)'
    unit: m3
    fact: water.spill_volume
    doubt: vessel_as_spill
  net_volume: {label: 'V1\+V2-V3\)?(?:max)?', unit: m3}
  water.fire_water:
    label: 消防(?:用|废|排|污|尾)?水(?![池箱罐泵])总?(?:产生)?量?|灭火用水量
    symbols: [V2, V消, V消防]
    unit: m3
    usual: true
    topic: pool
    key: true
  water.diverted_volume:
    label: (?:转输|传输|转移|输送)[^，,;]{0,20}?(?:物料)?[量积]
    symbols: [V3]
    leads: V3[取按为][\u4e00-\u9fff]{1,16}
    unit: m3
    usual: true
    zero: 无
    topic: pool
  water.process_water: {label: '生产[废污]水量?', symbols: [V4], unit: m3, usual: true, zero: 无, topic: pool}
  water.rain_volume: {label: 降雨量|雨水量|降水量, symbols: [V5, V雨, V雨水], unit: m3, usual: true, zero: 无, topic: pool}
  water.annual_rainfall: {label: '年(?:平?均)?降[雨水]量', symbols: [qa, Qa], unit: mm, topic: pool}
  water.daily_rainfall: {label: '日(?:平?均)?降[雨水]量|降雨强度', symbols: [q], unit: mm, topic: pool}
  water.rain_days:
    {label: '(?:降[雨水]|雨)[日天]数?', leads: '年(?:平?均)?降[雨水]约?', symbols: [n], unit: d, units: d|天|日, topic: pool}
  water.rain_hours: {label: '降雨(?:历时|时间|持续时间)', unit: h, topic: pool}
  water.catchment_area: {label: '(?:汇水|集雨|集水|汇流)区?面积', symbols: [F, f], unit: ha, topic: pool}
  water.runoff: {label: 径流系数, symbols: [ψ, φ], topic: pool}
  water.pool_volume:
    label: >-
      (?:所需|需要)的?(?:事故|应急)[^，,;]{0,8}?(?:容积|容量)|(?:事故|应急)[^，,;]{0,6}(?:所需|计算|最小)的?(?:有效)?(?:容积|容量)|
      事故(?:废水|排水|污水|水)的?(?:总|最大)(?:产生)?量|设施总有效容积
    symbols: [V总, V事故, V事故池]
    unit: m3
    usual: true
    topic: pool
    key: true
  water.pool_capacity:
    label: (?:事故|应急)(?:事故|应急|废水|缓冲|收集)*水?池的?(?:总|有效|设计|实际)*(?:容积|容量)?
    follows: 的?(?:地[下埋]式?)?(?:事故|应急)(?:事故|应急|废水|缓冲|收集)*水?池
    unit: m3
    many: true
  water.added_capacity: {label: '(?:新建|增建|增设|另建|补建)(?:[1一][座个])?(?:，?(?:有效)?容积)?', unit: m3, many: true}
  enlarged_capacity: {label: '扩[容建大][至到]', unit: m3, many: true, instead: [{after: 事故|应急, term: water.pool_capacity}]}
  total_capacity:
    label: '(?:总|合计|共计)(?:有效)?(?:容积|容量)'
    unit: m3
    many: true
    instead: [{after: '{just_pools}', term: water.pool_capacity}]
  water.fire_yield: {label: '(?:[产排折]污|废水产生|排水)系数', topic: pool}
  water.fire_flow:
    label: 消防|消火栓|室[内外]|喷淋|喷水|冷却水|泡沫|灭火
    symbols: [Q消, Q消防]
    unit: L/s
    units: L/s|l/s|升|m3/h
    topic: pool
    many: true
    instead: [{after: '泵[^|]*$', term: pump_flow}]
  pump_flow: {unit: L/s, topic: pool}
  water.fire_duration:
    label: (?:火灾|灭火|消防|喷淋|喷水|供水|供给|冷却)的?(?:延续|持续|历时|用水)?(?:时间)?|延续时间|历时
    symbols: [t消, t消防]
    leads: ^、
    unit: h
    units: h|小时|min|分钟
    topic: pool
    many: true

  # Complete mixing.
  water.effluent_flow:
    label: (?:废水|污水|尾水|入河|排放|泄漏)的?(?:入河|排放)?的?(?:流量|排放量|速率)
    symbols: [Qp, QP, Qe]
    follows: 的(?:流量|速率|速度)(?:排入|进入|流入|入河)
    unit: m3/s
    units: s|秒|/h
    topic: effluent
  water.effluent_volume: {label: '(?:入河|排入[^，,]{0,6}的)(?:消防|事故)?废水量?', unit: m3, topic: effluent}
  effluent_mass: {label: '废水(?:产生)?总?量?', unit: t, topic: effluent}
  water.discharge_time:
    label: (?:排放|入河|泄漏|外排)(?:持续)?(?:时间|历时)
    follows: 内[^，,;]{0,10}?(?:入河|排入|进入|流入|排放|排完)
    unit: h
    topic: effluent
  water.effluent_concentration:
    label: (?:废水|污水|排放|入河)中?的?(?:污染物|[A-Z\d]{2,4}|[\u4e00-\u9fff]{1,3}?)?的?(?:排放)?浓度
    symbols: [Cp, CP, Ce]
    unit: mg/L
    units: L|l|升
    topic: effluent
  water.river_flow:
    label: (?:河流|河水|河道|水体|上游|[河江溪]|枯水期|平水期|丰水期)的?(?:来水|多年|平均|最枯月|设计|断面)*流量
    symbols: [Qh, QH, Qr]
    unit: m3/s
    units: s|秒|/h
    topic: river
    key: true
  river_size: {label: '(?:河流?|水体|河道)(?:平均)?宽度?', unit: m, topic: river}
  water.background:
    label: (?:本底|背景|上游|现状)[^，,;]{0,8}?(?:浓度|值)|本底|背景
    symbols: [Ch, CH]
    unit: mg/L
    units: L|l|升
    topic: river
  water.increment: {label: '增量|增加值?|贡献(?:值|浓度)|浓度增[值加]|升高', unit: mg/L, units: L|l|升, key: true}
  water.mixed_concentration:
    label: 混合后?[^，,;]{0,12}?浓度|预测(?:浓度|值)
    symbols: [C, C0]
    unit: mg/L
    units: L|l|升
    key: true
  limit: {label: '标准值?|限值', unit: mg/L}

  # Groundwater.
  water.permeability:
    label: 渗透系数
    symbols: [K, k]
    unit: m/d
    topic: aquifer
    instead: [{after: '(?:包气带|防渗|隔水层)[^|]*$', within: prose}]
  water.gradient: {label: '水力[坡梯][度降]', symbols: [I, J, i], topic: aquifer}
  water.porosity: {label: '孔隙[度率]', symbols: [ne], topic: aquifer}
  water.pore_velocity:
    label: (?:水流|实际|地下水)的?(?:平均)?(?:速度|流速)
    symbols: [u, U]
    unit: m/d
    units: /d|天
    topic: aquifer
    # What is called Darcy's, or has his symbol, is not divided by the porosity.
    instead: [{after: '达西[^u]{0,12}地下水的?流速[为约]*$|地下水的?流速[Vv]=K[×*·]?[IJi]=$', term: seepage}]
  seepage: {label: '(?:渗透|渗流|达西)(?:速度|流速)', unit: m/d}
  water.dispersivity: {label: '(?<!横向)弥散度', symbols: [αL, aL], unit: m, topic: aquifer}
  water.dispersion: {label: '(?<!横向)(?<!y方向的)弥散系数', symbols: [DL], unit: m2/d, topic: aquifer}
  water.boundary_distance: {label: '距(?:下游)?厂区?边?界|厂区?边?界的?距离', unit: m}
  water.arrival_time: {label: '到达(?:下游)?厂区?边?界的?时间', follows: '后?到达(?:下游)?厂区?边?界', unit: d}

cases:
  - name: a pool, with a column for each term
    text: |
      表8-1 事故池容积计算

      |单元|V1/m³|V2/m³|V3/m³|V5/m³|V总/m³|
      |-|-|-|-|-|-|
      |罐区|40|162|20|9|191|
    reads:
      water.pool: [{water.spill_volume: 40 m3, water.fire_water: 162 m3, water.pool_volume: 191 m3}]
  - name: complete mixing in a sentence
    text: 按完全混合计，废水流量0.02m³/s，废水中COD浓度3000mg/L，河流流量5.98m³/s，本底浓度15mg/L，混合后COD浓度为24.95mg/L。
    reads:
      water.discharge: [{name: COD, water.river_flow: 5.98 m3/s, water.mixed_concentration: 24.95 mg/L}]
  - name: a pool that is not worked out
    text: 厂区东南角设有一座容积300m³的事故池。
    reads: nothing
  - name: an unknown heading for the total
    text: |
      表8-1 事故池容积计算

      |单元|V1/m³|V2/m³|V3/m³|V5/m³|应备量/m³|
      |-|-|-|-|-|-|
      |罐区|40|162|20|9|191|
    unread: true
