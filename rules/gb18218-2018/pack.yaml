format: 1
name: gb18218-2018
standard: GB 18218-2018
title: {zh: 危险化学品重大危险源辨识, en: Identification of major hazard installations for hazardous chemicals}

applies_to: [gb18218.unit, gb18218.major_hazard]
main: gb18218.s
grade: [gb18218.major_hazard, gb18218.grade]
strict: true
