# The Q table against the stocks that the report records elsewhere. Q takes the greatest quantity on site (C.1.1), so
# it may exceed what is in store but cannot be less.

facts:
  hj169.store_only:
    of: hj169.stock
    type: flag
    internal: true
    label: {zh: Q 值表所列为储存量, en: the Q table gives the quantity in store}
  hj169.conversion_noted:
    of: hj169.stock
    type: flag
    internal: true
    label: {zh: 报告注明存量经过折算, en: the report notes that the quantity was converted}
  hj169.held_strength: {of: hj169.holding, unit: "%", label: {zh: 所注浓度或含量, en: concentration given with it}}

  # Supplied for one holding of each substance.
  hj169.held_total:
    {of: hj169.holding, unit: t, internal: true, label: {zh: 该表中的存量合计, en: total held in that table}}
  hj169.held_at:
    {of: hj169.holding, type: text, internal: true, label: {zh: 记载该存量的表, en: table that records it}}
  hj169.held_slack:
    {of: hj169.holding, unit: t, internal: true, label: {zh: 修约可解释的差值, en: difference that rounding explains}}
  hj169.held_threshold:
    {of: hj169.holding, unit: t, internal: true, label: {zh: 该物质的临界量, en: threshold of the substance}}
  hj169.counted:
    {of: hj169.holding, unit: t, internal: true, label: {zh: Q 值表中的存量, en: quantity in the Q table}}
  hj169.counted_as:
    {of: hj169.holding, type: text, internal: true, label: {zh: Q 值表中的名称, en: name in the Q table}}
  hj169.counted_is_store:
    {of: hj169.holding, type: flag, internal: true, label: {zh: Q 值表所列同为储存量, en: the Q table too gives a store}}
  hj169.omitted:
    {of: hj169.holding, unit: t, internal: true, label: {zh: 未计入 Q 值的量, en: quantity left out of Q}}

rules:
  - code: HJ169-S01
    title: {zh: Q 值表的存量小于别处记载的存量, en: The Q table counts less than is held}
    clause: C.1.1
    check: hj169.quantity
    each: hj169.holding
    when: hj169.held_total - hj169.counted > hj169.held_slack
    severity: error
    at: hj169.held
    subject: hj169.counted_as
    stated: hj169.held_total
    expected: hj169.counted
    what_if: {hj169.q: hj169.q + (hj169.held_total - hj169.counted) / hj169.held_threshold}
    message:
      zh: "{subject}在{hj169.held_at}中的存量为 {hj169.held_total}，Q 值表却只计 {hj169.counted}。"
      en: "{subject}: {hj169.held_at} has {hj169.held_total}, but the Q table counts only {hj169.counted}."
    cases:
      - given: {held_in: materials, held_total: 8, counted: 2, counted_as: 甲苯, held_slack: 0.1}
        finding: error
      - name: rounded in the Q table
        given: {held_in: materials, held_total: 12.64, counted: 12.6, counted_as: 甲苯, held_slack: 0.05}
        finding: none
      - {given: {held_in: form, held_total: 1, counted: 2, counted_as: 甲苯, held_slack: 0.1}, finding: none}

  - code: HJ169-S02
    title: {zh: Q 值表的存量大于别处记载的同一存量, en: The Q table has more than the same stock elsewhere}
    clause: C.1.1
    check: hj169.quantity
    each: hj169.holding
    when: >-
      hj169.counted - hj169.held_total > hj169.held_slack and (hj169.counted_is_store or hj169.held_in == 'form')
    severity: error
    at: hj169.held
    subject: hj169.counted_as
    stated: hj169.held_total
    expected: hj169.counted
    what_if: {hj169.q: hj169.q + (hj169.held_total - hj169.counted) / hj169.held_threshold}
    message:
      zh: "{subject}在{hj169.held_at}中的存量为 {hj169.held_total}，在 Q 值表中却为 {hj169.counted}，两处应一致。"
      en: "{subject}: {hj169.held_at} has {hj169.held_total} but the Q table {hj169.counted}; the two should agree."
    cases:
      - given: {held_in: materials, held_total: 1, counted: 4, counted_as: 丙酮, held_slack: 0.2, counted_is_store: true}
        finding: error
      - given: {held_in: form, held_total: 1, counted: 4, counted_as: 丙酮, held_slack: 0.2, counted_is_store: false}
        finding: error
      - name: the rest may be in process
        given: {held_in: materials, held_total: 1, counted: 4, counted_as: 丙酮, held_slack: 0.2, counted_is_store: false}
        finding: none

  - code: HJ169-S03
    title: {zh: 最大存在总量远大于储存量, en: The quantity on site is far above that in store}
    clause: C.1.1
    check: hj169.quantity
    each: hj169.holding
    # Twice is our own mark for asking, not the standard's.
    when: hj169.counted >= 2 * hj169.held_total > 0 and not hj169.counted_is_store and hj169.held_in == 'materials'
    severity: warning
    at: hj169.held
    subject: hj169.counted_as
    stated: hj169.held_total
    expected: hj169.counted
    what_if: {hj169.q: hj169.q + (hj169.held_total - hj169.counted) / hj169.held_threshold}
    message:
      zh: "{subject}在{hj169.held_at}中的储存量为 {hj169.held_total}，Q 值表计 {hj169.counted}；请核实差额是否为在线量。"
      en: >-
        {subject}: {hj169.held_at} has {hj169.held_total} in store and the Q table counts {hj169.counted}; check that
        the rest is in process.
    cases:
      - {given: {held_in: materials, held_total: 1, counted: 2, counted_as: 丙酮, counted_is_store: false}, finding: warning}
      - {given: {held_in: materials, held_total: 1, counted: 1.9, counted_as: 丙酮, counted_is_store: false}, finding: none}

  - code: HJ169-S04
    title: {zh: 附录 B 所列物质未计入 Q 值, en: A listed substance is left out of Q}
    clause: C.1.1, 表B.1
    check: hj169.inventory
    each: hj169.holding
    when: hj169.omitted > 0
    severity: warning
    at: hj169.held
    stated: hj169.held_total
    what_if: {hj169.q: hj169.q + hj169.omitted / hj169.held_threshold}
    message:
      zh: "{subject}存有 {hj169.held_total}，属于表 B.1 的物质（临界量 {hj169.held_threshold}），但未计入 Q 值。"
      en: >-
        {subject}: {hj169.held_total} is held and table B.1 lists it (threshold {hj169.held_threshold}), but Q leaves it
        out.
    cases:
      - {given: {held_total: 3, omitted: 3, held_threshold: 10}, finding: warning}
      - {name: none is kept, given: {held_total: 0, omitted: 0, held_threshold: 10}, finding: none}
