# The words of a major hazard identification. Patterns named raw_… see text as printed; the rest see it half-width and
# without white space, with a full-width comma between clauses.

raw_conclusion: 危\s*险\s*源|/\s*Q|[SＳ]\s*\d?\s*值?\s*[=＝为]|[Σ∑]|辨识指标
raw_grading: '[RＲα]|危\s*险\s*源|暴露|常住'

# Units.
unit_column: 单元
# A tank or a vessel is part of a unit; these are units in their own right.
place: (?:单元|罐区|罐组|仓库|库房|[类品料]库|车间|装置区?|厂房|站|库区|暂存间)
vessel: 储罐|[釜槽瓶桶]|管[道线]|^[A-Z]{1,2}-?\d
caption_noise: ^[\d.]+(?![\d.#号])|^[附续]?表[A-Z]?[\d.\-—]*|危险化学品|危险物质|重大危险源|辨识|分级|识别|判定|计算|结果|情况|一览|汇总|临界量|[SR]值|表$|[及与的]
unit_heading: (?:\(?[\d一二三四五六七八九十]{1,2}[)、]|[\d.]+)([^，,。;:=]{2,24})
name_parts: '[()\-—:/]'
subject_place: ^(?:其中|则|即|故|因此|本项目|本?企业|本?公司|的)*.{0,10}{place}
depot: 本(?:库区|油库|加[油气]站|站)
whole_site: 本?项目|{depot}|企业|公司|厂区|全厂|本厂|厂内|各(?:个|生产|储存)?单元|所有|任何|均|都
every_unit: 各(?:个|生产|储存)?单元|{depot}|所有|任何|生产(?:单元)?[、和及与]储存单元|储存(?:单元)?[、和及与]生产单元
the_rest: 其[余他它]|除.*外|现有|原有|周边|新增|相邻|邻近|附近|隔壁

# Quoted rules. Each runs on until the writer turns to the plant in hand.
aside: 上一?[次轮版]|原评[估价]|备案时|[改扩][建造]前|(?<![相应适妥恰])当(?![地前年日天]).*时|[≥>]1时|若|如果|是指|等于或[者]?超过|即被?定为|则被?定为|是否|^\(?\d?\)?S≥1$
turn: 本(?:企业|公司|厂|单位|项目|次)|[我该](?:公司|厂|企业|项目)|该单元(?![即则就]?(?:构成|被?定为|属于))|因此|(?<!事)故(?!障)|所以|综上|经[计核]算|经辨识|[由从据]上?表|可知
tie: '{turn}|{whole_site}|[该本此](?:站|库|罐区|装置|车间|单元)|[<>≥=]|[SR]值'
bare_claim: (?:构成|属于|存在|为|是){source}

is: (?:为|是|[=≈:]|约|等于|取值?|确定|选取|应)+
working: (?:(?:[\d.+/×*()\[\]Σ…qQniαβ]|\.\.\.){3,400}[=≈])*
result: '{is}{working}({number})(?![\d.]|[/+×*~-]|[≤<][RS]|t|吨|kg|m|%|个)'
total: (?:(?<![A-Za-z])S\d?值?\)?|辨识指标|Σ\(?q[in]?/Q[in]?\)?值?|比值之和|q[in]?/Q[in]?值?(?:之和|总和)|\+q[\dn]/Q[\dn]){result}
# Where the working of S begins, in a sentence and in a cell.
worked_total: (?:(?<![A-Za-z])S\d?值?|q[\din]?/Q[\din]?\)?值?)[=为](?=[\d(])
worked_cell: (?:S\d?=)?([\d./+]+)=({number})(?![\d./+])
grade_word: (?:危险化学品)?([一二三四1-4])级
source: (?:危险化学品|危化品)?的?(?:[一二三四1-4]级)?(?:危险化学品)?重大危险源
verdict:
  "no": (?:[不未](?:会|能|足以)?(?:构成|属于|存在|是|为|涉及|形成|达到)|没有(?:构成)?|无|非)(?:危险化学品|危化品)?的?重大危险源(?!辨识|分级|的?临界量|物质)
  "yes": (?<![不未否能会])(?:构成了?|属于|存在|[定判]为|已?形成|(?<![不否作称分])[为是]){source}(?!辨识|分级|的|[后时])
verdict_cell:
  "no": ^(?:否|不|未|非|无)
  "yes": ^(?:是|构成|属于|重大危险源|[一二三四]级)

# Grading.
r: (?<![A-Za-z])R\d?值?\)?{result}
alpha: α值?\)?的?(?:取?值)?{is}(\d(?:\.\d+)?)(?![\d.×*]|[、，]\d)
exposed: (?:500(?:m|米)[^;。]{0,30}?(?:常住人口|暴露人员|人口)|暴露人员)(?:数量?|总数)?(?:{is}|[有共在])*{count}
# A band of table 5 stands for its least count.
count: (\d{1,6})余?人(?!以[上下内]|[~至到-])|(100)人以上|(?:大于|超过|[>≥])(100)人|(50|30|1)人?[~至到-](?:99|49|29)人
head_count: \d余?人(?![~至到-])
raw_beta: β
beta: β值?\)?的?(?:取?值)?均?{is}(\d{1,2}(?:\.\d)?)(?![\d.×*/]|、\d)
one_letter: ^([氯氨])的?(?:校正系数)?β
beta_head: (?:校正系数)?\(?β\)?(?:取?值)?
name_head: 名称|物质|化学品|介质|物料
grade:
  - (?:构成了?|属于|为|是){grade_word}(?:危险化学品)?重大危险源
  - (?:重大危险源的?(?:级别|等级|分级)?|(?:^|[其则故此该]|{place}的?|对应的?)(?:级别|等级))(?:确定|判定|划分)?(?:{is}|属于){grade_word}(?![、和或])
grade_cell: ^(?:是|构成)?[，(]?{grade_word}(?:重大危险源)?\)?$
numeral: {"1": 一|1, "2": 二|2, "3": 三|3, "4": 四|4}
summary_head:
  corrected_sum: Σβ
  s: (?<![A-Za-z])S(?![A-Za-z])|辨识指标
  alpha: α
  r: (?<![A-Za-z])R(?![A-Za-z])|分级指标
  grade: 级别|等级|^分级(?:结果)?$
  is_major: 是否|辨识结果|结论
sum_label:
  r: (?<![A-Za-z])R(?![A-Za-z])|分级指标
  corrected_sum: β

# The classes of table 2, by symbol or, where the words settle it, by name.
symbol: (?<![A-Za-z])(J[1-5]|W(?:1[01]|[1-9](?:\.[1-4])?))(?![\d.])
class_in_words:
  W2: 易燃气体[，(:-]?类别[12]
  W4: 氧化性气体[，(:-]?类别1
  W5.1: 易燃液体[，(:-]?类别1
  W5.3: 易燃液体[，(:-]?类别2(?![和或、]3)
  W5.4: 易燃液体[，(:-]?类别3
  W9.1: 氧化性[固液]体[，(:-]?类别1
  W9.2: 氧化性[固液]体[，(:-]?类别[23]
  W10: 易燃固体[，(:-]?类别1
