# Why a report may have taken another threshold than that of table B.1.

slips:
  converted-to-the-gas:
    says:
      zh: 报告值是 {hj169.other_form}的临界量，只有存量已折算为该纯物质时才适用
      en: "the stated value is that of {hj169.other_form}, and fits only a quantity converted to that pure substance"
    when: >-
      known(hj169.other_form) and known(hj169.reference_concentration)
      and (known(hj169.gross_quantity) or hj169.strength < hj169.reference_concentration)
    severity: warning
    keep_stated: true
  weak-solution-by-class:
    says:
      zh: 报告似因浓度低于 {hj169.reference_concentration} 而改用表 B.2；通常做法是折算到该浓度后仍用表 B.1
      en: >-
        the report seems to use table B.2 because the solution is weaker than {hj169.reference_concentration}; the
        usual practice converts it to that strength and keeps table B.1
    when: hj169.strength < hj169.reference_concentration and stated in [hj169.b2.acute_2_3, hj169.b2.aquatic_1]
    severity: warning
    keep_stated: true
  waste-by-class:
    says:
      zh: 报告似按废物取了表 B.2 的推荐值，但其所含物质已列入表 B.1
      en: the report seems to give the waste a table B.2 value, though what it consists of is in table B.1
    when: hj169.waste and stated in [hj169.b2.acute_1, hj169.b2.acute_2_3, hj169.b2.aquatic_1]
    severity: warning
  listed-substance-by-class:
    says:
      zh: 表 B.2 的推荐值只用于未列入表 B.1 的物质
      en: the values of table B.2 are only for substances outside table B.1
    when: known(hj169.hazard_class) and stated in [hj169.b2.acute_1, hj169.b2.acute_2_3, hj169.b2.aquatic_1]
  mixture-by-class:
    says:
      zh: 报告似对整个物料取了表 B.2 的推荐值；所含的表 B.1 物质宜按含量另计
      en: the report seems to give the whole stock a table B.2 value; what it holds of table B.1 should count by its share
    when: stated in [hj169.b2.acute_2_3, hj169.b2.aquatic_1]
  flammable-liquid-of-gb18218:
    says:
      zh: 报告值与 GB 18218-2018 表2 中易燃液体的临界量相同
      en: the stated value is one that GB 18218-2018 table 2 gives to flammable liquids
    when: stated in [1000, 5000]
  adjacent-row:
    says: {zh: "可能看错了行：报告值与相邻的 {hj169.neighbour}相同", en: "it may be misread from the adjacent {hj169.neighbour}"}
    when: known(hj169.neighbour)
