# Properties that a report states, against what is possible and against the catalog's for the pure substance.

facts:
  source.may_weigh_otherwise:
    intermediate: true
    of: source.scenario
    type: flag
    default: false
    label: {zh: 所读的摩尔质量未必是该纯物质的, en: the molar mass that was read may not be the pure substance's}

rules:
  - code: HJ169-F48
    title: {zh: 摩尔质量未必是该纯物质的, en: The molar mass may not be the pure substance's}
    clause: 9.1.1.3
    derive: source.may_weigh_otherwise
    # No mixture and no other substance explains a figure in the wrong unit.
    when: source.catalog_molar_mass / 8 < source.molar_mass < source.catalog_molar_mass * 8
    condition: source.is_blend or source.borrows or known(reported(source.abated_rate))
    cases:
      - {given: {molar_mass: 0.0174, catalog_molar_mass: 0.016, is_blend: true}, expect: true}
      - {given: {molar_mass: 16, catalog_molar_mass: 0.016, is_blend: true}, expect: false}

  - code: HJ169-F40
    title: {zh: 液体密度不可能如此之小, en: No liquid is so light}
    clause: 式（F.1）
    check: source.density
    when: source.release == 'liquid' and known(source.liquid_head) and source.density < 20
    unless: [HJ169-F02]
    stated: source.density
    expected: source.density * 1000
    message:
      zh: 液体密度写作 {source.density}，应是以 g/cm³ 为单位的数值；公式须用 kg/m³。
      en: The liquid's density is given as {source.density}, which must be a figure in g/cm³; the formula needs kg/m³.
    cases:
      - {given: {release: liquid, liquid_head: 2, density: 0.8}, finding: error}
      - {given: {release: liquid, liquid_head: 2, density: 0.8 g/cm3}, finding: none}

  - code: HJ169-F41
    title: {zh: 液体密度与物性表不符, en: The density differs from the catalog's}
    clause: 9.1.1.3
    check: source.density
    when: source.release == 'liquid' and not source.is_solution and abs(source.density / source.catalog_density - 1) > 0.2
    unless: [HJ169-F02, HJ169-F40]
    severity: warning
    stated: source.density
    expected: source.catalog_density
    message:
      zh: 液体密度取 {source.density}，而纯物质约为 {source.catalog_density}，请核对。
      en: The density is given as {source.density}, but that of the pure liquid is about {source.catalog_density}.
    cases:
      - {given: {release: liquid, density: 1300, catalog_density: 790}, finding: warning}
      - {given: {release: liquid, density: 800, catalog_density: 790}, finding: none}
      - {name: ammonia water, given: {release: liquid, density: 920, catalog_density: 602, is_solution: true}, finding: none}

  - code: HJ169-F42
    title: {zh: 摩尔质量与物性表不符, en: The molar mass differs from the catalog's}
    clause: 9.1.1.3
    check: source.molar_mass
    # HJ169-F44 reports a figure in g/mol that enters an evaporation.
    applies: known(source.molar_mass) and known(source.catalog_molar_mass) and not source.may_weigh_otherwise
    when: >-
      abs(source.molar_mass / source.catalog_molar_mass - 1) > 0.05
      and (source.molar_mass <= 1 or count(source.evaporation) == 0)
    unless: [HJ169-F03]
    severity: warning
    stated: source.molar_mass
    expected: source.catalog_molar_mass
    message:
      zh: 摩尔质量取 {source.molar_mass}，而纯物质为 {source.catalog_molar_mass}，请核对数值和单位。
      en: The molar mass is given as {source.molar_mass}, but that of the pure substance is {source.catalog_molar_mass}.
    cases:
      - {given: {molar_mass: 0.046, catalog_molar_mass: 0.032}, finding: warning}
      - {given: {molar_mass: 32 g/mol, catalog_molar_mass: 0.03204}, finding: none}

  - code: HJ169-F43
    title: {zh: 蒸气压与物性表不符, en: The vapour pressure differs from the catalog's}
    clause: 9.1.1.3
    check: source.vapour_pressure
    applies: not source.is_solution and known(source.vapour_pressure) and known(source.catalog_vapour_pressure)
    # A gas has less than its own vapour pressure, whether it boils in the pool or comes off a solution.
    when: >-
      source.vapour_pressure > 2 * source.catalog_vapour_pressure
      or (source.vapour_pressure < source.catalog_vapour_pressure / 2 and source.catalog_vapour_pressure < 101325)
    unless: [HJ169-F24]
    severity: warning
    stated: source.vapour_pressure
    expected: source.catalog_vapour_pressure
    message:
      zh: 蒸气压取 {source.vapour_pressure}，而纯物质在该温度下约为 {source.catalog_vapour_pressure}，请核对数值和单位。
      en: >-
        The vapour pressure is given as {source.vapour_pressure}, but that of the pure liquid at this temperature is
        about {source.catalog_vapour_pressure}.
    cases:
      - {given: {vapour_pressure: 16.9, catalog_vapour_pressure: 16900}, finding: warning}
      - {given: {vapour_pressure: 13.3 kPa, catalog_vapour_pressure: 16900}, finding: none}
      - {name: hydrochloric acid, given: {vapour_pressure: 2013, catalog_vapour_pressure: 4.7 MPa}, finding: none}
      - {name: a boiling pool, given: {vapour_pressure: 101325, catalog_vapour_pressure: 1 MPa}, finding: none}

  - code: HJ169-F44
    title: {zh: 摩尔质量不可能如此之大, en: No volatile liquid has so great a molar mass}
    clause: 式（F.12）
    check: source.molar_mass
    each: source.evaporation
    when: source.molar_mass > 1
    unless: [HJ169-F24]
    stated: source.molar_mass
    expected: source.molar_mass / 1000
    message:
      zh: 摩尔质量写作 {source.molar_mass}，应是以 g/mol 为单位的数值；公式须用 kg/mol。
      en: The molar mass is given as {source.molar_mass}, which must be a figure in g/mol; the formula needs kg/mol.
    cases:
      - {given: {molar_mass: 58}, finding: error}
      - {given: {molar_mass: 58 g/mol}, finding: none}
