# The words of source terms and air predictions. parameters/lexicon.py describes the format.

respell:
  '[1一]级?[、和及与][2二]级(?:大气)?(?:毒性)?终点浓度值?': 终点浓度Ⅰ和终点浓度Ⅱ
  (?:大气)?(?:毒性)?终点浓度值?[-—]?[1I](?:、|和|及|与)[-—]?(?:2|II)(?![\d.]): 终点浓度Ⅰ和终点浓度Ⅱ
  (?:大气)?(?:毒性)?终点(?:浓度)?值?(?:[-—](?:2|II)|\(?(?:2|II)级?\)?(?![\d.]|mg))|[2二]级(?:大气)?(?:毒性)?终点浓度值?|PAC-?2: 终点浓度Ⅱ
  (?:大气)?(?:毒性)?终点(?:浓度)?值?(?:[-—][1I]|\(?[1I]级?\)?(?![\d.]|mg))|[1一]级(?:大气)?(?:毒性)?终点浓度值?|PAC-?3: 终点浓度Ⅰ
  (?<=[、，,和])[-—]2(?=[为:是]): 终点浓度Ⅱ
  (半径|直径)[约为]*([\d.]+m)的(?:圆形)?液池: 液池\1为\2
  LC\s?50: LC半
  (?:管径|管道[直内]径)的(\d+%)|(\d+%)的?管径: \1\2孔径
  不(?:考虑|计)液[位柱](?:高度|差)?: 液位高度为0m
  '(?:(?<=[罐器力])均?[为是]|(?<=Pa[，,])[取为]?)常压(?![储容单双全])|常压(?:储存|贮存|存储)': ，表压为0Pa
  (?<=[罐器])(均?[为是]常压(?:储罐|容器)): \1，表压为0Pa
  (?<=Pa)(?:G|\(G\)): (表压)
  # The reach of 10 m～420 m is its far end.
  (终点浓度[ⅠⅡ](?:\([^()]*\))?的(?:影响|超标)?(?:范围|距离|区域)[为在是]?(?:下风向)?)[\d.]+m?[~～\-—至]: \1

