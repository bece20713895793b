# From a contribution to the figures that are compared with a limit. The regression is local, so it is an input.

rules:
  - code: NOX-S01
    title: {zh: 年均浓度, en: Annual mean}
    clause: 将来予測濃度
    reading: nox-impact-statement
    derive: nox.annual_mean_ppm
    formula: nox.contribution_ppm + nox.background_ppm
    cases:
      - {given: {contribution_ppm: 0.0022, background_ppm: 0.005}, expect: 0.0072}

  - code: NOX-S02
    title: {zh: 贡献率, en: Share of the contribution}
    clause: 将来予測濃度
    reading: nox-impact-statement
    derive: nox.share
    formula: 100 * nox.contribution_ppm / (nox.contribution_ppm + nox.background_ppm)
    slips:
      - says: {zh: 分母只用了背景浓度, en: it is a share of the background alone}
        formula: 100 * nox.contribution_ppm / nox.background_ppm
    cases:
      - {given: {contribution_ppm: 0.0022, background_ppm: 0.005}, expect: 30.6}

  - code: NOX-S03
    title: {zh: 日均浓度统计值, en: Daily statistic}
    clause: 日平均値への換算
    reading: nox-impact-statement
    derive: nox.daily_ppm
    formula: nox.slope * nox.annual_mean_ppm + nox.intercept
    slips:
      - says: {zh: 未叠加背景浓度, en: the background was left out}
        formula: nox.slope * nox.contribution_ppm + nox.intercept
    cases:
      - {given: {contribution_ppm: 0.0022, background_ppm: 0.005, slope: 2.3139, intercept: 0.0033}, expect: 0.020}

  - code: NOX-S04
    title: {zh: 1 小时浓度, en: One-hour concentration}
    clause: 将来予測濃度
    reading: nox-impact-statement
    derive: nox.hourly_ppm
    formula: nox.hourly_contribution_ppm + nox.hourly_background_ppm
    cases:
      - {given: {hourly_contribution_ppm: 0.004, hourly_background_ppm: 0.02}, expect: 0.024}

  - code: NOX-S05
    title: {zh: 年均浓度（质量）, en: Annual mean by mass}
    clause: 将来予測濃度
    reading: nox-impact-statement
    derive: nox.annual_mean_mg_m3
    formula: nox.contribution_mg_m3 + nox.background_mg_m3
    cases:
      - {given: {contribution_mg_m3: 0.0007, background_mg_m3: 0.013}, expect: 0.0137}

  - code: NOX-S06
    title: {zh: 贡献率（质量）, en: Share of the contribution by mass}
    clause: 将来予測濃度
    reading: nox-impact-statement
    derive: nox.share
    formula: 100 * nox.contribution_mg_m3 / (nox.contribution_mg_m3 + nox.background_mg_m3)
    slips:
      - says: {zh: 分母只用了背景浓度, en: it is a share of the background alone}
        formula: 100 * nox.contribution_mg_m3 / nox.background_mg_m3
    cases:
      - {given: {contribution_mg_m3: 0.0007, background_mg_m3: 0.013}, expect: 5.1}

  - code: NOX-S07
    title: {zh: 日均浓度统计值（质量）, en: Daily statistic by mass}
    clause: 日平均値への換算
    reading: nox-impact-statement
    derive: nox.daily_mg_m3
    formula: nox.slope * nox.annual_mean_mg_m3 + nox.intercept
    slips:
      - says: {zh: 未叠加背景浓度, en: the background was left out}
        formula: nox.slope * nox.contribution_mg_m3 + nox.intercept
    cases:
      - given: {contribution_mg_m3: 0.0007, background_mg_m3: 0.013, slope: 2.0644, intercept: 0.0056}
        expect: 0.034

  - code: NOX-S08
    title: {zh: 1 小时浓度（质量）, en: One-hour concentration by mass}
    clause: 将来予測濃度
    reading: nox-impact-statement
    derive: nox.hourly_mg_m3
    formula: nox.hourly_contribution_mg_m3 + nox.hourly_background_mg_m3
    cases:
      - {given: {hourly_contribution_mg_m3: 0.004, hourly_background_mg_m3: 0.02}, expect: 0.024}
