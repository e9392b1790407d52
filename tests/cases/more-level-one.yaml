# Level I beyond the plain first alarm.
units:
  Engine 1: {kind: engine, crew: 4, arrives: 0, from: [0, 30], parks: [38, 29]}
  Engine 9: {kind: engine, crew: 4, arrives: 900, from: [30, 0]}
  Truck 1: {kind: truck, crew: 4, arrives: 900, from: [71, 29]}
ends: 220

cases:
- name: an engine stages past its last hydrant
  map: edge-town.yaml
  player: [Engine 2]
  units: &second {Engine 2: {kind: engine, crew: 4, arrives: 80, from: [0, 30]}}
  actions:
  - {at: 82, unit: Engine 2, move: [26, 30]}
  - &west {at: 112, unit: Engine 2, say: "Engine 2 on scene, staging west with four"}
  - &preplan {at: 114, unit: Engine 2, do: pull-preplan}
  expect:
    salt-lake-valley: [Engine 2 / passed-hydrant / 2.3]
    salt-river: [Engine 2 / passed-hydrant / Level I]
    lake-county: [Engine 2 / passed-hydrant / 4.6]
    jackson-hole: [Engine 2 / passed-hydrant / Section 2]
    highland-park: [Engine 2 / passed-hydrant / 5.2]

- name: an engine stages at its last hydrant
  map: edge-town.yaml
  player: [Engine 2]
  units: *second
  actions: [{at: 82, unit: Engine 2, move: [15, 30]}, *west, *preplan]
  expect: {all: []}

- name: an engine with no hydrant on its side isn't faulted for it
  map: edge-town.yaml
  player: [Engine 2]
  units: {Engine 2: {kind: engine, crew: 4, arrives: 80, from: [71, 29]}}
  actions:
  - {at: 82, unit: Engine 2, move: [47, 29]}
  - {at: 112, unit: Engine 2, say: "Engine 2 on scene, staging east with four"}
  - *preplan
  expect: {all: []}

- name: an engine claims a hydrant that it isn't on
  map: edge-town.yaml
  player: [Engine 2]
  units: {Engine 2: {kind: engine, crew: 4, arrives: 80, from: [71, 29]}}
  actions:
  - {at: 82, unit: Engine 2, move: [47, 29]}
  - {at: 112, unit: Engine 2, say: "Engine 2 holding short east with four, on a hydrant"}
  expect: {salt-lake-valley: [Engine 2 / report-wrong / 2.4]}

- name: a tender passes the last turn on a long country block
  map: edge-town.yaml
  incident: &barn {building: Mill Barn}
  player: [Tender 2]
  units: &tender
    Engine 1: {kind: engine, crew: 4, arrives: 0, from: [0, 54], parks: [43, 53]}
    Tender 2: {kind: tender, crew: 2, arrives: 80, from: [0, 54]}
  actions:
  - {at: 82, unit: Tender 2, move: [25, 54]}
  - &tender-west {at: 112, unit: Tender 2, say: "Tender 2 on scene, staging west with two"}
  - &tender-preplan {at: 114, unit: Tender 2, do: pull-preplan}
  expect:
    salt-lake-valley: [Tender 2 / passed-turn / 2.3]
    salt-river: [Tender 2 / passed-turn / Level I]
    lake-county: [Tender 2 / passed-turn / 4.6]
    jackson-hole: [Tender 2 / passed-turn / Section 2]
    highland-park: [Tender 2 / passed-turn / 5.2]

- name: a tender stops before the last turn
  map: edge-town.yaml
  incident: *barn
  player: [Tender 2]
  units: *tender
  actions: [{at: 82, unit: Tender 2, move: [16, 54]}, *tender-west, *tender-preplan]
  expect: {all: []}

