"""What other departments' guidelines call for, each as a short file from docs/guidelines.md, played on Test Town.

The fire is mid-block on Oak Street (rows 29 and 30, columns 31 to 40). Maple Street, row 18, runs behind it, and the
hydrants stand at columns 28 and 43.
"""

from dataclasses import dataclass, field

import pytest

from game.content.drills import Drill
from game.content.runs import Run
from game.content.yaml_files import parse_yaml, to_yaml
from game.scoring.grading import grade
from game.simulation.simulation import Simulation, model_answer
from tests.scenarios.guideline_examples import EXAMPLES, LIBRARY, ROOT, example

TOWN = LIBRARY.map(str(ROOT / "tests" / "cases" / "test-town.yaml"))
KINDS = {"Medic": "ambulance", "Battalion": "chief"}
SECOND_ALARM = {"alarm": 2, "dispatched": 100}


@dataclass
class Alarm:
    """Units arrive from the west 40 seconds apart, and the trainee plays the last."""

    guideline: str
    units: str
    incident: dict = field(default_factory=dict)
    extra: dict = field(default_factory=dict)  # By unit.
    events: tuple = ()
    ends: int = 0
    seat: str = ""
    town: object = TOWN

    def __post_init__(self):
        self.names = self.units.split(", ")
        self.seat, self.start = self.seat or self.names[-1], 40 * len(self.names)
        self.agency = example(self.guideline)

    def drill(self, *player):
        units = [
            {"name": name, "kind": KINDS.get(name.split()[0], name.split()[0]), "crew": 3, "from": [0, 30]}
            | {"arrives": 40 * place, **self.extra.get(name, {})}
            for place, name in enumerate(self.names, 1)
        ]
        incident = {"building": "314 Oak Street", **self.incident}
        whole = {"title": "Test", "map": self.town, "incident": incident, "units": units, "events": self.events}
        return Drill.model_validate(whole | {"ends": self.ends or self.start + 150, "player": player})

    def run(self, *actions):
        """Each action is (seconds after the last unit arrives, its keys)."""
        timed = [{"at": self.start + after, "unit": self.seat, **keys} for after, keys in actions]
        return Run.model_validate({"drill": self.drill(self.seat), "agency": self.agency, "actions": timed})

    def found(self, *actions):
        return [(finding.kind, finding.clause) for finding in grade(self.run(*actions)).findings]

    def by_computer(self):
        """The record of the alarm with nobody playing a unit, after checking that the model answer is faultless."""
        for seats in ((), (self.seat,)):
            result = grade(model_answer(self.drill(*seats), self.agency).run())
            assert (result.score, result.findings) == (100, ())
        return Simulation.of(Run(drill=self.drill("Staging"), agency=self.agency)).record


def move(column, row):
    return 0, {"move": [column, row]}


def say(text, after=40, **keys):
    return after, {"say": text, **keys}


def do(step, after=42):
    return after, {"do": step}


def parked(record, name):
    return record.rigs[name].stops[-1].cell


def went_in(record):
    return [name for name, rig in record.rigs.items() if rig.stops[-1].posture == "scene"]


def said(record, speaker):
    return [call.text for call in record.calls if call.speaker == speaker]


@pytest.mark.parametrize("last", ["Engine 2", "Truck 2"])
def test_the_second_engine_and_truck_go_to_side_charlie(last):
    alarm = Alarm("two-and-two", f"Engine 1, Truck 1, {last}")
    assert alarm.found(move(35, 18), do("pull-preplan", 50)) == []
    assert alarm.found(move(31, 29), do("pull-preplan")) == [("wrong-side", "3.2")]
    assert alarm.found(move(24, 30), say(f"{last} on scene, staging west")) == [("should-respond", "3.1")]


def test_crews_send_two_engines_and_two_trucks_in_and_stage_the_third():
    record = Alarm("two-and-two", "Engine 1, Truck 1, Engine 2, Truck 2, Engine 3").by_computer()
    assert went_in(record) == ["Engine 1", "Truck 1", "Engine 2", "Truck 2"]
    assert {record.ground.side_of(parked(record, name)) for name in ("Engine 2", "Truck 2")} == {"charlie"}


def test_of_two_engines_that_arrive_together_either_may_take_the_rear():
    alarm = Alarm("two-and-two", "Battalion 1, Engine 1, Engine 2", extra={"Engine 1": {"arrives": 120}})
    assert alarm.found(move(35, 18), do("pull-preplan", 50)) == alarm.found(move(31, 29), do("pull-preplan")) == []


