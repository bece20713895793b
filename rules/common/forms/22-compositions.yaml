# What a mixture or a waste is made of. The columns are for tables, and most of the words for sentences and cells.
form: common.compositions
title: {zh: 物料成分表, en: table of compositions}
shape: rows
cue: 成[分份]|组[分份成]|含量|质量分数|百分比|占比|比例|配比|规格|理化|[分化][子学]式|[%％]
pages: 主\s*要\s*[成组]\s*[分份]|[成组][分份](?:一览)?表|质量分数
looks_like: 成[分份]|组[分份]
unless: ^[^|]*(?:限值|排放|监测|效率|平衡|水质|废气|烟气|土壤|类比|施工期|应急物资|源强)|限值|排放(?:量|浓度)|去除率

columns:
  threshold: {heading: 临界}
  cas: {heading: '^(?!.*名称).*(?i:cas)'}
  formula: {heading: '^[分化][子学]式$'}
  usage: {heading: ['[用耗产]量', 消耗, 产生量, 周转量]}
  content: {heading: ['^折(?!.*(?:系数|比例|率|浓度)).*量$', 纯物质的?量, '^(?:金属|[成组][分份])量$']}
  stored:
    heading: ['(?:[储贮暂库]存|存[储贮放在有]|在线|[储贮存])的?总?量', 最大总?量, '最大(?:[储贮暂库]存|存[储放])$', '^(?:物料|实物)量$']
    figure: true
  capacity: {heading: '[储贮暂]存能力'}
  component:
    title: {zh: 成分, en: component}
    heading:
      - ^[^\d:]{0,8}(?:成[分份]|组[分份成])(?:名称|信息|说明|情况|[及和与/、][^\d]{1,8})?$
      - ^(?:所含|含有|涉及的?)[^\d]{0,4}(?:物质|金属|元素)(?:名称)?$|^(?:主要)?有害物质?(?:名称)?$|^元素$|^[危风]险物质$
  share: {heading: ['^[^\d]{0,10}(?:含量|分数|百分比|占比|比例|配比|浓度)(?:范围|取值)?%?$', '^(?:wt)?%$']}
  described: {heading: ['^[^\d]{0,6}(?:规格|性质|特性|性状|备注|说明|简介)[^\d]{0,6}$']}
  measure: {heading: '^(?:计量)?单位$'}
  serial: {heading: '{serial_heading}'}
  name:
    title: {zh: 物料名称, en: material}
    heading: ['^(?!.*(?:设备|场所|设施|车间|工序|单元))[^\d]{0,8}(?:名称|品名)$', '^(?:主要)?(?:[原辅物涂]料|原辅材?料|原?材料|化学品|危险?废物?|槽液)(?:种类)?$']
needs: [[name, component]]
without: threshold

