import io
import random
from itertools import pairwise

import docx
import pytest
from lxml import etree

from envrisk.model.errors import EnvriskError
from envrisk.model.place import Place
from envrisk.model.review import Decision
from envrisk.pipeline import Checker
from envrisk.render.annotate import commented_copy, copy_suffix
from tests.documents.findings import found_at
from tests.documents.opening import HOSTILE, HOSTILE_SHOWN, W, all_text, members, part
from tests.readers.files import para, run, word_cell, word_table, word_xml, zipped
from tests.support import FACTS, REPORT, check_facts
from tests.support import run as command

PLAIN = "application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml"
STRICT = "http://purl.oclc.org/ooxml/wordprocessingml/main"
CHANGE = 'w:id="0" w:author="a"'


def package(body, kind=PLAIN):
    types = (
        '<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">'
        f'<Override PartName="/word/document.xml" ContentType="{kind}"/></Types>'
    )
    return zipped({"[Content_Types].xml": types, "word/document.xml": word_xml(body)})


def annotated(data, result=None, language="zh", **options):
    return commented_copy(data, result or Checker().check_bytes(data, "report.docx"), language, ".docx", **options)


def comments(data):
    """Each comment as the words that it stands on and its own, having checked that all its marks are there."""
    body, covered, opened = part(data), {}, set()
    for element in body.iter():
        if element.tag == W + "commentRangeStart":
            opened.add(element.get(W + "id"))
            covered[element.get(W + "id")] = ""
        elif element.tag == W + "commentRangeEnd":
            opened.remove(element.get(W + "id"))
        elif element.tag == W + "t":
            covered.update({key: covered[key] + (element.text or "") for key in opened})
    said = {each.get(W + "id"): "".join(each.itertext()) for each in part(data, "word/comments.xml")}
    assert not opened
    assert sorted(said) == sorted(covered) == sorted(each.get(W + "id") for each in body.iter(W + "commentReference"))
    return [(covered[key], words) for key, words in said.items()]


def covered(data):
    return [words for words, _ in comments(data)]


def letters(data):
    """Every character with the formatting of its run."""
    return [
        (character, [child.tag for child in text.getparent().iterfind(f"{W}rPr/*")])
        for text in part(data).iter(W + "t")
        for character in text.text or ""
    ]


def test_the_faulty_cell_and_sentence_are_commented():
    copy = annotated(REPORT.read_bytes())
    by_words = dict(comments(copy))
    assert "将临界量更正为 10 t" in by_words["500"]
    assert "791 kg/m³" in by_words["0.791"]
    assert any(words.endswith("防污性能为D3。") and "D2" in said for words, said in by_words.items())
    assert {comment.author for comment in docx.Document(io.BytesIO(copy)).comments} == {"envrisk"}


def test_nothing_else_changes():
    original = REPORT.read_bytes()
    copy = annotated(original)
    before, after = members(original), members(copy)
    assert {name for name in after if after[name] != before.get(name)} == {
        "[Content_Types].xml",
        "word/_rels/document.xml.rels",
        "word/comments.xml",
        "word/document.xml",
    }
    assert letters(copy) == letters(original)
    assert copy == annotated(original)
    assert Checker().check_bytes(copy, "r.docx") == Checker().check_bytes(original, "r.docx")


def test_a_cell_in_a_nested_table_with_merged_cells():
    merged, continued = '<w:vMerge w:val="restart"/>', "<w:vMerge/>"
    stocks = word_table(
        [
            ["危险物质名称", "最大存在总量/t", "临界量/t", "Q值"],
            ["甲苯", "1", word_cell(para("5", run("00", "<w:b/>")) + para(), merged), "0.002"],
            ["甲醇", "2", word_cell(para(), continued), "0.004"],
        ]
    )
    frame = word_table([["环境风险", para("按 HJ 169-2018 计算。") + stocks + para("风险潜势为Ⅰ。")]])
    found = [(words, said) for words, said in comments(annotated(package(frame))) if "更正为 10 t" in said]
    assert [words for words, _ in found] == ["500", "500"]


@pytest.mark.parametrize("seed", range(40))
def test_a_sentence_is_found_however_its_runs_are_cut(seed):
    rng = random.Random(seed)
    sentences = ["甲醇 64 t，临界量 500 t。", "经计算 Q=0.128 <1。", "风险潜势为Ⅰ & 简单分析。"]
    text = "".join(sentences)
    cuts = [0, *sorted(rng.sample(range(1, len(text)), rng.randint(0, 9))), len(text)]
    wrappers = ["{}", "{}", f"<w:ins {CHANGE}>{{}}</w:ins>", '<w:hyperlink w:anchor="a">{}</w:hyperlink>']
    pieces = [
        rng.choice(wrappers).format(run(piece.replace("&", "&amp;").replace("<", "&lt;"), rng.choice(["", "<w:i/>"])))
        + rng.choice(["", f"<w:del {CHANGE}><w:r><w:delText>删</w:delText></w:r></w:del>"])
        for piece in (text[start:end] for start, end in pairwise(cuts))
    ]
    original = package(para(*pieces))
    quotes = rng.sample(sentences, rng.randint(1, 3))
    copy = annotated(original, found_at(*(Place(anchor="p:0", quote=quote) for quote in quotes)))
    assert covered(copy) == quotes
    assert letters(copy) == letters(original)
    assert all(each.getparent().getparent().tag == W + "p" for each in part(copy).iter(W + "commentReference"))
    changes = {each.get(W + "id") for each in part(original).iter(W + "ins", W + "del")}
    assert changes.isdisjoint(each.get(W + "id") for each in part(copy, "word/comments.xml"))


