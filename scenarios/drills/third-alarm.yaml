format: 1
title: Third alarm
lesson: Every job of the Staging seat at once, with some twenty units on the incident.
briefing: >-
  The convention annex at 515 Capitol Boulevard is burning on two floors, and will go to three alarms. Battalion 2
  will be Staging at the Stadium. Nothing here is new, but it won't come one thing at a time.
map: civic-center
incident:
  building: 515 Capitol Boulevard
  showing: four-story exhibit hall, fire on the second and third floors
ends: "8:00"
player: Staging
units:
  - {name: Engine 3, kind: engine, crew: 4, arrives: "0:00", from: [48, 37]}
  - {name: Truck 3, kind: truck, crew: 4, arrives: "0:06", from: [86, 34]}
  - {name: Battalion 1, kind: chief, crew: 1, arrives: "0:14", from: [57, 14]}
  - {name: Engine 6, kind: engine, crew: 4, arrives: "0:18", from: [36, 37]}
  - {name: Battalion 2, kind: chief, crew: 1, arrives: "0:36", from: [87, 42]}
  - {name: Engine 10, kind: engine, crew: 4, arrives: "1:00", from: [98, 50], alarm: 2, dispatched: "0:42"}
  - {name: Engine 11, kind: engine, crew: 3, arrives: "1:15", from: [74, 68], alarm: 2, dispatched: "0:42"}
  - {name: Ladder 7, kind: truck, crew: 4, arrives: "1:30", from: [98, 50], alarm: 2, dispatched: "0:42",
     equipment: 100-foot aerial}
  - {name: Medic 5, kind: ambulance, crew: 2, arrives: "1:45", from: [58, 64], alarm: 2, dispatched: "0:42", als: true}
  - {name: Engine 12, kind: engine, crew: 4, arrives: "2:00", from: [87, 28], alarm: 2, dispatched: "0:42"}
  - {name: Squad 1, kind: squad, crew: 5, arrives: "2:15", from: [74, 68], alarm: 2, dispatched: "0:42",
     equipment: search ropes and thermal cameras}
  - {name: Engine 20, kind: engine, crew: 4, arrives: "3:40", from: [98, 50], alarm: 3, dispatched: "2:54"}
  - {name: Tower 9, kind: truck, crew: 4, arrives: "3:55", from: [58, 64], alarm: 3, dispatched: "2:54",
     equipment: 95-foot platform}
  - {name: Engine 24, kind: engine, crew: 3, arrives: "4:10", from: [74, 68], alarm: 3, dispatched: "2:54"}
  - {name: Ambulance 9, kind: ambulance, crew: 2, arrives: "4:25", from: [87, 28], alarm: 3, dispatched: "2:54"}
  - {name: Engine 26, kind: engine, crew: 4, arrives: "4:50", from: [98, 50], alarm: 3, dispatched: "2:54",
     equipment: foam}
  - {name: Ladder 14, kind: truck, crew: 3, arrives: "5:10", from: [74, 68], alarm: 3, dispatched: "2:54"}
  - {name: Tender 4, kind: tender, crew: 2, arrives: "5:25", from: [58, 64], alarm: 3, dispatched: "2:54"}
  - {name: Hazmat 1, kind: specialty, crew: 4, arrives: "5:40", from: [98, 50], alarm: 3, dispatched: "2:54",
     equipment: gas meters}
  - {name: Engine 31, kind: engine, crew: 4, arrives: "1:10", from: [87, 28], on_call: true}
  - {name: Engine 33, kind: engine, crew: 3, arrives: "1:20", from: [74, 68], on_call: true}
  - {name: Engine 35, kind: engine, crew: 4, arrives: "1:30", from: [98, 50], on_call: true}
events:
  - {at: "0:33", level_two: Stadium, manager: Battalion 2}
  - {at: "0:38", alarm: 2}
  - {at: "1:25", assign: Engine 6, to: [55, 37], task: take the hydrant and feed the standpipe}
  - {at: "1:55", request: engine, report_to: Division 2, location: side Alpha}
  - {at: "2:30", request: truck, report_to: Roof Division, location: side Alpha}
  - {at: "2:50", alarm: 3}
  - {at: "3:10", request: engine, report_to: Division 3, location: side Alpha}
  - {at: "3:35", operations: Battalion 1}
  - {at: "4:00", base_level: {engine: 3}}
  - {at: "4:25", asks_way: Engine 26}
  - {at: "4:55", request: engine, report_to: Division 3, location: side Bravo}
  - {at: "5:35", request: squad, report_to: Search Group, location: side Alpha}
  - {at: "6:15", request: engine, report_to: Division 4, location: side Delta}
  - {at: "6:55", request: ambulance, report_to: Medical Group, location: side Alpha}
objectives:
  - {goal: fill-requests}
  - {goal: report-status}
  - {goal: reorder}
