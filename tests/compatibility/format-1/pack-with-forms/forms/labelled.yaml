format: 1
form: bund.height
title: {zh: 围堰高度, en: height of the bund}
shape: labelled
cue: 堰高
options: {after: 0}
terms:
  bund.height: {label: 堰高度?}
cases:
  - {text: 围堰高度为1.2m。, reads: {bund.height: 1.2}}
  - {text: 围堰高度另行设计。, reads: nothing}
