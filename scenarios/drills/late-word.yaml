format: 1
title: Late word
lesson: Where chiefs, staff and a second-alarm engine go when the area is named after they roll.
briefing: >-
  Command strikes a second alarm for the offices at 414 Commerce Street, and only afterward thinks about where to put
  it. Engine 8, Battalion 3 and the training captain in Car 5 will be on the road by then.
map: main-street
incident:
  building: 414 Commerce Street
  showing: six-story office building, fire on the fourth floor
ends: "4:25"
player: [Engine 8, Battalion 3, Car 5]
units:
  - {name: Engine 1, kind: engine, crew: 4, arrives: "0:00", from: [28, 18]}
  - {name: Truck 1, kind: truck, crew: 4, arrives: "0:08", from: [60, 17]}
  - {name: Battalion 1, kind: chief, crew: 1, arrives: "0:15", from: [35, 36]}
  - {name: Engine 5, kind: engine, crew: 4, arrives: "0:45", from: [3, 6]}
  - {name: Engine 8, kind: engine, crew: 4, arrives: "1:15", from: [7, 28], alarm: 2, dispatched: "0:31"}
  - {name: Battalion 3, kind: chief, crew: 1, arrives: "1:50", from: [4, 18], alarm: 2, dispatched: "0:31"}
  - {name: Car 5, kind: staff, crew: 1, arrives: "2:25", from: [21, 1], alarm: 2, dispatched: "0:31"}
events:
  - {at: "0:27", alarm: 2}
  - {at: "0:43", level_two: Post Office, manager: Engine 5}