patterns:
  # A section on another subject, which has leaks, rates and concentrations of its own.
  elsewhere: 地下水|土壤|噪声|无组织|施工期|非正常|固体?废|水平衡|呼吸|案例|事故统计
  # An accident that happened somewhere else.
  history: \d{4}年\d+月\d+日[^。]*(?:泄漏|爆炸)|\d+人(?:死亡|受伤|中毒)|某(?:公司|企业|化工|厂)[^。]*事故
  risk_among_others: '[、及与和].*风险|风险.*[、及与和].*(?:地下水|土壤)'
  # A section on routine emissions, unless it or one above it is on risk, or its words show that it has turned to risk.
  routine: 废气|大气(?:环境)?(?:影响|污染)|环境空气影响|工程分析|污染源
  risk: 风险|事故|源项|火灾|次生
  only_of_accidents: 终点浓度|SLAB|AFTOX|理查德?森|伯努利|最大可信|HJ\s?169
  # The standard's own tables, copied for reference, unless the report has added its results.
  copied_table: 不稳定.*中性|水泥.*(?:湿地|砂砾)|雷诺数|包容.*(?:装卸|泵体|内径)|落叶林
  own_results: 速[率度]|泄漏量|蒸发量|kg/s
  # The self-check form, and the screening of routine emissions.
  other_table: 完成情况.*风险调查|占标率|Pmax
  # A column of remarks that holds parameters.
  prose_title: 其他.*参数|备注
  # A table whose caption alone says that its figures are concentrations.
  profile: 浓度[^|]*mg/m3
  # What follows these words is a part of the release, not the whole.
  reduced: 下渗|入渗|渗入|吸收|去除|效率|折[算纯合]|进入(?:大气|外?环境)|逸[散出]|排入
  accident: 风险|预测气象|泄漏|事故|火灾|最不利|最常见|高峰浓度|终点浓度|SLAB|AFTOX|源强|源项|液池|蒸发
  parameters: (?:泄漏|蒸发|液池|源强|源项).*(?:参数|计算|结果|一览)
  # What a heading or a caption says that its figures are about.
  leak_topic: 泄漏|源强|源项
  evaporation_topic: 蒸发|液池|挥发
  fire_topic: 火灾
  weather_topic: 气象|模型
  # What leaks, and the clause that says so.
  site: 罐|管(?!径|理)|装卸|桶|釜|瓶|槽车
  described_leak: '[^，]*[罐管桶釜瓶车][^，]*泄漏'
  gauge: 表压
  of_all: 均|各|统一|一律
  # What tells apart several figures in one cell.
  case_name: 最?不利(?:气象)?(?:条件)?下?|最?常见(?:气象)?(?:条件)?下?
  model_inputs: (?:模[型式]|预测|AFTOX|SLAB)[^|]{0,6}(?:参数|输入|源强)[^|]*$
  worst: 最不利|不利气象
  common: 最?常见气象|最常见|最常规|常规气象
  other: 静小?风|小风|有风(?!险)
  climate: (?:平均|最大|最[高低]|多年|历年)(?:风速|气温|温度|相对湿度|湿度)
  level: 终点浓度([ⅠⅡ])
  fire: 火灾|燃烧|次生|伴生|爆炸|起火|着火
  # A name that the catalog lacks, taken from a caption or a description.
  named_leak: >-
    ^(?:表[\d.\-—A-Z]+)?(?:情形[\d一二三四五]:?)?([\u4e00-\u9fffA-Za-z\d,-]{2,12}?)(?:常压|压力)?(?:储罐|管道|管线|钢瓶|包装桶|液池|泄漏)
  not_a_name: >-
    液体|气体|两相|物料|物质|事故|项目|风险|化学品|参数|结果|计算|取值|数值|单位|情形|情景|气象|最|有风|静风|小风|稳定|常压|
    中性|孔$|[破断]裂|^(?:管道|管线|储罐|钢瓶)$|大气|指标|选项|内容|罐区|装置|车间|部件|发生|各|本|的|地表水|名称|预测|影响|合计|泄漏|蒸发|液池|典型|主要|^[\d.A-F-]+$|^值$
  not_a_subject: ^(?:氮|氧|氢|碳|硫|水|氮气|氧气|空气)$
  products: ^(?:一氧化碳|二氧化硫|氰化氢|氯化氢|二氧化氮|一氧化氮|光气|氟化氢)$
  unreached: >-
    (?:未|不会|没有)(?:出现|达到|超过|超出)(?:超过)?终点浓度([ⅠⅡ])(?:\([^()]*\))?(?:[和及、]终点浓度([ⅠⅡ]))?|终点浓度([ⅠⅡ])(?:\([^()]*\))?均?(?:未|不会|没有)(?:出现|达到)
  targets: 敏感|关心点|居民|村|保护目标|厂界

  # Signs of the work that a level calls for.
  content.air_prediction: >-
    (?:最远|最大)(?:影响)?(?:距离|范围)[^，,。|]{0,8}[1-9]|高峰浓度|(?:未|不会|没有)(?:出现|达到|超过|超出)[^，,。]{0,4}终点浓度|终点浓度[^。|]{0,30}\dm(?!g)
  content.fire: >-
    (?:火灾|爆炸|燃烧)[^。|]{0,40}(?:CO|一氧化碳|SO2|二氧化硫|氰化氢|HCN|氯化氢|光气)|(?:次生|伴生)(?:CO|一氧化碳)|不(?:涉及|会发生)[^。]{0,8}(?:火灾|可燃|易燃)
  content.points_of_concern: (?:关心点|敏感点|敏感目标)[^。]{0,40}(?:浓度|超标)|超标持续时间
  content.probability: (?:伤害|死亡|致死)(?:概率|百分率|几率)|关心点概率
  dispersion.claims_no_target: >-
    (?:影响|该|此|超标|终点浓度[ⅠⅡ]?)的?(?:范围|区域)内均?(?:无|没有|不涉及|不存在|未涉及)[^，,。]{0,6}(?:敏感|居民|关心点|保护目标|村庄|常住)
  source.cites_newer_endpoints: >-
    Rev\.?(?:ision)?\s?(?:29A|[3-9]\d)|(?:最新|新版)[^，,。]{0,14}PAC|PACs?[^，,。]{0,14}(?:最新|新版|20(?:1[7-9]|[23]\d)年)|20(?:1[7-9]|[23]\d)年[^，,。]{0,14}PAC

