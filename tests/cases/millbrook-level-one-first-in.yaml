# First-due companies, ambulances, chiefs and staff.
map: millbrook.yaml
incident: {building: 88 Larkin Way}
units:
  Engine 1411: {kind: engine, crew: 3, arrives: 0, from: [30, 0], parks: [31, 32]}
  Ladder 7: {kind: truck, crew: 3, arrives: 900, from: [31, 69]}
  Tender 9: {kind: tender, crew: 3, arrives: 900, from: [0, 35]}
player: [Ladder 7]
ends: 230

cases:
- name: the computer first engine wrongly stages; the trainee stages too
  units:
    Engine 1411: {kind: engine, crew: 3, arrives: 0, from: [31, 69], parks: [31, 40]}
    '1413': &unit-1413 {kind: engine, crew: 3, arrives: 80, from: [30, 0]}
  player: ['1413']
  actions:
  - &to-30-20 {at: 82, unit: '1413', move: [30, 20]}
  - &pull-preplan {at: 83, unit: '1413', do: pull-preplan}
  - &1413-says {at: 108, unit: '1413', say: "1413 on scene, staging north with three"}
  expect: {salt-lake-valley: [], lake-county: []}

- name: the second truck goes in
  units:
    Ladder 7: &ladder-7 {kind: truck, crew: 3, arrives: 20, from: [31, 69], parks: [31, 30]}
    Tower 12: &tower-12 {kind: truck, crew: 3, arrives: 80, from: [30, 0]}
  player: [Tower 12]
  actions:
  - {at: 82, unit: Tower 12, move: [31, 26]}
  - &pull-preplan-2 {at: 83, unit: Tower 12, do: pull-preplan}
  - {at: 120, unit: Tower 12, say: "Tower 12 on scene"}
  expect: {salt-river: [Tower 12 / should-stage], lake-county: [Tower 12 / should-stage]}

- name: the second truck stages
  units: {Ladder 7: *ladder-7, Tower 12: *tower-12}
  player: [Tower 12]
  actions:
  - {at: 82, unit: Tower 12, move: [30, 20]}
  - *pull-preplan-2
  - {at: 108, unit: Tower 12, say: "Tower 12 on scene, staging north with three"}
  expect: {lake-county: []}

- name: "approach: Larkin Command, Ladder 7, two blocks north, requesting orders"
  units: {Ladder 7: &ladder-7-2 {kind: truck, crew: 3, arrives: 80, from: [30, 0]}}
  actions:
  - &to-31-29 {at: 82, unit: Ladder 7, move: [31, 29]}
  - &pull-preplan-3 {at: 83, unit: Ladder 7, do: pull-preplan}
  - {at: 90, unit: Ladder 7, say: "Larkin Command, Ladder 7, two blocks north, requesting orders"}
  expect: {lake-county: []}

- name: "approach: Ladder 7 is about a minute out, what do you need?"
  units: {Ladder 7: *ladder-7-2}
  actions:
  - *to-31-29
  - *pull-preplan-3
  - {at: 90, unit: Ladder 7, say: "Ladder 7 is about a minute out, what do you need?"}
  expect: {salt-river: []}

- name: "approach: Command from Ladder 7, coming down Larkin from the north, where would you like us"
  units: {Ladder 7: *ladder-7-2}
  actions:
  - *to-31-29
  - *pull-preplan-3
  - {at: 90, unit: Ladder 7, say: "Command from Ladder 7, coming down Larkin from the north, where would you like us"}
  expect: {lake-county: []}

- name: "approach: Ladder 7 approaching, ready for an assignment"
  units: {Ladder 7: *ladder-7-2}
  actions: [*to-31-29, *pull-preplan-3, {at: 90, unit: Ladder 7, say: "Ladder 7 approaching, ready for an assignment"}]
  expect: {salt-river: []}

- name: "approach: Ladder 7, one block out, any instructions?"
  units: {Ladder 7: *ladder-7-2}
  actions: [*to-31-29, *pull-preplan-3, {at: 90, unit: Ladder 7, say: "Ladder 7, one block out, any instructions?"}]
  expect: {lake-county: []}

- name: the approach call is made under a block out
  units: {Ladder 7: *ladder-7-2}
  actions:
  - *to-31-29
  - *pull-preplan-3
  - {at: 106, unit: Ladder 7, say: "Ladder 7 approaching from the north, requesting orders"}
  expect: {salt-river: [], lake-county: [Ladder 7 / no-approach-call / 4.4]}

