"""Write catalog/properties.csv from the tabulated data of the chemicals library.

    pip install chemicals
    python scripts/build_properties.py

Only measured data and correlations fitted to them are taken, never group-contribution estimates. A value that fails a
physical cross-check is left out and reported.
"""

import csv
import math
import statistics
import sys
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from chemicals import critical, dippr, elements, heat_capacity, phase_change, safety, vapor_pressure, volume
from chemicals.miscdata import CRC_inorganic_data, CRC_organic_data

from envrisk.substances.catalog import Substance, parent_of, substances

TABLE = Path(__file__).parent.parent / "catalog" / "properties.csv"
ROOM, ATMOSPHERE, GAS_CONSTANT = 298.15, 101325.0, 8.314462
ESTIMATES = {"JOBACK", "WILSON_JASPERSON", "FEDORS", "SERAT"}
# A mixture of isomers takes the data of its commonest one.
STAND_INS = {"二甲苯": "108-38-3", "丁烯": "106-98-9", "甲苯二异氰酸酯": "584-84-9"}
# Where the first number is that of a mixture, a polymer or another substance, the last one is the pure substance's.
LAST_NUMBER = {"硫", "二烯丙基二硫", "二苯基亚甲基二异氰酸酯"}
# These sublime at one atmosphere, so a boiling point says nothing about their liquid.
SUBLIMING = {"乙炔", "二氧化碳", "六氟化铀", "三氯化铝", "五氯化磷", "四氟化硅"}


@dataclass(frozen=True)
class Curve:
    """A property against temperature, and the range in which it holds."""

    at: Callable[[float], float]
    coldest: float
    hottest: float


def measured(function, methods, cas):
    method = next((method for method in methods(cas) if method not in ESTIMATES), None)
    return function(cas, method=method) if method else None


def melting_point(cas):
    """The median of the sources, since single ones have gross errors: one has hydrogen chloride melt above its boil."""
    values = [phase_change.Tm(cas, method=method) for method in phase_change.Tm_methods(cas) if method not in ESTIMATES]
    return statistics.median_low(values) if values else None


def entry(table, cas, *columns):
    """The columns of a table's row, if it has them all."""
    values = [float(table.at[cas, column]) for column in columns] if cas in table.index else []
    return values if values and not any(map(math.isnan, values)) else None


def pressure_curves(cas):
    data = vapor_pressure
    if c := entry(data.Psat_data_Perrys2_8, cas, "C1", "C2", "C3", "C4", "C5", "Tmin", "Tmax"):
        yield Curve(lambda t, c=c: dippr.EQ101(t, *c[:5]), *c[5:])
    if c := entry(data.Psat_data_VDI_PPDS_3, cas, "Tc", "Pc", "A", "B", "C", "D", "Tm"):
        yield Curve(lambda t, c=c: data.Wagner(t, *c[:6]), c[6], c[0])
    if c := entry(data.Psat_data_WagnerMcGarry, cas, "Tc", "Pc", "A", "B", "C", "D", "Tmin"):
        yield Curve(lambda t, c=c: data.Wagner_original(t, *c[:6]), c[6], c[0])
    if c := entry(data.Psat_data_AntoinePoling, cas, "A", "B", "C", "Tmin", "Tmax"):
        yield Curve(lambda t, c=c: data.Antoine(t, *c[:3]), *c[3:])
    if c := entry(data.Psat_data_Landolt_Antoine, cas, "A", "B", "C", "Tmin", "Tmax"):
        yield Curve(lambda t, c=c: data.Antoine(t, *c[:3], base=math.e), *c[3:])


def pressure_curve(cas, boiling):
    """The first curve that reaches one atmosphere near the boiling point, preferring one that covers 25 °C."""

    def boils(curve):
        near = boiling and curve.coldest - 20 <= boiling <= curve.hottest + 20
        return not near or abs(math.log(curve.at(boiling) / ATMOSPHERE)) < 0.15

    curves = [curve for curve in pressure_curves(cas) if curve.hottest - curve.coldest > 10 and boils(curve)]
    return min(curves, key=lambda curve: not curve.coldest <= ROOM <= curve.hottest, default=None)


def antoine(curve, boiling):
    """ln(p/Pa) = a - b/(T/K + c), fitted to within 3% over the temperatures of storage and weather."""
    coldest = math.ceil(max(curve.coldest, min(253.0, (boiling or ROOM) - 5)))
    hottest = math.floor(min(curve.hottest, max(333.0, min((boiling or ROOM) + 5, coldest + 180))))
    if hottest - coldest < 10:
        return None
    kelvins = np.linspace(coldest, hottest, 40)
    logs = np.log([curve.at(kelvin) for kelvin in kelvins])
    fits = []
    for c in range(-min(coldest - 20, 150), 60):
        slope, a = np.polyfit(1 / (kelvins + c), logs, 1)
        fits.append((np.abs(a + slope / (kelvins + c) - logs).max(), round(a, 4), round(-slope, 2), c))
    error, *constants = min(fits)
    return (*constants, coldest, hottest) if error < 0.03 else None


def liquid_density(cas, kelvin, molar_mass, liquid_in_room):
    c = entry(volume.rho_data_Perry_8E_105_l, cas, "C1", "C2", "C3", "C4", "Tmin", "Tmax")
    if c and c[4] - 1 <= kelvin <= c[5]:
        return dippr.EQ105(kelvin, *c[:4]) * molar_mass
    if (c := entry(volume.rho_data_VDI_PPDS_2, cas, "Tc", "rhoc", "A", "B", "C", "D")) and kelvin < c[0]:
        return volume.volume_VDI_PPDS(kelvin, *c)
    handbook = entry(CRC_organic_data, cas, "rho") or entry(CRC_inorganic_data, cas, "rho")
    return handbook[0] if handbook and liquid_in_room else None


