# Every standard divides stocks by thresholds. Each pack reuses this reading under its own names.
form: common.ratio-table
title: {zh: 存在量与临界量比值表, en: table of stocks and thresholds}
shape: rows
cue: '{raw_threshold}'
pages: 临\s*界\s*[量值]|[qw]\s*[ni]?\s*/\s*[QW]|Q\s*值|[Tt]hreshold
looks_like: 临界[量值]|(?<![A-Za-z])Q值|[qw][ni]?/[QW]|重大危险源辨识
feeds: [hj169.q, hj941.air.q, hj941.water.q, gb18218.s, hjt169.total]

# The first column whose pattern is found in a heading wins. `expected` is the cost of leaving it empty in a flattened row.
columns:
  serial: {heading: '{serial_heading}', stands: first, expected: 2}
  verdict: {heading: ['Q值?的?(?:划分|范围|区间|分级|等级|判定)', 是否, '(?:辨识|判定|识别|判别)结果', 结论, ^重大危险源$]}
  basis:
    heading:
      - (?:依据|说明|出处)\d?$|^(?:参照|参考)|(?i:basis)
      - (?:临界[量值]|取值|数据)的?(?:来源|类别|类型|参照|参考)
      - (?:附录|导则|表B).*(?:序号|编号|类别|名称)
    stands: last
  corrected_ratio: {heading: 'β.{0,3}[qQ].?/Q', figure: true}
  beta: {heading: [β, ^校正系数$], figure: true}
  alpha: {heading: α}
  grade_index: {heading: '^(?:分级指标)?R值?$'}
  ratio:
    title: {zh: 比值, en: ratio}
    heading:
      - ^(?!临界[量值]Q[nNi]?值).*Q[nNi]?值|[qQwW][nNi\d]?/[qQW]
      - 比值|之比|临界比|占临界|与临界|[量qni]/临界|辨识指标|^S值?$|^Σ
      - ^(?:合计|总计?|项目|单元)Q$|^Q(?:合计|总|小计)$|(?i:ratio$|^ratio|quotient)
    figure: true
    holds: ^(?!(?:50|100|2500)$)
    expected: 3
  threshold:
    title: {zh: 临界量, en: threshold}
    heading: ['临界(?:储存|贮存|存储)?[量值]', '(?<![嗅觉])阈值', '(?i:threshold|critical)']
    figure: true
    unit: t
    holds: ^{round_threshold}(?![\d.])|^\D
    expected: 1.5
  symbol: {heading: '^[QW][nNi1]?$', stands: last}
  cas: {heading: '^(?!.*名称).*(?i:cas)', holds: '{cas_cell}', stands: last}
  period: {heading: [周期, 天数, 时间, '频[次率]']}
  capacity: {heading: ['[储贮]存能力', '单[罐桶瓶个台只].*量', '泄[漏露]量']}
  density: {heading: [密度, 比重, '(?i:density)'], figure: true}
  fill: {heading: '[充装填][装填满]?(?:系数|率)'}
  in_process:
    heading: [在线, '(?:装置|设备|管道|管线|生产线|车间|槽)[内中]?(?:最大)?(?:存在|存有|持有|存)?量', '(?i:in-?process)']
    figure: true
    expected: 1.2
  quantity:
    title: {zh: 最大存在量, en: greatest stock}
    heading: ['存在的?[总数质]?量', 最大存在, '最大总?量', 存有量, 实际量, '^[qw][nNi1]?$', '(?i:quantity|amount|inventory)']
    figure: true
    unit: t
    expected: 3.5
  stored:
    heading:
      - (?:[储贮暂库]存|存[储贮放]|仓储)的?[总数质]?量|[储贮存]量|^库存$|(?i:stor(?:ed|age)$|stock)
      - (?:最大|实际|最多)(?:[储贮暂库]存|存[储贮放])$
    figure: true
    expected: 3.5
  converted: {heading: ['折纯(?!.*(?:系数|比例|率))', '折[算合百].*量$', '^折[算合](?!.*(?:系数|比例|率|浓度|过程|方[法式]))', '纯物质的?[质总]?量', 纯量, 换算.*量], figure: true, expected: 3.5}
  concentration: {heading: ['折.系数', 浓度, 含量, 纯度, 百分比, 比例, 占比, 质量分数, '(?i:concentration|purity)']}
  usage:
    heading: ['[用耗产]量', '^.{0,3}[建改迁][前后]数量$', 消耗, 产生量, 周转量, '年使?用', '^(?:变化|增减|增加|新增)(?:量|情况)?$', '(?i:annual)']
    figure: true
    expected: 2
  volume: {heading: [体积, 容积, 容量, 罐容, '(?i:volume)'], figure: true}
  amount: {heading: '^(?:危险物质|风险物质|物质|物料|实物)?(?:数量|总量|质量|重量)$|^(?:物料|实物)量$', figure: true, expected: 3.5}
  count: {heading: ['[个台罐瓶桶]数', '储?罐数量'], figure: true}
  measure: {heading: '^(?:计量)?单位$|^(?i:unit)$', holds: '{measure_cell}'}
  section: {heading: [管段, 区段, '^(?:管[线道]|线路|站场|[迁改][改线][点段])(?:名称)?$', 阀室, 起止, '^[起终]点$', 桩号], stands: first}
  packaging: {heading: [包装, 规格, 方式]}
  location:
    heading: [位置, 地点, 场所, 单元, 装置, 区域, 车间, '工[段序]', 分布, '[储贮]存地', 仓库, 厂区$, ^地块$, ^工程$, '设[施备]', 储罐, 部位, '(?i:location)']
    stands: first
  state: {heading: ['[形状物相]态', 性状, 外观]}
  hazard: {heading: [类别, 类型, 分类, '危险特?性', 特性, 毒性, 性质, '种类$(?<!物质种类)']}
  component: {heading: ['成[分份]', '组[分份]', 所含, 含有, 对应, '(?i:component)']}
  alias: {heading: [别名, 英文, 分子式, 代码, 序号, 编号]}
  name:
    title: {zh: 物质名称, en: substance}
    heading:
      - 名称|品名|物质名?$|物质种类|物料$|化学品$|危化品$|危险品$|危险物$|介质$|货种|油品$|试剂$
      - ^(?:主要)?(?:原|辅|原辅|原辅材|原材|材)料$|(?i:substance|chemical|material|^name$)
    holds: substance
    stands: first
  source: {heading: '^(?:危险源|风险源|项目|产品|污染物|危险废物)$', stands: first}
  remark: {heading: [备注, 用途, 来源, '(?i:remark|note)']}
  # Figures that are known to be no stock.
  property: {heading: '[闪沸熔燃]点|分子质?量|L[DC]50|爆炸|温度|压力|蒸[气汽]压|[管直内]径|长度|面积|距离|尺寸|价|处置|利用|排放'}
  working: {heading: '计算(?:过程|公?式)?$'}
needs: [[quantity, converted, stored, in_process, amount, volume], threshold]
wants: [ratio]
quotient: {of: [quantity, converted, stored, in_process, amount], by: threshold, gives: ratio}

cases:
  - name: headings that nobody listed, known by the arithmetic
    text: |
      表5 建设项目Q值确定表
      |物料|厂内常备/t|限量/t|Q值|
      |-|-|-|-|
      |甲苯|3|10|0.3|
      |丙酮|1.5|10|0.15|
    reads:
      hj169.stock: [{name: 甲苯, hj169.quantity: 3, hj169.threshold: 10}, {name: 丙酮, hj169.ratio: 0.15}]
  - name: the standard's list, quoted
    text: |
      |物质名称|CAS号|临界量/t|
      |-|-|-|
      |甲苯|108-88-3|10|
    reads: nothing
  - name: two columns, either of which may be the stock
    text: |
      |物质名称|甲栏|乙栏|临界量/t|
      |-|-|-|-|
      |甲苯|3|40|10|
    unread: true
