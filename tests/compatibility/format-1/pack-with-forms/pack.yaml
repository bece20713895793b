format: 1
name: bunds
standard: 罐区审查要点
title: {zh: 围堰, en: Bunds}

items:
  bund.area: {label: {zh: 罐区, en: tank area}}
facts:
  bund.tank: {of: bund.area, unit: m3, label: {zh: 最大储罐容积, en: largest tank}}
  bund.volume: {of: bund.area, unit: m3, label: {zh: 围堰容积, en: volume of the bund}}
  bund.total: {unit: m3, label: {zh: 围堰总容积, en: volume of all bunds}}
  bund.height: {unit: m, label: {zh: 围堰高度, en: height of the bund}}
  bund.lined: {type: flag, label: {zh: 已防渗, en: it is lined}}
  bund.valve: {values: [manual, automatic], label: {zh: 切换阀, en: valve}}

rules:
  - code: BUND-01
    title: {zh: 围堰容积不足, en: The bund is too small}
    clause: 第1条
    check: bund.volume
    when: bund.volume < bund.tank
    message: {zh: 围堰容不下最大的储罐。, en: The bund cannot hold the largest tank.}
    cases:
      - {given: {bund.tank: 50, bund.volume: 49}, finding: error}
      - {given: {bund.tank: 50, bund.volume: 50}, finding: none}
