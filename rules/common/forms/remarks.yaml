# A table's row is read as if it were a sentence, with each bare figure put between its heading's words and unit.

words:
  bare_figures: '[约<>≤≥(-]?\d[\d.,eE×^+~～至()/-]*'
  label_and_unit: (.*?)[/(，:]*(°C|(?i:MPa)|c?m/[sd]|k?m|米|[套条台个座处人])\)?
