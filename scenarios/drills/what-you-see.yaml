format: 1
title: Worth the air
lesson: Which of the things a waiting crew sees belong on the radio.
briefing: >-
  A basement fire at 312 Juniper Street. Engine 1 is stretching a line, and Command has not been around the back yet.
  Engine 3 is coming from the north, where it can see across the back yards.
map: oak-hill
incident:
  building: 312 Juniper Street
  showing: two-story house, smoke from the basement windows
ends: "3:40"
player: Engine 3
units:
  - {name: Engine 1, kind: engine, crew: 4, arrives: "0:00", from: [38, 42]}
  - {name: Engine 3, kind: engine, crew: 4, arrives: "0:20", from: [18, 14]}
  - {name: Truck 1, kind: truck, crew: 4, arrives: "0:45", from: [52, 42]}
  - {name: Battalion 1, kind: chief, crew: 1, arrives: "1:05", from: [19, 59]}
events:
  - {at: "1:15", sees: Engine 3, condition: a news van setting up at the corner}
  - {at: "1:50", sees: Engine 3, condition: a child at an attic window in the rear, critical: true}
  - {at: "2:30", sees: Engine 3, condition: a neighbor wetting his lawn with a garden hose}
  - {at: "3:05", assign: Engine 3, to: [25, 36], task: take the alley and ladder the rear for the rescue}
