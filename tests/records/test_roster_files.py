import re
import zipfile

import openpyxl
import pytest

from game.content.problems import BadInputError
from game.records.names import first_name_first
from game.records.roster_files import read_roster

NAMES = ["José Ejemplo", "Ann O'Sample", "Zoë de la Muñeca"]
PLAIN = "Name,Rank\nJosé Ejemplo,Recruit\nAnn O'Sample,Recruit\nZoë de la Muñeca,Captain\n"
PARTS = [("José", "Ejemplo"), ("Ann", "O'Sample"), ("Zoë", "de la Muñeca")]


def rows(pattern):
    return "".join(f"{pattern.format(f=f, l=last, n=n)}\n" for n, (f, last) in enumerate(PARTS, 1))


def read(tmp_path, content, name="roster.csv"):
    (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
    return read_roster(tmp_path / name)


def workbook(tmp_path, sheets, hidden=()):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, lines in sheets.items():
        sheet = book.create_sheet(title)
        sheet.sheet_state = "hidden" if title in hidden else "visible"
        for line in lines:
            sheet.append(line)
    book.save(tmp_path / "roster.xlsx")
    return tmp_path / "roster.xlsx"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252", "mac_roman", "cp850"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_encodings_and_line_ends(tmp_path, encoding, line_end):
    assert read(tmp_path, PLAIN.replace("\n", line_end).encode(encoding)).names == NAMES


@pytest.mark.parametrize(
    ("name", "encoding"),
    [("Ann O’Sample", "cp1252"), ("Ana García", "mac_roman"), ("Łucja Przykład", "cp1250"), ("Émile Šablon", "cp1252")],
)
def test_a_code_page_that_had_to_be_judged_is_told(tmp_path, name, encoding):
    roster = read(tmp_path, f"Name\n{name}\n".encode(encoding))
    assert roster.names == [name]
    assert name in roster.notes[0]


LAYOUTS = {
    "semicolons": PLAIN.replace(",", ";"),
    "tabs": PLAIN.replace(",", "\t"),
    "bars": PLAIN.replace(",", "|"),
    "sep line": "sep=;\n" + PLAIN.replace(",", ";"),
    "spaces after commas": PLAIN.replace(",", ", "),
    "title and empty rows": "Spring Academy, 2026\n,\n\n" + PLAIN.replace("\n", "\n,\n"),
    "title like a heading": "Recruits\nRecruit,Station\n" + rows("{f} {l},{n}"),
    "title over semicolons": "Roster, spring\nName;Rank\n" + rows("{l}, {f};Recruit"),
    "footer": PLAIN + "Total,3\nPrinted 3/14/2026\n",
    "sections and a repeated header": "Name,Rank\nA Shift,\n" + rows("{f} {l},Recruit\nName,Rank"),
    "numbered, with other names": "Recruit #,Station name,Student Name,Contact name\n" + rows("{n},North,{f} {l},X Y"),
    "quoted last, first": "Name,ID\n" + rows('"{l}, {f}",{n}'),
    "unquoted last, first": "Name\n" + rows("{l}, {f}"),
    "unquoted last, first and more": "ID,Name,Rank\n" + rows("{n},{l}, {f},Recruit"),
    "last, first heading": '"Last, First"\n' + rows('"{l}, {f}"'),
    "heading with a hint": "Name (Last, First)\n" + rows("{l}, {f}"),
    "first and last": "First Name,Last Name,Email\n" + rows("{f},{l},r{n}@example.org"),
    "last and first": "ID,SURNAME,given_name,MI\n" + rows("{n},{l},{f},Q"),
    "name and first name": "Name;First name\n" + rows("{l};{f}"),
    "no header": rows("{f} {l}"),
    "no header, a title": "Recruit Class 26-1\n\n" + rows("{f} {l}"),
    "no header, a title with a year": "Spring 2026\n" + rows("{f} {l}"),
    "no header, a title over full rows": "North County,\n" + rows("{f} {l},{n}"),
    "no header, a gap after the first name": rows("{f} {l}").replace("\n", "\n\n", 1),
    "no header, a numbered list": rows("{n}. {f} {l}"),
    "no header, last, first": rows("{l}, {f}"),
    "no header, quoted": rows('"{l}, {f}"'),
    "no header, ranks": rows("{n},Recruit,{f} {l},Station {n}"),
    "no header, ranks after a space": rows("{f} {l}, Recruit"),
    "no header, two columns": rows("{f},{l}"),
    "no header, two columns reversed": rows("{n},{l},{f}"),
    "an unknown heading": "Who,Rank\n" + rows("{f} {l},Recruit"),
    "stray spaces": "  NAME: \n" + rows(" {f}\u00a0 {l}\u200b "),
    "listed twice": PLAIN + "ANN O'SAMPLE,Recruit\n",
}


@pytest.mark.parametrize("text", LAYOUTS.values(), ids=LAYOUTS)
def test_layouts(tmp_path, text):
    assert read(tmp_path, text).names == NAMES


@pytest.mark.parametrize("header", ["", "Name\n", "Trainee\n", "Recruit\n"])
def test_names_that_look_like_something_else(tmp_path, header):
    names = ["Recruit A", "Recruit 2", "=SUM(1+1)", "<b>Recruit</b> C", "Ann Page"]
    assert read(tmp_path, header + "\n".join(names)).names == names


def test_a_middle_name_tells_two_trainees_apart(tmp_path):
    text = "First,MI,Last,Suffix\nAnn,B,Sample,\nAnn,C,Sample,\nJoe,D,Sample,Jr.\n"
    assert read(tmp_path, text).names == ["Ann B Sample", "Ann C Sample", "Joe Sample Jr."]


@pytest.mark.parametrize("written", ["Sample, Joe, Jr.", "Sample, Jr., Joe", "Sample, Joe Jr.", "Joe Sample, Jr."])
def test_a_suffix_stays_last(written):
    assert first_name_first(written) == "Joe Sample Jr."


def test_a_workbook_with_several_sheets(tmp_path):
    sheets = {
        "Cover": [["Spring Academy"], ["Bring your gear"]],
        "Day": [["Roster"], [], [None, "Last", "First"], [1, "Ejemplo", "José"], [], [2, "O'Sample", "Ann"]],
        "Night": [["Name"], ["de la Muñeca, Zoë"]],
        "Instructors": [["Name"], ["Instructor A"]],
        "Old": [["Name"], ["Recruit Z"]],
    }
    roster = read_roster(workbook(tmp_path, sheets, hidden=["Old"]))
    assert (roster.names, roster.notes) == (NAMES, ["Sheets left out: Cover, Instructors."])


def test_a_name_typed_with_an_equals_sign_stays_text(tmp_path):
    assert read_roster(workbook(tmp_path, {"A": [["Name"], ["=SUM(A1)"]]})).names == ["=SUM(A1)"]


def test_a_formula_that_was_worked_out_stands_as_its_value(tmp_path):
    path = workbook(tmp_path, {"A": [["Name"], ["=B2"], ["=B3"]]})
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    with zipfile.ZipFile(path, "w") as archive:
        for name, xml in parts.items():
            for cell, value in ((b"B2", b"Recruit A"), (b"B3", b"")):
                xml = re.sub(rb"><f>%s</f>.*?</c>" % cell, b' t="str"><f>%s</f><v>%s</v></c>' % (cell, value), xml)
            archive.writestr(name, xml)
    assert read_roster(path).names == ["Recruit A"]


def test_a_zip_bomb_is_refused_unopened(tmp_path):
    with zipfile.ZipFile(workbook(tmp_path, {"A": [["Name"]]}), "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/filler.xml", b" " * 21_000_000)
    with pytest.raises(BadInputError, match="over the limit"):
        read_roster(tmp_path / "roster.xlsx")


REFUSED = {
    "No names": b"1,2\n3,4\n",
    "No names were": b"Name\n",
    "not plain text": bytes(range(256)),
    "damaged": b"PK\x03\x04 and then nothing",
    "older Office": b"\xd0\xcf\x11\xe0",
    r"csv:3: A quotation mark": b'Name\nRecruit A\n"Recruit B\nRecruit C\n',
    r"csv:2: A name here is over": b"Name\n" + b"a" * 200,
    r"csv:2: The letters": "Name\nИван Пример".encode("cp1251"),
    "5,000 names": b"Name\n" + b"Recruit A\n" * 5001,
}


@pytest.mark.parametrize("cause", REFUSED)
def test_what_cannot_be_read_is_refused_with_its_cause(tmp_path, cause):
    with pytest.raises(BadInputError, match=cause):
        read(tmp_path, REFUSED[cause])
