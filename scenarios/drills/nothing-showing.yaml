format: 1
title: Nothing showing
lesson: Whether a quiet building changes who goes in.
briefing: >-
  A smoke detector has tripped on the third floor of the offices at 308 Justice Street, for the third time this month.
  The full assignment is on the road anyway, and the staff are standing on the sidewalk with their coffee.
map: civic-center
incident:
  building: 308 Justice Street
  working: false
  showing: three-story office building, nothing showing
ends: "3:50"
units:
  - {name: Engine 3, kind: engine, crew: 4, arrives: "0:05", from: [6, 51]}
  - {name: Truck 3, kind: truck, crew: 4, arrives: "0:45", from: [63, 50]}
  - {name: Medic 3, kind: ambulance, crew: 2, arrives: "1:20", from: [24, 24], als: true}
  - {name: Engine 6, kind: engine, crew: 3, arrives: "1:55", from: [54, 63]}
