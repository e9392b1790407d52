"""A finding's card, closed and open, and the row of a duty met."""

from enum import Enum, auto

from pygame import Rect

from game.content.agencies import Agency
from game.content.terms import clock
from game.scoring.findings import Duty, Fault, Finding, Source
from game.ui.debrief import marks
from game.ui.debrief.review import Item
from game.ui.kit import theme
from game.ui.kit.frame import Ui

Line = tuple[str, float, theme.Color]  # A paragraph, its size and its color.


class Wish(Enum):
    RETRY = auto()
    RULE = auto()
    HARM = auto()


def title_of(finding: Finding) -> str:
    if finding.kind is Fault.OBJECTIVE_MISSED and finding.says:  # A run may miss several, and they must be told apart.
        return f"Not done: {finding.says.rstrip('.')}"
    return f"{finding.unit}: {finding.kind.heading[0].lower()}{finding.kind.heading[1:]}"


def closed_card(ui: Ui, area: Rect, item: Item, agency: Agency) -> bool:
    """Whether it was clicked."""
    room = area.w - 2 * ui.px(10) - ui.px(26) - ui.px(8)
    high = ui.text_height(title_of(item.finding), room, marks.TEXT_SIZE, True)
    high += ui.text_height(_byline(item.finding, agency), room, theme.CAPTION, True)
    rect = ui.cut_pixels(area, "top", high + 2 * ui.px(8), gap=6)
    if not ui.shows(rect.inflate(0, 4 * rect.h)):
        return False
    clicked = ui.card_button(rect, f"Finding {item.number}").clicked
    _head(ui, ui.inset(rect, 10, 8), item, agency, marks.TEXT_SIZE)
    return clicked


def open_card(ui: Ui, area: Rect, item: Item, agency: Agency) -> Wish | None:
    finding, wish = item.finding, None
    with ui.growing_card(area, border=marks.ink_of(finding.severity), gap=6) as card:
        _head(ui, card, item, agency, 16)
        ui.cut(card, "top", 6)
        marks.passage(ui, card, "What happened", finding.what)
        instead = "" if finding.instead == f"Say “{finding.right_call}”" else finding.instead
        marks.passage(ui, card, "Instead", instead)
        marks.passage(ui, card, "You said", finding.said and f"“{finding.said}”")
        if finding.right_call and (finding.missing or finding.right_call not in instead):
            ui.heading(card, "A right call" + (" (the gap is marked)" if finding.missing else ""), gap=0)
            marks.marked_call(ui, card, f"“{finding.right_call}”", finding.missing)
        marks.passage(ui, card, "Why it matters", finding.why)
        marks.passage(ui, card, "What it led to", " ".join(dict.fromkeys(h.text for h in item.harms)), theme.RED)
        ui.cut(card, "top", 2)
        buttons = ui.cut(card, "top", theme.CONTROL)
        if ui.button(buttons, "Try again from here", "primary", cut="left", hotkey="t"):
            wish = Wish.RETRY
        in_the_book = finding.source is Source.GUIDELINE and finding.rule in agency.rules
        if in_the_book and ui.button(buttons, "Read the rule", cut="left", hotkey="r"):
            wish = Wish.RULE
        if item.harms:
            ui.cut(card, "top", 8)
            if ui.button(ui.cut(card, "top", theme.CONTROL), "Show what it led to", "quiet", cut="left", icon="play"):
                wish = Wish.HARM
        _notes(ui, card, finding)
    return wish


def _notes(ui: Ui, card: Rect, finding: Finding) -> None:
    says = finding.says if finding.source is Source.GUIDELINE else ""
    free = "" if finding.severity.scored else "It costs no points."
    notes = {"The guideline": says, "Two readings": finding.reading, "The game's measure": finding.measure}
    for caption, text in {**notes, "Advice only": free}.items():
        if text:
            ui.cut(card, "top", 8)
            ui.paragraph(card, f"{caption}: {text}", theme.SMALL, theme.MUTED, gap=0)


def _byline(finding: Finding, agency: Agency) -> str:
    return f"{finding.severity.upper()} · {clock(finding.at)} · {marks.cited(agency, finding.clause, finding.source)}"


def _head(ui: Ui, area: Rect, item: Item, agency: Agency, size: float) -> None:
    finding, words = item.finding, area.copy()
    badge = ui.cut(words, "left", 26, gap=8)
    marks.pin(ui, (badge.centerx, badge.top + ui.px(18)), item.number, finding.severity)
    ui.paragraph(words, title_of(finding), size, bold=True, gap=0)
    ui.paragraph(words, _byline(finding, agency), theme.CAPTION, marks.ink_of(finding.severity), bold=True, gap=0)
    ui.cut_pixels(area, "top", words.top - area.top)


def text_card(
    ui: Ui, area: Rect, name: str, lines: list[Line], *, selected: bool, indent: float = 0
) -> tuple[Rect, bool]:
    """A card to click, as tall as its paragraphs. Returns the margin left by `indent`, and whether it was clicked."""
    lines = [line for line in lines if line[0]]
    room = area.w - 2 * ui.px(10) - ui.px(indent)
    high = sum(ui.text_height(text, room, size) for text, size, _ in lines)
    rect = ui.cut_pixels(area, "top", high + 2 * ui.px(7), gap=5)
    clicked, inside = ui.card_button(rect, name, selected=selected).clicked, ui.inset(rect, 10, 7)
    margin = ui.cut(inside, "left", indent)
    for text, size, color in lines:
        ui.paragraph(inside, text, size, color, gap=0)
    return margin, clicked


def duty_card(ui: Ui, area: Rect, duty: Duty, agency: Agency, selected: bool) -> bool:
    lines: list[Line] = [
        (duty.what, marks.TEXT_SIZE, theme.TEXT),
        (f"{clock(duty.at)} · {marks.cited(agency, duty.clause, duty.source)}", theme.CAPTION, theme.GREEN),
        (duty.reading and f"Two readings, and both pass: {duty.reading}", theme.SMALL, theme.MUTED),
    ]
    margin, clicked = text_card(ui, area, duty.what, lines, selected=selected, indent=24)
    ui.icon(ui.cut(ui.cut(margin, "top", 20), "left", 16), "check", theme.GREEN)
    return clicked
