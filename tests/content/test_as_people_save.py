import codecs
import re
import unicodedata

import pytest

from game.content.terms import Kind
from tests.content.samples import FILES

SAVES = {
    "UTF-8 with a mark": lambda text: text.encode("utf-8-sig"),
    "UTF-16": lambda text: text.encode("utf-16"),
    "UTF-16, big end first": lambda text: codecs.BOM_UTF16_BE + text.encode("utf-16-be"),
    "UTF-16 with no mark": lambda text: text.encode("utf-16-le"),
    "UTF-32": lambda text: text.encode("utf-32"),
    "Windows-1252": lambda text: text.encode("cp1252"),
    "CRLF": lambda text: text.replace("\n", "\r\n"),
    "CR": lambda text: text.replace("\n", "\r"),
    "Notepad's Unicode": lambda text: text.replace("\n", "\r\n").encode("utf-16"),
    "trailing spaces and tabs": lambda text: text.replace("\n", " \t\n"),
    "no last line end": str.rstrip,
    "an end-of-file mark": lambda text: text + "\x1a",
    "no-break spaces": lambda text: text.replace(" ", "\u00a0"),
    "document marks": lambda text: f"---\n{text}...\n",
    "capital keys": lambda text: re.sub(r"[a-z_-]+(?=:)", lambda key: key[0].upper(), text),
    "spaces in keys": lambda text: re.sub(r"([a-z_]+):", lambda key: f"{key[1].replace('_', ' ')} :", text),
    "a Markdown fence": lambda text: f"```yaml\n{text}```\n",
    "accents as macOS stores them": lambda text: unicodedata.normalize("NFD", text),
    "no format line": lambda text: text.removeprefix("format: 1\n"),
}


@pytest.mark.parametrize("name", FILES)
@pytest.mark.parametrize("way", SAVES)
def test_reads_as_the_clean_file_does(folder, name, way):
    clean = folder.load(name)
    folder.write(name, SAVES[way](FILES[name]))
    assert folder.load(name) == clean


@pytest.mark.parametrize(
    ("name", "old", "new"),
    [
        *[("drill.yaml", "arrives: 90", f"arrives: {t}") for t in ("1:30", "01:30", "0:01:30", '"1:30"', "090")],
        *[("drill.yaml", "arrives: 90", f"arrives: {t}") for t in ("90.0", "90 s", "90 Seconds", "1.5 min")],
        ("drill.yaml", "arrives: 0", "arrives: :00"),
        ("drill.yaml", "ends: 300", "ends: 5:00"),
        *[("drill.yaml", "kind: truck", f"kind: {kind}") for kind in ("ladder", "Ladder", "TRUCK", "quint")],
        *[("drill.yaml", "working: true", f"working: {word}") for word in ("yes", "Yes", "TRUE", "y", "on")],
        ("drill.yaml", "structure-fire", "Structure Fire"),
        ("drill.yaml", "name: Engine 1", "name: '  Engine   1 '"),
        ("drill.yaml", "crew: 4", "crew: 04"),
        ("drill.yaml", "ends: 300", "ends: 300  # 5 minutes\nbriefing:\nobjectives:"),
        ("drill.yaml", "town.yaml", ".\\town.yaml"),
        ("drill.yaml", "town.yaml", "town"),
        ("drill.yaml", "{name: Truck 1, kind: truck,", "{<<: [{kind: truck}, {kind: squad}], name: Truck 1,"),
        ("ours.yaml", "salt-river", "Salt River"),
        ("ours.yaml", "a-block-out", "A block out"),
        ("ours.yaml", "300 feet", "300 FT"),
        ("ours.yaml", "rules:\n", "measures:\nrules:\n  first-engine:\n"),
        ("run.yaml", "pull-preplan", "Pull Preplan"),
        ("run.yaml", '"Engine 1 on scene, assuming command"', "Engine 1 on scene, assuming command"),
    ],
)
def test_another_spelling_means_the_same(folder, name, old, new):
    assert folder.load(name) == folder.load(name, (old, new))


@pytest.mark.parametrize("name", ["0701", "1413", "1:30", "no", "1e3", "0x10", "1_000"])
def test_a_unit_keeps_a_name_that_looks_like_something_else(folder, name):
    drill = folder.load("drill.yaml", ("Engine 1", name), ("ends: 300", f"ends: 300\nplayer: {name}"))
    assert drill.units[0].name == name
    assert drill.seats == (name,)


def test_names_are_found_whatever_their_case_and_spacing(folder):
    drill = folder.load("drill.yaml", ("314 Oak Street", "314  OAK street"), ("ends:", "player: [truck  1]\nends:"))
    assert (drill.building.name, drill.seats) == ("314 Oak Street", ("Truck 1",))


def test_kinds_may_be_plural_where_they_are_counted(folder):
    drill = folder.load("drill.yaml", ("level_two: O’Hare School", "base_level: {Engines: 2, ladders: 1}"))
    assert drill.events[0].base_level == {Kind.ENGINE: 2, Kind.TRUCK: 1}


def test_a_windows_quote_pasted_into_utf8_spoils_nothing_else(folder):
    folder.write("town.yaml", FILES["town.yaml"].encode().replace("’".encode(), b"\x92"))
    town = folder.load("town.yaml")
    assert (town.name, town.lots[0].name) == ("Cañon City", "O’Hare School")


@pytest.mark.parametrize(("title", "encoding"), [("Пожар", "cp1251"), ("住宅火灾", "gbk"), ("住宅の火事", "cp932")])
def test_another_code_page_is_refused_and_not_guessed(folder, title, encoding):
    folder.write("drill.yaml", FILES["drill.yaml"].replace("Café fire", title).replace("’", "'").encode(encoding))
    (problem,) = folder.problems("drill.yaml")
    assert (problem.line, problem.remedy) == (2, "Save the file again as UTF-8.")


def test_a_number_sign_in_quotes_is_kept(folder):
    assert folder.load("drill.yaml", ("Engine 1", '"Engine #1"')).units[0].name == "Engine #1"


def test_a_blank_section_keeps_the_words_that_it_inherits(folder):
    agency = folder.load("ours.yaml", ("  staged: standing by\n", ""))
    assert agency.words.incident_channel == "the tactical channel"


def test_who_played_each_seat_keeps_the_seats_names(folder):
    run = folder.load("run.yaml", ("actions:", "trainees: {Engine 1: Recruit A, truck 1: Recruit B}\nactions:"))
    assert run.trainees == {"Engine 1": "Recruit A", "Truck 1": "Recruit B"}
