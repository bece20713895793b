# The headings and cells of the grading tables. Patterns named …_head, …_cell and …_label must match a whole cell.

raw_table: 风\s*险|潜\s*势|敏感程度|敏感特征|[MＭ]\s*分?\s*值|评估依据|专\s*项|人口数\s*小计|防污性能
raw_table_in_risk: '[MPFSGDEＭＰＦＳＧＤＥ]\s*[1-4]|人|等级|评价范围|[得评]分|分值|Q\s*[<＜=值]'
digit: \d
numbered_caption: ^附?表[A-Z]?\d
blank_cell: '[-/\\—–―_~]*'
nothing_cell: (?:无|没有|不涉及|不存在)(?:.{0,30}(?:目标|区|点))?
total_label: (?:.{0,12}(?:合计|总计|总分|共计|Σ|M分?值)|M|(?:本?项目)?(?:总?得分|总?分值)).{0,6}
subtotal_label: .{0,30}(?:小计|合计|总计|共计|总数|总人口|总人数).{0,8}

# The self-check form. Each row of boxes is known by its options, in their order.
options:
  hj169.q_band: &bands
    Q<1: Q<1
    1<=Q<10: 1[≤<]=?Q[<≤]10
    10<=Q<100: 10[≤<]=?Q[<≤]100
    Q>=100: Q[≥>]=?100|100[≤<]Q
  hj169.m: {M1: M1, M2: M2, M3: M3, M4: M4}
  hj169.p: {P1: P1, P2: P2, P3: P3, P4: P4}
  hj169.f: {F1: F1, F2: F2, F3: F3}
  hj169.s: {S1: S1, S2: S2, S3: S3}
  hj169.g: {G1: G1, G2: G2, G3: G3}
  hj169.d: {D1: D1, D2: D2, D3: D3}
  hj169.e: {E1: E1, E2: E2, E3: E3}
  hj169.potential: {IV+: 'IV\^?\+级?', IV: 'IV级?', III: 'III级?', II: 'II(?!I)级?', I: 'I(?![IV])级?'}
  hj169.level: {"1": 一级, "2": 二级, "3": 三级, simple: 简单分析}
# Outside their symbol fonts, ticked boxes come out as þ or R and empty ones as ¨ (a combining mark once tidied) or £.
tick: '[☑☒■▣⊠✓✔√✅🗹🗸●þR]'
empty_box: '[□☐口○◻£\u0308]'
lost_mark: '[-_]'
mark: '{tick}|{empty_box}|{lost_mark}'
marks: (?:{mark}|[|;，、()\ufe0f]){0,6}
marks_before: (?:{tick}|{empty_box}){1,2}$
self_check: 风险评价自查|风险调查.*风险潜势|完成情况
by_medium: [hj169.e, hj169.potential, hj169.level]
raw_mark: '[□☐☑☒■▣⊠✓✔√✅🗹🗸þ¨£]'
option_of_medium: '{medium}(?:环境|风险|潜势|敏感|程度|评价|工作|等级|[E值():|])*$'

# The M table.
process_head:
  score: (?!标准|导则|参考|单[位套项]|每套).{0,8}(?:得分|分值|评分|赋分|M值|取值|分数|计分)(?:情况|结果)?(?:\(?[M分]\)?|/分)?|M|小计
  count: .{0,8}(?:数量|套数|个数).{0,10}|套
  situation: .{0,4}(?:项目|工程|企业|全厂|厂区|实际|涉及)(?:实际|涉及|建设)?(?:情况|内容|工艺|类别|的工艺)?|情况说明|判定情况
  process: .{0,6}(?:生产工艺|工艺类[型别]|工艺名称|危险工艺|评[估分价]依据|判定依据).{0,4}|工艺
  unit: .{0,6}(?:单元|装置|车间|生产线|产品)(?:名称)?|名称
