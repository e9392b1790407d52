# Reaching the staging area, checking in and waiting there.
map: millbrook.yaml
incident: {building: 88 Larkin Way}
units:
  Engine 1411: {kind: engine, crew: 3, arrives: 0, from: [30, 0], parks: [31, 32]}
  Ladder 7: {kind: truck, crew: 3, arrives: 900, from: [31, 69]}
  Tender 9: {kind: tender, crew: 3, arrives: 900, from: [0, 35]}
  Engine 31: {kind: engine, crew: 3, arrives: 140, from: [41, 69], alarm: 2, dispatched: 120, parks: [43, 47]}
  Engine 32: {kind: engine, crew: 3, arrives: 190, from: [41, 69], alarm: 2, dispatched: 120}
player: [Engine 32]
events: [{at: 120, level_two: Fairgrounds}]
ends: 330

cases:
- name: check-in at 28 s
  actions:
  - &to-45-50 {at: 192, unit: Engine 32, move: [45, 50]}
  - &pull-preplan {at: 193, unit: Engine 32, do: pull-preplan}
  - &lights-off {at: 217, unit: Engine 32, do: lights-off}
  - &opticom-off {at: 217, unit: Engine 32, do: opticom-off}
  - {at: 242, unit: Engine 32, do: check-in}
  - {at: 243, unit: Engine 32, do: hand-passport}
  expect: {lake-county: [], highland-park: []}

- name: check-in at 34 s
  allow: [no-passport]
  actions:
  - *to-45-50
  - *pull-preplan
  - *lights-off
  - *opticom-off
  - {at: 249, unit: Engine 32, do: check-in}
  - {at: 250, unit: Engine 32, do: hand-passport}
  expect: {salt-river: [Engine 32 / no-check-in], lake-county: [Engine 32 / no-check-in]}

- name: check-in, drill ends first
  ends: 240
  actions: [*to-45-50, *pull-preplan, *lights-off, *opticom-off]
  expect: {salt-river: [], lake-county: []}

- name: check-in by telling the manager
  actions:
  - *to-45-50
  - *pull-preplan
  - *lights-off
  - *opticom-off
  - {at: 220, unit: Engine 32, tell: "Engine 32 checking in, crew of three"}
  - &hand-passport {at: 221, unit: Engine 32, do: hand-passport}
  expect: {salt-lake-valley: [Engine 32 / wrong-method], lake-county: [], highland-park: []}

- name: only hands over the passport
  actions: [*to-45-50, *pull-preplan, *lights-off, *opticom-off, *hand-passport]
  expect: {highland-park: []}

- name: "radio check-in: Staging, Engine 32, at the Fairgrounds with three"
  actions:
  - *to-45-50
  - *pull-preplan
  - *lights-off
  - *opticom-off
  - {at: 220, unit: Engine 32, say: "Staging, Engine 32, at the Fairgrounds with three", channel: staging}
  expect: {salt-lake-valley: []}

- name: "radio check-in: Engine 32 has arrived at staging"
  actions:
  - *to-45-50
  - *pull-preplan
  - *lights-off
  - *opticom-off
  - {at: 220, unit: Engine 32, say: "Engine 32 has arrived at staging", channel: staging}
  expect: {salt-lake-valley: []}

- name: "radio check-in: Engine 32 on scene at staging, crew of three"
  actions:
  - *to-45-50
  - *pull-preplan
  - *lights-off
  - *opticom-off
  - {at: 220, unit: Engine 32, say: "Engine 32 on scene at staging, crew of three", channel: staging}
  expect: {salt-lake-valley: []}

- name: "radio check-in: Staging from Engine 32, we're here"
  actions:
  - *to-45-50
  - *pull-preplan
  - *lights-off
  - *opticom-off
  - {at: 220, unit: Engine 32, say: "Staging from Engine 32, we're here", channel: staging}
  expect: {salt-lake-valley: []}

