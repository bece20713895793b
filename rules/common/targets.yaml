# A list of protection targets against the list by which the air is graded. The findings are in each standard's pack.

items:
  surroundings.list: {label: {zh: 风险分级以外的保护目标表, en: list of targets outside the grading}}
  surroundings.target: {label: {zh: 环境保护目标, en: protection target}, within: [surroundings.list]}

facts:
  surroundings.graded_is_whole: {of: surroundings.list, type: flag, label: {zh: 风险分级的目标表意在列全, en: "the list of the grading means to be whole"}}
  surroundings.graded_has_total: {of: surroundings.list, type: flag, default: false, label: {zh: 风险分级的目标表有 5 km 合计, en: "the list of the grading has a total for 5 km"}}
  surroundings.said_empty:
    {of: surroundings.list, type: flag, label: {zh: 风险分级称 500 m 内无人居住, en: the grading has nobody within 500 m}}
  surroundings.graded_reach: {of: surroundings.list, unit: m, label: {zh: 风险分级所列最远目标的距离, en: "distance of the farthest target in the grading"}}
  surroundings.same_origin: {of: surroundings.list, type: flag, default: true, label: {zh: 两表的距离起算点相同, en: "both lists measure from the same place"}}
  surroundings.distance: {of: surroundings.target, unit: m, label: {zh: 距离, en: "distance"}}
  surroundings.people: {of: surroundings.target, label: {zh: 人口数, en: "population"}}
  surroundings.is_graded: {of: surroundings.target, type: flag, label: {zh: 见于风险分级的目标表, en: "it is in the list of the grading"}}
  surroundings.graded_distance: {of: surroundings.target, unit: m, label: {zh: 风险分级所用的距离, en: "distance in the grading"}}
  surroundings.graded_people: {of: surroundings.target, label: {zh: 风险分级所用的人口数, en: "population in the grading"}}
  surroundings.<what>_gap:
    for: &figures [{what: distance, name: {zh: 距离, en: distance}}, {what: people, name: {zh: 人口数, en: population}}]
    of: surroundings.target
    intermediate: true
    label: {zh: 两处<name>之差, en: gap in the <name>}
  surroundings.<what>_differs: {for: *figures, of: surroundings.target, intermediate: true, type: flag, label: {zh: 两处<name>不同, en: the <name> differs}}
  surroundings.<what>_mostly_differs:
    {for: *figures, of: surroundings.list, intermediate: true, type: flag, label: {zh: 多数目标的<name>不同, en: the <name> differs for most}}
  surroundings.<what>_mismatch:
    for: *figures
    of: surroundings.target
    intermediate: true
    values: [none, possible, flat]
    label: {zh: <name>不符的程度, en: how far the <name> disagrees}
  surroundings.<what>_<radius>:
    for:
      - {what: within, radius: 500m, of: surroundings.target, name: {zh: 该目标在 500 m 内的人口, en: its people within 500 m}}
      - {what: within, radius: 5km, of: surroundings.target, name: {zh: 该目标在 5 km 内的人口, en: its people within 5 km}}
      - {what: graded, radius: 500m, of: surroundings.target, name: {zh: 分级计入 500 m 内的人口, en: its people graded within 500 m}}
      - {what: graded, radius: 5km, of: surroundings.target, name: {zh: 分级计入 5 km 内的人口, en: its people graded within 5 km}}
      - {what: listed, radius: 500m, of: surroundings.list, name: {zh: 表中 500 m 内的人口, en: people listed within 500 m}}
      - {what: listed, radius: 5km, of: surroundings.list, name: {zh: 表中 5 km 内的人口, en: people listed within 5 km}}
    of: <of>
    intermediate: true
    label: <name>
  surroundings.gaps: {of: surroundings.list, intermediate: true, label: {zh: 距离之差的合计, en: "sum of the gaps in distance"}}
  surroundings.pairs: {of: surroundings.list, intermediate: true, label: {zh: 两表都有距离的目标数, en: "targets with a distance in both lists"}}
  surroundings.is_absent: {of: surroundings.target, intermediate: true, type: flag, label: {zh: 在范围内而未列入, en: "it is within reach and not listed"}}
  surroundings.omissions: {of: surroundings.list, intermediate: true, values: [none, few, many], label: {zh: 漏列目标的多少, en: "how many targets are left out"}}

