form: hjt169.hazard-table
title: {zh: 物质危险性判定表, en: table of the substances' hazards}
shape: rows
then: major_hazards.hazards
item: hjt169.substance
cue: LD\s*[5₅]|LC\s*[5₅]|闪\s*点
pages: 物质危险性(?:判[定别]|识别)
looks_like: 物质危险性(?:判[定别]|识别)
feeds: hjt169.level
columns:
  name: {title: {zh: 物质名称, en: substance}, heading: '名称|^(?:危险)?物[质料]$', holds: substance}
  dermal: {fact: hjt169.ld50_dermal, heading: 'LD50.*经皮|经皮.*LD50', says: '{measure}'}
  oral: {fact: hjt169.ld50_oral, heading: LD50, says: '{measure}'}
  inhaled: {fact: hjt169.lc50, heading: 'LC50.*mg/L', says: '{measure}'}
  flash_point: {fact: hjt169.flash_point, heading: 闪点, says: '{measure}'}
  boiling_point: {fact: hjt169.boiling_point, heading: 沸点, says: '{measure}'}
  judgement: {heading: '判[定别]|识别结果|类别|分类|危险性$|结论'}
needs: [name, [oral, dermal, inhaled, flash_point, judgement]]
# These are read from the judgement, or from the words beside a stock.
phrases:
  - fact: hjt169.toxicity
    values: {none: '(?:不属于?|非)(?:有毒物质|毒物)|低毒|微毒|无毒', general: '一般毒[物性]', high: '{said}剧毒'}
  - fact: hjt169.flammability
    values:
      none: 不燃|(?:不属于?|非)易燃
      gas: '{said}[可易]燃气体'
      flammable_liquid: '{said}易燃液体'
      combustible_liquid: '{said}可燃液体'
  - {fact: hjt169.explosive, values: {"true": '{said}爆炸性物质'}}

words:
  measure: ^(-?{number})(?:mg/kg|mg/L|°C)?(?:\((?:大鼠经口|闭杯|CC)\))?$
  said: (?<!非)(?<!不属于)

cases:
  - name: properties and a judgement
    text: |
      本项目环境风险评价等级为二级。

      |名称|闪点/℃|判定|
      |-|-|-|
      |甲苯|4|易燃液体|
    reads: {hjt169.substance: [{name: 甲苯, hjt169.flash_point: 4, hjt169.flammability: flammable_liquid}]}
  - name: the criteria, quoted
    text: |
      本项目环境风险评价等级为二级。

      |类别|LD50（大鼠经口）mg/kg|
      |-|-|
      |剧毒|<5|
    reads: nothing
  - name: two columns, either of which may be a dose
    text: |
      本项目环境风险评价等级为二级。

      表3 物质危险性判定
      |名称|甲栏|乙栏|
      |-|-|-|
      |甲苯|4|110|
    unread: true
