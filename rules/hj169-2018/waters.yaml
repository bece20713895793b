# The grounds of tables D.3 to D.7 against what the other chapters say of the same waters and ground.

items:
  hj169.water: {label: {zh: 受纳水体, en: receiving water}}
  hj169.downstream: {label: {zh: 其他章节所述的下游目标, en: downstream target in another chapter}}
  hj169.ground: {label: {zh: 其他章节所述的地下水与包气带, en: the ground in another chapter}}

facts:
  hj169.<side>_function:
    for:
      - {side: zoned, name: {zh: 其他章节所述的水域功能, en: class in another chapter}}
      - {side: graded, name: {zh: 风险评价所用的水域功能, en: class in the risk chapter}}
    of: hj169.water
    label: <name>
    values:
      sea_4: {zh: 海水第四类, en: class 4 seawater}
      sea_3: {zh: 海水第三类, en: class 3 seawater}
      V: {zh: Ⅴ类, en: class V}
      IV: {zh: Ⅳ类, en: class IV}
      sea_2: {zh: 海水第二类, en: class 2 seawater}
      III: {zh: Ⅲ类, en: class III}
      sea_1: {zh: 海水第一类, en: class 1 seawater}
      II: {zh: Ⅱ类, en: class II}
      I: {zh: Ⅰ类, en: class I}
  hj169.zoned_f: {of: hj169.water, intermediate: true, values: [F3, F2, F1], label: {zh: 该功能对应的 F, en: F for that class}}

  hj169.downstream_s: {of: hj169.downstream, values: [S3, S2, S1], label: {zh: 该目标对应的 S, en: S for that target}}
  hj169.downstream_distance: {of: hj169.downstream, unit: km, label: {zh: 下游距离, en: distance downstream}}

  hj169.ground_g: {of: hj169.ground, values: [G3, G2, G1], label: {zh: 地下水环境敏感程度, en: sensitivity of the groundwater}}
  hj169.setting_g: {of: hj169.ground, values: [G3, G2, G1], label: {zh: 所述敏感区对应的 G, en: G for the area that is named}}
  hj169.ground_d: {of: hj169.ground, values: [D3, D2, D1], label: {zh: 所述防污性能对应的 D, en: D for the protection that is stated}}
  hj169.ground_thickness: {of: hj169.ground, unit: m, label: {zh: 包气带厚度, en: thickness of the vadose zone}}
  hj169.ground_permeability: {of: hj169.ground, unit: cm/s, label: {zh: 包气带渗透系数, en: permeability of the vadose zone}}
  hj169.ground_d_at_best:
    {of: hj169.ground, intermediate: true, values: [D3, D2, D1], label: {zh: 按该处数据至多可取的 D, en: best D that those figures allow}}
  hj169.ground_contradicts:
    {of: hj169.ground, intermediate: true, type: flag, label: {zh: 两处的 Mb 或 K 不同, en: Mb or K differs between the two}}

  hj169.best_thickness: {unit: m, label: {zh: Mb 范围的上限, en: upper end of the range of Mb}}
  hj169.best_permeability: {unit: cm/s, label: {zh: K 范围的下限, en: lower end of the range of K}}
  hj169.vadose_has_mean: {type: flag, default: false, label: {zh: 范围附有平均值, en: the range comes with a mean}}
  hj169.d_at_best: {intermediate: true, values: [D3, D2, D1], label: {zh: 按范围较有利一端的 D, en: D at the better end of the ranges}}

readings:
  d6-as-hj610:
    zh: 表 D.6 的敏感、较敏感、不敏感与地下水导则的敏感程度分级相同；表 D.7 的 D3、D2、D1 与其防污性能的强、中、弱相同。
    en: >-
      The three classes of table D.6 are those of the groundwater guideline, and D3, D2 and D1 of table D.7 are its strong,
      middling and weak protection.

