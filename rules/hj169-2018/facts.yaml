# What an HJ 169-2018 grading speaks of. A choice lists its values from the mildest to the gravest.

items:
  hj169.stock:
    label: {zh: 危险物质, en: hazardous substance}
    within: [report, hj169.unit, hj169.section, hj169.side_table]
  hj169.unit:
    label: {zh: 有小计的单元, en: unit with a subtotal}
    within: [report, hj169.side_table]
  hj169.section:
    label: {zh: 管段, en: pipeline section}
  hj169.side_table:
    label: {zh: 不计入全厂 Q 值的表（现有工程等）, en: "table outside the site's Q, such as the existing plant's"}
  hj169.holding:
    label: {zh: Q 值表以外记载的存量, en: stock recorded outside the Q table}
  hj169.process:
    label: {zh: 工艺单元, en: process unit}
  hj169.receptor:
    label: {zh: 大气环境敏感目标, en: sensitive target for air}

facts:
  # One row of the Q table.
  hj169.component: {of: hj169.stock, type: text, label: {zh: 危险成分, en: hazardous component}}
  hj169.cas: {of: hj169.stock, type: text, label: {zh: CAS 号, en: CAS number}}
  hj169.basis: {of: hj169.stock, type: text, label: {zh: 临界量取值依据, en: stated basis of the threshold}}
  hj169.concentration:
    of: hj169.stock
    unit: "%"
    label: {zh: 浓度（尚未折算）, en: concentration not yet applied to the quantity}
  hj169.gross_quantity: {of: hj169.stock, unit: t, label: {zh: 折算前的存量, en: quantity before conversion}}
  hj169.stored: {of: hj169.stock, unit: t, label: {zh: 储存量, en: quantity in store}}
  hj169.in_process: {of: hj169.stock, unit: t, label: {zh: 在线量, en: quantity in process}}
  hj169.volume: {of: hj169.stock, unit: m3, label: {zh: 体积, en: volume}}
  hj169.density: {of: hj169.stock, unit: t/m3, label: {zh: 密度, en: density}}
  hj169.quantity: {of: hj169.stock, unit: t, label: {zh: 最大存在总量, en: greatest quantity on site}}
  hj169.least_quantity:
    {of: hj169.stock, unit: t, label: {zh: 存在量的下限（报告只给出范围时）, en: "least quantity, where only a range is given"}}
  hj169.threshold: {of: hj169.stock, unit: t, exact: true, label: {zh: 临界量, en: threshold}}
  hj169.ratio: {of: hj169.stock, label: {zh: 比值 q/Q, en: ratio q/Q}}
  hj169.hazard_class:
    of: hj169.stock
    label: {zh: 表 B.2 类别, en: table B.2 class}
    values:
      none: {zh: 表 B.2 未列的类别, en: a class outside table B.2}
      aquatic_1: {zh: 危害水环境物质（急性毒性类别 1）, en: "aquatic hazard, acute category 1"}
      acute_2_3: {zh: 健康危险急性毒性物质（类别 2、类别 3）, en: "acute toxicity, category 2 or 3"}
      acute_1: {zh: 健康危险急性毒性物质（类别 1）, en: "acute toxicity, category 1"}

  hj169.subtotal: {of: hj169.unit, label: {zh: 单元 Q 值小计, en: subtotal of Q}}
  hj169.section_q: {of: hj169.section, label: {zh: 管段 Q 值, en: Q of the section}}
  hj169.side_q: {of: hj169.side_table, label: {zh: 该表 Q 值, en: Q of the table}}

  hj169.held: {of: hj169.holding, unit: t, label: {zh: 存量, en: quantity held}}
  hj169.held_in:
    of: hj169.holding
    label: {zh: 出处, en: where it is recorded}
    values:
      materials: {zh: 原辅材料表, en: the raw-material table}
      form: {zh: 自查表, en: the self-check form}

  hj169.q: {summary: true, label: {zh: Q 值, en: Q}}
  hj169.q_band:
    summary: true
    label: {zh: Q 值区间, en: Q band}
    values:
      Q<1: {zh: Q＜1, en: Q < 1}
      1<=Q<10: {zh: 1≤Q＜10, en: 1 ≤ Q < 10}
      10<=Q<100: {zh: 10≤Q＜100, en: 10 ≤ Q < 100}
      Q>=100: {zh: Q≥100, en: Q ≥ 100}
  hj169.special_assessment:
    type: flag
    summary: true
    label: {zh: 需设环境风险专项评价, en: special risk assessment needed}

  # One row of the M table.
  hj169.process_type:
    of: hj169.process
    label: {zh: 工艺类别, en: kind of process}
    values:
      other: {zh: 其他涉及危险物质使用、贮存的项目, en: other use or storage of hazardous substances}
      tank_farm: {zh: 危险物质贮存罐区, en: tank farm}
      hot_or_pressurised: {zh: 其他高温或高压工艺, en: other hot or high-pressure process}
      inorganic_acid: {zh: 无机酸制酸工艺, en: inorganic acid production}
      coking: {zh: 焦化工艺, en: coking}
      pipeline_or_port: {zh: 管道运输、港口/码头, en: "pipeline, port or wharf"}
      oil_and_gas: {zh: 石油天然气开采、油气库、油气管线, en: "oil and gas extraction, depot or pipeline"}
      phosgenation: {zh: 光气及光气化工艺, en: phosgene and phosgenation}
      electrolysis: {zh: 电解工艺（氯碱）, en: chlor-alkali electrolysis}
      chlorination: {zh: 氯化工艺, en: chlorination}
      nitration: {zh: 硝化工艺, en: nitration}
      ammonia_synthesis: {zh: 合成氨工艺, en: ammonia synthesis}
      cracking: {zh: 裂解（裂化）工艺, en: cracking}
      fluorination: {zh: 氟化工艺, en: fluorination}
      hydrogenation: {zh: 加氢工艺, en: hydrogenation}
      diazotisation: {zh: 重氮化工艺, en: diazotisation}
      oxidation: {zh: 氧化工艺, en: oxidation}
      peroxidation: {zh: 过氧化工艺, en: peroxidation}
      amination: {zh: 胺基化工艺, en: amination}
      sulphonation: {zh: 磺化工艺, en: sulphonation}
      polymerisation: {zh: 聚合工艺, en: polymerisation}
      alkylation: {zh: 烷基化工艺, en: alkylation}
      coal_chemistry: {zh: 新型煤化工工艺, en: new coal chemistry}
      calcium_carbide: {zh: 电石生产工艺, en: calcium carbide production}
      azo: {zh: 偶氮化工艺, en: azo coupling}
  hj169.process_count: {of: hj169.process, label: {zh: 套数, en: number of units}}
  hj169.process_score:
    {of: hj169.process, exact: true, reported_as: hj169.m_score, label: {zh: 该单元 M 分值, en: score of the unit}}

  hj169.m_score: {summary: true, exact: true, label: {zh: M 分值, en: M score}}
  hj169.m: {summary: true, values: [M4, M3, M2, M1], label: {zh: 行业及生产工艺 M, en: process class M}}
  hj169.p: {summary: true, values: [P4, P3, P2, P1], label: {zh: 危险性等级 P, en: hazard class P}}

  # Air.
  hj169.distance: {of: hj169.receptor, unit: m, label: {zh: 距离, en: distance}}
  hj169.bearing: {of: hj169.receptor, type: text, label: {zh: 方位, en: bearing}}
  hj169.people: {of: hj169.receptor, label: {zh: 人口数, en: population}}
  hj169.population_500m: {summary: true, label: {zh: 500 m 范围内人口数, en: people within 500 m}}
  hj169.population_5km: {summary: true, label: {zh: 5 km 范围内人口数, en: people within 5 km}}
  hj169.population_per_km:
    label: {zh: 每千米管段 200 m 范围内人口数, en: people per km of pipeline within 200 m}
  hj169.special_protection:
    type: flag
    default: false
    label: {zh: 有需要特殊保护的区域, en: an area needs special protection}
  hj169.e.air: {summary: true, values: [E3, E2, E1], label: {zh: 大气环境敏感程度 E, en: sensitivity E of air}}

  # Surface water.
  hj169.water_class:
    label: {zh: 受纳水体功能类别, en: class of the receiving water}
    values:
      sea_4: {zh: 海水第四类, en: class 4 seawater}
      sea_3: {zh: 海水第三类, en: class 3 seawater}
      V: {zh: Ⅴ类, en: class V}
      IV: {zh: Ⅳ类, en: class IV}
      sea_2: {zh: 海水第二类, en: class 2 seawater}
      III: {zh: Ⅲ类, en: class III}
      sea_1: {zh: 海水第一类, en: class 1 seawater}
      II: {zh: Ⅱ类, en: class II}
      I: {zh: Ⅰ类, en: class I}
  hj169.border:
    default: none
    label: {zh: 24 h 流经范围内跨界情况, en: border crossed within 24 h}
    values:
      none: {zh: 不跨省界、国界, en: none}
      provincial: {zh: 跨省界, en: provincial}
      national: {zh: 跨国界, en: national}
  hj169.water_target:
    label: {zh: 排放点下游最敏感的目标, en: most sensitive target downstream}
    values:
      none: {zh: 无敏感目标, en: none}
      aquaculture: {zh: 水产养殖区, en: aquaculture area}
      fishery: {zh: 天然渔场, en: natural fishery}
      forest_park: {zh: 森林公园, en: forest park}
      geopark: {zh: 地质公园, en: geopark}
      seaside_resort: {zh: 海滨风景游览区, en: seaside scenic resort}
      marine_stock: {zh: 具有重要经济价值的海洋生物生存区域, en: habitat of economically important marine life}
      other_protected: {zh: 其他特殊重要保护区域, en: other specially important protected area}
      scenic_area: {zh: 风景名胜区, en: designated scenic area}
      marine_protected: {zh: 海洋保护区、盐场保护区、海水浴场, en: "marine reserve, salt field or bathing beach"}
      heritage: {zh: 世界文化和自然遗产地, en: world heritage site}
      habitat: {zh: 珍稀濒危物种分布区或重要水生生物“三场一通道”, en: habitat of rare or important aquatic life}
      wetland: {zh: 重要湿地、滨海湿地, en: important or coastal wetland}
      nature_reserve: {zh: 自然保护区, en: nature reserve}
      drinking_water: {zh: 饮用水水源保护区, en: drinking-water protection zone}
  hj169.f: {summary: true, values: [F3, F2, F1], label: {zh: 地表水功能敏感性 F, en: surface-water function F}}
  hj169.s: {summary: true, values: [S3, S2, S1], label: {zh: 环境敏感目标分级 S, en: surface-water targets S}}
  hj169.e.surface_water:
    summary: true
    values: [E3, E2, E1]
    label: {zh: 地表水环境敏感程度 E, en: sensitivity E of surface water}

  # Groundwater.
  hj169.groundwater_setting:
    label: {zh: 地下水环境敏感特征, en: groundwater setting}
    values:
      none: {zh: 不涉及地下水环境敏感区, en: no sensitive groundwater area}
      other_sensitive: {zh: 其他涉及地下水的环境敏感区, en: other groundwater-related sensitive area}
      special_resource: {zh: 特殊地下水资源保护区以外的分布区, en: special groundwater resource outside its zone}
      dispersed_source: {zh: 分散式饮用水水源地, en: dispersed drinking-water source}
      recharge_area: {zh: 集中式饮用水水源的补给径流区, en: recharge area of a centralised source}
      special_zone: {zh: 特殊地下水资源保护区, en: protection zone of a special groundwater resource}
      source_zone: {zh: 集中式饮用水水源（准）保护区, en: (quasi-)protection zone of a centralised source}
  hj169.vadose_thickness: {unit: m, label: {zh: 岩土层单层厚度 Mb, en: layer thickness Mb}}
  hj169.vadose_permeability: {unit: cm/s, label: {zh: 渗透系数 K, en: permeability K}}
  hj169.vadose_continuous: {type: flag, label: {zh: 岩土层分布连续、稳定, en: the layer is continuous and stable}}
  hj169.g: {summary: true, values: [G3, G2, G1], label: {zh: 地下水功能敏感性 G, en: groundwater function G}}
  hj169.d: {summary: true, values: [D3, D2, D1], label: {zh: 包气带防污性能 D, en: vadose-zone class D}}
  hj169.e.groundwater:
    summary: true
    values: [E3, E2, E1]
    label: {zh: 地下水环境敏感程度 E, en: sensitivity E of groundwater}

  # Results.
  hj169.potential.air:
    summary: true
    label: {zh: 大气环境风险潜势, en: risk potential for air}
    values: &potentials {I: {zh: Ⅰ, en: I}, II: {zh: Ⅱ, en: II}, III: {zh: Ⅲ, en: III}, IV: {zh: Ⅳ, en: IV}, IV+: {zh: Ⅳ+, en: IV+}}
  hj169.potential.surface_water:
    {summary: true, values: *potentials, label: {zh: 地表水环境风险潜势, en: risk potential for surface water}}
  hj169.potential.groundwater:
    {summary: true, values: *potentials, label: {zh: 地下水环境风险潜势, en: risk potential for groundwater}}
  hj169.potential: {summary: true, values: *potentials, label: {zh: 环境风险潜势, en: risk potential}}
  hj169.level.air:
    summary: true
    label: {zh: 大气评价等级, en: level for air}
    values: &levels
      simple: {zh: 简单分析, en: simple analysis}
      "3": {zh: 三级, en: level 3}
      "2": {zh: 二级, en: level 2}
      "1": {zh: 一级, en: level 1}
  hj169.level.surface_water: {summary: true, values: *levels, label: {zh: 地表水评价等级, en: level for surface water}}
  hj169.level.groundwater: {summary: true, values: *levels, label: {zh: 地下水评价等级, en: level for groundwater}}
  hj169.level: {summary: true, values: *levels, label: {zh: 评价工作等级, en: evaluation level}}

  hj169.range: {unit: m, conflict: error, label: {zh: 大气评价范围（距厂界）, en: air assessment range from the boundary}}
  hj169.pipeline_range:
    {unit: m, conflict: error, label: {zh: 大气评价范围（管道中心线两侧）, en: air assessment range each side of the pipeline}}
  # A report may assess several rivers or aquifers, so these two are only warned of.
  hj169.downstream_range: {unit: m, label: {zh: 地表水风险评价范围（下游）, en: surface-water assessment range downstream}}
  hj169.groundwater_range: {unit: km2, label: {zh: 地下水风险评价范围, en: groundwater assessment area}}
