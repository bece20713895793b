# How people head the columns of monitoring and weather tables, beside the inputs' own names and labels.
# A header matches when it holds one of the words; a word in Latin letters must stand alone.
columns:
  concentrations:
    [浓度, concentration, conc, COD, CODcr, BOD, BOD5, SS, NH3, TN, TP, SO2, NOx, VOCs, NMHC, 化学需氧量, 生化需氧量,
     氨氮, 总氮, 总磷, 悬浮物, 二氧化硫, 氮氧化物, 颗粒物, 烟尘, 非甲烷总烃]
  flows: [流量, 风量, 排气量, 烟气量, 废气量, flow]
  volumes: [水量, 流量, 排放量, volume, flow]
  direction: [风向, 風向, direction, dir, WD]
  wind_speed: [风速, 風速, speed, WS]
  stability: [稳定度, 安定度, stability, class]
  frequency: [频率, 风频, 頻度, frequency, freq]
  period: [昼夜, period]

# The first words of a row that sums up the others.
summaries: [合计, 总计, 小计, 累计, 总量, 排放总量, 平均, 均值, 日均, 月均, 最大, 最小, total, sum, mean, average, max, min]

# What stands in a cell that has no reading.
blanks: ["", "-", "--", "---", "—", "——", "/", "~", "null", "none", "na", "n/a", "nan", "缺测", "无效", "停运", "欠測"]

choices:
  day: [昼, 昼间, 昼間, 白天]
  night: [夜, 夜间, 夜間, 夜晚]
flags:
  "true": ["true", "yes", "是", "1"]
  "false": ["false", "no", "否", "0"]
