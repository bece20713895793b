# What the forms of source terms share, and the words by which a scenario is put together from its scattered parts.

words:
  # A quoted rule runs on until the writer turns to the project. A sentence that begins with the project quotes none.
  quoted_rule: 一般情况下|可设定为|当[^，,]{1,30}时[，,]?[^，,]{0,4}(?:认为|视为|为)|判断标准|判定标准|适用于
  aside: ^(?!.*{own_choice}.*{quoted_rule}(?!.*{own_choice})).*{quoted_rule}|(?P<past>(?!))
  turn: '{own_choice}'

  spellings:
    终点浓度Ⅰ和终点浓度Ⅱ:
      - '[1一]级?[、和及与][2二]级(?:大气)?(?:毒性)?终点浓度值?'
      - (?:大气)?(?:毒性)?终点浓度值?[-—]?[1I](?:、|和|及|与)[-—]?(?:2|II)(?![\d.])
    终点浓度Ⅱ:
      - (?:大气)?(?:毒性)?终点(?:浓度)?值?(?:[-—](?:2|II)|\(?(?:2|II)级?\)?(?![\d.]|mg))
      - '[2二]级(?:大气)?(?:毒性)?终点浓度值?|PAC-?2'
      - (?<=[、，,和])[-—]2(?=[为:是])
    终点浓度Ⅰ:
      - (?:大气)?(?:毒性)?终点(?:浓度)?值?(?:[-—][1I]|\(?[1I]级?\)?(?![\d.]|mg))
      - '[1一]级(?:大气)?(?:毒性)?终点浓度值?|PAC-?3'
    液池\1为\2: (半径|直径)[约为]*([\d.]+m)的(?:圆形)?液池
    LC半: LC\s?50
    \1\2孔径: (?:管径|管道[直内]径)的(\d+%)|(\d+%)的?管径
    液位高度为0m: 不(?:考虑|计)液[位柱](?:高度|差)?
    ，表压为0Pa: (?:(?<=[罐器力])均?[为是]|(?<=Pa[，,])[取为]?)常压(?![储容单双全])|常压(?:储存|贮存|存储)
    \1，表压为0Pa: (?<=[罐器])(均?[为是]常压(?:储罐|容器))
    (表压): (?<=Pa)(?:G|\(G\))
    # The reach of 10 m～420 m is its far end.
    \1: (终点浓度[ⅠⅡ](?:\([^()]*\))?的(?:影响|超标)?(?:范围|距离|区域)[为在是]?(?:下风向)?)[\d.]+m?[~～\-—至]

  # Sections. Within the one on risk, only its own headings say that a part is on another subject.
  risk_chapter: 环境风险
  other_section: 地下水|土壤|噪声|无组织|施工期|非正常|固体?废|水平衡|呼吸|案例|事故统计
  risk_among_others: '[、及与和].*风险|风险.*[、及与和].*(?:地下水|土壤)'
  # A section on routine emissions, unless it or one above it is on risk, or its words show that it has turned to risk.
  routine_section: >-
    ^(?!.*(?:风险|事故|源项|火灾|次生)).*(?:废气|大气(?:环境)?(?:影响|污染)|环境空气影响|工程分析|污染源)
  only_of_accidents: 终点浓度|SLAB|AFTOX|理查德?森|伯努利|最大可信|HJ\s?169

  # What a heading or a caption says that its figures are about.
  setting_topic: {leak: 泄漏|源强|源项, evaporation: 蒸发|液池|挥发, fire: 火灾, weather: 气象|模型}
  of_parameters: (?:泄漏|蒸发|液池|源强|源项).*(?:参数|计算|结果|一览)
  model_inputs: (?:模[型式]|预测|AFTOX|SLAB)[^|]{0,6}(?:参数|输入|源强)[^|]*$
  # A caption that alone says that the figures are concentrations, and the label that stands for it.
  profile: 浓度[^|]*mg/m3
  profile_label: 浓度(mg/m3)

  # What leaks, and how.
  leak_heading: 泄|火灾
  leak_site: 罐|管(?!径|理)|装卸|桶|釜|瓶|槽车|仓库
  described_leak: '[^，]*[罐管桶釜瓶车][^，]*泄漏'
  leak_time_label: 泄漏[^|，。]{0,6}时|持续泄漏|泄漏持续
  just_leaked: 泄漏.{0,10}$
  of_all: 均|各|统一|一律
  equipment:
    tank: 单包容|常压(?!双|全)[^，,]{0,4}罐
    double_tank: 双包容
    full_tank: 全包容
    vessel: 反应[器釜]|工艺储罐|气体储罐|压力[储容]?[罐器]|塔器|球罐
    pipe: 管[道线]
    pump: 泵体|压缩机
    loading_arm: 装卸臂|鹤管
    loading_hose: 软管
  failure:
    small: 10mm孔径|孔径为?10mm|10%孔径|(?:管径|孔径)的10%
    emptied: 10min内[^，,]{0,4}泄漏完|全部泄漏|完全泄漏
    rupture: 全破裂|全管径|完全断裂|全断裂

  # What tells one owner of a figure from another. Where a pattern has groups, they are the mark.
  owner_marks:
    number: (?<![\d.])(\d{1,2})[#号](?!柴油|汽油|燃料|阀室)|(?<![A-Za-z])([VTRDE])-?(\d{3,4}[A-F]?)(?![\d.])
    scenario: (?:情形|情景|事故|工况)([一二三四五六七八九①-⑨]|[1-9](?![\d.#号]|[a-z]))(?![旦般览])
    place: ([东西南北])[侧部]?(?:罐区|厂区)|([一二三])期|(?:罐[区组]|车间|仓库)([一二三四五])(?![旦般览])|([一二三四五])(?:号罐[区组]|车间)
    area: (罐)区|(装卸)区|(装置|车间)
    equipment: (?:储|贮|球)(罐)|(瓶)|(桶)|(槽车)|(高位槽|中间罐|计量[罐槽]|缓冲罐)|(仓库)
    phase: ([气液])相(?:管|阀|泄漏|空间)
    stability: (?<![A-Za-z])([A-F])(?:类|稳定度)|稳定度[为取:]?([A-F])(?![A-Za-z])
    measure: (?:未|不|无)(?:启动|开启|采取|考虑)|(失效)|(?:启动|开启|措施)(前|后)
  # Two entries that share one of these are of one scenario.
  naming_marks: [number, scenario]
  # Two that differ in one of these are two items of the kind, unless a result of both is the same.
  parting_marks:
    source.scenario: [number, scenario, place, area, equipment, phase]
    source.evaporation: [stability, measure]
    dispersion.prediction: [stability, measure]
  phase:
    past: (?<!依托)(?<!利用)(?<!与)(?:现有|原有|已批复?)(?:工程|项目)|原环评|(?:技改|扩建|改造|变更|变动)前(?!后)
    present: 本项目|本次|本工程|本评价|拟建|新增|全厂|(?:技改|扩建|改造|变更|变动)前?后
  # What the text around a leak may say that the formulas do not allow for. The guards in guards.yaml use these flags.
  circumstances:
    source.is_staged: 管存|管段|阀室|管内存[油气料]|(?:截断|关阀|阀门?关闭)[前后]|长输|输[气油]管
    source.is_unsteady: (?:初始|最大|峰值|瞬时|平均)泄漏速[率度]|泄漏初始速率|衰减|逐渐(?:减小|降低|下降)|随[^，。|]{0,8}(?:下降|降低|减小)
    source.is_two_ended: (?:两端|两侧|双侧|双端|双向|上下游)[^，。|]{0,6}(?:泄[漏放]|喷出|流出|合计)|单[侧端][^，。|]{0,6}(?:泄[漏放]|速率|\d)
    source.is_drained: (?:全部|完全)(?:泄漏|漏|释放|流出)|(?<!内储罐泄)[漏排放](?:完|空|尽|光)|整[桶瓶罐]|[储存装]量为限
    source.is_multiple: '[\d两二三四五六][个台只座]?[^，。|\d]{0,4}[桶瓶罐][^，。|]{0,2}(?:同时|合计|连通)|同时(?:破[损裂]|泄漏)|单个裂口'
    source.is_abated: 喷淋|水幕|捕集|吸收(?:装置|塔|系统)|碱液|洗消|泡沫覆盖
    source.is_two_phase: 两相流?泄漏(?:速|系数)|[为按属]两相
    source.is_mixture: 混合气|煤气|酸性气|合成气|[质体][量积]分数|(?:CO|H2S|硫化氢|一氧化碳)的?含量
    source.is_blend: 天然气|煤气|石油气|沼气|混合气|平均(?:分子量|摩尔质量)
    source.is_empirical: 统计手册|经验公式|G[zZsS]=|0\.000352|马扎克|类比
    source.is_either_rate: 释放[或/]泄漏速|泄漏[或/]释放速
    source.is_solution: 氨水|溶液|母液|\d%的?[\u4e00-\u9fff]{1,4}(?:储罐|泄漏|密度)

  # Calm air and the like are what some reports add to the two cases of the standard.
  worst_case: 最不利|不利气象
  common_case: 最?常见气象|最常见|最常规|常规气象
  weather: {worst: '{worst_case}', common: '{common_case}', other: '静小?风|小风|有风(?!险)'}
  summing_up: 结论|小结|综上|[各所]有?(?:事故)?情[形景]|各类?事故
  lead_in: '[^。;]*(?:如下|见下表|下表所示)[^。;]{0,4}[。:]?$'
  targets: 敏感|关心点|居民|村|保护目标|厂界

  # Substances.
  fire: 火灾|燃烧|次生|伴生|爆炸|起火|着火
  fire_product: ^(?:一氧化碳|二氧化硫|氰化氢|氯化氢|二氧化氮|一氧化氮|光气|氟化氢)$
  not_a_subject: ^(?:氮|氧|氢|碳|硫|水|氮气|氧气|空气)$
  # Of two substances that were named together.
  back_reference: {former: 前者, latter: 后者}
  modelled_as: {甲烷: 天然气}
  # A name that the catalog lacks, taken from a caption or a description.
  named_leak: >-
    ^(?:表[\d.\-—A-Z]+)?(?:情形[\d一二三四五]:?)?([\u4e00-\u9fffA-Za-z\d,-]{2,12}?)(?:常压|压力)?
    (?:储罐|管道|管线|钢瓶|包装桶|液池|泄漏)
  no_substance: >-
    液体|气体|两相|物料|物质|事故|项目|风险|化学品|参数|结果|计算|取值|数值|单位|情形|情景|气象|最|有风|静风|小风|稳定|常压
    |中性|孔$|[破断]裂|^(?:管道|管线|储罐|钢瓶)$|大气|指标|选项|内容|罐区|装置|车间|部件|发生|各|本|的|地表水|名称|预测|影响
    |合计|泄漏|蒸发|液池|典型|主要|^[\d.A-F-]+$|^值$

  # The rest are names of facts. Each fact goes to the first kind of item here that has it.
  facts_of:
    source.evaporation: >-
      source\.(?:vapour_pressure|stability(?:_[an])?|wind_speed|ambient_temperature|evaporated_mass
      |(?:flash|(?:heat_|total_)?evaporation)_(?:rate|time))
    source.toxicant: hj169\.endpoint_\d|source\.toxicant.*
    source.scenario: source\..*
    source.weather: weather\..*
    dispersion.point: dispersion\.(?:distance|concentration)
    dispersion.receptor: dispersion\.(?:receptor_.*|exceeded_for)
    dispersion.prediction: (?:dispersion|hj169)\..*
  # The results by which a calculation of each topic is known.
  results_of:
    leak: source\.leak_(?:rate|mass)
    evaporation: source\.(?:(?:heat_)?evaporation_rate|evaporated_mass)
    fire: source\.(?:co|so2)_rate
    model: dispersion\.richardson
    reach: dispersion\.distance_\d
  # A result that differs is a second statement of it, where an input that differs makes another scenario.
  result_fact: _(?:rate|mass|time)$|\.(?:distance_\d|arrival_\d|richardson|rate|model|gas|regime|frequency)$
  # Results that hold in one weather only.
  weather_bound: [source.evaporation_rate, dispersion.concentration, dispersion.distance_1, dispersion.distance_2]
  leak_rates: [source.mean_rate, source.leak_rate, source.co_rate, source.so2_rate, source.abated_rate]
  source_rates: [source.leak_rate, source.mean_rate, source.evaporation_rate, source.total_evaporation_rate, source.co_rate]
  # Ways of describing a scenario, which differ from place to place without its being another.
  descriptive_facts: [source.description, source.equipment, source.failure, source.inventory, source.temperature]
  # Prose gives the times of the leak, the fire and the prediction in much the same words.
  loosely_restated_facts: [source.leak_time]
  # The fact of each term in a weather case, in an evaporation and in the choice of a model.
  weather_elements:
    wind: {case: weather.wind_speed, pool: source.wind_speed, model: dispersion.wind_speed}
    air_temperature: {case: weather.temperature, pool: source.ambient_temperature}
    stability: {case: weather.stability, pool: source.stability}
    weather.humidity: {case: weather.humidity}
    weather.roughness: {case: weather.roughness}
  receptor_facts:
    dispersion.concentration: dispersion.receptor_peak
    dispersion.distance: dispersion.receptor_distance
    dispersion.exceeded_for: dispersion.exceeded_for
  # What a fire gives off: its rate, and the inputs that only this product has.
  product_facts:
    一氧化碳: [source.co_rate, source.incomplete_combustion, source.carbon_content]
    二氧化硫: [source.so2_rate, source.sulphur_content]
  # What a passage on a fire says of these, it says of the fuel, of its leak or of the flames.
  fuel_facts: >-
    source\.(?:(?:vapour_|mixture_)?density|molar_mass|boiling_point|heat_capacity.*|latent_heat|liquid_head|hole_.*
    |discharge_coefficient|.*pressure|mean_rate)
  # The doubts which say that a figure may be another calculation's: wherever it stands, or apart from every result.
  borrowing_doubts: [borrowed, bare_symbol]
  joining_doubts: [which_substance, which_scenario, only_inferred]

messages:
  which_substance:
    zh: 该处未写明物质，按上文理解
    en: no substance is named here, so it is taken from the text above
  which_scenario:
    zh: 同一物质有多个事故情形，该处未必指这一个
    en: the substance has several scenarios, and this may be another's
  only_inferred:
    zh: 只能推断该处与另一处是同一设备、同一情形和同一气象条件
    en: it is only inferred that this and the other place are of the same equipment, scenario and weather
  restated:
    zh: 正文此处未必指同一个事故情形
    en: the text here may speak of another scenario
  borrowed:
    zh: 该参数取自上文的通用说明
    en: this parameter is taken from the general text above
  bare_symbol:
    zh: 只凭符号认出该参数，其前的文字可能另有所指
    en: it is known only by its symbol, and the words before that may mean something else
  unnamed_case:
    zh: 该处未写明气象条件类型，按稳定度 F 视为最不利气象
    en: no weather case is named; stability F is taken to mean the worst
  loose_weather:
    zh: 该句未必是在给出预测所用的气象参数
    en: the sentence may not be giving the weather of the prediction
  either_time:
    zh: 该时间可能是泄漏时间，也可能是蒸发时间
    en: the time may be that of the leak or that of the pool
  either_rate:
    zh: 该速率可能是泄漏速率，也可能是蒸发速率
    en: the rate may be that of the leak or that of the pool
  where_unreached:
    zh: “未达到”也可能只是就某个关心点而言
    en: “not reached” may be said of one point of concern only
