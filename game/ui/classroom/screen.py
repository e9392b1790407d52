"""The instructor's view: who is weak at what, and what to do about it."""

import secrets
from datetime import datetime, timedelta
from pathlib import Path

from pygame import Rect

from game.content.agencies import Agency
from game.content.drills import Drill
from game.content.problems import BadInputError
from game.content.terms import counted
from game.records.files import sort_of
from game.records.names import ALONE
from game.records.standings import ClauseStanding, Standings, agencies_played, agency_of, standings
from game.records.store import Attempt
from game.ui.classroom import transfer
from game.ui.classroom.assigning import AssignScreen
from game.ui.classroom.attempts import draw_attempts, draw_trend, open_debrief, trend_words
from game.ui.classroom.heat_map import HeatMap
from game.ui.classroom.roster import RosterScreen
from game.ui.classroom.transfer import import_files
from game.ui.jobs import Job
from game.ui.kit import theme
from game.ui.kit.frame import Ui
from game.ui.screen import Screen

__all__ = ["ClassScreen", "import_files"]

_PERIODS = {0: "All time", 1: "Today", 7: "Last 7 days", 30: "Last 30 days", 90: "Last 90 days"}
_LATEST = 500  # Of the whole class's attempts. A trainee's own list is complete.
_STEPS = (
    ("Add your trainees", "Import a roster from Excel or CSV, or type the names in.", "Open the roster"),
    ("Hand out an assignment", "One file holds the drills. It plays on any laptop, with no network.", "Make one"),
    ("Import the results", "Drop them on this window. Drills played on this PC show up by themselves.", "Choose files"),
)


