# Any a×b÷c=d. Patterns named raw_… see the text as printed; the rest see it after `spelling`.
form: common.equations
title: {zh: 文中的算式, en: written calculations}
shape: sentence
then: arithmetic.equations
item: equation.written
cue: '[=＝≈≒]|等于|\\approx|[（(]\s*即?\d[^()（）]{0,24}[×*+＋]'

words:
  raw_equals: '(?<![<>＜＞!=])[=＝≈≒](?![=＝<>])|(?<=[\d)）%³])\s*约?等于'
  raw_rough: '[≈≒约]'
  roughly: ^(?:大?约为?|~)
  ends_roughly: 约为?$
  # A figure with its working in brackets: 54t（80×0.75×0.9）.
  raw_explained: >-
    (?<![\d.,A-Za-z])(?P<result>\d[\d.]*\s?(?:[tL吨]|kg|m[3³]|立方米))\s?[（(]\s*即?(?P<working>\d[^()（）=＝，；]{2,60})[)）](?!\s*[-+×*/÷=＝])
  explains: '[×+]'
  # The end of one line, a line break and the start of the next.
  raw_runs_on: '[-+＋×*/÷=＝≈(（]\n|\n[+＋×*/÷=＝≈)）]|[\d)）]\n[-－−]\d'

  # Each key replaces what its pattern finds, in this order.
  raw_latex: \$\$?[^$]{1,600}\$\$?
  raw_latex_spelling:
    '\g<text>': \\(?:mathrm|text|rm|mathbf|operatorname)\s*\{(?P<text>[^{}]*)\}
    '': \\(?:left|right|[,;!\x20]|q?quad)|~|_(?=\w)|_\{(?=[^{}]*\})
    'm3': m\^(?:3|\{3\})
    'm2': m\^(?:2|\{2\})
    '^(\g<power>)': \^\{(?P<power>[^{}]*)\}
    '√(\g<under>)': \\sqrt\{(?P<under>[^{}]*)\}
    '((\g<above>)/(\g<below>))': \\[dt]?frac\{(?P<above>[^{}]*)\}\{(?P<below>[^{}]*)\}
    '×': \\(?:times|cdot)
    '/': \\div
    '≈': \\approx
    'π': \\pi
  raw_spelling:
    '\g<bracket>^2': (?P<bracket>[)）\]])²
    '\g<bracket>^3': (?P<bracket>[)）\]])³
    # A line break parts two calculations, unless it stands at a sign.
    ';': (?<![-+＋×*/÷=＝(（\s\d.])\s*\n(?!\s*[-+＋×*/÷=＝)）])|\n(?=\s*[^-+＋×*/÷=＝)）\d\s])
  spelling:
    '(': '[\[{【〔]'
    ')': '[\]}】〕]'
    '×': '[*∗⨯╳☓]|乘以|(?<=[\d)%])[·•⋅](?=[\d(])|(?<=[\d)%tgLmhsd个台座桶瓶])[xX乘](?=[\d(])'
    '/': '[÷∕]|除以'
    '-': '(?<=[\d)])[—―](?=[\d(])'
    '+': ﹢
  cut_number: (?<=[\d.])\x20(?=\d)
  # What the text may have been. Each is tried by itself.
  other_spelling:
    # Lost superscripts: 0.0052 for 0.005², (0.2/2)2, /103 for /10³.
    '\g<base>^\g<power>': (?P<base>\)|(?<![\d.])\d+\.\d+|(?:(?<=3\.14×)|(?<=π×)|(?<=π))\d+)(?P<power>[23])(?![\d.])
    '10^\g<power>': (?<![\d.])10(?P<power>-?[1-9])(?![\d.])
    # 2×105 is a product after all, or the number was cut by a line.
    '×(\g<factor>)': ×(?P<factor>10[2-9]|10(?=-\d))(?![\d.])
    '': '{cut_number}'
    '(1\g<share>%)': (?<![\d.(])(?:1|\(1(?=[-+][\d.]+\)%))(?P<share>[-+][\d.]+)\)?%
    # A bracket explains the number before it, and does not multiply it.
    '\g<number>': (?P<number>\d(?:[tL]|kg|m3)?)\([^()]*\)

  # The parts of a working.
  clause_end: '[;。=≈:<>≤≥]'
  opens_a_working: '(?<![\d.])[\d(√π]|(?i:max|min)\('
  sign: '[-+×/]'
  unwritten_times: '[√π]|(?<=[\d)])\((?=[\d(])|(?<=π)[\d(]|(?<=[个台座只])(?=[\d.]+(?:m3|[tL吨]|kg))'
  minus: -(?=[\d.]+\))
  raised_to: \^
  exponent: -?\d{1,2}(?:\.\d{1,4})?(?![\d.])
  pi: π
  root: √|sqrt
  function: (?i:max|min)(?=\()
  between_arguments: '[,，、]'
  no_operand: 0\d.*
  # Decimals, and long whole numbers that do not end in a nought.
  perhaps_rounded: .*\..*|\d{2,}[1-9]
  counter: (?:钢|气|储|吨)?[桶瓶罐袋箱包槽釜]|[个只件台座套支组车次人条根辆批枪股处间倍分户块节段班](?!钟)
  one_unit: >-
    万?(?:(?:[hkcdmN]?m|[Kk]m)\^?[23]?(?![a-z])|(?i:kg|[mμu]g|ml|min|k?mol|[kM]?Pa|k?J|ha)|[tTgLlshdaK](?![A-Za-z])|°C|[%‰]
    |立方米?|平方米|公顷|千克|公斤|毫[克升米]|[千厘]米|公里|小时|分钟|[吨克升米秒天日年月])|{counter}
  unit: '{one_unit}(?:[/·•.]{one_unit}|/\({one_unit}(?:[·•.×]{one_unit})*\))*|\((?:{one_unit})(?:/{one_unit})?\)'
  counting_word: '[/·•.×]?{counter}|^\(|(?<=^\([^()])\)$'
  share: '[%‰]'
  kind_of_unit:
    mass: '[tT吨克g]|(?i:kg)|千克|公斤'
    volume: m3|[Ll升]|立方米?
    density: (?:t|g|kg)/(?:c?m3|m?L)
  # Words before and after a number that leave it as it is: 长10m×宽7.5m, 30（室外）+10（室内）, (V1+V2-V3)max.
  arithmetic_in_words: '[的倍半百千万亿加减乘除和与及或至到]|[平立开次]方'
  label: (?:(?!{arithmetic_in_words})[一-鿿]){1,8}(?=\d[\d.]|\d{one_unit})
  remark: >-
    (?<=\))(?i:max)|\((?:(?!{arithmetic_in_words})[一-鿿、]){1,12}\)|(?:(?!{arithmetic_in_words})[一-鿿]){1,4}(?=[+×=]|/\d)
  # A factor that is given just before a working may not be repeated in it.
  figure_before: (?<![A-Za-z\d.^])({number})(?=[^;。]{0,30}$)
  multiplies: '[×^√π]|/[\d(]'
  # What stands before a working that is only the end of a longer one, or is a name.
  part_of_more:
    - '[-+×/^√~∶±Σ∑#_.·|](?:[一-鿿]{0,8})$'
    - '[A-Za-zͰ-ϿØ∅%]$|(?<![A-Za-z=\d.])[\d.]+[\x20:，,]$|\d$'
    - (?<!\(\d)(?<!\(\d\d)(?<![一-鿿])\)$
    - \d.{0,4}(?:的|[加减乘除][上去以]?|扣除)$|[表图式第]$
  no_working: 1/[24][A-Za-z]+|\d{1,2}-\d{1,2}|.*dB.*
  # A range, a ratio, a level in decibels, or a number that goes on into symbols.
  no_result: ^[\d.]+(?:{unit})?(?:[~:至到]\d|[-+×/]?(?!{unit}|[eExX][-+]?\d|[A-Z]\d?=)[A-Za-zͰ-Ͽ√]|dB)

  # The factor of a change of unit that writers leave out, and what must be said nearby for it to be one. Each pattern
  # sees the paragraph, a bar, the working, "=" and the unit of the result.
  with_a_unit: =[^=|]+$
  of_time: \|[^|]*[×/][^|]*=[^=|]+$
  change_of_unit:
    "100": '%|cm|厘米|百分|公顷|ha|km2'
    "1000": '{with_a_unit}|kg|千克|公斤'
    "10000": 万|ha|hm2|公顷|cm2
    "1000000": '{with_a_unit}'
    "1000000000": mg|毫克
    "60": (?:min|分钟).*{of_time}
    "0.06": (?:min|分钟).*{of_time}
    "3600": '{of_time}'
    "3.6": '{of_time}'
    "24": (?:/d|[天日]).*{of_time}
    "86400": (?:/d|[天日]).*{of_time}
    "86.4": (?:/d|[天日]).*{of_time}
  unwritten_factor:
    # Millimetres of rain on hectares.
    "10": (?:ha|hm2|公顷).*\|(?!(?:[^|]*×)?10×)[^|]*=(?:m3|立方米)$
    "300": =[^=|]+/[a年]$
    "330": =[^=|]+/[a年]$
    "365": =[^=|]+/[a年]$

messages:
  in_brackets: {zh: 括号内的算式可能不是该数值的算法, en: the bracket may not be the working of this figure}
  runs_on: {zh: 等号右边可能不只是计算结果, en: the right side may be more than the result}
  miscopied_term: {zh: 也可能是其中一项的小数点写错而结果无误, en: "the result may be right, and the point of one term misplaced"}
  no_density: {zh: 算式可能省略了密度, en: the working may leave a density unwritten}

cases:
  - name: with units and a percentage
    text: 事故时消防水量为20L/s×2h×90%=192.6m³。
    reads:
      equation.written: [{equation.result: 192.6, equation.value: 129.6}]
  - {name: it holds, text: 事故时消防水量为20×2×3.6=144m³。, reads: nothing}
  - {name: kilograms to tonnes, text: 最大储存量为25×40=1t。, reads: nothing}
  - {name: it does not feed the risk chapter, text: 食堂用水量为50×20=1200L。, reads: nothing}
