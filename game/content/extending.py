"""An agency's file laid over the one that it `extends`."""

from typing import Any

from game.content.agencies import Agency
from game.content.problems import Flaw, suggest
from game.content.schema import plain_word

_OFF = ("off", "no", "false", "none")


def extended(parent: Agency, own: dict[str, Any]) -> tuple[dict[str, Any], list[Flaw]]:
    """The whole file, and any changes that name no rule. The child's new rules come first, so they are tried first."""
    base, flaws = parent.handed_down(own), []
    name = str(own["id"]).replace("-", " ").title()
    merged = {**base, "name": name, "full_name": "", "document": "", **own, "based_on": [parent.id, *parent.based_on]}
    for key in ("words", "measures", "vocabulary"):
        if isinstance(own.get(key), dict):
            merged[key] = base.get(key, {}) | {inner: value for inner, value in own[key].items() if value is not None}
    changes = own.get("rules") or {}
    if not isinstance(changes, dict):
        return merged, []
    changes = {plain_word(rule_id): change for rule_id, change in changes.items() if change is not None}
    rules = {}
    for rule_id in (rule_id for rule_id in changes if rule_id not in base["rules"]):
        change = changes[rule_id]
        if isinstance(change, dict) and ("check" in change or {"clause", "says", "weight"} <= change.keys()):
            rules[rule_id] = change
        else:
            remedy = f"{suggest(rule_id, base['rules'])} A new rule needs clause, weight and says."
            flaws.append(Flaw(("rules", rule_id), f'{parent.name} has no rule called "{rule_id[:60]}".', remedy))
    for rule_id, rule in base["rules"].items():
        change = changes.get(rule_id, {})
        if plain_word(change) not in _OFF:
            rules[rule_id] = rule | change if isinstance(change, dict) else change
    return merged | {"rules": rules}, flaws
