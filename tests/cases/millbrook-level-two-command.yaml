# Command's calls and orders, and whole incidents.
map: millbrook.yaml
incident: {building: 88 Larkin Way}
units:
  Engine 1411: {kind: engine, crew: 3, arrives: 0, from: [30, 0], parks: [31, 32]}
  Ladder 7: {kind: truck, crew: 3, arrives: 900, from: [31, 69]}
  Tender 9: {kind: tender, crew: 3, arrives: 900, from: [0, 35]}
  Engine 31: {kind: engine, crew: 3, arrives: 140, from: [41, 69], alarm: 2, dispatched: 120, parks: [43, 47]}
player: [Command]
ends: 330

cases:
- name: "Command: Dispatch, Larkin Command, strike a second alarm, Level II staging will be the Fairgrounds"
  actions:
  - {at: 100, unit: Command, say: "Dispatch, Larkin Command, strike a second alarm, Level II staging will be the Fairgrounds"}
  expect: {salt-river: [], lake-county: []}

- name: "Command: Dispatch, Larkin Command, I need a second alarm, level two staging at North Plaza, Engine 31 will be Staging"
  actions:
  - {at: 100, unit: Command, say: "Dispatch, Larkin Command, I need a second alarm, level two staging at North Plaza, Engine 31 will be Staging"}
  expect: {lake-county: []}

- name: "Command: Dispatch, Command, second alarm, have them stage at the Fairgrounds"
  actions: [{at: 100, unit: Command, say: "Dispatch, Command, second alarm, have them stage at the Fairgrounds"}]
  expect: {salt-river: [], lake-county: [], jackson-hole: [Command / report-incomplete|no-staging-area]}

- name: "Command: Dispatch, Command, second alarm, Level 2 staging at Vine and Foundry"
  actions: [{at: 100, unit: Command, say: "Dispatch, Command, second alarm, Level 2 staging at Vine and Foundry"}]
  expect: {salt-lake-valley: [], lake-county: []}

- name: "Command: Dispatch, Command, second alarm, Level 2 staging at First Savings"
  units:
    Ladder 7: null
    Tender 9: null
    Engine 32: &engine-32 {kind: engine, crew: 3, arrives: 190, from: [41, 69], alarm: 2, dispatched: 120}
    Tower 12: {kind: truck, crew: 3, arrives: 200, from: [41, 69], alarm: 2, dispatched: 120}
  actions: [{at: 100, unit: Command, say: "Dispatch, Command, second alarm, Level 2 staging at First Savings"}]
  expect: {salt-river: [Command / area-unsuitable], lake-county: [Command / area-unsuitable]}

- name: "Command: Dispatch, Command, second alarm, Level 2 staging at the Dairy Mart"
  actions:
  - &command-says {at: 100, unit: Command, say: "Dispatch, Command, second alarm, Level 2 staging at the Dairy Mart"}
  expect: {lake-county: [Command / area-unsuitable]}

- name: "Command: Dispatch, Command, second alarm, Level 2 staging on Wren Court"
  actions: [{at: 100, unit: Command, say: "Dispatch, Command, second alarm, Level 2 staging on Wren Court"}]
  expect: {lake-county: [Command / area-unsuitable], jackson-hole: [Command / area-unsuitable]}

- name: "Command: Dispatch, Command, second alarm, we're going to Level 2 staging"
  actions: [{at: 100, unit: Command, say: "Dispatch, Command, second alarm, we're going to Level 2 staging"}]
  expect:
    lake-county: [Command / no-staging-area|report-incomplete]
    highland-park: [Command / no-staging-area|report-incomplete]

- name: "Command: Dispatch, Command, give me a second alarm"
  actions: [{at: 100, unit: Command, say: "Dispatch, Command, give me a second alarm"}]
  expect: {salt-lake-valley: [], salt-river: [Command / no-staging-area]}

- name: "Command: Dispatch, Larkin Command, request a MABAS box, first alarm, Level I staging"
  actions:
  - {at: 100, unit: Command, say: "Dispatch, Larkin Command, request a MABAS box, first alarm, Level I staging"}
  expect: {lake-county: [Command / no-staging-area]}

