form: common.totals
title: {zh: 表格的合计, en: totals of tables}
shape: sentence
then: arithmetic.totals
item: total.written
unless: 噪声|dB|自查表

words:
  raw_total: '[合总小共]计|总[和分]|总得分|Σ|∑'
  total_word: '[合总小共]计|总和|总得?分'
  total_label: '(?!{of_which})[^，;。]{0,20}(?:{total_word})值?(?:\([^()]{0,12}\)|[A-Z])?:?|Σ'
  plain_label: '(?:全厂|本?项目)?(?:{total_word})值?(?:\([^()一-鿿]{0,12}\)|\([吨人分万元]+\)|[A-Z])?:?|Σ'
  subtotal_label: 小计
  in_the_body: (?:^|\|)[<>≤≥约]?\d[\d.,]*(?:[~(×*/+t吨桶瓶袋]|kg|-\d)
  # The total across such a row may be of the pure substance.
  diluted: '[一-鿿(]\d[\d.]*%|%[一-鿿]|折|以.{1,6}计'
  total_heading: ^(?!.*折).*(?:{total_word}|总量|全厂)(?:[/(][^\x20]{0,8})?$
  # The people within a radius are a choice of rows by their distance, which the rules for E make.
  of_a_radius: \d(?:k?m|公里|米)|范围|管段
  figure: ^[-+]?\d
  around_a_figure: ^约|(?<=\d)(?:分|户|万元|[桶瓶袋只处])$
  not_additive:
    - ^(?:序号|编号|No)|CAS|代码|类别|编码|年份|电话|坐标|[经纬]度|^[XY](?![A-Za-z])|\x20[XY]
    - 临界(?!.*比)|阈值|限值|标准|浓度|密度|比重|温度|压力|距离|高度|直径|管径|内径|尺寸|规格|周期|时间|天数|历时|系数|效率|[除填装]率|含量|质量分数|纯度
    - 单[罐台个桶瓶价耗位]|每|平均|均值|最[高低小]|分子量|速率|强度|半径|深度|厚度|评分依据|满分|最大分值|mg/|[αβ]
  count: 数量|[个台套座罐瓶桶]数|^数目
  score: 分值|[得评]分
  unit_heading: ^(?:计量)?单位$
  of_which: (?:^|\|)(?:其中|含[:\x20])
  deducted: V3|转输|以新带老|削减|扣[除减]|减去|回用
  largest: 最大值|取大|max|最不利
  # A row that is a step of a formula, or that stands for rows which are not shown.
  no_addend: (?:^|\|)(?:…+|\.{3,}|略)(?:\||$)|V1\+V2|(?i:max)|平均|[合总小共]计.*[合总小共]计
  rank:
    numeral: '[一二三四五六七八九十]+、?|[一二三四五六七八九十]+、.+'
    bracketed_numeral: \([一二三四五六七八九十]+\).*
    whole: \d+
    decimal: \d+[.-]\d+
    bracketed: \(\d+\).*|\d+\)

messages:
  no_column: {zh: 该行各列都加不上，表格可能不全或读错, en: "no column of this row adds up, so the table may be incomplete or misread"}
  row_left_out: {zh: 差额恰为其中一行，该行可能是有意不计, en: "the difference is just one row, which may be left out on purpose"}
  which_rows: {zh: 不能确定该合计包括哪些行, en: it is not certain which rows this total covers}
  scores: {zh: 分值可能另有上限或按套数计, en: "scores may be capped, or counted for each unit"}
  which_columns: {zh: 不能确定该合计包括哪些列, en: it is not certain which columns this total covers}

cases:
  - name: a row of totals
    text: |
      表2 危险废物贮存情况
      |名称|贮存量/t|
      |-|-|
      |废机油|1.5|
      |废活性炭|4|
      |合计|6.5|
    reads:
      total.written: [{total.result: 6.5, total.value: 5.5}]
  - name: it adds up
    text: |
      表2 危险废物贮存情况
      |名称|贮存量/t|
      |-|-|
      |废机油|1.5|
      |废活性炭|4|
      |合计|5.5|
    reads: nothing
