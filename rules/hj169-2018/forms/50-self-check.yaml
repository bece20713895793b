# The self-check form of appendix K. Each row of boxes is known by its options, in their order.
form: hj169.self-check
title: {zh: 环境风险评价自查表, en: self-check form}
shape: ticks
then: grading.closing
cue: '{box}|{tick}|{empty_box}'
pages: 风\s*险\s*评\s*价\s*自\s*查
looks_like: 风险评价自查
options:
  hj169.q_band: {Q<1: Q<1, 1<=Q<10: '1[≤<]=?Q[<≤]10', 10<=Q<100: '10[≤<]=?Q[<≤]100', Q>=100: 'Q[≥>]=?100|100[≤<]Q'}
  hj169.m: {M1: M1, M2: M2, M3: M3, M4: M4}
  hj169.p: {P1: P1, P2: P2, P3: P3, P4: P4}
  hj169.f: {F1: F1, F2: F2, F3: F3}
  hj169.s: {S1: S1, S2: S2, S3: S3}
  hj169.g: {G1: G1, G2: G2, G3: G3}
  hj169.d: {D1: D1, D2: D2, D3: D3}
  hj169.e.{medium}: {E1: E1, E2: E2, E3: E3}
  hj169.potential: &potentials {IV+: 'IV\^?\+级?', IV: 'IV级?', III: 'III级?', II: 'II(?!I)级?', I: 'I(?![IV])级?'}
  hj169.potential.{medium}: *potentials
  hj169.level: &levels {"1": 一级, "2": 二级, "3": 三级, simple: 简单分析}
  hj169.level.{medium}: *levels

cases:
  - name: a ticked row
    text: |
      表9 环境风险评价自查表
      |工作内容|完成情况||||
      |-|-|-|-|-|
      |评价等级|一级□|二级☑|三级□|简单分析□|
    reads: {hj169.level: "2"}
  - name: a blank row
    text: |
      表9 环境风险评价自查表
      |工作内容|完成情况||||
      |-|-|-|-|-|
      |评价等级|一级□|二级□|三级□|简单分析□|
    reads: nothing
