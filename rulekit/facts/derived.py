"""The register of fields that rulekit can work out when they are not stated."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, TypeVar

Function = TypeVar("Function", bound=Callable[..., Any])


@dataclass(frozen=True)
class Derivation:
    needs: tuple[str, ...]
    compute: Callable[..., Any]
    method: str
    given: tuple[str, ...]
    is_fallback: bool
    is_analysis: bool = False
    unless: str = ""


DERIVATIONS: dict[tuple[str, str], list[Derivation]] = {}


def derives(
    fields: str,
    needs: str,
    method: str,
    given: str = "",
    is_fallback: bool = False,
    is_analysis: bool = False,
    unless: str = "",
) -> Callable[[Function], Function]:
    """Register a function from arrays of the `needs`, in SI, to an array of a field.

    `fields` is one or more of "kind:path". A need is a path from the same record, through its
    references ("plate.thickness") or its lists ("parts.area", an array for each record), or from
    the vessel ("/particulars.depth"). It is tried on the records that state any of `given`, or on
    all if there is none; elsewhere the field itself is what is missing. A fallback only stands in
    for the field, so a stated value may differ from it without a warning. Return NaN for inputs
    that have no answer, or raise `Unanswered` to say why none has one.
    """

    def register(function: Function) -> Function:
        derivation = Derivation(
            tuple(needs.split()),
            function,
            method,
            tuple(given.split()),
            is_fallback,
            is_analysis,
            unless,
        )
        for field in fields.split():
            kind, _, path = field.partition(":")
            DERIVATIONS.setdefault((kind, path), []).append(derivation)
        return function

    return register


def analyses(
    fields: str,
    needs: str,
    method: str,
    given: str = "",
    is_fallback: bool = False,
    unless: str = "",
) -> Callable[[Function], Function]:
    """As `derives`, for a function of the `Ship` and one row, which may raise `Unanswered`.

    The `needs` are for the trace and for naming what is missing. One that ends in "?" is optional.
    It is not tried on a vessel that states `unless`.
    """
    return derives(fields, needs, method, given, is_fallback, True, unless)


def varies_along(kind: str, path: str) -> bool:
    """Whether a field differs from one place along a member to the next."""
    return path == "x" or any("x" in way.needs for way in DERIVATIONS.get((kind, path), ()))


def same_as(fields: str, other: str, given: str = "", is_fallback: bool = True) -> None:
    method = f"taken from {other.lstrip('/')}"
    derives(fields, other, method, given, is_fallback)(lambda values: values)
