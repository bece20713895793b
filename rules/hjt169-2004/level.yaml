# Clause 4.2.3: from the stocks to a major hazard source, and on to one of the two levels.

items:
  hjt169.unit: {label: {zh: 功能单元, en: functional unit}}
  hjt169.stock: {within: hjt169.unit, label: {zh: 危险物质, en: hazardous substance}}

facts:
  hjt169.quantity: {of: hjt169.stock, unit: t, label: {zh: 实际存在量, en: quantity present}}
  hjt169.threshold: {of: hjt169.stock, unit: t, label: {zh: 临界量, en: threshold}}
  hjt169.ratio: {of: hjt169.stock, label: {zh: 比值 q/Q, en: ratio q/Q}}
  hjt169.counted_quantity: {internal: true, of: hjt169.stock, unit: t, label: {zh: 计入的存在量, en: quantity that counts}}
  hjt169.catalog_cas: {internal: true, of: hjt169.stock, type: text, label: {zh: 物质库中的 CAS 号, en: CAS number in the catalog}}
  hjt169.total: {of: hjt169.unit, summary: true, label: {zh: Σq/Q, en: Σq/Q}}
  hjt169.is_major:
    of: hjt169.unit
    type: flag
    reported_as: hjt169.major_source
    label: {zh: 该单元为重大危险源, en: the unit is a major hazard source}
  hjt169.major_source: {type: flag, summary: true, label: {zh: 存在重大危险源, en: there is a major hazard source}}
  hjt169.sensitive_area:
    {type: flag, default: false, label: {zh: 位于环境敏感地区, en: the site is in a sensitive area}}
  hjt169.level:
    summary: true
    label: {zh: 评价工作级别, en: evaluation level}
    values: {"2": {zh: 二级, en: level 2}, "1": {zh: 一级, en: level 1}}
  hjt169.range: {unit: m, label: {zh: 大气评价范围（距源点）, en: air assessment range from the source}}
  hjt169.least_range: {internal: true, unit: m, label: {zh: 大气评价范围的下限, en: least range for air}}
  hjt169.cited:
    {internal: true, type: flag, default: false, label: {zh: 文件写明了该版本的编号, en: the document cites the edition by its code}}

readings:
  own-thresholds:
    zh: 未收录该版本附录 A 的临界量表，临界量沿用报告，只核对运算。
    en: We do not hold this edition's threshold tables, so the report's thresholds are kept and only the arithmetic is checked.

