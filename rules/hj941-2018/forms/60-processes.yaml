form: hj941.operations
title: {zh: 生产工艺与装置的描述, en: description of the processes and units}
shape: sentence
reuses: common.processes
then: plant
item: hj941.operation
facts:
  {total: hj941.process_score, stock: hj941.stock, row: hj941.process, row_points: hj941.process_points,
   row_units: hj941.process_count}

words:
  # From the names of the kinds in common.processes to the rows of table 1, which scores no tank farm and no trade.
  scored_as:
    hot_or_pressurised: ^hot_or_pressurised$
    supervised: ^(?!(?:inorganic_acid|coking|tank_farm|depot|other_trade|storage)$).
  earlier: '{earlier_edition}|拟建|在建'
  earlier_title: '{earlier}|回顾'

cases:
  - name: a unit that the score leaves out
    text: |
      公司建有硝化装置1套。

      |评估指标|企业情况|得分|
      |-|-|-|
      |生产工艺过程|不涉及|0|
      |符合防护距离情况|符合|0|
    reads:
      hj941.operation: [{name: 硝化装置, hj941.operation_kind: supervised, hj941.operation_scored: false}]
