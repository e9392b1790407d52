format: 1
title: A truck at the gate
lesson: Whether Staging stays with the first to arrive, when that is a truck.
briefing: >-
  The cold storage plant at 218 Boxcar Way is going to a second alarm. Tower 5 is nearest to the lot that Command will
  pick, and is the only spare aerial on this side of town. Two engines are close behind it.
map: railyard
incident:
  building: 218 Boxcar Way
  showing: one-story cold storage plant, fire at the loading dock
ends: "4:40"
player: Tower 5
units:
  - {name: Engine 9, kind: engine, crew: 4, arrives: "0:00", from: [42, 33]}
  - {name: Truck 9, kind: truck, crew: 4, arrives: "0:10", from: [66, 32]}
  - {name: Tower 5, kind: truck, crew: 4, arrives: "0:55", from: [78, 24], alarm: 2, dispatched: "0:40"}
  - {name: Engine 18, kind: engine, crew: 4, arrives: "1:45", from: [60, 59], alarm: 2, dispatched: "0:40"}
  - {name: Engine 22, kind: engine, crew: 3, arrives: "2:25", from: [94, 57], alarm: 2, dispatched: "0:40"}
events:
  - {at: "0:32", level_two: Freight Yard}
  - {at: "0:36", alarm: 2}
  - {at: "3:25", request: engine, report_to: Division 1, location: side Alpha}
