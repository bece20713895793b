form: hjt169.unit-table
title: {zh: 重大危险源辨识表, en: table that identifies major hazards}
shape: rows
reuses: common.ratio-table
then: major_hazards.before_2018
item: hjt169.stock
facts: {quantity: hjt169.quantity, threshold: hjt169.threshold, ratio: hjt169.ratio}

cases:
  - name: one unit
    text: |
      表4 液氨罐区重大危险源辨识
      |名称|最大存在量/t|临界量/t|q/Q|
      |-|-|-|-|
      |氨|30|10|3|
    reads:
      hjt169.unit: [{hjt169.stock: [{name: 氨, hjt169.ratio: 3}]}]
