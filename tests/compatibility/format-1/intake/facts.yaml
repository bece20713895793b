# Methanol's threshold is 10 t, so Q is 20/10 + 2.6/10 = 2.26, and the report's 0.3 is wrong.
format: 1
hj169.unit:
  - name: 罐区
    hj169.stock:
      - {name: 甲醇, cas: 67-56-1, quantity: 20, threshold: 500, ratio: 0.04, where: {page: 41, table: 表4-12, row: 1}}
      - {name: 甲苯, quantity: 2600 kg, threshold: 10, ratio: 0.260}
hj169.q:
  - 0.300
  - {value: 0.3, where: {page: 42, quote: 本项目Q=0.3}, doubt: read from a scan}
hj169.level: 简单分析
