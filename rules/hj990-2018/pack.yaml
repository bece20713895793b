format: 1
name: hj990-2018
standard: HJ 990-2018
title:
  zh: 污染源源强核算（HJ 990-2018 纺织印染工业、HJ 884-2018 准则）
  en: Source-intensity accounting (HJ 990-2018 for textile dyeing, under HJ 884-2018)
applies_to: [hj990.source, hj990.line]
every_result: true
strict: true

readings:
  hj990-drafting-notes:
    zh: 未取得 HJ 990-2018 正文，公式取自其编制说明中的算例，故只注明方法而无条款号。
    en: The text of HJ 990-2018 was not at hand. The formulas are those of the worked examples in its drafting notes, so a method is cited and no clause.
  hj990-rounded-table:
    zh: 一览表中的数值大多是修约后的结果，故只要存在修约为所列数值的一组数使等式成立，即视为相符。收集效率和排放时间按原值计。
    en: Most figures of a results table are rounded, so a relation holds if some values that round to them satisfy it. Capture and time are taken as exact.
