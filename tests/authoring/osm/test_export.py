import gzip

import pytest

from game.authoring.osm import export
from game.authoring.osm.importer import import_osm
from game.cli.main import main
from game.content.library import Library
from game.content.problems import BadInputError
from tests.authoring.osm.sketch import village


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "empty"),
        (b"\0\0\0\x0d\n\tOSMHeader\x18", r"\.pbf"),
        (gzip.compress(b"<osm/>", mtime=0), "compressed"),
        (b"<!DOCTYPE html><html><body>502 Bad Gateway", "web page"),
        (b"You requested too many nodes (limit is 50000).", "area was too large"),
        (b'{"elements": []}', "JSON"),
        (b"<gpx></gpx>", "<gpx>"),
        (b'<osm version="0.6"/>', "no streets"),
        (b"<osm><remark>runtime error: Query timed out</remark></osm>", "timed out"),
        (b'<?xml version="1.0"?>\n<osm>\n<node id="1" la', r"area\.osm:3: .*cut short"),
        (b'<!DOCTYPE osm [<!ENTITY a "aaaa">]><osm>&a;</osm>', "entities"),
        (b"<osm>" + b"<a>" * 50, "nested"),
        pytest.param(b"<osm>" + b"<node/>" * (export.NODES + 1), "250,000 nodes", id="nodes"),
        pytest.param(b"<osm>" + b"<nd/>" * export.ELEMENTS, "1,500,000 XML tags", id="tags"),
    ],
)
def test_what_is_not_an_export_is_refused_with_its_cause(tmp_path, content, cause):
    (tmp_path / "area.osm").write_bytes(content)
    with pytest.raises(BadInputError, match=cause):
        import_osm(tmp_path / "area.osm")


def test_a_file_past_the_size_limit_is_refused(tmp_path):
    with (tmp_path / "state.osm").open("wb") as file:
        file.truncate(export.FILE_BYTES + 1)
    with pytest.raises(BadInputError, match="50,000,000 bytes"):
        import_osm(tmp_path / "state.osm")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_an_export_saved_by_an_editor_reads_the_same(tmp_path, encoding):
    sketch = village()
    sketch.street("Cañada Court", (-210, 0), (-210, 240))
    clean = sketch.imported(tmp_path)
    (tmp_path / "first-due.osm").write_bytes(("\n" + sketch.text()).replace("\n", "\r\n").encode(encoding))
    assert import_osm(tmp_path / "first-due.osm") == clean
    assert "Cañada Court" in {street.name for street in clean.streets}


def test_deleted_and_broken_elements_are_passed_over(tmp_path):
    sketch = village()
    clean = sketch.imported(tmp_path)
    road = '<tag k="highway" v="residential"/>'
    sketch.rows += [
        f'<way id="-1" action="delete"><nd ref="1"/><nd ref="9"/>{road}</way>',
        '<node id="900" lat="nan" lon="west"/>',
        f'<way id="-2"><nd ref="1"/><nd ref="900"/><nd ref="901"/><nd ref="9"/>{road}</way>',
    ]
    assert sketch.imported(tmp_path) == clean


def test_the_command_writes_a_map_that_loads(tmp_path, capsys):
    source, out = village(turn=20).saved(tmp_path), tmp_path / "map.yaml"
    assert main(["import-osm", str(source), "--out", str(out), "--address", "12 Elm St"]) == 0
    assert Library(tmp_path).map(str(out)) == import_osm(source, "12 Elm St")
    assert "no parking lot" in capsys.readouterr().out


def test_the_export_is_never_written_over(tmp_path):
    source = village().saved(tmp_path).rename(tmp_path / "export.xml")
    before = source.read_bytes()
    assert main(["import-osm", str(source), "--out", str(tmp_path / ".." / tmp_path.name / "export.xml")]) == 2
    assert source.read_bytes() == before


def test_an_earlier_map_is_kept(tmp_path):
    out = tmp_path / "map.yaml"
    out.write_text("name: Edited")
    for _ in range(2):
        assert main(["import-osm", str(village().saved(tmp_path)), "--out", str(out)]) == 0
    assert [copy.read_text() for copy in tmp_path.glob("*.bak")] == ["name: Edited"]
