form: hjt169.level
title: {zh: 风险评价等级的文字结论, en: the level in sentences}
shape: sentence
cue: 风\s*险|敏\s*感\s*地?\s*区|评\s*价\s*范\s*围
looks_like: 风险
phrases:
  - fact: hjt169.level
    says:
      - 评价(?:工作)?的?(?:等级|级别)(?:应|可|最终)?(?:确定|判定|划分|划定|定)?[为是:]+([一二])级
      - (?:进行|开展|确定为|定为)([一二])级(?:风险)?评价
    values: {"1": 一, "2": 二}
    not_in_clause: '{other_element}'
  - fact: hjt169.sensitive_area
    values:
      "false": (?:不属于|不在|不位于|不处于|不是|不涉及|非)(?:环境)?敏感地?区
      "true": (?<![不否])(?:属于?|位于|处于|为)环境敏感地?区
    not_in_clause: '{other_element}'
  - fact: hjt169.range
    says: 评价范围[^;。]{0,30}?({number})(km|公里|千米|m|米)
    unless: ^(?:(?!范围).)*{other_element}

words:
  other_element: '{inherited}|地下水|地[表面]水|大气环境(?:影响)?评价|环境空气'
  aside: (?<![^，;。])[^，;。]*?(?:{condition}|(?P<past>{past}))[^，;。]*
  condition: '{inherited}|(?<!划)分为|一级评价(?:应|要|按)|二级评价(?:可|应|按)|一、二级|不低于|是指|是否'

cases:
  - {name: the level, text: 本项目环境风险评价工作等级确定为二级。, reads: {hjt169.level: "2"}}
  - {name: beside another assessment's, text: 声环境评价等级为二级，风险评价等级为一级。, reads: {hjt169.level: "1"}}
  - {name: the rule that is quoted, text: 若构成重大危险源，则风险评价等级为一级。, reads: nothing}
