"""Compares ``envrisk calc slab`` with outputs of the original SLAB program. Exits 1 if any case misses its tolerance.

python benchmarks/dispersion_reference.py FOLDER    (holding slab-reference.json and slab-manual-examples.json)
"""

import argparse
import json
import sys
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from envrisk.calculators import find_calculator

FILES = ("slab-reference.json", "slab-manual-examples.json")
TOLERANCES = {"regular": 0.05, "widened_pool": 0.15, "lift_off": 0.20}
NEAREST = 50.0
PEAK, FIXED_HEIGHTS = "peak_any_height_mg_m3", ("peak_z0_mg_m3", "peak_z1p5_mg_m3")
SHAPE = ("effective_half_width_m", "time_of_peak_s", "cloud_duration_s")


def reference_cases(folder: Path) -> list[dict[str, Any]]:
    return [case for name in FILES for case in json.loads((folder / name).read_text(encoding="utf-8"))["cases"]]


def differences(case: Mapping[str, Any]) -> Iterator[tuple[float, str]]:
    """The relative difference of each value that the data hold the case to, and what it is."""
    slab, inputs, lifts_off = find_calculator("slab"), case["inputs"], case["behaviour"] == "lift_off"
    assert slab is not None
    thresholds = [row["threshold_mg_m3"] for row in case["threshold_distances"]]
    for theirs in (case["at_stations"], case["at_fixed_distances"]):
        tested = [index for index, x in enumerate(theirs["x_m"]) if NEAREST <= x <= inputs["max_distance_m"]]
        distances = [theirs["x_m"][index] for index in tested]
        ours = slab.run({**inputs, "x_m": distances, "thresholds_mg_m3": thresholds}).outputs
        for name in (PEAK,) if lifts_off else (PEAK, *FIXED_HEIGHTS, *SHAPE):
            for index, x, value in zip(tested, distances, ours[name], strict=True):
                if name not in FIXED_HEIGHTS or theirs[name][index] >= theirs[PEAK][index] / 10:
                    yield abs(value / theirs[name][index] - 1), f"{name} at {x:.0f} m"

    end = case["at_stations"]["x_m"][-1]
    for their_row, our_row in zip(case["threshold_distances"], ours["threshold_distances"], strict=True):
        for name in ("distance_z1p5_m",) if lifts_off else ("distance_z1p5_m", "distance_any_height_m"):
            # Beyond the original's last station, and nearer than the data are tested, any distance is as good.
            expected, found = (
                min(max(end if row[name] is None else row[name], NEAREST), end) for row in (their_row, our_row)
            )
            yield abs(found / expected - 1), f"{name} of {their_row['threshold_mg_m3']} mg/m3"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    cases, misses = reference_cases(parser.parse_args().folder), 0
    for case in cases:
        (worst, where), tolerance = max(differences(case)), TOLERANCES[case["behaviour"]]
        misses += worst > tolerance
        print(f"{'MISS' if worst > tolerance else 'ok':4} {case['id']:32} {worst:6.1%} of {tolerance:3.0%}  {where}")
    print(f"{len(cases) - misses} of {len(cases)} cases are within tolerance")
    return 1 if misses or not cases else 0


if __name__ == "__main__":
    sys.exit(main())