- name: Opticom stays on
  actions:
  - *to-45-50
  - *pull-preplan
  - *lights-off
  - &check-in {at: 220, unit: Engine 32, do: check-in}
  - *hand-passport
  expect: {lake-county: [Engine 32 / lights-on|opticom-on / Checklist], highland-park: []}

- name: lights off and on again
  ends: 400
  actions:
  - *to-45-50
  - *pull-preplan
  - *lights-off
  - *opticom-off
  - *check-in
  - *hand-passport
  - {at: 230, unit: Engine 32, do: lights-on}
  expect: {lake-county: [Engine 32 / lights-on], highland-park: []}

- name: asks Command for work from the area
  allow: [wrong-method]
  actions:
  - *to-45-50
  - *pull-preplan
  - *lights-off
  - *opticom-off
  - *check-in
  - *hand-passport
  - {at: 260, unit: Engine 32, say: "Command, Engine 32, do you have an assignment for us?"}
  expect:
    lake-county: [Engine 32 / needless-traffic|wrong-channel]
    jackson-hole: [Engine 32 / needless-traffic|wrong-channel]

- name: leaves the area for the scene
  allow: [wrong-method]
  actions:
  - *to-45-50
  - *pull-preplan
  - *lights-off
  - *opticom-off
  - *check-in
  - *hand-passport
  - {at: 260, unit: Engine 32, move: [31, 33]}
  expect: {lake-county: [Engine 32 / left-staging], highland-park: [Engine 32 / left-staging]}

- name: walks from the area to Command
  actions:
  - *to-45-50
  - *pull-preplan
  - *lights-off
  - *opticom-off
  - *check-in
  - *hand-passport
  - {at: 260, unit: Engine 32, do: walk-to-command}
  expect: {lake-county: [Engine 32 / left-staging|left-rig], jackson-hole: [Engine 32 / left-staging|left-rig]}

- name: a second-alarm engine takes Level I
  actions:
  - {at: 192, unit: Engine 32, move: [31, 40]}
  - *pull-preplan
  - {at: 237, unit: Engine 32, say: "Engine 32 on scene, staging south with three"}
  expect: {salt-river: [Engine 32 / should-go-to-area], lake-county: [Engine 32 / should-go-to-area]}

- name: a second-alarm engine drives to the fire
  actions:
  - {at: 192, unit: Engine 32, move: [31, 33]}
  - *pull-preplan
  - {at: 240, unit: Engine 32, say: "Engine 32 on scene"}
  expect: {lake-county: [Engine 32 / should-go-to-area|should-stage]}

- name: the first truck is second alarm and goes to the scene
  units: {Engine 32: null, Tower 12: {kind: truck, crew: 3, arrives: 190, from: [41, 69], alarm: 2, dispatched: 120}}
  player: [Tower 12]
  actions:
  - {at: 191, unit: Tower 12, say: "Tower 12 approaching, requesting orders"}
  - {at: 192, unit: Tower 12, move: [31, 30]}
  - {at: 193, unit: Tower 12, do: pull-preplan}
  - {at: 244, unit: Tower 12, say: "Tower 12 on scene"}
  expect:
    lake-county: [Tower 12 / should-go-to-area|should-stage]
    jackson-hole: [Tower 12 / should-go-to-area|should-stage]

- name: the first truck is first alarm, en route, and goes in
  units: {Engine 32: null, Ladder 7: {kind: truck, crew: 3, arrives: 190, from: [30, 0]}}
  player: [Ladder 7]
  actions:
  - {at: 191, unit: Ladder 7, say: "Ladder 7 approaching, requesting orders"}
  - {at: 192, unit: Ladder 7, move: [31, 29]}
  - {at: 193, unit: Ladder 7, do: pull-preplan}
  - {at: 230, unit: Ladder 7, say: "Ladder 7 on scene"}
  expect:
    salt-lake-valley: [Ladder 7 / should-go-to-area|should-stage]
    salt-river: []
    lake-county: [Ladder 7 / should-go-to-area|should-stage]

