form: hj941.inventory
title: {zh: 其他表格中的存量, en: stocks in other tables}
shape: rows
reuses: common.inventory
then: stocks.holdings
item: hj941.holding
facts: {held: hj941.held, strength: hj941.held_strength}

cases:
  - name: a table of materials
    text: |
      表2 原辅材料
      |名称|年用量/t|最大储存量/t|
      |-|-|-|
      |20%氨水|90|12|

      表9 涉气风险物质
      |名称|最大存在量/t|临界量/t|比值|
      |-|-|-|-|
      |甲醇|2|10|0.2|
    reads:
      hj941.holding: [{name: 20%氨水, hj941.held: 12 t, hj941.held_strength: 20%}]
