"""Calls put into an agency's words. Each comes with its meaning, so a computer-played crew is never misheard."""

from collections import Counter
from collections.abc import Collection, Iterable, Sequence

from game.content.agencies import Agency
from game.content.rules import Part
from game.content.terms import ALL_UNITS, COMMAND, DISPATCH, INCIDENT_CHANNEL, STAGING, Kind, listed
from game.radio.message import Intent, Message

_NUMBERS = ("no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven", "twelve")
_ORDINALS = ("first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth", "tenth")
_KINDS = {Kind.STAFF: "staff officer", Kind.SPECIALTY: "specialty unit"}


def number(count: int) -> str:
    return _NUMBERS[count] if count < len(_NUMBERS) else str(count)


def ordinal(place: int) -> str:
    return _ORDINALS[place - 1] if place <= len(_ORDINALS) else f"number {place}"


def kind_name(agency: Agency, kind: Kind) -> str:
    return agency.words.kinds.get(kind) or _KINDS.get(kind, kind.value)


def counted(agency: Agency, kinds: Iterable[Kind]) -> str:
    """ "two engines and one truck" """
    counts = Counter(kinds)
    return listed([f"{number(n)} {kind_name(agency, kind)}{'s' if n != 1 else ''}" for kind, n in counts.items()])