- name: the area is named while rolling to Level I
  units: {Engine 32: null, '1413': {kind: engine, crew: 3, arrives: 105, from: [30, 0]}}
  player: ['1413']
  actions:
  - {at: 107, unit: '1413', move: [30, 20]}
  - {at: 108, unit: '1413', do: pull-preplan}
  - {at: 133, unit: '1413', say: "1413 on scene, staging north with three"}
  expect: {highland-park: []}

- name: the area is named on appearing, well before parking at Level I
  units: {Engine 32: null, '1413': &unit-1413 {kind: engine, crew: 3, arrives: 115, from: [30, 0]}}
  player: ['1413']
  actions:
  - {at: 150, unit: '1413', move: [30, 20]}
  - {at: 151, unit: '1413', do: pull-preplan}
  - {at: 175, unit: '1413', say: "1413 on scene, staging north with three"}
  expect: {salt-lake-valley: [1413 / should-go-to-area], lake-county: [1413 / should-go-to-area], highland-park: []}

- name: a holding company moves to the area
  units: {Engine 32: null, '1413': {kind: engine, crew: 3, arrives: 60, from: [30, 0]}}
  player: ['1413']
  actions:
  - {at: 62, unit: '1413', move: [30, 20]}
  - {at: 63, unit: '1413', do: pull-preplan}
  - {at: 88, unit: '1413', say: "1413 on scene, staging north with three"}
  - {at: 150, unit: '1413', move: [45, 50]}
  - {at: 198, unit: '1413', do: lights-off}
  - {at: 200, unit: '1413', say: "Staging, 1413, in staging with three", channel: staging}
  expect: {salt-lake-valley: []}

- name: a later chief goes to the command post
  units:
    Engine 32: null
    Battalion 3: &battalion-3 {kind: chief, crew: 1, arrives: 190, from: [41, 69], alarm: 2, dispatched: 120}
    Battalion 1: &battalion-1 {kind: chief, crew: 1, arrives: 20, from: [31, 69], parks: [27, 32]}
  player: [Battalion 3]
  actions:
  - {at: 192, unit: Battalion 3, move: [31, 40]}
  - {at: 235, unit: Battalion 3, do: walk-to-command}
  expect: {salt-lake-valley: [], salt-river: [Battalion 3 / should-go-to-area], lake-county: []}

- name: the computer manager parked elsewhere
  units: {Engine 31: {kind: engine, crew: 3, arrives: 140, from: [41, 69], alarm: 2, dispatched: 120, parks: [41, 60]}}
  ends: 280
  actions:
  - *to-45-50
  - *pull-preplan
  - *lights-off
  - *opticom-off
  - *check-in
  - *hand-passport
  - {at: 222, unit: Engine 32, say: "Command from Engine 32, at the Fairgrounds, assuming Staging"}
  expect: {lake-county: [Engine 32 / manager-not-visible], highland-park: []}

- name: the manager turns its lights off
  units: {Engine 32: null}
  player: [Engine 31]
  ends: 300
  actions:
  - &to-43-47 {at: 142, unit: Engine 31, move: [43, 47]}
  - &pull-preplan-2 {at: 143, unit: Engine 31, do: pull-preplan}
  - &engine-31-says {at: 172, unit: Engine 31, say: "Command, Engine 31 at the Fairgrounds, assuming Staging"}
  - {at: 175, unit: Engine 31, do: lights-off}
  expect: {salt-river: [], lake-county: [Engine 31|Staging / manager-not-visible]}

- name: the named manager says nothing on arrival
  units: {Engine 32: null}
  player: [Engine 31]
  ends: 260
  events: [&level-two {at: 120, level_two: Fairgrounds, manager: Engine 31}]
  actions: [*to-43-47, *pull-preplan-2]
  expect: {salt-lake-valley: [Engine 31|Staging / manager-not-assumed / 3.3], highland-park: []}

