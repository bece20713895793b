# Appendix A: the threshold of each substance. The list itself is catalog/thresholds/hj941-2018.csv.

facts:
  # The catalog supplies all of these; docs/catalog.md says how a row is matched.
  hj941.match:
    of: hj941.stock
    internal: true
    default: none
    label: {zh: 与附录 A 的对应, en: match in appendix A}
    values:
      none: {zh: 未查到, en: not found}
      possible: {zh: 可能涉及, en: possible}
      probable: {zh: 很可能适用, en: probable}
      certain: {zh: 已列入, en: listed}
  hj941.entry: {internal: true, of: hj941.stock, type: text, label: {zh: 附录 A 条目, en: entry of appendix A}}
  hj941.listed_threshold:
    {internal: true, of: hj941.stock, unit: t, label: {zh: 附录 A 临界量, en: threshold in appendix A}}
  hj941.strength: {internal: true, of: hj941.stock, unit: "%", label: {zh: 物料浓度, en: strength of the stock}}
  hj941.other_list:
    {internal: true, of: hj941.stock, type: text, label: {zh: 载有报告取值的其他清单, en: other list with the stated value}}
  hj941.catalog_class:
    {internal: true, of: hj941.stock, type: text, label: {zh: 物质库中的危险性类别, en: hazard class in the catalog}}
  hj941.class_threshold:
    {internal: true, of: hj941.stock, unit: t, label: {zh: 该类别的临界量, en: threshold of that class}}
  hj941.catalog_cas:
    {internal: true, of: hj941.stock, type: text, label: {zh: 物质库中的 CAS 号, en: CAS number in the catalog}}
  hj941.cas_fault:
    of: hj941.stock
    internal: true
    default: none
    label: {zh: CAS 号的问题, en: fault in the CAS number}
    values:
      none: {zh: 未发现问题, en: has no known fault}
      date: {zh: 像是被电子表格改成了日期, en: looks as if a spreadsheet made it a date}
      unlisted: {zh: 与物质库不同, en: is not the catalog's}
      other_substance: {zh: 属于另一物质, en: is another substance's}
      invalid: {zh: 格式或校验位有误, en: has a wrong form or check digit}
  hj941.counted_share: {internal: true, of: hj941.stock, label: {zh: 所含金属的质量分数, en: mass fraction of the metal}}
  hj941.reference_concentration:
    {internal: true, of: hj941.stock, unit: "%", label: {zh: 条目所指浓度, en: concentration that the entry is for}}
  hj941.waste: {internal: true, of: hj941.stock, type: flag, default: false, label: {zh: 属于废物, en: is a waste}}
  hj941.other_form:
    {internal: true, of: hj941.stock, type: text, label: {zh: 载有报告取值的另一形态, en: other form with the stated value}}

readings:
  a-rebuilt:
    zh: 未见附录 A 原文。所用清单据 HJ 169-2018 表 B.1（其数值取自该附录）等整理。
    en: We have not seen appendix A itself. Our list is rebuilt from HJ 169-2018 table B.1, which takes its values from it.

rules:
  - code: HJ941-T01
    title: {zh: 附录 A 所列物质的临界量, en: Threshold of a substance in appendix A}
    clause: 附录A
    reading: a-rebuilt
    derive: hj941.threshold
    when: hj941.match == 'certain'
    formula: hj941.listed_threshold
    message:
      zh: "{subject}的临界量取 {stated}，而 {hj941.entry}为 {expected}。"
      en: "The threshold of {subject} is given as {stated}, but {hj941.entry} gives {expected}."
    slips:
      - {use: value-of-the-gas, with: &here {pack: hj941}, keep_stated: true}
      - name: weak-solution-by-class
        says: {zh: 报告似因浓度较低而按类别取值, en: the report seems to go by hazard class because the solution is weak}
        when: hj941.strength < hj941.reference_concentration and stated in [50, 100, 200]
        severity: warning
        keep_stated: true
      - name: waste-by-class
        says: {zh: 报告似按废物的类别取值，但其所含物质已单列, en: "the report seems to go by the class of the waste, though what it consists of is listed"}
        when: hj941.waste and stated in [5, 10, 50, 100, 200]
        severity: warning
      - name: metal-by-toxicity
        says:
          zh: >-
            重金属的化合物不按毒性类别取值，而按所含金属计：{hj941.quantity} × {hj941.counted_share} =
            {hj941.quantity * hj941.counted_share} t
          en: >-
            a heavy metal's compound counts not by its toxicity but as the metal in it: {hj941.quantity} ×
            {hj941.counted_share} = {hj941.quantity * hj941.counted_share} t
        when: known(hj941.counted_share) and stated in [5, 50, 100, 200]
      - {use: value-of-another-list, with: *here}
      - {use: value-of-another-form, with: *here}
    cases:
      - {given: {match: certain, listed_threshold: 10, threshold: 10}, expect: 10, finding: none}
      - given: {match: certain, listed_threshold: 7.5, reference_concentration: 37, threshold: 2.5, other_form: 氯化氢}
        slip: value-of-the-gas
        expect: 2.5
        finding: warning
      - given: {match: certain, listed_threshold: 7.5, reference_concentration: 37, strength: 10, threshold: 200}
        slip: weak-solution-by-class
        finding: warning
      - {name: waste oil, given: {match: certain, listed_threshold: 2500, threshold: 200, waste: true}, slip: waste-by-class, finding: warning}
      - name: chromium trioxide
        given: {match: certain, listed_threshold: 0.25, counted_share: 0.52, quantity: 2, threshold: 50}
        slip: metal-by-toxicity
        expect: 0.25
        finding: error
      - name: methanol
        given: {match: certain, listed_threshold: 10, threshold: 500, other_list: GB 18218}
        slip: value-of-another-list
        expect: 10
        finding: error
      - {given: {match: certain, listed_threshold: 2.5, threshold: 7.5, other_form: 盐酸}, slip: value-of-another-form, finding: error}

  - code: HJ941-T02
    title: {zh: 混合物或名称不明确的物质的临界量, en: Threshold of a mixture or an unclear name}
    clause: 附录A
    reading: a-rebuilt
    derive: hj941.threshold
    when: hj941.match == 'probable' or (hj941.match == 'possible' and known(reported(hj941.threshold)))
    formula: hj941.listed_threshold
    severity: warning
    keep_stated: true
    message:
      zh: "{subject}的临界量取 {stated}；若适用 {hj941.entry}，应为 {expected}。"
      en: "The threshold of {subject} is given as {stated}; if {hj941.entry} applies, it is {expected}."
    slips:
      - stricter-threshold
      - {use: value-of-another-list, with: *here}
    cases:
      - {name: not stated, given: {match: probable, listed_threshold: 10}, expect: 10}
      - {given: {match: possible, listed_threshold: 2500, threshold: 200}, slip: stricter-threshold, expect: 200, finding: note}
      - name: natural gas
        given: {match: probable, listed_threshold: 10, threshold: 50, other_list: GB 18218}
        slip: value-of-another-list
        expect: 50
        finding: warning

  - code: HJ941-T03
    title: {zh: 未单列的物质沿用报告的临界量, en: A substance that is not named keeps the report's threshold}
    clause: 附录A 第八部分
    derive: hj941.threshold
    when: hj941.match == 'none' and known(reported(hj941.threshold))
    formula: reported(hj941.threshold)
    severity: warning
    cases:
      - {given: {threshold: 50}, expect: 50, finding: none}

  - code: HJ941-T04
    title: {zh: 临界量来源不明, en: A threshold has no evident source}
    clause: 附录A 第八部分
    recalled: true
    check: hj941.threshold
    when: hj941.match == 'none' and reported(hj941.threshold) not in [5, 10, 50, 100, 200, 2500]
    severity: warning
    stated: reported(hj941.threshold)
    message:
      zh: 附录 A 中未查到“{subject}”，其临界量 {stated} 也不是第八部分任一类别的数值。请核实所含物质和取值依据。
      en: >-
        “{subject}” was not found in appendix A, and its threshold of {stated} is that of no class in part 8. Confirm
        what it holds, and the basis of the value.
    cases:
      - {given: {threshold: 1000}, finding: warning}
      - {given: {threshold: 200}, finding: none}

  - code: HJ941-T05
    title: {zh: 临界量宽于其危险性类别的规定值, en: A threshold is laxer than its hazard class allows}
    clause: 附录A 第八部分
    check: hj941.threshold
    when: hj941.match == 'none' and reported(hj941.threshold) > hj941.class_threshold
    unless: [HJ941-T04]
    severity: warning
    stated: reported(hj941.threshold)
    expected: hj941.class_threshold
    what_if: {hj941.threshold: hj941.class_threshold}
    message:
      zh: "{subject}属于{hj941.catalog_class}，临界量为 {expected}，报告取 {stated}。"
      en: "{subject} is classed as {hj941.catalog_class}, whose threshold is {expected}; the report uses {stated}."
    cases:
      - {given: {catalog_class: 急性毒性, class_threshold: 50, threshold: 200}, finding: warning}
      - {given: {catalog_class: 急性毒性, class_threshold: 50, threshold: 50}, finding: none}

  - code: HJ941-T06
    title: {zh: CAS 号无效, en: A CAS number is invalid}
    clause: 附录A
    check: hj941.cas
    when: hj941.cas_fault == 'invalid' and known(hj941.catalog_cas)
    stated: hj941.cas
    expected: hj941.catalog_cas
    message: &wrong-number
      zh: "{subject}的 CAS 号 {hj941.cas} {hj941.cas_fault}，应为 {hj941.catalog_cas}。"
      en: "The CAS number {hj941.cas} of {subject} {hj941.cas_fault}; it should be {hj941.catalog_cas}."
    cases:
      - {given: {cas: 67-56-2, cas_fault: invalid, catalog_cas: 67-56-1}, finding: error}
      - {given: {cas: 67-56-1}, finding: none}

  - code: HJ941-T07
    title: {zh: CAS 号与名称不对应, en: A CAS number does not go with the name}
    clause: 附录A
    check: hj941.cas
    when: hj941.cas_fault in ['date', 'unlisted', 'other_substance']
    severity: warning
    stated: hj941.cas
    expected: hj941.catalog_cas
    message: *wrong-number
    cases:
      - {given: {cas: 1975/5/8, cas_fault: date, catalog_cas: 75-05-8}, finding: warning}
      - {given: {cas: 75-05-8}, finding: none}
