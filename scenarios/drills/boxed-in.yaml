format: 1
title: Boxed in
lesson: Running a tight lot so that the rig you need can leave.
briefing: >-
  Mutual aid for the fire at 222 Foundry Street is staging in the Salvage Yard, where Engine 14's officer will be
  Staging. These crews don't know the district, and they park wherever they stop. Watch the back corner.
map: railyard
incident:
  building: 222 Foundry Street
  showing: tire warehouse, black smoke from every opening
ends: "5:40"
player: Staging
units:
  - {name: Engine 9, kind: engine, crew: 4, arrives: "0:00", from: [40, 32]}
  - {name: Truck 9, kind: truck, crew: 4, arrives: "0:06", from: [30, 14]}
  - {name: Engine 14, kind: engine, crew: 4, arrives: "0:32", from: [4, 59]}
  - {name: Tower 5, kind: truck, crew: 4, arrives: "0:50", from: [14, 66], alarm: 2, dispatched: "0:38",
     parks: [21, 51],
     equipment: 95-foot platform}
  - {name: Engine 18, kind: engine, crew: 4, arrives: "1:05", from: [38, 57], alarm: 2, dispatched: "0:38",
     parks: [20, 51]}
  - {name: Engine 22, kind: engine, crew: 3, arrives: "1:20", from: [2, 59], alarm: 2, dispatched: "0:38",
     parks: [21, 52]}
  - {name: Engine 27, kind: engine, crew: 4, arrives: "2:55", from: [46, 57], alarm: 2, dispatched: "0:38"}
events:
  - {at: "0:29", level_two: Salvage Yard, manager: Engine 14}
  - {at: "0:34", alarm: 2}
  - {at: "2:30", asks_way: Engine 27}
  - {at: "3:50", request: truck, report_to: Division 1, location: side Alpha}
objectives:
  - {goal: keep-clear}
  - {goal: fill-requests}