- name: an engine follows the first one into a dead end
  map: edge-town.yaml
  incident: &court {building: 9 Elm Court}
  player: [Engine 2]
  units:
    Engine 1: &in-the-court {kind: engine, crew: 4, arrives: 0, from: [71, 29], parks: [54, 20]}
    Engine 2: {kind: engine, crew: 4, arrives: 80, from: [71, 29]}
  actions: [{at: 82, unit: Engine 2, move: [54, 28]}]
  expect: {all: [Engine 2 / should-stage]}

- name: an engine drives into the complex, two streets from the fire
  map: edge-town.yaml
  incident: {building: Building C}
  player: [Engine 2]
  units: &apartments
    Engine 1: {kind: engine, crew: 4, arrives: 0, from: [18, 0], parks: [3, 14]}
    Engine 2: {kind: engine, crew: 4, arrives: 80, from: [18, 0]}
  actions:
  - {at: 82, unit: Engine 2, move: [14, 5]}
  - &northeast {at: 100, unit: Engine 2, say: "Engine 2 on scene, staging northeast with four"}
  - *preplan
  expect:
    all: []
    salt-lake-valley: [Engine 2 / should-stage / 2.3]

- name: an engine stages outside the gate, over two blocks from the fire
  map: edge-town.yaml
  incident: {building: Building C}
  player: [Engine 2]
  units: *apartments
  actions: [{at: 82, unit: Engine 2, move: [17, 0]}, *northeast, *preplan]
  expect: {all: []}

- name: the ambulance parks at the closed end of a court
  map: edge-town.yaml
  incident: *court
  player: [Medic 1]
  units: &medic-in-the-court
    Engine 1: *in-the-court
    Medic 1: {kind: ambulance, crew: 2, arrives: 80, from: [71, 29]}
  actions:
  - &deep {at: 82, unit: Medic 1, move: [53, 17]}
  - &medic-preplan {at: 84, unit: Medic 1, do: pull-preplan}
  expect:
    lake-county: [Medic 1 / no-way-out / 4.5]
    highland-park: []

- name: the transporting ambulance parks at the closed end, at a medical incident
  map: edge-town.yaml
  incident: {building: 9 Elm Court, type: medical}
  player: [Medic 1]
  units: *medic-in-the-court
  actions: [*deep, *medic-preplan]
  expect: {salt-river: [Medic 1 / no-way-out / Level I]}

- name: the transporting ambulance parks by the mouth of the court
  map: edge-town.yaml
  incident: {building: 9 Elm Court, type: medical}
  player: [Medic 1]
  units: *medic-in-the-court
  actions: [{at: 82, unit: Medic 1, move: [54, 26]}, *medic-preplan]
  expect:
    salt-river: []
    lake-county: []
    highland-park: [Medic 1 / should-stage / 5.2]

- name: the transporting ambulance stages at a medical incident
  incident: &medical {type: medical}
  player: [Medic 1]
  units: {Medic 1: {kind: ambulance, crew: 2, arrives: 80, from: [0, 30]}}
  actions: &medic-stages
  - {at: 82, unit: Medic 1, move: [24, 30]}
  - {at: 112, unit: Medic 1, say: "Medic 1 on scene, staging west with two"}
  - {at: 114, unit: Medic 1, do: pull-preplan}
  expect:
    all: []
    salt-river: [Medic 1 / should-respond / Level I]
    lake-county: [Medic 1 / should-respond / 4.5]

- name: the ALS unit stages at a medical incident
  incident: *medical
  player: [Medic 1]
  units: &als {Medic 1: {kind: ambulance, crew: 2, als: true, arrives: 80, from: [0, 30]}}
  actions: *medic-stages
  expect: {salt-river: [Medic 1 / should-respond / Level I]}

- name: the ALS unit closes the street, and says nothing
  incident: *medical
  player: [Medic 1]
  units: *als
  actions: [{at: 82, unit: Medic 1, move: [38, 30]}]
  expect: {salt-river: [Medic 1 / blocks-access / Level I, Medic 1 / no-report / Level I]}

