"""Made-up OpenStreetMap exports, drawn in feet east and north of a point."""

import math
from xml.sax.saxutils import quoteattr

from game.authoring.osm.importer import import_osm

STREETS = ("Ash Street", "Elm Street", "Fir Street")  # South to north.
AVENUES = ("First Avenue", "Second Avenue", "Third Avenue")  # West to east.


class Sketch:
    def __init__(self, turn=0, lat=40.0, lon=-100.0):
        self.turn, self.lat, self.lon = math.radians(turn), lat, lon  # Turned counterclockwise.
        self.ids, self.rows = {}, []

    def position(self, x, y):
        east = x * math.cos(self.turn) - y * math.sin(self.turn)
        north = x * math.sin(self.turn) + y * math.cos(self.turn)
        lon = self.lon + east / 364_800 / math.cos(math.radians(self.lat))
        return self.lat + north / 364_800, (lon + 180) % 360 - 180

    def node(self, x, y, **tags):
        if (x, y) not in self.ids:
            self.ids[x, y] = len(self.ids) + 1
            lat, lon = self.position(x, y)
            self.rows.append(f'<node id="{self.ids[x, y]}" lat="{lat:.7f}" lon="{lon:.7f}">{tagged(tags)}</node>')
        return self.ids[x, y]

    def way(self, *points, **tags):
        refs = "".join(f'<nd ref="{self.node(*point)}"/>' for point in points)
        self.rows.append(f'<way id="{len(self.rows)}">{refs}{tagged(tags)}</way>')
        return len(self.rows) - 1

    def street(self, name, *points, highway="residential", **tags):
        self.way(*points, highway=highway, name=name, **tags)

    def area(self, x, y, width, height, **tags):
        return self.way((x, y), (x + width, y), (x + width, y + height), (x, y + height), (x, y), **tags)

    def house(self, number, street, x, y, **tags):
        self.area(x, y, 60, 60, **{"building": "house", "addr__housenumber": number, "addr__street": street, **tags})

    def text(self):
        return "\n".join(['<?xml version="1.0" encoding="UTF-8"?>', '<osm version="0.6">', *self.rows, "</osm>"])

    def saved(self, folder):
        (folder / "first-due.osm").write_text(self.text(), encoding="utf-8")
        return folder / "first-due.osm"

    def imported(self, folder, address=None):
        return import_osm(self.saved(folder), address)


def tagged(tags):
    return "".join(f'<tag k="{k.replace("__", ":")}" v={quoteattr(str(v))}/>' for k, v in tags.items() if v)


def village(**where):
    """Three streets by three avenues, 420 feet apart. Second Avenue is the main road, mapped in two ways."""
    sketch = Sketch(**where)
    stops = (-900, -420, 0, 420, 900)
    for name, y in zip(STREETS, stops[1:4], strict=True):
        sketch.street(name, *((x, y) for x in (-900, -420, -210, 0, 210, 420, 900)))
    for name, x in (("First Avenue", -420), ("Third Avenue", 420)):
        sketch.street(name, *((x, y) for y in stops))
    for half in (stops[:3], stops[2:]):
        sketch.street("Second Avenue", *((0, y) for y in half), highway="secondary")
    sketch.house(12, "Elm Street", 90, 60, building__levels=2)
    return sketch
