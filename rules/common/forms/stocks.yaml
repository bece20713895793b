# The words of stocks, which every standard's table of ratios and the inventory share.

words:
  # A cue is tried on every paragraph. It is several times faster if each alternative begins with a plain character.
  raw_threshold:
    - 临\s*界|阈\s*值|Threshold|threshold|Critical|critical|q[nNi\d]?\s*/\s*[QW]|w[nNi\d]?\s*/\s*[QW]
    - Q(?<![A-Za-z]Q)(?:[1in](?![\d=<＜])|\s*[（(/]\s*[t吨](?![/a-z]))
  # Every list of thresholds is made of these figures.
  round_threshold: (?:0\.25|0\.[345]|0\.75|(?:[1-5]|[127]\.?5)0*)(?:\.0+)?

  # Headings.
  converted_heading: 折纯|折算|折合|折百|纯物质|纯量|换算|以.{1,8}计
  change_heading: 变化|增减|增加
  vessel_heading: 容
  relative_heading: 相对
  # The two kinds of unit of a major hazard identification.
  zone:
    production: 生产(?:单元|场所|装置|区|车间)
    storage: '[储贮]存(?:单元|场所|区)|存储(?:单元|场所|区)|[储贮]罐区'

  # Cells.
  sum_words: 合计|总计|小计|共计|[QS]值|Σ.*|[()=:]
  value_in_label: (?:[=≈:为]|合计|总计|Σ|Q值)({number})(?![\d./+×*])
  greatest_cell: 最大值|取最大|^最大Q
  category_cell: ^(?:主要)?(?:原料|辅料|原辅材?料|原材料|产品|副产品|中间产[品物]|燃料|三废|污染物|危险废物|危废|废气|废水|固废|能源|其他)类?$
  section_cell:
    - ^线路$|阀室|管段|井场|站场|(?:首|末|分输|清管|压气|集气|输气|输油|接收|井)站|[站井].{0,2}[-~至—].{1,12}[站井]
    - .(?:厂区|地块|基地)$|[干支]线$|(?:站外|外输|长输|集输|集气)管[线道]$|\d#?平台$|K\d+\+\d
  line_or_station_cell: 管[线道]|线路|[站段]$|码头|库区$
  conversion_cell: 折纯|折算|折合|折百|换算|纯物质|含量|浓度|占比|含\d|\d%|以.{1,8}计
  in_use_cell: 在线|槽液|槽内|[备置道线间]内|使用中
  labelled_stock_cell: 最大(?:[储贮暂]存|存[储放])量[:为约]{0,2}([\d.]+(?:吨|t|kg|千克))
  cas_in_name: (?<![\d-])\d{2,7}-\d\d-\d(?![\d-])
  strength: (?<![≥>≤<\d.~-])(\d{1,2}(?:\.\d+)?)%(?![~-]|以上|或更)
  carried: 天然气|原油|成品油|汽油|柴油|航煤|液化石油气|甲烷|氢气|乙烯|液氨
  stated_sum: '[=为]({number})(?![\d.a-z吨个座])'

  # A Q that is worked in sentences.
  tonnes: 吨|[tT]|[kK][gG]|千克|公斤
  mass: (?<![\d.])({number}{tonnes})(?![/每a-zA-Z])
  amount: '{number}{tonnes}?'
  division: (\({amount}(?:\+{amount})+\)|{amount})[/÷]({amount})
  divisions: '{division}(?:\+{division})*(?![\d.+×*/])'
  division_step: (?<==){division}
  raw_q: Q|比值
  working_cue: 临界[量值]|潜势
  stock_lead: >-
    (?:最大)?的?(?:[储贮暂库]存|存[储贮放在]|在线|[储贮存])总?量(?:最大|合计|共计?)?(?:\(?q[n\d]?\)?)?(?:分别)?[约为是:=]{0,3}
    |(?:设计最大量|最[大多](?:[储贮暂]存|存[储放]))[约为]{0,2}
  stock_list: '{stock_lead}({number}{tonnes}(?:[、和及]{number}{tonnes})*)(?![\d./每])'
  threshold_lead: 临界[量值](?:\(?Q[n\d]?\)?)?(?:推荐值|取值)?(?:分别|均)?[为是取:=(]{0,2}
  threshold_list: '{threshold_lead}({amount}(?:[、和及]{amount})*)(?![\d./每])'
  q_result:
    - (?<![A-Za-z/])Q[值总]?\)?值?(?:Σ?q.?/Q.?|(?<=[=+])Q\d|[=为是:约≈+])+|(?<![A-Za-z/])Q\((?=[\d(])|比值Q?[=为是]
    - (?<![A-Za-z+=])Σ?q/Q=(?=[^，;。]{1,80}<1(?![\d.]))|(?<![A-Za-z/当])Q值?(?P<bound><|小于)
  around_a_subject:
    - ^.*(?:项目|厂区|厂内|全厂|其中|资料|可知|涉及|使用|产生|[储贮暂]存|存放|物质为|主要为|仓库|机房|罐区|车间|本站|仅有|:|附录B)[内中]?的?[、和及]*
    - ^[、和及]+
  after_a_subject: (?:在?厂[区界]?内|在厂区|的|最大|一次|日常|实际|管道内?)*\(?$
  between_names: '[、和及与]'
  roughly: 约$
  classed_as: 属于.*
  spent: 废$
  not_a_name: ^(?:其|该|则|且|年|即)?$|物质$(?<!油类物质)|根据|附录|属于|导则|^[^(]*\)|\([^)]*$
  of_the_past: (?<![^。\n])(?![^。]*(?:本项目|全厂|[建改]后))[^。\n]{0,12}{existing}[^。\n]*
  refers_to_table: '[下上]表|表\d+[-.]\d|见表\d'

messages:
  several_figures: {zh: 单元格内不止一个数，取值系推断, en: "the cell holds more than a figure, and we chose among them"}
  several_columns:
    zh: 表中有多列存量，所用列系推断
    en: the table has several columns of stock, and we chose among them
  unknown_column:
    zh: 表中另有一列数值未能识别，可能也应计入存在量
    en: the table has a column of figures that was not recognised, which may count towards the stock
  carried_down: {zh: 临界量为空，按上一行取值, en: "the threshold is blank, and was taken from the row above"}
  unit_unclear: {zh: 存量未注明单位，按吨读取, en: "the stock has no unit, and was read as tonnes"}
  vessel_size: {zh: 该体积可能是容器容积而非存量, en: this volume may be the vessel's and not the stock's}
  upper_end: {zh: 存量是一个范围，取其上限, en: "the stock is a range, of which we took the upper end"}
  no_ratio: {zh: 该行比值为空，各列可能错位, en: "the row has no ratio, so its cells may have slipped"}
  from_prose:
    zh: 存量与临界量取自正文叙述，可能不全
    en: the stocks were gathered from sentences, and some may be missing
  which_threshold: {zh: 表中有两列临界量，按贮存区的一列取值, en: "of the two columns of thresholds, we took the store's"}
  # Names for parts of a table, which stand beside the report's own Chinese.
  production: {zh: 生产单元, en: production unit}
  storage: {zh: 储存单元, en: storage unit}
  whole: {zh: 全厂, en: whole site}
  project: {zh: 本项目, en: project}
  existing: {zh: 现有工程, en: existing plant}
