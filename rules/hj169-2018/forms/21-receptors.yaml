# The air block of table J.2.
form: hj169.receptors
title: {zh: 环境敏感目标表, en: table of sensitive targets}
shape: rows
then: grading.receptors
item: hj169.receptor
cue: 人\s*[口数]|规\s*模|方\s*位
pages: 敏\s*感\s*特\s*征|人\s*口\s*数
looks_like: 敏感特征|风险(?:敏感|保护)目标
feeds: [hj169.population_500m, hj169.population_5km]

columns:
  serial: {heading: '{serial_heading}', stands: first, expected: 2}
  households: {heading: '^户数?$', figure: true}
  people: {fact: hj169.people, heading: '^(?!.*(?:小计|范围内)).{0,8}(?:人口|人数|规模).{0,12}$', expected: 3}
  distance: {fact: hj169.distance, heading: '^(?!.*(?:排放点|下游)).{0,12}距[离厂].{0,12}$|^相对(?:厂[址区界])?位置$', expected: 3}
  bearing: {fact: hj169.bearing, heading: '^.{0,8}(?:方位|方向).{0,2}$', holds: '^[NSEW东南西北]{1,3}[侧方]?$'}
  name:
    title: {zh: 敏感目标名称, en: name of the target}
    heading: ^.{0,10}(?:名称|敏感点|敏感目标|保护目标|受体|村庄|自然村)$
    holds: (?:村|庄|屯|社区|小区|学校|小学|中学|医院)$
    stands: first
  kind: {heading: ['^(?:属性|性质|类[别型]|功能|保护对象)$', 坐标, '[经纬]度', '^[XY]$']}
needs: [name, people, distance]

words:
  sum_cell: ^.{0,30}(?:小计|合计|总计|共计|总数|总人口|总人数).{0,8}$
  flat_sum: '{sum_cell}'
  in_kilometres: km|公里|千米
  of_households: 户
  of_persons: 人
  in_myriads: 万
  people_cell: (?:.{0,12}?[^\d.])??({number})余?(?:人|名|师生)(?:左右|\))?|[约~≈]?({number})
  households_and_people_cell: 约?\d+户?/约?({number})人?
  distance_cell: (?:[NSEW东南西北偏正侧面方，、/]|最近|约|[~≈])*({number})(km|m|米|公里)?([~～-].*)?
  # The radius of a row of totals, or else of the caption. A ring, or only some of the people, is no such total.
  radius:
    hj169.population_500m: (?<![\d.])(?:500(?:m|米)|0\.5(?:km|公里))
    hj169.population_5km: (?<![\d.])(?:5(?:\.0)?(?:km|KM|Km|公里|千米)|5000(?:m|米))
  not_all: '[~～至-]\d|以?外|企业|职工|不[含包计]|其中'
  end_of_receptors: 敏感程度|E值|受纳水体|5(?:km|公里).{0,8}人口
  beside_pipeline: (?:管[段线道]|中心线)(?:周边|两侧)各?200|每(?:公里|千米)管段

messages:
  may_be_partial:
    zh: 该表没有给出 5 km 范围内的人口合计，所列目标可能不全
    en: the table gives no total for 5 km, so its list may be partial
  spans_a_range: {zh: 距离是一个范围，取其最近处, en: "the distance is a range, of which we took the near end"}

cases:
  - name: table J.2
    text: |
      表4 环境敏感特征表
      |序号|敏感目标名称|相对方位|距离/km|人口数|
      |-|-|-|-|-|
      |1|柳湾村|NE|1.2|约860人|
    reads:
      hj169.receptor: [{name: 柳湾村, hj169.distance: 1200 m, hj169.people: 860, hj169.bearing: NE}]
  - name: the targets of the noise assessment
    text: |
      表4 声环境保护目标
      |名称|方位|距离/m|人口|
      |-|-|-|-|
      |柳湾村|NE|120|860|
    reads: nothing
  - name: two columns, either of which may be the people
    text: |
      表4 环境敏感特征表
      |敏感目标名称|相对方位|距离/m|甲栏|乙栏|
      |-|-|-|-|-|
      |柳湾村|NE|1200|210|860|
    unread: true