def test_only_the_first_unit_of_any_kind_goes_in():
    alarm = Alarm("first-unit-only", "Medic 1, Truck 1, Engine 1")
    assert alarm.found(move(22, 30), say("Engine 1 staged west")) == []
    assert alarm.found(move(32, 29)) == [("should-stage", "2.2")]
    record = alarm.by_computer()
    assert went_in(record) == ["Medic 1"]
    assert said(record, "Truck 1") == ["Truck 1 staged west."]


def test_the_whole_first_alarm_goes_in():
    alarm = Alarm("whole-first-alarm", "Engine 1, Truck 1, Engine 2, Engine 3")
    assert alarm.found(move(35, 31)) == []
    assert alarm.found(move(22, 30), say("Engine 3 staged west")) == [("should-respond", "4.1")]
    later = Alarm("whole-first-alarm", f"{alarm.units}, Engine 4", extra={"Engine 4": SECOND_ALARM})
    assert later.found(move(35, 31)) == [("should-stage", "4.2")]
    assert went_in(later.by_computer()) == alarm.names


def test_the_second_engine_stages_at_a_hydrant():
    alarm = Alarm("second-at-a-hydrant", "Engine 1, Truck 1, Engine 2")
    assert alarm.found(move(27, 30), say("Engine 2 staged west on a hydrant")) == []
    assert alarm.found(move(20, 30), say("Engine 2 staged west")) == [("passed-hydrant", "5.3")]
    assert 23 < parked(alarm.by_computer(), "Engine 2")[0] <= 28
    third = Alarm("second-at-a-hydrant", "Engine 1, Engine 2, Engine 3")
    assert third.found(move(20, 30), say("Engine 3 staged west")) == []


def test_no_engine_passes_its_last_hydrant_and_no_distance_is_given():
    town = TOWN.model_copy(update={"hydrants": ((12, 28),)})
    alarm = Alarm("last-hydrant", "Engine 1, Truck 1, Engine 2", town=town)
    assert alarm.found(move(3, 30), say("Engine 2 staged west", 10)) == []
    assert alarm.found(move(24, 30), say("Engine 2 staged west")) == [("passed-hydrant", "5.4")]
    assert parked(alarm.by_computer(), "Engine 2")[0] <= 16
    assert "block west" not in grade(alarm.run(move(32, 30))).findings[0].instead


@pytest.mark.parametrize("guideline", ["last-hydrant", "second-at-a-hydrant"])
def test_an_engine_on_a_hydrant_inside_the_fires_block_has_not_gone_in(guideline):
    alarm = Alarm(guideline, "Engine 1, Truck 1, Engine 2", town=TOWN.model_copy(update={"hydrants": ((31, 31),)}))
    assert alarm.found(move(31, 30), say("Engine 2 staged west on the hydrant")) == []


@pytest.mark.parametrize(
    ("incident", "right", "wrong", "finding", "feet"),
    [
        ("structure-fire", 10, 27, ("too-close", "6.1"), (360, 1440)),
        ("hazmat", 9, 20, ("too-close", "6.3"), (700, 2000)),
        ("medical", 24, 14, ("too-far", "6.2"), (100, 400)),
        ("medical", 31, 14, ("too-far", "6.2"), (100, 400)),  # 100 feet out is inside the block.
    ],
)
def test_distance_goes_by_the_type_of_incident(incident, right, wrong, finding, feet):
    alarm = Alarm("distances", "Engine 1, Truck 1, Squad 2", {"type": incident})
    assert alarm.found(move(right, 30), say("Squad 2 staged west", 32)) == []
    assert alarm.found(move(wrong, 30), say("Squad 2 staged west", 32)) == [finding]
    record = alarm.by_computer()
    assert feet[0] <= record.ground.feet_out(parked(record, "Squad 2")) <= feet[1]


def test_a_distance_in_feet_is_the_departments_own_and_is_what_the_debrief_asks_for():
    alarm = Alarm("distances", "Engine 1, Truck 1, Squad 2", {"type": "hazmat"})
    assert grade(alarm.run(move(20, 30), say("Squad 2 staged west"))).findings[0].measure == ""
    assert "at least 700 feet" in grade(alarm.run(move(32, 30))).findings[0].instead


