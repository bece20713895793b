# Water pollutants are in tonnes over the period accounted, and air pollutants in tonnes a year.

items:
  hj990.source:
    label: {zh: 污染源（一种污染物）, en: source of one pollutant}

facts:
  # The choice of method.
  hj990.status:
    of: hj990.source
    label: {zh: 污染源类别, en: status of the source}
    values:
      new: {zh: 新（改、扩）建, en: "new, rebuilt or expanded"}
      existing: {zh: 现有, en: existing}
  hj990.method:
    of: hj990.source
    label: {zh: 核算方法, en: method of accounting}
    values:
      automatic: {zh: 实测法（自动监测）, en: automatic monitoring}
      manual: {zh: 实测法（手工监测）, en: manual monitoring}
      balance: {zh: 物料衡算法, en: material balance}
      analogy: {zh: 类比法, en: analogy}
      generation_factor: {zh: 产污系数法, en: generation factor}
      discharge_factor: {zh: 排污系数法, en: discharge factor}
      experiment: {zh: 实验法, en: experiment}
  hj990.operation:
    of: hj990.source
    default: normal
    label: {zh: 工况, en: operation}
    values:
      normal: {zh: 正常工况, en: normal}
      abnormal: {zh: 非正常工况, en: abnormal}
      accident: {zh: 事故排放, en: accidental release}
  hj990.automatic_required: {of: hj990.source, type: flag, label: {zh: 排污许可证或自行监测指南要求自动监测, en: automatic monitoring is required}}
  hj990.automatic_available: {of: hj990.source, type: flag, label: {zh: 有有效的自动监测数据, en: valid automatic data exists}}
  hj990.like_materials: {of: hj990.source, type: flag, label: {zh: 原辅料及燃料可类比, en: like materials and fuel}}
  hj990.like_product: {of: hj990.source, type: flag, label: {zh: 产品可类比, en: like product}}
  hj990.like_process: {of: hj990.source, type: flag, label: {zh: 工艺可类比, en: like process}}
  hj990.like_scale: {of: hj990.source, type: flag, label: {zh: 规模可类比, en: like scale}}
  hj990.like_controls: {of: hj990.source, type: flag, label: {zh: 污染控制措施可类比, en: like controls}}
  hj990.like_management: {of: hj990.source, type: flag, label: {zh: 管理水平可类比, en: like management}}

  # Inputs that water and air share.
  hj990.output: {of: hj990.source, unit: t/a, label: {zh: 产量, en: output}}
  hj990.reference_output: {of: hj990.source, unit: t/a, label: {zh: 类比对象的产量, en: output of the reference plant}}
  hj990.removal: {of: hj990.source, unit: "%", label: {zh: 去除效率, en: removal efficiency}}
  hj990.remaining_removal:
    {of: hj990.source, unit: "%", default: 0, label: {zh: 非正常工况下的去除效率, en: removal left in abnormal operation}}

  # Water.
  hj990.concentrations: {of: hj990.source, type: numbers, unit: mg/L, label: {zh: 废水排放浓度, en: concentrations in the water}}
  hj990.flows: {of: hj990.source, type: numbers, unit: m3/h, label: {zh: 废水逐时流量, en: hourly flows of water}}
  hj990.volumes: {of: hj990.source, type: numbers, unit: m3, label: {zh: 各时段排水量, en: volume of each period}}
  hj990.reference_generated: {of: hj990.source, unit: t, label: {zh: 类比对象的废水污染物产生量, en: water pollutant from the reference plant}}
  hj990.factor: {of: hj990.source, unit: g/t, label: {zh: 产污系数, en: generation factor}}
  hj990.water_factor: {of: hj990.source, unit: t/t, label: {zh: 废水量产污系数, en: wastewater for each tonne of output}}
  hj990.reuse: {of: hj990.source, unit: "%", default: 0, label: {zh: 废水回用率, en: share of wastewater reused}}
  hj990.fresh_water: {of: hj990.source, unit: m3/d, label: {zh: 新鲜水量, en: fresh water}}
  hj990.water_in_materials: {of: hj990.source, unit: m3/d, default: 0, label: {zh: 原辅料带入水量, en: water in materials}}
  hj990.water_in_product: {of: hj990.source, unit: m3/d, default: 0, label: {zh: 产品带出水量, en: water in the product}}
  hj990.drying_loss: {of: hj990.source, unit: m3/d, default: 0, label: {zh: 烘干损失水量, en: drying loss}}
  hj990.other_loss: {of: hj990.source, unit: m3/d, default: 0, label: {zh: 其他损失水量, en: other loss}}
  hj990.daily_discharge: {of: hj990.source, unit: m3/d, summary: true, label: {zh: 废水排放量, en: wastewater discharged}}
  hj990.wastewater: {of: hj990.source, unit: t, summary: true, label: {zh: 年废水产生量, en: wastewater generated in a year}}
  hj990.generated: {of: hj990.source, unit: t, summary: true, label: {zh: 废水污染物产生量, en: water pollutant generated}}
  hj990.discharged: {of: hj990.source, unit: t, summary: true, label: {zh: 废水污染物排放量, en: water pollutant discharged}}

  # Air.
  hj990.gas_concentrations: {of: hj990.source, type: numbers, unit: mg/m3, label: {zh: 废气排放浓度, en: concentrations in the gas}}
  hj990.gas_flows: {of: hj990.source, type: numbers, unit: m3/h, label: {zh: 标干排气流量, en: dry gas flows}}
  hj990.hours: {of: hj990.source, unit: h, label: {zh: 年运行时间, en: hours run in a year}}
  hj990.reference_gas_generated: {of: hj990.source, unit: t/a, label: {zh: 类比对象的废气污染物产生量, en: air pollutant from the reference plant}}
  hj990.capture: {of: hj990.source, unit: "%", label: {zh: 收集效率, en: capture efficiency}}
  hj990.mean_concentration: {of: hj990.source, unit: mg/m3, summary: true, label: {zh: 流量加权平均浓度, en: flow-weighted concentration}}
  hj990.mean_flow: {of: hj990.source, unit: m3/h, summary: true, label: {zh: 平均排气量, en: mean gas flow}}
  hj990.monitored_emission: {of: hj990.source, unit: t, summary: true, label: {zh: 监测时段内的废气污染物排放量, en: emission over the hours monitored}}
  hj990.gas_generated: {of: hj990.source, unit: t/a, summary: true, label: {zh: 废气污染物产生量, en: air pollutant generated}}
  hj990.stack: {of: hj990.source, unit: t/a, summary: true, label: {zh: 有组织排放量, en: stack emission}}
  hj990.fugitive: {of: hj990.source, unit: t/a, summary: true, label: {zh: 无组织排放量, en: fugitive emission}}

  # What the rules work out on the way.
  hj990.emits_gas: {internal: true, of: hj990.source, type: flag, default: false, label: {zh: 属废气污染源, en: the source is one of gas}}
  hj990.alike: {internal: true, of: hj990.source, type: flag, label: {zh: 类比对象各方面均可类比, en: the reference plant is alike in every respect}}
  hj990.least_efficiency:
    {internal: true, of: hj990.source, unit: "%", label: {zh: 各项效率和回用率中的最小值, en: least of the efficiencies and the reuse}}
  hj990.greatest_efficiency:
    {internal: true, of: hj990.source, unit: "%", label: {zh: 各项效率和回用率中的最大值, en: greatest of the efficiencies and the reuse}}
  hj990.unpaired:
    {internal: true, of: hj990.source, type: flag, default: false, label: {zh: 浓度与流量的个数不等, en: concentrations and flows differ in number}}
