rules:
  - code: HJ990-W01
    title: {zh: 废水污染物排放量（实测法）, en: "Water pollutant discharged, from measurements"}
    clause: 实测法
    reading: hj990-drafting-notes
    derive: hj990.discharged
    calculator: measured-water
    inputs: {concentrations: hj990.concentrations, flows: hj990.flows, volumes: hj990.volumes}
    output: discharged
    slips:
      - name: plain-mean
        says: {zh: 用了浓度的算术平均值，未按水量加权, en: "the concentrations were averaged, not weighted by volume"}
        formula: mean(hj990.concentrations) * first(sum(hj990.flows), sum(hj990.volumes)) / 1000000
    cases:
      - {name: samples of one day, given: {concentrations: 880 843 907, volumes: 1862.91}, expect: 1.63}
      - {name: quarters, given: {concentrations: 42 38 64 52, volumes: 1184.32 76932.14 96712.98 126228.3}, expect: 15.73}
      - {name: hours, given: {concentrations: 100 200, flows: 1000 3000}, expect: 0.7000}
      - {given: {concentrations: 100 200, flows: 1000 3000, discharged: 0.60}, slip: plain-mean, finding: error}
      - {name: a flow is missing, given: {concentrations: 100 200 300, flows: 1000 3000}, expect: unknown}

  - code: HJ990-W02
    title: {zh: 废水排放量（水平衡）, en: Wastewater from a water balance}
    clause: 物料衡算法
    reading: hj990-drafting-notes
    derive: hj990.daily_discharge
    calculator: water-balance
    inputs:
      fresh_water: hj990.fresh_water
      water_in_materials: hj990.water_in_materials
      water_in_product: hj990.water_in_product
      drying_loss: hj990.drying_loss
      other_loss: hj990.other_loss
    cases:
      - {given: {fresh_water: 2400, water_in_materials: 80, water_in_product: 20, drying_loss: 375, other_loss: 120}, expect: 1965}
      - {given: {fresh_water: 2400, drying_loss: 375, daily_discharge: 2400}, finding: error}

  - code: HJ990-W03
    title: {zh: 废水污染物产生量（类比法）, en: "Water pollutant generated, by analogy"}
    clause: 类比法
    reading: hj990-drafting-notes
    derive: hj990.generated
    formula: hj990.reference_generated * hj990.output / hj990.reference_output
    slips:
      - {use: not-scaled-by-output, with: {reference: hj990.reference_generated}}
      - name: outputs-upside-down
        says: {zh: 产量比用反了, en: the ratio of outputs is upside down}
        formula: hj990.reference_generated * hj990.reference_output / hj990.output
    cases:
      - {given: {reference_generated: 441.29, reference_output: 15000, output: 20000}, expect: 588.387}
      - {name: truncated, given: {reference_generated: 441.29, reference_output: 15000, output: 20000, generated: 588.38}, finding: none}
      - {given: {reference_generated: 441.29, reference_output: 15000, output: 20000, generated: 441.29}, slip: not-scaled-by-output, finding: error}
      # 441.29 × 15000 / 20000 = 330.97
      - {given: {reference_generated: 441.29, reference_output: 15000, output: 20000, generated: 330.97}, slip: outputs-upside-down}

  - code: HJ990-W04
    title: {zh: 废水污染物产生量（产污系数法）, en: "Water pollutant generated in a year, from a factor"}
    clause: 产污系数法
    reading: hj990-drafting-notes
    derive: hj990.generated
    when: not hj990.emits_gas
    formula: hj990.factor * hj990.output / 1000000
    cases:
      - {given: {factor: 160520, output: 45000}, expect: 7223.4}

  - code: HJ990-W05
    title: {zh: 废水产生量（产污系数法）, en: "Wastewater generated in a year, from a factor"}
    clause: 产污系数法
    reading: hj990-drafting-notes
    derive: hj990.wastewater
    formula: hj990.water_factor * hj990.output
    cases:
      - {given: {water_factor: 142.71, output: 45000}, expect: 6421950}

  - code: HJ990-W06
    title: {zh: 处理和回用后的废水污染物排放量, en: Water pollutant left after treatment and reuse}
    clause: 类比法、产污系数法
    reading: hj990-drafting-notes
    derive: hj990.discharged
    when: hj990.operation == 'normal'
    calculator: treated-water
    inputs: {generated: hj990.generated, removal: hj990.removal, reuse: hj990.reuse}
    slips:
      - mass-removed
      - name: reuse-left-out
        says: {zh: 未扣除回用部分, en: reuse was left out}
        replace: {hj990.reuse: 0}
      - name: removal-as-fraction
        says: {zh: "去除效率 {hj990.removal} 应是小数而不是百分数", en: "the removal of {hj990.removal} is a fraction, not a percentage"}
        when: hj990.removal <= 1
        replace: {hj990.removal: hj990.removal * 100}
        blame: hj990.removal
    cases:
      - {given: {generated: 7223.4, removal: 83.8}, expect: 1170.2}
      - {given: {generated: 100, removal: 90, reuse: 40}, expect: 6.00}
      - {given: {generated: 100.0, removal: 90, reuse: 40, discharged: 10.0}, slip: reuse-left-out, finding: error}
      - {given: {generated: 100.0, removal: 90, reuse: 40, discharged: 54.0}, slip: mass-removed}
      - {given: {generated: 100.0, removal: 0.9, discharged: 10.0}, slip: removal-as-fraction}

  - code: HJ990-W07
    title: {zh: 非正常工况的废水污染物排放量, en: Water pollutant discharged in abnormal operation}
    clause: 非正常工况
    reading: hj990-drafting-notes
    derive: hj990.discharged
    when: hj990.operation == 'abnormal'
    calculator: treated-water
    inputs: {generated: hj990.generated, removal: hj990.remaining_removal}
    cases:
      - {given: {operation: abnormal, generated: 2.5, removal: 90}, expect: 2.50}
      - {given: {operation: abnormal, generated: 2.5, remaining_removal: 20}, expect: 2.00}

  - code: HJ990-W08
    title: {zh: 水平衡的出水大于进水, en: More water leaves the balance than comes in}
    clause: 物料衡算法
    reading: hj990-drafting-notes
    check: hj990.daily_discharge
    when: hj990.water_in_product + hj990.drying_loss + hj990.other_loss > hj990.fresh_water + hj990.water_in_materials
    stated: reported(hj990.daily_discharge)
    message:
      zh: >-
        产品带出和损失的水量共 {hj990.water_in_product + hj990.drying_loss + hj990.other_loss} m³/d，大于进水量
        {hj990.fresh_water + hj990.water_in_materials} m³/d，水量不平衡。
      en: >-
        The product and the losses take {hj990.water_in_product + hj990.drying_loss + hj990.other_loss} m³/d, more than
        the {hj990.fresh_water + hj990.water_in_materials} m³/d that comes in.
    cases:
      - {given: {fresh_water: 300, drying_loss: 375}, finding: error}
      - {given: {fresh_water: 300, water_in_materials: 75, drying_loss: 375}, finding: none}
