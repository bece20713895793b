"""Word files with further parts, and the binary files of Excel 97, written from [MS-CFB] and [MS-XLS]."""

import io
import struct
import zipfile

from tests.readers.files import MATH, WORD, zipped

RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
NAMESPACES = {
    "w": WORD,
    "m": MATH,
    "r": RELATIONS,
    "o": "urn:schemas-microsoft-com:office:office",
    "v": "urn:schemas-microsoft-com:vml",
    "mc": "http://schemas.openxmlformats.org/markup-compatibility/2006",
    "w14": "http://schemas.microsoft.com/office/word/2010/wordml",
    "w16se": "http://schemas.microsoft.com/office/word/2015/wordml/symex",
    "new": "urn:example:new",
}
TYPES = (
    '<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types"><Override PartName='
    '"/word/document.xml" ContentType='
    '"application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml"/></Types>'
)


def document(body, styles="", numbering="", files=None, namespace=WORD):
    """Each of ``files`` is referred to by its name."""
    declared = " ".join(f'xmlns:{name}="{uri}"' for name, uri in (NAMESPACES | {"w": namespace}).items())
    parts = {
        "styles.xml": f"<w:styles {declared}>{styles}</w:styles>",
        "numbering.xml": f"<w:numbering {declared}>{numbering}</w:numbering>",
        **(files or {}),
    }
    links = "".join(
        f'<Relationship Id="{name}" Type="{RELATIONS}/{name.partition(".")[0]}" Target="{name}"/>' for name in parts
    )
    return zipped(
        {
            "[Content_Types].xml": TYPES,
            "word/document.xml": f"<w:document {declared}><w:body>{body}</w:body></w:document>",
            "word/_rels/document.xml.rels": f"<Relationships>{links}</Relationships>",
            **{f"word/{name}": content for name, content in parts.items()},
        }
    )


def chunk(name):
    return f'<w:altChunk r:id="{name}"/>'


def embedded(name, program="Excel.Sheet.12", aspect="Content"):
    return (
        "<w:r><w:object><v:shape><v:imagedata/></v:shape>"
        f'<o:OLEObject Type="Embed" ProgID="{program}" DrawAspect="{aspect}" r:id="{name}"/></w:object></w:r>'
    )


def edited(package, part, old, new):
    with zipfile.ZipFile(io.BytesIO(package)) as archive:
        members = {name: archive.read(name) for name in archive.namelist()}
    assert old.encode() in members[part]
    return zipped(members | {part: members[part].replace(old.encode(), new.encode())})


def compound_file(name, content):
    """Sector 0 is the allocation table and sector 1 the directory. The stream is too long for the mini stream."""
    free, end, table = 0xFFFFFFFF, 0xFFFFFFFE, 0xFFFFFFFD
    content = content.ljust(4096, b"\0")
    sectors = -(-len(content) // 512)

    def entry(title, kind, child, start, size):
        spelt = f"{title}\0".encode("utf-16-le")
        return struct.pack("<64sHBB3I36xIQ", spelt, len(spelt), kind, 1, free, free, child, start, size)

    header = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + struct.pack(
        "<16x5H6x10I", 0x3E, 3, 0xFFFE, 9, 6, 0, 1, 1, 0, 4096, end, 0, end, 0, 0
    )
    chain = struct.pack(f"<{sectors + 2}I", table, end, *range(3, sectors + 2), end)
    directory = entry("Root Entry", 5, 1, end, 0) + entry(name, 2, free, 2, len(content))
    return (
        header.ljust(512, b"\xff")
        + chain.ljust(512, b"\xff")
        + directory.ljust(512, b"\0")
        + content.ljust(sectors * 512, b"\0")
    )


def record(kind, layout="", *values, tail=b""):
    data = struct.pack("<" + layout, *values) + tail
    return struct.pack("<2H", kind, len(data)) + data


def xls_cells(rows, top=0):
    return b"".join(
        record(0x0204, "4HB", row, column, 0, len(value), 1, tail=value.encode("utf-16-le"))
        if isinstance(value, str)
        else record(0x0203, "3Hd", row, column, 0, value)
        for row, values in enumerate(rows, top)
        for column, value in enumerate(values)
    )


def xls(*sheets, book=b""):
    """``sheets`` are the records of Sheet1, Sheet2 and so on, and ``book`` those that they share."""

    def substream(kind, records):
        return record(0x0809, "2H12x", 0x0600, kind) + records + record(0x000A)

    def opening(offsets):
        names = (record(0x0085, "I2x2B", at, 6, 0, tail=b"Sheet%d" % n) for n, at in enumerate(offsets, 1))
        return substream(0x05, record(0x0042, "H", 1200) + b"".join(names) + book)

    bodies = [substream(0x10, sheet) for sheet in sheets]
    start = len(opening([0] * len(sheets)))
    offsets = [start + sum(map(len, bodies[:at])) for at in range(len(bodies))]
    return compound_file("Workbook", opening(offsets) + b"".join(bodies))
