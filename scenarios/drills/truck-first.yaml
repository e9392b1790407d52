format: 1
title: Truck first
lesson: What changes, and what doesn't, when the ladder beats the water.
briefing: >-
  Smoke is reported over a hardware store at 312 Main Street. Truck 1 is a few blocks away on an inspection, and will
  be there well before either engine. It carries no water.
map: main-street
incident:
  building: 312 Main Street
  showing: two-story brick storefront, smoke from the second floor
ends: "3:40"
units:
  - {name: Truck 1, kind: truck, crew: 4, arrives: "0:05", from: [55, 30]}
  - {name: Engine 1, kind: engine, crew: 4, arrives: "0:50", from: [22, 53]}
  - {name: Engine 3, kind: engine, crew: 3, arrives: "1:25", from: [34, 8]}
  - {name: Battalion 1, kind: chief, crew: 1, arrives: "1:55", from: [3, 33]}
events:
  - {at: "3:05", assign: Engine 3, to: [31, 24], task: take the alley and check the rear}
