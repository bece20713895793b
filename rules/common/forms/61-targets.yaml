# The places where people live around the site, wherever a report lists them.
form: common.targets
title: {zh: 环境保护目标表, en: table of protection targets}
shape: rows
cue: 方\s*位|人\s*[口数]|规\s*模|方\s*向|距\s*[离厂]|相\s*对\s*位\s*置|户\s*[/数]|保\s*护\s*(?:对\s*象|目\s*标)
pages: 保\s*护\s*(?:对\s*象|内\s*容)|相\s*对\s*厂\s*[址界]
looks_like: (?:大气|空气)(?:环境)?(?:保护|敏感)目标.*\|

columns:
  serial: {heading: '{serial_heading}', stands: first, expected: 2}
  coordinate: {heading: [坐标, '[经纬]度', '^[XY]$', 高差, 高程]}
  households: {heading: '^(?!.*人).*户数?$', figure: true}
  people: {fact: surroundings.people, heading: '^(?!.*(?:小计|合计)).{0,10}(?<!名称)(?:人口|人数|规模|人$).{0,12}$|^(?:数量|师生|居民数)', expected: 3}
  position: {heading: ['方[位向].{0,8}距', '距.{0,8}方[位向]', '^.{0,8}位置(?:关系)?$', '^与(?:本?项目|厂[区址界])的?关系$']}
  distance: {fact: surroundings.distance, heading: ['^(?!.*(?:排放点|下游|排污口)).{0,12}距.{0,12}$', '^[到至离].{1,8}$', '^最近[点处]$', '^(?:最近|相对)?(?:[厂场边]界|远近|间隔)(?:最近处?)?$'], expected: 3}
  bearing: {heading: '^.{0,8}(?:方位|方向).{0,2}$', holds: '^[NSEW东南西北]{1,3}[侧方]?$'}
  element: {heading: '要素|^(?:类别|项目|环境类[别型])$'}
  content: {heading: 保护内容|属性|性质|功能|类型|特征|基本情况|概况}
  kind: {heading: '^.{0,6}保护对象$'}
  name:
    title: {zh: 保护目标名称, en: name of the target}
    heading: ^.{0,12}(?:名称(?:人口|规模)?|敏感点|敏感区|目标|受体|关心点|村庄|自然村|行政村|居民点|村名|地名|对象|居住区|村镇|单位)$
    holds: (?:村|庄|屯|社区|小区|学校|小学|中学|医院)$
    stands: first
needs: [[name, kind], [distance, position, people, content]]

