format: 1
title: One way in
lesson: Fitting a first alarm to a dead-end street.
briefing: >-
  A bedroom fire at 222 Falcon Court, near the closed end. Rigs leave a court in the reverse of the order they came,
  and the truck is third to arrive. Whatever goes in ahead of it will be there all night.
map: willow-bend
incident:
  building: 222 Falcon Court
  showing: one-story house, fire from a front bedroom
ends: "4:10"
units:
  - {name: Engine 12, kind: engine, crew: 4, arrives: "0:05", from: [68, 34]}
  - {name: Engine 8, kind: engine, crew: 3, arrives: "0:50", from: [22, 35]}
  - {name: Truck 3, kind: truck, crew: 4, arrives: "1:25", from: [79, 44]}
  - {name: Battalion 2, kind: chief, crew: 1, arrives: "2:00", from: [29, 44]}
events:
  - {at: "3:25", assign: Engine 8, to: [48, 32], task: leave the rig outside the court and walk in}
  - {at: "3:40", assign: Truck 3, to: [50, 20], task: search the bedrooms and open the roof}
