format: 1
title: By the preplan
lesson: What to do when the building's preplan has a job for you.
briefing: >-
  A sprinkler is flowing in the rack storage at 413 Cannery Street. The preplan has a note for the second engine,
  which today is Engine 14. It is to go straight to the sprinkler connection on Piston Avenue, at the building's west
  end, and pump it.
map: railyard
incident:
  building: 413 Cannery Street
  showing: large warehouse, water flow alarm ringing, smoke at the dock doors
ends: "3:00"
player: [Engine 14, Engine 16]
preplan:
  note: Plastics are racked to the roof. The sprinklers can't hold a fire there on street pressure alone.
  exceptions:
    - {unit: Engine 14, to: [47, 19], task: pump the sprinkler connection on Piston Avenue}
units:
  - {name: Engine 9, kind: engine, crew: 4, arrives: "0:00", from: [70, 15]}
  - {name: Engine 14, kind: engine, crew: 4, arrives: "0:28", from: [36, 33]}
  - {name: Truck 9, kind: truck, crew: 4, arrives: "0:45", from: [78, 6]}
  - {name: Engine 16, kind: engine, crew: 3, arrives: "1:10", from: [20, 16]}
  - {name: Battalion 4, kind: chief, crew: 1, arrives: "1:30", from: [63, 42]}
events:
  - {at: "2:25", assign: Engine 14, to: [47, 19], task: pump the sprinklers at 150 pounds}