rules:
  - code: HJT169-L01
    title: {zh: 存在量与临界量的比值, en: Ratio of a quantity to its threshold}
    clause: 附录A
    reading: own-thresholds
    derive: hjt169.ratio
    formula: hjt169.quantity / hjt169.threshold
    rounded: hjt169.quantity
    slips:
      - {use: fraction-upside-down, with: {pack: hjt169}}
    cases:
      - {given: {quantity: 30, threshold: 20, ratio: 0.15}, expect: 1.5, finding: error}
      - {given: {quantity: 2, threshold: 10, ratio: "5.0"}, slip: fraction-upside-down, expect: "0.200", finding: error}

  - code: HJT169-L02
    title: {zh: 单元的比值之和, en: Sum of the ratios of a unit}
    clause: 附录A
    derive: hjt169.total
    formula: sum(hjt169.ratio)
    lever: hjt169.quantity
    cases:
      - {given: {hjt169.stock: [{quantity: 7, threshold: 10}, {quantity: 3, threshold: 10}]}, expect: "1.000000"}

  - code: HJT169-L03
    title: {zh: 单元是否为重大危险源, en: Whether a unit is a major hazard source}
    clause: 4.2.3.1
    derive: hjt169.is_major
    bands:
      hjt169.total >= 1: true
      hjt169.total < 1: false
    message:
      zh: 该单元是否为重大危险源，报告的结论为“{stated}”；比值之和为 {hjt169.total}，应为“{expected}”。
      en: "Is the unit a major hazard source? The report says {stated}, but a sum of {hjt169.total} makes it {expected}."
    cases:
      - {given: {total: 1.2, is_major: false}, expect: true, finding: error}

  - code: HJT169-L04
    title: {zh: 是否存在重大危险源, en: Whether there is a major hazard source}
    clause: 4.2.3.1
    derive: hjt169.major_source
    when: count(hjt169.unit) > 0
    formula: any(hjt169.is_major)
    message:
      zh: 是否存在重大危险源，报告的结论为“{stated}”；各单元比值之和最大为 {max(hjt169.total)}，应为“{expected}”。
      en: "Is there a major hazard source? The report says {stated}, but the greatest sum of any unit, {max(hjt169.total)}, makes it {expected}."
    variants:
      - name: one-unit
        says: {zh: 相距不足 500 m 的装置合为一个单元, en: plant less than 500 m apart is taken as one unit}
        when: stated and sum(hjt169.total) >= 1
    cases:
      - {given: {hjt169.unit: [{total: 0.2}, {total: 3}], hjt169.major_source: false}, expect: true, finding: error}
      - {given: {hjt169.unit: [{total: 0.7}, {total: 0.6}], hjt169.major_source: true}, variant: one-unit, expect: true, finding: none}

  - code: HJT169-L05
    title: {zh: 评价工作级别, en: Evaluation level}
    clause: 表1
    recalled: true
    derive: hjt169.level
    when: hjt169.sensitive_area or not hjt169.major_source or count(hjt169.substance) > 0
    table:
      - {when: hjt169.sensitive_area, says: {zh: 环境敏感地区, en: a sensitive area}, then: "1"}
      - when: not hjt169.sensitive_area and hjt169.major_source and any(hjt169.grave)
        says: {zh: 剧毒、可燃易燃或爆炸性物质的重大危险源, en: "a major source of a highly toxic, flammable or explosive substance"}
        then: "1"
      - says: {zh: 非重大危险源，或一般毒性物质的重大危险源, en: "no major source, or one of a generally toxic substance"}
        then: "2"
    slips:
      - name: sensitive-area
        says: {zh: 若位于环境敏感地区则为一级，但未读到有关说明, en: "it is level 1 in a sensitive area, of which no word was read"}
        when: stated == '1' and not known(reported(hjt169.sensitive_area))
        severity: note
        keep_stated: true
    cases:
      - {given: {hjt169.major_source: false, hjt169.sensitive_area: true, hjt169.level: "2"}, expect: "1", finding: warning}
      - {given: {hjt169.major_source: true, hjt169.substance: [{toxicity: general}]}, expect: "2"}
      - {given: {hjt169.major_source: true, hjt169.substance: [{flammability: gas}]}, expect: "1"}
      - {given: {hjt169.major_source: false}, expect: "2"}
      - {given: {hjt169.major_source: false, hjt169.level: "1"}, slip: sensitive-area, expect: "1", finding: note}

  - code: HJT169-L06
    title: {zh: 大气评价范围的下限, en: Least air assessment range}
    clause: "4.5"
    derive: hjt169.least_range
    when: known(hjt169.range)
    bands:
      hjt169.level == '1': 5000
      hjt169.level == '2': 3000
    cases:
      - {given: {hjt169.level: "1", hjt169.range: 3 km}, expect: 5000}

  - code: HJT169-L07
    title: {zh: 大气评价范围偏小, en: The air assessment range is too small}
    clause: "4.5"
    check: hjt169.range
    when: hjt169.range < hjt169.least_range
    severity: warning
    stated: hjt169.range
    expected: hjt169.least_range
    message:
      zh: 大气评价范围取 {stated}；{hjt169.level}评价应不低于 {expected}。
      en: The air assessment range is {stated}; at {hjt169.level} it is at least {expected}.
    cases:
      - {given: {hjt169.level: "1", hjt169.range: 3 km}, finding: warning}
      - {given: {hjt169.level: "2", hjt169.range: 3 km}, finding: none}

  # Where the edition is cited by its code, DOC-04 says this at the citation.
  - code: HJT169-L08
    title: {zh: 该版本已被代替, en: The edition is superseded}
    clause: 已由 HJ 169-2018 代替
    check: citation
    when: not hjt169.cited and (known(hjt169.level) or count(hjt169.unit) > 0)
    severity: note
    message:
      zh: 文件按 HJ/T 169-2004 核查。该版本已被 HJ 169-2018 代替；若文件编制于新版实施之前，这不是错误。
      en: >-
        The document was checked under HJ/T 169-2004, which HJ 169-2018 replaced. That is no fault if it was written
        before the new edition came into force.
    cases:
      - {given: {hjt169.level: "2"}, finding: note}
      - {given: {hjt169.level: "2", hjt169.cited: true}, finding: none}

  - code: HJT169-L09
    title: {zh: 存在量不作折算, en: A stock counts as it is given}
    clause: 附录A
    derive: hjt169.counted_quantity
    formula: hjt169.quantity
    cases:
      - {given: {quantity: 30, threshold: 20}, expect: "30.00"}
