"""Advice for where a guideline is silent. It is labeled as such, and never costs a point."""

from functools import cache

from game.content.rules import Rule

CLAUSE = "Good practice"
_RULES: dict[str, dict[str, object]] = {
    "truck-place": {
        "who": {"kinds": ["engine", "squad", "ambulance", "chief", "staff", "specialty", "tender"]},
        "says": "Leave the front of the building to the truck.",
        "why": "Hose can be stretched farther. A ladder can't.",
    },
    "access": {
        "says": "Keep intersections and one lane of the street open.",
        "why": "Every rig behind you needs the same street.",
    },
    "outside-complex": {
        "says": "Stage outside the fire's complex.",
        "why": "Its drives are narrow, and a rig that is inside can seldom turn round to reach another gate.",
    },
    "truck-reach": {
        "who": {"kinds": "truck", "order": 1, "at": "scene"},
        "when": {"incident": "structure-fire"},
        "says": "Spot the truck where its aerial reaches the building.",
        "why": "A truck out of reach is only a toolbox.",
    },
    "critical": {
        "says": "Tell Command at once about a life hazard.",
        "why": "Command can't act on what only your crew has seen.",
    },
    "ready": {
        "says": "Get moving once you have an assignment.",
        "why": "Command's plan already counts on you.",
    },
    "call-up": {
        "says": "When Command calls the officer up, go on foot.",
        "why": "Command wants to brief you without another rig in the street.",
    },
}


@cache
def good_practice() -> tuple[Rule, ...]:
    common = {"clause": CLAUSE, "weight": "advice"}
    return tuple(Rule.model_validate({"check": check, **common, **rule}) for check, rule in _RULES.items())
