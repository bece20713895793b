# Clause 4.1: the threshold of each chemical. Tables 1 and 2 themselves are catalog/thresholds/gb18218-2018.csv and
# catalog/class-thresholds.csv.

items:
  gb18218.category: {within: gb18218.stock, label: {zh: 报告所注的危险性类别, en: hazard class that the report gives}}

facts:
  # The catalog supplies all of these; docs/catalog.md says how a row is matched.
  gb18218.match:
    of: gb18218.stock
    internal: true
    default: none
    label: {zh: 与表 1 的对应, en: match in table 1}
    values:
      none: {zh: 未查到, en: not found}
      possible: {zh: 可能涉及, en: possible}
      probable: {zh: 很可能适用, en: probable}
      certain: {zh: 已列入, en: listed}
  gb18218.entry: {internal: true, of: gb18218.stock, type: text, label: {zh: 表 1 条目, en: entry of table 1}}
  gb18218.listed_threshold:
    {internal: true, of: gb18218.stock, unit: t, label: {zh: 表 1 临界量, en: threshold in table 1}}
  gb18218.strength: {internal: true, of: gb18218.stock, unit: "%", label: {zh: 物料浓度, en: strength of the stock}}
  gb18218.other_list:
    {internal: true, of: gb18218.stock, type: text, label: {zh: 载有报告取值的其他清单, en: other list with the stated value}}
  gb18218.catalog_class:
    {internal: true, of: gb18218.stock, type: text, label: {zh: 物质库中的危险性类别, en: hazard class in the catalog}}
  gb18218.class_threshold:
    {internal: true, of: gb18218.stock, unit: t, label: {zh: 该类别的临界量, en: threshold of that class}}
  gb18218.catalog_cas:
    {internal: true, of: gb18218.stock, type: text, label: {zh: 物质库中的 CAS 号, en: CAS number in the catalog}}
  gb18218.cas_fault:
    of: gb18218.stock
    internal: true
    default: none
    label: {zh: CAS 号的问题, en: fault in the CAS number}
    values:
      none: {zh: 未发现问题, en: has no known fault}
      date: {zh: 像是被电子表格改成了日期, en: looks as if a spreadsheet made it a date}
      unlisted: {zh: 与物质库不同, en: is not the catalog's}
      other_substance: {zh: 属于另一物质, en: is another substance's}
      invalid: {zh: 格式或校验位有误, en: has a wrong form or check digit}
  gb18218.mixture:
    {internal: true, of: gb18218.stock, type: flag, default: false, label: {zh: 物料或条目是混合物, en: the stock or its entry is a mixture}}
  gb18218.table_2_threshold:
    {internal: true, of: gb18218.category, unit: t, label: {zh: 该类别的表 2 临界量, en: threshold of the class in table 2}}

  # A rule works this out.
  gb18218.symbol_threshold:
    {internal: true, of: gb18218.stock, unit: t, label: {zh: 所注类别的表 2 临界量, en: table 2 threshold of the stated class}}

readings:
  own-class:
    zh: 表 1 未列该化学品，报告也未注明类别，故沿用报告的临界量，只核对它是不是表 2 中的数值。
    en: Table 1 does not list it and the report names no class, so its threshold is kept, and only held against the values of table 2.

rules:
  - code: GB18218-T01
    title: {zh: 表 1 所列化学品的临界量, en: Threshold of a chemical in table 1}
    clause: 表1
    derive: gb18218.threshold
    when: gb18218.match == 'certain'
    formula: gb18218.listed_threshold
    message:
      zh: "{subject}的临界量取 {stated}，而 {gb18218.entry}为 {expected}。"
      en: "The threshold of {subject} is given as {stated}, but {gb18218.entry} gives {expected}."
    slips:
      - name: class-of-a-mixture
        says:
          zh: 混合物与纯物质的危险类别不同时，可按各自的类别取值（4.2.3）
          en: a mixture and the pure substance may each take the threshold of its own hazard class (4.2.3)
        when: gb18218.strength < 90 or known(gb18218.component) or gb18218.mixture
        severity: warning
        keep_stated: true
      - name: stricter-by-class
        says: {zh: 报告按所注类别从严取值，而表 1 优先, en: "the report takes the stricter value of its class, but table 1 comes first"}
        when: stated == gb18218.symbol_threshold and stated < expected
        severity: warning
        keep_stated: true
      - {use: value-of-another-list, with: {pack: gb18218}}
      - name: listed-chemical-by-class
        says: {zh: 表 2 只用于未列入表 1 的化学品, en: table 2 is only for chemicals outside table 1}
        when: stated == gb18218.symbol_threshold or stated in [1000, 5000]
    cases:
      - {name: methanol, given: {match: certain, listed_threshold: 500, threshold: 500}, expect: 500, finding: none}
      - {given: {match: certain, listed_threshold: 500, threshold: 10, other_list: HJ 169}, slip: value-of-another-list, expect: 500, finding: error}
      - {name: diluted, given: {match: certain, listed_threshold: 500, threshold: 5000, strength: 40}, slip: class-of-a-mixture, finding: warning}
      - {given: {match: certain, listed_threshold: 500, gb18218.category: [{table_2_threshold: 50}], threshold: 50}, slip: stricter-by-class, expect: 50, finding: warning}
      - {given: {match: certain, listed_threshold: 500, threshold: 1000}, slip: listed-chemical-by-class, expect: 500, finding: error}

  - code: GB18218-T02
    title: {zh: 有限定条件的条目的临界量, en: Threshold under an entry that has a condition}
    clause: 表1
    derive: gb18218.threshold
    when: gb18218.match == 'probable' and not known(gb18218.symbol_threshold) and not known(gb18218.strength)
    formula: gb18218.listed_threshold
    severity: warning
    keep_stated: true
    message:
      zh: "{subject}的临界量取 {stated}；若适用 {gb18218.entry}，应为 {expected}。"
      en: "The threshold of {subject} is given as {stated}; if {gb18218.entry} applies, it is {expected}."
    slips:
      - says: {zh: 不符合该条目的条件时，才按表 2 取值, en: table 2 is for it only if it falls outside that entry's condition}
        when: stated in [10, 50, 200, 500, 1000, 5000]
    cases:
      - {given: {match: probable, listed_threshold: 100, threshold: 200}, expect: 200, finding: warning}

  - code: GB18218-T03
    title: {zh: 按危险性类别取的临界量, en: Threshold by hazard class}
    clause: 表2
    derive: gb18218.threshold
    when: gb18218.match != 'certain' and known(gb18218.symbol_threshold)
    formula: gb18218.symbol_threshold
    message:
      zh: "报告将{subject}归为 {gb18218.hazard_class}，表 2 的临界量为 {expected}，报告却取 {stated}。"
      en: "The report classes {subject} as {gb18218.hazard_class}, for which table 2 gives {expected}, yet uses {stated}."
    variants:
      - name: another-class
        says: {zh: 另有更严的类别或工艺条件, en: another of its classes or its conditions of use give a lower value}
        when: stated < expected and stated in [1, 5, 10, 50, 150, 200, 500, 1000]
      - {name: entry-of-table-1, says: {zh: 按表 1 的条目取值, en: the entry of table 1 is taken}, when: stated == gb18218.listed_threshold}
    cases:
      - {given: {hazard_class: W5.3, gb18218.category: [{table_2_threshold: 1000}], threshold: 5000}, expect: 1000, finding: error}
      - {given: {hazard_class: W5.3, gb18218.category: [{table_2_threshold: 1000}], threshold: 50}, variant: another-class, expect: 50, finding: none}
      - given: {match: probable, listed_threshold: 100, hazard_class: W9.1, gb18218.category: [{table_2_threshold: 50}], threshold: 100}
        variant: entry-of-table-1
        finding: none

  - code: GB18218-T04
    title: {zh: 类别不明的化学品沿用报告的临界量, en: A chemical of unknown class keeps the report's threshold}
    clause: 表2
    derive: gb18218.threshold
    reading: own-class
    when: known(reported(gb18218.threshold))
    formula: reported(gb18218.threshold)
    severity: warning
    cases:
      - {given: {threshold: 5000}, expect: 5000, finding: none}

  - code: GB18218-T05
    title: {zh: 临界量不是表 2 的数值, en: A threshold is no value of table 2}
    clause: 表2
    check: gb18218.threshold
    when: gb18218.match == 'none' and reported(gb18218.threshold) not in [1, 5, 10, 50, 150, 200, 500, 1000, 5000]
    unless: [GB18218-T03]
    severity: warning
    stated: reported(gb18218.threshold)
    message:
      zh: 表 1 中未查到“{subject}”，其临界量 {stated} 也不是表 2 任一类别的数值。
      en: “{subject}” was not found in table 1, and its threshold of {stated} is that of no class in table 2.
    cases:
      - {name: diesel by HJ 169, given: {threshold: 2500}, finding: warning}
      - {given: {threshold: 5000}, finding: none}

  - code: GB18218-T06
    title: {zh: 临界量宽于其危险性类别的规定值, en: A threshold is laxer than its hazard class allows}
    clause: 表2
    check: gb18218.threshold
    when: gb18218.match == 'none' and reported(gb18218.threshold) > gb18218.class_threshold
    unless: [GB18218-T03, GB18218-T05]
    severity: warning
    stated: reported(gb18218.threshold)
    expected: gb18218.class_threshold
    what_if: {gb18218.threshold: gb18218.class_threshold}
    message:
      zh: "{subject}属于{gb18218.catalog_class}，临界量为 {expected}，报告取 {stated}。"
      en: "{subject} is classed as {gb18218.catalog_class}, whose threshold is {expected}; the report uses {stated}."
    cases:
      - {given: {catalog_class: 急性毒性, class_threshold: 50, threshold: 200}, finding: warning}
      - {given: {catalog_class: 急性毒性, class_threshold: 50, threshold: 50}, finding: none}

  - code: GB18218-T07
    title: {zh: CAS 号无效, en: A CAS number is invalid}
    clause: 表1
    check: gb18218.cas
    when: gb18218.cas_fault == 'invalid' and known(gb18218.catalog_cas)
    stated: gb18218.cas
    expected: gb18218.catalog_cas
    message: &wrong-number
      zh: "{subject}的 CAS 号 {gb18218.cas} {gb18218.cas_fault}，应为 {gb18218.catalog_cas}。"
      en: "The CAS number {gb18218.cas} of {subject} {gb18218.cas_fault}; it should be {gb18218.catalog_cas}."
    cases:
      - {given: {cas: 67-56-2, cas_fault: invalid, catalog_cas: 67-56-1}, finding: error}
      - {given: {cas: 67-56-1}, finding: none}

  - code: GB18218-T08
    title: {zh: CAS 号与名称不对应, en: A CAS number does not go with the name}
    clause: 表1
    check: gb18218.cas
    when: gb18218.cas_fault in ['date', 'unlisted', 'other_substance']
    severity: warning
    stated: gb18218.cas
    expected: gb18218.catalog_cas
    message: *wrong-number
    cases:
      - {given: {cas: 1975/5/8, cas_fault: date, catalog_cas: 75-05-8}, finding: warning}
      - {given: {cas: 75-05-8}, finding: none}

  - code: GB18218-T09
    title: {zh: 兼属多个类别时取最低的临界量, en: "Of several classes, the lowest threshold"}
    clause: 4.1.2
    derive: gb18218.symbol_threshold
    when: count(gb18218.category) > 0
    formula: min(gb18218.table_2_threshold)
    cases:
      - {name: W5.3 and J5, given: {gb18218.category: [{table_2_threshold: 1000}, {table_2_threshold: 500}]}, expect: 500}
