# How a report words its grading under HJ 169-2018, from Q to the level. These lie over the common words.

words:
  # Whose words they are.
  condition: '{inherited}|潜势[^，;。]{1,12}(?:时|的(?:建设)?项目|的，|以上)|(?:超过|低于)临界量3?的(?:建设)?项目'
  scale: >-
    \(?1?\)?M>20.{0,60}?M=5|(?:Q[<≥]1.{0,16}?)?1[≤<]Q[<≤]10(?!\d).{0,16}?10[≤<]Q[<≤]100.{0,16}?Q[≥>]100
    |潜势:?(?:IV\^?\+?[、，/和及]?){1,2}I{3,6}a?|等级:?一级?二级?三级?简单分析a?
    |(?:环境[高中低]度敏感区)?\(?E[1-3]\)?[IV+^]{8,12}|IV\^?\+为极高环境风险|[SD][1-3](?:E[1-3]){3}|Q(?:≥100|[<≤]100?)(?:P[1-4]){4}
  criterion: >-
    上述地区之外|不满足上述|[如以]下一类或多类|或以发生事故时|或海水水质|或其他需要特殊保护|或周边500m|的，为E|是指|除集中式饮用水
    |(?:分为|共分)(?:三|3)种|油气、化学品输送管线|包括已建成的在用|无上述类型|未列入上述
  owner: >-
    {project}|{turn}|(?<!建设)项目|企业|厂[区址]|场[地区址]|经(?:计算|核算|判|分析|调查)|计算得|可知|可见|上表|判定为|确定为
  a_project: '{project}|项目'
  only_existing: ^(?!.*{whole_site}).*{existing}
  site_part: >-
    车间|罐区|仓库|库房|暂存间|装置区?|单元|站场|[首末]站|(?:分输|压气|清管|输气)站|阀室|管段|管线|管道|码头|井场
    |[东南西北新一二三A-D1-9][#号]?(?:厂区|地块|库区)|[一二三]期(?:工程|项目)?
  # The clause so far ends in a part of the site, followed by nothing but the name of a fact.
  about_a_part: >-
    (?<![、及和与]..)(?<![、及和与]...)(?<!各){site_part}
    (?:[的内中()QMPE值]|涉及|[危风]险物质|数量|总量|与其?|临界量|比值|环境|风险|潜势|评价|工作|等级|敏感程度|{medium}
    |及工艺系统危险性|行业及生产工艺|判定|确定|[为=:]|属于){0,16}$

  # Which standard and which assessment they are about.
  sister: '{raw_sister}|[为以(]Q[0-3](?:表示|\)|，|。|$)|(?:一般|较大|重大)[-\[(](?:大气|水)|类型[1-3]\(E'
  on_major_hazards: ^(?!.*(?:潜势|169|附录[BC])).*(?:重大危险源|18218)
  major_hazard_working: ^(?={on_major_hazards}).*(?:18218|单元|辨识指标|S[=<≥])
  other_assessment: '{raw_other}|环境影响(?:评价|分析)|(?:地下水|地表水|大气)导则|[IV]类(?:建设)?项目|占标率|Pmax|间接排放'
  risk: 风险
  names_potential: 潜势
  risk_or_potential: 风险|潜势
  names_sensitivity: 敏感
  prediction: 气象|预测|定性
  medium_evidence:
    air: 大气|环境空气|人口|人数
    surface_water: 地表水|受纳水体|(?<![A-Z])[FS][1-3]
    groundwater: 地下水|包气带|(?<![A-Z])[GD][1-3]
  medium_in_grading: '{medium}(?:环境)?(?:风险|敏感|功能|要素|方面|[:为(E])'
  medium_joint: (?:环境|风险|潜势|敏感程度|要素|评价|工作|等级|的){0,6}(?:[、/和及与]|以及)?

  raw_claim: >-
    [QＱ]|[MＭ]\s*[值=＝)）为]|[MPFSGDEＭＰＦＳＧＤＥ][\s_{]{0,3}[1-4１-４₁-₄]|潜\s*势|简\s*[单要]\s*分\s*析|[一二三]\s*级|专\s*项|人\s*[口数]
    |临界量|居民|分值
  raw_claim_elsewhere: 风\s*险|危险性[等分]级|Q\s*[值=＝]|潜\s*势|临\s*界|敏感程度|敏感性|敏感目标分级|防污性能|生产工艺
  is: (?:约|仅|仍|为|是|等于|[=≈:]|达到?|属于?|即){1,4}

  # Results that are given for each medium.
  potential: {IV+: 'IV\^?\+级?', IV: 'IV级?', III: 'III级?', II: 'II级?', I: 'I级?'}
  level:
    "1": (?:一级?|1级)(?:评价)?
    "2": (?:二级?|2级)(?:评价)?
    "3": (?:三级?|3级)(?:评价)?
    simple: 简[单要]分析a?(?:评价)?
  # 1 and l are typed for Ⅰ, and read so only straight after 潜势为.
  result: >-
    (?<![A-Za-z\d#-])E[1-3](?![\dA-Za-z#]|[.-]\d)|(?<![A-Za-z])(?:IV\^?\+|IV|I{1,3})(?![A-Za-z+类型期区])级?
    |(?<=潜势为)(?P<mistyped>[1l](?![\d.A-Za-z≤<])级?|I(?=类))|[一二三123]级[AB]?|简[单要]分析(?=[，;。"”即]|$)|简单分析
  result_joint: '["”)]?级?(?:[、，/和及与]|以及)["“(]?'
  result_link: (?:{is}|[定取按]|综合|(?<=[、，;]环境)风险|潜势|等级|\(|{medium}(?:环境)?(?:风险)?)["“]?$
  class_link: >-
    (?:{is}|[以用取按值]|[()]|分级|等级|程度)["“]?(?:{medium})?(?:环境)?(?:极高|高度|中度|[低轻]度|[较低不高中])?(?:敏感[区性]?|危害)?区?
    ["”]?[(“"]?$
  level_link: (?:(?<=项目)属于?|开展|进行|[做作需可按]|执行|按照)(?:环境)?(?:风险)?(?:评价)?的?["“]?$
  level_tail: ^["”]?(?:$|[，;。、()和及与即]|评价|(?:开展|进行)评价|风险评价|环境风险|{medium}|其中|本项目|根据|[①-⑳\d表])
  assessment_tail: ^(?:开展|进行)?(?:(?:环境)?风险)?评价
  risk_tail: ^(?:环境)?风险评价
  suffices_tail: ^即可
  not_a_result_tail: ^(?:及?以上|内容表|表(?!\d)|的(?!要求|风险)|时)
  result_noun:
    potential: 潜势(?:综合|初判|划分|判定|的)?(?:等级|级别)?
    level: (?:评价|工作|风险)的?(?:等级|级别)|风险评价(?=[为定])|(?<=[、，;]环境)风险$|(?<=环境)风险(?=:$)
  overall: 综合(?!考虑)|总体|整体|最终|最高|[较对取]高|高值|总的
  summing_up: '{overall}|综上'
  every_medium: 各(?:环境)?要素|[三3](?:个|种|类)?(?:环境)?要素
  each: 均|都|皆
  one_of_several_elements: '[、和及与](?:环境)?风险(?:评价|的)'
  breakdown: 其中|潜势|\(
  q_is: (?<![A-Za-z/])Q(?:{bracketed_sum}|总|值|\)){0,3}(?:{is}{working}?{number}|\({number}\))?，?
  bracketed_sum: \([\d.+t]{1,40}/[-+×*/.\dt]{1,400}\)
  working: '[-+×*/÷().…·Σ\dqQin=t吨]{1,600}='
  q_band:
    Q<1: '{q_is}(?:为|均|远|远远)?(?:<|小于)1(?!\d|\.\d*[1-9])|(?:Σq/Q|临界量的?比值){is}{working}?{number}，?(?:<|小于)1(?![\d.])'
    1<=Q<10: >-
      (?<![\d.])1[≤<]=?{q_is}[<≤]10(?![\d.])|{q_is}(?:[在介处位属]于?1[~～至到和与-]10(?![\d.])|大于(?:等于)?1[，且]{0,2}小于10(?![\d.]))
    10<=Q<100: >-
      (?<![\d.])10[≤<]=?{q_is}[<≤]100(?![\d.])
      |{q_is}(?:[在介处位属]于?10[~～至到和与-]100(?![\d.])|大于(?:等于)?10[，且]{0,2}小于100(?![\d.]))
    Q>=100: '{q_is}(?:为|属于)?(?:≥|>=?|大于(?:等于)?)100(?![\d.])|(?<![\d.])100[≤<]Q'

  # Tables. Patterns named …_cell and …_label must match a whole cell.
  raw_table: 风险|潜势|敏感程度|敏感特征|M分?值|Ｍ分?值|评估依据|专项|人口数小计|防污性能
  raw_table_in_risk: '[MPFSGDEＭＰＦＳＧＤＥ][1-4]|人|等级|评价范围|[得评]分|分值|Q[<＜=值]'
  self_check: 风险评价自查|风险调查.*风险潜势|完成情况
  form_option: (?:[MPFSGDE][1-4]|级|[IV+]|Q[<>≥]1+0*|简单分析)(?:{box}|\((?:{box})?\))
  receptor_table: 敏感特征|人口数?[小合总]计|敏感程度|风险
  grading_table: 潜势|敏感程度|敏感特征|工艺系统危险性|防污性能
  descriptor: (?:{medium})?(?:环境)?(?:极高|高度|中度|[低轻]度|[较低不高中])?(?:敏感[区性]?|危害)?区?
  class_cell: (?:属于?|为)?{descriptor}[(:]?([MP][1-4]|[FSGDE][1-3])[)级]?\(?{descriptor}\)?
  band_cell:
    Q<1: Q<1
    1<=Q<10: 1[≤<]=?Q[<≤]10
    10<=Q<100: 10[≤<]=?Q[<≤]100
    Q>=100: Q[≥>]=?100|100[≤<]Q
  annotated_result: (?:{potential}|{level}|[MPFSGDE][1-4])级?(?:{tick}|\(.+\))
  result_cell: '{class_cell}|{band_cell}|{potential}|{level}|{annotated_result}'
  own_label: >-
    (?:本|拟建|该|技改|[改扩]建)(?:项目|工程)(?!.*(?:地点|名称)).{0,10}|(?:项目|企业|实际)情况|判[定断]|(?:判定|判断|分级|划分|识别)(?:结果|情况)|全厂|项目
  whole_project_label: .{0,8}(?:{overall}).{0,12}|(?:本|建设|拟建)?项目(?:环境)?(?:风险)?(?:潜势|评价|工作|等级){0,4}|全厂
  hedge: 不会?(?:直接)?(?:进入|排入|流入|外排|排放|排至|流出)|不设.{0,4}排[放污]?口|无.{0,4}排放[点口]|三级防控|[从偏]严|保守|不利

messages:
  qualified: {zh: 报告对此另有说明，需人工判断, en: "the report qualifies this, which calls for judgement"}