- name: the approach call is made after parking
  units: {Ladder 7: *ladder-7-2}
  actions:
  - *to-31-29
  - *pull-preplan-3
  - {at: 120, unit: Ladder 7, say: "Ladder 7 approaching from the north, requesting orders"}
  expect: {salt-river: [Ladder 7 / no-approach-call]}

- name: the truck parks elsewhere since a computer engine has its place
  units: {Engine 1411: {kind: engine, crew: 3, arrives: 0, from: [30, 0], parks: [31, 29]}, Ladder 7: *ladder-7-2}
  actions:
  - &ladder-7-says {at: 81, unit: Ladder 7, say: "Ladder 7 approaching from the north, requesting orders"}
  - {at: 82, unit: Ladder 7, move: [31, 28]}
  - *pull-preplan-3
  expect: {salt-river: [], lake-county: []}

- name: the truck parks deep in the cul-de-sac
  units: {Ladder 7: *ladder-7-2}
  actions:
  - *ladder-7-says
  - {at: 82, unit: Ladder 7, move: [24, 27]}
  - *pull-preplan-3
  expect: {lake-county: [Ladder 7 / truck-position], highland-park: [Ladder 7 / truck-position]}

- name: the truck stages with nothing showing
  incident: {working: false}
  units: {Ladder 7: *ladder-7-2}
  actions:
  - {at: 82, unit: Ladder 7, move: [30, 20]}
  - *pull-preplan-3
  - {at: 108, unit: Ladder 7, say: "Ladder 7 on scene, staging north with three"}
  expect: {salt-lake-valley: [Ladder 7 / should-respond], lake-county: [Ladder 7 / should-respond], jackson-hole: []}

- name: the truck is first of all and takes the front
  units:
    Engine 1411: &engine-1411 {kind: engine, crew: 3, arrives: 150, from: [31, 69]}
    Ladder 7: &ladder-7-3 {kind: truck, crew: 3, arrives: 0, from: [30, 0]}
  actions:
  - &ladder-7-says-2 {at: 1, unit: Ladder 7, say: "Ladder 7 approaching from the north, requesting orders"}
  - {at: 2, unit: Ladder 7, move: [31, 30]}
  - &pull-preplan-4 {at: 3, unit: Ladder 7, do: pull-preplan}
  - &ladder-7-says-3 {at: 40, unit: Ladder 7, say: "Dispatch, Ladder 7 is on scene, two story wood frame, heavy smoke side Alpha, Ladder 7 will be Larkin Command"}
  expect: {salt-lake-valley: [], lake-county: []}

- name: the truck is first of all, nothing showing
  incident: {working: false}
  units: {Engine 1411: *engine-1411, Ladder 7: *ladder-7-3}
  actions:
  - *ladder-7-says-2
  - {at: 2, unit: Ladder 7, move: [31, 29]}
  - *pull-preplan-4
  - *ladder-7-says-3
  expect: {salt-river: [], lake-county: []}

- name: a squad is first of all and goes in
  units: {Engine 1411: *engine-1411, Squad 5: &squad-5 {kind: squad, crew: 3, arrives: 0, from: [30, 0]}}
  player: [Squad 5]
  actions:
  - {at: 2, unit: Squad 5, move: [31, 32]}
  - &pull-preplan-5 {at: 3, unit: Squad 5, do: pull-preplan}
  - {at: 40, unit: Squad 5, say: "Dispatch, Squad 5 is on scene, two story wood frame, heavy smoke side Alpha, Squad 5 will be Larkin Command"}
  expect: {lake-county: [], highland-park: []}

- name: a squad is first of all and stages
  units: {Engine 1411: *engine-1411, Squad 5: *squad-5}
  player: [Squad 5]
  actions:
  - {at: 2, unit: Squad 5, move: [30, 20]}
  - *pull-preplan-5
  - {at: 28, unit: Squad 5, say: "Squad 5 on scene, staging north with three"}
  expect: {salt-lake-valley: [], highland-park: [Squad 5 / should-respond / 5.1.1]}

