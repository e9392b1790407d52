# The staged report, in many wordings.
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
- name: "says: 1413's on scene, staging north side with three"
  actions:
  - &to-30-20 {at: 82, unit: '1413', move: [30, 20]}
  - &pull-preplan {at: 83, unit: '1413', do: pull-preplan}
  - {at: 108, unit: '1413', say: "1413's on scene, staging north side with three"}
  expect: {lake-county: []}

- name: "says: 1413 on scene, we'll be staging just north of you, three of us"
  actions:
  - *to-30-20
  - *pull-preplan
  - {at: 108, unit: '1413', say: "1413 on scene, we'll be staging just north of you, three of us"}
  expect: {lake-county: [], jackson-hole: []}

- name: "says: one four one three on scene, staging north with three"
  actions:
  - *to-30-20
  - *pull-preplan
  - {at: 108, unit: '1413', say: "one four one three on scene, staging north with three"}
  expect: {lake-county: [], highland-park: []}

- name: "says: 1413 on scene, staging north with three, no hydrant here"
  actions:
  - *to-30-20
  - *pull-preplan
  - {at: 108, unit: '1413', say: "1413 on scene, staging north with three, no hydrant here"}
  expect: {salt-lake-valley: [], lake-county: []}

- name: "says: 1413 on scene, staging north with three, nothing showing from this side"
  actions:
  - *to-30-20
  - *pull-preplan
  - {at: 108, unit: '1413', say: "1413 on scene, staging north with three, nothing showing from this side"}
  expect: {salt-river: [], lake-county: []}

- name: "says: 1413 on scene, staging north, three firefighters, one of them a medic"
  actions:
  - *to-30-20
  - *pull-preplan
  - {at: 108, unit: '1413', say: "1413 on scene, staging north, three firefighters, one of them a medic"}
  expect: {lake-county: []}

- name: "says: 1413 on scene, staging north with three, Ladder 7 is right behind us"
  actions:
  - *to-30-20
  - *pull-preplan
  - {at: 108, unit: '1413', say: "1413 on scene, staging north with three, Ladder 7 is right behind us"}
  expect: {lake-county: [], jackson-hole: []}

- name: "says: 1413 on scene, staging north with three, next to the Post Office"
  actions:
  - *to-30-20
  - *pull-preplan
  - {at: 108, unit: '1413', say: "1413 on scene, staging north with three, next to the Post Office"}
  expect: {lake-county: [], highland-park: []}

- name: "says: 1413 on scene, came in from Harbor, staging north with three"
  actions:
  - *to-30-20
  - *pull-preplan
  - {at: 108, unit: '1413', say: "1413 on scene, came in from Harbor, staging north with three"}
  expect: {salt-lake-valley: [], lake-county: []}

- name: "says: 1413 on scene, staging north with three on the west side of the street"
  actions:
  - *to-30-20
  - *pull-preplan
  - {at: 108, unit: '1413', say: "1413 on scene, staging north with three on the west side of the street"}
  expect: {salt-river: [], lake-county: []}

- name: "says: Command, 1413, on scene, staging north, staffing three"
  actions:
  - *to-30-20
  - *pull-preplan
  - {at: 108, unit: '1413', say: "Command, 1413, on scene, staging north, staffing three"}
  expect: {lake-county: []}

- name: "says: 1413 on scene and in staging one block north with three"
  actions:
  - *to-30-20
  - *pull-preplan
  - {at: 108, unit: '1413', say: "1413 on scene and in staging one block north with three"}
  expect: {lake-county: [], jackson-hole: []}

- name: "says: 1413, Level 1 staging, North of Larkin-incident"
  actions: [*to-30-20, *pull-preplan, {at: 108, unit: '1413', say: "1413, Level 1 staging, North of Larkin-incident"}]
  expect: {jackson-hole: []}

- name: "says: 1413 is not staging, we're north with three coming in"
  actions:
  - *to-30-20
  - *pull-preplan
  - {at: 108, unit: '1413', say: "1413 is not staging, we're north with three coming in"}
  expect: {jackson-hole: [1413 / report-wrong|report-incomplete|no-report]}

