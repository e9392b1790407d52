"""The facts in a call: direction, crew, level, apparatus and whom to report to."""

from game.content.terms import COMMAND, STAGING, Kind
from game.radio.call import Call
from game.radio.words import symbol_at

_LARGEST_CREW = 20


def directions(call: Call) -> list[str]:
    """The directions that could be the speaker's own. More than one is a call with two meanings."""
    ruled_out, weak = call.marked("other-direction"), call.marked("weak-direction")
    call.use(call.find("other-direction"))
    said = [n for n, symbol in enumerate(call.symbols) if symbol == "DIR" and n not in ruled_out]
    from_street = {found.start() for found in call.find("direction-from")}
    if plain := [n for n in said if n not in weak and n not in from_street]:
        return list(dict.fromkeys(call.terms[n].value for n in plain))
    return [call.terms[n].value for n in sorted(said, key=lambda n: n in weak)[:1]]


def direction_from(call: Call, direction: str | None) -> str | None:
    """The street that the direction is measured from, unless it is also given from the scene."""
    said = [n for n, term in enumerate(call.terms) if term.symbol == "DIR" and term.value == direction]
    streets = {found.start(): call.slot(found) for found in call.find("direction-from")}
    street = streets[said[0]] if said and all(n in streets for n in said) else None
    return street.value if street else None


def crews(call: Call, is_own_report: bool) -> list[int]:
    """The crew counts given. A bare number counts only in a company's report of itself."""
    if parts := call.says("crew-in-parts"):
        numbers = [int(term.value) for term in call.terms[slice(*parts[0].span())] if term.symbol == "NUM"]
        return [sum(numbers) + (len(numbers) == 1)]
    found = call.says("crew") or (call.says("loose-crew") if is_own_report else [])
    counts = [int(term.value) for match in found if (term := call.slot(match))]
    if not counts and is_own_report and call.says("alone"):
        return [1]
    return [count for count in dict.fromkeys(counts) if count <= _LARGEST_CREW]


def levels(call: Call) -> list[int]:
    named = [n for n, symbol in enumerate(call.symbols) if symbol.startswith("LEVEL") and not call.is_denied(n)]
    return [int(call.terms[n].value) for n in named]


def has_hydrant(call: Call) -> bool:
    return bool(call.says("hydrant")) and not call.use(call.find("no-hydrant"))


def tells_own_action(call: Call) -> bool:
    """Whether the speaker says what its company is doing. Any verb after "we are" will do."""
    doing = [call.symbols[found.end() - 1] for found in call.find("own-verb")]
    return bool(call.use(call.find("own-action"))) or any(word.endswith("ing") for word in doing)


def resources(call: Call) -> tuple[tuple[Kind, int], ...]:
    counts: dict[Kind, int] = {}
    for found in call.use(call.find("resource")):
        amount, kind = call.slot(found), Kind(call.terms[found.end() - 1].value)
        if amount is None or call.is_denied(found.start()):
            continue
        if amount.symbol == "KIND" and symbol_at(call.terms, found.start() - 1) in ("the", "your", "our", "of"):
            continue
        count = int(amount.value) if amount.symbol == "NUM" else {"no": 0, "couple": 2}.get(amount.symbol, 1)
        counts[kind] = counts.get(kind, 0) + count
    return tuple(counts.items())


def alarm(call: Call) -> int | None:
    numbers = [int(term.value) for found in call.says("alarm") if (term := call.slot(found))]
    return numbers[0] if numbers else None


def report_to(call: Call) -> str | None:
    named = [term for found in call.says("report-to") if (term := call.slot(found))]
    if named:
        return {"CP": COMMAND, "MANAGER": STAGING}.get(named[0].symbol, named[0].value)
    return next(iter(call.values("POST")), None)