- name: an ALS engine and then an ALS ambulance both go in
  incident: *medical
  player: [Engine 2, Medic 1]
  units: &two-als
    Engine 2: {kind: engine, crew: 4, als: true, arrives: 60, from: [0, 30]}
    Medic 1: {kind: ambulance, crew: 2, als: true, arrives: 80, from: [0, 30]}
  actions:
  - {at: 62, unit: Engine 2, move: [34, 32]}
  - {at: 82, unit: Medic 1, move: [32, 30]}
  - {at: 116, unit: Medic 1, say: "Medic 1 on scene"}
  expect: {salt-river: []}

- name: neither ALS unit is placed
  incident: *medical
  player: [Engine 2, Medic 1]
  units: *two-als
  actions: []
  expect: {salt-river: [Engine 2 / not-placed / Level I, Medic 1 / not-placed / Level I]}

- name: the ambulance takes the truck's place
  player: [Medic 1]
  units: *als
  actions: [{at: 82, unit: Medic 1, move: [35, 29]}, *medic-preplan]
  expect:
    salt-lake-valley: [Medic 1 / blocks-truck / 2.2 Note]
    lake-county: [Medic 1 / blocks-truck / 4.5]
    highland-park: [Medic 1 / blocks-truck / 5.1.3]

- name: the first truck stops at the end of the block
  player: [Truck 1]
  units: {Truck 1: {kind: truck, crew: 4, arrives: 80, from: [0, 30]}}
  actions:
  - {at: 81, unit: Truck 1, say: "Command, Truck 1 approaching from the west, where do you want us?"}
  - {at: 82, unit: Truck 1, move: [31, 30]}
  - {at: 84, unit: Truck 1, do: pull-preplan}
  expect:
    salt-lake-valley: [Truck 1 / truck-position / 2.2]
    lake-county: [Truck 1 / truck-position / 4.4]
    highland-park: [Truck 1 / truck-position / 5.1.2]

- name: the first truck isn't faulted when other rigs have taken every good place
  player: [Truck 1]
  units:
    Engine 1: {kind: engine, crew: 4, arrives: 0, from: [0, 30], parks: [32, 29]}
    Engine 2: {kind: engine, crew: 4, arrives: 5, from: [0, 30], parks: [32, 30]}
    Engine 3: {kind: engine, crew: 4, arrives: 0, from: [71, 29], parks: [39, 29]}
    Engine 4: {kind: engine, crew: 4, arrives: 5, from: [71, 29], parks: [39, 30]}
    Truck 1: {kind: truck, crew: 4, arrives: 80, from: [0, 30]}
  only: [truck-position, should-respond]
  actions: [{at: 82, unit: Truck 1, move: [35, 29]}]
  expect: {salt-lake-valley: [], salt-river: [], lake-county: [], highland-park: []}

- name: the first truck calls its approach from the end of the block
  player: [Truck 1]
  units: {Truck 1: {kind: truck, crew: 4, arrives: 80, from: [0, 30]}}
  actions:
  - {at: 82, unit: Truck 1, move: [35, 29]}
  - {at: 84, unit: Truck 1, do: pull-preplan}
  - {at: 114, unit: Truck 1, say: "Command, Truck 1 approaching, where do you want us?"}
  expect:
    salt-river: []
    lake-county: [Truck 1 / no-approach-call / 4.4]

- name: the first chief parks in front of the building
  player: [Battalion 1]
  units: &chief {Battalion 1: {kind: chief, crew: 1, arrives: 80, from: [0, 30]}}
  actions:
  - {at: 82, unit: Battalion 1, move: [35, 29]}
  - &walks {at: 125, unit: Battalion 1, do: walk-to-command}
  expect:
    salt-lake-valley: [Battalion 1 / blocks-truck / 2.2]
    salt-river: []
    lake-county: []

- name: the first chief parks in the intersection
  player: [Battalion 1]
  units: *chief
  actions: [{at: 82, unit: Battalion 1, move: [29, 30]}, *walks]
  expect: {highland-park: [Battalion 1 / blocks-access / 4.2]}

