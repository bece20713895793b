# Appendix B: the threshold of each substance. Tables B.1 and B.2 themselves are catalog/thresholds/hj169-2018.csv and
# catalog/class-thresholds.csv.

facts:
  # The catalog supplies all of these; docs/catalog.md says how a row is matched.
  hj169.substance: {internal: true, of: hj169.stock, type: text, label: {zh: 物质库中的名称, en: name in the catalog}}
  hj169.match:
    internal: true
    of: hj169.stock
    default: none
    label: {zh: 与表 B.1 的对应, en: match in table B.1}
    values:
      none: {zh: 未查到, en: not found}
      possible: {zh: 可能涉及, en: possible}
      probable: {zh: 很可能适用, en: probable}
      certain: {zh: 已列入, en: listed}
  hj169.match_doubt: {internal: true, of: hj169.stock, type: text, label: {zh: 对应关系存疑之处, en: doubt about the match}}
  hj169.entry: {internal: true, of: hj169.stock, type: text, label: {zh: 表 B.1 条目, en: entry of table B.1}}
  hj169.listed_threshold: {internal: true, of: hj169.stock, unit: t, label: {zh: 表 B.1 临界量, en: threshold in table B.1}}
  hj169.counted_share: {internal: true, of: hj169.stock, label: {zh: 所计元素的质量分数, en: mass fraction of the counted element}}
  hj169.strength: {internal: true, of: hj169.stock, unit: "%", label: {zh: 物料浓度, en: strength of the stock}}
  hj169.reference_concentration:
    internal: true
    of: hj169.stock
    unit: "%"
    label: {zh: 表 B.1 条目所指浓度, en: concentration that the entry is for}
  hj169.waste: {internal: true, of: hj169.stock, type: flag, default: false, label: {zh: 属于废物, en: is a waste}}
  hj169.unnamed: {internal: true, of: hj169.stock, type: flag, default: false, label: {zh: 未读到物质名称, en: no name was read}}
  hj169.passed_over:
    internal: true
    of: hj169.stock
    type: flag
    default: false
    label: {zh: 其他行有临界量而本行未计, en: "left blank, though other rows have thresholds"}
  hj169.catalog_class:
    internal: true
    of: hj169.stock
    label: {zh: 物质库中的危险性类别, en: hazard class in the catalog}
    values:
      aquatic_1: {zh: 危害水环境物质（急性毒性类别 1）, en: "aquatic hazard, acute category 1"}
      acute_2_3: {zh: 健康危险急性毒性物质（类别 2、类别 3）, en: "acute toxicity, category 2 or 3"}
      acute_1: {zh: 健康危险急性毒性物质（类别 1）, en: "acute toxicity, category 1"}
  hj169.class_threshold: {internal: true, of: hj169.stock, unit: t, label: {zh: 该类别的表 B.2 推荐值, en: table B.2 value of that class}}
  hj169.other_list: {internal: true, of: hj169.stock, type: text, label: {zh: 载有报告取值的其他清单, en: other list with the stated value}}
  hj169.other_form: {internal: true, of: hj169.stock, type: text, label: {zh: 载有报告取值的另一形态, en: other form with the stated value}}
  hj169.neighbour: {internal: true, of: hj169.stock, type: text, label: {zh: 载有报告取值的相邻条目, en: adjacent entry with the stated value}}
  hj169.catalog_cas: {internal: true, of: hj169.stock, type: text, label: {zh: 物质库中的 CAS 号, en: CAS number in the catalog}}
  hj169.cas_owner: {internal: true, of: hj169.stock, type: text, label: {zh: 该 CAS 号所指的物质, en: substance of the stated number}}
  hj169.cas_fault:
    internal: true
    of: hj169.stock
    default: none
    label: {zh: CAS 号的问题, en: fault in the CAS number}
    values:
      none: {zh: 未发现, en: none found}
      date: {zh: 被改成了日期, en: turned into a date}
      unlisted: {zh: 与物质库不同, en: not the catalog's}
      other_substance: {zh: 属于另一物质, en: another substance's}
      invalid: {zh: 校验位不符, en: fails its check digit}
  hj169.b2.<category>:
    for:
      - {category: acute_1, name: {zh: 急性毒性类别 1, en: acute toxicity 1}}
      - {category: acute_2_3, name: {zh: 急性毒性类别 2、3, en: acute toxicity 2 or 3}}
      - {category: aquatic_1, name: {zh: 危害水环境类别 1, en: aquatic hazard 1}}
    internal: true
    unit: t
    label: {zh: 表 B.2 推荐值（<name>）, en: table B.2 value for <name>}

  # The rules work these out.
  hj169.has_source:
    {intermediate: true, of: hj169.stock, type: flag, label: {zh: 临界量有可查的来源, en: the threshold has an evident source}}
  hj169.ratio_as_pure: {intermediate: true, of: hj169.stock, label: {zh: 折成纯物质时的比值, en: ratio as the pure substance}}
  hj169.ratio_as_solution:
    {intermediate: true, of: hj169.stock, label: {zh: 折到条目所指浓度时的比值, en: ratio at the concentration of the entry}}

readings:
  b1-identity:
    zh: 按完整名称、别名或 CAS 号查表 B.1。氯化氢与盐酸共用一个 CAS 号，硫和二烯丙基二硫的 CAS 号与通用的不同，这些以名称为准。
    en: >-
      Table B.1 is searched by whole name, alias or CAS number. The name decides between hydrogen chloride and its acid,
      which share a number, and for sulphur and diallyl disulphide, whose printed numbers are not the usual ones.
  b1-mixtures:
    zh: 导则未规定混合物如何取值。报告的取值与所含物质的条目不同时，沿用报告值并提请核实。
    en: >-
      The standard does not say how to treat a mixture. Where the report departs from the entry of what it holds, its
      value is kept and a reviewer is asked to confirm it.
  b1-dilute:
    zh: 生态环境部就 HJ 941（表 B.1 的来源）答复：稀盐酸折算为 37% 的盐酸，而非纯氯化氢。该答复仅见转载，对氨水系类推。
    en: >-
      On HJ 941, the source of table B.1, the ministry replied that weak hydrochloric acid is converted to 37% acid, not
      to pure hydrogen chloride. We have seen only reposts of the reply, and extend it to aqueous ammonia by analogy.
  b2-optional:
    zh: 表 B.2 是推荐值，危险废物本身也没有临界量。未列入表 B.1 的物质沿用报告的取值；兼属两个类别的，宜取较小值。
    en: >-
      Table B.2 only recommends, and hazardous waste as such has no threshold. A substance outside table B.1 keeps the
      report's value. One that is in two classes should take the lower.

rules:
  - code: HJ169-B01
    title: {zh: 表 B.1 所列物质的临界量, en: Threshold of a substance in table B.1}
    clause: 表B.1
    reading: b1-identity
    derive: hj169.threshold
    when: hj169.match == 'certain'
    formula: hj169.listed_threshold
    message:
      zh: "{subject}的临界量取 {stated}，而 {hj169.entry}为 {expected}。"
      en: "The threshold of {subject} is given as {stated}, but {hj169.entry} gives {expected}."
    slips:
      - converted-to-the-gas
      - use: value-of-the-gas
        with: &here {pack: hj169}
        when: known(hj169.other_form) and known(hj169.reference_concentration) and not known(hj169.strength)
      - weak-solution-by-class
      - waste-by-class
      - {use: value-of-another-list, with: *here}
      - {use: value-of-another-form, with: *here}
      - flammable-liquid-of-gb18218
      - listed-substance-by-class
      - adjacent-row
    cases:
      - {given: {match: certain, listed_threshold: 10, threshold: 10}, expect: 10, finding: none}
      - {name: not stated, given: {match: certain, listed_threshold: 7.5}, expect: 7.5}
      - {name: stricter is still wrong, given: {match: certain, listed_threshold: 2500, threshold: 200}, finding: error}
      - given: {match: certain, listed_threshold: 7.5, reference_concentration: 37, strength: 30, threshold: 2.5, other_form: 氯化氢}
        slip: converted-to-the-gas
        expect: 2.5
        finding: warning
      - name: acid of unstated strength
        given: {match: certain, listed_threshold: 7.5, reference_concentration: 37, threshold: 2.5, other_form: 氯化氢}
        slip: value-of-the-gas
        expect: 7.5
        finding: warning
      - given: {match: certain, listed_threshold: 7.5, reference_concentration: 37, strength: 10, threshold: 100, hj169.b2.aquatic_1: 100}
        slip: weak-solution-by-class
        expect: 100
        finding: warning
      - name: waste oil
        given: {match: certain, listed_threshold: 2500, threshold: 50, waste: true, hj169.b2.acute_2_3: 50}
        slip: waste-by-class
        expect: 2500
        finding: warning
      - name: methanol
        given: {match: certain, listed_threshold: 10, threshold: 500, other_list: GB 18218}
        slip: value-of-another-list
        expect: 10
        finding: error
      - name: hydrogen chloride as the acid
        given: {match: certain, listed_threshold: 2.5, threshold: 7.5, other_form: 盐酸}
        slip: value-of-another-form
        finding: error
      - {name: diesel, given: {match: certain, listed_threshold: 2500, threshold: 5000}, slip: flammable-liquid-of-gb18218, finding: error}
      - name: phenol
        given: {match: certain, listed_threshold: 5, threshold: 50, hazard_class: acute_2_3, hj169.b2.acute_2_3: 50}
        slip: listed-substance-by-class
        finding: error
      - {name: ammonia, given: {match: certain, listed_threshold: 5, threshold: 10, neighbour: 氨水}, slip: adjacent-row, finding: error}

  - code: HJ169-B02
    title: {zh: 混合物或名称不明确的物质的临界量, en: Threshold of a mixture or an unclear name}
    clause: 表B.1
    reading: b1-mixtures
    derive: hj169.threshold
    when: hj169.match == 'probable' or (hj169.match == 'possible' and known(reported(hj169.threshold)))
    formula: hj169.listed_threshold
    severity: warning
    keep_stated: true
    message:
      zh: "{subject}的临界量取 {stated}；若适用 {hj169.entry}，应为 {expected}。"
      en: "The threshold of {subject} is given as {stated}; if {hj169.entry} applies, it is {expected}."
    slips:
      - stricter-threshold
      - {use: value-of-another-list, with: *here}
      - mixture-by-class
    cases:
      - {name: not stated, given: {match: probable, listed_threshold: 10}, expect: 10}
      - {given: {match: possible, listed_threshold: 2500, threshold: 100}, slip: stricter-threshold, expect: 100, finding: note}
      - name: natural gas
        given: {match: probable, listed_threshold: 10, threshold: 50, other_list: GB 18218}
        slip: value-of-another-list
        expect: 50
        finding: warning
      - name: paint that holds xylene
        given: {match: possible, listed_threshold: 10, threshold: 100, hj169.b2.aquatic_1: 100}
        slip: mixture-by-class
        finding: warning

  - code: HJ169-B03
    title: {zh: 按危险性类别取的临界量, en: Threshold by hazard class}
    clause: 表B.2
    reading: b2-optional
    derive: hj169.threshold
    when: hj169.match == 'none' and known(hj169.hazard_class) and hj169.hazard_class != 'none'
    table:
      - {when: "hj169.hazard_class == 'acute_1'", then: hj169.b2.acute_1}
      - {when: "hj169.hazard_class == 'acute_2_3'", then: hj169.b2.acute_2_3}
      - {when: "hj169.hazard_class == 'aquatic_1'", then: hj169.b2.aquatic_1}
      - {then: unknown}
    severity: warning
    keep_stated: true
    message:
      zh: "报告将{subject}归为{hj169.hazard_class}，表 B.2 的推荐值为 {expected}，报告却取 {stated}。"
      en: "The report classes {subject} as {hj169.hazard_class}, for which table B.2 gives {expected}, yet uses {stated}."
    cases:
      - {given: {hazard_class: acute_1, hj169.b2.acute_1: 5}, expect: 5}
      - {given: {hazard_class: acute_2_3, hj169.b2.acute_2_3: 50, threshold: 50}, expect: 50, finding: none}
      - {given: {hazard_class: aquatic_1, hj169.b2.aquatic_1: 100}, expect: 100}
      - {given: {hazard_class: acute_1, hj169.b2.acute_1: 5, threshold: 50}, expect: 50, finding: warning}

  - code: HJ169-B04
    title: {zh: 未列入物质沿用报告的临界量, en: An unlisted substance keeps the report's threshold}
    clause: B.2
    reading: b2-optional
    derive: hj169.threshold
    when: hj169.match == 'none' and known(reported(hj169.threshold))
    formula: reported(hj169.threshold)
    severity: warning
    cases:
      - {given: {threshold: 500}, expect: 500, finding: none}

  - code: HJ169-B05
    title: {zh: 临界量来源不明, en: A threshold has no evident source}
    clause: 附录B
    reading: b2-optional
    check: hj169.threshold
    when: hj169.match == 'none' and not hj169.has_source and not hj169.unnamed
    unless: [HJ169-B03]
    severity: warning
    stated: reported(hj169.threshold)
    message:
      zh: 表 B.1 中未查到“{subject}”，其临界量 {reported(hj169.threshold)} 也不是表 B.2 的推荐值。请核实所含物质和取值依据。
      en: >-
        “{subject}” was not found in table B.1, and its threshold of {reported(hj169.threshold)} is no value of table
        B.2. Confirm what it holds, and the basis of the value.
    cases:
      - {given: {threshold: 200, hj169.b2.acute_1: 5, hj169.b2.acute_2_3: 50, hj169.b2.aquatic_1: 100}, finding: warning}
      - {given: {threshold: 50, hj169.b2.acute_2_3: 50}, finding: none}
      - {name: a division in prose, given: {threshold: 2500, hj169.b2.acute_1: 5, hj169.b2.acute_2_3: 50, hj169.b2.aquatic_1: 100, unnamed: true}, finding: none}
      - {name: listed, given: {match: certain, listed_threshold: 10, threshold: 10}, finding: none}

  - code: HJ169-B06
    title: {zh: 临界量宽于其危险性类别的推荐值, en: A threshold is laxer than its hazard class allows}
    clause: 表B.2
    reading: b2-optional
    check: hj169.threshold
    when: known(hj169.class_threshold) and reported(hj169.threshold) > hj169.class_threshold
    unless: [HJ169-B03, HJ169-B05]
    severity: warning
    stated: reported(hj169.threshold)
    expected: hj169.class_threshold
    what_if: {hj169.threshold: hj169.class_threshold}
    message:
      zh: "{subject}属于{hj169.catalog_class}，表 B.2 的推荐值为 {hj169.class_threshold}，报告取 {reported(hj169.threshold)}。"
      en: >-
        {subject} is classed as {hj169.catalog_class}, for which table B.2 gives {hj169.class_threshold}; the report
        uses {reported(hj169.threshold)}.
    cases:
      - {given: {catalog_class: acute_2_3, class_threshold: 50, threshold: 100}, finding: warning}
      - {given: {catalog_class: acute_2_3, class_threshold: 50, threshold: 50}, finding: none}
      - {given: {threshold: 100}, finding: none}

  - code: HJ169-B07
    title: {zh: 可能涉及表 B.1 的物料未取临界量, en: A stock that table B.1 may cover has no threshold}
    clause: 表B.1
    reading: b1-mixtures
    check: hj169.threshold
    when: hj169.match == 'possible' and not known(reported(hj169.threshold)) and hj169.quantity > 0
    severity: warning
    expected: hj169.listed_threshold
    what_if: {hj169.threshold: hj169.listed_threshold}
    message:
      zh: "{subject}未取临界量，但可能涉及 {hj169.entry}（{hj169.listed_threshold}）：{hj169.match_doubt}。"
      en: "{subject} has no threshold, but may fall under {hj169.entry} ({hj169.listed_threshold}): {hj169.match_doubt}."
    cases:
      - {given: {match: possible, listed_threshold: 10, quantity: 2}, finding: warning}
      - {given: {match: possible, listed_threshold: 10, quantity: 2, threshold: 100}, finding: none}
      - {given: {quantity: 2}, finding: none}

  - code: HJ169-B08
    title: {zh: 溶液折成纯物质，却用溶液的临界量, en: A solution is counted as pure against the solution's threshold}
    clause: 表B.1
    reading: b1-dilute
    check: hj169.quantity
    when: fits(hj169.ratio, hj169.ratio_as_pure) and highest(hj169.ratio) < hj169.ratio_as_solution
    severity: warning
    what_if: {hj169.ratio: hj169.ratio_as_solution}
    message:
      zh: >-
        {subject}按 {hj169.strength} 折成了纯物质，而临界量 {hj169.threshold} 针对的是浓度 {hj169.reference_concentration}
        及以上的溶液，比值因此偏小。较稀的宜折算到该浓度，较浓的按溶液全量计。
      en: >-
        {subject} was converted at {hj169.strength} to the pure substance, but the threshold of {hj169.threshold} is for
        a solution of {hj169.reference_concentration} or more, so the ratio is too low. Convert a weaker solution to
        that strength, and count a stronger one in full.
    cases:
      - name: to pure hydrogen chloride
        given:
          {match: certain, listed_threshold: 7.5, reference_concentration: 37, strength: 30, concentration: 30,
           gross_quantity: 10, quantity: 3, ratio: 0.400}
        finding: warning
      - name: to 37% acid
        given:
          {match: certain, listed_threshold: 7.5, reference_concentration: 37, strength: 30, concentration: 30,
           gross_quantity: 10, quantity: 8.108, ratio: 1.081}
        finding: none

  - code: HJ169-B09
    title: {zh: CAS 号无效, en: A CAS number is invalid}
    clause: 表B.1
    check: hj169.cas
    when: hj169.cas_fault == 'invalid' and known(hj169.catalog_cas)
    stated: hj169.cas
    expected: hj169.catalog_cas
    message:
      zh: "{subject}的 CAS 号 {hj169.cas} 格式或校验位有误，应为 {hj169.catalog_cas}。"
      en: "The CAS number {hj169.cas} of {subject} has a wrong form or check digit; it should be {hj169.catalog_cas}."
    cases:
      - {given: {cas: 67-56-2, cas_fault: invalid, catalog_cas: 67-56-1}, finding: error}
      - {given: {cas: 67-56-1}, finding: none}

  - code: HJ169-B10
    title: {zh: 未识别物质的 CAS 号无效, en: An unrecognised substance has an invalid CAS number}
    clause: 表B.1
    check: hj169.cas
    when: hj169.cas_fault == 'invalid' and not known(hj169.catalog_cas)
    severity: warning
    stated: hj169.cas
    message:
      zh: "{subject}的 CAS 号 {hj169.cas} 格式或校验位有误，无法据以查表。"
      en: "The CAS number {hj169.cas} of {subject} has a wrong form or check digit, so it cannot be looked up."
    cases:
      - {given: {cas: 1234-56-7, cas_fault: invalid}, finding: warning}
      - {given: {cas: 67-56-2, cas_fault: invalid, catalog_cas: 67-56-1}, finding: none}

  - code: HJ169-B11
    title: {zh: CAS 号变成了日期, en: A CAS number has become a date}
    clause: 表B.1
    check: hj169.cas
    when: hj169.cas_fault == 'date'
    severity: warning
    stated: hj169.cas
    expected: hj169.catalog_cas
    message:
      zh: "{subject}的 CAS 号写作 {hj169.cas}，像是被电子表格改成了日期，应为 {hj169.catalog_cas}。"
      en: "The CAS number of {subject} reads {hj169.cas}, as if a spreadsheet made it a date; it should be {hj169.catalog_cas}."
    cases:
      - {given: {cas: 1975/5/8, cas_fault: date, catalog_cas: 75-05-8}, finding: warning}
      - {given: {cas: 75-05-8}, finding: none}

  - code: HJ169-B12
    title: {zh: CAS 号属于另一物质, en: A CAS number is another substance's}
    clause: 表B.1
    check: hj169.cas
    when: hj169.cas_fault == 'other_substance'
    severity: warning
    stated: hj169.cas
    expected: hj169.catalog_cas
    message:
      zh: "{hj169.cas} 是{hj169.cas_owner}的 CAS 号，{subject}的是 {hj169.catalog_cas}。请核实实际是哪种物质。"
      en: "{hj169.cas} is the CAS number of {hj169.cas_owner}; that of {subject} is {hj169.catalog_cas}. Confirm which is meant."
    cases:
      - {given: {cas: 64-17-5, cas_fault: other_substance, cas_owner: 乙醇, catalog_cas: 67-56-1}, finding: warning}
      - {given: {cas: 67-56-1}, finding: none}

  - code: HJ169-B13
    title: {zh: CAS 号与名称不对应, en: A CAS number does not go with the name}
    clause: 表B.1
    check: hj169.cas
    when: hj169.cas_fault == 'unlisted'
    severity: warning
    stated: hj169.cas
    expected: hj169.catalog_cas
    message:
      zh: "{subject}的 CAS 号写作 {hj169.cas}，物质库中为 {hj169.catalog_cas}。"
      en: "The CAS number of {subject} is given as {hj169.cas}; the catalog has {hj169.catalog_cas}."
    cases:
      - {given: {cas: 9002-88-4, cas_fault: unlisted, catalog_cas: 74-85-1}, finding: warning}
      - {given: {cas: 74-85-1}, finding: none}

  - code: HJ169-B14
    title: {zh: 表 B.1 所列物质未计入 Q 值, en: A substance in table B.1 is not counted}
    clause: 表B.1
    check: hj169.threshold
    when: hj169.passed_over and hj169.match in ['probable', 'certain'] and hj169.quantity > 0
    severity: warning
    expected: hj169.listed_threshold
    message:
      zh: "{subject}一行未填临界量和比值，而 {hj169.entry}的临界量为 {hj169.listed_threshold}，应计入 Q 值。"
      en: "The row of {subject} has no threshold or ratio, but {hj169.entry} gives {hj169.listed_threshold}, so it counts towards Q."
    cases:
      - {given: {passed_over: true, match: certain, listed_threshold: 10, quantity: 2}, finding: warning}
      - {name: unlisted, given: {passed_over: true, quantity: 2}, finding: none}
      - {name: no row has a threshold, given: {match: certain, listed_threshold: 10, quantity: 2}, finding: none}

  - code: HJ169-B15
    title: {zh: 未列入物质的临界量是否有可查的来源, en: Whether an unlisted substance's threshold has an evident source}
    clause: 附录B
    derive: hj169.has_source
    when: hj169.match == 'none' and known(reported(hj169.threshold))
    condition: >-
      reported(hj169.threshold) in [hj169.b2.acute_1, hj169.b2.acute_2_3, hj169.b2.aquatic_1]
      or known(hj169.basis) or known(hj169.other_list)
    cases:
      - {given: {threshold: 200, hj169.b2.acute_1: 5, hj169.b2.acute_2_3: 50, hj169.b2.aquatic_1: 100}, expect: false}
      - {name: with a basis, given: {threshold: 200, basis: 参照 HJ 941}, expect: true}
      - {name: ethanol by another list, given: {threshold: 500, other_list: GB 18218}, expect: true}

  - for:
      - code: HJ169-B16
        form: pure
        name: {zh: 折成纯物质, en: as the pure substance}
        factor: hj169.strength / 100
        weak: "0.400"
        strong: "0.520"
      - code: HJ169-B17
        form: solution
        name: {zh: 折到条目所指浓度, en: at the concentration of its entry}
        factor: min(hj169.solution_share, 1)
        weak: "1.081"
        strong: "1.333"
    title: {zh: 溶液<name>时的比值, en: Ratio of a solution <name>}
    clause: 表B.1
    reading: b1-dilute
    derive: hj169.ratio_as_<form>
    when: known(hj169.reference_concentration) and hj169.threshold == hj169.listed_threshold
    formula: first(hj169.gross_quantity, hj169.quantity) * <factor> / hj169.threshold
    cases:
      - {given: {match: certain, listed_threshold: 7.5, reference_concentration: 37, strength: 30, quantity: 10}, expect: <weak>}
      - {given: {match: certain, listed_threshold: 7.5, reference_concentration: 37, strength: 39, quantity: 10}, expect: <strong>}
