import pytest

from game.voice.spoken_form import spoken_form


@pytest.mark.parametrize(
    ("written", "said"),
    [
        ("1413 on scene", "fourteen thirteen on scene"),
        ("Engine 104, Truck 1200, Medic 2000", "Engine one oh four, Truck twelve hundred, Medic two thousand"),
        ("E-21, Eng4 and BC2", "Engine twenty-one, Engine four and Battalion Chief two"),
        ("Level I, Level II, level III", "Level one, Level two, level three"),
        ("Go to TAC 5, then TAC-2 or IFERN.", "Go to tack five, then tack two or eye fern."),
        ("314 Oak St. at N. 3rd Ave.", "three fourteen Oak Street at North 3rd Avenue."),
        ("Stage on St. Clair Rd., by St. Mary's", "Stage on Saint Clair Road, by Saint Mary's"),
        ("Fire on Oak St. Engine 2 has it", "Fire on Oak Street. Engine two has it"),
        ("EMS staging, RIC w/ 4, 10-4", "E M S staging, rick with four, ten four"),
        ("Lay 1,250 ft of 2.5 inch", "Lay 1250 feet of 2.5 inch"),
        ("Box 0701, I copy", "Box zero seven zero one, I copy"),
        ("A truck is on side A", "A truck is on side A"),
        ("Engine 1,Engine 2 staged NW x3", "Engine one,Engine two staged northwest with three"),
        ("", ""),
    ],
)
def test_a_call_is_spelled_as_it_is_said(written, said):
    assert spoken_form(written) == said
