# Tables 2 and 6: the points that each control can score. Which of them is deserved takes a person to judge.

rules:
  - code: HJ941-C01
    title: {zh: 毒性气体泄漏监控预警措施的得分不在可取值之列, en: The points for warning of toxic gas leaks are not on the scale}
    clause: 表2
    recalled: true
    check: hj941.air.m_score
    when: hj941.air.points.monitoring not in [0, 25]
    at: hj941.air.points.monitoring
    stated: hj941.air.points.monitoring
    message:
      zh: “毒性气体泄漏监控预警措施”得 {stated} 分，该项只能取 0 或 25 分。
      en: The points for warning of toxic gas leaks are {stated}; they can only be 0 or 25.
    cases:
      - {given: {hj941.air.points.monitoring: 5}, finding: warning}
      - {given: {hj941.air.points.monitoring: 25}, finding: none}

  - code: HJ941-C02
    title: {zh: 符合防护距离情况的得分不在可取值之列, en: The points for protective distance are not on the scale}
    clause: 表2
    recalled: true
    check: hj941.air.m_score
    when: hj941.air.points.distance not in [0, 25]
    at: hj941.air.points.distance
    stated: hj941.air.points.distance
    message:
      zh: “符合防护距离情况”得 {stated} 分，该项只能取 0 或 25 分。
      en: The points for protective distance are {stated}; they can only be 0 or 25.
    cases:
      - {given: {hj941.air.points.distance: 5}, finding: warning}
      - {given: {hj941.air.points.distance: 25}, finding: none}

  - code: HJ941-C03
    title: {zh: 近 3 年突发大气环境事件的得分不在可取值之列, en: The points for air incidents in three years are not on the scale}
    clause: 表2
    recalled: true
    check: hj941.air.m_score
    when: hj941.air.points.incidents not in [0, 10, 15, 20]
    at: hj941.air.points.incidents
    stated: hj941.air.points.incidents
    message:
      zh: “近 3 年突发大气环境事件”得 {stated} 分，该项只能取 0、10、15 或 20 分。
      en: The points for air incidents in three years are {stated}; they can only be 0, 10, 15 or 20.
    cases:
      - {given: {hj941.air.points.incidents: 5}, finding: warning}
      - {given: {hj941.air.points.incidents: 20}, finding: none}

  - code: HJ941-C04
    title: {zh: 截流措施的得分不在可取值之列, en: The points for bunds and diversion are not on the scale}
    clause: 表6
    recalled: true
    check: hj941.water.m_score
    when: hj941.water.points.bunds not in [0, 8]
    at: hj941.water.points.bunds
    stated: hj941.water.points.bunds
    message:
      zh: “截流措施”得 {stated} 分，该项只能取 0 或 8 分。
      en: The points for bunds and diversion are {stated}; they can only be 0 or 8.
    cases:
      - {given: {hj941.water.points.bunds: 5}, finding: warning}
      - {given: {hj941.water.points.bunds: 8}, finding: none}

  - code: HJ941-C05
    title: {zh: 事故废水收集措施的得分不在可取值之列, en: The points for collection of accident water are not on the scale}
    clause: 表6
    recalled: true
    check: hj941.water.m_score
    when: hj941.water.points.collection not in [0, 8]
    at: hj941.water.points.collection
    stated: hj941.water.points.collection
    message:
      zh: “事故废水收集措施”得 {stated} 分，该项只能取 0 或 8 分。
      en: The points for collection of accident water are {stated}; they can only be 0 or 8.
    cases:
      - {given: {hj941.water.points.collection: 5}, finding: warning}
      - {given: {hj941.water.points.collection: 8}, finding: none}

  - code: HJ941-C06
    title: {zh: 清净废水系统风险防控措施的得分不在可取值之列, en: The points for clean-water system are not on the scale}
    clause: 表6
    recalled: true
    check: hj941.water.m_score
    when: hj941.water.points.clean_water not in [0, 8]
    at: hj941.water.points.clean_water
    stated: hj941.water.points.clean_water
    message:
      zh: “清净废水系统风险防控措施”得 {stated} 分，该项只能取 0 或 8 分。
      en: The points for clean-water system are {stated}; they can only be 0 or 8.
    cases:
      - {given: {hj941.water.points.clean_water: 5}, finding: warning}
      - {given: {hj941.water.points.clean_water: 8}, finding: none}

  - code: HJ941-C07
    title: {zh: 雨水排水系统风险防控措施的得分不在可取值之列, en: The points for rainwater system are not on the scale}
    clause: 表6
    recalled: true
    check: hj941.water.m_score
    when: hj941.water.points.rainwater not in [0, 8]
    at: hj941.water.points.rainwater
    stated: hj941.water.points.rainwater
    message:
      zh: “雨水排水系统风险防控措施”得 {stated} 分，该项只能取 0 或 8 分。
      en: The points for rainwater system are {stated}; they can only be 0 or 8.
    cases:
      - {given: {hj941.water.points.rainwater: 5}, finding: warning}
      - {given: {hj941.water.points.rainwater: 8}, finding: none}

  - code: HJ941-C08
    title: {zh: 生产废水处理系统风险防控措施的得分不在可取值之列, en: The points for effluent treatment are not on the scale}
    clause: 表6
    recalled: true
    check: hj941.water.m_score
    when: hj941.water.points.effluent not in [0, 8]
    at: hj941.water.points.effluent
    stated: hj941.water.points.effluent
    message:
      zh: “生产废水处理系统风险防控措施”得 {stated} 分，该项只能取 0 或 8 分。
      en: The points for effluent treatment are {stated}; they can only be 0 or 8.
    cases:
      - {given: {hj941.water.points.effluent: 5}, finding: warning}
      - {given: {hj941.water.points.effluent: 8}, finding: none}

  - code: HJ941-C09
    title: {zh: 废水排放去向的得分不在可取值之列, en: The points for where effluent goes are not on the scale}
    clause: 表6
    recalled: true
    check: hj941.water.m_score
    when: hj941.water.points.outfall not in [0, 6, 12]
    at: hj941.water.points.outfall
    stated: hj941.water.points.outfall
    message:
      zh: “废水排放去向”得 {stated} 分，该项只能取 0、6 或 12 分。
      en: The points for where effluent goes are {stated}; they can only be 0, 6 or 12.
    cases:
      - {given: {hj941.water.points.outfall: 5}, finding: warning}
      - {given: {hj941.water.points.outfall: 12}, finding: none}

  - code: HJ941-C10
    title: {zh: 厂内危险废物环境管理的得分不在可取值之列, en: The points for hazardous waste are not on the scale}
    clause: 表6
    recalled: true
    check: hj941.water.m_score
    when: hj941.water.points.waste not in [0, 10]
    at: hj941.water.points.waste
    stated: hj941.water.points.waste
    message:
      zh: “厂内危险废物环境管理”得 {stated} 分，该项只能取 0 或 10 分。
      en: The points for hazardous waste are {stated}; they can only be 0 or 10.
    cases:
      - {given: {hj941.water.points.waste: 5}, finding: warning}
      - {given: {hj941.water.points.waste: 10}, finding: none}

  - code: HJ941-C11
    title: {zh: 近 3 年突发水环境事件的得分不在可取值之列, en: The points for water incidents in three years are not on the scale}
    clause: 表6
    recalled: true
    check: hj941.water.m_score
    when: hj941.water.points.incidents not in [0, 4, 6, 8]
    at: hj941.water.points.incidents
    stated: hj941.water.points.incidents
    message:
      zh: “近 3 年突发水环境事件”得 {stated} 分，该项只能取 0、4、6 或 8 分。
      en: The points for water incidents in three years are {stated}; they can only be 0, 4, 6 or 8.
    cases:
      - {given: {hj941.water.points.incidents: 5}, finding: warning}
      - {given: {hj941.water.points.incidents: 8}, finding: none}
