"""The parts of an after-action report that follow the map: findings, duties met, the transcript and signatures."""

from collections.abc import Iterator, Sequence

from game.content.agencies import Agency
from game.content.terms import capitalized, clock
from game.reports import map_symbols
from game.reports.paper import BLACK, BODY, CAPTION, LEFT, MUTED, PRACTICE_ONLY, RIGHT, SMALL, STRONG, Paper, Style
from game.reports.rulebook import cited
from game.reports.tables import Column, Table
from game.scoring.findings import Duty, Fault, Finding, Source
from game.simulation.record import Record

_LABELS, _WORDS = LEFT + 24, LEFT + 100
_HALF = (RIGHT - _WORDS - 10) / 2
_TITLE, _NOTE = Style(10.5, True), Style(8.5, gray=MUTED)
_SOURCES = {
    Source.DRILL: "This drill's objective, not in the guideline",
    Source.GOOD_PRACTICE: "Good practice, not in the guideline",
}
_NO_CLAUSE = {Source.DRILL: "Drill's objective", Source.GOOD_PRACTICE: "Good practice"}


def findings(paper: Paper, found: Sequence[Finding], agency: Agency) -> None:
    if not found:
        paper.heading("Findings", keep=14)
        paper.paragraph("None. Nothing in this run went against the guideline.")
    for number, finding in enumerate(found, 1):
        passages = list(_passages(finding))
        lines = sum(len(paper.wrap(text, RIGHT - _WORDS, style)) for _, text, style in passages)
        height = min(36 + lines * BODY.leading + 2 * len(passages) + _calls_height(paper, finding), 300)
        if number == 1:
            paper.heading(f"Findings ({len(found)})", keep=height)
        elif not paper.need(height + 6):
            paper.rule(LEFT, RIGHT, paper.y + 2)
            paper.y += 6
        _finding(paper, number, finding, agency, passages)


def _passages(finding: Finding) -> Iterator[tuple[str, str, Style]]:
    for label, text, style in (
        ("What happened", finding.what, BODY),
        ("Instead", finding.instead, BODY),
        ("Why it matters", finding.why, BODY),
        ("The guideline", finding.says if finding.source is Source.GUIDELINE else "", _NOTE),
        ("Two readings", finding.reading, _NOTE),
        ("Game's measure", finding.measure, _NOTE),
    ):
        if text:
            yield label, text, style


def _finding(paper: Paper, number: int, finding: Finding, agency: Agency, parts: list[tuple[str, str, Style]]) -> None:
    objective = finding.kind is Fault.OBJECTIVE_MISSED and finding.says
    title = f"Not done: {finding.says.rstrip('.')}" if objective else f"{finding.unit}: {finding.kind.heading}"
    map_symbols.pin(paper, (LEFT + 9, paper.y + 8), str(number))
    paper.paragraph(title, _TITLE, 0, _LABELS)
    weight = finding.severity.upper() + ("" if finding.severity.scored else ", costs no points")
    source = _SOURCES.get(finding.source) or f"{agency.name} guideline, {cited(finding.clause)}"
    paper.paragraph(f"{weight} · {clock(finding.at)} · {source}", Style(8, True, MUTED), 3, _LABELS)
    for label, text, style in parts:
        paper.need(style.leading)
        paper.put(_LABELS, paper.y + 1.8, label.upper(), CAPTION)
        paper.paragraph(text, style, 2, _WORDS)
        if label == "Instead" and (height := _calls_height(paper, finding)):
            _calls(paper, finding, height)


def _side_by_side(finding: Finding) -> tuple[tuple[str, str, Style], ...]:
    said = f"“{finding.said}”" if finding.said else "Nothing."
    right = f"“{finding.right_call}”" if finding.right_call else "See “Instead”, above."
    return ("SAID", said, BODY), ("A RIGHT CALL", right, STRONG)


def _calls_height(paper: Paper, finding: Finding) -> float:
    if not finding.said:  # Then "Instead" has the call.
        return 0
    return 20 + BODY.leading * max(
        len(paper.wrap(text, _HALF - 10, style)) for _, text, style in _side_by_side(finding)
    )


def _calls(paper: Paper, finding: Finding, height: float) -> None:
    paper.need(height)
    for index, (label, text, style) in enumerate(_side_by_side(finding)):
        left = _WORDS + index * (_HALF + 10)
        paper.box((left, paper.y + 1, _HALF, height - 4), weight=0.4 + 0.7 * index)
        paper.put(left + 5, paper.y + 4, label, CAPTION)
        paper.block(left + 5, paper.y + 13, _HALF - 10, text, style)
    paper.y += height


def duties(paper: Paper, met: Sequence[Duty]) -> None:
    if not met:
        return
    paper.heading(f"Duties met ({len(met)})")
    table = Table(paper, Column("Time", 36), Column("Unit", 78), Column("What was done"), Column("Clause", 92))
    for duty in sorted(met, key=lambda duty: duty.at):
        what = duty.what + (f" Two readings: {duty.reading}" if duty.reading else "")
        clause = cited(duty.clause) if duty.source is Source.GUIDELINE else _NO_CLAUSE[duty.source]
        table.row((clock(duty.at), duty.unit, what, clause))


def transcript(paper: Paper, record: Record) -> None:
    paper.heading("Radio transcript")
    if not record.calls:
        paper.paragraph("Nothing was said.")
        return
    paper.paragraph("The trainee's calls are in bold.", SMALL)
    table = Table(paper, Column("Time", 36), Column("From", 78), Column("Call"), Column("Channel", 92))
    for call in record.calls:
        channel = "face to face" if call.channel is None else record.agency.channel_name(call.channel)
        way = capitalized(channel.removeprefix("the ").removesuffix(" channel"))
        table.row((clock(call.at), record.agency.words.call_sign(call.speaker), call.text, way), marked=call.by_trainee)


def signatures(paper: Paper, trainees: Sequence[str]) -> None:
    signers = [*(f"Trainee: {name}" if name else "Trainee" for name in trainees), "Instructor"]
    paper.heading("Signatures", keep=18 + 38 * min(len(signers), 4))
    paper.paragraph(PRACTICE_ONLY, SMALL, 0)
    for signer in signers:
        paper.need(38)
        paper.y += 27
        for left, right, words in ((LEFT, RIGHT - 150, signer), (RIGHT - 130, RIGHT, "Date")):
            paper.rule(left, right, paper.y, BLACK, 0.6)
            paper.put(left, paper.y + 1, paper.clipped(words, right - left, SMALL), SMALL)
        paper.y += 11
