"""One-dimensional transport in an aquifer with steady, uniform flow."""

import math

from ..model.text import Text
from .breakthrough import Breakthrough
from .sheet import Sheet, calculator
from .terms import POSITIVE, Range, flag, term

SOURCE = term("source_concentration", "C0", "mg/L", "源浓度", "concentration at the source", POSITIVE)
DISTANCE = term("distance", "x", "m", "到下游厂界或敏感目标的距离", "distance to the boundary or target", POSITIVE)
VELOCITY = term("velocity", "u", "m/d", "地下水实际流速", "pore velocity", POSITIVE, optional=True)
PERMEABILITY = term("permeability", "K", "m/d", "渗透系数", "hydraulic conductivity", POSITIVE, optional=True)
GRADIENT = term("gradient", "I", "", "水力坡度", "hydraulic gradient", POSITIVE, usual=Range(0, 0.5), optional=True)
POROSITY = term("porosity", "ne", "", "有效孔隙度", "effective porosity", Range(0, 1, above=True), optional=True)
DISPERSION = term("dispersion", "DL", "m2/d", "纵向弥散系数", "dispersion coefficient", POSITIVE, optional=True)
DISPERSIVITY = term("dispersivity", "αL", "m", "纵向弥散度", "longitudinal dispersivity", POSITIVE, optional=True)
DECAY = term("decay", "k", "1/d", "衰减系数", "decay rate", default=0.0)
DURATION = term("duration", "t0", "d", "泄漏持续时间（缺省为持续泄漏）", "duration of the leak, if it stops", POSITIVE)
TIME = term("time", "t", "d", "自泄漏开始的时间", "time since the leak began", POSITIVE)
LIMIT = term("limit", "Cs", "mg/L", "终点浓度", "endpoint concentration", POSITIVE, optional=True)
MASS = term("release_mass", "m", "kg", "瞬时注入的污染物质量", "mass that enters at once")
SECTION = term("cross_section", "w", "m2", "横截面面积", "cross-section", POSITIVE)
ARRIVAL = term("travel_time", "ta", "d", "随水流到达的时间", "travel time with the flow")
CONCENTRATION = term("concentration", "C", "mg/L", "该时刻的浓度", "concentration at that time")
PEAK_TIME = term("peak_time", "tp", "d", "峰值出现时间", "time of the peak")
PEAK = term("peak_concentration", "Cmax", "mg/L", "最大浓度", "peak concentration")
EXCEEDED = flag("exceeded", "是否超过终点浓度", "the endpoint is exceeded")
START = term("exceedance_start", "t1", "d", "开始超标时间", "start of the exceedance")
LENGTH = term("exceedance_duration", "Δt", "d", "超标持续时间", "length of the exceedance")
FRONT_SPEED = term("front_speed", "v", "m/d", "计入衰减的锋面速度", "speed of the front, with decay")
UNENDING = term("unending", "Ca", "mg/L", "持续泄漏时的浓度", "concentration if the leak went on")
STOPPED = term("stopped", "Cb", "mg/L", "停止泄漏后应扣除的浓度", "part removed by stopping the leak")

_AQUIFER = (VELOCITY, PERMEABILITY, GRADIENT, POROSITY, DISPERSION, DISPERSIVITY, DECAY)
# Ogata and Banks. The second term is the usual exp·erfc, written with erfcx so that it cannot overflow.
_HELD = (
    "C0/2·(exp((u − v)·x/(2·DL))·erfc((x − v·{t})/(2·√(DL·{t})))"
    " + exp(−(x − u·{t})^2/(4·DL·{t}) − k·{t})·erfcx((x + v·{t})/(2·√(DL·{t}))))"
)
_PULSE = "1000·m/w/(2·ne·√(π·DL·{t}))·exp(−(x − u·{t})^2/(4·DL·{t}) − k·{t})"


@calculator(
    "groundwater-transport",
    Text("地下水一维运移（定浓度边界）", "Groundwater transport from a source of fixed concentration"),
    Text("HJ 610 一维半无限长多孔介质柱体", "HJ 610, semi-infinite column"),
    (SOURCE, DISTANCE, *_AQUIFER, DURATION.if_known(), TIME.if_known(), LIMIT),
    (CONCENTRATION, ARRIVAL, PEAK, PEAK_TIME, EXCEEDED, START, LENGTH, VELOCITY, DISPERSION),
)
def groundwater_transport(sheet: Sheet) -> None:
    _aquifer(sheet)
    sheet.work(FRONT_SPEED, "√(u^2 + 4·k·DL)")
    duration = sheet.get(DURATION, math.inf)
    if TIME in sheet and sheet[TIME] <= duration:
        sheet.work(CONCENTRATION, _HELD.format(t="t"))
    elif TIME in sheet:
        sheet.work(UNENDING, _HELD.format(t="t"))
        sheet.work(STOPPED, _HELD.format(t="(t − t0)"))
        sheet.work(CONCENTRATION, "max(Ca − Cb, 0)")
    history = Breakthrough(
        sheet[SOURCE], sheet[VELOCITY], sheet[DISPERSION], sheet[DECAY], duration, sheet[DISTANCE], held=True
    )
    if DURATION in sheet:
        sheet.record(PEAK_TIME, history.peak_time(), "t | ∂C/∂t = 0")
        sheet.record(PEAK, history.peak(), "C(x, tp)")
    else:
        sheet.work(PEAK, "C0·exp(−2·k·x/(u + v))")
    if LIMIT in sheet:
        sheet.put(EXCEEDED, history.peak() > sheet[LIMIT])
        if exceedance := history.exceedance(sheet[LIMIT]):
            sheet.record(START, exceedance[0], "min t | C > Cs")
            if DURATION in sheet:
                sheet.record(LENGTH, exceedance[1] - exceedance[0], "(max t | C > Cs) − t1")


@calculator(
    "groundwater-pulse",
    Text("地下水一维运移（瞬时注入）", "Groundwater transport of a mass that enters at once"),
    Text("HJ 610 一维无限长多孔介质柱体", "HJ 610, infinite column"),
    (MASS, SECTION, DISTANCE, *_AQUIFER, TIME.if_known()),
    (CONCENTRATION, ARRIVAL, PEAK, PEAK_TIME, VELOCITY, DISPERSION),
)
def groundwater_pulse(sheet: Sheet) -> None:
    sheet.need(POROSITY)
    _aquifer(sheet)
    if TIME in sheet:
        sheet.work(CONCENTRATION, _PULSE.format(t="t"))
    sheet.work(PEAK_TIME, "x^2/(DL + √(DL^2 + (u^2 + 4·k·DL)·x^2))")
    sheet.work(PEAK, _PULSE.format(t="tp"))


def _aquifer(sheet: Sheet) -> None:
    if sheet.either(VELOCITY, PERMEABILITY) is PERMEABILITY:
        sheet.need(GRADIENT, POROSITY)
        sheet.work(VELOCITY, "K·I/ne")
    if sheet.either(DISPERSION, DISPERSIVITY) is DISPERSIVITY:
        sheet.work(DISPERSION, "αL·u")
    sheet.work(ARRIVAL, "x/u")


CALCULATORS = (groundwater_transport, groundwater_pulse)
