# Tables that sum the grading up, and the standard's tables with a row or a column for the project.
form: hj169.summaries
title: {zh: 风险潜势与评价等级判定表, en: table of the grading's results}
shape: labelled
then: grading.summaries
pages: >-
  潜\s*势|敏\s*感\s*程\s*度|功\s*能\s*敏\s*感\s*性|敏\s*感\s*目\s*标\s*分\s*级|专\s*项\s*评\s*价|简\s*单\s*分\s*析
  |风\s*险\s*评\s*价\s*(?:(?:工\s*作\s*)?等\s*级|范\s*围)
looks_like: (?:潜势|敏感程度|风险评价(?:工作)?等级).{0,6}(?:判定|确定|结果|汇总)
feeds: hj169.level

words:
  affirming_cell: '{tick}|是|属于|符合|涉及|本项目(?:属于|{tick})?'
  marked_as_own: \(?(?:{tick}|本项目|★)\)?
  media_note: \((?:{medium}{medium_joint})+\)$
  # What the labels must speak of, for a cell to be a value of each kind.
  topic:
    m: (?<![A-Za-z])M(?![A-Za-z\d])|生产工艺
    p: (?<![A-Za-z])P(?![A-Za-z\d])|危险性|危害
    f: (?<![A-Za-z])F(?![A-Za-z\d])|分级|敏感|功能
    s: (?<![A-Za-z])S(?![A-Za-z\d])|分级|敏感
    g: (?<![A-Za-z])G(?![A-Za-z\d])|分级|敏感
    d: (?<![A-Za-z])D(?![A-Za-z\d])|分级|包气带|防污
    e: (?<![A-Za-z])E(?![A-Za-z\d])|敏感
    potential: 潜势
    level: '{level_topic}'
  level_topic: (?:评价|工作)(?:等级|级别)|(?<![^|])(?:判定|综合|最终|[对相]应|评估)?(?:等级|级别)(?![^|])|(?<![^|])(?:环境)?风险评价(?![^|])
  # Headings under which a class or a numeral is known to be something else.
  other_topic: 水质|功能|目标|类别|标准|序号|{medium}|{own_label}|P[1-4]|M[1-4]
  result_topic: 潜势|{level_topic}
  # What to put before a cell so that it reads as a sentence, by the heading over it or the label beside it.
  lead_in:
    本项目危险物质Q值为: ^(?:本?项目|全厂)?(?:[危风]险物质)?(?:数量与临界量的?比值)?\(?Q值?\)?值?$
    本项目生产工艺M值为: ^(?:本?项目)?(?:行业及生产工艺)?\(?M分?值?\)?值?$|^行业及生产工艺$
    环境风险潜势为: 潜势(?:等级|划分|初判)?$
    环境风险评价等级为: (?:评价|工作)(?:等级|级别)$|^等级$|等级[及和与、](?:评价)?范围$
    环境敏感程度为: 敏感程度(?:分级)?\(?E?\)?值?$
  stock_table: 临界[量值](?!的?比)|[储贮存]存?量|存在总?量|q/Q
  summary_table: (?:^|\|)[^|]{0,8}(?:P[1-4]|潜势)
  an_assessment_label: (?:{other_element}|声)(?:环境)?(?:影响)?(?:评价)?|三级[AB]|(?:环境)?风险
  q_filled_in: (?:^|[|(])Q值?[=(]({number})(?=$|[|)，])
  risk_in_a_list: (?:环境)?风险(?:评价)?
  risk_label: (?:\d{1,2}[、.]?)?(?:环境|事故)?风险(?:评价|影响|环境)?|.{0,6}环境风险(?:评价)?(?:工作)?(?:等级|范围)?|{medium}风险|(?:环境)?风险\({medium}(?:环境)?\)

  # The table at the front of a 报告表 that says which special assessments it has.
  special_table: ^(?=.*专项).*(?:设置原则|是否(?:需要?)?(?:设置?|开展)|专项评价的?类别|专项设置)
  special_label: 专项评价设置情况
  answer:
    "no": (?:否|无|.*[，项目此故](?:不|无[需须])(?:需要?)?(?:设置?|开展)(?:专项(?:评价)?)?|(?:不|无[需须]|未)(?:需要?|用)?(?:设置?|开展|涉及)?(?:专项(?:评价)?)?)。?
    "yes": (?:是|需要?(?:设置?|开展)?(?:专项(?:评价)?)?|设置|开展)。?

  # The same tables as running text.
  raw_flattened: (?:^|\s)(?:大气|环境空气|地下水)(?:环境)?(?:\s|$)
  medium_label: '{medium}(?:环境)?(?:风险)?'

cases:
  - name: a row for each medium
    text: |
      |环境要素|敏感程度|风险潜势|评价等级|
      |-|-|-|-|
      |大气|E2|III|二级|
      |地下水|E3|II|三级|
    reads: {hj169.e.air: E2, hj169.potential.air: III, hj169.level.groundwater: "3"}
  - name: table 1, quoted
    text: |
      |环境风险潜势|IV、IV+|III|II|I|
      |-|-|-|-|-|
      |评价工作等级|一|二|三|简单分析|
    reads: nothing
