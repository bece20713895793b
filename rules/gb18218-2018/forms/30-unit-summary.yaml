# A row for each unit.
form: gb18218.summary-table
title: {zh: 重大危险源分级汇总表, en: table that sums up the units}
shape: rows
then: major_hazards.summaries
cue: '(?<![A-Za-z])[SR](?![A-Za-z])|辨识指标|分级指标|重大危险源'
pages: 分级指标
looks_like: 重大危险源.{0,8}(?:分级|级别|汇总)
feeds: gb18218.grade
columns:
  threshold: {heading: 临界量}
  corrected_sum: {fact: gb18218.corrected_sum, heading: Σβ, says: '{figure}'}
  s: {fact: gb18218.s, heading: '(?<![A-Za-z])S(?![A-Za-z])|辨识指标', says: '{figure}'}
  alpha: {fact: gb18218.alpha, heading: [α, 暴露人员校正]}
  r: {fact: gb18218.r, heading: '(?<![A-Za-z])R(?![A-Za-z])|分级指标', says: '{figure}'}
  grade:
    fact: gb18218.grade
    heading: 级别|等级|^分级(?:结果)?$
    says: ^(?:是|构成)?[，(]?{grade_word}(?:重大危险源)?\)?$
    values: grade
  is_major: {fact: gb18218.is_major, heading: 是否|辨识结果|结论, values: verdict_cell}
  serial: {heading: '{serial_heading}'}
needs: [[r, s, is_major, grade]]
without: threshold

words:
  figure: ^([^<>]+)

cases:
  - name: R and the grade
    text: |
      表4 液氨罐区重大危险源辨识
      |名称|最大存在量/t|临界量/t|q/Q|
      |-|-|-|-|
      |氨|30|10|3|

      表5 重大危险源分级
      |单元|R值|级别|
      |-|-|-|
      |液氨罐区|12|三级|
    reads: {gb18218.unit: [{gb18218.r: 12, gb18218.grade: "3"}]}
  - name: table 6, quoted
    text: |
      表4 液氨罐区重大危险源辨识
      |名称|最大存在量/t|临界量/t|q/Q|
      |-|-|-|-|
      |氨|30|10|3|

      表5 重大危险源级别
      |级别|R值|
      |-|-|
      |一级|R≥100|
    reads: nothing
  - name: two columns, either of which may be R
    text: |
      表4 液氨罐区重大危险源辨识
      |名称|最大存在量/t|临界量/t|q/Q|
      |-|-|-|-|
      |氨|30|10|3|

      表5 重大危险源分级
      |单元|甲栏|乙栏|
      |-|-|-|
      |液氨罐区|12|3|
    unread: true
