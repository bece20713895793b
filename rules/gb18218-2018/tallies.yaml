# The table of major hazards against the sentences, tanks, baths, pipes and waste stores that the report describes.
# The arithmetic is in ../common/lots.yaml and ../common/tallies.yaml.

rules:
  - code: GB18218-V01
    title: {zh: 辨识表所计的量小于报告描述的存量, en: The table of major hazards counts less than the report describes}
    clause: 4.2.2
    check: gb18218.quantity
    each: stock.tally
    when: stock.standard == 'gb18218' and stock.is_short
    at: stock.counted
    also_at: [stock.working]
    stated: stock.counted
    expected: stock.due
    what_if: {gb18218.quantity: gb18218.quantity + stock.due - stock.counted}
    message:
      zh: "{subject}在辨识表中按 {stated} 计，但据{stock.source}应为 {expected}。"
      en: "{subject}: the table of major hazards works from {stated}, but {expected} follows from {stock.source}."
    cases:
      - given: {standard: gb18218, basis: unsaid, counted: 2.4, last_place: 0.1, per_tonne: 0.1, stock.lot: [{mass: 6}]}
        finding: error
      - name: a tank whose filling ratio is not given
        given: {standard: gb18218, basis: unsaid, counted: 10, last_place: 1, per_tonne: 0.1, stock.lot: [{volume: 50, density: 0.8}]}
        finding: warning
      - name: the rest may be in process
        given: {standard: gb18218, basis: unsaid, counted: 7, last_place: 1, per_tonne: 0.1, stock.lot: [{mass: 6}]}
        finding: none

  - code: GB18218-V02
    title: {zh: 存量与所列参数不符, en: A stock does not follow from its own figures}
    clause: 4.2.2
    check: gb18218.quantity
    each: stock.lot
    when: stock.standard == 'gb18218' and stock.is_misworked
    at: stock.mass
    also_at: [stock.counted]
    stated: stock.mass
    expected: stock.expected
    what_if: {gb18218.quantity: gb18218.quantity + stock.correction}
    message:
      zh: "{subject}的存量写为 {stated}，但按 {stock.working} 应为 {expected}。"
      en: "{subject}: the stock is given as {stated}, but {stock.working} makes {expected}."
    cases:
      - {given: {stock.standard: gb18218, existing: 20, added: 15, mass: 30}, finding: error}
      - {given: {stock.standard: gb18218, existing: 20, added: 15, mass: 35}, finding: none}
      - {name: a power of ten, given: {stock.standard: gb18218, volume: 8, fill: 1, concentration: 50, mass: 0.04}, finding: error}
      - {name: no usual slip, given: {stock.standard: gb18218, volume: 50, fill: 0.9, density: 0.8, mass: 20}, finding: warning}
