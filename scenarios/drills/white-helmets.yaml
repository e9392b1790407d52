format: 1
title: White helmets
lesson: Where the chiefs, the safety officer and the staff leave their cars.
briefing: >-
  A fire in the records room at 320 Justice Street, at ten on a weekday morning, has emptied headquarters. Two chiefs,
  the safety officer and the training captain are all on the way, each in a car of their own.
map: civic-center
incident:
  building: 320 Justice Street
  showing: four-story office building, smoke from the second floor
ends: "4:00"
player: [Battalion 1, Battalion 2, Safety 1, Car 5]
units:
  - {name: Engine 3, kind: engine, crew: 4, arrives: "0:00", from: [25, 58]}
  - {name: Truck 3, kind: truck, crew: 4, arrives: "0:12", from: [58, 50]}
  - {name: Battalion 1, kind: chief, crew: 1, arrives: "0:28", from: [39, 25]}
  - {name: Engine 6, kind: engine, crew: 3, arrives: "0:45", from: [40, 68]}
  - {name: Battalion 2, kind: chief, crew: 1, arrives: "1:05", from: [68, 50]}
  - {name: Safety 1, kind: staff, crew: 1, arrives: "1:40", from: [3, 51], role: safety}
  - {name: Car 5, kind: staff, crew: 1, arrives: "2:15", from: [9, 38]}
