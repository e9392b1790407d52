"""The after-action report of one run, and of an exam's several."""

from collections import Counter
from collections.abc import Iterable, Sequence
from datetime import datetime
from pathlib import Path

from game.content.problems import BadInputError, Problem
from game.content.rules import Weight
from game.content.runs import Run
from game.content.terms import counted
from game.reports import rulebook, run_pages
from game.reports.paper import BLACK, BODY, BOTTOM, CAPTION, LEFT, RIGHT, SMALL, STRONG, WHITE, WIDTH, Paper, Style
from game.reports.run_map import draw_map
from game.reports.tables import Column, Table
from game.scoring.findings import Duty, Finding, Grade
from game.scoring.grading import grade_so_far
from game.simulation.record import Record
from game.simulation.simulation import Simulation
from game.training.exam import verdict_of

_RESULT_WIDTH, _RESULT_HEIGHT = 150, 92
_UNRECORDED = "Not recorded"


def write_after_action(run: Run, path: Path) -> None:
    paper = Paper(_title("After-action report", [run], run.drill.title))
    simulation = Simulation.of(run)
    _run(paper, "After-action report", run, simulation.record, grade_so_far(simulation))
    run_pages.signatures(paper, _names([run]) or [""])
    paper.number_pages()
    paper.save(path)


def write_exam_report(runs: Sequence[Run], path: Path) -> None:
    """The result is the mean score against the pass mark (the highest, if they differ). A critical finding fails."""
    if not runs:
        raise BadInputError(Problem("There is no run to report on.", "Finish a drill first."))
    simulations = [Simulation.of(run) for run in runs]
    grades = [grade_so_far(simulation) for simulation in simulations]
    pass_mark = max(run.pass_mark for run in runs)
    overall, critical = verdict_of(grades, pass_mark), any(grade.critical for grade in grades)
    paper = Paper(_title("Exam report", runs, counted(len(runs), "drill")))
    paper.masthead("Exam report", f"Staging exam: {counted(len(runs), 'drill')}")
    _summary(paper, runs, f"{overall.score:g}", overall.passed, pass_mark, critical)
    paper.paragraph("The result is the mean of the scores against the pass mark. Any critical finding fails.", SMALL)
    paper.heading("Drills")
    columns = Column("No.", 28), Column("Drill"), Column("Faults", 150), Column("Score", 40, "right")
    Table(paper, *columns, Column("Result", 50, "right")).rows(
        (str(number), run.drill.title, _faults(grade), str(grade.score), _verdict(grade.passes(run.pass_mark)))
        for number, (run, grade) in enumerate(zip(runs, grades, strict=True), 1)
    )
    run_pages.signatures(paper, _names(runs) or [""])
    for number, (run, simulation, grade) in enumerate(zip(runs, simulations, grades, strict=True), 1):
        paper.new_page()
        _run(paper, f"Drill {number} of {len(runs)}", run, simulation.record, grade)
    paper.number_pages()
    paper.save(path)


def _run(paper: Paper, kind: str, run: Run, record: Record, grade: Grade) -> None:
    paper.masthead(kind, run.drill.title)
    _summary(paper, [run], str(grade.score), grade.passes(run.pass_mark), run.pass_mark, grade.critical)
    _areas(paper, grade)
    if run.trainees:
        _trainees(paper, run, grade)
    paper.y += 8
    paper.need(330)
    draw_map(paper, record, grade.findings, min(BOTTOM - paper.y - 56, 400 if len(record.rigs) > 10 else 300))
    run_pages.findings(paper, grade.findings, run.agency)
    run_pages.duties(paper, grade.met)
    run_pages.transcript(paper, record)


