format: 1
title: Back from work
lesson: Whether a company that returns to the area is ready to go again.
briefing: >-
  The farm at 435 Prairie Highway will burn all afternoon, and companies will rotate through the staging area at the
  Fairgrounds. Chief 30 will be Staging. A rig that comes back looks just like a fresh one.
map: county-road
incident:
  building: 435 Prairie Highway
  showing: farmhouse and sheds, well involved
ends: "6:05"
player: Staging
units:
  - {name: Engine 21, kind: engine, crew: 3, arrives: "0:00", from: [66, 36]}
  - {name: Tender 21, kind: tender, crew: 2, arrives: "0:10", from: [82, 14]}
  - {name: Chief 30, kind: chief, crew: 1, arrives: "0:27", from: [98, 56]}
  - {name: Engine 31, kind: engine, crew: 4, arrives: "0:50", from: [68, 57], alarm: 2, dispatched: "0:33"}
  - {name: Tender 42, kind: tender, crew: 2, arrives: "1:10", from: [98, 56], alarm: 2, dispatched: "0:33",
     equipment: 3000 gallons}
  - {name: Engine 42, kind: engine, crew: 3, arrives: "3:00", from: [64, 66], alarm: 2, dispatched: "0:33"}
events:
  - {at: "0:24", level_two: Fairgrounds, manager: Chief 30}
  - {at: "0:29", alarm: 2}
  - {at: "1:30", request: engine, report_to: Division 1, location: side Alpha}
  - {at: "2:10", returns: Engine 21, lacks: water and full air bottles}
  - {at: "3:55", request: engine, report_to: Division 2, location: side Alpha}
  - {at: "4:45", request: tender, report_to: Water Supply, location: side Alpha}
objectives:
  - {goal: fill-requests}
  - {goal: report-status}
