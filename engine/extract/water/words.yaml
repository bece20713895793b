# The words of accident pools, river mixing and groundwater. parameters/lexicon.py describes the format.

respell:
  (?<![A-Za-z])V=(?=\(?(?:V1|[\d.]+(?:m3)?\+)): V总=
  # The tanks of a treatment works are numbered too.
  (?<!事故)(?<!应急)(?<!事故水)池(?:容积)?V\d=: 池容积为
  10qF: 10×q×F
  V\(总\)|V总量|V(?:事故|应急)水?池?(?==)|VT(?![A-Za-z]): V总
  NH3-N: 氨氮
  COD(?:Cr|cr|Mn): COD

patterns:
  pool: 事故(?:应急|废水|缓冲|存液|储存|排水|收集)*水?(?:池|设施)|应急(?:事故)?水?池|V总|V[12]
  river: 混合|入河|河流|河水|受纳水体|纳污
  aquifer: 水力[坡梯]度|孔隙[度率]|弥散
  pollutant: COD|BOD5?|氨氮|总[磷氮]|石油类|挥发酚|氰化物|六价铬|SS
  pump: 泵
  # Figures that change how much fire water must be held.
  fire_losses: \d%|蒸发|损耗|[产排]污系数|折[算减]|喷淋|冷却|泡沫|供水强度|喷水强度
  other_storage: 围堰|防火堤|管网|管道|雨水(?:收集)?池|调节池|依托|园区|储罐|应急[桶罐袋]|缓坡
  fire_system: 室内|室外|喷淋|冷却|泡沫
  just_pools: (?:事故|应急)水?池[^，,罐。]*[，,]?(?:总|合计|共计)(?:有效)?容[积量][^，,]*$
  by_symbol: V(?:[1-5]|总|消防?|雨水?)\)?(?:取值?|值)?[=≈为取]?约?$
  adds_v3: \+V3
  counted_pools: '[2-9两二三四][座个]'
  no_background: 不(?:计|考虑)[^，,。]{0,8}(?:本底|背景)|(?:本底|背景)[^，,。]{0,4}(?:不计|忽略)|贡献
  decay: 降解系数|衰减系数|下游\d|一维|二维

  content.surface_water: >-
    完全混合|均匀混合|[零一二]维[^，,。]{0,8}(?:模[型式]|水质)[^。]*(?:河|地表水)|(?:河|地表水)[^。]*[零一二]维|最远超标距离|混合后[^，,。]{0,10}浓度|MIKE|EFDC|溢油[^，,。]{0,4}模[型式]
  content.groundwater: >-
    弥散(?:系数|度)|溶质运移|(?i:MODFLOW|FEFLOW|MT3D)|地下水[^。]{0,30}(?:解析[法解]|数值(?:法|模[拟型])|预测结果|预测章节)|厂区?边?界[^。|]{0,12}到达时间

