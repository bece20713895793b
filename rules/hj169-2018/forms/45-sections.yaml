# Tables with a row, or a column, for each section and station of a pipeline.
form: hj169.sections
title: {zh: 分段判定表, en: table of the grading by section}
shape: labelled
then: grading.sections

words:
  # The heading over the names, and a name that is known without one.
  sections_heading: ^(?:评价|风险|危险)?(?:单元|厂区|地块|管段|区段|线路段?|站场|管[线道]段?|段别|起止点?|分段)(?:[/、及或和](?:站场|管段))?(?:名称|编号|划分)?$
  section_name: ^(?=.{2,30}$)(?!.*(?:人口|人数|[，。;]))(?:.*(?:阀室|站|井场|线路段?|管[线道]段?|段)|(?:管段|线路|区段)[A-Z\d一二三四五六七八九十#-]{1,4})(?:\(.*\))?$
  no_section: 全线|全厂|[本该]?(?:项目|工程)|[合总]计|综合|最[大高]值?
  between_names: '[、，;]|和|及'
  stretch: '[-~～至—→]'
  # Several classes in one cell, as in F3/S3 or E2（Ⅱ）.
  between_values: '[/、，;()]'
  people_per_km: ({number})人/(?:km|公里|千米)
  figure_heading:
    hj169.population_per_km: 每(?:公里|千米|km).*人|人.*每(?:公里|千米|km)|人/(?:km|公里|千米)
    hj169.population_500m: ^(?=.*人).*(?<![\d.])500(?:m|米)
    hj169.population_5km: ^(?=.*人).*(?<![\d.])5(?:km|公里|千米)
    hj169.m_score: (?:^|\|)(?:行业及生产工艺)?\(?M分?值?\)?(?:\||$)
    hj169.q: (?:^|\|)(?:.{0,16}比值\(?)?Q值?\)?(?:\||$)
  # A sentence that names some sections is about them, unless it takes the worst.
  raw_long_pipeline: 阀室
  names_sections: (?<![阶工时河])段|[\d两三四五]座?站|站场|阀室|[干支]线|[首末]站|(?:分输|压气|清管|输气|集气|泵|井)站|线路|各(?:评价)?单元|其[余他](?:评价)?单元
  takes_the_worst: '{summing_up}|最大|最不利|全线'
  # A part that is graded by itself, as a sentence, a caption or a heading names it.
  named_part: >-
    [东南西北新老一二三A-D1-9][#号]?(?:厂区|地块|库区|分厂|支线)|管段[一二三四五六A-F\d]|第[一二三四五六\d]管?段|\d#阀室
    |[首末泵门]站|(?:分输|压气|清管|输气|输油|集气|接收)站|[干支]线
  kind_of_part: {depot: '[油气]库|站场|井场', line: 管线|管道|线路}
  # The results of a part whose Q is under 1, which leave the project's grade to the other parts.
  ungraded: Q<1|I|simple
  sums_up_the_parts: ^(?!.*(?:{named_part})).*(?:综上|全线|最高|较高)
  in_parts: '{named_part}|阀室|截断阀|Q值?最大|最大的?Q|各管?段|长输|码头|两[处地]|[两各]个?(?:厂区|地块|站)|各(?:评价)?单元的?Q|改线|迁改'
  rule_for_pipelines: 长输管[线道](?:运输)?项目
  counts_old_or_new: (?:现有|原有|新增)[^|]{0,4}(?:数量|套数)
  added: 新增
  old_or_new_plant: '{addition}|{existing}'

messages:
  our_sum:
    zh: 报告涉及多个管段、站场或厂区且未给出合计，各行是否应当相加系推断
    en: the report has several sections, stations or sites and gives no total, so to add the rows is our guess
  of_some_section: {zh: 报告分段评价，此处未写明是哪一段, en: "the report grades by section, and this does not say which one"}

cases:
  - name: a row for each section
    text: |
      表6 各管段环境风险潜势
      |管段|Q|P|每千米人口数|大气敏感程度|风险潜势|
      |-|-|-|-|-|-|
      |甲站～1#阀室|12.5|P3|60|E3|Ⅱ|
      |1#阀室～乙站|18.1|P3|240|E1|Ⅲ|
    reads:
      hj169.section:
        - {name: 甲站～1#阀室, hj169.section_q: 12.5, hj169.section.e.air: E3, hj169.section.potential: II}
        - {name: 1#阀室～乙站, hj169.section.population_per_km: 240, hj169.section.p: P3}
  - name: table 2, quoted
    text: |
      表6 建设项目环境风险潜势划分
      |环境敏感程度|P1|P2|P3|P4|
      |-|-|-|-|-|
      |E1|Ⅳ+|Ⅳ|Ⅲ|Ⅲ|
    reads: nothing
