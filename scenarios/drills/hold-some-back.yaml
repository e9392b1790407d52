format: 1
title: Hold some back
lesson: Keeping a reserve close to an incident that has no room for it.
briefing: >-
  Fire has the top floor of 511 Market Street, and will take hours. You need three alarms, but downtown can't park
  them all. Station 1 stands empty a few blocks away.
agencies: salt-river
map: main-street
incident:
  building: 511 Market Street
  showing: six-story office building, fire on the top floor
ends: "6:20"
player: Command
units:
  - {name: Engine 1, kind: engine, crew: 4, arrives: "0:00", from: [38, 46]}
  - {name: Truck 1, kind: truck, crew: 4, arrives: "0:15", from: [76, 45]}
  - {name: Engine 3, kind: engine, crew: 3, arrives: "0:35", from: [48, 20]}
  - {name: Engine 5, kind: engine, crew: 4, arrives: "1:30", from: [75, 28], alarm: 2, dispatched: "0:40"}
  - {name: Engine 6, kind: engine, crew: 4, arrives: "1:45", from: [82, 56], alarm: 2, dispatched: "0:40"}
  - {name: Ladder 2, kind: truck, crew: 4, arrives: "2:00", from: [82, 45], alarm: 2, dispatched: "0:40"}
  - {name: Engine 8, kind: engine, crew: 3, arrives: "2:15", from: [75, 28], alarm: 2, dispatched: "0:40"}
  - {name: Engine 20, kind: engine, crew: 4, arrives: "2:45", from: [3, 46], alarm: 3, dispatched: "1:00"}
  - {name: Engine 24, kind: engine, crew: 3, arrives: "3:00", from: [7, 40], alarm: 3, dispatched: "1:00"}
objectives:
  - {goal: take-command, by: "1:15"}
  - {goal: call-alarm, count: 3, by: "2:30"}
  - {goal: order-level-three, kind: engine, count: 2, by: "3:30"}
  - {goal: assign, kind: engine, count: 2}
