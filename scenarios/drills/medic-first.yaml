format: 1
title: Medic first
lesson: An ambulance finds the fire before any fire company does.
briefing: >-
  Medic 12 is driving back from the hospital when the tones drop for a garage fire at 222 Clover Lane, just around the
  corner. It will be alone there for most of a minute, and everyone else needs the same two-lane street.
map: willow-bend
incident:
  building: 222 Clover Lane
  showing: one-story house, attached garage well involved
ends: "3:50"
units:
  - {name: Medic 12, kind: ambulance, crew: 2, arrives: "0:05", from: [46, 55], als: true}
  - {name: Engine 12, kind: engine, crew: 4, arrives: "0:50", from: [52, 31]}
  - {name: Truck 3, kind: truck, crew: 4, arrives: "1:25", from: [12, 56]}
  - {name: Engine 8, kind: engine, crew: 3, arrives: "2:00", from: [6, 35]}
events:
  - {at: "3:15", assign: Truck 3, to: [29, 44], task: force the garage and search the house}
