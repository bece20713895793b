# How a user's own table of substances may be worded. Patterns see text half-width, in lower case and without spaces.

# A heading, less its brackets, its unit and its number, takes the first role whose pattern is the whole of it.
headings:
  ignored: 序号|编号|no\.?|#|备注|说明|来源|notes?|remarks?|source|un号?|供应商|生产?厂[家商]
  component_cas: (?:成[分份]|组[分份]|component|ingredient).*cas.*
  cas: .*cas(?:号码?|號|编号|登记号|no\.?|rn|number)?
  share: (?!.*[及与和]).*(?:含量|比例|占比|配比|百分比|质量分数|浓度|濃度)(?:范围)?|.*(?:share|percent(?:age)?|content|concentration|fraction)|(?:wt)?%
  component: .*(?:成[分份]|组[分份成]|組[分成])(?:名称?|名稱|信息|[及与和].{2,6})?|(?:components?|ingredients?|composition)(?:name)?
  aliases: .*(?:别名|別名|别称|俗名|俗称|简称|同义词|其他名称)|alias(?:es)?|synonyms?|othernames?
  english: 英文名?[称稱]?|english(?:name)?
  formula: 分子式|化学式|化學式|(?:molecular|chemical)?formula
  classes: .*(?:危[险害險]性?(?:类别|類別|分类|类型|说明)|ghs(?:分类|类别)?|h代?码)|(?:hazard|ghs)?(?:class(?:es|ification)?|categor(?:y|ies))|hazards?|hazardstatements?|h-?codes?
  name: .{0,6}(?:名称|名稱|品名)|中文名|学名|物[质料]|化学品|原辅?材?料|产品|(?:trade|product|chemical|substance)?name|substance|product|chemical

# The classes on which a threshold can depend. The first whose `words` are found is meant.
classes:
  aq-acute: {words: '(?:水生?环境|水生|aquatic).*(?:急性|短期|acute)|acuteaquatic', categories: 1 2 3}
  aq-chronic: {words: '(?:水生?环境|水生|aquatic).*(?:慢性|长期|chronic|long-?term)|chronicaquatic', categories: 1 2 3 4}
  dermal: {words: '急性.*经皮|acute.*dermal', categories: 1 2 3 4 5}
  inhal: {words: '急性.*吸入|acute.*inhal', categories: 1 2 3 4 5}
  # Acute toxicity by no named route counts as oral: every list treats the routes alike.
  oral: {words: '急性.{0,3}毒性|acute.{0,6}tox', categories: 1 2 3 4 5}
  water-react: {words: '遇水放出|遇湿易燃|water-?react|contactwithwater', categories: 1 2 3}
  flam-gas: {words: '易燃气体|flam(?:mable|\.)?gas', categories: 1 2}
  flam-liq: {words: '易燃液体|flam(?:mable|\.)?liq', categories: 1 2 3 4}
  flam-sol: {words: '易燃固体|flam(?:mable|\.)?sol', categories: 1 2}
  ox-gas: {words: '氧化性气体|ox(?:idi[sz]ing|\.)?gas', categories: 1}
  ox-liq: {words: '氧化性液体|ox(?:idi[sz]ing|\.)?liq', categories: 1 2 3}
  ox-sol: {words: '氧化性固体|ox(?:idi[sz]ing|\.)?sol', categories: 1 2 3}
  pyro-liq: {words: '自燃[液固]体|pyr(?:ophoric|\.)', categories: 1}
  self-heat: {words: '自热物质|self-?heat', categories: 1 2}
  expl: {words: '(?<!退敏)爆炸物|expl', categories: 1.1 1.2 1.3 1.4 1.5 1.6}

# Classes that no threshold here depends on, and words for none. They are accepted and dropped.
other_classes:
  - 皮肤|眼|致敏|过敏|致癌|致突变|生殖|靶器官|吸入危害|臭氧层|加压气体|液化气体|压缩气体|腐蚀|气溶胶|自反应|有机过氧化物|不稳定|退敏|麻醉|呼吸道
  - ^(?:无|none|未分类|不适用|非危险(?:化学)?品|notclassified)$
  - skin|eye|sens|carc|muta|repr|stot|targetorgan|asp(?:iration|\.)|ozone|press|corr|aerosol|self-?react|perox|unstable

# A hazard statement that covers two categories stands for the milder.
statements:
  {h201: expl-1.1, h220: flam-gas-1, h221: flam-gas-2, h224: flam-liq-1, h225: flam-liq-2, h226: flam-liq-3, h228: flam-sol-2,
   h250: pyro-liq-1, h260: water-react-1, h261: water-react-3, h270: ox-gas-1, h271: ox-sol-1, h272: ox-sol-3, h300: oral-2,
   h301: oral-3, h310: dermal-2, h311: dermal-3, h330: inhal-2, h331: inhal-3, h400: aq-acute-1, h410: aq-chronic-1,
   h411: aq-chronic-2}

# A share that is whatever the others leave, and one that is not told.
balance: 余量|其余|剩余|balance|rest|remainder
untold: 保密|商业[机秘]密|未知|不详|少量|微量|适量|unknown|confidential|proprietary|trace
