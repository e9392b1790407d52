format: 1
title: The clipboard
lesson: Knowing what you have, and sending what was asked for.
briefing: >-
  A second alarm for the theater at 413 Main Street will gather at the Transit Center, where Battalion 2 will be
  Staging. Companies come in one order, and Command wants them in another. Not every request can be filled from the
  lot.
map: main-street
incident:
  building: 413 Main Street
  showing: two-story theater, fire behind the stage
ends: "5:40"
player: Staging
units:
  - {name: Engine 1, kind: engine, crew: 4, arrives: "0:00", from: [28, 33]}
  - {name: Truck 1, kind: truck, crew: 4, arrives: "0:06", from: [62, 30]}
  - {name: Battalion 2, kind: chief, crew: 1, arrives: "0:32", from: [75, 40]}
  - {name: Engine 6, kind: engine, crew: 4, arrives: "0:55", from: [82, 45], alarm: 2, dispatched: "0:38",
     equipment: 1000 feet of 5-inch hose}
  - {name: Medic 3, kind: ambulance, crew: 2, arrives: "1:15", from: [63, 62], alarm: 2, dispatched: "0:38", als: true}
  - {name: Ladder 2, kind: truck, crew: 4, arrives: "1:35", from: [75, 28], alarm: 2, dispatched: "0:38",
     equipment: 100-foot aerial}
  - {name: Engine 8, kind: engine, crew: 3, arrives: "2:00", from: [52, 57], alarm: 2, dispatched: "0:38",
     equipment: foam}
  - {name: Squad 1, kind: squad, crew: 5, arrives: "3:55", from: [82, 56], alarm: 2, dispatched: "0:38",
     equipment: air bags and shoring}
events:
  - {at: "0:29", level_two: Transit Center, manager: Battalion 2}
  - {at: "0:34", alarm: 2}
  - {at: "2:15", request: truck, report_to: Roof Division, location: side Alpha}
  - {at: "3:00", request: engine, report_to: Division 2, location: side Charlie}
  - {at: "3:40", request: squad, report_to: Rescue Group, location: side Alpha}
  - {at: "4:55", request: truck, report_to: Division 3, location: side Alpha}
objectives:
  - {goal: fill-requests}
  - {goal: report-status}