- name: "Command: Dispatch, Larkin Command, MABAS box, second alarm, Level I staging"
  incident: {hazard: medium}
  actions: [{at: 100, unit: Command, say: "Dispatch, Larkin Command, MABAS box, second alarm, Level I staging"}]
  expect: {lake-county: [Command / no-staging-area]}

- name: "Command: Dispatch, Larkin Command, request a first alarm MABAS box"
  incident: {hazard: low}
  actions: [{at: 100, unit: Command, say: "Dispatch, Larkin Command, request a first alarm MABAS box"}]
  expect: {lake-county: [Command / no-staging-area]}

- name: "Command: Dispatch, Command, one more engine please"
  actions: [{at: 100, unit: Command, say: "Dispatch, Command, one more engine please"}]
  expect: {lake-county: []}

- name: "Command: Dispatch, Command, we do not need a second alarm, fire is knocked down"
  actions: [{at: 100, unit: Command, say: "Dispatch, Command, we do not need a second alarm, fire is knocked down"}]
  expect: {salt-river: [], lake-county: []}

- name: "Command: Dispatch, Command, hazmat is contained to the garage"
  incident: {type: hazmat, working: false}
  actions: [{at: 100, unit: Command, say: "Dispatch, Command, hazmat is contained to the garage"}]
  expect: {salt-river: [Command / no-staging-area], lake-county: [], highland-park: []}

- name: every company and Command through Level II, salt-lake-valley
  units: {'1413': &unit-1413 {kind: engine, crew: 3, arrives: 60, from: [30, 0]}, Engine 32: *engine-32}
  player: [Engine 1411, '1413', Engine 31, Engine 32, Command]
  ends: 400
  events: [&request {at: 270, request: engine, report_to: Division Charlie, location: the rear of the building}]
  actions:
  - &to-31-32 {at: 2, unit: Engine 1411, move: [31, 32]}
  - &pull-preplan {at: 3, unit: Engine 1411, do: pull-preplan}
  - &engine-1411-says {at: 40, unit: Engine 1411, say: "Dispatch, Engine 1411 is on scene, two story wood frame, heavy smoke side Alpha, Engine 1411 will be Larkin Command"}
  - &to-30-20 {at: 62, unit: '1413', move: [30, 20]}
  - &pull-preplan-2 {at: 63, unit: '1413', do: pull-preplan}
  - &1413-says {at: 88, unit: '1413', say: "1413 on scene, staging north with three"}
  - &command-says-2 {at: 120, unit: Command, say: "Dispatch, Larkin Command, second alarm, Level 2 staging at the Fairgrounds"}
  - &to-43-47 {at: 142, unit: Engine 31, move: [43, 47]}
  - &pull-preplan-3 {at: 143, unit: Engine 31, do: pull-preplan}
  - &engine-31-says {at: 172, unit: Engine 31, say: "Command, Engine 31 at the Fairgrounds, assuming Staging"}
  - &to-45-50 {at: 192, unit: Engine 32, move: [45, 50]}
  - &pull-preplan-4 {at: 193, unit: Engine 32, do: pull-preplan}
  - &lights-off {at: 217, unit: Engine 32, do: lights-off}
  - &opticom-off {at: 217, unit: Engine 32, do: opticom-off}
  - {at: 220, unit: Engine 32, say: "Staging, Engine 32, in staging with three", channel: staging}
  - &call-police {at: 230, unit: Staging, do: call-police}
  - &log-unit {at: 230, unit: Staging, do: log-unit, to: Engine 32}
  - &staging-says {at: 230, unit: Staging, say: "Command, Staging, two engines available", channel: staging}
  - &return-passport {at: 276, unit: Staging, do: return-passport, to: Engine 32}
  - &staging-tells {at: 278, unit: Staging, tell: "Engine 32, head to the rear of the building and see Division Charlie, go to the incident channel"}
  - &staging-says-2 {at: 286, unit: Staging, say: "Command, Staging, sending you Engine 32 for Division Charlie at the rear", channel: staging}
  - &to-31-33 {at: 290, unit: Engine 32, move: [31, 33]}
  - &engine-32-says {at: 295, unit: Engine 32, say: "Division Charlie from Engine 32, coming up from staging, what do you need?"}
  expect: {salt-lake-valley: []}

