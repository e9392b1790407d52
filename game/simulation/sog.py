"""Which of an agency's rules binds a unit at a given moment."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import islice

from game.content.events import BaseLevel
from game.content.rules import Check, Posture, Rule, When, Who
from game.content.terms import INCIDENT_CHANNEL, STAGING_CHANNEL
from game.simulation.good_practice import good_practice
from game.simulation.objectives import objective_rule
from game.simulation.record import NEVER, Record, Rig, latest


class Sog:
    def __init__(self, record: Record) -> None:
        self.record, self.agency, self.measures = record, record.agency, record.agency.measures
        self._by_check: dict[Check, list[Rule]] = defaultdict(list)
        for rule in (*self.agency.rules.values(), *good_practice()):
            self._by_check[rule.check].append(rule)
        for objective in record.drill.objectives:
            rule = objective_rule(objective)
            if not any(own.weight.scored for own in self._by_check[rule.check]):
                self._by_check[rule.check].insert(0, rule)
        self._ids = {id(rule): key for key, rule in self.agency.rules.items()}
        self._companies = sum(unit.kind.is_company and not unit.added for unit in record.drill.units)

    def id_of(self, rule: Rule) -> str:
        """A rule's key in the agency's file. Good practice and objectives have none."""
        return self._ids.get(id(rule), "")

    def rule(
        self, check: Check, rig: Rig | None = None, at: float = NEVER, posture: Posture | None = None
    ) -> Rule | None:
        """The first rule for this check that fits."""
        return next(self.rules(check, rig, at, posture), None)

    def rules(
        self,
        check: Check,
        rig: Rig | None = None,
        at: float = NEVER,
        posture: Posture | None = None,
        wins_ties: bool | None = None,
    ) -> Iterator[Rule]:
        """Units that arrive in the same second count in the drill's order, unless `wins_ties` says otherwise."""
        for rule in self._by_check.get(check, ()):
            if (rig is None or self._binds(rule.who, rig, posture, wins_ties)) and self._covers(rule.when, rig, at):
                yield rule

    @property
    def staging_channel(self) -> str:
        """Where the staging area's traffic goes."""
        return STAGING_CHANNEL if self.agency.words.staging_channel else INCIDENT_CHANNEL

    def wrong_channel(self, used: str | None, wanted: str) -> bool:
        unnamed = self.agency.words.staging_channel is None and STAGING_CHANNEL in (used, wanted)
        return used is not None and used != wanted and not unnamed

    def place(self, rig: Rig, who: Who, wins_ties: bool | None = None) -> int:
        """1 for the first to arrive of those that `who` counts."""
        return 1 + sum(1 for _ in self._ahead_of(rig, who, wins_ties))

    def _ahead_of(self, rig: Rig, who: Who, wins_ties: bool | None) -> Iterator[Rig]:
        listed_earlier = True
        for other in self.record.rigs.values():
            if other is rig:
                listed_earlier = False
            elif other.arrives <= rig.arrives and _counted(who, other):
                loses_tie = listed_earlier if wins_ties is None else not wins_ties
                if other.arrives < rig.arrives or loses_tie:
                    yield other

    def _binds(self, who: Who, rig: Rig, posture: Posture | None, wins_ties: bool | None) -> bool:
        if not _describes(who, rig) or (who.at and posture not in who.at):
            return False
        if not who.order:
            return True
        ahead = islice(self._ahead_of(rig, who, wins_ties), max(who.order))  # Any more would change nothing.
        return 1 + len(list(ahead)) in who.order

    def _covers(self, when: When, rig: Rig | None, at: float) -> bool:
        record, incident = self.record, self.record.drill.incident
        return (
            (not when.incident or incident.type in when.incident)
            and when.working_fire in (None, incident.working_fire)
            and (when.companies_at_least is None or self._companies >= when.companies_at_least)
            and (when.companies_at_most is None or self._companies <= when.companies_at_most)
            and (when.reported is None or when.reported == record.reported_by(at, rig.name if rig else ""))
            and (when.en_route is None or (rig is not None and when.en_route == self._en_route(rig)))
            and (when.base_level is None or when.base_level == bool(latest(record.events_of(BaseLevel), at)))
        )

    def _en_route(self, rig: Rig) -> bool:
        first_alarm = rig.unit.alarm == 1 and rig.dispatched == 0
        return first_alarm or not self.record.areas or rig.dispatched < self.record.areas[0].at


def _describes(who: Who, rig: Rig) -> bool:
    unit = rig.unit
    return (
        (not who.kinds or unit.kind in who.kinds)
        and (who.company is None or who.company == unit.kind.is_company)
        and (who.role is None or who.role == (unit.role or "none"))
        and (who.als is None or who.als == unit.als)
        and (who.alarm is None or who.alarm == ("first" if unit.alarm == 1 else "later"))
    )


def _counted(who: Who, rig: Rig) -> bool:
    if isinstance(who.among, str):
        return who.among == "all" or rig.kind.is_company
    return rig.kind in who.among if who.among else _describes(who, rig)
