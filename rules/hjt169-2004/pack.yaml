format: 1
name: hjt169-2004
standard: HJ/T 169-2004
title:
  zh: 建设项目环境风险评价技术导则（2004 年版，已被代替）
  en: Technical guidelines for environmental risk assessment on projects (2004, superseded)

applies_to: [hjt169.unit, hjt169.substance, hjt169.level]
main: hjt169.major_source
grade: [hjt169.level, hjt169.major_source]
grade_needed: known(reported(hjt169.level))
strict: true