- name: the truck hands over by hand
  units:
    Engine 32: null
    Tower 12: &tower-12 {kind: truck, crew: 3, arrives: 125, from: [41, 69], alarm: 2, dispatched: 120}
  player: [Tower 12]
  ends: 420
  actions:
  - &to-45-50-2 {at: 127, unit: Tower 12, move: [45, 50]}
  - &pull-preplan-3 {at: 128, unit: Tower 12, do: pull-preplan}
  - &tower-12-says {at: 155, unit: Tower 12, say: "Command, Tower 12 at the Fairgrounds, assuming Staging"}
  - {at: 170, unit: Tower 12, do: hand-over-staging, to: Engine 31}
  - &lights-off-2 {at: 175, unit: Tower 12, do: lights-off}
  expect: {salt-lake-valley: []}

- name: the truck hands over by radio
  units: {Engine 32: null, Tower 12: *tower-12}
  player: [Tower 12]
  ends: 420
  actions:
  - *to-45-50-2
  - *pull-preplan-3
  - *tower-12-says
  - {at: 170, unit: Tower 12, say: "Engine 31 from Tower 12, you have Staging", channel: staging}
  - *lights-off-2
  expect: {salt-lake-valley: []}

- name: the truck hands over by radio to Command
  units: {Engine 32: null, Tower 12: *tower-12}
  player: [Tower 12]
  ends: 420
  actions:
  - *to-45-50-2
  - *pull-preplan-3
  - *tower-12-says
  - {at: 170, unit: Tower 12, say: "Command from Staging, transferring Staging to Engine 31", channel: staging}
  - *lights-off-2
  expect: {salt-lake-valley: []}

- name: a chief first at the area says nothing
  units:
    Engine 32: null
    Battalion 3: &battalion-3-2 {kind: chief, crew: 1, arrives: 125, from: [41, 69], alarm: 2, dispatched: 120}
    Battalion 1: *battalion-1
  player: [Battalion 3]
  ends: 260
  only: [manager-not-assumed]
  actions: [&to-45-50-3 {at: 127, unit: Battalion 3, move: [45, 50]}]
  expect:
    salt-lake-valley: []
    salt-river: [Battalion 3|Staging / manager-not-assumed]
    lake-county: [Battalion 3|Staging / manager-not-assumed]

- name: the manager moves up and hands over
  player: [Engine 31]
  ends: 400
  events:
  - &level-two-2 {at: 120, level_two: Fairgrounds}
  - &assign {at: 270, assign: Engine 31, to: [31, 33], task: relieve Engine 1411}
  actions:
  - *to-43-47
  - *pull-preplan-2
  - *engine-31-says
  - &call-police {at: 230, unit: Staging, do: call-police}
  - &log-unit {at: 230, unit: Staging, do: log-unit, to: Engine 32}
  - &staging-says {at: 230, unit: Staging, say: "Command, Staging, two engines available", channel: staging}
  - &hand-over-staging {at: 275, unit: Engine 31, do: hand-over-staging, to: Engine 32}
  - {at: 280, unit: Engine 31, say: "Command, Engine 31 moving up, Engine 32 now has Staging", channel: staging}
  - &to-31-33 {at: 285, unit: Engine 31, move: [31, 33]}
  expect: {lake-county: [], jackson-hole: []}

- name: the manager moves up with no handover
  player: [Engine 31]
  ends: 400
  events: [*level-two-2, *assign]
  actions: [*to-43-47, *pull-preplan-2, *engine-31-says, *call-police, *log-unit, *staging-says, *to-31-33]
  expect: {lake-county: [Engine 31|Staging / manager-not-transferred], highland-park: []}

- name: the manager hands over without telling Command
  player: [Engine 31]
  ends: 400
  events: [*level-two-2, *assign]
  actions:
  - *to-43-47
  - *pull-preplan-2
  - *engine-31-says
  - *call-police
  - *log-unit
  - *staging-says
  - *hand-over-staging
  - *to-31-33
  expect: {lake-county: [Engine 31|Staging / manager-not-transferred|command-not-advised / 5.5]}

