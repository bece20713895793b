# How a value stands beside its label, whatever it is a value of. A form of the shape `labelled` may replace any entry.

words:
  # Each spelling on the right becomes the one on the left before any other pattern is tried. A form has `spellings`.
  usual_spellings:
    泄漏: 泄露
    蒸气: 蒸汽
    汽化: 气化
    ，: (?<=[\u4e00-\u9fff]),|,(?=[\u4e00-\u9fff])
    # The usual range goes, where the project's own choice follows it.
    取: >-
      (?:一般|通常|此值|常用?|取值?|范围|为){1,4}[\d.]+%?[~～\-—至][\d.]+%?(?:之间)?，
      (?:本次|本评价|本项目|本报告|此处|这里)(?:评价|计算)?(?:保守)?取(?:平均|最大|中间|最小)?值?
    —: '-{2,}|—+|―+|─+'
    '': (?<=[A-Za-z])_(?=[A-Za-z\d])
  spellings: {}

  # Not read at all. A table is seen as its cells, and on a second line its section and its caption.
  other_table: ''
  raw_other_paragraph: ''

  # Cells.
  no_value: '[-—/\\_]*|无量纲量?|常温|常压|环境温度|无|不适用|N/?A'
  code_cell: \d+-\d+-\d+
  no_unit: '[-—/\\]*|1|无量纲量?|无因次|无|常数'
  unit_title: (?:计量|参数)?单位|量纲
  title_word: 序号|单位|参数(?:名称)?|符号|指标|项目|名称
  value_title: ^(?:参数|计算|选取)?(?:[取数]?值|结果|参数|$)
  # A symbol or a filler beside a label, which is not the one to name if the label is unknown.
  no_heading: '[A-Za-zα-ω][A-Za-z\d]{0,3}|{no_unit}'
  remark_title: 备注|说明|依据|来源|序号|编号|范围|导则|推荐
  # A column of remarks that holds values of its own.
  prose_title: ''
  # What tells apart several figures in one cell.
  case_name: ''
  caption_unit: '(?:单位:?|\()([^():]+)\)?$'
  after_label: (?:[A-Za-zα-ω][A-Za-z\d]{0,3}|\([^()]{1,14}\)|[，,:*)]|取?值|数值|结果|系数){0,3}
  beside_figure: \([^()]*\)$|[*①②③]$|(?<=mm)孔径$|^取值?|^约
  # A frequency is per year, per metre and year or per hour, and the table of frequencies says which.
  per_time: ([eE×xX*]\S*\d)次?/(?:a|年|h|\(?m[·.]?a\)?)$

  # Figures in prose. A dash is a minus sign after a verb, or before a temperature that ends no range.
  minus_sign: (?<=[为=取:])-|(?<=[\u4e00-\u9fff()，,])-(?=[\d.]+°C)
  figure_in_prose: (?<![A-Za-z\d.α-ω^#表式图])(?<![A-Za-z\d][-.]){minus_sign}?{number}(?![#号类级])
  unit_in_prose: >-
    (?:[A-Za-zμ°%‰/·•*^()\d.-]|千克|公斤|吨|平方米|平方厘米|立方米|毫米|厘米|千米|公里|米|秒|分钟|小时|天|年|公顷
    |兆帕|千帕|帕|升|摄氏度|每){1,16}
  range_after: '[~～\-—至到]\d|以[上下]'
  range_before: '\d(?:[A-Za-z%]{0,3})[~～\-—至到]$'
  # 泄漏 5 min 后 names a moment, not a length of time.
  moment: (?<=[shd秒钟时天])[后时]|(?<=min)[后时]
  # A formula with its numbers put in.
  working: (?<=[为=:≈])(?=[^=≈，,;:]{0,200}?[×*+÷·√/Σ-])(?:[^=≈，,;:、\u4e00-\u9fff]|[消总雨]){2,200}[=≈]

  # From a label to its figure.
  formula_symbol: (?<![A-Za-z\d/α-ω])([A-Za-zα-ω][A-Za-z\d]{0,3}(?:总|事故池?|消防?|雨水?)?)\)?
  symbol_before_figure: '{formula_symbol}(?:取值?|值)?[=≈为取:]?约?$'
  symbol_in_gap: '^{formula_symbol}|{formula_symbol}(?==$)|[(\x20]'
  unit_after_label: (?<=[\u4e00-\u9fff])\(([^()]+)\)[^，,]{0,6}$
  joiner: >-
    (?:[，,]?(?:则|故|即|因此|所以|经|本次|本项目|本评价|本报告|本工程|本情形|项目|评价|此处|这里|一般|保守|均|最大|最终|设计|综合|
    计算|估算|核算|预测|查表|可得|得出|得到|算得|可知|得|约|设定?|假设|假定|确定|定|选[用取]?|采用|取值?|按照?|达到?|共计?|合计|
    分别|为|是|值|有|在|下风向|≈|=|:))*
  # 碳含量，甲醇为 37.5%
  short_subject: '[\u4e00-\u9fff]{1,3}(?<![量度率积径力间值数高长宽深速])[为取]'
  hedge: 大于|小于|超[过出]|缩[短小]|减[少小]|增[加大]|扩大|相差|高于|低于|不足|不少于|至少|[<>≥≤]|每|之间|标准|限值|见表|按表
  leaves_label: '[，,达]'
  # 1200 m（光气泄漏） and 泄漏量 0.2 t 机油 name their substance last. The bar stands for the figure.
  subject_after: .?\|(\([\u4e00-\u9fff]+\))|量\|((?:(?!{and})[^，,;:。])*)
  alternatives: '[<>≥≤]|若|如果|否则|对于|或|还是|[□☐☑√]'

  # A、B 的速率分别为 1、2 kg/s
  respectively: 分别
  and: 以及|[、和及与]
  list_separator: '{and}|[，,]'

  # A——裂口面积，m²，按 10 mm 孔径计，即 7.85×10⁻⁵ m²: a symbol, its label, perhaps a unit, and all up to the next entry.
  legend_entry: >-
    (?:^|[;，,]|[式其]中:?){formula_symbol}[—:为指]((?:10m)?[\u4e00-\u9fff]{2,30})(?:\(([^()]+)\))?([^;—]*?)
    (?=;|$|[，,][A-Za-zα-ω][A-Za-z\d]{0,3}(?:总|消防?|雨水?)?[—:为指][\u4e00-\u9fff])
  legend_start: '(?=.*[，,])[^—]{0,4}?{formula_symbol}[—:]'
  # In a legend, a figure that is a bound, one of several cases, or the number of a table.
  not_chosen: '(?:大于|小于|超过|高于|低于|[<>≥≤]|形时?[取为]|[表式录节][A-Z]?[\d.-]*|[A-Z]\s?|[(=]-)$|见[^，,]*$'
  own_choice: 本项目|本次|本评价|本报告|本工程|拟建项目|因此|故(?![障情状源废水池])(?<!事故)|经计算

messages:
  assumed_unit: {zh: "该数值未写单位，按 {unit} 理解", en: "the figure has no unit, so it is read in {unit}"}
