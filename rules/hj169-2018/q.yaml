# Appendix C.1.1: from the stocks to Q and its band.

facts:
  hj169.left_out:
    internal: true
    of: hj169.stock
    type: flag
    label: {zh: 无临界量而不计入 Q 值, en: left out of Q for want of a threshold}
  hj169.solution_share: {intermediate: true, of: hj169.stock, label: {zh: 溶液的折算系数, en: conversion factor of the solution}}
  hj169.conversion: {internal: true, of: hj169.stock, label: {zh: 折算可减少的比值, en: what conversion would take off the ratio}}
  hj169.converted_in_total:
    {intermediate: true, type: flag, label: {zh: 报告只在合计中作了折算, en: the report converts its stocks in the total alone}}
  hj169.open_ratio: {internal: true, of: hj169.stock, label: {zh: 比值中不确定的部分, en: part of the ratio that a range leaves open}}
  hj169.least_q: {internal: true, label: {zh: Q 值的下限, en: least Q that the ranges allow}}
  hj169.counted_ratio: {internal: true, of: hj169.stock, label: {zh: 折算后的比值, en: ratio after conversion}}
  hj169.counted_quantity: {internal: true, of: hj169.stock, unit: t, label: {zh: 计入 Q 值的存在量, en: quantity that counts towards Q}}

readings:
  c1-one-q:
    zh: 导则不区分涉气、涉水物质，各环境要素共用一个 Q 值和一个 P。
    en: The standard does not divide substances between air and water, so one Q and one P serve every medium.
  c1-left-out:
    zh: 表 B.2 并非强制。未列入表 B.1、报告也未给出临界量的物质，不计入 Q 值。
    en: Table B.2 is optional. A substance outside table B.1 to which the report gives no threshold adds nothing to Q.
  c1-hundred:
    zh: 自查表（表 K.1）印作 Q＞100，C.1.1 为 Q≥100；以 C.1.1 为准。
    en: The self-check form (table K.1) prints Q > 100 where C.1.1 has Q ≥ 100. We follow C.1.1.
  special-at-one:
    zh: 编制技术指南的措辞是存储量“超过”临界量；Q 恰为 1 时两种结论均予接受。
    en: The guide speaks of a stock that exceeds its threshold, so at exactly Q = 1 either answer is accepted.

