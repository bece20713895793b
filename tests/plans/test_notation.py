"""Whatever notation is written must be read back as the same classes, however it is typed."""

from hypothesis import given
from hypothesis import strategies as st

from envrisk.calculators import find_calculator
from envrisk.extract.steps.enterprise.prose import read_notation
from envrisk.model.notation import plain

GRADES = st.sampled_from(["ordinary", "considerable", "major"])
CLASSES = st.just({"q": "Q0"}) | st.fixed_dictionaries(
    {
        "q": st.sampled_from(["Q1", "Q2", "Q3"]),
        "m": st.sampled_from(["M1", "M2", "M3", "M4"]),
        "e": st.sampled_from(["E1", "E2", "E3"]),
    }
)
TYPING = st.sampled_from([{}, {"（": "(", "）": ")"}, {"[": "【", "]": "】", "+": "＋"}, {"-": "—"}, {"-": " － "}])


@given(GRADES, GRADES, GRADES, CLASSES, CLASSES, TYPING)
def test_what_is_written_is_read_back(grade, air_grade, water_grade, air, water, typing):
    media = {"air": {"grade": air_grade, **air}, "water": {"grade": water_grade, **water}}
    parts = [(medium, part, value) for medium, classes in media.items() for part, value in classes.items()]
    inputs = {f"{medium}_{part}": value for medium, part, value in parts}
    written = find_calculator("grade-notation").run({"grade": grade, **inputs}).outputs["notation"]
    read = {each.fact: each.value for each in read_notation(plain(written.translate(str.maketrans(typing))))}
    expected = {f"hj941.{medium}.{'q_band' if part == 'q' else part}": value for medium, part, value in parts}
    assert read == {"hj941.grade": grade, **expected}


def test_no_notation_is_written_without_m_and_e_above_q0():
    calculation = find_calculator("grade-notation").run({"grade": "major", "air_grade": "major", "air_q": "Q3"})
    assert calculation.outputs == {"notation": None}
    assert "M and E" in calculation.notes[0].en