- name: every company and Command through Level II, salt-river
  units: {'1413': *unit-1413, Engine 32: *engine-32}
  player: [Engine 1411, '1413', Engine 31, Engine 32, Command]
  ends: 400
  events: [*request]
  actions:
  - *to-31-32
  - *pull-preplan
  - *engine-1411-says
  - *to-30-20
  - *pull-preplan-2
  - *1413-says
  - *command-says-2
  - *to-43-47
  - *pull-preplan-3
  - *engine-31-says
  - *to-45-50
  - *pull-preplan-4
  - *lights-off
  - *opticom-off
  - &check-in {at: 220, unit: Engine 32, do: check-in}
  - &hand-passport {at: 221, unit: Engine 32, do: hand-passport}
  - *call-police
  - *log-unit
  - *staging-says
  - *return-passport
  - *staging-tells
  - *staging-says-2
  - *to-31-33
  - *engine-32-says
  expect: {salt-river: []}

- name: every company and Command through Level II, lake-county
  units: {'1413': *unit-1413, Engine 32: *engine-32}
  player: [Engine 1411, '1413', Engine 31, Engine 32, Command]
  ends: 400
  events: [*request]
  actions:
  - *to-31-32
  - *pull-preplan
  - *engine-1411-says
  - *to-30-20
  - *pull-preplan-2
  - *1413-says
  - *command-says-2
  - *to-43-47
  - *pull-preplan-3
  - *engine-31-says
  - *to-45-50
  - *pull-preplan-4
  - *lights-off
  - *opticom-off
  - *check-in
  - *hand-passport
  - *call-police
  - *log-unit
  - *staging-says
  - *return-passport
  - *staging-tells
  - *staging-says-2
  - *to-31-33
  - *engine-32-says
  expect: {lake-county: []}

- name: every company and Command through Level II, jackson-hole
  units: {'1413': *unit-1413, Engine 32: *engine-32}
  player: [Engine 1411, '1413', Engine 31, Engine 32, Command]
  ends: 400
  events: [*request]
  actions:
  - *to-31-32
  - *pull-preplan
  - *engine-1411-says
  - *to-30-20
  - *pull-preplan-2
  - *1413-says
  - *command-says-2
  - *to-43-47
  - *pull-preplan-3
  - *engine-31-says
  - *to-45-50
  - *pull-preplan-4
  - *lights-off
  - *opticom-off
  - *check-in
  - *hand-passport
  - *call-police
  - *log-unit
  - *staging-says
  - *return-passport
  - *staging-tells
  - *staging-says-2
  - *to-31-33
  - *engine-32-says
  expect: {jackson-hole: []}

- name: every company and Command through Level II, highland-park
  units: {'1413': *unit-1413, Engine 32: *engine-32}
  player: [Engine 1411, '1413', Engine 31, Engine 32, Command]
  ends: 400
  events: [*request]
  actions:
  - *to-31-32
  - *pull-preplan
  - *engine-1411-says
  - *to-30-20
  - *pull-preplan-2
  - *1413-says
  - *command-says-2
  - *to-43-47
  - *pull-preplan-3
  - *engine-31-says
  - *to-45-50
  - *pull-preplan-4
  - *lights-off
  - *opticom-off
  - *check-in
  - *hand-passport
  - *call-police
  - *log-unit
  - *staging-says
  - *return-passport
  - *staging-tells
  - *staging-says-2
  - *to-31-33
  - *engine-32-says
  expect: {highland-park: []}

- name: "Command: Dispatch, Command, upgrade this to a second alarm, Level II at the Fairgrounds"
  actions:
  - {at: 100, unit: Command, say: "Dispatch, Command, upgrade this to a second alarm, Level II at the Fairgrounds"}
  expect: {lake-county: [], highland-park: []}