words:
  of_targets: 保护目标|保护对象|敏感(?:目标|点|区|特征)|受体|人口(?:分布|统计|调查|情况)|居民点|敏感程度|范围内?的?人口|(?:周[边围]|附近).{0,6}(?:村[庄镇]|居民|人口|关系|环境概况)|外环境
  other_list: >-
    监测|布点|预测|浓度|贡献|计算点|下风向|公众|公示|问卷|联系|通讯|疏散|搬迁|拆迁|防护距离|施工|运输(?:路线|沿线)
    |^(?!.*(?:大气|空气|风险)).*(?:声环境|噪声|土壤|生态|地[表下]水|水环境)|(?<!大气)水环境风险受体
  other_columns: 浓度|超标|到达|时间|监测|贡献|概率
  sum_cell: ^.{0,30}(?:小计|合计|总计|共计|总数|总人口|总人数|敏感程度).{0,16}$
  flat_sum: '{sum_cell}'
  has_total: (?:5(?:km|KM|公里|千米)|5000(?:m|米))[^|;。]{0,40}(?:小计|合计|总计|总数|总人|共)
  # The side of a table that lists the targets of every assessment.
  element_cell: (?:(?:环境)?(?:大气|空气|风险|地[表下]水|水|噪?声|土壤|生态|海洋|电磁)(?:环境)?(?:保护目标)?[、/及和与，]?)+
  element_of_people: 大气|空气|(?<!水)(?<!水环境)风险
  no_name: '[-/—\d.]*|无|居民区?|居[住民][区点]|村庄|人群|师生|学校|医院|医患|职工|村民|名称|.{31,}|{element_cell}'
  not_people: (?:水库|保护区|水源地?|含水层|潜水|地下水|农田|耕地|湿地|取水口|河段|[水机民]井|泉|公益林|林地)$|范围内
  of_another_medium: ^(?!.*(?:大气|空气|风险|3095|\d人)).*(?:地[表下]水|14848|3838|15618)
  inhabited: 居民|居住|村|庄|屯|社区|小区|学校|[小中大]学|医院|幼儿园|养老|敬老|师生
  # What two spellings of one name may differ by.
  around_a_name: (?<=..)(?:自然村|行政村|村委会?|居委会|村|社区|居民[点区]|(?<=镇)区|小区)$|\((?:居民|村庄|\d)[^()]*\)|[*#]

  origin:
    source: 中心|风险源|[罐装车库]置?[区间房]|排气筒|排放源|污染源|事故[源点]
    boundary: 厂界|场界|边界|红线|厂[区址]|项目
  note_on_distance: 距离(?:均?[为指是系]|按|以)[^，;。|]{0,24}
  in_kilometres: (?i:km)|公里|千米
  length: (?i:km|m)|米|公里|千米
  distance_cell: >-
    (?:厂[区界址]|项目|位于|[NSEW东南西北偏正侧面方向，、/:(]|最近|距离?|约|[~≈])*({number})({length})?(?:[~～至-]{number}({length})?)?
    [NSEW东南西北侧面方，、/()处]*
  distance_phrase: (?<![\d.~-])({number})({length})(?![\d~²]|范围|以?内|半径)
  bearing: (?<![A-Za-z])[NSEW]{1,3}(?![A-Za-z])|[东南西北]{1,3}(?=[侧面方边部向约\d|，、/)]|$)
  compass: {N: '[N北]', E: '[E东]', S: '[S南]', W: '[W西]'}
  count_in_a_name: \([^()]*\d人\)
  persons: (?<![\d.~-])({number})余?(?:人|名|师生)
  # How a bare cell counts, by its heading.
  counted_as:
    households_first: 户.*人
    households_last: 人.*户
    alone: ^(?!.*(?:户|床|m[23]))
  count_cell:
    households_first: 约?\d+户?[/(，]约?({number})\)?
    households_last: 约?({number})[/(，]约?\d+户?\)?
    alone: '[约~≈]?({number})(?:左右|余|\(\d+户\))?'
  between_targets: '[、，和及]|以及'
  not_one_target: 合计|总计|总数|共计|等|其中|职工|员工

  # Signs that the list of the grading does not mean to be whole.
  partial: 其[余他它][^，;。|]{0,12}(?:见|村|居民|目标|敏感点)|(?:仅|只)列|不再(?:赘述|重复|列)|[除同]表\d|……|\((?:含|包括)[^()]*[村庄屯区]|下辖
  etc: 等|主要|最近|较近
  raw_said_empty: 500\s*[m米]
  said_empty: >-
    (?<![\d.游])500(?:m|米)(?:范围)?以?内，?均?(?:无|没有)(?:常住|集中)?(?:居民|居住|村庄|人口|(?:大气)?(?:环境)?(?:敏感|保护)(?:点|目标))
  from_a_source: 罐区|装置|车间|风险源|地下水|泄漏|下风向|搬迁|拆迁
  rough: 约|左右|余人
  part_of_it: 部分|范围内|其中

messages:
  from_prose: {zh: 该数值读自文字叙述, en: the figure was read from prose}
  may_be_another: {zh: 两处的名称或方位不尽相同，可能并非同一目标, en: "the name or the bearing differs, so these may be two places"}
  rough: {zh: 其中一处是约数，或只计该目标的一部分, en: "one figure is approximate, or counts only part of the place"}

cases:
  - name: households and people in one cell, and the bearing with the distance
    text: |
      # 1 总则

      表1-5 环境保护目标
      |名称|方位及距离|规模|
      |-|-|-|
      |柳湾村|东北1.2km|210户/860人|

      # 6 环境风险评价

      表6-3 环境敏感特征表
      |敏感目标名称|相对方位|距离/m|人口数|
      |-|-|-|-|
      |柳湾村|NE|1200|680|
    reads:
      surroundings.target: [{name: 柳湾村, distance: 1200 m, people: 860, graded_people: 680}]
  - name: points that are monitored
    text: |
      表4-2 环境空气监测点位
      |名称|方位|距离/m|
      |-|-|-|
      |柳湾村|NE|1350|
    reads: nothing
  - name: two columns, either of which may be the distance
    text: |
      表1-5 环境空气保护目标
      |名称|方位|甲栏|乙栏|
      |-|-|-|-|
      |柳湾村|NE|1200|860|
    unread: true
