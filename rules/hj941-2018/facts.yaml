# What an HJ 941-2018 grading speaks of. A choice lists its values from the mildest to the gravest.

items:
  hj941.air_table: {label: {zh: 涉气风险物质表, en: table of substances for air}}
  hj941.water_table: {label: {zh: 涉水风险物质表, en: table of substances for water}}
  hj941.joint_table: {label: {zh: 涉气、涉水合列的风险物质表, en: table of substances for both media}}
  hj941.unit:
    label: {zh: 有小计的单元，或不计入 Q 值的表, en: "unit with a subtotal, or a table outside Q"}
    within: [report, hj941.air_table, hj941.water_table]
  hj941.stock:
    label: {zh: 风险物质, en: risk substance}
    within: [hj941.air_table, hj941.water_table, hj941.joint_table, hj941.unit]
  hj941.holding: {label: {zh: Q 值表以外记载的存量, en: stock recorded outside the Q tables}}
  hj941.process: {label: {zh: 生产工艺, en: process}}

facts:
  # One row of a Q table.
  hj941.component: {of: hj941.stock, type: text, label: {zh: 风险成分, en: hazardous component}}
  hj941.cas: {of: hj941.stock, type: text, label: {zh: CAS 号, en: CAS number}}
  hj941.concentration:
    {of: hj941.stock, unit: "%", label: {zh: 浓度（尚未折算）, en: concentration not yet applied to the quantity}}
  hj941.gross_quantity: {of: hj941.stock, unit: t, label: {zh: 折算前的存量, en: quantity before conversion}}
  hj941.stored: {of: hj941.stock, unit: t, label: {zh: 储存量, en: quantity in store}}
  hj941.in_process: {of: hj941.stock, unit: t, label: {zh: 在线量, en: quantity in process}}
  hj941.quantity: {of: hj941.stock, unit: t, label: {zh: 最大存在量, en: greatest quantity on site}}
  hj941.conversion_noted:
    {of: hj941.stock, type: flag, label: {zh: 报告注明存量经过折算, en: the report notes that the quantity was converted}}
  hj941.threshold: {of: hj941.stock, unit: t, exact: true, label: {zh: 临界量, en: threshold}}
  hj941.ratio: {of: hj941.stock, label: {zh: 比值 w/W, en: ratio w/W}}
  hj941.subtotal: {of: hj941.unit, label: {zh: Q 值小计, en: subtotal of Q}}
  hj941.joint_total: {of: hj941.joint_table, label: {zh: 表中比值合计, en: total of the table}}

  hj941.held: {of: hj941.holding, unit: t, label: {zh: 存量, en: quantity held}}
  hj941.held_strength: {of: hj941.holding, unit: "%", label: {zh: 所注浓度或含量, en: concentration given with it}}

  hj941.process_type:
    of: hj941.process
    label: {zh: 工艺类别, en: kind of process}
    values:
      none: {zh: 不涉及危险工艺或禁用工艺、设备, en: none of the scored kinds}
      obsolete: {zh: 国家规定限期淘汰的工艺和设备, en: process or equipment due to be phased out}
      hot_or_pressurised: {zh: 其他高温或高压、涉及易燃易爆物质的工艺, en: "other hot, high-pressure or flammable process"}
      listed: {zh: 光气化、氯化、加氢等 18 种工艺, en: "one of the 18 listed processes, such as chlorination"}
  hj941.process_count: {of: hj941.process, label: {zh: 套数, en: number of units}}
  hj941.process_points: {of: hj941.process, exact: true, label: {zh: 该工艺得分, en: points of the process}}
  hj941.process_sum:
    {exact: true, reported_as: hj941.process_score, label: {zh: 各工艺得分之和（封顶前）, en: sum of the processes before the cap}}
  hj941.process_score: {summary: true, exact: true, label: {zh: 生产工艺过程得分, en: process score}}

  hj941.population_500m: {summary: true, label: {zh: 周边 500 m 范围内人口数, en: people within 500 m}}
  hj941.population_5km: {summary: true, label: {zh: 周边 5 km 范围内人口数, en: people within 5 km}}
  hj941.restricted_zone:
    type: flag
    default: false
    label: {zh: 5 km 内有军事禁区、军事管理区或国家保密区域, en: a military or state-secret zone lies within 5 km}
  hj941.water_receptor:
    label: {zh: 最敏感的水环境风险受体, en: most sensitive receptor for water}
    values:
      none: {zh: 不涉及类型 1 和类型 2 的情况, en: none of those listed}
      fragile_ground: {zh: 位于溶岩地貌、泄洪区或泥石流多发区, en: "the site lies in karst, a floodway or a debris-flow area"}
      provincial_border: {zh: 下游 10 km 内跨省界, en: a provincial border within 10 km}
      sensitive_area: {zh: 下游 10 km 内有生态保护红线或其他水生态敏感区, en: a sensitive water area within 10 km}
      national_border: {zh: 24 h 流经范围内跨国界, en: a national border within 24 h of flow}
      drinking_water: {zh: 下游 10 km 内有饮用水水源保护区, en: a drinking-water protection zone within 10 km}

  # Air. M4 is the worst class here; in HJ 169 it is the mildest.
  hj941.air_total: {of: hj941.air_table, reported_as: hj941.air.q, label: {zh: 表中比值合计, en: total of the table}}
  hj941.air.q: {summary: true, label: {zh: 涉气 Q 值, en: Q for air}}
  hj941.air.q_band: {summary: true, values: [Q0, Q1, Q2, Q3], label: {zh: 涉气 Q 值水平, en: Q level for air}}
  hj941.air.points.monitoring: {label: {zh: 毒性气体泄漏监控预警措施得分, en: points for warning of toxic gas leaks}}
  hj941.air.points.distance: {label: {zh: 符合防护距离情况得分, en: points for protective distance}}
  hj941.air.points.incidents: {label: {zh: 近 3 年突发大气环境事件得分, en: points for air incidents in three years}}
  hj941.air.control_score: {exact: true, label: {zh: 大气环境风险防控措施得分, en: control score for air}}
  hj941.air.m_score: {summary: true, exact: true, label: {zh: 大气 M 值, en: M score for air}}
  hj941.air.m: {summary: true, values: [M1, M2, M3, M4], label: {zh: 工艺与大气环境风险控制水平 M, en: control class M for air}}
  hj941.air.e: {summary: true, values: [E3, E2, E1], label: {zh: 大气环境风险受体敏感程度 E, en: sensitivity E for air}}
  hj941.air.grade:
    summary: true
    label: {zh: 突发大气环境事件风险等级, en: grade for air}
    values: &grades
      ordinary: {zh: 一般, en: ordinary (一般)}
      considerable: {zh: 较大, en: considerable (较大)}
      major: {zh: 重大, en: major (重大)}

  # Water.
  hj941.water_total: {of: hj941.water_table, reported_as: hj941.water.q, label: {zh: 表中比值合计, en: total of the table}}
  hj941.water.q: {summary: true, label: {zh: 涉水 Q 值, en: Q for water}}
  hj941.water.q_band: {summary: true, values: [Q0, Q1, Q2, Q3], label: {zh: 涉水 Q 值水平, en: Q level for water}}
  hj941.water.points.bunds: {label: {zh: 截流措施得分, en: points for bunds and diversion}}
  hj941.water.points.collection: {label: {zh: 事故废水收集措施得分, en: points for collection of accident water}}
  hj941.water.points.clean_water: {label: {zh: 清净废水系统风险防控措施得分, en: points for clean-water system}}
  hj941.water.points.rainwater: {label: {zh: 雨水排水系统风险防控措施得分, en: points for rainwater system}}
  hj941.water.points.effluent: {label: {zh: 生产废水处理系统风险防控措施得分, en: points for effluent treatment}}
  hj941.water.points.outfall: {label: {zh: 废水排放去向得分, en: points for where effluent goes}}
  hj941.water.points.waste: {label: {zh: 厂内危险废物环境管理得分, en: points for hazardous waste}}
  hj941.water.points.incidents: {label: {zh: 近 3 年突发水环境事件得分, en: points for water incidents in three years}}
  hj941.water.control_score: {exact: true, label: {zh: 水环境风险防控措施得分, en: control score for water}}
  hj941.water.m_score: {summary: true, exact: true, label: {zh: 水 M 值, en: M score for water}}
  hj941.water.m: {summary: true, values: [M1, M2, M3, M4], label: {zh: 工艺与水环境风险控制水平 M, en: control class M for water}}
  hj941.water.e: {summary: true, values: [E3, E2, E1], label: {zh: 水环境风险受体敏感程度 E, en: sensitivity E for water}}
  hj941.water.grade:
    summary: true
    label: {zh: 突发水环境事件风险等级, en: grade for water}
    values: *grades

  # The enterprise.
  hj941.base_grade:
    {values: *grades, reported_as: hj941.grade, label: {zh: 调整前的风险等级, en: grade before any upgrade}}
  hj941.penalised:
    type: flag
    default: false
    label: {zh: 近三年因环境违法受到处罚, en: penalised for an environmental offence in the last three years}
  hj941.grade: {summary: true, values: *grades, label: {zh: 企业突发环境事件风险等级, en: grade of the enterprise}}
  hj941.notation: {summary: true, internal: true, type: text, label: {zh: 风险等级表征, en: notation of the grade}}
