form: hj169.targets
title: {zh: 环境保护目标表, en: table of protection targets}
shape: rows
reuses: common.targets
then: surroundings.targets

words:
  # Which lists are those of the grading: any in the risk chapter, and else those whose titles say so.
  by_chapter: "true"
  grading_heading: ''
  for_grading: 敏感特征|风险(?:评价)?(?:环境)?(?:保护|敏感)目标|风险受体

cases:
  - name: a village that the risk chapter lacks
    text: |
      # 1 总则

      表1-5 环境保护目标
      |名称|距离/m|人口|
      |-|-|-|
      |柳湾村|1200|860|
      |石桥村|1900|450|

      # 6 环境风险评价

      表6-3 环境敏感特征表
      |敏感目标名称|距离/m|人口数|
      |-|-|-|
      |柳湾村|1200|860|
    reads:
      surroundings.target: [{name: 柳湾村, is_graded: true}, {name: 石桥村, is_graded: false}]
