format: 1
name: hj941-2018
standard: HJ 941-2018
title: {zh: 企业突发环境事件风险分级方法, en: Classification method for environmental accident risk of enterprise}

applies_to:
  [hj941.stock, hj941.air.q, hj941.air.q_band, hj941.air.m, hj941.air.grade, hj941.water.q, hj941.water.q_band,
   hj941.water.m, hj941.water.grade, hj941.grade]
main: [[hj941.air.q, hj941.water.q]]
grade: hj941.grade
strict: true
