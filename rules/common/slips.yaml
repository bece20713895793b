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
