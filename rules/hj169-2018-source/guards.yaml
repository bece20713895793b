# Guards against our own misreading of a source term or a prediction. Each turns what would be a demand into one request
# to confirm. A figure that a usual slip or a power of ten explains stays an error.

facts:
  source.may_leak_less:
    intermediate: true
    of: source.scenario
    type: flag
    default: false
    label: {zh: 泄漏可能提前结束或逐渐减弱, en: the leak may end early or fall off}
  source.may_flow_less:
    intermediate: true
    of: source.scenario
    type: flag
    default: false
    label: {zh: 所列速率未必是公式算得的初始速率, en: the rate may not be the initial one that the formula gives}
  source.may_exceed_inventory:
    intermediate: true
    of: source.scenario
    type: flag
    default: false
    label: {zh: 泄漏的物料可能不止来自一台设备, en: more than one piece of equipment may feed the leak}
  source.may_evaporate_otherwise:
    intermediate: true
    of: source.evaporation
    type: flag
    default: false
    label: {zh: 蒸发速率未必按式（F.12）计算, en: the evaporation rate may not be that of formula F.12}
  dispersion.may_be_a_share:
    intermediate: true
    of: dispersion.prediction
    type: flag
    default: false
    label: {zh: 进入大气的可能只是泄漏的一部分, en: only a share of the leak may reach the air}
  dispersion.is_off_table_<n>:
    for: [{n: 1}, {n: 2}]
    intermediate: true
    of: dispersion.prediction
    type: flag
    default: false
    label: {zh: 终点浓度-<n> 的影响距离与浓度表不符, en: the reach of endpoint <n> does not fit the table}

