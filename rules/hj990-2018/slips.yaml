# Slips that the accounts of water and of air share.

slips:
  not-scaled-by-output:
    says: {zh: 未按产量折算, en: it was not scaled by output}
    formula: <reference>
  mass-removed:
    says: {zh: 所填的是去除量而不是排放量, en: "it is the mass removed, not the mass left"}
    replace: {hj990.removal: 100 - hj990.removal}
