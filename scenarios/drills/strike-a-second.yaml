format: 1
title: Strike a second
lesson: Calling for more, and giving it somewhere to go.
briefing: >-
  Fire is in the common cockloft of the shops at 405 Main Street, and the first alarm won't hold it. A second alarm
  brings six more units downtown. There is a lot a few doors away, but not every lot is a staging area.
map: main-street
incident:
  building: 405 Main Street
  showing: three-story shops, fire in the cockloft and spreading
ends: "5:40"
player: Command
units:
  - {name: Engine 1, kind: engine, crew: 4, arrives: "0:00", from: [24, 33]}
  - {name: Truck 1, kind: truck, crew: 4, arrives: "0:15", from: [60, 30]}
  - {name: Engine 3, kind: engine, crew: 3, arrives: "0:35", from: [34, 8]}
  - {name: Engine 5, kind: engine, crew: 4, arrives: "1:30", from: [4, 46], alarm: 2, dispatched: "0:40"}
  - {name: Engine 6, kind: engine, crew: 4, arrives: "1:45", from: [7, 14], alarm: 2, dispatched: "0:40"}
  - {name: Ladder 2, kind: truck, crew: 4, arrives: "2:00", from: [22, 61], alarm: 2, dispatched: "0:40"}
  - {name: Engine 8, kind: engine, crew: 3, arrives: "2:15", from: [2, 33], alarm: 2, dispatched: "0:40"}
  - {name: Medic 3, kind: ambulance, crew: 2, arrives: "2:30", from: [21, 3], alarm: 2, dispatched: "0:40", als: true}
  - {name: Squad 1, kind: squad, crew: 5, arrives: "2:45", from: [4, 46], alarm: 2, dispatched: "0:40"}
objectives:
  - {goal: take-command, by: "1:15"}
  - {goal: call-alarm, by: "2:00"}
  - {goal: set-area, by: "2:30"}
  - {goal: assign, kind: engine, count: 2}
