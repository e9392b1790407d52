format: 1
title: Nobody here yet
lesson: What falls to the first company to reach an empty staging area.
briefing: >-
  A second alarm is coming for the shops at 220 Valley Parkway. Command has time to name a lot, and no more. Engine 15
  is the closest of the second-alarm companies, and the others are a minute or so behind it.
map: willow-bend
incident:
  building: 220 Valley Parkway
  showing: supermarket, heavy smoke from the stockroom
ends: "4:50"
player: Engine 15
units:
  - {name: Engine 12, kind: engine, crew: 4, arrives: "0:00", from: [79, 32]}
  - {name: Truck 3, kind: truck, crew: 4, arrives: "0:08", from: [62, 8]}
  - {name: Engine 15, kind: engine, crew: 4, arrives: "0:55", from: [62, 56], alarm: 2, dispatched: "0:38"}
  - {name: Engine 17, kind: engine, crew: 3, arrives: "1:45", from: [79, 64], alarm: 2, dispatched: "0:38"}
  - {name: Truck 6, kind: truck, crew: 4, arrives: "2:15", from: [56, 56], alarm: 2, dispatched: "0:38"}
  - {name: Medic 9, kind: ambulance, crew: 2, arrives: "2:55", from: [79, 64], alarm: 2, dispatched: "0:38", als: true}
events:
  - {at: "0:30", level_two: Brookside School}
  - {at: "0:34", alarm: 2}
  - {at: "3:20", request: truck, report_to: Roof Division, location: side Alpha}
