"""The log beside the map: the radio, and in Practice what was right and wrong."""

from collections.abc import Callable

from pygame import Rect

from game.content.agencies import Words
from game.content.terms import COMMAND, INCIDENT_CHANNEL, STAGING, clock
from game.radio.message import Message
from game.radio.readback import heard_as
from game.scoring.findings import Duty, Finding, Source
from game.simulation.record import Call
from game.ui.kit import theme
from game.ui.kit.frame import Ui
from game.ui.play.desk import Desk
from game.ui.play.journal import Praise, Remark
from game.ui.play.seats import channel_labels

_LOG = "Radio log"


class RadioLog:
    def __init__(self, desk: Desk, open_rule: Callable[[str], None]) -> None:
        self._desk, self._play, self._open_rule = desk, desk.play, open_rule
        self._channels = channel_labels(desk.play.record.agency)
        self._revision = -1

    def draw(self, ui: Ui, area: Rect) -> None:
        desk, play = self._desk, self._play
        head = ui.cut(area, "top", 30, gap=6)
        tuned = desk.journal.tuning.channel(play.seat, play.now)
        wide = min(sum(map(ui.button_width, self._channels.values())) + ui.px(8), head.w - ui.px(50))
        if (channel := ui.tabs(ui.cut_pixels(head, "right", wide), self._channels, tuned)) != tuned:
            desk.tune(channel)
        ui.label(head, "RADIO", theme.CAPTION, theme.MUTED, bold=True)
        if self._revision != play.revision and (scroll := ui.memory.scrolls.get(_LOG)):
            self._revision, scroll.offset = play.revision, scroll.end  # What just happened is at the end.
        lines = desk.journal.lines
        for index, rest in ui.entries(area, _LOG, len(lines), follow=True):
            match lines[index]:
                case Call() as call:
                    self._draw_call(ui, rest, call)
                case Remark() as remark:
                    color = theme.AMBER if remark.stands_out else theme.MUTED
                    _stamped(ui, rest, remark.at, [(remark.text, theme.SMALL, color, False)])
                case Praise() as praise:
                    _draw_praise(ui, rest, praise)
                case Finding() as finding:
                    self._draw_finding(ui, rest, finding)

    def _draw_call(self, ui: Ui, area: Rect, call: Call) -> None:
        color = theme.AMBER if call.by_trainee else theme.BLUE if call.speaker in (COMMAND, STAGING) else theme.MUTED
        way = "in person" if call.channel is None else self._channels.get(call.channel, call.channel)
        words = self._play.record.agency.words
        speaker = words.call_sign(call.speaker) + (f" · {way}" if call.channel != INCIDENT_CHANNEL else "")
        parts = [(speaker, theme.SMALL, color, True), (call.text, 14, theme.TEXT, False)]
        if call.by_trainee:
            is_clear = call.message.intents and not call.message.question
            parts.append((_heard(call.message, words), theme.CAPTION, theme.MUTED if is_clear else theme.AMBER, False))
        _stamped(ui, area, call.at, parts)
        if call.by_trainee and self._play.practice and self._is_last_action(call):
            row = ui.cut(area, "top", 26, gap=8)
            ui.cut(row, "left", 44)
            if ui.button(row, "Take it back", "quiet", cut="left", icon="undo"):
                self._desk.undo()

    def _is_last_action(self, call: Call) -> bool:
        actions, heard = self._play.simulation.actions, self._desk.journal.heard
        spoke_last = bool(actions) and bool(actions[-1].say or actions[-1].tell)
        return spoke_last and call is next((each for each in reversed(heard) if each.by_trainee), None)

    def _draw_finding(self, ui: Ui, area: Rect, finding: Finding) -> None:
        play, is_fault = self._play, finding.severity.scored
        is_open = finding.open_until > play.now
        tint, ink = (theme.RED_TINT, theme.RED) if is_fault else (theme.BLUE_TINT, theme.BLUE)
        if is_fault and is_open:
            tint, ink = theme.AMBER_TINT, theme.AMBER
        with ui.growing_card(area, tint, pad=10) as card:
            title = f"{finding.severity.title()} · {finding.kind.heading} · {_cited(finding)}"
            ui.paragraph(card, title, theme.SMALL, ink, bold=True, gap=2)
            ui.paragraph(card, finding.what, theme.SMALL, gap=2)
            ui.paragraph(card, finding.instead, theme.SMALL, bold=True, gap=2)
            ui.paragraph(card, finding.why, theme.CAPTION, theme.MUTED, gap=4)
            if is_fault and is_open:
                how = f" Press {Desk.label_of(finding.step)}." if finding.step else ""
                remedy = f"You can still put it right, until {clock(finding.open_until)}.{how}"
                ui.paragraph(card, remedy, theme.SMALL, ink)
            row = ui.cut(card, "top", 26)
            if is_fault and ui.button(row, "Try again", cut="left", icon="undo", tooltip="Go back to just before it"):
                self._desk.rewind(finding.retry_at)
            if finding.source is Source.GUIDELINE and ui.button(row, "Read the rule", "quiet", cut="left"):
                self._open_rule(finding.rule)


def _stamped(ui: Ui, area: Rect, at: float, parts: list[tuple[str, int, theme.Color, bool]]) -> None:
    """Paragraphs beside their time."""
    column = area.copy()
    ui.label(ui.cut(ui.cut(column, "left", 44), "top", 18), clock(at), theme.CAPTION, theme.MUTED)
    for text, size, color, bold in parts:
        ui.paragraph(column, text, size, color, bold, gap=0)
    ui.cut_pixels(area, "top", column.top - area.top, gap=7)


def _draw_praise(ui: Ui, area: Rect, praise: Praise) -> None:
    with ui.growing_card(area, theme.GREEN_TINT, pad=10) as card:
        clauses = ", ".join(dict.fromkeys(map(_cited, praise.duties)))
        ui.paragraph(card, f"Correct · {clauses}", theme.SMALL, theme.GREEN, bold=True, gap=0)
        for what in dict.fromkeys(duty.what for duty in praise.duties):
            ui.cut(card, "top", 2)
            ui.paragraph(card, what, theme.SMALL, gap=0)


def _cited(verdict: Finding | Duty) -> str:
    if verdict.source is Source.GOOD_PRACTICE:
        return "good practice, not in the guideline"
    return f"§{verdict.clause}" if verdict.clause[:1].isdigit() else verdict.clause


def _heard(message: Message, words: Words) -> str:
    if not message.intents:
        return f"Not understood, which costs nothing by itself. {message.question or 'Say it another way.'}"
    plain = ("unit", "status", "direction", "streets", "place", "question")
    parts = (value if label in plain else f"{label}: {words.call_sign(value)}" for label, value in heard_as(message))
    return f"Heard as: {' · '.join(parts)}"
