format: 1
title: Keep them back
lesson: Holding a first alarm together, and away, when the hazard is not a fire.
briefing: >-
  Pool chemicals have been mixed in the pump room at 219 Sunset Road, and swimmers are coughing on the lawn. The
  pool's own lot is handy, and right beside the cloud. Most of the assignment is still minutes out, with the hazmat
  team last.
map: willow-bend
incident:
  building: 219 Sunset Road
  type: hazmat
  showing: green vapor from the pump room, six people coughing
ends: "4:30"
player: Command
units:
  - {name: Engine 8, kind: engine, crew: 4, arrives: "0:00", from: [10, 20]}
  - {name: Medic 12, kind: ambulance, crew: 2, arrives: "1:15", from: [60, 7], als: true}
  - {name: Engine 12, kind: engine, crew: 4, arrives: "1:35", from: [79, 40]}
  - {name: Engine 9, kind: engine, crew: 3, arrives: "1:55", from: [77, 2]}
  - {name: Hazmat 1, kind: specialty, crew: 4, arrives: "2:15", from: [77, 2]}
objectives:
  - {goal: take-command, by: "1:15"}
  - {goal: set-area, by: "1:45"}
  - {goal: assign, kind: specialty}
