"""A guideline's data as a commented file that is easy to edit by hand."""

import json
import re
from collections.abc import Iterator, Mapping
from textwrap import wrap
from typing import Any

from game.authoring.guideline.pages import pages
from game.content.agencies import Agency
from game.content.extending import SCORE_INHERITED
from game.content.rules import Rule
from game.content.schema import plain_word

_HEAD = """\
# A staging guideline for Hold Short, written as its differences from the one that it extends.
# Edit it in the game or by hand. The manual's docs/guidelines.md explains every key.
# Check it with: holdshort check THIS-FILE"""
_OTHER = "Other rules"
_FIRST = ("format", "id", "name", "full_name", "document", "extends")
_COMMENTS = {
    SCORE_INHERITED: 'Inherited rules that are scored, besides those under rules. The rest are advice. Or write "all".',
    "words": "Your own words. Crews say them, and the radio understands them.",
    "vocabulary": "More ways of saying things.",
    "measures": "Your own figures, in place of the game's.",
    "rules": 'An inherited rule needs only the keys that differ, and "off" removes it. New rules are tried first.',
}
_WRAPPED: dict[str, Any] = {
    "width": 120,
    "subsequent_indent": "  ",
    "break_on_hyphens": False,
    "break_long_words": False,
}
_PLAIN = re.compile(r"[^\W\d_][\w .,'’/()-]*|\d+ (feet|blocks?)|[1-9]\d*")
_PLAIN_IN_BRACKETS = re.compile(r"[^\W\d_][\w -]*|[1-9]\d*")


def file_text(data: Mapping[str, Any], agency: Agency, inherited: Mapping[str, Rule]) -> str:
    lines = [_HEAD, *(f"{key}: {_value(data[key])}" for key in _FIRST if key in data)]
    lines += [f"{key}: {_value(value)}" for key, value in data.items() if key not in (*_FIRST, *_COMMENTS)]
    for key, comment in _COMMENTS.items():
        if key == SCORE_INHERITED and key in data:
            lines += ["", f"# {comment}", *wrap(f"{key}: {_value(data[key])}", **_WRAPPED)]
        elif key in data:
            body = _rules(data[key], {**inherited, **agency.rules}) if key == "rules" else _table(data[key], "  ")
            lines += ["", f"# {comment}", f"{key}:", *body]
    return "\n".join(lines) + "\n"


def _rules(changes: Mapping[str, Any], known: Mapping[str, Rule]) -> Iterator[str]:
    """Under a heading for each subject. Rules of one check keep their order, which matters."""
    heading, subjects = "", [*(page.title for page in pages()), _OTHER]
    for key, change in sorted(
        changes.items(), key=lambda pair: subjects.index(_subject(known.get(plain_word(pair[0]))))
    ):
        rule_id = plain_word(key)
        if (subject := _subject(known.get(rule_id))) != heading:
            yield from [""] * bool(heading) + [f"  # {subject}"]
            heading = subject
        if isinstance(change, dict) and change:
            yield from (f"  {_value(rule_id)}:", *_table(change, "    "))
        elif change is not None:
            yield f"  {_value(rule_id)}: {_value(change)}"


def _subject(found: Rule | None) -> str:
    """By its check alone, so that no rule is moved past another that it could hide."""
    return next((page.title for page in pages() if found and found.check in page.checks), _OTHER)


def _table(table: Mapping[str, Any], indent: str) -> list[str]:
    return [f"{indent}{_value(key)}: {_value(value)}" for key, value in table.items() if value is not None]


def _value(value: Any, plain: re.Pattern[str] = _PLAIN) -> str:
    if isinstance(value, dict):
        pairs = (
            f"{_value(key)}: {_value(each, _PLAIN_IN_BRACKETS)}" for key, each in value.items() if each is not None
        )
        return f"{{{', '.join(pairs)}}}"
    if isinstance(value, list):
        return f"[{', '.join(_value(each, _PLAIN_IN_BRACKETS) for each in value)}]"
    text = ("yes" if value else "no") if isinstance(value, bool) else str(value)
    if plain.fullmatch(text) and text.casefold() != "null":
        return text
    # A JSON string is a YAML one too, once the characters that YAML refuses are escaped.
    return re.sub(r"[\x7f-\x9f\u2028\u2029\ufffe\uffff]", lambda odd: f"\\u{ord(odd[0]):04x}", _quoted(text))


def _quoted(text: str) -> str:
    return json.dumps(text, ensure_ascii=False)
