"""A page of a PDF as a picture. An excerpt shows only what was read; a misreading shows against this."""

import io
from collections.abc import Sequence
from contextlib import closing

from ..model.errors import EnvriskError
from ..model.place import Box
from ..model.text import Text

_LONG_SIDE_PIXELS = 1800
_MARGIN_PIXELS = 5
_FILL, _OUTLINE = (255, 210, 60, 60), (201, 138, 0, 255)
_NO_PAGE = Text("无法显示第 {n} 页。", "Page {n} cannot be shown.")


def page_picture(data: bytes, number: int, boxes: Sequence[Box]) -> bytes:
    """A PNG of the page, with each box lit."""
    import pypdfium2 as pdfium
    from PIL import ImageDraw

    try:
        # Not the reader's ``opened``, whose stand-in font would draw each character as a square.
        with closing(pdfium.PdfDocument(data)) as document, closing(document[number - 1]) as page:
            bitmap = page.render(scale=_LONG_SIDE_PIXELS / max(page.get_size()))
            picture, converter = bitmap.to_pil().convert("RGB"), bitmap.get_posconv(page)
            pen = ImageDraw.Draw(picture, "RGBA")
            for left, bottom, right, top in boxes:
                # The page may be rotated, so any corner may come out first.
                xs, ys = zip(converter.to_bitmap(left, bottom), converter.to_bitmap(right, top), strict=True)
                near = (min(xs) - _MARGIN_PIXELS, min(ys) - _MARGIN_PIXELS)
                pen.rectangle((near, (max(xs) + _MARGIN_PIXELS, max(ys) + _MARGIN_PIXELS)), _FILL, _OUTLINE, width=3)
    except pdfium.PdfiumError:
        raise EnvriskError(_NO_PAGE.fill(n=number)) from None
    output = io.BytesIO()
    picture.save(output, "PNG")
    return output.getvalue()
