"""Reading the model-labelled calls in calls/, and holding a message against its label.

A line is `TEXT => LABEL`. A label lists every intent that must be heard, then `field=value` pairs parted by `;`.
No other intent may be heard, except one written `?intent`. An empty value means that the call doesn't give the field.
A value of `?` is not checked. A line such as `@ town` picks one of LISTENERS from there on.
"""

from collections.abc import Iterator
from pathlib import Path

from game.content.terms import Kind
from game.radio.hearing import hear
from game.radio.message import Names

FOLDER = Path(__file__).with_name("calls")
LISTENERS = {
    "none": Names(),
    "town": Names(
        units=tuple(
            (name, kind)
            for kind, names in {
                Kind.ENGINE: ["Engine 1", "Engine 2", "Engine 5", "Engine 6", "Engine 21", "Engine 104"],
                Kind.TRUCK: ["Truck 1", "Truck 4"],
                Kind.AMBULANCE: ["Medic 1"],
                Kind.CHIEF: ["Battalion 1", "Battalion 2"],
            }.items()
            for name in names
        ),
        streets=tuple(f"{name} Street" for name in ["Birch", "Maple", "Oak", "Pine", "Cedar"])
        + tuple(f"{name} Avenue" for name in ["First", "Second", "Third", "Fourth", "Fifth", "Sixth"]),
        places=("Corner Market", "Library", "Lincoln School"),
    ),
    "odd": Names(
        units=(
            ("1413", Kind.ENGINE),
            ("0701", Kind.TRUCK),
            ("Rescue Engine 4", Kind.ENGINE),
            ("Rescue 4", Kind.AMBULANCE),
            ("Car 2", Kind.CHIEF),
            ("Safety 1", Kind.STAFF),
            ("Quint 7", Kind.TRUCK),
            ("E-33", Kind.ENGINE),
        ),
        streets=(
            "North Street",
            "West Main Street",
            "St. Clair Avenue",
            "Short Road",
            "Water Street",
            "Highway 390",
            "Vine Street",
            "Hydrant Lane",
            "South Park Drive",
            "700 East",
            "Schuyler Road",
            "Martin Luther King Boulevard",
        ),
        places=("Eastgate Mall", "West High School", "Grant Elementary School", "Station 7", "St. Mary's Church"),
    ),
    "compass": Names(
        streets=("22nd Avenue East", "East Aloha Street", "Northeast 45th Street", "Main Street Northwest"),
    ),
    "local": Names(
        units=(("Engine 2", Kind.ENGINE), ("Tender 8", Kind.TENDER), ("Ladder 3", Kind.TRUCK)),
        streets=("Elm Street", "Grant Avenue"),
        places=("Fairgrounds", "Riverside Park"),
        vocabulary=(
            ("level-two", "base"),
            ("staged", "holding short"),
            ("staged", "posted up"),
            ("tender", "tanker"),
            ("engine", "wagon"),
            ("dispatch", "Alarm"),
            ("dispatch", "Mentor"),
            ("manager", "Base Manager"),
            ("staging-channel", "TAC 5"),
            ("incident-channel", "Fireground Red"),
        ),
    ),
}
# A call that gives one of these must be labelled with it, so that nothing is heard that wasn't said.
ALWAYS_CHECKED = ("unit", "direction", "crew", "hydrant", "question")


def read(path: Path) -> Iterator[tuple[str, str, Names]]:
    """Each call in a file, as (text, label, names)."""
    names = Names()
    for line in path.read_text(encoding="utf-8").splitlines():
        if line.startswith("@"):
            names = LISTENERS[line[1:].strip()]
        elif line and not line.startswith("#"):
            text, _, label = line.partition(" =>")
            yield text, label.strip(), names


def faults(text: str, label: str, names: Names) -> list[str]:
    """How the message heard differs from its label."""
    message = hear(text, names)
    intents, *pairs = (part.strip() for part in label.split(";"))
    needed = {word for word in intents.split() if not word.startswith("?")}
    allowed = {word.lstrip("?") for word in intents.split()}
    found = [f"no {intent}" for intent in needed - message.intents]
    found += [f"heard {intent}" for intent in message.intents - allowed]
    wanted = dict.fromkeys(ALWAYS_CHECKED, "") | dict(pair.split("=") for pair in pairs)
    for field, value in wanted.items():
        heard = _written(getattr(message, field))
        if heard != value and value != "?" and not (value == "yes" and heard):
            found.append(f"{field} is {heard!r}, not {value!r}")
    return found


def _written(value: object) -> str:
    if isinstance(value, bool):
        return "yes" if value else ""
    if isinstance(value, tuple | frozenset):
        parts = [" ".join(map(str, part)) if isinstance(part, tuple) else str(part) for part in value]
        return ", ".join(sorted(parts) if isinstance(value, frozenset) else parts)
    return "" if value is None else str(value)
