format: 1
name: hj169-2018
standard: HJ 169-2018
title: {zh: 建设项目环境风险评价技术导则, en: Technical guidelines for environmental risk assessment on projects}

applies_to: [hj169.stock, hj169.unit, hj169.section, hj169.side_table, hj169.q, hj169.q_band, hj169.m, hj169.p, hj169.potential, hj169.level]
main: hj169.q
grade: hj169.level
strict: true
