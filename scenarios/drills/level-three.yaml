format: 1
title: Held in quarters
lesson: What a company held at Level III is, and is not, available for.
briefing: >-
  The church at 708 Walnut Street is burning, and the streets around it are full. Command wants more companies close
  by without adding to the jam. Engine 9 is on the second alarm, and the rest of the town is still calling 911.
agencies: salt-river
map: oak-hill
incident:
  building: 708 Walnut Street
  showing: large church, fire in the steeple
ends: "3:35"
player: Engine 9
units:
  - {name: Engine 7, kind: engine, crew: 4, arrives: "0:00", from: [71, 18]}
  - {name: Truck 1, kind: truck, crew: 4, arrives: "0:10", from: [54, 7]}
  - {name: Engine 1, kind: engine, crew: 4, arrives: "0:30", from: [82, 32]}
  - {name: Engine 9, kind: engine, crew: 4, arrives: "0:50", from: [60, 44], alarm: 2, dispatched: "0:33"}
events:
  - {at: "0:29", alarm: 2}
  - {at: "0:39", level_three: Station 7, units: Engine 9}
  - {at: "1:45", other_call: Engine 9, what: a trash fire two blocks from that station}
  - {at: "2:50", assign: Engine 9, to: [70, 10], task: come up and patrol for embers}