rules:
  - for:
      - {code: TARGET-01, what: distance, name: {zh: 距离, en: distance}}
      - {code: TARGET-02, what: people, name: {zh: 人口数, en: population}}
    title: {zh: 两处<name>之差, en: The gap in a target's <name>}
    clause: ""
    derive: surroundings.<what>_gap
    formula: abs(surroundings.<what> - surroundings.graded_<what>)
    cases:
      - {given: {<what>: 780, graded_<what>: 1780}, expect: 1000}

  - for:
      - {code: TARGET-03, what: distance, name: {zh: 距离, en: distance}, cases: [{given: {distance: 1.3 km, graded_distance: 1260}, expect: false}]}
      - {code: TARGET-04, what: people, name: {zh: 人口数, en: population}, cases: [{given: {people: 1.9万, graded_people: 18600}, expect: false}]}
    title: {zh: 两处<name>是否不同, en: Whether a target's <name> differs by more than rounding}
    clause: ""
    derive: surroundings.<what>_differs
    when: known(surroundings.<what>_gap)
    condition: >-
      surroundings.<what>_gap > max(5, 0.02 * surroundings.<what>)
      and not fits(surroundings.<what>, surroundings.graded_<what>) and not fits(surroundings.graded_<what>, surroundings.<what>)
    cases:
      - {given: {<what>: 1873, graded_<what>: 1900}, expect: false}
      - {given: {<what>: 1873, graded_<what>: 1378}, expect: true}

  # Then the lists have another census or another origin, and no single row is at fault.
  - for:
      - {code: TARGET-05, what: distance, name: {zh: 距离, en: distance}}
      - {code: TARGET-06, what: people, name: {zh: 人口数, en: population}}
    title: {zh: 多数目标的<name>是否不同, en: Whether the <name> differs for most targets}
    clause: ""
    derive: surroundings.<what>_mostly_differs
    condition: count(surroundings.<what>_differs) >= 3 and 2 * count(surroundings.<what>_differs) >= count(surroundings.graded_<what>)
    cases:
      - {given: {surroundings.target: [&off {<what>: 500, graded_<what>: 700}, *off, *off]}, expect: true}
      - {given: {surroundings.target: [*off, *off]}, expect: false}

  - code: TARGET-07
    title: {zh: 距离之差的合计, en: The sum of the gaps in distance}
    clause: ""
    derive: surroundings.gaps
    formula: sum(present(surroundings.distance_gap))
    cases:
      - {given: {surroundings.target: [&moved {distance: 500, graded_distance: 700}, *moved]}, expect: 400}

  - code: TARGET-08
    title: {zh: 两表都有距离的目标数, en: The targets with a distance in both lists}
    clause: ""
    derive: surroundings.pairs
    formula: count(surroundings.graded_distance)
    cases:
      - {given: {surroundings.target: [*moved, {distance: 900}]}, expect: 1}

  - code: TARGET-09
    title: {zh: 起算点不同时距离不符的程度, en: "How far a distance disagrees, where the origins differ"}
    clause: ""
    derive: surroundings.distance_mismatch
    when: surroundings.distance_differs and (surroundings.distance_mostly_differs or not surroundings.same_origin)
    table:
      - when: surroundings.distance_gap > max(500, 3 * (surroundings.gaps - surroundings.distance_gap) / max(surroundings.pairs - 1, 1))
        says: {zh: 差值远大于其余目标, en: the gap is far wider than those of the other targets}
        then: possible
      - {then: none}
    cases:
      - {given: {same_origin: false, distance: 780, graded_distance: 950}, expect: none}
      - {given: {same_origin: false, distance: 780, graded_distance: 1950}, expect: possible}

  - for:
      - {code: TARGET-10, what: distance, name: {zh: 距离, en: distance}}
      - {code: TARGET-11, what: people, name: {zh: 人口数, en: population}}
    title: {zh: <name>不符的程度, en: How far a target's <name> disagrees}
    clause: ""
    derive: surroundings.<what>_mismatch
    when: surroundings.<what>_differs and not surroundings.<what>_mostly_differs
    table:
      - {when: "surroundings.<what>_gap > max(20, 0.1 * surroundings.<what>)", then: flat}
      - {then: possible}
    cases:
      - {given: {<what>: 1873, graded_<what>: 1378}, expect: flat}
      - {given: {<what>: 286, graded_<what>: 300}, expect: possible}

  - for:
      - {code: TARGET-12, radius: 500m, name: 500 m, metres: 500}
      - {code: TARGET-13, radius: 5km, name: 5 km, metres: 5000}
    title: {zh: 该目标在 <name> 内的人口, en: A target's people within <name>}
    clause: ""
    derive: surroundings.within_<radius>
    when: known(surroundings.distance) or known(surroundings.graded_distance)
    table:
      - {when: "first(surroundings.distance, surroundings.graded_distance) <= <metres>", then: "first(surroundings.people, surroundings.graded_people)"}
      - {then: 0}
    cases:
      - {given: {distance: <metres>, graded_people: 80}, expect: 80}
      - {given: {distance: 5001, people: 80}, expect: 0}

  - for:
      - {code: TARGET-14, radius: 500m, name: 500 m, metres: 500}
      - {code: TARGET-15, radius: 5km, name: 5 km, metres: 5000}
    title: {zh: 分级计入 <name> 内的人口, en: A target's people that the grading has within <name>}
    clause: ""
    derive: surroundings.graded_<radius>
    when: known(surroundings.is_graded)
    table:
      - when: surroundings.is_graded and first(surroundings.graded_distance, surroundings.distance) <= <metres>
        then: first(surroundings.graded_people, surroundings.people)
      - {then: 0}
    cases:
      - {given: {is_graded: true, graded_distance: <metres>, graded_people: 80}, expect: 80}
      - {given: {is_graded: false, distance: 300, people: 80}, expect: 0}

  - for:
      - {code: TARGET-16, radius: 500m, name: 500 m}
      - {code: TARGET-17, radius: 5km, name: 5 km}
    title: {zh: 表中 <name> 内的人口, en: The people listed within <name>}
    clause: ""
    derive: surroundings.listed_<radius>
    when: not known(surroundings.graded_is_whole)
    formula: sum(present(surroundings.within_<radius>))
    cases:
      - {given: {surroundings.target: [{distance: 300, people: 80}, {distance: 6000, people: 50}]}, expect: 80}

  - code: TARGET-18
    title: {zh: 目标是否在范围内而未列入, en: Whether a target is within reach and not listed}
    clause: ""
    derive: surroundings.is_absent
    when: known(surroundings.is_graded) and known(surroundings.distance)
    condition: >-
      not surroundings.is_graded and surroundings.distance <= 5000 and (surroundings.graded_has_total or surroundings.distance <= surroundings.graded_reach)
    cases:
      - {given: {is_graded: false, distance: 900, graded_reach: 2400}, expect: true}
      - {name: the grading lists only what is near, given: {is_graded: false, distance: 900, graded_reach: 480}, expect: false}

  - code: TARGET-19
    title: {zh: 漏列目标的多少, en: How many targets are left out}
    clause: ""
    derive: surroundings.omissions
    when: surroundings.graded_is_whole
    table:
      - when: count(surroundings.is_absent) == 0 or count(surroundings.is_absent) > count(surroundings.is_graded)
        says: {zh: 没有漏列，或两表列举的单位不同（如行政村与自然村）, en: "none, or the lists go by different units, such as villages and hamlets"}
        then: none
      - {when: "0 < count(surroundings.is_absent) <= 3 and not count(surroundings.is_absent) > count(surroundings.is_graded)", then: few}
      - {then: many}
    cases:
      - {given: {graded_is_whole: true, graded_has_total: true, surroundings.target: [&out {is_graded: false, distance: 900}, {is_graded: true}]}, expect: few}
      - {given: {graded_is_whole: true, graded_has_total: true, surroundings.target: [*out]}, expect: none}
