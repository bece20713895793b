format: 1
name: jp-nox-2000
standard: 窒素酸化物総量規制マニュアル（2000）
title:
  zh: 常规大气预测（日本氮氧化物总量控制手册方法）
  en: Routine air quality (the method of Japan's NOx total-control manual)
applies_to: [nox.prediction, nox.machine, nox.works, nox.assessment]
every_result: true
strict: true

readings:
  nox-impact-statement:
    zh: 公式、系数和限值取自一份按该手册编制的已公开环境影响评价书，未与手册原文核对。
    en: Formulas, coefficients and limits are those of a published impact statement that follows the manual, not of the manual's own text.
