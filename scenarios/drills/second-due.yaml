format: 1
title: Second due
lesson: Where a later company stops, and what it says when it gets there.
briefing: >-
  A kitchen fire at 419 Chestnut Street. Engine 1 is well ahead, and Engine 2 is coming down Union Avenue from the
  north. The Corner Market's lot is empty, and has a fine view of the fire.
map: oak-hill
incident:
  building: 419 Chestnut Street
  showing: one-story house, fire from a kitchen window
ends: "2:30"
player: Engine 2
units:
  - {name: Engine 1, kind: engine, crew: 4, arrives: "0:00", from: [26, 30]}
  - {name: Engine 2, kind: engine, crew: 3, arrives: "0:25", from: [46, 8]}
  - {name: Truck 1, kind: truck, crew: 4, arrives: "0:45", from: [68, 29]}
  - {name: Battalion 1, kind: chief, crew: 1, arrives: "1:10", from: [33, 51]}
events:
  - {at: "1:55", assign: Engine 2, to: [48, 30], task: take the hydrant at Union Avenue and supply Engine 1}