- name: a chief checks in at the area by radio
  units: {Engine 32: null, Battalion 3: *battalion-3, Battalion 1: *battalion-1}
  player: [Battalion 3]
  actions:
  - &to-45-50-4 {at: 192, unit: Battalion 3, move: [45, 50]}
  - &pull-preplan-4 {at: 193, unit: Battalion 3, do: pull-preplan}
  - &lights-off-3 {at: 217, unit: Battalion 3, do: lights-off}
  - &opticom-off-2 {at: 217, unit: Battalion 3, do: opticom-off}
  - {at: 220, unit: Battalion 3, say: "Staging, Battalion 3, in staging", channel: staging}
  expect: {salt-lake-valley: []}

- name: a chief first at the area leaves it to the engine
  units: {Engine 32: null, Battalion 3: *battalion-3-2, Battalion 1: *battalion-1}
  player: [Battalion 3]
  actions: [*to-45-50-3, {at: 170, unit: Battalion 3, say: "Staging, Battalion 3, in staging", channel: staging}]
  expect: {salt-lake-valley: []}

- name: a chief first at the area announces and waits
  units:
    Engine 32: null
    Engine 31: {kind: engine, crew: 3, arrives: 260, from: [41, 69], alarm: 2, dispatched: 120, parks: [43, 47]}
    Battalion 3: {kind: chief, crew: 1, arrives: 121, from: [41, 69], alarm: 2, dispatched: 120}
    Battalion 1: *battalion-1
  player: [Battalion 3]
  actions:
  - {at: 122, unit: Battalion 3, move: [45, 50]}
  - {at: 150, unit: Battalion 3, say: "Battalion 3 has arrived in staging", channel: staging}
  expect: {salt-lake-valley: []}

- name: a chief goes to the area
  units: {Engine 32: null, Battalion 3: *battalion-3, Battalion 1: *battalion-1}
  player: [Battalion 3]
  actions:
  - *to-45-50-4
  - *pull-preplan-4
  - *lights-off-3
  - *opticom-off-2
  - {at: 220, unit: Battalion 3, do: check-in}
  - {at: 221, unit: Battalion 3, do: hand-passport}
  expect: {lake-county: [], jackson-hole: [], highland-park: [Battalion 3 / no-report-to-command|should-respond]}

- name: a staff officer leaves the car in the area and announces
  units: {Engine 32: null, Car 10: {kind: staff, crew: 1, arrives: 190, from: [41, 69], alarm: 2, dispatched: 120}}
  player: [Car 10]
  actions:
  - {at: 192, unit: Car 10, move: [45, 50]}
  - {at: 193, unit: Car 10, do: pull-preplan}
  - {at: 217, unit: Car 10, do: lights-off}
  - {at: 217, unit: Car 10, do: opticom-off}
  - {at: 220, unit: Car 10, say: "Command, Car 10 has arrived, at the Fairgrounds"}
  expect: {salt-river: []}

- name: lights off just before parking
  actions:
  - *to-45-50
  - *pull-preplan
  - {at: 210, unit: Engine 32, do: lights-off}
  - {at: 210, unit: Engine 32, do: opticom-off}
  - *check-in
  - *hand-passport
  expect: {salt-river: [], lake-county: []}

- name: lights off at 58 s
  actions:
  - *to-45-50
  - *pull-preplan
  - *check-in
  - *hand-passport
  - {at: 272, unit: Engine 32, do: lights-off}
  - {at: 272, unit: Engine 32, do: opticom-off}
  expect: {lake-county: []}

- name: lights off at 65 s
  actions:
  - *to-45-50
  - *pull-preplan
  - *check-in
  - *hand-passport
  - {at: 222, unit: Engine 32, do: opticom-off}
  - {at: 280, unit: Engine 32, do: lights-off}
  expect: {lake-county: [Engine 32 / lights-on], highland-park: []}

- name: radio check-in while pulling in
  actions:
  - *to-45-50
  - *pull-preplan
  - {at: 212, unit: Engine 32, say: "Staging, Engine 32 arriving at the Fairgrounds with three", channel: staging}
  - *lights-off
  - *opticom-off
  expect: {salt-lake-valley: []}

