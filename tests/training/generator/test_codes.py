import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from game.content.problems import BadInputError
from game.training.generator import SHORT_SEEDS, Seat, code_for, codes, read_code


@settings(derandomize=True, database=None, deadline=None)
@given(st.integers(0, codes.LARGEST_SEED), st.sampled_from([None, *Seat]))
def test_a_code_gives_back_its_seed_and_seat(seed, seat):
    assert read_code(code_for(seed, seat)) == (seed, seat)


def test_codes_are_short_and_have_no_look_alikes():
    made = [code_for(seed, "command") for seed in (*range(500), SHORT_SEEDS - 1)]
    assert {len(code) for code in made} == {len("ABC-DEF")}
    assert set("".join(made)).isdisjoint("0OQ1IL5SZBGUV")


def test_a_code_stays_the_same():
    assert code_for(1) == "ERE-A2H"


@pytest.mark.parametrize("typed", ["ere-a2h", " E R E A 2 H ", "EREA2H", "ere – a2h.", "ERE\u00a0A2H\n"])
def test_case_spaces_and_dashes_dont_matter(typed):
    assert read_code(typed) == (1, None)


@pytest.mark.parametrize("seed", [0, 7, 123_456, 10**15])
def test_any_wrong_character_or_swap_is_caught(seed):
    code = code_for(seed, "all").replace("-", "")
    places = range(len(code))
    slips = {code[:at] + letter + code[at + 1 :] for at in places for letter in codes.ALPHABET}
    slips |= {code[:a] + code[b] + code[a + 1 : b] + code[a] + code[b + 1 :] for b in places for a in range(b)}
    for slip in slips - {code}:
        with pytest.raises(BadInputError):
            read_code(slip)


@pytest.mark.parametrize(
    ("typed", "cause"), [("", "0 characters"), ("ERE", "3 characters"), ("E" * 5000, "5000"), ("ERE-A2O", '"O"')]
)
def test_a_bad_code_says_what_is_wrong(typed, cause):
    with pytest.raises(BadInputError, match=cause):
        read_code(typed)


def test_another_versions_code_is_refused(monkeypatch):
    with monkeypatch.context() as newer:
        newer.setattr(codes, "VERSION", codes.VERSION + 1)
        code = code_for(1)
    with pytest.raises(BadInputError, match="another version"):
        read_code(code)


@pytest.mark.parametrize(("seed", "seat"), [(-1, None), (codes.LARGEST_SEED + 1, None), (1, "chief")])
def test_no_code_is_made_for_what_cant_be_read_back(seed, seat):
    with pytest.raises(BadInputError):
        code_for(seed, seat)
