"""The call that a unit makes on reaching Level I."""

import math
from collections.abc import Iterator

from game.content.agencies import Agency
from game.content.maps import cells_of
from game.content.rules import Check, Part, Posture, Rule, Weight
from game.content.terms import COMMAND, DISPATCH, INCIDENT_CHANNEL, Cell, listed
from game.radio.message import Intent, Message, StatusWord
from game.radio.phrasing import Phrasing, number
from game.scoring.channels import check_radio
from game.scoring.findings import Fault, Topic
from game.scoring.sheet import Sheet, spoken
from game.scoring.stints import Stint
from game.simulation.crews.company import party
from game.simulation.record import Call
from game.streets.bearings import Location, direction_of, directions_from_street, feet_to_hydrant, right_directions

_LOT_NEARBY = 6  # Cells within which a rig at the curb is still "at" a lot.


def check_staged_report(sheet: Sheet, stint: Stint) -> None:
    rig, measures = stint.rig, sheet.measures
    rule = sheet.sog.rule(Check.STAGED_REPORT, rig, stint.at, Posture.LEVEL_ONE)
    if rule is None:
        stint.heard.update([call for call in stint.calls(stint.since) if call.message.means(Intent.STAGED)][:1])
        return
    allowed = sheet.allowed(rule, measures.report)
    deadline = deadline_after_garble(stint, stint.at + allowed, allowed)
    reports = [call for call in stint.calls(stint.since) if _is_report(stint, call)]
    calls = [call for call in reports if call.at <= deadline]
    late = next((call for call in reports if call.at > deadline), None)
    stint.heard.update(calls)
    way = direction_of(sheet.record.ground, stint.stops[0].cell)
    right = Phrasing(sheet.sog.agency, rig.name).staged(rule.parts, way, rig.unit.crew, party(rule)).text
    if calls:
        if not Report(sheet, stint, rule, calls).check(right, deadline) and late:
            stint.heard.add(late)  # Putting a bad report right isn't needless.
        return
    stint.heard.update([late] if late else [])
    if stint.lasts_to(deadline) and sheet.overdue(deadline):
        what = f"{rig.name} parked and made no report."
        if late:
            what = f"{rig.name} reported {spoken(late.at - stint.at)} after it parked."
        more = {"right_call": right, "retry_at": stint.at, "measure": sheet.limit(rule, "report")}
        sheet.fault(Fault.NO_REPORT, rule, rig.name, deadline, what, f"As you park, say “{right}”", **more)


def deadline_after_garble(stint: Stint, deadline: float, allowed: float) -> float:
    """A call that wasn't understood costs nothing, so there is time to say it again."""
    garbled = [c.at for c in stint.rig.calls if stint.at - allowed <= c.at <= deadline and not c.message.intents]
    return max([deadline, *(at + allowed for at in garbled)])


def _is_report(stint: Stint, call: Call) -> bool:
    message = call.message
    if message.means(Intent.STAGED):
        return True
    if message.means(Intent.REMINDER):
        return call.at <= stint.at + 30  # "Standing by west" as a first word is a report.
    return message.means(Intent.ON_SCENE) and call.at >= stint.stops[0].set_off and not message.means(Intent.CRITICAL)


def own_word(agency: Agency) -> set[StatusWord]:
    word = agency.words.staged.casefold()
    if "stag" in word:
        return {StatusWord.STAGED, StatusWord.LEVEL_ONE} if "level" in word else {StatusWord.STAGED}
    known = {"hold": StatusWord.HOLDING_SHORT, "level": StatusWord.LEVEL_ONE, "stand": StatusWord.STANDING_BY}
    return {StatusWord.LOCAL, *(status for stem, status in known.items() if stem in word)}


