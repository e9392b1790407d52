format: 1
title: Come and see me
lesson: When Command wants the officer, and not the rig.
briefing: >-
  Smoke is coming from somewhere in the row of shops around 510 Main Street, and nobody has found the fire. Engine 6's
  officer inspected the block last month, and Command knows it.
map: main-street
incident:
  building: 510 Main Street
  showing: row of two-story shops, light smoke from several of them
ends: "3:10"
player: Engine 6
units:
  - {name: Engine 1, kind: engine, crew: 4, arrives: "0:00", from: [38, 33]}
  - {name: Battalion 1, kind: chief, crew: 1, arrives: "0:10", from: [62, 14]}
  - {name: Engine 6, kind: engine, crew: 4, arrives: "0:25", from: [63, 55]}
  - {name: Truck 1, kind: truck, crew: 4, arrives: "0:45", from: [24, 33]}
events:
  - {at: "1:30", call_up: Engine 6}
  - {at: "2:40", assign: Engine 6, to: [57, 24], task: have your crew bring the rig up the alley and open the cellar}
