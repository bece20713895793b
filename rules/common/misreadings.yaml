# Doubt our own reading before the report. Every standard's table of ratios has the same two guards.

readings:
  doubt-the-reading:
    zh: 一张表多数行都算不通，或某一行的结果大得离谱时，更可能是本程序读错了，因此只请人工确认。小数点、单位等能够解释的错误仍照常报出。
    en: >-
      Where most rows of a table fail, or one gives an absurd result, it is likelier that we misread it, so we only ask
      for confirmation. A slip that can be named, such as a power of ten or a unit, is still an error.
