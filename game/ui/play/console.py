"""The panel under the map: the text line, the call builder, and the Do buttons."""

from collections.abc import Callable
from functools import partial

from pygame import Rect

from game.content import limits
from game.ui.kit import theme
from game.ui.kit.frame import Ui
from game.ui.play.desk import IN_PERSON, Desk, Tray
from game.ui.play.phrases import phrases_for
from game.ui.play.seats import channel_labels, open_seats
from game.ui.play.speech import Speech

HEIGHT = 136
TEXT_LINE = "Radio call"
TALK_KEY = "f8"
_CHIP, _GAP = 30, 6
_PASSPORT = "A passport is the card with a crew's name tags, by which the crew is accounted for."
_TIPS = {
    "Hand in passport": f"{_PASSPORT} This gives yours to Staging.",
    "Return passport": f"{_PASSPORT} This gives a company its own back.",
    "Opticom off": "The Opticom is the rig's emitter that turns traffic lights green. This switches it off.",
    "Pull preplan": "Look up the department's plan for this building.",
}
_Buttons = dict[str, Callable[[], object]]


def draw_console(ui: Ui, rect: Rect, desk: Desk, speech: Speech) -> None:
    area = ui.panel(rect, pad=12)
    _draw_text_line(ui, ui.cut(area, "top", 38, gap=8), desk, speech)
    phrases: _Buttons = {phrase.label: partial(desk.build, phrase) for phrase in phrases_for(desk.play.seat)}
    _draw_row(ui, ui.cut(area, "top", _CHIP, gap=_GAP), "Say", "More calls", phrases, desk)
    _draw_row(ui, ui.cut(area, "top", _CHIP), "Do", "More steps", _driving(desk) | desk.steps(), desk)


def _draw_text_line(ui: Ui, row: Rect, desk: Desk, speech: Speech) -> None:
    play = desk.play
    seat = ui.cut_pixels(row, "left", min(ui.button_width(play.seat, "up"), ui.px(170)), gap=8)
    if ui.region(seat, "Acting as", tooltip="Who you are acting as"):
        desk.ask("Act as whom?", {name: partial(desk.take_seat, name) for name in open_seats(play.record)})
    ui.box(seat, theme.AMBER)
    seat = ui.inset(seat, 10, 0)
    ui.icon(ui.cut(seat, "right", 14, gap=4), "up", theme.BACKGROUND, size=14)
    ui.label(seat, play.seat, 14, theme.BACKGROUND, bold=True)
    ways = {**channel_labels(play.record.agency), IN_PERSON: "In person"}
    wide = min(ui.text_width(ways.get(desk.way, "")) + ui.px(46), ui.px(170))
    desk.way = ui.dropdown(ui.cut_pixels(row, "left", wide, gap=8), "Channel or in person", ways, desk.way)
    talk_label = "Hold to talk" if row.w > ui.px(560) else "Talk"
    talk = ui.cut_pixels(row, "right", ui.button_width(talk_label), gap=8)
    send = ui.cut_pixels(row, "right", ui.button_width("Send"), gap=8)
    clear = ui.cut(row, "right", theme.CONTROL, gap=4) if desk.text else None
    placeholder = speech.doing or ("Type a call, or build one below" if row.w > ui.px(260) else "Type a call")
    desk.text, entered = ui.text_field(
        row, TEXT_LINE, desk.text, placeholder=placeholder, max_length=limits.TEXT_LENGTH
    )
    if clear and ui.button(clear, "Clear the call", "quiet", icon="cross", icon_only=True):
        desk.text = ""
    is_ready = bool(desk.text.strip())
    hotkey = "enter" if is_ready else ""
    if ui.button(send, "Send", "primary" if is_ready else "normal", hotkey=hotkey) or entered:
        desk.send()
        if not desk.text:
            ui.focus(None)  # Space and the arrow keys go back to the drill.
    held = ui.button(
        talk, talk_label, selected=speech.is_busy, hotkey=TALK_KEY, tooltip="Hold, and speak the call"
    ).held
    speech.hold(held)


def _driving(desk: Desk) -> _Buttons:
    def move() -> None:
        desk.moving = True

    def via() -> None:
        desk.adding_via = not desk.adding_via

    if desk.play.seat not in desk.play.record.rigs:
        return {}
    return {"Route via": via} if desk.mover else {"Move": move}


def _draw_row(ui: Ui, row: Rect, title: str, more: str, buttons: _Buttons, desk: Desk) -> None:
    """As many as fit. `more` opens them all in the tray."""
    ui.label(ui.cut(row, "left", 34), title.upper(), theme.CAPTION, theme.MUTED, bold=True)
    widths = {label: ui.text_width(label, 14) + ui.px(18) for label in (*buttons, more)}
    overflows = sum(widths[label] + ui.px(_GAP) for label in buttons) > row.w + ui.px(_GAP)
    last = ui.cut_pixels(row, "right", widths[more], gap=_GAP) if overflows else None
    for label, act in buttons.items():
        if widths[label] > row.w:
            break
        if ui.button(ui.cut_pixels(row, "left", widths[label], gap=_GAP), label, tooltip=_TIPS.get(label, "")):
            desk.building = desk.tray = None
            act()
    if last and ui.button(last, more, "quiet"):
        desk.ask(f"{title} what?", buttons)


def tray_height(ui: Ui, area: Rect, desk: Desk, tray: Tray) -> int:
    wide, used, lines = area.w - ui.px(24 + 14), 0, 1
    for label in tray.answers:
        if used and used + ui.button_width(label) > wide:
            used, lines = 0, lines + 1
        used += ui.button_width(label) + ui.px(_GAP)
    return min(lines, 2 if desk.wants_a_place else 4) * (ui.px(theme.CONTROL) + ui.px(_GAP)) + ui.px(56)


def draw_tray(ui: Ui, area: Rect, desk: Desk, tray: Tray) -> Rect:
    """Over the foot of `area`. Returns where it went."""
    plate = ui.cut_pixels(area, "bottom", tray_height(ui, area, desk, tray))
    inside = ui.card(plate, theme.BACKGROUND, theme.LINE, pad=12)
    head = ui.cut(inside, "top", 28, gap=8)
    inside.h = plate.bottom - inside.top - ui.px(6)
    close = ui.cut(head, "right", 28, gap=8)
    question = tray.question + (" Or click the map." if desk.wants_a_place else "")
    ui.label(ui.cut_pixels(head, "left", ui.text_width(question, bold=True), gap=16), question, bold=True)
    if desk.building and ui.text_width(preview := f"“{desk.building.call}”", 14) <= head.w:
        ui.label(head, preview, 14, theme.MUTED)
    with ui.scroll(inside, f"tray {tray.question}") as content:
        if not tray.answers:
            ui.paragraph(content, "There is none to choose.", color=theme.MUTED)
        picked = ui.button_row(content, list(tray.answers))
    if ui.button(close, "Close", "quiet", icon="cross", icon_only=True):
        desk.building = desk.tray = None
    elif picked:
        desk.answer(picked)
    return plate
