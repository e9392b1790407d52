"""Words that hand a passport across, which is something that only a talk face to face can do."""

import re

_PASSPORT = r"(?:(?:your|our|my|the|their|its|you|back|over|in|crew's|[a-z]+ ?\d+'?s) ){0,4}pass ?ports?"
_GIVES = r"here'?s|here is|here are|there'?s|hand(?:ing|ed)?|giv(?:e|ing)|return(?:ing|ed)?|turning|take|grab"
_HANDS_IT = re.compile(
    rf"\b(?:{_GIVES}) {_PASSPORT}|pass ?ports?(?:'s| is| are)? (?:back|returned|yours|right here|here|for you)\b"
)
# Asking for it, taking it, refusing it, or leaving it until later.
_DOES_NOT = re.compile(
    r"n't\b|\b(?:not|no|never|dont|cant|wont|will|later|when|before|need|want|where|me|us|leave|keep(?:ing)?|bring)\b"
    r"|'ll (?!hand|give)|\b(?:hand|give|turn)(?: over| in)? your\b"
)


def hands_a_passport(text: str) -> bool:
    """As in "here's your passport" or "handing you our passport"."""
    clauses = re.findall(r"[^.,;!?]+\??", text.casefold().replace("’", "'"))
    found = ((clause, _HANDS_IT.search(clause)) for clause in clauses)
    return any(
        match and not (clause.endswith("?") or _DOES_NOT.search(clause[: match.end()])) for clause, match in found
    )


def without_the_passport(text: str) -> str:
    """The rest of what was said, so that handing it back isn't itself taken for an order."""
    return re.sub(_HANDS_IT.pattern + "(?: back)?", "", text.replace("’", "'"), flags=re.IGNORECASE)
