# How any document is laid out: its pages, headings, cells and flattened tables. docs/forms.md explains the notation.
# Patterns named raw_… see text as printed; the rest see it half-width and without white space.

words:
  raw_traditional: 風險|臨界|環境|物質|項目|評價|儲存|名稱

  # What pages leave behind in a converted document.
  raw_page_number:
    - '[-—–－]\s*(\d{1,4}|[IVX]{1,5})\s*[-—–－]'
    - '第\s*\d{1,4}\s*页([\s,，/]*共\s*\d{1,4}\s*页)?'
    - '共\s*\d{1,4}\s*页[\s,，/]*第\s*\d{1,4}\s*页'
  raw_bare_number: '[1-9]\d{0,2}(-\d{1,3})?'
  raw_running_title: '[^。，；：:《]{4,}环\x20?境\x20?影\x20?响\x20?(评价)?报\x20?告\x20?[书表]([（(].{1,8}[)）])?(\s+[^。，；]{1,20})?'
  raw_firm: '[^。，；：:]{4,30}(公司|研究院|设计院|研究所)'
  raw_page_inside_text:
    - '(?<!\S)[—–]\s?\d{1,3}\s?[—–](?!\S)(?!\x20[—–\d])'
    - '(?<!\S)第\s?\d{1,4}\s?页\s*共\s?\d{1,4}\s?页(?!\S)'
    - '(?<=\s)[^\s。，；：《]{6,50}(项目|工程)环境影响报告[书表](\s\d{1,3}(-\d{1,3})?)?(?=\s)'
    - '运\s?营\s?期\s?环\s?境\s?影\s?响\s?和\s?保\s?护\s?措\s?施(?!\S)'

  # Lines of prose, and rows, that a page may have cut.
  raw_stop: '[。！？；;：:][”）)]?$'
  raw_open_end: '[，、为＜<≤≥=（(]$'
  raw_clause_mark: '[，。；《]'
  raw_opening:
    - '[（(]\s*(\d{1,2}|[一二三四五六七八九十]+|[a-z])\s*[)）]|[①-⒛•●■◆]|\d{1,2}\s*[)）、]|[a-zA-Z][.)）、]'
    - '\d{1,2}([.．]\d{1,2})*[.．]?\s*[一-鿿]{2}|[一二三四五六七八九十]+、|第.{1,3}[章节]|备?注\s*\d?[:：]|式中|\[…\]'
    - '[续附]?[表图]\s*[A-Z]?\d|当\s*\$?(\\mathrm\{)?Q'
    - '经[^，。]{1,8}，|因此|综上|由此|由上|根据|本项目'
  raw_caption: '[续附]?[表图]\s*[A-Z]?\d[^。，]*$'
  raw_cell_gap: '[一-鿿）]\x20+[一-鿿]|[\d/]\x20+[\d/]'
  raw_total: '.{0,8}(合\s*计|总\s*计|[Σ∑]).{0,12}'
  raw_value: '\d[\d.]*|[EFSGDPM][1-4]'

  # A row that a converter left in two. The first pattern sees the cell above, a bar and the cell below.
  raw_one_figure: '.*\d\|(0\d+|\.\d+)[^.]*|.*(\d\.|\d[eE][-+]?|[×*=]|(?<![\d.])0\.0+)\|[-+]?\d.*'
  raw_long_fraction: '\.\d{3,}$'
  raw_group_label: '.*(区|车间|库|房|站|线|厂|工程|项目|单元|装置|系统|类|料|产品|物质|废物|危废|期|[:：])|[备附]?注.*|.*[小合总]\s*计.*'
  # Headings that tell whether a header stands over the right columns.
  raw_over_words: '.{0,6}(名\s*称|物\s*质|物\s*料|污染物|敏感目标|工\s*艺|方\s*位)'
  raw_over_figures: '序\s*号|.*(量|分值|浓度|距离|人口数?|人数|比值)\s*[A-Za-z]{0,2}\s*([/(（].*)?|.*[Qq][in]?\s*值?'

  # Headings. A numbered row has more words than a heading, and a line of the contents ends in a page.
  raw_numbered_heading: >-
    (?!.*[\s.…][\d/]+$)(?!\d+(?:\s+\S{2,}){3})
    (?:第[\d一二三四五六七八九十]+[章节]|[一二三四五六七八九十]+[、．.]|[（(][一二三四五六七八九十]+[)）]|\d+(?:\.\d+)*[、．.\s]|\d+(?:\.\d+)+)
    \s*[一-鿿][^。，,；;：:=]{1,30}
  raw_minor_heading: >-
    (?=.*[一-鿿])\s*(?:[(（]?[\d一二三四五六七八九十a-zA-Z]{1,2}[)）、.．]|[①-⑳⑴-⒇]|附\s*件\s*[\d一二三四五六七八九十]|与项目有关的)[^。，,；;=]{2,30}$
    |\s*关于[^。，]{4,50}的(?:批复|审[批查]意见)\s*$
  raw_heading_style:
    chapter: ^第\s*([\d一二三四五六七八九十]{1,3})\s*章
    section: ^(\d{1,2}(?:[.．]\d{1,2})+)|^(\d{1,2})\s
    numeral: ^[一二三四五六七八九十]+[、．.]
    bracketed_numeral: ^[(（][一二三四五六七八九十]+[)）]
    bracketed: ^[(（](\d{1,2})[)）]
    listed: ^\d{1,2}[)）、.．]
    circled: ^[①-⑳⑴-⒇]
    lettered: ^[(（]?[a-zA-Z][)）、.．]
  numeral: {"1": 一, "2": 两|二, "3": 三, "4": 四, "5": 五, "6": 六, "7": 七, "8": 八, "9": 九, "10": 十}
  box_of_the_past: 有关的原有

  # Captions.
  table_number: (?:附|续)?表[A-Z]?\.?\d+(?:[-.—]\d+)*
  opens_a_caption: ^{table_number}[^。]*$
  names_a_table: 表
  raw_table_caption: >-
    (?<![^\s])(?<![见如由从据及和与在按]\s)附?表\s?[A-Z]?\d+(?:[-.—－]\s?\d+)*(?![\d.-])\s*(?![中可所和及与至的、。，）)~～]|给出|列出|显示)
    (?=[^\s。，；]*(?:\s[^\s。，；]*){0,2}(?:\s|$))[^\s。，；\d][^\s。，；]{1,40}(?:\s[A-Z]\s[^\s。，；]{1,12})?(?=\s|$)(?![\s.…]+\d+\s*$)
  raw_cells: ^\s*(?:\S{1,30}\s+){4}
  leads_to_a_table: (?:见|如)下表(?:所示)?[:。]?$
  opens_another: '^[附续]?表[A-Z]?\d|[表。:]$|{numbered_line}'
  numbered_line: ^(?:\(\d+\)|\d+[)、]|\d+(?:\.\d+)*\.?(?=[一-鿿]{4})(?!.*[苯烷醇酸酯胺剂油])|[一二三四五六七八九十]+、)
  # The words before it say which columns it is for.
  units_line: ([^，;。:()]*?)的?(?:计量)?(?:单位[均皆都]?[:为是]?|[均皆]?以(?=[^，;。]{1,6}计))({multiplier}?(?:万?吨|万?[tT]|[kK][gG]|千克|公斤))(?![/a-z])
  between_headings: '[、及和与]|以及'

  # The headings of columns.
  block_heading: '[^，;。]{0,10}(?:水体|功能|敏感[性区]|分级|包气带|性能|名称|目标|特征|距离|范围|类别)[^，;。]{0,6}'
  serial_heading: ^(?:序号?|编号|No\.?|#)$
  sum_heading: ^(?:合计|总计|小计|总量|共计)
  heading_aside: '[/，](?:万?吨|[tT]|[kK][gG]|L|m3|%|[套分人个]|k?m|米|{multiplier}[tk吨]?g?)(?:/a)?$|(?<=[量值])(?:吨|t|kg)$'
  multiplier: ×?10(?:\^-?\d{1,2}|-\d|[2-9](?=[tkm吨]))
  heading_unit: >-
    (?:^|[(/，:]|单位|(?<=[量值积度比qQni]))({multiplier}?(?:万?吨|万?[tT]|[kK][gG]|千克|公斤|[gG]|克|m[lL]|[L升]|N?m3|立方米?|%)|{multiplier})
    (?:(/(?:c?m3|m?L))|/(?:a|年|次))?(?=$|[)，])
  ends_in_symbol: '[qwQW][nNi\d]?/[qQW][nNi\d]?\)?$|\([A-Z][ni]?\)值?$'
  yearly: 年|/a\b|/d\b|日(?!常)|月
  # Whose figures a table or a column gives. The first that matches wins.
  scope:
    whole: ['(?<!现有)(?<!前)全厂', '[建改迁产成施]后', 总体工程, '现有.{0,4}[及和与+].{0,2}(?:本|拟|扩|新)']
    existing: ['(?<!依托)现有', 原有, 原项目, 原环评, 原审批, 原批复, '已审?批', 已建, 在建, '[建改迁扩]前(?!后)', 现状]
    project: [本项目, 本工程, 本次, 本期, 拟建, 新增, '[扩改新]建', 技改]

  # Cells. Footnote marks go before the text is tidied, which would turn ① and ¹ into digits.
  raw_footnote: '[①-⑳⑴-⒇※△▲]|[\[【]注?\d[\]】]|[（(]注\d?[)）]|[*＊]+(?=\s*$)|^\s*[*＊]+|⁽.⁾|[ᵃᵇᶜ]'
  dash_cell: '[-/\\—–―_~]*'
  blank_cell: ^(?:[-—―_/\\~.…×*]*|[xX]+|无|N/?A|不适用)$
  error_cell: '^#[A-Z/?]|错误!'
  nothing_cell: >-
    ^(?:不[储贮暂]存|不存[储放]|不设[储贮]存|无[储贮]存|不涉及|不计入?|未列入|未规定|无临界量|少量|微量|极少量?|忽略不计
    |管道(?:输送|供应|供气)?|即[买用]即[用买])
  ditto_cell: ^(?:同上|〃)$
  sum_cell:
    - ^.{0,14}(?:合计|总计|小计|共计|总和|累计|汇总)
    - ^.{0,10}Σ
    - ^(?![A-Za-z\d-]+$).{0,16}(?:Q[nNi]?值|比值)
    - ^(?:本?项目|全厂|总)?[QS]总?(?:\(.{0,12}\))?(?:[=:为].*)?$
    - ^q.?/Q|^Q(?:\d|[一-鿿]{1,3}|\([一-鿿]{1,6}\))$
    - ^(?i:(?:sub)?total|sum)\b
  subtotal_cell: 小计|(?i:subtotal)
  note_cell: ^[*]?(?:备?注|说明)(?:\d?[:.、]|$)
  continued_cell: 续表|续上表|\(续\)|^续
  place_cell: (?:仓|库|间|区|房|站|装置|单元|罐组|储罐|室|柜|线)[\dA-Z一二三四五#]{0,3}$
  packaging_cell: /[桶袋瓶箱罐包盒卷个支]|^.{0,4}[桶袋瓶箱罐散盒]装|^[桶袋瓶箱罐盘]$|管道输送
  state_cell: ^(?:[固液气][态体]|粉[状末料]|颗粒状?|膏状)
  measure_cell: ^万?(?:吨|[tT]|[kK][gG]|千克|公斤|[gL升]|m[23L]?|[个件套张支卷瓶桶片块条只台米度])(?:/[a年])?$
  cas_cell: ^\d{2,7}-\d\d-\d$|^\d{4}[/-]\d\d?[/-]\d\d?$
  counted_cell: ^[-+约]?[\d.]+万?[个件套张支卷瓶桶片块条只台度袋箱罐包人](?:/[a年])?$
  figure_cell: ^(?!{cas_cell})[^A-Za-z\d]{0,2}\d
  result_cell: ''
  own_label: ''
  past_label: '{past}'

  # Figures in cells.
  per_year: (?<=[t吨g克斤])/[a年次]$
  # A stock in parts, each with the word for where it is: 储存8，在线7.
  between_parts: '[，;、+]|(?<=[\dt吨g])(?=[一-鿿]{2,6}:?\d)(?![吨千公])'
  labelled_part: (?!.*(?:折|年|合计|总|共|其中|最大值|[单每]))(?=.*[一-鿿]{2})[一-鿿]{0,8}?[:为约]{0,2}({number}(?:吨|t|kg|千克|公斤)?)[一-鿿]{0,6}
  # Numbers that only name something, or count the containers that a bracket weighs.
  no_figure_of_its_own: (?:类别|表|第|序号|附录)[A-Z]?\.?[\d.、，]+|^{number}[桶瓶罐袋箱个只]$|(?:HJ|GB)[/T]*[\d.-]+
  any_number: (?<![A-Za-z\d.])\d[\d.,]*(?:[eE][-+]?\d+|×10\^?-?\d+)?
  no_plain_figure: '[<>≤≥#~×*每]|[大小高低多少]于|超过|以[上下]|\d[/+-]\d|\d[,，]\d|\.\d*\.'
  figure_among_words: >-
    (?<![A-Za-z\d.表第-])(?<!类别|序号)(?>{number})(?>万?吨|[kK][gG]|千克|公斤|[tTgL升%]|m[3L]|(?![^\W\d]))(?!/)
  annotated_figure: '[-+约]?\d[\d.]*[^\d(]{0,3}(?:\(.*\))?'
  change_or_rate: ^[-+]|/[a年]$|%$

  # Tables that have become running text. `raw_one_cell` sees two words with a line break between them.
  raw_one_cell:
    - \d\n(?:t|吨|kg|%|k?m范?围?.*)$
    - \d(?:kg|L)\n[钢气]瓶
    - ^[附续]?表(?:[\d.]*[-.])?\n\d
    - \d\n[×]|[×]\n\d|×10\n[-−–]\d
    - ^(?:CAS|Q|该种危险物质Q?|项目Q?)\n(?:号|Q|Q?值[Σ∑]?)$
    - '[MPE]\n分?值[Σ∑]?$|(?:项目|程度)\n[MPE]$|周边\n(?:500|5)(?:k?m.*)?$|m\n范围'
    - ^(?:HJ|GB)[\d/T-]*\n(?:\d|附录|临界)|附录\n[A-C]|附录[A-C][.\d]*\n临界
    - '[一-鿿]\n[(（](?!t[)）]|吨[)）]|\d{1,2}[)）]|[一二三四五六七八九十][)）])'
  # Plain words, not patterns: a narrow column may have cut them anywhere.
  terms_that_wrap: [
    序号, 编号, 合计, 总计, 小计, 备注, 名称, 比值, CAS号, CASNo., CAS编号, Q值, 该种危险物质Q值, 项目Q值, Q值Σ, 临界量, 临界值,
    最大储存量, 最大存储量, 最大贮存量, 最大暂存量, 最大存在量, 最大存在总量, 最大存放量, 最大存有量, 最大仓储量, 最大储量, 最大在线量,
    储存量, 存储量, 贮存量, 在线量, 存在总量, 折纯量, 年用量, 年使用量, 危险物质, 风险物质, 物质名称, 化学品名称, 原料名称, 物料名称,
    有害成分, 危险成分, 主要危险, 所占比例, 所含风险物质, 储存位置, 储存方式, 存放位置, 包装规格, 取值依据, 判定依据, 取值说明,
    后全厂, 项目新增, 现有项目, 现有工程, 最大量, 厂界内最大, 厂区最大, 厂内最大, 一次最大, 物料最大, 折算后最大, 纯物质最大,
    是否超过临界量, 与临界量比值, 占临界量比值,
  ]
  punctuation: '[。;]|，(?!t$|吨$|kg$|[^()]*\))|:$|——'
  remarks: 备注
  ratio_symbol: \(?[qw][ni]?/[QW][ni]?\)?
  flat_title: ^[附续]?表[A-Z]?\d|表$|情况$
  flat_titling: '{flat_title}|^(?=.{7}).*(?:[及与和]|情况|识别|判定|核算|计算|辨识)'
  flat_first: 类别
  flat_name: 名称
  flat_source: (?:取值|选取)?(?:来源|依据|说明|出处)
  flat_fragment: ^(?:最大|最大存在|日常|厂内|厂区|危险|风险|该种|该种危险|主要|储存|包装|最大[储贮存]|最大[储贮]存|该种危险?物?质?|临界)$
  flat_group: ^[一二三四五六七八九十]、[^，。]{2,12}$
  flat_heading:
    - ^(?:备注|用途|来源|性状|形态|状态|单位|规格|位置|工序|类别|结果|Q)$
    - (?:方式|规格|位置|地点|场所|周期|特性|形态|性状)$|^(?:用于|使用|所在|所用|对应|是否)(?:工序|.{0,8}源)$|^是否
    - ^\(?(?:t|吨|kg)\)?$|^/t$|^[qQ][ni]?(?:\((?:t|吨)\)|/t)?$
    - '{flat_period}'
  flat_aside: ^(?:\(?(?:t|吨|kg|t/a)\)?|/t|/?(?:kg|吨)|[qQ][ni]?(?:\((?:t|吨)\)|/t)?|\([qQ][ni]?\))$
  flat_period: >-
    ^(?:.{0,3}[建改迁成][前后](?:全厂)?|(?:现有|原有)(?:项目|工程)?|原(?:环评|审批)|(?:本项目|本次|本工程)(?:新增|扩建)?|全厂
    |(?:变化|增减|增加)(?:量|情况)?)$
  flat_sum:
    - ^.{0,8}(?:合计|总计|小计|共计)[^，。]{0,16}$
    - ^(?:本?项目)?Σ?(?:Q总?值?|q[ni]?/Q[ni]?)Σ?(?:\(.{0,12}\))?$
    - ^Σ[^，。]{0,24}$
    - ^Q=Σ?q.?/Q[^，。]{0,24}$
  flat_end:
    - ^[附续]?表[A-Z]?\d[\d.-]*(?:[^中\d.-][^，。]*)?$(?<!类物质)(?<!风险物质)
    - ^\[…\]
    - ^(?:[由从据]|根据)(?:上表|表\d|以上|上述|计算)|^(?:经计算|计算得|综上|由此|因此)
    - ^(?:\(\d+\)|\d+[)、]|[一二三四五六七八九十]+、)[一-鿿]{2}|^[①-⑳]
    - ^(?:本?项目)?.{0,20}Q值?[=<>≥为]
  raw_past_the_rows: 。|^[附续]?表[A-Z]?\d|{raw_threshold}

  # Lists of the roles of columns, not patterns.
  roles_that_name: [name, component, section]
  roles_of_any_cell: [concentration, packaging, other, alias, capacity, total, property]
  roles_open_to_arithmetic: [usage, capacity, verdict]
  roles_by_period: [[usage, amount], [quantity, converted, stored, in_process, amount]]

  # Boxes. Outside their symbol fonts, ticked ones come out as þ or R, and empty ones as ¨ (tidied, a combining mark) or £.
  box: '[□☐☑☒■▣⊠✓✔√✅🗹🗸þ¨£]'
  tick: '[☑☒■▣⊠✓✔√✅🗹🗸●þR]'
  empty_box: '[□☐口○◻£\u0308]'
  mark: '{tick}|{empty_box}|[-_]'
  marks: (?:{mark}|[|;，、()\ufe0f]){0,6}
  marks_before: (?:{tick}|{empty_box}){1,2}$
  option_of_medium: '{medium}(?:环境|风险|潜势|敏感|程度|评价|工作|等级|[E值():|])*$'
