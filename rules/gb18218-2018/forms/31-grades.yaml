form: gb18218.grades
title: {zh: 重大危险源分级结论, en: the grading of major hazards in sentences}
shape: sentence
then: major_hazards.grades
cue: '[RＲαβ]|危\s*险\s*源|暴露|常住'
phrases:
  - {fact: gb18218.alpha, says: 'α值?\)?的?(?:取?值)?{is}(\d(?:\.\d+)?)(?![\d.×*]|、\d)'}
  - {fact: gb18218.beta, says: 'β值?\)?的?(?:取?值)?均?{is}(\d{1,2}(?:\.\d)?)(?![\d.×*/]|、\d)'}
  - fact: gb18218.exposed
    says: (?:500(?:m|米)[^;。]{0,30}?(?:常住人口|暴露人员|人口)|暴露人员)(?:数量?|总数)?(?:{is}|[有共在])*{count}
  - {fact: gb18218.r, says: '(?<![A-Za-z])R\d?值?\)?{result}'}
  - fact: gb18218.grade
    says:
      - (?:构成了?|属于|为|是){grade_word}(?:危险化学品)?重大危险源
      - (?:重大危险源的?(?:级别|等级|分级)?|(?:^|[其则故此该]|{place}的?|对应的?)(?:级别|等级))(?:确定|判定|划分)?(?:{is}|属于){grade_word}(?![、和或])
    values: grade

words:
  # A band of table 5 stands for its least count.
  count: (\d{1,6})余?人(?!以[上下内]|[~至到-])|(100)人以上|(?:大于|超过|[>≥])(100)人|(50|30|1)人?[~至到-](?:99|49|29)人
  # Several counts in one sentence are table 5, quoted.
  several_counts: \d余?人(?![~至到-]).*\d余?人(?![~至到-])
  a_source: 危险源
  one_letter: ^([氯氨])的?(?:校正系数)?β

cases:
  - name: α, β and R
    text: |
      表4 液氨罐区重大危险源辨识
      |名称|最大存在量/t|临界量/t|q/Q|
      |-|-|-|-|
      |氨|30|10|3|

      氨的β取2，α取1.5，液氨罐区R=9，为四级重大危险源。
    reads:
      gb18218.alpha: 1.5
      gb18218.unit: [{gb18218.r: 9, gb18218.grade: "4", gb18218.stock: [{gb18218.beta: 2}]}]
  - name: the rule that is quoted
    text: |
      表4 液氨罐区重大危险源辨识
      |名称|最大存在量/t|临界量/t|q/Q|
      |-|-|-|-|
      |氨|30|10|3|

      当R≥100时，为一级重大危险源。
    reads: nothing