- name: "says: 1413 on scene, staging at St. Clair and Larkin"
  actions: [*to-30-20, *pull-preplan, {at: 108, unit: '1413', say: "1413 on scene, staging at St. Clair and Larkin"}]
  expect: {salt-lake-valley: [1413 / report-incomplete / 2.4], lake-county: []}

- name: "says: 1413 on scene, staging on Larkin Way, north of scene"
  actions:
  - *to-30-20
  - *pull-preplan
  - {at: 108, unit: '1413', say: "1413 on scene, staging on Larkin Way, north of scene"}
  expect: {salt-lake-valley: [1413 / report-incomplete / 2.4], lake-county: [], highland-park: []}

- name: "says: Fourteen thirteen is on scene, staging one block north, crew of three"
  actions:
  - *to-30-20
  - *pull-preplan
  - {at: 108, unit: '1413', say: "Fourteen thirteen is on scene, staging one block north, crew of three"}
  expect: {salt-lake-valley: [], lake-county: []}

- name: "says: Larkin Command from 1413, we're on scene and staging to the north, on a hydrant, three personnel"
  actions:
  - *to-30-20
  - *pull-preplan
  - {at: 108, unit: '1413', say: "Larkin Command from 1413, we're on scene and staging to the north, on a hydrant, three personnel"}
  expect: {salt-river: [], lake-county: []}

- name: "says: Engine 1413 on scene staging north, three on board"
  actions:
  - *to-30-20
  - *pull-preplan
  - {at: 108, unit: '1413', say: "Engine 1413 on scene staging north, three on board"}
  expect: {lake-county: []}

- name: "says: 1413, Level 1 staging, north of the incident"
  actions: [*to-30-20, *pull-preplan, {at: 108, unit: '1413', say: "1413, Level 1 staging, north of the incident"}]
  expect: {lake-county: [1413 / report-incomplete / 4.8], highland-park: []}

- name: "says: 1413 holding short to the north, officer plus two"
  actions: [*to-30-20, *pull-preplan, {at: 108, unit: '1413', say: "1413 holding short to the north, officer plus two"}]
  expect: {salt-river: [], lake-county: [1413 / report-incomplete / 4.8]}

- name: "says: 1413 standing by a block north with three"
  actions: [*to-30-20, *pull-preplan, {at: 108, unit: '1413', say: "1413 standing by a block north with three"}]
  expect: {lake-county: [1413 / report-incomplete / 4.8], highland-park: []}

- name: "says: 1413 on scene, staging north on Larkin facing south with three"
  actions:
  - *to-30-20
  - *pull-preplan
  - {at: 108, unit: '1413', say: "1413 on scene, staging north on Larkin facing south with three"}
  expect: {lake-county: [], highland-park: []}

- name: "says: 1413 on scene, southbound on Larkin, staging north of the fire with three"
  actions:
  - *to-30-20
  - *pull-preplan
  - {at: 108, unit: '1413', say: "1413 on scene, southbound on Larkin, staging north of the fire with three"}
  expect: {salt-lake-valley: [], lake-county: []}

- name: "says: 1413 on scene, staging on Larkin just south of Juniper, north of the fire, with three"
  actions:
  - *to-30-20
  - *pull-preplan
  - {at: 108, unit: '1413', say: "1413 on scene, staging on Larkin just south of Juniper, north of the fire, with three"}
  expect: {salt-river: [], lake-county: []}

- name: "says: 1413 on scene, staging on Larkin just south of Juniper"
  actions:
  - *to-30-20
  - *pull-preplan
  - {at: 108, unit: '1413', say: "1413 on scene, staging on Larkin just south of Juniper"}
  expect: {lake-county: []}

- name: "says: 1413 on scene, staging on Larkin between Juniper and St Clair"
  actions:
  - *to-30-20
  - *pull-preplan
  - {at: 108, unit: '1413', say: "1413 on scene, staging on Larkin between Juniper and St Clair"}
  expect: {salt-river: [], lake-county: [], highland-park: [1413 / report-incomplete / 5.4]}

