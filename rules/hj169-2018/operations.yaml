# Table C.1 against the project description. What is described is read from prose, so an omission is only a warning.

items:
  hj169.operation:
    label: {zh: 报告所述或所计分的工艺、装置, en: process or unit that is described or scored}

facts:
  hj169.operation_kind:
    of: hj169.operation
    label: {zh: 工艺类别, en: kind of process}
    values:
      storage: {zh: 危险物质使用、贮存, en: use or storage of hazardous substances}
      other_trade: {zh: 其他行业, en: another trade}
      depot: {zh: 管道、港口/码头、石油天然气, en: "pipeline, port, oil and gas"}
      acid_or_coking: {zh: 无机酸制酸、焦化工艺, en: inorganic acid or coking}
      tank_farm: {zh: 危险物质贮存罐区, en: tank farm}
      hot_or_pressurised: {zh: 高温或高压工艺, en: hot or high-pressure process}
      supervised: {zh: 重点监管的危险化工工艺, en: supervised process}
  hj169.operation_described: {of: hj169.operation, type: flag, default: false, label: {zh: 见于工程描述, en: it is in the description}}
  hj169.operation_units: {of: hj169.operation, label: {zh: 工程描述中的套数, en: units described}}
  hj169.operation_temperature: {of: hj169.operation, unit: °C, label: {zh: 工艺温度, en: process temperature}}
  hj169.operation_pressure: {of: hj169.operation, unit: MPa, label: {zh: 压力, en: pressure}}
  hj169.operation_scored: {of: hj169.operation, type: flag, label: {zh: 已计分, en: it is scored}}
  hj169.operation_denied: {of: hj169.operation, type: flag, default: false, label: {zh: 计分时称不涉及, en: the scoring denies it}}
  hj169.operation_scored_units: {of: hj169.operation, label: {zh: 计分的套数, en: units scored}}
  hj169.operation_points: {of: hj169.operation, label: {zh: 所计分值, en: points given}}
  hj169.operation_each: {of: hj169.operation, intermediate: true, label: {zh: 每套分值, en: points for a unit}}
  hj169.operation_counts: {of: hj169.operation, intermediate: true, type: flag, label: {zh: 应予计分, en: it should be scored}}
  hj169.operation_given: {of: hj169.operation, intermediate: true, label: {zh: 可归于该工艺的分值, en: points that are put down to it}}
  hj169.operation_lacking: {of: hj169.operation, intermediate: true, label: {zh: 该工艺少计的分值, en: points that it lacks}}
  hj169.spare_points: {intermediate: true, label: {zh: 未说明所指工艺的分值, en: points that name no process}}
  hj169.operation_is_short: {of: hj169.operation, intermediate: true, type: flag, label: {zh: 总分未含所少分值, en: the total lacks those points}}
  hj169.lacking_points: {intermediate: true, label: {zh: 少计的分值合计, en: points lacking in all}}
  hj169.operation_sets_trade: {of: hj169.operation, intermediate: true, type: flag, label: {zh: 按行业计分, en: it scores the trade}}
  hj169.scored_by_trade: {intermediate: true, type: flag, label: {zh: M 按行业计分, en: M is scored by the trade}}
  hj169.most_points: {intermediate: true, label: {zh: 报告的 M 分值或其上限, en: "the report's M score, or the most that its class allows"}}

readings:
  c1-trades:
    zh: 表 C.1 的高温高压工艺和罐区只列在石化、化工等行业之下。报告按其他行业或管道、港口、石油天然气计分时，不要求另计这两项。
    en: >-
      Table C.1 lists hot processes and tank farms under the chemical trades alone. We do not ask for them where the
      report scores another trade, a pipeline, a port, or oil and gas.