- name: "Command: Dispatch, Command, second alarm. Level two staging, fairgrounds parking lot, Vine and Canal"
  actions:
  - {at: 100, unit: Command, say: "Dispatch, Command, second alarm. Level two staging, fairgrounds parking lot, Vine and Canal"}
  expect: {salt-lake-valley: [], lake-county: []}

- name: "Command: Dispatch, Command, give me a second alarm to the Fairgrounds, that's Level 2 staging"
  actions:
  - {at: 100, unit: Command, say: "Dispatch, Command, give me a second alarm to the Fairgrounds, that's Level 2 staging"}
  expect: {salt-river: [], lake-county: []}

- name: "Command: Dispatch, Command, second alarm for 88 Larkin Way, Level 2 staging at the Fairgrounds"
  actions:
  - {at: 100, unit: Command, say: "Dispatch, Command, second alarm for 88 Larkin Way, Level 2 staging at the Fairgrounds"}
  expect: {lake-county: []}

- name: "Command: Dispatch, Command, second alarm, keep them away from the Dairy Mart, Level 2 staging at the Fairgrounds"
  actions:
  - {at: 100, unit: Command, say: "Dispatch, Command, second alarm, keep them away from the Dairy Mart, Level 2 staging at the Fairgrounds"}
  expect: {lake-county: [], jackson-hole: []}

- name: "Command: Dispatch, Command at the Dairy Mart, second alarm, Level 2 staging at North Plaza"
  actions:
  - {at: 100, unit: Command, say: "Dispatch, Command at the Dairy Mart, second alarm, Level 2 staging at North Plaza"}
  expect: {lake-county: [], highland-park: []}

- name: "Command: Dispatch, Command, second alarm, first alarm stays in Level 1, everyone else Level 2 staging at the Fairgroun"
  actions:
  - {at: 100, unit: Command, say: "Dispatch, Command, second alarm, first alarm stays in Level 1, everyone else Level 2 staging at the Fairgrounds"}
  expect: {salt-lake-valley: [], lake-county: []}

- name: "Command: Dispatch, Command, second alarm, Level 2 staging at the Dairy Mart in Millbrook"
  actions:
  - *command-says
  - {at: 108, unit: Command, say: "Dispatch, Command, correction, Level 2 staging will be at the Fairgrounds"}
  expect: {salt-river: [], lake-county: []}

- name: "Command: Dispatch, Command, second alarm, Level 2 staging at Larkin and Wren"
  actions: [{at: 100, unit: Command, say: "Dispatch, Command, second alarm, Level 2 staging at Larkin and Wren"}]
  expect: {lake-county: [Command / area-unsuitable]}

- name: "Command: Dispatch, Command, start me a box alarm"
  actions: [{at: 100, unit: Command, say: "Dispatch, Command, start me a box alarm"}]
  expect: {highland-park: [Command / no-staging-area]}

- name: "Command: Mentor, Command, MABAS box 12 to the second alarm"
  actions:
  - {at: 100, unit: Command, say: "Mentor, Command, MABAS box 12 to the second alarm"}
  - {at: 140, unit: Command, say: "All units, Level 2 staging at the Fairgrounds"}
  expect: {lake-county: []}

- name: "Command: Dispatch, Command, second alarm, Level 2 staging at the Fairgrounds, and put a third alarm in Level 3 staging"
  actions:
  - {at: 100, unit: Command, say: "Dispatch, Command, second alarm, Level 2 staging at the Fairgrounds, and put a third alarm in Level 3 staging"}
  expect: {salt-river: []}

- name: "Command orders: 1413 from Command, come on in and lay a line to Engine 1411"
  units: {'1413': &unit-1413-2 {kind: engine, crew: 3, arrives: 80, from: [30, 0]}}
  player: [Command, '1413']
  actions:
  - &to-30-20-2 {at: 82, unit: '1413', move: [30, 20]}
  - &pull-preplan-5 {at: 83, unit: '1413', do: pull-preplan}
  - &1413-says-2 {at: 108, unit: '1413', say: "1413 on scene, staging north with three"}
  - {at: 150, unit: Command, say: "1413 from Command, come on in and lay a line to Engine 1411"}
  - &1413-says-3 {at: 155, unit: '1413', say: "1413 copies"}
  - &to-31-28 {at: 158, unit: '1413', move: [31, 28]}
  expect: {salt-river: [], lake-county: []}