- name: "says: 1413 on scene, staging north with three, behind Engine 1411"
  actions:
  - *to-30-20
  - *pull-preplan
  - {at: 108, unit: '1413', say: "1413 on scene, staging north with three, behind Engine 1411"}
  expect: {salt-lake-valley: [], lake-county: []}

- name: "says: 1413 on scene, staging north with three, we can lay in from the hydrant at St. Clair if you need it"
  actions:
  - *to-30-20
  - *pull-preplan
  - {at: 108, unit: '1413', say: "1413 on scene, staging north with three, we can lay in from the hydrant at St. Clair if you need it"}
  expect: {salt-river: [], lake-county: []}

- name: "says: 1413 on scene, staging north with three, awaiting assignment"
  actions:
  - *to-30-20
  - *pull-preplan
  - {at: 108, unit: '1413', say: "1413 on scene, staging north with three, awaiting assignment"}
  expect: {lake-county: []}

- name: "says: 1413 on scene, staging north with a three-person crew and 500 gallons"
  actions:
  - *to-30-20
  - *pull-preplan
  - {at: 108, unit: '1413', say: "1413 on scene, staging north with a three-person crew and 500 gallons"}
  expect: {lake-county: [], jackson-hole: []}

- name: "says: 1413 on scene, staging north with three, light smoke showing from the east side"
  actions:
  - *to-30-20
  - *pull-preplan
  - {at: 108, unit: '1413', say: "1413 on scene, staging north with three, light smoke showing from the east side"}
  expect: {lake-county: [], highland-park: []}

- name: "says: 1413 on scene, staging north of 88 Larkin with three"
  actions:
  - *to-30-20
  - *pull-preplan
  - {at: 108, unit: '1413', say: "1413 on scene, staging north of 88 Larkin with three"}
  expect: {salt-lake-valley: [], lake-county: []}

- name: "says: On scene, staging north with three"
  actions: [*to-30-20, *pull-preplan, {at: 108, unit: '1413', say: "On scene, staging north with three"}]
  expect: {salt-river: [1413 / report-incomplete / Level I], lake-county: [1413 / report-incomplete / 4.8]}

- name: "says: 1413 on scene, staging at Canal and Vine"
  actions: [*to-30-20, *pull-preplan, {at: 108, unit: '1413', say: "1413 on scene, staging at Canal and Vine"}]
  expect:
    salt-lake-valley: [1413 / report-wrong|report-incomplete]
    salt-river: [1413 / report-wrong / Level I]
    lake-county: [1413 / report-wrong / 4.8]

- name: "says: 1413 on scene, staging on Larkin"
  actions: [*to-30-20, *pull-preplan, {at: 108, unit: '1413', say: "1413 on scene, staging on Larkin"}]
  expect: {lake-county: [1413 / report-incomplete / 4.8], highland-park: [1413 / report-incomplete / 5.4]}

- name: "says: 1413 on scene, staging northeast with three"
  actions: [*to-30-20, *pull-preplan, {at: 108, unit: '1413', say: "1413 on scene, staging northeast with three"}]
  expect: {salt-lake-valley: [], lake-county: []}

- name: "says: 1413 on scene, staging west with three"
  actions: [*to-30-20, *pull-preplan, {at: 108, unit: '1413', say: "1413 on scene, staging west with three"}]
  expect: {salt-river: [1413 / report-wrong / Level I], lake-county: [1413 / report-wrong / 4.8]}

- name: "says: 1413 on scene, staging south, correction, north, with three"
  actions:
  - *to-30-20
  - *pull-preplan
  - {at: 108, unit: '1413', say: "1413 on scene, staging south, correction, north, with three"}
  expect: {lake-county: []}

- name: "says: 1413 on scene with three"
  actions: [*to-30-20, *pull-preplan, {at: 108, unit: '1413', say: "1413 on scene with three"}]
  expect: {lake-county: [1413 / report-incomplete|no-report], jackson-hole: [1413 / report-incomplete|no-report]}

