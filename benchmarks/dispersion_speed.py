"""Time SLAB beside the ``slabx`` package, which is called as a black box. Exits 1 if a target is missed.

    python benchmarks/dispersion_speed.py

Both get the same seeded pools and horizontal jets, and give the reach of one concentration. Times are CPU time.
"""

import argparse
import random
import statistics
import sys
import time
import warnings
from collections.abc import Callable
from functools import partial

from envrisk.calculators.dispersion.completion import case_from, slab_inputs
from envrisk.calculators.dispersion.exposure import Curve
from envrisk.calculators.dispersion.limits import POOL
from envrisk.calculators.dispersion.slab.case import Case
from envrisk.calculators.dispersion.slab.run import run_all
from envrisk.substances import identify, properties_of

BATCH, SAMPLE = 1000, 40
LEAST_BATCH_RATIO = 10
HEIGHT, VOLUME_FRACTION = 1.5, 1e-4
SUBSTANCES = ("氯气", "二氧化硫", "丙烷", "苯", "丙烯腈", "甲苯")


def seeded_cases(count: int) -> list[Case]:
    draw, cases = random.Random(169), []
    for _ in range(count):
        substance = identify(draw.choice(SUBSTANCES)).substance
        assert substance is not None
        stability, wind = draw.choice([("F", 1.5), ("E", 2.0), ("D", 3.0)])
        given = {
            "release_rate_kg_s": 10 ** draw.uniform(-1, 0.5),
            "release_duration_s": draw.choice([600, 900, 1800]),
            "roughness_m": 10 ** draw.uniform(-1.5, 0),
            "stability_class": stability,
            "wind_speed_m_s": wind,
            "max_distance_m": 5000,
        }
        cases.append(case_from(Case, slab_inputs(given, properties_of(substance))))
    return cases


def ours(cases: list[Case]) -> list[float | None]:
    return [Curve.of(field, HEIGHT).reach(VOLUME_FRACTION * field.pure) for field in run_all(cases)]


def theirs(case: Case) -> object:
    from slabx.core.plume import run_dispersion
    from slabx.core.source import EvaporatingPool, HorizontalJet
    from slabx.post.concentration import concentration_field
    from slabx.submodels.atmosphere import Atmosphere
    from slabx.thermo.base import LegacyThermo, Substance, water_backend

    substance = Substance(
        "substance", case.molar_mass_kg_mol, case.vapour_cp_J_kg_K, case.liquid_cp_J_kg_K,
        case.latent_heat_J_kg, case.boiling_point_K, case.liquid_density_kg_m3,
    )  # fmt: skip
    air = Atmosphere(
        case.wind_speed_m_s, case.wind_height_m, case.air_temperature_K,
        case.relative_humidity_percent, case.roughness_m, case.stability_class,
    )  # fmt: skip
    release = (substance, case.release_rate_kg_s, case.source_area_m2, case.release_duration_s)
    if case.source_type == POOL:
        source = EvaporatingPool(*release)
    else:
        source = HorizontalJet(*release, liquid_fraction=case.liquid_mass_fraction, height=case.source_height_m)
    path, _ = run_dispersion(source, air, LegacyThermo(substance), water_backend(), x_max=case.max_distance_m)
    field = concentration_field(path, air, z=HEIGHT, t_avg=case.averaging_time_s, t_release=case.release_duration_s)
    return field.distance_to(VOLUME_FRACTION)


def seconds(work: Callable[[], object]) -> float:
    start = time.process_time()
    work()
    return time.process_time() - start


def main() -> int:
    argparse.ArgumentParser(description=__doc__).parse_args()
    warnings.filterwarnings("ignore", ".*validated range")  # slabx says so of all rough ground
    cases = seeded_cases(BATCH)
    theirs(cases[0])  # its imports are not timed
    # slabx runs one case after another, so a sample gives its rate on the batch.
    pairs = [(seconds(partial(theirs, case)), seconds(partial(ours, [case]))) for case in cases[:SAMPLE]]
    peer, single = (statistics.mean(times) for times in zip(*pairs, strict=True))
    first, again = (seconds(partial(ours, cases)) / BATCH for _ in range(2))
    for label, each in (
        ("slabx", peer),
        ("one case, in plain Python", single),
        (f"first batch of {BATCH}, with loading or compiling", first),
        (f"next batch of {BATCH}", again),
    ):
        print(f"{label:48} {1000 * each:7.2f} ms a case  {peer / each:6.1f} × slabx")
    print(f"slower than slabx in {sum(own > other for other, own in pairs)} of {SAMPLE} single cases")
    return 0 if single <= peer and peer / again >= LEAST_BATCH_RATIO else 1


if __name__ == "__main__":
    sys.exit(main())
