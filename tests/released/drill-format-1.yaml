# A drill. Change anything, then try it with: holdshort check THIS-FILE
# Play it with: holdshort play THIS-FILE
# Times are seconds (90), or minutes and seconds (1:30). A cell is [column, row].
format: 1
title: My first drill
briefing: A neighbor reports smoke from a house. You play every unit.

# An id from `holdshort list`, or the path of a map file from this file's folder.
map: oak-hill

incident:
  type: structure-fire   # Or medical, or hazmat.
  building: 412 Chestnut Street
  working: yes
  showing: one-story house, smoke showing

ends: 6:00

# Who the trainee plays. The computer plays the rest. Without this line, the trainee plays every unit.
# player: [Engine 2, Engine 3]

# Kinds: engine, truck, squad, ambulance, chief, staff, specialty, tender.
# Each unit appears at its "from" cell, which is on a street, at the time that it "arrives".
units:
  - {name: Engine 1, kind: engine, crew: 4, arrives: 0:05, from: [18, 30]}
  - {name: Truck 1, kind: truck, crew: 4, arrives: 0:50, from: [70, 29]}
  - {name: Engine 2, kind: engine, crew: 3, arrives: 1:30, from: [33, 53]}
  - {name: Engine 3, kind: engine, crew: 3, arrives: 2:10, from: [46, 6]}

# What happens, and when. Inside braces, put quotes round text that has a comma.
events:
  - {at: 3:30, sees: Engine 3, condition: "a child at a rear window, waving", critical: yes}
