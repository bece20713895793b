# The words of an assessment under HJ/T 169-2004. Patterns named raw_… see text as printed; the rest see it half-width
# and without white space, with a full-width comma between clauses.

raw_level: 风\s*险|敏\s*感\s*地?\s*区|评\s*价\s*范\s*围
on_risk: 风险
other_element: 声环境|噪声|土壤|生态|地下水|地[表面]水|大气环境(?:影响)?评价|环境空气
aside: 若|如果|分为|一级评价(?:应|要|按)|二级评价(?:可|应|按)|一、二级|不低于|是指|是否
level: 评价(?:工作)?的?(?:等级|级别)(?:应|可|最终)?(?:确定|判定|划分|划定|定)?[为是:]+([一二])级|(?:进行|开展|确定为|定为)([一二])级(?:风险)?评价
numeral: {"1": 一, "2": 二}
sensitive_area:
  "no": (?:不属于|不在|不位于|不处于|不是|不涉及|非)(?:环境)?敏感地?区
  "yes": (?<![不否])(?:属于?|位于|处于|为)环境敏感地?区
range: 评价范围[^;。]{0,30}?({number})(km|公里|千米|m|米)

# A table of properties, by its headings.
raw_hazard_table: LD\s*[5₅]|LC\s*[5₅]|闪\s*点
hazard_head:
  name: 名称|^(?:危险)?物[质料]$
  ld50_dermal: LD50.*经皮|经皮.*LD50
  ld50_oral: LD50
  lc50: LC50.*mg/L
  flash_point: 闪点
  boiling_point: 沸点
  judgement: 判[定别]|识别结果|类别|分类|危险性$|结论
measure_cell: ^(-?{number})(?:mg/kg|mg/L|°C)?(?:\((?:大鼠经口|闭杯|CC)\))?$
toxicity:
  none: (?:不属于?|非)(?:有毒物质|毒物)|低毒|微毒|无毒
  general: 一般毒[物性]
  high: (?<!非)(?<!不属于)剧毒
flammability:
  none: 不燃|(?:不属于?|非)易燃
  gas: (?<!非)(?<!不属于)[可易]燃气体
  flammable_liquid: (?<!非)(?<!不属于)易燃液体
  combustible_liquid: (?<!非)(?<!不属于)可燃液体
explosive: (?<!非)(?<!不属于)爆炸性物质
