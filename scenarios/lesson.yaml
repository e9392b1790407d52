# The first lesson's drill. The trainee plays Engine 1, and the first later engine that the guideline holds back.
format: 1
title: First lesson
lesson: What staging is, and how to play.
map: oak-hill
incident:
  building: 412 Chestnut Street
  showing: one-story house, smoke showing
ends: "8:00"
units:
  - {name: Engine 1, kind: engine, crew: 4, arrives: "0:00", from: [26, 30]}
  - {name: Truck 1, kind: truck, crew: 4, arrives: "1:10", from: [58, 29]}
  - {name: Engine 2, kind: engine, crew: 3, arrives: "1:50", from: [46, 15]}
  - {name: Engine 3, kind: engine, crew: 4, arrives: "2:20", from: [33, 44]}
  - {name: Engine 4, kind: engine, crew: 3, arrives: "2:50", from: [58, 29]}