- name: the first chief closes the street
  player: [Battalion 1]
  units: *chief
  actions: [{at: 82, unit: Battalion 1, move: [38, 30]}, *walks]
  expect: {salt-lake-valley: [Battalion 1 / blocks-access / 2.2]}

- name: an engine stages in an intersection
  player: [Engine 2]
  units: *second
  actions: [{at: 82, unit: Engine 2, move: [18, 30]}, *west, *preplan]
  expect: {jackson-hole: [Engine 2 / blocks-access / Section 2]}

- name: a second chief parks and walks to Command
  player: [Battalion 2]
  units:
    Battalion 1: {kind: chief, crew: 1, arrives: 30, from: [71, 29], parks: [37, 32]}
    Battalion 2: {kind: chief, crew: 1, arrives: 80, from: [0, 30]}
  actions:
  - {at: 82, unit: Battalion 2, move: [24, 30]}
  - {at: 112, unit: Battalion 2, do: walk-to-command}
  expect:
    all: []
    salt-river: [Battalion 2 / no-report / Level I]
    jackson-hole: [Battalion 2 / no-report / Section 2]

- name: a staff officer stages in a lot and announces it
  player: [Car 3]
  units: &staff {Car 3: {kind: staff, crew: 1, arrives: 80, from: [42, 59]}}
  actions:
  - {at: 82, unit: Car 3, move: [44, 36]}
  - {at: 112, unit: Car 3, say: "Car 3 on scene, staging at the Library"}
  expect: {salt-river: [], lake-county: [], jackson-hole: []}

- name: a staff officer parks in the road and says nothing
  player: [Car 3]
  units: *staff
  actions: [{at: 82, unit: Car 3, move: [42, 38]}]
  expect: {salt-river: [Car 3 / staff-parking / Staff Officers, Car 3 / no-report / Staff Officers]}

- name: a staff officer drives in
  player: [Car 3]
  units: *staff
  actions: [{at: 82, unit: Car 3, move: [36, 32]}]
  expect:
    salt-river: [Car 3 / should-stage / Staff Officers]
    jackson-hole: [Car 3 / should-stage / Section 2]

- name: the safety officer drives in and parks off the road
  player: [Safety 1]
  units: &safety {Safety 1: {kind: staff, role: safety, crew: 1, arrives: 80, from: [42, 59]}}
  actions:
  - {at: 82, unit: Safety 1, move: [36, 32]}
  - {at: 122, unit: Safety 1, do: walk-to-command}
  expect: {salt-river: [], salt-lake-valley: [], lake-county: []}

- name: the RIC company stages a block out
  player: [Engine 2]
  units: {Engine 2: {kind: engine, crew: 4, role: ric, arrives: 80, from: [0, 30]}}
  actions: [{at: 82, unit: Engine 2, move: [24, 30]}, *west, *preplan]
  expect:
    all: []
    salt-river: [Engine 2 / should-respond / Level I]

- name: an engine does the job that the preplan gives it
  player: [Engine 2]
  units: *second
  preplan: &sprinklers {exceptions: [{unit: Engine 2, to: [32, 30], task: supply the sprinklers}]}
  actions: [{at: 82, unit: Engine 2, move: [32, 30]}, *preplan]
  expect: {lake-county: [], highland-park: []}

- name: an engine stages in spite of the preplan
  player: [Engine 2]
  units: *second
  preplan: *sprinklers
  actions: [{at: 82, unit: Engine 2, move: [24, 30]}, *west, *preplan]
  expect:
    all: []
    lake-county: [Engine 2 / should-respond / 4.0 Note]
    highland-park: [Engine 2 / should-respond / 5.7]

