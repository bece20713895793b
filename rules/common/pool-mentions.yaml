# The accident pool's volume, where two places of a report give it differently.

items:
  pool.restatement: {label: {zh: 另一处所写的事故池, en: further mention of the accident pool}}

facts:
  pool.here: {of: pool.restatement, unit: m3, exact: true, internal: true, label: {zh: 此处所写的容积, en: volume given here}}
  pool.there: {of: pool.restatement, unit: m3, exact: true, internal: true, label: {zh: 另一处所写的容积, en: volume given elsewhere}}
  pool.pair:
    of: pool.restatement
    default: offered
    internal: true
    label: {zh: 两处所写的内容, en: what the two places give}
    values:
      offered: {zh: 都是事故池容积, en: both give the pool}
      needed: {zh: 都是所需容积, en: both give the volume needed}
      offered_for_needed: {zh: 事故池容积和所需容积, en: the pool and the volume needed}

rules:
  - code: DOC-20
    title: {zh: 事故池容积前后不一, en: The accident pool has two volumes}
    clause: ""
    check: water.pool_capacity
    each: pool.restatement
    when: pool.pair == 'offered' and pool.here != pool.there
    at: pool.here
    also_at: [pool.there]
    stated: pool.here
    expected: pool.there
    message:
      zh: 事故池容积此处写为 {stated}，另一处为 {expected}。
      en: The accident pool holds {stated} here, and {expected} elsewhere.
    cases:
      - {given: {pool.here: 400, pool.there: 600}, finding: error}
      - {given: {pool.here: 600, pool.there: 600}, finding: none}

  - code: DOC-21
    title: {zh: 所需事故池容积前后不一, en: The pool volume needed is given in two ways}
    clause: ""
    check: water.pool_volume
    each: pool.restatement
    when: pool.pair == 'needed' and (pool.here < pool.there - 1 or pool.here > 1.25 * pool.there)
    severity: warning
    at: pool.here
    also_at: [pool.there]
    stated: pool.here
    expected: pool.there
    message:
      zh: 所需事故池容积此处写为 {stated}，风险评价中为 {expected}。
      en: The pool volume needed is {stated} here, and {expected} in the risk chapter.
    cases:
      - {given: {pool.here: 458, pool.there: 548, pool.pair: needed}, finding: warning}
      - {name: rounded up to a size that can be built, given: {pool.here: 600, pool.there: 548, pool.pair: needed}, finding: none}

  - code: DOC-22
    title: {zh: 别处所列的事故池小于风险评价的要求, en: The pool listed elsewhere is less than the risk chapter needs}
    clause: ""
    check: water.pool_capacity
    each: pool.restatement
    when: pool.pair == 'offered_for_needed' and pool.here < pool.there - 1
    severity: warning
    at: pool.here
    also_at: [pool.there]
    yields: true
    stated: pool.here
    expected: pool.there
    message:
      zh: 事故池容积此处写为 {stated}，而风险评价要求 {expected}。
      en: The accident pool holds {stated} here, but the risk chapter needs {expected}.
    cases:
      - {given: {pool.here: 400, pool.there: 548, pool.pair: offered_for_needed}, finding: warning}
      - {given: {pool.here: 550, pool.there: 548, pool.pair: offered_for_needed}, finding: none}
