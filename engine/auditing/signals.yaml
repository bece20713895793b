# What the search across reports looks for.

# Stocks that most workshops have, in much the same amounts.
everyday: 油(?![墨漆性])|切削液|乳化液|天然气|甲烷|液化气|活性炭|危险?废|废.*[桶袋布]|乙炔|丙烷

# How many telling digits make a coincidence implausible. A row of a Q table has its quantity's significant digits and
# one for its substance. A row of an everyday stock has only the digits after the first two.
digits: {table: 8, similar_table: 12, figure: 5, results: 10}

# Stated figures that two projects should not share, by the kind of lead that they give.
results:
  same_source_terms: [source.leak_rate, source.evaporation_rate, source.co_rate]
  same_predictions: [dispersion.distance_1, dispersion.distance_2, dispersion.receptor_peak, dispersion.concentration]
  same_receptors: [hj169.distance, hj169.people]

# Figures that it pays to keep under an edge. "Just under" is from `window` times the edge.
window: 0.9
edges:
  hj169.q: [1, 10, 100]
  hj941.air.q: [1, 10, 100]
  hj941.water.q: [1, 10, 100]
  gb18218.s: [1]

# Projects bunch under an edge if a fair coin would put so many on that side with less than this `chance`. In the whole
# intake it is also enough that they are at least `fewest`, and `times_as_many` as those just over the edge.
bunch: {chance: 0.05, fewest: 3, times_as_many: 3}

# A project's name that has only these words does not tell one project from another.
generic_name: 某|x+|×|有限|责任|股份|公司|企业|[新改扩迁]+建|建设|技[术]?改造?|生产线?|加工|加油站|[省市区县镇厂]|项目|工程|\|

# Words in a file's name that mark a draft, from the earliest stage to the latest. An unmarked name comes first.
drafts:
  - 初稿|征求意见稿|draft
  - 送审[稿版本]?|报审[稿版本]?
  - 修[改订][稿版本后]?|复审[稿版]?|重新?报送?|revised|resubmi(?:tted|ssion)
  - 报批[稿版本]?|终稿|最终版|定稿|final
draft_number: (?<![a-z])(?:v|rev)\.?(\d{1,3})|第(\d{1,3})[稿版次]
