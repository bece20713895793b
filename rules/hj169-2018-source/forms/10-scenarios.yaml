# Source terms and air predictions: HJ 169-2018, chapters 8 and 9 and appendices F to H and J.

form: source.scenarios
title: {zh: 源项或大气预测参数表, en: table of source terms or air predictions}
shape: labelled
then: scenarios
feeds: [source.scenario]
cue: >-
  泄漏速|泄露速|泄漏量|泄露量|泄漏孔|泄漏系数|泄漏时间|裂口|液池|蒸发速|挥发速|质量蒸发|终点浓度|毒性终点|最不利气象|最常见气象
  |理查德森|理查森|AFTOX|SLAB|不完全燃烧值|释放速率|高峰浓度|源项分析|事故源强|紧急隔离|燃烧量|释放比例|最远影响
  |泄漏计算|泄漏参数|泄漏源|蒸发计算|蒸发参数|液位高度|泄露孔|气象条件类型|QL|CO产生|一氧化碳产生|生CO|CO源强|预测气象
  |径泄漏|罐泄漏|道泄漏|X终点|源强估算|内部压力
looks_like: ^[^|]*(?:(?:泄[漏露]|蒸发|液池)[^|]{0,6}(?:计算|参数|源强)|终点浓度|下风向[^|]*浓度)
# The self-check form has these words whether or not anything was worked out.
unless: 源强设定方法|完成情况.*风险调查
options:
  worked: >-
    [gtm克吨米}]\s*[/·]\s*(?:[s秒h]|min)|(?:泄[漏露]|[蒸挥]发|释放)[总质]?量|终点|PAC|稳定度|Ri|理查|液池|释放比例|峰浓度|最不利
    |^表.{0,24}(?:泄[漏露]|蒸发).{0,6}(?:计算|参数|源强)
  wants:
    leak:
      - source.leak_rate
      - source.leak_time
      - source.leak_mass
      - source.discharge_coefficient
      - source.hole_area
      - source.density
      - source.pressure
      - source.ambient_pressure
      - source.liquid_head
    gas_leak: [source.leak_rate, source.heat_capacity_ratio, source.molar_mass, source.temperature]
    summary: [release_rate, source.leak_time, source.leak_mass, source.evaporated_mass]
    evaporation:
      - source.evaporation_rate
      - source.evaporation_time
      - source.evaporated_mass
      - source.vapour_pressure
      - source.pool_radius
      - source.molar_mass
      - air_temperature
      - wind
    fire: [source.co_rate, source.burning_rate, source.carbon_content, source.incomplete_combustion]
    weather: [stability, wind, air_temperature, weather.humidity]
    model:
      - dispersion.richardson
      - dispersion.rate
      - dispersion.release_density
      - dispersion.air_density
      - dispersion.source_diameter
      - wind
    reach: [hj169.endpoint_1, hj169.endpoint_2, dispersion.distance_1, dispersion.distance_2]
    profile: [dispersion.distance, dispersion.concentration, other_time]

