# What any document may say about itself.

items:
  document.citation:
    label: {zh: 引用的标准, en: cited standard}

facts:
  document.project: {type: text, label: {zh: 项目名称, en: project}}
  document.developer: {type: text, label: {zh: 建设单位, en: developer}}
  document.consultancy: {type: text, label: {zh: 编制单位, en: consultancy}}
  document.kind:
    label: {zh: 文件类型, en: kind of document}
    values:
      form: {zh: 环境影响报告表, en: short report form (报告表)}
      full_report: {zh: 环境影响报告书, en: full report (报告书)}
      emergency_plan: {zh: 应急预案或风险评估报告, en: emergency plan or its risk assessment}

  # HJ/T 169-2018 has the series HJ/T, the number 169 and the year 2018.
  document.series: {of: document.citation, type: text, label: {zh: 标准代号, en: series}}
  document.number: {of: document.citation, type: text, label: {zh: 标准顺序号, en: number}}
  document.year: {of: document.citation, type: text, label: {zh: 标准年号, en: year}}
