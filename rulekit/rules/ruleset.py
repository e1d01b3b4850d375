"""A ruleset with its editions, and the choice among them."""

from contextlib import suppress
from datetime import date
from pathlib import Path
from typing import NamedTuple

from rulekit.files.nodes import Scalar
from rulekit.problems import InputError
from rulekit.rules.edition import Edition
from rulekit.rules.library import Source, find
from rulekit.vessel.load import Vessel

MAX_ANCESTORS = 32


class Chosen(NamedTuple):
    edition: Edition
    why: str
    covers_date: bool = True


class _Pick(NamedTuple):
    source: Source
    why: str
    covers_date: bool = True


class Ruleset:
    """Only `id` and `editions` are public. The edition is chosen when a vessel is checked."""

    def __init__(self, wanted: str, is_lean: bool = False) -> None:
        self._is_lean = is_lean
        self._sources, self._is_named = find(wanted)
        self._parents: dict[Scalar, tuple[list[Source], bool]] = {}
        self._editions: dict[tuple[Source, ...], Edition] = {}
        self.id = self.newest.id
        self.editions = tuple(source.header.edition for source in self._sources)

    def __repr__(self) -> str:
        return f"<Ruleset {self.id!r}>"

    @property
    def newest(self) -> Edition:
        return self._choose(self._sources, None).edition

    def all_editions(self) -> list[Edition]:
        return [self._choose([source], None).edition for source in self._sources]

    def gather(self) -> set[Path]:
        """The files of all that any date could choose. After this it can travel pickled."""
        files, pending = set(), list(self._sources)
        for source in pending:
            files |= {source.path, *source.chapter_paths}
            with suppress(InputError):  # a broken edition stops only the vessels that choose it
                files |= {each.path for each in self._choose([source], None).edition.documents}
            known = {each.path for each in pending}
            parents = (each for sources, _ in list(self._parents.values()) for each in sources)
            pending += {each.path: each for each in parents if each.path not in known}.values()
        return files

    def __getstate__(self) -> dict[str, object]:
        return vars(self) | {"_editions": {}}

    def choose(self, vessel: Vessel) -> Chosen:
        return self._choose(self._sources, vessel)

    def _choose(self, sources: list[Source], vessel: Vessel | None) -> Chosen:
        chain, why, covers_date = self._chain(_pick(sources, self._is_named, vessel), vessel)
        if chain not in self._editions:
            self._editions[chain] = Edition(chain, self._lender, self._is_lean)
        return Chosen(self._editions[chain], why, covers_date)

    def _lender(self, source: Source, named: Scalar) -> tuple[Source, ...]:
        """No date chooses it, so that an edition's formulas are the same for every vessel."""
        return self._chain(_pick(*self._parents_of(source, named), None), None)[0]

    def _chain(self, pick: _Pick, vessel: Vessel | None) -> tuple[tuple[Source, ...], str, bool]:
        source, why, covers_date = pick
        chain = [source]
        while (named := chain[-1].header.extends) is not None:
            parent = _pick(*self._parents_of(chain[-1], named), vessel)
            header, path = parent.source.header, parent.source.path.resolve()
            if path in [each.path.resolve() for each in chain] or len(chain) > MAX_ANCESTORS:
                message = f"extends runs in a cycle, or through more than {MAX_ANCESTORS} rulesets"
                raise named.error(message, "end the chain with a ruleset that extends nothing")
            if header.id == chain[-1].header.id:  # an earlier edition of itself: no date decides
                parent = _Pick(self._parents[named][0][-1], "")
            else:
                why += f"; extends {header.id}@{header.edition}, {parent.why}"
            covers_date &= parent.covers_date
            chain.append(parent.source)
        return tuple(chain), why, covers_date

    def _parents_of(self, source: Source, named: Scalar) -> tuple[list[Source], bool]:
        if named not in self._parents:
            try:
                self._parents[named] = find(named.text, beside=source)
            except InputError as error:
                placed = (
                    p if p.file else named.problem(p.message, p.remedy) for p in error.problems
                )
                raise InputError(*placed) from None
        return self._parents[named]


def _pick(sources: list[Source], is_named: bool, vessel: Vessel | None) -> _Pick:
    newest, dated_by = (
        sources[-1],
        next((s.header.dated_by for s in sources[::-1] if s.header.dated_by), "keel_laid"),
    )
    day: date | None = getattr(vessel.model, dated_by) if vessel else None
    is_dated = any(s.header.in_force_from or s.header.in_force_until for s in sources)
    if is_named:
        is_amiss = day is not None and not _covers(newest, day)
        return _Pick(newest, "asked for by name" + f", although not in force on {day}" * is_amiss)
    if day is None or not is_dated:
        if len(sources) == 1:
            return _Pick(newest, "the only edition")
        reason = f"the vessel states no {dated_by}" if is_dated else "no edition is dated"
        return _Pick(newest, f"the newest edition, since {reason}")
    if covering := [source for source in sources if _covers(source, day)]:
        return _Pick(covering[-1], f"in force on the vessel's {dated_by}, {day}")
    begun = [source for source in sources if (source.header.in_force_from or date.min) <= day]
    why = f"no edition is in force on the vessel's {dated_by}, {day}"
    return _Pick(begun[-1] if begun else sources[0], why, covers_date=False)


def _covers(source: Source, day: date) -> bool:
    header = source.header
    return (header.in_force_from or date.min) <= day <= (header.in_force_until or date.max)
