# The grading of an imaginary plant, typed as a facts file. Its grade is right: try `envrisk explain` on it.
format: 1

hj169.stock:
  - {name: 氢氟酸, cas: 7664-39-3, quantity: 86 t, threshold: 1, ratio: 86}
  - {name: 液氨, quantity: 40 t, threshold: 5, ratio: 8}
  - {name: 盐酸（37%）, quantity: 24000 kg, threshold: 7.5, ratio: 3.2}
hj169.q: 97.2

hj169.process:
  - {name: 氟化车间, process_type: fluorination, process_count: 1, process_score: 10}
  - {name: 酸罐区, process_type: tank_farm, process_count: 1, process_score: 5}
hj169.m: M2
hj169.p: P2

hj169.population_500m: 380
hj169.population_5km: 2.6万
hj169.e.air: E2

hj169.water_class: IV
hj169.water_target: none
hj169.e.surface_water: E3

hj169.groundwater_setting: none
hj169.vadose_thickness: 1.8 m
hj169.vadose_permeability: 4.2e-5 cm/s
hj169.vadose_continuous: true
hj169.e.groundwater: E3

hj169.potential: III
hj169.level: 二级
