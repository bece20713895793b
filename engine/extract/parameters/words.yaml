# How parameters are written, whatever they are parameters of. The patterns see text as `Lexicon.spell` leaves it.

respell:
  泄露: 泄漏
  蒸汽: 蒸气
  气化: 汽化
  # The usual range goes, where the project's own choice follows it.
  ? >-
    (?:一般|通常|此值|常用?|取值?|范围|为){1,4}[\d.]+%?[~～\-—至][\d.]+%?(?:之间)?[，,](?:本次|本评价|本项目|本报告|此处|这里)(?:评价|计算)?
    (?:保守)?取(?:平均|最大|中间|最小)?值?
  : 取
  '-{2,}|—+|―+|─+': "—"
  (?<=[A-Za-z])_(?=[A-Za-z\d]): ""

patterns:
  # Cells.
  blank: '[-—/\\_]*|无量纲量?|常温|常压|环境温度|无|不适用|N/?A'
  code: \d+-\d+-\d+
  no_unit: '[-—/\\]*|1|无量纲量?|无因次|无|常数'
  unit_title: (?:计量|参数)?单位|量纲
  title_word: 序号|单位|参数(?:名称)?|符号|指标|项目|名称
  remark_title: 备注|说明|依据|来源|序号|编号|范围|导则|推荐
  prose_title: (?!)
  case_name: (?!)
  caption_unit: '(?:单位:?|\()([^():]+)\)?$'
  after_label: (?:[A-Za-zα-ω][A-Za-z\d]{0,3}|\([^()]{1,14}\)|[，,:*)]|取?值|数值|结果|系数){0,3}

  # Prose.
  joiner: >-
    (?:[，,]?(?:则|故|即|因此|所以|经|本次|本项目|本评价|本报告|本工程|本情形|项目|评价|此处|这里|一般|保守|均|最大|最终|设计|综合|
    计算|估算|核算|预测|查表|可得|得出|得到|算得|可知|得|约|设定?|假设|假定|确定|定|选[用取]?|采用|取值?|按照?|达到?|共计?|合计|
    分别|为|是|值|有|在|下风向|≈|=|:))*
  # 碳含量，甲醇为 37.5%
  short_subject: '[\u4e00-\u9fff]{1,3}(?<![量度率积径力间值数高长宽深速])[为取]'
  hedge: 大于|小于|超[过出]|缩[短小]|减[少小]|增[加大]|扩大|相差|高于|低于|不足|不少于|至少|[<>≥≤]|每|之间|标准|限值|见表|按表
  range_after: '[~～\-—至到]\d|以[上下]'
  # 泄漏 5 min 后 names a moment, not a length of time.
  moment: (?<=[shd秒钟时天])[后时]|(?<=min)[后时]
  range_before: '\d(?:[A-Za-z%]{0,3})[~～\-—至到]$'
  # A formula with its numbers put in. Only its result is a statement.
  working: >-
    (?<=[为=:≈])(?=[^=≈，,;:]{0,200}?[×*+÷·√/Σ-])(?:[^=≈，,;:、\u4e00-\u9fff]|[消总雨]){2,200}[=≈]
  quotation: 一般情况下|可设定为|当[^，,]{1,30}时[，,]?[^，,]{0,4}(?:认为|视为|为)|判断标准|判定标准|适用于
  # In a legend, a figure that is a bound, one of several cases, or the number of a table.
  not_chosen: '(?:大于|小于|超过|高于|低于|[<>≥≤]|形时?[取为]|[表式录节][A-Z]?[\d.-]*|[A-Z]\s?|[(=]-)$|见[^，,]*$'
  alternatives: '[<>≥≤]|若|如果|否则|对于|或|还是|[□☐☑√]'
  own_voice: 本项目|本次|本评价|本报告|本工程|拟建项目|因此|故(?![障情状源废水池])(?<!事故)|经计算
  unit: (?:[A-Za-zμ°%‰/·•*^()\d.-]|千克|公斤|吨|平方米|平方厘米|立方米|毫米|厘米|千米|公里|米|秒|分钟|小时|天|年|公顷|兆帕|千帕|帕|升|摄氏度|每){1,16}

  # The self-check form has the words of every prediction, whether or not any was made.
  blank_form: 完成情况.*风险调查|源强设定方法
