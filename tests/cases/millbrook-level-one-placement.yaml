# Where a later company stages.
map: millbrook.yaml
incident: {building: 88 Larkin Way}
units:
  Engine 1411: {kind: engine, crew: 3, arrives: 0, from: [30, 0], parks: [31, 32]}
  Ladder 7: {kind: truck, crew: 3, arrives: 900, from: [31, 69]}
  Tender 9: {kind: tender, crew: 3, arrives: 900, from: [0, 35]}
  '1413': {kind: engine, crew: 3, arrives: 80, from: [30, 0]}
player: ['1413']
ends: 230

cases:
- name: a numbered engine stages north
  actions:
  - &to-30-20 {at: 82, unit: '1413', move: [30, 20]}
  - &pull-preplan {at: 83, unit: '1413', do: pull-preplan}
  - &1413-says {at: 108, unit: '1413', say: "1413 on scene, staging north with three"}
  expect: {salt-river: [], lake-county: []}

- name: stages south of the T
  units: {'1413': &unit-1413 {kind: engine, crew: 3, arrives: 80, from: [31, 69]}}
  actions:
  - {at: 82, unit: '1413', move: [31, 40]}
  - *pull-preplan
  - {at: 117, unit: '1413', say: "1413 on scene, staging south with three"}
  expect: {lake-county: []}

- name: stages on the stem of the T
  units: {'1413': {kind: engine, crew: 3, arrives: 80, from: [0, 35]}}
  actions:
  - {at: 82, unit: '1413', move: [25, 35]}
  - *pull-preplan
  - {at: 113, unit: '1413', say: "1413 on scene, staging southwest with three"}
  expect: {lake-county: [], jackson-hole: []}

- name: stages in the Post Office lot
  actions:
  - {at: 82, unit: '1413', move: [33, 19]}
  - *pull-preplan
  - {at: 111, unit: '1413', say: "1413 on scene, staging north with three"}
  expect: {lake-county: [], highland-park: []}

- name: stages in the cul-de-sac off the fire block
  actions:
  - {at: 82, unit: '1413', move: [24, 27]}
  - *pull-preplan
  - {at: 122, unit: '1413', say: "1413 on scene, staging west with three"}
  expect: {salt-lake-valley: [1413 / should-stage / 2.3], lake-county: [1413 / should-stage / 4.3|4.6]}

- name: stages in the lot across the street
  actions:
  - {at: 82, unit: '1413', move: [27, 32]}
  - *pull-preplan
  - {at: 124, unit: '1413', say: "1413 on scene, staging southwest with three"}
  expect: {salt-river: [1413 / should-stage / Level I], lake-county: [1413 / should-stage / 4.3|4.6]}

- name: on the cross street within 120 feet
  units: {'1413': &unit-1413-2 {kind: engine, crew: 3, arrives: 80, from: [63, 24]}}
  actions:
  - {at: 82, unit: '1413', move: [34, 25]}
  - *pull-preplan
  - {at: 118, unit: '1413', say: "1413 on scene, staging north with three"}
  expect: {lake-county: [1413 / should-stage / 4.3|4.6]}

- name: on the cross street beyond 120 feet
  units: {'1413': *unit-1413-2}
  actions:
  - {at: 82, unit: '1413', move: [38, 24]}
  - *pull-preplan
  - {at: 113, unit: '1413', say: "1413 on scene, staging northeast with three"}
  expect: {lake-county: [], jackson-hole: []}

- name: just inside two blocks
  actions:
  - {at: 82, unit: '1413', move: [30, 11]}
  - *pull-preplan
  - {at: 99, unit: '1413', say: "1413 on scene, staging north with three"}
  expect: {lake-county: [], highland-park: []}

- name: exactly two blocks
  units: {'1413': *unit-1413}
  actions:
  - {at: 82, unit: '1413', move: [31, 50]}
  - *pull-preplan
  - {at: 107, unit: '1413', say: "1413 on scene, staging south with three"}
  expect: {salt-lake-valley: [], lake-county: []}

