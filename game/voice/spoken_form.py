"""A written call as it is said on the air. A synthesizer reads "1413" as a quantity, and "St." as "saint"."""

import re

_SMALL = (
    "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen "
    "eighteen nineteen"
)
_TENS = "twenty thirty forty fifty sixty seventy eighty ninety"
_UNIT_LETTERS = {
    "E": "Engine", "Eng": "Engine", "T": "Truck", "Trk": "Truck", "L": "Ladder", "M": "Medic", "A": "Ambulance",
    "Amb": "Ambulance", "R": "Rescue", "SQ": "Squad", "Sq": "Squad", "B": "Battalion", "BC": "Battalion Chief",
    "Q": "Quint",
}  # fmt: skip
_SHORT_FORMS = {
    "St": "Street", "Ave": "Avenue", "Rd": "Road", "Blvd": "Boulevard", "Dr": "Drive", "Ln": "Lane", "Ct": "Court",
    "Pl": "Place", "Pkwy": "Parkway", "Hwy": "Highway", "Mt": "Mount", "Sta": "Station", "Div": "Division",
    "Batt": "Battalion", "Apt": "Apartment", "ft": "feet", "NE": "northeast", "NW": "northwest", "SE": "southeast",
    "SW": "southwest",
}  # fmt: skip
_POINTS = {"N": "North", "S": "South", "E": "East", "W": "West"}
_SAID_AS_WORDS = {
    "TAC": "tack", "IFERN": "eye fern", "MABAS": "may bus", "RIC": "rick", "RIT": "rit", "PAR": "par",
    "HAZMAT": "haz mat", "OPS": "ops",
}  # fmt: skip
_ROMAN = {"I": "1", "II": "2", "III": "3", "IV": "4"}
_MEASURES = r"(?:feet|foot|gallons?|G P M|P S I|pounds|yards)\b"


def spoken_form(call: str) -> str:
    for written, said in (
        (r"\b([Ll]evel|[Tt]ype) (I{1,3}|IV)\b", lambda found: f"{found[1]} {_ROMAN[found[2]]}"),
        (rf"\b({'|'.join(_UNIT_LETTERS)})-?(?=\d+\b)", lambda found: f"{_UNIT_LETTERS[found[1]]} "),
        (r"\b([NSEW])(?:\.|\b)(?= (?:[A-Z][a-z]|\d+(?:st|nd|rd|th)))", lambda found: _POINTS[found[1]]),
        (r"(\S+ )?\bSt\b\.?(?= [A-Z][a-z])", _saint),
        (rf"\b({'|'.join(_SHORT_FORMS)})\b(?:\.(?= [a-z\d]|,))?", lambda found: _SHORT_FORMS[found[1]]),
        (r"\b([A-Z]{2,6})(?:-?(?=\d)|\b)", _initials),
        (r"\bw/ ?|(?<!\w)[x×](?=\d)", "with "),
        (r"&", " and "),
        (r"(?<=\d),(?=\d{3}\b)", ""),
        (r"(?<=\d)-(?=\d)", " "),
        (rf"(?<![\d.:])\b\d+\b(?![.:]\d| {_MEASURES})", lambda found: _call_number(found[0])),
        (r"\s+(?=[\s,.?!])", ""),
    ):
        call = re.sub(written, said, call)
    return call.strip()


def _saint(found: re.Match[str]) -> str:
    """ "On St. Clair" has a saint; "Oak St. Engine 2 has it" has a street."""
    before = found[1] or ""
    ends_a_name = re.fullmatch(r"(?:[A-Z][a-z]+|\d+(?:st|nd|rd|th)) ", before) and before[:-1] not in _POINTS.values()
    return found[0] if ends_a_name else f"{before}Saint"


def _initials(found: re.Match[str]) -> str:
    letters = found[1]
    is_word = len(letters) > 3 or found.string.isupper()
    return f"{_SAID_AS_WORDS.get(letters, letters.lower() if is_word else ' '.join(letters))} "


def _call_number(digits: str) -> str:
    """Unit and house numbers go in pairs: "fourteen thirteen", "one oh four", "twelve hundred"."""
    small = _SMALL.split()
    if len(digits) > 4 or (len(digits) > 1 and digits[0] == "0"):
        return " ".join(small[int(digit)] for digit in digits)
    number = int(digits)
    if number < 20:
        return small[number]
    if number < 100:
        return _TENS.split()[number // 10 - 2] + (f"-{small[number % 10]}" if number % 10 else "")
    if number % 1000 == 0:
        return f"{small[number // 1000]} thousand"
    head, tail = divmod(number, 100)
    rest = "hundred" if tail == 0 else f"oh {small[tail]}" if tail < 10 else _call_number(str(tail))
    return f"{_call_number(str(head))} {rest}"
