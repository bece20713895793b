format: 1
form: bund.table
title: {zh: 围堰一览表, en: table of bunds}
shape: rows
cue: '{bund}容积'
looks_like: '{bund}'
item: bund.area
columns:
  name: {heading: 罐区}
  bund.tank: {heading: 储罐}
  volume: {fact: bund.volume, heading: '{bund}容积'}
needs: [name, volume]
wants: [bund.tank]
total: {volume: bund.total}
words:
  bund: [围堰, 防火堤]
cases:
  - text: "|罐区|最大储罐/m3|防火堤容积/m3|\n|-|-|-|\n|一区|50|60|\n|合计||60|"
    reads: {bund.total: 60, bund.area: [{name: 一区, tank: 50, volume: 60}]}
  - {text: "|罐区|最大储罐/m3|\n|-|-|\n|一区|50|", reads: nothing}
  - {text: "表1 围堰\n\n|罐区|甲/m3|乙/m3|\n|-|-|-|\n|一区|50|60|", unread: true}
