"""Why a member has the size that the search left it with."""

from typing import NamedTuple

import numpy as np

from rulekit.engine import status
from rulekit.studies.eligible import escapes, is_judged, unsettles, worsens
from rulekit.studies.trials import Effect, Member


class Sized(NamedTuple):
    """`outcome` is sized, held, unjudged or impossible."""

    member: Member
    outcome: str
    governing: Effect | None = None  # what a lighter size, or the best one, fails


def outcome_of(member: Member) -> Sized:
    if not member.stock:
        return Sized(member, "held")
    failures = [effect for effect in member.binding_effects if effect.fails]
    if own := member.own_failures:
        best = int(np.argmin(sum(effect.excess for effect in own)))
        return Sized(member, "impossible", _worst(own, best) or _worst(own, 0))
    if shared := [effect for effect in failures if effect.is_shared]:
        return Sized(member, "impossible", _worst(shared, 0))
    if not is_judged(member):
        return Sized(member, "held" if member.frozen_by else "unjudged")
    if failures:  # another member's, which a lighter size would not help
        return Sized(member, "held", _worst(failures, 0))
    return _by_the_next_lighter(member)


def _by_the_next_lighter(member: Member) -> Sized:
    lighter = [n for n, size in enumerate(member.sizes) if size.bulk < member.size.bulk]
    if not lighter:
        return Sized(member, "sized")
    is_outside = escapes(member)
    if not (judged := [n for n in lighter if not is_outside[n]]):
        left = (
            e for e in member.effects if any(np.isnan(d[lighter[-1]] - d[0]) for d in e.demands)
        )
        return Sized(member, "held", next(left, None))
    if not (unsettles(member) | worsens(member, member.effects))[judged].all():
        return Sized(member, "held")
    worst = _worst(member.effects, judged[-1])
    return Sized(member, "sized" if not worst or worst.excess[judged[-1]] else "held", worst)


def _worst(effects: list[Effect], size: int) -> Effect | None:
    changed = [e for e in effects if status.MISSING_DATA <= e.statuses[size] != e.statuses[0]]
    failing = changed or [effect for effect in effects if effect.excess[size]]
    return max(failing, key=lambda effect: effect.excess[size], default=None)
