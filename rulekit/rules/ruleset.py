"""A ruleset with its editions, and the choice among them."""

from datetime import date
from typing import NamedTuple

from rulekit.rules.edition import Edition
from rulekit.rules.library import Source, find
from rulekit.vessel.load import Vessel


class Chosen(NamedTuple):
    edition: Edition
    why: str
    covers_date: bool = True


class Ruleset:
    """Only `id` and `editions` are public. The edition is chosen when a vessel is checked."""

    def __init__(self, wanted: str) -> None:
        self._sources, self._is_named = find(wanted)
        self._editions: dict[Source, Edition] = {}
        self.id = self.newest.id
        self.editions = tuple(source.header.edition for source in self._sources)

    def __repr__(self) -> str:
        return f"<Ruleset {self.id!r}>"

    def _edition(self, source: Source) -> Edition:
        if source not in self._editions:
            self._editions[source] = Edition(source)
        return self._editions[source]

    @property
    def newest(self) -> Edition:
        return self._edition(self._sources[-1])

    def all_editions(self) -> list[Edition]:
        return [self._edition(source) for source in self._sources]

    def choose(self, vessel: Vessel) -> Chosen:
        newest, dated_by = self.newest, self.newest.spec.dated_by or "keel_laid"
        day: date | None = getattr(vessel.model, dated_by)
        is_dated = any(s.header.in_force_from or s.header.in_force_until for s in self._sources)
        if self._is_named:
            is_amiss = day is not None and not _covers(self._sources[0], day)
            return Chosen(
                newest, "asked for by name" + f", although not in force on {day}" * is_amiss
            )
        if day is None or not is_dated:
            if len(self._sources) == 1:
                return Chosen(newest, "the only edition")
            reason = f"the vessel states no {dated_by}" if is_dated else "no edition is dated"
            return Chosen(newest, f"the newest edition, since {reason}")
        if covering := [source for source in self._sources if _covers(source, day)]:
            return Chosen(
                self._edition(covering[-1]), f"in force on the vessel's {dated_by}, {day}"
            )
        begun = [s for s in self._sources if (s.header.in_force_from or date.min) <= day]
        nearest = self._edition(begun[-1] if begun else self._sources[0])
        return Chosen(nearest, f"no edition is in force on the vessel's {dated_by}, {day}", False)


def _covers(source: Source, day: date) -> bool:
    header = source.header
    return (header.in_force_from or date.min) <= day <= (header.in_force_until or date.max)