- name: the first engine behind a squad stages
  units:
    Engine 1411: &engine-1411-2 {kind: engine, crew: 3, arrives: 80, from: [30, 0]}
    Squad 5: &squad-5-2 {kind: squad, crew: 3, arrives: 0, from: [30, 0], parks: [31, 32]}
  player: [Engine 1411]
  actions:
  - &to-30-20-2 {at: 82, unit: Engine 1411, move: [30, 20]}
  - &pull-preplan-6 {at: 83, unit: Engine 1411, do: pull-preplan}
  - &engine-1411-says {at: 108, unit: Engine 1411, say: "Engine 1411 on scene, staging north with three"}
  expect: {salt-river: [Engine 1411 / should-respond], lake-county: [Engine 1411 / should-respond], highland-park: []}

- name: the first engine behind a squad goes in
  units: {Engine 1411: *engine-1411-2, Squad 5: *squad-5-2}
  player: [Engine 1411]
  actions:
  - {at: 82, unit: Engine 1411, move: [31, 27]}
  - *pull-preplan-6
  - {at: 120, unit: Engine 1411, say: "Engine 1411 on scene"}
  expect: {lake-county: []}

- name: the first engine behind a chief stages
  units: {Engine 1411: *engine-1411-2, Battalion 3: {kind: chief, crew: 1, arrives: 0, from: [30, 0], parks: [28, 31]}}
  player: [Engine 1411]
  actions: [*to-30-20-2, *pull-preplan-6, *engine-1411-says]
  expect: {salt-river: [Engine 1411 / should-respond], lake-county: [Engine 1411 / should-respond], jackson-hole: []}

- name: the first engine from the south pulls past
  units: {Engine 1411: &engine-1411-3 {kind: engine, crew: 3, arrives: 0, from: [31, 69]}}
  player: [Engine 1411]
  actions:
  - {at: 2, unit: Engine 1411, move: [31, 28]}
  - &pull-preplan-7 {at: 3, unit: Engine 1411, do: pull-preplan}
  - {at: 48, unit: Engine 1411, say: "Engine 1411 arrived, nothing showing, investigating"}
  expect: {salt-lake-valley: [], lake-county: []}

- name: the first engine from the south stops short
  units: {Engine 1411: *engine-1411-3}
  player: [Engine 1411]
  actions:
  - &to-31-32 {at: 2, unit: Engine 1411, move: [31, 32]}
  - *pull-preplan-7
  - &engine-1411-says-2 {at: 40, unit: Engine 1411, say: "Dispatch, Engine 1411 is on scene, two story wood frame, heavy smoke side Alpha, Engine 1411 will be Larkin Command"}
  expect: {salt-lake-valley: [], lake-county: [], highland-park: [Engine 1411 / three-sides]}

- name: the front is free when no truck is coming
  units:
    Ladder 7: null
    Engine 1411: &engine-1411-4 {kind: engine, crew: 3, arrives: 0, from: [30, 0]}
    Engine 20: {kind: engine, crew: 3, arrives: 900, from: [30, 0]}
  player: [Engine 1411]
  allow: [three-sides]
  actions:
  - {at: 2, unit: Engine 1411, move: [31, 30]}
  - *pull-preplan-7
  - *engine-1411-says-2
  expect: {lake-county: [], jackson-hole: []}

- name: the first engine skips the preplan
  units: {Engine 1411: *engine-1411-4}
  player: [Engine 1411]
  actions: [*to-31-32, *engine-1411-says-2]
  expect: {lake-county: [Engine 1411 / no-preplan], highland-park: []}

- name: the first engine reports 28 s after parking
  units: {Engine 1411: &engine-1411-5 {kind: engine, crew: 3, arrives: 0, from: [31, 0]}}
  player: [Engine 1411]
  actions: [*to-31-32, *pull-preplan-7, {at: 62, unit: Engine 1411, say: "Engine 1411 on location, working fire"}]
  expect: {salt-river: [], lake-county: []}

- name: the first engine reports 33 s after parking
  units: {Engine 1411: *engine-1411-5}
  player: [Engine 1411]
  actions: [*to-31-32, *pull-preplan-7, {at: 67, unit: Engine 1411, say: "Engine 1411 on location, working fire"}]
  expect: {salt-lake-valley: [], lake-county: [Engine 1411 / no-report], jackson-hole: [Engine 1411 / no-report]}

