"""A rule's `who`, `when` and terms, in plain words."""

from collections.abc import Iterable, Iterator

from game.content.agencies import Agency
from game.content.rules import Check, Part, Posture, Rule, When, Who
from game.content.terms import Kind, listed
from game.radio.phrasing import kind_name, ordinal

_GOES = {
    Posture.SCENE: "goes in",
    Posture.LEVEL_ONE: "stages",
    Posture.COMMAND_POST: "reports to Command",
    Posture.AREA: "goes to the staging area",
    Posture.STATION: "waits in a station",
}
_STANDING = {
    Posture.SCENE: "on scene",
    Posture.LEVEL_ONE: "staged",
    Posture.COMMAND_POST: "reporting to Command",
    Posture.AREA: "at the staging area",
    Posture.STATION: "in a station",
}
_INCIDENTS = {"structure-fire": "a structure fire", "medical": "a medical incident", "hazmat": "a hazmat incident"}
_PARTS = {
    Part.ON_SCENE: "“on scene”",
    Part.STATUS: "staged status",
    Part.POSITION: "position (a direction or a location)",
    Part.CREW: "crew count",
    Part.ASK: "a request for orders",
    Part.ACTION: "what the crew is doing about it",
    Part.WHERE: "where to go",
    Part.TO_WHOM: "whom to report to",
    Part.CHANNEL: "the channel",
    Part.PASSPORT: "its passport back",
    Part.TASK: "the assignment",
}
_OCCASIONS = {
    "greater-alarm": "on calling a greater alarm",
    "box": "on calling a box alarm",
    "more-units": "on calling for more units",
    "arrival": "on taking command",
}
_PARTIES = {"command": "Command", "dispatch": "Dispatch", "companies": "the companies"}
_WAYS = {"radio": "by radio", "in-person": "in person"}
_TO = {Check.REQUESTER: "Staging asks", Check.STAGING_CHANNEL: "for talk with", Check.AREA_SILENCE: "no calls to"}


def duration(seconds: float) -> str:
    minutes = seconds >= 120 and seconds % 60 == 0
    return f"{seconds / 60:g} minutes" if minutes else f"{seconds:g} seconds"


def who_of(who: Who, agency: Agency) -> str:
    """Such as "the first engine or squad". Empty for every unit."""
    if who == Who():
        return ""
    marks = [f"{who.alarm}-alarm"] if who.alarm else []
    if who.als is not None:
        marks.append("ALS" if who.als else "non-ALS")
    marks += {"ric": ["RIC"], "safety": ["Safety"]}.get(who.role or "", [])
    general = {True: "company", False: "chief or staff officer", None: "unit"}[who.company]
    noun = " ".join([*marks, _kinds(who.kinds, agency) or general])
    if not who.order:
        words = f"any {noun}"
    elif not who.among or set(who.among) == set(who.kinds):
        words = f"the {_places(who.order)} {noun}"
    else:
        rivals = who.among
        among = {"all": "unit", "companies": "company"}[rivals] if isinstance(rivals, str) else _kinds(rivals, agency)
        first = f"the {_places(who.order)} {among} to arrive"
        words = first if noun in ("unit", among) else f"any {noun} that is {first}"
    if who.role == "none":
        words += " with no set job"
    return f"{words}, {listed([_STANDING[at] for at in who.at], 'or')}" if who.at else words


def when_of(when: When) -> str:
    """Such as "at a working fire". Empty for always."""
    parts = [f"at {listed([_INCIDENTS[each] for each in when.incident], 'or')}"] if when.incident else []
    for value, yes, no in (
        (when.working_fire, "at a working fire", "unless it is a working fire"),
        (when.reported, "once a unit has reported on scene", "until a unit reports on scene"),
        (when.en_route, "if already en route", "if dispatched after the area is set up"),
        (when.base_level, "once Command has set a base level", "with no base level set"),
    ):
        if value is not None:
            parts.append(yes if value else no)
    if when.companies_at_least is not None:
        parts.append(f"with {when.companies_at_least} or more companies")
    if when.companies_at_most is not None:
        parts.append(f"with {when.companies_at_most} or fewer companies")
    return ", ".join(parts)


def terms_of(rule: Rule, agency: Agency) -> str:
    """Such as "include unit and direction". Empty for a rule that is just on or off."""
    return "; ".join(_terms(rule, agency))


def choice_of(postures: Iterable[Posture], *, level_two: bool = False) -> str:
    """Once there is a staging area, "stages" alone could mean either place."""
    words = _GOES | {Posture.LEVEL_ONE: "stages near the scene"} if level_two else _GOES
    ways = [words[posture] for posture in postures]
    return f"either {listed(ways, 'or')}" if len(ways) > 1 else ways[0]


def _terms(rule: Rule, agency: Agency) -> Iterator[str]:
    if rule.go:
        choice = choice_of(rule.go)
        yield choice.replace("stages", "carries on as before") if rule.check is Check.LEVEL_TWO_POSTURE else choice
    if rule.on:
        yield _OCCASIONS[rule.on]
    if rule.parts:  # In one order, so that two agencies that want the same read the same.
        own = agency.words.level_two if rule.check is Check.DECLARE_AREA else agency.words.staged
        names = _PARTS | {Part.OWN_WORD: f"“{own}”"}
        yield "include " + listed([names.get(part, part.value) for part in Part if part in rule.parts])
    if rule.by:
        yield listed([words for way, words in _WAYS.items() if way in rule.by], "and" if rule.both else "or")
    if rule.to:
        parties = [words for party, words in _PARTIES.items() if party in rule.to]
        yield f"{_TO.get(rule.check, 'to')} {listed(parties, 'and' if rule.check is Check.STAGING_CHANNEL else 'or')}"
    if rule.channel:
        yield f"{'off' if rule.check is Check.AREA_SILENCE else 'on'} {agency.channel_name(rule.channel)}"
    for words, distance in (("about", rule.about), ("at least", rule.at_least), ("at most", rule.at_most)):
        if distance:
            yield f"{words} {distance} out"
    if rule.acknowledged:
        yield "it has to be acknowledged"
    if rule.timed:
        yield "as soon as the waiting time is up"
    if rule.sides > 1:
        yield "reach two sides"
    if rule.when_named:
        yield "only when Command named you"
    if rule.side:
        yield f"side {rule.side.title()}"
    if rule.level_one_for:
        yield f"{agency.words.level_one} will do at a {listed(list(rule.level_one_for), 'or')} hazard"
    if rule.within is not None:
        yield f"within {duration(rule.within)}"


def _kinds(kinds: Iterable[Kind], agency: Agency) -> str:
    chosen = set(kinds)
    left_out = [kind for kind in Kind if kind not in chosen]
    if 0 < len(left_out) <= 2:
        return f"unit but the {listed([kind_name(agency, kind) for kind in left_out], 'or')}"
    return listed([kind_name(agency, kind) for kind in Kind if kind in chosen], "or")


def _places(order: Iterable[int]) -> str:
    return listed([ordinal(place) for place in sorted(order)], "or")