words:
  # Shares. The values of `share_unit` are the powers of ten that make per cent of it.
  share_unit: {"0": '(?:wt)?%(?:wt)?', "-1": 'g/[Ll]|g/kg|‰', "-4": 'mg/[Ll]|mg/kg|ppm|g/t'}
  per_litre: /[Ll]
  unit_of_shares: m?g/[Ll]|m?g/kg|%
  decimal: \d{1,6}(?:\.\d{1,6})?
  at_most: '[<≤]|[小低]于(?<!不[小低]于)|不(?:超过|[大高]于)|以[下内]'
  at_least: '[>≥]|[大高]于|不[小低]于|以上'
  bound: '[<>≤≥]=?|不?(?:[小低大高]于|超过)|[约~≈]'
  up_to: '{share_unit}?(?:[-~至—]{1,2}|到)[<≤]?'
  after_a_share: 以[上下内]|左右
  share: (?<![\d.])(?:{bound})?(?:{decimal}(?:{up_to}|%?±))?{decimal}{share_unit}{after_a_share}?
  share_parts: >-
    (?:{bound})?(?:(?P<first>{decimal})(?:{up_to}|%?(?P<margin>±)))?(?P<last>{decimal})(?P<unit>{share_unit}){after_a_share}?
  share_word: (?:质量|重量)?(?:百分)?(?:含量|分数|浓度|占比|比例|百分比)
  detached_share: \((?:{share_word}[为:]?)?(?P<inside>{share})\)|，{share_word}[为:]?(?P<after>{share})
  respectively: (?P<names>.+?)，?其?的?{share_word}?(?:分别|依次)[为占是约]{1,2}(?P<shares>{share}(?:[、，和及]{share})+)

  # Lists. The comma of 1,2-二氯乙烷 parts nothing, and neither does the one before 含量30%.
  list_comma: (?<![\dN])，|，(?![\dN]['’′]?[-，])
  between_components: '[、;+]|{list_comma}|以及|及(?!其|化合)|[和与]|(?<=%)/'
  between_clauses: '[;。]|(?:{list_comma})(?!其?{share_word}(?:[为:]?{share}|分别|依次))'
  before_a_component:
    - ^.*(?:[成组][分份]|组成)(?:及{share_word})?(?:主要|如下)?(?:包括|[为是有:])*
    - ^.*?(?:含有|含(?!量)|包括|主要[为是由])少?量?
    - ^(?:其中|其|另有|游离|残留|系|[:(的由为是中约总](?![铜镍铬银锰钴锑]$)|\(?\d\))+
  after_a_component: (?:的?(?:平均|最[大高])?{share_word}|[:(为约占在是按等]|一般|组成|混合而成|配制而成|的(?:混合.{1,2}|水?溶液)|计)+$
  cas_aside: \((?i:cas)?号?:?\d{2,7}-\d\d-\d\)|(?i:cas)号?:?\d{2,7}-\d\d-\d
  # The sulphur of coal and the chlorine of a salt are bound, and not the listed substances.
  no_component: 不含|^无(?!水)|未检出|^(?:[硫氯氟溴碘磷氢钠钾SFP]|Cl|Br|Na|K)$
  ion: (?<![A-Za-z])(Cu|Ni|Cr|Co|Mn|Ag)(?:\^?\d?\+|\((?:II|III|VI)\))
  bracketed_figures: \(([\d.~-]+)\)(?=%)
  bare_share: (?<=[\d.])(?=$|[、，;)])
  element: '[A-Z][a-z]?\d{0,2}(?:\.\d{1,2})?'
  formula: (?=.*(?:Cu|Ni|Co|Cr|Mn|Ag|Sb|Mo|Tl|V[O2]))(?:{element}|\((?:{element})+\)\d{0,2}){2,12}(?:[·•.*]\d{0,2}H2O)?
  formula_cell: (?<![A-Za-z\d(]){formula}(?![A-Za-z\d])
  metal_compound: (?:[酸化][亚高]?[铜镍钴铬锰银锑钼钒铊]|[钴铬锰锑钼钒]酸.)(?:\(.*\))?$

  # Whose composition it is.
  raw_composition: (?:[含占中为:：（(]|成[分份]|组[分份成]|其中|分数|浓度)[^。]{0,60}(?:[%％‰]|g/[Llk]|ppm)|主要[成组][分份]|[成组][分份]如下
  material: (?:[剂漆墨胶液料水油渣泥粉膏浆灰盐酸醚]|树脂|[A-Z甲乙]组[分份]|前驱体|废物)[A-Z\d#-]{0,8}$
  name: 含?[^为是含由于遇与和、:]{2,24}
  before_a_material:
    - >-
      ^(?:\*|备?注\d?:)?(?:\(?\d{1,2}[).、]|\d+(?:\.\d+)+)?(?:.*(?:项目|工程|厂区|企业|公司|可知|其中|根据|MSDS)[内中]?)?
      (?:.*(?:[使采所选]用|产生|外购)的|.*(?:[暂贮储]存|存放)[的有]?(?=..)|[使采所选]用|该|的)?
  after_a_subject:
    - (?:中|内|的|中的)?(?:主要|有效|有害|化学)?(?:含|[成组][分份]|组成)|中(?!间)|主要[为是由]|[:为是由系(]
    - 年?(?:使?用|消?耗|产生)量|[暂贮储]存[于在]|存放[于在]|用于|约?{number}{tonnes}
    - '的?{stock_lead}|的[^的]{1,14}{share_word}'
  end_of_a_subject: >-
    (?<=..)(?<![A-Z甲乙](?=组[分份]))(?!\([^()%]{1,20}\))(?={after_a_subject})(?!(?:{share_word}|[:(为约占]){1,4}{share}(?![一-鿿]{2}))
  # Some other thing that has a composition, such as a product that nobody stores.
  other_subject: ^(?!其|该|本品|主要|另|还|并|且|根据|[成组][分份]).{2,20}(?:中含|的主要[成组][分份]|中.{1,12}含量)
  other_matter: 废气|烟气|尾气|废水|排放|去除|效率|收率|转化率|限值|不得|(?:调配|混合|稀释|配制|处理|反应)后|稀释[至到成]|配制?成|共聚|聚合而成|为原料
  opens_a_list: 含|[成组][分份]|组成|配[比方]|质量分数|浓度|占|主要[为是由]|其中|^中|混合[物溶液]|溶液
  list_entry: '[^。，]{1,30}{share}\)?[。，;]?'
  shared_out: ^(?P<materials>.+[、和及与].+?)[中的]{1,2}(?P<name>[^中]+?){share_word}(?:分别|依次)[为是约]{1,2}(?P<shares>.+)
  main_components: 主要[成组][分份]
  raw_stock: 存|储量|在线量
  stock: '(?:{stock_lead}|(?<!年)(?:[暂贮储]存|存放)[^\d，年]{2,12}?)共?[约为]?({number}{tonnes})(?![/每a-zA-Z、])'
  material_title: (?P<name>[^，。:]{2,30}?)(?:的?(?:主要)?(?:[成组][分份]|理化性质))?:?
  material_caption: ^(?:{table_number})?(?P<name>.{2,30}?)(?:的|中)?(?:主要|化学)?(?:成[分份]|(?<![A-Z甲乙])组[分份成]|MSDS|理化)
  data_sheet: MSDS|说明书|成分
  component_heading: '[成组][分份]|化学|物质'
  chemical_name: 化学名称|有害物质?名称
  around_a_heading: \([^()]*\)|[/，]?(?:wt)?%|/(?:m?g/[Ll]|m?g/kg|t|kg|吨)$|^(?:其中|含|折合?)|{share_word}|(?<=.)量(?=$|[/(])
  # What a polymer is said to be made of, with no share, is its monomers.
  polymer: 树脂|乳液|聚
  # What these hold is bound: the metal of an alloy, an ore or a made part, and the monomers of a plastic.
  article: >-
    ^(?!.*(?:[液剂漆墨胶泥水油]|酸.)(?:\(.*\))?$).*
    (?:钢|合金|焊[丝条材料]|锡[膏条丝]|生铁|[锰铬钼钒镍硅废]铁|铸[铁件]|[黄青紫白废]铜|铝[材型液水]|矿(?!物)|[板锭丝线管棒箔带坯球件材屑](?:\(.*\))?$|边角料|靶材|电池$
    |[阳阴电]极$|塑料|颗粒|[胶母]粒|橡胶|切片|^(?:ABS|PS|PP|PE|PVC|EVA|AS)(?:树脂)?$|煤$|肥$|铵$)

  # The report's own word that something is counted elsewhere, or is not to be.
  raw_set_aside: 计入|纳入|并入|不参与|不再|不予|不计|不作为
  set_aside: (?:不再?|不予|无需)(?:单独|重复|另行)?(?:计入|纳入|并入|参与|计算|折算|统计)|不计(?![量划])|不作为.{0,4}[风危]险物质

cases:
  - name: a row for each component
    text: |
      表3 涂料成分
      |名称|成分|含量/%|
      |-|-|-|
      |底漆|环氧树脂|60|
      ||二甲苯|10~25|

      表9 建设项目Q值确定表
      |名称|最大存在量/t|临界量/t|Q值|
      |-|-|-|-|
      |甲醇|2|10|0.2|
    reads:
      mixture.material: [{name: 底漆, mixture.component: [{name: 二甲苯, least: 10, most: 25}]}]
  - name: a sentence
    text: |
      退镀废液最大暂存量为8t，含镍不超过2%。

      表9 建设项目Q值确定表
      |名称|最大存在量/t|临界量/t|Q值|
      |-|-|-|-|
      |甲醇|2|10|0.2|
    reads:
      mixture.material: [{name: 退镀废液, held: 8 t, mixture.component: [{name: 镍, least: 0, most: 2}]}]
  - name: an alloy, and a waste gas
    text: |
      不锈钢管坯料含铬18%、镍8%。喷漆废气中二甲苯占30%。

      表9 建设项目Q值确定表
      |名称|最大存在量/t|临界量/t|Q值|
      |-|-|-|-|
      |甲醇|2|10|0.2|
    reads: nothing
  - name: a share that is no figure
    text: |
      表3 涂料成分
      |名称|成分|含量/%|
      |-|-|-|
      |底漆|二甲苯|10或25|

      表9 建设项目Q值确定表
      |名称|最大存在量/t|临界量/t|Q值|
      |-|-|-|-|
      |甲醇|2|10|0.2|
    unread: true