- name: asks Staging the way in
  actions:
  - *to-45-50
  - *pull-preplan
  - {at: 195, unit: Engine 32, say: "Staging, Engine 32, what's the best way in?", channel: staging}
  - *lights-off
  - *opticom-off
  - &engine-32-says {at: 220, unit: Engine 32, say: "Engine 32 in staging with three", channel: staging}
  expect: {salt-lake-valley: []}

- name: acknowledges Level II en route
  units: {Engine 32: null, '1413': *unit-1413}
  player: ['1413']
  actions:
  - {at: 124, unit: '1413', say: "1413 copies, Level 2 at the Fairgrounds"}
  - {at: 126, unit: '1413', move: [45, 50]}
  - {at: 127, unit: '1413', do: pull-preplan}
  - {at: 193, unit: '1413', do: lights-off}
  - {at: 193, unit: '1413', do: opticom-off}
  - {at: 196, unit: '1413', do: check-in}
  - {at: 197, unit: '1413', do: hand-passport}
  expect: {lake-county: [], highland-park: []}

- name: moves within the area
  actions:
  - *to-45-50
  - *pull-preplan
  - *lights-off
  - *opticom-off
  - *check-in
  - *hand-passport
  - {at: 250, unit: Engine 32, move: [47, 50]}
  expect: {lake-county: [], highland-park: []}

- name: a critical sighting from the area
  events: [*level-two-2, {at: 240, sees: Engine 32, condition: embers lighting a roof on Vine Street, critical: true}]
  actions:
  - *to-45-50
  - *pull-preplan
  - *lights-off
  - *opticom-off
  - *check-in
  - *hand-passport
  - {at: 250, unit: Engine 32, say: "Command, Engine 32, priority, embers are lighting a roof on Vine, we're holding"}
  expect: {salt-river: [], lake-county: []}

- name: sent by the computer, calls on the staging channel afterwards
  ends: 400
  events:
  - *level-two
  - &request {at: 270, request: engine, report_to: Division Charlie, location: the rear of the building}
  actions:
  - *to-45-50
  - *pull-preplan
  - *lights-off
  - *opticom-off
  - *engine-32-says
  - {at: 290, unit: Engine 32, say: "Engine 32 copies, Division Charlie", channel: staging}
  - &to-31-33-2 {at: 292, unit: Engine 32, move: [31, 33]}
  - {at: 330, unit: Engine 32, say: "Division Charlie, Engine 32, on scene"}
  expect: {salt-lake-valley: []}

- name: "sent, calls: Division Charlie, Engine 32, we're on our way to you"
  ends: 400
  events: [*level-two, *request]
  actions:
  - *to-45-50
  - *pull-preplan
  - *lights-off
  - *opticom-off
  - *check-in
  - *hand-passport
  - *to-31-33-2
  - {at: 300, unit: Engine 32, say: "Division Charlie, Engine 32, we're on our way to you"}
  expect: {lake-county: [], jackson-hole: []}

- name: "sent, calls: Command, Engine 32 leaving staging, where do you want us?"
  ends: 400
  events: [*level-two, *request]
  actions:
  - *to-45-50
  - *pull-preplan
  - *lights-off
  - *opticom-off
  - *check-in
  - *hand-passport
  - *to-31-33-2
  - {at: 300, unit: Engine 32, say: "Command, Engine 32 leaving staging, where do you want us?"}
  expect: {lake-county: [], highland-park: []}

- name: "sent, calls: Engine 32 to Division Charlie, reporting for assignment"
  ends: 400
  events: [*level-two, *request]
  actions:
  - *to-45-50
  - *pull-preplan
  - *lights-off
  - *opticom-off
  - *check-in
  - *hand-passport
  - *to-31-33-2
  - {at: 300, unit: Engine 32, say: "Engine 32 to Division Charlie, reporting for assignment"}
  expect: {salt-river: [], lake-county: []}

- name: sent, calls nobody
  ends: 420
  events: [*level-two, *request]
  actions: [*to-45-50, *pull-preplan, *lights-off, *opticom-off, *check-in, *hand-passport, *to-31-33-2]
  expect: {salt-river: [Engine 32 / no-report|no-call], lake-county: [], jackson-hole: []}
