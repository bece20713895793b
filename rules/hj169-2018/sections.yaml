# Note b of table C.1: each section and station of a pipeline is graded by itself, by the same tables as a plant.

repeat:
  - each: hj169.section
    title: {zh: （各管段、站场）, en: ", for each section or station"}
    facts:
      hj169.q: hj169.section_q
      hj169.q_band: hj169.section.q_band
      hj169.m_score: hj169.section.m_score
      hj169.m: hj169.section.m
      hj169.p: hj169.section.p
      hj169.population_500m: hj169.section.population_500m
      hj169.population_5km: hj169.section.population_5km
      hj169.population_per_km: hj169.section.population_per_km
      hj169.e.by_500m: hj169.section.e.by_500m
      hj169.e.by_5km: hj169.section.e.by_5km
      hj169.e.by_pipeline: hj169.section.e.by_pipeline
      hj169.e.air: hj169.section.e.air
      hj169.f: hj169.section.f
      hj169.s: hj169.section.s
      hj169.e.surface_water: hj169.section.e.surface_water
      hj169.g: hj169.section.g
      hj169.d: hj169.section.d
      hj169.e.groundwater: hj169.section.e.groundwater
      hj169.potential.air: hj169.section.potential.air
      hj169.potential.surface_water: hj169.section.potential.surface_water
      hj169.potential.groundwater: hj169.section.potential.groundwater
      hj169.potential: hj169.section.potential
      hj169.level.air: hj169.section.level.air
      hj169.level.surface_water: hj169.section.level.surface_water
      hj169.level.groundwater: hj169.section.level.groundwater
      hj169.level: hj169.section.level
    rules:
      HJ169-Q13: HJ169-P01
      HJ169-M03: HJ169-P02
      HJ169-M05: HJ169-P03
      HJ169-E05: HJ169-P04
      HJ169-E06: HJ169-P05
      HJ169-E07: HJ169-P06
      HJ169-E09: HJ169-P07
      HJ169-E10: HJ169-P08
      HJ169-E22: HJ169-P09
      HJ169-E25: HJ169-P10
      HJ169-L01: HJ169-P11
      HJ169-L02: HJ169-P12
      HJ169-L04: HJ169-P13
      HJ169-L06: HJ169-P14
      HJ169-L03: HJ169-P15
      HJ169-L05: HJ169-P16
      HJ169-L07: HJ169-P17
      HJ169-L08: HJ169-P18
      HJ169-L09: HJ169-P19
      HJ169-L10: HJ169-P20
      HJ169-L11: HJ169-P21
      HJ169-L12: HJ169-P22
