"""An agency's file laid over the one that it `extends`."""

from typing import Any

from game.content.agencies import Agency
from game.content.problems import Flaw, suggest
from game.content.rules import Weight
from game.content.schema import plain_word

SCORE_INHERITED, ALL, NONE = "score_inherited", "all", "none"
_OFF = ("off", "no", "false", "none")


def extended(parent: Agency, own: dict[str, Any]) -> tuple[dict[str, Any], list[Flaw]]:
    """The whole file, and any changes that name no rule. The child's new rules come first, so they are tried first."""
    base = parent.handed_down(own)
    affirmed, flaws = affirmed_in(own, parent)
    own = {key: value for key, value in own.items() if key != SCORE_INHERITED}
    name = str(own["id"]).replace("-", " ").title()
    merged = {**base, "name": name, "full_name": "", "document": "", **own, "based_on": [parent.id, *parent.based_on]}
    for key in ("words", "measures", "vocabulary"):
        if isinstance(own.get(key), dict):
            merged[key] = base.get(key, {}) | {inner: value for inner, value in own[key].items() if value is not None}
    changes = own.get("rules") or {}
    if not isinstance(changes, dict):
        return merged, flaws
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
        if not change and rule_id not in affirmed and Weight(rule["weight"]).scored:
            rule["weight"] = Weight.ADVICE.value
        if plain_word(change) not in _OFF:
            rules[rule_id] = rule | change if isinstance(change, dict) else change
    return merged | {"rules": rules}, flaws


def affirmed_in(own: dict[str, Any], parent: Agency) -> tuple[list[str], list[Flaw]]:
    """The inherited rules that keep their weight though the file doesn't change them."""
    given = own.get(SCORE_INHERITED, ALL)
    if plain_word(given) in (ALL, "yes", "true"):
        return list(parent.rules), []
    if plain_word(given) in _OFF:
        return [], []
    named = [str(plain_word(each)) for each in (given if isinstance(given, list) else [given])]
    flaws = [
        Flaw(
            (SCORE_INHERITED,),
            f'{parent.name} has no rule called "{rule_id[:60]}".',
            f"Write {ALL}, {NONE}, or a list of rules. {suggest(rule_id, parent.rules)}",
        )
        for rule_id in named
        if rule_id not in parent.rules
    ]
    return named, flaws
