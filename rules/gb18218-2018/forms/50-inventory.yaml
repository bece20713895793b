form: gb18218.inventory
title: {zh: 其他表格中的存量, en: stocks in other tables}
shape: rows
reuses: common.inventory
then: stocks.holdings
item: gb18218.holding
facts: {held: gb18218.held, strength: gb18218.held_strength}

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
      |甲醇|2|500|0.004|
    reads:
      gb18218.holding: [{name: 20%氨水, gb18218.held: 12 t, gb18218.held_strength: 20%}]