- name: just outside two blocks
  units: {'1413': *unit-1413}
  actions:
  - {at: 82, unit: '1413', move: [31, 52]}
  - *pull-preplan
  - {at: 105, unit: '1413', say: "1413 on scene, staging south with three"}
  expect: {salt-lake-valley: [], salt-river: [1413 / too-far / Level I], lake-county: [1413 / too-far / 4.3|4.6]}

- name: a small detour round the corner
  actions:
  - {at: 82, unit: '1413', move: [27, 24]}
  - *pull-preplan
  - {at: 115, unit: '1413', say: "1413 on scene, staging northwest with three"}
  expect: {lake-county: [], jackson-hole: []}

- name: drives through the fire block to stage beyond it
  actions:
  - {at: 82, unit: '1413', move: [30, 40]}
  - *pull-preplan
  - {at: 128, unit: '1413', say: "1413 on scene, staging south with three"}
  expect: {lake-county: [1413 / wrong-side / 4.3|4.6], highland-park: [1413 / wrong-side / 5.2]}

- name: stages on the main road
  units: {'1413': {kind: engine, crew: 3, arrives: 80, from: [20, 0]}}
  actions:
  - {at: 82, unit: '1413', move: [21, 22]}
  - *pull-preplan
  - {at: 111, unit: '1413', say: "1413 on scene, staging northwest with three"}
  expect: {lake-county: [], jackson-hole: [1413 / main-road], highland-park: []}

- name: stages in an intersection
  actions:
  - {at: 82, unit: '1413', move: [30, 15]}
  - *pull-preplan
  - {at: 103, unit: '1413', say: "1413 on scene, staging north with three"}
  expect: {salt-river: [], lake-county: [], jackson-hole: [1413 / blocks-access]}

- name: stages abreast of a computer rig
  units: {Engine 20: {kind: engine, crew: 3, arrives: 30, from: [30, 0], parks: [31, 20]}}
  actions: [*to-30-20, *pull-preplan, *1413-says]
  expect: {lake-county: [], jackson-hole: [1413 / blocks-access], highland-park: []}

- name: a computer rig parks abreast afterwards
  units: {Engine 20: {kind: engine, crew: 3, arrives: 120, from: [30, 0], parks: [31, 20]}}
  actions: [*to-30-20, *pull-preplan, *1413-says]
  expect: {salt-river: [], lake-county: []}

- name: a computer engine wrongly goes in; the trainee stages
  units: {Engine 20: &engine-20 {kind: engine, crew: 3, arrives: 30, from: [31, 69], parks: [31, 30]}}
  actions: [*to-30-20, *pull-preplan, *1413-says]
  expect: {lake-county: []}

- name: a computer engine wrongly goes in; the trainee follows
  units: {Engine 20: *engine-20}
  actions:
  - {at: 82, unit: '1413', move: [31, 26]}
  - *pull-preplan
  - &1413-says-2 {at: 120, unit: '1413', say: "1413 on scene"}
  expect: {lake-county: [1413 / should-stage / 4.3|4.6], jackson-hole: [1413 / should-stage / Section 2]}

- name: computer rigs close the street short of the spot
  units:
    Engine 20: {kind: engine, crew: 3, arrives: 20, from: [30, 0], parks: [31, 19]}
    Engine 21: {kind: engine, crew: 3, arrives: 25, from: [30, 0], parks: [30, 19]}
  ends: 260
  only: [should-stage, too-far, wrong-side, not-placed, blocks-access]
  actions:
  - {at: 82, unit: '1413', move: [30, 22]}
  - *pull-preplan
  - &1413-says-3 {at: 106, unit: '1413', say: "1413 on scene, staging north with three"}
  expect: {lake-county: [], highland-park: []}

- name: repositions within Level I
  actions:
  - {at: 82, unit: '1413', move: [30, 18]}
  - *pull-preplan
  - *1413-says-3
  - {at: 150, unit: '1413', move: [30, 21]}
  expect: {salt-lake-valley: [], lake-county: []}