- name: two engines arrive together without a word
  player: [Engine 1, Engine 2]
  units: &together {Engine 2: {kind: engine, crew: 4, arrives: 2, from: [71, 29]}}
  actions: &both-placed
  - &first-in {at: 3, unit: Engine 1, move: [38, 29]}
  - &second-short {at: 4, unit: Engine 2, move: [47, 29]}
  only: [no-coordination, needless-traffic]
  expect:
    all: []
    salt-lake-valley: [Engine 1 / no-coordination / 2.6]
    salt-river: [Engine 1 / no-coordination / Level I]

- name: two engines arrive together and sort it out
  player: [Engine 1, Engine 2]
  units: *together
  actions:
  - *first-in
  - *second-short
  - {at: 6, unit: Engine 2, say: "Engine 1 from Engine 2, you take the scene, we'll stage east"}
  only: [no-coordination, needless-traffic]
  expect: {all: []}

- name: a tender is first of all, and goes in
  player: [Tender 2]
  units: &tender-first
    Engine 1: {kind: engine, crew: 4, arrives: 150, from: [0, 30]}
    Tender 2: {kind: tender, crew: 2, arrives: 0, from: [0, 30]}
  actions:
  - {at: 2, unit: Tender 2, move: [38, 29]}
  - {at: 4, unit: Tender 2, do: pull-preplan}
  - {at: 44, unit: Tender 2, say: "Tender 2 on scene, smoke showing"}
  expect:
    all: []
    salt-lake-valley: [Tender 2 / should-stage / 2.3]

- name: a second engine goes in before anyone has reported
  player: [Engine 2]
  units: &close-behind {Engine 2: {kind: engine, crew: 4, arrives: 12, from: [0, 30]}}
  actions:
  - {at: 14, unit: Engine 2, move: [32, 30]}
  - {at: 16, unit: Engine 2, do: pull-preplan}
  expect:
    salt-river: []
    lake-county: []
    jackson-hole: []
    salt-lake-valley: [Engine 2 / should-stage / 2.3]
    highland-park: [Engine 2 / should-stage / 5.2]

- name: the first engine comes in behind a squad
  player: [Engine 1]
  units: &squad-first
    Squad 1: {kind: squad, crew: 4, arrives: 0, from: [71, 29], parks: [33, 29]}
    Engine 1: {kind: engine, crew: 4, arrives: 80, from: [0, 30]}
  actions:
  - {at: 82, unit: Engine 1, move: [38, 29]}
  - {at: 84, unit: Engine 1, do: pull-preplan}
  expect: {all: []}

- name: the second of two companies stages
  player: [Engine 2]
  units: &pair {Engine 2: {kind: engine, crew: 4, arrives: 80, from: [0, 30]}, Engine 9: null, Truck 1: null}
  actions: [{at: 82, unit: Engine 2, move: [24, 30]}, *west, *preplan]
  expect: {all: []}

- name: a staged report asks for work
  player: [Engine 2]
  units: *second
  actions:
  - {at: 82, unit: Engine 2, move: [24, 30]}
  - {at: 112, unit: Engine 2, say: "Engine 2 on scene, staging west with four, do you have an assignment?"}
  - *preplan
  expect: {lake-county: [Engine 2 / needless-traffic / 4.8]}

- name: a report is corrected in a second call
  player: [Engine 2]
  units: *second
  actions:
  - {at: 82, unit: Engine 2, move: [24, 30]}
  - {at: 110, unit: Engine 2, say: "Engine 2 on scene, staging east with four"}
  - {at: 116, unit: Engine 2, say: "Correction, Engine 2 is staged west"}
  - *preplan
  expect: {all: []}

- name: a report is made while still rolling
  player: [Engine 2]
  units: *second
  actions:
  - {at: 82, unit: Engine 2, move: [24, 30]}
  - {at: 98, unit: Engine 2, say: "Engine 2 on scene, staging west with four"}
  - *preplan
  expect: {all: []}

- name: a pause far out, and then a good place
  player: [Engine 2]
  units: *second
  actions:
  - {at: 82, unit: Engine 2, move: [3, 30]}
  - {at: 90, unit: Engine 2, move: [24, 30]}
  - *west
  - *preplan
  expect: {all: []}

