"""The lines of the log: calls that were heard, what the trainee did and saw, and Practice's verdicts."""

from dataclasses import dataclass

from game.content.runs import Step
from game.content.terms import COMMAND
from game.radio.passports import hands_a_passport
from game.scoring.findings import Duty, Finding
from game.simulation import board
from game.simulation.record import Call, Cue, Deed, Record
from game.ui.play.playthrough import Playthrough
from game.ui.play.seats import Tuning
from game.ui.play.verdicts import Moment

_DONE = {
    Step.WALK_TO_COMMAND: "{actor}'s officer walks to the command post.",
    Step.CHECK_IN: "{actor} checks in, in person.",
    Step.HAND_PASSPORT: "{actor} hands over its passport.",
    Step.LIGHTS_OFF: "{actor} turns its warning lights off.",
    Step.LIGHTS_ON: "{actor} turns its warning lights on.",
    Step.OPTICOM_OFF: "{actor} turns its Opticom off.",
    Step.SWITCH_CHANNEL: "{actor} switches to {channel}.",
    Step.CALL_POLICE: "{actor} calls the police.",
    Step.LOG_UNIT: "{actor} logs {to}.",
    Step.RETURN_PASSPORT: "{actor} returns {to}'s passport.",
    Step.HAND_OVER_STAGING: "{actor} hands Staging to {to}.",
}


@dataclass(frozen=True, slots=True)
class Remark:
    """Something done or seen, off the air."""

    at: float
    text: str
    stands_out: bool = False


@dataclass(frozen=True, slots=True)
class Praise:
    """The duties met at one moment."""

    duties: tuple[Duty, ...]


Line = Call | Remark | Praise | Finding


class Journal:
    def __init__(self, play: Playthrough) -> None:
        self._play = play
        self._written_at: object = None
        self.lines: list[Line] = []
        self.heard: list[Call] = []
        self.refresh()

    def refresh(self) -> None:
        """Cheap when nothing has happened."""
        play, record = self._play, self._play.record
        if self._written_at == (state := (play.revision, len(record.calls))):
            return
        self._written_at, self.tuning = state, Tuning(record)
        self.heard = list(filter(self.tuning.hears, record.calls))
        turns = {
            (action.at, record.drill.actor(action.unit), action.say or action.tell or (action.do, action.to)): turn
            for turn, action in enumerate(play.simulation.actions, 1)
        }
        timed: list[tuple[Moment, Line]] = [((line.at, 0), line) for line in _sights(record)]
        timed += [((call.at, turns.get((call.at, call.speaker, call.text), 0)), call) for call in self.heard]
        handed = {key[:2]: turn for key, turn in turns.items() if isinstance(key[2], str) and hands_a_passport(key[2])}
        for deed in record.deeds:
            if turn := turns.get((deed.at, deed.actor, (deed.step, deed.to))) or handed.get((deed.at, deed.actor)):
                timed.append(((deed.at, turn), _told(record, deed)))
        met: dict[Moment, list[Duty]] = {}
        for at, verdict in play.verdicts.shown:
            if isinstance(verdict, Duty):
                met.setdefault(at, []).append(verdict)
        timed += [(at, Praise(tuple(duties))) for at, duties in met.items()]
        timed += [(at, verdict) for at, verdict in play.verdicts.shown if isinstance(verdict, Finding)]
        self.lines = [line for _, line in sorted(timed, key=lambda pair: pair[0])]


def _sights(record: Record) -> list[Remark]:
    """What no call in the log would show."""
    seen = [Remark(prompt.at, prompt.text, True) for prompt in record.prompts if prompt.cue is Cue.SIGHTING]
    walks = (deed for deed in record.deeds if deed.step is Step.WALK_TO_COMMAND and deed.actor not in record.seats)
    return seen + [_told(record, deed) for deed in walks if record.plays(COMMAND, deed.at)]


def _told(record: Record, deed: Deed) -> Remark:
    if deed.step is Step.PULL_PREPLAN:
        return Remark(deed.at, _preplan(record, deed.actor), True)
    if deed.step is Step.INSPECT_UNIT and (rig := record.rig(deed.to)):
        lacks = board.lacks(record, rig, deed.at).rstrip(".")
        found = f"it is short of {lacks}" if lacks else "it is ready to work"
        return Remark(deed.at, f"{deed.actor} looks {rig.name} over: {found}.", bool(lacks))
    channel = record.agency.channel_name(deed.channel or "")
    return Remark(deed.at, _DONE.get(deed.step, "").format(actor=deed.actor, to=deed.to, channel=channel))


def _preplan(record: Record, actor: str) -> str:
    rig, preplan = record.rigs.get(actor), record.drill.preplan
    if rig and not rig.unit.has_preplan:
        return f"{actor} carries no preplan for this building."
    notes = [preplan.note, *(f"{each.unit}: {each.task.rstrip('.')}." for each in preplan.exceptions)]
    return f"{actor} pulls the preplan. {' '.join(filter(None, notes)) or 'It notes nothing special.'}"
