"""The page and the named styles. All formatting is here, so that a user restyles a document from Word's gallery."""

from dataclasses import dataclass

from docx.document import Document
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from docx.shared import Mm

from ...model.text import Language

_PAGE = (Mm(210), Mm(297))
_SIDE_MARGIN = Mm(26)
# In twentieths of a point, as Word measures.
TEXT_WIDTH = Mm(210 - 2 * 26).twips
CELL_PADDING = 85

# Every edition of Windows has SimSun; SimHei comes with Chinese Windows and with Office.
_SERIF = '<w:rFonts w:ascii="Times New Roman" w:hAnsi="Times New Roman" w:cs="Times New Roman" w:eastAsia="SimSun"{}/>'
_HEADING = '<w:rFonts w:eastAsia="SimHei"/><w:b/>'
_HANGING = 480
_NUMBER_FORMS: dict[Language, tuple[str, str]] = {"zh": ("chineseCounting", "%1、"), "en": ("upperLetter", "%1.")}
_SECTIONS, _FINDINGS, _BULLETS = 1, 2, 3


@dataclass(frozen=True, slots=True)
class _Style:
    """A paragraph style. Sizes and spaces are in points, and ``line`` is a multiple of single spacing."""

    name: str
    size: float = 12
    before: float = 0
    after: float = 0
    line: float = 1.25
    align: str = "left"
    indent: str = ""
    is_heading: bool = False
    numbering: int | None = None
    outline: int | None = None
    grey: bool = False
    is_ruled: bool = False  # a tab draws a line to the margin, to write on

    def xml(self) -> str:
        layout = (
            "<w:keepNext/><w:keepLines/>" * self.is_heading
            + (f'<w:numPr><w:numId w:val="{self.numbering}"/></w:numPr>' if self.numbering else "")
            + f'<w:tabs><w:tab w:val="right" w:leader="underscore" w:pos="{TEXT_WIDTH}"/></w:tabs>' * self.is_ruled
            + f'<w:spacing w:before="{self.before * 20:.0f}" w:after="{self.after * 20:.0f}"'
            + f' w:line="{self.line * 240:.0f}" w:lineRule="auto"/>'
            + (f"<w:ind {self.indent}/>" if self.indent else "")
            + f'<w:jc w:val="{self.align}"/>'
            + ("" if self.outline is None else f'<w:outlineLvl w:val="{self.outline}"/>')
        )
        letters = _HEADING * self.is_heading + '<w:color w:val="595959"/>' * self.grey
        return (
            f'<w:style w:type="paragraph" w:styleId="{style_id(self.name)}"><w:name w:val="{self.name}"/>'
            '<w:basedOn w:val="Normal"/>'
            + '<w:next w:val="BodyText"/>'
            * (self.outline is not None)
            + f'<w:qFormat/><w:pPr>{layout}</w:pPr><w:rPr>{letters}<w:sz w:val="{self.size * 2:.0f}"/></w:rPr>'
            "</w:style>"
        )


def style_id(name: str) -> str:
    return name.title().replace(" ", "")


def _paragraph_styles(language: Language) -> list[_Style]:
    is_chinese = language == "zh"
    body = 12 if is_chinese else 11
    opening = 'w:firstLineChars="200" w:firstLine="480"' if is_chinese else ""
    hung = f'w:left="{_HANGING}"'
    return [
        _Style("Title", 20 if is_chinese else 16, after=12, line=1.1, align="center", is_heading=True),
        _Style("heading 1", 14, 14, 6, 1.1, is_heading=True, numbering=_SECTIONS, outline=0),
        _Style("heading 2", 12, 10, 4, 1.1, is_heading=True, outline=1),
        _Style("Body Text", body, 6, 3, align="both" if is_chinese else "left", indent=opening),
        _Style("List Bullet", body, 1, 1, 1.15, numbering=_BULLETS),
        _Style("Finding", body, 9, 2, 1.15, is_heading=True, numbering=_FINDINGS, outline=2),
        _Style("Finding Detail", body, 1, 1, 1.15, indent=hung),
        _Style("Result", body, 6, 1, 1.15, indent=opening),
        _Style("Working", 10.5, 1, 1, 1.1, indent='w:left="840"'),
        _Style("Working Note", 9, 1, 1, 1.1, indent='w:left="840"', grey=True),
        _Style("caption", 10.5, 9, 3, 1, "center", is_heading=True),
        _Style("Caption Translation", 10.5, 0, 3, 1, "center", is_heading=True),
        _Style("Table Text", 10.5 if is_chinese else 9.5, 1.5, 1.5, 1, "center"),
        _Style("Table Label", 10.5 if is_chinese else 9.5, 1.5, 1.5, 1),
        _Style("Table Small", 9, 1.5, 1.5, 1, "center"),
        _Style("Table Note", 9, 3, 2, 1.05),
        _Style("Signature", body, 16, indent='w:left="4200"', is_ruled=True),
        _Style("footer", 9, line=1, align="center", grey=True),
    ]


