# Annual means in a published Japanese impact statement for a waste incinerator, with its results as printed.
format: 1
nox.assessment:
  - name: SO2-stack
    pollutant: so2
    contribution_ppm: 0.000072
    background_ppm: 0.001
    slope: 1.6372
    intercept: 0.0007
    share: 6.7
    daily_ppm: 0.002
    daily_limit_ppm: 0.04

  - name: NO2-stack
    pollutant: no2
    contribution_ppm: 0.000040
    background_ppm: 0.005
    slope: 2.3139
    intercept: 0.0033
    share: 0.8
    daily_ppm: 0.015
    daily_limit_ppm: 0.06

  - name: particles-stack
    pollutant: particles
    contribution_mg_m3: 0.000024
    background_mg_m3: 0.014
    slope: 2.0644
    intercept: 0.0056
    share: 0.2
    daily_mg_m3: 0.035
    daily_limit_mg_m3: 0.10

  - name: NO2-machinery
    pollutant: no2
    contribution_ppm: 0.0022
    background_ppm: 0.005
    slope: 2.3139
    intercept: 0.0033
    share: 30.6
    daily_ppm: 0.020
    daily_limit_ppm: 0.06

  - name: particles-machinery
    pollutant: particles
    contribution_mg_m3: 0.0007
    background_mg_m3: 0.013
    slope: 2.0644
    intercept: 0.0056
    share: 5.1
    daily_mg_m3: 0.034
    daily_limit_mg_m3: 0.10
