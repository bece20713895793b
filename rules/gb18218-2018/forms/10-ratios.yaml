form: gb18218.unit-table
title: {zh: 重大危险源辨识表, en: table that identifies major hazards}
shape: rows
reuses: common.ratio-table
then: major_hazards.stocks
item: gb18218.stock
pages: 辨识指标|分级指标|校正系数|重大危险源(?:辨识|分级|级别|等级)
facts:
  component: gb18218.component
  cas: gb18218.cas
  concentration: gb18218.concentration
  stored: gb18218.stored
  in_process: gb18218.in_process
  quantity: gb18218.quantity
  threshold: gb18218.threshold
  ratio: gb18218.ratio
  beta: gb18218.beta
  corrected_ratio: gb18218.corrected_ratio

words:
  on_major_hazards: 重大危险源
  # Where the working of S begins, in a sentence and in a cell.
  worked_total: (?:(?<![A-Za-z])S\d?值?|q[\din]?/Q[\din]?\)?值?)[=为](?=[\d(])
  worked_cell: (?:S\d?=)?([\d./+]+)=({number})(?![\d./+])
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

messages:
  old_edition:
    zh: 文件依据的是 GB 18218 的旧版，其临界量和单元划分可能不同
    en: the document works to an older GB 18218, whose thresholds and units may differ
  which_sum: {zh: 该合计是 S、Σβq/Q 还是 R 不够明确, en: "it is not plain whether this sum is S, Σβq/Q or R"}
  class_in_words: {zh: 类别符号系由文字描述推断, en: the class was inferred from its description}

cases:
  - name: one unit
    text: |
      表4 液氨罐区重大危险源辨识
      |名称|最大存在量/t|临界量/t|q/Q|
      |-|-|-|-|
      |氨|30|10|3|
      |合计|||3|
    reads:
      gb18218.unit: [{name: 液氨罐区, gb18218.s: 3, gb18218.stock: [{name: 氨, gb18218.threshold: 10 t}]}]
