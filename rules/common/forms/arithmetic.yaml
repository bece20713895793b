# What written arithmetic outside the risk chapter must speak of, in its headings or itself, to feed that chapter.
words:
  feeds_risk: >-
    风险|临界量|事故|泄漏|消防|初期雨水|围堰|防火堤|应急池|[储贮暂库]存|存[储放在量]|储[量罐运槽]|在线量|罐区|槽[液体]|镀槽|钢瓶|折[纯算合百]
    |危险?废|危险(?:化学品|物质)|原辅|保护目标|敏感[目点]|风险受体