- name: "Command orders: 1413, Command, bring it up to the front, you're on water supply"
  units: {'1413': *unit-1413-2}
  player: [Command, '1413']
  actions:
  - *to-30-20-2
  - *pull-preplan-5
  - *1413-says-2
  - {at: 150, unit: Command, say: "1413, Command, bring it up to the front, you're on water supply"}
  - *1413-says-3
  - *to-31-28
  expect: {lake-county: []}

- name: "Command orders: Command to 1413, I need you on side Charlie"
  units: {'1413': *unit-1413-2}
  player: [Command, '1413']
  actions:
  - *to-30-20-2
  - *pull-preplan-5
  - *1413-says-2
  - {at: 150, unit: Command, say: "Command to 1413, I need you on side Charlie"}
  - *1413-says-3
  - *to-31-28
  expect: {lake-county: [], jackson-hole: []}

- name: "Command orders: 1413, you're fire attack"
  units: {'1413': *unit-1413-2}
  player: [Command, '1413']
  actions:
  - *to-30-20-2
  - *pull-preplan-5
  - *1413-says-2
  - {at: 150, unit: Command, say: "1413, you're fire attack"}
  - *1413-says-3
  - *to-31-28
  expect: {lake-county: [], highland-park: []}

- name: "Command holds: 1413 from Command, stay where you are"
  units: {'1413': *unit-1413-2}
  player: [Command, '1413']
  actions:
  - *to-30-20-2
  - *pull-preplan-5
  - *1413-says-2
  - {at: 150, unit: Command, say: "1413 from Command, stay where you are"}
  - *to-31-28
  expect: {salt-lake-valley: [1413 / left-staging|should-stage], lake-county: [1413 / left-staging|should-stage]}

- name: "Command holds: 1413, Command, stand by, I'll have something for you shortly"
  units: {'1413': *unit-1413-2}
  player: [Command, '1413']
  actions:
  - *to-30-20-2
  - *pull-preplan-5
  - *1413-says-2
  - {at: 150, unit: Command, say: "1413, Command, stand by, I'll have something for you shortly"}
  - *to-31-28
  expect: {salt-river: [1413 / left-staging], lake-county: [1413 / left-staging]}

- name: "Command holds: 1413, Command, do not come in"
  units: {'1413': *unit-1413-2}
  player: [Command, '1413']
  actions:
  - *to-30-20-2
  - *pull-preplan-5
  - *1413-says-2
  - {at: 150, unit: Command, say: "1413, Command, do not come in"}
  - *to-31-28
  expect: {lake-county: [1413 / left-staging]}

- name: Command sends a staged company to the area
  units: {'1413': *unit-1413-2}
  player: [Command, '1413']
  only: [should-hold-level-one, left-staging, too-far]
  actions:
  - *to-30-20-2
  - *pull-preplan-5
  - *1413-says-2
  - {at: 120, unit: Command, say: "Dispatch, Command, second alarm, Level 2 staging at the Fairgrounds"}
  - {at: 150, unit: Command, say: "1413 from Command, move to the staging area at the Fairgrounds"}
  - {at: 155, unit: '1413', move: [45, 50]}
  expect: {lake-county: [], jackson-hole: []}

- name: Command has the first truck stage
  units: {Ladder 7: {kind: truck, crew: 3, arrives: 80, from: [30, 0]}}
  player: [Command, Ladder 7]
  actions:
  - {at: 81, unit: Ladder 7, say: "Ladder 7 approaching from the north, requesting orders"}
  - {at: 85, unit: Command, say: "Ladder 7 from Command, stage a block north"}
  - {at: 90, unit: Ladder 7, move: [30, 20]}
  - {at: 91, unit: Ladder 7, do: pull-preplan}
  - {at: 116, unit: Ladder 7, say: "Ladder 7 on scene, staging north with three"}
  expect: {lake-county: []}
