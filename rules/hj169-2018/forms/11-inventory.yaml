form: hj169.inventory
title: {zh: 其他表格中的存量, en: stocks in other tables}
shape: rows
reuses: common.inventory
then: stocks.holdings
item: hj169.holding
facts: {held: hj169.held, strength: hj169.held_strength, held_in: hj169.held_in, partial: hj169.held_in_part}

cases:
  - name: a table of materials
    text: |
      表2 原辅材料
      |名称|年用量/t|最大储存量/t|
      |-|-|-|
      |20%氨水|90|12|

      表9 Q值确定表
      |名称|最大存在量/t|临界量/t|比值|
      |-|-|-|-|
      |甲醇|2|10|0.2|
    reads:
      hj169.holding: [{name: 20%氨水, hj169.held: 12 t, hj169.held_strength: 20%}]
