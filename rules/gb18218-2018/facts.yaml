# What a GB 18218-2018 identification speaks of. A choice lists its values from the mildest to the gravest.

items:
  gb18218.unit: {label: {zh: 生产单元或储存单元, en: production or storage unit}}
  gb18218.stock: {within: gb18218.unit, label: {zh: 危险化学品, en: hazardous chemical}}

facts:
  gb18218.component: {of: gb18218.stock, type: text, label: {zh: 危险成分, en: hazardous component}}
  gb18218.cas: {of: gb18218.stock, type: text, label: {zh: CAS 号, en: CAS number}}
  gb18218.hazard_class:
    {of: gb18218.stock, type: text, label: {zh: 表 2 的类别符号（如 W5.3）, en: "symbols of its classes in table 2, such as W5.3"}}
  gb18218.concentration: {of: gb18218.stock, unit: "%", label: {zh: 浓度, en: concentration}}
  gb18218.stored: {of: gb18218.stock, unit: t, label: {zh: 储存量, en: quantity in store}}
  gb18218.in_process: {of: gb18218.stock, unit: t, label: {zh: 在线量, en: quantity in process}}
  gb18218.quantity: {of: gb18218.stock, unit: t, label: {zh: 设计最大量, en: design maximum quantity}}
  gb18218.threshold: {of: gb18218.stock, unit: t, exact: true, label: {zh: 临界量, en: threshold}}
  gb18218.ratio: {of: gb18218.stock, label: {zh: 比值 q/Q, en: ratio q/Q}}
  gb18218.beta: {of: gb18218.stock, exact: true, label: {zh: 校正系数 β, en: correction factor β}}
  gb18218.corrected_ratio: {of: gb18218.stock, label: {zh: β·q/Q, en: β·q/Q}}

  gb18218.s: {of: gb18218.unit, summary: true, label: {zh: 辨识指标 S, en: index S}}
  gb18218.is_major:
    of: gb18218.unit
    type: flag
    reported_as: gb18218.major_hazard
    label: {zh: 该单元构成重大危险源, en: the unit is a major hazard installation}
  gb18218.corrected_sum: {of: gb18218.unit, reported_as: gb18218.r, label: {zh: Σβ·q/Q, en: Σβ·q/Q}}
  gb18218.r: {of: gb18218.unit, summary: true, label: {zh: 分级指标 R, en: grading index R}}
  gb18218.grade:
    of: gb18218.unit
    summary: true
    label: {zh: 重大危险源级别, en: grade of the installation}
    values:
      "4": {zh: 四级, en: grade 4}
      "3": {zh: 三级, en: grade 3}
      "2": {zh: 二级, en: grade 2}
      "1": {zh: 一级, en: grade 1}

  gb18218.exposed: {minimum: 0, label: {zh: 厂外 500 m 范围内常住人口数, en: residents within 500 m of the boundary}}
  gb18218.alpha: {exact: true, label: {zh: 暴露人员校正系数 α, en: exposure factor α}}
  gb18218.division_guessed:
    {internal: true, type: flag, default: false, label: {zh: 单元系按存放位置推断, en: the units were inferred from locations}}
  gb18218.site_total: {reported_as: gb18218.s, label: {zh: 各单元比值的总和, en: sum over all the units}}
  gb18218.major_hazard:
    {type: flag, summary: true, label: {zh: 存在重大危险源, en: the site has a major hazard installation}}
