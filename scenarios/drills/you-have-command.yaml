format: 1
title: You have command
lesson: Taking command, and turning staged companies into working ones.
briefing: >-
  You pull up just behind Engine 1 at a house fire at 507 Juniper Street. Three more engines will stop where their
  guideline puts them, say so once, and wait. Nobody will move until you say so, and you should not spend them all.
map: oak-hill
incident:
  building: 507 Juniper Street
  showing: two-story house, fire on the first floor and extending
ends: "3:40"
player: Command
units:
  - {name: Engine 1, kind: engine, crew: 4, arrives: "0:00", from: [36, 43]}
  - {name: Engine 2, kind: engine, crew: 3, arrives: "0:30", from: [47, 60]}
  - {name: Truck 1, kind: truck, crew: 4, arrives: "0:50", from: [76, 42]}
  - {name: Engine 3, kind: engine, crew: 4, arrives: "1:15", from: [46, 19]}
  - {name: Engine 7, kind: engine, crew: 3, arrives: "1:50", from: [22, 43]}
objectives:
  - {goal: take-command, by: "1:15"}
  - {goal: assign, kind: engine, count: 2, by: "3:10"}
  - {goal: keep-reserve, kind: engine}