class Report:
    """A staged report, which may have come in several calls. A later one corrects an earlier."""

    def __init__(self, sheet: Sheet, stint: Stint, rule: Rule, calls: list[Call]) -> None:
        self.sheet, self.stint, self.rule, self.calls = sheet, stint, rule, calls
        self.rig, self.ground, self.agency = stint.rig, sheet.record.ground, sheet.sog.agency
        self.messages = [call.message for call in reversed(calls)]
        self.cells = [stop.cell for stop in stint.stops]
        self.place = next((each for each in self.messages if each.direction or each.streets or each.places), None)
        self.direction = next((each for each in self.messages if each.direction), None)
        self.crew = next((each.crew for each in self.messages if each.crew is not None), None)
        self.unit = next((each.unit for each in self.messages if each.unit), None)
        self.words = {word for message in self.messages for word in message.status_words}

    def check(self, right: str, deadline: float) -> bool:
        """Write up the report, and return whether it was sound."""
        sheet, rule, name, last = self.sheet, self.rule, self.rig.name, self.calls[-1]
        more = {"right_call": right, "open_until": deadline, "retry_at": max(self.calls[0].at - 0.5, 0)}
        untrue, missing = dict(self._untrue()), dict(self._missing())
        if untrue:
            what = f"{name} {listed(list(untrue))}."
            marked = tuple(untrue.values())
            sheet.bad_call(Fault.REPORT_WRONG, rule, name, last, what, f"Say “{right}”", missing=marked, **more)
        elif missing and self.stint.lasts_to(deadline):
            what = f"{name}'s report left out {listed(list(missing))}."
            marked = tuple(missing.values())
            sheet.bad_call(Fault.REPORT_INCOMPLETE, rule, name, last, what, f"Say “{right}”", missing=marked, **more)
        elif self.words and self.words.isdisjoint(own_word(self.agency)):
            what = f"{name} was understood, but the word here is “{self.agency.words.staged}”."
            instead = f"Say “{right}”"
            sheet.bad_call(Fault.WORDING, rule, name, last, what, instead, severity=Weight.ADVICE, right_call=right)
        delivered = check_radio(sheet, rule, name, self.calls, INCIDENT_CHANNEL, "its report") and self._addressed()
        if delivered and not untrue and not missing:
            sheet.met(rule, name, last.at, Topic.RADIO, f"{name} gave a full report.")
        self._asking()
        return delivered and not untrue and not missing

    def _addressed(self) -> bool:
        wanted, called = party(self.rule), [call.message.addressee for call in self.calls]
        if wanted is None or len(self.rule.to) > 1 or not set(called) <= {COMMAND, DISPATCH} - {wanted}:
            return True
        names = {COMMAND: COMMAND, DISPATCH: self.agency.words.dispatch}
        what, instead = f"{self.rig.name} reported to {names[called[-1] or COMMAND]}.", f"Report to {names[wanted]}."
        self.sheet.bad_call(Fault.WRONG_METHOD, self.rule, self.rig.name, self.calls[-1], what, instead)
        return False

    def _asking(self) -> None:
        name, rule = self.rig.name, self.sheet.sog.rule(Check.NO_ASKING, self.rig)
        asked = next((call for call in self.calls if call.message.means(Intent.ASK_ASSIGNMENT)), None)
        if Part.ASK in self.rule.parts:
            return
        if rule and asked:
            what, instead = f"{name} asked for an assignment.", "Give your report, and stop there."
            self.sheet.bad_call(Fault.NEEDLESS_TRAFFIC, rule, name, asked, what, instead, each=asked)
        elif rule:
            self.sheet.met(rule, name, self.calls[-1].at, Topic.RADIO, f"{name} didn't ask for work.", False)

    def _untrue(self) -> Iterator[tuple[str, str]]:
        """What was wrong, each with the words of the right call that mend it."""
        rig, way = self.rig, direction_of(self.ground, self.cells[0])
        if self.unit and self.unit != rig.name:
            yield f"called itself {self.unit}", rig.name
        if self.direction and not any(self._lies_that_way(self.direction, cell) for cell in self.cells):
            yield f"said that it was {self.direction.direction}, but it was {way} of the incident", way
        elif self.place and not any(self._names_nothing_false(self.place, cell) for cell in self.cells):
            named = listed([*self.place.places, *self.place.streets])
            yield f"gave its place as {named}, but it was {Location(self.ground.grid, self.cells[0])}", way
        if Part.CREW in self.rule.parts and self.crew not in (None, rig.unit.crew):
            yield f"reported a crew of {self.crew}, but it has {rig.unit.crew}", f"with {number(rig.unit.crew)}"
        feet = min(feet_to_hydrant(self.ground.grid, cell) for cell in self.cells)
        if self.messages[0].hydrant and 2 * self.sheet.measures.hydrant_feet < feet < math.inf:
            yield f"said that it was on a hydrant, but the nearest is {round(feet, -1):,.0f} feet away", way

    def _lies_that_way(self, message: Message, cell: Cell) -> bool:
        right = right_directions(self.ground, cell)
        if message.direction_from:
            right |= directions_from_street(self.ground.grid, message.direction_from, cell)
        return message.direction in right

    def _names_nothing_false(self, message: Message, cell: Cell) -> bool:
        where, known = Location(self.ground.grid, cell), self.sheet.record.names.streets
        fine = {*where.streets, *where.cross_streets, self.ground.building.fronts, message.direction_from}
        streets = all(street in fine or street not in known for street in message.streets)
        return streets and all(self._is_at(lot, cell) for lot in message.places)

    def _is_at(self, name: str, cell: Cell) -> bool:
        lot = self.ground.town.lot(name)
        return lot is None or any(math.dist(cell, each) <= _LOT_NEARBY for each in cells_of(lot.rect))

    def _located(self) -> bool:
        streets = {street for message in self.messages for street in message.streets}
        places = (Location(self.ground.grid, cell) for cell in self.cells)
        return any(message.places for message in self.messages) or any(
            streets & set(where.streets) and (len(streets) > 1 or not where.cross_streets) for where in places
        )

    def _missing(self) -> Iterator[tuple[str, str]]:
        rig, staged, way = self.rig, self.agency.words.staged, direction_of(self.ground, self.cells[0])

        def said(intent: Intent) -> bool:
            return any(message.means(intent) for message in self.messages)

        asked = any(call.message.means(Intent.ASK_ASSIGNMENT) for call in self.stint.calls(self.stint.since))
        parts = {
            Part.UNIT: (self.unit, "who it is", rig.name),
            Part.ON_SCENE: (said(Intent.ON_SCENE), "“on scene”", "on scene"),
            Part.STATUS: (self.words, f"its status, “{staged}”", staged),
            Part.OWN_WORD: (self.words & own_word(self.agency), f"“{staged}”", staged),
            Part.DIRECTION: (self.direction, "its direction from the incident", way),
            Part.POSITION: (self.direction or self._located(), "its direction, or its street and cross street", way),
            Part.CREW: (self.crew is not None, "its crew count", f"with {number(rig.unit.crew)}"),
            Part.ASK: (asked, "the request for an assignment", "Do you have an assignment?"),
        }
        return (
            (label, words) for part, (given, label, words) in parts.items() if part in self.rule.parts and not given
        )
