"""The words by which a roster's headings, titles and names are told apart."""

import re

from game.records.names import tidy

_PERSON = (
    "(?:trainee|recruit|student|firefighter|ff|member|employee|candidate|cadet|participant|attendee|learner|person"
    "|personnel|staff|probie)s?"
)
_WHOSE = f"(?:{_PERSON})?(?:legal)?"
_HEADINGS = {
    "first": re.compile(f"{_WHOSE}(?:first|given|fore|f(?=name))(?:names?)?|namefirst|nombre"),
    "last": re.compile(f"{_WHOSE}(?:last|family|sur(?=name)|l(?=name))(?:names?)?|namelast|apellidos?"),
    "middle": re.compile("middle(?:name|initial)?|mi"),
    "suffix": re.compile("(?:name)?suffix"),
    "name": re.compile(
        f"{_WHOSE}(?:full|display|print|printed)?names?(?:of{_PERSON})?(?:lastfirst(?:mi)?|firstlast)?"
        "|last(?:name)?first(?:name)?(?:mi|middle)?|first(?:name)?(?:and)?last(?:name)?"
    ),
    "person": re.compile(_PERSON),
    "other": re.compile(
        f"(?:{_PERSON}|badge)?(?:id|no|number)|badge|rank|title|station|shift|email(?:address)?|phone|company|notes?"
        "|date|score|department|agency"
    ),
}
_NOT_A_NAME = re.compile(
    r"\b(?:roster|academy|class|department|dept|district|training|platoon|shift|cohort|recruits|trainees|students"
    r"|fire rescue|sign-in|report|attendance)\b"
    r"|^(?:(?:grand |sub)?total|count|printed|updated|generated|exported|as of|prepared by)\b"
    r"|^(?:page|station|battalion|company|squad|group) \d|^(?:instructors?|date|notes?|source) ?:"
    r"|^#|^```|^(?:n/a|tb[ad]|vacant)$",
    re.IGNORECASE,
)
_RANK = re.compile(
    r"recruit|cadet|probationary.*|probie|firefighter.*|ff.{0,4}|engineer|driver.*|lieutenant|lt\.?|captain|capt\.?"
    r"|.*chief|paramedic|emt.*|(?:engine|truck|ladder|medic|rescue|station) .*|yes|no|active|true|false",
    re.IGNORECASE,
)
# Only to tell which of two columns with no headings holds the first names.
_GIVEN_NAMES = frozenset(
    re.findall(
        r"\w+",
        """aaron adam alex amanda amy ana andrew angela ann anna anthony ashley ben benjamin bob brandon brian carlos
        charles chris christopher dan daniel dave david dylan elizabeth emily emma eric ethan hannah jacob jake james
        jane jason jeff jennifer jeremy jessica jim joe john jonathan jose josé joseph josh joshua juan justin karen
        kevin kyle laura lauren linda lisa luis maria maría mark mary matt matthew megan melissa michael michelle miguel
        mike nathan nicholas nick nicole olivia pat patrick paul rachel richard robert ryan sam samantha samuel sarah
        sean stephanie stephen steve steven susan tim timothy tom tyler william zachary zoe zoë""",
    )
)


def heading(cell: str) -> str | None:
    """What a column with this heading holds: first, last, middle, suffix, name, person or other."""
    squeezed = re.sub(r"[\W_]+", "", re.sub(r"\(.*|['’]s\b", "", tidy(cell).casefold()))
    if part := re.fullmatch(r"name ?\((first|last)\)", tidy(cell).casefold()):
        return part[1]
    if "#" in cell:
        return "other"
    return next((part for part, pattern in _HEADINGS.items() if pattern.fullmatch(squeezed)), None)


def is_caption(text: str) -> bool:
    """A title, a section's name or a footer."""
    return bool(_NOT_A_NAME.search(text)) or not any(letter.isalnum() for letter in text)


def could_be_name(text: str) -> bool:
    worded = re.search(r"[^\W\d_]{2}", text) and len(text.split()) <= 6
    return bool(worded and not re.search(r"\w@\w|[:{}]|^[A-Z]{1,3}-?\d+$", text) and not _RANK.fullmatch(text))


def is_given_name(text: str) -> bool:
    return text.casefold().partition(" ")[0] in _GIVEN_NAMES
