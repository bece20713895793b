# The Q table against the sentences, tanks, baths, pipes and waste stores that the report describes.
# The arithmetic is in ../common/lots.yaml and ../common/tallies.yaml.

rules:
  - code: HJ169-V01
    title: {zh: Q 值表所计的量小于报告描述的存量, en: The Q table counts less than the report describes}
    clause: C.1.1
    check: hj169.quantity
    each: stock.tally
    when: stock.standard == 'hj169' and stock.is_short
    at: stock.counted
    also_at: [stock.working]
    stated: stock.counted
    expected: stock.due
    what_if: {hj169.ratio: hj169.ratio + stock.missing_ratio}
    message:
      zh: "{subject}在Q 值表中按 {stated} 计，但据{stock.source}应为 {expected}。"
      en: "{subject}: the Q table works from {stated}, but {expected} follows from {stock.source}."
    cases:
      - given: {standard: hj169, basis: unsaid, counted: 2.4, last_place: 0.1, per_tonne: 0.1, stock.lot: [{mass: 6}]}
        finding: error
      - name: a tank whose filling ratio is not given
        given: {standard: hj169, basis: unsaid, counted: 10, last_place: 1, per_tonne: 0.1, stock.lot: [{volume: 50, density: 0.8}]}
        finding: warning
      - name: the rest may be in process
        given: {standard: hj169, basis: unsaid, counted: 7, last_place: 1, per_tonne: 0.1, stock.lot: [{mass: 6}]}
        finding: none

  - code: HJ169-V02
    title: {zh: 存量与所列参数不符, en: A stock does not follow from its own figures}
    clause: C.1.1
    check: hj169.quantity
    each: stock.lot
    when: stock.standard == 'hj169' and stock.is_misworked
    at: stock.mass
    also_at: [stock.counted]
    stated: stock.mass
    expected: stock.expected
    what_if: {hj169.ratio: hj169.ratio + stock.correction * stock.per_tonne}
    message:
      zh: "{subject}的存量写为 {stated}，但按 {stock.working} 应为 {expected}。"
      en: "{subject}: the stock is given as {stated}, but {stock.working} makes {expected}."
    cases:
      - {given: {stock.standard: hj169, existing: 20, added: 15, mass: 30}, finding: error}
      - {given: {stock.standard: hj169, existing: 20, added: 15, mass: 35}, finding: none}
      - {name: a power of ten, given: {stock.standard: hj169, volume: 8, fill: 1, concentration: 50, mass: 0.04}, finding: error}
      - {name: no usual slip, given: {stock.standard: hj169, volume: 50, fill: 0.9, density: 0.8, mass: 20}, finding: warning}

  - code: HJ169-V03
    title: {zh: 报告描述的风险物质未计入 Q 值, en: A listed substance that the report describes is left out of Q}
    clause: C.1.1, 表B.1
    check: hj169.inventory
    each: stock.tally
    when: stock.standard == 'hj169' and stock.is_left_out
    severity: warning
    also_at: [stock.working]
    expected: stock.due
    what_if: {hj169.q: hj169.q + stock.missing_ratio}
    message:
      zh: 据{stock.source}，{subject}存有 {expected}，属于表 B.1 的物质，但未计入 Q 值。
      en: "{subject}: {expected} is held according to {stock.source}, and table B.1 lists it, but Q leaves it out."
    cases:
      - {given: {standard: hj169, uncounted: true, due: 3, per_tonne: 0.1}, finding: warning}
      - {given: {standard: hj169, due: 3, counted: 3, per_tonne: 0.1}, finding: none}