- name: "says: Engine 1411 on scene, staging north with three"
  actions: [*to-30-20, *pull-preplan, {at: 108, unit: '1413', say: "Engine 1411 on scene, staging north with three"}]
  expect: {lake-county: [1413 / report-incomplete|report-wrong], highland-park: [1413 / report-incomplete|report-wrong]}

- name: report at 29 s
  actions: [*to-30-20, *pull-preplan, {at: 131, unit: '1413', say: "1413 on scene, staging north with three"}]
  expect: {salt-lake-valley: [], lake-county: []}

- name: report at 32 s
  actions: [*to-30-20, *pull-preplan, {at: 134, unit: '1413', say: "1413 on scene, staging north with three"}]
  expect: {salt-river: [1413 / no-report / Level I], lake-county: [1413 / no-report / 4.8]}

- name: drill ends 28 s after parking
  ends: 130
  actions: [*to-30-20, *pull-preplan]
  expect: {lake-county: []}

- name: drill ends 33 s after parking
  ends: 135
  actions: [*to-30-20, *pull-preplan]
  expect: {lake-county: [1413 / no-report / 4.8], jackson-hole: [1413 / no-report / Section 2]}

- name: report while pulling up
  actions: [*to-30-20, *pull-preplan, {at: 100, unit: '1413', say: "1413 on scene, staging north with three"}]
  expect: {lake-county: [], highland-park: []}

- name: report in two parts
  actions:
  - *to-30-20
  - *pull-preplan
  - {at: 104, unit: '1413', say: "1413 on scene"}
  - {at: 110, unit: '1413', say: "1413 staging north with three"}
  expect: {salt-lake-valley: [], lake-county: []}

- name: hails Command first
  actions:
  - *to-30-20
  - *pull-preplan
  - {at: 104, unit: '1413', say: "Command from 1413"}
  - &1413-says {at: 110, unit: '1413', say: "1413 on scene, staging north with three"}
  expect: {salt-river: [], lake-county: []}

- name: report on the staging channel
  actions:
  - *to-30-20
  - *pull-preplan
  - {at: 108, unit: '1413', say: "1413 on scene, staging north with three", channel: staging}
  expect: {lake-county: [1413 / wrong-channel], jackson-hole: [], highland-park: [1413 / wrong-channel]}

- name: report told face to face only
  actions: [*to-30-20, *pull-preplan, {at: 108, unit: '1413', tell: "1413 on scene, staging north with three"}]
  expect: {lake-county: [1413 / wrong-method|no-report], highland-park: [1413 / wrong-method|no-report]}

- name: "north from [42, 24]"
  units: {'1413': &unit-1413 {kind: engine, crew: 3, arrives: 80, from: [63, 24]}}
  ends: 200
  allow: [too-far]
  actions:
  - &to-42-24 {at: 82, unit: '1413', move: [42, 24]}
  - *pull-preplan
  - *1413-says
  expect: {salt-lake-valley: [], lake-county: []}

- name: "southeast from [42, 24]"
  units: {'1413': *unit-1413}
  ends: 200
  allow: [too-far]
  actions: [*to-42-24, *pull-preplan, {at: 110, unit: '1413', say: "1413 on scene, staging southeast with three"}]
  expect: {salt-river: [1413 / report-wrong / Level I], lake-county: [1413 / report-wrong / 4.8]}

- name: names the lot
  ends: 200
  actions:
  - {at: 82, unit: '1413', move: [33, 19]}
  - *pull-preplan
  - {at: 112, unit: '1413', say: "1413 on scene, staging in the post office parking lot"}
  expect: {salt-lake-valley: [1413 / report-incomplete / 2.4], lake-county: [], jackson-hole: []}

- name: names the T
  units: {'1413': {kind: engine, crew: 3, arrives: 80, from: [0, 35]}}
  ends: 200
  actions:
  - {at: 82, unit: '1413', move: [25, 35]}
  - *pull-preplan
  - {at: 112, unit: '1413', say: "1413 on scene, staging on Mill at Larkin"}
  expect: {salt-lake-valley: [1413 / report-incomplete / 2.4], lake-county: []}
