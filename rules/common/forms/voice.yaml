# Whose words a sentence holds, and what a part of a report is about. A pack adds to an entry with {inherited}.

words:
  # A quoted rule or a word on the past runs on until the writer turns to the project in hand.
  aside: '{condition}|(?P<past>{past})'
  condition:
    - (?<![相应适妥恰])当(?![地前年日天]|存在多种|只涉及一种)[^，;。]{1,40}时
    - 当Q值?[<≥]1，|Q值?(?:[<≥>≤]|小于|大于等于|大于)1+0*(?:时|的)
    - (?:若|如果|假如|倘若|如(?=Q))(?!干)
  past: '{existing}|{earlier_edition}'
  existing: >-
    (?<!依托)(?<!利用)(?<![及与和含括上虑加])(?:现有|原有|在建|已建|已批|老)(?:项目|工程|厂区|装置|企业)(?![及与和+])
    |原环评|原项目|规划环评|(?:园区|开发区)的?(?=(?:环境)?风险(?:评价|潜势))|(?:扩建|技改|改建|变更|变动|迁建)前|类比(?:项目|企业)|同类(?:项目|企业)
  # A heading over both the plant as it stands and the project.
  old_and_new: '[及与和、](?:本次)?(?:改?[扩拟新]建|技改|本工程)|(?:[扩拟新]建|技改)(?:工程|项目)?[及与和、](?:现有|原有)'
  earlier_edition: (?<![以如同])上一?[版轮]|上一?次(?![氯磷])|原(?:应急)?预案|原(?:风险)?评[估价]|修[订编]前|备案时
  # A scale is cut out, and a sentence with a criterion is quoted whole.
  scale: ''
  criterion: ''

  project: (?:本|拟建|该|此|技改|[改扩迁新]建)(?:建设)?(?:项目|工程)|本次|本报告|本评价|全厂|本公司|本厂
  addition: (?:本|拟建|技改|[改扩迁]建)(?:建设)?(?:项目|工程)|本次|本期|新增
  enterprise: 本(?:企业|公司|厂|单位)|[我该](?:公司|厂|企业)
  whole_site: 全厂|全公司|整个厂区|叠加|(?:建成|实施|扩建|技改|改建|迁建|搬迁|改造|变动|完成|投产)后
  therefore: 因此|(?<!事)故(?!障)|所以|综上|由此|经[计核]算|计算得|[由从据]上表
  turn_from_the_past: '{addition}|本报告|本评价|{whole_site}'
  turn: '{turn_from_the_past}|{enterprise}|{therefore}'
  denial: (?:不|未|非|并非|低于|高于)(?:属于?|为|是|到|达到|构成|需要?|必)?(?:进行|开展)?$

  # The topic of a heading, and the words in running text that show one.
  heading_topic:
    sister: 重大危险源|涉气|涉水|事件风险(?:分级|等级)|风险受体敏感|控制水平
    # An attached letter or data sheet speaks of another project, or of an earlier draft of this one.
    existing: >-
      ^(?!.*(?:本项目|全厂|[建改]后|依托|{old_and_new})).*(?:现有|原有|在建|已建|已批|回顾)
      |^(?:附件|关于).*(?:批复|意见|修改|备案|验收|说明书|MSDS|合同|协议|[检监]测报告)
    risk: (?<!污染)(?<!稳定)(?<!健康)(?<!生态)风险(?!管控|筛选)|与临界量|工艺系统危险性|行业及生产工艺|敏感程度\(?E|[QMPE]值?的?分级
    other: >-
      环境影响|现状|监测|工程分析|噪声|声环境|土壤|生态|固体?废|污染源|污染防治|总量|清洁生产|损益|总则|概述|编制依据|评价标准
      |符合性|环境管理|基本情况|^.{0,2}结论$
  raw_topic:
    risk: 风\s*险\s*潜\s*势|HJ\s*/?\s*T?\s*169|风险评价技术导则|风险导则|与其?临界量的?比|工艺系统危险性
    sister: '{raw_sister}'
  raw_sister: 涉气|涉水(?:环境)?风险物质|事件风险等级|风险受体敏感|风险控制水平|Q[0-3]\s*[-－]\s*M[1-4]|Q(?<=[(（为]Q)0
  raw_other: HJ\s*/?\s*T?\s*(?:2\.[234]|610|964|19)(?!\d)|环境影响评价技术导则|声源|风量
  other_element: 声环境|噪声|土壤|生态|电磁|辐射|振动
  medium:
    air: 大气|环境空气
    surface_water: 地表水|地面水|(?<!地下)(?<!地表)(?<!地面)水环境(?=风险|敏感)|海洋(?=环境)
    groundwater: 地下水
