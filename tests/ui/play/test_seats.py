"""What each seat hears and sees, and what it is never told."""

import pytest

from game.content.runs import Step
from game.ui.play.desk import Desk
from game.ui.play.playthrough import Playthrough, RefusedError
from game.ui.play.seats import open_seats
from game.ui.play.statuses import check_in_list, known_manager, status_of
from tests.ui.play.drills import A_BLOCK_WEST, IN_THE_SCHOOL_LOT, level_two, run_of


def run_to(play, at):
    while play.now < at:
        play.carry_on()
        play.tick(at - play.now)


def heard(desk):
    desk.refresh()
    return " ".join(call.text for call in desk.journal.heard)


def at_the_area(seat, **details):
    play = Playthrough(level_two([seat], **details))
    while not play.unplaced:
        play.jump()
    play.move(IN_THE_SCHOOL_LOT)
    play.jump()
    return play


@pytest.mark.parametrize("channel", ["incident", "staging"])
def test_a_seat_hears_the_channel_that_it_is_on_and_calls_to_all(channel):
    desk = Desk(Playthrough(level_two(["Engine 2"], under="salt-lake-valley")), pytest.fail)
    desk.tune(channel)
    run_to(desk.play, 380)
    assert ("Engine 1 on scene" in heard(desk)) == (channel == "incident")
    assert ("Engine 6, arrived in staging" in heard(desk)) == (channel == "staging")
    assert "Lincoln School" in heard(desk)


def test_talking_on_a_channel_tunes_to_it():
    desk = Desk(Playthrough(run_of(["Engine 2"])), pytest.fail)
    desk.text, desk.way = "Engine 2 responding", "staging"
    desk.send()
    run_to(desk.play, 60)
    assert desk.way == "staging"
    assert "on scene" not in heard(desk)


def test_an_order_reaches_a_unit_on_the_wrong_channel():
    order = {"at": 90, "assign": "Engine 2", "to": (33, 30), "task": "lay a supply line"}
    desk = Desk(Playthrough(run_of(["Engine 2"], events=[order])), pytest.fail)
    desk.tune("staging")
    run_to(desk.play, 90)
    assert "lay a supply line" in heard(desk)
    assert "lay a supply line" in desk.play.waiting[-1].text


def test_words_in_person_between_others_are_not_heard():
    desk = Desk(Playthrough(level_two(["Engine 2"], under="highland-park")), pytest.fail)
    run_to(desk.play, 450)
    assert any(call.channel is None for call in desk.play.record.calls)
    assert "report to Division 2" not in heard(desk)


def test_nothing_shows_that_staging_has_fallen_to_a_unit_until_it_acts():
    first, second = at_the_area("Engine 5"), at_the_area("Engine 6")
    assert first.record.plays("Staging", first.now)
    assert open_seats(first.record) == ["Staging", "Engine 5"]
    assert open_seats(second.record) == ["Staging", "Engine 6"]
    run_to(first, 400)
    assert known_manager(first.record) is None
    assert {prompt.actor for prompt in first.waiting} == {"Engine 5"}
    first.say("Command from Engine 5, assuming Staging", "incident")
    assert known_manager(first.record).name == "Engine 5"


def test_a_unit_cannot_speak_for_a_staging_that_another_holds():
    play = at_the_area("Engine 6")
    play.seat = "Staging"
    with pytest.raises(RefusedError, match="Engine 5 has Staging"):
        play.do(Step.CALL_POLICE)


def test_the_check_in_list_holds_only_what_was_logged():
    play = Playthrough(level_two(["Staging"], under="highland-park"))
    run_to(play, 345)
    assert [(line.unit, line.crew, line.equipment) for line in check_in_list(play.record)] == [
        ("Engine 5", "", ""),
        ("Engine 6", "", ""),
    ]
    play.do(Step.LOG_UNIT, "Engine 6")
    line = check_in_list(play.record)[1]
    assert (line.crew, line.equipment, line.time_in, line.passport) == ("4", "foam", "5:45", "Held")
    play.do(Step.RETURN_PASSPORT, "Engine 6")
    play.say("Engine 6, report to Division 2", None)
    line = check_in_list(play.record)[-1]
    assert (line.unit, line.out, line.passport) == ("Engine 6", "5:45", "Returned")


@pytest.mark.parametrize(("mode", "status"), [("practice", "Staged west · 0:10"), ("exam", "Parked · 0:10")])
def test_an_exam_does_not_give_a_unit_its_direction(mode, status):
    play = Playthrough(run_of(["Engine 2"], mode=mode))
    play.jump()
    play.move(A_BLOCK_WEST)
    play.jump()
    run_to(play, play.now + 10)
    assert status_of(play, "Engine 2")[0] == status


def test_a_unit_that_the_computer_plays_is_never_waiting_for_you():
    play = Playthrough(run_of(["Command"]), start_at=10)
    assert status_of(play, "Engine 1")[0] != "Waiting for you"


def test_the_log_keeps_the_order_of_what_was_done_while_the_clock_stood():
    desk = Desk(Playthrough(run_of(["Engine 2"])), pytest.fail)
    desk.jump()
    desk.pick_cell(A_BLOCK_WEST)
    desk.jump()
    desk.do(Step.PULL_PREPLAN)
    desk.text = "Engine 2 staging west"
    desk.send()
    assert [type(line).__name__ for line in desk.journal.lines[-4:]] == ["Remark", "Praise", "Call", "Finding"]
