format: 1
title: The last hydrant
lesson: Thinking about water before you set the brake.
briefing: >-
  A hay barn is burning at 327 Mill Road. The water main follows Prairie Highway and stops short of the Mill Road
  turn. One supply line won't feed this fire. Engine 24 is second due, from the east, with a full bed of hose.
map: county-road
incident:
  building: 327 Mill Road
  showing: large hay barn, fire through the roof
ends: "3:00"
player: Engine 24
units:
  - {name: Engine 21, kind: engine, crew: 3, arrives: "0:00", from: [38, 32]}
  - {name: Engine 24, kind: engine, crew: 3, arrives: "0:25", from: [76, 34]}
  - {name: Tender 21, kind: tender, crew: 2, arrives: "1:00", from: [62, 56]}
  - {name: Chief 20, kind: chief, crew: 1, arrives: "1:20", from: [38, 20]}
events:
  - {at: "2:15", assign: Engine 24, to: [39, 42], task: lay a second supply line in from the highway}
