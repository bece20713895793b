# Read only under --standard hj990-2018. A column of figures is known by its role here, its side and its unit.
form: hj990.results
title: {zh: 污染源源强核算结果及相关参数一览表, en: table of source results}
shape: rows
then: emissions
cue: (?:产\s*生|排\s*放|[进出]\s*[水口]|接\s*管|纳\s*管)\s*(?:量|浓\s*度|速\s*率|情\s*况|状\s*况)|处理[前后]|源强核算
pages: 源强核算|产排污?情况|(?:产生|排放|[进出][水口])(?:浓度|速率)
looks_like: 源强核算结果|(?:废[气水]|污水|污染物).{0,8}(?:产排污?|产生[及和与、]排放)(?:情况|状况)
unless: 监测|检测|验收|三本[账帐]|噪声|固体?废|危险废物|风险|泄漏
feeds: [hj990.mass_in, hj990.mass_out]

columns:
  # Its own heading or any above it rules a column out.
  limit: {heading: '标准|限值|允许|达标|许可|削减|[去消]除量|以新带老|增减|回用量'}
  aside: {heading: '方法|是否|高度|内径|直径|温度|系数|^产量|产品|用量|频次|坐标|[经纬]度|面积|长度|宽度|流速|规律|去向|备注|^序号|含硫'}
  name:
    title: {zh: 污染物, en: pollutant}
    heading: ^(?:主要)?(?:污染(?:物|因子)(?:名称|种类|项目|指标|类别)?|评价因子|因子|指标)$
  captured: {heading: '(?:收集|捕集|集气|捕获)效?率|收集比例'}
  removed: {heading: '效率|(?:去除|处理|净化|除尘|脱除)率'}
  time: {heading: 时间|时长|时数|天数}
  capacity: {heading: '处理(?:能力|规模)|设计(?:规模|水量)'}
  flow: {heading: '风量|[气水]流?量|流量|(?:废[气水]|烟气|污水)(?:产生|排放|总)量'}
  concentration: {heading: 浓度|水质}
  rate: {heading: 速率}
  treatment: {heading: '措施|设施|^(?:治理|处理)?工艺(?:名称)?$'}
  label: {heading: '工序|工段|环节|装置|设备|生产线|车间|污染源|排放源|来源|排气筒|排[放污]口|编号|形式|方式|类[别型]|种类|工况|位置|名称|^项目$'}
  amount:
    title: {zh: 产生量或排放量, en: mass generated or emitted}
    heading: 产生|排放|[接纳]管|外排|收集量|源强|[进出][水口]|处理[前后]|量$
    figure: true
needs: [name, [amount, rate, concentration]]

