format: 1
title: Send a scout
lesson: Finding a staging site that you can't see from the command post.
briefing: >-
  Wind is carrying fire from house to house at 218 Heron Court. You need a second alarm, and from the end of a court
  you can't tell which lots are open. Engine 8 is still on the road, and could look before the others start.
map: willow-bend
incident:
  building: 218 Heron Court
  showing: two houses burning, a third threatened
ends: "6:00"
player: Command
units:
  - {name: Engine 12, kind: engine, crew: 4, arrives: "0:00", from: [52, 31]}
  - {name: Truck 3, kind: truck, crew: 4, arrives: "0:20", from: [66, 34]}
  - {name: Engine 8, kind: engine, crew: 3, arrives: "1:10", from: [79, 62]}
  - {name: Engine 15, kind: engine, crew: 4, arrives: "1:55", from: [77, 10], alarm: 2, dispatched: "1:00"}
  - {name: Engine 17, kind: engine, crew: 3, arrives: "2:10", from: [90, 34], alarm: 2, dispatched: "1:00"}
  - {name: Truck 6, kind: truck, crew: 4, arrives: "2:25", from: [79, 64], alarm: 2, dispatched: "1:00"}
  - {name: Engine 19, kind: engine, crew: 4, arrives: "2:40", from: [60, 56], alarm: 2, dispatched: "1:00"}
  - {name: Medic 9, kind: ambulance, crew: 2, arrives: "2:55", from: [77, 10], alarm: 2, dispatched: "1:00", als: true}
objectives:
  - {goal: take-command, by: "1:15"}
  - {goal: scout, by: "1:45"}
  - {goal: call-alarm, by: "3:00"}
  - {goal: set-area, by: "3:00"}
  - {goal: assign, kind: engine}
