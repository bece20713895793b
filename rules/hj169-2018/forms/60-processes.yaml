form: hj169.operations
title: {zh: 生产工艺与装置的描述, en: description of the processes and units}
shape: sentence
reuses: common.processes
then: plant
item: hj169.operation
facts:
  {total: hj169.m_score, class: hj169.m, stock: hj169.stock, row: hj169.process, row_points: hj169.process_score,
   row_units: hj169.process_count}

words:
  # From the names of the kinds in common.processes to the rows of table C.1.
  scored_as:
    acid_or_coking: ^(?:inorganic_acid|coking)$
    hot_or_pressurised: ^hot_or_pressurised$
    tank_farm: ^tank_farm$
    depot: ^depot$
    other_trade: ^other_trade$
    storage: ^storage$
    supervised: .
  # M may be scored for the project alone.
  earlier: (?:{past}|现有)(?!.*(?:新[增建]|[及与和、](?:[扩拟]建|本项目)))
  earlier_title: ^(?!.*(?:本项目|[建改]后|{old_and_new})).*(?:现有|原有|在建|已建|已批|回顾)

cases:
  - name: a tank farm beside the process that is scored
    text: |
      # 3 工程分析

      甲苯储存于原料罐区。

      # 6 环境风险评价

      |工艺单元名称|生产工艺|数量/套|M分值|
      |-|-|-|-|
      |合成车间|氯化工艺|1|10|
      |项目M值Σ|||10|

      |名称|最大存在量/t|临界量/t|Q值|
      |-|-|-|-|
      |甲苯|60|10|6|
    reads:
      hj169.operation:
        - {name: 原料罐区, hj169.operation_kind: tank_farm, hj169.operation_scored: false}
        - {hj169.operation_kind: supervised, hj169.operation_points: 10}
