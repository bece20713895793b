form: hj941.targets
title: {zh: 环境风险受体表, en: table of receptors}
shape: rows
reuses: common.targets
then: surroundings.targets

words:
  # The whole document is about risk, so the lists of the grading are known by their headings and titles.
  by_chapter: "false"
  grading_heading: 敏感程度|风险(?:分级|等级)
  for_grading: 受体|人口(?:统计|分布)

cases:
  - name: the survey and the grading
    text: |
      # 3 企业概况

      表3-1 周边环境保护目标
      |名称|距离/m|人数|
      |-|-|-|
      |柳湾村|1200|860|

      # 7 突发大气环境事件风险分级

      表7-2 大气环境风险受体
      |受体|相对位置|人口|
      |-|-|-|
      |柳湾村|东侧1200m|680|
    reads:
      surroundings.target: [{name: 柳湾村, people: 860, graded_people: 680, graded_distance: 1200 m}]
