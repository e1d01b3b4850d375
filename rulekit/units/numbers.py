"""Numbers as people write them: decimal commas, fractions and groups of thousands."""

import math
import re

from rulekit.problems import Refusal, quoted

_FRACTIONS = {"½": "1/2", "¼": "1/4", "¾": "3/4", "⅛": "1/8", "⅜": "3/8", "⅝": "5/8", "⅞": "7/8"}
_TIDY = str.maketrans(
    {glyph: f" {fraction}" for glyph, fraction in _FRACTIONS.items()}
    | {"−": "-", "–": "-", "⁄": "/", "\u200b": "", "\ufeff": ""}
)
_NUMBER = re.compile(
    r"""(?P<sign>[-+]?)\ ?(?:
        (?:(?P<whole>[0-9]+)(?:\ |-|\ -\ ))?(?P<above>[0-9]+)/(?P<below>[0-9]+)
      | (?P<digits>[0-9]{1,3}(?:[ '’][0-9]{3})+(?![0-9/])(?:[.,][0-9]+)?
                  |[.,]?[0-9]+(?:[.,][0-9]+)*\.?)
        (?P<exponent>[eE][-+]?[0-9]+)?
    )""",
    re.VERBOSE,
)
_GROUPED = {mark: re.compile(rf"[1-9][0-9]{{0,2}}(\{mark}[0-9]{{3}})+") for mark in ".,"}


def tidy(text: str) -> str:
    """One kind of space and of minus sign, and fractions spelt out."""
    return " ".join(text.translate(_TIDY).split())


def split_number(text: str, decimal_comma: bool | None = False) -> tuple[float, str]:
    """The number that tidy `text` starts with, and what follows it.

    `decimal_comma` says that the file is known to mark decimals with a comma; None, that it may.
    """
    match = _NUMBER.match(text)
    if not match or len(text) > 200:
        raise Refusal(f"{quoted(text)} is not a number")
    if match["digits"]:
        value = float(_plain(match["digits"], decimal_comma) + (match["exponent"] or ""))
    elif float(match["below"]) == 0:
        raise Refusal(f"{quoted(text)} divides by zero")
    else:
        value = float(match["whole"] or 0) + float(match["above"]) / float(match["below"])
    if not math.isfinite(value) or abs(value) > 1e100:
        raise Refusal(f"{quoted(text)} is too large a number")
    return -value if match["sign"] == "-" else value, text[match.end() :].strip()


def _plain(written: str, decimal_comma: bool | None) -> str:
    digits = re.sub("[ '’]", "", written)
    marks = [c for c in digits if c in ".,"]
    if not marks:
        return digits
    last = marks[-1]
    if len(marks) == 1:
        is_usual_mark = (last == ",") == decimal_comma
        if not is_usual_mark and _GROUPED[last].fullmatch(written):
            decimal = digits.replace(last, "," if decimal_comma else ".").rstrip("0").rstrip(".,")
            raise Refusal(
                f'{quoted(written)} is ambiguous: "{last}" may mark thousands or decimals',
                f"write {digits.replace(last, '')} or {decimal}",
            )
        return digits.replace(",", ".")
    if _GROUPED[last].fullmatch(digits):
        return digits.replace(last, "")
    whole, _, decimals = digits.rpartition(last)
    if marks[0] != last and _GROUPED[marks[0]].fullmatch(whole):
        return f"{whole.replace(marks[0], '')}.{decimals}"
    raise Refusal(f"{quoted(written)} is not a number", "use one decimal mark")