def test_the_report_goes_to_dispatch_asks_for_work_and_is_acknowledged():
    alarm = Alarm("report-to-dispatch", "Engine 1, Truck 1, Engine 2")
    there = move(22, 30), do("pull-preplan")
    assert alarm.found(*there, say("Dispatch, Engine 2 staging west, requesting an assignment")) == []
    assert alarm.found(*there, say("Dispatch, Engine 2 staging west")) == [("report-incomplete", "7.1")]
    assert alarm.found(*there, say("Command, Engine 2 staging west, any orders?")) == [("wrong-method", "7.1")]
    record = alarm.by_computer()
    assert said(record, "Engine 2") == ["Dispatch from Engine 2, staging west. Do you have an assignment?"]
    assert said(record, "Dispatch")[-1] == "Copy, Engine 2."


def test_command_has_to_acknowledge_a_report_that_comes_to_it(monkeypatch):
    monkeypatch.setitem(EXAMPLES, "answered", EXAMPLES["report-to-dispatch"].replace("    to: dispatch\n", ""))
    alarm = Alarm("answered", "Engine 1, Engine 2", seat="Command")
    assert alarm.found(say("Engine 2 from Command, copy", 45)) == []
    assert alarm.found() == [("no-acknowledgment", "7.1")]
    assert "Copy, Engine 2." in said(alarm.by_computer(), "Command")


def test_a_forgotten_unit_relays_through_dispatch_after_the_departments_own_wait():
    alarm = Alarm("relay-when-forgotten", "Engine 1, Truck 1, Engine 2", ends=700)
    staged = move(22, 30), say("Engine 2 staged west")
    assert alarm.found(*staged, say("Dispatch, Engine 2 is still staged west", 330)) == []
    assert alarm.found(*staged, say("Command, Engine 2 is still staged west", 330)) == [("wrong-method", "7.4")]
    assert alarm.found(*staged) == [("no-reminder", "7.4")]
    [early] = grade(
        alarm.run(*staged, say("Dispatch, Engine 2 still staged", 220), say("Engine 2 still staged", 330))
    ).findings
    assert (early.kind, early.measure) == ("needless-traffic", "")
    record = alarm.by_computer()
    reminder = record.rigs["Engine 2"].calls[-1]
    assert reminder.text.startswith("Dispatch from Engine 2, still staged")
    assert 300 <= reminder.at - record.rigs["Engine 2"].stops[0].at < 320
    assert said(record, "Dispatch")[-1] == "Command from Dispatch, Engine 2 is still waiting for orders."


def box_alarm(guideline="box-card", **keys):
    extra = {"Engine 5": SECOND_ALARM, "Engine 6": SECOND_ALARM}
    keys = {"incident": {"box_area": "Lincoln School"}, "extra": extra} | keys
    return Alarm(guideline, "Engine 1, Truck 1, Engine 5, Engine 6", **keys)


def test_a_unit_goes_to_the_box_cards_area_and_checks_in_twice():
    alarm = box_alarm()
    there = move(12, 45), do("lights-off")
    by_radio = say("Staging from Engine 6, in staging with three", channel="staging")
    assert alarm.found(*there, by_radio, do("check-in")) == []
    assert alarm.found(*there, by_radio) == alarm.found(*there, do("check-in")) == [("no-check-in", "8.2")]
    record = alarm.by_computer()
    engine = record.rigs["Engine 6"]
    assert record.ground.grid.lot_at[parked(record, "Engine 6")].name == "Lincoln School"
    assert [call.channel for call in engine.calls] == ["staging"]
    assert engine.did("check-in") < alarm.start + 60


@pytest.mark.parametrize("incident", [{"box_area": "Lincoln School"}, {}])
def test_command_need_not_name_the_box_cards_area_and_names_no_other(incident):
    alarm = box_alarm(seat="Command", incident=incident)
    assert alarm.found(say("Dispatch from Command, give me a second alarm", -60)) == []
    elsewhere = say("Dispatch from Command, give me a second alarm, staging at Fifth and Pine", -60)
    assert [each for each in alarm.found(elsewhere) if each[0] != "no-manager-named"] == [("area-unsuitable", "8.1")]
    assert "The box card puts later alarms at" in said(alarm.by_computer(), "Dispatch")[0]