- name: a medic is first of all and stages
  units: {Engine 1411: *engine-1411, Medic 63: {kind: ambulance, crew: 2, arrives: 0, from: [30, 0], als: true}}
  player: [Medic 63]
  actions:
  - {at: 2, unit: Medic 63, move: [30, 20]}
  - {at: 3, unit: Medic 63, do: pull-preplan}
  - {at: 28, unit: Medic 63, say: "Medic 63 on scene, staging north with two"}
  expect: {salt-lake-valley: [], lake-county: [Medic 63 / should-respond], jackson-hole: [Medic 63 / should-respond]}

- name: the medic takes the truck place
  units: {Medic 63: &medic-63 {kind: ambulance, crew: 2, arrives: 80, from: [30, 0], als: true}}
  player: [Medic 63]
  actions:
  - {at: 82, unit: Medic 63, move: [31, 29]}
  - &pull-preplan-8 {at: 83, unit: Medic 63, do: pull-preplan}
  - &medic-63-says {at: 120, unit: Medic 63, say: "Medic 63 on scene"}
  expect:
    salt-lake-valley: [Medic 63 / blocks-truck / 2.2 Note]
    highland-park: [Medic 63 / blocks-truck|blocks-access / 5.1.3]

- name: the medic parks in the lot across
  units: {Medic 63: *medic-63}
  player: [Medic 63]
  actions:
  - &to-28-31 {at: 82, unit: Medic 63, move: [28, 31]}
  - *pull-preplan-8
  - *medic-63-says
  expect: {salt-lake-valley: [], salt-river: [Medic 63 / should-stage], lake-county: []}

- name: the medic goes in, nothing showing
  incident: {working: false}
  units: {Medic 63: *medic-63}
  player: [Medic 63]
  actions: [*to-28-31, *pull-preplan-8, *medic-63-says]
  expect: {salt-lake-valley: [], lake-county: [], highland-park: [Medic 63 / should-stage]}

- name: the second ambulance goes in
  units:
    Rescue 44: &rescue-44 {kind: ambulance, crew: 2, arrives: 80, from: [30, 0]}
    Medic 63: &medic-63-2 {kind: ambulance, crew: 2, arrives: 20, from: [30, 0], als: true, parks: [27, 32]}
  player: [Rescue 44]
  actions:
  - {at: 82, unit: Rescue 44, move: [28, 31]}
  - &pull-preplan-9 {at: 83, unit: Rescue 44, do: pull-preplan}
  - &rescue-44-says {at: 120, unit: Rescue 44, say: "Rescue 44 on scene"}
  expect: {lake-county: [Rescue 44 / should-stage]}

- name: "medical: the first rescue goes in behind the ALS unit"
  incident: {type: medical, working: false}
  units: {Rescue 44: *rescue-44, Medic 63: *medic-63-2}
  player: [Rescue 44]
  actions:
  - {at: 82, unit: Rescue 44, move: [31, 26]}
  - *pull-preplan-9
  - *rescue-44-says
  expect: {salt-river: [], lake-county: [Rescue 44 / should-stage]}

- name: "medical: the first rescue stages"
  incident: {type: medical, working: false}
  units: {Rescue 44: *rescue-44, Medic 63: *medic-63-2}
  player: [Rescue 44]
  actions:
  - {at: 82, unit: Rescue 44, move: [30, 20]}
  - *pull-preplan-9
  - {at: 108, unit: Rescue 44, say: "Rescue 44 on scene, staging north with two"}
  expect: {salt-river: [Rescue 44 / should-respond], lake-county: [], highland-park: []}

- name: "medical: the ALS unit goes in silently"
  incident: {type: medical, working: false}
  units: {Medic 63: *medic-63}
  player: [Medic 63]
  actions:
  - &to-31-26 {at: 82, unit: Medic 63, move: [31, 26]}
  - *pull-preplan-8
  expect: {salt-river: [Medic 63 / no-report], lake-county: [], highland-park: [Medic 63 / should-stage]}

- name: "medical: Medic 63 is going straight in to the patient"
  incident: {type: medical, working: false}
  units: {Medic 63: *medic-63}
  player: [Medic 63]
  actions: [*to-31-26, *pull-preplan-8, {at: 100, unit: Medic 63, say: "Medic 63 is going straight in to the patient"}]
  expect: {salt-river: []}

