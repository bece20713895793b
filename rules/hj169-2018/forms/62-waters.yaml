# The class of a named water, and the protected places downstream, in any chapter.
form: hj169.waters
title: {zh: 水环境功能区划与保护目标, en: classes of the waters and their protected places}
shape: sentence
then: surroundings.waters
cue: '类(?<=[ⅠⅡⅢⅣⅤIV\s]类)|地表水[二三四]类|以\s*下\s*约?\d|向\s*下|海[水域]|受\s*纳|纳\s*污|F[1-3]|下\s*游|水质目标|功能类别'

words:
  # A name runs back from its last character to the nearest word that cannot be part of it.
  water_ends: (?:水库|海域|[河江湖溪沟渠涌港塘湾浜荡泾])+|水(?=执行|为[IV]|\([IV]|\||[IV]+类|，|。)
  a_water: '[一-鿿]+?{water_ends}(?![北南西东苏]?[省市县区镇村路园]|流(?!入|经))'
  before_a_name: >-
    ^.*(?:[排进汇流纳]入|排[至往向放]|流[经至向]|水体|水系|河流|纳污|受纳|附近|周边|最近|[东南西北]侧|以[东南西北]|[上下]游|项目|园区|厂区|区域|评价|所在地?|最终|名称|执行
    |[的为是与和及至经即于入在有从距对将把按该]|根据|其中|涉及|穿越|临近|[雨废污尾]水|段)
  not_a_name: ^(?:.?|.{8,}|.{3,}水|.*(?:地[表下面]|[雨废污尾海用排供出进给来]|饮用|农业|景观|工业)水|(?:[小中大内支界入该]|排水|排洪|雨水?|截[水洪]|[管明暗地边水])[河沟渠湖江]|附近.*|近岸海域)$
  # What tells one water from another whose name it ends in.
  other_branch: '[东南西北新老大小上中下内外]$'
  runs_on: (?![村镇乡路]|水库|社区|小区|街道)
  joint: (?:\([^()]*\))?(?:[、和与及]|以及)
  receives: 受纳|纳污|[排进汇流]入|排[至往]|排放点|排[污放]?口|F[1-3]
  receives_for_risk: 受纳|纳污|排放点|F[1-3]|功能敏感|(?:事故|泄漏|雨水)[^。]{0,40}(?:[排进汇流]入|排至)

  function:
    I: (?<![A-Z])I类
    II: (?<![A-Z])II类|(?<=地表水)二类
    III: (?<![A-Z])III类|(?<=地表水)三类
    IV: (?<![A-Z])IV类|(?<=地表水)四类
    V: (?<![A-Z])V类
    sea_1: (?:第|海水(?:水质)?)一类
    sea_2: (?:第|海水(?:水质)?)二类
    sea_3: (?:第|海水(?:水质)?)三类
    sea_4: (?:第|海水(?:水质)?)四类
  numeral_cell: (?<=\|)(I{1,3}|IV|V)(?=\||$)
  of_classes: 水质|功能|类别
  sea: 海
  groundwater_row: 地下水|水井|含水层|D[1-3]
  # A class that is measured, or is that of something else.
  not_a_function: >-
    地下水|14848|现状|监测|实测|(?<![应须])(?:满足|符合|达到?[IV《(G])|不涉及|不属于?|没有|[^，]参照|SS|悬浮物|超[过出标]|达标|[IV]类(?:建设)?项目|类及?以[上下]|[IV]类?[~～/至-][IV]+类|[优劣低高好]于|[准类][IV]
    |(?:[尾出]水|排放)(?:水质)?(?:执行|标准|限值)|18918|8978|[远近]期|原为|调整前
  measured: 监测|实测|公报|水质现状|现状水质|现状评价
  same_subject: ^(?:其|该|此|即|为|属|均|应|按|故|因此|[参依根][照据]|执行|水质|水体|水域|水环境|水功能|功能|规划|目标|排放点|地表水|评价河段|河段|[自由从][东南西北]+[向往]|流[向量速]|[河江][宽长]|全长|水深|(?:多年|年)?平均|枯水期|主要功能|\(?GB|《|\(?[IV]+类)
  that_water: 该(?:河流?|水体|河段|江段|水域)|^其?(?=水(?:环境|域|体)?功能|水质目标)
  # The class of no water in particular, which is that of the receiving water if the report has only one.
  any_water: 地表水|纳污水体|受纳水体
  respectively: 分别
  a_reach: 段|[上下]游|保护区|水源|取水口|断面|源头|支流|至
  explained: 从严|偏严|保守|不利|提高

  # The places of table D.4, by the class that they give.
  protected:
    S1: >-
      饮用水?水?源地?(?:[一二]级|准)?保护区|饮用水?水?源地|(?:自来水厂?|饮用水|水厂)的?取水口|自然保护区|重要湿地|红树林|珊瑚礁|产卵场|索饵场|越冬场|洄游通道|风景名胜区|海水浴场|海洋特别保护区
    S2: 水产养殖区|天然渔场|森林公园|地质公园|海滨风景游览区
  between_targets: ;|，(?=下游|另|再)
  far_downstream: (?:下游(?:方向)?|(?<=[口点处])以下|向下)[约:|]*({number})(km|m|公里|千米|米)(?![以之]?外|范围|以?内)
  not_downstream: 地下水|水井|上游|[无没]有?[^，;。|]{0,30}(?:保护区|水源|目标)|不涉及|不在|未[设涉划]|取消|撤销|水力联系|评价范围|以外

messages:
  other_reach:
    zh: 该类别可能只针对其中一段，或报告对该水体给出了不止一种类别
    en: the class may be that of one reach, or the report gives the water more than one
  water_not_named: {zh: 风险评价未写明受纳水体的名称，系据其他章节推断, en: "the risk chapter does not name the water, so we took it from another chapter"}

cases:
  - name: the zoning and the risk chapter
    text: |
      # 1 总则

      厂区雨水排入白沙河，该河执行Ⅲ类标准。

      # 6 环境风险评价

      本项目受纳水体白沙河为Ⅳ类，地表水功能敏感性为F3。
    reads:
      hj169.water: [{name: 白沙河, zoned_function: III, graded_function: IV}]
  - name: another river, and a measured class
    text: |
      # 1 总则

      青龙河执行Ⅱ类标准。白沙河现状水质为Ⅲ类。

      # 6 环境风险评价

      本项目受纳水体白沙河为Ⅳ类，地表水功能敏感性为F3。
    reads: nothing
