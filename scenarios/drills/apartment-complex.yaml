format: 1
title: Inside the gate
lesson: How far in is too far at a garden apartment complex.
briefing: >-
  A second-floor unit is burning at 315 Fountain Drive, in the middle of Parkside Apartments. The complex has two
  entrances, narrow drives, and some inviting parking lots. Engine 7 is headed for one entrance, and Engine 11 for the
  other.
map: parkside
incident:
  building: 315 Fountain Drive
  showing: three-story apartments, fire on a second-floor balcony
ends: "3:40"
player: [Engine 7, Engine 11]
units:
  - {name: Engine 4, kind: engine, crew: 4, arrives: "0:00", from: [38, 44]}
  - {name: Truck 4, kind: truck, crew: 4, arrives: "0:20", from: [65, 54]}
  - {name: Engine 7, kind: engine, crew: 3, arrives: "0:35", from: [12, 49]}
  - {name: Engine 11, kind: engine, crew: 4, arrives: "1:15", from: [64, 8]}
  - {name: Battalion 1, kind: chief, crew: 1, arrives: "1:40", from: [58, 47]}
events:
  - {at: "2:50", assign: Engine 7, to: [37, 34], task: take the hydrant on Fountain Drive and supply Engine 4}
