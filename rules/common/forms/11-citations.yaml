form: common.citations
title: {zh: 引用的标准, en: cited standards}
shape: sentence
then: citations
item: document.citation
cue: 169|941|18218|１６９|９４１|１８２１８|风险评价技术导则|风险分级方法|重大危险源辨识

words:
  # The standards whose citations are recorded, whether they are known by number or by title.
  numbers:
    "169": 建设项目环境风险评价技术导则
    "941": 企业突发环境事件风险分级方法
    "18218": 危险化学品重大危险源辨识
  citation: >-
    (?:《(?P<title>[^《》]{4,40})》\s*\(\s*)?(?<![A-Za-z])
    (?P<code>(?P<series>HJ|GB)\s*(?P<recommended>/?\s*T)?\s*[-/]?\s*(?P<number>\d[\d.]{1,6})\s*[-—―~一_:]{1,2}\s*(?P<year>\d{4}))(?!\d)
  # The old edition is named as history, not relied on.
  replaced: 代替|替代|取代|废止|作废|原导则|旧导则|原环评|修订
  # The risk potential came in with HJ 169-2018.
  raw_edition_2018: 风\s*险\s*潜\s*势|169\s*\S{1,2}\s*2018

cases:
  - name: title and code
    text: 评价按《建设项目环境风险评价技术导则》（HJ/T 169-2018）进行。
    reads:
      document.citation: [{document.series: HJ/T, document.number: "169", document.year: "2018"}]
  - {name: history, text: HJ/T 169-2004 已经废止。, reads: nothing}