terms:
  concentration:
    words: 浓度
    unit: mg/L
    units: L|l|升
    means: {effluent: water.effluent_concentration, river: water.background}
  flow:
    words: 流量
    unit: m3/s
    units: s|秒|/h
    means: {effluent: water.effluent_flow, river: water.river_flow, pool: water.fire_flow}
  pollutant: {words: '^(?:污染物|污染因子|预测因子|因子)(?:名称)?', text: '[^/—-].{0,15}'}

  # V = (V1 + V2 − V3)max + V4 + V5
  water.spill_volume:
    words: (?:最大|泄漏|罐组|装置|储罐|容器)[^，,;]{0,12}?(?:物料量?|泄漏量)|^物料量|物料泄漏量
    symbols: [V1]
    unit: m3
    usual: true
    topic: pool
    key: true
  largest_vessel: {words: '最大的?(?:一个)?(?:储罐|容器|单罐|反应釜)的?(?:容积|容量)', unit: m3}
  water.fire_water:
    words: 消防(?:用|废|排|污|尾)?水(?![池箱罐泵])总?(?:产生)?量?|灭火用水量
    symbols: [V2, V消, V消防]
    unit: m3
    usual: true
    topic: pool
    key: true
  water.diverted_volume:
    words: (?:转输|传输|转移|输送)[^，,;]{0,20}?(?:物料)?[量积]
    symbols: [V3]
    unit: m3
    usual: true
    zero: 无
    topic: pool
  water.process_water: {words: '生产[废污]水量?', symbols: [V4], unit: m3, usual: true, zero: 无, topic: pool}
  water.rain_volume: {words: 降雨量|雨水量|降水量, symbols: [V5, V雨, V雨水], unit: m3, usual: true, zero: 无, topic: pool}
  water.annual_rainfall: {words: '年(?:平?均)?降[雨水]量', symbols: [qa, Qa], unit: mm, topic: pool}
  water.daily_rainfall: {words: '日(?:平?均)?降[雨水]量|降雨强度', symbols: [q], unit: mm, topic: pool}
  water.rain_days: {words: '(?:降[雨水]|雨)[日天]数?', symbols: [n], unit: d, units: d|天|日, topic: pool}
  water.rain_hours: {words: '降雨(?:历时|时间|持续时间)', unit: h, topic: pool}
  water.catchment_area: {words: '(?:汇水|集雨|集水|汇流)区?面积', symbols: [F, f], unit: ha, topic: pool}
  water.runoff: {words: 径流系数, symbols: [ψ, φ], topic: pool}
  water.pool_volume:
    words: >-
      (?:所需|需要)的?(?:事故|应急)[^，,;]{0,8}?(?:容积|容量)|(?:事故|应急)[^，,;]{0,6}(?:所需|计算|最小)的?(?:有效)?(?:容积|容量)|
      事故(?:废水|排水|污水|水)的?(?:总|最大)(?:产生)?量|设施总有效容积
    symbols: [V总, V事故, V事故池]
    unit: m3
    usual: true
    topic: pool
    key: true
  water.pool_capacity:
    words: (?:事故|应急)(?:事故|应急|废水|缓冲|收集)*水?池的?(?:总|有效|设计|实际)*(?:容积|容量)?
    follows: 的?(?:地[下埋]式?)?(?:事故|应急)(?:事故|应急|废水|缓冲|收集)*水?池
    unit: m3
    many: true
  total_capacity: {words: '(?:总|合计|共计)(?:有效)?(?:容积|容量)', unit: m3, many: true}
  water.fire_yield: {words: '(?:[产排折]污|废水产生|排水)系数', topic: pool}
  water.fire_flow:
    words: 消防|消火栓|室[内外]|喷淋|冷却水|泡沫|灭火
    symbols: [Q消, Q消防]
    unit: L/s
    units: L/s|l/s|升|m3/h
    topic: pool
    many: true
  water.fire_duration:
    words: (?:火灾|灭火|消防|喷淋|供水|供给|冷却)的?(?:延续|持续|历时|用水)?(?:时间)?|延续时间|历时
    symbols: [t消, t消防]
    leads: ^、
    unit: h
    units: h|小时|min|分钟
    topic: pool
    many: true

  # Complete mixing.
  water.effluent_flow:
    words: (?:废水|污水|尾水|入河|排放|泄漏)的?(?:入河|排放)?的?(?:流量|排放量|速率)
    symbols: [Qp, QP, Qe]
    follows: 的(?:流量|速率|速度)(?:排入|进入|流入|入河)
    unit: m3/s
    units: s|秒|/h
    topic: effluent
  water.effluent_volume: {words: '(?:入河|排入[^，,]{0,6}的)(?:消防|事故)?废水量?', unit: m3, topic: effluent}
  effluent_mass: {words: '废水(?:产生)?总?量?', unit: t, topic: effluent}
  water.discharge_time:
    words: (?:排放|入河|泄漏|外排)(?:持续)?(?:时间|历时)
    follows: 内[^，,;]{0,10}?(?:入河|排入|进入|流入|排放|排完)
    unit: h
    topic: effluent
  water.effluent_concentration:
    words: (?:废水|污水|排放|入河)中?的?(?:污染物|[A-Z\d]{2,4}|[\u4e00-\u9fff]{1,3}?)?的?(?:排放)?浓度
    symbols: [Cp, CP, Ce]
    unit: mg/L
    units: L|l|升
    topic: effluent
  water.river_flow:
    words: (?:河流|河水|河道|水体|上游|[河江溪]|枯水期|平水期|丰水期)的?(?:来水|多年|平均|最枯月|设计|断面)*流量
    symbols: [Qh, QH, Qr]
    unit: m3/s
    units: s|秒|/h
    topic: river
    key: true
  river_size: {words: '(?:河流?|水体|河道)(?:平均)?宽度?', unit: m, topic: river}
  water.background:
    words: (?:本底|背景|上游|现状)[^，,;]{0,8}?(?:浓度|值)|本底|背景
    symbols: [Ch, CH]
    unit: mg/L
    units: L|l|升
    topic: river
  water.increment: {words: '增量|增加值?|贡献(?:值|浓度)|浓度增[值加]|升高', unit: mg/L, units: L|l|升, key: true}
  water.mixed_concentration:
    words: 混合后?[^，,;]{0,12}?浓度|预测(?:浓度|值)
    symbols: [C, C0]
    unit: mg/L
    units: L|l|升
    key: true
  limit: {words: '标准值?|限值', unit: mg/L}

  # Groundwater.
  water.permeability: {words: 渗透系数, symbols: [K, k], unit: m/d, topic: aquifer}
  water.gradient: {words: '水力[坡梯][度降]', symbols: [I, J, i], topic: aquifer}
  water.porosity: {words: '孔隙[度率]', symbols: [ne], topic: aquifer}
  water.pore_velocity: {words: '(?:水流|实际|地下水)的?(?:平均)?(?:速度|流速)', symbols: [u, U], unit: m/d, units: /d|天, topic: aquifer}
  seepage: {words: '(?:渗透|渗流|达西)(?:速度|流速)', unit: m/d}
  water.dispersivity: {words: '(?<!横向)弥散度', symbols: [αL, aL], unit: m, topic: aquifer}
  water.dispersion: {words: '(?<!横向)(?<!y方向的)弥散系数', symbols: [DL], unit: m2/d, topic: aquifer}
  water.boundary_distance: {words: '距(?:下游)?厂区?边?界|厂区?边?界的?距离', unit: m}
  water.arrival_time: {words: '到达(?:下游)?厂区?边?界的?时间', follows: '后?到达(?:下游)?厂区?边?界', unit: d}
