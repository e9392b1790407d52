"""The debrief's scores: the run's, each trainee's, and the same run's under each guideline."""

from collections.abc import Iterable

from pygame import Rect

from game.content.agencies import Agency
from game.scoring import across
from game.scoring.findings import Finding
from game.ui.debrief import marks
from game.ui.debrief.cards import title_of
from game.ui.debrief.review import Review
from game.ui.kit import theme
from game.ui.kit.frame import Ui


def draw_score(ui: Ui, area: Rect, review: Review) -> None:
    head, score = ui.cut(area, "top", 62, gap=6), str(review.grade.score)
    ui.label(ui.cut_pixels(head, "left", ui.text_width(score, theme.HUGE, True), gap=14), score, theme.HUGE, bold=True)
    verdict, ink = ("Passed", theme.GREEN) if review.passed else ("Not passed", theme.RED)
    ui.label(ui.cut(head, "top", 25), verdict, theme.LARGE, ink, bold=True)
    tally = review.tally
    fits = ui.text_width(tally, theme.SMALL) <= head.w
    ui.label(ui.cut(head, "top", 18), tally if fits else tally.split(" · ")[0], theme.SMALL, theme.MUTED)
    ui.label(head, review.standard, theme.SMALL, theme.MUTED)
    if review.topics:
        labels = [f"{topic.capitalize()} {value}" for topic, value in review.topics.items()]
        shares = [ui.text_width(label, theme.CAPTION) for label in labels]
        if (max(shares) + ui.px(8)) * len(shares) <= area.w:
            shares = [1] * len(shares)
        columns = ui.columns(ui.cut(area, "top", 28, gap=10), shares, gap=8)
        for column, label, value in zip(columns, labels, review.topics.values(), strict=True):
            ui.label(ui.cut(column, "top", 18), label, theme.CAPTION)
            ui.progress(column, value / 100, theme.GREEN if value >= review.run.pass_mark else theme.AMBER)


def draw_trainees(ui: Ui, rect: Rect, review: Review) -> None:
    numbers = {id(item.finding): str(item.number) for item in review.items}
    with ui.scroll(rect, "trainees") as area:
        for name, (seats, share) in review.trainees.items():
            with ui.growing_card(area, pad=10, gap=6) as card:
                row = ui.cut(card, "top", 22)
                if share.findings or share.met:
                    marks.score_bar(ui, ui.cut(row, "right", 130, 8), share.score, share.passes(review.run.pass_mark))
                ui.label(row, name, marks.TEXT_SIZE, bold=True)
                faults = ", ".join(numbers[id(finding)] for finding in share.faults)
                outcome = f"Findings: {faults}" if faults else "No faults" if share.met else "Nothing to score"
                ui.paragraph(card, f"{', '.join(seats)} · {outcome}", theme.SMALL, theme.MUTED, gap=0)


class Guidelines:
    """Grades one agency at a time, so that a long list of them never stalls the window."""

    def __init__(self, review: Review, agencies: Iterable[Agency]) -> None:
        self._review, self._waiting = review, across.in_order(review.run, agencies)
        self._verdicts: list[across.Verdict] = []
        self._open: across.Verdict | None = None
        self._reveals = 0

    @property
    def unfinished(self) -> bool:
        return bool(self._waiting)

    def grade_next(self) -> None:
        if self._waiting:
            self._verdicts.append(across.under(self._review.run, self._review.grade, self._waiting.pop(0)))

    def draw(self, ui: Ui, rect: Rect) -> Agency | None:
        """Returns the agency that the user asked to compare with."""
        wanted, opened = None, None
        with ui.scroll(rect, "guidelines") as area:
            ui.heading(area, "The same run under each guideline")
            for verdict in self._verdicts:
                top = area.top
                if self._row(ui, area, verdict):
                    self._open, self._reveals = None if verdict is self._open else verdict, marks.PASSES_TO_MEASURE
                if verdict is self._open:
                    wanted = verdict.agency if self._details(ui, area, verdict) else None
                    opened = Rect(area.x, top, area.w, min(area.top - top, rect.h))
            if self._waiting:
                ui.paragraph(area, f"Grading under {self._waiting[0].name}…", theme.SMALL, theme.MUTED)
        if opened and self._reveals:
            ui.scroll_to("guidelines", opened)
            self._reveals = self._reveals - 1 if ui.unsettled else 0
        return wanted

    def _row(self, ui: Ui, area: Rect, verdict: across.Verdict) -> bool:
        summary, name = verdict.summary, verdict.agency.name
        if verdict.agency.id == self._review.run.agency.id and not verdict.own:
            name += ", as it is now"
        high = ui.text_height(summary, area.w - 2 * ui.px(10), theme.SMALL) + ui.px(22) + 2 * ui.px(7)
        rect = ui.cut_pixels(area, "top", high, gap=5)
        touch = ui.card_button(rect, name, selected=verdict is self._open, enabled=not verdict.own)
        inside = ui.inset(rect, 10, 7)
        row = ui.cut(inside, "top", 22)
        if grade := verdict.grade:
            marks.score_bar(ui, ui.cut(row, "right", 130, 8), grade.score, grade.passes(self._review.run.pass_mark))
        ui.label(row, name, marks.TEXT_SIZE, bold=True)
        ui.paragraph(inside, summary, theme.SMALL, theme.MUTED)
        return touch.clicked

    def _details(self, ui: Ui, area: Rect, verdict: across.Verdict) -> bool:
        own = self._review.run.agency

        def explain(finding: Finding, agency: Agency, text: str) -> None:
            ui.paragraph(card, title_of(finding), marks.TEXT_SIZE, bold=True, gap=0)
            byline = f"{finding.severity.upper()} · {marks.cited(agency, finding.clause, finding.source)}"
            ui.paragraph(card, byline, theme.CAPTION, marks.ink_of(finding.severity), bold=True, gap=0)
            ui.paragraph(card, text, theme.SMALL, gap=8)

        with ui.growing_card(area, theme.BACKGROUND, pad=10, gap=5) as card:
            for caption, findings, agency in (
                (f"Not a fault under {own.name}", verdict.added, verdict.agency),
                (f"Not a fault under {verdict.agency.name}", verdict.dropped, own),
                ("Weighed differently", verdict.reweighed, verdict.agency),
            ):
                if findings:
                    ui.paragraph(card, caption.upper(), theme.CAPTION, theme.MUTED, bold=True, gap=4)
                for finding in findings:
                    explain(finding, agency, f"{finding.what} {finding.instead}")
            return ui.button(ui.cut(card, "top", theme.CONTROL), "Compare the two guidelines", cut="left").clicked
