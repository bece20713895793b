"""Seeded random plants, as facts files. Each has all that its level needs."""

import json
import random

# Thresholds are those of HJ 169-2018 table B.1.
LISTED = {"甲醇": 10, "甲苯": 10, "液氨": 5, "氢氟酸": 1, "硫酸": 10, "柴油": 2500, "氯气": 1, "光气": 0.25, "丙酮": 10}
PROCESSES = {
    "hydrogenation": "一车间",
    "nitration": "二车间",
    "oxidation": "氧化车间",
    "peroxidation": "3#装置",
    "electrolysis": "烧碱装置",
    "hot_or_pressurised": "反应单元",
    "tank_farm": "原料罐区",
    "pipeline_or_port": "码头",
    "oil_and_gas": "集气站",
    "other": "仓库",
}


def random_plant(seed):
    rng = random.Random(seed)
    scale = rng.choice([0.01, 0.3, 3, 40])

    def stocks(most):
        rows = [
            {"name": name, "quantity": f"{LISTED[name] * scale * rng.uniform(0.05, 1):.{rng.choice([2, 4, 7])}g} t"}
            for name in rng.sample(sorted(LISTED), rng.randint(1, most))
        ]
        for row in rows:
            if rng.random() < 0.2:
                row["threshold"] = 500  # a wrong one, which the sheet must not repeat
        return rows + rng.choice(
            [
                [],
                [{"name": "实验废液", "quantity": "120 kg", "threshold": 50, "hazard_class": "acute_2_3"}],
                [{"name": "碳酸钠", "quantity": 30}],
                [{"name": "盐酸（30%）", "quantity": 3.7, "threshold": 7.5, "ratio": "0.400"}],
                [{"name": "乙酸", "stored": 0.8, "in_process": "50 kg"}],
            ]
        )

    layout = rng.choice(["hj169.stock"] * 3 + ["hj169.unit", "hj169.section"])
    names = {"hj169.unit": ["甲类仓库", "储罐区"], "hj169.section": ["首站~1#阀室", "1#阀室~末站"]}.get(layout)
    facts = {
        "format": 1,
        layout: [{"name": name, "hj169.stock": stocks(2)} for name in names] if names else stocks(7),
        "hj169.process": [
            {"name": PROCESSES[kind], "process_type": kind, "process_count": rng.randint(1, 3)}
            for kind in rng.sample(sorted(PROCESSES), rng.randint(1, 3))
        ],
        "hj169.population_500m": rng.choice([0, 120, 499, 730, 1001]),
        "hj169.population_5km": rng.choice([1500, 9999, 26000, 50001]),
        "hj169.special_protection": rng.random() < 0.1,
        "hj169.water_class": rng.choice(["II", "III", "IV", "V", "sea_1", "sea_2", "sea_3"]),
        "hj169.border": rng.choice(["none", "none", "provincial", "national"]),
        "hj169.water_target": rng.choice(["none", "none", "aquaculture", "geopark", "habitat", "drinking_water"]),
        "hj169.groundwater_setting": rng.choice(
            ["none", "none", "dispersed_source", "recharge_area", "special_resource", "special_zone", "source_zone"]
        ),
        "hj169.vadose_thickness": rng.choice([0.3, 0.7, 1, 4.5]),
        "hj169.vadose_permeability": rng.choice(["5e-7", "1e-6", "4.2e-5", "3e-3"]),
        "hj169.vadose_continuous": rng.random() < 0.8,
    }
    if rng.random() < 0.15:
        facts["hj169.population_per_km"] = rng.choice([40, 150, 260])
    return json.dumps(facts, ensure_ascii=False)
