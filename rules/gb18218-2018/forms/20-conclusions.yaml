form: gb18218.conclusions
title: {zh: 重大危险源辨识结论, en: conclusions on major hazards}
shape: sentence
then: major_hazards.conclusions
item: gb18218.unit
cue: 危\s*险\s*源|/\s*Q|[SＳ]\s*\d?\s*值?\s*[=＝为]|[Σ∑]|辨识指标
facts: {total: gb18218.s, unit_verdict: gb18218.is_major, site_verdict: gb18218.major_hazard}

cases:
  - name: a unit that is named
    text: |
      表4 液氨罐区重大危险源辨识
      |名称|最大存在量/t|临界量/t|q/Q|
      |-|-|-|-|
      |氨|30|10|3|

      液氨罐区S=3，构成危险化学品重大危险源。
    reads: {gb18218.major_hazard: true, gb18218.unit: [{gb18218.s: 3, gb18218.is_major: true}]}
  - name: the rule that is quoted
    text: |
      表4 液氨罐区重大危险源辨识
      |名称|最大存在量/t|临界量/t|q/Q|
      |-|-|-|-|
      |氨|30|10|3|

      若S≥1，则定为重大危险源。
    reads: nothing
