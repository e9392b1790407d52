"""The boards beside the map: units, Staging's check-in list, and the drill's objectives."""

from pygame import Rect

from game.content.runs import Step
from game.content.terms import COMMAND, STAGING, clock
from game.radio.phrasing import kind_name
from game.simulation import board
from game.simulation.objectives import stated
from game.ui.kit import theme
from game.ui.kit.frame import Ui
from game.ui.play.desk import Desk
from game.ui.play.seats import open_seats
from game.ui.play.statuses import CheckIn, check_in_list, status_of

UNITS, CHECK_IN, OBJECTIVES = "Units", "Check-in", "Objectives"
_ROW, _GAP = 30, 3
_CHECK_IN_COLUMNS = {"Unit": 5.0, "Crew": 2.2, "In": 2.4, "Out": 2.4, "Passport": 3.8}


class Boards:
    def __init__(self, desk: Desk) -> None:
        self._desk, self._play = desk, desk.play
        self._tab, self._seat = UNITS, ""

    def draw(self, ui: Ui, area: Rect) -> None:
        """Cuts up to about half of `area` off its top."""
        play, record = self._play, self._play.record
        seats = open_seats(record)
        tabs = [UNITS, *[CHECK_IN] * (STAGING in seats), *[OBJECTIVES] * bool(record.drill.objectives)]
        turned = self._seat != play.seat
        if turned or self._tab not in tabs:
            self._seat, self._tab = play.seat, CHECK_IN if play.seat == STAGING and CHECK_IN in tabs else UNITS
        if len(tabs) > 1:
            self._tab = ui.tabs(ui.cut(area, "top", 32, gap=6), dict(zip(tabs, tabs, strict=True)), self._tab)
        else:
            ui.heading(area, UNITS)
        names = [*(seat for seat in seats if seat in (COMMAND, STAGING))]
        names += [rig.name for rig in record.rigs.values() if rig.dispatched <= play.now]
        step = ui.px(_ROW) + ui.px(_GAP)
        rows = max(1, round(area.h * 0.44) // step)
        scroll = ui.memory.scrolls.get(self._tab)
        wanted = step * len(names) if self._tab == UNITS else max(step, scroll.content if scroll else area.h)
        rect = ui.cut_pixels(area, "top", min(wanted, step * (rows + (self._tab != UNITS))), gap=6)
        if self._tab == UNITS:
            self._draw_units(ui, rect, names, seats)
            if turned and play.seat in names and scroll:
                top = rect.top + names.index(play.seat) * step - scroll.offset
                ui.scroll_to(UNITS, Rect(rect.x, top, rect.w, ui.px(_ROW)))
        elif self._tab == CHECK_IN:
            self._draw_check_in(ui, rect)
        else:
            with ui.scroll(rect, OBJECTIVES) as content:
                for objective in record.drill.objectives:
                    with ui.growing_card(content, pad=8, gap=4) as card:
                        ui.paragraph(card, stated(objective), 14, gap=0)

    def _draw_units(self, ui: Ui, rect: Rect, names: list[str], seats: list[str]) -> None:
        desk, play, trainees = self._desk, self._play, self._play.trainees
        for index, row in ui.rows(rect, UNITS, len(names), _ROW, _GAP):
            name, rig = names[index], play.record.rigs.get(names[index])
            if ui.card_button(row, name, selected=name in (play.seat, desk.target)):
                (desk.pick_unit if rig else desk.take_seat)(name)
            row = ui.inset(row, 8, 0)
            mark = ui.cut(row, "left", 22, gap=8)
            if name in seats:
                ui.badge(mark, str(seats.index(name) + 1))
            status, color = status_of(play, name)
            bold = color == theme.AMBER
            right = ui.cut_pixels(row, "right", ui.text_width(status, theme.SMALL, bold), gap=6)
            ui.label(right, status, theme.SMALL, color, bold)
            wide = max(ui.px(84), ui.text_width(name, 14, True))
            ui.label(ui.cut_pixels(row, "left", wide, gap=8), name, 14, bold=name in seats)
            detail = trainees.get(name) or (f"crew {rig.unit.crew}" if rig else "")
            if name in trainees or ui.text_width(detail, theme.CAPTION) <= row.w:
                ui.label(row, detail, theme.CAPTION, theme.MUTED)

    def _draw_check_in(self, ui: Ui, rect: Rect) -> None:
        record = self._play.record
        with ui.scroll(rect, CHECK_IN) as area:
            for request in board.open_requests(record, record.now):
                wanted = f"{kind_name(record.agency, request.request)} to {request.report_to} at {request.location}"
                with ui.growing_card(area, theme.AMBER_TINT, pad=6, gap=_GAP) as card:
                    ui.paragraph(card, f"Open since {clock(request.at)}: one {wanted}", theme.SMALL, gap=0)
            heads = ui.columns(ui.inset(ui.cut(area, "top", 20), 8, 0), list(_CHECK_IN_COLUMNS.values()), 2)
            for head, title in zip(heads, _CHECK_IN_COLUMNS, strict=True):
                ui.label(head, title, theme.CAPTION, theme.MUTED, bold=True)
            lines = check_in_list(record)
            for line in lines:
                if ui.shows(row := ui.cut(area, "top", 42, gap=_GAP)):
                    self._draw_line(ui, row, line)
            if not lines:
                ui.paragraph(area, "No unit is in the staging area.", theme.SMALL, theme.MUTED)

    def _draw_line(self, ui: Ui, row: Rect, line: CheckIn) -> None:
        desk = self._desk
        if ui.card_button(row, line.unit, selected=line.unit == desk.target):
            desk.pick_unit(line.unit)
        inside = ui.inset(row, 8, 3)
        cells = ui.columns(ui.cut(inside, "top", 20), list(_CHECK_IN_COLUMNS.values()), 2)
        for cell, text in zip(cells, (line.unit, line.crew, line.time_in, line.out, line.passport), strict=True):
            ui.label(cell, text, theme.SMALL, theme.MUTED if line.out else theme.TEXT, bold=cell is cells[0])
        ui.label(inside, line.equipment or "Not logged", theme.CAPTION, theme.MUTED)
        if not line.is_logged:
            button = ui.centered(Rect(cells[1].x, row.y, cells[3].right - cells[1].x, row.h), 70, 28)
            touch = ui.region(button, f"Log {line.unit}")
            ui.box(button, theme.LINE if touch.hovered else theme.RAISED, theme.LINE)
            ui.label(button, "Log it", theme.SMALL, align="center")
            if touch:
                desk.take_seat(STAGING)
                desk.do(Step.LOG_UNIT, line.unit)
