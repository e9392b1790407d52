"""The play screen, by mouse and by keyboard."""

import pygame
import pytest
from pygame.event import Event

from game.content.runs import Step
from game.scoring.grading import grade
from game.ui.play.coach import Coach
from game.ui.play.screen import PlayScreen
from tests.ui.play.drills import A_BLOCK_WEST, AGENCIES, PAST_THE_FIRE, WEST, level_two, run_of


def show(driver, run, **options):
    screen = driver.show(PlayScreen(run, **options))
    driver.wait(0.25)
    return screen


def pixel(driver, cell):
    for _ in range(100):
        if driver.screen.map.view.moving:
            driver.wait(0.05)
    return driver.screen.map.view.pixel_of(cell)


def click(driver, labels):
    for label in labels.split("; "):
        driver.click(label)


def arriving(driver, **details):
    screen = show(driver, run_of(["Engine 2"], **details))
    driver.click("Next")
    return screen


def staged(driver, **details):
    screen = arriving(driver, **details)
    driver.click(pixel(driver, A_BLOCK_WEST))
    driver.click("Next")
    return screen


def test_a_company_can_score_100_by_mouse_alone(driver):
    finished = []
    show(driver, run_of(["Engine 2"]), on_finish=finished.append)
    driver.click("Skip ahead")
    assert driver.sees("Engine 2 is arriving from the west")
    driver.click(pixel(driver, A_BLOCK_WEST))
    click(driver, "Next; On scene; Staged; Staging; Direction; West; Send; Pull preplan")
    assert driver.sees("Correct")
    click(driver, "End; End the drill")
    assert grade(finished[0]).score == 100
    assert driver.app.store.attempts()[0].score == 100
    assert finished[0].played
    assert driver.app.store.unfinished() == []


def test_a_company_can_be_played_by_keyboard_alone(driver):
    play = show(driver, run_of(["Engine 2"])).play
    driver.press("f5", *["shift+right"] * 5, "left", "enter", "f5")
    driver.type("Engine 2 on scene, staging west")
    driver.press("enter")
    while driver.focused() != "Pull preplan":
        driver.press("tab")
    driver.press("enter")
    assert [each.move or each.say or each.do for each in play.run.actions] == [
        A_BLOCK_WEST,
        "Engine 2 on scene, staging west",
        Step.PULL_PREPLAN,
    ]


def test_the_route_is_shown_before_the_click(driver):
    screen = arriving(driver)
    scene = screen.map.overlays.scene(A_BLOCK_WEST)
    assert (scene.route[0], scene.route[-1]) == (WEST, A_BLOCK_WEST)
    assert scene.tooltip.title == "West · about a block out"
    assert "720 ft drive · 24 s" in scene.tooltip.line


def test_a_route_can_go_by_way_of_other_places(driver):
    play = arriving(driver).play
    driver.click("Route via")
    driver.click(pixel(driver, (17, 25)))
    driver.click(pixel(driver, A_BLOCK_WEST))
    assert (play.run.actions[0].via, play.run.actions[0].move) == (((17, 25),), A_BLOCK_WEST)


def test_a_stray_click_does_not_move_a_parked_rig_but_a_drag_does(driver):
    play = staged(driver).play
    driver.click(pixel(driver, PAST_THE_FIRE))
    assert driver.sees("drag it or press Move")
    driver.drag(pixel(driver, A_BLOCK_WEST), pixel(driver, (20, 30)))
    assert [action.move for action in play.run.actions] == [A_BLOCK_WEST, (20, 30)]


def test_bad_input_gets_a_plain_message(driver):
    play = arriving(driver).play
    driver.click(pixel(driver, (32, 26)))
    assert driver.sees("can't drive there")
    driver.click("Send")
    assert driver.sees("nothing to send")
    driver.click("Talk" if "Talk" in driver.labels() else "Hold to talk")
    assert driver.sees("Speech") or driver.sees("speech")
    assert play.run.actions == ()


@pytest.mark.parametrize("begin", [lambda driver: driver.type("Eng"), lambda driver: driver.click("Direction")])
def test_making_a_call_costs_no_exam_time(driver, begin):
    play = arriving(driver, mode="exam").play
    begin(driver)
    now = play.now
    driver.wait(2)
    assert play.now == now


def test_losing_focus_pauses(driver):
    play = arriving(driver, mode="exam").play
    driver.send(Event(pygame.WINDOWFOCUSLOST))
    now = play.now
    driver.move((400, 300))
    driver.wait(1)
    assert play.now == now
    driver.press("space")
    driver.wait(1)
    assert play.now == now + 1


def test_a_call_shows_how_it_was_heard_and_can_be_taken_back(driver):
    screen = staged(driver)
    driver.type("Engine 2 staging west marmalade")
    driver.press("enter")
    assert driver.sees("Heard as: Engine 2 · staged · west · words not used: marmalade")
    assert driver.sees("You can still put it right")
    driver.click("Take it back")
    assert screen.desk.text == "Engine 2 staging west marmalade"
    assert len(screen.play.run.actions) == 1


def test_an_unsent_call_is_not_left_behind(driver):
    play = staged(driver).play
    click(driver, "On scene; Continue")
    assert driver.sees("hasn't gone out yet")
    assert play.is_waiting