terms:
  # Labels that several terms share. They come first, so that a symbol finds them first.
  rate:
    words: 速率|源强|产生量
    symbols: [G]
    unit: kg/s
    means:
      leak: source.leak_rate
      evaporation: source.evaporation_rate
      model: dispersion.rate
      weather: dispersion.rate
      fire: fire_rate
  letter_q:
    symbols: [Q]
    unit: kg/s
    means: {leak: source.leak_rate, evaporation: source.evaporation_rate, model: dispersion.rate, fire: source.burning_rate}
  time:
    words: (?:持续|历时|释放|事故)时间|持续|历时|^时间
    symbols: [t]
    unit: s
    means: {leak: source.leak_time, evaporation: source.evaporation_time, model: dispersion.duration, fire: source.leak_time}
  capital_time: {symbols: [T], unit: s, means: {leak: source.leak_time, evaporation: source.evaporation_time, model: dispersion.travel_time}}
  mass:
    words: 总量|释放量|(?:共计?|累计)$
    symbols: [W, m]
    unit: kg
    means: {leak: source.leak_mass, evaporation: source.evaporated_mass, fire: source.leak_mass}
  pressure:
    symbols: [P, p]
    words: (?<![\u4e00-\u9fff])压力
    unit: Pa
    zero: 常压
    means: {leak: source.pressure, evaporation: source.vapour_pressure}
  outer_pressure:
    symbols: [P0, p0, Po]
    unit: Pa
    means: {leak: source.ambient_pressure, evaporation: source.vapour_pressure}
  temperature:
    words: (?<![\u4e00-\u9fff])温度
    symbols: [T]
    unit: K
    bare: [100, °C]
    means: {leak: source.temperature, evaporation: air_temperature, weather: air_temperature}
  pool_temperature: {words: '液[池面]温度', unit: K, bare: [100, °C]}
  area:
    words: ^面积
    symbols: [A]
    unit: m2
    means: {leak: source.hole_area, evaporation: source.pool_area}
  diameter:
    words: ^直径
    symbols: [d, D]
    unit: m
    means: {leak: source.hole_diameter, model: dispersion.source_diameter}

  # What a record is about.
  substance:
    words: ^(?:泄漏|释放|有毒有害|主要)?(?:危险|风险)?(?:物质|物料|介质|化学品|污染物|因子)(?:名称|种类)?|(?:评价|预测)因子|泄漏物$
    text: (?!.*(?:影响|参数|结果|预测|名称|指标|取值|数值|单位))[^/—-].{0,24}
  source.description:
    words: (?:事故|风险)?(?:情形|情景)(?:描述|设定)?|事故(?:名称|类型|描述)|(?:泄漏|风险|事故)源$
    text: .*(?:泄漏|火灾|爆炸|破裂|断裂|罐|管|瓶|桶).*
  receptor:
    words: (?:敏感目标|敏感点|关心点|保护目标)(?:名称)?|^名称$
    text: '[^/—-].{0,24}'
  source.toxicant_cas: {words: 'CAS(?:号|编号|No\.?)?', text: '\d{2,7}-\d\d-\d'}
  weather:
    words: ^(?:预测)?气象(?:条件)?(?:类型)?
    values: {worst: 不利, common: 常见|常规, other: 静小?风|小风|有风}

  # The leak.
  source.equipment:
    words: (?:泄漏)?(?:设备|部件)(?:类型)?
    values:
      tank: 单包容|常压(?!双|全)[^，,]{0,4}罐
      double_tank: 双包容
      full_tank: 全包容
      vessel: 反应[器釜]|工艺储罐|气体储罐|压力[储容]?[罐器]|塔器|球罐
      pipe: 管[道线]
      pump: 泵体|压缩机
      loading_arm: 装卸臂|鹤管
      loading_hose: 软管
  source.failure:
    words: 泄漏(?:模式|方式)
    values:
      small: 10mm孔径|孔径为?10mm|10%孔径|(?:管径|孔径)的10%
      emptied: 10min内[^，,]{0,4}泄漏完|全部泄漏|完全泄漏
      rupture: 全破裂|全管径|完全断裂|全断裂
  source.isolation:
    words: 紧急(?:隔离|切断)(?:系统|装置)?
    values: {"true": '^(?:有|是|设有|设置|已设)', "false": '^(?:无|否|未)'}
    said:
      "true": (?<![未不没无])(?:设有|设置了?|配备了?|配有|装有|安装了?)有?紧急(?:隔离|切断)
      "false": (?:未|不|没有|无)(?:设置?|配备|安装)?有?紧急(?:隔离|切断)
  source.hole_shape:
    words: 裂口形状
    values: {round: 圆, triangular: 三角, rectangular: 长方|矩形}
    said: {triangular: '裂口(?:形状)?(?:为|按|取)三角形|三角形裂口', rectangular: '裂口(?:形状)?(?:为|按|取)(?:长方|矩)形|(?:长方|矩)形裂口'}
  source.frequency: {words: '(?:泄漏|事故|发生)(?:频率|概率)(?:/?\(?(?:次?/a|a-1|次/年|1/a)\)?)?', topic: leak}
  source.pipe_bore: {words: '管道?(?:内径|直径)|管径|管线(?:内径|直径)', unit: mm}
  source.inventory: {words: '最大存在量|在线量|(?:单罐|储罐|单瓶|单桶)(?:最大)?(?:储存|存储|充装|储)量|最大储存?量', unit: kg}
  source.height: {words: '(?:泄漏|释放|排放)(?:源|点|口)?(?:离地)?高度', unit: m}
  source.discharge_coefficient: {words: '(?:泄漏|流量|排放|泄放)系数', symbols: [Cd, CD, C0, cd], topic: leak, key: true}
  source.hole_diameter:
    words: 孔径|(?:裂口|泄漏[孔口]|破[口损]|小孔|裂孔|孔)的?(?:等效|当量)?(?:直径|尺寸)
    follows: 的?(?:孔径|圆[孔形]|小孔|泄漏孔|裂口)
    unit: mm
    topic: leak
    key: true
  source.hole_area: {words: '(?:裂口|泄漏[孔口]?|破[口损]|小孔|开口|裂孔|孔口?)的?截?面积', symbols: [Ar], unit: m2, topic: leak, key: true}
  source.density: {words: 密度, symbols: [ρ, ρL, ρl, ρ2], unit: kg/m3, bare: [20, g/cm3]}
  source.gauge_pressure: {words: '表压力?|压差|压力差', unit: Pa, follows: '\((?:表压?|G)\)', topic: leak}
  source.pressure:
    words: (?:容器|储?罐|管道|设备|釜)(?:内部?)?(?:介质|物料|气体)?的?(?:绝对)?压[力强]|介质压力|绝对压力|绝压|内压|储存压力|气体压力
    symbols: [P1]
    unit: Pa
    zero: 常压
    topic: leak
  source.operating_pressure: {words: '(?:操作|工作|运行)压力', unit: Pa, zero: 常压, topic: leak}
  source.ambient_pressure: {words: '(?:环境|外界|大气)压[力强]|大气压|环境气压', symbols: [Pa], unit: Pa, topic: leak}
  source.liquid_head:
    words: 液[位面柱](?:高度|差|高)?|液体高度|液位(?:距|至|高于|高出)(?:裂口|泄漏[点孔口])的?(?:高度|距离)?|排放点以上的高度
    symbols: [h, H]
    unit: m
    topic: leak
  source.temperature:
    words: (?:气体|介质|物料|液体|储存|贮存|操作|容器(?:内部?)?|罐内|混合物|泄漏前液体)的?温度
    symbols: [TG, Tg, TT, TL, TLG]
    unit: K
    bare: [100, °C]
  source.molar_mass: {words: 摩尔质量|分子量|分子质量, symbols: [M], unit: g/mol, bare: [1, kg/mol]}
  source.heat_capacity_ratio: {words: '绝热指数|比热容?比|热容比', symbols: [γ, κ, k, K], topic: leak, key: true}
  source.outflow_factor: {words: 流出系数, symbols: [Y], topic: leak}
  source.vapour_density: {words: '蒸气的?密度', symbols: [ρ1, ρv], unit: kg/m3, units: kg}
  gas_density: {words: '(?:纯物质|气体|气相|相对蒸气|蒸气相对)的?密度', unit: kg/m3, bare: [20, kg/m3]}
  source.mixture_density: {words: '混合物的?(?:平均)?密度|平均密度', symbols: [ρm], unit: kg/m3, topic: leak}
  source.critical_pressure: {words: 临界压力, symbols: [Pc, PC], unit: Pa}
  release_rate: {words: '(?:释放或泄漏|泄漏或释放|释放/泄漏|释放)速[率度]', unit: kg/s, topic: leak, key: true}
  source.leak_rate:
    words: 泄漏的?(?:质量)?(?:速[率度]|流[量率速]|源强|率|量|强度)
    symbols: [QL, QG, QLG, Q0]
    follows: 的速[率度](?:持续)?泄漏
    unit: kg/s
    units: s|秒|min|g/h
    topic: leak
    key: true
  source.leak_time:
    words: '(?:泄漏|泄漏或释放|释放)(?:事故)?的?(?:持续|历)?时[间长]?|泄漏持续|持续泄漏'
    leads: 泄漏
    follows: 内?(?:的?泄漏总?量|(?:共|累计)泄漏)
    unit: s
    topic: leak
  source.abated_rate: {words: '折[纯算合][^，,]{0,6}?(?:速[率度]|源强)', unit: kg/s, key: true}
  source.abatement: {words: '(?:吸收|去除|处理|削减|净化)效?率', unit: "%", topic: leak}
  pure_mass: {words: '折[纯算合][^，,]{0,6}?量', unit: kg}
  source.control_time:
    follows: 以?内?(?:泄漏|事故)?(?:即?可以?|能够?)?(?:得到|被|完成)?(?:有效|完全)?(?:控制|切断|堵漏|制止)
    unit: s
  source.leak_mass:
    words: 泄漏的?(?:总|物料|液体)?质?量|共泄漏|泄漏或释放量
    symbols: [WL, WT]
    leads: 泄漏
    unit: kg
    topic: leak
    key: true

  # Evaporation.
  source.boiling_point: {words: '沸点(?:温度)?', symbols: [Tb], unit: K, bare: [150, °C]}
  source.heat_capacity: {words: '比热容?', symbols: [Cp, CP], unit: J/(kg·K)}
  source.latent_heat: {words: '(?:汽化|蒸发)潜?热', symbols: [H, Hv, HV], unit: J/kg}
  source.vapour_pressure: {words: '蒸气分?压力?', symbols: [Ps], unit: Pa, topic: evaporation}
  source.ground:
    words: 地面(?:情况|类型|性质)
    values: {concrete: 水泥|混凝土, soil: 含水, dry_soil: '干[涸阔]', wet_ground: 湿地, gravel: 砂砾}
  source.ground_conductivity: {words: '(?:热导|导热)(?:系数|率)', symbols: [λ], unit: W/(m·K), topic: evaporation}
  source.ground_diffusivity: {words: '热扩散(?:系数|率)', symbols: [α, a], unit: m2/s, units: /, topic: evaporation}
  stability_coefficient: {words: '稳定度(?:系数|参数|指数)', topic: evaporation}
  gas_constant: {symbols: [R]}
  source.stability_a: {symbols: [α, a], topic: evaporation}
  source.stability_n: {symbols: [n], topic: evaporation}
  source.pool_radius:
    words: '(?:液池|围堰|液面|防火堤)的?(?:最大)?(?:等效|当量)?半径|(?:等效|当量)半径|^半径|液池[(，,]半径'
    symbols: [r, R]
    unit: m
    topic: evaporation
    key: true
  pool_diameter: {words: '液池的?(?:等效|当量|最大)?直径', unit: m, topic: evaporation}
  source.pool_area: {words: '(?:液池|蒸发|液面)的?表?面积', symbols: [S], unit: m2, follows: '的?液池', topic: evaporation, key: true}
  source.bund_area: {words: '(?:围堰|防火堤)内?的?(?:有效|净|占地)?面积', unit: m2, follows: '的?(?:围堰|防火堤)', topic: evaporation}
  source.flash_fraction: {words: '闪蒸(?:比例|系数|率|分数)|蒸发的液体占液体总量的比例', symbols: [Fv, FV]}
  source.flash_rate: {words: '闪蒸(?:蒸发|液体)?的?(?:速[率度]|量)?', symbols: [Q1], unit: kg/s, topic: evaporation, key: true}
  source.heat_evaporation_rate: {words: '热量蒸发的?(?:速[率度]|量)?', symbols: [Q2], unit: kg/s, topic: evaporation, key: true}
  source.total_evaporation_rate: {words: '总的?蒸发速[率度]|蒸发总速[率度]|蒸发速率(?:合计|之和)', unit: kg/s, topic: evaporation, key: true}
  source.evaporation_rate:
    words: (?:质量)?(?:蒸发|挥发)的?(?:速[率度]|源强|量)|质量蒸发
    symbols: [Q3]
    unit: kg/s
    units: s|秒|min|g/h
    topic: evaporation
    key: true
  source.flash_time: {words: '闪蒸(?:蒸发)*(?:持续)?时间', symbols: [t1], unit: s, topic: evaporation}
  source.heat_evaporation_time: {words: '热量(?:蒸发)+(?:持续)?时间', symbols: [t2], unit: s, topic: evaporation}
  source.evaporation_time:
    words: (?:蒸发|挥发)的?(?:持续|历)?时[间长]?|(?:蒸发|挥发)持续|持续(?:蒸发|挥发)|(?:清理|处理)(?:完毕)?的?时间
    symbols: [t3]
    leads: 蒸发|挥发
    follows: 内?(?:的?(?:蒸发|挥发)总?量|(?:共|累计)(?:蒸发|挥发))
    unit: s
    topic: evaporation
  partial_mass: {words: '闪蒸(?:蒸发)*量|热量(?:蒸发)+量|质量蒸发蒸发量', unit: kg}
  source.evaporated_mass: {words: '(?:蒸发|挥发)的?总?质?量|(?:共|累计)(?:蒸发|挥发)', symbols: [Wp, WP], unit: kg, topic: evaporation, key: true}

  # Fire.
  source.burning_rate: {words: '燃烧的?(?:物质)?的?(?:质?量|速[率度])', symbols: [B], unit: kg/s, topic: fire, key: true}
  source.carbon_content: {words: '碳的?(?:质量百分比)?含量|含碳[量率]', symbols: [C], unit: "%", topic: fire}
  source.incomplete_combustion: {words: '不完全燃烧[值率]?', symbols: [q], unit: "%", topic: fire, key: true}
  source.sulphur_content: {words: '硫的?含量|含硫[量率]|硫分', symbols: [S], unit: "%", topic: fire}
  source.co_rate:
    words: G一氧化碳|(?:CO|一氧化碳)的?(?:产生|生成|排放|释放)?(?:量|速[率度]|源强)
    symbols: [GCO, Gco]
    unit: kg/s
    units: s|秒|min|g/h
    topic: fire
  source.so2_rate:
    words: G二氧化硫|(?:SO2|二氧化硫)的?(?:产生|生成|排放|释放)?(?:量|速[率度]|源强)
    symbols: [GSO2]
    unit: kg/s
    units: s|秒|min|g/h
    topic: fire
  fire_rate: {unit: kg/s, topic: fire}
  source.lc50: {words: LC半|半致死浓度, unit: mg/m3, units: m3}
  source.unburnt_share: {words: 释放比例, unit: "%", key: true}

  # Weather.
  wind: {words: 风速, symbols: [u, U, Ur], unit: m/s, follows: '的?风速(?![为取\d])', topic: weather}
  air_temperature: {leads: 风速、, words: '(?:环境|大气|空气)温度|气温(?!度)', symbols: [T0, Ta, To], unit: K, bare: [100, °C], topic: weather}
  weather.humidity: {words: 湿度, symbols: [RH], unit: "%", follows: '的?相对湿度(?![为取\d])', topic: weather}
  weather.roughness: {words: '粗糙度(?:长度)?', symbols: [z0, Z0], unit: m}
  stability:
    words: 稳定度(?:等级|类别|条件)?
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
    words: (?:预测|扩散|推荐|选用|计算|采用)的?模[型式]|模[型式](?:选[择取用])?
    topic: model
    values: {aftox: '(?i:AFTOX)', slab: '(?i:SLAB)', multi_puff: 多烟团}
    said:
      aftox: (?:[采选使运应]用|选[择取]|模[型式]为)(?:(?!(?i:SLAB))[^，,;]){0,24}(?i:AFTOX)(?![□☐])
      slab: (?:[采选使运应]用|选[择取]|模[型式]为)(?:(?!(?i:AFTOX))[^，,;]){0,24}(?i:SLAB)(?![□☐])
      multi_puff: (?:[采选使运应]用|选[择取])[^，,;]{0,16}多烟团
  dispersion.richardson: {words: '理查德?[森逊]数', symbols: [Ri, RI], topic: model, key: true}
  dispersion.regime:
    words: 排放(?:方式|形式|类型)|连续/瞬时
    topic: model
    values: {continuous: 连续, instantaneous: 瞬时}
    said: {continuous: '(?:为|属于?|是)连续排放(?!还是)', instantaneous: '(?:为|属于?|是)瞬时排放'}
  dispersion.gas:
    words: 气体(?:性质|类型|类别|判定)|判[定断](?:结果)?
    topic: model
    values: {heavy: 重, light: 轻|中性}
    said: {heavy: '(?<![否不])(?:为|属于?|是)重质?气体', light: '(?<![否不])(?:为|属于?|是)(?:轻质?|中性)气体'}
  dispersion.rate:
    words: 排放速率|(?:预测|模型|输入)(?:所用|采用的?|输入的?)?的?(?:源强|速率|释放速率)
    unit: kg/s
    units: s|秒
    follows: (?:的源强)?(?:作为|为)(?:预测|模型)?的?源强|的源强输入
    topic: model
  dispersion.duration: {words: '排放(?:持续)?时[间长]', symbols: [Td], unit: s, topic: model}
  dispersion.release_density: {words: '初始(?:气团|烟团)?密度', symbols: [ρrel], unit: kg/m3, topic: model}
  dispersion.air_density: {words: '空气的?密度', symbols: [ρa], unit: kg/m3, topic: model}
  dispersion.source_diameter: {words: 源直径|烟团宽度, symbols: [Drel], unit: m, topic: model}
  dispersion.nearest_distance: {words: '(?:计算点|受体点?|最近敏感点)的?距离', unit: m, topic: model}
  dispersion.travel_time: {words: '到达最近的?[^，,]{0,14}?时间', unit: s, topic: model}

  # Results. An endpoint labels a figure only where no title above it does.
  hj169.endpoint_1: {words: 终点浓度Ⅰ, follows: '\([1一]级\)', unit: mg/m3, units: m3|立方, topic: heading, key: true}
  hj169.endpoint_2: {words: 终点浓度Ⅱ, follows: '\([2二]级\)', unit: mg/m3, units: m3|立方, topic: heading, key: true}
  reach:
    words: (?:最远|最大)的?(?:影响|出现|落地|超标)?(?:距离|范围|半径)|影响(?:距离|范围|半径)|终点浓度[ⅠⅡ](?:\([^()]*\))?的?(?:距离|范围)|最远(?:影响|可?达|出现)[到至在]?|X终点
    unit: m
    leads: ^\)的(?:范围|距离|区域)[为在是]?(?:下风向)?
    follows: (?:的?范围|区域)?以?内[^，,;]{0,8}?(?<![未不])(?:超过|达到|高于|超出)终点浓度[ⅠⅡ]|处?降[至到低]+终点浓度[ⅠⅡ]
    zero: 未出现|未达到?|未超[标过]|无对应位置|不出现|无影响
  threshold: {words: 阈值, unit: mg/m3, units: m3}
  arrival: {words: 到达时间, unit: min}
  dispersion.distance: {words: 距离, symbols: [X, x], unit: m}
  dispersion.concentration: {words: '(?<!质心)(?<!背景)浓度', unit: mg/m3, units: m3|立方}
  dispersion.exceeded_for: {words: 超标持续时间, unit: min, zero: 未超标|不超标|未出现}
  other_time: {words: '(?:出现|超标|开始)时[间刻]', unit: min}
  dispersion.distance_1: {unit: m, key: true}
  dispersion.distance_2: {unit: m, key: true}
  dispersion.arrival_1: {unit: min}
  dispersion.arrival_2: {unit: min}
