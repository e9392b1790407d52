from game.records.standings import standings
from game.records.store import Store
from game.reports.attempts_csv import write_attempts_csv
from tests.records.samples import GOES_IN, agency, play, run


def test_the_instructors_own_runs_are_listed_and_not_counted(tmp_path):
    store = Store(tmp_path)
    play(store, run(None, GOES_IN))
    assert standings(store, "lake-county").most_missed()
    play(store, run("Recruit A", day=2))
    view = standings(store, "lake-county")
    assert [each.label for each in view.trainees] == ["Drilling alone", "Recruit A"]
    assert ([each.name for each in view.members], view.attempts, view.most_missed()) == (["Recruit A"], 1, [])
    write_attempts_csv(store.attempts(), tmp_path / "class.csv")
    assert "\nDrilling alone," in (tmp_path / "class.csv").read_text("utf-8-sig")


def test_a_clause_is_described_by_each_of_its_rules(tmp_path):
    store, usual = Store(tmp_path), agency()
    rules = {
        key: rule.model_copy(update={"clause": "1" if key == "staged-report" else "2"})
        for key, rule in usual.rules.items()
    }
    rules["second-engine"] = rules["second-engine"].model_copy(update={"clause": "1"})
    play(store, run("Recruit A", agency=usual.model_copy(update={"rules": rules})))
    says = standings(store, "lake-county").clauses[0].says
    assert rules["staged-report"].says in says
    assert rules["second-engine"].says in says
