# Signs of the predictions for surface water and groundwater that a level calls for.

form: content.water
title: {zh: 水环境风险预测的内容, en: content of the water predictions}
shape: sentence
then: scenarios.content
cue: >-
  [全匀]混合|混合后|[零一二]维|超标距离|弥散|溶质|FLOW|flow|MT3D|MIKE|EFDC|溢油|解析[法解]|数值[法模]|预测[结章]|到达时间|离散|入[河江湖海]|断面
unless: 完成情况.*风险调查|源强设定方法
# Only a report that is graded owes them.
options:
  shown_by: {content.searched: '^report.*\|hj169\.(?:m|p|level)'}
  after: \|content\.searched=
phrases:
  - fact: content.surface_water
    says:
      - 完全混合|均匀混合|最远超标距离|混合后[^，,。]{0,10}浓度|MIKE|EFDC|溢油[^，,。]{0,4}模[型式]
      - '[零一二]维[^，,。]{0,8}(?:模[型式]|水质)[^。]*(?:河|地表水)|(?:河|地表水)[^。]*[零一二]维'
      - 离散系数|(?:入[河江湖海]|下游[^。]{0,12}断面)[^。]*\d(?:mg|μg)/L
  - fact: content.groundwater
    says:
      - 弥散(?:系数|度)|溶质运移|(?i:MODFLOW|FEFLOW|MT3D)|厂区?边?界[^。|]{0,12}到达时间
      - 地下水[^。]{0,30}(?:解析[法解]|数值(?:法|模[拟型])|预测结果|预测章节)

cases:
  - name: a graded report with a river model
    text: 本项目地表水环境风险评价等级为二级。事故废水入河后的浓度用完全混合模型预测。
    reads: {content.searched: true, content.surface_water: true}
  - name: no grade
    text: 尾水入河后的浓度用完全混合模型预测。
    reads: nothing