process_table: M分?值|\(M\)|评估依据|行业及生产工艺|工艺单元
# HJ 941 scores much the same processes.
not_process_table: 淘汰|毒性气体泄漏|截流措施|控制水平|30分
score_of_the_standard: /(?:每)?套|每套
score_cell: (?:M=)?(?:[\d+×*x()套分]{1,40}=)?(\d{1,4})分?(?:\(.{1,30}\))?
unread_score: "[1-9]"
class_of_total: M[1-4]
count_cell: (\d{1,3})(?:[套个座处条组]|\(.{1,12}\))*
count_in_words: (?<![\d#.-])(\d{1,3}|[一两二三四五六七八九十])(?:套|[个座处](?=[^，;、\d]{0,10}罐区|$))
numeral: {"1": 一, "2": 两|二, "3": 三, "4": 四, "5": 五, "6": 六, "7": 七, "8": 八, "9": 九, "10": 十}
as_process: (?:\([^)]{1,4}\))?(?:工艺|反应|$|、)
process_type:
  phosgenation: 光气化?{as_process}
  electrolysis: 电解(?:工艺)?\(氯碱\)|氯碱(?:电解)?{as_process}
  chlorination: 氯化{as_process}
  nitration: (?<!反)硝化{as_process}
  ammonia_synthesis: 合成氨{as_process}
  cracking: 裂[解化]{as_process}
  fluorination: 氟化{as_process}
  hydrogenation: 加氢{as_process}
  diazotisation: 重氮化{as_process}
  oxidation: (?<![过极])氧化{as_process}
  peroxidation: 过氧化{as_process}
  amination: '[胺氨]基化{as_process}'
  sulphonation: 磺化{as_process}
  polymerisation: 聚合{as_process}
  alkylation: 烷基化{as_process}
  coal_chemistry: 新型煤化工
  calcium_carbide: 电石生产
  azo: 偶氮化{as_process}
  inorganic_acid: 无机酸制酸
  coking: 焦化{as_process}
  hot_or_pressurised: 高温|高压
  tank_farm: 罐区|罐组
  pipeline_or_port: 管道运输|港口|码头
  oil_and_gas: 页岩气|[油气]开采|[油气]库|油气管线
  other: 使用[、和及与]?[贮储]存|[贮储]存[、和及与]?使用
not_involved: 不涉及|不属于?|未涉及|^无(?!机)|不计|不是

# The table of sensitive targets.
receptor_head:
  people: (?!.*(?:小计|范围内)).{0,8}(?:人口|人数|规模).{0,12}
  distance: (?!.*(?:排放点|下游)).{0,12}距[离厂].{0,12}
  bearing: .{0,8}(?:方位|方向).{0,2}
  name: .{0,10}(?:名称|敏感点|敏感目标|保护目标|村庄|自然村)
in_kilometres: km|公里|千米
people_cell: (?:.{0,12}?[^\d.])??({number})余?(?:人|名|师生)(?:左右|\))?|[约~≈]?({number})
households_and_people_cell: 约?\d+户?/约?({number})人?
distance_cell: (?:最近|约|[~≈])*({number})(km|m|米|公里)?([~～-].*)?
receptor_table: 敏感特征|人口数?[小合总]计|敏感程度|风险
beside_pipeline: 管[段线道](?:周边|两侧)200
end_of_receptors: 敏感程度|E值|受纳水体|5(?:km|公里).{0,8}人口
water_target_head: 排放点|水质目标
setting_head:
  hj169.water_class: .{0,6}(?:水域|水环境|水体)(?:环境)?功能.{0,4}
  hj169.border: 24(?:h|小时).{0,16}
  hj169.water_target: 敏感目标名称
  hj169.groundwater_setting: (?:环境)?敏感区名称
  vadose: 包气带防污性能.{0,4}
end_of_block: 敏感程度|E值|范围内敏感目标|序号

# Tables that sum up, and the standard's tables with a row or column for the project.
own_label: >-
  (?:本|拟建|该|技改|[改扩]建)(?:项目|工程)(?!.*(?:地点|名称)).{0,10}|(?:项目|企业|实际)情况|判[定断]|(?:判定|判断|分级|划分|识别)(?:结果|情况)|全厂|项目
