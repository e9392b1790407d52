format: 1
title: Fifty-five miles an hour
lesson: Choosing a place to wait when the way in is a highway.
briefing: >-
  A house is burning at 814 Meadow Drive, just off Valley Parkway, at the height of the evening rush. Engine 9 is
  second due from the north, and the parkway is its whole way in. Drivers there are watching the smoke.
map: willow-bend
incident:
  building: 814 Meadow Drive
  showing: one-story house, heavy smoke from the rear
ends: "2:40"
player: Engine 9
units:
  - {name: Engine 12, kind: engine, crew: 4, arrives: "0:00", from: [79, 46]}
  - {name: Engine 9, kind: engine, crew: 3, arrives: "0:25", from: [77, 3]}
  - {name: Truck 3, kind: truck, crew: 4, arrives: "0:50", from: [42, 32]}
  - {name: Battalion 2, kind: chief, crew: 1, arrives: "1:15", from: [79, 62]}
events:
  - {at: "2:05", assign: Engine 9, to: [75, 34], task: take the hydrant at the corner and stretch a backup line}
