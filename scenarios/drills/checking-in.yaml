format: 1
title: Checking in
lesson: A company's routine at the staging area, from the gate until it is sent to work.
briefing: >-
  A second alarm is about to be struck for the school at 213 Magnolia Street, and Engine 9 is on it. Somebody else
  will be running the staging area. Listen for where it is.
map: oak-hill
incident:
  building: 213 Magnolia Street
  showing: two-story school, fire in the shop wing
ends: "4:30"
player: Engine 9
units:
  - {name: Engine 1, kind: engine, crew: 4, arrives: "0:00", from: [19, 46]}
  - {name: Truck 1, kind: truck, crew: 4, arrives: "0:10", from: [36, 53]}
  - {name: Engine 2, kind: engine, crew: 4, arrives: "0:35", from: [70, 34]}
  - {name: Engine 9, kind: engine, crew: 4, arrives: "1:10", from: [58, 22], alarm: 2, dispatched: "0:40"}
  - {name: Truck 4, kind: truck, crew: 4, arrives: "1:50", from: [84, 42], alarm: 2, dispatched: "0:40"}
events:
  - {at: "0:32", level_two: Public Library, manager: Engine 2}
  - {at: "0:36", alarm: 2}
  - {at: "2:50", request: engine, report_to: Division 2, location: side Alpha}
