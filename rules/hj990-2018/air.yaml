rules:
  - code: HJ990-A01
    title: {zh: 流量加权平均浓度, en: Flow-weighted concentration}
    clause: 实测法
    reading: hj990-drafting-notes
    derive: hj990.mean_concentration
    calculator: measured-gas
    inputs: &readings {concentrations: hj990.gas_concentrations, flows: hj990.gas_flows}
    output: mean_concentration
    slips:
      - name: plain-mean
        says: {zh: 用了算术平均值，未按流量加权, en: "it is the plain mean, not weighted by flow"}
        formula: mean(hj990.gas_concentrations)
    cases:
      - {given: {gas_concentrations: 6.4 4.4 13.0 10.0, gas_flows: 1024 895 1011 982}, expect: 8.55}
      - {given: {gas_concentrations: 6.4 4.4 13.0 10.0, gas_flows: 1024 895 1011 982, mean_concentration: 8.45}, slip: plain-mean, finding: error}

  - code: HJ990-A02
    title: {zh: 平均排气量, en: Mean gas flow}
    clause: 实测法
    reading: hj990-drafting-notes
    derive: hj990.mean_flow
    formula: mean(hj990.gas_flows)
    cases:
      - {given: {gas_flows: 1024 895 1011 982}, expect: 978}

  - code: HJ990-A03
    title: {zh: 年排放量（实测法）, en: "A year's emission, from measurements"}
    clause: 实测法
    reading: hj990-drafting-notes
    derive: hj990.stack
    formula: hj990.mean_concentration * hj990.mean_flow * hj990.hours / 1000000000
    cases:
      - {given: {mean_concentration: 8.55, mean_flow: 978, hours: 7200}, expect: 0.060}

  - code: HJ990-A04
    title: {zh: 逐时监测的排放量, en: Emission from hourly monitoring}
    clause: 实测法
    reading: hj990-drafting-notes
    derive: hj990.monitored_emission
    when: not known(hj990.hours)
    calculator: measured-gas
    inputs: *readings
    output: discharged
    cases:
      - {given: {gas_concentrations: 20 30, gas_flows: 50000 100000}, expect: 0.00400}

  - code: HJ990-A05
    title: {zh: 废气污染物产生量（类比法）, en: "Air pollutant generated, by analogy"}
    clause: 类比法
    reading: hj990-drafting-notes
    derive: hj990.gas_generated
    formula: hj990.reference_gas_generated * hj990.output / hj990.reference_output
    keep_stated: true
    slips:
      - {use: not-scaled-by-output, with: {reference: hj990.reference_gas_generated}}
    cases:
      - {given: {reference_gas_generated: 19.23, reference_output: 6700, output: 8200}, expect: 23.535}
      - {given: {reference_gas_generated: 19.23, reference_output: 6700, output: 8200, gas_generated: 19.23}, slip: not-scaled-by-output}

  - code: HJ990-A06
    title: {zh: 废气污染物产生量（产污系数法）, en: "Air pollutant generated, from a factor"}
    clause: 产污系数法
    reading: hj990-drafting-notes
    derive: hj990.gas_generated
    when: hj990.emits_gas
    formula: hj990.factor * hj990.output / 1000000
    keep_stated: true
    cases:
      - {given: {factor: 500, output: 8000, capture: 90}, expect: 4.00}
      - {given: {factor: 500, output: 8000}, expect: unknown}

  - code: HJ990-A07
    title: {zh: 有组织排放量, en: Stack emission}
    clause: 物料衡算法
    reading: hj990-drafting-notes
    derive: hj990.stack
    when: hj990.operation == 'normal'
    calculator: gas-balance
    inputs: {generated: hj990.gas_generated, capture: hj990.capture, removal: hj990.removal}
    output: stack
    rounded: [hj990.gas_generated]
    slips:
      - name: capture-left-out
        says: {zh: 未计收集效率, en: the capture efficiency was left out}
        replace: {hj990.capture: 100}
      - mass-removed
    cases:
      - {given: {gas_generated: 0.14, capture: 95, removal: 90}, expect: 0.0133}
      - {given: {gas_generated: 0.140, capture: 95, removal: 90, stack: 0.0140}, slip: capture-left-out, finding: error}
      # 0.140 × 0.95 × 0.90 = 0.1197
      - {given: {gas_generated: 0.140, capture: 95, removal: 90, stack: 0.1197}, slip: mass-removed}

  - code: HJ990-A08
    title: {zh: 有组织排放量（类比法、产污系数法）, en: "Stack emission, by analogy or from a factor"}
    clause: 类比法、产污系数法
    reading: hj990-drafting-notes
    derive: hj990.stack
    when: hj990.operation == 'normal' and not known(hj990.capture) and (known(hj990.reference_gas_generated) or known(hj990.factor))
    calculator: gas-balance
    inputs: {generated: hj990.gas_generated, capture: 100, removal: hj990.removal}
    output: stack
    rounded: [hj990.gas_generated]
    cases:
      - {given: {reference_gas_generated: 19.23, reference_output: 6700, output: 8200, removal: 90}, expect: 2.35}

  - code: HJ990-A09
    title: {zh: 无组织排放量, en: Fugitive emission}
    clause: 物料衡算法
    reading: hj990-drafting-notes
    derive: hj990.fugitive
    calculator: gas-balance
    inputs: {generated: hj990.gas_generated, capture: hj990.capture}
    output: fugitive
    rounded: [hj990.gas_generated]
    slips:
      - name: fugitive-treated
        says: {zh: 未被收集的废气不经处理，不应扣除去除效率, en: "gas that escapes capture is not treated, so no removal applies"}
        times: 1 - hj990.removal / 100
    cases:
      - {given: {gas_generated: 0.14, capture: 95}, expect: 0.007}
      - {given: {gas_generated: 0.140, capture: 95, removal: 60, fugitive: 0.0028}, slip: fugitive-treated}

  - code: HJ990-A10
    title: {zh: 非正常工况的废气污染物排放量, en: Air pollutant emitted in abnormal operation}
    clause: 非正常工况
    reading: hj990-drafting-notes
    derive: hj990.stack
    when: hj990.operation == 'abnormal'
    calculator: gas-balance
    inputs: {generated: hj990.gas_generated, capture: "first(hj990.capture, 100)", removal: hj990.remaining_removal}
    output: stack
    slips:
      - name: normal-removal
        says: {zh: 治理设施失效时仍扣除了正常的去除效率, en: the normal removal was applied though treatment has failed}
        replace: {hj990.remaining_removal: hj990.removal}
    cases:
      - {given: {operation: abnormal, gas_generated: 0.12}, expect: 0.120}
      - {given: {operation: abnormal, gas_generated: 0.12, removal: 50, stack: 0.06}, slip: normal-removal, finding: error}

  - code: HJ990-A11
    title: {zh: 废气污染源的判别, en: Whether a source is one of gas}
    clause: 产污系数法
    # The same factor and output serve a water pollutant, so something must show that this source is one of gas.
    assume: hj990.emits_gas
    when: known(hj990.capture) or known(reported(hj990.gas_generated)) or known(reported(hj990.stack))
    value: true
    cases:
      - {given: {factor: 500, capture: 90}, expect: true}
      - {given: {factor: 500}, expect: false}
