# The grounds for the sensitivity, in prose and in the water blocks of table J.2. Each mapping runs from the gravest
# value to the mildest.
form: hj169.settings
title: {zh: 环境敏感特征表, en: table of sensitive features}
shape: labelled
then: grading.settings
cue: 水体|水域|纳污|排放点|下\s*游|跨|包气带|地下水|水源|[FSGD][1-3]|功能区|特殊保护
pages: 防\s*污\s*性\s*能|受\s*纳\s*水\s*体\s*名\s*称
phrases:
  - {fact: hj169.vadose_thickness, says: '(?:厚度?|(?<![<≤])Mb){exactly}({number})(m|米){not_exact}'}
  - fact: hj169.vadose_permeability
    says: (?:渗透系数|(?<![A-Za-z<≤])K){exactly}({number})\(?(cm/s|m/s|m/d|cm/d)\)?{not_exact}
  - fact: hj169.vadose_continuous
    values: {"false": '{broken}', "true": '^(?!.*{broken}).*(?:连续[、，且]?(?:分布)?[、，且]?稳定|稳定[、，且]?连续)'}

words:
  # The class whose statement shows that a paragraph is giving the grounds for it.
  graded_as:
    hj169.special_protection: hj169.e.air
    hj169.water_class: hj169.f
    hj169.border: hj169.f
    hj169.water_target: hj169.s
    hj169.groundwater_setting: hj169.g
    hj169.vadose_thickness: hj169.d
    hj169.vadose_permeability: hj169.d
    hj169.vadose_continuous: hj169.d
    hj169.best_thickness: hj169.d
    hj169.best_permeability: hj169.d
    hj169.vadose_has_mean: hj169.d

  # A denial covers a whole list, up to the next word that asserts something.
  absent: 不在|不属于?|不涉及?|不位于|不处于|未涉及?|未发现|不存在|没有|没|无(?![锡机组])|不会|不是|不含|不跨|未跨|未在|不[出过]|未[出过]|(?<![除并])非(?![常正])
  present: (?<![没所含具现稀原])有(?![机毒害关限效])|(?<!不)存在|(?<![不未])(?:涉及|位于|处于|属于|分布[着于])|但|仅|为
  absent_or_present: ({absent})|{present}
  denied_after: (?:范围)?[之以]外(?!的)|等?:(?:无|否)
  at_a_distance: 距|最近|(?:范围|m|公里)[之以]?外|上游|取消|撤销|不再|原有|曾

  special_protection:
    area: (?<!或其他)需要?特殊保护的?区域

  water_subject: 排放点|受纳|纳污|水域|地表水|水体|[河江湖渠溪沟涌港]|水库|海域|海水|水环境功能|F[1-3]
  names_f: F[1-3]
  border_subject: 24|流经|F[1-3]|排放点|受纳|纳污
  receiving_water: 排放点|受纳|纳污|排入|进入|流入
  water_class:
    I: (?<![A-Z])I类|(?<![第\d])1类水|^I$
    II: (?<![A-Z])II类|^II$
    sea_1: 海[水域][^，;。]{0,30}?[一1]类|第一类海水|一类海[水域]
    III: (?<![A-Z])III类|^III$
    sea_2: 海[水域][^，;。]{0,30}?[二2]类|第二类海水|二类海[水域]
    IV: (?<![A-Z])IV类|^IV$
    V: (?<![A-Z])V类|^V$
    sea_3: 海[水域][^，;。]{0,30}?[三3]类|第三类海水|三类海[水域]
    sea_4: 海[水域][^，;。]{0,30}?[四4]类|第四类海水|四类海[水域]
  # A class that is not the function of the receiving water, or is one end of a range.
  not_the_function: 地下水|14848|现状|监测|实测|[IV]类(?:建设)?项目|类及?以[上下]|[IV]类?[~～/、至-][IV]+类|[优劣低高好]于
  border:
    national: (?:跨越?|涉跨?|出|过)国[界境]?|国界
    provincial: (?:跨越?|涉跨?|出|过)省界?|省界
  within_borders: ^(?:其他|省内|[本同]省.{0,3}|.{1,4}省[境内]内?)$|{border}

  target_subject: ^(?!.*{groundwater_subject}).*(?:下游|10(?:km|公里)|潮周期|敏感(?:保护)?目标|S[1-3])
  downstream: 下游|10(?:km|公里)|潮周期|S[1-3]
  water_target:
    drinking_water: 饮用水?水?源地?(?:[一二]级|准)?保护区
    nature_reserve: 自然保护区
    wetland: 重要湿地|红树林|珊瑚礁|滨海湿地
    habitat: 濒危[^，;。、]{0,12}分布区|产卵场|索饵场|越冬场|洄游通道
    heritage: 世界(?:文化|自然|和){1,3}遗产
    marine_protected: 海洋特别保护区|盐场保护区|海水浴场|海洋自然历史遗迹
    scenic_area: 风景名胜区
    other_protected: 特殊重要保护区
    marine_stock: 经济价值的海洋生物
    seaside_resort: 海滨风景游览区
    geopark: 地质公园
    forest_park: 森林公园
    fishery: 天然渔场
    aquaculture: 水产养殖区
  no_water_target: '{absent}[^，;。]{0,30}?(?:敏感(?:保护)?(?:目标|区|点)|保护目标|环境风险受体)|{water_target}'
  # Places that may well be targets, though the standard does not list them by these names.
  other_target: 保护区|水源|取水口|湿地|公园|养殖|红线|景区|渔

  groundwater_subject: 地下水|G[1-3]|径流区|水井
  groundwater_setting:
    source_zone: 准保护区(?![以之]?外|的集中)
    special_zone: (?:热水|矿泉水|温泉|特殊地下水资源)[^，;。]{0,6}保护区(?![以之]?外)
    recharge_area: 补给径流区|径流补给区
    dispersed_source: 分散式?(?:居民|地下水)?饮用?水?(?:水?源|水?井)
    special_resource: 保护区[以之]外的分布区
  no_groundwater_setting: '{absent}[^，;。]{0,40}?(?:敏感区|敏感目标|保护目标|饮用水?水?源)|上述地区[之以]外|{groundwater_setting}'

  vadose: 包气带|渗水试验|岩\(?土\)?层
  not_vadose: 防渗|含水层|潜水层|承压|等效|衬层
  exactly: (?:[()|]|Mb|K[vs]?|k|平均|[均取]?值|一般|范围|介于|约|为|是|达|在|[=≈:]){0,8}
  # A range: its lower end, perhaps with a unit, its upper end, and a power of ten that both ends may share.
  range_ends: \(?({number})(?:m|米|c?m/[sd])?(?:[~～至到—-]|--)({number})\)?((?:[×x*]10\^?-\d+)?)
  mantissa: '[1-9](?:\.\d+)?'
  power_of_ten: (?:[×xX*]10\^?|[eE])-\d+$
  range_of:
    thickness: (?:厚度?|(?<![<≤])Mb){exactly}{range_ends}(m|米)(?![\d/])
    permeability: (?:渗透系数|(?<![A-Za-z<≤])K){exactly}{range_ends}\(?(c?m/[sd])
  # What follows a range may be its mean.
  then_a_mean: '[^;。]{0,8}(?:平均|均值)'
  scale_of_d: '[<≤≥>]K|K[<≤≥>]|不满足|≤Mb'
  not_exact: (?![\d/]|[~～<≤>≥至到-]|以[上下])
  broken: 不连续|不稳定|连续性较?差

  # Grounds in a cell beside their class.
  a_class: (?<![A-Za-z\d])[FSGD][1-3](?![\d#])
  of_the_layer: '{vadose}|Mb|渗透系数|单层厚|连续'
  # A row may name a place only to rule it out, in a later cell or by how far away it is.
  sets_aside: >-
    [|:，](?:均|本项目)?(?:否|无|×|不涉及|不存在|不在|没有)(?![一-鿿])|均不|废弃|停用|封井|不作为?饮用|不再|汇入|不在[^，;。|]{0,8}范围|超出
    |(?<![\d.])(?:(?:1[1-9]|[2-9]\d)(?:\.\d+)?|10\.[1-9]\d?)(?:km|公里|千米)(?![，(]?不跨|.*F[1-3])|(?<![\d.])\d{5}(?:m|\|)
  row_of_a_block: (?:^|\|)[IV]+类\|D[1-3]

  # The water blocks of table J.2.
  heading:
    water_class: .{0,6}(?:水域|水环境|水体)(?:环境)?功能.{0,4}
    border: 24(?:h|小时).{0,16}
    water_target: 敏感目标名称
    groundwater_setting: (?:环境)?敏感区名称
    vadose: 包气带防污性能.{0,4}
  water_target_block: 排放点|水质目标
  end_of_block: 敏感程度|E值|范围内敏感目标|序号
  none_cell: ^(?:无|没有|不涉及|不存在)(?:.{0,30}(?:目标|区|点))?$

messages:
  may_be_another_layer: {zh: 该数值未写明属于包气带, en: the figure is not said to be that of the vadose zone}
  one_of_several:
    zh: 该处提到不止一种情形，取其中最敏感者
    en: several cases are named here, and we took the most sensitive

cases:
  - name: the grounds of F
    text: |
      # 6 环境风险评价

      本项目事故排放点进入的白沙河为Ⅲ类水域，地表水功能敏感性为F2。
    reads: {hj169.water_class: III}
  - name: the class of the groundwater
    text: |
      # 6 环境风险评价

      区域地下水执行Ⅲ类标准。
    reads: nothing
