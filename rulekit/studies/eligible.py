"""Which of a member's sizes may be chosen. Each answer has an entry for each size tried."""

import numpy as np

from rulekit.engine import status
from rulekit.facts.column import Array
from rulekit.studies.stock import Size
from rulekit.studies.trials import Effect, Member

_JUDGED = status.mask_of(("pass", "fail"))
_OPEN = status.mask_of(status.UNSETTLED)


def is_judged(member: Member) -> bool:
    """By a rule of its own, and as it is. The hull girder alone would let it shrink to nothing."""
    own = member.own_effects
    applies = any((_JUDGED | _OPEN)[effect.statuses[0]] for effect in own)
    return (applies or not member.original) and any(_JUDGED[e.statuses].any() for e in own)


def failing(member: Member, effects: list[Effect]) -> Array:
    found = np.zeros(len(member.sizes), bool)
    for effect in effects:
        found |= effect.statuses == status.FAIL
    return found


def worsens(member: Member, effects: list[Effect]) -> Array:
    found = np.zeros(len(member.sizes), bool)
    for effect in effects:
        found |= effect.is_worse
    return found


def is_allowed(member: Member) -> Array:
    """While a rule that reads a member's size is unsettled, nothing shows that less would do."""
    allowed = ~unsettles(member) & ~escapes(member)
    if member.waits_for or not is_judged(member):
        allowed &= is_no_lighter(member)
    return allowed


def is_no_lighter(member: Member) -> Array:
    least = member.original.bulk if member.original else 0
    return np.array([size.bulk >= least for size in member.sizes])


def lightest(member: Member, fits: Array) -> Size:
    return min((s for s, ok in zip(member.sizes, fits, strict=True) if ok), key=lambda s: s.bulk)


def escapes(member: Member) -> Array:
    """It would pass by omission: something leaves a demand for strength, and enters no other."""
    found, is_asked = np.zeros((2, len(member.sizes)), bool)
    bulks = np.array([size.bulk for size in member.sizes])
    by_subject: dict[tuple[str, ...], list[Array]] = {}
    for effect in member.binding_effects:
        demands = effect.demands
        by_subject.setdefault(effect.subjects, []).extend(demands)
        is_asked |= member.owns(effect) & ~np.isnan(demands[0])
    for demands in by_subject.values():
        leaves, enters = np.zeros((2, len(bulks)), bool)
        for demand in demands:
            if (is_spared := np.isnan(demand))[0]:
                enters |= ~is_spared
            elif is_spared.any() and _asks_for_strength(bulks[~is_spared], demand[~is_spared]):
                leaves |= is_spared
        found |= leaves & ~enters
    if is_asked.any() and is_judged(member):
        found |= ~is_asked
    return np.asarray(found)


def _asks_for_strength(bulks: Array, used: Array) -> bool:
    """As a least modulus does, which heavier sizes meet better; a limit on slenderness does not."""
    if len(set(bulks)) < 2:
        return True
    # An upper limit in the same rule would hide it among the heavier sizes.
    is_below = bulks <= bulks[used == used.min()].max()
    ranks = [np.unique(each[is_below], return_inverse=True)[1] for each in (bulks, used)]
    return all(each.any() for each in ranks) and bool(np.corrcoef(ranks).min() < -0.5)


def unsettles(member: Member) -> Array:
    found = np.zeros(len(member.sizes), bool)
    for effect in member.binding_effects:
        found |= _OPEN[effect.statuses] & ~_OPEN[effect.statuses[0]]
    return found
