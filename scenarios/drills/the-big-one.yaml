format: 1
title: The big one
lesson: Building a command that can spend twenty units and still have some left.
briefing: >-
  The grain terminal at 513 Foundry Street is burning from end to end. It will take three alarms, and more companies
  than one officer can talk to. Give the staging area and the fire fight each to someone else, and never let the area
  run dry.
map: railyard
incident:
  building: 513 Foundry Street
  showing: large grain warehouse, fire through the roof
ends: "7:40"
player: Command
units:
  - {name: Engine 9, kind: engine, crew: 4, arrives: "0:00", from: [78, 22]}
  - {name: Truck 9, kind: truck, crew: 4, arrives: "0:12", from: [46, 33]}
  - {name: Engine 14, kind: engine, crew: 4, arrives: "0:30", from: [63, 56]}
  - {name: Medic 9, kind: ambulance, crew: 2, arrives: "0:45", from: [94, 32], als: true}
  - {name: Battalion 4, kind: chief, crew: 1, arrives: "1:00", from: [62, 17]}
  - {name: Engine 16, kind: engine, crew: 3, arrives: "1:15", from: [36, 33]}
  - {name: Engine 18, kind: engine, crew: 4, arrives: "1:30", from: [94, 57], alarm: 2, dispatched: "0:40"}
  - {name: Engine 22, kind: engine, crew: 3, arrives: "1:45", from: [63, 66], alarm: 2, dispatched: "0:40"}
  - {name: Tower 5, kind: truck, crew: 4, arrives: "2:00", from: [56, 59], alarm: 2, dispatched: "0:40"}
  - {name: Engine 27, kind: engine, crew: 4, arrives: "2:15", from: [94, 57], alarm: 2, dispatched: "0:40"}
  - {name: Squad 2, kind: squad, crew: 5, arrives: "2:30", from: [63, 66], alarm: 2, dispatched: "0:40"}
  - {name: Battalion 6, kind: chief, crew: 1, arrives: "2:40", from: [78, 4], alarm: 2, dispatched: "0:40"}
  - {name: Engine 31, kind: engine, crew: 4, arrives: "3:00", from: [94, 57], alarm: 3, dispatched: "1:30"}
  - {name: Ladder 12, kind: truck, crew: 4, arrives: "3:15", from: [56, 59], alarm: 3, dispatched: "1:30"}
  - {name: Engine 33, kind: engine, crew: 3, arrives: "3:30", from: [63, 66], alarm: 3, dispatched: "1:30"}
  - {name: Ambulance 7, kind: ambulance, crew: 2, arrives: "3:45", from: [94, 57], alarm: 3, dispatched: "1:30"}
  - {name: Engine 35, kind: engine, crew: 4, arrives: "4:00", from: [56, 59], alarm: 3, dispatched: "1:30"}
  - {name: Ladder 15, kind: truck, crew: 3, arrives: "4:15", from: [63, 66], alarm: 3, dispatched: "1:30"}
  - {name: Engine 38, kind: engine, crew: 4, arrives: "4:30", from: [94, 57], alarm: 3, dispatched: "1:30"}
  - {name: Tender 4, kind: tender, crew: 2, arrives: "4:45", from: [56, 59], alarm: 3, dispatched: "1:30"}
objectives:
  - {goal: take-command, by: "1:15"}
  - {goal: call-alarm, count: 3, by: "3:00"}
  - {goal: set-area, by: "2:30"}
  - {goal: name-manager, by: "3:30"}
  - {goal: set-up-operations, by: "4:30"}
  - {goal: set-base-level, kind: engine, count: 2, by: "5:00"}
  - {goal: assign, kind: engine, count: 5}
  - {goal: keep-reserve, kind: engine, count: 2}
