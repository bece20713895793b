# From a contribution to the figures that are compared with a limit. The regression is local, so it is an input.
# Each rule stands once for a gas, in ppm, and once for the rest, by mass. Figures of NO₂ and particles are published.

rules:
  - for:
      - {code: NOX-S01, unit: ppm, by: "", cases: [{given: {contribution_ppm: 0.0022, background_ppm: 0.005}, expect: 0.0072}]}
      - code: NOX-S05
        unit: mg_m3
        by: &by_mass {zh: （质量）, en: " by mass"}
        cases: [{given: {contribution_mg_m3: 0.0007, background_mg_m3: 0.013}, expect: 0.0137}]
    title: {zh: 年均浓度<by>, en: Annual mean<by>}
    clause: 将来予測濃度
    reading: nox-impact-statement
    derive: nox.annual_mean_<unit>
    formula: nox.contribution_<unit> + nox.background_<unit>

  - for:
      - {code: NOX-S02, unit: ppm, by: "", cases: [{given: {contribution_ppm: 0.0022, background_ppm: 0.005}, expect: 30.6}]}
      - {code: NOX-S06, unit: mg_m3, by: *by_mass, cases: [{given: {contribution_mg_m3: 0.0007, background_mg_m3: 0.013}, expect: 5.1}]}
    title: {zh: 贡献率<by>, en: Share of the contribution<by>}
    clause: 将来予測濃度
    reading: nox-impact-statement
    derive: nox.share
    formula: 100 * nox.contribution_<unit> / (nox.contribution_<unit> + nox.background_<unit>)
    slips:
      - name: share-of-background
        says: {zh: 分母只用了背景浓度, en: it is a share of the background alone}
        formula: 100 * nox.contribution_<unit> / nox.background_<unit>
    cases:
      - {given: {contribution_<unit>: 0.002, background_<unit>: 0.005, share: 40.0}, slip: share-of-background}

  - for:
      - code: NOX-S03
        unit: ppm
        by: ""
        cases: [{given: {contribution_ppm: 0.0022, background_ppm: 0.005, slope: 2.3139, intercept: 0.0033}, expect: 0.020}]
      - code: NOX-S07
        unit: mg_m3
        by: *by_mass
        cases: [{given: {contribution_mg_m3: 0.0007, background_mg_m3: 0.013, slope: 2.0644, intercept: 0.0056}, expect: 0.034}]
    title: {zh: 日均浓度统计值<by>, en: Daily statistic<by>}
    clause: 日平均値への換算
    reading: nox-impact-statement
    derive: nox.daily_<unit>
    formula: nox.slope * nox.annual_mean_<unit> + nox.intercept
    slips:
      - name: background-left-out
        says: {zh: 未叠加背景浓度, en: the background was left out}
        formula: nox.slope * nox.contribution_<unit> + nox.intercept
    cases:
      - given: {contribution_<unit>: 0.002, background_<unit>: 0.005, slope: 2, intercept: 0.003, daily_<unit>: 0.007}
        slip: background-left-out

  - for:
      - {code: NOX-S04, unit: ppm, by: ""}
      - {code: NOX-S08, unit: mg_m3, by: *by_mass}
    title: {zh: 1 小时浓度<by>, en: One-hour concentration<by>}
    clause: 将来予測濃度
    reading: nox-impact-statement
    derive: nox.hourly_<unit>
    formula: nox.hourly_contribution_<unit> + nox.hourly_background_<unit>
    cases:
      - {given: {hourly_contribution_<unit>: 0.004, hourly_background_<unit>: 0.02}, expect: 0.024}
