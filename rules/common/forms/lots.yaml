# The words in which tanks, baths, pipes and their contents are described, in cells and in sentences alike.

words:
  lot_number: \d+(?:,\d{3})*(?:\.\d+)?
  lot_is: (?:\([^()\d]{0,8}\))?(?:均|各|大?约|为|是|取值?|按|达|[:=])*
  lot_volume: '{lot_number}(?:万?m3|立方米?|(?<=\d{3})L)(?![/每a-zA-Z])'
  lot_mass: '{lot_number}(?:万?吨|[tT]|[kK][gG]|千克|公斤)(?![/每a-zA-Z×*~-])'
  lot_density: '{lot_number}(?:t/m3|[kK][gG]/m3|g/cm3|g/m[lL]|[kK][gG]/L)?'
  lot_count: '[1-9]\d?|[一两二三四五六七八九十]'
  # What the groups catch is the figure.
  lot_figure:
    total_volume: (?:总|合计)(?:罐容|容积|容量|体积){lot_is}({lot_volume})
    volume: (?<![\d.~-])({lot_volume})
    count:
      - (?<![\d.#-])({lot_count})(?:[个台座只具]|(?=[×*xX]{lot_volume}))
      - (?:m3|[罐槽])[×*xX]([1-9]\d?)(?![\d.%])
    fill: (?:[充装填][装填满料载液量]|储存|利用)(?:系数|率|度|比例?|量){lot_is}(0\.\d+|\d\d(?:\.\d)?%)|按(?:容积的)?(\d\d%)(?:充装|装填|计)
    density: (?:密度|比重)ρ?{lot_is}({lot_density})(?![\d.~-])
    length: (?:长度?|间距|L=){lot_is}({lot_number}(?:km|m|米|公里|千米))(?![m23/])
    bore: 内径{lot_is}[DΦφ]?({lot_number}(?:mm|m|cm))
    diameter: (?:(?:[管外直]径){lot_is}(?:DN|[DΦφ])?|DN|[DΦφ])([1-9]\d{1,3}(?:\.\d)?)(?![\d.]|m(?!m)|cm)
    wall: 壁厚{lot_is}({lot_number})|[DΦφ]\d{2,4}(?:\.\d)?(?:mm)?[×*xX](\d\d?(?:\.\d)?)(?![\d.])
    pressure: (?<![\d.])({lot_number})(?:[~-]{lot_number})?([Mk][Pp]a)
  lot_box: (?<![\d.Φφ])[L长]?({lot_number})(?:mm|m)?[×*xX][W宽]?({lot_number})(?:mm|m)?[×*xX][H高深]?({lot_number})(mm|cm|m)?
  lot_percent: (?<![\d.≤<])(\d{1,2}(?:\.\d+)?)(?:%?[~-]\d{1,3}(?:\.\d+)?)?%
  # A name and its share of a mixture. Of a range, the lower end.
  lot_part: >-
    (?P<name>[一-鿿A-Za-z](?:[一-鿿A-Za-z·]|\d(?=[A-Za-z+·\x20:(])|(?<=\d)\+)*?(?:\([^()]*\))?)[\x20(]?(?:质量)?(?:浓度|含量|占比?)?[为约:≥]*
    (?P<amount>{lot_number})(?:%?[~-]{lot_number})?(?P<unit>g/[Ll]|%)
  before_a_part: ^.*(?:含有?|为|[槽液剂][中内]的?|其中|[及和与])
  lot_element: \(含(?:[一-鿿]|[A-Z][a-z]?)量?({lot_number}%)\)

  storage_vessel: '[储贮存][罐槽]|球罐|[原燃]料罐|[产成]品罐|[贮储][氨液]器|油罐|埋地罐|卧罐|立罐|顶罐'
  any_vessel: (?:[储贮]存?|球|卧式|立式|埋地|地下|原料|[产成]品|中间|计量|高位|日用|供药|低温|压力)*(?:[罐槽](?![区组车液内体])|(?<=供药)桶)
  process_vessel: 釜|塔|炉|反应|中间|计量|高位|接收|缓冲|回流|分离|配[制料液]|调配|搅拌|混合|溶解|发酵|循环
  bath_vessel: (?<![储贮位量收间地])槽(?!车)|镀.{0,3}缸
  idle_vessel: (?<!用.)备用(?!发电|柴油|电源)|应急(?!发电)|事故|空罐|倒罐|拆除|停用|闲置|预留|取消|淘汰|废气|废水
  spare_vessels: ({lot_count})用{lot_count}备
  of_each: 单[罐台个槽只座]|每[罐台个槽只座]
  is_filled: 有效|槽液|装液|盛液|液量|工作容积|实际
  lot_phase:
    liquefied: ^液[氨氯氧氢]|液化|液态|LNG|LPG
    gas: 气$|气\(|^甲烷|CNG
    aqueous: 溶液|水$|^(?:盐酸|液碱|氢氟酸|稀)|^[1-7]\d%|\([1-7]\d%
    oil: 油
  hydrate: (?:酸|氯化)[镍铜钴锰]|[NC][iuo](?:SO4|Cl2)
  converting: 折纯|折算|折合|折百|换算|含量|占比|含有?\d|以.{1,8}计|稀(?!释剂)
  setting_aside: 不(?:再|予)?(?:计入|纳入|列入|属于|参与)|未列入|未达到
  # The Q table's row for all the hazardous waste together.
  all_wastes: ^(?:其[他它余]|各类)?(?:危险废物|危废)(?:合计|总量)?(?:\((?!.*液).*\))?$

messages:
  volume_may_be_total: {zh: 所列容积可能是各台之和, en: the volume may be that of all the vessels together}
  volume_unit_assumed: {zh: 容积未注明单位，按 m³ 读取, en: "the volume has no unit, and was read as m³"}
  owner_inferred: {zh: 该存量属于哪种物料系据上文推断, en: we inferred from the sentence which material this is of}
  base_inferred: {zh: 物料量系由折算后的量和含量反推, en: we worked the mixture back from its share}
  plants_differ: {zh: 该处与 Q 值表的范围（本项目、全厂）可能不同, en: this place and the Q table may cover different plant}
