"""Where a company waits at Level I, what it reports, and what it does when it has been forgotten."""

from collections.abc import Iterator
from dataclasses import dataclass

from game.authoring.guideline.probe import Probe
from game.authoring.guideline.questions import Answers, Question, RuleData, Sort, Topic, rule
from game.content.agencies import Agency, Measures
from game.content.rules import Check, Part, Rule, When, Who
from game.content.terms import Kind, listed


@dataclass(frozen=True, slots=True)
class Span:
    """How far out. `high` is used only by "between"."""

    how: str  # A key of _HOW, or "same".
    low: float = 1
    high: float = 2
    unit: str = "blocks"

    @property
    def has_figure(self) -> bool:
        return self.how not in ("none", "same")

    def terms(self) -> dict[str, str]:
        if self.how == "between":
            low, high = sorted((self.low, self.high))
            return {"at_least": self._figure(low), "at_most": self._figure(high)}
        return {self.how: self._figure(self.low)} if self.has_figure else {}

    def _figure(self, number: float) -> str:
        return f"{number:g} {'block' if number == 1 and self.unit == 'blocks' else self.unit}"

    def __str__(self) -> str:
        return " and ".join(f"{how.replace('_', ' ')} {figure}" for how, figure in self.terms().items())


_HOW = {
    "none": "No distance is given",
    "about": "About",
    "at_least": "At least",
    "at_most": "At most",
    "between": "Between",
}
_INCIDENTS = {"medical": "a medical incident", "hazmat": "a hazmat incident"}
_ALL_INCIDENTS = ("structure-fire", *_INCIDENTS)
_BLOCK_FEET = 360  # To show a range whose ends were written in different units.


def _span(found: Rule | None) -> Span:
    terms = {how: getattr(found, how, None) for how in ("about", "at_least", "at_most")}
    given = {
        how: (float(text.split()[0]), "feet" if "feet" in text else "blocks") for how, text in terms.items() if text
    }
    if "at_least" in given and "at_most" in given:
        ends = given["at_least"], given["at_most"]
        if ends[0][1] == ends[1][1]:
            return Span("between", ends[0][0], ends[1][0], ends[0][1])
        low, high = (number * (1 if unit == "feet" else _BLOCK_FEET) for number, unit in ends)
        return Span("between", low, high, "feet")
    return next((Span(how, number, 2 * number, unit) for how, (number, unit) in given.items()), Span("none"))


def _read_distance(agency: Agency) -> Answers:
    fire, *others = (_span(Probe(agency, incident).rule(Check.DISTANCE)) for incident in _ALL_INCIDENTS)
    own = {
        f"distance-{key}": Span("same") if span == fire else span for key, span in zip(_INCIDENTS, others, strict=True)
    }
    return {"distance": fire, **own}


def _write_distance(answers: Answers) -> Iterator[tuple[str, RuleData]]:
    why = "Too close, a rig is committed or in danger. Too far, it comes late."
    spans = {key: span for key in _INCIDENTS if (span := answers[f"distance-{key}"]).how != "same"}
    for key, span in spans.items():
        if span.has_figure:
            says = f"At {_INCIDENTS[key]}, a unit stages {span} from the scene."
            yield f"{key}-distance", rule("distance", says, why, when={"incident": key}, **span.terms())
    if (span := answers["distance"]).has_figure:
        terms: RuleData = {"when": {"incident": [key for key in _ALL_INCIDENTS if key not in spans]}} if spans else {}
        yield "distance", rule("distance", f"A unit stages {span} from the scene.", why, **terms, **span.terms())


def _for_most(who: Who) -> bool:
    """Whether a rule is for companies in general, and not for some of them."""
    return who.covers(Who(kinds=(Kind.ENGINE, Kind.TRUCK)))


