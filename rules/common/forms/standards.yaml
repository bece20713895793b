# The signs of which standard a document, or one of its tables, works to. They see text as printed.

words:
  sign:
    hj169: 风险潜势|169\s*[-—－–]\s*2018|简单分析|风险专项评价
    hj169_number: '169'
    hj169_code: HJ\s*/?\s*T?\s*169|风险评价技术导则|导则附录
    hj169_grading: 风\s*险\s*潜\s*势|169\s*\S{1,2}\s*2018|风险专项
    hj169_result: 潜势|简单分析|专项|附录C
    hj169_caption: Q\s*值确定
    hj169_table: 项目Q值确定
    potential: 风险潜势
    any_potential: 潜势
    hj169_2004: 169\s*\S{1,2}\s*2004
    hj941: HJ\s*/?\s*T?\s*941|突发环境事件风险分级
    hj941_grading: 涉[气水]风险物质|HJ\s*/?\s*T?\s*941|环境事件风险(?:分级|等级)|[气水]\s*[(（]\s*Q\s*[0-3]
    hj941_words: '{raw_sister}'
    hj941_result: 涉[气水]风险物质|[-—－](?:大气|气|水)\s*[（(]\s*Q\s*[0-3]|突发(?:大气|水)环境事件风险(?:分级|等级)
    hj941_heading: 突发(?:大气|水)?环境事件风险(?:分级|等级)
    hj941_verdict: (?<![A-Za-z/])Q[0-3](?![\d/])|(?:一般|较大|重大)环境风险|风险等级.{0,6}(?:一般|较大|重大)
    guide_2014: 风险评估指南|2014.{0,2}34\s*号
    gb18218: 18218|重大危险源(?:辨识|评估|分级)
    gb18218_code: 18218|《(?:危险化学品)?重大危险源辨识
    major_hazard: 重大危险源
    major_hazard_verdict: (?:构成|属于|存在|[为是]).{0,8}重大危险源
    threshold_source: 附录|临界量|18218
    assessment: 环境影响报告表|运营期环境影响|环境风险评价技术导则
    assessment_report: 环境影响报告[书表]
  # The title on a cover, half-width and without white space.
  cover:
    assessment: ^(?!.*《).*环境影响(?:评价)?报告[书表]
    plan: ^(?![\d(]|.*[《，。]).*(?:突发环境(?:污染)?事[件故].{0,4}(?:应急预案|风险评估)|环境风险评估报告)
    safety: ^(?![\d(]|.*[《，。]).*(?:安全.{0,4}评[价估]报告|重大危险源.{0,8}报告|安全设施设计|安全事故应急预案)
  medium_of_stocks:
    air: 涉气|大气环境(?:事件)?风险物质
    water: 涉水|水环境(?:事件)?风险物质

messages:
  hj169-2018: {zh: HJ 169-2018, en: HJ 169-2018}
  hjt169-2004: {zh: HJ/T 169-2004, en: HJ/T 169-2004}
  hj941-2018: {zh: HJ 941-2018, en: HJ 941-2018}
  gb18218-2018: {zh: GB 18218-2018, en: GB 18218-2018}
  the_table: {zh: 临界量比值表, en: the table of ratios}
  no_citation:
    zh: 文件未说明{table}依据的标准，按 {standard} 核查；如非此标准，请用 --standard 指定
    en: The file names no standard for {table}, so it was checked under {standard}; use --standard for another
  other_wording:
    zh: "{table}的用语属于其他标准，但报告据此判定环境风险，故按 {standard} 核查"
    en: "{table} is worded for another standard, but the report grades from it, so it was checked under {standard}"
  one_of_several:
    zh: 文件用到多个标准；据引用、标题和表头判断，{table}按 {standard} 核查
    en: The file applies several standards. By citation, heading and columns, {standard} was taken to govern {table}
