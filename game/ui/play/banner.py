"""The strip over the map that says what is waiting, and the card that gives a hint."""

from collections.abc import Callable

from pygame import Rect

from game.content.terms import STAGING
from game.simulation.crews.advice import Advice
from game.simulation.record import Cue
from game.ui.kit import theme
from game.ui.kit.frame import Ui
from game.ui.play.desk import Desk, Hint


def draw_banner(ui: Ui, area: Rect, desk: Desk, jump: Callable[[], None]) -> Rect:
    """Cuts it off the top of `area`, and returns where it went."""
    play = desk.play
    text, is_urgent = _what_waits(desk)
    act: Callable[[], object]
    if desk.picking or desk.target or desk.moving:
        label, act, hotkey = "Cancel", desk.put_down, ""
    elif play.paused and not play.is_waiting:
        label, act, hotkey = "Resume", play.toggle_pause, "space"
    elif play.awaits_a_place(play.prompt):
        label, act, hotkey = "Not yet", desk.carry_on, ""
    elif play.prompt:
        label, act, hotkey = "Continue", desk.carry_on, "space"
    else:
        label, act, hotkey = "Skip ahead", jump, ""
    trim = ui.px(48) + ui.button_width(label) + ui.px(8)
    room = min(ui.text_width(text, bold=True), area.w - trim)
    high = min(ui.text_height(text, room, bold=True), ui.text_height("\n\n\n", room))
    plate = ui.cut_pixels(area, "top", max(high + ui.px(16), ui.px(44)), gap=8).inflate(room + trim - area.w, 0)
    ui.card(plate, theme.BACKGROUND)
    ui.icon(Rect(plate.x + ui.px(12), plate.y, ui.px(16), plate.h), "dot", theme.AMBER if is_urgent else theme.MUTED)
    ui.paragraph(Rect(plate.x + ui.px(36), plate.centery - high // 2, room, high), text, bold=True)
    row = ui.centered(ui.inset(plate, 6, 0), height=32)
    is_primary = hotkey and not desk.is_busy and desk.mover is None
    if ui.button(row, label, "primary" if is_primary else "normal", cut="right", hotkey=hotkey):
        act()
    return plate


def _what_waits(desk: Desk) -> tuple[str, bool]:
    play, prompt = desk.play, desk.play.prompt
    names = play.trainees

    def turn(seat: str) -> str:
        return f"{names[seat]}: " if seat in names else ""

    if desk.picking:
        return desk.picking[0], True
    if desk.adding_via:
        return "Click a place to drive through on the way.", True
    if desk.target:
        return f"Click where {desk.target} should {'park' if play.seat == STAGING else 'go'}.", True
    if desk.moving:
        return f"Click where {play.seat} should park.", True
    if prompt:
        text = turn(prompt.actor) + prompt.text
        if prompt.actor != play.seat:
            text = f"You are {play.seat}. {text}"
        elif play.awaits_a_place(prompt):
            text += " Make any call, then click where it should park."
        elif prompt.cue is Cue.ORDERED and play.needs_placing(prompt.actor):
            text += " Say or do what is needed, then click where it goes."
        elif prompt.cue is Cue.PARKED:
            text += " Anything to say or do?"
        else:
            text += " Act now, or press Continue to carry on."
        return text + (f" ({len(play.waiting) - 1} more after this)" if len(play.waiting) > 1 else ""), True
    if unplaced := [seat for seat in play.record.seats if play.needs_placing(seat)]:
        seat = play.seat if play.seat in unplaced else unplaced[0]
        do = "Click where it should park." if seat == play.seat else "Pick it on the board."
        return f"{turn(seat)}{seat} is waiting to be placed. {do}", True
    if desk.is_busy:
        return "The clock waits while you make your call.", False
    if play.paused:
        return "Paused.", False
    return ("Units are on the way." if not play.record.on_scene_reports else "Nothing is waiting for you."), False


def draw_hint(ui: Ui, area: Rect, desk: Desk, hint: Hint) -> None:
    with ui.growing_card(area, theme.BLUE_TINT, pad=10) as card:
        clause = f" · {hint.advice.clause}" if hint.advice and hint.advice.clause else ""
        ui.paragraph(card, f"Hint for {hint.seat}{clause}", theme.SMALL, theme.BLUE, bold=True, gap=2)
        if hint.advice is None:
            ui.paragraph(card, "Nothing is due right now.", 14, gap=0)
        else:
            ui.paragraph(card, _advised(desk, hint.advice), 14, bold=True, gap=2, max_lines=4)
            ui.paragraph(card, hint.advice.reason, theme.SMALL, gap=0, max_lines=5)


def _advised(desk: Desk, advice: Advice) -> str:
    if advice.call:
        way = f"on {desk.play.record.agency.channel_name(advice.channel)}" if advice.channel else "in person"
        return f"Say {way}: “{advice.call.text}”"
    if advice.do:
        return f"Press {desk.label_of(advice.do)}" + (f", for {advice.to}." if advice.to else ".")
    return f"Park {advice.to or advice.actor} at the place marked on the map."