def liquid_heat_capacity(cas, kelvin):
    """In J/(mol·K), like the gas's."""
    c = entry(heat_capacity.Cp_data_Perry_Table_153_100, cas, "A", "B", "C", "D", "E", "Tmin", "Tmax")
    if c and c[5] - 1 <= kelvin <= c[6]:
        return dippr.EQ100(kelvin, *c[:5]) / 1000
    c = entry(heat_capacity.Cp_data_Perry_Table_153_114, cas, "A", "B", "C", "D", "Tmin", "Tmax")
    if c and c[4] <= kelvin <= c[5]:
        return dippr.EQ114(kelvin, critical.Tc(cas), *c[:4]) / 1000
    tabulated = entry(heat_capacity.CRC_standard_data, cas, "Cpl") or entry(heat_capacity.Cp_data_Poling, cas, "Cpl")
    return tabulated[0] if tabulated and kelvin == ROOM else None


def gas_heat_capacity(cas):
    if c := entry(heat_capacity.Cp_data_Poling, cas, "Cpg") or entry(heat_capacity.CRC_standard_data, cas, "Cpg"):
        return c[0]
    c = entry(heat_capacity.TRC_gas_data, cas, *(f"a{index}" for index in range(8)))
    return heat_capacity.TRCCp(ROOM, *c) if c else None


def latent_heat(cas, boiling):
    """In J/mol, at the boiling point."""
    c = entry(phase_change.phase_change_data_Perrys2_150, cas, "Tc", "C1", "C2", "C3", "C4")
    if c and boiling < c[0]:
        return dippr.EQ106(boiling, *c)
    if (c := entry(phase_change.phase_change_data_VDI_PPDS_4, cas, "Tc", "A", "B", "C", "D", "E")) and boiling < c[0]:
        return phase_change.PPDS12(boiling, *c)
    tabulated = entry(phase_change.Hvap_data_CRC, cas, "HvapTb")
    return tabulated[0] if tabulated else None


def properties(substance: Substance):
    name = substance.name
    cas = STAND_INS.get(name) or substance.cas_numbers[-1 if name in LAST_NUMBER else 0]

    def within(label, value, least, most):
        if value is None or least <= value <= most:
            return value
        print(f"{name}: left out {label} {value:.4g}", file=sys.stderr)
        return None

    def per_kg(molar):
        return molar and molar / molar_mass

    molar_mass = elements.molecular_weight(elements.simple_formula_parser(substance.formula)) / 1000
    melting = melting_point(cas)
    boiling = measured(phase_change.Tb, phase_change.Tb_methods, cas)
    if name not in SUBLIMING:
        boiling = within("boiling point", boiling, melting or 0, 6000)
    critical_point = within("critical point", measured(critical.Tc, critical.Tc_methods, cas), boiling or 0, 10000)
    flash = within("flash point", measured(safety.T_flash, safety.T_flash_methods, cas), 0, boiling or 1000)

    kelvin = max(melting or 0, ROOM)
    if critical_point and critical_point < ROOM + 15:
        kelvin = max(melting or 0, boiling or 0)
    liquid_in_room = bool(boiling and boiling > ROOM - 5 and (melting or 0) < ROOM and name not in SUBLIMING)
    density = within("density", liquid_density(cas, kelvin, molar_mass, liquid_in_room), 60, 14000)
    liquid_cp = within("liquid heat capacity", per_kg(liquid_heat_capacity(cas, kelvin)), 100, 15000)
    gas_cp = within("gas heat capacity", gas_heat_capacity(cas), 2.49 * GAS_CONSTANT, 1000)
    # Trouton's rule puts the entropy of boiling near 88 J/(mol·K); acids that pair up in the vapour fall far below.
    latent = boiling and within("latent heat", latent_heat(cas, boiling), 20 * boiling, 140 * boiling)
    curve = pressure_curve(cas, None if name in SUBLIMING else boiling)
    fitted = (curve and antoine(curve, boiling)) or [None] * 5
    return {
        "substance": name,
        "cas": cas,
        "molar_mass_kg_mol": molar_mass,
        "melting_point_k": melting,
        "boiling_point_k": boiling,
        "critical_temperature_k": critical_point,
        "flash_point_k": flash,
        "liquid_temperature_k": kelvin if density or liquid_cp else None,
        "liquid_density_kg_m3": density,
        "liquid_heat_capacity_j_kg_k": liquid_cp,
        "vapour_pressure_pa": curve.at(ROOM) if curve and curve.coldest <= ROOM <= curve.hottest else None,
        "latent_heat_j_kg": per_kg(latent),
        "gas_heat_capacity_j_kg_k": per_kg(gas_cp),
        "gamma": gas_cp and gas_cp / (gas_cp - GAS_CONSTANT),
        **{
            f"antoine_{part}": None if value is None else str(value)
            for part, value in zip(("a", "b", "c", "from_k", "to_k"), fitted, strict=True)
        },
        "source": "chemicals",
        "status": "unofficial",
    }


def main():
    pure = [each for each in substances().values() if each.cas and each.formula and not parent_of(each, "solution")]
    rows = [properties(substance) for substance in pure]
    with TABLE.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow(rows[0])
        for row in rows:
            writer.writerow(f"{float(f'{v:.5g}'):.10g}" if isinstance(v, float) else v for v in row.values())
    for column in rows[0]:
        print(f"{column}: {sum(row[column] is not None for row in rows)}")


if __name__ == "__main__":
    main()
