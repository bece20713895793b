# Table D.1: from the people around the site to the sensitivity of air.

facts:
  hj169.people_500m: {internal: true, of: hj169.receptor, label: {zh: 计入 500 m 范围的人口数, en: people counted within 500 m}}
  hj169.people_5km: {internal: true, of: hj169.receptor, label: {zh: 计入 5 km 范围的人口数, en: people counted within 5 km}}
  hj169.e.by_5km: {internal: true, values: [E3, E2, E1], label: {zh: 按 5 km 人口的分级, en: class by people within 5 km}}
  hj169.e.by_500m: {internal: true, values: [E3, E2, E1], label: {zh: 按 500 m 人口的分级, en: class by people within 500 m}}
  hj169.e.by_pipeline: {internal: true, values: [E3, E2, E1], label: {zh: 按管线沿线人口的分级, en: class by people along the pipeline}}

readings:
  d1-edges:
    zh: 表 D.1 的不等号均不含等号，人口数恰在分界上时没有对应分级；相邻两级均予接受。
    en: Every inequality of table D.1 is strict, so a count exactly on an edge has no class. Either neighbour is accepted.
  d1-or:
    zh: 各项人口指标得出不同分级时，取较敏感者。
    en: Where the counts give different classes, we take the more sensitive.

rules:
  - code: HJ169-E01
    title: {zh: 位于 500 m 范围内的敏感目标, en: A target within 500 m}
    clause: 表D.1
    derive: hj169.people_500m
    table:
      - {when: hj169.distance <= 500, then: hj169.people}
      - {when: hj169.distance > 500, then: 0}
    when: known(hj169.distance)
    cases:
      - {given: {distance: 500, people: 80}, expect: 80}
      - {given: {distance: 501, people: 80}, expect: 0}

  - code: HJ169-E02
    title: {zh: 位于 5 km 范围内的敏感目标, en: A target within 5 km}
    clause: 表D.1
    derive: hj169.people_5km
    table:
      - {when: hj169.distance <= 5000, then: hj169.people}
      - {when: hj169.distance > 5000, then: 0}
    when: known(hj169.distance)
    cases:
      - {given: {distance: 5 km, people: 80}, expect: 80}
      - {given: {distance: 5200, people: 80}, expect: 0}

  # A list of targets is often partial, so it is summed only to check a subtotal that the report states.
  - code: HJ169-E03
    title: {zh: 500 m 范围内人口数小计, en: Subtotal of people within 500 m}
    clause: 表D.1
    derive: hj169.population_500m
    when: known(reported(hj169.population_500m))
    formula: sum(present(hj169.people_500m))
    severity: warning
    keep_stated: true
    variants:
      - says: {zh: 小计含表中未列出的人口，如周边企业职工, en: "the subtotal includes people who are not listed, such as the neighbours' staff"}
        when: stated > expected and expected == 0
    slips:
      - says: {zh: 小计可能含表中未列出的人口, en: the subtotal may include people who are not listed}
        when: stated > expected
      - says: {zh: 也可能是这些目标只有一部分位于 500 m 以内, en: it may be that only part of these targets lies within 500 m}
        when: stated < expected
    cases:
      - {given: {hj169.population_500m: 320, hj169.receptor: [{distance: 351, people: 320}]}, expect: 320, finding: none}
      - {given: {hj169.population_500m: 120, hj169.receptor: [{distance: 351, people: 620}]}, expect: 120, finding: warning}

  - code: HJ169-E04
    title: {zh: 5 km 范围内人口数小计, en: Subtotal of people within 5 km}
    clause: 表D.1
    derive: hj169.population_5km
    when: known(reported(hj169.population_5km))
    formula: sum(present(hj169.people_5km))
    keep_stated: true
    variants:
      - says: {zh: 小计含略超出 5 km 的目标, en: the subtotal includes targets a little beyond 5 km}
        formula: sum(present(hj169.people))
      - says: {zh: 小计含 500 m 范围内未列出的人口, en: the subtotal includes the unlisted people within 500 m}
        formula: sum(present(hj169.people_5km)) - sum(present(hj169.people_500m)) + reported(hj169.population_500m)
    slips:
      - says: {zh: 小计未含 500 m 范围内的人口, en: the subtotal leaves out the people within 500 m}
        formula: sum(present(hj169.people_5km)) - sum(present(hj169.people_500m))
        severity: warning
      - says: {zh: 小计可能含表中未列出的人口, en: the subtotal may include people who are not listed}
        when: stated > expected
        severity: warning
      - says: {zh: 相差不到 2%，可能只是约数, en: "it is within 2%, and may be a round figure"}
        when: stated >= 0.98 * expected
        severity: warning
    cases:
      - given: {hj169.population_5km: 9000, hj169.receptor: &two [{distance: 900, people: 9000}, {distance: 3000, people: 4000}]}
        expect: 13000
        finding: error
      - {given: {hj169.population_5km: 30000, hj169.receptor: *two}, expect: 30000, finding: warning}
      - {given: {hj169.population_5km: 1.3万, hj169.receptor: *two}, finding: none}

  - code: HJ169-E05
    title: {zh: 按 5 km 范围内人口分级, en: Class by the people within 5 km}
    clause: 表D.1
    derive: hj169.e.by_5km
    table:
      - {when: hj169.population_5km > 50000, then: E1}
      - {when: hj169.population_5km == 50000, then: [E1, E2], reading: d1-edges}
      - {when: 10000 < hj169.population_5km < 50000, then: E2}
      - {when: hj169.population_5km == 10000, then: [E2, E3], reading: d1-edges}
      - {when: hj169.population_5km < 10000, then: E3}
    cases:
      - {given: {hj169.population_5km: 50001}, expect: E1}
      - {given: {hj169.population_5km: 50000}, expect: [E1, E2]}
      - {given: {hj169.population_5km: 10001}, expect: E2}
      - {given: {hj169.population_5km: 9999}, expect: E3}

  - code: HJ169-E06
    title: {zh: 按 500 m 范围内人口分级, en: Class by the people within 500 m}
    clause: 表D.1
    derive: hj169.e.by_500m
    table:
      - {when: hj169.population_500m > 1000, then: E1}
      - {when: hj169.population_500m == 1000, then: [E1, E2], reading: d1-edges}
      - {when: 500 < hj169.population_500m < 1000, then: E2}
      - {when: hj169.population_500m == 500, then: [E2, E3], reading: d1-edges}
      - {when: hj169.population_500m < 500, then: E3}
    cases:
      - {given: {hj169.population_500m: 1001}, expect: E1}
      - {given: {hj169.population_500m: 1000}, expect: [E1, E2]}
      - {given: {hj169.population_500m: 501}, expect: E2}
      - {given: {hj169.population_500m: 499}, expect: E3}

  - code: HJ169-E07
    title: {zh: 按管线沿线人口分级, en: Class by the people along a pipeline}
    clause: 表D.1
    derive: hj169.e.by_pipeline
    table:
      - {when: hj169.population_per_km > 200, then: E1}
      - {when: hj169.population_per_km == 200, then: [E1, E2], reading: d1-edges}
      - {when: 100 < hj169.population_per_km < 200, then: E2}
      - {when: hj169.population_per_km == 100, then: [E2, E3], reading: d1-edges}
      - {when: hj169.population_per_km < 100, then: E3}
    cases:
      - {given: {hj169.population_per_km: 201}, expect: E1}
      - {given: {hj169.population_per_km: 200}, expect: [E1, E2]}
      - {given: {hj169.population_per_km: 101}, expect: E2}
      - {given: {hj169.population_per_km: 99}, expect: E3}

  - code: HJ169-E08
    title: {zh: 有需要特殊保护的区域时为 E1, en: An area that needs special protection makes E1}
    clause: 表D.1
    derive: hj169.e.air
    when: hj169.special_protection
    formula: "'E1'"
    cases:
      - {given: {hj169.special_protection: true, hj169.population_5km: 100}, expect: E1}

  - code: HJ169-E09
    title: {zh: 管线项目的大气环境敏感程度, en: Sensitivity of air along a pipeline}
    clause: 表D.1
    reading: d1-or
    derive: hj169.e.air
    when: known(hj169.population_per_km)
    formula: max(hj169.e.by_pipeline, present(hj169.e.by_5km, hj169.e.by_500m))
    cases:
      - {given: {hj169.population_per_km: 150}, expect: E2}
      - {given: {hj169.population_per_km: 150, hj169.population_500m: 1200}, expect: E1}

  - code: HJ169-E10
    title: {zh: 大气环境敏感程度, en: Sensitivity of air}
    clause: 表D.1
    reading: d1-or
    derive: hj169.e.air
    formula: max(hj169.e.by_5km, hj169.e.by_500m)
    cases:
      - {given: {hj169.population_5km: 8000, hj169.population_500m: 1200}, expect: E1}
      - {given: {hj169.population_5km: 60000, hj169.e.air: E2}, expect: E1, finding: error}
      - {name: one count is missing, given: {hj169.population_5km: 20000}, expect: [E1, E2]}

  - code: HJ169-E11
    title: {zh: 人口数恰在表 D.1 的分界上, en: A count lies exactly on an edge of table D.1}
    clause: 表D.1
    reading: d1-edges
    check: hj169.e.air
    when: >-
      hj169.q_band != 'Q<1' and (hj169.population_5km in [10000, 50000] or hj169.population_500m in [500, 1000]
      or hj169.population_per_km in [100, 200])
    severity: warning
    message:
      zh: 人口数恰在分界上，表 D.1 对此没有规定。请核实人口数；无法核实时宜取较敏感的一级。
      en: >-
        A count lies exactly on an edge, where table D.1 gives no class. Confirm the count or, failing that, take the
        more sensitive class.
    cases:
      - {given: {hj169.q: 5, hj169.population_5km: 50000}, finding: warning}
      - {given: {hj169.q: 5, hj169.population_5km: 50001}, finding: none}

  - code: HJ169-E12
    title: {zh: 所列人口已超出大气敏感程度分级, en: The listed people are too many for the class of air}
    clause: 表D.1
    check: hj169.e.air
    when: >-
      not known(hj169.population_5km) and (
      (sum(present(hj169.people_5km)) > 50000 and reported(hj169.e.air) != 'E1')
      or (sum(present(hj169.people_5km)) > 10000 and reported(hj169.e.air) == 'E3'))
    severity: warning
    stated: reported(hj169.e.air)
    what_if: {hj169.population_5km: sum(present(hj169.people_5km))}
    message:
      zh: 报告未给出 5 km 范围内人口数小计；所列敏感目标合计已有 {sum(present(hj169.people_5km))} 人，与 {stated} 不符。
      en: >-
        The report gives no subtotal within 5 km. Its listed targets already hold {sum(present(hj169.people_5km))}
        people, too many for {stated}.
    cases:
      - {given: {hj169.e.air: E3, hj169.receptor: *two}, finding: warning}
      - {given: {hj169.e.air: E2, hj169.receptor: *two}, finding: none}
