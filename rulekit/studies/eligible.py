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


def spoils(member: Member) -> Array:
    """A result fails that did not, or fails by more, or is left open."""
    found = _unsettles(member) | escapes(member)
    for effect in member.effects:
        found |= effect.excess > effect.excess[0] * (1 + 1e-9)
    return found


def is_allowed(member: Member) -> Array:
    """While a rule that reads a member's size is unsettled, nothing shows that less would do."""
    allowed = ~_unsettles(member) & ~escapes(member)
    if member.waits_for or not is_judged(member):
        allowed &= is_no_lighter(member)
    return allowed


def is_no_lighter(member: Member) -> Array:
    least = member.original.bulk if member.original else 0
    return np.array([size.bulk >= least for size in member.sizes])


def lightest(member: Member, fits: Array) -> Size:
    return min((s for s, ok in zip(member.sizes, fits, strict=True) if ok), key=lambda s: s.bulk)


def escapes(member: Member) -> Array:
    """It would pass by omission: it leaves a rule that asks for strength, and enters no other."""
    leaves, enters, stays = np.zeros((3, len(member.sizes)), bool)
    if not is_judged(member):
        return leaves
    for effect in member.own_effects:
        applies = ~np.isin(effect.statuses, (status.NOT_APPLICABLE, status.SURVEY))
        stays |= applies
        if not applies[0]:
            enters |= applies
        elif not applies.all() and _asks_for_strength(member, effect):
            leaves |= ~applies
    found: Array = ~stays | (leaves & ~enters)
    return found


def _asks_for_strength(member: Member, effect: Effect) -> bool:
    """As a least modulus does, which heavier sizes meet better; a limit on slenderness does not."""
    is_tried = _JUDGED[effect.statuses]
    bulks = np.array([size.bulk for size in member.sizes])[is_tried]
    used = np.where(np.isnan(effect.utilisations), effect.excess, effect.utilisations)[is_tried]
    if len(set(bulks)) < 2:
        return True
    # An upper limit in the same rule would hide it among the heavier sizes.
    is_below = bulks <= bulks[used == used.min()].max()
    ranks = [np.unique(each[is_below], return_inverse=True)[1] for each in (bulks, used)]
    return all(each.any() for each in ranks) and bool(np.corrcoef(ranks).min() < -0.5)


def _unsettles(member: Member) -> Array:
    found = np.zeros(len(member.sizes), bool)
    for effect in member.effects:
        found |= _OPEN[effect.statuses] & ~_OPEN[effect.statuses[0]]
    return found
