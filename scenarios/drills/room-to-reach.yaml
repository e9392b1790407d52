format: 1
title: Room to reach
lesson: Spotting the aerial when somebody has taken the best place.
briefing: >-
  Fire on the top floor of the apartments at 309 Canal Street, with people at the windows. Engine 5 is first in, and
  its driver is known for parking at the front door. Ladder 2 has a hundred feet of aerial, and one chance to set up.
map: main-street
incident:
  building: 309 Canal Street
  showing: three-story apartments, fire on the top floor
ends: "2:30"
player: Ladder 2
units:
  - {name: Engine 5, kind: engine, crew: 4, arrives: "0:00", from: [10, 6], parks: [27, 6]}
  - {name: Ladder 2, kind: truck, crew: 4, arrives: "0:25", from: [57, 5]}
  - {name: Engine 1, kind: engine, crew: 4, arrives: "0:50", from: [22, 28]}
  - {name: Battalion 1, kind: chief, crew: 1, arrives: "1:15", from: [35, 28]}
events:
  - {at: "1:55", assign: Ladder 2, to: [24, 6], task: get your aerial to the top floor windows}
