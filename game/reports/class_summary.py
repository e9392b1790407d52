"""The class summary: the most missed clauses, each trainee's record, and trainees against clauses."""

import math
from collections.abc import Sequence
from datetime import date
from pathlib import Path
from statistics import fmean

from game.content.agencies import Agency
from game.content.terms import counted
from game.records.standings import RECENT, ClauseStanding, Standings, Tally, TraineeStanding, standings
from game.records.store import Store
from game.reports.paper import BLACK, CAPTION, LEFT, MUTED, RULE, SMALL, WHITE, WIDTH, Box, Paper, Style
from game.reports.rulebook import cited, title
from game.reports.tables import Column, Table

_NAME_WIDTH, _ROW, _MOST_COLUMNS = 132, 15, 18
_SCORES_DRAWN = 20
_NAME, _HEADING = Style(8.5), Style(8, True)


def write_class_summary(store: Store, path: Path, agency: Agency) -> None:
    view, today = standings(store, agency.id), date.today()
    paper = Paper(f"Class summary · {agency.name}")
    paper.masthead("Class summary", agency.name)
    paper.paragraph(f"{title(agency)} · Printed {today:%B} {today.day}, {today.year}", gap=8)
    if view.attempts:
        _totals(paper, view)
        _most_missed(paper, view)
    else:
        paper.paragraph("No attempt is on record under this guideline yet.")
    if view.members:
        _trainees(paper, view.members)
    if view.clauses:
        _grids(paper, view)
        paper.heading("The clauses")
        _clauses(paper, view.clauses)
    paper.number_pages()
    paper.save(path)


def _totals(paper: Paper, view: Standings) -> None:
    totals = {
        "Trainees who have played": f"{sum(bool(each.scores) for each in view.members):,} of {len(view.members):,}",
        "Attempts": f"{view.attempts:,}",
        "Attempts passed": f"{sum(each.passes for each in view.members):,}",
        "Average score": f"{fmean(score for each in view.members for score in each.scores):.0f}",
    }
    wide = WIDTH / len(totals)
    for index, (label, figure) in enumerate(totals.items()):
        paper.box((LEFT + index * wide, paper.y, wide, 40))
        paper.put(LEFT + (index + 0.5) * wide, paper.y + 3, figure, Style(16, True), "center")
        paper.put(LEFT + (index + 0.5) * wide, paper.y + 26, label.upper(), CAPTION, "center")
    paper.y += 40


def _most_missed(paper: Paper, view: Standings) -> None:
    paper.heading("Most missed clauses")
    if missed := view.most_missed():
        _clauses(paper, missed)
    else:
        paper.paragraph("No clause has been missed.")


def _clauses(paper: Paper, clauses: Sequence[ClauseStanding]) -> None:
    figures = Column("Attempts missed", 84, "right"), Column("Missed by", 66, "right")
    table = Table(paper, Column("Clause", 76), Column("What it asks"), *figures)
    for each in clauses:
        missed = f"{each.tally.missed:,} of {each.tally.chances:,}"
        table.row((cited(each.clause), each.says, missed, counted(each.trainees_missing, "trainee")))


def _trainees(paper: Paper, trainees: Sequence[TraineeStanding]) -> None:
    paper.heading("Trainees", keep=70)
    trend = f"The trend is the average of the latest {RECENT} scores less that of the first {RECENT}"
    paper.paragraph(f"{trend}, or of each half when there are fewer.", SMALL)
    figures = [Column(heading, 48, "right") for heading in ("Attempts", "Passed", "Average", "Latest", "Trend")]
    table = Table(paper, Column("Trainee"), *figures, Column("Latest scores", 104, "center"))
    for each in trainees:
        scores = (str(each.passes), str(each.average), str(each.scores[-1])) if each.scores else ("–",) * 3
        change = "–" if each.trend is None else f"{each.trend:+}" if each.trend else "0"
        _bars(paper, table.row((each.label, f"{len(each.scores):,}", *scores, change, ""))[-1], each.scores)


def _bars(paper: Paper, cell: Box, scores: Sequence[int]) -> None:
    for index, score in enumerate(scores[-_SCORES_DRAWN:]):
        high = 0.5 + score / 10
        paper.box((cell[0] + 22 + index * 4, cell[1] + 13 - high, 3, high), None, 90)


def _grids(paper: Paper, view: Standings) -> None:
    """Clauses too many for a page's width are dealt evenly onto several grids, so that the figures never shrink."""
    trainees = [each for each in view.members if each.scores]
    grids = math.ceil(len(view.clauses) / _MOST_COLUMNS)
    across = math.ceil(len(view.clauses) / grids)
    for index in range(grids):
        part = f" ({index + 1} of {grids})" if grids > 1 else ""
        paper.heading(f"Trainees against clauses{part}", keep=100 + _ROW * min(len(trainees) + 1, 32))
        key = "The percent of attempts in which the clause was met. Darker is weaker. A dash: it never came up."
        paper.paragraph(key, SMALL)
        _grid(paper, trainees, view.clauses[index * across : (index + 1) * across])


def _grid(paper: Paper, trainees: Sequence[TraineeStanding], clauses: Sequence[ClauseStanding]) -> None:
    wide = min((WIDTH - _NAME_WIDTH) / len(clauses), 56)
    _grid_head(paper, clauses, wide)
    rows = [("Whole class", _HEADING, {each.clause: each.tally for each in clauses})]
    for name, style, tallies in rows + [(each.label, _NAME, each.tallies) for each in trainees]:
        high = max(_ROW, len(paper.wrap(name, _NAME_WIDTH - 4, style)) * style.leading + 3.5)
        if paper.need(high):
            _grid_head(paper, clauses, wide)
        paper.block(LEFT, paper.y + 2, _NAME_WIDTH - 4, name, style)
        paper.rule(LEFT, LEFT + _NAME_WIDTH, paper.y + high)
        for index, clause in enumerate(clauses):
            _cell(paper, (LEFT + _NAME_WIDTH + index * wide, paper.y, wide, high), tallies.get(clause.clause))
        paper.y += high


def _grid_head(paper: Paper, clauses: Sequence[ClauseStanding], wide: float) -> None:
    names = [paper.clipped(cited(each.clause), 130, _HEADING) for each in clauses]
    longest = max(paper.width(name, _HEADING) for name in names)
    upright = longest > wide - 2
    paper.y += longest + 6 if upright else 14
    for index, name in enumerate(names):
        middle = LEFT + _NAME_WIDTH + (index + 0.5) * wide
        if upright:
            with paper.pdf.rotation(90, middle, paper.y - 3):
                paper.put(middle, paper.y - 3 - _HEADING.leading / 2, name, _HEADING)
        else:
            paper.put(middle, paper.y - 13, name, _HEADING, "center")


def _cell(paper: Paper, box: Box, tally: Tally | None) -> None:
    """A few shades, far enough apart to come through a photocopier."""
    met = tally.percent_met if tally else 100
    fill = WHITE if met >= 90 else 228 if met >= 70 else 180 if met >= 50 else 70
    paper.box(box, RULE, fill, 0.4)
    style = Style(8, met < 70, MUTED if tally is None else WHITE if met < 50 else BLACK)
    paper.put(box[0] + box[2] / 2, box[1] + (box[3] - style.leading) / 2, str(met) if tally else "–", style, "center")
