# The processes that count towards M, under HJ 169 and HJ 941 alike: how a report describes them, and how it scores them.
form: common.processes
title: {zh: 生产工艺与装置的描述, en: description of the processes and units}
shape: sentence
# Each alternative begins with a plain character, which makes the search several times quicker.
cue: >-
  化(?<=[气氯硝裂氟氢氮氧胺基磺烷焦]化)(?![物碳硫氢钠钾钙铝铁锌剂学]|工[^艺段序])|加氢|氢气|氯[气代碱]|液氯|光气|电[解石]|烧碱装|合成氨|氨[合解]|裂解|氢解|聚合|制酸|酸(?:生产)?[装线]|酸合成|焦炉|煤制|费-?托|克劳斯
  |罐\s*[区组]|℃|°\s*C|摄氏度|M[Pp][Aa]|兆帕|生成|制得|不涉及[危风]险物质|计分|计入M

words:
  # The 18 supervised processes (重点监管的危险化工工艺), by their bare names.
  supervised:
    phosgenation: 光气
    electrolysis: 电解|氯碱
    chlorination: 氯化(?!{salt})|氯代(?=反应|釜|工)
    nitration: (?<!反)硝化
    ammonia_synthesis: 合成氨|氨合成
    cracking: (?<!加氢)裂[解化]
    fluorination: 氟化(?!{salt})
    hydrogenation: 加氢|氢化(?!{salt})|氢解
    diazotisation: 重氮
    oxidation: (?<![过氢一二三四五极抗氮硫氨])氧化(?!{salt}|剂|性)
    peroxidation: 过氧化(?!{salt}|苯|二|甲)
    amination: '[胺氨]基化|胺化|氨[解化]|氨氧化'
    sulphonation: 磺化
    polymerisation: 聚合(?!物|氯化|硫酸)
    alkylation: 烷基?化
    coal_chemistry: 煤化工|煤制|煤气化|费-?托
    calcium_carbide: 电石(?!渣)
    azo: 偶氮化
  salt: '[氢钠钾钙镁铝铁铜锌镍钴锰锂铵钡银铅汞锡铬钛硅硼磷硫碳氮氯物苄]|亚[砜铁铜锡]|石蜡|乙烯'
  # What else a score may be for.
  unsupervised:
    inorganic_acid: 制酸|无机酸
    coking: 焦化|炼焦
    hot_or_pressurised: 高温|高压|易燃易爆|[3-9]\d\d°C|\d{4}°C|[1-9]\d(?:\.\d+)?MPa
    tank_farm: 罐区|罐组|[储贮]罐
    depot: 管道运输|港口|码头|页岩气|[油气]开采|[油气]库|[油气]管[线道]|石油天然气
    other_trade: 其[他它]["”]?(?:行业|类)|行业[^，;。]{0,6}其[他它]|^其[他它]\||["“]其[他它]["”]|不属于[^，;。]{0,12}化工[^，;。]{0,24}行业
    storage: 使用[、和及与]?[贮储]存|[贮储]存[、和及与]?使用

  # The same as something that a plant does or has. 氧化, 聚合 and 裂解 happen everywhere, so they need a reactor.
  unit: (?:反应|合成|还原|精制|脱[氯硫])?(?:装置|生产线|单元|车间|工段|工序|工艺|系统|反应[器釜塔锅罐]|[釜塔锅])
  whole_unit: (?:装置|生产线|单元|工艺)$
  # A step of a flow, of a list, of a heading or of a table's row.
  step_begins: (?:^|(?<=[→)、.|经和及括\d])|(?<=经过|通过|进行))
  step_ends: (?=[→:(、|，]|$|[和及等后]|制得|得到|生成)
  in_a_reactor: 反应(?=.*{reactor})
  in_use:
    phosgenation: 光气化(?:{unit}|反应)?|光气合成{unit}?|(?<=通入)光气
    electrolysis: (?:盐水|离子膜|氯碱)电解(?:{unit}|槽)?|氯碱{unit}|(?:离子膜)?烧碱装置
    chlorination: >-
      氯[化代](?:{unit}|反应)|(?:取代|加成|氧)氯化(?!{salt})|{step_begins}氯化{step_ends}|通入?(?:氯气|液氯)(?=[^;。]{0,30}反应)
    nitration: (?<!反)硝化(?:{unit}|反应|器)|{step_begins}硝化{step_ends}|混酸硝化
    ammonia_synthesis: 合成氨{unit}|氨合成{unit}
    cracking: (?<!加氢)裂[解化](?:制氢)?(?:炉|装置|反应器|釜|工段|单元|工艺)|催化裂化{unit}?
    fluorination: 氟化(?:{unit}|反应)|(?:直接|置换)氟化|{step_begins}氟化{step_ends}
    hydrogenation: >-
      (?<![添滴投])加氢(?:裂化|改质)?(?:{unit}|反应)|(?<![氧])氢化(?:{unit}|反应)|催化加氢|加氢(?:还原|裂化|精制|改质|饱和)|氢解反应
      |{step_begins}加氢(?![氧氟氯溴站机])(?:[一-鿿]{2})?{step_ends}|(?<=[经行])加氢(?![氧氟氯溴站机])|(?:通入|与)氢气(?=[^;。]{0,30}(?:反应|还原))
    diazotisation: 重氮化(?:{unit}|反应)?
    oxidation: >-
      (?<![过氢氨])氧化(?:反应[器釜塔]|[釜塔器]|装置|工段|单元)|(?<![过氢氨])氧化(?:{in_a_reactor}|工[艺序](?=.*{reactor}))|克劳斯{unit}?
      |(?:(?<=反应[器釜])|(?<=催化剂))[^;。]{0,40}?(?<![过氢氨])氧化反应
    peroxidation: 过氧化(?:{unit}|反应)
    amination: (?:[胺氨]基化|胺化|氨解)(?:{unit}|反应)|氨氧化反应器|{step_begins}(?:[胺氨]基化|胺化|氨解){step_ends}
    sulphonation: 磺化(?:{unit}|反应|器)|{step_begins}磺化{step_ends}
    polymerisation: 聚合(?:反应[器釜]|釜|装置|生产线|工段|单元|工艺|{in_a_reactor})|(?:本体|悬浮|乳液|溶液)聚合(?!物)
    alkylation: 烷基化(?:{unit}|反应)|{step_begins}烷基化{step_ends}
    coal_chemistry: 煤制(?:油|烯烃|乙二醇|甲醇){unit}|费-?托合成|煤气甲烷化|煤气化炉
    calcium_carbide: 电石炉
    azo: 偶氮化(?!合物)(?:{unit}|反应)?
    # Not supervised, but known in the same way.
    inorganic_acid: 制酸(?:装置|生产线|系统|工段|单元)|(?:盐酸|氯化氢)合成(?:炉|装置|工段)|(?<![甲乙基磺])[硫硝盐磷]酸(?:生产)?(?:装置|生产线)
    coking: 延迟焦化(?:装置)?|焦化装置|(?<![石油])焦炉(?![煤气烟])
  reactor: 反应[器釜塔锅炉管]|反应温度|反应压力|催化剂|合成塔|转化[炉器]|[固流][定化]床|釜
  # Where the word is not the supervised process. These see the whole paragraph, after the project's name.
  effluent: 生化|[好缺厌兼]氧|活性污泥|硝化[菌池]|脱氮|反硝化|A2?/?O(?![A-Za-z])|MBR|SBR
  lookalike:
    nitration: ^(?!.*(?:混酸|硝酸|硝化釜)).*(?:{effluent}|[废污]水)
    oxidation: >-
      {effluent}|阳极|微弧|电镀|发[黑蓝]|钝化|芬顿|(?i:Fenton)|臭氧|(?:接触|高级|热力?|光|光催化|湿式|电|电催化|蓄热式?|抗)氧化|破氰|脱硫|脱硝|除臭
      |(?:[废尾]气|[废污]水)[^;。]{0,30}氧化|\|[^;。]*[废污]水[^;。]*\|.*氧化
    chlorination: 消毒|折点|破氰
    amination: '{effluent}'
    cracking: '[废尾]气[^;。]{0,20}裂解|(?:光|等离子体?|UV)[^;。]{0,12}裂解|细胞|菌体|裂解液'
    # The list leaves out paints and adhesives that are made at atmospheric pressure.
    polymerisation: ^(?=.*(?:涂料|[粘黏]合剂|胶[粘黏]剂|油漆|压敏胶|胶水))(?:(?=.*常压)|(?!.*MPa))

  # The list's typical reactions, as feeds>product, with + between feeds that are all needed.
  gives: (?:生成|制得|得到|合成|制备|制取|生产|转化[为成]|还原[为成]|氧化[为成])出?(?:产品|粗品?|目标产物)?
  name_begins: (?:^|(?<=[^一-鿿-])|(?<=[以与和及将入料的用由把在浓体态]))
  name_ends: (?![酸醇醛酮酯胺醚酚烯烷炔腈酐基化钠钾钙铵盐磺甲乙丙丁])
  typical:
    phosgenation: [一氧化碳+氯气>光气, 光气>双光气|三光气, 光气>聚碳酸酯]
    electrolysis: [氯化钠>氯气|氢氧化钠, 氯化钾>氯气|氢氧化钾]
    chlorination: [
      '烷烃+液?氯气?>氯代烷烃', '苯+液?氯气?>六氯化苯', '萘+液?氯气?>多氯化萘', '甲醇+液?氯气?>氯甲烷',
      '乙醇+液?氯气?>氯乙烷|氯乙醛', '醋酸+液?氯气?>氯乙酸', '甲苯+液?氯气?>苄基氯', '乙烯+液?氯气?>1,2-二氯乙烷',
      '乙炔+液?氯气?>1,2-二氯乙烯', 乙炔+氯化氢>氯乙烯, 乙烯>二氯乙烷, '丙烯>1,2-二氯丙烷', 甲烷>甲烷氯化物,
      丙烷>丙烷氯化物, '硫[磺黄]?+液?氯气?>一氯化硫', 黄磷+氯气>三氯化磷|五氯化磷,
    ]
    nitration: [
      丙三醇>硝酸甘油, 氯苯>邻硝基氯苯|对硝基氯苯, 苯>硝基苯, 蒽醌>1-硝基蒽醌, 甲苯>三硝基甲苯, 甲醇>亚硝酸甲酯,
      烷烃>硝基烷烃, 苯酚>苦味酸, 2-萘酚>1-亚硝基-2-萘酚, 二苯胺>对亚硝基二苯胺,
    ]
    ammonia_synthesis: ['氮气?+氢气?>氨']
    cracking: [重油>汽油|柴油|丙烯|丁烯, 二氟一氯甲烷>四氟乙烯, 二氟一氯乙烷>偏氟乙烯]
    fluorination: [
      黄磷>五氟化磷, 烃+金属氟化物>氟化烃, 氟化氢+氢氧化铝>氟化铝, 三氯甲烷>二氟一氯甲烷,
      '2,4,5,6-四氯嘧啶>2,4,6-三氟-5-氟嘧啶', 萤石+浓硫酸>无水氟化氢,
    ]
    hydrogenation: [
      环戊二烯>环戊烯, 苯>环己烷, 苯酚>环己醇, 一氧化碳>甲醇, 丁醛>丁醇, 辛烯醛>辛醇, 己二腈>己二胺, 硝基苯>苯胺,
      馏分油>石脑油|柴油|尾油,
    ]
    diazotisation: [
      对氨基苯磺酸钠+2-萘酚>酸性橙II, 芳香族伯胺+亚硝酸钠>芳香族重氮化合物, 间苯二胺>二氟硼酸间苯二重氮盐,
      苯胺+亚硝酸钠>苯胺基重氮苯, 2-氰基-4-硝基苯胺>蓝色分散染料, 氨基苯酚+亚硝酸钠>重氮化合物,
      氨基偶氮化合物>多偶氮染料,
    ]
    oxidation: [
      乙烯>环氧乙烷, 甲醇>甲醛, 对二甲苯>对苯二甲酸, 一氧化氮+醇>亚硝酸甲酯|亚硝酸乙酯,
      '(?:双氧水|有机过氧化物)>环氧丙烷|环氧氯丙烷', 异丙苯>苯酚|丙酮, 环己烷>环己酮, 天然气>乙炔,
      '(?:丁烯|丁烷|C4馏分|苯)>顺丁烯二酸酐', '(?:邻二甲苯|萘)>邻苯二甲酸酐', 均四甲苯>均苯四甲酸二酐,
      '苊>1,8-萘二甲酸酐', 3-甲基吡啶>烟酸, 4-甲基吡啶>异烟酸, 异辛醇>异辛酸, 对氯甲苯>对氯苯甲醛|对氯苯甲酸,
      甲苯>苯甲醛|苯甲酸, 对硝基甲苯>对硝基苯甲酸, '(?:环十二醇|环十二酮)>十二碳二酸', '(?:环己酮|环己醇)>己二酸',
      乙二醛>乙醛酸, 丁醛>丁酸, '液?氨气?>硝酸',
    ]
    peroxidation: [
      叔丁醇>叔丁基过氧化氢, 乙酸>过氧乙酸, 酸酐>过氧二酸, 苯甲酰氯>过氧化苯甲酰, 异丙苯>过氧化氢异丙苯,
    ]
    amination: [
      邻硝基氯苯>邻硝基苯胺, 对硝基氯苯>对硝基苯胺, 间甲酚>间甲苯胺, '甲醇+液?氨气?>甲胺', 1-硝基蒽醌>1-氨基蒽醌,
      '2,6-蒽醌二磺酸>2,6-二氨基蒽醌', 苯乙烯+胺>N-取代苯乙胺, '(?:环氧乙烷|亚乙基亚胺)>氨基乙醇|二胺',
      甲苯>苯甲腈, 丙烯>丙烯腈,
    ]
    sulphonation: [
      十二烷基苯>十二烷基苯磺酸钠, 硝基苯>间硝基苯磺酸, 甲苯>对甲基苯磺酸|对位甲酚, 对硝基甲苯>对硝基甲苯邻磺酸,
      苯>苯磺酸, 甲苯>甲基苯磺酸, 氯磺酸>芳磺酸|芳磺酰氯, 乙酰苯胺>对乙酰氨基苯磺酰氯, 苯胺>对氨基苯磺酸,
      '2,4-二硝基氯苯>2,4-二硝基苯磺酸钠',
    ]
    polymerisation: [四氟乙烯>聚四氟乙烯, 四氟乙烯+偏氟乙烯>氟橡胶]
    alkylation: [
      '(?:乙烯|丙烯|α-烯烃)>乙苯|异丙苯|高级烷基苯', 苯系物+氯代高级烷烃>高级烷基苯, 苯酚+丙酮>双酚A,
      乙烯+苯>乙苯, 苯胺+氯乙酸>苯基氨基乙酸, '苯胺+甲醇>N,N-二甲基苯胺', '苯胺+氯乙烷>N,N-二烷基芳胺',
      '对甲苯胺+硫酸二甲酯>N,N-二甲基对甲苯胺', '(?:氨|脂肪胺)>乙醇胺类', 对苯二酚+氯甲烷>对苯二甲醚,
      苯酚+硫酸二甲酯>苯甲醚,
    ]
    coal_chemistry: [甲醇>汽油, 煤>二甲醚, '(?:煤|合成气)>乙二醇', 煤>甲烷气, 煤>甲醇, 甲醇>醋酸]
    calcium_carbide: [石灰+炭素材料>电石]
    azo: [水合肼+丙酮氰醇>偶氮二异丁腈, 重氮化合物>芳香族偶氮化合物]

  # Hot and high-pressure steps. Of a range, the upper end is caught.
  temperature: (?<![\d.,])(?<![^\d度C]-)(\d{3,4}(?:\.\d+)?)(?:±\d+)?(?:°C|摄氏度)(?!以[下内]|/(?![\d常微负真])|的?(?:导热油|蒸汽|热风|烟气))
  pressure: (?<![\d.,])(\d{1,3}(?:\.\d+)?)(?:(?i:MPa)|兆帕)(?!以[下内])
  # The figures that are worth recording. The rules hold them to the standard's limits.
  severe_temperature: (?:[3-9]\d\d|\d{4})(?:\.\d+)?
  severe_pressure: \d{2,3}(?:\.\d+)?
  condition_label: .{0,6}(?:温度|压力).{0,8}
  sort_of_step: 烧结|[焙煅灼]烧|[炭碳]化|石墨化|活化|热解|熔[炼融]|脱氢|转化|重整|[炉窑]
  harmless_step: (?:不涉及|不含|无)(?:危险|风险)物质
  a_ceiling: (?:[低小]于|不[高大超][于过]|未达到?|不足|[<≤])约?$
  not_a_temperature: '{a_ceiling}|[沸熔闪燃]点|沸程|馏程|自燃|引燃|分解温度|临界温度|设计温度|耐|报警|联锁|蒸汽|导热油|烟[气温]|排[烟气]|热风'
  not_a_pressure: '{a_ceiling}|强度|[液水油]压|试[压验]|临界压力|蒸[汽气]压|模量|[钢气]瓶|均质|清洗|注[塑射]|压[滤片制机]|合模'
  utility: RTO|RCO|TO炉|(?<!废液)(?<!残液)焚烧|燃烧室|二燃室|催化燃烧|蓄热|火炬|锅炉|导热油炉|热风炉|脱硝|脱附|马弗炉|[实化]验|焊|火灾|火焰|理化|[钢气]瓶|瓶组|委[外托]|厂家
  # Only 其他 hot processes are scored as such.
  scored_apart: '{in_use}|制酸|焦化|炼焦'
  hot_unit: '[炉窑]|焙烧|煅烧|烧结'
  unit_name: '[一-鿿]{1,8}(?:反应[器釜]|(?:转化|蒸发)器|装置|工段|工序|[炉窑塔釜])|(?<=[)、.])[一-鿿]{2,8}(?=:)'
  before_a_unit: ^.*(?:[入在于至经的从由送及与套条座台有为括将]|(?<![饱中缩])和|设置?|采用|[新扩拟另]建|建设|新增|布置|配套|项目|其中|车间内?(?=....))(?=...)|^[\d.]+(?:万?(?:吨|t)/[年a])?(?![\d#号，-])
  plainly_hazardous: 危险物质|危险化学品|危化品|甲[、乙]?类|易燃
  around_a_name: '[(（].*?[)）]|及其化合物|[\d.≥>]+%|^[液浓]|(?:溶液|物质)$|(?<=^[氯氨])气$|\s'

  farm: 罐[区组](?:[一二三四A-D](?![个座处览侧]))?
  name_of_a_farm: '[一-鿿A-Z\d#]{0,8}$'
  before_a_farm: ^.*(?:[于在至入的和及与有括个座处为自从经由]|设置?|[新拟扩]建|建设|新增|项目|厂[区内])
  any_farm: (?:[两二三四各该本此全]|上述|每个?|整个|所有)?[储贮]?罐[区组]
  harmless_farm: (?:液[碱氮氧氩]|烧碱|空分|消防水?|[清纯]水|二氧化碳)[储贮]?罐[区组]
  a_tank: '[储贮]罐'
  not_its_farm: 依托(?!.{0,4}(?:现有|原有))|租[用赁]|园区
  new_farm: 新[建增设]|[扩拟]建
  old_farm: 现有|原有
  part_of_a_farm: 罐组|分为|分区|包括|其中|内设|统称

  # Telling units apart. Of a row's cells, the first of the highest rank names it.
  unit_cell:
    whole: '[^，;。、:]{1,16}(?:装置|生产线|单元|[\d#号一二三四]线)'
    step: '[^，;。、:]{1,12}(?:工段|工序)'
    named: (?!.*(?:车间|厂房|工程)$)(?![A-Z]{1,2}-?\d+[A-Z/]*$)(?!.*\d$)(?!.*\d[套条台个座]$)[^，;。、:]{2,14}
    place: .{1,8}(?:车间|厂房)
  no_unit_cell: '{any_unit}|(?:{supervised})化?(?:工艺|反应)?[釜器塔]?|[新扩拟]建|新增|现有|依托|.期|.*(?:\d(?:°C|(?i:MPa)|m3)|[常负正]压|常温).*'
  beside_a_unit: \([^()]*\)
  a_unit: '[一-鿿A-Za-z\d#-]{1,18}?(?:装置|生产线)'
  leading_name: ^(?:\(?[\d一二三四五六七八九]{1,2}[)、.]?)?([一-鿿A-Za-z\d#-]{2,14}?(?:装置|生产线|单元|工段|罐区))
  between_units: '[，;。、]|(?<=[置线套条])[和及与]'
  any_unit: .{0,2}(?:[该本各两此套条]|上述|生产|主体|主要|整个|所有|化工|联锁|[回吸]收|处理|喷淋|报警|切断|泄[压放]|冷[凝却]|安全)(?:装置|生产线|单元)|装置|生产线
  after_a_unit: (?<=..)(?:生产|{supervised})?(?:装置|生产线|单元|工段|工序|[储贮]?罐[区组])$
  short_name: (?:{supervised})化?(?:装置|生产线|[储贮]?罐[区组])
  stands_alone: (?:装置|线|单元|罐[区组].?)$
  a_vessel: '[釜器塔锅槽罐机泵]$'
  ancillary: 预热|换热|[加过]热器|冷[却凝]|[汽气]化器|压缩机|泵|分离[器罐]|缓冲|尾气|废[气水]|联锁|控制|进料|计量|配[料制]
  telling_cell: '[一-鿿\d#]{1,10}(?:[炉窑]|车间|反应器)'
  sets_cell: (?:[^\d台]{0,8}套数\)?(\d{1,2})|[^\d台]{0,8}(\d{1,2})[套条])
  bare_count_cell: 数量(?:\(台/套\))?(\d{1,2})
  stage: {after: '全厂|合计|[建改]成?后', new: '新[增建]|[扩拟]建|本[项期次]', existing: '现有|原有'}
  whole_plant: 全厂|现有
  given_up: 拆除|淘汰|停[用产]|取消|改造前
  row_of_a_unit: (?:装置|生产线|单元|工段)(?:\([^()]*\))?\||\d°C
  named_bare: [
    chlorination, nitration, fluorination, hydrogenation, diazotisation, oxidation, peroxidation, amination, sulphonation,
    polymerisation, alkylation,
  ]
  ends_a_cell: 化?(?:反应|工艺|还原)?(?:\([^()]*\))?(?:[|、，+→]|$)

  # How many. A count of vessels (台) is no count of units.
  how_many: (?<![\d#.-])(\d{1,2}|[一两二三四五六七八九十])
  sets_after: (?:工艺|反应|装置|生产线|单元){0,2}(?:[(:|]|共[计有]?|为|数量|套数){0,3}{how_many}[套条]
  sets_before: '{how_many}[套条][^，;。、|及和与]{0,14}$'
  farms_after: (?:[(:|]|共[计有]?|为|数量){0,3}{how_many}[个座处套](?![^，;。、|]{0,12}罐(?!区)|[\d(])
  farms_before: '{how_many}[个座处](?:(?![罐槽于在])[一-鿿]){0,6}$'

  # What is not a statement that this plant has the process.
  clause_end: '[，;。|]'
  sentence_part: '[;。]'
  denied_before: >-
    (?:不|未|没有?|无(?![机水组色])|(?<![除并])非(?![甲常正]))(?:再|会|直接|单独|另行?|专门)?(?:涉及?|属于?|含有?|包[含括]|设置?|有|存在|采用|使用|进行|发生|新[增建]|建设?|需|是)
    (?!.*(?:但|仅|只|而))|(?:^|[目区内均且也司业、:(])无(?![机水组色])(?!.*(?:但|仅|只|而))|取消|淘汰|拆除|停[用产]|[替取]代|代替|避免|防止|禁止|不同于|区别于|相比|用[作于](?!.*(?:装置|釜|工[段序]))
    |(?:来自|购自|由).{0,16}(?:公司|园区|厂的)
  denied_after: >-
    [^，;。|]{0,12}?(?:委[外托]|外[协购委]|取消|拆除|停[用产]|不在本)|[^，;。|]{0,6}[|:](?:本项目|企业)?(?:不涉及|未涉及|无|否|不设|×)(?![一-鿿])
    |[^，;。|]{0,30}均?(?:不|未)涉及(?![一-鿿])|(?:尾油|油浆|[柴汽]油|石脑油|催化剂|树脂|干气)
  standard_wording: 光气及光气化工艺、|其他高温或高压|无机酸制酸工艺、焦化|高温指|高压指|涉及危险物质管道运输项目、|含净化|不涉及以上
  other_topic: >-
    编制依据|规划|政策|[符相][合符]性|区域|园区|周边|自然环境|现状调查|案例|事故[统资调]|同类|类比|比选|清洁生产|先进性|理化|毒理|产业|准入|施工期|附件
    |(?:[废污]水|[废尾]气)[^|]{0,6}(?:处理|治理|防治)|污染防治|环保措施|保护措施|整改
  # A title that joins another topic to this one rules nothing out.
  own_topic: 工程(?:分析|概况)|建设内容|[及与和、]项目概况|项目概况[及与和、]|生产工艺[及与和、]
  not_the_plant: >-
    若|如果|假如|一旦|例如|《(?![^》]*(?:可研|可行性|设计|备案))|号文|副反应|自聚|传统|国内外?|国外|行业内|一般采用|通常|工艺路线有|[二三远]期(?:预留|规划)|预留|另行(?:环评|评价)
    |[上下]游(?:企业|厂|客户)|供应商|(?:周边|相邻|园区内?)[^，;。]{0,8}(?:企业|公司)|用途|(?:可|主要|广泛)用[于作]
  worth_reading: '{supervised}|制酸|酸(?:生产)?[装线]|[酸氢]合成|焦[化炉]|克劳斯|烧碱|氯气|氢气|罐[区组]|°C|摄氏度|(?i:MPa)|兆帕|{gives}'
  # A reason for leaving something out of the score, which is then a matter for judgement.
  reason: >-
    不(?:属于?|是|作为|视为|按|在|列入|纳入|构成)[^，;。]{0,30}(?:监管|危险(?:化工)?工艺|危险工艺|工艺(?![^，;。])|表C|所列|罐区|计分|高温)
    |不(?:再|予|另行?|重复|单独|参与)*(?:计分|赋分|评分|计入M|计(?![一-鿿]))|不涉及(?:危险|风险|易燃易爆)物质|非危险物质
  only_unsupervised: (?!.*(?:高温|高压|[计赋评]分|不计|危险物质|表C)).*(?:监管|危险(?:化工)?工艺).*
  on_the_score: 监管|危险(?:化工)?工艺|表C|[计赋评]分|计入M|不涉及(?:危险|风险)物质
  refers_back: ^(?:该|此|上述|因此|故|其)

  # The scoring itself.
  on_scoring: \d分(?![钟析])|[得计评赋]分|分值|M值|M[=为]|表C\.1|行业及生产工艺
  scores_nothing: (?:^|[|值分])(?:0分?|不涉及|无)(?:\||$)|/每?套(?:\(罐区\))?$|\d/每?套\|[^\d]*$
  per_unit_cell: \d/每?套|\|(?:分值)?\d+$
  quotes_the_scale: /每?套|高温指|高压指|光气及光气化工艺、
  points: (?<!每套)(?<!每套[计得为])(?<!每个)(?<![\d.])(\d{1,3})分(?![/钟])
  list_joint: (?:工艺|反应|装置)?(?:[、和及与]|以及)(?:危险物质)?(?:[贮储]存?)?
  sums_up: 合计|总计|总分|共计|M值?[=为]|故|因此

cases:
  - name: a unit that the score leaves out
    text: |
      # 3 工程分析

      本项目设磺化装置2套。

      # 6 环境风险评价

      本项目行业及生产工艺M=5，为M4。
    reads:
      hj169.operation: [{name: 磺化装置, hj169.operation_kind: supervised, hj169.operation_units: 2}]
  - name: nitrification, a salt and a denial
    text: |
      # 3 工程分析

      废水在好氧池中发生硝化反应。氯化钠由汽车运入。本项目不设加氢装置。

      # 6 环境风险评价

      本项目行业及生产工艺M=5，为M4。
    reads: nothing
