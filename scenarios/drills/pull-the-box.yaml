format: 1
title: Pull the box
lesson: What a mutual aid box alarm needs from Command before it can roll.
briefing: >-
  A plating shop is burning at 311 Cannery Street, a high-hazard address, and your department has sent all it has. The
  MABAS box brings companies from five towns. None of them knows these streets, or your officers.
agencies: [lake-county, highland-park]
map: railyard
incident:
  building: 311 Cannery Street
  hazard: high
  showing: one-story plating shop, heavy fire in the rear
ends: "6:20"
player: Command
units:
  - {name: Engine 9, kind: engine, crew: 4, arrives: "0:00", from: [52, 15]}
  - {name: Truck 9, kind: truck, crew: 3, arrives: "0:15", from: [64, 15]}
  - {name: Engine 14, kind: engine, crew: 3, arrives: "0:35", from: [31, 40]}
  - {name: Engine 34, kind: engine, crew: 4, arrives: "1:35", from: [2, 16], alarm: 2, dispatched: "0:40"}
  - {name: Engine 52, kind: engine, crew: 3, arrives: "1:50", from: [13, 1], alarm: 2, dispatched: "0:40"}
  - {name: Tower 38, kind: truck, crew: 4, arrives: "2:05", from: [14, 36], alarm: 2, dispatched: "0:40"}
  - {name: Squad 11, kind: squad, crew: 4, arrives: "2:20", from: [2, 16], alarm: 2, dispatched: "0:40"}
  - {name: Ambulance 20, kind: ambulance, crew: 2, arrives: "2:35", from: [13, 1], alarm: 2, dispatched: "0:40"}
objectives:
  - {goal: take-command, by: "1:15"}
  - {goal: call-box, by: "2:00"}
  - {goal: name-manager, by: "3:00"}
  - {goal: assign, kind: squad}
