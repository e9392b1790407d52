"""Short names for units, on the screen's map and the printed one."""

import re


def short_label(name: str) -> str:
    """A unit's name as a command board has it: "Engine 21" is "E21", and "Battalion Chief 3" is "BC3"."""
    words = re.findall(r"[^\W\d_]+|\d\w*", name)
    if len(words) < 2:
        return name.strip()[:8]
    # These would otherwise share a letter with Truck or with each other.
    usual = {"tender": "TN", "tanker": "TK", "tower": "TW", "squad": "SQ", "safety": "SF", "hazmat": "HM"}
    parts = (word if word[0].isdigit() or word.isupper() else usual.get(word.lower(), word[0]) for word in words)
    return "".join(parts).upper()[:8]
