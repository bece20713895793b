# The arithmetic of one row of the table of results. Of the rules for one figure, the first that has its inputs is used.

slips:
  rounded-figures:
    says: {zh: 在各数值的修约范围内相符, en: it holds within the rounding of the printed figures}
    when: highest(<fact>) >= (<least>) * (1 - hj990.slack) and lowest(<fact>) <= (<most>) * (1 + hj990.slack)
  generated-before-capture:
    says: {zh: 所列产生量是收集前的，已另乘收集效率, en: "what is generated is given before capture, which was then applied"}
    when: >-
      not known(hj990.arising)
      and highest(<fact>) >= (<least>) * hj990.captured / 100 and lowest(<fact>) <= (<most>) * hj990.captured / 100

rules:
  - for:
      - {code: HJ990-T01, through: hj990.mass_in, source: hj990.arising}
      - {code: HJ990-T06, through: hj990.mass_in, source: hj990.beside_stack}
      - {code: HJ990-T02, through: hj990.volume_in, source: hj990.flow_in}
    title: {zh: 经未列出的中间量传入的修约误差, en: Rounding that comes through a figure that is not printed}
    clause: 核算结果
    reading: hj990-rounded-table
    derive: hj990.slack
    when: not known(reported(<through>))
    formula: (highest(<source>) - lowest(<source>)) / <source>
    cases:
      - {given: {<source>: 0.5}, expect: 0.30}

  - code: HJ990-T03
    title: {zh: 列有风量或水量, en: A flow is given}
    clause: 核算结果
    derive: hj990.has_flow
    condition: count(hj990.flow_out, hj990.volume_out) > 0
    cases:
      - {given: {flow_out: 5000}, expect: true}
      - {given: {time: 2400}, expect: false}

  - code: HJ990-T04
    title: {zh: 处理前后的水量之比, en: Volume before treatment over that after it}
    clause: 核算结果
    derive: hj990.shrinkage
    when: known(hj990.strength_in)
    formula: first(hj990.volume_in / hj990.volume_out, hj990.flow_in / hj990.flow_out)
    cases:
      - {given: {strength_in: 300, flow_in: 10, flow_out: 4}, expect: 2.5}

  - code: HJ990-T05
    title: {zh: 处理效率修约前的最大值, en: Greatest removal that rounds to the one given}
    clause: 核算参数
    reading: hj990-rounded-table
    derive: hj990.most_removed
    # To allow for truncation would let 99% stand for 99.99%, and any emission pass.
    formula: 2 * hj990.removed - lowest(hj990.removed)
    cases:
      - {given: {removed: 99}, expect: 99.50}

  # Capture.
  - for:
      - {code: HJ990-T10, what: {zh: 收集量, en: Mass captured}, if: not hj990.escapes and not hj990.uncollected, flag: escapes, is: false, share: hj990.captured / 100, right: 0.300, near: 0.31}
      - {code: HJ990-T11, what: {zh: 未被收集的量, en: Mass that escapes capture}, if: hj990.escapes and not hj990.uncollected, flag: escapes, is: true, share: (1 - hj990.captured / 100), right: 0.200, near: 0.21}
      - {code: HJ990-T12, what: {zh: 不经收集的产生量, en: Mass where nothing is captured}, if: hj990.uncollected, flag: uncollected, is: true, share: 1, right: 0.500, near: 0.52}
    title: <what>
    clause: 物料衡算法
    reading: hj990-rounded-table
    derive: hj990.mass_in
    when: <if>
    formula: hj990.arising * <share>
    keep_stated: true
    variants:
      - {use: rounded-figures, with: {fact: hj990.mass_in, least: lowest(hj990.arising) * <share>, most: highest(hj990.arising) * <share>}}
    cases:
      - {given: {arising: 0.5, captured: 60, <flag>: <is>, mass_in: 0.9}, expect: <right>, finding: error}
      - {given: {arising: 0.5, captured: 60, <flag>: <is>, mass_in: <near>}, variant: rounded-figures}

  - code: HJ990-T13
    title: {zh: 由有组织产生量推算的无组织产生量, en: "Mass that escapes, from the stack's row"}
    clause: 物料衡算法
    reading: hj990-rounded-table
    derive: hj990.mass_in
    formula: hj990.beside_stack * (100 - hj990.captured) / hj990.captured
    keep_stated: true
    variants:
      - use: rounded-figures
        with:
          fact: hj990.mass_in
          least: lowest(hj990.beside_stack) * (100 - hj990.captured) / hj990.captured
          most: highest(hj990.beside_stack) * (100 - hj990.captured) / hj990.captured
      - use: generated-before-capture
        with:
          fact: hj990.mass_in
          least: lowest(hj990.beside_stack) * (100 - hj990.captured) / hj990.captured
          most: highest(hj990.beside_stack) * (100 - hj990.captured) / hj990.captured
    cases:
      - {given: {beside_stack: 0.80, captured: 80, mass_in: 0.60}, expect: 0.200, finding: error}
      - {given: {beside_stack: 0.80, captured: 80, mass_in: 0.201}, variant: rounded-figures}
      - {given: {beside_stack: 0.80, captured: 80, mass_in: 0.160}, variant: generated-before-capture}

  - code: HJ990-T14
    title: {zh: 可能尚未计入的收集比例, en: Capture that may not have been applied yet}
    clause: 物料衡算法
    derive: hj990.unsettled_capture
    when: known(hj990.beside_stack) and not known(reported(hj990.mass_in))
    formula: hj990.captured / 100
    cases:
      - {given: {beside_stack: 1, captured: 80}, expect: 0.80}
      - {given: {beside_stack: 1, captured: 80, mass_in: 0.25}, expect: unknown}

  # Concentration × flow, for water; and flow × time.
  - for:
      - {code: HJ990-T20, fact: hj990.mass_in, a: hj990.strength_in, b: hj990.volume_in, by: 1000000, right: 0.00060, near: 0.00061, what: &mass {zh: 浓度×水量, en: Concentration × volume}}
      - {code: HJ990-T21, fact: hj990.mass_out, a: hj990.strength_out, b: hj990.volume_out, by: 1000000, right: 0.00060, near: 0.00061, what: *mass}
      - {code: HJ990-T22, fact: hj990.rate_in, a: hj990.strength_in, b: hj990.flow_in, by: 1000, right: 0.60, near: 0.61, what: &rate {zh: 浓度×流量, en: Concentration × flow}}
      - {code: HJ990-T23, fact: hj990.rate_out, a: hj990.strength_out, b: hj990.flow_out, by: 1000, right: 0.60, near: 0.61, what: *rate}
      - {code: HJ990-T24, fact: hj990.volume_in, a: hj990.time, b: hj990.flow_in, by: 1, right: 600, near: 610, what: &volume {zh: 流量×时间, en: Flow × time}}
      - {code: HJ990-T25, fact: hj990.volume_out, a: hj990.time, b: hj990.flow_out, by: 1, right: 600, near: 610, what: *volume}
    title: <what>
    clause: 核算结果
    reading: hj990-rounded-table
    derive: <fact>
    formula: <a> * <b> / <by>
    keep_stated: true
    variants:
      - {use: rounded-figures, with: {fact: <fact>, least: lowest(<a>) * lowest(<b>) / <by>, most: highest(<a>) * highest(<b>) / <by>}}
    cases:
      - {given: {<a>: 300, <b>: 2, <fact>: 1800}, expect: <right>, finding: error}
      - {given: {<a>: 300, <b>: 2, <fact>: <near>}, variant: rounded-figures}

  # Rate × time and concentration × flow, before treatment.
  - for:
      - {code: HJ990-T30, fact: hj990.rate_in, a: hj990.mass_in, b: hj990.time, by: 1000, given: 0.5, if: not hj990.peak, what: &by_time {zh: 速率×时间, en: Rate × time}}
      - {code: HJ990-T31, fact: hj990.concentration_in, a: hj990.rate_in, b: hj990.flow_in, by: 1000000, given: 0.0005, if: known(reported(hj990.rate_in)), what: &by_flow {zh: 浓度×风量, en: Concentration × flow of gas}}
      - {code: HJ990-T32, fact: hj990.concentration_in, a: hj990.mass_in, b: hj990.volume_in, by: 1000000000, given: 0.0000005, if: known(reported(hj990.concentration_in)), what: &by_volume {zh: 浓度×废气量, en: Concentration × volume of gas}}
    title: <what>
    clause: 核算结果
    reading: hj990-rounded-table
    derive: <fact>
    when: <if>
    formula: <a> * <by> / <b>
    keep_stated: true
    variants:
      - {use: rounded-figures, with: &quotient {fact: <fact>, least: lowest(<a>) * <by> / highest(<b>), most: highest(<a>) * <by> / lowest(<b>)}}
      - {use: generated-before-capture, with: *quotient}
    cases:
      - {given: {<a>: <given>, <b>: 2000, <fact>: 0.75}, expect: 0.25, finding: error}
      - {given: {<a>: <given>, <b>: 2000, <fact>: 0.26}, variant: rounded-figures}
      - {given: {<a>: <given>, <b>: 2000, <fact>: 0.20, captured: 80}, variant: generated-before-capture}

  # The same after treatment, and before capture.
  - for:
      - {code: HJ990-T36, fact: hj990.arising_rate, a: hj990.arising, b: hj990.time, by: 1000, given: 0.5, if: not hj990.peak, what: *by_time}
      - {code: HJ990-T33, fact: hj990.rate_out, a: hj990.mass_out, b: hj990.time, by: 1000, given: 0.5, if: not hj990.peak and known(reported(hj990.mass_out)), what: *by_time}
      - {code: HJ990-T34, fact: hj990.concentration_out, a: hj990.rate_out, b: hj990.flow_out, by: 1000000, given: 0.0005, if: known(reported(hj990.rate_out)), what: *by_flow}
      - {code: HJ990-T35, fact: hj990.concentration_out, a: hj990.mass_out, b: hj990.volume_out, by: 1000000000, given: 0.0000005, if: known(reported(hj990.concentration_out)), what: *by_volume}
    title: <what>
    clause: 核算结果
    reading: hj990-rounded-table
    derive: <fact>
    when: <if>
    formula: <a> * <by> / <b>
    keep_stated: true
    variants:
      - {use: rounded-figures, with: *quotient}
    cases:
      - {given: {<a>: <given>, <b>: 2000, <fact>: 0.75}, expect: 0.25, finding: error}
      - {given: {<a>: <given>, <b>: 2000, <fact>: 0.26}, variant: rounded-figures}

  # Removal.
  - for:
      - {code: HJ990-T40, fact: hj990.mass_out, a: hj990.mass_in, k: 1, if: known(hj990.removed)}
      - {code: HJ990-T41, fact: hj990.mass_out, a: hj990.rate_in, k: hj990.time / 1000, if: not hj990.peak}
      - {code: HJ990-T42, fact: hj990.rate_out, a: hj990.mass_in, k: 1000 / hj990.time, if: not hj990.peak and not known(reported(hj990.rate_in))}
      - {code: HJ990-T43, fact: hj990.rate_out, a: hj990.rate_in, k: 1, if: known(hj990.removed)}
      - {code: HJ990-T44, fact: hj990.concentration_out, a: hj990.concentration_in, k: 1, if: not hj990.has_flow or not known(hj990.rate_out)}
    title: {zh: 经处理后的排放, en: What is left after removal}
    clause: 核算结果
    reading: hj990-rounded-table
    derive: <fact>
    when: <if>
    formula: <a> * <k> * (1 - hj990.removed / 100)
    keep_stated: true
    variants:
      - use: rounded-figures
        with: &left
          fact: <fact>
          least: lowest(<a>) * <k> * (1 - hj990.most_removed / 100)
          most: highest(<a>) * <k> * (1 - lowest(hj990.removed) / 100)
      - {use: generated-before-capture, with: *left}
      - name: with-what-escapes
        says: {zh: 只有被收集的部分得到处理，排放量包括未被收集的部分, en: "only what is captured is treated, and the emission includes the rest"}
        when: >-
          (hj990.escapes or not known(reported(hj990.concentration_out)))
          and highest(<fact>) >= lowest(<a>) * <k> * (1 - hj990.captured * hj990.removed / 10000)
          and lowest(<fact>) <= highest(<a>) * <k> * (1 - hj990.captured * hj990.removed / 10000)
    slips:
      - name: mass-removed
        says: {zh: 所填的是去除量而不是排放量, en: "it is what is removed, not what is left"}
        replace: {hj990.removed: 100 - hj990.removed}
      - name: capture-not-given
        says: {zh: 可能另乘了表中未列出的收集效率, en: a capture efficiency that the table does not give may have been applied}
        when: not known(hj990.captured) and not known(hj990.strength_in) and 0.5 * expected <= stated < expected
        severity: warning
    cases:
      - {given: {<a>: 2.00, time: 1000, removed: 80, <fact>: 1.20}, expect: 0.40, finding: error}
      - {given: {<a>: 2.00, time: 1000, removed: 80, <fact>: 0.405}, variant: rounded-figures}
      - {given: {<a>: 2.00, time: 1000, removed: 80, captured: 90, <fact>: 0.36}, variant: generated-before-capture}
      - {given: {<a>: 2.00, time: 1000, removed: 80, captured: 90, escapes: true, <fact>: 0.56}, variant: with-what-escapes}
      - {given: {<a>: 2.00, time: 1000, removed: 80, <fact>: 1.60}, slip: mass-removed}
      - {given: {<a>: 2.00, time: 1000, removed: 80, <fact>: 0.36}, slip: capture-not-given, finding: warning}

  - code: HJ990-T45
    title: {zh: 处理后的废水浓度, en: Concentration in the water after removal}
    clause: 核算结果
    reading: hj990-rounded-table
    derive: hj990.strength_out
    formula: hj990.strength_in * (1 - hj990.removed / 100)
    keep_stated: true
    variants:
      - use: rounded-figures
        with:
          fact: hj990.strength_out
          least: lowest(hj990.strength_in) * (1 - hj990.most_removed / 100)
          most: highest(hj990.strength_in) * (1 - lowest(hj990.removed) / 100)
      - use: rounded-figures
        name: removal-of-mass
        says: {zh: 处理效率按污染物的量计，而水量有变化, en: "the removal is one of mass, and the volume changes"}
        with:
          fact: hj990.strength_out
          least: lowest(hj990.strength_in) * (1 - hj990.most_removed / 100) * hj990.shrinkage
          most: highest(hj990.strength_in) * (1 - lowest(hj990.removed) / 100) * hj990.shrinkage
    slips:
      - name: higher-throughout
        says:
          zh: 排放量与该浓度相符，可能是按排放标准或设计出水浓度保守取值
          en: the mass discharged agrees with it, so it may be a limit or a design value, taken to be safe
        when: >-
          stated > expected
          and (0.9 < reported(hj990.mass_out) * 1000000 / (stated * hj990.volume_out) < 1.1
          or 0.9 < reported(hj990.rate_out) * 1000 / (stated * hj990.flow_out) < 1.1)
        severity: warning
    cases:
      - {given: {strength_in: 300, removed: 20, strength_out: 720}, expect: 240, finding: error}
      - {given: {strength_in: 300, removed: 33, strength_out: 200}, variant: rounded-figures}
      - given: {strength_in: 300, removed: 50, volume_in: 1000, volume_out: 500, strength_out: 300}
        variant: removal-of-mass
      - {given: {strength_in: 300, removed: 90, volume_out: 1000, strength_out: 50, mass_out: 0.05}, slip: higher-throughout, finding: warning}

  - for:
      - {code: HJ990-T46, fact: hj990.mass_out, a: hj990.mass_in}
      - {code: HJ990-T47, fact: hj990.rate_out, a: hj990.rate_in}
    title: {zh: 未经处理的无组织排放, en: A fugitive emission that is not treated}
    clause: 物料衡算法
    reading: hj990-rounded-table
    derive: <fact>
    when: hj990.escapes and not known(hj990.removed)
    formula: <a>
    keep_stated: true
    variants:
      - {use: rounded-figures, with: {fact: <fact>, least: lowest(<a>), most: highest(<a>)}}
      - use: rounded-figures
        name: stack-before-capture
        says: {zh: 有组织一栏的产生量是收集前的, en: the mass generated beside the stack is that before capture}
        with: {fact: <fact>, least: lowest(<a>) * hj990.unsettled_capture, most: highest(<a>) * hj990.unsettled_capture}
    slips:
      - name: settled
        says: {zh: 表中未列处理效率；如已扣除沉降等，应予列明, en: "the row gives no removal; if settling was allowed for, it should say so"}
        when: stated < expected
        severity: warning
    cases:
      - {given: {escapes: true, <a>: 0.05, <fact>: 0.15}, expect: 0.05, finding: error}
      - {given: {escapes: true, <a>: 0.05, <fact>: 0.052}, variant: rounded-figures}
      - {given: {escapes: true, beside_stack: 1.00, captured: 80, time: 1000, <fact>: 0.20}, variant: stack-before-capture}
      - {given: {escapes: true, <a>: 0.05, <fact>: 0.01}, slip: settled, finding: warning}

  - for:
      - {code: HJ990-T50, fact: hj990.captured, what: {zh: 收集效率, en: Capture}}
      - {code: HJ990-T51, fact: hj990.removed, what: {zh: 处理效率, en: Removal}}
    title: {zh: <what>超过 100%, en: <what> is over 100%}
    clause: 核算参数
    check: <fact>
    when: <fact> > 100
    stated: <fact>
    message: {zh: "<what>为 {<fact>}，不可能超过 100%。", en: "<what> is given as {<fact>}, and cannot be over 100%."}
    cases:
      - {given: {<fact>: 240}, finding: error}
      - {given: {<fact>: 100}, finding: none}

  - code: HJ990-T52
    title: {zh: 排放量大于产生量, en: More is emitted than is generated}
    clause: 核算结果
    check: hj990.mass_out
    when: lowest(hj990.mass_out) > highest(hj990.mass_in) and not known(hj990.removed) and not hj990.escapes
    unless: [HJ990-T21, HJ990-T20, HJ990-T10]
    # Treatment can make a pollutant, as burning makes NOx.
    severity: warning
    stated: reported(hj990.mass_out)
    message:
      zh: 排放量 {reported(hj990.mass_out)} 大于产生量 {hj990.mass_in}。
      en: "{reported(hj990.mass_out)} is emitted, and only {hj990.mass_in} is generated."
    cases:
      - {given: {mass_in: 0.20, mass_out: 0.60}, finding: warning}
      - {given: {mass_in: 0.20, mass_out: 0.2}, finding: none}

  - for:
      - {code: HJ990-T60, of: mass_in, what: {zh: 产生量, en: mass generated}}
      - {code: HJ990-T61, of: mass_out, what: {zh: 排放量, en: mass emitted}}
      - {code: HJ990-T62, of: rate_in, what: {zh: 产生速率, en: rate before treatment}}
      - {code: HJ990-T63, of: rate_out, what: {zh: 排放速率, en: rate after treatment}}
    title: {zh: <what>的合计与各行不符, en: The total <what> is not the sum of its rows}
    clause: 核算结果
    reading: hj990-rounded-table
    check: hj990.<of>
    applies: known(reported(hj990.<of>)) and count(hj990.added_<of>) > 0
    when: lowest(hj990.<of>) > sum(highest(hj990.added_<of>)) or highest(hj990.<of>) < sum(lowest(hj990.added_<of>))
    also_at: [hj990.added_<of>]
    stated: reported(hj990.<of>)
    expected: sum(hj990.added_<of>)
    message:
      zh: <what>合计写作 {reported(hj990.<of>)}，而各行之和为 {sum(hj990.added_<of>)}。
      en: The total <what> is given as {reported(hj990.<of>)}, but its rows add up to {sum(hj990.added_<of>)}.
    cases:
      - {given: {<of>: 0.9, hj990.addend: [{added_<of>: 0.10}, {added_<of>: 0.20}]}, finding: error}
      - {given: {<of>: 0.31, hj990.addend: [{added_<of>: 0.10}, {added_<of>: 0.20}]}, finding: none}