DISTANCE = Topic(
    (
        Question("distance", "How far from a fire does a unit stage?", Sort.DISTANCE, _HOW),
        *(
            Question(f"distance-{key}", f"And from {name}?", Sort.DISTANCE, {"same": "The same as at a fire"} | _HOW)
            for key, name in _INCIDENTS.items()
        ),
    ),
    (Check.DISTANCE,),
    _read_distance,
    lambda found: found.check is Check.DISTANCE and _for_most(found.who),
    _write_distance,
)


def _read_hydrant(agency: Agency) -> Answers:
    probe = Probe(agency)
    second, third, later = (probe.rule(Check.AT_HYDRANT, f"engine-{place}") for place in (2, 3, 4))
    return {"at-hydrant": "every" if later else "second" if second else "third" if third else "none"}


def _write_hydrant(answers: Answers) -> Iterator[tuple[str, RuleData]]:
    if (answer := answers["at-hydrant"]) != "none":
        which: RuleData | None = {"second": {"order": 2}, "third": {"order": 3}}.get(answer)
        who: RuleData = {"kinds": "engine"} | (which or {"at": "level-one"})
        says = f"{f'The {answer}' if which else 'A staged'} engine stops at a hydrant."
        why = "The first engine's tank lasts only minutes, and this engine is its water supply."
        yield "at-a-hydrant", rule("at-hydrant", says, why, who=who, when={"incident": "structure-fire"})


HYDRANT = Topic(
    (
        Question(
            "at-hydrant",
            "At a fire, does an engine have to stop at a hydrant?",
            Sort.ONE,
            {"none": "No", "second": "The second engine", "third": "The third engine", "every": "Every staged engine"},
            "The first engine that stages is the second if one goes in, and the third if two go in.",
        ),
    ),
    (Check.AT_HYDRANT,),
    _read_hydrant,
    lambda found: found.check is Check.AT_HYDRANT and found.who.order in ((), (2,), (3,)),
    _write_hydrant,
)

_PARTS = {
    Part.UNIT: ("Its name", "who it is"),
    Part.ON_SCENE: ("The words “on scene”", "“on scene”"),
    Part.STATUS: ("That it is staged, in any words", "that it is staged"),
    Part.OWN_WORD: ("Your own word for being staged", "the department's word for being staged"),
    Part.DIRECTION: ("Its direction from the scene", "its direction from the scene"),
    Part.POSITION: ("Its direction or its cross streets", "where it is"),
    Part.CREW: ("Its crew count", "its crew count"),
}


def _reports(answers: Answers) -> bool:
    return bool(answers["report-to"] != "nobody")


def _read_report(agency: Agency) -> Answers:
    probe = Probe(agency)
    found = probe.rule(Check.STAGED_REPORT)
    parts = found.parts if found else (Part.UNIT, Part.POSITION)
    return {
        "report-to": "nobody" if not found else "dispatch" if found.to == ("dispatch",) else "command",
        "report-parts": frozenset(part.value for part in parts if part in _PARTS),
        "acknowledged": bool(found and found.acknowledged),
        "asking": "expected" if Part.ASK in parts else "barred" if probe.rule(Check.NO_ASKING) else "free",
    }


def _write_report(answers: Answers) -> Iterator[tuple[str, RuleData]]:
    if not _reports(answers):
        return
    parts = [part for part in _PARTS if part in answers["report-parts"]] or [Part.UNIT]
    to, asks, answered = answers["report-to"], answers["asking"] == "expected", answers["acknowledged"]
    says = f"A staged unit reports to {to.title()}, and gives {listed([_PARTS[part][1] for part in parts])}."
    says += " It asks for an assignment." * asks + f" {to.title()} acknowledges the report." * answered
    terms: RuleData = {"parts": [part.value for part in parts] + ["ask"] * asks}
    terms |= ({"to": to} if to == "dispatch" else {}) | ({"acknowledged": True} if answered else {})
    yield "report", rule("staged-report", says, "Nobody can see you. That call says who is free, and where.", **terms)
    if answers["asking"] == "barred":
        says, why = "A staged company doesn't ask for an assignment.", "Asking only makes Command stop and answer."
        yield "not-asking", rule("no-asking", says, why, "minor")


