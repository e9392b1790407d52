format: 1
title: First due
lesson: Who drives in, and who waits, on an ordinary first alarm.
briefing: A neighbor reports smoke from a house. Four units are on the way, and you play them all.
map: oak-hill
incident: {building: 412 Chestnut Street, showing: "one-story house, smoke showing"}
ends: "4:00"
units:
  - {name: Engine 1, kind: engine, crew: 4, arrives: 5, from: [18, 30]}
  - {name: Truck 1, kind: truck, crew: 4, arrives: 50, from: [70, 29]}
  - {name: Engine 2, kind: engine, crew: 3, arrives: 90, from: [33, 53]}
  - {name: Battalion 1, kind: chief, crew: 1, arrives: 125, from: [46, 6]}
