# Clauses 6.1 and 7.1: from the stocks to one Q for air and one for water.

facts:
  hj941.for_<medium>:
    for: &media [{medium: air, name: {zh: 涉气, en: air}}, {medium: water, name: {zh: 涉水, en: water}}]
    of: hj941.stock
    type: flag
    label: {zh: 计入<name> Q 值, en: counts for <name>}
  hj941.<medium>_ratio:
    {for: *media, internal: true, of: hj941.stock, label: {zh: 计入<name> Q 值的比值, en: ratio counted for <name>}}
  hj941.solution_share: {intermediate: true, of: hj941.stock, label: {zh: 溶液的折算系数, en: conversion factor of the solution}}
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
      - name: unshown-conversion
        says: {zh: 报告可能作了未写明的折算, en: the report may have made a conversion that it does not show}
        when: stated < expected and (known(hj941.strength) or known(hj941.component) or known(hj941.counted_share))
        severity: warning
    cases:
      - {given: {stored: 8, in_process: 500 kg}, expect: 8.5}
      - {given: {stored: 8, in_process: 0.5, quantity: "8.0"}, finding: error}
      - {given: {stored: 8, in_process: 2, strength: 30, quantity: "3.0"}, slip: unshown-conversion, expect: "3.0", finding: warning}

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
      - {name: whole-compound, says: {zh: 按化合物全量计, en: the whole compound is counted}, formula: hj941.quantity / hj941.threshold}
    cases:
      - name: chromium trioxide by its toxicity
        given: {match: certain, listed_threshold: 0.25, counted_share: 0.52, quantity: 2, threshold: 50, ratio: 0.04}
        expect: "4.160"
        finding: none
      - given: {match: certain, listed_threshold: 0.25, counted_share: 0.52, quantity: 2, ratio: "8.00"}
        variant: whole-compound
        expect: "8.000"
        finding: none

  - code: HJ941-Q04
    title: {zh: 存在量与临界量的比值, en: Ratio of a quantity to its threshold}
    clause: 6.1、7.1
    derive: hj941.ratio
    formula: hj941.quantity / hj941.threshold
    rounded: hj941.quantity
    variants:
      - {use: converted-to-pure, with: &here {pack: hj941}}
      - {use: converted-to-reference, with: *here}
      - name: to-element
        says: {zh: 已折算为所含金属的质量, en: converted to the mass of the metal}
        times: hj941.counted_share
        after_fault: false
      - name: to-pure-element
        says: {zh: 已按浓度和所含金属的质量折算, en: converted by its concentration and to the metal}
        times: hj941.counted_share * hj941.strength / 100
        after_fault: false
    slips:
      - {use: fraction-upside-down, with: *here}
      - {use: quantity-before-conversion, with: *here}
      - name: unshown-conversion
        says: {zh: 报告可能作了未写明的金属折算, en: the report may have converted it to the metal without saying so}
        when: known(hj941.counted_share) and 0.1 * expected < stated < expected
        severity: warning
    cases:
      - {name: rounded, given: {quantity: 38.4, threshold: 500, ratio: 0.08}, expect: 0.0768, finding: none}
      - {given: {quantity: 2, threshold: 10, ratio: 0.02}, finding: error}
      - {name: diluted, given: {quantity: 10, strength: 40, threshold: 1, ratio: 4}, variant: converted-to-pure, expect: 4, finding: none}
      - given: {quantity: 15, strength: 18.5, reference_concentration: 37, threshold: 7.5, ratio: "1.00"}
        variant: converted-to-reference
        expect: "1.000"
      - {given: {listed_threshold: 0.25, quantity: 2, counted_share: 0.52, threshold: 0.25, ratio: "4.16"}, variant: to-element, expect: "4.160"}
      - {given: {listed_threshold: 0.25, quantity: 2, counted_share: 0.52, strength: 50, threshold: 0.25, ratio: "2.08"}, variant: to-pure-element, expect: "2.080"}
      - {given: {quantity: 2, threshold: 10, ratio: "5.0"}, slip: fraction-upside-down, expect: "0.200", finding: error}
      - {given: {gross_quantity: 10, quantity: 3, threshold: 10, ratio: "1.00"}, slip: quantity-before-conversion, finding: warning}
      - {given: {listed_threshold: 0.25, quantity: 2, counted_share: 0.52, threshold: 0.25, ratio: "3.00"}, slip: unshown-conversion, finding: warning}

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

  - for:
      - {code: HJ941-Q08, share: solution_share, strength: strength, reference: reference_concentration, name: {zh: 溶液, en: a solution}}
      - {code: HJ941-Q09, share: held_solution_share, strength: held_percent, reference: held_reference, name: {zh: 漏列溶液, en: a solution that is left out}}
    title: {zh: <name>的折算系数, en: Conversion factor of <name>}
    clause: 6.1、7.1
    derive: hj941.<share>
    formula: hj941.<strength> / first(hj941.<reference>, 100)
    cases:
      - {name: to the strength of its entry, given: {<strength>: 18.5, <reference>: 37}, expect: "0.500"}
      - {name: to the pure substance, given: {<strength>: 40}, expect: "0.400"}

  - for:
      - {code: HJ941-A01, medium: air, name: {zh: 涉气, en: air}, clause: "6.1"}
      - {code: HJ941-W01, medium: water, name: {zh: 涉水, en: water}, clause: "7.1"}
    title: {zh: <name>风险物质表的比值合计, en: Total of the table for <name>}
    clause: <clause>
    derive: hj941.<medium>_total
    # A table in which no row has a threshold is no evidence that Q is zero.
    when: count(hj941.threshold) > 0 or count(reported(hj941.ratio)) > 0 or count(hj941.unit) > 0
    formula: sum(hj941.ratio, hj941.subtotal)
    lever: hj941.quantity
    slips:
      - name: unshown-conversion
        says: {zh: 表中未列比值，报告可能作了未写明的折算, en: "no ratios are printed, and the report may have converted the stocks"}
        when: >-
          stated < expected and count(reported(hj941.ratio)) == 0
          and count(hj941.strength) + count(hj941.counted_share) > 0
        severity: warning
        keep_stated: true
    cases:
      - {given: {hj941.stock: [{quantity: 7, threshold: 10}, {quantity: 3, threshold: 10}]}, expect: "1.000000"}
      - {given: {hj941.stock: [{quantity: 7, threshold: 10}], <medium>_total: "0.90"}, finding: error}
      - given: {hj941.stock: [{quantity: 10, strength: 30, threshold: 10}], <medium>_total: "0.30"}
        slip: unshown-conversion
        finding: warning

  - for:
      - {code: HJ941-A02, medium: air, name: {zh: 涉气, en: air}, clause: "6.1"}
      - {code: HJ941-W02, medium: water, name: {zh: 涉水, en: water}, clause: "7.1"}
    title: {zh: 合列表中的<name>风险物质, en: What a row of a joint table adds for <name>}
    clause: <clause>
    derive: hj941.<medium>_ratio
    when: known(hj941.for_<medium>)
    table:
      - {when: hj941.for_<medium>, then: hj941.ratio}
      - {then: 0}
    cases:
      - {given: {for_<medium>: true, quantity: 5, threshold: 10}, expect: 0.5}
      - {given: {for_<medium>: false, quantity: 5, threshold: 10}, expect: 0}

  - for:
      - {code: HJ941-A03, medium: air, name: {zh: 涉气, en: air}, clause: "6.1"}
      - {code: HJ941-W03, medium: water, name: {zh: 涉水, en: water}, clause: "7.1"}
    title: {zh: 由合列表求<name> Q 值, en: Q for <name> from a joint table}
    clause: <clause>
    derive: hj941.<medium>.q
    when: count(hj941.<medium>_table) == 0 and count(hj941.joint_table) > 0 and count(hj941.ratio) == count(hj941.stock)
    formula: sum(present(hj941.<medium>_ratio))
    cases:
      - given: {hj941.joint_table: [{hj941.stock: [{for_<medium>: true, ratio: 2}, {for_<medium>: false, ratio: 3}]}]}
        expect: 2

  - for:
      - {code: HJ941-A09, medium: air, other: water, name: {zh: 涉气, en: air}, clause: "6.1"}
      - {code: HJ941-W09, medium: water, other: air, name: {zh: 涉水, en: water}, clause: "7.1"}
    title: {zh: 没有<name>风险物质时 Q 值为 0, en: Q for <name> is 0 where nothing counts for <name>}
    clause: <clause>
    derive: hj941.<medium>.q
    when: count(hj941.<medium>_table) == 0 and count(hj941.<other>_table) > 0 and reported(hj941.<medium>.q) == 0
    formula: 0
    cases:
      - {given: {hj941.<medium>.q: 0, hj941.<other>_table: [{hj941.stock: [{quantity: 1, threshold: 5}]}]}, expect: 0}

  - for:
      - {code: HJ941-A04, medium: air, name: {zh: 涉气, en: air}, clause: "6.1"}
      - {code: HJ941-W04, medium: water, name: {zh: 涉水, en: water}, clause: "7.1"}
    title: {zh: <name>风险物质数量与临界量比值 Q, en: Q for <name>}
    clause: <clause>
    derive: hj941.<medium>.q
    formula: sum(hj941.<medium>_total)
    cases:
      - given: {hj941.<medium>.q: "1.20", hj941.<medium>_table: [{hj941.stock: [{quantity: 21, threshold: 10}]}]}
        expect: 2.1
        finding: error

  - for:
      - {code: HJ941-A05, medium: air, name: {zh: 涉气, en: air}, clause: "6.1"}
      - {code: HJ941-W05, medium: water, name: {zh: 涉水, en: water}, clause: "7.1"}
    title: {zh: <name> Q 值水平, en: Level of Q for <name>}
    clause: <clause>
    derive: hj941.<medium>.q_band
    bands:
      hj941.<medium>.q < 1: Q0
      1 <= hj941.<medium>.q < 10: Q1
      10 <= hj941.<medium>.q < 100: Q2
      hj941.<medium>.q >= 100: Q3
    cases:
      - {given: {hj941.<medium>.q: 0.999}, expect: Q0}
      - {given: {hj941.<medium>.q: 10}, expect: Q2}
      - {given: {hj941.<medium>.q: 12, hj941.<medium>.q_band: Q1}, finding: error}
