form: hj169.q-table
title: {zh: Q 值确定表, en: Q table}
shape: rows
reuses: common.ratio-table
then: stocks.site
item: hj169.stock
facts:
  component: hj169.component
  cas: hj169.cas
  conversion_noted: hj169.conversion_noted
  store_only: hj169.store_only
  gross_quantity: hj169.gross_quantity
  concentration: hj169.concentration
  stored: hj169.stored
  in_process: hj169.in_process
  volume: hj169.volume
  density: hj169.density
  quantity: hj169.quantity
  least_quantity: hj169.least_quantity
  threshold: hj169.threshold
  ratio: hj169.ratio

words:
  q_with_the_existing: (?:[现原]有|叠加)[^。]{0,60}?全厂[^。，;]{0,24}?Q值?\)?[=为](?:[\d.+]+=)?({number})(?![\d.+])
  # The classes of table B.2, as a row names them. A row that matches several names none.
  hazard_class:
    aquatic_1: (?:危害水|水环境|水生)[^;。]{0,16}(?:类别|急性):?(?:1|I(?!I))
    acute_1: (?<!水环境物质\()(?<!水环境\()(?:健康危[险害]|急性毒性物质)[^;。水]{0,10}类别:?1(?![，、]?(?:类别)?[23])
    acute_2_3: (?:健康危[险害]|急性毒性物质)[^;。水]{0,10}类别:?[23]
    none: (?:健康危[险害]|急性毒性物质)[^;。水\d]{0,10}类别:?[45]

messages:
  chose_largest:
    zh: 报告有多张 Q 值表（{tables}），以 Q 值最大的{main}为准，其余各表单独核算
    en: >-
      The report has several Q tables ({tables}); {main}, with the largest Q, was taken as the site's, and each of the
      others was checked on its own
  chosen: {zh: 报告有多张 Q 值表，以哪一张为准系推断, en: "the report has several Q tables, and we chose among them"}

cases:
  - name: table J.4
    text: |
      |序号|危险物质名称|CAS号|最大存在总量qn/t|临界量Qn/t|该种危险物质Q值|
      |-|-|-|-|-|-|
      |1|液氨|7664-41-7|8|5|1.6|
      |项目Q值Σ|||||1.6|
    reads:
      hj169.q: 1.6
      hj169.stock: [{name: 液氨, hj169.cas: 7664-41-7, hj169.quantity: 8 t, hj169.threshold: 5 t}]
  - name: the existing plant's, which is checked apart
    text: |
      表3 现有工程Q值确定表
      |名称|最大存在量/t|临界量/t|Q值|
      |-|-|-|-|
      |液氨|8|5|1.6|
    reads:
      hj169.side_table: [{hj169.stock: [{name: 液氨}]}]