- name: a victim is reported, but not what the company is doing
  player: [Engine 2]
  units: *second
  events: &victim [{at: 130, sees: Engine 2, condition: a person at a rear window, critical: true}]
  actions:
  - {at: 82, unit: Engine 2, move: [24, 30]}
  - *west
  - *preplan
  - {at: 140, unit: Engine 2, say: "Command from Engine 2, there's a person trapped at a rear window"}
  expect:
    salt-lake-valley: []
    jackson-hole: []
    salt-river: [Engine 2 / report-incomplete / Level I]
    lake-county: [Engine 2 / report-incomplete / 4.9 Note]
    highland-park: [Engine 2 / report-incomplete / 5.6]

- name: a company tells Command about a victim and goes for the rescue
  player: [Engine 2]
  units: *second
  events: *victim
  actions:
  - {at: 82, unit: Engine 2, move: [24, 30]}
  - *west
  - *preplan
  - {at: 140, unit: Engine 2, say: "Command from Engine 2, person trapped at a rear window, we're going for the rescue"}
  - {at: 144, unit: Engine 2, move: [32, 30]}
  expect: {salt-river: [], lake-county: [], highland-park: []}

- name: something harmless is passed on
  player: [Engine 2]
  units: *second
  events: [{at: 130, sees: Engine 2, condition: a neighbor filming from the sidewalk}]
  actions:
  - {at: 82, unit: Engine 2, move: [24, 30]}
  - *west
  - *preplan
  - {at: 140, unit: Engine 2, say: "Command from Engine 2, there's a neighbor out here filming"}
  expect: {all: [Engine 2 / needless-traffic]}

- name: the officer is called up, and drives the rig up instead
  player: [Engine 2]
  units: *second
  events: [{at: 130, call_up: Engine 2}]
  actions: [{at: 82, unit: Engine 2, move: [24, 30]}, *west, {at: 140, unit: Engine 2, move: [32, 30]}]
  expect: {jackson-hole: [Engine 2 / left-staging / Section 2]}

# Where every posture passes, a unit can still be left unplaced.
- name: units that may go in or stage are never placed
  player: [Medic 1, Battalion 1, Battalion 2, Safety 1]
  units:
    Medic 1: {kind: ambulance, crew: 2, arrives: 60, from: [0, 30]}
    Battalion 1: {kind: chief, crew: 1, arrives: 70, from: [71, 29]}
    Battalion 2: {kind: chief, crew: 1, arrives: 80, from: [30, 0]}
    Safety 1: {kind: staff, role: safety, crew: 1, arrives: 90, from: [42, 59]}
  actions: []
  expect:
    all: [Medic 1 / not-placed, Battalion 1 / not-placed, Battalion 2 / not-placed, Safety 1 / not-placed]

- name: the first unit of all is never placed
  player: [Tender 2]
  units: *tender-first
  actions: []
  expect: {all: [Tender 2 / not-placed]}

- name: an engine close behind the first is never placed
  player: [Engine 2]
  units: *close-behind
  actions: []
  expect: {all: [Engine 2 / not-placed]}

- name: the first engine, behind a squad, is never placed
  player: [Engine 1]
  units: *squad-first
  actions: []
  expect: {all: [Engine 1 / not-placed]}

- name: the second of two companies is never placed
  player: [Engine 2]
  units: *pair
  actions: []
  expect: {all: [Engine 2 / not-placed]}

- name: a third engine drives in
  player: [Engine 3]
  units:
    Engine 2: {kind: engine, crew: 4, arrives: 40, from: [71, 29]}
    Engine 3: &third {kind: engine, crew: 4, arrives: 80, from: [0, 30]}
  actions: [{at: 82, unit: Engine 3, move: [32, 30]}]
  expect: {lake-county: [Engine 3 / should-stage / 4.6]}
