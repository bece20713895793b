form: hjt169.inventory
title: {zh: 其他表格中的存量, en: stocks in other tables}
shape: rows
reuses: common.inventory
then: stocks.holdings
item: hjt169.holding
facts: {held: hjt169.held, strength: hjt169.held_strength}

cases:
  - name: a table of materials
    text: |
      表2 原辅材料
      |名称|年用量/t|最大储存量/t|
      |-|-|-|
      |20%氨水|90|12|

      表9 重大危险源辨识
      |名称|最大存在量/t|临界量/t|比值|
      |-|-|-|-|
      |甲醇|2|20|0.1|
    reads:
      hjt169.holding: [{name: 20%氨水, hjt169.held: 12 t, hjt169.held_strength: 20%}]
