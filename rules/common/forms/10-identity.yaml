form: common.identity
title: {zh: 文件类型与项目基本情况, en: kind of document and its parties}
shape: labelled
then: identity
pages: 建\s*设\s*项\s*目\s*基\s*本\s*情\s*况|编\s*制\s*单\s*位\s*和\s*编\s*制\s*人\s*员

words:
  # The title on the cover, or a heading that only one kind of document has.
  title:
    emergency_plan: (?:突发环境事件(?:综合)?应急预案|环境(?:事件)?风险评估报告)(?:\(.{0,12}\))?$
    form: 环境影响(?:评价)?报告表(?:\(.{0,12}\)){0,2}$|^(?:一、)?建设项目基本情况$|^(?:四、)?主要环境影响和保护措施$
    full_report: 环境影响(?:评价)?报告书(?:\(.{0,12}\)){0,2}$
  not_a_title: 《|[，。;]|^附件|^\(?\d+[).、]|批复|编制(?!单位)|制定|修订
  # Failing a title, words of the text itself.
  raw_self_reference:
    form: 本报告表|本环境影响报告表|专项评价设置情况|运营\s*期环\s*境影\s*响和\s*保护\s*措施|环境保护措施监督检查清单
    full_report: 本报告书|本环境影响报告书

  raw_label: 名\s*称|单\s*位|机\s*构
  seal: \([盖公签]章\)|[_*]
  numbered: (?:\(?\d+[).、])?
  organisation: .{2,50}?(?:公司|厂|院|所|中心|局|委员会|政府|大学|学院|学校|集团|处|站|部|店|场|社|办公室|矿)(?:\(.{1,12}\))?
  a_project: .{2,80}?(?:项目|工程|厂|线|站|基地|中心|改造)(?:\(.{1,30}\))?(?:重新报批|变更)?
  # Each sees "label:name".
  party:
    document.project: '{numbered}(?:建设)?项目名称:+{a_project}'
    document.developer: '{numbered}建设单位(?:名称)?:+{organisation}'
    document.consultancy: '{numbered}(?:环评|报告)?(?:编制|评价|环评)(?:单位|机构)(?:名称)?:+{organisation}'
  # In the table of those responsible, 单位名称 stands under a heading that says whose it is.
  party_heading: ^[一二三]、(.{4})情况$
  party_name: ^单位名称
  raw_seal: '[(（][盖公签]章[)）]|[\s_*]|[。；;].*'
  project_in_title: ^(?=[^:，。;《]{6,80}?环境影响)({a_project})环境影响(?:评价)?报告[书表]

cases:
  - name: a cover
    text: |
      建设项目环境影响报告表

      项目名称：年产五万件陶瓷阀芯项目

      建设单位（盖章）：青禾陶瓷有限公司
    reads: {document.kind: form, document.project: 年产五万件陶瓷阀芯项目, document.developer: 青禾陶瓷有限公司}
  - {name: a report that is only cited, text: 依据《青禾陶瓷一期环境影响报告书》, reads: nothing}
