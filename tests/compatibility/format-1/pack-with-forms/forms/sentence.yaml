format: 1
form: bund.lining
title: {zh: 防渗情况, en: lining}
shape: sentence
cue: 防渗
phrases:
  - {fact: bund.lined, values: {"true": 已做防渗, "false": 未做防渗}, in_clause: 围堰}
cases:
  - {text: 围堰已做防渗。, reads: {bund.lined: true}}
  - {text: 仓库已做防渗。, reads: nothing}