class Phrasing:
    """One speaker's calls."""

    def __init__(self, agency: Agency, speaker: str) -> None:
        self.agency, self.words, self.speaker = agency, agency.words, speaker

    def _call(self, to: str | None, words: str, *intents: Intent, **fields: object) -> Message:
        called = self.words.dispatch if to == DISPATCH else to
        text = f"{called} from {self.speaker}, {words}" if to else f"{self.speaker} {words}"
        return Message(text, frozenset(intents), self.speaker, to, **fields)  # type: ignore[arg-type]

    def on_scene(self, size_up: str = "", taking_command: bool = False) -> Message:
        words = f"on scene, {size_up}" if size_up else "on scene"
        if taking_command:
            return self._call(None, f"{words}, assuming command.", Intent.ON_SCENE, Intent.ASSUME_COMMAND)
        return self._call(None, f"{words}.", Intent.ON_SCENE)

    def approaching(self, direction: str, asking: bool) -> Message:
        words = f"approaching from the {direction}."
        if asking:
            return self._call(COMMAND, f"{words} Where do you want us?", Intent.APPROACHING, Intent.ASK_ASSIGNMENT)
        return self._call(COMMAND, words, Intent.APPROACHING)

    def coordinating(self, other: str, going_in: bool) -> Message:
        plan = "We'll take the scene" if going_in else "You take the scene"
        return self._call(other, f"we're arriving together. {plan}.", Intent.COORDINATE)

    def staged(self, parts: Collection[Part], direction: str, crew: int, to: str | None = None) -> Message:
        opening = "on scene, " if Part.ON_SCENE in parts else ""
        strength = f" with {number(crew)}" if Part.CREW in parts else ""
        question = " Do you have an assignment?" if Part.ASK in parts else ""
        return self._call(to, f"{opening}{self.words.staged} {direction}{strength}.{question}", Intent.STAGED)

    def reminder(self, direction: str, crew: int, to: str) -> Message:
        return self._call(to, f"still {self.words.staged} {direction} with {number(crew)}.", Intent.REMINDER)

    def sighting(self, condition: str) -> Message:
        words = f"priority traffic: {condition.rstrip('.')}. We're holding for your orders."
        return self._call(COMMAND, words, Intent.CRITICAL, own_action=True)

    def copies(self) -> Message:
        return self._call(None, "copies.", Intent.ACKNOWLEDGE)

    def checking_in(self, crew: int) -> Message:
        return self._call(STAGING, f"arrived in {self.words.area} with {number(crew)}.", Intent.STAGED)

    def leaving_staging(self) -> Message:
        return self._call(COMMAND, f"coming up from {self.words.area}. What's our assignment?", Intent.ASK_ASSIGNMENT)

    def declining(self) -> Message:
        return self._call(DISPATCH, "negative, we're committed to this incident.", Intent.DECLINE_CALL)

    def assuming_staging(self, site: str) -> Message:
        return self._call(COMMAND, f"at {site}, assuming Staging.", Intent.ASSUME_STAGING)

    def handed_over(self, manager: str) -> Message:
        return self._call(COMMAND, f"transferring Staging to {manager}.", Intent.TRANSFER_STAGING, manager=manager)

    def sending(self, unit: str, report_to: str, location: str, channel: bool, parking: str | None) -> Message:
        words = f"{unit}, report to {report_to} at {location}"
        if channel:
            words += f", switch to {self.agency.channel_name(INCIDENT_CHANNEL)}"
        words += f". Leave your rig at {parking}." if parking else "."
        return Message(words, frozenset({Intent.ASSIGN}), self.speaker, unit, task=f"report to {report_to}")

    def sent(self, to: str, unit: str, report_to: str, location: str) -> Message:
        return self._call(to, f"{unit} is on its way to {report_to} at {location}.", Intent.UNITS_SENT, others=(unit,))

    def status(self, to: str, kinds: Sequence[Kind]) -> Message:
        words = f"we have {counted(self.agency, kinds) or 'no companies'} available in {self.words.area}."
        return self._call(to, words, Intent.STAGING_STATUS)

    def needing(self, to: str, kinds: Sequence[Kind]) -> Message:
        words = f"requesting {counted(self.agency, kinds)} to {self.words.area}."
        return self._call(to, words, Intent.REQUEST_RESOURCES, resources=tuple(Counter(kinds).items()))

    def way_in(self, unit: str, street: str) -> Message:
        return self._call(unit, f"come in by {street}.", Intent.GIVE_ROUTE, streets=(street,))

    def ems_staging(self, to: str, site: str) -> Message:
        return self._call(to, f"EMS staging will be at {site}.", Intent.SET_EMS_STAGING, places=(site,))

    def taking_command(self) -> Message:
        return self._call(DISPATCH, "on scene, assuming command.", Intent.ASSUME_COMMAND)

    def alarm(self, alarm: int, box: bool, site: str | None) -> Message:
        words = f"upgrade to a MABAS box alarm, {ordinal(alarm)} alarm" if box else f"give me a {ordinal(alarm)} alarm"
        words += f", {self._level(self.words.level_two)} at {site}." if site else "."
        return self._call(DISPATCH, words, Intent.REQUEST_RESOURCES, alarm=alarm, box=box)

    def level_two(self, site: str) -> Message:
        return self._call(ALL_UNITS, f"{self._level(self.words.level_two)} at {site}.", Intent.DECLARE_LEVEL_TWO)

    def level_three(self, site: str, units: Sequence[str]) -> Message:
        words = f"{self._level(self.words.level_three)} at {site} for {listed(list(units))}."
        return self._call(DISPATCH, words, Intent.DECLARE_LEVEL_THREE)

    def naming_manager(self, unit: str) -> Message:
        return self._call(unit, f"you will be the {self.words.manager}.", Intent.NAME_MANAGER)

    def scouting(self, unit: str) -> Message:
        return self._call(unit, "find a site for staging and report back.", Intent.SCOUT)

    def assigning(self, unit: str, task: str) -> Message:
        return self._call(unit, f"{task.rstrip('.')}.", Intent.ASSIGN, task=task)

    def acknowledging(self, unit: str) -> Message:
        return self._call(unit, "copy.", Intent.ACKNOWLEDGE)

    def calling_up(self, unit: str) -> Message:
        return self._call(unit, "leave your crew with the rig and come to the command post.", Intent.CALL_UP)

    def requesting(self, kind: Kind, report_to: str, location: str) -> Message:
        words = f"send {counted(self.agency, [kind])} to {report_to} at {location}."
        return self._call(STAGING, words, Intent.REQUEST_RESOURCES)

    def base_level(self, kinds: Sequence[Kind]) -> Message:
        return self._call(STAGING, f"keep {counted(self.agency, kinds) or 'nothing'} on hand.", Intent.SET_BASE_LEVEL)

    def operations(self, unit: str) -> Message:
        return self._call(ALL_UNITS, f"{unit} is Operations.", Intent.SET_UP_OPERATIONS)

    @staticmethod
    def _level(word: str) -> str:
        return f"{word} staging" if word.casefold().startswith("level") and "stag" not in word.casefold() else word
