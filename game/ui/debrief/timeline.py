"""The strip under the map: play and scrub, with a lane to each unit."""

from collections.abc import Sequence

from pygame import Rect

from game.content.terms import clock
from game.simulation.record import Record
from game.ui.debrief import marks
from game.ui.debrief.lanes import Lane, lanes_of
from game.ui.debrief.review import Item, harms_of
from game.ui.kit import theme
from game.ui.kit.frame import Ui

SPEEDS = (1, 4, 16)
_LANE, _SCRUBBER, _RULER, _CONTROLS, _NAMES = 19, 28, 18, 104, 64
_TICKS = (15, 30, 60, 120, 300, 600, 1200, 3600, 7200)


class Timeline:
    def __init__(self, record: Record, items: Sequence[Item] = ()) -> None:
        self.at, self.ends = 0.0, float(record.drill.ends)
        self.playing, self.speed = False, 4
        self._lanes, self._items = lanes_of(record, harms_of(items)), items
        self._wanted: str | None = None

    def seek(self, at: float) -> None:
        self.at = min(max(at, 0), self.ends)

    def stop_at(self, at: float, actor: str | None = None) -> None:
        """Pause at a moment, with this actor's lane in sight."""
        self.seek(at)
        self.playing, self._wanted = False, actor

    def play(self, lead_in_to: float | None = None) -> None:
        if lead_in_to is not None:
            self.seek(lead_in_to - self.speed)
        elif self.at >= self.ends:
            self.at = 0
        self.playing = True

    def update(self, seconds: float) -> None:
        if self.playing:
            self.seek(self.at + seconds * self.speed)
            self.playing = self.at < self.ends

    def height(self, ui: Ui, room: int) -> int:
        """In pixels. Lanes that would take over a third of the room scroll instead."""
        trim = ui.px(_SCRUBBER) + ui.px(_RULER) + 2 * ui.px(8)
        return trim + max(3, min(len(self._lanes), (room // 3 - trim) // ui.px(_LANE))) * ui.px(_LANE)

    def draw(self, ui: Ui, rect: Rect, picked: Item | None = None) -> Item | None:
        """Returns the finding whose mark was clicked."""
        inside = ui.inset(ui.panel(rect, 0), 12, 8)
        self._controls(ui, ui.cut(inside, "left", _CONTROLS, gap=6))
        scrubber, ruler = ui.cut(inside, "top", _SCRUBBER), ui.cut(inside, "bottom", _RULER)
        track = Rect(inside.x + ui.px(_NAMES + 12), inside.y, inside.w - ui.px(_NAMES + 12 + 24), inside.h)
        ui.label(ui.cut(scrubber.copy(), "left", _NAMES), clock(self.at), 16, bold=True, align="right")
        knob_room = Rect(track.x, scrubber.y, track.w, scrubber.h).inflate(2 * ui.px(9), 0)
        if (at := ui.slider(knob_room, "Time", self.at, 0, self.ends)) != self.at:
            self.stop_at(at)
        self._ruler(ui, ruler, track)
        return self._draw_lanes(ui, inside, track, picked)

    def _controls(self, ui: Ui, area: Rect) -> None:
        label = "Pause" if self.playing else "Play"
        if ui.button(area, label, cut="top", icon="pause" if self.playing else "play", hotkey="space"):
            if self.playing:
                self.playing = False
            else:
                self.play()
        if ui.button(area, f"Speed {self.speed}×", "quiet", cut="top", hotkey="f", tooltip="Change the speed"):
            self.speed = SPEEDS[(SPEEDS.index(self.speed) + 1) % len(SPEEDS)]

    def _x(self, track: Rect, at: float) -> int:
        return track.x + round(track.w * min(at, self.ends) / max(self.ends, 1))

    def _ruler(self, ui: Ui, ruler: Rect, track: Rect) -> None:
        step = next((each for each in _TICKS if track.w * each >= ui.px(56) * self.ends), _TICKS[-1])
        for at in range(0, int(self.ends) + 1, step):
            place = Rect(self._x(track, at) - ui.px(24), ruler.y + ui.px(2), ui.px(48), ruler.h)
            ui.label(place, clock(at), theme.CAPTION, theme.MUTED, align="center")

    def _draw_lanes(self, ui: Ui, rect: Rect, track: Rect, picked: Item | None) -> Item | None:
        with ui.scroll(rect, "lanes") as area:
            rows = {lane.actor: ui.cut(area, "top", _LANE) for lane in self._lanes}
            grip = Rect(track.x, rect.y, track.w, rect.h).inflate(2 * ui.px(9), 0)
            touch = ui.region(grip, "Lanes")
            for lane in self._lanes:
                if ui.shows(rows[lane.actor]):
                    self._lane(ui, rows[lane.actor], track, lane)
            ui.box(Rect(self._x(track, self.at) - ui.px(1), rect.y, ui.px(2), rect.h), theme.TEXT, radius=0)
            pointed = None
            for item in sorted(self._items, key=lambda item: item is picked):
                finding = item.finding
                if (row := rows.get(finding.unit)) and ui.shows(row):
                    center = (self._x(track, finding.at), row.centery)
                    if marks.pin(ui, center, item.number, finding.severity, _LANE + 2).collidepoint(ui.pointer):
                        pointed = item
        if self._wanted in rows:
            ui.scroll_to("lanes", rows[self._wanted])
        self._wanted = None
        if ui.input.by_keyboard:
            return None
        if touch.held:
            self.stop_at((ui.pointer[0] - track.x) / max(track.w, 1) * self.ends)
        return pointed if touch.clicked else None

    def _lane(self, ui: Ui, row: Rect, track: Rect, lane: Lane) -> None:
        ink = theme.TEXT if lane.played else theme.MUTED
        ui.label(ui.cut(row.copy(), "left", _NAMES), lane.label, theme.CAPTION, ink, lane.played, "right")
        bar = ui.inset(Rect(track.x, row.y, track.w, row.h), 0, 2)

        def span(start: float, end: float) -> Rect:
            return Rect(self._x(track, start), bar.y, max(1, self._x(track, end) - self._x(track, start)), bar.h)

        ui.box(bar, theme.CARD, radius=3)
        taken = [self._x(track, item.finding.at) for item in self._items if item.finding.unit == lane.actor]
        reach = ui.px(12)
        for stretch in lane.stretches:
            place = span(stretch.start, stretch.end)
            ui.box(place, stretch.color, radius=3)
            words = Rect(place.x + ui.px(5), place.y, ui.text_width(stretch.words, 11), place.h)
            for x in taken:
                if words.left - reach < x < words.right + reach:
                    words.left = x + ui.px(14)
            if words.right + ui.px(3) <= place.right:
                ui.label(words, stretch.words, 11, theme.ink_on(stretch.color))
        tick = Rect(-ui.px(1), row.y, ui.px(3), ui.px(4))
        for at in lane.calls:
            ui.box(tick.move(self._x(track, at), 0), theme.TEXT, radius=0)
