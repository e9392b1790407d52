format: 1
title: Many patients
lesson: Staging for a mass casualty, with ambulances to keep moving and gear to carry.
briefing: >-
  Bleachers have collapsed in the gym at 416 Capitol Boulevard, with some thirty people hurt. Battalion 2 will be
  Staging at the Stadium, which has plenty of room and is a long walk from the school.
map: civic-center
incident:
  building: 416 Capitol Boulevard
  type: medical
  showing: bleachers down in the gym, about thirty patients
ends: "5:55"
player: Staging
units:
  - {name: Engine 3, kind: engine, crew: 4, arrives: "0:00", from: [34, 37]}
  - {name: Medic 3, kind: ambulance, crew: 2, arrives: "0:08", from: [66, 34], als: true}
  - {name: Battalion 2, kind: chief, crew: 1, arrives: "0:39", from: [87, 42]}
  - {name: Engine 6, kind: engine, crew: 4, arrives: "1:00", from: [98, 50], alarm: 2, dispatched: "0:45"}
  - {name: Squad 1, kind: squad, crew: 5, arrives: "1:15", from: [74, 68], alarm: 2, dispatched: "0:45",
     equipment: air bags and cribbing}
  - {name: Ambulance 7, kind: ambulance, crew: 2, arrives: "1:30", from: [87, 32], alarm: 2, dispatched: "0:45"}
  - {name: Engine 10, kind: engine, crew: 3, arrives: "1:50", from: [58, 64], alarm: 2, dispatched: "0:45"}
  - {name: Ambulance 9, kind: ambulance, crew: 2, arrives: "3:10", from: [57, 8], alarm: 2, dispatched: "0:45"}
  - {name: Medic 5, kind: ambulance, crew: 2, arrives: "3:30", from: [96, 34], alarm: 2, dispatched: "0:45", als: true}
events:
  - {at: "0:36", level_two: Stadium, manager: Battalion 2}
  - {at: "0:41", alarm: 2}
  - {at: "2:05", ems_staging: true}
  - {at: "2:30", request: ambulance, report_to: Transport Group, location: side Alpha}
  - {at: "3:05", parking_site: true}
  - {at: "3:30", request: squad, report_to: Rescue Group, location: side Alpha}
  - {at: "4:05", request: engine, report_to: Triage Group, location: side Alpha}
  - {at: "4:45", request: engine, report_to: Treatment Group, location: side Alpha}
objectives:
  - {goal: fill-requests}
  - {goal: report-status}
