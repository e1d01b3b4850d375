"""rulekit: an open rule engine for ship classification checks.

The names in `__all__` are the whole public API; see docs/python.md. They load on first use, so
that importing the package costs nothing.
"""

import typing as _typing

if _typing.TYPE_CHECKING:
    from rulekit.api import (
        Hull,
        InputError,
        Report,
        Result,
        Ruleset,
        Vessel,
        check,
        gz_curve,
        load_hull,
        load_ruleset,
        load_vessel,
        to_json,
    )

__version__ = "0.1.0"
__all__ = [
    "Hull",
    "InputError",
    "Report",
    "Result",
    "Ruleset",
    "Vessel",
    "check",
    "gz_curve",
    "load_hull",
    "load_ruleset",
    "load_vessel",
    "to_json",
]


def __getattr__(name: str) -> _typing.Any:
    if name in __all__:
        from rulekit import api

        return getattr(api, name)
    raise AttributeError(f"module 'rulekit' has no attribute {name!r}")


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
