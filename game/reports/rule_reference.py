"""The rule reference in the docs, as Markdown made from the agencies' files."""

import re
from collections.abc import Iterable, Iterator, Sequence

from game.content.agencies import Agency
from game.content.rules import Weight
from game.content.terms import capitalized
from game.reports import rulebook
from game.reports.rule_words import choice_of
from game.reports.situations import SITUATIONS, Situation

COMMAND = "holdshort rules --markdown > docs/rules.md"
_INTRODUCTION = f"""# Rule reference

Made from the agencies' files by `{COMMAND}`; edit those, and not this page.
Each rule is a paraphrase. The agency's own document is the authority."""


def rule_reference(agencies: Sequence[Agency]) -> str:
    return "\n\n".join(_blocks(agencies)) + "\n"


def _blocks(agencies: Sequence[Agency]) -> Iterator[str]:
    names = [agency.name for agency in agencies]
    yield _INTRODUCTION
    yield _table(("weight", "meaning"), rulebook.WEIGHTS.items())
    yield "A clause counts as scored if any of its rules is."
    yield _table(
        ("agency", "document", "clauses scored", rulebook.ADVICE, rulebook.NOTHING),
        ((each.name, each.document, *rulebook.clause_counts(each).values()) for each in agencies),
    )
    yield "## Who goes where"
    yield "Where a guideline has two fair readings, both pass. The stronger comes first."
    for level_two, corner in ((False, "with no staging area"), (True, "once there is a staging area")):
        yield _table(
            (corner, *names),
            (
                (each.question, *(_goes(each, agency) for agency in agencies))
                for each in SITUATIONS
                if each.level_two == level_two
            ),
        )
    yield "## Measures"
    yield "These figures are the game's own, except where one is marked as the agency's."
    columns = [rulebook.measures(agency) for agency in agencies]
    yield _table(
        ("measure", *names),
        ((row[0].name, *(each.value + " (its own)" * each.own for each in row)) for row in zip(*columns, strict=True)),
    )
    for agency in agencies:
        yield from _chapter(agency)


def _goes(situation: Situation, agency: Agency) -> str:
    return choice_of((bound.posture for bound in situation.bounds(agency)), level_two=situation.level_two)


def _chapter(agency: Agency) -> Iterator[str]:
    yield f"## {_plain(agency.name)}"
    yield f"{_plain(rulebook.title(agency))}. Its id is `{agency.id}`."
    for topic, entries in rulebook.by_topic(rulebook.entries(agency)).items():
        yield f"### {topic}"
        yield _table(("clause", "weight", "id", "rule", "why"), map(_row, entries))


def _row(entry: rulebook.Entry) -> tuple[str, ...]:
    rule = entry.rule
    checked = f"Checked: {capitalized(': '.join(filter(None, (entry.applies, entry.terms))))}."
    notes = [checked] * bool(entry.applies or entry.terms) + [f"Readings: {rule.reading}"] * bool(rule.reading)
    weight = rulebook.NOTHING if rule.weight is Weight.NONE else rule.weight
    return rule.clause, weight, entry.id, " ".join([rule.says, *notes]), rule.why


def _table(head: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    lines = ["| " + " | ".join(_plain(str(cell)) for cell in row) + " |" for row in (head, *rows)]
    return "\n".join([lines[0], "|" + "---|" * len(head), *lines[1:]])


def _plain(text: str) -> str:
    return re.sub(r"[\\|*_`<\[]", r"\\\g<0>", text)