words:
  # The innermost heading that names a side decides.
  side:
    in: 产生|处理前|治理前|进[水口]|入口|收集(?:量|情况|速率|浓度)|初始
    out: 排放|排水|处理后|治理后|出[水口]|[接纳]管|外排|排入|排环境
  stream:
    fugitive: 无组织|未被?收集|面源|^厂界$
    final: 外环境|排入环境|排环境|最终|污水(?:处理)?厂(?:出水|尾水|处理后|排放)
    stack: 有组织|收集(?:量|情况|速率|浓度)|排气筒
  whole_arising: 总产生|产生总量|收集前
  greatest: 最大|峰值|最高
  abnormal: 非正常|事故|开停
  only_a_stream: ^(?:[有无]组织|非?正常)(?:排放|产生)?量?$
  overall: 综合|总
  reuse: 回用
  medium: '{water}|{gas}'
  water: 废水|污水|水质|mg/[Ll]|[进出]水|[接纳]管
  gas: 废气|烟气|风量|排气筒|[有无]组织|大气
  water_itself: ^[废污]?水(?:排放|产生)?量
  no_mass: (?i:^pH)|臭气|色度|大肠|黑度|温度|无量纲|{water_itself}|^[废烟]气量
  total: ^.{0,8}(?:合计|总计|小计|汇总)
  period:
    hour: (?:/|每)\(?(?:hr?|小?时|s|min)\)?$|h-1$
    day: (?:/|每)\(?[d天日]\)?$|d-1$
  in_days: ^[d天日]
  days: 天数
  per_year: /[a年]$
  per_event: /次$
  tonnes: '[t吨](?=/|$)'
  unit_asides: -?TEQ
  # What a heading is taken to mean if it has no unit.
  usual_unit: {amount: t/a, rate: kg/h, time: h, gas: mg/m3, water: mg/L, flow: m3/h, capacity: m3/h}
  plain_share: (?:约|≈)?(?P<bound>[≥>]=?)?(?P<share>{number})%?(?P<above>以上)?
  # Figures among the words of a row.
  flow_in_words: (?:(?:风量|[气水]量)[为约:]*|\(|^|(?<=[水气]))({number})(万?N?m3/[hda])|(?:水量[为约:]*|水\(?)({number})(万?[t吨]/[hda])
  captured_in_words: (?:收集|捕集|集气)效?率?[为约按取:(]*({number})%
  removed_in_words: (?:处理|去除|净化|除尘)效?率?[为约按取:(]*({number})%
  not_a_figure: '^[<≤]|少量|微量|未检出|ND|L$|{flow_in_words}|{captured_in_words}|{removed_in_words}'

messages:
  none_read: {zh: "未读到可核算的“{form}”", en: "no “{form}” with figures to check was read"}
  no_unit: {zh: "表头未注明单位，按 {unit} 计", en: "the heading gives no unit, and {unit} was assumed"}
  shared: {zh: 该数值为几行所共用，其归属系推断, en: "several rows share this figure, and its owner is inferred"}
  repeated: {zh: 表中有几列含义相同，其对应关系系推断, en: "several columns mean the same, and their pairing is inferred"}
  bound: {zh: 该效率只给出了下限, en: only a lower bound is given for this efficiency}
  capacity: {zh: 表中未列风量，按处理能力计, en: "no flow is given, and the capacity was taken for it"}
  short_time: {zh: 该时间可能是每天或每次的，而非全年的, en: "the time may be that of a day or an event, and not of a year"}
  peak_alone: {zh: 浓度与速率中只有一项注明为最大值, en: only one of concentration and rate is said to be the greatest}
  reused: {zh: 有废水回用，而表中未列排放水量, en: "water is reused, and the volume discharged is not given"}
  paired: {zh: 有组织与无组织两行的对应关系系推断, en: the stack's row and the fugitive one are paired by inference}
  covers: {zh: 该合计包括哪些行系推断, en: the rows that this total covers are inferred}

cases:
  - name: gas, with the sides in an upper row
    text: |
      |污染源|污染物|污染物产生|||治理措施||污染物排放||排放时间/h|
      |-|-|-|-|-|-|-|-|-|-|
      |||废气量/(m³/h)|浓度/(mg/m³)|产生量/(kg/h)|工艺|效率/%|浓度/(mg/m³)|排放量/(kg/h)||
      |定型机|颗粒物|20000|60|1.2|静电|85|9|0.18|6000|
    reads:
      hj990.line:
        - {name: 定型机 颗粒物, flow_in: 20000, concentration_in: 60, rate_in: 1.2, removed: 85, flow_out: 20000, rate_out: 0.18, time: 6000}
  - name: water, with the pollutants across
    text: |
      |类别|项目|COD|氨氮|
      |-|-|-|-|
      |生活污水（1200m³/a）|产生浓度/(mg/L)|350|30|
      ||产生量/(t/a)|0.42|0.036|
    reads:
      hj990.line: [{strength_in: 350, mass_in: 0.42, volume_in: 1200}, {strength_in: 30}]
  - name: measurements are no accounting
    text: |
      表3 废气监测结果

      |污染物|排放浓度/(mg/m³)|排放速率/(kg/h)|风量/(m³/h)|
      |-|-|-|-|
      |颗粒物|5.1|0.02|4100|
    reads: nothing
  - name: no column is known to be a result
    text: |
      表4 废气污染源源强核算结果

      |污染物|甲|乙|
      |-|-|-|
      |颗粒物|5.1|0.02|
    unread: true