rules:
  - code: HJ169-X20
    title: {zh: 泄漏可能提前结束或逐渐减弱, en: The leak may end early or fall off}
    clause: 8.2.2.1
    derive: source.may_leak_less
    condition: >-
      source.is_drained or (source.is_unsteady and not known(source.mean_rate))
      or (known(source.failure) and source.failure != 'small')
      or source.leak_mass > first(source.inventory, source.site_stock)
    cases:
      - {given: {is_drained: true}, expect: true}
      - {given: {leak_rate: 1, leak_time: 600, inventory: 500}, expect: true}
      - {given: {leak_rate: 1, leak_time: 600, inventory: 5000}, expect: false}

  - code: HJ169-X21
    title: {zh: 泄漏量未必等于速率乘时间, en: The leak may not last at that rate}
    clause: 8.2.2.1
    reading: doubt-the-reading
    check: source.leak_mass
    when: unexplained(source.leak_mass) and source.may_leak_less and source.leak_mass > highest(source.leak_mass)
    severity: warning
    unless: [HJ169-X22]
    instead_of: [source.leak_mass]
    stated: reported(source.leak_mass)
    message:
      zh: 泄漏量 {stated} 小于所读到的速率与时间之积，但物料可能提前漏完，或速率逐渐减小。请确认所读的速率、时间和设备内的存在量。
      en: >-
        The mass leaked, {stated}, is less than the rate times the time that were read, but the equipment may empty
        first, or the rate fall off. Confirm the rate, the time and what the equipment holds.
    cases:
      - name: our result is more than the vessel holds
        given: {leak_rate: 3.00, leak_time: 30 min, leak_mass: 870, inventory: 1000}
        finding: warning
      - {name: an initial rate, given: {leak_rate: 3.00, leak_time: 30 min, leak_mass: 870, is_unsteady: true}, finding: warning}
      - {name: a decimal point, given: {leak_rate: 3.00, leak_time: 30 min, leak_mass: 540, inventory: 1000}, finding: none}
      - {name: tonnes for kilograms, given: {leak_rate: 3.00, leak_time: 30 min, leak_mass: 5.40, is_drained: true}, finding: none}
      - {name: a steady leak, given: {leak_rate: 3.00, leak_time: 30 min, leak_mass: 870, inventory: 9000}, finding: none}

  - code: HJ169-X22
    title: {zh: 泄漏量由几部分组成, en: The mass leaked is made up of parts}
    clause: 8.2.2.1
    reading: doubt-the-reading
    check: source.leak_mass
    when: unexplained(source.leak_mass) and (source.is_staged or source.is_multiple)
    severity: warning
    instead_of: [source.leak_mass]
    stated: reported(source.leak_mass)
    message:
      zh: 泄漏量 {stated} 涉及管段截断前后或多个容器，不能按一个速率乘一个时间复核。请确认各部分之和。
      en: >-
        The mass leaked, {stated}, is of a pipeline before and after it is shut off, or of several containers, so one
        rate times one time does not give it. Confirm the sum of its parts.
    cases:
      - {given: {leak_rate: 40.0, leak_time: 2 min, leak_mass: 17.3 t, is_staged: true}, finding: warning}
      - {given: {leak_rate: 0.300, leak_time: 10 min, leak_mass: 360, is_multiple: true}, finding: warning}
      - {name: a decimal point, given: {leak_rate: 40.0, leak_time: 2 min, leak_mass: 48.0 t, is_staged: true}, finding: none}

  - code: HJ169-X37
    title: {zh: 所列速率可能是蒸发速率, en: The rate may be that of the pool}
    clause: 表J.7
    reading: doubt-the-reading
    check: source.leak_mass
    when: unexplained(source.leak_mass) and source.is_either_rate and 2 * source.leak_mass < lowest(source.leak_mass)
    severity: warning
    unless: [HJ169-X22]
    instead_of: [source.leak_mass]
    stated: reported(source.leak_mass)
    message:
      zh: 泄漏量 {stated} 远大于“释放或泄漏速率”与时间之积，该速率可能是蒸发速率。请确认两者各指什么。
      en: >-
        The mass leaked, {stated}, is far more than the "rate of release or leak" times the time, so that rate may be
        the pool's. Confirm what each of them is.
    cases:
      - {given: {leak_rate: 0.00210, leak_time: 30 min, leak_mass: 25.0, is_either_rate: true}, finding: warning}
      - {name: a decimal point, given: {leak_rate: 0.00210, leak_time: 30 min, leak_mass: 37.8, is_either_rate: true}, finding: none}

  - code: HJ169-X38
    title: {zh: 蒸发速率可能另有算法, en: The evaporation rate may be worked out another way}
    clause: 附录F.1.4
    reading: doubt-the-reading
    check: source.evaporation_rate
    when: unexplained(source.evaporation_rate) and source.may_evaporate_otherwise
    severity: warning
    instead_of: [source.evaporation_rate]
    stated: reported(source.evaporation_rate)
    message:
      zh: 蒸发速率 {stated} 与式（F.12）算得的 {source.evaporation_rate} 不同，可能用了别的公式，或含闪蒸和热量蒸发。请确认其算法。
      en: >-
        The evaporation rate, {stated}, is not the {source.evaporation_rate} of formula F.12. It may come from another
        formula, or include flash and heat evaporation. Confirm how it was worked out.
    cases:
      # The formula gives 0.07596 kg/s.
      - given:
          {pool_radius: 8.00, vapour_pressure: 16900, molar_mass: 0.0320, ambient_temperature: 298, wind_speed: 1.5,
           stability: F, is_empirical: true, evaporation_rate: 0.185}
        finding: warning
      - name: a decimal point
        given:
          {pool_radius: 8.00, vapour_pressure: 16900, molar_mass: 0.0320, ambient_temperature: 298, wind_speed: 1.5,
           stability: F, is_empirical: true, evaporation_rate: 0.760}
        finding: none

  - code: HJ169-X39
    title: {zh: 蒸发速率未必只是质量蒸发, en: The rate may not be mass evaporation alone}
    clause: 附录F.1.4
    derive: source.may_evaporate_otherwise
    # A pool at ambient pressure boils, and a report that gives no other rate for that may have put them in one.
    condition: source.is_empirical or (reported(source.vapour_pressure) >= 100000 and not source.boils)
    cases:
      - {given: {vapour_pressure: 101325}, expect: true}
      - {given: {vapour_pressure: 101325, flash_rate: 0.3}, expect: false}

  - code: HJ169-X23
    title: {zh: 所列速率未必是初始速率, en: The rate may not be the initial one}
    clause: 附录F.1
    derive: source.may_flow_less
    condition: >-
      (source.is_two_phase and not known(source.mixture_density)) or source.is_mixture or source.is_staged
      or (source.is_unsteady and not known(source.mean_rate)) or (known(source.failure) and source.failure != 'small')
    cases:
      - {given: {failure: rupture}, expect: true}
      - {given: {failure: small}, expect: false}

  - code: HJ169-X24
    title: {zh: 泄漏速率可能另有算法, en: The leak rate may be worked out another way}
    clause: 附录F.1
    reading: doubt-the-reading
    check: source.leak_rate
    when: unexplained(source.leak_rate) and source.may_flow_less and source.leak_rate > highest(source.leak_rate)
    severity: warning
    instead_of: [source.leak_rate]
    stated: reported(source.leak_rate)
    message:
      zh: 按所读参数算得的初始泄漏速率为 {source.leak_rate}，报告所列的较小，可能是平均速率、两相流速率、某一组分的速率，或受输送流量所限。请确认其算法。
      en: >-
        The parameters that were read give an initial rate of {source.leak_rate}. The report's is less, and may be a mean,
        a two-phase rate, that of one component or the flow in the line. Confirm how it was worked out.
    cases:
      # The formula gives 0.4754.
      - given: {discharge_coefficient: 0.6, hole_area: 1 cm2, liquid_head: 5, density: 800, gauge_pressure: 0, is_unsteady: true, leak_rate: 0.210}
        finding: warning
      - name: a decimal point
        given: {discharge_coefficient: 0.6, hole_area: 1 cm2, liquid_head: 5, density: 800, gauge_pressure: 0, is_unsteady: true, leak_rate: 0.0475}
        finding: none

  - for:
      - code: HJ169-X25
        fact: source.leak_rate
        words: {zh: 泄漏速率, en: leak rate}
        others: [HJ169-X24]
        cases:
          # The formula gives 0.4754 kg/s, and 0.4752 with g = 9.8.
          - given: {discharge_coefficient: 0.6, hole_area: 1 cm2, liquid_head: 5, density: 800, gauge_pressure: 0, leak_rate: 0.00131}
            finding: warning
          - name: tonnes for kilograms
            given: {discharge_coefficient: 0.6, hole_area: 1 cm2, liquid_head: 5, density: 800, gauge_pressure: 0, leak_rate: 475.18}
            finding: none
          - name: hours for seconds
            given: {discharge_coefficient: 0.6, hole_area: 1 cm2, liquid_head: 5, density: 800, gauge_pressure: 0, leak_rate: 0.475 kg/h}
            finding: none
      - code: HJ169-X26
        fact: source.leak_mass
        words: {zh: 泄漏量, en: mass leaked}
        others: [HJ169-X21, HJ169-X22, HJ169-X37]
        cases:
          - {given: {leak_rate: 300, leak_time: 30 min, leak_mass: 720}, finding: warning}
          - {name: tonnes for kilograms, given: {leak_rate: 300, leak_time: 30 min, leak_mass: 540}, finding: none}
      - code: HJ169-X27
        fact: source.evaporation_rate
        words: {zh: 蒸发速率, en: evaporation rate}
        others: [HJ169-X38]
        cases:
          # The formula gives 0.07596 kg/s.
          - given:
              {pool_radius: 8.00, vapour_pressure: 16900, molar_mass: 0.0320, ambient_temperature: 298, wind_speed: 1.5,
               stability: F, evaporation_rate: 41.3}
            finding: warning
          - name: hours for seconds
            given:
              {pool_radius: 8.00, vapour_pressure: 16900, molar_mass: 0.0320, ambient_temperature: 298, wind_speed: 1.5,
               stability: F, evaporation_rate: 273.5}
            finding: none
      - code: HJ169-X28
        fact: source.evaporated_mass
        words: {zh: 蒸发量, en: mass evaporated}
        others: []
        cases:
          - {given: {evaporation_rate: 0.500, evaporation_time: 30 min, evaporated_mass: 2.35}, finding: warning}
          - {name: tonnes for kilograms, given: {evaporation_rate: 0.500, evaporation_time: 30 min, evaporated_mass: 0.900}, finding: none}
      - code: HJ169-X29
        fact: source.co_rate
        words: {zh: 一氧化碳产生速率, en: rate of carbon monoxide}
        others: []
        cases:
          # 2330 × 0.03 × 0.85 × 0.004 = 0.2377
          - {given: {burning_rate: 4, incomplete_combustion: 3, carbon_content: 85, co_rate: 61.0}, finding: warning}
          - {name: kilograms for tonnes, given: {burning_rate: 4, incomplete_combustion: 3, carbon_content: 85, co_rate: 237.7}, finding: none}
    title: {zh: <words>或其参数可能读错, en: The <words> or its inputs may have been misread}
    clause: 附录F
    reading: doubt-the-reading
    check: <fact>
    when: unexplained(<fact>) and (<fact> > 100 * highest(<fact>) or 100 * <fact> < lowest(<fact>))
    severity: warning
    unless: <others>
    instead_of: [<fact>]
    stated: reported(<fact>)
    message:
      zh: 读到<words>为 {stated}，与按所读参数算得的结果相差百倍以上，且不是小数点或单位之差。请对照原文确认所读的各数是否属于同一情形。
      en: >-
        The <words> was read as {stated}, which is over a hundred times apart from what the inputs give, and not by a
        decimal point or a unit. Confirm that the figures read are all of one scenario.

  - code: HJ169-X30
    title: {zh: 泄漏的物料可能不止来自一台设备, en: More than one piece of equipment may feed the leak}
    clause: 8.2.2.1
    derive: source.may_exceed_inventory
    condition: source.is_multiple or source.equipment in ['pipe', 'pump', 'loading_arm', 'loading_hose']
    cases:
      - {given: {equipment: pipe}, expect: true}
      - {given: {equipment: tank}, expect: false}

  - code: HJ169-X31
    title: {zh: 泄漏量超过一台设备的存在量, en: More leaks than one piece of equipment holds}
    clause: 8.2.2.1
    reading: doubt-the-reading
    check: source.leak_mass
    when: source.may_exceed_inventory and not source.is_staged and lowest(source.leak_mass) > highest(source.inventory)
    applies: known(reported(source.leak_mass)) and known(source.inventory)
    severity: warning
    unless: [HJ169-F06]
    stated: reported(source.leak_mass)
    message:
      zh: 泄漏量 {stated} 大于所读到的存在量 {source.inventory}。请确认是否另有容器或上游来料。
      en: >-
        The mass leaked, {stated}, is more than the {source.inventory} that was read as held. Confirm that other
        containers, or the line upstream, supply the rest.
    cases:
      - {given: {leak_mass: 1000, inventory: 250, is_multiple: true}, finding: warning}
      - {given: {leak_mass: 1000, inventory: 250}, finding: none}

  - code: HJ169-X32
    title: {zh: 进入大气的可能只是泄漏的一部分, en: Only a share of the leak may reach the air}
    clause: 9.1.1.3
    derive: dispersion.may_be_a_share
    when: known(dispersion.rate) and dispersion.rate < dispersion.source_rate
    condition: >-
      (source.is_abated and not known(source.abatement))
      or ((source.may_flow_less or source.is_two_phase) and not dispersion.from_pool)
    cases:
      - {given: {rate: 0.017, source_rate: 0.17, source.is_abated: true}, expect: true}
      - {given: {rate: 0.017, source_rate: 0.17, source.is_abated: true, source.abatement: 50}, expect: false}

  - code: HJ169-X33
    title: {zh: 预测所用源强可能已经削减, en: The model may be fed what is left of the leak}
    clause: 9.1.1.3
    reading: doubt-the-reading
    check: dispersion.rate
    when: dispersion.may_be_a_share and not fits(dispersion.rate, dispersion.source_rate, 0.02)
    severity: warning
    instead_of: [dispersion.rate]
    stated: dispersion.rate
    message:
      zh: 预测所用源强 {stated} 小于源项分析的 {dispersion.source_rate}，可能是吸收后的余量、气相部分或平均值。请确认其取法。
      en: >-
        The model is fed {stated}, less than the source term of {dispersion.source_rate}. It may be what a scrubber
        leaves, the vapour alone or a mean. Confirm how it was chosen.
    cases:
      - {given: {rate: 0.017, source_rate: 0.170, source.is_abated: true}, finding: warning}
      - {given: {rate: 0.017, source_rate: 0.170}, finding: none}

  - for: [{code: HJ169-X34, n: 1}, {code: HJ169-X35, n: 2}]
    title: {zh: 终点浓度-<n> 的影响距离在浓度表所示区间之外, en: The reach of endpoint <n> lies outside the table's interval}
    clause: 9.1.1.6
    derive: dispersion.is_off_table_<n>
    when: known(reported(dispersion.distance_<n>)) and known(dispersion.last_above_<n>)
    condition: highest(dispersion.distance_<n>) < dispersion.last_above_<n> or dispersion.overshoots_<n>
    cases:
      - {given: {distance_<n>: 150, last_above_<n>: 300, first_below_<n>: 400}, expect: true}
      - {given: {distance_<n>: 350, last_above_<n>: 300, first_below_<n>: 400}, expect: false}

  - code: HJ169-X36
    title: {zh: 浓度表可能属于另一次预测, en: The table of concentrations may be of another prediction}
    clause: 9.1.1.6
    reading: doubt-the-reading
    check: dispersion.distance_2
    # One reach that fits shows the table to be this prediction's, and two that are swapped are a slip.
    when: >-
      dispersion.is_off_table_1 and dispersion.is_off_table_2
      and reported(dispersion.distance_1) <= reported(dispersion.distance_2)
    severity: warning
    instead_of: [dispersion.distance_1, dispersion.distance_2]
    stated: reported(dispersion.distance_2)
    message:
      zh: >-
        两级终点浓度的最远影响距离（{reported(dispersion.distance_1)}、{stated}）都与所读到的浓度表不符，表中高于两级浓度的最远距离为
        {dispersion.last_above_1}、{dispersion.last_above_2}。请确认两者是否属于同一情形和同一气象条件。
      en: >-
        Neither reach ({reported(dispersion.distance_1)} and {stated}) fits the table that was read, which is above the
        endpoints as far as {dispersion.last_above_1} and {dispersion.last_above_2}. Confirm that both are of the same
        scenario and weather.
    cases:
      - {given: {distance_1: 170, last_above_1: 400, distance_2: 670, last_above_2: 1500}, finding: warning}
      - {name: one fits, given: {distance_1: 450, last_above_1: 400, distance_2: 670, last_above_2: 1500}, finding: none}
      - name: swapped
        given: {distance_1: 1600, last_above_1: 400, first_below_1: 600, distance_2: 450, last_above_2: 1500}
        finding: none
