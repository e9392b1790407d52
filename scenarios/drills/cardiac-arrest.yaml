format: 1
title: Not a fire
lesson: Who goes in on a medical call with several units.
briefing: >-
  A man has collapsed at a service in the church at 217 Laurel Street, and CPR is under way. The nearest engine has no
  paramedic. Medic 4 does, and Ambulance 7 will transport. A truck is coming for extra hands.
map: parkside
incident:
  building: 217 Laurel Street
  type: medical
  showing: one patient in the church, CPR in progress
ends: "3:50"
units:
  - {name: Engine 4, kind: engine, crew: 3, arrives: "0:05", from: [46, 47]}
  - {name: Medic 4, kind: ambulance, crew: 2, arrives: "0:45", from: [24, 22], als: true}
  - {name: Ambulance 7, kind: ambulance, crew: 2, arrives: "1:20", from: [11, 28]}
  - {name: Truck 4, kind: truck, crew: 4, arrives: "1:55", from: [56, 47]}
