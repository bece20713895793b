# Clause 4.3: the grade of a major hazard installation. Tables 3 and 4 themselves are catalog/gb18218-beta.csv and
# catalog/class-thresholds.csv.

facts:
  gb18218.listed_beta: {internal: true, of: gb18218.stock, label: {zh: 表 3 的 β 值, en: β in table 3}}
  gb18218.class_beta: {internal: true, of: gb18218.stock, label: {zh: 该类别的表 4 β 值, en: β of its class in table 4}}
  gb18218.catalog_beta:
    {internal: true, of: gb18218.stock, label: {zh: 物质库所载类别的表 4 β 值, en: β in table 4 of its class in the catalog}}
  gb18218.table_4_beta: {internal: true, of: gb18218.category, label: {zh: 所注类别的表 4 β 值, en: β of the stated class in table 4}}
  gb18218.governing_beta:
    {intermediate: true, of: gb18218.category, label: {zh: 决定临界量的类别的 β 值, en: β of the class that sets the threshold}}

rules:
  - code: GB18218-R01
    title: {zh: 毒性气体的校正系数 β, en: β of a toxic gas}
    clause: 表3
    derive: gb18218.beta
    when: known(gb18218.listed_beta)
    formula: gb18218.listed_beta
    message:
      zh: "{subject}的 β 取 {stated}，而表 3 为 {expected}。"
      en: "The β of {subject} is given as {stated}, but table 3 gives {expected}."
    cases:
      - {name: chlorine, given: {listed_beta: 4, beta: 2}, expect: 4, finding: error}
      - {name: table 3 before table 4, given: {listed_beta: 2, catalog_beta: 1.5}, expect: 2}

  - code: GB18218-R02
    title: {zh: 按危险性类别取的校正系数 β, en: β by hazard class}
    clause: 表4
    derive: gb18218.beta
    when: known(gb18218.class_beta) and not known(gb18218.listed_beta)
    formula: gb18218.class_beta
    message:
      zh: "{subject}的 β 取 {stated}；按其危险性类别，表 4 为 {expected}。"
      en: "The β of {subject} is given as {stated}; for its hazard class, table 4 gives {expected}."
    variants:
      - name: another-class
        says: {zh: 另有 β 值更高的类别, en: another of its classes has a higher β}
        when: stated > expected and stated in [1.5, 2, 4]
    cases:
      - {name: a flammable gas, given: {gb18218.category: [{table_2_threshold: 10, table_4_beta: 1.5}], beta: 1}, expect: 1.5, finding: error}
      - {name: by the class in the catalog, given: {catalog_beta: 1.5, beta: 1}, expect: 1.5, finding: warning}
      - {given: {catalog_beta: 1, beta: 1.5}, variant: another-class, expect: 1.5, finding: none}

  - code: GB18218-R03
    title: {zh: 校正后的比值, en: Corrected ratio}
    clause: 式(2)
    derive: gb18218.corrected_ratio
    formula: gb18218.beta * gb18218.ratio
    cases:
      - {given: {quantity: 30, threshold: 10, beta: 2, corrected_ratio: 3}, expect: 6, finding: error}

  - code: GB18218-R04
    title: {zh: 校正后的比值之和, en: Sum of the corrected ratios}
    clause: 式(2)
    derive: gb18218.corrected_sum
    when: gb18218.is_major or known(reported(gb18218.corrected_sum)) or known(reported(gb18218.r))
    formula: sum(gb18218.corrected_ratio)
    cases:
      - {given: {gb18218.stock: [{quantity: 30, threshold: 10, beta: 2}, {quantity: 5, threshold: 10, beta: 1}]}, expect: 6.5}

  - code: GB18218-R05
    title: {zh: 暴露人员校正系数 α, en: Exposure factor α}
    clause: 表5
    derive: gb18218.alpha
    when: known(gb18218.exposed)
    bands:
      gb18218.exposed >= 100: 2
      50 <= gb18218.exposed < 100: 1.5
      30 <= gb18218.exposed < 50: 1.2
      0 < gb18218.exposed < 30: 1
      gb18218.exposed == 0: 0.5
    message:
      zh: α 取 {stated}；按报告所述的厂外常住人口（{gb18218.exposed} 人所在的一档），应为 {expected}。
      en: α is given as {stated}; for the residents that the report counts (the band of {gb18218.exposed}), it is {expected}.
    cases:
      - {given: {gb18218.exposed: 100, gb18218.alpha: 1.5}, expect: 2, finding: error}
      - {given: {gb18218.exposed: 0}, expect: 0.5}

  - code: GB18218-R06
    title: {zh: α 不是表 5 的数值, en: α is no value of table 5}
    clause: 表5
    check: gb18218.alpha
    when: gb18218.alpha not in [0.5, 1, 1.2, 1.5, 2]
    stated: gb18218.alpha
    message:
      zh: α 取 {stated}，而表 5 只有 0.5、1.0、1.2、1.5 和 2.0。
      en: α is given as {stated}, but table 5 has only 0.5, 1.0, 1.2, 1.5 and 2.0.
    cases:
      - {given: {gb18218.alpha: 1.8}, finding: error}
      - {given: {gb18218.alpha: 1.2}, finding: none}

  - code: GB18218-R07
    title: {zh: 分级指标 R, en: Grading index R}
    clause: 式(2)
    derive: gb18218.r
    formula: gb18218.alpha * gb18218.corrected_sum
    slips:
      - {name: alpha-left-out, says: {zh: 未乘以 α, en: α is left out}, formula: gb18218.corrected_sum}
      - {name: beta-left-out, says: {zh: 未乘以 β, en: β is left out}, formula: gb18218.alpha * gb18218.s}
    cases:
      - given: {gb18218.alpha: 1.5, r: "6.0", gb18218.stock: &ammonia [{quantity: 30, threshold: 10, beta: 2}]}
        slip: alpha-left-out
        expect: "9.00"
        finding: error
      - {given: {gb18218.alpha: 1.5, r: "4.5", gb18218.stock: *ammonia}, slip: beta-left-out, finding: error}

  - code: GB18218-R08
    title: {zh: 重大危险源的级别, en: Grade of a major hazard installation}
    clause: 表6
    derive: gb18218.grade
    when: gb18218.is_major or (not known(gb18218.is_major) and known(gb18218.r))
    bands:
      gb18218.r >= 100: "1"
      50 <= gb18218.r < 100: "2"
      10 <= gb18218.r < 50: "3"
      gb18218.r < 10: "4"
    cases:
      - {given: {s: 5, r: 52, grade: "3"}, expect: "2", finding: error}
      - {name: nobody lives near, given: {s: 1.2, r: 0.6}, expect: "4"}
      - {name: not a major hazard, given: {s: 0.9, r: 1.8}, expect: unknown}

  - code: GB18218-R09
    title: {zh: 决定临界量的类别, en: The class that sets the threshold}
    clause: 4.1.2、表4
    derive: gb18218.governing_beta
    when: gb18218.table_2_threshold == gb18218.symbol_threshold
    formula: gb18218.table_4_beta
    cases:
      - {name: W2, given: {table_2_threshold: 10, table_4_beta: 1.5}, expect: "1.50"}

  - code: GB18218-R10
    title: {zh: 报告所注类别的 β 值, en: β of the class that the report gives}
    clause: 表4
    derive: gb18218.class_beta
    when: count(gb18218.category) > 0
    formula: first(gb18218.governing_beta)
    cases:
      - name: J3 and W2
        given: {gb18218.category: [{table_2_threshold: 50, table_4_beta: 2}, {table_2_threshold: 10, table_4_beta: 1.5}]}
        expect: "1.50"

  - code: GB18218-R11
    title: {zh: 报告未注类别时取物质库的类别, en: "Where the report gives no class, the catalog's"}
    clause: 表4
    assume: gb18218.class_beta
    when: not known(gb18218.listed_beta)
    value: gb18218.catalog_beta
    doubt: {zh: 危险性类别取自物质库，而非报告, en: "the hazard class is the catalog's, not the report's"}
    cases:
      - {given: {catalog_beta: 1.5}, expect: "1.50"}
      - {given: {catalog_beta: 1.5, gb18218.category: [{table_2_threshold: 1000, table_4_beta: 1}]}, expect: "1.00"}
