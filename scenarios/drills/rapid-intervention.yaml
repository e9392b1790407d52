format: 1
title: Rapid intervention
lesson: Where a company dispatched as the RIC waits for its orders.
briefing: >-
  Crews are going inside a furniture warehouse at 408 Foundry Street, under a bowstring truss roof. Engine 16 was
  dispatched as the rapid intervention company. Its tools are heavy, and if they are needed, they will be needed at
  once.
map: railyard
incident:
  building: 408 Foundry Street
  showing: two-story warehouse, brown smoke under pressure
ends: "3:00"
player: Engine 16
units:
  - {name: Engine 9, kind: engine, crew: 4, arrives: "0:00", from: [68, 32]}
  - {name: Truck 9, kind: truck, crew: 4, arrives: "0:12", from: [28, 33]}
  - {name: Engine 14, kind: engine, crew: 4, arrives: "0:22", from: [46, 17]}
  - {name: Engine 16, kind: engine, crew: 4, arrives: "0:35", from: [84, 32], role: ric}
  - {name: Battalion 4, kind: chief, crew: 1, arrives: "1:00", from: [63, 55]}
events:
  - {at: "2:20", assign: Engine 16, to: [59, 32], task: set up your RIC tools on side Alpha}
