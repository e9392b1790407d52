from game.records.entries import Entry
from game.records.store import Store
from game.reports.class_summary import write_class_summary
from game.scoring.grading import grade
from tests.records.samples import GOES_IN, agency, play, run
from tests.reports.printed import absent, pages_of, text_of


def test_it_gives_each_trainees_record_and_the_most_missed_clause(tmp_path):
    store, pdf = Store(tmp_path), tmp_path / "class.pdf"
    for attempt in (run("<b>Recruit É", GOES_IN), run("<b>Recruit É", day=2), run("Recruit B")):
        play(store, attempt)
    write_class_summary(store, pdf, agency())
    first = grade(run(actions=GOES_IN)).score
    record = f"<b>Recruit É 2 1 {round((first + 100) / 2)} 100 +{100 - first}"
    assert absent(pdf, record, "Recruit B 1 1 100 100 –", "Whole class 67") == []
    missed = text_of(pdf).partition("Most missed clauses")[2].partition("Trainees")[0]
    assert missed.endswith("§4.3 The second engine stages about a block out, on its own way in. 1 of 3 1 trainee ")


def test_a_class_with_no_attempts_says_so(tmp_path):
    write_class_summary(Store(tmp_path), tmp_path / "class.pdf", agency())
    assert "No attempt is on record" in text_of(tmp_path / "class.pdf")


def test_300_trainees_are_all_listed_under_headings_on_every_page(tmp_path):
    store, pdf, attempt = Store(tmp_path), tmp_path / "class.pdf", run()
    names, result = [f"Recruit {number:03}" for number in range(300)], grade(attempt)
    store.add([Entry(attempt.model_copy(update={"trainee": name}), result) for name in names])
    write_class_summary(store, pdf, agency())
    pages = pages_of(pdf)
    assert {sum(page.count(name) for page in pages) for name in names} == {2}
    assert all("ATTEMPTS" in page or "§4.3" in page for page in pages)
