# What is assumed for an input that is not given, and the range that a report may plausibly have used. SI units.
# The worst-case weather is prescribed, and stands in rules/hj169-2018-source/weather.yaml.

# A prediction that names no weather at all may have used the worst case, or something as mild as this.
mild_weather: {stability_class: D, wind_speed_m_s: 3}

usual:
  release_duration_s: 600
  roughness_m: 0.1
  wind_height_m: 10
  longest_averaging_s: 900      # or the release's duration, if that is shorter
  burst_averaging_s: 60
  max_distance_m: 10000
  jet_height_m: 1
  jet_speed_m_s: 30             # after expansion to air pressure; with the rate, it gives the jet's area
  pool_flux_kg_m2_s: 0.002      # with the rate, it gives the pool's area

# Each pair is [what carries a cloud farthest, what thins it soonest].
plausible:
  release_duration_s: [1800, 600]
  roughness_m: [0.03, 1]
  wind_height_m: [10, 2]
  averaging_time_s: [60, 900]
  source_height_m: [0, 3]
  fire_height_m: [0, 15]
  jet_speed_m_s: [10, 100]
  pool_flux_kg_m2_s: [0.01, 0.0005]
  receptor_height_m: [0, 2]
  # A wind may have been put at 2 m only over ground that is said to be this smooth, in m.
  low_mast_roughness_m: 0.1
  # Ground that is said to be at least this rough, in m, may have been treated as a city.
  urban_roughness_m: 0.5