affirming_cell: '{tick}|是|属于|符合|涉及|本项目(?:属于|{tick})?'
marked_as_own: \(?(?:{tick}|本项目|★)\)?
media_note: \((?:{medium}{medium_joint})+\)$
descriptor: (?:{medium})?(?:环境)?(?:极高|高度|中度|[低轻]度|[较低不高中])?(?:敏感[区性]?|危害)?区?
class_cell: (?:属于?|为)?{descriptor}[(:]?([MP][1-4]|[FSGDE][1-3])[)级]?\(?{descriptor}\)?
class_topic:
  M: (?<![A-Za-z])M(?![A-Za-z\d])|生产工艺
  P: (?<![A-Za-z])P(?![A-Za-z\d])|危险性|危害
  F: (?<![A-Za-z])F(?![A-Za-z\d])|分级|敏感|功能
  S: (?<![A-Za-z])S(?![A-Za-z\d])|分级|敏感
  G: (?<![A-Za-z])G(?![A-Za-z\d])|分级|敏感
  D: (?<![A-Za-z])D(?![A-Za-z\d])|分级|包气带|防污
  E: (?<![A-Za-z])E(?![A-Za-z\d])|敏感
result_topic:
  potential: 潜势
  level: (?:评价|工作)(?:等级|级别)|(?<![^|])(?:判定|综合|最终)?等级(?![^|])|(?<![^|])(?:环境)?风险评价(?![^|])
whole_project_label: .{0,8}(?:{overall}).{0,12}|(?:本|建设|拟建)?项目(?:环境)?(?:风险)?(?:潜势|评价|工作|等级){0,4}|全厂
# What to put before a cell so that it reads as a sentence, by the heading over it or the label beside it.
lead_in:
  本项目危险物质Q值为: ^(?:本?项目|全厂)?(?:[危风]险物质)?(?:数量与临界量的?比值)?\(?Q值?\)?值?$
  本项目生产工艺M值为: ^(?:本?项目)?(?:行业及生产工艺)?\(?M分?值?\)?值?$|^行业及生产工艺$
  环境风险潜势为: 潜势(?:等级|划分|初判)?$
  环境风险评价等级为: (?:评价|工作)(?:等级|级别)$|^等级$
  "环境风险评价范围:": 评价范围$|^范围$
  环境敏感程度为: 敏感程度(?:分级)?\(?E?\)?值?$
stock_table: 临界[量值](?!的?比)|[储贮存]存?量|存在总?量|q/Q
annotated_result: (?:{potential}|{level}|[MPFSGDE][1-4])级?(?:{tick}|\(.+\))
bare_risk_label: (?:环境)?风险
summary_table: (?:^|\|)[^|]{0,8}(?:P[1-4]|潜势)
grading_table: 潜势|敏感程度|敏感特征|工艺系统危险性|防污性能
other_element_label: (?:{other_element}|声)(?:环境)?(?:影响)?(?:评价)?|三级[AB]
band_cell: *bands
special_table: 设置原则|是否(?:需要?)?(?:设置?|开展)|专项评价的?类别|专项设置
risk_label: (?:\d{1,2}[、.]?)?(?:环境|事故)?风险(?:评价|影响|环境)?|.{0,6}环境风险(?:评价)?(?:工作)?(?:等级|范围)?
special_label: 专项评价设置情况
answer:
  "no": 否|无|.*[，项目此故](?:不|无[需须])(?:需要?)?(?:设置?|开展)(?:专项(?:评价)?)?|(?:不|无[需须]|未)(?:需要?|用)?(?:设置?|开展|涉及)?(?:专项(?:评价)?)?
  "yes": 是|需要?(?:设置?|开展)?(?:专项(?:评价)?)?|设置|开展

# Tables that have become running text.
raw_flattened: (?:^|\s)(?:大气|环境空气|地下水)(?:环境)?(?:\s|$)|[得评]分(?:\s|$)|分值(?:\s|$)|方位(?:\s|$)
raw_gap_in_cell: (?<=[MPEQ\d])\x20(?=[值分]|k?m范|k?m\x20范)|(?<=项目|周边|程度)\x20(?=[MPEQ]\x20?[值分]|500\x20?m|5\x20?km)|(?<=\dm|km|\x20m)\x20(?=范围)
medium_label: '{medium}(?:环境)?(?:风险)?'
other_head: 序号|行业|属性|性质|类[别型]|功能|保护对象
m_total_label: (?:本?项目)?(?:M分?值)?(?:合计|总计|总分|Σ)(?:M分?值?)?|本?项目M分?值
m_total_cell: \d{0,2}[05]
receptor_subtotal: ^[^。]{0,12}(?:500m|5km).{0,8}人口.{0,3}[小合总]计
