format: 1
title: No pump, no ladder
lesson: A squad is first to a fire. Does that make it the first company?
briefing: >-
  Squad 1 is clearing an elevator call when smoke is reported at 309 Maple Street, two blocks away. It has five
  firefighters and every tool there is, but no water and no aerial. Engine 6 is most of a minute behind it.
map: civic-center
incident:
  building: 309 Maple Street
  showing: three-story apartments, smoke from a ground-floor unit
ends: "3:20"
units:
  - {name: Squad 1, kind: squad, crew: 5, arrives: "0:05", from: [25, 26]}
  - {name: Engine 6, kind: engine, crew: 4, arrives: "0:50", from: [55, 5]}
  - {name: Ladder 7, kind: truck, crew: 4, arrives: "1:25", from: [9, 14]}
events:
  - {at: "2:50", assign: Ladder 7, to: [28, 6], task: ladder the upper floors}
