# Table D.1: from the people around the site to the sensitivity of air.

facts:
  hj169.people_500m: {internal: true, of: hj169.receptor, label: {zh: 计入 500 m 范围的人口数, en: people counted within 500 m}}
  hj169.people_5km: {internal: true, of: hj169.receptor, label: {zh: 计入 5 km 范围的人口数, en: people counted within 5 km}}
  hj169.e.by_5km: {internal: true, values: [E3, E2, E1], label: {zh: 按 5 km 人口的分级, en: class by people within 5 km}}
  hj169.e.by_500m: {internal: true, values: [E3, E2, E1], label: {zh: 按 500 m 人口的分级, en: class by people within 500 m}}
  hj169.e.by_pipeline: {internal: true, values: [E3, E2, E1], label: {zh: 按管线沿线人口的分级, en: class by people along the pipeline}}
  hj169.population_on_edge: {intermediate: true, type: flag, label: {zh: 人口数恰在分界上, en: a count lies exactly on an edge}}
  hj169.listed_people: {intermediate: true, label: {zh: 所列 5 km 内敏感目标的人口合计, en: people in the listed targets within 5 km}}
  hj169.e.by_listed: {intermediate: true, values: [E3, E2, E1], label: {zh: 按所列人口至少应有的分级, en: least class for the listed people}}

readings:
  d1-edges:
    zh: 表 D.1 的不等号均不含等号，人口数恰在分界上时没有对应分级；相邻两级均予接受。
    en: Every inequality of table D.1 is strict, so a count exactly on an edge has no class. Either neighbour is accepted.
  d1-or:
    zh: 各项人口指标得出不同分级时，取较敏感者。
    en: Where the counts give different classes, we take the more sensitive.

