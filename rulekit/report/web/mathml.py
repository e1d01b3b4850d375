"""Formulas as MathML, in pieces between which a line may break, and the font that draws them."""

import base64
import io
import string
from collections.abc import Iterator
from functools import cache

from markupsafe import Markup, escape

from rulekit.files.shipped import font_folder
from rulekit.formula.layout import Box

_LETTERS = string.ascii_letters + string.digits + "αβγδεζηθκλμνξπρστφχψωΔΦΩ"
_SIGNS = string.punctuation + " \xa0−·×≤≥≠√⎷⌊⌋⌈⌉“”²³⁴°µ"
# In ems. The font leaves these at or near zero.
_SPACINGS = {
    "SubscriptShiftDown": 0.2,
    "SuperscriptShiftUp": 0.38,
    "SuperscriptShiftUpCramped": 0.33,
    "SuperscriptBottomMin": 0.12,
    "SuperscriptBaselineDropMax": 0.4,
    "SpaceAfterScript": 0.05,
    "FractionNumeratorDisplayStyleShiftUp": 0.62,
    "FractionDenominatorDisplayStyleShiftDown": 0.65,
    "RadicalDisplayStyleVerticalGap": 0.12,
}


def mathml(box: Box) -> Markup:
    """A browser never breaks one <math>, so a long formula is several."""
    return Markup("".join(_pieces(box)))


def _pieces(box: Box) -> Iterator[str]:
    piece = ""
    for part in _flat(box):
        if part[0] in ("sign", "word") and part[1] not in "·×^" and piece:
            yield _math(piece)
            piece = ""
        if part[0] == "slot" and part[3][0] == "row":  # a call may be longer than a line
            inner = "".join(_pieces(part[3]))
            yield f"{_math(piece)}<span {_slot(part)}>{inner}</span>"
            piece = ""
            continue
        piece += _element(part)
        if part == ["mark", ","] or (part == ["sign", "·"] and len(piece) > 700):
            yield _math(piece)
            piece = ""
    yield _math(piece)


def _math(content: str) -> str:
    return content and f'<math displaystyle="true">{content}</math><wbr>'


def _slot(box: Box) -> str:
    return f'data-slot="{box[1]}" data-tight="{box[2]}"'


def _flat(box: Box) -> Iterator[Box]:
    if box[0] == "row":
        for part in box[1:]:
            yield from _flat(part)
    else:
        yield box


def _element(box: Box) -> str:
    kind, *parts = box
    inner = "".join(_element(part) for part in parts if isinstance(part, list))
    if tag := {"row": "mrow", "fraction": "mfrac", "root": "msqrt", "power": "msup"}.get(kind):
        return f"<{tag}>{inner}</{tag}>"
    if kind == "slot":
        return f"<mrow {_slot(box)}>{inner}</mrow>"
    text = escape(parts[0])
    if kind == "fence":
        return f"<mrow><mo>{text}</mo>{inner}<mo>{escape(parts[1])}</mo></mrow>"
    if kind == "name":
        base = f'<mi mathvariant="normal"{" class=i" * parts[2]}>{text}</mi>'
        return f"<msub>{base}<mtext>{escape(parts[1])}</mtext></msub>" if parts[1] else base
    after = ".25em" if text == "," else 0
    return {
        "number": "<mn>{}</mn>",
        "unit": "<mtext class=u>{}</mtext>",
        "text": "<mtext>{}</mtext>",
        "word": "<mtext class=w>{}</mtext>",
        "sign": '<mo form="infix">{}</mo>',
        "mark": f'<mo stretchy="false" lspace="0" rspace="{after}">{{}}</mo>',
    }[kind].format(text)


@cache
def font_faces() -> Markup:
    """Without a font that has a MATH table, a root sign does not stretch over a fraction."""
    from fontTools import subset

    faces = ""
    for file, style, text in (
        ("DejaVuSerif.ttf", "normal", _LETTERS + _SIGNS),
        ("DejaVuSerif-Italic.ttf", "italic", _LETTERS),
    ):
        # The name records that are kept hold the font's copyright and licence.
        options = subset.Options(
            flavor="woff", hinting=False, layout_features=[], name_IDs=[0, 1, 2, 13, 14]
        )
        options.drop_tables += ["FFTM", "GPOS", "GSUB", "GDEF"]
        with subset.load_font(str(font_folder() / file), options) as font:
            subsetter, data = subset.Subsetter(options), io.BytesIO()
            subsetter.populate(text=text)
            subsetter.subset(font)
            for name, share in _SPACINGS.items() if "MATH" in font else ():
                constant = getattr(font["MATH"].table.MathConstants, name)
                constant.Value = round(share * font["head"].unitsPerEm)
            subset.save_font(font, data, options)
        url = "data:font/woff;base64," + base64.b64encode(data.getvalue()).decode()
        faces += f"@font-face{{font-family:rulekit-math;font-style:{style};src:url({url})}}"
    return Markup(faces)
