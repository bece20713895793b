# Stocks that are listed without thresholds: raw materials, tanks and wastes.
form: common.inventory
title: {zh: 原辅材料及储存情况表, en: table of materials held}
shape: rows
reuses: common.ratio-table
cue: ['存(?<=[储贮暂库\s]存)\s*总?\s*量', '存\s*[储贮放在]\s*总?\s*量', '最\s*大\s*仓?\s*[储贮存库暂]', '储\s*量|贮\s*量']
looks_like: 原辅|辅料|原材?料|化学品|物料|[储贮]存|[危风]险物质(?:数量|分布|.*\|)
unless: 应急物资|施工期|泄漏|源强|类比|理化|毒理|平衡|成分(?:一览|分析)?表|产排|排放|监测|检测|限值
feeds: [hj169.q, hj941.air.q, hj941.water.q, gb18218.s, hjt169.total]
needs: [[quantity, stored, remarked], name]
wants: [[quantity, stored, in_process, converted]]
without: threshold

words:
  is_addition: 扩建|改建|技改|新增|本次|本期|二期
  is_increment: 新增|增加|变化|增减
  waste: 废物|危废|固废
  # A table that converts materials to what they hold has a column of each.
  of_the_metal:
    - ^折(?!.*(?:系数|比例|率|浓度|过程|方[法式]))|以.{1,4}计
    - (?:金属|元素|离子|[镍钴锰铬铜银钼钒锑铊砷汞])的?(?:质|重|总|净|当|折算|存在)?量|^[镍钴锰铬铜银钼钒锑铊砷汞]含量
  other_stock_heading: 实物量|最[大多].?(?:[储贮暂库]存|存[储放有])数?(?![件桶瓶袋包箱个天周时]|能力)
  pack: '[件桶瓶袋包箱罐]'
  packs_heading: '[储贮存].*(?:(?:{pack}|个)数|[(/]{pack}\)?$)'
  packs: (\d+)({pack})?
  pack_size: (?<![\d.~-])({number}(?:[kK][gG]|千克|公斤|[gt克吨]))(?=/|[一-鿿]{0,2}{pack})
  of_the_material: 实物|物料|化合物|原料|最大|数量|质量|重量
  # The self-check form lists its substances across.
  raw_form_title: \s*(?:风\s*险\s*调\s*查|危\s*险\s*物\s*质)\s*
  form_names: ^(?:危险物质|物质)?名称$
  form_amounts: ^(?:最大)?(?:存在|[储贮]存|存储)总?量

messages:
  unit_assumed:
    zh: 存量未注明单位，按年用量的单位读取
    en: the stock has no unit, and was read in that of the yearly use
  other_scope: {zh: 该表与 Q 值表的范围（本项目、全厂）可能不同, en: this table and the Q table may cover different plant}
  may_be_capacity: {zh: 废物表中的数值可能是贮存能力, en: a table of wastes may give the capacity of the store}
  may_be_per_tank:
    zh: 储罐表中的数值可能只是单罐或罐区的量
    en: a table of tanks may give the stock of only one, or of the tanks alone
  added_up: {zh: 该存量是现有量与新增量之和, en: we added the existing stock and the new}
  more_in_use: {zh: 表注提到另有在线量, en: a note to the table speaks of more that is in use}
  units_differ: {zh: 表头与该行所注单位不同, en: the heading and the row give different units}

cases:
  - name: a heading that nobody listed
    text: |
      表2 主要原辅材料
      |名称|年用量/t|厂内常备/t|
      |-|-|-|
      |甲醇|120|20|

      表9 建设项目Q值确定表
      |名称|最大存在量/t|临界量/t|Q值|
      |-|-|-|-|
      |甲醇|2|10|0.2|
    reads:
      hj169.holding: [{name: 甲醇, hj169.held: 20 t}]
  - name: emergency supplies
    text: |
      表7 应急物资
      |名称|储存量/t|
      |-|-|
      |片碱|2|

      表9 建设项目Q值确定表
      |名称|最大存在量/t|临界量/t|Q值|
      |-|-|-|-|
      |甲醇|2|10|0.2|
    reads: nothing
  - name: two columns, either of which may be the stock
    text: |
      表2 主要原辅材料
      |名称|甲栏/t|乙栏/t|
      |-|-|-|
      |甲醇|120|20|

      表9 建设项目Q值确定表
      |名称|最大存在量/t|临界量/t|Q值|
      |-|-|-|-|
      |甲醇|2|10|0.2|
    unread: true
