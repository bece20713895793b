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

rules:
  - code: DOC-01
    title: {zh: 标准编号写错, en: A standard's code is miswritten}
    clause: HJ 169-2018、HJ 941-2018、GB 18218-2018
    check: citation
    each: document.citation
    when: >-
      not document.cited_before and (
      (document.number == '169' and document.year == '2018' and document.series != 'HJ')
      or (document.number == '941' and document.series != 'HJ')
      or (document.number == '18218' and document.series != 'GB'))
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
    when: >-
      not document.cited_before and (
      (document.number == '169' and document.year not in ['2004', '2018'])
      or (document.number == '941' and document.year != '2018')
      or (document.number == '18218' and document.year not in ['2000', '2009', '2018']))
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
    when: >-
      not document.cited_before and document.follows_2018 and (
      (document.number == '169' and document.year == '2004')
      or (document.number == '18218' and document.year in ['2000', '2009']))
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
    when: >-
      not document.cited_before and not document.follows_2018 and (
      (document.number == '169' and document.year == '2004')
      or (document.number == '18218' and document.year in ['2000', '2009']))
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
    when: >-
      known(document.title) and (
      (document.title == '建设项目环境风险评价技术导则' and document.number != '169')
      or (document.title == '企业突发环境事件风险分级方法' and document.number != '941')
      or (document.title == '危险化学品重大危险源辨识' and document.number != '18218'))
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
    when: >-
      known(document.title) and (
      (document.number == '169' and document.title != '建设项目环境风险评价技术导则')
      or (document.number == '941' and document.title != '企业突发环境事件风险分级方法')
      or (document.number == '18218' and document.year != '2000' and document.title != '危险化学品重大危险源辨识'))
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
