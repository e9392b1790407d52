format: 1
title: Dead heat
lesson: Two engines, one fire, and no clear first due.
briefing: >-
  506 Poplar Street sits on the line between two districts. Engine 1 and Engine 7 left quarters together, from
  opposite sides, and each officer can hear the other's siren. Both expect to be first.
map: oak-hill
incident:
  building: 506 Poplar Street
  showing: one-story house, fire on the front porch
ends: "2:50"
player: [Engine 1, Engine 7]
units:
  - {name: Engine 1, kind: engine, crew: 4, arrives: "0:08", from: [24, 18]}
  - {name: Engine 7, kind: engine, crew: 4, arrives: "0:11", from: [78, 17]}
  - {name: Truck 1, kind: truck, crew: 4, arrives: "1:00", from: [47, 40]}
  - {name: Battalion 1, kind: chief, crew: 1, arrives: "1:25", from: [58, 2]}
