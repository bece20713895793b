format: 1
name: common
title: {zh: 各类文件通用的规则, en: Rules for any document}
strict: true

rules:
  - code: DOC-00
    title: {zh: 同一事实前后不一致, en: One fact is stated in two ways}
    clause: ""
    conflicts: true
    cases:
      - {name: two classes, given: {hj169.m: [M1, M2]}, finding: error}
      - {name: one figure rounded, given: {hj169.q: ["0.0324", "0.03"]}, finding: none}
      - {name: two raw inputs, given: {hj169.vadose_thickness: [1.2, 3.5]}, finding: warning}