def test_a_hint_gives_the_call_and_its_clause(driver):
    staged(driver)
    driver.click("Hint")
    assert driver.sees("Hint for Engine 2 · 4.8")
    assert driver.sees("Engine 2 on scene, staging west")


def test_an_exam_has_no_help(driver):
    screen = arriving(driver, mode="exam")
    assert {"Hint", "Undo", "Measures", "SOG", "Add event"}.isdisjoint(driver.labels())
    scene = screen.map.overlays.scene(A_BLOCK_WEST)
    assert scene.shades == ()
    assert "block" not in scene.tooltip.title


def test_every_agency_gets_the_same_buttons(driver):
    offered = set()
    for under in AGENCIES:
        show(driver, run_of(["Engine 2"], under=under))
        offered.add(tuple(driver.labels()[:-2]))  # The last two are the channels, which have local names.
    assert len(offered) == 1


def test_every_step_has_a_button(driver):
    screen = show(driver, level_two(["Engine 6", "Staging"]), start_at=345)
    for seat in ("Engine 6", "Staging"):
        screen.desk.take_seat(seat)
        for press in screen.desk.steps().values():
            press()
            if tray := screen.desk.tray:
                screen.desk.answer(next(iter(tray.answers)))
    assert {action.do for action in screen.play.run.actions} == set(Step)
    assert len(set(map(screen.desk.label_of, Step))) == len(Step)  # A hint can name each.


def test_the_tabs_over_the_log_switch_channel(driver):
    desk = staged(driver).desk
    driver.click("TAC 5")
    assert (desk.play.run.actions[-1].do, desk.way) == (Step.SWITCH_CHANNEL, "staging")


def test_command_picks_the_area_on_the_map_and_points_a_unit(driver):
    play = show(driver, run_of(["Command"]), start_at=120).play
    click(driver, "Staging area; Level II staging")
    driver.click(pixel(driver, (10, 44)))
    driver.click("Send")
    assert play.record.areas[0].site.name == "Lincoln School"
    driver.click("Engine 2")
    driver.click(pixel(driver, (33, 30)))
    assert play.record.rigs["Engine 2"].orders[-1].cell == (33, 30)


def test_staging_logs_and_parks_from_its_board(driver):
    play = show(driver, level_two(["Staging"]), start_at=405).play
    assert driver.sees("one engine to Division 2 at side Charlie")
    click(driver, "Log Engine 6")
    assert driver.sees("foam")
    driver.click((driver.widget("Engine 6").rect.x + 10, driver.widget("Engine 6").rect.centery))
    driver.click(pixel(driver, (14, 47)))
    assert (play.run.actions[-1].to, play.run.actions[-1].move) == ("Engine 6", (14, 47))


def test_the_projector_says_whose_turn_it_is_and_takes_an_event(driver):
    screen = arriving(driver, mode="exam", trainees={"Engine 2": "Recruit A"})
    assert driver.sees("Recruit A: Engine 2 is arriving")
    click(driver, "Add event; A sighting; Engine 2; A victim at a window")
    driver.wait(2)
    assert driver.sees("Engine 2's crew sees a victim at a window")
    assert screen.play.run.drill.events[0].added


def test_a_drill_that_is_left_can_be_resumed_as_the_same_attempt(driver):
    screen = staged(driver)
    driver.app.close(screen)
    [(attempt, run, now)] = driver.app.store.unfinished()
    resumed = show(driver, run, start_at=now, attempt=attempt, on_finish=lambda run: None)
    assert driver.sees("Engine 2 has parked")
    resumed.finish()
    assert [each.id for each in driver.app.store.attempts()] == [attempt]


def test_a_home_folder_that_cannot_be_written_does_not_stop_the_drill(driver, tmp_path):
    (tmp_path / "file").write_text("")
    driver.app.home = tmp_path / "file" / "home"
    screen = staged(driver)
    driver.wait(0.25)
    assert driver.screen is screen
    assert screen.play.prompt.text.startswith("Engine 2 has parked")


def test_the_drill_ends_in_the_debrief(driver):
    show(driver, run_of(["Engine 2"], mode="exam"), start_at=599.5)
    driver.press("space")
    driver.wait(1)
    assert type(driver.screen).__name__ == "DebriefScreen"


def test_a_coach_can_limit_the_time_and_keep_it_off_the_record(driver):
    class QuickCall(Coach):
        saves, time_limit = False, 2

        def draw(self, ui, area, play):
            ui.paragraph(area, f"Place {play.seat}.")

    finished = []
    screen = driver.show(PlayScreen(run_of(["Engine 2"]), start_at=70, coach=QuickCall(), on_finish=finished.append))
    assert driver.sees("Place Engine 2.")
    driver.wait(2)
    assert len(finished) == 1
    assert screen not in driver.app.screens
    assert driver.app.store.attempts() == []


@pytest.mark.parametrize(("size", "text_size"), [((1280, 720), 1.0), ((1280, 720), 1.45), ((1920, 1080), 1.45)])
@pytest.mark.parametrize("seat", ["Engine 6", "Command", "Staging"])
def test_nothing_is_clipped(driver, size, text_size, seat):
    driver.resize(*size)
    driver.app.change_settings(text_size=text_size)
    show(driver, level_two([seat], objectives=[{"goal": "take-command"}]), start_at=400)
    assert driver.clipped() == []
    driver.click("More calls")
    assert driver.clipped() == []