def test_a_sentence_is_found_though_reading_changed_it():
    tick = '<w:r><w:sym w:font="Wingdings" w:char="F0FE"/></w:r>'
    body = para(
        "前一句。K=3.5×10", run("-5", '<w:vertAlign w:val="superscript"/>'), "cm/s，", tick, "性能为D3。后一句。"
    )
    place = Place(anchor="p:0", quote="K=3.5×10⁻⁵cm/s，☑性能为D3。")
    assert covered(annotated(package(body), found_at(place))) == ["K=3.5×10-5cm/s，性能为D3。"]


def test_a_run_with_a_tab_or_a_tracked_format_is_split_soundly():
    body = f"<w:p><w:r><w:rPr><w:rPrChange {CHANGE}/></w:rPr><w:t>甲。</w:t><w:tab/><w:t>乙。丙。</w:t></w:r></w:p>"
    copy = annotated(package(body), found_at(Place(anchor="p:0", quote="乙。")))
    assert covered(copy) == ["乙。"]
    assert len(list(part(copy).iter(W + "tab"))) == 1
    assert len({each.get(W + "id") for each in part(copy).iter(W + "rPrChange")}) == 3


def test_a_text_box_is_commented_on_the_paragraph_that_holds_it():
    body = para("见右图", f"<w:r><w:pict><w:txbxContent>{para('Q=5')}</w:txbxContent></w:pict></w:r>")
    copy = annotated(package(body), found_at(Place(anchor="p:1", quote="Q=5")))
    assert part(copy).find(f"{W}body/{W}p/{W}commentRangeStart") is not None
    assert part(copy).find(f".//{W}txbxContent//{W}commentRangeStart") is None


@pytest.mark.parametrize("places", [(), (Place(section="6.2"),), (Place(anchor="p:99"),)])
def test_a_finding_without_a_place_stands_on_the_first_words(places):
    assert covered(annotated(package(para() + para("总则") + para("正文")), found_at(*places))) == ["总则"]


def test_existing_comments_are_kept():
    document = docx.Document()
    document.add_comment(document.add_paragraph("Q=5。").runs, "原有批注", author="审查人")
    document.save(stream := io.BytesIO())
    copy = annotated(stream.getvalue(), found_at(Place(anchor="p:0", quote="Q=5。")))
    assert [comment.author for comment in docx.Document(io.BytesIO(copy)).comments] == ["审查人", "envrisk"]
    assert comments(copy)[0] == ("Q=5。", "原有批注")


def test_a_strict_document_stays_strict():
    parts = {
        name: xml.replace(W[1:-1].encode(), STRICT.encode()) for name, xml in members(package(para("Q=5"))).items()
    }
    copy = annotated(zipped(parts), found_at(Place(anchor="p:0")))
    tags = [each.tag for name in ("document", "comments") for each in part(copy, f"word/{name}.xml").iter()]
    assert f"{{{STRICT}}}commentReference" in tags
    assert {etree.QName(tag).namespace for tag in tags} == {STRICT}


def test_a_dismissed_finding_has_no_comment():
    original = package(para("Q=5"))
    assert annotated(original, found_at(), decisions={"f": Decision(finding="f", ruling="dismissed")}) == original


def test_a_file_that_could_not_be_checked_does_not_look_clean():
    ((_, said),) = comments(annotated(package(para("本项目 Q=0.3，环境风险潜势为Ⅰ。")), language="en"))
    assert said.startswith("Not checked") and "has not thereby been passed" in said


def test_any_name_is_plain_text():
    original = package(para("Q=5"))
    copy = annotated(original, found_at(subject=HOSTILE))
    assert HOSTILE_SHOWN in comments(copy)[0][1]
    assert all_text(copy) == all_text(original)


@pytest.mark.parametrize(
    "data",
    [b"", FACTS.read_bytes(), b"PK\x03\x04junk", package("", "application/vnd.ms-word.document.macroEnabled.main+xml")],
    ids=["empty", "facts", "broken", "macros"],
)
def test_another_format_is_refused(data):
    assert copy_suffix(data) is None
    with pytest.raises(EnvriskError, match=r"facts\.yaml is not a DOCX or a PDF"):
        annotated(data, check_facts(""))


def test_a_damaged_part_is_explained():
    with pytest.raises(EnvriskError, match=r"report\.docx: it is damaged"):
        annotated(zipped(members(package("")) | {"word/document.xml": b"<w:"}), found_at())


def test_the_command_refuses_the_wrong_suffix_and_writes_the_right_one(tmp_path):
    refused = command("check", REPORT, "--lang", "en", "--annotate", tmp_path / "copy.pdf")
    assert refused.exit_code == 2 and "must end in .docx" in refused.output
    assert command("check", REPORT, "--annotate", tmp_path / "copy.DOCX").exit_code == 1
    assert [path.name for path in tmp_path.iterdir()] == ["copy.DOCX"]
    assert "500" in covered((tmp_path / "copy.DOCX").read_bytes())
