format: 1
title: The way out
lesson: Placing an ambulance that may have to leave in a hurry.
briefing: >-
  A man is reported burned in a house fire at 214 Pelican Court. The court is a dead end, and by the time he is on the
  cot it will be full of apparatus and charged hose. Medic 12 is the only ambulance coming.
map: willow-bend
incident:
  building: 214 Pelican Court
  showing: one-story house, working fire, one burn patient on the lawn
ends: "2:40"
player: Medic 12
units:
  - {name: Engine 12, kind: engine, crew: 4, arrives: "0:00", from: [66, 55]}
  - {name: Medic 12, kind: ambulance, crew: 2, arrives: "0:28", from: [79, 48], als: true}
  - {name: Truck 3, kind: truck, crew: 4, arrives: "0:55", from: [29, 50]}
  - {name: Engine 8, kind: engine, crew: 3, arrives: "1:20", from: [22, 56]}
events:
  - {at: "2:10", assign: Medic 12, to: [54, 56], task: load your patient at the mouth of the court}
