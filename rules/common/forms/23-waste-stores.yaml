# What arises of each hazardous waste, and how it is kept. The two are often in separate tables.
form: common.waste-stores
title: {zh: 危险废物产生及贮存情况表, en: table of hazardous wastes and their store}
shape: rows
then: lots.wastes
item: stock.lot
cue: 产\s*生\s*量|[储贮暂]\s*存\s*(?:能\s*力|周\s*期|量)
pages: 贮\s*存\s*能\s*力
looks_like: 危险?废物?(?:贮存|暂存)场所.*\|
unless: 施工期|类比|一般(?:工业)?固

columns:
  serial: {heading: '{serial_heading}'}
  location: {heading: [场所, 设施, 位置, 面积, 工序, 产废周期, 产生周期]}
  period: {heading: ['(?:[储贮暂]存|转运|清运|转移)(?:周期|时间|期限|天数|频[次率])']}
  capacity: {title: {zh: 贮存能力, en: capacity}, heading: '[储贮暂]存(?:能力|容量)', figure: true, unit: t}
  mass: {heading: ['(?:[储贮暂]存|存[储放在])总?量', '最大[储贮暂]存$'], figure: true, unit: t}
  arising: {heading: [产生量, 产量], figure: true, unit: t}
  category: {heading: [类别, 代码, 属性, 性质, 编号]}
  name: {title: {zh: 废物名称, en: waste}, heading: [名称, '^(?:危险废物|危废|固废|固体废物)(?:种类)?$']}
needs: [name, [capacity, arising, mass, period]]

words:
  described: HW\d\d|危险废物|危废
  hazardous: HW\d\d|危险|危废|\d{3}-\d{3}-\d\d
  not_hazardous: 一般|生活垃圾|SW\d\d
  # The days in each, and the number of them before it.
  days_in:
    "15": 半个?月
    "182.5": 半年
    "365": 年|a$
    "91.25": 季度?
    "30": 月
    "7": 周|星期
    "1": 天|日|d$
  so_many: ^[^\d一两二三四五六七八九十]*(\d+(?:\.\d+)?|[一两二三四五六七八九十](?![一二次]))?
  so_often: (\d+)次/|每.{1,2}?(\d+)次

cases:
  - name: what arises, and how long it is kept
    text: |
      表4 危险废物汇总
      |危险废物名称|类别|产生量/(t/a)|
      |-|-|-|
      |废溶剂|HW06|36|

      表5 危险废物贮存场所基本情况
      |危险废物名称|贮存能力/t|贮存周期|
      |-|-|-|
      |废溶剂|12|三个月|

      表9 建设项目Q值确定表
      |名称|最大存在量/t|临界量/t|Q值|
      |-|-|-|-|
      |废溶剂|2|10|0.2|
    reads:
      stock.lot: [{name: 废溶剂, kind: waste, arising: 36, period: 90, capacity: 12}]
  - name: nothing on how it is kept
    text: |
      |危险废物名称|类别|产生量/(t/a)|
      |-|-|-|
      |废溶剂|HW06|36|

      表9 建设项目Q值确定表
      |名称|最大存在量/t|临界量/t|Q值|
      |-|-|-|-|
      |废溶剂|2|10|0.2|
    reads: nothing
  - name: two columns, either of which may be the capacity
    text: |
      表5 危险废物贮存场所
      |危险废物名称|甲栏|乙栏|
      |-|-|-|
      |废溶剂|12|3|

      表9 建设项目Q值确定表
      |名称|最大存在量/t|临界量/t|Q值|
      |-|-|-|-|
      |废溶剂|2|10|0.2|
    unread: true
