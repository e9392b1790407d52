format: 1
title: Chief first
lesson: A chief beats every company to the fire, in a car that can be in anyone's way.
briefing: >-
  Battalion 1 is two blocks from 213 Aspen Street when the call comes in, and can already see the smoke. The engine
  and the truck will both want the curb that is empty now.
map: parkside
incident:
  building: 213 Aspen Street
  showing: one-story house, fire from two windows on side Alpha
ends: "3:50"
units:
  - {name: Battalion 1, kind: chief, crew: 1, arrives: "0:05", from: [77, 20]}
  - {name: Engine 4, kind: engine, crew: 4, arrives: "0:45", from: [65, 58]}
  - {name: Truck 4, kind: truck, crew: 4, arrives: "1:20", from: [64, 14]}
  - {name: Engine 7, kind: engine, crew: 3, arrives: "1:55", from: [88, 47]}
events:
  - {at: "3:10", assign: Truck 4, to: [70, 38], task: search the house and open the roof}
