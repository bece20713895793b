# The accident pool wherever it is mentioned: the list of works, the risk chapter, 结论 and the 三同时 table.
form: common.pool-mentions
title: {zh: 各处所写的事故池容积, en: the accident pool's volume in each place}
shape: sentence
then: pool_mentions
item: pool.restatement
cue: (?:事故|应急)[^，。]{0,6}池|事故[废排污]水|事故应急|V总

words:
  pool: (?:事故|应急)(?:事故|应急|[废污]水|水|缓冲|收集|[储暂]存|排放|消防)*(?:池|\|(?:地[下埋]式?|钢筋?(?:混凝土|砼))+水池)
  cubic: (?:m3|立方米?|方(?![米案式向]))(?![/\d])
  volume: (?<![\d.×*x~+-])(?P<volume>{number}){cubic}
  raw_number: \d+(?:\.\d+)?
  measures: '[\d.]+m?(?:[×*x][\d.]+m?){2}'
  # What may stand between the pool and its volume. A bar parts the cells of a row.
  link: >-
    (?:[，|:()]|[\d一二两三四][座个]|\|\d(?=\|)|[座个的其总为约是达共有按]|有效|设计|实际|建设|建成|单[座个池]|每[座个]|容[积量]|池容|规模|规格|大小|体积|V=
    |合计|共计|拟建|新建|现有|已建|依托|设置|(?:不[小低少]于|≥)|扩[容建大][至到]|地[下埋]式?|钢筋?(?:混凝土|砼)(?:结构)?|尺寸|{measures}=?
    |位于[^，;。|\d池罐]{1,12}|\(兼[^()]{1,12}\)|兼[^，;。|\d]{1,10}池)
  another_vessel: 的?(?!{pool})[一-鿿]{0,6}[池罐堰堤桶]
  after_the_pool: '{pool}{link}{0,12}?{volume}(?!{another_vessel})'
  before_the_pool: '{volume}(?:[的)]|[\d一二两三四][座个]|地[下埋]式?|钢筋?(?:混凝土|砼)|全厂性?|厂区|容积|有效|消防)*{pool}'
  # The pool is named earlier in the sentence, or is the one that is being added to.
  carried_on: >-
    (?<=，)(?:(?:设计|实际|拟建|(?:[扩改]建|建成)后(?:全厂)?总?)(?:有效)?容[积量]|有效容[积量]|(?:本次|本项目)?(?:新建|增建)(?:[1一][座个])?)为?{volume}(?!{another_vessel})
  needed: >-
    (?:(?:所需|需要?)的?(?:最小)?(?:{pool}|事故(?:应急|储存设施))的?(?:总|有效|最小)*容[积量]|{pool}(?:所需|需要?|计算|最小)的?(?:总|有效|最小)*容[积量]
    |(?:最大|一次)*事故[废排污]水(?:最大|总|产生|一次)*(?:量|共计|合计)|V总)(?:[为约是达=:|]|[-+×()\d.]{3,60}=)*{volume}
  is_needed: 所需|[需应](?:要|设置?|建设?|不[小低少]于)|至少|不[小低少]于|≥|最小
  a_bound: 剩余|余量|富余|空余|占用|已用|不[大超]|缺口|还需|尚需
  not_stated: 分别|^(?:若|如果)|类比|同类
  of_another_project: 附件|批复|案例|类比
  effective: 有效
  count: (?<![\d.])([2-9二两三四])(?:[座个]|×(?=\d+m3))|m3[×*]([2-9])(?![\d.])
  owner: >-
    园区|加工区|开发区|集中区|基地|污水(?:处理)?[厂站]|废水(?:处理)?站|罐区|车间|仓库|库房|危废|码头|装置区|变压器|[东南西北新老]厂区|[一二三]期
    |[\dA-D一二三][#号]|含[一-鿿]{1,2}废水|渗滤液|[首末]站
  # The first that matches wins.
  stage:
    whole: (?:[扩改]建|建成|技改|实施)后|扩[容建大][至到]
    relied_on: 依托|利用现有|利旧
    existing: 现有|原有|已建|已设|建有|[扩改]建前
    new: 新建|拟建|新增|增[建设]|另建|拟设
  before_and_after: 现有|原有|[扩改]建前|技改前|变[更动]前|原环评
  bare_number: '[\d.]+'
  volume_heading: 容[积量]|m3
  unit_before: (?<=[|(/])m3\)?\|([\d.]+)(?=\||$)

messages:
  other_pool: {zh: 两处所指的可能不是同一座池或同一个量, en: the two places may not mean the same pool or the same quantity}
  effective: {zh: 一处是有效容积，另一处可能是总容积, en: "one is the effective volume, and the other may be the whole"}

cases:
  - name: the conclusion has another pool
    text: |
      # 6 环境风险评价

      厂区拟建1座600m³事故应急池。

      # 9 结论

      建设事故应急池（容积400m³）后，风险可防控。
    reads:
      pool.restatement: [{pool.here: 400, pool.there: 600}]
  - name: two pools and their sum
    text: |
      # 6 环境风险评价

      厂区设400m³事故池和200m³事故池各一座。

      # 9 结论

      事故池总容积600m³。
    reads: nothing
