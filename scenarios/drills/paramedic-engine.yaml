format: 1
title: Who has the paramedic?
lesson: A medical call where the help arrives in an awkward order.
briefing: >-
  A worker is caught in a grain auger at 214 Ridge Road. A basic ambulance is closest, then a volunteer engine. The
  first paramedic rides Engine 24, and Medic 2 is coming from town behind it.
map: county-road
incident:
  building: 214 Ridge Road
  type: medical
  showing: one worker caught in machinery, awake and bleeding
ends: "4:00"
units:
  - {name: Ambulance 21, kind: ambulance, crew: 2, arrives: "0:05", from: [76, 34]}
  - {name: Engine 21, kind: engine, crew: 3, arrives: "0:50", from: [84, 34]}
  - {name: Engine 24, kind: engine, crew: 4, arrives: "1:25", from: [30, 13], als: true}
  - {name: Medic 2, kind: ambulance, crew: 2, arrives: "2:00", from: [28, 36], als: true}
