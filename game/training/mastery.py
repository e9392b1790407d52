"""How well a trainee knows each rule of a guideline, and which to practice next."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import UTC, datetime
from enum import StrEnum
from typing import NamedTuple

from fsrs import Card, Rating, Scheduler

from game.content.agencies import Agency
from game.content.rules import Rule, Weight
from game.content.runs import Run
from game.scoring.findings import Grade, Source
from game.scoring.grading import grade_so_far
from game.simulation.simulation import Simulation
from game.training.generator.dice import Dice
from game.training.generator.proof import exercised

KEPT_TO_RECOVER = 2  # Once could be luck.
_LONGEST_DAYS = 180
_AIMS, _NEXT_NEW = 6, 12


class Result(NamedTuple):
    """Whether a rule was kept, one time that it came up."""

    rule: str
    met: bool
    played: datetime


class Standing(StrEnum):
    """The most in need of practice come first."""

    WEAK = "Weak"
    DUE = "Due again"
    NEW = "Not seen yet"
    SOLID = "Solid"


@dataclass(frozen=True, slots=True)
class Mastery:
    id: str
    rule: Rule
    standing: Standing
    results: tuple[bool, ...] = ()  # The oldest first.
    due: datetime | None = None


def mastery_of(agency: Agency, history: Iterable[Result], now: datetime) -> list[Mastery]:
    """Every scored rule, the most in need of practice first."""
    scheduler = Scheduler(learning_steps=(), relearning_steps=(), maximum_interval=_LONGEST_DAYS, enable_fuzzing=False)
    by_rule = defaultdict(list)
    for result in sorted(history, key=lambda result: result.played):
        by_rule[result.rule].append(result)
    scored = ((key, rule) for key, rule in agency.rules.items() if rule.weight.scored)
    return sorted((_mastery(scheduler, key, rule, by_rule[key], now) for key, rule in scored), key=_need)


def _mastery(scheduler: Scheduler, key: str, rule: Rule, results: list[Result], now: datetime) -> Mastery:
    if not results:
        return Mastery(key, rule, Standing.NEW)
    card = Card(card_id=0)  # Without an id, a card sleeps to get one from the clock.
    for result in results:
        card, _ = scheduler.review_card(
            card, Rating.Good if result.met else Rating.Again, result.played.astimezone(UTC)
        )
    kept = tuple(result.met for result in results)
    standing = Standing.DUE if card.due <= now else Standing.SOLID
    return Mastery(key, rule, standing if all(kept[-KEPT_TO_RECOVER:]) else Standing.WEAK, kept, card.due)


def _need(mastery: Mastery) -> tuple[float, ...]:
    rank = list(Standing).index(mastery.standing)
    if mastery.standing is Standing.WEAK:
        return rank, mastery.results[-1], list(Weight).index(mastery.rule.weight), -mastery.results.count(False)
    return rank, mastery.due.timestamp() if mastery.due else 0


def aims(masteries: Sequence[Mastery], seed: int) -> list[str]:
    """The rules for the next drill. New ones are drawn from the earliest left, so that none can block the rest."""
    ids = {standing: [each.id for each in masteries if each.standing is standing] for standing in Standing}
    new = Dice("aims", seed).shuffled(ids[Standing.NEW][:_NEXT_NEW])
    return ([*ids[Standing.WEAK], *ids[Standing.DUE]] or new or ids[Standing.SOLID])[:_AIMS]


def results_in(grade: Grade, played: datetime) -> list[Result]:
    kept = {duty.rule: True for duty in grade.met if duty.weight.scored}
    kept |= {fault.rule: False for fault in grade.faults if fault.source is Source.GUIDELINE}
    return [Result(rule, met, played) for rule, met in kept.items() if rule]


def kept_without_credit(run: Run, played: datetime) -> list[Result]:
    """A few rules, such as who takes Staging, can show in a grade only when broken. They too must recover."""
    simulation = Simulation.of(run)
    grade = grade_so_far(simulation)
    unseen = exercised(simulation, grade) - {duty.rule for duty in grade.met} - {each.rule for each in grade.findings}
    return [Result(rule, True, played) for rule in sorted(unseen)]