- name: "medical: Command, Medic 63, proceeding directly to the scene"
  incident: {type: medical, working: false}
  units: {Medic 63: *medic-63}
  player: [Medic 63]
  actions:
  - *to-31-26
  - *pull-preplan-8
  - {at: 100, unit: Medic 63, say: "Command, Medic 63, proceeding directly to the scene"}
  expect: {salt-river: []}

- name: "medical: Medic 63 pulling up to the house, making patient contact"
  incident: {type: medical, working: false}
  units: {Medic 63: *medic-63}
  player: [Medic 63]
  actions:
  - *to-31-26
  - *pull-preplan-8
  - {at: 100, unit: Medic 63, say: "Medic 63 pulling up to the house, making patient contact"}
  expect: {salt-river: []}

- name: "medical: the ALS unit closes the street"
  incident: {type: medical, working: false}
  units: {Medic 63: *medic-63}
  player: [Medic 63]
  actions:
  - {at: 82, unit: Medic 63, move: [30, 32]}
  - *pull-preplan-8
  - *medic-63-says
  expect: {salt-river: [Medic 63 / blocks-access], lake-county: [Medic 63 / blocks-access]}

- name: the chief takes the truck place
  units: {Battalion 3: &battalion-3 {kind: chief, crew: 1, arrives: 80, from: [30, 0]}}
  player: [Battalion 3]
  actions:
  - {at: 82, unit: Battalion 3, move: [31, 29]}
  - &pull-preplan-10 {at: 83, unit: Battalion 3, do: pull-preplan}
  - &battalion-3-says {at: 120, unit: Battalion 3, say: "Battalion 3 on scene"}
  - &walk-to-command {at: 125, unit: Battalion 3, do: walk-to-command}
  expect:
    salt-lake-valley: [Battalion 3 / blocks-truck / 2.2|2.2 Note]
    salt-river: []
    lake-county: []
    highland-park: [Battalion 3 / staff-parking / 4.2]

- name: the first chief stages
  units: {Battalion 3: *battalion-3}
  player: [Battalion 3]
  actions:
  - {at: 82, unit: Battalion 3, move: [30, 20]}
  - *pull-preplan-10
  - {at: 108, unit: Battalion 3, say: "Battalion 3 on scene, staging north with one"}
  expect:
    salt-river: [Battalion 3 / should-respond]
    lake-county: []
    highland-park: [Battalion 3 / no-report-to-command]

- name: a second chief parks off scene and walks up
  units:
    Battalion 3: *battalion-3
    Battalion 1: &battalion-1 {kind: chief, crew: 1, arrives: 20, from: [31, 69], parks: [27, 32]}
  player: [Battalion 3]
  actions:
  - {at: 82, unit: Battalion 3, move: [33, 19]}
  - {at: 110, unit: Battalion 3, do: walk-to-command}
  expect: {lake-county: [], highland-park: []}

- name: a second chief drives in and walks up
  units: {Battalion 3: *battalion-3, Battalion 1: *battalion-1}
  player: [Battalion 3]
  actions:
  - {at: 82, unit: Battalion 3, move: [28, 31]}
  - *pull-preplan-10
  - *battalion-3-says
  - *walk-to-command
  expect: {salt-river: [Battalion 3 / should-stage], lake-county: [], highland-park: [Battalion 3 / staff-parking]}

- name: a staff officer stages in a lot
  units: {Car 10: &car-10 {kind: staff, crew: 1, arrives: 80, from: [30, 0]}}
  player: [Car 10]
  actions:
  - &to-33-19 {at: 82, unit: Car 10, move: [33, 19]}
  - &pull-preplan-11 {at: 83, unit: Car 10, do: pull-preplan}
  - {at: 111, unit: Car 10, say: "Car 10 on scene, staging north with one"}
  expect: {salt-lake-valley: [Car 10 / no-report-to-command], lake-county: []}

- name: a staff officer stages on the street
  units: {Car 10: *car-10}
  player: [Car 10]
  actions:
  - {at: 82, unit: Car 10, move: [30, 20]}
  - *pull-preplan-11
  - {at: 108, unit: Car 10, say: "Car 10 on scene, staging north with one"}
  expect:
    salt-lake-valley: [Car 10 / no-report-to-command]
    salt-river: [Car 10 / staff-parking / Staff Officers]
    lake-county: []

