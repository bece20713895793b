# Clauses 6.1 and 7.1: from the stocks to one Q for air and one for water.

facts:
  hj941.for_air: {of: hj941.stock, type: flag, label: {zh: 计入涉气 Q 值, en: counts for air}}
  hj941.for_water: {of: hj941.stock, type: flag, label: {zh: 计入涉水 Q 值, en: counts for water}}
  hj941.air_ratio: {internal: true, of: hj941.stock, label: {zh: 计入涉气 Q 值的比值, en: ratio counted for air}}
  hj941.water_ratio: {internal: true, of: hj941.stock, label: {zh: 计入涉水 Q 值的比值, en: ratio counted for water}}
  hj941.counted_quantity: {internal: true, of: hj941.stock, unit: t, label: {zh: 计入 Q 值的存在量, en: quantity that counts towards Q}}

readings:
  a-metals:
    zh: 重金属及其化合物按所含金属的质量计，而非化合物的质量。
    en: A heavy metal's compound counts by the mass of the metal in it, not by its own.

rules:
  - code: HJ941-Q01
    title: {zh: 最大存在量为储存量与在线量之和, en: The quantity on site is what is stored plus what is in process}
    clause: 6.1、7.1
    derive: hj941.quantity
    when: (known(hj941.stored) and known(hj941.in_process)) or not known(reported(hj941.quantity))
    formula: sum(present(hj941.stored, hj941.in_process))
    keep_stated: true
    slips:
      - says: {zh: 报告可能作了未写明的折算, en: the report may have made a conversion that it does not show}
        when: stated < expected and (known(hj941.strength) or known(hj941.component) or known(hj941.counted_share))
        severity: warning
    cases:
      - {given: {stored: 8, in_process: 500 kg}, expect: 8.5}
      - {given: {stored: 8, in_process: 0.5, quantity: "8.0"}, finding: error}

  - code: HJ941-Q02
    title: {zh: 没有临界量的物质不计入 Q 值, en: A substance without a threshold adds nothing}
    clause: 附录A
    derive: hj941.ratio
    when: not known(hj941.threshold) and not known(reported(hj941.ratio))
    formula: 0
    cases:
      - {given: {quantity: 5}, expect: 0}

  # A report that has the metal's threshold may have converted its stock already, so this is for one that has not.
  - code: HJ941-Q03
    title: {zh: 按所含金属计的比值, en: Ratio of a compound that counts as its metal}
    clause: 附录A 第七部分
    reading: a-metals
    derive: hj941.ratio
    when: >-
      known(hj941.counted_share) and not known(hj941.conversion_noted) and hj941.threshold == hj941.listed_threshold
      and first(reported(hj941.threshold), 0) != hj941.listed_threshold
    formula: hj941.quantity * hj941.counted_share / hj941.threshold
    variants:
      - {says: {zh: 按化合物全量计, en: the whole compound is counted}, formula: hj941.quantity / hj941.threshold}
    cases:
      - name: chromium trioxide by its toxicity
        given: {match: certain, listed_threshold: 0.25, counted_share: 0.52, quantity: 2, threshold: 50, ratio: 0.04}
        expect: "4.160"
        finding: none

  - code: HJ941-Q04
    title: {zh: 存在量与临界量的比值, en: Ratio of a quantity to its threshold}
    clause: 6.1、7.1
    derive: hj941.ratio
    formula: hj941.quantity / hj941.threshold
    rounded: hj941.quantity
    variants:
      - says: {zh: "已按浓度 {hj941.strength} 折算为纯物质", en: "converted to the pure substance at {hj941.strength}"}
        times: hj941.strength / 100
      - says:
          zh: "已由 {hj941.strength} 折算到 {hj941.reference_concentration}"
          en: "converted from {hj941.strength} to {hj941.reference_concentration}"
        times: hj941.strength / hj941.reference_concentration
      - says: {zh: 已折算为所含金属的质量, en: converted to the mass of the metal}
        times: hj941.counted_share
        after_fault: false
      - says: {zh: 已按浓度和所含金属的质量折算, en: converted by its concentration and to the metal}
        times: hj941.counted_share * hj941.strength / 100
        after_fault: false
    slips:
      - {says: {zh: 分子与分母颠倒了, en: the fraction is upside down}, formula: hj941.threshold / hj941.quantity}
      - says: {zh: 报告用的是折算前的存量, en: the report uses the quantity before conversion}
        formula: hj941.gross_quantity / hj941.threshold
        severity: warning
      - says: {zh: 报告可能作了未写明的金属折算, en: the report may have converted it to the metal without saying so}
        when: known(hj941.counted_share) and 0.1 * expected < stated < expected
        severity: warning
    cases:
      - {name: rounded, given: {quantity: 38.4, threshold: 500, ratio: 0.08}, expect: 0.0768, finding: none}
      - {given: {quantity: 2, threshold: 10, ratio: 0.02}, finding: error}
      - {name: diluted, given: {quantity: 10, strength: 40, threshold: 1, ratio: 4}, expect: 4, finding: none}

  - code: HJ941-Q05
    title: {zh: Q 值小计, en: Subtotal of a unit}
    clause: 6.1、7.1
    derive: hj941.subtotal
    formula: sum(hj941.ratio)
    cases:
      - {given: {hj941.stock: [{ratio: 0.25}, {ratio: 0.5}]}, expect: 0.75}

  - code: HJ941-Q06
    title: {zh: 合列表的比值合计, en: Total of a table for both media}
    clause: 6.1、7.1
    derive: hj941.joint_total
    when: known(reported(hj941.joint_total))
    formula: sum(hj941.ratio)
    cases:
      - {given: {hj941.stock: [{quantity: 5, threshold: 10}], joint_total: "0.80"}, expect: 0.5, finding: error}

  - code: HJ941-Q07
    title: {zh: 计入 Q 值的存在量, en: The quantity that counts towards Q}
    clause: 6.1、7.1
    derive: hj941.counted_quantity
    when: known(hj941.quantity)
    formula: first(hj941.ratio * hj941.threshold, hj941.quantity)
    cases:
      - name: chromium trioxide as chromium
        given: {match: certain, listed_threshold: 0.25, counted_share: 0.52, quantity: 2}
        expect: "1.040"
      - {name: no threshold, given: {quantity: 4}, expect: "4.000"}

  - code: HJ941-A01
    title: {zh: 涉气风险物质表的比值合计, en: Total of the table for air}
    clause: "6.1"
    derive: hj941.air_total
    # A table in which no row has a threshold is no evidence that Q is zero.
    when: count(hj941.threshold) > 0 or count(reported(hj941.ratio)) > 0 or count(hj941.unit) > 0
    formula: sum(hj941.ratio, hj941.subtotal)
    lever: hj941.quantity
    slips: &unshown-conversion
      - says: {zh: 表中未列比值，报告可能作了未写明的折算, en: "no ratios are printed, and the report may have converted the stocks"}
        when: >-
          stated < expected and count(reported(hj941.ratio)) == 0
          and count(hj941.strength) + count(hj941.counted_share) > 0
        severity: warning
        keep_stated: true
    cases:
      - {given: {hj941.stock: [{quantity: 7, threshold: 10}, {quantity: 3, threshold: 10}]}, expect: "1.000000"}
      - {given: {hj941.stock: [{quantity: 7, threshold: 10}], air_total: "0.90"}, finding: error}

  - code: HJ941-A02
    title: {zh: 合列表中的涉气风险物质, en: What a row of a joint table adds for air}
    clause: "6.1"
    derive: hj941.air_ratio
    when: known(hj941.for_air)
    table:
      - {when: hj941.for_air, then: hj941.ratio}
      - {then: 0}
    cases:
      - {given: {for_air: true, quantity: 5, threshold: 10}, expect: 0.5}
      - {given: {for_air: false, quantity: 5, threshold: 10}, expect: 0}

  - code: HJ941-A03
    title: {zh: 由合列表求涉气 Q 值, en: Q for air from a joint table}
    clause: "6.1"
    derive: hj941.air.q
    when: count(hj941.air_table) == 0 and count(hj941.joint_table) > 0 and count(hj941.ratio) == count(hj941.stock)
    formula: sum(present(hj941.air_ratio))
    cases:
      - given: {hj941.joint_table: [{hj941.stock: [{for_air: true, ratio: 2}, {for_air: false, ratio: 3}]}]}
        expect: 2

  - code: HJ941-A09
    title: {zh: 没有涉气风险物质时 Q 值为 0, en: Q for air is 0 where nothing counts for air}
    clause: "6.1"
    derive: hj941.air.q
    when: count(hj941.air_table) == 0 and count(hj941.water_table) > 0 and reported(hj941.air.q) == 0
    formula: 0
    cases:
      - {given: {hj941.air.q: 0, hj941.water_table: [{hj941.stock: [{quantity: 1, threshold: 5}]}]}, expect: 0}

  - code: HJ941-A04
    title: {zh: 涉气风险物质数量与临界量比值 Q, en: Q for air}
    clause: "6.1"
    derive: hj941.air.q
    formula: sum(hj941.air_total)
    cases:
      - given: {hj941.air.q: "1.20", hj941.air_table: [{hj941.stock: [{quantity: 21, threshold: 10}]}]}
        expect: 2.1
        finding: error

  - code: HJ941-A05
    title: {zh: 涉气 Q 值水平, en: Level of Q for air}
    clause: "6.1"
    derive: hj941.air.q_band
    bands:
      hj941.air.q < 1: Q0
      1 <= hj941.air.q < 10: Q1
      10 <= hj941.air.q < 100: Q2
      hj941.air.q >= 100: Q3
    cases:
      - {given: {hj941.air.q: 0.999}, expect: Q0}
      - {given: {hj941.air.q: 10}, expect: Q2}
      - {given: {hj941.air.q: 12, hj941.air.q_band: Q1}, finding: error}

  - code: HJ941-W01
    title: {zh: 涉水风险物质表的比值合计, en: Total of the table for water}
    clause: "7.1"
    derive: hj941.water_total
    # A table in which no row has a threshold is no evidence that Q is zero.
    when: count(hj941.threshold) > 0 or count(reported(hj941.ratio)) > 0 or count(hj941.unit) > 0
    formula: sum(hj941.ratio, hj941.subtotal)
    lever: hj941.quantity
    slips: *unshown-conversion
    cases:
      - {given: {hj941.stock: [{quantity: 7, threshold: 10}, {quantity: 3, threshold: 10}]}, expect: "1.000000"}
      - {given: {hj941.stock: [{quantity: 7, threshold: 10}], water_total: "0.90"}, finding: error}

  - code: HJ941-W02
    title: {zh: 合列表中的涉水风险物质, en: What a row of a joint table adds for water}
    clause: "7.1"
    derive: hj941.water_ratio
    when: known(hj941.for_water)
    table:
      - {when: hj941.for_water, then: hj941.ratio}
      - {then: 0}
    cases:
      - {given: {for_water: true, quantity: 5, threshold: 10}, expect: 0.5}
      - {given: {for_water: false, quantity: 5, threshold: 10}, expect: 0}

  - code: HJ941-W03
    title: {zh: 由合列表求涉水 Q 值, en: Q for water from a joint table}
    clause: "7.1"
    derive: hj941.water.q
    when: count(hj941.water_table) == 0 and count(hj941.joint_table) > 0 and count(hj941.ratio) == count(hj941.stock)
    formula: sum(present(hj941.water_ratio))
    cases:
      - given: {hj941.joint_table: [{hj941.stock: [{for_water: true, ratio: 2}, {for_water: false, ratio: 3}]}]}
        expect: 2

  - code: HJ941-W09
    title: {zh: 没有涉水风险物质时 Q 值为 0, en: Q for water is 0 where nothing counts for water}
    clause: "7.1"
    derive: hj941.water.q
    when: count(hj941.water_table) == 0 and count(hj941.air_table) > 0 and reported(hj941.water.q) == 0
    formula: 0
    cases:
      - {given: {hj941.water.q: 0, hj941.air_table: [{hj941.stock: [{quantity: 1, threshold: 5}]}]}, expect: 0}

  - code: HJ941-W04
    title: {zh: 涉水风险物质数量与临界量比值 Q, en: Q for water}
    clause: "7.1"
    derive: hj941.water.q
    formula: sum(hj941.water_total)
    cases:
      - given: {hj941.water.q: "1.20", hj941.water_table: [{hj941.stock: [{quantity: 21, threshold: 10}]}]}
        expect: 2.1
        finding: error

  - code: HJ941-W05
    title: {zh: 涉水 Q 值水平, en: Level of Q for water}
    clause: "7.1"
    derive: hj941.water.q_band
    bands:
      hj941.water.q < 1: Q0
      1 <= hj941.water.q < 10: Q1
      10 <= hj941.water.q < 100: Q2
      hj941.water.q >= 100: Q3
    cases:
      - {given: {hj941.water.q: 0.999}, expect: Q0}
      - {given: {hj941.water.q: 10}, expect: Q2}
      - {given: {hj941.water.q: 12, hj941.water.q_band: Q1}, finding: error}
