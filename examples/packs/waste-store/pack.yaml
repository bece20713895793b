format: 1
name: waste-store
standard: 某区危险废物贮存审查要点
title: {zh: 危险废物贮存能力, en: Capacity of stores for hazardous waste}
applies_to: store.waste

items:
  store.waste: {label: {zh: 危险废物, en: hazardous waste}}

facts:
  store.arising: {of: store.waste, unit: t/a, label: {zh: 年产生量, en: yearly arising}}
  store.period: {of: store.waste, unit: d, label: {zh: 贮存周期, en: time between collections}}
  store.capacity: {of: store.waste, unit: t, label: {zh: 贮存能力, en: capacity}}

rules:
  - code: STORE-01
    title: {zh: 贮存能力不足, en: The store is too small}
    clause: 第4条
    check: store.capacity
    when: store.capacity < store.arising * store.period / 365
    message:
      zh: 一个贮存周期内产生 {store.arising * store.period / 365} t，贮存能力只有 {store.capacity}。
      en: "{store.arising * store.period / 365} t arise between collections, and the store holds {store.capacity}."
    cases:
      - {given: {store.arising: 36.5, store.period: 30, store.capacity: 2.9}, finding: error}
      - {given: {store.arising: 36.5, store.period: 30, store.capacity: 3}, finding: none}
