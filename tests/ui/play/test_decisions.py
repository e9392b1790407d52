"""Whose call it is, what is being asked, and where to click."""

import pytest

from game.content.runs import Step
from game.content.terms import COMMAND, STAGING
from game.ui.mapview.pieces import Pieces
from game.ui.play.desk import IN_PERSON, Desk
from game.ui.play.playthrough import Playthrough
from game.ui.play.seats import ordered_to
from game.ui.play.statuses import status_of
from tests.ui.play.drills import A_BLOCK_WEST, EAST, PAST_THE_FIRE, level_two, run_of, unit
from tests.ui.play.test_screen import click, pixel, show


def truck_arrives_behind_the_engine(tell=pytest.fail, **details):
    desk = Desk(Playthrough(run_of(units=[unit("Engine 1", 10), unit("Truck 1", 20, EAST)], **details)), tell)
    desk.jump()
    desk.pick_cell(PAST_THE_FIRE)
    desk.jump()
    return desk


@pytest.mark.parametrize(
    ("words", "speaker"),
    [
        ("Engine 1 on scene, Engine 1 is Oak Street command", "Engine 1"),
        ("Command from Engine 1, do you have an assignment?", "Engine 1"),
        ("Engine 1 from Truck 1, we'll take the front", "Truck 1"),
        ("Engine 1, lay a supply line", "Truck 1"),
        ("Engine 9 on scene", "Truck 1"),
    ],
)
def test_a_call_goes_out_as_the_seat_that_it_names_itself(words, speaker):
    desk = truck_arrives_behind_the_engine()
    desk.text = words
    desk.send()
    assert (desk.play.run.actions[-1].unit, desk.play.seat) == (speaker, "Truck 1")


def test_a_call_never_goes_out_as_a_unit_of_the_computers():
    desk = Desk(Playthrough(run_of(["Engine 2"]), 70), pytest.fail)
    desk.text = "Engine 1 on scene"
    desk.send()
    assert desk.play.run.actions[-1].unit == "Engine 2"


def test_the_speaker_stays_while_a_call_is_being_typed():
    desk = Desk(Playthrough(run_of(units=[unit("Engine 1", 10), unit("Truck 1", 20.1)], mode="exam")), pytest.fail)
    desk.jump()
    desk.pick_cell(PAST_THE_FIRE)
    desk.play.tick(10.05)
    desk.text = "on scene"
    desk.do(Step.PULL_PREPLAN)  # Timed to the next tenth of a second, when the truck arrives.
    assert (desk.play.unplaced, desk.play.seat) == (["Truck 1"], "Engine 1")


def test_next_doesnt_pass_a_rig_that_practice_is_waiting_on():
    told = []
    desk = truck_arrives_behind_the_engine(told.append)
    desk.jump()
    assert (desk.play.now, desk.play.is_waiting) == (20, True)
    assert told == ["Truck 1 is the next decision: it has yet to be placed."]
    desk.carry_on()
    assert status_of(desk.play, "Truck 1")[0] == "To be placed"


def stops_of(play):
    texts = []
    while play.anything_ahead():
        play.jump()
        texts += [(play.now, prompt.text) for prompt in play.waiting if prompt.text.startswith("Still")]
    return texts


def test_only_an_open_objective_is_brought_up_and_by_name():
    objectives = [{"goal": "take-command", "by": 300}, {"goal": "assign", "kind": "engine"}]
    play = Playthrough(run_of([COMMAND], objectives=objectives), 60)
    play.say("Dispatch from Command, assuming command", "incident")
    assert stops_of(play) == [(540, "Still to do: Put one engine from staging to work. The drill ends at 10:00.")]


def test_a_reminder_goes_once_it_is_acted_on():
    play = Playthrough(run_of([COMMAND], objectives=[{"goal": "take-command", "by": 590}]))
    assert stops_of(play) == [(560, "Still to do: Take command by radio by 9:50.")]
    play.say("Dispatch from Command, assuming command", "incident")
    assert play.waiting == []


def test_news_says_what_the_choice_is(driver):
    show(driver, run_of([COMMAND]))
    driver.click("Next")
    assert driver.sees("Act now, or press Continue to carry on.")


@pytest.mark.parametrize("waits_at", [A_BLOCK_WEST, (37, 30)])
def test_an_order_to_a_taken_place_is_marked_beside_it_where_a_click_carries_it_out(driver, waits_at):
    order = {"at": 120, "assign": "Engine 2", "to": PAST_THE_FIRE, "task": "lay a line"}
    play = Playthrough(run_of(["Engine 1", "Engine 2"], events=[order]))
    for cell in (PAST_THE_FIRE, waits_at):
        while not play.unplaced:
            play.jump()
        play.move(cell)
    play = show(driver, play.run, start_at=120).play
    mark = ordered_to(play.record, play.record.rigs["Engine 2"])
    assert mark in {(37, 30), (39, 30)}
    driver.click(pixel(driver, mark))
    assert (play.run.actions[-1].at, play.run.actions[-1].move) == (120, mark)


def test_the_command_posts_flag_hides_no_rig(driver, monkeypatch):
    hidden, draw_flag = [], Pieces.draw_flag

    def drawn_on_a_rig(pieces, sprites, _point, rigs):
        hidden.append((flag := draw_flag(pieces, sprites, PAST_THE_FIRE, rigs)).collidelistall(rigs))
        return flag

    monkeypatch.setattr(Pieces, "draw_flag", drawn_on_a_rig)
    show(
        driver,
        run_of(["Truck 1"], units=[unit("Engine 1", 10, parks=PAST_THE_FIRE), unit("Truck 1", 150)]),
        start_at=99,
    )
    assert hidden[-1] == []


def test_nexts_tooltip_stays_off_the_boards_once_it_is_known_and_its_key_still_works(driver):
    play = show(driver, run_of([COMMAND])).play
    driver.click("Next")
    driver.wait(1)
    assert not driver.sees("(F5)")
    before = play.now
    driver.click("Radio call")
    driver.press("f5")
    assert play.now > before


@pytest.mark.parametrize(("button", "words"), [("Hand in passport", "name tags"), ("Opticom off", "traffic lights")])
def test_a_step_in_the_trades_words_is_explained(driver, button, words):
    show(driver, run_of(["Engine 2"]), start_at=70)
    driver.move(button)
    driver.wait(1)
    assert driver.sees(words)


def test_every_place_on_offer_is_named_on_the_map(driver):
    screen = show(driver, run_of([COMMAND]), start_at=120)
    click(driver, "Staging area; The staging area")
    captions = {shade.caption for shade in screen.map.overlays.scene(None).shades}
    assert {lot.name for lot in screen.play.record.drill.map.lots} <= captions


def sent_in_person(driver, words):
    desk = show(driver, level_two([STAGING], under="highland-park"), start_at=405).desk
    desk.text, desk.way = f"Engine 6, {words} Report to Division 2 at side Charlie on the incident channel", IN_PERSON
    desk.send()
    driver.wait(0.25)
    return desk


def test_a_finding_that_a_button_would_mend_names_it(driver):
    sent_in_person(driver, "")
    assert driver.sees("Press Return passport.")


def test_saying_that_the_passport_is_returned_returns_it(driver):
    desk = sent_in_person(driver, "here's your passport.")
    said = [getattr(line, "text", None) or getattr(line, "what", "") for line in desk.journal.lines]
    assert "Staging returns Engine 6's passport." in said
    assert not any("without its passport" in each for each in said)
