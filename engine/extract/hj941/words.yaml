# The words of an HJ 941 grading. Patterns named raw_… see text as printed; the rest see it half-width and without
# white space, with a full-width comma between clauses.

raw_passage: '[QMEＱＭＥ]|等\s*级|级\s*别|环境风险|罚|人|[得评]分|分值|类型|涉[气水]|大气|水环境|水源|[例比]如'
raw_this_standard: HJ\s*/?\s*T?\s*941|风险分级方法|涉[气水]风险物质
raw_old_guide: 风险评估指南|2014.{0,2}34\s*号
raw_table: '[QMEＱＭＥ]|处罚|等级|[得评]分|分值|人口'

# Which medium a heading, a clause or a cell is about.
medium:
  air: 涉气|大气|气环境|Q\(?气|[ME]\(?气|{numbering}气$
  water: 涉水|(?<![地下废污雨用])水(?:环境|方面|体环境)|地表水|[QME]\(?水|{numbering}水$|[(或和与及、]水(?:\)|环境|风险)
numbering: ^[\d.一二三四五六七八九十()、]*
site: (?:[东西南北新老一二三四A-D]|\d[#号]?)(?:厂区|分厂)
heading_number: ^(\d+(?:\.\d+)*)
minor_heading: ^(?:\(?[\d一二三四五六七八九十]{1,2}[)、]|[①-⑳])[^，。;=]{2,30}$
overall_heading: 等级(?:的)?(?:确定与调整|调整)|企业(?:突发环境事件|环境)?风险等级|最终|综合|结论|总结|前言
# Chapters whose Q, M and E are not this grading's.
foreign_heading: 重大危险源|源强|泄漏量|后果|预测|上一?[版轮次]|回顾|修订(?:说明|情况)|整改[后完]

# Quoted rules, examples and other times. Each runs on until the writer turns to the enterprise in hand.
aside:
  - (?<![相应适妥恰])当(?![地前年日天]).*时|[<≥>≤]1+0*[时的]|(?:若|如果|假如|倘若)(?!干)|[例比]如|^如(?![下表图上])|示例
  - 划?分为(?:[三四34][个种类]|一般)|分别(?:以|用)|(?:以上|以下|及以上)的(?:企业|$)|直接评为
  - 上一?[版轮次]|原(?:应急)?预案|原(?:风险)?评估|修[订编]前|20\d\d年?版|整改(?:完成|到位)?后|(?:周边|相邻|邻近|同类|园区内)[^，]{0,12}(?:企业|公司|厂)的?(?:环境)?(?:风险|Q)
leads_to_examples: (?:[例比]如|示例)[:，]?$
turn: 本(?:企业|公司|厂|单位|项目|次|报告)|[我该](?:公司|厂|企业)|因此|(?<!事)故(?!障)|所以|综上|由此|经[计核]算|计算得|[由从据]上?表|可知
owner: '{turn}|企业|公司|厂区|全厂|由于|因为?Q|最终|确定为|判定为'
# A line of the scale: a range or a class, with no word of whose it is.
scale_line: '^(?:\(?\d[).、]|[①-⑳]|\d(?=\d+≤)|\d(?=[QM]))?(?:\d+[≤<])?[QM]值?[<≥>≤]\d+[，;:]|^类型[1-3]\(?E?[1-3]?\)?:'
# A criterion of the scale, put as a sentence.
criterion: (?:大于|小于|以上|以下|[<>≥≤])[^，]{0,10}的，?(?:则|即|应)?(?:划分?|确定)?(?:为|属于?)
raw_scale: (?:[<＜≥≤>＞≧≦]|大于|小于)\s*(?:10|25|45|65)|[≥≧]\s*1|表示|直接|类型
denial: (?:不|未|非|并非)(?:属于?|为|是|达到|构成)?$

grade:
  ordinary: 一般
  considerable: 较大
  major: 重大
dash: '[-—―一~_]{1,2}'
notation: >-
  (?P<grade>{grade})(?:环境风险)?{dash}?(?P<medium>大气|气|水)(?:环境)?[(\[]
  (?P<q_band>Q[0-3O])(?:[-—―~_，、]{0,2}(?P<m>M[1-4])[-—―~_，、]{0,2}(?P<e>E[1-3]))?[)\]]
outer_grade: ({grade})(?:环境风险)?(?:等级)?["“]?[\[【(〔{]["“]?(?={grade}{dash}?(?:大气|气|水))

is: (?:均?为|是|[=≈:]|约|等于|属于|计|取|达)+
tag: (?:\(?(?:大?气|水|总|涉[气水])\)?)?值?\)?值?
whole: (?![\d.]*[/+×*≤<~-]\(?[\dQMqw]|[\d.]*(?:t|吨|kg|m|%|个|种|万))
working: (?:(?:[\d.+/×*()Σ…qwQWni]|\.\.\.){3,400}[=≈])*
points: (?:评估|评价|最终|总|的|指标)*(?:得分|分值|评分|分数|总分)(?:值|合计|总计|之和|共)?(?:按|最终)?{is}?{working}(\d{1,3})(?![\d.+/]|分?[，;]?(?:超过|以上))
# What a clause gives, by the name of the fact. Each pattern captures the value.
figures:
  q:
    - (?<![A-Za-z/])Q{tag}(?:之和|总和|合计|的?计算结果|总值)?{is}{working}({number})(?![\d.]|[≤<]Q|[/+×*~A-Za-z-]|吨|升|立方|%|个)
    - 临界[量值]的?比值(?:之和|总和|合计)?{is}({number})(?![\d.]|[≤<]Q|[/+×*~-])
  m_score:
    - (?<![A-Za-z])M{tag}(?:的?[总得评]?分值?|合计|累计)?{is}{working}(\d{1,3}){whole}(?![\d.])
    - 控制水平(?:\(M\))?(?:值{is}(\d{1,3}){whole}(?![\d.])|{points})
  process_score: 生产工艺(?:过程)?(?:[含及]有?风险工艺和设备情况)?{points}
  control_score: (?<![统流集])防控措施(?:[及与和]突发(?:大气|水)环境事件发生情况)?{points}
  population_5km: (?<![\d.])(?:5(?:km|KM|Km|公里|千米)|5000(?:m|米)|五公里){people}
  population_500m: (?<![\d.])(?:500(?:m|米)|0\.5(?:km|公里)){people}
people: (?:(?!500|5km|5公里)[^;。]){0,70}?(?:人口|人数|居民)(?:总数|数量?|总计|合计|共计?|总人数)?(?:{is}|有|共)*({number})余?人?(?![\d.万户个]|余?人?(?:以[上下内]|[~至到-]))
# The two scores and their sum, in one sentence.
scores_added:
  - 生产工艺[^;。]{0,30}\d分[^;。]{0,40}防控措施[^;。]{0,30}\d分，?(?:两项|二者|两者)?(?:合计|共计|总分|总得分|总计|累计)(?:得分)?{is}?(\d{1,3})分
  - '{sum_in_words}[^，;。=]{0,24}={working}(\d{1,3})(?![\d.+])'
sum_in_words: 生产工艺[^，;。\d]{0,20}[+与和加][^，;。\d]{0,12}防控措施
# Only a count of all the people within the radius decides E: not one village's, nor that of residents alone.
everybody: 总数|总人[口数]|合计|总计|共|(?:[内围]|周边|等)的?(?:常住|居住)?(?:人口|人数)
one_place: ^[^，]{0,6}处的|(?:最近|主要)的
not_a_count: 最[高多]|满分|上限|流量|速率|水量|雨量|风量|源强|泄漏量|蒸发量
classes:
  q_band: (?<![A-Za-z/])(Q[0-3])(?![\d.=、…/]|[，,]Q|[-—]M|为\d)
  m: (?<![A-Za-z])(M[1-4])(?![\d.=、点号#])
  e: (?<![A-Za-z\d])(E[1-3])(?![\d.=、点号#+-])|(?:为|属于?|是)类型([1-3])(?![\d和及与、或])|^类型([1-3])$
# The 2014 guide's compact form, which some plans keep for one medium.
compact: (?P<q_band>Q[1-3])[-—]?(?P<m>M[1-4])[-—]?(?P<e>E[1-3])
q_range:
  Q0: Q值?(?:[=为][\d.]+)?(?:<|小于)1(?![\d.])
  Q1: (?<![\d.])1≤Q值?(?:=[\d.]+)?<10(?!\d)
  Q2: 10≤Q值?(?:=[\d.]+)?<100
  Q3: Q值?(?:=[\d.]+)?[≥>]100(?![\d.])
graded:
  - (?:风险|风险事件|环境)(?:等级|级别)(?:最终|综合|直接|应|可|仍|则|均|被)*(?:确定|判定|评定|划分|表示|表征|评|定|调整|[调提上][高升调]|写)?(?:[为是:取至作]|属于)+["“「]?({grade})(?![、或和]|危险源|变)
  - (?:为|属于)["“「]?({grade})["”」]?(?:环境)?风险(?:等级|企业|单位)?(?![、或和源])
  - (?:[调提上][高升调]|调整)(?:一个?等?级)?后?[为至到]["“「]?({grade})
overall: 最终|综合|总体|整体|高者|较高|调[高整]|上调
whole_enterprise: 突发环境事件(?:的)?(?:环境)?风险|(?:企业|公司|厂)的?(?:环境)?风险等级
both: 均|都|皆
respectively: 分别

penalty: 处罚|罚款
no_penalty: (?:未|没有|无|不存在|不涉及|没)[^;。]{0,70}{penalty}|(?:不存在|不涉及|无|没有|未发生)(?:上述|此类|该|以上)|近[三3]年[内来]?[无未没]
# A penalty that was in fact imposed has a date, or the enterprise speaks of itself.
penalty_imposed: 20\d\d年|曾|受到?过|[本我该](?:企业|公司|厂|单位)
penalty_question: 近[三3]年.{0,40}处罚
answer: {"yes": ^(?:是|有)$, "no": ^(?:否|无|未受到?处罚)$}
penalty_rule: 处罚的(?:企业|单位)?(?:，|$)|员工|责任人|是否|[若如]果?(?!下)
penalised: (?:受到?过?|被|给予)[^;。]{0,30}{penalty}
environmental_offence: 环[境保]|排[放污]|危险?废

water_receptor:
  drinking_water: 下游[^;。]{0,30}(?<![没不未])(?:有|存在|涉及|分布)[^;。无]{0,24}饮用水水?源[^;。]{0,4}保护区
  sensitive_area: >-
    下游[^;。]{0,30}(?<![没不未])(?:有|存在|涉及|分布)[^;。无]{0,24}
    (?:生态保护红线|自然保护区|基本农田|水产养殖区|种质资源保护区|重要湿地|风景名胜区|森林公园)
  provincial_border: (?<![不未])涉及跨省界
  national_border: (?<![不未])涉及跨国界
receptor_criterion: 如下一类|一类或多类|的[;。]?$|无|不涉及|没有|以外|之外

# The scoring tables.
score_head: ^(?!标准|参考|最高|满分).{0,8}(?:得分|分值|评分|赋分|取值|分数|计分|自评|M值)(?:情况|结果)?(?:\(.{1,3}\))?$
own_head: 企业|公司|本厂|项目|实际|自评|得分|厂区
situation_head: (?:企业|公司|本厂|项目|实际|厂区|现有).{0,4}(?:情况|现状|措施|工艺)|^(?:现状|情况说明|判定结果|评估结果|企业|本企业|本公司)$
count_head: 套数|数量
per_unit: /每?套|每套
score_cell: (?:M=|得)?(?:[\d+×*x()套分]{1,40}=)?(\d{1,3})分?(?:\(.{1,30}\))?
count: (?<![\d#.-])(\d{1,2})套|^(\d{1,2})$
total_label: ^.{0,10}(?:合计|总计|总分|共计|累计|小计|最终得分|总得分)|^(?:企业)?(?:M值?|得分)$
total_of_m: (?<![A-Za-z])M(?![1-4])|控制水平
air_control:
  monitoring: ^.{0,4}毒性?气体泄[漏露]监控
  distance: ^.{0,4}防护距离
  incidents: ^.{0,4}近[3三]年内?.{0,2}突发大气环境事件
water_control:
  bunds: ^.{0,3}截[流留]措施
  collection: ^.{0,3}事故[废排]?水收集
  clean_water: ^.{0,3}清[净洁静][废下]水系统
  rainwater: ^.{0,3}雨水?排?水系统
  effluent: ^.{0,3}生产废水(?:处理)?系统
  outfall: ^.{0,3}废水排放去向
  waste: ^.{0,5}危险?废物?(?:环境)?管理
  incidents: ^.{0,4}近[3三]年内?.{0,2}突发水环境事件
part_of_m:
  process_score: ^(?:企业)?生产工艺(?:过程)?(?:[含及]有?风险工艺和设备情况)?(?:评估)?(?:得分|分值)?$
  control_score: ^(?:大气|水)环境风险防控措施
process_type:
  none: ^不涉及以上
  obsolete: 淘汰|禁用
  hot_or_pressurised: 高温|高压|易燃易爆
  listed: 光气|电解|氯化|硝化|合成氨|裂[解化]|氟化|加氢|重氮化|(?<![极弧])氧化|胺基化|磺化|聚合|烷基化|煤化工|电石|偶氮化
process_table: 淘汰|禁用|生产工艺(?:过程)?(?:评估|评分|分值|得分)
# The process table of HJ 169.
foreign_process_table: 行业|港口|码头|贮存罐区

# Tables that sum the grading up. A cell is read as the value of its headings.
summary_head:
  q: (?<![A-Za-z/])Q(?![0-3n])|临界量的?比值
  m_score: (?<![A-Za-z])M(?![1-4])|控制水平
  process_score: ^生产工艺(?:过程)?(?:评估)?(?:得分|分值)
  control_score: ^(?:大气|水)?(?:环境)?(?:风险)?防控措施.{0,20}(?:得分|分值)
  population_5km: (?:5(?:km|公里)).*人
  population_500m: 500(?:m|米).*人
  grade: 等级|级别|表征
figure_cell: ^(?:[QM]=)?({number})[分人]?(?:[(，<≥].*)?$
grade_cell: ^({grade})(?:环境)?(?:风险)?(?:等级)?(?:\(.*\))?$
overall_row: ^(?:企业|全厂|综合|最终|总体|公司)
past_column: 上一?[版轮次]|原|修[订编]前|整改后

# A stock table for both media.
no_mark: ^(?:[-—/\\×xX]*|否|无|不涉及|不属于|0)$
both_media: 涉?气[、/和及与，]?涉?水|涉?水[、/和及与，]?涉?大?气
sum_label: 合计|总计|Σ|Q值|^Q|涉[气水].{0,6}Q
