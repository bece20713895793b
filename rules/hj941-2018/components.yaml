# The findings on the components of mixtures and wastes. ../common/mixtures.yaml has the working.

rules:
  - for:
      - {code: HJ941-K01, sum: air, name: {zh: 涉气, en: air}}
      - {code: HJ941-K02, sum: water, name: {zh: 涉水, en: water}}
    title: {zh: 成分所对照的<name> Q 值, en: The Q for <name> that components are held against}
    clause: 6.1、7.1
    derive: mixture.q
    when: mixture.sum == '<sum>'
    formula: hj941.<sum>.q
    cases:
      - {given: {sum: <sum>, hj941.<sum>.q: "0.06"}, expect: "0.06"}

  - for:
      - {code: HJ941-K03, sum: air, name: {zh: 涉气, en: air}}
      - {code: HJ941-K04, sum: water, name: {zh: 涉水, en: water}}
    title: {zh: 物料所含的风险物质未计入<name> Q 值, en: "A listed component is left out of Q for <name>"}
    clause: 6.1、7.1
    check: hj941.inventory
    each: mixture.tally
    when: mixture.sum == '<sum>' and mixture.matters and mixture.omitted_least == mixture.omitted_most
    severity: warning
    also_at: [mixture.described, mixture.mass, mixture.counted]
    stated: mixture.omitted_most
    what_if: {hj941.<sum>.q: mixture.q_supposed}
    message:
      zh: >-
        {mixture.described}。该成分属于{mixture.entry}（临界量 {mixture.threshold}），有 {stated} 未计入；计入后<name> Q 值为
        {mixture.q + mixture.ratio}。
      en: >-
        The site holds {mixture.described}. That comes under {mixture.entry} (threshold {mixture.threshold}), and
        {stated} is left out; with it, Q for <name> is
        {mixture.q + mixture.ratio}.
    cases:
      - given: {mixture.sum: <sum>, hj941.<sum>.q: "0.06", threshold: 0.5, mixture.part: [{mass: 3, lowest: 30, highest: 30}]}
        finding: warning
      - given: {mixture.sum: <sum>, hj941.<sum>.q: "1.86", threshold: 0.5, counted: 0.9, mixture.part: [{mass: 3, lowest: 30, highest: 30}]}
        finding: none

  - for:
      - {code: HJ941-K05, sum: air, name: {zh: 涉气, en: air}}
      - {code: HJ941-K06, sum: water, name: {zh: 涉水, en: water}}
    title: {zh: 物料所含的风险物质未计入<name> Q 值（含量为范围）, en: "A listed component, given as a range, is left out of Q for <name>"}
    clause: 6.1、7.1
    check: hj941.inventory
    each: mixture.tally
    when: mixture.sum == '<sum>' and mixture.matters and mixture.omitted_least < mixture.omitted_most
    severity: warning
    also_at: [mixture.described, mixture.mass, mixture.counted]
    stated: mixture.omitted_most
    what_if: {hj941.<sum>.q: mixture.q_supposed}
    message:
      zh: >-
        {mixture.described}。该成分属于{mixture.entry}（临界量 {mixture.threshold}），有 {mixture.omitted_least}～{stated} 未计入；计入后<name> Q 值为
        {mixture.q + mixture.omitted_least / mixture.threshold}～{mixture.q + mixture.ratio}。
      en: >-
        The site holds {mixture.described}. That comes under {mixture.entry} (threshold {mixture.threshold}), and
        from {mixture.omitted_least} to {stated} is left out; with it, Q for <name> is
        from {mixture.q + mixture.omitted_least / mixture.threshold} to {mixture.q + mixture.ratio}.
    cases:
      - given: {mixture.sum: <sum>, hj941.<sum>.q: "0.06", threshold: 0.5, mixture.part: [{mass: 3, lowest: 30, highest: 50}]}
        finding: warning
      - given: {mixture.sum: <sum>, hj941.<sum>.q: "1.86", threshold: 0.5, counted: 0.9, mixture.part: [{mass: 3, lowest: 30, highest: 50}]}
        finding: none

  - for:
      - {code: HJ941-K07, sum: air, name: {zh: 涉气, en: air}}
      - {code: HJ941-K08, sum: water, name: {zh: 涉水, en: water}}
    title: {zh: 少量成分未计入<name> Q 值, en: Small components are left out of Q for <name>}
    clause: 6.1、7.1
    check: hj941.inventory
    each: mixture.account
    when: mixture.sum == '<sum>' and not mixture.small_ones_matter
    severity: note
    also_at: [mixture.small_ratio]
    message:
      zh: >-
        物料所含的{present(mixture.small_name)}未计入<name> Q 值，比值合计至多 {mixture.small_total}，不影响分级。
      en: >-
        Q for <name> leaves out the {present(mixture.small_name)} in stored materials, which add {mixture.small_total} at most.
        That does not affect the grading.
    cases:
      - given: {sum: <sum>, hj941.<sum>.q: "0.90", mixture.tally: [&small0 {threshold: 10, mixture.part: [{mass: 3, lowest: 20, highest: 20}]}, *small0]}
        finding: none
      - {given: {sum: <sum>, hj941.<sum>.q: "0.50", mixture.tally: [*small0]}, finding: note}

  - for:
      - {code: HJ941-K09, sum: air, name: {zh: 涉气, en: air}}
      - {code: HJ941-K10, sum: water, name: {zh: 涉水, en: water}}
    title: {zh: 少量成分合计可使<name> Q 值跨过分界, en: Small components together may take Q for <name> over an edge}
    clause: 6.1、7.1
    check: hj941.inventory
    each: mixture.account
    when: mixture.sum == '<sum>' and mixture.small_ones_matter
    severity: warning
    also_at: [mixture.small_ratio]
    what_if: {hj941.<sum>.q: mixture.q_with_all}
    message:
      zh: >-
        物料所含的{present(mixture.small_name)}未计入<name> Q 值，比值合计至多 {mixture.small_total}；各成分全部计入后可达 {mixture.q_with_all}，跨过了分界。
      en: >-
        Q for <name> leaves out the {present(mixture.small_name)} in stored materials, which add {mixture.small_total} at most.
        With every component it may reach {mixture.q_with_all}, which is over an edge.
    cases:
      - given: {sum: <sum>, hj941.<sum>.q: "0.90", mixture.tally: [&small1 {threshold: 10, mixture.part: [{mass: 3, lowest: 20, highest: 20}]}, *small1]}
        finding: warning
      - {given: {sum: <sum>, hj941.<sum>.q: "0.50", mixture.tally: [*small1]}, finding: none}

  - for:
      - {code: HJ941-K11, sum: air, name: {zh: 涉气, en: air}, how: decimal, severity: error, worked: 1.5}
      - {code: HJ941-K12, sum: air, name: {zh: 涉气, en: air}, how: unexplained, severity: warning, worked: 9.2}
      - {code: HJ941-K13, sum: water, name: {zh: 涉水, en: water}, how: decimal, severity: error, worked: 1.5}
      - {code: HJ941-K14, sum: water, name: {zh: 涉水, en: water}, how: unexplained, severity: warning, worked: 9.2}
    title: {zh: 折算量小于存量与含量之积, en: A converted mass is less than the stock times the share}
    clause: 6.1、7.1
    check: hj941.quantity
    each: mixture.part
    when: mixture.sum == '<sum>' and mixture.misconverted == '<how>'
    severity: <severity>
    at: mixture.worked
    also_at: [mixture.counted]
    subject: mixture.substance
    stated: mixture.worked
    expected: mixture.product * mixture.element
    what_if: {hj941.<sum>.q: mixture.q + (mixture.product * mixture.element - mixture.worked) / mixture.threshold}
    message:
      zh: "{mixture.described}，折合 {expected} t，报告却折算为 {stated}。"
      en: "{mixture.described} makes {expected} t, but the report converts it to {stated}."
    cases:
      - {given: {mixture.sum: <sum>, mass: 200, lowest: 7.5, highest: 7.5, worked: <worked>, worked_place: 0.1}, finding: <severity>}
      - {given: {mixture.sum: <sum>, mass: 200, lowest: 7.5, highest: 7.5, worked: 15, worked_place: 1}, finding: none}
