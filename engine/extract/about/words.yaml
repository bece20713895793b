# Patterns over squeezed text, unless named raw_….

# The title on the cover, or a heading that only one kind of document has.
title:
  emergency_plan: (?:突发环境事件(?:综合)?应急预案|环境(?:事件)?风险评估报告)(?:\(.{0,12}\))?$
  form: 环境影响(?:评价)?报告表(?:\(.{0,12}\)){0,2}$|^(?:一、)?建设项目基本情况$|^(?:四、)?主要环境影响和保护措施$
  full_report: 环境影响(?:评价)?报告书(?:\(.{0,12}\)){0,2}$
not_a_title: 《|[,。;]|^附件|^\(?\d+[).、]|批复|编制(?!单位)|制定|修订
# Failing a title, words of the text itself.
raw_self_reference:
  form: 本报告表|本环境影响报告表|专项评价设置情况|运营\s*期环\s*境影\s*响和\s*保护\s*措施|环境保护措施监督检查清单
  full_report: 本报告书|本环境影响报告书

labels:
  document.project: (?:建设)?项目名称
  document.developer: 建设单位(?:名称)?
  document.consultancy: (?:环评|报告)?(?:编制|评价|环评)(?:单位|机构)(?:名称)?
label_ending: (?:\((?:盖章|公章|签章)\))?
raw_label: 名\s*称|单\s*位|机\s*构
# In the table of those responsible, 单位名称 stands under a heading that says whose it is.
party_heading: ^[一二三]、(.{4})情况$
party_name: 单位名称
organisation: .{2,50}(?:公司|厂|院|所|中心|局|委员会|政府|大学|学院|学校|集团|处|站|部|店|场|社|办公室|矿)(?:\(.{1,12}\))?
project: .{2,80}(?:项目|工程|厂|线|站|基地|中心|改造)(?:\(.{1,30}\))?(?:重新报批|变更)?
project_in_title: ([^:,。;《]{6,80}?)环境影响(?:评价)?报告[书表]

# The standards whose citations are recorded, whether they are known by number or by title.
numbers:
  "169": 建设项目环境风险评价技术导则
  "941": 企业突发环境事件风险分级方法
  "18218": 危险化学品重大危险源辨识
raw_citation: 169|941|18218|１６９|９４１|１８２１８|风险评价技术导则|风险分级方法|重大危险源辨识
citation: '(?:《(?P<title>[^《》]{4,40})》\s*\(\s*)?(?<![A-Za-z])(?P<code>(?P<series>HJ|GB)\s*(?P<recommended>/?\s*T)?\s*[-/]?\s*(?P<number>\d[\d.]{1,6})\s*[-—―~一_:]{1,2}\s*(?P<year>\d{4}))(?!\d)'
# The old edition is named as history, not relied on.
replaced: 代替|替代|取代|废止|作废|原导则|旧导则|原环评|修订
# The risk potential came in with HJ 169-2018.
raw_edition_2018: 风\s*险\s*潜\s*势|169\s*\S{1,2}\s*2018
