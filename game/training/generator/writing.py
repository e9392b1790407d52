"""From a plan to a drill, and from a seed to the first draft that passes its proof."""

from collections import Counter
from collections.abc import Iterator

from game.content.agencies import Agency
from game.content.drills import Drill
from game.content.maps import TownMap
from game.content.problems import BadInputError, Problem
from game.training.generator import briefing, pacing, wording
from game.training.generator.casting import draw_cast
from game.training.generator.codes import VERSION, read_code
from game.training.generator.company_events import CompanyEvents
from game.training.generator.dice import Dice
from game.training.generator.draft import Draft
from game.training.generator.objectives import set_objectives
from game.training.generator.plan import Plan, Seat, draw_plan, seat_called
from game.training.generator.proof import prove
from game.training.generator.setting import RedrawError, draw_setting
from game.training.generator.staging_events import StagingEvents

_DRAFTS = 25


def generate(seed: int, agency: Agency, town: TownMap | None = None, seat: str | None = None) -> Drill:
    """The same seed, agency, map and seat always give the same drill. Without a map or a seat, the seed picks."""
    reasons = Counter[str]()
    for outcome in drafts(seed, agency, town, seat):
        if isinstance(outcome, Drill):
            return outcome
        reasons[outcome] += 1
    where = f" on {town.name}" if town else ""
    cause = f"No drill could be made{where} under {agency.name}: {reasons.most_common(1)[0][0]}."
    remedy = "A map needs a building on a two-lane street that leads at least a block and a half away."
    raise BadInputError(Problem(cause, remedy if town else "Try another seat, and check the guideline's file."))


def from_code(code: str, agency: Agency, town: TownMap | None = None) -> Drill:
    seed, seat = read_code(code)
    return generate(seed, agency, town, seat)


def drafts(seed: int, agency: Agency, town: TownMap | None = None, seat: str | None = None) -> Iterator[Drill | str]:
    """Each of a seed's drafts in turn: the drill, or why it had to be redrawn."""
    wanted = seat_called(seat)
    for attempt in range(_DRAFTS):
        dice = Dice(VERSION, seed, wanted or "any", attempt)
        try:
            drill = write(dice, agency, draw_plan(dice.fork("plan"), agency, wanted), town)
            prove(drill, agency)
            yield drill
        except RedrawError as error:
            yield str(error)


def write(dice: Dice, agency: Agency, plan: Plan, town: TownMap | None = None) -> Drill:
    setting = draw_setting(dice.fork("setting"), agency, plan, town)
    draft = Draft(dice.fork("draft"), agency, plan, setting, draw_cast(dice.fork("cast"), agency, plan, setting))
    showing = wording.size_up(draft.dice, draft.incident, setting.ground.building)
    draft.incident = draft.incident.model_copy(update={"showing": showing})
    if plan.seat is Seat.COMMAND:
        set_objectives(draft)
    else:
        companies = CompanyEvents(draft, draft.rehearse())
        companies.script()
        StagingEvents(companies).script()
    rehearsal = draft.rehearse()
    ends = pacing.ending(draft, rehearsal)
    pacing.fill_lulls(draft, rehearsal.record, ends)
    return draft.drill(ends, **briefing.texts(draft))
