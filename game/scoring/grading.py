"""Grading a run: every check, for every seat that the trainee played."""

from collections.abc import Callable

from game.content.rules import Posture
from game.content.runs import Run
from game.content.terms import COMMAND
from game.scoring import arrival, posture, steps
from game.scoring.assignments import check_assignments
from game.scoring.at_the_area import check_at_the_area
from game.scoring.clipboard import check_clipboard
from game.scoring.command import check_command
from game.scoring.findings import Grade
from game.scoring.manager import check_manager
from game.scoring.objectives import check_objectives
from game.scoring.placement import check_placement
from game.scoring.sending import check_requests
from game.scoring.sheet import Sheet
from game.scoring.sightings import check_sightings
from game.scoring.staged_report import check_staged_report
from game.scoring.staging_traffic import check_staging_traffic
from game.scoring.stints import Stint, stints_of
from game.scoring.waiting import check_standing_by, check_waiting
from game.scoring.watch import watches
from game.simulation.record import Rig
from game.simulation.simulation import Simulation

_DUTIES: dict[Posture, tuple[Callable[[Sheet, Stint], None], ...]] = {
    Posture.SCENE: (
        check_placement,
        arrival.check_coordination,
        arrival.check_approach,
        arrival.check_arrival_report,
        check_standing_by,
    ),
    Posture.LEVEL_ONE: (check_placement, arrival.check_coordination, check_staged_report, check_waiting),
    Posture.COMMAND_POST: (check_placement, arrival.check_report_to_command),
    Posture.AREA: (check_placement, check_at_the_area),
    Posture.STATION: (),
}


def grade(run: Run) -> Grade:
    return grade_so_far(Simulation.of(run))


def grade_so_far(simulation: Simulation) -> Grade:
    """The grade as it stands at the simulation's time."""
    sheet, record = Sheet(simulation.sog), simulation.record
    for rig in record.rigs.values():
        if rig.played and rig.arrives <= record.now:
            _check_unit(sheet, rig)
    for tenure in record.tenures:
        if tenure.rig.played:
            check_manager(sheet, tenure)
    for watch in watches(sheet):
        for check in (check_requests, check_clipboard, check_staging_traffic):
            check(watch)
    if COMMAND in record.seats:
        check_command(sheet)
        check_objectives(sheet)
    return sheet.grade()


def _check_unit(sheet: Sheet, rig: Rig) -> None:
    posture.check_placed(sheet, rig)
    stints = stints_of(sheet.sog, rig)
    for stint in stints:
        if not stint.readings:
            posture.fault_posture(sheet, stint)
        elif len(stint.readings) == 1:
            _check_stint(sheet, stint)
        else:
            # Where one place fits two right postures, the trainee has the benefit of the doubt.
            trials = [(_check_stint(Sheet(sheet.sog), stint.read_as(each)), each) for each in stint.readings]
            best, reading = min(trials, key=lambda trial: trial[0].grade().cost)
            stint.readings = [reading]
            sheet.add(best)
    check_sightings(sheet, rig, stints)
    check_assignments(sheet, rig)


def _check_stint(sheet: Sheet, stint: Stint) -> Sheet:
    posture.credit_posture(sheet, stint)
    for check in _DUTIES[stint.posture]:
        check(sheet, stint)
    if stint.rig.unit.has_preplan and stint.posture is not Posture.STATION:
        steps.check_chore(sheet, stint, steps.PREPLAN)
    return sheet