rules:
  - code: HJ169-M10
    title: {zh: 每套的分值, en: Points for one unit}
    clause: 表C.1
    derive: hj169.operation_each
    bands:
      "hj169.operation_kind in ['supervised', 'depot']": 10
      "hj169.operation_kind not in ['supervised', 'depot']": 5
    cases:
      - {given: {operation_kind: supervised}, expect: 10}
      - {given: {operation_kind: tank_farm}, expect: 5}

  - code: HJ169-M11
    title: {zh: 是否按行业计分, en: Whether a score is for the trade}
    clause: 表C.1
    derive: hj169.operation_sets_trade
    condition: hj169.operation_kind in ['other_trade', 'depot']
    cases:
      - {given: {operation_kind: depot}, expect: true}

  - code: HJ169-M19
    title: {zh: M 是否按行业计分, en: Whether M is scored by the trade}
    clause: 表C.1
    derive: hj169.scored_by_trade
    condition: count(hj169.operation_sets_trade) > 0
    cases:
      - {given: {hj169.operation: [{operation_kind: other_trade}]}, expect: true}

  - code: HJ169-M12
    title: {zh: 所述工艺是否应予计分, en: Whether a described process should be scored}
    clause: 表C.1
    reading: c1-trades
    derive: hj169.operation_counts
    condition: >-
      hj169.operation_described and (hj169.operation_kind == 'supervised' or (not hj169.scored_by_trade
      and (hj169.operation_kind in ['tank_farm', 'acid_or_coking']
      or hj169.operation_temperature >= 300 or hj169.operation_pressure >= 10)))
    cases:
      - {given: {operation_kind: hot_or_pressurised, operation_described: true, operation_temperature: 300}, expect: true}
      - {given: {operation_kind: hot_or_pressurised, operation_described: true, operation_pressure: 10}, expect: true}
      - given: {operation_kind: hot_or_pressurised, operation_described: true, operation_temperature: 299, operation_pressure: 9.9}
        expect: false

  - code: HJ169-M13
    title: {zh: 可归于该工艺的分值, en: Points that are put down to a process}
    clause: 表C.1
    derive: hj169.operation_given
    table:
      - {when: not hj169.operation_scored, then: 0}
      # The last row of the table may stand for a hot process or a tank farm, which score the same.
      - {when: "hj169.operation_scored and hj169.operation_kind in ['storage', 'other_trade']", then: 0}
      - {then: "first(hj169.operation_points, hj169.operation_each * first(hj169.operation_scored_units, 1))"}
    cases:
      - {given: {operation_kind: supervised, operation_scored: true, operation_scored_units: 2}, expect: 20}
      - {given: {operation_kind: supervised, operation_scored: true, operation_points: 30}, expect: 30}
      - {given: {operation_kind: supervised, operation_scored: false}, expect: 0}
      - {given: {operation_kind: storage, operation_scored: true, operation_points: 5}, expect: 0}

  - code: HJ169-M14
    title: {zh: 该工艺少计的分值, en: Points that a process lacks}
    clause: 表C.1
    derive: hj169.operation_lacking
    when: hj169.operation_counts
    formula: max(0, hj169.operation_each * first(hj169.operation_units, 1) - hj169.operation_given)
    cases:
      - given: {operation_kind: supervised, operation_described: true, operation_units: 3, operation_scored: true, operation_points: 20}
        expect: 10
      - given: {operation_kind: supervised, operation_described: true, operation_scored: true, operation_points: 20}
        expect: 0

  - code: HJ169-M15
    title: {zh: 少计的分值合计, en: Points lacking in all}
    clause: 表C.1
    derive: hj169.lacking_points
    formula: sum(present(hj169.operation_lacking))
    cases:
      - given: {hj169.operation: [{operation_kind: supervised, operation_described: true, operation_scored: false}, {operation_kind: supervised, operation_scored: true}]}
        expect: 10

  - code: HJ169-M20
    title: {zh: 报告的 M 分值, en: The report's M score}
    clause: C.1.2
    derive: hj169.most_points
    when: known(hj169.m_score) and count(hj169.operation) > 0
    formula: hj169.m_score
    cases:
      - {given: {hj169.m_score: 15, hj169.operation: [{operation_kind: depot}]}, expect: 15}

  - code: HJ169-M21
    title: {zh: 只给出分级时 M 分值的上限, en: The most points that a class of M allows}
    clause: C.1.2
    derive: hj169.most_points
    when: not known(hj169.m_score) and hj169.m != 'M1' and count(hj169.operation) > 0
    bands:
      hj169.m == 'M4': 5
      hj169.m == 'M3': 10
      hj169.m >= 'M2': 20
    cases:
      - {given: {hj169.m: M3, hj169.operation: [{operation_kind: depot}]}, expect: 10}

  - code: HJ169-M16
    title: {zh: 未说明所指工艺的分值, en: Points that name no process}
    clause: C.1.2
    derive: hj169.spare_points
    formula: max(0, hj169.most_points - sum(present(hj169.operation_given)))
    cases:
      - {given: {hj169.m_score: 25, hj169.operation: [{operation_kind: supervised, operation_scored: true}]}, expect: 15}

  - code: HJ169-M22
    title: {zh: 总分是否未含所少分值, en: Whether the total lacks a process's points}
    clause: C.1.2
    derive: hj169.operation_is_short
    condition: >-
      hj169.operation_lacking > hj169.spare_points
      or (hj169.operation_lacking > 0 and not hj169.operation_scored and (hj169.lacking_points > hj169.spare_points
      or (hj169.operation_denied and hj169.operation_kind == 'supervised')))
    cases:
      - given: {hj169.m_score: 5, operation_kind: supervised, operation_described: true, operation_scored: false}
        expect: true
      - given: {hj169.m_score: 10, operation_kind: supervised, operation_described: true, operation_scored: false}
        expect: false

  - code: HJ169-M17
    title: {zh: 工程描述中的工艺或罐区未计入 M, en: A described process or tank farm is not in M}
    clause: 表C.1
    check: hj169.m_score
    each: hj169.operation
    when: hj169.operation_is_short and not hj169.operation_scored and hj169.q_band != 'Q<1'
    severity: warning
    at: hj169.operation_scored
    also_at: [hj169.operation_described, hj169.operation_denied]
    stated: hj169.m_score
    what_if: &with_it {hj169.m_score: "max(hj169.most_points + hj169.operation_lacking - hj169.spare_points, hj169.most_points)"}
    message:
      zh: 报告述及“{subject}”，属{hj169.operation_kind}，按表 C.1 应计 {hj169.operation_lacking} 分，但 M 值中未见此项。请计入，或说明不计的理由。
      en: >-
        The report describes “{subject}”, a {hj169.operation_kind} that scores {hj169.operation_lacking} under table C.1,
        and M does not have it. Add it, or say why it does not count.
    cases:
      - given: {hj169.q: 5, hj169.m_score: 5, operation_kind: supervised, operation_described: true, operation_scored: false}
        finding: warning
      - name: M is not needed
        given: {hj169.q: 0.5, hj169.m_score: 5, operation_kind: supervised, operation_described: true, operation_scored: false}
        finding: none
      - name: the five points may be for it
        given: {hj169.q: 5, hj169.m_score: 5, operation_kind: tank_farm, operation_described: true, operation_scored: false}
        finding: none

  - code: HJ169-M18
    title: {zh: M 所计套数少于工程描述, en: M scores fewer units than are described}
    clause: 表C.1
    check: hj169.m_score
    each: hj169.operation
    when: hj169.operation_is_short and hj169.operation_scored and hj169.q_band != 'Q<1'
    severity: warning
    at: hj169.operation_scored
    also_at: [hj169.operation_units]
    stated: hj169.m_score
    what_if: *with_it
    message:
      zh: 连同“{subject}”，报告述及的同类{hj169.operation_kind}共 {hj169.operation_units} 套（个），M 值只计了 {hj169.operation_given} 分，可能少计 {hj169.operation_lacking} 分。
      en: >-
        With “{subject}”, the report describes {hj169.operation_units} units of one {hj169.operation_kind}. M gives them
        {hj169.operation_given} points, which may be {hj169.operation_lacking} too few.
    cases:
      - given: {hj169.q: 5, hj169.m_score: 10, operation_kind: supervised, operation_described: true, operation_units: 2, operation_scored: true, operation_points: 10}
        finding: warning
      - given: {hj169.m_score: 20, operation_kind: supervised, operation_described: true, operation_units: 2, operation_scored: true, operation_points: 20}
        finding: none
