# Tanks, baths and pipes, with the figures from which their contents follow. A Q table may be such a table too.
form: common.vessels
title: {zh: 储罐、槽体或管段参数表, en: "table of tanks, baths or pipes"}
shape: rows
then: lots.vessels
item: stock.lot
cue: 容\s*[积量]|罐\s*容|体\s*积|规\s*格|尺\s*寸|型\s*号|参\s*数|长\s*度|管\s*长|间\s*距|槽\s*液|方\s*式
pages: 单\s*[罐槽]\s*容|[充装]\s*[装填]\s*(?:系\s*数|率)|槽\s*液\s*[成组浓]|[储贮]\s*罐.{0,6}(?:一览|参数|情况)表
looks_like: '[储贮]罐.{0,6}(?:一览|参数|情况)表.*\|'
unless: 泄漏|源强|源项|类比|呼吸|排放|事故|应急|施工期|围堰|防火堤|废水|污水|频率

columns:
  serial: {heading: '{serial_heading}|位号|编号'}
  property: {heading: '临界|比值|[qw][ni]?/[QW]|Q值|^[QW][ni]?$|年|[用耗]量|周转|温度|高度|周期|天数|频次|时间|CAS|对应|附录'}
  fill: {heading: '[充装填][装填满料载液量]?(?:系数|率|度|比)|(?:储存|利用)系数', figure: true}
  density: {heading: [密度, 比重], figure: true}
  total_volume: {heading: '(?:总|合计)(?:有效)?(?:容[积量]|罐容|体积)|(?:容积|体积)合计', figure: true}
  volume: {title: {zh: 容积, en: volume}, heading: ['容[积量]', 罐容, 体积, '[槽装盛]液量'], figure: true, unit: m3}
  converted: {heading: ['^折(?!.*(?:系数|比例|率))', '折[纯算合].*量|纯物质|金属量|以.{1,4}计'], figure: true}
  mass: {heading: ['[储贮存]量', '存[在储放有]总?量', 在线量, '充[装注]量', '最大[储贮]存'], figure: true}
  length: {heading: [长度, 管长, 间距, 段长], figure: true}
  bore: {heading: 内径, figure: true}
  wall: {heading: ^壁厚, figure: true}
  diameter: {heading: ['[管外]径', 公称直径], figure: true}
  pressure: {heading: 压力, figure: true}
  count: {heading: ['^(?!.*规格).*数[量目]', '[个台座罐槽只]数'], figure: true}
  component: {heading: ['成[分份]', '组[分份成]', 配方, 药剂, 槽液$]}
  concentration: {heading: [浓度, 含量, 纯度, 质量分数]}
  size: {heading: [规格, 尺寸, 型号, 参数, 方式]}
  name: {title: {zh: 物料, en: material}, heading: [介质, 物料, 物质, 品种, 品名, 油品, 货种, 化学品, 原料]}
  remark: {heading: [备注, 说明, 性质, 状态, 归属, 类型, 型式, 形式, '^(?:工程|项目|类别)$']}
  location: {heading: [位置, 地点, 场所, '罐[区组]', 车间, 生产线]}
  holder: {heading: [名称, '设[备施]', 容器, '槽[体别名]?$', '[储贮]罐$', '[管区]段', '管[道线]$', 单元, 起止, '工[序段]']}
needs: [[name, holder], [volume, total_volume, size, length]]

words:
  on_site: 存在|在线
  tanks: 罐
  baths: 槽[体名液数]|单槽|g/L
  spill: 泄漏|裂口|孔径
  raw_pipe: 管[道线径内]
  valves: 阀室
  # Few tables have any of these, and the rest are not looked at.
  described: '[储贮球油][罐槽]|单[罐槽]|罐[容区组型]|[充装][装填量](?:系数|率)|槽[液体]|(?<![a-zμ])g/[Ll]|[管内外]径|管段|阀室'

cases:
  - name: tanks
    text: |
      表3 罐区设备
      |名称|介质|单罐容积/m³|台数|充装系数|密度/(kg/m³)|
      |-|-|-|-|-|-|
      |V101|甲苯|40|3|85%|870|

      表9 建设项目Q值确定表
      |名称|最大存在量/t|临界量/t|Q值|
      |-|-|-|-|
      |甲苯|2|10|0.2|
    reads:
      stock.lot: [{name: 甲苯, kind: vessel, count: 3, volume: 40, fill: 0.85, density: 0.87}]
  - name: a reactor is no store
    text: |
      |设备名称|规格|数量|
      |-|-|-|
      |甲苯回收釜|5m³|2|
      |氮气储罐|/|1|

      表9 建设项目Q值确定表
      |名称|最大存在量/t|临界量/t|Q值|
      |-|-|-|-|
      |甲苯|2|10|0.2|
    reads: nothing
  - name: two columns, either of which may be the volume
    text: |
      表3 储罐一览表
      |介质|甲栏|乙栏|
      |-|-|-|
      |甲苯|40|30|

      表9 建设项目Q值确定表
      |名称|最大存在量/t|临界量/t|Q值|
      |-|-|-|-|
      |甲苯|2|10|0.2|
    unread: true