- name: a staff officer only announces arrival
  units: {Car 10: *car-10}
  player: [Car 10]
  actions: [*to-33-19, {at: 110, unit: Car 10, say: "Command, Car 10 is on scene"}]
  expect: {salt-river: []}

- name: Safety parks in a lot and walks up
  units: {Safety 2: &safety-2 {kind: staff, crew: 1, arrives: 80, from: [30, 0], role: safety}}
  player: [Safety 2]
  actions:
  - {at: 82, unit: Safety 2, move: [33, 19]}
  - {at: 110, unit: Safety 2, do: walk-to-command}
  expect: {salt-lake-valley: [], lake-county: []}

- name: Safety parks in the lot on scene
  units: {Safety 2: *safety-2}
  player: [Safety 2]
  actions:
  - {at: 82, unit: Safety 2, move: [28, 31]}
  - {at: 83, unit: Safety 2, do: pull-preplan}
  - {at: 120, unit: Safety 2, say: "Safety 2 on scene"}
  - {at: 125, unit: Safety 2, do: walk-to-command}
  expect:
    salt-river: []
    lake-county: []
    jackson-hole: [Safety 2 / should-stage]
    highland-park: [Safety 2 / staff-parking]

- name: "two companies and a chief: the second stages"
  units: {Ladder 7: null, Tender 9: null, '1413': *unit-1413, Battalion 1: *battalion-1}
  player: ['1413']
  actions: [*to-30-20, *pull-preplan, *1413-says]
  expect: {lake-county: [], highland-park: []}

- name: "two companies and a chief: the second goes in"
  units: {Ladder 7: null, Tender 9: null, '1413': *unit-1413, Battalion 1: *battalion-1}
  player: ['1413']
  actions:
  - {at: 82, unit: '1413', move: [31, 26]}
  - *pull-preplan
  - {at: 120, unit: '1413', say: "1413 on scene"}
  expect: {lake-county: [1413 / should-stage], highland-park: []}

- name: Command puts an engine in the truck place
  units: {'1413': *unit-1413}
  player: ['1413']
  events: [{at: 150, assign: '1413', to: [31, 29], task: deck gun at the front}]
  actions:
  - *to-30-20
  - *pull-preplan
  - *1413-says
  - {at: 155, unit: '1413', say: "1413, copy, front of the building"}
  - {at: 158, unit: '1413', move: [31, 29]}
  expect: {lake-county: []}

- name: arriving together in silence
  units: {Engine 1411: *engine-1411-4, '1413': &unit-1413-2 {kind: engine, crew: 3, arrives: 2, from: [31, 69]}}
  player: [Engine 1411, '1413']
  actions:
  - &to-31-32-2 {at: 3, unit: Engine 1411, move: [31, 32]}
  - &pull-preplan-12 {at: 4, unit: Engine 1411, do: pull-preplan}
  - &pull-preplan-13 {at: 4, unit: '1413', do: pull-preplan}
  - &to-31-40 {at: 4, unit: '1413', move: [31, 40]}
  - *engine-1411-says-2
  - &1413-says-2 {at: 45, unit: '1413', say: "1413 on scene, staging south with three"}
  expect: {salt-lake-valley: [Engine 1411|1413 / no-report|no-approach-call|no-coordination / 2.6], lake-county: []}

- name: "arriving together: Engine 1411 to 1413, we'll be first in, you take the hydrant"
  units: {Engine 1411: *engine-1411-4, '1413': *unit-1413-2}
  player: [Engine 1411, '1413']
  actions:
  - *to-31-32-2
  - *pull-preplan-12
  - *pull-preplan-13
  - *to-31-40
  - {at: 5, unit: Engine 1411, say: "Engine 1411 to 1413, we'll be first in, you take the hydrant"}
  - &1413-says-3 {at: 10, unit: '1413', say: "1413 copies, we'll stage south"}
  - *engine-1411-says-2
  - *1413-says-2
  expect: {salt-lake-valley: [], lake-county: []}

- name: "arriving together: 1413 from Engine 1411, looks like we'll get there together, we'll go in, you hold short"
  units: {Engine 1411: *engine-1411-4, '1413': *unit-1413-2}
  player: [Engine 1411, '1413']
  actions:
  - *to-31-32-2
  - *pull-preplan-12
  - *pull-preplan-13
  - *to-31-40
  - {at: 5, unit: Engine 1411, say: "1413 from Engine 1411, looks like we'll get there together, we'll go in, you hold short"}
  - *1413-says-3
  - *engine-1411-says-2
  - *1413-says-2
  expect: {salt-river: [], lake-county: []}

