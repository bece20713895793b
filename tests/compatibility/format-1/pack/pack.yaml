format: 1
name: riverside-park
standard: 园区准入条件
title: {zh: 某园区准入条件, en: Entry conditions of an industrial park}

facts:
  park.share: {of: hj169.stock, label: {zh: 占园区限量的比例, en: share of the park's limit}}
  park.total: {summary: true, label: {zh: 比例之和, en: sum of the shares}}
  park.size: {values: [small, large], summary: true, label: {zh: 规模, en: size}}
  park.zone: {values: [inner, outer], default: inner, label: {zh: 区位, en: zone}}
  park.review: {values: [desk, site], summary: true, label: {zh: 审查方式, en: kind of review}}
  park.days: {summary: true, label: {zh: 审查天数, en: days of review}}

rules:
  - code: PARK-01
    title: {zh: 占园区限量的比例, en: Share of the park's limit}
    clause: 第1条
    derive: park.share
    formula: hj169.quantity / 20
    cases: [{given: {hj169.quantity: 5}, expect: 0.25}]
  - code: PARK-02
    title: {zh: 比例之和, en: Sum of the shares}
    clause: 第1条
    derive: park.total
    formula: sum(park.share)
    cases: [{given: {hj169.stock: [{quantity: 5}, {quantity: 10}]}, expect: 0.75}]
  - code: PARK-03
    title: {zh: 规模, en: Size}
    clause: 第2条
    derive: park.size
    bands:
      park.total < 1: small
      park.total >= 1: large
    cases: [{given: {park.total: 1}, expect: large}]
  - code: PARK-04
    title: {zh: 审查方式, en: Kind of review}
    clause: 第2条
    derive: park.review
    matrix:
      rows: park.size
      columns: park.zone
      header: [inner, outer]
      cells:
        small: [desk, desk]
        large: [site, desk]
    cases: [{given: {park.size: large, park.zone: outer}, expect: desk}]
  - code: PARK-05
    title: {zh: 审查天数, en: Days of review}
    clause: 第2条
    derive: park.days
    table:
      - {when: "park.review == 'site'", then: 30}
      - {then: 10}
    cases: [{given: {park.review: desk}, expect: 10}]
  - code: PARK-06
    title: {zh: Q 值超过园区上限, en: Q is above the park's limit}
    clause: 第3条
    check: hj169.q
    when: hj169.q >= 2
    severity: warning
    message: {zh: "Q 值为 {hj169.q}，园区不接纳 Q≥2 的项目。", en: "Q is {hj169.q}; the park admits no project with Q ≥ 2."}
    cases:
      - {given: {hj169.q: 2}, finding: warning}
      - {given: {hj169.q: 1.99}, finding: none}