- name: not placed, drill ends inside the minute
  ends: 138
  actions: []
  expect: {salt-river: [], lake-county: []}

- name: not placed, drill ends past the minute
  ends: 143
  actions: []
  expect: {lake-county: [1413 / not-placed]}

- name: still rolling at the end
  ends: 95
  actions: [*to-30-20]
  expect: {lake-county: [], jackson-hole: []}

- name: preplan 58 s after parking
  actions: [*to-30-20, *1413-says, {at: 160, unit: '1413', do: pull-preplan}]
  expect: {lake-county: [], highland-park: []}

- name: preplan 63 s after parking
  actions: [*to-30-20, *1413-says, {at: 165, unit: '1413', do: pull-preplan}]
  expect: {salt-lake-valley: [], highland-park: [1413 / no-preplan]}

- name: unused steps cost nothing
  actions:
  - *to-30-20
  - *pull-preplan
  - *1413-says
  - {at: 120, unit: '1413', do: hand-passport}
  - {at: 121, unit: '1413', do: check-in}
  - {at: 122, unit: '1413', do: opticom-off}
  - {at: 123, unit: '1413', do: lights-off}
  expect: {lake-county: []}

- name: a squad behind the engine goes in
  units: {'1413': null, Squad 5: {kind: squad, crew: 3, arrives: 80, from: [30, 0]}}
  player: [Squad 5]
  actions:
  - {at: 82, unit: Squad 5, move: [31, 26]}
  - {at: 83, unit: Squad 5, do: pull-preplan}
  - {at: 120, unit: Squad 5, say: "Squad 5 on scene"}
  expect: {lake-county: [Squad 5 / should-stage], jackson-hole: [Squad 5 / should-stage]}

- name: a tender stages
  units: {'1413': null, Tender 9: {kind: tender, crew: 3, arrives: 80, from: [30, 0]}}
  player: [Tender 9]
  actions:
  - {at: 82, unit: Tender 9, move: [30, 20]}
  - {at: 83, unit: Tender 9, do: pull-preplan}
  - {at: 108, unit: Tender 9, say: "Tender 9 on scene, staging north with three"}
  expect: {lake-county: [], highland-park: []}

- name: a hazmat unit stages
  incident: {type: hazmat, working: false}
  units: {'1413': null, Hazmat 1: {kind: specialty, crew: 3, arrives: 80, from: [30, 0]}}
  player: [Hazmat 1]
  actions:
  - {at: 82, unit: Hazmat 1, move: [30, 20]}
  - {at: 83, unit: Hazmat 1, do: pull-preplan}
  - {at: 108, unit: Hazmat 1, say: "Hazmat 1 on scene, staging north with three"}
  expect: {salt-lake-valley: [], lake-county: []}

- name: the second engine goes in before anyone has reported
  units: {'1413': {kind: engine, crew: 3, arrives: 8, from: [31, 38]}}
  actions:
  - {at: 9, unit: '1413', move: [30, 33]}
  - {at: 10, unit: '1413', do: pull-preplan}
  - {at: 17, unit: '1413', say: "1413 on scene, smoke showing"}
  expect: {salt-lake-valley: [1413 / should-stage], lake-county: []}

- name: the RIC company stages a block out in Millbrook
  units: {'1413': &unit-1413-3 {kind: engine, crew: 3, arrives: 80, from: [30, 0], role: ric}}
  actions: [*to-30-20, *pull-preplan, *1413-says]
  expect: {salt-river: [1413 / should-respond], lake-county: [], jackson-hole: []}

- name: a second RIC company goes in
  units: {'1413': *unit-1413-3, Engine 20: {kind: engine, crew: 3, arrives: 20, from: [30, 0], role: ric}}
  actions:
  - &to-28-31 {at: 82, unit: '1413', move: [28, 31]}
  - *pull-preplan
  - *1413-says-2
  expect: {salt-lake-valley: [1413 / should-stage], lake-county: [1413 / should-stage]}

