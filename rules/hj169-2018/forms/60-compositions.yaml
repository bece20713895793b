form: hj169.compositions
title: {zh: 物料成分, en: compositions}
shape: rows
reuses: common.compositions
then: compositions
# Compositions are read only beside items of this kind.
item: hj169.stock

cases:
  - name: a list in a cell
    text: |
      表2 原辅材料
      |名称|主要成分|最大储存量/t|
      |-|-|-|
      |洗枪水|丙酮40%、乙醇60%|3|

      表9 Q值确定表
      |名称|最大存在量/t|临界量/t|比值|
      |-|-|-|-|
      |甲醇|2|10|0.2|
    reads:
      mixture.material: [{name: 洗枪水, held: 3 t, mixture.component: [{name: 丙酮, least: 40}]}]
