form: hj169.sentences
title: {zh: 风险潜势与评价等级的文字结论, en: the grading in sentences}
shape: sentence
then: grading.sentences
phrases:
  # A value may come at the end of its working.
  - fact: hj169.q
    says: >-
      {q_name}(?:{is}|(?<=合计)|(?<=Q值)(?=\d+\.\d+[，;。<])|\((?={number}\))){working}?({number})
      (?![\d.]|[-+×*/÷^=%~～A-Za-z]|[≤<]Q|\(?(?:[mtL]|kg|吨|立方|万)|时|种|个)
    when: '{q_context}'
    when_in_risk: '{q_context}|^(?!.*{not_q})'
    not_after: '{about_a_part}|{not_q}'
    firm_after: '{q_of_the_whole}'
  - fact: hj169.q_band
    values: q_band
    when: '{q_context}'
    when_in_risk: '{q_context}|^(?!.*{not_q})'
    not_after: '{about_a_part}|{denial}'
    firm_after: '{q_of_the_whole}'
  - {fact: hj169.m_score, says: '{m_value}', when: '^(?=.*行业及生产工艺){m_of_the_whole}', when_in_risk: '^(?=.*{m_context}){m_of_the_whole}', unless: '{not_m}', not_after: '{about_a_part}'}
  - {fact: hj169.m_score, says: '{m_value}', when: 行业及生产工艺, when_in_risk: '{m_context}', unless: '{not_m}', not_after: '{about_a_part}', certainty: loose}

  # A class such as F2: what the sentence must speak of, and what must stand before it.
  - {fact: hj169.m, says: '{alone}M[1-4]{a_class}', when: 行业及生产工艺, when_in_risk: '工艺|行业|\d分|M分?值|得分|M[=)为]|[<≤]M|M>', after: '{class_lead}', not_after: '{not_own}'}
  - {fact: hj169.p, says: '{alone}P[1-4]{a_class}', when: '工艺系统的?危险性|危险性[等分]级', when_in_risk: '危险性|P值|P[=)为]|危害|P的?[分等]级|M[1-4]|Q[<≥]|(?:[判定厂目程级果合]|综上)[^，。]{0,3}为P[1-4]', after: '{class_lead}', not_after: '{not_own}'}
  - {fact: hj169.f, says: '{alone}F[1-3]{a_class}', when: '地表水(?:环境)?功能敏感', when_in_risk: 敏感|水, after: '{class_lead}', not_after: '{not_own}'}
  - {fact: hj169.s, says: '{alone}S[1-3]{a_class}', when: 敏感目标分级, when_in_risk: 敏感|目标, after: '{class_lead}', not_after: '{not_own}'}
  - {fact: hj169.g, says: '{alone}G[1-3]{a_class}', when: '地下水(?:环境)?功能敏感', when_in_risk: 敏感|地下水, after: '{class_lead}', not_after: '{not_own}'}
  - {fact: hj169.d, says: '{alone}D[1-3]{a_class}', when: 包气带防污性能, when_in_risk: 包气带|防污|渗透, after: '{class_lead}', not_after: '{not_own}'}

  # Whether the report has a special assessment of risk.
  - {fact: hj169.special_assessment, values: {"false": '{refused}'}, when: 专, in_clause: 风险, not_in_clause: '{question}'}
  - fact: hj169.special_assessment
    values: {"false": '{refused}'}
    when: 临界量
    when_in_risk: 临界量|Q
    not_in_clause: '{question}|{medium}|{other_element}'
  - fact: hj169.special_assessment
    values: {"true": '(?:设置?|开展|进行|编制|编写|[做作])了?[^，;。]{0,16}?风险[^，;。]{0,12}?专项'}
    not_in_clause: '{question}|{refused}'
  - fact: hj169.special_assessment
    values: {"true": '见[^，;。]{0,20}风险(?:影响)?(?:评价)?专项'}
    not_in_clause: '{question}|{refused}'
    certainty: unowned

  # A count of only some of the people is loose.
  - {fact: hj169.population_500m, says: '{within_500m}(?!{some_people}){people}', when: '(?!)', when_in_risk: 人}
  - {fact: hj169.population_5km, says: '{within_5km}(?!{some_people}){people}', when: '(?!)', when_in_risk: 人}
  - {fact: hj169.population_per_km, says: '{each_km}(?!{some_people}){people}', when: '(?!)', when_in_risk: 人}
  - {fact: hj169.population_500m, says: '{within_500m}{people}', when: '(?!)', when_in_risk: 人, certainty: loose}
  - {fact: hj169.population_5km, says: '{within_5km}{people}', when: '(?!)', when_in_risk: 人, certainty: loose}

words:
  q_name: >-
    (?<![A-Za-z/Σ])(?<![^/与]临界量)(?<!^临界量)(?<!临界量\()(?<![风流水气热]量)(?<!速率)(?<!源强)Σ?Q(?:{bracketed_sum}|总|值|最大|\)|Σ|合计|总和|之和|总计|计算结果|经计算|计算得?){0,4}
    |q[in]?/Q[in]?(?:值?之和|值?总和|合计|值(?=为))|(?<=[，;则])q/Q(?==[^，;。]{1,40}<1(?![\d.]))|Σ\(?q[in]?/Q[in]?\)?值?|与其?临界量(?:的?比值|之比)(?:之和|总和|合计)?
  q_context: 临界|潜势|[危风]险物[质品]|风险|简单分析|(?:项目|全厂)的?Q值
  not_q: 风量|流量|水量|排放量|声源|指向性|速率|源强|热量|m3/|kg/s|占比|贡献
  # What may stand directly before the whole project's Q. A substance's name may not.
  q_of_the_whole: >-
    (?:^|项目|工程|全厂|厂区|企业|公司|[危风]险物[质品]|化学品|物质|临界[量值]|比值|数量|总量|存在量|[储贮]存量|计算|核算|[得知出见即故则因此以于为且总后:)\d≤<Σ]|风险值|最大
    |合计|结果|结论|所以|其中|属|确定|判定|综上|所述)[的其之与内(]{0,3}$

  m_value: >-
    (?:(?<![A-Za-z\d<≤])Σ?M(?:总|分?值|\)|Σ|合计|总和|总分|总计|得分|评分){0,4}|生产工艺(?:总?分值|得分|评分)(?:合计)?|(?<=项目)总?得分)
    (?:{is}|(?<=[Σ计])|(?<=得分))(?:[\d+×*()]{1,80}=)?([1-9]\d{0,3})(?![\d.+×*/=<≤A-Za-z])
  m_context: M[1-4]|P[1-4]|工艺|M分?值|分值
  m_of_the_whole: .*(?:项目|工程|全厂|企业|合计|总|M[1-4]|因此|故|综上|可知|Σ)
  not_m: 摩尔|分子量|mol

  alone: (?<![A-Za-z\d#-])
  a_class: (?![\dA-Za-z#~～]|[.-]\d|排气筒|监测|点位|号|井|断面|车间)
  # The later members of a list count too, so that the list is seen to have several values.
  class_lead: '{class_link}|[MPFSGD][1-4]\)?[、/和及或]$'
  not_own: '{denial}|{about_a_part}'

  refused: >-
    不属于需要?[^，;。]{0,16}专项|
    (?:无[需须]|毋须|不需要?|不用|不必|[可故]不|不|未)再?(?:单独|另行)?(?:设置?|开展|进行|编制|编写|[做作])[^，;。]{0,24}?专[项题章]
    |(?:无[需须]|不需要?)(?:环境)?(?:风险)?专项|风险专项(?:评价)?:?(?:无|否|不设)
  question: 是否|原则|判别|判定依据

  within_500m: (?<![\d.])(?:500(?:m|米)|0\.5(?:km|公里))
  within_5km: (?<![\d.])(?:5(?:\.0)?(?:km|KM|Km|公里|千米)|5000(?:m|米))
  each_km: 每(?:公里|千米|km)管段(?:周边200m)?
  some_people: '[^，;。\d]{0,60}(?:企业|职工|员工|工人|不[含包计]|学校|[村镇]人口)'
  people: >-
    (?:(?:(?!方位|距离|属性|[大小高低少多]于|超过|不足|不到)[^，;。\d<>≤≥]){0,60}?|[^，;。\d]{0,12}\d{1,3}个[^，;。\d]{1,12}，(?:总|合计|共计?))
    (?:人口|人数|居民)(?:[总数量的小合共计约为有达是:=_|]|\(最大\)|\(人\)|最大|大约){0,12}({number})
    (?![\d.~～-]|[户个处k万m]|余|多|人?以[上下])
  raw_people: '{within_500m}|{within_5km}|{each_km}'

  # A row of boxes, or a cell of the standard's tables that a converter has set on a line of its own.
  not_a_sentence: '{form_option}|^(?:\(?\d?\)?(?:10?≤Q[<≤]100?|Q≥100)[;。]?|{class_cell})$'
  # Where prose or a caption begins again, in a paragraph that has run together with a flattened table.
  raw_fresh_start: >-
    (?<=[^\s，、：:；;])\s+(?=表\s?\d[\d.-]*\s|(?:经|因此|综上|[由从]上|由表|根据|对照|(?:本|拟建)?(?:项目|工程)|企业|厂[址区])[^\s]{0,30}(?:\s?[A-Za-z\d.]+\s?[^\s]{0,30}){0,3}[，。])

cases:
  - name: Q and what follows from it
    text: 本项目危险物质数量与临界量比值Q=0.42<1，环境风险潜势为Ⅰ，仅作简单分析。
    reads: {hj169.q: 0.42, hj169.q_band: Q<1, hj169.potential: I, hj169.level: simple}
  - {name: the rule that is quoted, text: 当Q＜1时，该项目环境风险潜势为Ⅰ。, reads: nothing}
