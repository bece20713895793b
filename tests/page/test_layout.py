from itertools import combinations, pairwise

from hypothesis import given, settings
from hypothesis import strategies as st

from envrisk.render.page.layout import arrange
from envrisk.render.page.lettering import fitted, width_of


@st.composite
def graphs(draw):
    """Each node rests on some of those before it, and has a width."""
    count = draw(st.integers(2, 14))
    inputs = [draw(st.sets(st.integers(0, n - 1), max_size=3)) if n else () for n in range(count)]
    sources = {str(n): [str(each) for each in sorted(feeding)] for n, feeding in enumerate(inputs)}
    return sources, {name: draw(st.integers(40, 200)) for name in sources}


@settings(max_examples=60)
@given(graphs())
def test_edges_run_down_row_by_row_and_nothing_overlaps(graph):
    sources, widths = graph
    layout = arrange(sources, widths, 600)
    edges = [(source, name) for name in sources for source in sources[name]]
    assert [(route[0].name, route[-1].name) for route in layout.routes] == edges
    assert all(lower.row == upper.row + 1 for route in layout.routes for upper, lower in pairwise(route))
    slots = {*layout.slots.values(), *(slot for route in layout.routes for slot in route)}
    for one, other in combinations(slots, 2):
        assert one.row != other.row or abs(one.x - other.x) > (one.width + other.width) / 2
    assert all(slot.width / 2 - 1e-6 <= slot.x <= layout.width - slot.width / 2 + 1e-6 for slot in slots)


def test_a_tree_keeps_the_order_of_its_inputs_with_each_result_between_them():
    sources = {"d": [], "a": [], "c": [], "b": [], "cd": ["c", "d"], "ab": ["a", "b"], "all": ["ab", "cd"]}
    slots = arrange(sources, dict.fromkeys(sources, 100), 1000).slots
    assert sorted(slots, key=lambda name: slots[name].x) == ["a", "ab", "b", "all", "c", "cd", "d"]


@given(st.text("甲醇（）， Wil0.-≤", max_size=80), st.integers(40, 170), st.integers(1, 3))
def test_words_fit_their_box_and_are_whole_or_end_in_an_ellipsis(words, room, most_lines):
    lines = fitted(words, 12, room, most_lines)
    assert len(lines) <= most_lines
    assert all(width_of(line, 12) <= room for line in lines)
    shown, whole = "".join(lines).replace(" ", ""), words.replace(" ", "")
    assert shown == whole or (shown.endswith("…") and whole.startswith(shown[:-1]))


def test_a_symbol_or_unit_is_not_left_alone_on_a_line():
    assert fitted("people within 500 m", 12, 100, 3) == ["people within", "500 m"]
    assert fitted("500 m 范围内人口数", 12, 110, 3) == ["500 m", "范围内人口数"]
    assert fitted("地表水环境敏感程度 E", 12, 110, 3)[-1].endswith("程度 E")
