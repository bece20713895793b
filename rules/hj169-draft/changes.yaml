# Where the draft grades otherwise than HJ 169-2018. It was never in force and was read by OCR, so no departure from
# it is more than a warning. Its table B.1 is catalog/thresholds/hj169-draft.csv.

facts:
  draft.entry: {internal: true, of: hj169.stock, type: text, label: {zh: 征求意见稿所用条目, en: entry under the draft}}
  draft.listed_threshold:
    {internal: true, of: hj169.stock, unit: t, label: {zh: 征求意见稿的临界量, en: threshold under the draft}}
  draft.<list>.entry:
    for: &lists [{list: own, name: {zh: 征求意见稿表 B.1, en: the draft's table B.1}}, {list: gb18218, name: {zh: GB 18218 表 1, en: GB 18218 table 1}}]
    internal: true
    of: hj169.stock
    type: text
    label: {zh: <name> 的条目, en: entry of <name>}
  draft.<list>.threshold:
    {for: *lists, internal: true, of: hj169.stock, unit: t, label: {zh: <name> 的临界量, en: threshold in <name>}}
  draft.machining: {type: flag, default: false, label: {zh: 机械加工类项目, en: a machining project}}
  draft.pipeline_population:
    label: {zh: 管线两侧 500 m 范围内人口数, en: people within 500 m of the pipeline}

readings:
  draft-unlisted:
    zh: 征求意见稿表 B.1 未列的物质参照 GB 18218，此处用其 2018 年版表 1；两处均未列、仅见于正式版表 B.1 的物质不计入 Q 值。
    en: >-
      The draft refers what its table B.1 lacks to GB 18218, of which we use table 1 of 2018. A substance that only
      the published table B.1 lists adds nothing to Q.
  draft-edges:
    zh: 人口数恰在分界上时，相邻两级均予接受。
    en: For a count exactly on an edge, either neighbour is accepted.

rules:
  - code: DRAFT-01
    title: {zh: 征求意见稿的临界量, en: Threshold under the draft}
    clause: 表B.1、B.2
    reading: draft-unlisted
    replaces: [HJ169-B01, HJ169-B02, HJ169-B03, HJ169-B05, HJ169-B06, HJ169-B07, HJ169-B08, HJ169-B14]
    derive: hj169.threshold
    when: known(draft.listed_threshold)
    formula: draft.listed_threshold
    severity: warning
    message:
      zh: "{subject}的临界量取 {stated}，而 {draft.entry}为 {expected}。"
      en: "The threshold of {subject} is given as {stated}, but {draft.entry} gives {expected}."
    slips:
      - name: as-published
        says: {zh: 报告值是正式发布的 HJ 169-2018 的取值, en: the stated value is that of HJ 169-2018 as published}
        when: stated == hj169.listed_threshold
    cases:
      - name: methanol
        given: {draft.gb18218.threshold: 500, match: certain, listed_threshold: 10, threshold: 10}
        slip: as-published
        expect: 500
        finding: warning

  - code: DRAFT-02
    title: {zh: 征求意见稿未列入的物质, en: A substance that the draft does not list}
    clause: 表B.1
    reading: draft-unlisted
    replaces: [HJ169-Q05]
    derive: hj169.ratio
    when: >-
      (not known(draft.listed_threshold) and hj169.match == 'certain')
      or (not known(hj169.threshold) and not known(reported(hj169.ratio)))
    formula: 0
    severity: warning
    message:
      zh: "{subject}的比值写为 {stated}；征求意见稿未列入该物质，不计入 Q 值。"
      en: "The ratio of {subject} is given as {stated}; the draft does not list it, so it adds nothing to Q."
    cases:
      - name: sulphuric acid
        given: {match: certain, listed_threshold: 10, quantity: 20, threshold: 10, ratio: 2}
        expect: 0
        finding: warning

  - code: DRAFT-03
    title: {zh: 机械加工类项目的 P 为 P4, en: A machining project is P4}
    clause: 附录C
    replaces: [HJ169-M05, HJ169-P03]
    derive: hj169.p
    when: draft.machining and hj169.q_band != 'Q<1'
    formula: "'P4'"
    severity: warning
    cases:
      - {given: {draft.machining: true, hj169.q: 120, hj169.m: M4}, expect: P4}

  - code: DRAFT-04
    title: {zh: 危险物质及工艺系统危险性 P, en: Hazard class P}
    clause: 表C.2
    replaces: [HJ169-M05, HJ169-P03]
    derive: hj169.p
    when: hj169.q_band != 'Q<1'
    matrix:
      rows: hj169.q_band
      columns: hj169.m
      header: [M1, M2, M3, M4]
      cells:
        Q>=100: [P1, P1, P2, P3]
        10<=Q<100: [P1, P2, P3, P4]
        1<=Q<10: [P2, P3, P4, P4]
    cases:
      - {given: {hj169.q: 120, hj169.m: M4}, expect: P3}

  - code: DRAFT-05
    title: {zh: 按管线两侧 500 m 人口分级, en: Class by the people within 500 m of a pipeline}
    clause: 表D.1
    replaces: [HJ169-E07, HJ169-P06]
    derive: hj169.e.by_pipeline
    table:
      - {when: draft.pipeline_population > 20000, then: E1}
      - {when: draft.pipeline_population == 20000, then: [E1, E2], reading: draft-edges}
      - {when: 10000 < draft.pipeline_population < 20000, then: E2}
      - {when: draft.pipeline_population == 10000, then: [E2, E3], reading: draft-edges}
      - {when: draft.pipeline_population < 10000, then: E3}
    cases:
      - {given: {draft.pipeline_population: 20001}, expect: E1}
      - {given: {draft.pipeline_population: 9999}, expect: E3}

  - code: DRAFT-06
    title: {zh: 管线项目的大气环境敏感程度, en: Sensitivity of air along a pipeline}
    clause: 表D.1
    replaces: [HJ169-E09, HJ169-P07]
    derive: hj169.e.air
    when: known(draft.pipeline_population) or known(hj169.population_per_km)
    formula: max(hj169.e.by_pipeline, present(hj169.e.by_5km, hj169.e.by_500m))
    severity: warning
    cases:
      - {given: {draft.pipeline_population: 15000, hj169.population_per_km: 250}, expect: E2}

  - code: DRAFT-07
    title: {zh: 先查征求意见稿的表 B.1, en: The draft's own table B.1 comes first}
    clause: 表B.1、B.2
    reading: draft-unlisted
    derive: draft.listed_threshold
    when: known(draft.own.threshold)
    formula: draft.own.threshold
    cases:
      - {given: {draft.own.threshold: 5, draft.gb18218.threshold: 10}, expect: 5}

  - code: DRAFT-08
    title: {zh: 参照 GB 18218 的临界量, en: A threshold referred to GB 18218}
    clause: 表B.1、B.2
    reading: draft-unlisted
    derive: draft.listed_threshold
    when: not known(draft.own.threshold) and known(draft.gb18218.threshold)
    formula: draft.gb18218.threshold
    cases:
      - {name: methanol, given: {draft.gb18218.threshold: 500}, expect: 500}

  - code: DRAFT-09
    title: {zh: 征求意见稿所用的条目, en: The entry under the draft}
    clause: 表B.1、B.2
    derive: draft.entry
    formula: first(draft.own.entry, draft.gb18218.entry)
    cases:
      - {given: {draft.own.entry: 表B.1 氨, draft.gb18218.entry: 表1 氨}, expect: 表B.1 氨}
      - {given: {draft.gb18218.entry: 表1 甲醇}, expect: 表1 甲醇}