words:
  # The standard's own tables, copied for reference, unless the report has added its results; the screening of routine
  # emissions and their inventory; the constants of a probit; and any table that has no word of accidents.
  other_table:
    - ^(?!.*(?:速[率度]|泄漏量|蒸发量|kg/s)).*?(?:不稳定.*中性|水泥.*(?:湿地|砂砾)|雷诺数|包容.*(?:装卸|泵体|内径)|落叶林)
    - ^.*?(?:占标率|Pmax|伤害概率)
    - ^(?!.*(?:事故|火灾|最不利)).*?{routine}
    - ^(?![\s\S]*(?:风险|预测气象|泄漏|事故|火灾|最不利|最常见|高峰浓度|终点浓度|SLAB|AFTOX|源强|源项|液池|蒸发))
  # An accident that happened somewhere else, a paragraph with neither a figure nor a choice, or one on routine emissions.
  raw_other_paragraph:
    - \d{4}年\d+月\d+日[^。]*(?:泄漏|爆炸)|\d+人(?:死亡|受伤|中毒)|某(?:公司|企业|化工|厂)[^。]*事故
    - ^(?![\s\S]*(?:\d|小时|分钟|气体|排放|紧急|[A-Z]|终点))
    - ^(?![\s\S]*(?:事故|火灾|破[裂损]|裂口|孔径|终点|最不利))[\s\S]*?{routine}
  routine: (?:产生|排放|泄漏)量[^，。|]{0,12}t/a|[有无]组织|DA\d{3}|产污系数|密封点
  prose_title: 其他.*参数|备注
  # Words that name something, and then a letter of many uses: 火焰高度h=. Those that only lead up to it do not count.
  noun_and_letter: >-
    [\u4e00-\u9fff](?<![取得为按中则即且和及与以时下的算设令当若入故有知])(?<!参数)(?<!条件)(?<!其中)[hHPpTtdDASMmρ][=为取]$
  case_name: 最?不利(?:气象)?(?:条件)?下?|最?常见(?:气象)?(?:条件)?下?

  # These see the words that lead up to a figure, with a bar between clauses. After 吸收 and the like a figure is of
  # what is left. The plainer the label, the fewer clauses back such a word may stand.
  reduction: 下渗|入渗|渗入|吸收|去除|效率|折[算纯合]|进入(?:大气|外?环境)|逸[散出]|排入|(?:处理|喷淋|水幕|削减|洗消|洗涤|净化|中和)后[|]?
  reduced_1: '{reduction}[^|。]*$'
  reduced_2: '{reduction}[^|。]*(?:\|[^|。]*)?$'
  reduced_3: '{reduction}[^|。]*(?:\|[^|。]*){0,2}$'
  # A figure of one stage or one part of a leak is not that of the whole.
  of_a_part: (?:(?:截断|切断|关阀|关闭)[前后]|其中)(?:(?!总|合计|共)[^|。])*$
  # The records of the climate are the weather of a prediction only in the commonest case.
  of_the_climate: >-
    ^(?!.*{common_case}(?!.*{worst_case})).*(?:平均|年均|最大|最[高低]|多年|历年)(?:风速|气温|温度|相对湿度|湿度)[^|]*$
  endpoint_1_last: 终点浓度Ⅰ(?!.*终点浓度Ⅱ)
  endpoint_value: (?:\([^()]*\))?
  not_reaching: (?:未|不会|没有)(?:出现|达到|超过|超出)(?:超过)?

