format: 1
title: The last turn
lesson: Keeping more than one way in until Command picks one.
briefing: >-
  Fire is reported in a pallet warehouse at 316 Foundry Street, and the callers disagree about which end. Engine 14
  comes from the west. The blocks are long here, and hose will soon be lying across Foundry Street.
map: railyard
incident:
  building: 316 Foundry Street
  showing: large two-story warehouse, smoke along the roof line
ends: "3:00"
player: Engine 14
units:
  - {name: Engine 9, kind: engine, crew: 4, arrives: "0:00", from: [56, 32]}
  - {name: Engine 14, kind: engine, crew: 4, arrives: "0:25", from: [3, 33]}
  - {name: Truck 9, kind: truck, crew: 4, arrives: "0:40", from: [70, 32]}
  - {name: Battalion 4, kind: chief, crew: 1, arrives: "1:10", from: [46, 18]}
events:
  - {at: "2:05", assign: Engine 14, to: [30, 24], task: go up Steel Avenue and stretch a line to the rear}
