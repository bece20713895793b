format: 1
name: hj169-draft
standard: HJ 169 征求意见稿
title:
  zh: 建设项目环境风险评价技术导则（征求意见稿，未施行）
  en: Technical guidelines for environmental risk assessment on projects (consultation draft, never in force)
edition_of: hj169-2018
strict: true