- name: moves up on another unit's order
  units: {Engine 20: {kind: engine, crew: 3, arrives: 20, from: [31, 69]}}
  events: [{at: 150, assign: Engine 20, to: [31, 33], task: water supply}]
  actions: [*to-30-20, *pull-preplan, *1413-says, {at: 158, unit: '1413', move: [31, 26]}]
  expect: {salt-river: [1413 / left-staging], lake-county: [1413 / left-staging]}

- name: the RIC staged on scene keeps a victim to itself
  units: {'1413': *unit-1413-3}
  events: [{at: 130, sees: '1413', condition: a child at an upstairs window, critical: true}]
  actions:
  - *to-28-31
  - *pull-preplan
  - &1413-says-4 {at: 120, unit: '1413', say: "1413 staged on scene at the Dairy Mart, RIC"}
  expect: {salt-river: [1413 / critical-unreported / Level I]}

- name: the RIC staged on scene asks for work
  units: {'1413': *unit-1413-3}
  actions:
  - *to-28-31
  - *pull-preplan
  - *1413-says-4
  - {at: 150, unit: '1413', say: "Command, 1413, do you have an assignment for us?"}
  expect: {salt-river: [1413 / needless-traffic / Level I]}

- name: "a fire in the cul-de-sac: the second engine stages on Larkin"
  incident: {building: 6 Wren Court}
  units: {Engine 1411: &engine-1411 {kind: engine, crew: 3, arrives: 0, from: [30, 0], parks: [26, 28]}}
  actions:
  - {at: 82, unit: '1413', move: [30, 21]}
  - *pull-preplan
  - {at: 109, unit: '1413', say: "1413 on scene, staging northeast with three"}
  expect: {lake-county: [], highland-park: []}

- name: "a fire in the cul-de-sac: the second engine enters it"
  incident: {building: 6 Wren Court}
  units: {Engine 1411: *engine-1411}
  actions:
  - {at: 82, unit: '1413', move: [29, 27]}
  - *pull-preplan
  - *1413-says-2
  expect: {salt-lake-valley: [1413 / should-stage], lake-county: [1413 / should-stage]}

- name: "a corner fire: staged on the side street beside it"
  incident: {building: Canal Hardware}
  units:
    Engine 1411: &engine-1411-2 {kind: engine, crew: 3, arrives: 0, from: [30, 0], parks: [35, 45]}
    '1413': *unit-1413
  actions:
  - {at: 82, unit: '1413', move: [31, 49]}
  - *pull-preplan
  - {at: 108, unit: '1413', say: "1413 on scene, staging south with three"}
  expect: {salt-river: [1413 / should-stage], lake-county: [1413 / should-stage]}

- name: "no hydrant on the way in, staged at [31, 53]"
  incident: {building: Canal Hardware}
  units: {Engine 1411: *engine-1411-2, '1413': *unit-1413}
  ends: 200
  actions:
  - {at: 82, unit: '1413', move: [31, 53]}
  - *pull-preplan
  - {at: 104, unit: '1413', say: "1413 on scene, staging south with three"}
  expect: {lake-county: []}

- name: "no hydrant on the way in, staged at [31, 63]"
  incident: {building: Canal Hardware}
  units: {Engine 1411: *engine-1411-2, '1413': *unit-1413}
  ends: 200
  actions:
  - {at: 82, unit: '1413', move: [31, 63]}
  - *pull-preplan
  - {at: 94, unit: '1413', say: "1413 on scene, staging south with three"}
  expect: {lake-county: [], jackson-hole: []}

- name: no hydrant on the way in from the east
  incident: {building: Canal Hardware}
  units: {Engine 1411: *engine-1411-2, '1413': {kind: engine, crew: 3, arrives: 80, from: [63, 44]}}
  ends: 200
  actions:
  - {at: 82, unit: '1413', move: [44, 44]}
  - *pull-preplan
  - {at: 107, unit: '1413', say: "1413 on scene, staging east with three"}
  expect: {lake-county: [], highland-park: []}
