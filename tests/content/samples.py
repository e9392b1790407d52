"""One small clean file of each sort, which refer to one another."""

MAP = """\
format: 1
name: Cañon City
size: [40, 30]
streets:
  - {name: Oak Street, path: [[0, 10], [38, 10]], main: true}
  - {name: Peña Avenue, path: [[10, 0], [10, 28]]}
lots:
  - {name: O’Hare School, rect: [2, 12, 6, 4]}
buildings:
  - {name: 314 Oak Street, rect: [20, 7, 2, 2], fronts: Oak Street}
hydrants: [[9, 9]]
"""
DRILL = """\
format: 1
title: Café fire
map: town.yaml
incident:
  type: structure-fire
  building: 314 Oak Street
  working: true
ends: 300
units:
  - name: Engine 1
    kind: engine
    crew: 4
    arrives: 0
    from: [0, 10]
  - {name: Truck 1, kind: truck, crew: 4, arrives: 90, from: [10, 0]}
events:
  - {at: 200, level_two: O’Hare School}
"""
AGENCY = """\
format: 1
extends: salt-river
name: Cañon City Fire
words:
  staged: standing by
rules:
  a-block-out:
    about: 300 feet
"""
RUN = """\
format: 1
agency: ours.yaml
drill: drill.yaml
trainee: Recruit É
actions:
  - {at: 2, unit: Engine 1, move: [23, 10]}
  - {at: 90, unit: Engine 1, say: "Engine 1 on scene, assuming command"}
  - {at: 95, unit: Truck 1, do: pull-preplan}
"""
FILES = {"town.yaml": MAP, "drill.yaml": DRILL, "ours.yaml": AGENCY, "run.yaml": RUN}
