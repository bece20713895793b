format: 1
extends: common.inventory
columns:
  stored: {heading: 常备}

cases:
  - name: beside another column of tonnes
    text: |
      表1 原辅材料
      |名称|每批/t|常备/t|
      |-|-|-|
      |甲苯|1|6|

      表2 建设项目Q值确定表
      |名称|最大存在量/t|临界量/t|Q值|
      |-|-|-|-|
      |甲苯|6|10|0.6|
    reads:
      hj169.holding: [{name: 甲苯, held: 6 t}]
