format: 1
extends: common.ratio-table
columns:
  quantity: {heading: 常备}
  threshold: {heading: 限量}
cases:
  - text: "|名称|常备/t|限量/t|\n|-|-|-|\n|甲醇|2|10|"
    reads: {hj169.stock: [{name: 甲醇, quantity: 2, threshold: 10}]}
