"""The pages that are mostly typing: the department and where to start from, and its own words."""

from collections.abc import Callable, Mapping
from functools import partial

from pygame import Rect

from game.authoring.guideline.draft import UNNAMED, Guideline
from game.authoring.guideline.pages import KINDS, WORDS
from game.content.agencies import Agency
from game.content.schema import plain_word
from game.ui.kit import theme
from game.ui.kit.frame import Ui
from game.ui.wizard.samples import calls_in_own_words, draw_calls
from game.ui.wizard.work import Work

Field = tuple[str, str, str, Callable[[str], Guideline]]  # A label, its value, a hint, and what typing does.


def draw_start(
    ui: Ui, area: Rect, work: Work, parents: Mapping[str, tuple[Agency, str]], choose: Callable[[str], None]
) -> None:
    """`parents` gives each agency that can be started from, and its outline."""
    guideline, agency = work.guideline, work.guideline.agency
    name = "" if agency.name == UNNAMED else agency.name
    fields: list[Field] = [
        ("Department", name, "Riverton Fire", partial(guideline.titled, "name")),
        ("Document", agency.document, "Staging, SOG 204", partial(guideline.titled, "document")),
    ]
    _fields(ui, area, work, fields, 2)
    if guideline.parent is None:
        ui.paragraph(area, "This file is complete in itself, so it starts from no other guideline.", color=theme.MUTED)
        return
    ui.paragraph(area, "Which is nearest to yours? A rough match will do: you can change every answer.", bold=True)
    for key, (parent, outline) in parents.items():
        chosen = key == plain_word(guideline.data["extends"])
        lines = ui.text_height(outline, area.w - ui.px(60), theme.SMALL)
        card = ui.cut_pixels(area, "top", lines + ui.px(40), gap=6)
        if ui.card_button(card, parent.name, selected=chosen) and not chosen:
            choose(key)
        inside = ui.inset(card, 14, 7)
        mark = ui.cut(inside, "right", 24, gap=4)
        if chosen:
            ui.icon(mark, "check", theme.AMBER, size=20)
        ui.label(ui.cut(inside, "top", 24), parent.name, bold=True)
        ui.paragraph(inside, outline, theme.SMALL, theme.MUTED)


def draw_words(ui: Ui, area: Rect, work: Work) -> None:
    guideline, words = work.guideline, work.guideline.agency.words
    own: list[Field] = [
        (label, getattr(words, key) or "", hint, partial(guideline.worded, key)) for key, (label, hint) in WORDS.items()
    ]
    kinds: list[Field] = [
        (kind.title(), words.kinds.get(kind, ""), f"Such as {hint}", partial(guideline.kind_called, kind))
        for kind, hint in KINDS.items()
    ]
    _fields(ui, area, work, own + kinds, 4 if area.w > ui.px(900) else 3)
    draw_calls(ui, area, calls_in_own_words(work.guideline.agency))


def _fields(ui: Ui, area: Rect, work: Work, fields: list[Field], across: int) -> None:
    with ui.growing_card(area, theme.PANEL, pad=14, gap=12) as card:
        for first in range(0, len(fields), across):
            ui.cut(card, "top", 8 * bool(first))
            cells = ui.columns(ui.cut(card, "top", 58), across, gap=12)
            for index, ((label, value, hint, then), cell) in enumerate(zip(fields[first:], cells, strict=False), first):
                ui.label(ui.cut(cell, "top", 22), label, theme.SMALL, theme.MUTED)
                if work.field(ui, cell, label, value, then, hint):
                    ui.focus(fields[index + 1][0] if index + 1 < len(fields) else "Next")
