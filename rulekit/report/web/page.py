"""The report as one HTML file that needs no network."""

import base64
import hashlib
import json
import zlib
from functools import cache
from pathlib import Path
from typing import Any
from urllib.parse import quote

import jinja2
from markupsafe import Markup

from rulekit import __version__
from rulekit.engine.results import Result
from rulekit.problems import printable
from rulekit.report import phrases
from rulekit.report.book import ORDER, Book, subject_of
from rulekit.report.web.mathml import font_faces
from rulekit.report.web.workings import Workings

_FOLDER = Path(__file__).parent
_MOST_PLAIN_BYTES = 800_000  # larger data is compressed


@cache
def _environment() -> jinja2.Environment:
    return jinja2.Environment(
        loader=jinja2.FileSystemLoader(_FOLDER),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=lambda value: printable(value) if type(value) is str else value,
    )


def render(template: str, script: str = "", **context: Any) -> str:
    digest = base64.b64encode(hashlib.sha256(script.encode()).digest()).decode()
    style = font_faces() + Markup((_FOLDER / "style.css").read_text("utf-8"))
    return (
        _environment()
        .get_template(template)
        .render(context, script=Markup(script), digest=digest, style=style, version=__version__)
    )


def html_report(book: Book) -> str:
    def link(result: Result) -> str:
        parts = ("result", book.ruleset_name(result), result.rule, subject_of(result))
        return "#" + "/".join(quote(printable(part), safe="") for part in parts)

    workings = Workings(book)
    data = json.dumps(workings.data, ensure_ascii=False, separators=(",", ":"))
    # No text of the user's can then end the script element, or start another.
    data = data.replace("<", "\\u003c")
    if is_packed := len(data) > _MOST_PLAIN_BYTES:
        data = base64.b64encode(zlib.compress(data.encode(errors="replace"))).decode()
    return render(
        "report.html",
        (_FOLDER / "report.js").read_text("utf-8"),
        book=book,
        report=book.report,
        pictures=[picture._replace(svg=Markup(picture.svg)) for picture in book.pictures],
        forms=workings.forms,
        data=Markup(data),
        is_packed=is_packed,
        order=ORDER,
        link=link,
        phrases=phrases,
        subject_of=subject_of,
    )
