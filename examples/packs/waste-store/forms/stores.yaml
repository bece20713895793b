format: 1
form: store.table
title: {zh: 危险废物贮存场所基本情况表, en: table of waste stores}
shape: rows
cue: 贮存能力|贮存周期
looks_like: 危险?废物?(?:贮存|暂存)
item: store.waste
columns:
  name: {heading: 废物名称}
  store.arising: {heading: 产生量}
  store.period: {heading: [贮存周期, 转运周期]}
  store.capacity: {heading: 贮存能力}
needs: [name, store.arising, store.period, store.capacity]

cases:
  - name: the usual table
    text: |
      |危险废物名称|产生量/(t/a)|贮存周期/d|贮存能力/kg|
      |-|-|-|-|
      |废机油|1.2|180|800|
    reads:
      store.waste: [{name: 废机油, arising: 1.2, period: 180, capacity: 0.8}]
  - name: another table of wastes
    text: |
      |危险废物名称|产生量/(t/a)|去向|
      |-|-|-|
      |废机油|1.2|委托处置|
    reads: nothing
  - name: two columns, either of which may be the capacity
    text: |
      表5 危险废物贮存场所
      |危险废物名称|产生量/(t/a)|贮存周期/d|一号库/t|二号库/t|
      |-|-|-|-|-|
      |废机油|1.2|180|0.5|0.3|
    unread: true
