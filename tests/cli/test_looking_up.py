from pathlib import Path

from game.content import folders

DOCS = Path(__file__).parents[2] / "docs"


def own_file(shelf, name, text):
    (folders.home() / shelf).mkdir(parents=True, exist_ok=True)
    (folders.home() / shelf / name).write_text(text, encoding="utf-8")


def test_list_gives_the_agencies_that_each_drill_suits(holdshort):
    drill = (folders.shipped("scenarios") / "drills" / "first-due.yaml").read_text(encoding="utf-8")
    own_file("drills", "ours.yaml", f"{drill}\nagencies: [salt-river]\n")
    own_file("agencies", "station-4.yaml", "format: 1\nname: Station 4\nextends: salt-river\n")
    [shelves] = holdshort("list", "--json").objects
    suits = {drill["id"]: drill["agencies"] for drill in shelves["drills"]}
    assert suits["ours"] == ["salt-river", "station-4"]
    assert suits["first-due"] == [agency["id"] for agency in shelves["agencies"]]
    assert "oak-hill" in [town["id"] for town in shelves["maps"]]


def test_list_names_a_broken_file_and_goes_on(holdshort):
    own_file("maps", "broken.yaml", "name: [")
    ran = holdshort("list")
    assert ran.status == 0
    assert "broken.yaml" in ran.err
    assert "Lake County Fire Service" in ran.out and "first-due" in ran.out and "broken" not in ran.out


def test_rules_prints_every_rule_and_counts_the_clauses(holdshort):
    [book] = holdshort("rules", "lake-county", "--json").objects
    assert sum(book["counts"].values()) == len({rule["clause"] for rule in book["rules"]})
    assert book["clauses"]["4.8"] == "scored"
    for order in ([], ["--by-clause"]):
        out = " ".join(holdshort("rules", "lake-county", *order).out.split())
        assert f"{book['counts']['scored']} scored" in out
        assert [rule["id"] for rule in book["rules"] if rule["says"] not in out] == []


def test_rules_with_no_agency_lists_them(holdshort):
    ran = holdshort("rules")
    assert ran.status == 2
    assert "lake-county" in ran.err


def test_the_rule_reference_is_up_to_date(holdshort):
    own_file("agencies", "station-4.yaml", "format: 1\nname: Station 4\nextends: salt-river\n")
    is_fresh = holdshort("rules", "--markdown").out == (DOCS / "rules.md").read_text(encoding="utf-8")
    assert is_fresh, "Run: holdshort rules --markdown > docs/rules.md"


def test_compare_shows_differences_and_leaves_out_agreement(holdshort):
    out = " ".join(holdshort("compare", "lake-county", "jackson-hole").out.split())
    assert "First truck, at a working fire Lake County Goes in [§4.4] Jackson Hole Stages [Section 2]" in out
    assert "Third engine" not in out
    assert "Third engine (same)" in holdshort("compare", "lake-county", "jackson-hole", "--all").out


def test_an_agency_agrees_with_itself(holdshort):
    assert "They agree on all" in holdshort("compare", "salt-river", "salt-river").out
    assert holdshort("compare", "salt-river", "salt-river", "--json").objects[0]["points"] == []
