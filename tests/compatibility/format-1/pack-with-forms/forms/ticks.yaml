format: 1
form: bund.checklist
title: {zh: 自查表, en: checklist}
shape: ticks
cue: 切换阀
options:
  bund.valve: {manual: 手动, automatic: 自动}
cases:
  - {text: "|切换阀|手动☑|自动□|\n|-|-|-|", reads: {bund.valve: manual}}
  - {text: "|切换阀|手动□|自动□|\n|-|-|-|", reads: nothing}
