format: 1
title: Forgotten
lesson: How long to wait, and what to do, when Command seems to have lost track of you.
briefing: >-
  An attic fire at 406 Poplar Street has Command's full attention, and the channel is busy. Engine 2 is second due.
  Keep track of the clock, and of who is given work.
map: oak-hill
incident:
  building: 406 Poplar Street
  showing: two-story house, fire in the attic
ends: "6:20"
player: Engine 2
units:
  - {name: Engine 1, kind: engine, crew: 4, arrives: "0:00", from: [22, 18]}
  - {name: Engine 2, kind: engine, crew: 3, arrives: "0:20", from: [60, 17]}
  - {name: Truck 1, kind: truck, crew: 4, arrives: "0:45", from: [33, 40]}
  - {name: Battalion 1, kind: chief, crew: 1, arrives: "1:05", from: [32, 2]}
  - {name: Engine 3, kind: engine, crew: 4, arrives: "1:40", from: [9, 18]}
  - {name: Engine 7, kind: engine, crew: 3, arrives: "2:45", from: [33, 44]}
events:
  - {at: "1:40", assign: Truck 1, to: [35, 17], task: open the roof}
  - {at: "2:30", assign: Engine 3, to: [30, 18], task: take the hydrant and supply Engine 1}
  - {at: "3:30", assign: Engine 7, to: [33, 21], task: take a second line to the attic}
  - {at: "5:55", assign: Engine 2, to: [43, 17], task: come up and relieve Engine 1}