rules:
  - code: HJ169-Q01
    title: {zh: 最大存在总量为储存量与在线量之和, en: The quantity on site is what is stored plus what is in process}
    clause: C.1.1
    derive: hj169.quantity
    when: known(hj169.stored) and known(hj169.in_process)
    formula: hj169.stored + hj169.in_process
    keep_stated: true
    variants:
      - name: to-pure
        says: {zh: 已按浓度折算, en: converted by its concentration}
        times: hj169.strength / 100
      - name: to-reference
        says: {zh: 已折算到表 B.1 条目所指的浓度, en: converted to the concentration of the entry in table B.1}
        times: hj169.solution_share
      - name: to-element
        says: {zh: 已折算为所计元素的质量, en: converted to the mass of the counted element}
        times: hj169.counted_share
    slips:
      - name: process-left-out
        says: {zh: 未计入在线量, en: the quantity in process is left out}
        formula: hj169.stored
      - name: unshown-conversion
        says: {zh: 报告可能作了未写明的折算, en: the report may have made a conversion that it does not show}
        when: known(hj169.strength) or known(hj169.component) or known(hj169.gross_quantity)
        severity: warning
    cases:
      - {given: {stored: 8, in_process: 500 kg}, expect: 8.5}
      - {given: {stored: 8, in_process: 2, strength: 30, quantity: "3.0"}, variant: to-pure, expect: "3.0", finding: none}
      - {given: {stored: 8, in_process: 2, strength: 10, reference_concentration: 20, quantity: "5.0"}, variant: to-reference, finding: none}
      - {given: {stored: 8, in_process: 2, counted_share: 0.52, quantity: "5.2"}, variant: to-element, finding: none}
      - {given: {stored: 8, in_process: 0.5, quantity: "8.0"}, slip: process-left-out, expect: 8.5, finding: error}
      - {given: {stored: 8, in_process: 2, component: 二甲苯, quantity: "1.5"}, slip: unshown-conversion, finding: warning}

  - code: HJ169-Q02
    title: {zh: 由体积和密度求存在量, en: Quantity from volume and density}
    clause: C.1.1
    derive: hj169.quantity
    when: known(hj169.volume) and known(hj169.density)
    formula: hj169.volume * hj169.density
    severity: warning
    keep_stated: true
    variants:
      - says: {zh: 容器未装满，或已按浓度折算, en: "the vessel is not full, or the stock is converted by its concentration"}
        when: 0.5 * expected <= stated < expected or (stated < expected and known(hj169.strength))
    cases:
      - {given: {volume: 200 L, density: 0.9}, expect: 0.18}
      - {name: filled to 85%, given: {volume: 100, density: 0.8, quantity: 68}, expect: 68, finding: none}
      - {given: {volume: 100, density: 0.8, quantity: 8}, expect: 8, finding: warning}

  - code: HJ169-Q03
    title: {zh: 只给出储存量或在线量, en: Only the stored quantity or that in process is given}
    clause: C.1.1
    derive: hj169.quantity
    when: not known(reported(hj169.quantity))
    formula: first(hj169.stored, hj169.in_process)
    keep_stated: true
    cases:
      - {given: {stored: 8}, expect: 8}

  - code: HJ169-Q04
    title: {zh: 没有临界量的物质, en: A substance without a threshold}
    clause: 附录B
    reading: c1-left-out
    derive: hj169.left_out
    table:
      - when: not known(hj169.threshold) and not known(reported(hj169.ratio))
        says: {zh: 表 B.1 未列，报告也未给出临界量, en: neither table B.1 nor the report gives a threshold}
        then: true
      - {then: false}
    cases:
      - {given: {quantity: 5}, expect: true}
      - {given: {quantity: 5, threshold: 50}, expect: false}

  - code: HJ169-Q05
    title: {zh: 不计入 Q 值的物质, en: A substance that adds nothing to Q}
    clause: 附录B
    reading: c1-left-out
    derive: hj169.ratio
    when: not known(hj169.threshold) and not known(reported(hj169.ratio))
    formula: 0
    cases:
      - {given: {quantity: 5}, expect: 0}

  - code: HJ169-Q06
    title: {zh: 存在量与临界量的比值, en: Ratio of a quantity to its threshold}
    clause: 式(C.1)
    derive: hj169.ratio
    formula: hj169.quantity / hj169.threshold
    rounded: hj169.quantity
    variants:
      - {use: converted-to-pure, with: &here {pack: hj169}}
      - {use: converted-to-reference, with: *here}
      - name: to-element
        says: {zh: 已折算为所计元素的质量, en: converted to the mass of the counted element}
        times: hj169.counted_share
        after_fault: false
      - name: to-pure-element
        says: {zh: 已按浓度和所计元素的质量折算, en: converted by its concentration and to the counted element}
        times: hj169.counted_share * hj169.strength / 100
        after_fault: false
      - name: within-the-range
        says: {zh: 在报告所给的存量范围之内, en: it lies within the range that the report gives}
        when: hj169.least_quantity / hj169.threshold <= stated <= expected
    slips:
      - {use: fraction-upside-down, with: *here}
      - name: process-left-out
        says: {zh: 只计了储存量，未计入在线量, en: it counts the store and leaves out what is in process}
        formula: hj169.stored / hj169.threshold
      - {use: quantity-before-conversion, with: *here}
      - name: unshown-conversion
        says:
          zh: 该物质按所含元素计，报告可能作了未写明的折算
          en: it counts as an element that it holds, and the report may have made a conversion that it does not show
        when: known(hj169.counted_share) and 0.1 * expected < stated < expected
        severity: warning
    cases:
      - {given: {quantity: 5.1, threshold: 10}, expect: 0.51}
      - {given: {least_quantity: 2, quantity: 3, threshold: 10, ratio: "0.25"}, variant: within-the-range, finding: none}
      - {name: rounded, given: {quantity: 0.324, threshold: 10, ratio: 0.03}, expect: 0.0324, finding: none}
      - {name: truncated, given: {quantity: 0.5, threshold: 7.5, ratio: 0.066}, finding: none}
      - {name: ten times too large, given: {quantity: 0.02, threshold: 2500, ratio: 0.00008}, finding: error}
      - {name: the stock was rounded, given: {quantity: 2.5, threshold: 10, ratio: 0.2534}, finding: warning}
      - name: weak acid as 37% acid
        given: {quantity: 10, strength: 31, reference_concentration: 37, threshold: 7.5, ratio: 1.117}
        variant: converted-to-reference
        expect: 1.1171
        finding: none
      - {given: {quantity: 10, strength: 40, threshold: 1, ratio: "4.0"}, variant: converted-to-pure, expect: "4.000"}
      - {given: {stored: 8, in_process: 2, threshold: 10, ratio: "0.80"}, slip: process-left-out, expect: "1.000", finding: error}
      - {given: {quantity: 2, counted_share: 0.52, threshold: 0.25, ratio: "4.16"}, variant: to-element, expect: "4.160"}
      - {given: {quantity: 2, counted_share: 0.52, strength: 50, threshold: 0.25, ratio: "2.08"}, variant: to-pure-element, expect: "2.080"}
      - {given: {quantity: 2, threshold: 10, ratio: "5.0"}, slip: fraction-upside-down, expect: "0.200", finding: error}
      - {given: {gross_quantity: 10, quantity: 3, threshold: 10, ratio: "1.00"}, slip: quantity-before-conversion, finding: warning}
      - {given: {quantity: 2, counted_share: 0.52, threshold: 0.25, ratio: "3.00"}, slip: unshown-conversion, finding: warning}

  - code: HJ169-Q07
    title: {zh: 未列比值时的折算, en: Conversion where no ratio is printed}
    clause: 式(C.1)
    derive: hj169.conversion
    when: not known(reported(hj169.ratio)) and (known(hj169.concentration) or known(hj169.counted_share))
    table:
      - {when: known(hj169.concentration), then: "hj169.ratio * (1 - hj169.solution_share * first(hj169.counted_share, 1))"}
      - {then: hj169.ratio * (1 - hj169.counted_share)}
    cases:
      - {given: {quantity: 4, threshold: 10, concentration: 25, strength: 25}, expect: "0.300"}
      - {given: {quantity: 2, threshold: 0.25, counted_share: 0.52}, expect: "3.840"}

  - code: HJ169-Q08
    title: {zh: 单元 Q 值小计, en: Subtotal of a unit}
    clause: 式(C.1)
    derive: hj169.subtotal
    formula: sum(hj169.ratio)
    cases:
      - {given: {hj169.stock: [{ratio: 0.25}, {ratio: 0.5}]}, expect: 0.75}

  - code: HJ169-Q09
    title: {zh: 管段 Q 值, en: Q of a pipeline section}
    clause: C.1.1
    derive: hj169.section_q
    formula: sum(hj169.ratio)
    lever: hj169.quantity
    cases:
      - {given: {hj169.stock: [{quantity: 120, threshold: 10}]}, expect: 12}

  - code: HJ169-Q10
    title: {zh: 其他表格的 Q 值合计, en: Total of a table outside the site's Q}
    clause: 式(C.1)
    derive: hj169.side_q
    formula: sum(hj169.ratio, hj169.subtotal)
    cases:
      - {given: {hj169.stock: [{quantity: 1, threshold: 10}], side_q: "0.200"}, expect: 0.1, finding: error}

  - code: HJ169-Q11
    title: {zh: 危险物质数量与临界量比值 Q, en: "Q, the sum of the ratios"}
    clause: 式(C.1)
    reading: c1-one-q
    derive: hj169.q
    # A table in which no row has a threshold is no evidence that Q is zero.
    when: count(hj169.section) == 0 and (count(hj169.stock) > count(hj169.left_out) or count(hj169.stock) == 0)
    formula: sum(hj169.ratio, hj169.subtotal)
    lever: hj169.quantity
    variants:
      - says: {zh: 各物质已按浓度或所计元素折算, en: the stocks are converted by concentration or to the counted element}
        formula: sum(hj169.ratio, hj169.subtotal) - sum(present(hj169.conversion))
      - name: least-of-the-ranges
        says: {zh: 只给出范围的存量按下限计, en: the stocks that are given as ranges count at their lower ends}
        formula: sum(hj169.ratio, hj169.subtotal) - sum(present(hj169.open_ratio))
    slips:
      - name: rows-without-threshold
        says:
          zh: 表中有物质未给出临界量，报告可能另行计入了它们
          en: some rows have no threshold, and the report may have counted them in some way
        when: count(hj169.left_out) > 0 and stated > expected and count(reported(hj169.ratio)) == 0
        severity: warning
    cases:
      - name: exactly one
        given: {hj169.stock: [{quantity: 7, threshold: 10}, {quantity: 2, threshold: 10}, {quantity: 1, threshold: 10}]}
        expect: "1.000000000"
      - name: the sum of the printed rows
        given: {hj169.q: "0.0134", hj169.stock: [&third {quantity: 0.05, threshold: 7.5, ratio: 0.0067}, *third]}
        finding: none
      - name: a slip of 4%
        given: {hj169.q: 0.98, hj169.stock: [{quantity: 5.1, threshold: 10}, {quantity: 5.1, threshold: 10}]}
        expect: 1.02
        finding: error
      - name: converted, with no ratio column
        given: {hj169.q: "0.100", hj169.stock: [{quantity: 4, threshold: 10, concentration: 25, strength: 25}]}
        expect: "0.100"
        finding: none
      - name: a trace is left out
        given: {hj169.q: "0.4000", hj169.stock: [{quantity: 4, threshold: 10}, {least_quantity: 0, quantity: 0.01, threshold: 10}]}
        variant: least-of-the-ranges
        finding: none
      - {name: no threshold at all, given: {hj169.stock: [{quantity: 4}]}, expect: unknown}
      - name: a row with no threshold may be in the total
        given: {hj169.q: "0.90", hj169.stock: [{quantity: 4, threshold: 10}, {quantity: 25}]}
        slip: rows-without-threshold
        finding: warning

  - code: HJ169-Q12
    title: {zh: 长输管线的 Q 值取最大的管段, en: A pipeline's Q is that of its largest section}
    clause: C.1.1
    derive: hj169.q
    when: count(hj169.section) > 0
    formula: max(max(present(hj169.section_q)), first(sum(hj169.ratio, hj169.subtotal), 0))
    slips:
      - name: sections-added
        says: {zh: 报告把各管段相加了，偏于保守, en: "the report adds the sections up, which errs on the safe side"}
        formula: sum(hj169.section_q, hj169.ratio, hj169.subtotal)
        severity: warning
        keep_stated: true
      - name: one-section-only
        says: {zh: 该值可能只是某一管段或站场的 Q 值, en: it may be the Q of one section or station only}
        when: stated < expected
        severity: warning
    cases:
      - {given: {hj169.section: [{section_q: 12}, {section_q: 30}]}, expect: 30}
      - {given: {hj169.q: 42, hj169.section: [{section_q: 12}, {section_q: 30}]}, slip: sections-added, finding: warning}
      - {given: {hj169.q: 12, hj169.section: [{section_q: 12}, {section_q: 30}]}, slip: one-section-only, expect: 30, finding: warning}

  - code: HJ169-Q15
    title: {zh: 报告是否只在合计中作了折算, en: Whether the report converts its stocks in the total alone}
    clause: 式(C.1)
    derive: hj169.converted_in_total
    when: count(hj169.conversion) > 0 and hj169.q == sum(hj169.ratio, hj169.subtotal) - sum(present(hj169.conversion))
    formula: "true"
    cases:
      - {given: {hj169.q: "0.100", hj169.stock: [&quarter {quantity: 4, threshold: 10, concentration: 25, strength: 25}]}, expect: true}
      - {given: {hj169.q: "0.400", hj169.stock: [*quarter]}, expect: unknown}

  - code: HJ169-Q16
    title: {zh: 折算后的比值, en: Ratio of a stock that is converted in the total}
    clause: 式(C.1)
    derive: hj169.counted_ratio
    # The total converts only its own rows, not those of a unit or of another table.
    when: known(hj169.converted_in_total) and not known(hj169.subtotal) and not known(hj169.side_q)
    formula: hj169.ratio - hj169.conversion
    cases:
      - {given: {hj169.converted_in_total: true, quantity: 4, threshold: 10, concentration: 25, strength: 25}, expect: "0.100"}

  - code: HJ169-Q17
    title: {zh: 计入 Q 值的存在量, en: The quantity that counts towards Q}
    clause: 式(C.1)
    derive: hj169.counted_quantity
    when: known(hj169.quantity)
    formula: first(first(hj169.counted_ratio, hj169.ratio) * hj169.threshold, hj169.quantity)
    cases:
      - {given: {quantity: 4, threshold: 10}, expect: "4.000"}
      - {name: converted by the report, given: {quantity: 10, strength: 30, threshold: 10, ratio: "0.300"}, expect: "3.000"}
      - {name: no threshold, given: {quantity: 4}, expect: "4.000"}

  - code: HJ169-Q20
    title: {zh: 存量只给出范围时比值的不确定部分, en: What a range leaves open in a ratio}
    clause: 式(C.1)
    derive: hj169.open_ratio
    when: known(hj169.least_quantity) and not known(reported(hj169.ratio))
    formula: (hj169.quantity - hj169.least_quantity) / hj169.threshold
    cases:
      - {given: {least_quantity: 2, quantity: 3, threshold: 10}, expect: "0.100"}

  - code: HJ169-Q21
    title: {zh: 存量只给出范围时 Q 值的下限, en: The least Q where stocks are given as ranges}
    clause: 式(C.1)
    derive: hj169.least_q
    when: count(hj169.open_ratio) > 0 and count(hj169.section) == 0
    formula: sum(hj169.ratio, hj169.subtotal) - sum(present(hj169.open_ratio))
    cases:
      - {given: {hj169.stock: [{least_quantity: 2, quantity: 3, threshold: 10}]}, expect: "0.200"}

  - code: HJ169-Q22
    title: {zh: 存量的范围跨越 Q 值区间, en: The ranges of the stocks straddle an edge of Q}
    clause: C.1.1
    derive: hj169.q_band
    when: known(hj169.least_q)
    table:
      - {when: hj169.least_q < 1 and 1 <= hj169.q < 10, then: [Q<1, 1<=Q<10]}
      - {when: hj169.least_q < 1 and 10 <= hj169.q < 100, then: [Q<1, 1<=Q<10, 10<=Q<100]}
      - {when: hj169.least_q < 1 and hj169.q >= 100, then: [Q<1, 1<=Q<10, 10<=Q<100, Q>=100]}
      - {when: 1 <= hj169.least_q < 10 and 10 <= hj169.q < 100, then: [1<=Q<10, 10<=Q<100]}
      - {when: 1 <= hj169.least_q < 10 and hj169.q >= 100, then: [1<=Q<10, 10<=Q<100, Q>=100]}
      - {when: 10 <= hj169.least_q < 100 and hj169.q >= 100, then: [10<=Q<100, Q>=100]}
      - {then: unknown}
    cases:
      - {given: {hj169.stock: [{least_quantity: 8, quantity: 12, threshold: 10}]}, expect: [Q<1, 1<=Q<10]}
      - {given: {hj169.stock: [{least_quantity: 2, quantity: 100, threshold: 1}]}, expect: [1<=Q<10, 10<=Q<100, Q>=100]}
      - {name: the range settles the band, given: {hj169.stock: [{least_quantity: 2, quantity: 3, threshold: 10}]}, expect: Q<1}

  - code: HJ169-Q13
    title: {zh: Q 值区间, en: Band of Q}
    clause: C.1.1
    derive: hj169.q_band
    table:
      - {when: hj169.q < 1, then: Q<1}
      - {when: 1 <= hj169.q < 10, then: 1<=Q<10}
      - {when: 10 <= hj169.q < 100, then: 10<=Q<100}
      - {when: hj169.q >= 100, then: Q>=100, reading: c1-hundred}
    cases:
      - {given: {hj169.q: 0.9999}, expect: Q<1}
      - {given: {hj169.q: 1}, expect: 1<=Q<10}
      - {given: {hj169.q: 1.2, hj169.q_band: Q<1}, finding: error}
      - {name: a printed 1 may be rounded, given: {hj169.q: 1, hj169.q_band: Q<1}, finding: warning}
      - {given: {hj169.q: 10}, expect: 10<=Q<100}
      - {given: {hj169.q: 100}, expect: Q>=100}

  - code: HJ169-Q14
    title: {zh: 报告表是否需设环境风险专项评价, en: Whether a short report form needs a special risk assessment}
    clause: 附录B、C；报告表编制技术指南（污染影响类）表1
    derive: hj169.special_assessment
    when: document.kind == 'form' or known(reported(hj169.special_assessment))
    table:
      - {when: "hj169.q_band == 'Q<1'", then: false}
      - {when: "hj169.q_band != 'Q<1' and hj169.q == 1", then: [false, true], reading: special-at-one}
      - {when: "hj169.q_band != 'Q<1' and hj169.q != 1", then: true}
    slips:
      - name: not-required
        says: {zh: 多设专项评价不影响结论, en: an assessment that was not required does no harm}
        when: stated
        severity: note
      - name: stored-only
        says:
          zh: 指南按存储量判定，而这里的 Q 值含在线量
          en: the guide speaks of the quantity stored, and this Q includes what is in process
        when: count(hj169.in_process) > 0
        severity: warning
    cases:
      - {given: {document.kind: form, hj169.q: 0.4}, expect: false}
      - {given: {hj169.q: 1.2, hj169.special_assessment: false}, expect: true, finding: error}
      - {given: {hj169.q: 0.2, hj169.special_assessment: true}, slip: not-required, finding: note}
      - name: it follows from a wrong band
        given: {hj169.q: 1.2, hj169.q_band: Q<1, hj169.special_assessment: false}
        finding: none
      - given: {hj169.special_assessment: false, hj169.stock: [{stored: 9, in_process: 3, threshold: 10}]}
        slip: stored-only
        expect: true
        finding: warning

  - for:
      - {code: HJ169-Q18, share: solution_share, strength: strength, reference: reference_concentration, name: {zh: 溶液, en: a solution}}
      - {code: HJ169-Q19, share: held_solution_share, strength: held_percent, reference: held_reference, name: {zh: 漏列溶液, en: a solution that is left out}}
    title: {zh: <name>的折算系数, en: Conversion factor of <name>}
    clause: 表B.1
    reading: b1-dilute
    derive: hj169.<share>
    formula: hj169.<strength> / first(hj169.<reference>, 100)
    cases:
      - {name: to the strength of its entry, given: {<strength>: 18.5, <reference>: 37}, expect: "0.500"}
      - {name: to the pure substance, given: {<strength>: 40}, expect: "0.400"}
