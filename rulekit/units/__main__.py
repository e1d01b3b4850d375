"""Writes resolved.json from the pint registry."""

import json

from rulekit.units.registry import RESOLVED, resolve_with_pint
from rulekit.units.spelling import NAMED_UNITS

lines = (f' "{name}": {json.dumps(resolve_with_pint(name))}' for name in NAMED_UNITS)
RESOLVED.write_text("{\n" + ",\n".join(lines) + "\n}\n", encoding="utf-8")