def _summary(paper: Paper, runs: Sequence[Run], score: str, passed: bool, pass_mark: int, critical: bool) -> None:
    top, left = paper.y, RIGHT - _RESULT_WIDTH
    middle = left + _RESULT_WIDTH / 2
    paper.box((left, top, _RESULT_WIDTH, _RESULT_HEIGHT), weight=1.2)
    paper.put(middle, top + 4, "SCORE" if len(runs) == 1 else "MEAN SCORE", CAPTION, "center")
    paper.put(middle, top + 10, score, Style(30, True), "center")
    paper.box((left, top + 52, _RESULT_WIDTH, 22), BLACK, BLACK)
    paper.put(middle, top + 53.5, _verdict(passed), Style(14, True, WHITE), "center")
    standard = f"Pass mark {pass_mark}" + ("; a critical finding fails" if critical else "")
    paper.put(middle, top + 78, standard, Style(7.5), "center")
    names, spent = _names(runs), [run.seconds_spent for run in runs if run.seconds_spent is not None]
    facts = {
        "Trainee": f"{len(names)} trainees" if len(names) > 3 else ", ".join(names) or _UNRECORDED,
        "Date": _date(runs[0].played),
        "Time spent": f"{sum(spent) // 60} min {sum(spent) % 60} s" if spent else _UNRECORDED,
        "Mode": _distinct((run.mode or "").capitalize() for run in runs),
        "Played as": _distinct(runs[0].drill.seats, ", ") if len(runs) == 1 else "",
        "Guideline": _distinct(rulebook.title(run.agency) for run in runs),
    }
    for label, text in facts.items():
        if text:
            style = STRONG if label == "Trainee" else BODY
            lines = paper.wrap(text, left - LEFT - 76, style)
            paper.put(LEFT, paper.y + 1.8, label.upper(), CAPTION)
            shown = " ".join(lines[:6]) + (" …" if len(lines) > 6 else "")  # The map needs the rest of the page.
            paper.y = paper.block(LEFT + 62, paper.y, left - LEFT - 76, shown, style) + 3.5
    paper.y = max(paper.y, top + _RESULT_HEIGHT) + 8


def _areas(paper: Paper, grade: Grade) -> None:
    parts, wide = grade.by_topic(), (WIDTH + 12) / 4
    for index, (topic, part) in enumerate(parts.items()):
        left = LEFT + index * wide
        paper.put(left, paper.y, f"{topic.capitalize()} {part.score}", STRONG)
        paper.box((left, paper.y + 14, wide - 12, 5))
        paper.box((left, paper.y + 14, (wide - 12) * part.score / 100, 5), None, 60)
    paper.y += 24 * bool(parts)
    paper.paragraph(f"{_faults(grade)} · {len(grade.met)} of {len(grade.met) + len(grade.faults)} duties met", SMALL, 0)


def _trainees(paper: Paper, run: Run, grade: Grade) -> None:
    others = run.trainee or "No name"
    seated = _seated(run)

    def player(entry: Finding | Duty) -> str:
        return seated.get(entry.seat) or others

    paper.heading("Trainees")
    columns = Column("Trainee", 150), Column("Units"), Column("Findings", 110), Column("Score", 40, "right")
    table = Table(paper, *columns, Column("Result", 62, "right"))
    for name in sorted({name or others for name in seated.values()}, key=str.casefold):
        own = {number: each for number, each in enumerate(grade.findings, 1) if player(each) == name}
        share = Grade(tuple(own.values()), tuple(duty for duty in grade.met if player(duty) == name))
        units = ", ".join(seat for seat, sitter in seated.items() if (sitter or others) == name)
        result = (str(share.score), _verdict(share.passes(run.pass_mark))) if own or share.met else ("–", "Not scored")
        table.row((name, units, ", ".join(map(str, own)) or "None", *result))


def _names(runs: Sequence[Run]) -> list[str]:
    return list(dict.fromkeys(name for run in runs for name in _seated(run).values() or [run.trainee] if name))


def _seated(run: Run) -> dict[str, str | None]:
    """Who played each seat. Those that weren't handed to someone are the run's own trainee's."""
    handed = {run.drill.actor(seat): name for seat, name in run.trainees.items()}
    return {**dict.fromkeys(run.drill.seats, run.trainee), **handed}


def _title(kind: str, runs: Sequence[Run], subject: str) -> str:
    return " · ".join(filter(None, (kind, ", ".join(_names(runs)), subject)))


def _distinct(texts: Iterable[str], between: str = "; ") -> str:
    return between.join(dict.fromkeys(filter(None, texts)))


def _verdict(passed: bool) -> str:
    return "PASS" if passed else "FAIL"


def _faults(grade: Grade) -> str:
    counts = Counter(finding.severity for finding in grade.faults)
    return ", ".join(f"{counts[weight]} {weight}" for weight in Weight if counts[weight]) or "No faults"


def _date(played: str | None) -> str:
    """By the clock where it was played. One that can't be read is printed as it was written."""
    try:
        when = datetime.fromisoformat(played or "")
    except ValueError:
        return played or _UNRECORDED
    day = f"{when:%B} {when.day}, {when.year}"
    return f"{day}, {when:%H:%M}" if played and ":" in played else day
