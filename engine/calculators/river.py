"""A spill in a river: complete mixing, and its passage downstream."""

from ..model.text import Text
from .breakthrough import Breakthrough
from .sheet import Sheet, calculator, require
from .terms import POSITIVE, flag, term

EFFLUENT_FLOW = term("effluent_flow", "Qp", "m3/s", "污水排放量", "effluent flow")
EFFLUENT = term("effluent_concentration", "Cp", "mg/L", "污染物排放浓度", "concentration in the effluent")
RIVER_FLOW = term("river_flow", "Qh", "m3/s", "河流流量", "river flow", POSITIVE)
BACKGROUND = term("background", "Ch", "mg/L", "河流上游污染物浓度", "concentration upstream", default=0.0)
MIXED = term("mixed_concentration", "C", "mg/L", "完全混合后的浓度", "concentration after complete mixing")
INCREMENT = term("increment", "ΔC", "mg/L", "浓度增量", "rise in concentration")

MASS = term("release_mass", "W", "kg", "入河污染物总量", "mass that enters the river", POSITIVE)
DURATION = term("duration", "t0", "s", "排放持续时间", "duration of the release", POSITIVE)
SECTION = term("cross_section", "A", "m2", "河流断面面积", "cross-section of the river", POSITIVE, optional=True)
VELOCITY = term("velocity", "u", "m/s", "断面平均流速", "mean velocity", POSITIVE)
DISPERSION = term("dispersion", "Ex", "m2/s", "纵向扩散系数", "longitudinal dispersion coefficient", POSITIVE)
DAILY_DECAY = term("decay", "K", "1/d", "综合衰减系数", "decay rate", default=0.0)
DISTANCE = term("distance", "x", "m", "下游距离", "distance downstream", POSITIVE)
TIME = term("time", "t", "s", "自排放开始的时间", "time since the release began", POSITIVE, optional=True)
LIMIT = term("limit", "Cs", "mg/L", "终点浓度", "endpoint concentration", POSITIVE, optional=True)
DECAY = term("decay_each_second", "k", "1/s", "综合衰减系数", "decay rate")
LOAD = term("load", "m", "g/(m2·s)", "单位断面的排放速率", "release rate over the cross-section")
ARRIVAL = term("travel_time", "ta", "s", "随水流到达的时间", "travel time with the current")
PEAK_TIME = term("peak_time", "tp", "s", "峰值出现时间", "time of the peak")
PEAK = term("peak_concentration", "Cmax", "mg/L", "峰值浓度", "peak concentration")
CONCENTRATION = term("concentration", "C", "mg/L", "该时刻的浓度", "concentration at that time")
EXCEEDED = flag("exceeded", "是否超过终点浓度", "the endpoint is exceeded")
START = term("exceedance_start", "t1", "s", "开始超标时间", "start of the exceedance")
LENGTH = term("exceedance_duration", "Δt", "s", "超标持续时间", "length of the exceedance")
REACH = term("reach", "xs", "m", "最远超标距离", "farthest exceedance")

_HISTORY = "Ch + ∫ m/√(4π·Ex·τ)·exp(−(x − u·τ)^2/(4·Ex·τ) − k·τ) dτ, max({0} − t0, 0) ≤ τ ≤ {0}"


@calculator(
    "complete-mixing",
    Text("河流完全混合", "Complete mixing in a river"),
    Text("HJ 2.3 河流均匀混合模型", "HJ 2.3, complete mixing"),
    (EFFLUENT_FLOW, EFFLUENT, RIVER_FLOW, BACKGROUND),
    (MIXED, INCREMENT),
)
def complete_mixing(sheet: Sheet) -> None:
    sheet.work(MIXED, "(Cp·Qp + Ch·Qh)/(Qp + Qh)")
    sheet.work(INCREMENT, "C − Ch")


@calculator(
    "river-release",
    Text("河流一维对流扩散衰减（有限时段排放）", "A finite release in a river: advection, dispersion and decay"),
    Text("HJ 2.3 纵向一维模型，有限时段排放", "HJ 2.3, one-dimensional model of a finite release"),
    (
        *(MASS, DURATION, SECTION, RIVER_FLOW.if_known(), VELOCITY, DISPERSION, DAILY_DECAY, BACKGROUND),
        *(DISTANCE, TIME, LIMIT),
    ),
    (PEAK, PEAK_TIME, ARRIVAL, CONCENTRATION, EXCEEDED, START, LENGTH, REACH),
)
def river_release(sheet: Sheet) -> None:
    """A steady, uniform river, mixed across its section. The background does not decay."""
    if sheet.either(SECTION, RIVER_FLOW) is RIVER_FLOW:
        sheet.work(SECTION, "Qh/u")
    load, decay = sheet.work(LOAD, "1000·W/(A·t0)"), sheet.work(DECAY, "K/86400")
    sheet.work(ARRIVAL, "x/u")
    history = Breakthrough(load, sheet[VELOCITY], sheet[DISPERSION], decay, sheet[DURATION], sheet[DISTANCE], False)
    background = sheet[BACKGROUND]
    sheet.record(PEAK_TIME, history.peak_time(), "t | ∂C/∂t = 0")
    sheet.record(PEAK, background + history.peak(), _HISTORY.format("tp"))
    if TIME in sheet:
        sheet.record(CONCENTRATION, background + history.at(sheet[TIME]), _HISTORY.format("t"))
    if LIMIT not in sheet:
        return
    room = sheet[LIMIT] - background
    require(room > 0, "上游浓度已达到终点浓度，河流始终超标。", "The river is at the endpoint before the release.")
    sheet.put(EXCEEDED, history.peak() > room)
    if exceedance := history.exceedance(room):
        sheet.record(START, exceedance[0], "min t | C > Cs")
        sheet.record(LENGTH, exceedance[1] - exceedance[0], "(max t | C > Cs) − t1")
    sheet.record(REACH, history.reach(room), "max x | Cmax > Cs")


CALCULATORS = (complete_mixing, river_release)
