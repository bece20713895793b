form: hj941.q-table
title: {zh: 风险物质数量与临界量比值表, en: table of risk substances}
shape: rows
reuses: common.ratio-table
then: enterprise.stocks
item: hj941.stock
facts:
  component: hj941.component
  cas: hj941.cas
  gross_quantity: hj941.gross_quantity
  concentration: hj941.concentration
  stored: hj941.stored
  in_process: hj941.in_process
  quantity: hj941.quantity
  threshold: hj941.threshold
  ratio: hj941.ratio
  conversion_noted: hj941.conversion_noted

words:
  # A table for both media.
  no_mark: '[-—/\\×xX]*|否|无|不涉及|不属于|0'
  both_media: 涉?气[、/和及与，]?涉?水|涉?水[、/和及与，]?涉?大?气
  a_hazard: 危害
  raw_this_standard: HJ\s*/?\s*T?\s*941|风险分级方法|涉[气水]风险物质

messages:
  joint:
    zh: "{table}未区分涉气、涉水，按附录 A 判定各物质计入哪个 Q 值"
    en: "{table} does not tell air from water, so appendix A decided which Q each substance counts for"
  unplaced: {zh: 该 Q 值未说明是涉气还是涉水, en: this Q is said to be neither for air nor for water}
  the_table: {zh: 风险物质表, en: The table of substances}
  chosen:
    zh: 同一环境要素有多张 Q 值表，以哪一张为准系推断
    en: a medium has several Q tables, and we chose among them
  old_guide:
    zh: 文件依据的是 2014 年的评估指南，其临界量与 HJ 941-2018 不尽相同
    en: the document works to the guide of 2014, whose thresholds are not all those of HJ 941-2018
  one_site:
    zh: 文件对多个厂区分别分级。只复核了 Q 值最大的{site}的分级；其余厂区只核对了风险物质表
    en: >-
      The file grades several sites. Only the grading of {site}, whose Q is the greatest, was followed; of the others,
      only the tables of substances were checked

cases:
  - name: the substances for air
    text: |
      表3 涉气风险物质
      |名称|最大存在量/t|临界量/t|w/W|
      |-|-|-|-|
      |甲醇|25|10|2.5|
      |合计|||2.5|
    reads:
      hj941.air.q: 2.5
      hj941.air_table: [{hj941.stock: [{name: 甲醇, hj941.quantity: 25 t}]}]