rules:
  - code: HJ169-E40
    title: {zh: 水域功能对应的 F, en: F for the class of a water}
    clause: 表D.3
    derive: hj169.zoned_f
    bands:
      hj169.zoned_function >= 'sea_1': F1
      "'sea_2' <= hj169.zoned_function <= 'III'": F2
      hj169.zoned_function <= 'IV': F3
    cases:
      - {given: {zoned_function: II}, expect: F1}
      - {given: {zoned_function: sea_2}, expect: F2}
      - {given: {zoned_function: IV}, expect: F3}

  - code: HJ169-E41
    title: {zh: 受纳水体的功能类别前后不一, en: The class of the receiving water differs between chapters}
    clause: 表D.3
    check: hj169.water_class
    each: hj169.water
    when: hj169.zoned_function != hj169.graded_function
    at: hj169.graded_function
    also_at: [hj169.zoned_function]
    stated: hj169.graded_function
    expected: hj169.zoned_function
    what_if: {hj169.water_class: hj169.zoned_function}
    message:
      zh: "{subject}在风险评价中为{stated}，在报告另一处为{expected}。"
      en: "{subject} is {stated} in the risk chapter, and {expected} elsewhere in the report."
    cases:
      - {given: {zoned_function: III, graded_function: IV}, finding: error}
      - {given: {zoned_function: III, graded_function: III}, finding: none}

  - code: HJ169-E42
    title: {zh: F 低于受纳水体的功能类别, en: F is too low for the class of the receiving water}
    clause: 表D.3
    check: hj169.f
    each: hj169.water
    when: not known(hj169.graded_function) and hj169.f < hj169.zoned_f
    severity: warning
    also_at: [hj169.zoned_function]
    stated: hj169.f
    expected: hj169.zoned_f
    what_if: {hj169.f: hj169.zoned_f}
    message:
      zh: 报告另一处称{subject}为{hj169.zoned_function}，对应 {expected}，而风险评价取 {stated}。
      en: Elsewhere the report gives {subject} as {hj169.zoned_function}, which is {expected}, but the risk chapter takes {stated}.
    cases:
      - {given: {zoned_function: III, hj169.f: F3}, finding: warning}
      - {given: {zoned_function: IV, hj169.f: F2}, finding: none}

  - code: HJ169-E43
    title: {zh: 下游敏感目标未计入 S, en: A downstream target is not in S}
    clause: 表D.4
    check: hj169.s
    each: hj169.downstream
    when: hj169.downstream_distance <= 10 and hj169.s < hj169.downstream_s
    severity: warning
    also_at: [hj169.downstream_s]
    stated: hj169.s
    expected: hj169.downstream_s
    what_if: {hj169.s: hj169.downstream_s}
    message:
      zh: 报告另一处称下游 {hj169.downstream_distance} 有{subject}，对应 {expected}，而风险评价取 {stated}。
      en: >-
        Elsewhere the report has {subject} {hj169.downstream_distance} downstream, which is {expected}, but the risk chapter
        takes {stated}.
    cases:
      - {given: {downstream_s: S1, downstream_distance: 7.2, hj169.s: S3}, finding: warning}
      - {given: {downstream_s: S1, downstream_distance: 12, hj169.s: S3}, finding: none}

  - code: HJ169-E44
    title: {zh: 地下水敏感程度前后不一, en: The sensitivity of the groundwater differs between chapters}
    clause: 表D.6
    reading: d6-as-hj610
    check: hj169.g
    each: hj169.ground
    when: hj169.g < hj169.ground_g
    also_at: [hj169.ground_g]
    stated: hj169.g
    expected: hj169.ground_g
    what_if: {hj169.g: hj169.ground_g}
    message:
      zh: 报告另一处所定的地下水环境敏感程度对应 {expected}，而风险评价取 {stated}。
      en: The sensitivity that the report gives the groundwater elsewhere is {expected}, but the risk chapter takes {stated}.
    cases:
      - {given: {ground_g: G2, hj169.g: G3}, finding: error}
      - {given: {ground_g: G3, hj169.g: G2}, finding: none}

  - code: HJ169-E45
    title: {zh: 地下水敏感区未计入 G, en: A sensitive groundwater area is not in G}
    clause: 表D.6
    check: hj169.g
    each: hj169.ground
    when: hj169.g < hj169.setting_g
    unless: [HJ169-E44]
    severity: warning
    also_at: [hj169.setting_g]
    stated: hj169.g
    expected: hj169.setting_g
    what_if: {hj169.g: hj169.setting_g}
    message:
      zh: 报告另一处述及的地下水水源或其补给区对应 {expected}，而风险评价取 {stated}。
      en: A groundwater source or recharge area that the report names elsewhere is {expected}, but the risk chapter takes {stated}.
    cases:
      - {given: {setting_g: G2, hj169.g: G3}, finding: warning}
      - {given: {setting_g: G2, hj169.g: G2}, finding: none}

  # What is not given is taken at its best, so that these classes are never too grave.
  - for:
      - code: HJ169-E46
        fact: hj169.ground_d_at_best
        given: known(hj169.ground_thickness) or known(hj169.ground_permeability)
        mb: first(hj169.ground_thickness, 1)
        k: first(hj169.ground_permeability, 0)
        name: {zh: 按其他章节的数据, en: by the figures of another chapter}
        cases:
          - {given: {ground_permeability: 2e-4}, expect: D1}
          - {given: {ground_thickness: 0.8}, expect: D2}
          - {given: {ground_thickness: 0.8, ground_permeability: 5e-5}, expect: D1}
      - code: HJ169-E47
        fact: hj169.d_at_best
        given: known(hj169.best_thickness) or known(hj169.best_permeability)
        mb: first(hj169.best_thickness, hj169.vadose_thickness, 1)
        k: first(hj169.best_permeability, hj169.vadose_permeability, 0)
        name: {zh: 按范围较有利的一端, en: at the better end of a range}
        cases:
          - {given: {hj169.best_thickness: 2, hj169.vadose_permeability: 5e-5}, expect: D2}
          - {given: {hj169.best_permeability: 1e-6}, expect: D3}
    title: {zh: <name>至多可取的 D, en: The best D <name>}
    clause: 表D.7
    derive: <fact>
    when: <given>
    table:
      - {when: "<mb> >= 1 and <k> <= 1e-6", then: D3}
      - {when: "(0.5 <= <mb> < 1 and <k> <= 1e-6) or (<mb> >= 1 and 1e-6 < <k> <= 1e-4)", then: D2}
      - {then: D1}

  - code: HJ169-E48
    title: {zh: 两处的 Mb 或 K 是否不同, en: Whether Mb or K differs between two chapters}
    clause: 表D.7
    derive: hj169.ground_contradicts
    condition: hj169.ground_permeability > hj169.vadose_permeability or hj169.ground_thickness < hj169.vadose_thickness
    cases:
      - {given: {ground_permeability: 2e-4, hj169.vadose_permeability: 2e-5}, expect: true}

  - code: HJ169-E49
    title: {zh: 包气带的 Mb 或 K 前后不一, en: Mb or K of the vadose zone differs between chapters}
    clause: 表D.7
    check: hj169.d
    each: hj169.ground
    when: hj169.ground_contradicts and hj169.d < hj169.ground_d_at_best
    also_at: [hj169.ground_permeability, hj169.ground_thickness, hj169.vadose_permeability]
    stated: hj169.d
    expected: hj169.ground_d_at_best
    what_if: {hj169.d: hj169.ground_d_at_best}
    message:
      zh: 风险评价所用的包气带厚度或渗透系数与报告另一处不同；按另一处的数据应为 {expected}，而非 {stated}。
      en: >-
        The thickness or the permeability of the vadose zone in the risk chapter differs from that elsewhere in the report,
        which gives {expected}, not {stated}.
    cases:
      - {given: {ground_permeability: 2e-4, hj169.vadose_permeability: 2e-5, hj169.d: D2}, finding: error}
      - {name: the class is the same, given: {ground_permeability: 6e-5, hj169.vadose_permeability: 2e-5, hj169.d: D2}, finding: none}

  - for:
      - code: HJ169-E50
        fact: ground_d_at_best
        name: {zh: 包气带厚度或渗透系数, en: thickness or permeability}
        at: [hj169.ground_permeability, hj169.ground_thickness]
        earlier: [HJ169-E49]
      - code: HJ169-E51
        fact: ground_d
        name: {zh: 包气带防污性能, en: protection}
        at: [hj169.ground_d]
        earlier: [HJ169-E49, HJ169-E50]
    title: {zh: D 与其他章节的<name>不符, en: D does not fit the <name> in another chapter}
    clause: 表D.7
    reading: d6-as-hj610
    check: hj169.d
    each: hj169.ground
    when: hj169.d < hj169.<fact>
    unless: <earlier>
    severity: warning
    also_at: <at>
    stated: hj169.d
    expected: hj169.<fact>
    what_if: {hj169.d: hj169.<fact>}
    message:
      zh: 报告另一处所述的<name>对应 {expected}，而风险评价取 {stated}。
      en: The <name> that the report gives the vadose zone elsewhere is {expected}, but the risk chapter takes {stated}.
    cases:
      - {given: {<fact>: D1, hj169.d: D2}, finding: warning}
      - {given: {<fact>: D2, hj169.d: D2}, finding: none}
