# Signs of the air predictions that a level calls for, and claims about them that are made in words alone.

form: content.air
title: {zh: 大气风险预测的内容, en: content of the air predictions}
shape: sentence
then: scenarios.content
cue: 终点浓度|高峰浓度|次生|伴生|关心点|敏感点|概率|PAC|Rev|范围内|不完全燃烧|超标持续|燃烧?产物|可燃物|不燃
unless: 完成情况.*风险调查|源强设定方法
# These patterns see an item that was read as KIND|FACT=CHOICE|FACT=CHOICE.
options:
  shown_by:
    content.air_prediction: \|dispersion\.(?:distance_\d|concentration|receptor_peak)=
    content.points_of_concern: ^dispersion\.receptor
    content.fire: \|source\.(?:co|so2)_rate=
    content.common_weather: \|(?:hj169|dispersion)\.weather=common
  # A missing prediction says all there is to say.
  after: ^source\.
  # These see a stock as FORMULA|HAZARD CLASSES|NAME. What has no carbon, and is an oxide or a halide, does not burn.
  incombustible: ^(?![^|]*(?:C(?![a-z])|Si|B(?![a-z])))[^|]*(?:O|F(?![a-z])|Cl|Br)|\|(?:氨水|发烟硫酸)$
  combustible: flam|pyro|self-|water-react|expl|硝酸铵|羟胺|肼
phrases:
  - fact: content.air_prediction
    says:
      - (?:最远|最大)(?:影响)?(?:距离|范围)[^，,。|]{0,8}[1-9]|高峰浓度
      - (?:未|不会|没有)(?:出现|达到|超过|超出)[^，,。]{0,4}终点浓度|终点浓度[^。|]{0,30}\dm(?!g)
  - fact: content.fire
    says:
      - (?:火灾|爆炸|燃烧)[^。|]{0,40}(?:CO|一氧化碳|SO2|二氧化硫|氰化氢|HCN|氯化氢|光气)
      - (?:次生|伴生)(?:CO|一氧化碳)|不(?:涉及|会发生)[^。]{0,8}(?:火灾|可燃|易燃)
      - 燃烧?产物|(?:无|没有)可燃物|可燃物质?[很极较]?少|均(?:为|属于?)?不燃
  - fact: content.points_of_concern
    says: (?:关心点|敏感点|敏感目标)[^。]{0,40}(?:浓度|超标)|超标持续时间|(?:村|庄|小区|学校|小学)[^。]{0,80}(?:超过|低于|高于)[^。]{0,6}终点浓度
  - fact: content.probability
    says: (?:伤害|死亡|致死)(?:概率|百分率|几率)|关心点概率
  - fact: dispersion.claims_no_target
    says: >-
      (?<!Ⅰ)(?<!Ⅰ的)(?:影响|该|此|超标|终点浓度Ⅱ?)的?(?:范围|区域)内均?(?:无|没有|不涉及|不存在|未涉及)[^，,。]{0,6}
      (?:敏感|居民|关心点|保护目标|村庄|常住)
  - fact: source.cites_newer_endpoints
    says:
      - Rev\.?(?:ision)?\s?(?:29A|[3-9]\d)|(?:最新|新版)[^，,。]{0,14}PAC
      - PACs?[^，,。]{0,14}(?:最新|新版|20(?:1[7-9]|[23]\d)年)|20(?:1[7-9]|[23]\d)年[^，,。]{0,14}PAC

cases:
  - name: a prediction that reaches no one
    text: 氯气泄漏速率为0.1kg/s，毒性终点浓度-2的最远影响距离为640m。该范围内无居民。
    reads: {content.air_prediction: true, dispersion.claims_no_target: true}
  - name: no source term
    text: 火灾会产生次生CO，应及时疏散。
    reads: nothing
