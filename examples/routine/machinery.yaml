# Site machinery in a published Japanese impact statement for a waste incinerator, with its results as printed.
format: 1
nox.machine:
  - name: 116kW
    power: 116
    fuel_use: 0.144
    tier: second
    nox_emission: 321.2
    particle_emission: 13.1

  - name: 235kW
    power: 235
    fuel_use: 0.076
    tier: second
    nox_emission: 344.5
    particle_emission: 9.7

  - name: 166kW
    power: 166
    fuel_use: 0.066
    tier: none
    nox_emission: 539.3
    particle_emission: 15.8

  - name: 56kW
    power: 56
    fuel_use: 0.128
    tier: second
    nox_emission: 153.1
    particle_emission: 6.8