- name: the second engine is clicked first and goes in
  units: {Engine 1411: *engine-1411-4, '1413': {kind: engine, crew: 3, arrives: 40, from: [31, 69]}}
  player: [Engine 1411, '1413']
  actions:
  - {at: 41, unit: '1413', move: [31, 32]}
  - {at: 42, unit: '1413', do: pull-preplan}
  - {at: 45, unit: Engine 1411, move: [30, 20]}
  - {at: 46, unit: Engine 1411, do: pull-preplan}
  - {at: 70, unit: Engine 1411, say: "Engine 1411 on scene, staging north with three"}
  - {at: 82, unit: '1413', say: "1413 on scene, working fire"}
  expect: {salt-lake-valley: [Engine 1411 / should-respond, 1413 / should-stage]}

- name: "approach: Ladder 7 will be there in thirty seconds, where do you want the stick?"
  units: {Ladder 7: *ladder-7-2}
  actions:
  - *to-31-29
  - *pull-preplan-3
  - {at: 90, unit: Ladder 7, say: "Ladder 7 will be there in thirty seconds, where do you want the stick?"}
  expect: {lake-county: []}

- name: "approach: Command, Ladder 7 turning onto Larkin now, orders?"
  units: {Ladder 7: *ladder-7-2}
  actions:
  - *to-31-29
  - *pull-preplan-3
  - {at: 90, unit: Ladder 7, say: "Command, Ladder 7 turning onto Larkin now, orders?"}
  expect: {salt-river: []}

- name: "approach: Ladder 7 inbound from the north, need a spot"
  units: {Ladder 7: *ladder-7-2}
  actions: [*to-31-29, *pull-preplan-3, {at: 90, unit: Ladder 7, say: "Ladder 7 inbound from the north, need a spot"}]
  expect: {lake-county: []}

- name: "approach: Ladder 7 is passing Juniper, what's our assignment?"
  units: {Ladder 7: *ladder-7-2}
  actions:
  - *to-31-29
  - *pull-preplan-3
  - {at: 90, unit: Ladder 7, say: "Ladder 7 is passing Juniper, what's our assignment?"}
  expect: {salt-river: []}

- name: "approach: Ladder 7 on approach, awaiting orders"
  units: {Ladder 7: *ladder-7-2}
  actions: [*to-31-29, *pull-preplan-3, {at: 90, unit: Ladder 7, say: "Ladder 7 on approach, awaiting orders"}]
  expect: {lake-county: []}

- name: the truck stops a block out to call, then goes in
  units: {Ladder 7: *ladder-7-2}
  actions:
  - {at: 82, unit: Ladder 7, move: [30, 16]}
  - *pull-preplan-3
  - {at: 100, unit: Ladder 7, say: "Ladder 7 a block out, requesting orders"}
  - {at: 115, unit: Ladder 7, move: [31, 29]}
  expect: {lake-county: []}

- name: "first report: Engine 1411 is out at 88 Larkin, two story, smoke showing"
  units: {Engine 1411: *engine-1411-4}
  player: [Engine 1411]
  actions:
  - *to-31-32
  - *pull-preplan-7
  - {at: 40, unit: Engine 1411, say: "Engine 1411 is out at 88 Larkin, two story, smoke showing"}
  expect: {lake-county: [], highland-park: []}

- name: "first report: Dispatch, show Engine 1411 at the scene"
  units: {Engine 1411: *engine-1411-4}
  player: [Engine 1411]
  actions: [*to-31-32, *pull-preplan-7, {at: 40, unit: Engine 1411, say: "Dispatch, show Engine 1411 at the scene"}]
  expect: {salt-lake-valley: [], lake-county: []}

- name: "first report: Engine 1411 has a two-story house with fire showing, establishing Larkin Command"
  units: {Engine 1411: *engine-1411-4}
  player: [Engine 1411]
  actions:
  - *to-31-32
  - *pull-preplan-7
  - {at: 40, unit: Engine 1411, say: "Engine 1411 has a two-story house with fire showing, establishing Larkin Command"}
  expect: {salt-river: [], lake-county: []}
