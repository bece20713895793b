# The words of a major hazard identification. These lie over the common words.

words:
  # A tank or a vessel is part of a unit; these are units in their own right.
  place: 单元|罐区|罐组|仓库|库房|[类品料]库|车间|装置区?|厂房|站|库区|暂存间
  vessel: ^(?!.*{place})(?:.*(?:储罐|[釜槽瓶桶]|管[道线])|[A-Z]{1,2}-?\d)
  a_unit: 单元
  caption_noise: ^[\d.]+(?![\d.#号])|^[附续]?表[A-Z]?[\d.\-—]*|危险化学品|危险物质|重大危险源|辨识|分级|识别|判定|计算|结果|情况|一览|汇总|临界量|[SR]值|表$|[及与的]
  unit_heading: (?:\(?[\d一二三四五六七八九十]{1,2}[)、]|[\d.]+)([^，。;:=]{2,24})
  name_parts: '[()\-—:/]'
  subject_place: ^(?:其中|则|即|故|因此|本项目|本?企业|本?公司|的)*.{0,10}{place}
  depot: 本(?:库区|油库|加[油气]站|站)
  the_site: 本?项目|{depot}|企业|公司|厂区|全厂|本厂|厂内|各(?:个|生产|储存)?单元|所有|任何|均|都
  every_unit: 各(?:个|生产|储存)?单元|{depot}|所有|任何|生产(?:单元)?[、和及与]储存单元|储存(?:单元)?[、和及与]生产单元
  the_rest: (?<![^，;。])[^，;。]*?(?:其[余他它]|除[^，;。]*外|现有|原有|周边|新增|相邻|邻近|附近|隔壁).*
  of_a_stock: '[的:]+$'

  # A whole clause is quoted or is not.
  aside: (?<![^，;。])[^，;。]*?(?:{condition}|(?P<past>{past}))[^，;。]*
  condition: '{inherited}|[≥>]1时|是指|等于或者?超过|即被?定为|则被?定为|是否|(?<![^，;。])\(?\d?\)?S≥1(?![^，;。])'
  past: '{earlier_edition}|[改扩][建造]前'
  turn_from_the_past: '{turn}'
  turn: '{enterprise}|{therefore}|本(?:项目|次)|该项目|该单元(?![即则就]?(?:构成|被?定为|属于))|经辨识|[由从据]表|可知'
  tie: '{turn}|{the_site}|[该本此](?:站|库|罐区|装置|车间|单元)|[<>≥=]|[SR]值'
  bare_claim: (?:构成|属于|存在|为|是){source}

  is: (?:为|是|[=≈:]|约|等于|取值?|确定|选取|应)+
  working: (?:(?:[\d.+/×*()\[\]Σ…qQniαβ]|\.\.\.){3,400}[=≈])*
  result: '{is}{working}({number})(?![\d.]|[/+×*~-]|[≤<][RS]|t|吨|kg|m|%|个)'
  total: (?:(?<![A-Za-z])S\d?值?\)?|辨识指标|Σ\(?q[in]?/Q[in]?\)?值?|比值之和|q[in]?/Q[in]?值?(?:之和|总和)|\+q[\dn]/Q[\dn]){result}
  grade_word: (?:危险化学品)?([一二三四1-4])级
  grade: {"1": 一|1, "2": 二|2, "3": 三|3, "4": 四|4}
  source: (?:危险化学品|危化品)?的?(?:[一二三四1-4]级)?(?:危险化学品)?重大危险源
  verdict:
    "false": (?:[不未](?:会|能|足以)?(?:构成|属于|存在|是|为|涉及|形成|达到)|没有(?:构成)?|无|非)(?:危险化学品|危化品)?的?重大危险源(?!辨识|分级|的?临界量|物质)
    "true": (?<![不未否能会])(?:构成了?|属于|存在|[定判]为|已?形成|(?<![不否作称分])[为是]){source}(?!辨识|分级|的|[后时])
  verdict_cell:
    "false": ^(?:否|不|未|非|无)
    "true": ^(?:是|构成|属于|重大危险源|[一二三四]级)

messages:
  which_unit: {zh: 该处所指的单元不够明确, en: it is not plain which unit this is about}
