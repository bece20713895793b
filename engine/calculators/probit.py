"""The probability that an unprotected person dies of a toxic dose (HJ 169-2018 appendix I)."""

from ..model.text import Text
from .sheet import Sheet, calculator, hj169
from .terms import ANY, POSITIVE, term

CONCENTRATION = term("concentration", "C", "mg/m3", "接触的质量浓度", "concentration breathed", POSITIVE)
EXPOSURE_TIME = term("exposure_time", "te", "min", "接触时间", "exposure time", POSITIVE)
CONSTANT_A = term("probit_a", "At", "", "毒性参数 At", "probit constant At", ANY)
CONSTANT_B = term("probit_b", "Bt", "", "毒性参数 Bt", "probit constant Bt", POSITIVE)
CONSTANT_N = term("probit_n", "n", "", "毒性参数 n", "probit constant n", POSITIVE)
PROBIT = term("probit", "Y", "", "中间量 Y", "probit", ANY)
PROBABILITY = term("probability", "PE", "", "死亡概率", "probability of death")

# The standard's 0.5·(1 + erf((Y − 5)/√2)), in the form that keeps its digits when the probability is tiny.
_PROBABILITY = "0.5·erfc((5 − Y)/√(2))"


@calculator(
    "probit",
    Text("中间量 Y 与死亡概率", "Probit and probability of death"),
    hj169("I.1–I.3"),
    (CONCENTRATION, EXPOSURE_TIME, CONSTANT_A, CONSTANT_B, CONSTANT_N),
    (PROBIT, PROBABILITY),
)
def probit(sheet: Sheet) -> None:
    sheet.work(PROBIT, "At + Bt·ln(C^n·te)", "I.3")
    sheet.work(PROBABILITY, _PROBABILITY, "I.1, I.2")


@calculator(
    "death-probability",
    Text("由中间量 Y 求死亡概率", "Probability of death from a probit"),
    hj169("I.1–I.2"),
    (PROBIT,),
    (PROBABILITY,),
)
def death_probability(sheet: Sheet) -> None:
    sheet.work(PROBABILITY, _PROBABILITY, "I.1, I.2")


CALCULATORS = (probit, death_probability)
