items:
  nox.prediction:
    label: {zh: 浓度预测, en: prediction}
  nox.weather:
    label: {zh: 气象频率表的一行或一个小时, en: "row of a frequency table, or hour of weather"}
    within: [nox.prediction]
  nox.machine:
    label: {zh: 施工机械, en: site machine}
  nox.works:
    label: {zh: 施工扬尘源, en: works that raise dust}
  nox.sector:
    label: {zh: 风向, en: wind sector}
    within: [nox.works]
  nox.assessment:
    label: {zh: 达标评价, en: assessment of one pollutant}

facts:
  # A prediction: the source, the weather and the receptor.
  nox.case:
    of: nox.prediction
    label: {zh: 预测类型, en: kind of prediction}
    values:
      annual: {zh: 年均浓度, en: annual mean}
      single: {zh: 一种气象条件, en: one weather case}
      unstable: {zh: 大气不稳定, en: unstable air}
      lid: {zh: 上层逆温, en: under a lid}
      fumigation: {zh: 熏烟, en: fumigation}
      downwash: {zh: 烟囱下洗, en: stack downwash}
      downdraft: {zh: 建筑物下洗, en: building downdraft}
  nox.emitter:
    of: nox.prediction
    label: {zh: 排放源类型, en: kind of source}
    values:
      stack: {zh: 排气筒, en: stack}
      machinery: {zh: 施工机械, en: site machinery}
  nox.gas_rate: {of: nox.prediction, unit: m3N/s, label: {zh: 气态污染物排放量, en: emission of a gas}}
  nox.mass_rate: {of: nox.prediction, unit: kg/s, label: {zh: 颗粒物等的排放量, en: emission by mass}}
  nox.stack_height: {of: nox.prediction, unit: m, label: {zh: 排气筒高度, en: stack height}}
  nox.heat_emission: {of: nox.prediction, unit: cal/s, label: {zh: 排出热量, en: heat emitted}}
  nox.exit_speed: {of: nox.prediction, unit: m/s, label: {zh: 排气速度, en: exit speed}}
  nox.stack_diameter: {of: nox.prediction, unit: m, label: {zh: 排气筒出口内径, en: inner diameter of the stack}}
  nox.building_height: {of: nox.prediction, unit: m, label: {zh: 建筑物高度, en: building height}}
  nox.plume_rise: {of: nox.prediction, unit: m, label: {zh: 建筑物下洗前的抬升高度, en: plume rise before the downdraft}}
  nox.wind_speed: {of: nox.prediction, unit: m/s, label: {zh: 风速, en: wind speed}}
  nox.wind_height: {of: nox.prediction, unit: m, label: {zh: 测风高度, en: height at which the wind is measured}}
  nox.stability:
    of: nox.prediction
    label: {zh: 大气稳定度, en: stability class}
    values: &stabilities [A, A-B, B, B-C, C, C-D, D, E, F, G]
  nox.period:
    of: nox.prediction
    label: {zh: 昼夜, en: day or night}
    values: &periods
      day: {zh: 昼间, en: day}
      night: {zh: 夜间, en: night}
  nox.lid_height: {of: nox.prediction, unit: m, label: {zh: 逆温层底高度, en: height of the lid}}
  nox.inversion: {of: nox.prediction, label: {zh: 逆温层顶与底的温差（K）, en: temperature step of the lid in K}}
  nox.ambient_temperature: {of: nox.prediction, unit: K, label: {zh: 环境温度, en: ambient temperature}}
  nox.sigma_yc: {of: nox.prediction, unit: m, label: {zh: Carpenter 水平扩散参数, en: Carpenter's horizontal spread}}
  nox.sigma_zc: {of: nox.prediction, unit: m, label: {zh: Carpenter 垂直扩散参数, en: Carpenter's vertical spread}}
  nox.eddy_conductivity: {of: nox.prediction, unit: cal/(m·K·s), label: {zh: 涡动热传导率, en: eddy conductivity}}
  nox.ozone: {of: nox.prediction, unit: ppm, label: {zh: 臭氧背景浓度, en: background ozone}}
  nox.distance: {of: nox.prediction, unit: m, label: {zh: 计算点距离, en: distance of the receptor}}
  nox.bearing: {of: nox.prediction, type: text, label: {zh: 计算点方位, en: bearing of the receptor}}
  nox.receptor_height: {of: nox.prediction, unit: m, default: 1.5, label: {zh: 计算点高度, en: receptor height}}
  nox.source_wind_speed: {of: nox.prediction, unit: m/s, label: {zh: 源高处风速, en: wind speed at the source}}
  nox.oxidation: {of: nox.prediction, exact: true, label: {zh: 氧化系数 γ′, en: oxidation constant γ′}}
  nox.effective_height: {of: nox.prediction, unit: m, summary: true, label: {zh: 有效源高, en: effective height}}
  nox.penetrates: {of: nox.prediction, type: flag, summary: true, label: {zh: 烟羽穿透逆温层, en: the plume passes through the lid}}
  nox.peak_distance: {of: nox.prediction, unit: m, summary: true, label: {zh: 最大浓度出现距离, en: distance of the greatest concentration}}
  nox.weak_wind_dilution: {of: nox.prediction, unit: s/m3, internal: true, label: {zh: 其中弱风时的贡献, en: part of it from weak wind}}
  nox.dilution: {of: nox.prediction, unit: s/m3, label: {zh: 单位源强的浓度, en: concentration for unit emission}}
  nox.concentration_ppm: {of: nox.prediction, unit: ppm, summary: true, label: {zh: 预测浓度, en: predicted concentration}}
  nox.concentration_mg_m3: {of: nox.prediction, unit: mg/m3, summary: true, label: {zh: 预测浓度（质量）, en: predicted concentration by mass}}
  nox.no2_share: {of: nox.prediction, label: {zh: NO₂ 占 NOx 的比例, en: share of NO₂}}
  nox.no2_ppm: {of: nox.prediction, unit: ppm, summary: true, label: {zh: 二氧化氮预测浓度, en: predicted NO₂}}

  # Rows without a frequency are hours, and count alike.
  nox.direction: {of: nox.weather, type: text, label: {zh: 风向, en: direction that the wind comes from}}
  nox.speed: {of: nox.weather, unit: m/s, label: {zh: 风速, en: wind speed}}
  nox.stability_class: {of: nox.weather, values: *stabilities, label: {zh: 大气稳定度, en: stability class}}
  nox.day_or_night: {of: nox.weather, values: *periods, label: {zh: 昼夜, en: day or night}}
  nox.frequency: {of: nox.weather, unit: "%", label: {zh: 出现频率, en: frequency}}

  # Site machinery.
  nox.power: {of: nox.machine, unit: kW, minimum: 0, label: {zh: 额定功率, en: rated power}}
  nox.fuel_use: {of: nox.machine, unit: L/kWh, label: {zh: 燃料消耗率, en: fuel use}}
  nox.tier:
    of: nox.machine
    label: {zh: 排放控制等级, en: emission tier}
    values:
      second: {zh: 第二阶段, en: second tier}
      first: {zh: 第一阶段, en: first tier}
      none: {zh: 未控制, en: no control}
  nox.power_band:
    of: nox.machine
    internal: true
    label: {zh: 功率档（kW）, en: power band in kW}
    values: [0-15, 15-30, 30-60, 60-120, 120+]
  nox.nox_factor: {of: nox.machine, unit: g/kWh, exact: true, label: {zh: NOx 排放系数, en: engine factor for NOx}}
  nox.particle_factor: {of: nox.machine, unit: g/kWh, exact: true, label: {zh: 颗粒物排放系数, en: engine factor for particles}}
  nox.test_fuel_use: {of: nox.machine, unit: g/kWh, exact: true, label: {zh: ISO-C1 平均燃料消耗率, en: ISO-C1 mean fuel use}}
  nox.nox_emission: {of: nox.machine, unit: g/h, summary: true, label: {zh: NOx 排放量, en: emission of NOx}}
  nox.particle_emission: {of: nox.machine, unit: g/h, summary: true, label: {zh: 颗粒物排放量, en: emission of particles}}

  # Dustfall, downwind of one point or from an area that each wind sector crosses.
  nox.activity:
    of: nox.works
    label: {zh: 作业类型, en: kind of work}
    values:
      excavation: {zh: 土方开挖, en: earth excavation}
      other: {zh: 其他, en: other work}
  nox.base_dustfall: {of: nox.works, exact: true, label: {zh: 基准降尘量 a, en: base dustfall a}}
  nox.decline: {of: nox.works, exact: true, label: {zh: 距离衰减指数 b, en: exponent of distance b}}
  nox.units: {of: nox.works, label: {zh: 机械组数, en: number of working units}}
  nox.working_days: {of: nox.works, unit: d, label: {zh: 月工作日数, en: working days a month}}
  nox.area: {of: nox.works, unit: m2, label: {zh: 施工区域面积, en: area of the works}}
  nox.dust_distance: {of: nox.works, unit: m, label: {zh: 至计算点的距离, en: distance to the receptor}}
  nox.dust_wind_speed: {of: nox.works, unit: m/s, label: {zh: 平均风速, en: mean wind speed}}
  nox.dustfall: {of: nox.works, unit: t/km2/month, summary: true, label: {zh: 降尘量, en: dustfall}}
  nox.sector_frequency: {of: nox.sector, unit: "%", label: {zh: 该风向的频率, en: frequency of the sector}}
  nox.sector_wind_speed: {of: nox.sector, unit: m/s, label: {zh: 该风向的平均风速, en: mean wind speed of the sector}}
  nox.near: {of: nox.sector, unit: m, label: {zh: 至施工区域近边的距离, en: distance to the near edge}}
  nox.far: {of: nox.sector, unit: m, label: {zh: 至施工区域远边的距离, en: distance to the far edge}}

  # An assessment. Gases are in ppm and the rest by mass, so each concentration has two facts.
  nox.pollutant:
    of: nox.assessment
    label: {zh: 污染物, en: pollutant}
    values:
      so2: {zh: 二氧化硫, en: SO₂}
      no2: {zh: 二氧化氮, en: NO₂}
      hcl: {zh: 氯化氢, en: hydrogen chloride}
      particles: {zh: 悬浮颗粒物, en: suspended particles}
      mercury: {zh: 汞, en: mercury}
      dioxins: {zh: 二噁英类, en: dioxins}
  nox.slope: {of: nox.assessment, label: {zh: 回归式斜率, en: slope of the regression}}
  nox.intercept: {of: nox.assessment, label: {zh: 回归式截距, en: intercept of the regression}}
  nox.share: {of: nox.assessment, unit: "%", summary: true, label: {zh: 贡献率, en: share of the contribution}}
  nox.contribution_ppm: {of: nox.assessment, unit: ppm, label: {zh: 年均贡献浓度, en: annual contribution}}
  nox.background_ppm: {of: nox.assessment, unit: ppm, label: {zh: 年均背景浓度, en: annual background}}
  nox.annual_mean_ppm: {of: nox.assessment, unit: ppm, summary: true, label: {zh: 年均浓度, en: annual mean}}
  nox.daily_ppm: {of: nox.assessment, unit: ppm, summary: true, label: {zh: 日均浓度统计值, en: daily statistic}}
  nox.daily_limit_ppm: {of: nox.assessment, unit: ppm, exact: true, summary: true, label: {zh: 日均限值, en: daily limit}}
  nox.hourly_contribution_ppm: {of: nox.assessment, unit: ppm, label: {zh: 1 小时贡献浓度, en: one-hour contribution}}
  nox.hourly_background_ppm: {of: nox.assessment, unit: ppm, label: {zh: 1 小时背景浓度, en: one-hour background}}
  nox.hourly_ppm: {of: nox.assessment, unit: ppm, summary: true, label: {zh: 1 小时浓度, en: one-hour concentration}}
  nox.hourly_limit_ppm: {of: nox.assessment, unit: ppm, exact: true, summary: true, label: {zh: 1 小时限值, en: one-hour limit}}
  nox.contribution_mg_m3: {of: nox.assessment, unit: mg/m3, label: {zh: 年均贡献浓度（质量）, en: annual contribution by mass}}
  nox.background_mg_m3: {of: nox.assessment, unit: mg/m3, label: {zh: 年均背景浓度（质量）, en: annual background by mass}}
  nox.annual_mean_mg_m3: {of: nox.assessment, unit: mg/m3, summary: true, label: {zh: 年均浓度（质量）, en: annual mean by mass}}
  nox.daily_mg_m3: {of: nox.assessment, unit: mg/m3, summary: true, label: {zh: 日均浓度统计值（质量）, en: daily statistic by mass}}
  nox.daily_limit_mg_m3: {of: nox.assessment, unit: mg/m3, exact: true, summary: true, label: {zh: 日均限值（质量）, en: daily limit by mass}}
  nox.hourly_contribution_mg_m3: {of: nox.assessment, unit: mg/m3, label: {zh: 1 小时贡献浓度（质量）, en: one-hour contribution by mass}}
  nox.hourly_background_mg_m3: {of: nox.assessment, unit: mg/m3, label: {zh: 1 小时背景浓度（质量）, en: one-hour background by mass}}
  nox.hourly_mg_m3: {of: nox.assessment, unit: mg/m3, summary: true, label: {zh: 1 小时浓度（质量）, en: one-hour concentration by mass}}
  nox.hourly_limit_mg_m3: {of: nox.assessment, unit: mg/m3, exact: true, summary: true, label: {zh: 1 小时限值（质量）, en: one-hour limit by mass}}
  nox.annual_limit_mg_m3: {of: nox.assessment, unit: mg/m3, exact: true, summary: true, label: {zh: 年均限值（质量）, en: annual limit by mass}}
  nox.meets_daily_limit: {of: nox.assessment, type: flag, summary: true, label: {zh: 日均浓度达标, en: the daily limit is met}}
  nox.meets_hourly_limit: {of: nox.assessment, type: flag, summary: true, label: {zh: 1 小时浓度达标, en: the one-hour limit is met}}
  nox.meets_annual_limit: {of: nox.assessment, type: flag, summary: true, label: {zh: 年均浓度达标, en: the annual limit is met}}
  nox.has_long_term_figure:
    {internal: true, of: nox.assessment, type: flag, label: {zh: 有年均或日均浓度, en: an annual or a daily figure is given}}
