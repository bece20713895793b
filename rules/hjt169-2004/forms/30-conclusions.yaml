form: hjt169.conclusions
title: {zh: 重大危险源辨识结论, en: conclusions on major hazards}
shape: sentence
reuses: gb18218.conclusions
then: major_hazards.conclusions
item: hjt169.unit
facts: {total: hjt169.total, unit_verdict: hjt169.is_major, site_verdict: hjt169.major_source}

cases:
  - name: the site
    text: |
      表4 液氨罐区重大危险源辨识
      |名称|最大存在量/t|临界量/t|q/Q|
      |-|-|-|-|
      |氨|30|10|3|

      本项目构成重大危险源。
    reads: {hjt169.major_source: true}