rules:
  - for:
      - {code: HJ169-E01, radius: 500m, name: 500 m, metres: 500, beyond: 501}
      - {code: HJ169-E02, radius: 5km, name: 5 km, metres: 5000, beyond: 5001}
    title: {zh: 位于 <name> 范围内的敏感目标, en: A target within <name>}
    clause: 表D.1
    derive: hj169.people_<radius>
    table:
      - {when: hj169.distance <= <metres>, then: hj169.people}
      - {when: hj169.distance > <metres>, then: 0}
    when: known(hj169.distance)
    cases:
      - {given: {distance: <name>, people: 80}, expect: 80}
      - {given: {distance: <beyond>, people: 80}, expect: 0}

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
      - name: all-unlisted
        says: {zh: 小计含表中未列出的人口，如周边企业职工, en: "the subtotal includes people who are not listed, such as the neighbours' staff"}
        when: stated > expected and expected == 0
    slips:
      - name: some-unlisted
        says: {zh: 小计可能含表中未列出的人口, en: the subtotal may include people who are not listed}
        when: stated > expected
      - name: partly-within
        says: {zh: 也可能是这些目标只有一部分位于 500 m 以内, en: it may be that only part of these targets lies within 500 m}
        when: stated < expected
    cases:
      - {given: {hj169.population_500m: 320, hj169.receptor: [{distance: 351, people: 320}]}, expect: 320, finding: none}
      - {given: {hj169.population_500m: 120, hj169.receptor: [{distance: 351, people: 620}]}, slip: partly-within, expect: 120, finding: warning}
      - {given: {hj169.population_500m: 200, hj169.receptor: [{distance: 900, people: 620}]}, variant: all-unlisted, finding: none}
      - {given: {hj169.population_500m: 820, hj169.receptor: [{distance: 351, people: 620}]}, slip: some-unlisted, finding: warning}

  - code: HJ169-E04
    title: {zh: 5 km 范围内人口数小计, en: Subtotal of people within 5 km}
    clause: 表D.1
    derive: hj169.population_5km
    when: known(reported(hj169.population_5km))
    formula: sum(present(hj169.people_5km))
    keep_stated: true
    variants:
      - name: a-little-beyond
        says: {zh: 小计含略超出 5 km 的目标, en: the subtotal includes targets a little beyond 5 km}
        formula: sum(present(hj169.people))
      - name: unlisted-within-500m
        says: {zh: 小计含 500 m 范围内未列出的人口, en: the subtotal includes the unlisted people within 500 m}
        formula: sum(present(hj169.people_5km)) - sum(present(hj169.people_500m)) + reported(hj169.population_500m)
    slips:
      - name: 500m-left-out
        says: {zh: 小计未含 500 m 范围内的人口, en: the subtotal leaves out the people within 500 m}
        formula: sum(present(hj169.people_5km)) - sum(present(hj169.people_500m))
        severity: warning
      - name: some-unlisted
        says: {zh: 小计可能含表中未列出的人口, en: the subtotal may include people who are not listed}
        when: stated > expected
        severity: warning
      - name: round-figure
        says: {zh: 相差不到 2%，可能只是约数, en: "it is within 2%, and may be a round figure"}
        when: stated >= 0.98 * expected
        severity: warning
    cases:
      - given: {hj169.population_5km: 9000, hj169.receptor: &two [{distance: 900, people: 9000}, {distance: 3000, people: 4000}]}
        expect: 13000
        finding: error
      - {given: {hj169.population_5km: 30000, hj169.receptor: *two}, slip: some-unlisted, expect: 30000, finding: warning}
      - {given: {hj169.population_5km: 1.3万, hj169.receptor: *two}, finding: none}
      - {given: {hj169.population_5km: 12850, hj169.receptor: *two}, slip: round-figure, finding: warning}
      - given: {hj169.population_5km: 9400, hj169.receptor: [{distance: 900, people: 9000}, {distance: 5100, people: 400}]}
        variant: a-little-beyond
        finding: none
      - given: {hj169.population_5km: 13250, hj169.population_500m: 250, hj169.receptor: *two}
        variant: unlisted-within-500m
        finding: none
      - given: {hj169.population_5km: 9000, hj169.receptor: [{distance: 900, people: 9000}, {distance: 300, people: 620}]}
        slip: 500m-left-out
        finding: warning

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
    when: hj169.q_band != 'Q<1' and hj169.population_on_edge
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
    when: reported(hj169.e.air) < hj169.e.by_listed
    severity: warning
    stated: reported(hj169.e.air)
    what_if: {hj169.population_5km: hj169.listed_people}
    message:
      zh: 报告未给出 5 km 范围内人口数小计；所列敏感目标合计已有 {hj169.listed_people} 人，与 {stated} 不符。
      en: >-
        The report gives no subtotal within 5 km. Its listed targets already hold {hj169.listed_people}
        people, too many for {stated}.
    cases:
      - {given: {hj169.e.air: E3, hj169.receptor: *two}, finding: warning}
      - {given: {hj169.e.air: E2, hj169.receptor: *two}, finding: none}

  - code: HJ169-E13
    title: {zh: 人口数是否恰在分界上, en: Whether a count lies exactly on an edge}
    clause: 表D.1
    derive: hj169.population_on_edge
    condition: >-
      hj169.population_5km in [10000, 50000] or hj169.population_500m in [500, 1000]
      or hj169.population_per_km in [100, 200]
    cases:
      - {given: {hj169.population_500m: 1000}, expect: true}
      - {given: {hj169.population_5km: 10001, hj169.population_500m: 499, hj169.population_per_km: 150}, expect: false}

  - code: HJ169-E14
    title: {zh: 未给出小计时所列目标的人口合计, en: "People in the listed targets, where no subtotal is given"}
    clause: 表D.1
    derive: hj169.listed_people
    when: not known(hj169.population_5km) and known(reported(hj169.e.air))
    formula: sum(present(hj169.people_5km))
    cases:
      - {given: {hj169.e.air: E3, hj169.receptor: *two}, expect: 13000}

  - code: HJ169-E15
    title: {zh: 按所列人口至少应有的分级, en: The least class for the listed people}
    clause: 表D.1
    derive: hj169.e.by_listed
    when: known(hj169.listed_people)
    bands:
      hj169.listed_people > 50000: E1
      10000 < hj169.listed_people <= 50000: E2
      hj169.listed_people <= 10000: E3
    cases:
      - {given: {hj169.listed_people: 50001}, expect: E1}
      - {given: {hj169.listed_people: 10000}, expect: E3}
