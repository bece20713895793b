# The worked examples in the drafting notes (编制说明) of HJ 990-2018, with their inputs and results as printed.
format: 1
hj990.source:
  - name: COD-automatic
    status: existing
    method: automatic
    flows: >-
      39.01 38.25 37.69 51.15 88.82 44.27 78.96 47.39 62.46 100.47 100.1 95.73
      100.14 100.15 100.44 116.29 113.67 126.8 125.86 125.88 108.71 98.89 97.28 96.97
    concentrations: >-
      119.63 118.8 121.35 122.8 131.75 125.13 123.33 126 120.1 127.61 130.91 125.37
      132.01 129.27 130.33 130.68 127.96 133.11 135.36 132.36 133.59 130.36 130.55 127.62
    discharged: 0.27

  - name: COD-manual-1
    status: existing
    method: manual
    concentrations: [880, 843, 907]
    volumes: 1862.91
    discharged: 1.63

  - name: COD-manual-2
    status: existing
    method: manual
    concentrations: [32, 30, 33]
    volumes: 1765.5
    discharged: 0.056

  - name: COD-quarterly
    status: existing
    method: manual
    concentrations: [42, 38, 64, 52]
    volumes: [1184.32, 76932.14, 96712.98, 126228.3]
    discharged: 15.73

  - name: water-balance
    status: new
    method: balance
    fresh_water: 2400
    water_in_materials: 80
    water_in_product: 20
    drying_loss: 375
    other_loss: 120
    daily_discharge: 1965

  - name: COD-analogy
    status: new
    method: analogy
    reference_generated: 441.29
    reference_output: 15000
    output: 20000
    removal: 97
    generated: 588.38
    discharged: 17.65

  - name: COD-factor
    status: new
    method: generation_factor
    output: 45000
    water_factor: 142.71
    factor: 160520
    removal: 83.8
    reuse: 0
    wastewater: 6.42e+6
    generated: 7223.4
    discharged: 1170.2

  - name: gas-measured
    status: existing
    method: manual
    gas_concentrations: [6.4, 4.4, 13.0, 10.0]
    gas_flows: [1024, 895, 1011, 982]
    hours: 7200
    mean_concentration: 8.55
    mean_flow: 978
    stack: 0.060

  - name: gas-analogy
    status: new
    method: analogy
    reference_gas_generated: 19.23
    reference_output: 6700
    output: 8200
    removal: 90
    stack: 2.35

  - name: toluene-balance
    status: new
    method: balance
    gas_generated: 0.14
    capture: 95
    removal: 90
    stack: 0.0133
    fugitive: 0.007

  - name: gas-abnormal
    status: new
    method: balance
    operation: abnormal
    gas_generated: 0.12
    stack: 0.12
