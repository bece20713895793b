# Which method a source may use, and whether its inputs are possible.

rules:
  - code: HJ990-M01
    title: {zh: 应采用自动监测数据而未采用, en: Automatic monitoring is required but not used}
    clause: 依 HJ 884-2018 6.4
    check: hj990.method
    applies: hj990.status == 'existing' and hj990.operation == 'normal'
    when: hj990.automatic_required and hj990.method != 'automatic'
    stated: hj990.method
    expected: "'automatic'"
    message:
      zh: 该现有污染源须自动监测，只能用有效的自动监测数据核算，报告却采用{hj990.method}。
      en: This existing source must be monitored automatically, so only valid automatic data may be used; the report uses {hj990.method}.
    cases:
      - {given: {status: existing, automatic_required: true, method: manual}, finding: error}
      - {given: {status: existing, automatic_required: true, method: automatic}, finding: none}
      - {given: {status: existing, automatic_required: false, method: manual}, finding: none}
      - {given: {status: new, automatic_required: true, method: analogy}, finding: none}

  - code: HJ990-M02
    title: {zh: 现有污染源未采用实测法, en: An existing source is not measured}
    clause: 依 HJ 884-2018 6.4
    check: hj990.method
    applies: hj990.status == 'existing' and hj990.operation == 'normal'
    when: hj990.method not in ['automatic', 'manual']
    unless: [HJ990-M01]
    severity: warning
    stated: hj990.method
    message:
      zh: 现有污染源应优先采用实测法，报告采用{hj990.method}，应说明理由。
      en: An existing source is measured by preference; the report uses {hj990.method} and should say why.
    cases:
      - {given: {status: existing, method: balance}, finding: warning}
      - {given: {status: existing, method: manual}, finding: none}
      - {given: {status: new, method: balance}, finding: none}

  - code: HJ990-M03
    title: {zh: 有自动监测数据却采用手工监测数据, en: Manual data is used where automatic data exists}
    clause: 依 HJ 884-2018 6.4
    check: hj990.method
    when: hj990.status == 'existing' and hj990.automatic_available and hj990.method == 'manual'
    unless: [HJ990-M01]
    severity: warning
    stated: hj990.method
    expected: "'automatic'"
    message:
      zh: 已有有效的自动监测数据，应优先于手工监测数据。
      en: Valid automatic data exists, and comes before manual data.
    cases:
      - {given: {status: existing, automatic_available: true, method: manual}, finding: warning}
      - {given: {status: existing, automatic_available: false, method: manual}, finding: none}

  - code: HJ990-M04
    title: {zh: 新建污染源的核算方法不在规定之列, en: A new source uses a method that is not meant for it}
    clause: 核算方法选取次序
    recalled: true
    check: hj990.method
    applies: hj990.status == 'new'
    when: hj990.method in ['automatic', 'manual', 'experiment']
    severity: warning
    stated: hj990.method
    message:
      zh: 新（改、扩）建污染源应采用物料衡算法、类比法或系数法，报告采用{hj990.method}；借用其他企业的监测数据属于类比法。
      en: A new source is accounted by material balance, analogy or factors, not by {hj990.method}. Another plant's measurements are an analogy.
    cases:
      - {given: {status: new, method: manual}, finding: warning}
      - {given: {status: new, method: generation_factor}, finding: none}

  - code: HJ990-M10
    title: {zh: 类比对象的可比性, en: Whether the reference plant is alike}
    clause: 依 HJ 884-2018 3.9
    derive: hj990.alike
    when: hj990.method == 'analogy'
    condition: >-
      hj990.like_materials and hj990.like_product and hj990.like_process and hj990.like_scale
      and hj990.like_controls and hj990.like_management
    cases:
      - {given: {method: analogy, like_materials: true, like_process: false}, expect: false}
      - {name: silence is not likeness, given: {method: analogy, like_materials: true}, expect: unknown}

  - code: HJ990-M05
    title: {zh: 类比对象不具可比性, en: The reference plant is not alike}
    clause: 依 HJ 884-2018 3.9
    check: hj990.method
    applies: hj990.method == 'analogy'
    when: not hj990.alike
    message:
      zh: >-
        类比法要求各方面相同或类似。原辅料及燃料：{hj990.like_materials}；产品：{hj990.like_product}；工艺：{hj990.like_process}；规模：{hj990.like_scale}；污染控制措施：{hj990.like_controls}；管理水平：{hj990.like_management}。
      en: >-
        An analogy needs a plant that is alike in every respect. Materials and fuel: {hj990.like_materials}; product:
        {hj990.like_product}; process: {hj990.like_process}; scale: {hj990.like_scale}; controls: {hj990.like_controls};
        management: {hj990.like_management}.
    cases:
      - {given: {method: analogy, like_materials: true, like_process: false}, finding: error}
      - given: {method: analogy, like_materials: true, like_product: true, like_process: true, like_scale: true, like_controls: true, like_management: true}
        finding: none
      - {given: {method: balance, like_process: false}, finding: none}

  - code: HJ990-M06
    title: {zh: 未单独核算非正常工况, en: Abnormal operation is not accounted}
    clause: 依 HJ 884-2018 4
    check: hj990.abnormal_operation
    when: max(hj990.operation) == 'normal'
    severity: note
    message:
      zh: 所列污染源均为正常工况；非正常工况的源强应另行核算并分别给出。
      en: Every source listed is in normal operation. Abnormal operation must be accounted too, and stated separately.
    cases:
      - {given: {hj990.source: [{operation: normal}]}, finding: note}
      - {given: {hj990.source: [{operation: normal}, {operation: abnormal}]}, finding: none}

  - code: HJ990-M07
    title: {zh: 事故排放不属于源强核算, en: An accidental release is outside source accounting}
    clause: 依 HJ 884-2018 3.3
    check: hj990.operation
    when: hj990.operation == 'accident'
    severity: warning
    message:
      zh: 源强核算不包括事故排放，事故源强应按 HJ 169 确定。
      en: Source accounting excludes accidental releases; their source terms follow HJ 169.
    cases:
      - {given: {operation: accident}, finding: warning}
      - {given: {operation: abnormal}, finding: none}

  - for:
      - {code: HJ990-M11, end: least, pick: min, word: {zh: 最小值, en: Least}, result: 20}
      - {code: HJ990-M12, end: greatest, pick: max, word: {zh: 最大值, en: Greatest}, result: 95}
    title: {zh: 各项效率和回用率中的<word>, en: <word> of the efficiencies and the reuse}
    clause: 核算参数
    derive: hj990.<end>_efficiency
    when: count(hj990.removal, hj990.capture, reported(hj990.remaining_removal), reported(hj990.reuse)) > 0
    formula: <pick>(present(hj990.removal, hj990.capture, reported(hj990.remaining_removal), reported(hj990.reuse)))
    cases:
      - {given: {removal: 90, capture: 95, reuse: 20}, expect: <result>}

  - code: HJ990-M08
    title: {zh: 效率或回用率超出 0～100%, en: An efficiency is outside 0 to 100%}
    clause: 核算参数
    check: hj990.efficiency
    each: hj990.source
    when: hj990.least_efficiency < 0 or hj990.greatest_efficiency > 100
    message:
      zh: 去除效率（{hj990.removal}）、收集效率（{hj990.capture}）和回用率（{hj990.reuse}）都只能在 0～100% 之间。
      en: Removal ({hj990.removal}), capture ({hj990.capture}) and reuse ({hj990.reuse}) must each lie between 0 and 100%.
    cases:
      - {given: {removal: 100.1}, finding: error}
      - {given: {capture: -1}, finding: error}
      - {given: {removal: 100, capture: 0}, finding: none}

  - for:
      - {code: HJ990-M13, of: {zh: 废水浓度与逐时流量, en: concentrations and hourly flows of water}, values: concentrations, amounts: flows, fewest: 1}
      # Several samples may be of one volume.
      - {code: HJ990-M14, of: {zh: 废水浓度与各时段排水量, en: concentrations and volumes of water}, values: concentrations, amounts: volumes, fewest: 2}
      - {code: HJ990-M15, of: {zh: 废气浓度与流量, en: concentrations and flows of gas}, values: gas_concentrations, amounts: gas_flows, fewest: 1}
    title: {zh: <of>的个数不等, en: The <of> differ in number}
    clause: 实测法
    derive: hj990.unpaired
    when: known(hj990.<values>) and count(hj990.<amounts>) >= <fewest> and count(hj990.<values>) != count(hj990.<amounts>)
    formula: true
    cases:
      - {given: {<values>: 1 2 3, <amounts>: 10 20}, expect: true}
      - {given: {<values>: 1 2, <amounts>: 10 20}, expect: false}

  - code: HJ990-M09
    title: {zh: 浓度与流量不能一一对应, en: Concentrations and flows do not pair up}
    clause: 实测法
    check: hj990.readings
    each: hj990.source
    when: hj990.unpaired
    severity: warning
    message:
      zh: 浓度有 {count(hj990.concentrations, hj990.gas_concentrations)} 个，流量有 {count(hj990.flows, hj990.volumes, hj990.gas_flows)} 个，排放量无法复核。
      en: >-
        There are {count(hj990.concentrations, hj990.gas_concentrations)} concentrations and
        {count(hj990.flows, hj990.volumes, hj990.gas_flows)} flows, so the emission cannot be recomputed.
    cases:
      - {given: {concentrations: 1 2 3, flows: 10 20}, finding: warning}
      - {given: {gas_concentrations: 1 2, gas_flows: 10 20 30}, finding: warning}
      - {name: samples of one volume, given: {concentrations: 1 2 3, volumes: 10}, finding: none}