REPORT = Topic(
    (
        Question(
            "report-to",
            "To whom does a unit report that it has staged?",
            Sort.ONE,
            {"command": "Command", "dispatch": "Dispatch", "nobody": "It makes no report"},
        ),
        Question(
            "report-parts",
            "What must the report hold?",
            Sort.SEVERAL,
            {part.value: label for part, (label, _) in _PARTS.items()},
            "Saying more is never a fault.",
            _reports,
        ),
        Question(
            "asking",
            "Does it ask for an assignment in the report?",
            Sort.ONE,
            {"expected": "It is expected to", "free": "It may", "barred": "It must not"},
            asked_if=_reports,
        ),
        Question("acknowledged", "The report has to be acknowledged", Sort.YES_NO, asked_if=_reports),
    ),
    (Check.STAGED_REPORT, Check.NO_ASKING),
    _read_report,
    lambda found: (
        found.check in (Check.STAGED_REPORT, Check.NO_ASKING) and _for_most(found.who) and found.when == When()
    ),
    _write_report,
)

_REMINDERS: dict[str, tuple[str, RuleData]] = {
    "radio": ("Calls Command by radio", {"by": "radio"}),
    "dispatch": ("Relays through Dispatch", {"by": "radio", "to": "dispatch"}),
    "in-person": ("Sends its officer to Command on foot", {"by": "in-person"}),
    "either": ("Calls Command or walks up", {"by": ["radio", "in-person"]}),
}


def _read_forgotten(agency: Agency) -> Answers:
    found = Probe(agency).rule(Check.FORGOTTEN)
    way = "none" if not found else "dispatch" if found.to == ("dispatch",) else found.by[0]
    duty = "may" if found and not found.weight.scored else "timed" if found and found.timed else "plain"
    both = found and len(found.by) > 1 and way != "dispatch"
    return {"forgotten": "either" if both else way, "forgotten-when": duty, "wait": agency.measures.forgotten_after}


def _write_forgotten(answers: Answers) -> Iterator[tuple[str, RuleData]]:
    if answers["forgotten"] == "none":
        return
    (label, terms), duty = _REMINDERS[answers["forgotten"]], answers["forgotten-when"]
    when = {
        "may": "If it chooses to, after a fair wait",
        "plain": "Once it has plainly been forgotten",
        "timed": f"After {_WAIT.in_words(answers['wait'])} with no orders",
    }[duty]
    says = f"{when}, a staged company {label[0].lower()}{label[1:]}."
    why = "Command may be calling for help that is already parked nearby."
    terms = terms | ({"timed": True} if duty == "timed" else {})
    yield "when-forgotten", rule("forgotten", says, why, "advice" if duty == "may" else "major", **terms)


_WAIT = Question(
    "wait",
    "How long is that time?",
    Sort.WAIT,
    help=f"Once it has passed, the company has a further {Measures().remind_within / 60:g} minutes to speak up.",
    asked_if=lambda a: a["forgotten"] != "none" and a["forgotten-when"] == "timed",
)
FORGOTTEN = Topic(
    (
        Question(
            "forgotten",
            "What does a staged company do when no orders come?",
            Sort.ONE,
            {key: label for key, (label, _) in _REMINDERS.items()} | {"none": "It only waits"},
        ),
        Question(
            "forgotten-when",
            "When must it?",
            Sort.ONE,
            {
                "timed": "After a set time",
                "plain": "Once it is plainly forgotten",
                "may": "It may, and never has to",
            },
            "“Plainly forgotten” is a long wait, in which Command has assigned a company that came later. "
            "A company is faulted only if it then lets a further time go by: see Measures in the rule book.",
            lambda answers: answers["forgotten"] != "none",
        ),
        _WAIT,
    ),
    (Check.FORGOTTEN,),
    _read_forgotten,
    lambda found: found.check is Check.FORGOTTEN and _for_most(found.who) and found.when == When(),
    _write_forgotten,
    measure="forgotten_after",
)
