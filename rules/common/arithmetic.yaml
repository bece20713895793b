# Written arithmetic, whatever its subject. The forms record only what does not plainly hold.

items:
  equation.written: {label: {zh: 算式, en: written calculation}}
  total.written: {label: {zh: 表格合计, en: total of a table}}

readings:
  printed-digits:
    zh: >-
      结果可以向上或向下取整，也可以省略单位换算。算式中的小数可能是修约过的：求和时、结果的位数更多时或相差不到 1% 时不报，否则只作提醒。
      末尾的 0 可能只是占位：写作“≈”或相差不到 5% 时不报，否则只作提醒。
    en: >-
      A result may be rounded up or down, and may follow an unwritten change of unit. A decimal in the working may have
      been rounded: that passes in a sum, where the result has more digits, or within 1%, and is
      otherwise a warning. Noughts at the end of a result may only
      fill places: that passes after “≈” or within 5%, and is otherwise a warning.

facts:
  <kind>.working:
    for: &kinds [{kind: equation}, {kind: total}]
    of: <kind>.written
    type: text
    internal: true
    label: {zh: 算式, en: working}
  <kind>.result: {for: *kinds, of: <kind>.written, exact: true, internal: true, label: {zh: 所写结果, en: printed result}}
  <kind>.value: {for: *kinds, of: <kind>.written, internal: true, label: {zh: 复算结果, en: value of the working}}
  <kind>.least:
    {for: *kinds, of: <kind>.written, internal: true, label: {zh: 计入各数修约后的下限, en: least value if its figures were rounded}}
  <kind>.most:
    {for: *kinds, of: <kind>.written, internal: true, label: {zh: 计入各数修约后的上限, en: greatest value if its figures were rounded}}
  <kind>.step: {for: *kinds, of: <kind>.written, internal: true, label: {zh: 结果末位的单位, en: worth of the result's last digit}}
  equation.round_step:
    {of: equation.written, internal: true, label: {zh: 结果末位非零数字的单位, en: worth of the result's last digit but noughts}}
  equation.unit: {of: equation.written, type: text, default: "", internal: true, label: {zh: 结果的单位, en: unit of the result}}
  equation.rough:
    {of: equation.written, type: flag, default: false, internal: true, label: {zh: 结果写明是约数, en: the result is said to be approximate}}
  equation.is_sum:
    {of: equation.written, type: flag, default: false, internal: true, label: {zh: 算式只有加减, en: the working only adds and subtracts}}
  equation.finer:
    {of: equation.written, type: flag, default: false, internal: true, label: {zh: 结果的位数多于所写各数能得出的位数, en: the result has more digits than its printed figures give}}
  equation.gap: {of: equation.written, intermediate: true, label: {zh: 所写结果与复算结果之差, en: gap between result and value}}
  equation.by_rounding:
    {of: equation.written, type: flag, intermediate: true, label: {zh: 差额可由各数的修约解释, en: rounded figures could explain the gap}}
  equation.by_noughts:
    {of: equation.written, type: flag, intermediate: true, label: {zh: 差额可由结果取整解释, en: a round result could explain the gap}}
  equation.rounding_passes:
    {of: equation.written, type: flag, intermediate: true, label: {zh: 差额只是各数修约所致, en: the gap is just that of rounded figures}}
  equation.noughts_pass:
    {of: equation.written, type: flag, intermediate: true, label: {zh: 差额只是结果取整所致, en: the gap is just that of a round result}}
  equation.holds: {of: equation.written, type: flag, intermediate: true, label: {zh: 算式成立, en: the calculation holds}}

rules:
  - code: ARITH-11
    title: {zh: 所写结果与复算结果之差, en: Gap between a result and its working}
    clause: ""
    derive: equation.gap
    formula: abs(equation.result - equation.value)
    cases:
      - {given: {result: 36, value: 54}, expect: 18}

  - code: ARITH-12
    title: {zh: 算式中各数的修约, en: Rounded figures in a working}
    clause: ""
    derive: equation.by_rounding
    condition: >-
      equation.least - equation.step < equation.result < equation.most + equation.step
    cases:
      - {name: 0.43×1800, given: {result: "766.8", step: 0.1, least: 765, most: 783}, expect: true}
      - {given: {result: "747", step: 1, least: 765, most: 783}, expect: false}

  - code: ARITH-13
    title: {zh: 结果取整, en: A round result}
    clause: ""
    derive: equation.by_noughts
    condition: equation.gap < equation.round_step and 4 * equation.gap < abs(equation.value)
    cases:
      - {given: {result: 700, value: 648, round_step: 100}, expect: true}
      - {given: {result: 100, value: 160, round_step: 100}, expect: false}

  - code: ARITH-14
    title: {zh: 可以不计的修约差, en: Rounding that passes}
    clause: ""
    reading: printed-digits
    derive: equation.rounding_passes
    condition: >-
      equation.by_rounding
      and (equation.is_sum or equation.rough or equation.finer or 100 * equation.gap <= abs(equation.value))
    cases:
      - {given: {result: 767, value: 774, by_rounding: true}, expect: true}
      - {given: {result: 20, value: 18, by_rounding: true}, expect: false}
      - {given: {result: 20.4, value: 18, by_rounding: true, finer: true}, expect: true}
      - {given: {result: 0.05, value: 0.04, by_rounding: true, is_sum: true}, expect: true}

  - code: ARITH-15
    title: {zh: 可以不计的取整差, en: A round result that passes}
    clause: ""
    reading: printed-digits
    derive: equation.noughts_pass
    condition: equation.by_noughts and (equation.rough or 20 * equation.gap <= abs(equation.value))
    cases:
      - {given: {result: 650, value: 648, round_step: 10}, expect: true}
      - {given: {result: 700, value: 648, round_step: 100}, expect: false}
      - {given: {result: 700, value: 648, round_step: 100, rough: true}, expect: true}

  - code: ARITH-16
    title: {zh: 算式是否成立, en: Whether a calculation holds}
    clause: ""
    reading: printed-digits
    derive: equation.holds
    condition: equation.gap < equation.step or equation.rounding_passes or equation.noughts_pass
    cases:
      - {name: rounded up, given: {result: 232, value: 231.2, least: 231.2, most: 231.2, step: 1, round_step: 1}, expect: true}
      - {given: {result: 233, value: 231.2, least: 231.2, most: 231.2, step: 1, round_step: 1}, expect: false}

  - code: ARITH-01
    title: {zh: 算式的结果算错, en: A written calculation is wrong}
    clause: ""
    reading: printed-digits
    check: equation.result
    when: not equation.holds and not equation.by_rounding and not equation.by_noughts
    yields: true
    stated: equation.result
    expected: equation.value
    message:
      zh: "{equation.working} 应得 {expected}{equation.unit}，文中写为 {stated}{equation.unit}。"
      en: "{equation.working} comes to {expected}{equation.unit}, not {stated}{equation.unit}."
    cases:
      - {given: &wrong {working: 12×5×3, result: 108, value: 180, least: 180, most: 180, step: 1, round_step: 1}, finding: error}
      - {given: &right {working: 12×5×3, result: 180, value: 180, least: 180, most: 180, step: 1, round_step: 10}, finding: none}

  - code: ARITH-02
    title: {zh: 算式的结果与所写数字不符, en: A result does not follow from the figures as printed}
    clause: ""
    reading: printed-digits
    check: equation.result
    when: not equation.holds and (equation.by_rounding or equation.by_noughts)
    severity: warning
    yields: true
    stated: equation.result
    expected: equation.value
    message:
      zh: >-
        {equation.working} 应得 {expected}{equation.unit}，文中写为
        {stated}{equation.unit}。只有算式中的数或结果经过较粗的修约，二者才相符。
      en: >-
        {equation.working} comes to {expected}{equation.unit}, not {stated}{equation.unit}. They
        agree only if a figure in it, or the result, was coarsely rounded.
    cases:
      - {given: {working: 0.03×600, result: 16, value: 18, least: 15, most: 21, step: 1, round_step: 1}, finding: warning}
      - {given: *wrong, finding: none}
      - {given: *right, finding: none}

  - code: ARITH-03
    title: {zh: 表格的合计算错, en: The total of a table is wrong}
    clause: ""
    check: total.result
    when: >-
      total.result <= total.least - total.step or total.result >= total.most + total.step
    yields: true
    stated: total.result
    expected: total.value
    message:
      zh: 合计写为 {stated}，各项相加为 {expected}（{total.working}）。
      en: The total is given as {stated}, but its parts add up to {expected} ({total.working}).
    cases:
      - {given: {working: 1.5 + 4, result: 6.5, value: 5.5, least: 5.45, most: 5.55, step: 0.1}, finding: error}
      - {name: rounded parts, given: {working: 0.1 + 0.1 + 0.1, result: 0.4, value: 0.3, least: 0.15, most: 0.45, step: 0.1}, finding: none}
