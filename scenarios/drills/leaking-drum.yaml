format: 1
title: Leaking drum
lesson: Arriving at a hazmat call, where closer is seldom better.
briefing: >-
  A forklift has holed a drum of solvent inside 509 Cannery Street. The building is being cleared, and the first
  companies will work from the street. Hazmat 1 carries the meters and the suits, but nobody has asked for them yet.
map: railyard
incident:
  building: 509 Cannery Street
  type: hazmat
  showing: one drum leaking inside, workers coming out
ends: "4:00"
player: [Engine 14, Hazmat 1]
units:
  - {name: Engine 9, kind: engine, crew: 4, arrives: "0:00", from: [78, 8]}
  - {name: Engine 14, kind: engine, crew: 4, arrives: "0:25", from: [36, 16]}
  - {name: Battalion 4, kind: chief, crew: 1, arrives: "0:40", from: [80, 40]}
  - {name: Hazmat 1, kind: specialty, crew: 4, arrives: "1:05", from: [63, 48]}
events:
  - {at: "2:05", sees: Hazmat 1, condition: solvent running from the back door into a storm drain, critical: true}
  - {at: "3:15", assign: Hazmat 1, to: [63, 21], task: dike the drain and start metering}
