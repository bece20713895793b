# The listed components of stored mixtures and wastes. HJ 169 and HJ 941 count them alike, so the working is here and
# the findings are in each pack's components.yaml.

items:
  mixture.material: {label: {zh: 混合物料, en: mixture}}
  mixture.component: {label: {zh: 成分, en: component}, within: [mixture.material]}
  mixture.remark: {label: {zh: 不计入 Q 值的说明, en: remark that something is not counted}}
  mixture.account: {label: {zh: 成分与 Q 值的对照, en: components against one Q}}
  mixture.tally: {label: {zh: 作为成分的危险物质, en: listed substance in mixtures}, within: [mixture.account]}
  mixture.part: {label: {zh: 含该物质的物料, en: material that holds it}, within: [mixture.tally]}

facts:
  # What the report says.
  mixture.held: {of: mixture.material, unit: t, label: {zh: 最大存在量, en: greatest quantity held}}
  mixture.cas: {of: mixture.component, type: text, label: {zh: CAS 号, en: CAS number}}
  mixture.formula: {of: mixture.component, type: text, label: {zh: 化学式, en: formula}}
  mixture.least: {of: mixture.component, unit: "%", label: {zh: 含量下限, en: least share}}
  mixture.most: {of: mixture.component, unit: "%", label: {zh: 含量上限, en: greatest share}}
  mixture.per_litre: {of: mixture.component, type: flag, label: {zh: 含量按每升给出, en: the share is given per litre}}
  mixture.content: {of: mixture.component, unit: t, label: {zh: 报告折算的量, en: mass of it that the report works out}}
  mixture.words: {of: mixture.remark, type: text, label: {zh: 原文, en: words}}

  # Pairing supplies these.
  mixture.sum:
    {of: mixture.account, values: [hj169, air, water], internal: true, label: {zh: 所属的 Q 值, en: which Q it is}}
  mixture.substance: {of: mixture.tally, type: text, internal: true, label: {zh: 所含物质, en: listed substance}}
  mixture.entry: {of: mixture.tally, type: text, internal: true, label: {zh: 所属条目, en: entry in the list}}
  mixture.threshold:
    {of: mixture.tally, unit: t, internal: true, label: {zh: 该成分的临界量, en: threshold of the component}}
  mixture.counted:
    {of: mixture.tally, unit: t, default: 0, internal: true, label: {zh: Q 值表所计的该物质, en: mass of it in the Q table}}
  mixture.counted_place:
    {of: mixture.tally, unit: t, default: 0, internal: true, label: {zh: 该数值的修约间隔, en: last place of that figure}}
  mixture.held_pure:
    {of: mixture.tally, unit: t, default: 0, internal: true, label: {zh: 单独存放的该物质, en: mass of it that is stored by itself}}
  mixture.whole_ratio:
    {of: mixture.tally, default: 0, internal: true, label: {zh: 该物料整体计入的比值, en: ratio for which the whole mixture is counted}}
  mixture.described: {of: mixture.part, type: text, internal: true, label: {zh: 物料及其成分, en: material and component}}
  mixture.mass: {of: mixture.part, unit: t, internal: true, label: {zh: 物料的存量, en: mass of the material}}
  mixture.lowest:
    {of: mixture.part, unit: "%", internal: true, label: {zh: 该成分的含量下限, en: least share of the component}}
  mixture.highest:
    {of: mixture.part, unit: "%", internal: true, label: {zh: 该成分的含量上限, en: greatest share of the component}}
  mixture.element:
    {of: mixture.part, default: 1, internal: true, label: {zh: 化合物中金属的质量分数, en: the metal's share of the compound}}
  mixture.is_waste:
    {of: mixture.part, type: flag, default: false, internal: true, label: {zh: 该物料是废物, en: the material is a waste}}
  mixture.is_rough:
    {of: mixture.part, type: flag, default: false, internal: true, label: {zh: 纯度、结晶水或密度不明, en: "purity, water or density is unknown"}}
  mixture.worked:
    {of: mixture.part, unit: t, internal: true, label: {zh: 折算表中的量, en: mass in the table of conversions}}
  mixture.worked_place:
    {of: mixture.part, unit: t, internal: true, label: {zh: 折算量的修约间隔, en: last place of that mass}}

  # The rules work these out. Each standard's pack gives `mixture.q`.
  mixture.q: {of: mixture.account, intermediate: true, label: {zh: 未计入成分时的 Q 值, en: Q without the components}}
  mixture.part_least:
    {of: mixture.part, unit: t, intermediate: true, label: {zh: 所含成分的最小量, en: least mass of the component}}
  mixture.part_most:
    {of: mixture.part, unit: t, intermediate: true, label: {zh: 所含成分的最大量, en: greatest mass of the component}}
  mixture.part_floor:
    {of: mixture.part, unit: t, intermediate: true, label: {zh: 至少应计入的量, en: least that a report may count for it}}
  mixture.product: {of: mixture.part, unit: t, intermediate: true, label: {zh: 存量与含量之积, en: stock times share}}
  mixture.misconverted:
    {of: mixture.part, values: [none, unexplained, decimal], intermediate: true, label: {zh: 折算量与乘积的差异, en: how the converted mass differs}}
  mixture.credit:
    {of: mixture.tally, unit: t, intermediate: true, label: {zh: 已计入的成分量, en: mass that is counted for the mixtures}}
  mixture.is_omitted:
    {of: mixture.tally, type: flag, intermediate: true, label: {zh: 该成分未足量计入, en: the component is not counted in full}}
  mixture.omitted_least:
    {of: mixture.tally, unit: t, intermediate: true, label: {zh: 未计入量的下限, en: least mass left out}}
  mixture.omitted_most:
    {of: mixture.tally, unit: t, intermediate: true, label: {zh: 未计入量的上限, en: greatest mass left out}}
  mixture.ratio: {of: mixture.tally, intermediate: true, label: {zh: 未计入的比值上限, en: greatest ratio left out}}
  mixture.mark: {of: mixture.tally, intermediate: true, label: {zh: 须单独提出的比值, en: ratio from which it is raised}}
  mixture.matters: {of: mixture.tally, type: flag, intermediate: true, label: {zh: 须单独提出, en: it is raised by itself}}
  mixture.q_supposed: {of: mixture.tally, intermediate: true, label: {zh: 计入后的 Q 值, en: Q with it}}
  mixture.small_ratio: {of: mixture.tally, intermediate: true, label: {zh: 少量成分的比值, en: ratio of a small component}}
  mixture.small_name: {of: mixture.tally, type: text, intermediate: true, label: {zh: 少量成分, en: small component}}
  mixture.edge: {of: mixture.account, intermediate: true, label: {zh: Q 值的下一个分界, en: next edge of Q}}
  mixture.greatest:
    {of: mixture.account, intermediate: true, label: {zh: 单个成分的最大比值, en: greatest ratio of one component}}
  mixture.only_together:
    {of: mixture.account, type: flag, intermediate: true, label: {zh: 各成分合计才跨过分界, en: only together do they cross an edge}}
  mixture.q_with_all: {of: mixture.account, intermediate: true, label: {zh: 计入全部成分后的 Q 值, en: Q with every component}}
  mixture.small_total:
    {of: mixture.account, intermediate: true, label: {zh: 少量成分的比值合计, en: sum of the small components' ratios}}
  mixture.small_ones_matter:
    {of: mixture.account, type: flag, intermediate: true, label: {zh: 少量成分合计可使 Q 值跨过分界, en: together the small ones may take Q over an edge}}

readings:
  components:
    zh: >-
      HJ 941 规定混合或稀释的物质按组分比例折算成纯物质；HJ 169 的临界量取自 HJ 941，照此处理。含量为范围时按两端分别计算，
      报告按下限计入即予接受。
    en: >-
      HJ 941 converts a mixed or diluted substance to the pure one by its share. HJ 169 takes its thresholds from HJ 941,
      so we do the same there. A range is worked from both ends, and a report that counts the lower one is accepted.
  small-components:
    zh: 标准未规定成分的起算量。比值不足 0.1 或不足 Q 值 1% 的成分合并提示；物料已整体计入的，两个界限各放大十倍；含量不明的，仅在可使 Q 值跨过分界时单独提出。
    en: >-
      The standards set no least amount. We gather the components whose ratio is below 0.1, or below 1% of Q. Both
      marks are ten times higher where the mixture is counted whole. One of unknown share is raised by itself only if it may
      take Q over an edge.

rules:
  - for:
      - {code: MIX-01, end: least, share: lowest, unknown: 0, name: {zh: 最小, en: least}}
      - {code: MIX-02, end: most, share: highest, unknown: 100, name: {zh: 最大, en: greatest}}
    title: {zh: 物料所含成分的<name>量, en: The <name> mass of a component}
    clause: &clause HJ 169-2018 C.1.1；HJ 941-2018 6.1、7.1
    reading: components
    derive: mixture.part_<end>
    table:
      - when: known(mixture.worked)
        says: {zh: 取报告自己折算的量, en: the mass that the report itself works out}
        then: mixture.worked
      - when: not known(mixture.worked) and not known(mixture.<share>) and mixture.is_waste
        says: {zh: 废物只列有害成分而无含量的，不作估计, en: a waste that only names what is in it is not estimated}
        then: 0
      - then: mixture.mass * first(mixture.<share>, <unknown>) / 100 * mixture.element
    cases:
      - {given: {mass: 4, <share>: 35}, expect: "1.400"}
      - {name: the metal in a salt, given: {mass: 10, <share>: 20, element: 0.3981}, expect: "0.7962"}
      - {given: {mass: 4, <share>: 35, worked: 1.2}, expect: "1.200"}
      - {given: {mass: 4, is_waste: true}, expect: "0.000"}

  - code: MIX-03
    title: {zh: 报告至少应计入的量, en: The least that a report may count for a component}
    clause: *clause
    reading: components
    derive: mixture.part_floor
    table:
      # Water of crystallisation can nearly halve a metal's share, and a litre of liquor can weigh 1.5 kg.
      - {when: mixture.is_rough, then: mixture.part_least * 0.5}
      - {then: mixture.part_least * 0.95}
    cases:
      - {given: {mass: 4, lowest: 50}, expect: "1.900"}
      - {given: {mass: 4, lowest: 50, is_rough: true}, expect: "1.000"}

  - code: MIX-04
    title: {zh: Q 值表为混合物料计入的量, en: What the Q table counts for the mixtures}
    clause: *clause
    derive: mixture.credit
    formula: max(mixture.counted - mixture.held_pure, 0) + mixture.whole_ratio * mixture.threshold
    cases:
      - {name: the rest of a row, given: {counted: 5.5, held_pure: 5, threshold: 10}, expect: "0.500"}
      - {name: 3 t under a threshold of 50 t, given: {whole_ratio: 0.06, threshold: 0.5}, expect: "0.0300"}

  - code: MIX-05
    title: {zh: 成分是否未足量计入, en: Whether a component is left out}
    clause: *clause
    reading: components
    derive: mixture.is_omitted
    condition: >-
      mixture.credit + mixture.counted_place / 2 < sum(mixture.part_floor)
      or (mixture.counted == 0 and mixture.credit < sum(mixture.part_most) * 0.95 and sum(mixture.part_floor) == 0)
    cases:
      - {given: {threshold: 10, mixture.part: [&ranged {mass: 4, lowest: 20, highest: 30}]}, expect: true}
      - {name: the lower end is counted, given: {threshold: 10, counted: 0.8, mixture.part: [*ranged]}, expect: false}
      - {name: one of two is counted, given: {threshold: 10, counted: 0.8, mixture.part: [*ranged, *ranged]}, expect: true}
      - {name: no lower end, given: {threshold: 10, mixture.part: [{mass: 4, lowest: 0, highest: 5}]}, expect: true}

  - for:
      - {code: MIX-06, end: least, name: {zh: 最小, en: least}, left: "0.300"}
      - {code: MIX-07, end: most, name: {zh: 最大, en: greatest}, left: "0.700"}
    title: {zh: 未计入的<name>量, en: The <name> mass that is left out}
    clause: *clause
    derive: mixture.omitted_<end>
    when: mixture.is_omitted
    formula: max(sum(mixture.part_<end>) - mixture.credit, 0)
    cases:
      - {given: {threshold: 10, counted: 0.5, mixture.part: [{mass: 4, lowest: 20, highest: 30}]}, expect: <left>}

  - code: MIX-08
    title: {zh: 未计入的比值, en: The ratio that is left out}
    clause: *clause
    derive: mixture.ratio
    when: mixture.is_omitted
    formula: mixture.omitted_most / mixture.threshold
    cases:
      - {given: {threshold: 0.5, mixture.part: [{mass: 3, lowest: 30, highest: 50}]}, expect: "3.000"}

  - code: MIX-09
    title: {zh: Q 值的下一个分界, en: The next edge of Q}
    clause: *clause
    derive: mixture.edge
    table:
      - {when: mixture.q < 1, then: 1}
      - {when: 1 <= mixture.q < 10, then: 10}
      - {when: 10 <= mixture.q < 100, then: 100}
      - {when: mixture.q >= 100, says: {zh: 再无分界，以 Q 值翻倍为准, en: "there is none, so a doubling stands for one"}, then: 2 * mixture.q}
    cases:
      - {given: {q: 0.99}, expect: 1}
      - {given: {q: 1}, expect: 10}
      - {given: {q: 150}, expect: 300}

  - code: MIX-10
    title: {zh: 须单独提出的比值, en: The ratio from which a component is raised by itself}
    clause: *clause
    reading: small-components
    derive: mixture.mark
    when: count(mixture.highest) > 0
    table:
      - {when: mixture.whole_ratio > 0, then: "max(1, mixture.q / 10)"}
      - {then: "max(0.1, mixture.q / 100)"}
    cases:
      - {given: {mixture.q: 25, mixture.part: [{highest: 20}]}, expect: "0.250"}
      - {name: counted whole, given: {mixture.q: 25, whole_ratio: 0.1, mixture.part: [{highest: 20}]}, expect: "2.50"}
      - {name: no share, given: {mixture.q: 25, mixture.part: [{mass: 3}]}, expect: unknown}

  - code: MIX-11
    title: {zh: 该成分是否须单独提出, en: Whether a component is raised by itself}
    clause: *clause
    reading: small-components
    derive: mixture.matters
    when: mixture.is_omitted
    condition: mixture.q + mixture.ratio >= mixture.edge or (known(mixture.mark) and mixture.ratio >= mixture.mark)
    cases:
      - {given: {mixture.q: 0.2, threshold: 10, mixture.part: [&tonne {mass: 2, lowest: 50, highest: 50}]}, expect: true}
      - {given: {mixture.q: 0.2, threshold: 11, mixture.part: [*tonne]}, expect: false}
      - {name: lost in a great Q, given: {mixture.q: 300, threshold: 0.5, mixture.part: [*tonne]}, expect: false}
      - {name: no share, given: {mixture.q: 0.2, threshold: 10, mixture.part: [{mass: 7}]}, expect: false}
      - {name: no share but an edge, given: {mixture.q: 0.2, threshold: 10, mixture.part: [{mass: 8}]}, expect: true}

  - code: MIX-12
    title: {zh: 计入全部成分后的 Q 值, en: Q with every component}
    clause: *clause
    derive: mixture.q_with_all
    when: count(mixture.ratio) > 0
    formula: mixture.q + sum(present(mixture.ratio))
    cases:
      - {given: {q: 0.2, mixture.tally: [{ratio: 0.5}, {ratio: 0.4}]}, expect: "1.100"}

  - code: MIX-13
    title: {zh: 各成分是否合计才跨过分界, en: Whether only together the components take Q over an edge}
    clause: *clause
    derive: mixture.only_together
    when: count(mixture.ratio) > 0
    condition: mixture.q + mixture.greatest < mixture.edge <= mixture.q_with_all
    cases:
      - {given: {q: 0.2, mixture.tally: [{ratio: 0.5}, {ratio: 0.4}]}, expect: true}
      - {given: {q: 0.2, mixture.tally: [{ratio: 0.8}, {ratio: 0.4}]}, expect: false}

  - code: MIX-14
    title: {zh: 单个成分的最大比值, en: The greatest ratio of one component}
    clause: *clause
    derive: mixture.greatest
    when: count(mixture.ratio) > 0
    formula: max(present(mixture.ratio))
    cases:
      - {given: {mixture.tally: [{ratio: 0.5}, {ratio: 0.4}]}, expect: "0.500"}

  - code: MIX-15
    title: {zh: 用以判断影响的 Q 值, en: The Q by which a component's effect is judged}
    clause: *clause
    derive: mixture.q_supposed
    when: mixture.is_omitted
    table:
      - {when: mixture.only_together, then: mixture.q_with_all}
      - {then: mixture.q + mixture.ratio}
    cases:
      - {given: {mixture.q: 0.2, threshold: 10, mixture.part: [*tonne]}, expect: "0.300"}

  - for:
      - {code: MIX-16, fact: ratio, source: mixture.ratio, name: {zh: 比值, en: ratio}, value: "0.020"}
      - {code: MIX-17, fact: name, source: mixture.substance, name: {zh: 名称, en: name}, value: 甲苯}
    title: {zh: 少量成分的<name>, en: The <name> of a small component}
    clause: *clause
    reading: small-components
    derive: mixture.small_<fact>
    when: mixture.is_omitted and not mixture.matters
    formula: <source>
    cases:
      - {given: {is_omitted: true, matters: false, ratio: 0.02, substance: 甲苯}, expect: <value>}

  - code: MIX-18
    title: {zh: 少量成分的比值合计, en: The sum of the small components' ratios}
    clause: *clause
    derive: mixture.small_total
    when: count(mixture.small_ratio) > 0
    formula: sum(present(mixture.small_ratio))
    cases:
      - {given: {mixture.tally: [{small_ratio: 0.02}, {small_ratio: 0.03}]}, expect: "0.0500"}

  - code: MIX-19
    title: {zh: 少量成分合计是否可使 Q 值跨过分界, en: Whether the small components together may take Q over an edge}
    clause: *clause
    derive: mixture.small_ones_matter
    when: known(mixture.small_total)
    condition: mixture.q_with_all - mixture.small_total < mixture.edge <= mixture.q_with_all
    cases:
      - {given: {q: 0.9, small_total: 0.12, q_with_all: 1.02}, expect: true}
      - {name: the others have crossed it, given: {q: 0.9, small_total: 0.12, q_with_all: 3}, expect: false}

  - code: MIX-20
    title: {zh: 存量与含量之积, en: The stock times the share}
    clause: *clause
    derive: mixture.product
    when: known(mixture.worked) and mixture.lowest == mixture.highest
    formula: mixture.mass * mixture.highest / 100
    cases:
      - {given: {mass: 200, lowest: 7.5, highest: 7.5, worked: 1.5}, expect: "15.00"}

  - code: MIX-21
    title: {zh: 折算量是否等于存量与含量之积, en: Whether a converted mass is the stock times the share}
    clause: *clause
    derive: mixture.misconverted
    when: known(mixture.product)
    table:
      # More may be an acid converted to the list's strength, and a salt may be converted on to its metal.
      - when: mixture.worked + mixture.worked_place >= mixture.product * mixture.element * 0.95
        then: none
      - when: >-
          mixture.worked + mixture.worked_place < mixture.product * mixture.element * 0.95 and not mixture.is_rough
          and min(abs(mixture.worked - mixture.product / 10), abs(mixture.worked - mixture.product / 100)) < mixture.worked_place
        then: decimal
      - {then: unexplained}
    cases:
      - {given: {product: 15.36, worked: 15.4, worked_place: 0.1}, expect: none}
      - {given: {product: 15.36, worked: 1.54, worked_place: 0.01}, expect: decimal}
      - {given: {product: 15.36, worked: 9.2, worked_place: 0.1}, expect: unexplained}
