# Guards against our own misreading of the table of ratios.

rules:
  - for:
      - {code: HJ169-X02, owner: report, total: hj169.q}
      - {code: HJ169-X03, owner: hj169.side_table, total: hj169.side_q}
    title: {zh: 表格可能读错, en: The table may have been misread}
    clause: "式(C.1)"
    reading: doubt-the-reading
    check: hj169.ratio
    each: <owner>
    when: count(unexplained(hj169.ratio)) > 1 and 2 * count(unexplained(hj169.ratio)) > count(reported(hj169.ratio))
    severity: warning
    instead_of: [hj169.quantity, hj169.threshold, hj169.ratio, hj169.subtotal, <total>]
    message:
      zh: 表中多数行的比值都不等于存在量除以临界量，也没有常见错误可以解释，可能是各列读错了。请对照原表确认所读的存在量、临界量和比值。
      en: >-
        In most rows the ratio is not the quantity over the threshold, and no usual slip explains it, so the columns may
        have been misread. Confirm the quantities, thresholds and ratios that were read.
    cases:
      - name: nothing works out
        given: {hj169.stock: [{quantity: 3, threshold: 10, ratio: "12.0"}, {quantity: 2, threshold: 10, ratio: "27.6"}]}
        finding: warning
      - name: a whole column in kilograms is a slip
        given: {hj169.stock: [{quantity: 3, threshold: 10, ratio: "300.0"}, {quantity: 2, threshold: 10, ratio: "200.0"}]}
        finding: none

  - code: HJ169-X01
    title: {zh: 存在量可能读错, en: A quantity may have been misread}
    clause: "式(C.1)"
    reading: doubt-the-reading
    check: hj169.quantity
    when: unexplained(hj169.ratio) and hj169.ratio > 1000 * highest(hj169.ratio) and hj169.ratio > 100
    severity: warning
    instead_of: [hj169.quantity, hj169.ratio]
    stated: hj169.quantity
    message:
      zh: 读到{subject}的存在量为 {stated}，据此算得的比值是报告所列的一千倍以上，且不是小数点或单位之差。请对照原表确认该数。
      en: >-
        The quantity of {subject} was read as {stated}, which gives over a thousand times the report's ratio, and not by
        a power of ten. Confirm that figure against the table.
    cases:
      - {name: a number from a seal, given: {quantity: 44060123, threshold: 2500, ratio: "0.0012"}, finding: warning}
      - {name: tonnes taken for grams is a slip, given: {quantity: 3000, threshold: 10, ratio: "0.000300"}, finding: none}
