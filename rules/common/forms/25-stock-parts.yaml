# The parts of a stock, in the tables that other forms read: existing and new, in store and in use, and the mixture
# from which a row of the Q table was converted.
form: common.stock-parts
title: {zh: 存量的组成, en: parts of a stock}
shape: sentence
then: lots.parts
item: stock.lot

words:
  converted_from: ^({lot_number}(?:吨|t|kg)?)[×*xX](?:{lot_number}%|0\.\d+)(?:[÷/]{lot_number}%?)?(?:=|$)
  base_heading: ^(?:物料|实物|原料|混合物|溶液)(?:最大)?[总质数重]?量
  taken_away: 以新带老|削减|淘汰|减少|在建
  is_new: 新增|扩建|本期|二期

cases:
  - name: existing and new, and a mixture
    text: |
      表2 原辅材料
      |名称|现有储存量/t|新增储存量/t|全厂储存量/t|
      |-|-|-|-|
      |固化剂|4|1|5|

      表9 建设项目Q值确定表
      |名称|成分|最大存在量/t|临界量/t|Q值|
      |-|-|-|-|-|
      |固化剂|乙酸乙酯|5×40%=2|10|0.2|
    reads:
      stock.lot: [{name: 固化剂, kind: base, mass: 5}, {name: 固化剂, kind: sum, existing: 4, added: 1, mass: 5}]
  - name: a stock in one piece
    text: |
      表9 建设项目Q值确定表
      |名称|最大存在量/t|临界量/t|Q值|
      |-|-|-|-|
      |丙酮|2|10|0.2|
    reads: nothing
