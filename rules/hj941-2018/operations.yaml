# Table 1 against the description of the plant. That is read from prose, so an omission is only a warning.

items:
  hj941.operation:
    label: {zh: 报告所述或所计分的工艺、装置, en: process or unit that is described or scored}

facts:
  hj941.operation_kind:
    of: hj941.operation
    label: {zh: 工艺类别, en: kind of process}
    values:
      hot_or_pressurised: {zh: 高温或高压工艺, en: hot or high-pressure process}
      supervised: {zh: 重点监管的危险化工工艺, en: supervised process}
  hj941.operation_described: {of: hj941.operation, type: flag, default: false, label: {zh: 见于工程描述, en: it is in the description}}
  hj941.operation_units: {of: hj941.operation, label: {zh: 工程描述中的套数, en: units described}}
  hj941.operation_temperature: {of: hj941.operation, unit: °C, label: {zh: 工艺温度, en: process temperature}}
  hj941.operation_pressure: {of: hj941.operation, unit: MPa, label: {zh: 压力, en: pressure}}
  hj941.operation_scored: {of: hj941.operation, type: flag, label: {zh: 已计分, en: it is scored}}
  hj941.operation_denied: {of: hj941.operation, type: flag, default: false, label: {zh: 计分时称不涉及, en: the scoring denies it}}
  hj941.operation_scored_units: {of: hj941.operation, label: {zh: 计分的套数, en: units scored}}
  hj941.operation_points: {of: hj941.operation, label: {zh: 所计分值, en: points given}}
  hj941.operation_each: {of: hj941.operation, intermediate: true, label: {zh: 每套分值, en: points for a unit}}
  hj941.operation_counts: {of: hj941.operation, intermediate: true, type: flag, label: {zh: 应予计分, en: it should be scored}}
  hj941.operation_given: {of: hj941.operation, intermediate: true, label: {zh: 可归于该工艺的分值, en: points that are put down to it}}
  hj941.operation_lacking: {of: hj941.operation, intermediate: true, label: {zh: 该工艺少计的分值, en: points that it lacks}}
  hj941.spare_points: {intermediate: true, label: {zh: 未说明所指工艺的分值, en: points that name no process}}
  hj941.operation_is_short: {of: hj941.operation, intermediate: true, type: flag, label: {zh: 总分未含所少分值, en: the total lacks those points}}
  hj941.lacking_points: {intermediate: true, label: {zh: 少计的分值合计, en: points lacking in all}}

rules:
  - code: HJ941-M10
    title: {zh: 每套的分值, en: Points for one unit}
    clause: 表1
    derive: hj941.operation_each
    bands:
      hj941.operation_kind == 'supervised': 10
      hj941.operation_kind == 'hot_or_pressurised': 5
    cases:
      - {given: {operation_kind: supervised}, expect: 10}

  - code: HJ941-M12
    title: {zh: 所述工艺是否应予计分, en: Whether a described process should be scored}
    clause: 表1
    derive: hj941.operation_counts
    condition: >-
      hj941.operation_described
      and (hj941.operation_kind == 'supervised' or hj941.operation_temperature >= 300 or hj941.operation_pressure >= 10)
    cases:
      - {given: {operation_kind: hot_or_pressurised, operation_described: true, operation_temperature: 300}, expect: true}
      - given: {operation_kind: hot_or_pressurised, operation_described: true, operation_temperature: 299, operation_pressure: 9.9}
        expect: false

  - code: HJ941-M13
    title: {zh: 可归于该工艺的分值, en: Points that are put down to a process}
    clause: 表1
    derive: hj941.operation_given
    table:
      - {when: not hj941.operation_scored, then: 0}
      - {then: "first(hj941.operation_points, hj941.operation_each * first(hj941.operation_scored_units, 1))"}
    cases:
      - {given: {operation_kind: supervised, operation_scored: true, operation_scored_units: 2}, expect: 20}
      - {given: {operation_kind: supervised, operation_scored: true, operation_points: 30}, expect: 30}
      - {given: {operation_kind: supervised, operation_scored: false}, expect: 0}

  - code: HJ941-M14
    title: {zh: 该工艺少计的分值, en: Points that a process lacks}
    clause: 表1
    derive: hj941.operation_lacking
    when: hj941.operation_counts
    formula: max(0, hj941.operation_each * first(hj941.operation_units, 1) - hj941.operation_given)
    cases:
      - given: {operation_kind: supervised, operation_described: true, operation_units: 3, operation_scored: true, operation_points: 20}
        expect: 10
      - given: {operation_kind: supervised, operation_described: true, operation_scored: true, operation_points: 20}
        expect: 0

  - code: HJ941-M15
    title: {zh: 少计的分值合计, en: Points lacking in all}
    clause: 表1
    derive: hj941.lacking_points
    formula: sum(present(hj941.operation_lacking))
    cases:
      - given: {hj941.operation: [{operation_kind: supervised, operation_described: true, operation_scored: false}, {operation_kind: supervised, operation_scored: true}]}
        expect: 10

  - code: HJ941-M16
    title: {zh: 未说明所指工艺的分值, en: Points that name no process}
    clause: 表1
    derive: hj941.spare_points
    formula: max(0, hj941.process_score - sum(present(hj941.operation_given)))
    cases:
      - given: {hj941.process_score: 25, hj941.operation: [{operation_kind: supervised, operation_scored: true}]}
        expect: 15

  - code: HJ941-M19
    title: {zh: 总分是否未含所少分值, en: Whether the total lacks a process's points}
    clause: 6.2、7.2
    derive: hj941.operation_is_short
    condition: >-
      hj941.process_score < 30 and (hj941.operation_lacking > hj941.spare_points
      or (hj941.operation_lacking > 0 and not hj941.operation_scored and hj941.lacking_points > hj941.spare_points))
    cases:
      - given: {hj941.process_score: 5, operation_kind: supervised, operation_described: true, operation_scored: false}
        expect: true
      - name: at the cap
        given: {hj941.process_score: 30, operation_kind: supervised, operation_described: true, operation_units: 4, operation_scored: false}
        expect: false

  - code: HJ941-M17
    title: {zh: 企业概况中的工艺未计分或少计套数, en: A described process is scored too low or not at all}
    clause: 表1
    check: hj941.process_score
    each: hj941.operation
    when: hj941.operation_is_short
    severity: warning
    at: hj941.operation_scored
    also_at: [hj941.operation_described, hj941.operation_denied]
    stated: hj941.process_score
    what_if: {hj941.process_score: "min(30, max(hj941.process_score + hj941.operation_lacking - hj941.spare_points, hj941.process_score))"}
    message:
      zh: 报告述及“{subject}”，属{hj941.operation_kind}，生产工艺过程评分只为其计了 {hj941.operation_given} 分，可能少计 {hj941.operation_lacking} 分。
      en: >-
        The report describes “{subject}”, a {hj941.operation_kind}. The process score gives it
        {hj941.operation_given} points, which may be {hj941.operation_lacking} too few.
    cases:
      - given: {hj941.process_score: 0, operation_kind: supervised, operation_described: true, operation_scored: false}
        finding: warning
      - given: {hj941.process_score: 10, operation_kind: supervised, operation_described: true, operation_scored: true}
        finding: none