terms:
  # Labels that several terms share. They come first, so that a symbol finds them first.
  rate:
    label: 速率|源强|产生量
    symbols: [G]
    unit: kg/s
    means:
      leak: source.leak_rate
      evaporation: source.evaporation_rate
      model: dispersion.rate
      weather: dispersion.rate
      fire: fire_rate
    instead: [{after: '其中[^|。]*速率'}, {within: prose, after: '{reduced_2}', term: source.abated_rate}]
  letter_q:
    symbols: [Q]
    unit: kg/s
    means: {leak: source.leak_rate, evaporation: source.evaporation_rate, model: dispersion.rate, fire: source.burning_rate}
    # Only the formula for carbon monoxide takes tonnes a second.
    instead: [{in_row: 'Q\s*[=＝为取]\s*[\d.]+\s*t/s', within: prose, term: source.burning_rate}]
  time:
    label: (?:持续|历时|释放|事故)时间|持续|历时|^时间
    symbols: [t]
    unit: s
    means: {leak: source.leak_time, evaporation: source.evaporation_time, model: dispersion.duration, fire: source.leak_time}
    # Anything that goes on for more than two days is a routine emission.
    instead: &routine [{between: [172801, inf]}]
  capital_time: {symbols: [T], unit: s, means: {leak: source.leak_time, evaporation: source.evaporation_time, model: dispersion.travel_time}}
  mass:
    label: 总量|释放量|(?:共计?|累计)$
    symbols: [W, m]
    unit: kg
    means: {leak: source.leak_mass, evaporation: source.evaporated_mass, fire: source.leak_mass}
    instead: [{within: prose, after: '{reduced_3}'}]
  pressure:
    symbols: [P, p]
    label: (?<![\u4e00-\u9fff])压力
    unit: Pa
    zero: 常压
    means: {leak: source.pressure, evaporation: source.vapour_pressure}
    instead: &gauge
      - {between: [0, 0], term: source.gauge_pressure}
      - {after: '表压[^|]*(?:\|[^|]*)?$', term: source.gauge_pressure}
      - {within: table, in_row: 表压, term: source.gauge_pressure}
  outer_pressure:
    symbols: [P0, p0, Po]
    unit: Pa
    means: {leak: source.ambient_pressure, evaporation: source.vapour_pressure}
  temperature:
    label: (?<![\u4e00-\u9fff])温度
    symbols: [T]
    unit: K
    bare: [100, °C]
    means: {leak: source.temperature, evaporation: air_temperature, weather: air_temperature}
  pool_temperature: {fact: source.ambient_temperature, label: '液[池面]温度', unit: K, bare: [100, °C]}
  area:
    label: ^面积
    symbols: [A]
    unit: m2
    means: {leak: source.hole_area, evaporation: source.pool_area}
  diameter:
    label: ^直径
    symbols: [d, D]
    unit: m
    means: {leak: source.hole_diameter, model: dispersion.source_diameter}

  # What a record is about.
  substance:
    label: ^(?:泄漏|释放|有毒有害|主要)?(?:危险|风险)?(?:物质|物料|介质|化学品|污染物|因子)(?:名称|种类)?|(?:评价|预测)因子|泄漏物$
    says: (?!.*(?:影响|参数|结果|预测|名称|指标|取值|数值|单位|终点))[^/—-].{0,24}
  source.description:
    label: (?:事故|风险)?(?:情形|情景)(?:描述|设定)?|事故(?:名称|类型|描述)|(?:泄漏|风险|事故)源$
    says: .*(?:泄漏|火灾|爆炸|破裂|断裂|罐|管|瓶|桶).*
  receptor:
    label: (?:敏感目标|敏感点|关心点|保护目标)(?:名称)?|^名称$
    says: '[^/—-].{0,24}'
  source.toxicant_cas: {label: 'CAS(?:号|编号|No\.?)?', says: '\d{2,7}-\d\d-\d'}
  weather:
    label: ^(?:预测)?气象(?:条件)?(?:类型)?
    values: {worst: 不利, common: 常见|常规, other: 静小?风|小风|有风}

  # The leak.
  source.equipment:
    label: (?:泄漏)?(?:设备|部件)(?:类型)?
    values: equipment
  source.failure:
    label: 泄漏(?:模式|方式)
    values: failure
  source.isolation:
    label: 紧急(?:隔离|切断)(?:系统|装置)?
    values: {"true": '^(?:有|是|设有|设置|已设)', "false": '^(?:无|否|未)'}
    said:
      "true": (?<![未不没无])(?:设有|设置了?|配备了?|配有|装有|安装了?)有?紧急(?:隔离|切断)
      "false": (?:未|不|没有|无)(?:设置?|配备|安装)?有?紧急(?:隔离|切断)
  source.hole_shape:
    label: 裂口形状
    values: {round: 圆, triangular: 三角, rectangular: 长方|矩形}
    said: {triangular: '裂口(?:形状)?(?:为|按|取)三角形|三角形裂口', rectangular: '裂口(?:形状)?(?:为|按|取)(?:长方|矩)形|(?:长方|矩)形裂口'}
  source.frequency: {label: '(?:泄漏|事故|发生)(?:频率|概率)(?:/?\(?(?:次?/a|a-1|次/年|1/a)\)?)?', topic: leak}
  source.pipe_bore: {label: '管道?(?:内径|直径)|管径|管线(?:内径|直径)', unit: mm}
  source.inventory: {label: '最大存在量|在线量|(?:单罐|储罐|单瓶|单桶)(?:最大)?(?:储存|存储|充装|储)量|最大储存?量', unit: kg}
  source.height: {label: '(?:泄漏|释放|排放)(?:源|点|口)?(?:离地)?高度', unit: m}
  source.discharge_coefficient: {label: '(?:泄漏|流量|排放|泄放)系数', symbols: [Cd, CD, C0, cd], topic: leak, key: true}
  source.hole_diameter:
    label: 孔径|(?:裂口|泄漏[孔口]|破[口损]|小孔|裂孔|孔)的?(?:等效|当量)?(?:直径|尺寸)
    follows: 的?(?:孔径|圆[孔形]|小孔|泄漏孔|裂口)
    unit: mm
    topic: leak
    key: true
  source.hole_area: {label: '(?:裂口|泄漏[孔口]?|破[口损]|小孔|开口|裂孔|孔口?)的?截?面积', symbols: [Ar], unit: m2, topic: leak, key: true}
  source.density:
    label: (?<!混合气)(?<!烟团)(?<!云团)密度
    symbols: [ρ, ρL, ρl, ρ2]
    unit: kg/m3
    units: ^(?!mg)
    bare: [20, g/cm3]
    instead: [{after: '气的?密度[^|]*$', between: [0, 20], term: gas_density}]
  source.gauge_pressure: {label: '表压力?|压差|压力差', unit: Pa, follows: '\((?:表压?|G)\)', topic: leak}
  source.pressure:
    label: (?:容器|储?罐|管道|设备|釜)(?:内部?)?(?:介质|物料|气体)?的?(?:绝对)?压[力强]|介质压力|绝对压力|绝压|内压|储存压力|气体压力
    symbols: [P1]
    unit: Pa
    zero: 常压
    topic: leak
    instead: *gauge
  source.operating_pressure:
    label: '(?:操作|工作|运行)压力'
    unit: Pa
    zero: 常压
    topic: leak
    instead: *gauge
  source.ambient_pressure: {label: '(?:环境|外界|大气)压[力强]|大气压|环境气压', symbols: [Pa], unit: Pa, topic: leak}
  source.liquid_head:
    label: 液[位面柱](?:高度|差|高)?|液体高度|液位(?:距|至|高于|高出)(?:裂口|泄漏[点孔口])的?(?:高度|距离)?|排放点以上的高度
    symbols: [h, H]
    unit: m
    topic: leak
  source.temperature:
    label: (?:气体|介质|物料|液体|储存|贮存|操作|容器(?:内部?)?|罐内|混合物|泄漏前液体)的?温度
    symbols: [TG, Tg, TT, TL, TLG]
    unit: K
    bare: [100, °C]
  source.molar_mass: {label: 摩尔质量|分子量|分子质量, symbols: [M], unit: g/mol, bare: [1, kg/mol]}
  source.heat_capacity_ratio: {label: '绝热指数|比热容?比|热容比', symbols: [γ, κ, k, K], topic: leak, key: true}
  source.outflow_factor: {label: 流出系数, symbols: [Y], topic: leak}
  source.vapour_density: {label: '蒸气的?密度', symbols: [ρ1, ρv], unit: kg/m3, units: kg}
  gas_density: {label: '(?:纯物质|气体|气相|相对蒸气|蒸气相对)的?密度', unit: kg/m3, bare: [20, kg/m3]}
  source.mixture_density: {label: '混合物的?(?:平均)?密度|平均密度', symbols: [ρm], unit: kg/m3, topic: leak}
  source.critical_pressure: {label: 临界压力, symbols: [Pc, PC], unit: Pa}
  release_rate:
    label: '(?:释放或泄漏|泄漏或释放|释放/泄漏|释放)速[率度]'
    unit: kg/s
    topic: leak
    key: true
    fact: source.leak_rate
    instead: [{within: prose, after: '{reduced_2}', term: source.abated_rate}]
  source.mean_rate: {label: '平均(?:泄漏|释放|泄放)(?:速[率度]|流量|源强)|泄漏平均速[率度]', unit: kg/s, topic: leak, key: true}
  source.leak_rate:
    label: 泄漏的?(?:质量)?(?:速[率度]|流[量率速]|源强|率|量|强度)
    symbols: [QL, QG, QLG, Q0]
    follows: 的速[率度](?:持续)?泄漏
    unit: kg/s
    units: s|秒|min|g/h
    topic: leak
    key: true
    instead: [{within: prose, after: '{reduced_1}', term: source.abated_rate}]
  source.leak_time:
    label: '(?:泄漏|泄漏或释放|释放)(?:事故)?的?(?:持续|历)?时[间长]?|泄漏持续|持续泄漏'
    leads: 泄漏
    follows: 内?(?:的?[\u4e00-\u9fff]{0,6}?(?<![蒸挥]发)泄漏总?量|(?:共|累计)泄漏)
    unit: s
    topic: leak
    instead: *routine
  source.abated_rate: {label: '折[纯算合][^，,]{0,6}?(?:速[率度]|源强)', unit: kg/s, key: true}
  source.abatement: {label: '(?:吸收|去除|处理|削减|净化|洗消|洗涤)效?率', leads: '(?:吸收|去除|削减)掉?约?', unit: "%", topic: leak}
  pure_mass: {label: '折[纯算合][^，,]{0,6}?量', unit: kg}
  source.control_time:
    follows: 以?内?(?:泄漏|事故)?(?:即?可以?|能够?)?(?:得到|被|完成)?(?:有效|完全)?(?:控制|切断|堵漏|制止)
    unit: s
  source.leak_mass:
    label: 泄漏的?(?:总|物料|液体)?质?量|共泄漏|泄漏或释放量
    symbols: [WL, WT]
    leads: 泄漏
    unit: kg
    topic: leak
    key: true
    instead: [{within: prose, after: '{reduced_2}'}, {within: prose, after: '{of_a_part}'}]

  # Evaporation.
  source.boiling_point: {label: '沸点(?:温度)?', symbols: [Tb], unit: K, bare: [150, °C]}
  source.heat_capacity: {label: '比热容?', symbols: [Cp, CP], unit: J/(kg·K)}
  source.latent_heat: {label: '(?:汽化|蒸发)潜?热', symbols: [H, Hv, HV], unit: J/kg}
  source.vapour_pressure: {label: '蒸气分?压力?', symbols: [Ps], unit: Pa, topic: evaporation}
  source.ground:
    label: 地面(?:情况|类型|性质)
    values: {concrete: 水泥|混凝土, soil: 含水, dry_soil: '干[涸阔]', wet_ground: 湿地, gravel: 砂砾}
  source.ground_conductivity: {label: '(?:热导|导热)(?:系数|率)', symbols: [λ], unit: W/(m·K), topic: evaporation}
  source.ground_diffusivity: {label: '热扩散(?:系数|率)', symbols: [α, a], unit: m2/s, units: /, topic: evaporation}
  stability_coefficient:
    label: '稳定度(?:系数|参数|指数)'
    topic: evaporation
    # n is 0.2 to 0.3 and α a few thousandths, so the figure tells which of the two it is.
    instead: [{between: [0.051, 0.999], term: source.stability_n}, {term: source.stability_a}]
  gas_constant: {symbols: [R]}
  source.stability_a: {symbols: [α, a], topic: evaporation}
  source.stability_n: {symbols: [n], topic: evaporation}
  source.pool_radius:
    label: '(?:液池|围堰|液面|防火堤)的?(?:最大)?(?:等效|当量)?半径|(?:等效|当量)半径|^半径|液池[(，,]半径'
    symbols: [r, R]
    unit: m
    topic: evaporation
    key: true
  pool_diameter:
    label: '液池的?(?:等效|当量|最大)?直径'
    unit: m
    topic: evaporation
    instead: [{term: source.pool_radius, divided_by: 2}]
  source.pool_area: {label: '(?:液池|蒸发|液面)的?表?面积', symbols: [S], unit: m2, follows: '的?液池', topic: evaporation, key: true}
  source.bund_area: {label: '(?:围堰|防火堤)内?的?(?:有效|净|占地)?面积', unit: m2, follows: '的?(?:围堰|防火堤)', topic: evaporation}
  source.flash_fraction: {label: '闪蒸(?:比例|系数|率|分数)|蒸发的?液体(?:占液体总量的)?比例', symbols: [Fv, FV]}
  source.flash_rate: {label: '闪蒸(?:蒸发|液体)?的?(?:速[率度]|量)?', symbols: [Q1], unit: kg/s, topic: evaporation, key: true}
  source.heat_evaporation_rate: {label: '热量蒸发的?(?:速[率度]|量)?', symbols: [Q2], unit: kg/s, topic: evaporation, key: true}
  source.total_evaporation_rate: {label: '总的?蒸发速[率度]|蒸发总速[率度]|蒸发速率(?:合计|之和)', unit: kg/s, topic: evaporation, key: true}
  source.evaporation_rate:
    label: (?:质量)?(?:蒸发|挥发)的?(?:速[率度]|源强|量)|质量蒸发
    symbols: [Q3]
    unit: kg/s
    units: s|秒|min|g/h
    topic: evaporation
    key: true
  source.flash_time: {label: '闪蒸(?:蒸发)*(?:持续)?时间', symbols: [t1], unit: s, topic: evaporation}
  source.heat_evaporation_time: {label: '热量(?:蒸发)+(?:持续)?时间', symbols: [t2], unit: s, topic: evaporation}
  source.evaporation_time:
    label: (?:蒸发|挥发)的?(?:持续|历)?时[间长]?|(?:蒸发|挥发)持续|持续(?:蒸发|挥发)|(?:清理|处理)(?:完毕)?的?时间
    symbols: [t3]
    leads: 蒸发|挥发
    follows: 内?(?:的?(?:蒸发|挥发)总?量|(?:共|累计)(?:蒸发|挥发))
    unit: s
    topic: evaporation
    instead: *routine
  partial_mass: {label: '闪蒸(?:蒸发)*量|热量(?:蒸发)+量|质量蒸发蒸发量', unit: kg}
  source.evaporated_mass: {label: '(?:蒸发|挥发)的?总?质?量|(?:共|累计)(?:蒸发|挥发)', symbols: [Wp, WP], unit: kg, topic: evaporation, key: true}

  # Fire.
  source.burning_rate: {label: '燃烧的?(?:物质)?的?(?:质?量|速[率度])', symbols: [B], unit: kg/s, topic: fire, key: true}
  source.carbon_content: {label: '碳的?(?:质量百分比)?含量|含碳[量率]?', symbols: [C], unit: "%", topic: fire}
  source.incomplete_combustion: {label: '不完全燃烧[值率]?', symbols: [q], unit: "%", topic: fire, key: true}
  source.sulphur_content: {label: '硫的?含量|含硫[量率]|硫分', symbols: [S], unit: "%", topic: fire}
  source.co_rate:
    label: G一氧化碳|(?:CO|一氧化碳)的?(?:产生|生成|排放|释放)?(?:量|速[率度]|源强)
    symbols: [GCO, Gco]
    unit: kg/s
    units: s|秒|min|g/h
    topic: fire
  source.so2_rate:
    label: G二氧化硫|(?:SO2|二氧化硫)的?(?:产生|生成|排放|释放)?(?:量|速[率度]|源强)
    symbols: [GSO2]
    unit: kg/s
    units: s|秒|min|g/h
    topic: fire
  fire_rate: {fact: source.leak_rate, unit: kg/s, topic: fire}
  source.lc50: {label: LC半|半致死浓度, unit: mg/m3, units: m3}
  source.unburnt_share: {label: 释放比例, unit: "%", key: true}

  # Weather.
  wind:
    label: 风速
    symbols: [u, U, Ur]
    unit: m/s
    follows: '的?风速(?![为取\d])'
    topic: weather
    instead: &climate [{within: prose, after: '{of_the_climate}'}]
  air_temperature:
    leads: 风速、
    label: '(?:环境|大气|空气)温度|气温(?!度)'
    symbols: [T0, Ta, To]
    unit: K
    bare: [100, °C]
    topic: weather
    instead: *climate
  weather.humidity:
    label: 湿度
    symbols: [RH]
    unit: "%"
    follows: '的?相对湿度(?![为取\d])'
    topic: weather
    instead: *climate
  weather.roughness: {label: '粗糙度(?:长度)?', symbols: [z0, Z0], unit: m}
  stability:
    label: 稳定度(?:等级|类别|条件)?
    unless: ^(?!.*{common_case}).*(?:主导|频率最[高大]|类为主)
    topic: weather
    values:
      A: '^A(?![-~、，,/A-Za-z])'
      B: '^B(?![-~、，,/A-Za-z])'
      C: '^C(?![-~、，,/A-Za-z])'
      D: '^D(?![-~、，,/A-Za-z])|^中性\(?D'
      E: '^E(?![-~、，,/A-Za-z])'
      F: '^F(?![-~、，,/A-Za-z])|^稳定\(F'
    said:
      A: (?<![-~、A-Za-z])A类?(?:大气)?稳定度|稳定度(?:等级)?[为取:]{0,2}A(?![-~、A-Za-z=])
      B: (?<![-~、A-Za-z])B类?(?:大气)?稳定度|稳定度(?:等级)?[为取:]{0,2}B(?![-~、A-Za-z=])
      C: (?<![-~、A-Za-z])C类?(?:大气)?稳定度|稳定度(?:等级)?[为取:]{0,2}C(?![-~、A-Za-z=])
      D: (?<![-~A-Za-z])D类?(?:大气)?稳定度|稳定度(?:等级)?[为取:]{0,2}D(?![-~A-Za-z=]|、[A-F])|\(D类?[，,、]
      E: (?<![-~、A-Za-z])E类?(?:大气)?稳定度|稳定度(?:等级)?[为取:]{0,2}E(?![-~、A-Za-z=])
      F: (?<![-~A-Za-z])F类?(?:大气)?稳定度|稳定度(?:等级)?[为取:]{0,2}F(?![-~A-Za-z=])|\(F类?[，,、]|[取为]F类

  # The model.
  hj169.model:
    label: (?:预测|扩散|推荐|选用|计算|采用)的?模[型式]|模[型式](?:选[择取用])?
    topic: model
    values: {aftox: '(?i:AFTOX)', slab: '(?i:SLAB)', multi_puff: 多烟团}
    said:
      aftox: (?:[采选使运应]用|选[择取]|模[型式]为)(?:(?!(?i:SLAB))[^，,;]){0,24}(?i:AFTOX)(?![□☐])
      slab: (?:[采选使运应]用|选[择取]|模[型式]为)(?:(?!(?i:AFTOX))[^，,;]){0,24}(?i:SLAB)(?![□☐])
      multi_puff: (?:[采选使运应]用|选[择取])[^，,;]{0,16}多烟团
  dispersion.richardson: {label: '理查德?[森逊]数', symbols: [Ri, RI], topic: model, key: true}
  dispersion.regime:
    label: 排放(?:方式|形式|类型)|连续/瞬时
    topic: model
    values: {continuous: 连续, instantaneous: 瞬时}
    said: {continuous: '(?:为|属于?|是)连续排放(?!还是)', instantaneous: '(?:为|属于?|是)瞬时排放'}
  dispersion.gas:
    label: 气体(?:性质|类型|类别|判定)|判[定断](?:结果)?
    topic: model
    values: {heavy: 重, light: 轻|中性}
    said: {heavy: '(?<![否不])(?:为|属于?|是)重质?气体', light: '(?<![否不])(?:为|属于?|是)(?:轻质?|中性)气体'}
  dispersion.rate:
    label: 排放速率|(?:预测|模型|输入)(?:所用|采用的?|输入的?)?的?(?:源强|速率|释放速率)
    unit: kg/s
    units: s|秒
    follows: (?:的源强)?(?:作为|为)(?:预测|模型)?的?源强|的源强输入
    topic: model
  dispersion.duration: {label: '排放(?:持续)?时[间长]', symbols: [Td], unit: s, topic: model, instead: *routine}
  dispersion.release_density: {label: '初始(?:气团|烟团)?密度', symbols: [ρrel], unit: kg/m3, topic: model}
  dispersion.air_density: {label: '空气的?密度', symbols: [ρa], unit: kg/m3, topic: model}
  dispersion.source_diameter: {label: 源直径|烟团宽度, symbols: [Drel], unit: m, topic: model}
  dispersion.nearest_distance: {label: '(?:计算点|受体点?|最近敏感点)的?距离', unit: m, topic: model}
  dispersion.travel_time: {label: '到达最近的?[^，,]{0,14}?时间', unit: s, topic: model}

  # Results. An endpoint labels a figure only where no title above it does.
  hj169.endpoint_1: {label: 终点浓度Ⅰ, follows: '\([1一]级\)', unit: mg/m3, units: m3|立方, topic: heading, key: true}
  hj169.endpoint_2: {label: 终点浓度Ⅱ, follows: '\([2二]级\)', unit: mg/m3, units: m3|立方, topic: heading, key: true}
  reach:
    label: (?:最远|最大)的?(?:影响|出现|落地|超标)?(?:距离|范围|半径)|影响(?:距离|范围|半径)|终点浓度[ⅠⅡ](?:\([^()]*\))?的?(?:距离|范围)|最远(?:影响|可?达|出现)[到至在]?|X终点
    unit: m
    leads: ^\)的(?:范围|距离|区域)[为在是]?(?:下风向)?
    follows: (?:的?范围|区域)?以?内[^，,;]{0,8}?(?<![未不])(?:超过|达到|高于|超出)终点浓度[ⅠⅡ]|处?降[至到低]+终点浓度[ⅠⅡ]
    zero: 未出现|未达到?|未超[标过]|无对应位置|不出现|无影响
    instead:
      - {after: '{endpoint_1_last}', term: dispersion.distance_1}
      - {after: 终点浓度Ⅱ, term: dispersion.distance_2}
      - {within: prose}
  threshold: {label: 阈值, unit: mg/m3, units: m3}
  arrival:
    label: 到达(?:时[间刻]|$)
    unit: min
    instead: [{after: '{endpoint_1_last}', term: dispersion.arrival_1}, {after: 终点浓度Ⅱ, term: dispersion.arrival_2}, {}]
  dispersion.distance:
    label: 距离
    symbols: [X, x]
    unit: m
    instead:
      - {within: prose}
      - {after: '{endpoint_1_last}', term: dispersion.distance_1}
      - {after: 终点浓度Ⅱ, term: dispersion.distance_2}
  dispersion.concentration:
    label: '(?<!质心)(?<!背景)浓度'
    unit: mg/m3
    units: m3|立方
    instead:
      - {within: prose}
      - {after: '终点浓度Ⅰ[^|Ⅱ]*$', term: hj169.endpoint_1}
      - {after: '终点浓度Ⅱ[^|]*$', term: hj169.endpoint_2}
  dispersion.exceeded_for: {label: 超标持续时间, unit: min, zero: 未超标|不超标|未出现}
  # Known so that a table which has them is not called unread.
  coordinate: {label: '(?:[经纬]度|坐标)(?:/?\(?°\)?)?'}
  at_a_moment: {label: '^\d+min$', instead: [{}]}
  other_time: {label: '(?:出现|超标|开始)时[间刻]', unit: min}
  dispersion.distance_1: {unit: m, key: true}
  dispersion.distance_2: {unit: m, key: true}
  dispersion.arrival_1: {unit: min}
  dispersion.arrival_2: {unit: min}
  # An endpoint that is not reached has a reach of 0.
  unreached_1:
    said: {"0": '{not_reaching}(?:终点浓度Ⅱ{endpoint_value}[和及、])?终点浓度Ⅰ|终点浓度Ⅰ{endpoint_value}均?(?:未|不会|没有)(?:出现|达到)'}
    unless: '{targets}'
    unit: m
    doubt: where_unreached
    instead: [{term: dispersion.distance_1}]
  unreached_2:
    said: {"0": '{not_reaching}(?:终点浓度Ⅰ{endpoint_value}[和及、])?终点浓度Ⅱ|终点浓度Ⅱ{endpoint_value}均?(?:未|不会|没有)(?:出现|达到)'}
    unless: '{targets}'
    unit: m
    doubt: where_unreached
    instead: [{term: dispersion.distance_2}]

cases:
  - name: a leak, with a row for each parameter
    text: |
      表7-3 丙酮储罐泄漏计算参数

      |参数|单位|取值|
      |-|-|-|
      |泄漏系数|无量纲|0.62|
      |液位高度|m|3.5|
      |液体密度|kg/m³|790|
      |泄漏速率|kg/s|0.318|
    reads:
      source.scenario:
        - name: 丙酮
          source.discharge_coefficient: 0.62
          source.liquid_head: 3.5 m
          source.density: 790 kg/m3
          source.leak_rate: 0.318 kg/s
  - name: a leak in a sentence
    text: 液氨管道泄漏，泄漏孔径取8mm，经计算泄漏速率为0.95kg/s。
    reads:
      source.scenario: [{name: 液氨, source.hole_diameter: 8 mm, source.leak_rate: 0.95 kg/s}]
  - name: endpoints
    text: 氯气的大气毒性终点浓度-1为58mg/m³，毒性终点浓度-2为5.8mg/m³。
    reads:
      source.toxicant: [{name: 氯气, hj169.endpoint_1: 58 mg/m3, hj169.endpoint_2: 5.8 mg/m3}]
  - name: a leak into the ground is no release to the air
    text: |
      5.4 地下水环境影响预测

      甲苯储罐底板破损，泄漏速率为0.002kg/s。
    reads: nothing
  - name: an unknown label for the rate
    text: |
      表7-3 丙酮储罐泄漏计算参数

      |参数|单位|取值|
      |-|-|-|
      |泄漏系数|无量纲|0.62|
      |液位高度|m|3.5|
      |流出强度|kg/s|0.318|
    unread: true
