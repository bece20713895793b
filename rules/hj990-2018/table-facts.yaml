# A row of the table of results (源强核算结果及相关参数一览表). `in` is before treatment and `out` after it.

items:
  hj990.line: {label: {zh: 源强核算一览表的一行, en: row of the table of source results}}
  hj990.addend: {label: {zh: 计入合计的一行, en: row that a total covers}, within: [hj990.line]}

facts:
  hj990.escapes: {of: hj990.line, type: flag, default: false, label: {zh: 无组织排放, en: the emission is fugitive}}
  hj990.uncollected: {of: hj990.line, type: flag, default: false, label: {zh: 全部无组织排放, en: nothing of it is collected}}
  hj990.peak: {of: hj990.line, type: flag, default: false, label: {zh: 所列速率为最大值, en: the rates are the greatest and not the mean}}
  hj990.arising: {of: hj990.line, unit: t/a, label: {zh: 收集前的总产生量, en: total generated before capture}}
  hj990.arising_rate: {of: hj990.line, unit: kg/h, label: {zh: 收集前的总产生速率, en: total rate before capture}}
  hj990.beside_stack: {of: hj990.line, unit: t/a, label: {zh: 同一工序有组织一行的产生量, en: mass generated in the stack's row}}
  hj990.captured: {of: hj990.line, unit: "%", label: {zh: 收集效率, en: capture efficiency}}
  hj990.removed: {of: hj990.line, unit: "%", label: {zh: 处理效率, en: removal efficiency}}
  hj990.time: {of: hj990.line, unit: h, label: {zh: 排放时间, en: time of emission in a year}}

  hj990.mass_<side>:
    for: &sides
      - {side: in, word: {zh: 产生, en: generated}, at: {zh: 处理前, en: before treatment}}
      - {side: out, word: {zh: 排放, en: emitted}, at: {zh: 处理后, en: after treatment}}
    of: hj990.line
    unit: t/a
    summary: true
    label: {zh: <word>量, en: mass <word>}
  hj990.rate_<side>: {for: *sides, of: hj990.line, unit: kg/h, summary: true, label: {zh: <word>速率, en: rate <at>}}
  hj990.concentration_<side>:
    {for: *sides, of: hj990.line, unit: mg/m3, summary: true, label: {zh: 废气<word>浓度, en: concentration in the gas <at>}}
  hj990.strength_<side>:
    {for: *sides, of: hj990.line, unit: mg/L, summary: true, label: {zh: 废水<word>浓度, en: concentration in the water <at>}}
  hj990.flow_<side>: {for: *sides, of: hj990.line, unit: m3/h, label: {zh: <at>的风量或水量, en: flow <at>}}
  hj990.volume_<side>: {for: *sides, of: hj990.line, unit: m3/a, label: {zh: <at>的年废气量或年废水量, en: yearly volume <at>}}

  hj990.added_mass_<side>: {for: *sides, of: hj990.addend, unit: t/a, label: {zh: 该行的<word>量, en: mass <word> in that row}}
  hj990.added_rate_<side>: {for: *sides, of: hj990.addend, unit: kg/h, label: {zh: 该行的<word>速率, en: rate <at> in that row}}

  hj990.slack:
    intermediate: true
    of: hj990.line
    default: 0
    label: {zh: 经未列出的中间量传入的修约误差, en: relative rounding that comes through a figure that is not printed}
  hj990.most_removed: {intermediate: true, of: hj990.line, unit: "%", label: {zh: 处理效率修约前的最大值, en: greatest removal before rounding}}
  hj990.unsettled_capture: {intermediate: true, of: hj990.line, label: {zh: 可能尚未计入的收集比例, en: capture that may not have been applied yet}}
  hj990.has_flow: {intermediate: true, of: hj990.line, type: flag, label: {zh: 列有风量或水量, en: a flow is given}}
  hj990.shrinkage: {intermediate: true, of: hj990.line, label: {zh: 处理前后的水量之比, en: volume before treatment over that after it}}
