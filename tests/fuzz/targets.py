"""Each parser that rulekit wrote, as a function of bytes that may only succeed or refuse."""

import struct
import tempfile
from contextlib import suppress
from pathlib import Path

import rulekit
from rulekit.analysis.hydrostatics import Datum, hydrostatics
from rulekit.formula.layout import lay_out
from rulekit.formula.parser import parse
from rulekit.formula.printer import show
from rulekit.problems import InputError, Refusal
from rulekit.vessel.schema import built_in

_FOLDER = tempfile.TemporaryDirectory()
_FIELDS = list(
    {(f.type, f.unit_text): f for k in built_in().kinds.values() for f in k.values()}.values()
)
_VESSEL = b"""
particulars: {depth: 4 m, speed: 9 kn}
plates: [{name: a, zone: deck, aft: 0 m, fore: 9 m, thickness: 7 mm}, {name: b}]
conditions: [{name: c, gz: {columns: ["heel [deg]", "lever [m]"], rows: [[0, 0], [40, 1]]}}]
"""


def _file(name, data):
    (path := Path(_FOLDER.name, name)).write_bytes(data)
    return path


def quantities(data):
    text = data.decode(errors="replace")
    for field in _FIELDS:
        with suppress(Refusal):
            if field.type in ("number", "integer", "date", "profile"):
                value = field.read_text(text)
                assert value == value and value not in (float("inf"), -float("inf"))


def formulas(data):
    text = data.decode(errors="replace")
    try:
        tree = parse(text)
    except Refusal:
        return
    with suppress(Refusal):  # the printer's brackets can pass the limit on nesting
        assert parse(show(tree)) == tree
    lay_out(tree)
    rules = (
        "id: a\nedition: '1'\nsymbols: {D: {read: particulars.depth, unit: m}}\n"
        "tables: {k: {columns: [x, y], rows: [[0, 1], [2, 3]]}}\n"
        f"rules:\n- id: r\n  for_each: plates\n  require: |-\n    {show(tree)}\n"
    )
    with suppress(InputError):
        ruleset = rulekit.load_ruleset(_file("rules.yaml", rules.encode()))
        rulekit.to_json(rulekit.check(rulekit.load_vessel(_file("fixed.yaml", _VESSEL)), ruleset))


def yaml(data):
    path = _file("any.yaml", data)
    with suppress(InputError):
        if b"edition" in data:
            rulekit.load_ruleset(path)
        else:
            rulekit.load_vessel(path)


def tables(data):
    _file("table.csv", data)
    for text in (b"plates: table.csv", b"conditions: [{name: c, gz: table.csv}]"):
        with suppress(InputError):
            rulekit.load_vessel(_file("vessel.yaml", text))


def _hull(name, data):
    with suppress(InputError, Refusal):
        hull = rulekit.load_hull(_file(name, data), unit="m")
        volume = hydrostatics(hull, Datum(), (hull.low[2] + hull.high[2]) / 2).volume
        assert 0 < volume < float("inf")


def offsets(data):
    _hull("hull" + (".csv", ".txt", ".gf")[sum(data[:1]) % 3], data[1:])


def stl(data):
    _hull("hull.stl", data)


_CORNERS = [(0, 0, 0), (9, 0, 0), (0, 3, 0), (0, 0, 2)]
_FACES = [[_CORNERS[n] for n in face] for face in ((0, 2, 1), (0, 1, 3), (0, 3, 2), (1, 2, 3))]
_FACET = "facet normal 0 0 0\nouter loop\n{}endloop\nendfacet\n"

SEEDS = {
    quantities: [
        *"7,5 mm|1 5/16 in|12'-6\"|1.250,5 kN/m²|3e2 t*m|30°|½ in|5 %|2015-03-01".encode().split(
            b"|"
        ),
        *b"1 March 2015|FB 140x10|T 288x8+100x12|HP 160x8|g/(kW*h)".split(b"|"),
    ],
    formulas: [
        b'item.thickness >= max(5 [mm], D / 500) and item.zone in ["deck"]',
        b"sum(p.thickness for p in plates if known(p.x)) > -sqrt(D * D)^1 * interpolate(k, 1)",
        b"all(area(c.gz - 0.1 [m], 0, 30 [deg]) > 0 for c in conditions) or not 1 < 2 <= pi",
        b'if(keel_laid > "2005-01-01", ceil(D, 1 [m]), clamp(D, 0, item.x)) != D',
    ],
    yaml: [
        _VESSEL,
        b"name: &a x\nstiffeners:\n- {<<: {name: *a}, profile: FB 90x9, x: Fr 3}\nassumed: []\n",
        b"id: a\nedition: '1'\ninputs: {a.b: {unit: m, default: 1}}\nsymbols:\n  s:\n    cases:\n"
        b"    - {when: a.b > 0, formula: '1'}\nrules: [{id: r, require: s > 0, tolerance: 1 %}]\n"
        b"tables: {t: {columns: [a, b], rows: [[1, 2]], bands: from}}\nreport: [s]\n",
    ],
    tables: [
        b'Plates\n\nName;Thickness (mm);zone\n"a;b";7,5;deck\n',
        b"name,thickness,core.density\n,mm,\na,7,1\n",
        b"heel [deg]\tlever [m]\n0\t0\n10\t0.2\n",
    ],
    offsets: [
        b"0x [m],z [m],y [m]\n0,0,0\n0,0,2\n0,3,2\n9,0,0\n9,1,2\n9,3,2\n",
        b"0x/z,0,1,3\n0,0,1,2\n5,1,2,2\n9,0,1,1\n",
        b"1" + b"0 0 0\n0 2 0\n0 2 3\n\n9 0 0\n9 2 0\n9 2 3\nEOF\n",
        b"2hull\nM\n**\nHULL\n*\nHULL\n*\n2\n0,3\n0,0\n2,0\n2,3\n9,3\n0,0\n2,0\n2,3\n",
    ],
    stl: [
        (
            "solid a\n"
            + "".join(
                _FACET.format("".join("vertex {} {} {}\n".format(*p) for p in f)) for f in _FACES
            )
            + "endsolid\n"
        ).encode(),
        bytes(80)
        + struct.pack("<I", 4)
        + b"".join(struct.pack("<12fH", 0, 0, 0, *sum(face, ()), 0) for face in _FACES),
        bytes(80)
        + struct.pack("<I", 8)
        + b"".join(
            struct.pack("<12fH", 0, 0, 0, *(each + shift for each in sum(face, ())), 0)
            for shift in (0, 1.25)
            for face in _FACES
        ),
    ],
}
