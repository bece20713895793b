# The codes, years and titles of the three standards that a risk assessment rests on.

facts:
  document.title: {of: document.citation, type: text, label: {zh: 标准名称, en: title}}
  document.cited_before:
    of: document.citation
    type: flag
    default: false
    internal: true
    label: {zh: 同一编号已在前文以别的名称引用, en: the same code was cited earlier under another title}
  document.follows_2018:
    type: flag
    default: false
    internal: true
    label: {zh: 文件依据 HJ 169-2018, en: the document works to HJ 169-2018}

  document.right_series:
    {of: document.citation, type: text, intermediate: true, label: {zh: 该标准的代号, en: series of that standard}}
  document.right_number:
    {of: document.citation, type: text, intermediate: true, label: {zh: 该名称对应的顺序号, en: number that goes with the title}}
  document.right_title:
    {of: document.citation, type: text, intermediate: true, label: {zh: 该编号对应的名称, en: title that goes with the number}}
  document.edition:
    of: document.citation
    intermediate: true
    label: {zh: 所引版本, en: edition cited}
    values:
      in_force: {zh: 现行版本, en: the one in force}
      superseded: {zh: 已被代替的版本, en: a superseded one}
      never_issued: {zh: 不存在的版本, en: one never issued}

rules:
  - code: DOC-01
    title: {zh: 标准编号写错, en: A standard's code is miswritten}
    clause: HJ 169-2018、HJ 941-2018、GB 18218-2018
    check: citation
    each: document.citation
    when: not document.cited_before and document.series != document.right_series
    severity: warning
    at: document.series
    stated: document.series
    message:
      zh: “{subject}”的标准代号有误。现行标准为 HJ 169-2018、HJ 941-2018 和 GB 18218-2018，均不带“/T”。
      en: “{subject}” has the wrong series. The standards in force are HJ 169-2018, HJ 941-2018 and GB 18218-2018, none with “/T”.
    cases:
      - {given: {document.series: HJ/T, document.number: "169", document.year: "2018"}, finding: warning}
      - {given: {document.series: GB/T, document.number: "18218", document.year: "2018"}, finding: warning}
      - {given: {document.series: HJ, document.number: "169", document.year: "2018"}, finding: none}
      - {given: {document.series: HJ/T, document.number: "169", document.year: "2004"}, finding: none}

  - code: DOC-02
    title: {zh: 标准没有该年号的版本, en: A standard has no edition of that year}
    clause: HJ 169-2018、HJ 941-2018、GB 18218-2018
    check: citation
    each: document.citation
    when: not document.cited_before and document.edition == 'never_issued'
    unless: [DOC-01]
    severity: warning
    at: document.year
    stated: document.year
    expected: "'2018'"
    message:
      zh: “{subject}”的年号有误：该标准没有 {document.year} 年的版本，现行版本的年号是 2018。
      en: “{subject}” has the wrong year. There is no edition of {document.year}; the one in force is of 2018.
    cases:
      - {given: {document.series: HJ, document.number: "169", document.year: "2019"}, finding: warning}
      - {given: {document.series: GB, document.number: "18218", document.year: "2014"}, finding: warning}
      - {given: {document.series: GB, document.number: "18218", document.year: "2009"}, finding: none}

  - code: DOC-03
    title: {zh: 引用了已被代替的标准, en: A superseded standard is cited}
    clause: HJ 169-2018、GB 18218-2018 前言
    check: citation
    each: document.citation
    when: not document.cited_before and document.follows_2018 and document.edition == 'superseded'
    severity: warning
    at: document.year
    stated: document.year
    expected: "'2018'"
    message:
      zh: 报告按 HJ 169-2018 编制，却引用了“{subject}”；该版本已被 2018 年版代替。
      en: The report works to HJ 169-2018, yet cites “{subject}”, which the 2018 edition replaced.
    cases:
      - {given: {document.number: "169", document.year: "2004", document.follows_2018: true}, finding: warning}
      - {given: {document.number: "18218", document.year: "2009", document.follows_2018: true}, finding: warning}
      - {given: {document.number: "169", document.year: "2018", document.follows_2018: true}, finding: none}
      - {given: {document.number: "169", document.year: "2004"}, finding: none}

  - code: DOC-04
    title: {zh: 文件依据的是已被代替的版本, en: The document works to a superseded edition}
    clause: HJ 169-2018、GB 18218-2018 前言
    check: citation
    each: document.citation
    when: not document.cited_before and not document.follows_2018 and document.edition == 'superseded'
    severity: note
    at: document.year
    stated: document.year
    expected: "'2018'"
    message:
      zh: 文件依据“{subject}”，该版本已被 2018 年版代替。若文件编制于新版实施之前，这不是错误。
      en: The document relies on “{subject}”, which the 2018 edition replaced. That is no fault if it was written before the new edition came into force.
    cases:
      - {given: {document.number: "169", document.year: "2004"}, finding: note}
      - {given: {document.number: "169", document.year: "2004", document.follows_2018: true}, finding: none}

  - code: DOC-05
    title: {zh: 标准名称与编号不符, en: A standard's title is given another number}
    clause: HJ 169-2018、HJ 941-2018、GB 18218-2018
    check: citation
    each: document.citation
    when: document.number != document.right_number
    severity: warning
    at: document.number
    stated: document.number
    message:
      zh: “{subject}”不是《{document.title}》的编号。
      en: “{subject}” is not the code of 《{document.title}》.
    cases:
      - {given: {document.title: 建设项目环境风险评价技术导则, document.number: "196"}, finding: warning}
      - {given: {document.title: 建设项目环境风险评价技术导则, document.number: "169"}, finding: none}

  - code: DOC-06
    title: {zh: 标准名称写错, en: A standard's title is miswritten}
    clause: HJ 169-2018、HJ 941-2018、GB 18218-2018
    check: citation
    each: document.citation
    when: document.title != document.right_title
    unless: [DOC-05]
    severity: note
    at: document.title
    stated: document.title
    message:
      zh: 《{document.title}》不是“{subject}”的准确名称。
      en: 《{document.title}》 is not the exact title of “{subject}”.
    cases:
      - {given: {document.title: 建设项目风险评价导则, document.number: "169", document.year: "2018"}, finding: note}
      - {given: {document.title: 重大危险源辨识, document.number: "18218", document.year: "2000"}, finding: none}
      - {given: {document.number: "169", document.year: "2018"}, finding: none}

  - code: DOC-07
    title: {zh: 各标准的代号, en: The series of each standard}
    clause: HJ 169-2018、HJ 941-2018、GB 18218-2018
    derive: document.right_series
    table:
      - {when: "document.number == '169' and document.year == '2018'", then: HJ}
      - {when: "document.number == '941'", then: HJ}
      - {when: "document.number == '18218'", then: GB}
      - {then: unknown}
    cases:
      - {given: {document.number: "18218"}, expect: GB}
      - {given: {document.number: "169", document.year: "2004"}, expect: unknown}

  - code: DOC-08
    title: {zh: 各标准的版本, en: The editions of each standard}
    clause: HJ 169-2018、HJ 941-2018、GB 18218-2018 前言
    derive: document.edition
    when: document.number in ['169', '941', '18218'] and known(document.year)
    table:
      - {when: "document.year == '2018'", then: in_force}
      - {when: "document.number == '169' and document.year == '2004'", then: superseded}
      - {when: "document.number == '18218' and document.year in ['2000', '2009']", then: superseded}
      - {then: never_issued}
    cases:
      - {given: {document.number: "18218", document.year: "2009"}, expect: superseded}
      - {given: {document.number: "169", document.year: "2009"}, expect: never_issued}
      - {name: another standard, given: {document.number: "610", document.year: "2016"}, expect: unknown}

  - code: DOC-09
    title: {zh: 各名称对应的顺序号, en: The number that goes with each title}
    clause: HJ 169-2018、HJ 941-2018、GB 18218-2018
    derive: document.right_number
    table:
      - {when: "document.title == '建设项目环境风险评价技术导则'", then: "169"}
      - {when: "document.title == '企业突发环境事件风险分级方法'", then: "941"}
      - {when: "document.title == '危险化学品重大危险源辨识'", then: "18218"}
      - {then: unknown}
    cases:
      - {given: {document.title: 企业突发环境事件风险分级方法}, expect: "941"}

  - code: DOC-10
    title: {zh: 各编号对应的名称, en: The title that goes with each number}
    clause: HJ 169-2018、HJ 941-2018、GB 18218-2018
    derive: document.right_title
    table:
      - {when: "document.number == '169'", then: 建设项目环境风险评价技术导则}
      - {when: "document.number == '941'", then: 企业突发环境事件风险分级方法}
      - {when: "document.number == '18218' and document.year != '2000'", then: 危险化学品重大危险源辨识}
      - {then: unknown}
    cases:
      - {given: {document.number: "18218", document.year: "2009"}, expect: 危险化学品重大危险源辨识}
      - {name: the first edition had another title, given: {document.number: "18218", document.year: "2000"}, expect: unknown}
