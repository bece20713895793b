format: 1
name: substances
title: {zh: 本单位补充的物质, en: An office's own substances}
