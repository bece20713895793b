form: gb18218.beta-table
title: {zh: 校正系数 β 取值表, en: table of the factors β}
shape: rows
then: major_hazards.summaries
cue: β
pages: 校正系数
looks_like: (?<!人员)校正系数(?!α)
feeds: gb18218.grade
columns:
  threshold: {heading: 临界量}
  beta: {fact: gb18218.beta, heading: '^(?:校正系数)?β?(?:取?值)?(?<=[数β])(?:取?值)?$'}
  name: {title: {zh: 物质名称, en: substance}, heading: 名称|物质|化学品|介质|物料, holds: substance}
  serial: {heading: '{serial_heading}'}
needs: [beta, name]
without: threshold

cases:
  - name: a row for each chemical
    text: |
      表4 液氨罐区重大危险源辨识
      |名称|最大存在量/t|临界量/t|q/Q|
      |-|-|-|-|
      |氨|30|10|3|

      表5 校正系数取值
      |物质|β|
      |-|-|
      |氨|2|
    reads: {gb18218.unit: [{gb18218.stock: [{gb18218.beta: 2}]}]}
  - name: a chemical that no unit holds
    text: |
      表4 液氨罐区重大危险源辨识
      |名称|最大存在量/t|临界量/t|q/Q|
      |-|-|-|-|
      |氨|30|10|3|

      表5 校正系数取值
      |物质|β|
      |-|-|
      |光气|20|
    reads: nothing
  - name: two columns, either of which may be β
    text: |
      表4 液氨罐区重大危险源辨识
      |名称|最大存在量/t|临界量/t|q/Q|
      |-|-|-|-|
      |氨|30|10|3|

      表5 校正系数取值
      |物质|甲栏|乙栏|
      |-|-|-|
      |氨|2|1.5|
    unread: true
