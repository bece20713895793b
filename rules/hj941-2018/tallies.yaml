# The table of risk substances against the sentences, tanks, baths, pipes and waste stores that the report describes.
# The arithmetic is in ../common/lots.yaml and ../common/tallies.yaml.

facts:
  stock.<medium>_weight:
    for: [{medium: air, name: {zh: 涉气, en: air}}, {medium: water, name: {zh: 涉水, en: water}}]
    of: stock.tally
    intermediate: true
    label: {zh: 计入<name> Q 值的次数, en: times that it counts for <name>}

rules:
  - code: HJ941-V01
    title: {zh: 风险物质表所计的量小于报告描述的存量, en: The table of risk substances counts less than the report describes}
    clause: 6.1、7.1
    check: hj941.quantity
    each: stock.tally
    when: stock.standard == 'hj941' and stock.is_short
    at: stock.counted
    also_at: [stock.working]
    stated: stock.counted
    expected: stock.due
    what_if: &with-missing
      hj941.air.q: hj941.air.q + stock.missing_ratio * stock.air_weight
      hj941.water.q: hj941.water.q + stock.missing_ratio * stock.water_weight
    message:
      zh: "{subject}在风险物质表中按 {stated} 计，但据{stock.source}应为 {expected}。"
      en: "{subject}: the table of risk substances works from {stated}, but {expected} follows from {stock.source}."
    cases:
      - given: {standard: hj941, basis: unsaid, counted: 2.4, last_place: 0.1, per_tonne: 0.1, stock.lot: [{mass: 6}]}
        finding: error
      - name: a tank whose filling ratio is not given
        given: {standard: hj941, basis: unsaid, counted: 10, last_place: 1, per_tonne: 0.1, stock.lot: [{volume: 50, density: 0.8}]}
        finding: warning
      - name: the rest may be in process
        given: {standard: hj941, basis: unsaid, counted: 7, last_place: 1, per_tonne: 0.1, stock.lot: [{mass: 6}]}
        finding: none

  - code: HJ941-V02
    title: {zh: 存量与所列参数不符, en: A stock does not follow from its own figures}
    clause: 6.1、7.1
    check: hj941.quantity
    each: stock.lot
    when: stock.standard == 'hj941' and stock.is_misworked
    at: stock.mass
    also_at: [stock.counted]
    stated: stock.mass
    expected: stock.expected
    what_if:
      hj941.air.q: hj941.air.q + stock.correction * stock.per_tonne * stock.air_weight
      hj941.water.q: hj941.water.q + stock.correction * stock.per_tonne * stock.water_weight
    message:
      zh: "{subject}的存量写为 {stated}，但按 {stock.working} 应为 {expected}。"
      en: "{subject}: the stock is given as {stated}, but {stock.working} makes {expected}."
    cases:
      - {given: {stock.standard: hj941, existing: 20, added: 15, mass: 30}, finding: error}
      - {given: {stock.standard: hj941, existing: 20, added: 15, mass: 35}, finding: none}
      - {name: a power of ten, given: {stock.standard: hj941, volume: 8, fill: 1, concentration: 50, mass: 0.04}, finding: error}
      - {name: no usual slip, given: {stock.standard: hj941, volume: 50, fill: 0.9, density: 0.8, mass: 20}, finding: warning}

  - code: HJ941-V03
    title: {zh: 报告描述的风险物质未计入 Q 值, en: A listed substance that the report describes is left out of Q}
    clause: 6.1、7.1，附录A
    check: hj941.inventory
    each: stock.tally
    when: stock.standard == 'hj941' and stock.is_left_out
    severity: warning
    also_at: [stock.working]
    expected: stock.due
    what_if: *with-missing
    message:
      zh: 据{stock.source}，{subject}存有 {expected}，属于附录 A 的物质，但未计入 Q 值。
      en: "{subject}: {expected} is held according to {stock.source}, and appendix A lists it, but Q leaves it out."
    cases:
      - {given: {standard: hj941, uncounted: true, due: 3, per_tonne: 0.1}, finding: warning}
      - {given: {standard: hj941, due: 3, counted: 3, per_tonne: 0.1}, finding: none}

  - for:
      - {code: HJ941-V04, medium: air, name: {zh: 涉气, en: air}, clause: "6.1"}
      - {code: HJ941-V05, medium: water, name: {zh: 涉水, en: water}, clause: "7.1"}
    title: {zh: 少计的量是否影响<name> Q 值, en: Whether what is missing bears on Q for <name>}
    clause: <clause>
    derive: stock.<medium>_weight
    table:
      - {when: stock.for_<medium>, then: 1}
      - {then: 0}
    cases:
      - {given: {for_<medium>: true}, expect: 1}
      - {given: {for_<medium>: false}, expect: 0}
