# Clause 4.2: whether each unit is a major hazard installation.

facts:
  gb18218.counted_quantity:
    {internal: true, of: gb18218.stock, unit: t, label: {zh: 计入 S 的存在量, en: quantity that counts towards S}}

readings:
  each-unit:
    zh: 按生产单元、储存单元分别辨识，不把各单元相加。单元的划分沿用报告。
    en: Each production or storage unit is tested alone, and units are never added up. We keep the report's division.

rules:
  - code: GB18218-S01
    title: {zh: 存在量为储存量与在线量之和, en: The quantity is what is stored plus what is in process}
    clause: 4.2.2
    derive: gb18218.quantity
    when: not known(reported(gb18218.quantity))
    formula: sum(present(gb18218.stored, gb18218.in_process))
    keep_stated: true
    cases:
      - {given: {stored: 8, in_process: 0.5}, expect: 8.5}

  - code: GB18218-S02
    title: {zh: 两表均未列入的化学品不计入, en: A chemical in neither table adds nothing}
    clause: 4.1.2
    derive: gb18218.ratio
    when: not known(gb18218.threshold) and not known(reported(gb18218.ratio))
    formula: 0
    cases:
      - {given: {quantity: 5}, expect: 0}

  - code: GB18218-S03
    title: {zh: 存在量与临界量的比值, en: Ratio of a quantity to its threshold}
    clause: 式(1)
    derive: gb18218.ratio
    formula: gb18218.quantity / gb18218.threshold
    rounded: gb18218.quantity
    slips:
      - {use: fraction-upside-down, with: {pack: gb18218}}
      - name: converted-to-pure
        says:
          zh: 报告折算成了纯物质；危险类别与纯物质相同的混合物应按全量计（4.2.3）
          en: the report converts it to the pure substance; a mixture of the same hazard class counts in full (4.2.3)
        times: gb18218.strength / 100
        severity: warning
    cases:
      - {given: {quantity: 2.5, threshold: 5000, ratio: 0.005}, expect: 0.0005, finding: error}
      - {given: {quantity: 100, strength: 95, threshold: 500, ratio: "0.190"}, slip: converted-to-pure, expect: "0.200", finding: warning}
      - {given: {quantity: 2, threshold: 10, ratio: "5.0"}, slip: fraction-upside-down, expect: "0.200", finding: error}

  - code: GB18218-S04
    title: {zh: 辨识指标 S, en: Index S of a unit}
    clause: 式(1)
    reading: each-unit
    derive: gb18218.s
    when: count(gb18218.threshold) > 0 or count(reported(gb18218.ratio)) > 0
    formula: sum(gb18218.ratio)
    lever: gb18218.quantity
    cases:
      - given: {gb18218.stock: [{quantity: 7, threshold: 10}, {quantity: 2, threshold: 10}, {quantity: 1, threshold: 10}]}
        expect: "1.000000000"
      - {given: {s: "0.90", gb18218.stock: [{quantity: 11, threshold: 10}]}, finding: error}

  - code: GB18218-S05
    title: {zh: 单元是否构成重大危险源, en: Whether a unit is a major hazard installation}
    clause: 4.2.1
    derive: gb18218.is_major
    bands:
      gb18218.s >= 1: true
      gb18218.s < 1: false
    message:
      zh: 该单元是否构成重大危险源，报告的结论为“{stated}”；S 为 {gb18218.s}，应为“{expected}”。
      en: "Is the unit a major hazard installation? The report says {stated}, but an S of {gb18218.s} makes it {expected}."
    cases:
      - {given: {gb18218.stock: [{quantity: 10, threshold: 10}], is_major: false}, expect: true, finding: error}
      - {given: {s: 0.999}, expect: false}

  - code: GB18218-S06
    title: {zh: 各单元比值的总和, en: Sum over all the units}
    clause: 式(1)
    reading: each-unit
    derive: gb18218.site_total
    when: known(reported(gb18218.site_total))
    formula: sum(gb18218.s)
    cases:
      - {given: {gb18218.site_total: "0.90", gb18218.unit: [{s: "0.60"}, {s: "0.50"}]}, expect: 1.1, finding: error}

  - code: GB18218-S07
    title: {zh: 是否存在重大危险源, en: Whether the site has a major hazard installation}
    clause: 4.2.1
    reading: each-unit
    derive: gb18218.major_hazard
    when: count(gb18218.unit) > 0
    formula: any(gb18218.is_major)
    message:
      zh: 是否存在重大危险源，报告的结论为“{stated}”；各单元中最大的 S 为 {max(gb18218.s)}，应为“{expected}”。
      en: "Is there a major hazard installation? The report says {stated}, but the greatest S of any unit, {max(gb18218.s)}, makes it {expected}."
    slips:
      - name: locations-added
        says:
          zh: 报告把各处存量相加了；若这些位置分属不同单元，应分别辨识
          en: the report adds up its locations; if they are separate units, each is tested alone
        when: stated and gb18218.division_guessed and sum(gb18218.s) >= 1
        severity: warning
        keep_stated: true
      - name: units-added
        says: {zh: 报告似把各单元相加了，而标准按单元分别辨识, en: "the report seems to add the units up, but each is tested alone"}
        when: stated and sum(gb18218.s) >= 1
    cases:
      - {given: {gb18218.unit: [{s: 0.2}, {s: 1.2}], gb18218.major_hazard: false}, expect: true, finding: error}
      - {given: {gb18218.unit: [{s: 0.7}, {s: 0.6}], gb18218.major_hazard: true}, slip: units-added, expect: false, finding: error}
      - given: {gb18218.unit: [{s: 0.7}, {s: 0.6}], gb18218.division_guessed: true, gb18218.major_hazard: true}
        slip: locations-added
        expect: true
        finding: warning

  - code: GB18218-S08
    title: {zh: 混合物按全量计, en: A mixture counts in full}
    clause: 4.2.3
    derive: gb18218.counted_quantity
    formula: gb18218.quantity
    cases:
      - {given: {quantity: 100, strength: 95, threshold: 500, ratio: "0.190"}, expect: "100.0"}
