"""Quick calls: one moment from a drill, with one placement or one call to make."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from game.content.agencies import Agency
from game.content.problems import BadInputError, Problem
from game.content.rules import Check, Posture, Rule
from game.content.runs import Action, Run
from game.scoring.findings import Duty, Fault, Finding, Grade, Topic
from game.scoring.grading import grade_so_far
from game.simulation.postures import bounds
from game.simulation.simulation import Simulation, model_answer
from game.simulation.spots import TESTS
from game.training.generator.aiming import plan_for
from game.training.generator.dice import Dice
from game.training.generator.pacing import time_allowed
from game.training.generator.questions import question_for
from game.training.generator.setting import RedrawError
from game.training.generator.writing import write

SECONDS, SET = 15, 10
_DRAFTS = 3  # For one rule, before the next is tried.
_PLACEMENTS = (Check.POSTURE, Check.LEVEL_TWO_POSTURE, *TESTS)
_CALLS = (
    *(Check.STAGED_REPORT, Check.ARRIVAL_REPORT, Check.APPROACH_CALL, Check.CRITICAL),
    *(Check.FORGOTTEN, Check.CHECK_IN, Check.CALL_WHEN_SENT, Check.MANAGER_REPORT, Check.SEND_COMPANY),
    *(Check.ADVISE_COMMAND, Check.STATUS_REPORT, Check.WAY_IN),
)
_LEVEL_FAULTS = (Fault.SHOULD_GO_TO_AREA, Fault.SHOULD_HOLD_LEVEL_ONE, Fault.SHOULD_GO_TO_STATION)
_LATER_FAULTS = (Fault.NO_PREPLAN, Fault.NO_REPORT_TO_COMMAND, Fault.NOT_READY)


@dataclass(frozen=True, slots=True)
class QuickCall:
    run: Run  # With the model answer's actions up to `start_at`.
    start_at: float
    question: str
    answer: Action  # The model answer's. Its unit is the one to act, and it has a `move` if this is a placement.
    rule: str  # The id of the rule that it is about.
    drive_on: tuple[Action, ...] = ()  # A call on the way in is judged once the rig has come in.

    @property
    def actor(self) -> str:
        return self.answer.unit

    @property
    def is_placement(self) -> bool:
        return self.answer.move is not None

    def is_answered(self, actions: Sequence[Action]) -> bool:
        """Whether the trainee has added an action of the sort that was asked for."""
        added = actions[len(self.run.actions) :]
        return any(action.move if self.is_placement else action.say or action.tell for action in added)

    def judge(self, run: Run) -> Grade:
        """The grade for what the trainee added. The rig finishes driving, and later duties don't count."""
        added = run.actions[len(self.run.actions) :]
        own = [action for action in added if (action.move is not None) == self.is_placement]
        own = own[-1:] if self.is_placement else own
        last = max((action.at for action in own), default=self.start_at)
        then = [action.model_copy(update={"at": last + 1}) for action in self.drive_on]
        played = Simulation.of(self.run.model_copy(update={"actions": (*self.run.actions, *own, *then)}))
        whole = grade_so_far(played)
        findings = tuple(finding for finding in whole.findings if self._concerns(finding, own))
        return Grade(findings, tuple(duty for duty in whole.met if self._credits(duty)))

    def _concerns(self, finding: Finding, own: list[Action]) -> bool:
        if self.is_placement:
            placing = finding.topic is Topic.PLACEMENT or finding.kind in _LEVEL_FAULTS
            return finding.unit == self.actor and placing and finding.kind not in _LATER_FAULTS
        said = any(finding.said == (action.say or action.tell) for action in own)
        return finding.at >= self.start_at and (said or finding.rule == self.rule)

    def _credits(self, duty: Duty) -> bool:
        rule = self.run.agency.rules.get(duty.rule)
        placing = self.is_placement and duty.unit == self.actor and rule is not None and rule.check in _PLACEMENTS
        return duty.at >= self.start_at and (placing or duty.rule == self.rule)


def quick_calls(seed: int, agency: Agency) -> Iterator[QuickCall]:
    """A set of ten, each made as it is asked for. Placements and calls take turns, and clauses seldom repeat."""
    return (quick_call(SET * seed + place, agency) for place in range(SET))


def quick_call(seed: int, agency: Agency) -> QuickCall:
    """The ten seeds from any multiple of ten make a set."""
    number, place = divmod(seed, SET)
    decks = [_deck(Dice("quick", number, turn), agency, checks) for turn, checks in enumerate((_PLACEMENTS, _CALLS))]
    deck, turn = decks[place % 2], place // 2
    # A rule that gives no quick call is stood in for by one that the rest of the set won't use.
    own = [deck[turn % len(deck)]] if deck else []
    for key in dict.fromkeys([*own, *deck[SET // 2 + turn :], *reversed(deck), *decks[1 - place % 2]]):
        for attempt in range(_DRAFTS):
            try:
                return _cut(Dice("quick", seed, key, attempt), agency, key)
            except RedrawError:
                continue
    raise BadInputError(Problem(f"{agency.name} scores no placement or call.", "Give its rules a weight."))


def _deck(dice: Dice, agency: Agency, checks: tuple[Check, ...]) -> list[str]:
    """The rules that have one right answer, in an order that repeats a clause or a check as late as it can."""
    keys = dice.shuffled(key for key, rule in agency.rules.items() if rule.check in checks and _askable(rule))
    deck: list[str] = []

    def repeats(key: str) -> int:
        rule, dealt = agency.rules[key], [agency.rules[each] for each in deck]
        return sum(each.clause == rule.clause for each in dealt) + sum(each.check is rule.check for each in dealt)

    while keys:
        deck.append(keys.pop(keys.index(min(keys, key=repeats))))
    return deck


def _askable(rule: Rule) -> bool:
    either = len(rule.go) > 1 or rule.go == (Posture.COMMAND_POST,)
    return rule.weight.scored and not either and rule.by[:1] != ("in-person",)


def _cut(dice: Dice, agency: Agency, key: str) -> QuickCall:
    rule = agency.rules[key]
    drill = write(dice, agency, plan_for(dice.fork("plan"), [rule], alone=True))
    model = model_answer(drill, agency)
    steps = enumerate(zip(model.actions, model.advice, strict=True))
    if rule.check in _PLACEMENTS:
        index = next((index for index, (action, _) in steps if action.move), None)
    else:
        index = next((index for index, (_, advice) in steps if advice.call and advice.because is rule), None)
    if index is None:
        raise RedrawError("the model answer has no such step")
    answer = model.actions[index]
    rig = model.record.rigs.get(answer.unit)
    if answer.move and rig and len(bounds(model.sog, rig, answer.at)) > 1:
        raise RedrawError("more than one posture is right")
    # Nothing more happens, so no later order can excuse a wrong answer.
    moment = {"events": tuple(event for event in drill.events if event.at <= answer.at), "objectives": ()}
    ends = answer.at + time_allowed(agency, rule) + agency.measures.manager_duty
    run = Run(drill=drill.model_copy(update={**moment, "ends": ends}), agency=agency, actions=model.actions[:index])
    drive_on = [action for action in model.actions[index:] if action.move and rule.check is Check.APPROACH_CALL][:1]
    question = question_for(Simulation.of(run, answer.at).record, answer, rule)
    call = QuickCall(run, answer.at, question, answer, key, tuple(drive_on))
    right = call.judge(run.model_copy(update={"actions": (*run.actions, answer)}))
    if right.faults or not any(duty.rule == key for duty in right.met) or not call.judge(run).faults:
        raise RedrawError("it doesn't turn on the one action")
    return call