def _table_style(name: str, borders: dict[str, int]) -> str:
    rules = "".join(f'<w:{side} w:val="single" w:sz="{size}" w:color="000000"/>' for side, size in borders.items())
    padding = "".join(f'<w:{side} w:w="{CELL_PADDING}" w:type="dxa"/>' for side in ("left", "right"))
    return (
        f'<w:style w:type="table" w:customStyle="1" w:styleId="{style_id(name)}"><w:name w:val="{name}"/>'
        f"<w:tblPr><w:tblBorders>{rules}</w:tblBorders><w:tblCellMar>{padding}</w:tblCellMar></w:tblPr>"
        "</w:style>"
    )


def _styles(language: Language) -> str:
    # The hint gives quotation marks and signs such as × the Chinese font, and so their full width.
    fonts = _SERIF.format(' w:hint="eastAsia"' if language == "zh" else "")
    frame = dict.fromkeys(("top", "left", "bottom", "right"), 12)
    return (
        f"<w:styles {nsdecls('w')}><w:docDefaults><w:rPrDefault><w:rPr>{fonts}"
        '<w:sz w:val="21"/><w:lang w:val="en-GB" w:eastAsia="zh-CN"/></w:rPr></w:rPrDefault></w:docDefaults>'
        '<w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/><w:qFormat/>'
        "<w:pPr><w:widowControl/></w:pPr></w:style>"
        + "".join(style.xml() for style in _paragraph_styles(language))
        + '<w:style w:type="character" w:styleId="Strong"><w:name w:val="Strong"/><w:rPr><w:b/></w:rPr></w:style>'
        + _table_style("Three Line Table", {"top": 12, "bottom": 12})
        + _table_style("Form Table", frame | {"insideH": 4, "insideV": 4})
        + "</w:styles>"
    )


def _numbering(language: Language) -> str:
    hanging = f'<w:ind w:left="{_HANGING}" w:hanging="{_HANGING}"/>'
    lists = {
        _SECTIONS: (*_NUMBER_FORMS[language], "Heading1", *(("nothing", "") if language == "zh" else ("tab", hanging))),
        _FINDINGS: ("decimal", "%1.", "Finding", "tab", hanging),
        _BULLETS: ("bullet", "–", "ListBullet", "tab", f'<w:ind w:left="{_HANGING}" w:hanging="300"/>'),
    }
    definitions = "".join(
        f'<w:abstractNum w:abstractNumId="{key}"><w:multiLevelType w:val="singleLevel"/><w:lvl w:ilvl="0">'
        f'<w:start w:val="1"/><w:numFmt w:val="{form}"/><w:pStyle w:val="{style}"/><w:suff w:val="{gap}"/>'
        f'<w:lvlText w:val="{label}"/><w:lvlJc w:val="left"/><w:pPr>{indent}</w:pPr></w:lvl></w:abstractNum>'
        for key, (form, label, style, gap, indent) in lists.items()
    )
    uses = "".join(f'<w:num w:numId="{key}"><w:abstractNumId w:val="{key}"/></w:num>' for key in lists)
    return f"<w:numbering {nsdecls('w')}>{definitions}{uses}</w:numbering>"


def dress(document: Document, language: Language) -> None:
    """Replace the library's American template with an A4 page and our styles."""
    settings = (
        f'<w:settings {nsdecls("w")}><w:characterSpacingControl w:val="compressPunctuation"/><w:compat><w:useFELayout/>'
        '<w:compatSetting w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" w:val="15"/>'
        "</w:compat></w:settings>"
    )
    document.styles.element[:] = parse_xml(_styles(language))
    document.part.numbering_part.element[:] = parse_xml(_numbering(language))
    document.settings.element[:] = parse_xml(settings)
    for links in (document.part.rels, document.part.package.rels):
        for key, link in list(links.items()):
            if link.reltype.endswith(("/thumbnail", "/stylesWithEffects", "/customXml", "/extended-properties")):
                del links[key]
    page = document.sections[0]
    page.page_width, page.page_height = _PAGE
    page.left_margin = page.right_margin = page.top_margin = page.bottom_margin = _SIDE_MARGIN
