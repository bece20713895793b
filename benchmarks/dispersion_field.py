"""Score the models against field trials. Exits 1 if SLAB or the default Gaussian set has FAC2 below 0.5.

python benchmarks/dispersion_field.py FOLDER    (holding prairie-grass.csv and burro.csv)
"""

import argparse
import csv
import sys
from collections.abc import Iterator, Mapping
from math import exp, log
from pathlib import Path
from statistics import fmean
from typing import Any

from envrisk.calculators.dispersion.completion import case_from
from envrisk.calculators.dispersion.gaussian import GaussianCase, gaussian_field
from envrisk.calculators.dispersion.limits import COEFFICIENT_SETS, POOL
from envrisk.calculators.dispersion.multi_puff import MultiPuffCase, multi_puff_field
from envrisk.calculators.dispersion.slab.case import Case
from envrisk.calculators.dispersion.slab.run import run

Pair = tuple[float, float]  # observed, predicted

LEAST_FAC2 = 0.5
ARCS = (50, 100, 200, 400, 800)
PRAIRIE = {"release_duration_s": 600, "source_height_m": 0.46, "roughness_m": 0.006, "wind_height_m": 10}
# Methane, as in the examples that come with SLAB.
LNG = {
    "molar_mass_kg_mol": 0.016043, "vapour_cp_J_kg_K": 2238, "boiling_point_K": 111.7, "latent_heat_J_kg": 509900,
    "liquid_cp_J_kg_K": 3348.5, "liquid_density_kg_m3": 424.1, "source_temperature_K": 111.7,
}  # fmt: skip
MISSED_CLOUD = ("7", "800")  # this arc read 0.01%, which suggests that the cloud passed beside the sensors


def rows_of(path: Path) -> list[dict[str, str]]:
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def prairie_grass(rows: list[dict[str, str]], choice: Mapping[str, Any]) -> Iterator[Pair]:
    for row in rows:
        values = {
            **PRAIRIE,
            **choice,
            "release_rate_kg_s": float(row["release_rate_g_s"]) / 1000,
            "stability_class": row["derived_class"],
            "wind_speed_m_s": float(row["derived_wind_10m_m_s"]),
            "max_distance_m": max(ARCS),
        }
        if "terrain" in choice:
            field = multi_puff_field(case_from(MultiPuffCase, values))
        else:
            field = gaussian_field(case_from(GaussianCase, values))
        for arc in ARCS:
            if observed := row[f"max_{arc}m_mg_m3"]:
                yield float(observed), field.peak(arc, 0.0, 1.5)


def burro(rows: list[dict[str, str]]) -> Iterator[Pair]:
    for row in rows:
        number = {name: float(value) for name, value in row.items()}
        values = {
            **LNG,
            "source_type": POOL,
            "release_rate_kg_s": number["release_rate_kg_s"],
            "source_area_m2": number["pool_area_m2"],
            "release_duration_s": number["duration_s"],
            "averaging_time_s": 1,
            "max_distance_m": 1000,
            "roughness_m": number["roughness_m"],
            "wind_height_m": 3,
            "wind_speed_m_s": number["wind_3m_m_s"],
            "air_temperature_K": number["air_temperature_C"] + 273.15,
            "relative_humidity_percent": number["relative_humidity_percent"],
            "inverse_obukhov_length_per_m": 1 / number["obukhov_length_m"],
        }
        field = run(case_from(Case, values))
        yield number["observed_max_volume_percent"], 100 * field.peak(number["arc_m"], 0.0, 1.0) / field.pure


def scores(pairs: list[Pair]) -> dict[str, float]:
    """The measures of Chang and Hanna (2004). A positive FB means that the model predicts too little."""
    observed, predicted = (fmean(side) for side in zip(*pairs, strict=True))
    return {
        "FAC2": fmean(0.5 <= p / o <= 2 for o, p in pairs),
        "FB": 2 * (observed - predicted) / (observed + predicted),
        "NMSE": fmean((o - p) ** 2 for o, p in pairs) / (observed * predicted),
        "MG": exp(fmean(log(o / p) for o, p in pairs)),
        "VG": exp(fmean(log(o / p) ** 2 for o, p in pairs)),
    }


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    folder = parser.parse_args().folder
    grass, spills = rows_of(folder / "prairie-grass.csv"), rows_of(folder / "burro.csv")
    trials = {
        "Burro, slab": burro(spills),
        "Burro less one arc, slab": burro([row for row in spills if (row["trial"], row["arc_m"]) != MISSED_CLOUD]),
        **{f"Prairie Grass, {name}": prairie_grass(grass, {"coefficients": name}) for name in COEFFICIENT_SETS},
        **{
            f"Prairie Grass, multi-puff {name}": prairie_grass(grass, {"terrain": name})
            for name in ("country", "unshifted")
        },
    }
    found = {}
    for name, trial in trials.items():
        found[name] = scores(pairs := list(trial))
        print(f"{name:36} n {len(pairs):3}", *(f"  {key} {value:5.2f}" for key, value in found[name].items()))
    return 0 if min(found[name]["FAC2"] for name in ("Burro, slab", "Prairie Grass, tno")) >= LEAST_FAC2 else 1


if __name__ == "__main__":
    sys.exit(main())
