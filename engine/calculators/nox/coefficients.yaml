# The dispersion coefficients of 窒素酸化物総量規制マニュアル〔新版〕(2000), as a published impact statement prints them.

# The least wind speed of each regime, in m/s at the height of the source.
regimes: {plume: 1.0, weak_wind: 0.5, calm: 0}

# sigma_y and sigma_z list the pieces of σ = γ·x^α as [from x in m, α, γ].
# `puff` is [α in a weak wind, α in a calm, γ in both]; `profile` is the exponent p of the wind profile.
# A class between two others has only `puff`, and takes the rest from its neighbours.
classes:
  A:
    profile: 0.10
    puff: [0.748, 0.948, 1.569]
    sigma_y: [[0, 0.901, 0.426], [1000, 0.851, 0.602]]
    sigma_z: [[0, 1.122, 0.0800], [300, 1.514, 0.00855], [500, 2.109, 0.000212]]
  A-B:
    puff: [0.659, 0.859, 0.862]
  B:
    profile: 0.15
    puff: [0.581, 0.781, 0.474]
    sigma_y: [[0, 0.914, 0.282], [1000, 0.865, 0.396]]
    sigma_z: [[0, 0.964, 0.1272], [500, 1.094, 0.0570]]
  B-C:
    puff: [0.502, 0.702, 0.314]
  C:
    profile: 0.20
    puff: [0.435, 0.635, 0.208]
    sigma_y: [[0, 0.924, 0.1772], [1000, 0.885, 0.232]]
    sigma_z: [[0, 0.918, 0.1068]]
  C-D:
    puff: [0.342, 0.542, 0.153]
  D:
    profile: 0.25
    puff: [0.270, 0.470, 0.113]
    sigma_y: [[0, 0.929, 0.1107], [1000, 0.889, 0.1467]]
    sigma_z: [[0, 0.826, 0.1046], [1000, 0.632, 0.400], [10000, 0.555, 0.811]]
  E:
    profile: 0.25
    puff: [0.239, 0.439, 0.067]
    sigma_y: [[0, 0.921, 0.0864], [1000, 0.897, 0.1019]]
    sigma_z: [[0, 0.788, 0.0928], [1000, 0.565, 0.433], [10000, 0.415, 1.732]]
  F:
    profile: 0.30
    puff: [0.239, 0.439, 0.048]
    sigma_y: [[0, 0.929, 0.0554], [1000, 0.889, 0.0733]]
    sigma_z: [[0, 0.784, 0.0621], [1000, 0.526, 0.370], [10000, 0.323, 2.41]]
  G:
    profile: 0.30
    puff: [0.239, 0.439, 0.029]
    sigma_y: [[0, 0.921, 0.0380], [1000, 0.896, 0.0452]]
    sigma_z: [[0, 0.794, 0.0373], [1000, 0.637, 0.1105], [2000, 0.431, 0.529], [10000, 0.222, 3.62]]

# The classes that are taken as night where a weather case does not say.
night: [E, F, G]

# The weather cases of the unstable one-hour maximum.
unstable: {classes: [A, B], wind_speeds: [1, 2, 3]}

# β of the conversion to NO₂.
equilibrium: {day: 0.3, night: 0}
