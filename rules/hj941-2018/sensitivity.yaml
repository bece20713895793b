# Clauses 6.3 and 7.3: from the receptors to E.

facts:
  hj941.e_by_5km: {internal: true, values: [E3, E2, E1], label: {zh: 按 5 km 人口的类型, en: class by people within 5 km}}
  hj941.e_by_500m: {internal: true, values: [E3, E2, E1], label: {zh: 按 500 m 人口的类型, en: class by people within 500 m}}

readings:
  e-edges:
    zh: 分界两侧分别写作“以上”和“以下”，人口数恰在分界上时，相邻两类均予接受。
    en: Both sides of each limit include it, so for a count exactly on a limit either class is accepted.

rules:
  - code: HJ941-E01
    title: {zh: 按 5 km 范围内人口划分, en: Class by the people within 5 km}
    clause: 表4
    derive: hj941.e_by_5km
    table:
      - {when: hj941.population_5km > 50000, then: E1}
      - {when: hj941.population_5km == 50000, then: [E1, E2], reading: e-edges}
      - {when: 10000 < hj941.population_5km < 50000, then: E2}
      - {when: hj941.population_5km == 10000, then: [E2, E3], reading: e-edges}
      - {when: hj941.population_5km < 10000, then: E3}
    cases:
      - {given: {hj941.population_5km: 50001}, expect: E1}
      - {given: {hj941.population_5km: 10000}, expect: [E2, E3]}

  - code: HJ941-E02
    title: {zh: 按 500 m 范围内人口划分, en: Class by the people within 500 m}
    clause: 表4
    derive: hj941.e_by_500m
    table:
      - {when: hj941.population_500m > 1000, then: E1}
      - {when: hj941.population_500m == 1000, then: [E1, E2], reading: e-edges}
      - {when: 500 < hj941.population_500m < 1000, then: E2}
      - {when: hj941.population_500m == 500, then: [E2, E3], reading: e-edges}
      - {when: hj941.population_500m < 500, then: E3}
    cases:
      - {given: {hj941.population_500m: 501}, expect: E2}
      - {given: {hj941.population_500m: 499}, expect: E3}

  - code: HJ941-E03
    title: {zh: 涉及军事或保密区域时为 E1, en: A military or state-secret zone makes E1}
    clause: 表4
    derive: hj941.air.e
    when: hj941.restricted_zone
    formula: "'E1'"
    cases:
      - {given: {hj941.restricted_zone: true, hj941.population_5km: 100}, expect: E1}

  - code: HJ941-E04
    title: {zh: 大气环境风险受体敏感程度, en: Sensitivity for air}
    clause: 表4
    derive: hj941.air.e
    formula: max(hj941.e_by_5km, hj941.e_by_500m)
    slips:
      - name: restricted-zone
        says: {zh: 也可能是周边有军事或保密区域, en: there may be a military or state-secret zone nearby}
        when: stated == 'E1' and not known(reported(hj941.restricted_zone))
        severity: warning
        keep_stated: true
    cases:
      - {given: {hj941.population_5km: 8000, hj941.population_500m: 1200}, expect: E1}
      - {given: {hj941.population_5km: 60000, hj941.air.e: E2}, expect: E1, finding: error}
      - {name: one count is missing, given: {hj941.population_5km: 20000}, expect: [E1, E2]}
      - {given: {hj941.population_5km: 8000, hj941.population_500m: 300, hj941.air.e: E1}, slip: restricted-zone, expect: E1, finding: warning}

  - code: HJ941-E05
    title: {zh: 水环境风险受体敏感程度, en: Sensitivity for water}
    clause: 表7
    derive: hj941.water.e
    table:
      - {when: "hj941.water_receptor in ['drinking_water', 'national_border']", then: E1}
      - {when: "hj941.water_receptor in ['sensitive_area', 'provincial_border', 'fragile_ground']", then: E2}
      - {when: "hj941.water_receptor == 'none'", then: E3}
    keep_stated: true
    variants:
      - {name: another-receptor, says: {zh: 另有更敏感的受体, en: there is a more sensitive receptor too}, when: stated > expected}
    cases:
      - {given: {hj941.water_receptor: drinking_water, hj941.water.e: E2}, expect: E1, finding: error}
      - {given: {hj941.water_receptor: provincial_border}, expect: E2}
      - {given: {hj941.water_receptor: none}, expect: E3}
      - {given: {hj941.water_receptor: provincial_border, hj941.water.e: E1}, variant: another-receptor, expect: E1, finding: none}