def test_the_departments_own_word_for_staged_and_for_a_kind_are_understood():
    alarm = Alarm("own-words", "Engine 1, Truck 1, Tender 1")
    there = move(22, 30), do("pull-preplan")
    assert alarm.found(*there, say("Tanker 1 on scene, on deck west", channel="Fireground 3")) == []
    assert alarm.found(*there, say("Tanker 1 on scene, staging west")) == [("report-incomplete", "9.1")]
    assert said(alarm.by_computer(), "Tender 1") == ["Tender 1 on scene, on deck west."]


def test_base_is_run_in_the_departments_own_words():
    units = "Engine 1, Engine 5, Truck 6, Medic 7, Tender 8"
    events = (
        {"at": 75, "level_two": "Lincoln School"},
        {"at": 260, "request": "truck", "report_to": "Division 2", "location": "side Charlie"},
    )
    alarm = Alarm("own-words", units, events=events, seat="Staging", ends=330)
    duties = [(40, {"do": "log-unit", "to": name}) for name in alarm.names[1:]] + [do("call-police")]
    duties += [
        say("Command from Base, we have a quint, a rescue and a tanker available", 50, channel="Blue 2"),
        say("Quint 6, report to Division 2 at side Charlie", 65, channel="Blue 2"),
    ]
    sent = "Command from Base, Quint 6 is on its way to Division 2"
    assert alarm.found(*duties, say(sent, 70, channel="Blue 2")) == []
    assert alarm.found(*duties, say(sent, 70, channel="Fireground 3")) == [("wrong-channel", "9.2")]
    alarm.by_computer()
    record = Simulation.of(Run(drill=alarm.drill("Engine 1"), agency=alarm.agency)).record
    assert said(record, "Command")[0] == "All units from Command, Base at Lincoln School."
    assert "send one quint" in " ".join(said(record, "Command"))
    assert "one quint and one rescue available in Base" in " ".join(said(record, "Staging"))


def test_command_calls_dispatch_by_its_own_name():
    alarm = box_alarm("own-words", seat="Command", incident={})
    call = say("Firecom from Command, give me a second alarm, base at Lincoln School", -60)
    record = Simulation.of(alarm.run(call)).record
    assert [area.site.name for area in record.areas] == ["Lincoln School"]
    assert record.rigs["Engine 6"].stops[0].posture == "area"
    assert said(model_answer(alarm.drill("Command"), alarm.agency).record, "Command")[0].startswith("Firecom from")


def test_a_rule_that_is_only_shown_costs_nothing():
    alarm = Alarm("shown-only", "Engine 1, Squad 2", extra={"Squad 2": {"from": [41, 0]}})
    assert alarm.found(move(44, 18), say("Squad 2 Level 1 staging north")) == []
    result = grade(alarm.run(move(41, 22), say("Squad 2 Level 1 staging north")))
    assert [(each.kind, each.clause, each.severity) for each in result.findings] == [("main-road", "10.2", "advice")]
    assert result.score == 100
    assert alarm.agency.rules["chocks"].clause == "10.1"
    record = alarm.by_computer()
    assert not any(street.main for street in record.ground.grid.streets_at[parked(record, "Squad 2")])


@pytest.mark.parametrize(("figures", "labeled"), [("{}", True), ("{report: 30}", False), ("{promptly: 30}", True)])
def test_only_the_games_own_deadline_is_labeled_as_the_games_even_in_a_saved_run(monkeypatch, figures, labeled):
    monkeypatch.setitem(EXAMPLES, "timed", f"extends: salt-river\nmeasures: {figures}")
    run = Alarm("timed", "Engine 1, Truck 1, Engine 2").run(move(22, 30))
    [finding] = grade(LIBRARY.run_from(parse_yaml(to_yaml(run.to_data())))).findings
    assert (finding.kind, "The game allows" in finding.measure) == ("no-report", labeled)


@pytest.mark.parametrize("name", ["two-and-two", "whole-first-alarm"])
def test_command_is_not_asked_for_a_reserve_that_the_guideline_has_sent_in(name):
    assert grade(model_answer(LIBRARY.drill("you-have-command"), example(name)).run()).faults == ()


@pytest.mark.parametrize("name", EXAMPLES)
def test_shipped_drills_can_be_won_under_each_example(name):
    agency = example(name)
    for drill in ("first-due", "forgotten", "leaking-drum", "checking-in", "the-clipboard", "strike-a-second"):
        assert grade(model_answer(LIBRARY.drill(drill), agency).run()).faults == (), drill
