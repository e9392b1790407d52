import pytest

from game.content.runs import Step
from game.content.terms import Kind
from game.scoring.findings import Finding
from game.scoring.grading import grade
from game.simulation.record import Cue
from game.simulation.simulation import Simulation, model_answer
from game.ui.play import additions
from game.ui.play.playthrough import Playthrough, RefusedError
from tests.ui.play.drills import A_BLOCK_WEST, AGENCIES, PAST_THE_FIRE, WEST, level_two, run_of, unit


def faults(play):
    return [each.kind for _, each in play.verdicts.shown if isinstance(each, Finding) and each.severity.scored]


def transcript(record):
    return [(call.at, call.speaker, call.text) for call in record.calls]


def parked_engine_two(cell=A_BLOCK_WEST, **details):
    play = Playthrough(run_of(["Engine 2"], **details))
    play.jump()
    play.move(cell)
    play.jump()
    return play


def test_practice_waits_at_a_decision_until_it_is_made():
    play = Playthrough(run_of())
    play.tick(30)
    play.tick(30)
    assert (play.now, play.seat, play.prompt.cue) == (10, "Engine 1", Cue.ARRIVING)
    play.move(PAST_THE_FIRE)
    play.tick(1)
    assert play.now == 11


def test_an_exam_runs_on_explains_nothing_and_slows_for_a_decision():
    play = Playthrough(run_of(mode="exam"))
    play.speed = 4
    for _ in range(100):
        play.tick(1)
    assert play.now == 10 + 97
    assert play.unplaced == ["Engine 1", "Engine 2"]
    assert play.verdicts.shown == []


def test_an_exam_keeps_the_unit_in_hand_when_another_arrives():
    play = Playthrough(run_of(units=[unit("Engine 1", 10), unit("Engine 2", 12)], mode="exam"))
    for _ in range(15):
        play.tick(1)
    assert play.seat == "Engine 1"
    play.move(PAST_THE_FIRE)
    assert play.seat == "Engine 2"


def test_going_in_unassigned_is_explained_at_once_and_can_be_undone():
    play = parked_engine_two((33, 30))
    assert faults(play) == ["should-stage"]
    play.undo()
    assert (play.now, play.prompt.cue, faults(play), play.run.actions) == (70, Cue.ARRIVING, [], ())


def test_practice_stops_when_a_report_runs_out_and_can_go_back_to_it():
    play = parked_engine_two()
    parked = play.now
    play.jump()
    assert play.now == parked + 31
    assert faults(play) == ["no-report"]
    assert play.is_waiting
    play.rewind(play.verdicts.shown[-1][1].retry_at)
    assert (play.now, play.prompt.cue, faults(play)) == (parked, Cue.PARKED, [])


def test_a_finding_that_is_put_right_goes_away():
    play = parked_engine_two()
    play.say("Engine 2 staging west", "incident")
    assert faults(play) == ["report-incomplete"]  # Lake County wants "on scene" too.
    play.say("Engine 2 on scene, staging west", "incident")
    assert faults(play) == []


@pytest.mark.parametrize(
    ("act", "words"),
    [
        (lambda play: play.move((35, 26)), "can't drive there"),
        (lambda play: play.say("  ", "incident"), "nothing to send"),
        (lambda play: play.say("word " * 200, "incident"), "too long"),
        (lambda play: play.move(A_BLOCK_WEST), "still on its way"),
    ],
)
def test_the_impossible_is_refused_and_not_recorded(act, words):
    play = Playthrough(run_of())
    with pytest.raises(RefusedError, match=words):
        act(play)
    assert play.run.actions == ()


def test_a_resumed_run_comes_back_to_its_decision():
    before = parked_engine_two()
    play = Playthrough(before.run, before.now)
    assert (play.now, play.waiting) == (before.now, before.waiting)


def test_nothing_is_ahead_once_the_last_decision_has_passed():
    play = Playthrough(run_of(units=[unit("Engine 1", 10)]))
    assert play.anything_ahead()
    play.jump()
    play.move(PAST_THE_FIRE)
    play.jump()
    assert not play.anything_ahead()


@pytest.mark.parametrize("under", AGENCIES)
@pytest.mark.parametrize("player", [(), ("Engine 5",), ("Engine 6",), ("Staging",)])
def test_the_model_answer_can_be_played_and_is_never_stopped_for_a_fault(under, player):
    run = level_two(player, under=under)
    play = Playthrough(run)
    for action in model_answer(run.drill, run.agency).actions:
        while play.now < action.at:
            play.carry_on()
            play.tick(action.at - play.now)
        play.seat = action.unit
        if action.move:
            play.move(action.move, unit=action.to)
        elif action.do:
            play.do(action.do, action.to, action.channel)
        else:
            play.say(action.say or action.tell, action.say and action.channel)
    assert faults(play) == []
    assert grade(play.run).score == 100


def test_a_run_played_between_ticks_replays_the_same():
    play = parked_engine_two(mode="exam")
    for _ in range(7):
        play.tick(1 / 3)
    play.say("Command from Engine 2, do you have an assignment?", "incident")
    play.do(Step.PULL_PREPLAN)
    play.tick(20)
    assert play.run.actions[-1].at == 96.4
    assert transcript(Simulation.of(play.run, play.now).record) == transcript(play.record)


@pytest.mark.parametrize(
    ("amend", "words"),
    [
        (lambda record: additions.with_sighting(record, "Engine 1", "wires down", True), "wires down"),
        (lambda record: additions.with_assignment(record, "Engine 2", "lay a line", (33, 30)), "lay a line"),
        (lambda record: additions.with_late_unit(record, Kind.AMBULANCE, WEST), "Medic 21"),
        (additions.with_next_alarm, "Engine 21, Truck 21, Engine 22: second alarm"),
    ],
)
def test_what_an_instructor_adds_leaves_the_past_alone_and_replays(amend, words):
    play = parked_engine_two(mode="exam")
    before, waiting = transcript(play.record), play.waiting
    play.amend(amend(play.record))
    assert (transcript(play.record), play.waiting) == (before, waiting)
    saved = type(play.run).model_validate(play.run.to_data())
    assert list(saved.drill.flaws()) == []
    assert any(words in text for *_, text in transcript(Simulation.of(saved, play.now + 10).record))


@pytest.mark.parametrize("mode", ["practice", "exam"])
def test_a_jump_stops_short_of_an_objectives_deadline(mode):
    play = Playthrough(run_of(["Command"], objectives=[{"goal": "call-alarm", "by": 500}], mode=mode))
    while play.anything_ahead():
        play.jump()
    assert (play.now, play.prompt.text) == (470, "Still to do: Call a second alarm by 8:20.")


def test_command_gets_its_next_hint_without_the_clock_moving():
    play = Playthrough(run_of(["Command"], objectives=[{"goal": "call-alarm"}]))
    play.jump()
    play.say("Dispatch from Command, assuming command", "incident")
    assert "second alarm" in play.hint().call.text


def test_a_hint_never_answers_a_call_that_has_yet_to_come():
    run = level_two(["Staging"], under="salt-river")
    model = model_answer(run.drill, run.agency).run()
    assert Playthrough(model, start_at=397).hint() is None
    assert "Division 2" in Playthrough(model, start_at=400).hint().call.text
