# Appendix A, table 1: the hazard classes of a substance.

items:
  hjt169.substance: {label: {zh: 物质危险性判定, en: substance whose hazard is classed}}

facts:
  hjt169.ld50_oral: {of: hjt169.substance, minimum: 0, label: {zh: 大鼠经口 LD50（mg/kg）, en: "oral LD50, rat (mg/kg)"}}
  hjt169.ld50_dermal: {of: hjt169.substance, minimum: 0, label: {zh: 大鼠经皮 LD50（mg/kg）, en: "dermal LD50, rat (mg/kg)"}}
  hjt169.lc50: {of: hjt169.substance, minimum: 0, label: {zh: 小鼠吸入 4 h LC50（mg/L）, en: "LC50, mouse, 4 h (mg/L)"}}
  hjt169.flash_point: {of: hjt169.substance, label: {zh: 闪点（℃）, en: flash point (°C)}}
  hjt169.boiling_point: {of: hjt169.substance, label: {zh: 沸点（℃）, en: boiling point (°C)}}
  hjt169.toxicity:
    of: hjt169.substance
    label: {zh: 毒性类别, en: toxic class}
    values: &toxicities
      none: {zh: 不属于有毒物质, en: not toxic}
      general: {zh: 一般毒物, en: generally toxic}
      high: {zh: 剧毒物质, en: highly toxic}
  hjt169.by_mouth: {internal: true, of: hjt169.substance, values: *toxicities, label: {zh: 经口毒性, en: oral toxicity}}
  hjt169.by_skin: {internal: true, of: hjt169.substance, values: *toxicities, label: {zh: 经皮毒性, en: dermal toxicity}}
  hjt169.by_breath: {internal: true, of: hjt169.substance, values: *toxicities, label: {zh: 吸入毒性, en: inhaled toxicity}}
  hjt169.flammability:
    of: hjt169.substance
    label: {zh: 易燃性类别, en: flammable class}
    values:
      none: {zh: 不属于易燃物质, en: not flammable}
      combustible_liquid: {zh: 可燃液体, en: combustible liquid}
      flammable_liquid: {zh: 易燃液体, en: flammable liquid}
      gas: {zh: 可燃气体, en: flammable gas}
  hjt169.explosive: {of: hjt169.substance, type: flag, default: false, label: {zh: 爆炸性物质, en: explosive}}
  hjt169.grave:
    of: hjt169.substance
    internal: true
    type: flag
    label: {zh: 剧毒、可燃易燃或爆炸性物质, en: "highly toxic, flammable or explosive"}

readings:
  a1-gaps:
    zh: 第 1、2 类同为剧毒物质，两类之间的空档也按剧毒处理；恰在分界上时，相邻两类均予接受。
    en: Classes 1 and 2 are both highly toxic, and so is the gap between them. On an edge, either class is accepted.

rules:
  - code: HJT169-H01
    title: {zh: 经口毒性, en: Oral toxicity}
    clause: 附录A 表1
    recalled: true
    reading: a1-gaps
    derive: hjt169.by_mouth
    bands:
      hjt169.ld50_oral < 25: high
      hjt169.ld50_oral == 25: [high, general]
      25 < hjt169.ld50_oral < 200: general
      hjt169.ld50_oral == 200: [general, none]
      hjt169.ld50_oral > 200: none
    cases:
      - {given: {ld50_oral: 6.4}, expect: high}
      - {given: {ld50_oral: 78}, expect: general}

  - code: HJT169-H02
    title: {zh: 经皮毒性, en: Dermal toxicity}
    clause: 附录A 表1
    recalled: true
    reading: a1-gaps
    derive: hjt169.by_skin
    bands:
      hjt169.ld50_dermal < 50: high
      hjt169.ld50_dermal == 50: [high, general]
      50 < hjt169.ld50_dermal < 400: general
      hjt169.ld50_dermal == 400: [general, none]
      hjt169.ld50_dermal > 400: none
    cases:
      - {name: in the gap, given: {ld50_dermal: 5}, expect: high}

  - code: HJT169-H03
    title: {zh: 吸入毒性, en: Inhaled toxicity}
    clause: 附录A 表1
    recalled: true
    reading: a1-gaps
    derive: hjt169.by_breath
    bands:
      hjt169.lc50 < 0.5: high
      hjt169.lc50 == 0.5: [high, general]
      0.5 < hjt169.lc50 < 2: general
      hjt169.lc50 == 2: [general, none]
      hjt169.lc50 > 2: none
    cases:
      - {given: {lc50: 1.39}, expect: general}

  - code: HJT169-H04
    title: {zh: 有毒物质的类别, en: Toxic class}
    clause: 附录A 表1
    recalled: true
    derive: hjt169.toxicity
    formula: max(present(hjt169.by_mouth, hjt169.by_skin, hjt169.by_breath))
    variants:
      - name: with-caution
        says: {zh: 依据其他途径的毒性，或从严判定, en: "classed by another route, or with caution"}
        when: stated > expected
    cases:
      - {given: {ld50_oral: 300, lc50: 0.2, toxicity: general}, expect: high, finding: warning}
      - {given: {ld50_oral: 300, toxicity: general}, variant: with-caution, expect: general, finding: none}

  - code: HJT169-H05
    title: {zh: 易燃物质的类别, en: Flammable class}
    clause: 附录A 表1
    recalled: true
    derive: hjt169.flammability
    when: known(hjt169.flash_point)
    table:
      - {when: hjt169.flash_point < 21 and hjt169.boiling_point <= 20, then: gas}
      - {when: hjt169.flash_point < 21 and hjt169.boiling_point > 20, then: flammable_liquid}
      - {when: 21 <= hjt169.flash_point < 55, then: combustible_liquid}
      - {when: hjt169.flash_point >= 55, then: none}
    variants:
      - {name: with-caution, says: {zh: 从严判定, en: classed with caution}, when: stated > expected}
    cases:
      - {name: toluene, given: {flash_point: 4, boiling_point: 110.6, flammability: none}, expect: flammable_liquid, finding: warning}
      - {given: {flash_point: 21, boiling_point: 130}, expect: combustible_liquid}
      - {given: {flash_point: 60, flammability: combustible_liquid}, variant: with-caution, finding: none}

  - code: HJT169-H06
    title: {zh: 使重大危险源评为一级的物质, en: A substance that makes a major hazard source level 1}
    clause: 表1
    recalled: true
    derive: hjt169.grave
    table:
      - when: hjt169.explosive or hjt169.toxicity == 'high' or (known(hjt169.flammability) and hjt169.flammability != 'none')
        then: true
      - {then: false}
    cases:
      - {given: {toxicity: general}, expect: false}
      - {given: {toxicity: general, flammability: gas}, expect: true}
