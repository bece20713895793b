# The classes of quality problem that a regulator may cite, and the findings that probably fall under each.
# The classes are the instrument's, in our own words. The mapping is ours, and is only ever offered as a suggestion.
#
# An audit uses the last instrument whose `since` is not after the day of the run, with the `cautions` that have begun.
# A finding takes the first class that fits: its fact matches one of `facts` (* is any ending), or it makes the level too
# low and matches one of `when_understated`.
format: 1
instruments:
  - title:
      zh: 《建设项目环境影响报告书（表）编制监督管理办法》（生态环境部令第9号）
      en: Ministry order No. 9, on supervising the preparation of environmental impact reports
    since: 2019-11-01
    obtained_from: A public transcription, github.com/Fungwingwaa/cee
    cautions:
      - since: 2019-11-01
        text:
          zh: 类别为程序给出的建议，不是认定。是否构成质量问题，以及是否属于第二十七条的严重质量问题，须由审查人员判断。
          en: >-
            A class is a suggestion, not a ruling. Whether there is a quality problem, and whether it is a serious one
            under article 27, is for a reviewer to decide.
      - since: 2026-08-15
        text:
          zh: 《生态环境法典》自2026年8月15日起施行，该办法是否已被修订或替代尚未核实，引用前请查证。
          en: >-
            The Ecological and Environmental Code has been in force since 15 August 2026. We could not establish whether
            this order has been replaced; check before citing it.
    classes:
      - code: 26.1.2
        title: {zh: 第二十六条第一款第（二）项 降低评价等级、标准或缩小评价范围, en: "Article 26(1) item 2: level or standard lowered, or scope narrowed"}
        when_understated: [hj169.*]
        facts: [hj169.range, hj169.pipeline_range, hj169.special_assessment]
      - code: 26.1.3
        title: {zh: 第二十六条第一款第（三）项 项目概况描述不全或错误, en: "Article 26(1) item 3: project described incompletely or wrongly"}
        facts: [hj169.quantity, hj169.held, hj169.stored, hj169.in_process, hj169.gross_quantity]
      - code: 26.1.4
        title: {zh: 第二十六条第一款第（四）项 影响因素分析不全或错误, en: "Article 26(1) item 4: impact factors analysed incompletely or wrongly"}
        facts: [hj169.inventory, hj169.cas]
      - code: 26.1.5
        title: {zh: 第二十六条第一款第（五）项 源强核算不全，方法或结果错误, en: "Article 26(1) item 5: source intensity incomplete or wrong"}
        facts: [hj990.*]
      - code: 26.1.7
        title: {zh: 第二十六条第一款第（七）项 遗漏保护目标，或其位置不明确、错误, en: "Article 26(1) item 7: protection target missing or misplaced"}
        facts: [hj169.population*, hj169.people, hj169.distance, hj169.bearing, hj169.water_target, hj169.s]
      - code: 26.1.9
        title: {zh: 第二十六条第一款第（九）项 预测与评价方法或结果错误，或内容不全, en: "Article 26(1) item 9: prediction or assessment wrong or incomplete"}
        facts: [hj169.*, source.*, dispersion.*, weather.*, water.mixed_concentration]
      - code: 26.1.10
        title: {zh: 第二十六条第一款第（十）项 未提出措施，或措施及其论证不合规定, en: "Article 26(1) item 10: measures missing or not to the rules"}
        facts: [water.*]
