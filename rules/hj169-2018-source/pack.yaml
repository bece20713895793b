format: 1
name: hj169-2018-source
title: {zh: 源项分析、风险预测与事故废水, en: "Source terms, predictions and accident water"}
standard: HJ 169-2018
strict: true
applies_to:
  - source.scenario
  - source.weather
  - source.toxicant
  - water.pool
  - water.discharge
  - water.aquifer
  # A graded report owes the predictions of its level, even if it shows none.
  - hj169.m
  - hj169.p
  - hj169.potential.air
  - hj169.level.air
  - hj169.level.surface_water
  - hj169.level.groundwater

readings:
  f1-absolute-pressure:
    zh: 导则未说明 P 是绝对压力还是表压；公式须用绝对压力。
    en: The standard does not say whether P is absolute or gauge; its formulas need absolute pressure.
  f6-critical-pressure:
    zh: 导则将临界压力印作“0.55 Pa”，此处按 0.55·P 理解。
    en: The standard prints the choke pressure as "0.55 Pa"; we read it as 0.55·P.
  f3-stability-c:
    zh: 表 F.3 未列 C 类稳定度，取不稳定或中性一行均可。
    en: Table F.3 has no row for stability C, so either neighbouring row is accepted.
  f11-time:
    zh: 热量蒸发速率随时间减小，此处取热量蒸发时间结束时的值。
    en: Heat evaporation slows with time; we take its rate at the end of the heat evaporation time.
  g1-pool:
    zh: 导则在 SLAB 和 AFTOX 下都列有液池蒸发，故液池蒸发的重质气体选用 AFTOX 只作警告。
    en: The standard lists pool evaporation under both models, so AFTOX for a heavy pool vapour is only a warning.
  extremely-high-risk:
    zh: 导则未定义“极高大气环境风险”，此处按大气环境风险潜势Ⅳ+理解。
    en: The standard does not define "extremely high air risk"; we take it to be an air potential of IV+.
