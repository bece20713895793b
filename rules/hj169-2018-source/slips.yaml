# Mistakes and other workings that several formulas of this pack share. More are in rules/common/slips.yaml.

slips:
  near-the-assumed:
    says:
      zh: 报告未给出全部物性，按物性表复核相差不到 <percent>%
      en: the report omits a property, and the catalog's gives a rate within <percent>%
    when: <flag> and abs(stated - expected) <= expected * <percent> / 100
  all-evaporates:
    says: {zh: 泄漏的液体在此之前已全部蒸发, en: all that leaked is gone before that time is up}
    when: expected > source.leak_mass
    formula: source.leak_mass
  both-ends:
    says: {zh: 断口两端同时泄漏，速率为单侧的 2 倍, en: "both ends of the break leak, at twice the rate of one"}
    when: source.is_two_ended
    times: 2
  after-abatement:
    says:
      zh: 是去除 {source.abatement} 之后的余量
      en: it is what is left once {source.abatement} is removed
    times: 1 - source.abatement / 100
  rate-from-the-mass:
    says: {zh: 速率由总量除以时间后修约得到, en: "the rate is the mass over the time, rounded"}
    when: abs(stated - expected) <= expected / 100 and fits(source.leak_rate, stated / source.leak_time)
  from-the-figures-beside-it:
    says: {zh: 由同处所列的其他速率、时间或分量算得, en: "it follows from other rates, times or parts that stand beside it"}
    formula: source.worked_mass

  borrowed-input:
    says:
      zh: 所读参数中有的取自别处或只有符号，未必是这一计算所用的
      en: an input was taken from another place or is known only by its symbol, and may not be this calculation's
    when: source.borrows
    unchecked: true

  gauge-as-absolute:
    says: {zh: 把表压当成了绝对压力, en: the gauge pressure was used as the absolute pressure}
    when: known(source.gauge_pressure)
    replace: {pressure: source.gauge_pressure}
  unmarked-gauge:
    says:
      zh: 所列压力若为表压则结果成立，应注明
      en: the result holds if the pressure given is gauge pressure, which should be said
    when: known(source.pressure)
    replace: {pressure: source.pressure + source.ambient_pressure}
    severity: warning
    keep_stated: true
  radius-for-diameter:
    says:
      zh: 裂口面积只有应有值的 1/4，像是把半径当成了孔径
      en: the hole area is 4 times too small, as if the radius were used as the diameter
    times: 1 / 4
  diameter-for-radius:
    says:
      zh: 裂口面积是应有值的 4 倍，像是把孔径当成了半径
      en: the hole area is 4 times too large, as if the diameter were used as the radius
    times: 4
  molar-mass-printed-in-grams:
    says:
      zh: 摩尔质量 {source.molar_mass} 是以 g/mol 为单位的数值
      en: the molar mass of {source.molar_mass} is a figure in g/mol
    when: source.molar_mass > 1
    replace: {source.molar_mass: source.molar_mass / 1000}
    blame: source.molar_mass
  molar-mass-used-in-grams:
    says: {zh: 摩尔质量按 g/mol 的数值代入了公式, en: the molar mass went into the formula in g/mol}
    replace: {source.molar_mass: source.molar_mass * 1000}
  hours-for-seconds:
    says: {zh: 每小时的数值被标成了每秒, en: a figure per hour is given as per second}
    times: 3600
  seconds-for-hours:
    says: {zh: 每秒的数值被标成了每小时, en: a figure per second is given as per hour}
    times: 1 / 3600
  another-time:
    says:
      zh: 是按 <minutes> min 算的，而所列时间为 {<fact> / 60} min
      en: it is for <minutes> min, but the time given is {<fact> / 60} min
    replace: {<fact>: <minutes> * 60}
  borrowed-rate:
    says:
      zh: 报告未在此处给出排放速率，复核取源项分析的结果
      en: the report gives no rate here, so we took that of its source term
    when: not known(dispersion.rate)
    severity: warning
    keep_stated: true
