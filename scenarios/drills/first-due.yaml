format: 1
title: First due
lesson: Who drives in, and who waits, on an ordinary first alarm.
briefing: >-
  A neighbor reports smoke from the eaves of 412 Chestnut Street, and says the family is at work. Two engines, a truck
  and a chief are coming from four directions. The street has room for all of them, which is no reason to fill it.
map: oak-hill
incident:
  building: 412 Chestnut Street
  showing: one-story house, smoke showing
ends: "4:00"
units:
  - {name: Engine 1, kind: engine, crew: 4, arrives: "0:05", from: [16, 30]}
  - {name: Truck 1, kind: truck, crew: 4, arrives: "0:50", from: [68, 29]}
  - {name: Engine 2, kind: engine, crew: 3, arrives: "1:30", from: [33, 51]}
  - {name: Battalion 1, kind: chief, crew: 1, arrives: "2:05", from: [46, 9]}
events:
  - {at: "3:10", assign: Engine 2, to: [33, 27], task: take the hydrant at Highland Avenue and supply Engine 1}
  - {at: "3:30", assign: Truck 1, to: [38, 29], task: search the house and open the roof}
