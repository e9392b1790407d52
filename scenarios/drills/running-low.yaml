format: 1
title: Running low
lesson: Keeping a base level, and knowing whom to ask for more.
briefing: >-
  The fire at 238 Terrace Loop is using engines as fast as they come. Battalion 2 will be Staging at Ridgeway School.
  Command will say how many to keep on hand, and the command structure is about to grow.
map: parkside
incident:
  building: 238 Terrace Loop
  showing: three-story apartments, fire on two floors
ends: "6:10"
player: Staging
units:
  - {name: Engine 4, kind: engine, crew: 4, arrives: "0:00", from: [56, 32]}
  - {name: Truck 4, kind: truck, crew: 4, arrives: "0:06", from: [65, 40]}
  - {name: Battalion 1, kind: chief, crew: 1, arrives: "0:15", from: [38, 46]}
  - {name: Battalion 2, kind: chief, crew: 1, arrives: "0:34", from: [77, 6]}
  - {name: Engine 15, kind: engine, crew: 4, arrives: "0:55", from: [64, 6], alarm: 2, dispatched: "0:40"}
  - {name: Engine 16, kind: engine, crew: 3, arrives: "1:10", from: [88, 37], alarm: 2, dispatched: "0:40"}
  - {name: Truck 8, kind: truck, crew: 4, arrives: "1:25", from: [56, 16], alarm: 2, dispatched: "0:40"}
  - {name: Engine 19, kind: engine, crew: 4, arrives: "1:20", from: [77, 6], on_call: true}
  - {name: Engine 23, kind: engine, crew: 3, arrives: "1:30", from: [88, 37], on_call: true}
events:
  - {at: "0:31", level_two: Ridgeway School, manager: Battalion 2}
  - {at: "0:36", alarm: 2}
  - {at: "1:45", base_level: {engine: 2}}
  - {at: "2:15", request: engine, report_to: Division 2, location: side Alpha}
  - {at: "3:20", operations: Battalion 1}
  - {at: "4:20", request: engine, report_to: Division 3, location: side Delta}
objectives:
  - {goal: fill-requests}
  - {goal: reorder}
