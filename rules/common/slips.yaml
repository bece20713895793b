# Mistakes of working that are not peculiar to one standard. A rule names one under `slips`, and fills its blanks `with`.

slips:
  factor-of-2-left-out:
    says: {zh: 漏乘了 2, en: the factor of 2 was left out}
    times: 1 / 2
  factor-left-out:
    says: {zh: 漏乘了<name>, en: the <name> was left out}
    replace: {<fact>: 1}
  minutes-for-seconds:
    says: {zh: <name>按分钟数代入，未换算为秒, en: "the <name> went in as minutes, not seconds"}
    replace: {<fact>: <fact> / 60}
  celsius-for-kelvin:
    says: {zh: 温度按摄氏度的数值代入了公式, en: the temperature went into the formula in °C}
    replace: {<fact>: <fact> - 273.15}

  # A stock over its threshold. <pack> is the prefix of the standard's facts.
  fraction-upside-down:
    says: {zh: 分子与分母颠倒了, en: the fraction is upside down}
    formula: <pack>.threshold / <pack>.quantity
  quantity-before-conversion:
    says: {zh: 报告用的是折算前的存量, en: the report uses the quantity before conversion}
    formula: <pack>.gross_quantity / <pack>.threshold
    severity: warning
  converted-to-pure:
    says: {zh: "已按浓度 {<pack>.strength} 折算为纯物质", en: "converted to the pure substance at {<pack>.strength}"}
    times: <pack>.strength / 100
  converted-to-reference:
    says:
      zh: "已由 {<pack>.strength} 折算到 {<pack>.reference_concentration}"
      en: "converted from {<pack>.strength} to {<pack>.reference_concentration}"
    times: <pack>.solution_share
  value-of-another-list:
    says: {zh: "报告值见于 {<pack>.other_list}", en: "the stated value is that of {<pack>.other_list}"}
    when: known(<pack>.other_list)
  value-of-another-form:
    says: {zh: "报告值是 {<pack>.other_form}的临界量", en: "the stated value is that of {<pack>.other_form}"}
    when: known(<pack>.other_form)
  value-of-the-gas:
    says:
      zh: 报告值是 {<pack>.other_form}的临界量，只有存量已折算为该纯物质时才适用
      en: "the stated value is that of {<pack>.other_form}, and fits only a quantity converted to that pure substance"
    when: known(<pack>.other_form) and known(<pack>.reference_concentration)
    severity: warning
  stricter-threshold:
    says: {zh: 报告的取值更严，不会低估 Q 值, en: "the stated value is the stricter, so it cannot understate Q"}
    when: stated < expected
    severity: note
