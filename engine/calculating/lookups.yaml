# Tables of the standards that `envrisk calc` offers. They are rules, so each entry only names the facts that go in and
# come out. `items` is the line of items that holds them; the last output must be reached.
leak-frequency:
  title: {zh: 泄漏频率, en: Leak frequency}
  source: {zh: HJ 169-2018 表 E.1, en: HJ 169-2018 table E.1}
  items: [source.scenario]
  inputs: {equipment: source.equipment, failure: source.failure}
  optional: {pipe_bore: source.pipe_bore}
  outputs: {frequency: source.frequency}
  note:
    zh: 频率以每年计；管道以每米每年计，装卸臂和装卸软管以每小时计。
    en: A frequency is per year; for a pipe per metre and year, and for a loading arm or hose per hour.

unburnt-release:
  title: {zh: 火灾爆炸中未参与燃烧的释放比例, en: Share of a toxic substance released unburnt}
  source: {zh: HJ 169-2018 表 F.4, en: HJ 169-2018 table F.4}
  items: [source.scenario]
  inputs: {inventory: source.inventory, lc50: source.lc50}
  units: {inventory: t}
  outputs: {unburnt_share: source.unburnt_share}

model-choice:
  title: {zh: 连续或瞬时排放、理查德森数与模型选择, en: "Continuous or instantaneous, Richardson number and model"}
  source: {zh: HJ 169-2018 附录 G, en: HJ 169-2018 appendix G}
  items: [source.scenario, dispersion.prediction]
  inputs:
    release_rate: dispersion.rate
    duration: dispersion.duration
    release_density: dispersion.release_density
    air_density: dispersion.air_density
    distance: dispersion.nearest_distance
    wind_speed: dispersion.wind_speed
  optional: {source_diameter: dispersion.source_diameter}
  outputs:
    travel_time: dispersion.travel_time
    regime: dispersion.regime
    richardson: dispersion.richardson
    gas: dispersion.gas
    model: dispersion.required_model

jp-engine-factors:
  title: {zh: 施工机械的排放系数, en: Engine factors of site machinery}
  source: {zh: 日本《窒素酸化物総量規制マニュアル》（2000）, en: Japan's NOx total-control manual (2000)}
  items: [nox.machine]
  inputs: {power: nox.power, tier: nox.tier}
  optional: {fuel_use: nox.fuel_use}
  outputs:
    nox: nox.nox_emission
    particles: nox.particle_emission
    nox_factor: nox.nox_factor
    particle_factor: nox.particle_factor
    test_fuel_use: nox.test_fuel_use
