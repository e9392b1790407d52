import pytest

from game.content.library import Library
from game.radio.hearing import hear
from game.radio.names import names_for
from tests.scoring.cases import AGENCIES


@pytest.mark.parametrize("agency", AGENCIES)
@pytest.mark.parametrize(
    ("text", "intents"),
    [
        ("Command from Staging, we have no companies available in staging", {"staging-status"}),
        ("Engine 14 is en route to staging", {"responding"}),
        ("Engine 3 from Command, hold short at Level 1 staging", {"assign"}),
        ("Engine 2 staging west", {"staged"}),
        ("Engine 2 holding short west", {"staged"}),
    ],
)
def test_an_agencys_word_for_staged_adds_no_meaning_to_other_calls(agency, text, intents, tmp_path):
    assert hear(text, names_for(agency=Library(tmp_path).agency(agency))).intents == intents