class ClassScreen(Screen):
    def __init__(self) -> None:
        self.agency, self.days, self.search = "", 0, ""
        self.agencies: dict[str, str] = {}
        self.standings = Standings("", (), ())
        self.heat_map = HeatMap()
        self.tab = "missed"
        self.attempts: list[Attempt] = []

    def on_show(self) -> None:
        self.agencies = agencies_played(self.app.store)
        if self.agency not in self.agencies:
            usual = self.app.settings.agency
            self.agency = usual if usual in self.agencies else next(iter(self.agencies), "")
        self._load()

    def on_drop(self, paths: list[Path]) -> bool:
        if len(paths) == 1 and sort_of(paths[0]) == "assignment":
            return False
        import_files(self.app, paths)
        return True

    def draw(self, ui: Ui, area: Rect) -> None:
        self._draw_bar(ui, area)
        if not self.agencies:
            self._draw_first_steps(ui, area)
            return
        side = ui.panel(ui.cut(area, "right", 340))
        page = ui.inset(area, 14, 12)
        self._draw_filters(ui, ui.cut(page, "top", theme.CONTROL, gap=10))
        picked = self.heat_map.trainee, self.heat_map.clause
        self.heat_map.draw(ui, page, self.standings, self.search.strip())
        if self.heat_map.trainee != picked[0]:
            self.tab = "attempts"
            self._load_attempts()
        elif self.heat_map.clause != picked[1]:
            self.tab = "missed"
        tabs = {"missed": "Most missed", "attempts": "Attempts"}
        self.tab = ui.tabs(ui.cut(side, "top", theme.CONTROL, gap=10), tabs, self.tab)
        (self._draw_missed if self.tab == "missed" else self._draw_attempts)(ui, side)

    def _since(self) -> datetime | None:
        midnight = datetime.now().astimezone().replace(hour=0, minute=0, second=0, microsecond=0)
        return midnight - timedelta(self.days - 1) if self.days else None

    def _load(self) -> None:
        self.standings = standings(self.app.store, self.agency, self._since())
        if self.heat_map.trainee not in [trainee.name for trainee in self.standings.trainees]:
            self.heat_map.trainee = None
        if self.heat_map.clause not in [clause.clause for clause in self.standings.clauses]:
            self.heat_map.clause = None
        self._load_attempts()

    def _load_attempts(self) -> None:
        trainee, since = self.heat_map.trainee, self._since()
        attempts = self.app.store.attempts(trainee, self.agency, latest=_LATEST if trainee is None else None)
        self.attempts = [attempt for attempt in attempts if since is None or attempt.played >= since]

    def _draw_bar(self, ui: Ui, area: Rect) -> None:
        chips = [counted(sum(bool(trainee.name) for trainee in self.standings.trainees), "trainee")]
        chips += [counted(self.standings.attempts, "attempt")] if self.app.store.saving else ["Not saving"]
        with ui.top_bar(area, "Class", chips) as bar:
            if ui.button(bar, "Import", "primary", cut="right", hotkey="ctrl+o", tooltip="Results, runs or a roster"):
                transfer.ask_to_import(self.app)
            if ui.button(bar, "New assignment", cut="right", hotkey="ctrl+n"):
                self.app.push(AssignScreen(self.agency))
            if ui.button(bar, "Roster", cut="right"):
                self.app.push(RosterScreen())
            if ui.button(bar, "Export CSV", "quiet", cut="right", enabled=bool(self.agencies), tooltip="Every attempt"):
                transfer.export_csv(self.app)
            if ui.button(bar, "Summary PDF", "quiet", cut="right", enabled=bool(self.agencies)):
                transfer.export_summary(self.app, self._guideline())

    def _draw_first_steps(self, ui: Ui, area: Rect) -> None:
        page = ui.centered(ui.inset(area, 20), 900, 320)
        ui.paragraph(page, "See who is weak at what", theme.TITLE, bold=True, align="center")
        words = "Once there are attempts, this shows each trainee against each clause of the guideline."
        ui.paragraph(page, words, color=theme.MUTED, align="center", gap=20)
        actions = (
            lambda: self.app.push(RosterScreen()),
            lambda: self.app.push(AssignScreen(self.agency)),
            lambda: transfer.ask_to_import(self.app),
        )
        for index, rect in enumerate(ui.columns(ui.cut(page, "top", 200), 3, gap=12)):
            (title, text, button), inside = _STEPS[index], ui.card(rect, pad=16)
            top = ui.cut(inside, "top", 26, gap=10)
            ui.badge(ui.cut(top, "left", 22, gap=10), str(index + 1), theme.AMBER, circle=True)
            ui.label(top, title, 16, bold=True)
            if ui.button(inside, button, cut="bottom"):
                actions[index]()
            ui.paragraph(inside, text, color=theme.MUTED)

    def _draw_filters(self, ui: Ui, row: Rect) -> None:
        before = self.agency, self.days
        self.agency = ui.dropdown(ui.cut(row, "left", 234, gap=8), "Guideline", self.agencies, self.agency)
        self.days = ui.dropdown(ui.cut(row, "left", 150, gap=8), "Period", _PERIODS, self.days)
        self.search, _ = ui.text_field(ui.cut(row, "left", 220), "Find", self.search, placeholder="Find a trainee")
        if (self.agency, self.days) != before:
            self._load()

    def _draw_missed(self, ui: Ui, side: Rect) -> None:
        picked = [clause for clause in self.standings.clauses if clause.clause == self.heat_map.clause]
        clauses = [*picked, *(clause for clause in self.standings.most_missed(8) if clause not in picked)]
        if not clauses:
            ui.paragraph(side, "No clause was missed in this period.", color=theme.MUTED, align="center")
        with ui.scroll(side, f"most missed {self.heat_map.clause}") as column:
            for clause in clauses:
                with ui.growing_card(column, border=theme.AMBER if clause in picked else None) as card:
                    self._draw_clause(ui, card, clause)

    def _draw_clause(self, ui: Ui, card: Rect, clause: ClauseStanding) -> None:
        tally, who = clause.tally, counted(clause.trainees_missing, "trainee")
        ui.paragraph(card, clause.clause, bold=True, gap=0)
        figures = f"Missed in {tally.missed:,} of {counted(tally.chances, 'attempt')}, by {who}"
        ui.paragraph(card, figures if tally.missed else "Never missed", theme.SMALL, theme.AMBER, gap=4)
        ui.paragraph(card, clause.says, 14, gap=8)
        row = ui.cut(card, "top", 30)
        if ui.button(row, "Drill this", cut="left", icon="play", tooltip="Start a new drill aimed at this clause"):
            self._drill(clause)
        if ui.button(row, "Read the rule", "quiet", cut="left"):
            from game.ui.rules.screen import RulesScreen

            self.app.push(RulesScreen(self._guideline(), clause.rules[0]))

    def _draw_attempts(self, ui: Ui, side: Rect) -> None:
        trainee = self.heat_map.trainee
        if trainee is None:
            ui.paragraph(side, "The latest first. Pick a trainee to see their trend.", theme.SMALL, theme.MUTED)
        else:
            top = ui.cut(side, "top", 30, gap=2)
            if ui.button(top, "Show everyone", "quiet", cut="right", icon="cross", icon_only=True):
                self.heat_map.trainee = None
                self._load_attempts()
                return
            ui.label(top, trainee or ALONE, theme.LARGE, bold=True)
            ui.paragraph(side, trend_words(self.attempts), theme.SMALL, theme.MUTED, gap=8)
            if self.attempts:
                draw_trend(ui, ui.cut(side, "top", 120, gap=10), self.attempts)
        if attempt := draw_attempts(ui, side, f"attempts {trainee}", self.attempts, named=trainee is None):
            open_debrief(self.app, attempt)

    def _guideline(self) -> Agency:
        """As its file has it today, or as the latest attempt kept it."""
        try:
            return self.app.library.agency(self.agency)
        except BadInputError:
            return agency_of(self.app.store, self.agency)

    def _drill(self, clause: ClauseStanding) -> None:
        from game.training.generator import aimed_at
        from game.ui.menu.briefing import BriefingScreen

        agency, seed = self._guideline(), secrets.randbelow(10**6)
        rules = [rule for rule in clause.rules if rule in agency.rules]
        if not rules:
            agency, rules = agency_of(self.app.store, self.agency), list(clause.rules)

        def brief(drill: Drill) -> None:
            self.app.push(BriefingScreen(drill, agency))

        self.app.push(Job("Making a drill", lambda _: aimed_at(agency, rules, seed), brief))
