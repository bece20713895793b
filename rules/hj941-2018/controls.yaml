# Tables 2 and 6: the points that each control can score. Which of them is deserved takes a person to judge.

rules:
  - for:
      - {code: HJ941-C01, table: 表2, medium: air, control: monitoring, scale: "0, 25", most: 25,
         name: {zh: 毒性气体泄漏监控预警措施, en: warning of toxic gas leaks}, words: {zh: 0 或 25, en: "0 or 25"}}
      - {code: HJ941-C02, table: 表2, medium: air, control: distance, scale: "0, 25", most: 25,
         name: {zh: 符合防护距离情况, en: protective distance}, words: {zh: 0 或 25, en: "0 or 25"}}
      - {code: HJ941-C03, table: 表2, medium: air, control: incidents, scale: "0, 10, 15, 20", most: 20,
         name: {zh: 近 3 年突发大气环境事件, en: air incidents in three years}, words: {zh: 0、10、15 或 20, en: "0, 10, 15 or 20"}}
      - {code: HJ941-C04, table: 表6, medium: water, control: bunds, scale: "0, 8", most: 8,
         name: {zh: 截流措施, en: bunds and diversion}, words: {zh: 0 或 8, en: "0 or 8"}}
      - {code: HJ941-C05, table: 表6, medium: water, control: collection, scale: "0, 8", most: 8,
         name: {zh: 事故废水收集措施, en: collection of accident water}, words: {zh: 0 或 8, en: "0 or 8"}}
      - {code: HJ941-C06, table: 表6, medium: water, control: clean_water, scale: "0, 8", most: 8,
         name: {zh: 清净废水系统风险防控措施, en: clean-water system}, words: {zh: 0 或 8, en: "0 or 8"}}
      - {code: HJ941-C07, table: 表6, medium: water, control: rainwater, scale: "0, 8", most: 8,
         name: {zh: 雨水排水系统风险防控措施, en: rainwater system}, words: {zh: 0 或 8, en: "0 or 8"}}
      - {code: HJ941-C08, table: 表6, medium: water, control: effluent, scale: "0, 8", most: 8,
         name: {zh: 生产废水处理系统风险防控措施, en: effluent treatment}, words: {zh: 0 或 8, en: "0 or 8"}}
      - {code: HJ941-C09, table: 表6, medium: water, control: outfall, scale: "0, 6, 12", most: 12,
         name: {zh: 废水排放去向, en: where effluent goes}, words: {zh: 0、6 或 12, en: "0, 6 or 12"}}
      - {code: HJ941-C10, table: 表6, medium: water, control: waste, scale: "0, 10", most: 10,
         name: {zh: 厂内危险废物环境管理, en: hazardous waste}, words: {zh: 0 或 10, en: "0 or 10"}}
      - {code: HJ941-C11, table: 表6, medium: water, control: incidents, scale: "0, 4, 6, 8", most: 8,
         name: {zh: 近 3 年突发水环境事件, en: water incidents in three years}, words: {zh: 0、4、6 或 8, en: "0, 4, 6 or 8"}}
    title: {zh: <name>的得分不在可取值之列, en: The points for <name> are not on the scale}
    clause: <table>
    recalled: true
    check: hj941.<medium>.m_score
    when: hj941.<medium>.points.<control> not in [<scale>]
    at: hj941.<medium>.points.<control>
    stated: hj941.<medium>.points.<control>
    message:
      zh: “<name>”得 {stated} 分，该项只能取 <words> 分。
      en: The points for <name> are {stated}; they can only be <words>.
    cases:
      - {given: {hj941.<medium>.points.<control>: 5}, finding: warning}
      - {given: {hj941.<medium>.points.<control>: <most>}, finding: none}
