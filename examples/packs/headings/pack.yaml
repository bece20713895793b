format: 1
name: headings
standard: 本地表头
title: {zh: 本地常见的表头, en: Headings that are usual here}
