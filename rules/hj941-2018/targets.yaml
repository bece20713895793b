# The people by whom the air is graded, against the report's other lists of them. common/targets.yaml compares the rows.

rules:
  - for:
      - {code: HJ941-E30, what: people, degree: flat, severity: error, other: 1378, name: &people {zh: 人口数, en: population}}
      - {code: HJ941-E31, what: people, degree: possible, severity: warning, other: 1783, name: *people}
      - {code: HJ941-E32, what: distance, degree: flat, severity: error, other: 1378, name: &distance {zh: 距离, en: distance}}
      - {code: HJ941-E33, what: distance, degree: possible, severity: warning, other: 1783, name: *distance}
    title: {zh: 保护目标的<name>前后不一, en: A target's <name> differs between two lists}
    clause: 表4
    check: hj941.population_5km
    each: surroundings.target
    when: surroundings.<what>_mismatch == '<degree>'
    severity: <severity>
    at: surroundings.graded_<what>
    also_at: [surroundings.<what>]
    stated: surroundings.graded_<what>
    expected: surroundings.<what>
    what_if: &as_listed
      hj941.population_500m: hj941.population_500m + surroundings.within_500m - surroundings.graded_500m
      hj941.population_5km: hj941.population_5km + surroundings.within_5km - surroundings.graded_5km
    message:
      zh: "{subject}的<name>在风险分级中为 {stated}，在报告另一处为 {expected}。"
      en: "The <name> of {subject} is {stated} in the grading, and {expected} elsewhere in the report."
    cases:
      - {given: {<what>: 1873, graded_<what>: <other>}, finding: <severity>}
      - {given: {<what>: 1873, graded_<what>: 1873}, finding: none}

  - code: HJ941-E34
    title: {zh: 保护目标未列入风险分级, en: A target is missing from the grading}
    clause: 表4
    check: hj941.population_5km
    each: surroundings.target
    when: surroundings.is_absent and surroundings.omissions == 'few' and hj941.air.q_band != 'Q0'
    severity: warning
    at: surroundings.distance
    also_at: [surroundings.is_graded]
    what_if: *as_listed
    message:
      zh: "{subject}（距离 {surroundings.distance}）是报告所列的保护目标，但风险分级的敏感目标中没有它。"
      en: "{subject}, {surroundings.distance} away, is among the report's protection targets, but not among those of the grading."
    cases:
      - {given: {hj941.air.q: 5, omissions: few, graded_reach: 3000, is_graded: false, distance: 900}, finding: warning}
      - {given: {hj941.air.q: 5, omissions: few, graded_reach: 3000, is_graded: true, distance: 900}, finding: none}

  - code: HJ941-E35
    title: {zh: 多个保护目标未列入风险分级, en: Many targets are missing from the grading}
    clause: 表4
    check: hj941.population_5km
    each: surroundings.list
    when: surroundings.omissions == 'many' and hj941.air.q_band != 'Q0'
    severity: warning
    also_at: [surroundings.graded_is_whole]
    what_if: &all_as_listed
      hj941.population_500m: hj941.population_500m + sum(present(surroundings.within_500m)) - sum(present(surroundings.graded_500m))
      hj941.population_5km: hj941.population_5km + sum(present(surroundings.within_5km)) - sum(present(surroundings.graded_5km))
    message:
      zh: 该表有 {count(surroundings.is_absent)} 个保护目标未见于风险分级的敏感目标。
      en: "{count(surroundings.is_absent)} targets of this list are not among those of the grading."
    cases:
      - {given: {hj941.air.q: 5, omissions: many}, finding: warning}
      - {given: {hj941.air.q: 5, omissions: few}, finding: none}

  - code: HJ941-E36
    title: {zh: 两张目标表的人口数普遍不同, en: Two lists differ in most of their populations}
    clause: 表4
    check: hj941.population_5km
    each: surroundings.list
    when: surroundings.people_mostly_differs
    severity: warning
    also_at: [surroundings.graded_is_whole]
    what_if: *all_as_listed
    message:
      zh: 该表有 {count(surroundings.people_differs)} 个目标的人口数与风险分级所用的不同。请核实两表的统计口径。
      en: "{count(surroundings.people_differs)} targets of this list have another population in the grading. Confirm what each list counts."
    cases:
      - {given: {surroundings.target: [&off {people: 500, graded_people: 700}, *off, *off]}, finding: warning}
      - {given: {surroundings.target: [*off]}, finding: none}

  - for:
      - {code: HJ941-E37, radius: 500m, name: 500 m}
      - {code: HJ941-E38, radius: 5km, name: 5 km}
    title: {zh: <name> 内人口少于保护目标表所列, en: Fewer people within <name> than the protection targets hold}
    clause: 表4
    check: hj941.population_<radius>
    each: surroundings.list
    when: surroundings.listed_<radius> > 1.05 * highest(hj941.population_<radius>)
    severity: warning
    also_at: [surroundings.listed_<radius>]
    stated: hj941.population_<radius>
    expected: surroundings.listed_<radius>
    what_if: {hj941.population_<radius>: surroundings.listed_<radius>}
    message:
      zh: 风险分级称 <name> 范围内有 {stated} 人，而保护目标表中该范围内的目标合计已有 {expected} 人。
      en: The grading has {stated} people within <name>, but the protection targets in that range hold {expected}.
    cases:
      - {given: {hj941.population_<radius>: 300, listed_<radius>: 620}, finding: warning}
      - {given: {hj941.population_<radius>: 700, listed_<radius>: 620}, finding: none}

  - code: HJ941-E39
    title: {zh: 称 500 m 内无人居住，但保护目标表中有, en: "Nobody is said to live within 500 m, but a target lies there"}
    clause: 表4
    check: hj941.population_500m
    each: surroundings.list
    when: surroundings.said_empty and surroundings.listed_500m > 0
    unless: [HJ941-E37]
    severity: warning
    at: surroundings.said_empty
    also_at: [surroundings.listed_500m]
    expected: surroundings.listed_500m
    what_if: {hj941.population_500m: surroundings.listed_500m}
    message:
      zh: 报告称 500 m 范围内没有居民或敏感目标，而保护目标表中该范围内有 {expected} 人。
      en: The report says that nobody lives within 500 m, but the protection targets in that range hold {expected} people.
    cases:
      - {given: {said_empty: true, listed_500m: 620}, finding: warning}
      - {given: {said_empty: true, listed_500m: 0}, finding: none}
