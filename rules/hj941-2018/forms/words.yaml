# The words of an HJ 941 grading. These lie over the common words.

words:
  # Which medium a heading, a clause or a cell is about.
  medium:
    air: 涉气|大气|气环境|Q\(?气|[ME]\(?气|{numbering}气$
    water: 涉水|(?<![地下废污雨用])水(?:环境|方面|体环境)|地表水|[QME]\(?水|{numbering}水$|[(或和与及、]水(?:\)|环境|风险)
  numbering: ^[\d.一二三四五六七八九十()、]*
  site: (?:[东西南北新老一二三四A-D]|\d[#号]?)(?:厂区|分厂)
  overall_heading: '{medium}|等级(?:的)?(?:确定与调整|调整)|企业(?:突发环境事件|环境)?风险等级|最终|综合|结论|总结|前言'
  # Chapters whose Q, M and E are not this grading's.
  foreign_heading: 重大危险源|源强|泄漏量|后果|预测|上一?[版轮次]|回顾|修订(?:说明|情况)|整改[后完]

  # A plan is about the plant as it stands, and a whole clause is quoted or is not.
  aside: (?<![^，;。])[^，;。]*?(?:{condition}|(?P<past>{past}))[^，;。]*
  condition:
    - '{inherited}|[<≥>≤]1+0*[时的]|[例比]如|(?<![^，;。])如(?![下表图上])|示例'
    - 划?分为(?:[三四34][个种类]|一般)|分别(?:以|用)|(?:以上|以下|及以上)的(?:企业|(?![^，;。]))
    - ^(?!.*(?:Q值?[=为]\d|{turn})).*直接评为
  past:
    - '{earlier_edition}|20\d\d年?版|整改(?:完成|到位)?后'
    - (?:周边|相邻|邻近|同类|园区内)[^，]{0,12}(?:企业|公司|厂)的?(?:环境)?(?:风险|Q)
  turn_from_the_past: '{turn}'
  turn: '{enterprise}|{therefore}|本(?:项目|次|报告)|[由从据]表|可知'
  criterion: ^(?!.*{turn}).*(?:大于|小于|以上|以下|[<>≥≤])[^，]{0,10}的，?(?:则|即|应)?(?:划分?|确定)?(?:为|属于?)
  owner: '{turn}|企业|公司|厂区|全厂|由于|因为?Q|最终|确定为|判定为|[QM]值?[=为]\d'

  grade: {ordinary: 一般, considerable: 较大, major: 重大}
  dash: '[-—―一~_]{1,2}'
  notation: >-
    (?P<grade>{grade})(?:环境风险)?{dash}?(?:大?气|(?P<water>水))(?:环境)?[(\[]
    (?P<q_band>Q[0-3O])(?:[-—―~_，、]{0,2}(?P<m>M[1-4])[-—―~_，、]{0,2}(?P<e>E[1-3]))?[)\]]
  outer_grade: ({grade})(?:环境风险)?(?:等级)?["“]?[\[【(〔{]["“]?(?={grade}{dash}?(?:大气|气|水))
  situation_heading: (?:企业|公司|本厂|项目|实际|厂区|现有).{0,4}(?:情况|现状|措施|工艺)|^(?:现状|情况说明|判定结果|评估结果|企业|本企业|本公司)$
