format: 1
title: Your number is up
lesson: What becomes of Staging when the manager's own company is sent to work.
briefing: >-
  A lumber shed is burning at 320 Prairie Highway, and mutual aid is coming from three directions. Engine 31 will
  reach the staging area first. It also carries the only portable pump in the county, and Command may remember that.
map: county-road
incident:
  building: 320 Prairie Highway
  showing: two-story lumber shed, well involved
ends: "4:55"
player: Engine 31
units:
  - {name: Engine 21, kind: engine, crew: 3, arrives: "0:00", from: [64, 34]}
  - {name: Tender 21, kind: tender, crew: 2, arrives: "0:15", from: [39, 58]}
  - {name: Engine 31, kind: engine, crew: 4, arrives: "0:50", from: [16, 20], alarm: 2, dispatched: "0:35",
     equipment: portable pump}
  - {name: Engine 42, kind: engine, crew: 3, arrives: "1:30", from: [17, 55], alarm: 2, dispatched: "0:35"}
  - {name: Tender 42, kind: tender, crew: 2, arrives: "2:00", from: [16, 15], alarm: 2, dispatched: "0:35"}
events:
  - {at: "0:27", level_two: Grange Hall}
  - {at: "0:31", alarm: 2}
  - {at: "3:10", assign: Engine 31, to: [43, 36], task: bring your portable pump to the scene}
