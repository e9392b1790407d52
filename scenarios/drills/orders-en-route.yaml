format: 1
title: Orders on the way
lesson: What an early assignment does to the usual routine, and whom it covers.
briefing: >-
  Wind is pushing a garage fire at 412 Hickory Street toward the house next door. Command is not waiting for companies
  to arrive before using them. Engine 7 and Engine 11 are both still on the road, so listen for whose number is
  called.
map: parkside
incident:
  building: 412 Hickory Street
  showing: garage well involved, exposure on side Delta
ends: "3:05"
player: [Engine 7, Engine 11]
units:
  - {name: Engine 4, kind: engine, crew: 4, arrives: "0:00", from: [65, 20]}
  - {name: Engine 7, kind: engine, crew: 3, arrives: "0:40", from: [82, 15]}
  - {name: Truck 4, kind: truck, crew: 4, arrives: "0:55", from: [22, 16]}
  - {name: Engine 11, kind: engine, crew: 4, arrives: "1:15", from: [65, 38]}
events:
  - {at: "0:33", assign: Engine 7, to: [55, 15], task: come straight in and protect the exposure}
