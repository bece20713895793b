# Tables D.2 to D.7: the sensitivity of surface water and of groundwater.

readings:
  d3-higher:
    zh: 项目涉及两个以上 G 或 D 分级时“取相对高值”，理解为取较敏感者。
    en: A project that spans several classes of G or D takes "the higher", which we read as the more sensitive.

rules:
  - code: HJ169-E20
    title: {zh: 地表水功能敏感性 F, en: Surface-water function F}
    clause: 表D.3
    derive: hj169.f
    table:
      - when: hj169.water_class in ['I', 'II', 'sea_1'] or hj169.border == 'national'
        says: {zh: Ⅱ类及以上或海水第一类，或 24 h 内跨国界, en: "class II or better, class 1 seawater, or a national border within 24 h"}
        then: F1
      - when: >-
          hj169.water_class not in ['I', 'II', 'sea_1'] and hj169.border != 'national'
          and (hj169.water_class in ['III', 'sea_2'] or hj169.border == 'provincial')
        says: {zh: Ⅲ类或海水第二类，或 24 h 内跨省界, en: "class III, class 2 seawater, or a provincial border within 24 h"}
        then: F2
      - {says: {zh: 上述地区之外的其他地区, en: anywhere else}, then: F3}
    cases:
      - {given: {hj169.water_class: II}, expect: F1}
      - {given: {hj169.water_class: III, hj169.f: F3}, expect: F2, finding: error}
      - {given: {hj169.water_class: V, hj169.border: provincial}, expect: F2}
      - {given: {hj169.water_class: IV}, expect: F3}

  - code: HJ169-E21
    title: {zh: 环境敏感目标分级 S, en: Surface-water targets S}
    clause: 表D.4
    derive: hj169.s
    table:
      - when: hj169.water_target >= 'other_protected'
        says:
          zh: 下游 10 km 内有饮用水水源保护区、自然保护区、重要湿地等
          en: a drinking-water zone, nature reserve, important wetland or the like within 10 km downstream
        then: S1
      - when: "'aquaculture' <= hj169.water_target <= 'marine_stock'"
        says:
          zh: 下游 10 km 内有水产养殖区、天然渔场、森林公园等
          en: aquaculture, a natural fishery, a forest park or the like within 10 km downstream
        then: S2
      - {when: hj169.water_target == 'none', says: {zh: 无上述敏感目标, en: none of these}, then: S3}
    cases:
      - {given: {hj169.water_target: drinking_water, hj169.s: S2}, expect: S1, finding: error}
      - {given: {hj169.water_target: scenic_area}, expect: S1}
      - {given: {hj169.water_target: seaside_resort}, expect: S2}
      - {given: {hj169.water_target: none}, expect: S3}

  - code: HJ169-E22
    title: {zh: 地表水环境敏感程度, en: Sensitivity of surface water}
    clause: 表D.2
    derive: hj169.e.surface_water
    matrix:
      rows: hj169.s
      columns: hj169.f
      header: [F1, F2, F3]
      cells:
        S1: [E1, E1, E2]
        S2: [E1, E2, E3]
        S3: [E1, E2, E3]
    cases:
      - {given: {hj169.f: F3, hj169.s: S1, hj169.e.surface_water: E3}, expect: E2, finding: error}
      - {name: S cannot matter, given: {hj169.f: F1}, expect: E1}

  - code: HJ169-E23
    title: {zh: 地下水功能敏感性 G, en: Groundwater function G}
    clause: 表D.6
    reading: d3-higher
    derive: hj169.g
    table:
      - when: hj169.groundwater_setting >= 'special_zone'
        says: {zh: 集中式饮用水水源准保护区，或特殊地下水资源保护区, en: the zone of a centralised source or of a special resource}
        then: G1
      - when: "'other_sensitive' <= hj169.groundwater_setting <= 'recharge_area'"
        says:
          zh: 补给径流区、分散式饮用水水源地或其他敏感区
          en: a recharge area, a dispersed source or another sensitive area
        then: G2
      - {when: hj169.groundwater_setting == 'none', says: {zh: 上述地区之外的其他地区, en: anywhere else}, then: G3}
    cases:
      - {given: {hj169.groundwater_setting: source_zone}, expect: G1}
      - {given: {hj169.groundwater_setting: dispersed_source, hj169.g: G3}, expect: G2, finding: error}
      - {given: {hj169.groundwater_setting: none}, expect: G3}

  - code: HJ169-E24
    title: {zh: 包气带防污性能 D, en: Vadose-zone class D}
    clause: 表D.7
    derive: hj169.d
    table:
      - when: hj169.vadose_continuous and hj169.vadose_thickness >= 1 and hj169.vadose_permeability <= 1e-6
        says: {zh: Mb≥1.0 m，K≤1.0×10⁻⁶ cm/s，且分布连续、稳定, en: "Mb ≥ 1.0 m, K ≤ 1.0×10⁻⁶ cm/s, continuous and stable"}
        then: D3
      - when: hj169.vadose_continuous and 0.5 <= hj169.vadose_thickness < 1 and hj169.vadose_permeability <= 1e-6
        says: {zh: 0.5 m≤Mb＜1.0 m，K≤1.0×10⁻⁶ cm/s，且分布连续、稳定, en: "0.5 m ≤ Mb < 1.0 m, K ≤ 1.0×10⁻⁶ cm/s, continuous and stable"}
        then: D2
      - when: hj169.vadose_continuous and hj169.vadose_thickness >= 1 and 1e-6 < hj169.vadose_permeability <= 1e-4
        says:
          zh: Mb≥1.0 m，1.0×10⁻⁶＜K≤1.0×10⁻⁴ cm/s，且分布连续、稳定
          en: Mb ≥ 1.0 m, 1.0×10⁻⁶ < K ≤ 1.0×10⁻⁴ cm/s, continuous and stable
        then: D2
      - {says: {zh: 不满足 D2 和 D3 的条件, en: neither D2 nor D3}, then: D1}
    variants:
      - name: by-the-mean
        says: {zh: 按所给范围的平均值分级, en: it is graded by the mean of the range}
        when: hj169.vadose_has_mean and hj169.d_at_best <= stated < expected
    slips:
      - name: better-end
        says:
          zh: Mb 或 K 是一个范围，报告的分级只在其较有利的一端成立，而导则要求取相对高值
          en: Mb or K is a range, and the class holds only at its better end, where the standard takes the more sensitive
        when: hj169.d_at_best <= stated < expected
        severity: warning
    cases:
      - given: {hj169.vadose_permeability: 2e-4, hj169.best_permeability: 5e-5, hj169.d: D2}
        slip: better-end
        finding: warning
      - given: {hj169.vadose_permeability: 2e-4, hj169.best_permeability: 5e-5, hj169.vadose_has_mean: true, hj169.d: D2}
        variant: by-the-mean
        finding: none
      - {given: {hj169.vadose_permeability: 8e-4, hj169.best_permeability: 2e-4, hj169.d: D2}, finding: error}
      - {given: {hj169.vadose_continuous: true, hj169.vadose_thickness: 1, hj169.vadose_permeability: 1e-6}, expect: D3}
      - {given: {hj169.vadose_continuous: true, hj169.vadose_thickness: 0.5, hj169.vadose_permeability: 1e-6}, expect: D2}
      - {given: {hj169.vadose_continuous: true, hj169.vadose_thickness: 3, hj169.vadose_permeability: 1e-4}, expect: D2}
      - {given: {hj169.vadose_permeability: 2e-4, hj169.d: D2}, expect: D1, finding: error}
      - {name: continuity is not stated, given: {hj169.vadose_thickness: 3, hj169.vadose_permeability: 5e-7}, expect: [D1, D3]}

  - code: HJ169-E25
    title: {zh: 地下水环境敏感程度, en: Sensitivity of groundwater}
    clause: 表D.5
    derive: hj169.e.groundwater
    matrix:
      rows: hj169.d
      columns: hj169.g
      header: [G1, G2, G3]
      cells:
        D1: [E1, E1, E2]
        D2: [E1, E2, E3]
        D3: [E2, E3, E3]
    cases:
      - {given: {hj169.g: G3, hj169.d: D1, hj169.e.groundwater: E3}, expect: E2, finding: error}
      - {given: {hj169.g: G1, hj169.d: D3}, expect: E2}
