# What a fire releases: table F.4 and formulas F.14 and F.15.

rules:
  - code: HJ169-F50
    title: {zh: 火灾伴生一氧化碳, en: Carbon monoxide from a fire}
    clause: 式（F.15）
    derive: source.co_rate
    calculator: fire-co
    inputs:
      burning_rate: source.burning_rate
      incomplete_combustion: source.incomplete_combustion
      carbon_content: source.carbon_content
    tolerance: 0.002
    slips:
      - name: kilograms-for-tonnes
        says: {zh: 燃烧量按 kg/s 的数值代入，而公式用 t/s, en: "the burning rate went in as kg/s, where the formula takes t/s"}
        times: 1000
      - name: carbon-left-out
        says: {zh: 漏乘了碳含量, en: the carbon content was left out}
        replace: {carbon_content: 100}
      - name: usual-carbon
        says: {zh: 碳含量按 85% 计算，与所列的不同, en: "the carbon content used is 85%, not the one given"}
        replace: {carbon_content: 85}
      - hours-for-seconds
      - seconds-for-hours
      - name: carbon-not-given
        says: {zh: 报告未给出碳含量，此处按 85% 复核, en: "the report gives no carbon content, and we took 85%"}
        when: not known(source.carbon_content)
        severity: warning
        keep_stated: true
    cases:
      # 2330 × 0.03 × 0.85 × 0.002 = 0.11883
      - {given: {burning_rate: 2, incomplete_combustion: 3, carbon_content: 85}, expect: 0.1188}
      - slip: kilograms-for-tonnes
        given: {burning_rate: 2, incomplete_combustion: 3, carbon_content: 85, co_rate: 118.8}
        finding: error
      - slip: carbon-left-out
        given: {burning_rate: 2, incomplete_combustion: 3, carbon_content: 85, co_rate: 0.1398}
        finding: error
      - slip: usual-carbon
        given: {burning_rate: 2, incomplete_combustion: 3, carbon_content: 60, co_rate: 0.1188}
        finding: error
      - {slip: carbon-not-given, given: {burning_rate: 2, incomplete_combustion: 3, co_rate: 0.0839}, finding: warning}
      # 2330 × 0.03 × 0.85 × 0.004 = 0.2377
      - slip: hours-for-seconds
        given: {burning_rate: 4, incomplete_combustion: 3, carbon_content: 85, co_rate: 855.7}
        finding: error
      - slip: seconds-for-hours
        given: {burning_rate: 4, incomplete_combustion: 3, carbon_content: 85, co_rate: 0.2377 kg/h}
        finding: error

  - code: HJ169-F51
    title: {zh: 火灾伴生二氧化硫, en: Sulphur dioxide from a fire}
    clause: 式（F.14）
    derive: source.so2_rate
    calculator: fire-so2
    inputs: {burning_rate: source.burning_rate, sulphur_content: source.sulphur_content}
    slips:
      - name: hours-as-seconds
        says: {zh: 公式的结果是 kg/h，被当成了 kg/s, en: "the formula gives kg/h, which was taken for kg/s"}
        times: 3600
      - name: seconds-as-hours
        says: {zh: kg/s 的结果被当成了 kg/h, en: a result in kg/s was taken for kg/h}
        times: 1 / 3600
      - factor-of-2-left-out
    cases:
      - {given: {burning_rate: 3600 kg/h, sulphur_content: 0.2}, expect: 0.004}
      - {slip: hours-as-seconds, given: {burning_rate: 3600 kg/h, sulphur_content: 0.2, so2_rate: 14.4}, finding: error}
      - slip: seconds-as-hours
        given: {burning_rate: 3600 kg/h, sulphur_content: 0.2, so2_rate: 0.0040 kg/h}
        finding: error
      - slip: factor-of-2-left-out
        given: {burning_rate: 3600 kg/h, sulphur_content: 0.2, so2_rate: 0.0020}
        finding: error

  - code: HJ169-F52
    title: {zh: 化学不完全燃烧值不在导则范围内, en: Incomplete combustion is outside the standard's range}
    clause: 式（F.15）
    check: source.incomplete_combustion
    when: source.incomplete_combustion < 1.5 or source.incomplete_combustion > 6
    severity: warning
    stated: source.incomplete_combustion
    message:
      zh: 化学不完全燃烧值取 {source.incomplete_combustion}，导则的取值为 1.5%～6.0%。
      en: Incomplete combustion is taken as {source.incomplete_combustion}; the standard gives 1.5% to 6.0%.
    cases:
      - {given: {incomplete_combustion: 0.5}, finding: warning}
      - {given: {incomplete_combustion: 1.5}, finding: none}

  - code: HJ169-F53
    title: {zh: 在线量区间, en: Band of the inventory}
    clause: 表F.4
    derive: source.inventory_band
    when: known(source.inventory) and known(source.lc50)
    bands:
      source.inventory / 1000 <= 100: to 100
      100 < source.inventory / 1000 <= 500: to 500
      500 < source.inventory / 1000 <= 1000: to 1000
      1000 < source.inventory / 1000 <= 5000: to 5000
      5000 < source.inventory / 1000 <= 10000: to 10000
      10000 < source.inventory / 1000 <= 20000: to 20000
      20000 < source.inventory / 1000 <= 50000: to 50000
      50000 < source.inventory / 1000 <= 100000: to 100000
      source.inventory / 1000 > 100000: above
    cases:
      - {given: {inventory: 100 t, lc50: 50}, expect: to 100}

  - code: HJ169-F54
    title: {zh: LC50 区间, en: Band of the LC50}
    clause: 表F.4
    derive: source.lc50_band
    when: known(source.lc50)
    bands:
      source.lc50 < 200: from 0
      200 <= source.lc50 < 1000: from 200
      1000 <= source.lc50 < 2000: from 1000
      2000 <= source.lc50 < 10000: from 2000
      10000 <= source.lc50 < 20000: from 10000
      source.lc50 >= 20000: from 20000
    cases:
      - {given: {lc50: 200}, expect: from 200}

  - code: HJ169-F55
    title: {zh: 未参与燃烧的有毒有害物质释放比例, en: Share of a toxic substance released unburnt}
    clause: 表F.4
    derive: source.unburnt_share
    matrix:
      rows: source.inventory_band
      columns: source.lc50_band
      header: [from 0, from 200, from 1000, from 2000, from 10000, from 20000]
      cells:
        to 100: [5, 10, unknown, unknown, unknown, unknown]
        to 500: [1.5, 3, 6, unknown, unknown, unknown]
        to 1000: [1, 2, 4, 5, 8, unknown]
        to 5000: [unknown, 0.5, 1, 1.5, 2, 3]
        to 10000: [unknown, unknown, 0.5, 1, 1, 2]
        to 20000: [unknown, unknown, unknown, 0.5, 1, 1]
        to 50000: [unknown, unknown, unknown, unknown, 0.5, 0.5]
        to 100000: [unknown, unknown, unknown, unknown, unknown, 0.5]
        above: [unknown, unknown, unknown, unknown, unknown, unknown]
    cases:
      - {given: {inventory: 300 t, lc50: 500}, expect: 3}
      - {name: a blank is not zero, given: {inventory: 50 t, lc50: 5000}, expect: unknown}
      - {given: {inventory: 300 t, lc50: 500, unburnt_share: 1.5}, finding: error}
