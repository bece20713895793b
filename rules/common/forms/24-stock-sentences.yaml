# Stocks, tanks, baths and pipes in running text, and in the cells of a table of the project's parts.
form: common.stock-sentences
title: {zh: 正文所述的存量, en: stocks described in sentences}
shape: sentence
then: lots.prose
item: stock.lot
cue: ['存[量储放在有]', '[储贮暂库]存', '[储贮]量', 在线量, '充[装注氨]量', 罐, 槽, '管[道线段]']

words:
  # A sentence without one of these has no stock in it.
  raw_figure: \d\s*(?:万?吨|[tT](?![/a-z])|[kK][gG](?!/)|千克|公斤|m[3³](?!/)|立方|L(?!/)|[Mk]P|mm)|DN
  parts_of_the_project: 组成|建设内容|工程内容|储运|工程类别
  # What is cut out: a sentence on a spill, another plant or a rule, and a clause on a bund.
  not_ours:
    - ^.*(?:事故(?![池水应废])|泄[漏露]|类比|假[设定]|如果|若(?!干)|建议|不得|不应|应(?:控制|小于|低于)|施工期|周边|相邻|邻近|\d{4}年|V1).*
    - (?:围堰|防火堤|事故[池水应废]|收集池)[^，;]*(?:，(?:有效)?容积[^，;]*)?
  held: >-
    (?:(?:最大|最高|最多|一次|日常|实际|设计|总|合计|常年)*的?
    (?:(?:[储贮暂库]存|存[储贮放在有]|在线|充[装注氨]|[储贮存])总?量|[储贮暂库]存|存[储放]))
    (?:最大|最多|合计|共计?)?(?:\(?q[n\d]?\)?|\((?:含|包括)[^()]{1,8}\))?
  amounts: '{lot_mass}|{lot_number}(?=(?:[、和及，]{lot_number})*[、和及]{lot_mass})'
  # 甲醇、甲苯的最大储存量分别为6t、1.5t
  stock_after_name: >-
    (?P<lead>{held})(?:由{lot_mass}[^\d，]{0,4}[至到为]|按[^，;]{1,12}计算?，?)?
    (?P<each>分别|依次)?(?P<alike>均|各)?(?:[约为是达:=有]|可达|不超过)*
    (?P<amounts>{amounts}(?:(?:[、和及]|(?(each)，|、))约?{amounts})*)
  # 最大储存量：甲醇6t、甲苯1.5t; 库内存放甲醇6t; 存有6t甲醇
  stock_before_names: (?P<lead>{held}|存有)(?:分别|情况|如下|[为是有:])*(?![\d.]+[^\d.%#t吨k])
  listed_stock: (?P<name>[^，;。、:]{1,24}?)[约为:]*(?P<amount>{lot_mass})(?:\([^()]*\))?(?:[、，;和及]|以及|$|(?=。))
  listed_mass: (?P<amount>{lot_mass})的?(?P<name>[^，;。、和及]{1,16})(?:[、和及]|(?=[，;。])|$)
  after_a_name: >-
    (?:在?(?:厂[区界]?|[仓库]库?|车间|罐区|系统|装置|站)[内中]?|全厂|的|{any_vessel}区?[内中]?|钢瓶|单罐|[(:]
    |本项目|本次|新增|分别|(?:扩建|技改|建成)后|现有)*$
  before_a_name: >-
    (?:^|[，;:、()%#内中的区库间房站目程厂有存放设及和与为料品质物后增个座台只米浓用期置式建次司业统备线组罐槽]|m3|L|PE|钢)$
  name_prefix: (?:[\d.]+%的?|\d+#|废|液|稀|浓)*$
  aside: \([^()]*\)$
  between_stocks: '(?:、|以及|[和与]|及(?!其))(?![^(]*\))'
  not_a_stock: 用量|年|产生|临界|消耗|[储贮存]量|能力
  # Words between a name and a stock that may be about something else.
  another_subject: '、|;|等|及(?!其)|和|混合|废[液水]|溶液|含|其[他余]|合计|总计'
  tank: (?<![单每该各])(?<![单每][个台座])(?<![单每该各][储贮])(?<![单每][个台座][储贮])(?:(?=[^槽]{0,6}[罐桶])|(?=[储贮]槽)){any_vessel}
  before_a_tank: (?:{lot_volume}|{lot_count}[个台座只]|的|内浮顶|固定顶|拱顶|双层|不锈钢)*$
  bath: (?<![单每该各])(?<![单每]个){bath_vessel}(?![液内中体])
  waste_store: 危险?废物?(?:暂存|贮存)?(?:间|库|仓库?|场所)?$
  in_use: 在线
  named_by_its_lead: {液氨: 充氨}
  # 采用1t钢瓶，最多存放12瓶
  packs_held: '{held}[约为]*(\d+)[桶瓶袋]'
  pack_size: ({lot_mass})(?=/[桶瓶袋]|[钢铁塑料的]{0,3}[桶瓶袋])|每[桶瓶袋][^\d，]{0,3}({lot_number}(?:吨|t|kg))
  # Stocks in several places, of which none is the sum.
  in_places: ^(?!.*(?:总|全厂|厂[区内]|[建改]后|现有)).*[库区间房].*\d.*[，;].*[库区间房]
  sums_up: 其中|合计|共|存在
  of_one_size: 其中|均
  # What follows an existing stock in the same sentence.
  then_added: (?:新增|增加)([^\d，;。]{0,12}?)({lot_mass})
  then_whole: (?:全厂|[建改成]后|合计|共计)(?:[^\d，;。]{0,14}?)({lot_mass})
  in_the_vessel: (?:{held}|折合?|计){lot_is}({lot_mass})
  worked: '[×*][^，;]*=({lot_mass})'
  tank_follows: (?:[储贮]存|采用|存放|盛装)于?[^，;。]{0,14}$
  holds: ^[^，;。]{0,12}，?(?:用于|分别)?(?:[储贮]存|存放|盛装)
  piped: 管[道线段]
  on_site: 厂[区界]?内|界区内|站内|车间内|阀室|管段
  valves: 阀室|截断阀
  one_section: 间距|最长|之间|管段

cases:
  - name: several at once
    text: |
      库内丙酮、乙醇最大贮存量依次为3吨、800kg。

      表9 建设项目Q值确定表
      |名称|最大存在量/t|临界量/t|Q值|
      |-|-|-|-|
      |丙酮|2|10|0.2|
    reads:
      stock.lot: [{name: 丙酮, kind: record, mass: 3}, {name: 乙醇, mass: 0.8}]
  - name: yearly use, and a spill
    text: |
      丙酮年用量30t，存放于库内。事故时丙酮储罐最大存量8t全部泄漏。

      表9 建设项目Q值确定表
      |名称|最大存在量/t|临界量/t|Q值|
      |-|-|-|-|
      |丙酮|2|10|0.2|
    reads: nothing
