"""Find where a report may work out accident water, on raw text and before anything is loaded. Most reports never do."""

import re

CUE = re.compile("V总|V1|V₁|V2|V_|消防.?水量|消防用水|事故水?池|应急池|完全混合|均匀混合|混合后|水力[坡梯]度|弥散")
_WORKED = re.compile(
    r"V\s*_?[{(（]?\s*[总12₁₂]|[Ll升]\s*/\s*[sS秒]|消防.{0,3}水量|(?:完全|均匀)混合|混合后.{0,12}浓度|水力[坡梯]度|弥散"
)
SIGN_CUE = re.compile(
    "[全匀]混合|混合后|[零一二]维|超标距离|弥散|溶质|FLOW|flow|MT3D|MIKE|EFDC|溢油|解析[法解]|数值[法模]|预测[结章]|到达时间"
)


def cued_parts(texts: list[str]) -> list[int]:
    """The positions of the cues; none if none of them looks like a calculation."""
    cued = [index for index, text in enumerate(texts) if CUE.search(text)]
    return cued if any(_WORKED.search(texts[index]) for index in cued) else []
