format: 1
title: Stay or go
lesson: Level II is declared with one company already waiting and another still on the road.
briefing: >-
  Fire has the attic of the shops at 507 Laurel Street, and Command is about to need much more help. Engine 7 and
  Engine 11 are both on the first alarm, but Engine 11 has a long way to come.
map: parkside
incident:
  building: 507 Laurel Street
  showing: two-story row of shops, fire running the attic
ends: "4:00"
player: [Engine 7, Engine 11]
units:
  - {name: Engine 4, kind: engine, crew: 4, arrives: "0:00", from: [64, 40]}
  - {name: Engine 7, kind: engine, crew: 3, arrives: "0:20", from: [84, 47]}
  - {name: Truck 4, kind: truck, crew: 4, arrives: "0:30", from: [64, 26]}
  - {name: Battalion 2, kind: chief, crew: 1, arrives: "1:15", from: [11, 40]}
  - {name: Engine 11, kind: engine, crew: 4, arrives: "1:55", from: [3, 49]}
  - {name: Engine 15, kind: engine, crew: 4, arrives: "2:35", from: [11, 36], alarm: 2, dispatched: "1:20"}
  - {name: Truck 8, kind: truck, crew: 4, arrives: "2:55", from: [25, 63], alarm: 2, dispatched: "1:20"}
events:
  - {at: "1:10", level_two: Grace Chapel, manager: Battalion 2}
  - {at: "1:16", alarm: 2}
  - {at: "3:20", assign: Engine 7, to: [54, 49], task: take a line to the second floor}
