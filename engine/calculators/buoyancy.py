"""The figures from which the rules choose a dispersion model (HJ 169-2018 G.2 to G.4)."""

from ..model.text import Text
from .sheet import Sheet, calculator, hj169
from .terms import AMBIENT_PRESSURE, ANY, GAS_CONSTANT, GRAVITY, MOLAR_MASS, POSITIVE, TEMPERATURE, term

WIND = term("wind_speed", "Ur", "m/s", "10 m 高处风速", "wind speed at 10 m", POSITIVE)
DISTANCE = term("distance", "X", "m", "到最近受体点的距离", "distance to the nearest receptor")
TRAVEL_TIME = term("travel_time", "T", "s", "到达最近受体点的时间", "travel time to the nearest receptor")
RELEASE_RATE = term("release_rate", "Q", "kg/s", "排放速率", "release rate")
RELEASE_MASS = term("release_mass", "Qt", "kg", "瞬时排放的物质质量", "mass released at once")
RELEASE_DENSITY = term("release_density", "ρrel", "kg/m3", "排放物质的初始密度", "initial density released", POSITIVE)
AIR_DENSITY = term("air_density", "ρa", "kg/m3", "环境空气密度", "air density", POSITIVE)
SOURCE_DIAMETER = term("source_diameter", "Drel", "m", "初始烟团宽度（源直径）", "source diameter", POSITIVE)
RICHARDSON = term("richardson", "Ri", "", "理查德森数", "Richardson number", ANY)
GAS_DENSITY = term("gas_density", "ρ", "kg/m3", "气体密度", "gas density")


@calculator(
    "gas-density",
    Text("理想气体密度", "Density of an ideal gas"),
    Text("理想气体状态方程", "the ideal gas law"),
    (MOLAR_MASS, TEMPERATURE, AMBIENT_PRESSURE, GAS_CONSTANT),
    (GAS_DENSITY,),
)
def gas_density(sheet: Sheet) -> None:
    sheet.work(GAS_DENSITY, "P0·M/(R·T)")


@calculator(
    "travel-time",
    Text("到达最近受体点的时间", "Travel time to the nearest receptor"),
    hj169("G.4"),
    (DISTANCE, WIND),
    (TRAVEL_TIME,),
)
def travel_time(sheet: Sheet) -> None:
    sheet.work(TRAVEL_TIME, "2·X/Ur", "G.4")


@calculator(
    "richardson-continuous",
    Text("理查德森数（连续排放）", "Richardson number of a continuous release"),
    hj169("G.2"),
    (RELEASE_RATE, RELEASE_DENSITY, AIR_DENSITY, SOURCE_DIAMETER, WIND, GRAVITY),
    (RICHARDSON,),
)
def richardson_continuous(sheet: Sheet) -> None:
    """Negative for a gas that is lighter than air."""
    sheet.work(RICHARDSON, "∛(g·(Q/ρrel)/Drel·(ρrel − ρa)/ρa)/Ur", "G.2")


@calculator(
    "richardson-instantaneous",
    Text("理查德森数（瞬时排放）", "Richardson number of an instantaneous release"),
    hj169("G.3"),
    (RELEASE_MASS, RELEASE_DENSITY, AIR_DENSITY, WIND, GRAVITY),
    (RICHARDSON,),
)
def richardson_instantaneous(sheet: Sheet) -> None:
    sheet.work(RICHARDSON, "g·∛(Qt/ρrel)/Ur^2·(ρrel − ρa)/ρa", "G.3")


CALCULATORS = (gas_density, travel_time, richardson_continuous, richardson_instantaneous)
