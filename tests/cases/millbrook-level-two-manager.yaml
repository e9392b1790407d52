# Taking Staging, and running the area.
map: millbrook.yaml
incident: {building: 88 Larkin Way}
units:
  Engine 1411: {kind: engine, crew: 3, arrives: 0, from: [30, 0], parks: [31, 32]}
  Ladder 7: {kind: truck, crew: 3, arrives: 900, from: [31, 69]}
  Tender 9: {kind: tender, crew: 3, arrives: 900, from: [0, 35]}
  Engine 31: {kind: engine, crew: 3, arrives: 140, from: [41, 69], alarm: 2, dispatched: 120, parks: [43, 47]}
  Engine 32: {kind: engine, crew: 3, arrives: 190, from: [41, 69], alarm: 2, dispatched: 120}
player: [Staging]
events:
- {at: 120, level_two: Fairgrounds, manager: Engine 31}
- {at: 270, request: engine, report_to: Division Charlie, location: the rear of the building}
ends: 400

cases:
- name: "takes Staging: Command, Engine 31 is at the Fairgrounds, I'll be Staging"
  units: {Engine 32: null}
  player: [Engine 31]
  ends: 260
  events: [&level-two {at: 120, level_two: Fairgrounds}]
  actions:
  - &to-43-47 {at: 142, unit: Engine 31, move: [43, 47]}
  - &pull-preplan {at: 143, unit: Engine 31, do: pull-preplan}
  - {at: 172, unit: Engine 31, say: "Command, Engine 31 is at the Fairgrounds, I'll be Staging"}
  expect: {lake-county: [], jackson-hole: []}

- name: "takes Staging: Larkin Command from Engine 31, on location at the staging area, establishing staging"
  units: {Engine 32: null}
  player: [Engine 31]
  ends: 260
  events: [*level-two]
  actions:
  - *to-43-47
  - *pull-preplan
  - {at: 172, unit: Engine 31, say: "Larkin Command from Engine 31, on location at the staging area, establishing staging"}
  expect: {lake-county: [], highland-park: []}

- name: "takes Staging: Command, Engine 31 has arrived at the Fairgrounds"
  units: {Engine 32: null}
  player: [Engine 31]
  ends: 260
  events: [*level-two]
  actions:
  - *to-43-47
  - *pull-preplan
  - {at: 172, unit: Engine 31, say: "Command, Engine 31 has arrived at the Fairgrounds"}
  expect: {salt-lake-valley: [], lake-county: []}

- name: "takes Staging: Command, this is Staging, Engine 31 is set up at the Fairgrounds"
  units: {Engine 32: null}
  player: [Engine 31]
  ends: 260
  events: [*level-two]
  actions:
  - *to-43-47
  - *pull-preplan
  - {at: 172, unit: Engine 31, say: "Command, this is Staging, Engine 31 is set up at the Fairgrounds"}
  expect: {salt-river: [], lake-county: []}

- name: takes Staging on the staging channel
  units: {Engine 32: null}
  player: [Engine 31]
  ends: 260
  events: [*level-two]
  actions:
  - *to-43-47
  - *pull-preplan
  - {at: 172, unit: Engine 31, say: "Command, Engine 31 at the Fairgrounds, assuming Staging", channel: staging}
  expect: {salt-river: [Engine 31|Staging / wrong-channel], lake-county: [], highland-park: []}

- name: sends in plain words
  only: &assignment-incomplete-and-more [assignment-incomplete, command-not-advised, wrong-channel, wrong-method, needless-traffic, report-wrong]
  actions:
  - &return-passport {at: 276, unit: Staging, do: return-passport, to: Engine 32}
  - &staging-tells {at: 278, unit: Staging, tell: "Engine 32, head to the rear of the building and see Division Charlie, go to the incident channel"}
  - &staging-says {at: 286, unit: Staging, say: "Command, Staging, sending you Engine 32 for Division Charlie at the rear", channel: staging}
  expect: {highland-park: []}

- name: "sends: around back, Charlie Division"
  only: *assignment-incomplete-and-more
  actions:
  - *return-passport
  - {at: 278, unit: Staging, tell: "Engine 32, you're going around back, report to Charlie Division, on the fireground channel"}
  - {at: 286, unit: Staging, say: "Staging to Command, Engine 32 assigned to Charlie Division", channel: staging}
  expect: {salt-lake-valley: [], highland-park: []}

- name: sends by the staging channel
  only: *assignment-incomplete-and-more
  actions:
  - *return-passport
  - {at: 278, unit: Staging, say: "Engine 32, head to the rear of the building and see Division Charlie, go to the incident channel", channel: staging}
  - *staging-says
  expect: {lake-county: []}

- name: sends by the incident channel
  only: *assignment-incomplete-and-more
  actions:
  - *return-passport
  - {at: 278, unit: Staging, say: "Engine 32, head to the rear of the building and see Division Charlie, go to the incident channel"}
  - *staging-says
  expect: {salt-lake-valley: [Staging / wrong-channel]}

- name: sends with no frequency
  only: *assignment-incomplete-and-more
  actions:
  - *return-passport
  - {at: 278, unit: Staging, tell: "Engine 32, report to Division Charlie at the rear of the building"}
  - *staging-says
  expect: {salt-river: [], highland-park: [Staging / assignment-incomplete]}

- name: sends without the passport
  only: [assignment-incomplete, command-not-advised, wrong-channel, wrong-method, needless-traffic, report-wrong, no-passport]
  actions: [*staging-tells, *staging-says]
  expect: {jackson-hole: [], highland-park: [Staging / assignment-incomplete|no-passport]}

- name: sends to the wrong division
  only: *assignment-incomplete-and-more
  actions:
  - *return-passport
  - {at: 278, unit: Staging, tell: "Engine 32, report to Division Alpha at the front of the building, incident channel"}
  - *staging-says
  expect:
    lake-county: [Staging / assignment-incomplete|report-wrong]
    highland-park: [Staging / assignment-incomplete|report-wrong]

- name: sends with no place
  events:
  - &level-two-2 {at: 120, level_two: Fairgrounds, manager: Engine 31}
  - {at: 270, request: engine, report_to: Roof Group, location: side Delta}
  only: *assignment-incomplete-and-more
  actions:
  - *return-passport
  - {at: 278, unit: Staging, tell: "Engine 32, report to Roof Group, switch to the incident channel"}
  - {at: 286, unit: Staging, say: "Command, Staging, Engine 32 sent to Roof Group", channel: staging}
  expect:
    salt-river: []
    jackson-hole: [Staging / assignment-incomplete]
    highland-park: [Staging / assignment-incomplete]

- name: tells Command no unit name
  only: &assignment-incomplete-and-more-2 [assignment-incomplete, command-not-advised, wrong-channel, wrong-method, needless-traffic, report-wrong, report-incomplete]
  actions:
  - *return-passport
  - *staging-tells
  - {at: 286, unit: Staging, say: "Command, Staging, one engine on the way to Division Charlie", channel: staging}
  expect:
    salt-lake-valley: [Staging / command-not-advised|report-incomplete]
    salt-river: []
    highland-park: [Staging / command-not-advised|report-incomplete]

- name: tells Command the wrong unit
  only: *assignment-incomplete-and-more
  actions:
  - *return-passport
  - *staging-tells
  - {at: 286, unit: Staging, say: "Command, Staging, Engine 31 is on the way to Division Charlie", channel: staging}
  expect:
    jackson-hole: [Staging / command-not-advised|report-wrong]
    highland-park: [Staging / command-not-advised|report-wrong]

- name: tells Command no task
  only: *assignment-incomplete-and-more-2
  actions:
  - *return-passport
  - *staging-tells
  - {at: 286, unit: Staging, say: "Command, Staging, Engine 32 is on the way", channel: staging}
  expect: {jackson-hole: [], highland-park: [Staging / command-not-advised|report-incomplete]}

- name: tells Command on the incident channel
  only: *assignment-incomplete-and-more
  actions:
  - *return-passport
  - *staging-tells
  - {at: 286, unit: Staging, say: "Command, Staging, sending you Engine 32 for Division Charlie at the rear"}
  expect: {salt-lake-valley: [], lake-county: [Staging / wrong-channel]}

- name: tells Command at 58 s
  only: *assignment-incomplete-and-more
  actions:
  - *return-passport
  - *staging-tells
  - {at: 336, unit: Staging, say: "Command, Staging, sending you Engine 32 for Division Charlie at the rear", channel: staging}
  expect: {lake-county: [], highland-park: []}

- name: tells Command at 63 s
  only: *assignment-incomplete-and-more
  actions:
  - *return-passport
  - *staging-tells
  - {at: 341, unit: Staging, say: "Command, Staging, sending you Engine 32 for Division Charlie at the rear", channel: staging}
  expect:
    salt-lake-valley: [Staging / command-not-advised]
    salt-river: []
    highland-park: [Staging / command-not-advised]

- name: sends a truck for an engine
  units: {Tower 12: {kind: truck, crew: 3, arrives: 200, from: [41, 69], alarm: 2, dispatched: 120}}
  only: &assignment-incomplete-and-more-3 [assignment-incomplete, command-not-advised, wrong-channel, wrong-method, needless-traffic, report-wrong, wrong-company, request-unfilled]
  actions:
  - {at: 278, unit: Staging, tell: "Tower 12, head to the rear of the building and see Division Charlie, go to the incident channel"}
  - {at: 286, unit: Staging, say: "Command, Staging, sending you Tower 12 for Division Charlie at the rear", channel: staging}
  expect: {jackson-hole: [Staging / wrong-company]}

- name: Staging ignores a request in Millbrook
  only: *assignment-incomplete-and-more-3
  actions: []
  expect: {highland-park: [Staging / request-unfilled]}

- name: no truck to send, and says so
  events: [*level-two-2, {at: 270, request: truck, report_to: Roof Group, location: side Delta}]
  only: *assignment-incomplete-and-more
  actions: [{at: 280, unit: Staging, say: "Command, Staging, no trucks available at this time", channel: staging}]
  expect: {lake-county: [], highland-park: []}

- name: "status: Command, Staging, I have two engines available"
  ends: 450
  events: [*level-two-2]
  only: &no-log-and-more [no-log, no-police, no-status-report, report-wrong]
  actions:
  - &call-police {at: 260, unit: Staging, do: call-police}
  - &log-unit {at: 260, unit: Staging, do: log-unit, to: Engine 32}
  - {at: 260, unit: Staging, say: "Command, Staging, I have two engines available", channel: staging}
  expect: {jackson-hole: [], highland-park: []}

- name: "status: Staging to Command, Engine 31 and Engine 32 in staging"
  ends: 450
  events: [*level-two-2]
  only: *no-log-and-more
  actions:
  - *call-police
  - *log-unit
  - {at: 260, unit: Staging, say: "Staging to Command, Engine 31 and Engine 32 in staging", channel: staging}
  expect: {highland-park: []}

- name: "status: Command from Staging, we're sitting on two engines, six people"
  ends: 450
  events: [*level-two-2]
  only: *no-log-and-more
  actions:
  - *call-police
  - *log-unit
  - {at: 260, unit: Staging, say: "Command from Staging, we're sitting on two engines, six people", channel: staging}
  expect: {salt-lake-valley: [], highland-park: []}

- name: "status: Command, Staging, one engine ready to go besides my own"
  ends: 450
  events: [*level-two-2]
  only: *no-log-and-more
  actions:
  - *call-police
  - *log-unit
  - {at: 260, unit: Staging, say: "Command, Staging, one engine ready to go besides my own", channel: staging}
  expect: {salt-river: [], highland-park: []}

- name: status is untrue
  ends: 450
  events: [*level-two-2]
  only: *no-log-and-more
  actions:
  - *call-police
  - *log-unit
  - {at: 260, unit: Staging, say: "Command, Staging, I have five engines and two trucks available", channel: staging}
  expect:
    lake-county: [Staging / report-wrong|no-status-report]
    highland-park: [Staging / report-wrong|no-status-report]

- name: duties at 175 s
  ends: 450
  events: [*level-two-2]
  only: *no-log-and-more
  actions:
  - {at: 340, unit: Staging, do: call-police}
  - {at: 340, unit: Staging, do: log-unit, to: Engine 32}
  - {at: 340, unit: Staging, say: "Command, Staging, two engines available", channel: staging}
  expect: {jackson-hole: [], highland-park: []}

- name: duties undone, drill ends first
  ends: 340
  events: [*level-two-2]
  only: *no-log-and-more
  actions: []
  expect: {highland-park: []}

- name: police asked for through Dispatch
  units: {Engine 32: null}
  ends: 450
  events: [*level-two-2]
  only: [no-police, wrong-requester]
  actions:
  - {at: 200, unit: Staging, say: "Dispatch from Staging, can you get PD over here for traffic control at the Fairgrounds", channel: staging}
  expect: {salt-lake-valley: [], highland-park: []}

- name: "base level: Staging calls for units"
  units: {Engine 32: null}
  ends: 330
  events: [*level-two-2, &base-level {at: 200, base_level: {engine: 3}}]
  only: [wrong-requester, wrong-channel]
  actions:
  - {at: 230, unit: Staging, say: "MABAS Division 3 from Staging, I need two more engines at the Fairgrounds", channel: staging}
  expect: {highland-park: []}

- name: "base level: Staging calls Dispatch"
  units: {Engine 32: null}
  ends: 330
  events: [*level-two-2, *base-level]
  only: [wrong-requester, wrong-channel]
  actions:
  - {at: 230, unit: Staging, say: "Dispatch from Staging, I need two more engines at the Fairgrounds", channel: staging}
  expect: {jackson-hole: [Staging / wrong-requester], highland-park: []}

- name: Staging asks Command for units
  units: {Engine 32: null}
  ends: 330
  events: [*level-two-2]
  only: [wrong-requester, wrong-channel]
  actions:
  - {at: 230, unit: Staging, say: "Command from Staging, we're running low, can you get me two more engines", channel: staging}
  expect: {highland-park: []}

- name: Staging calls Dispatch on the incident channel in Millbrook
  units: {Engine 32: null}
  ends: 330
  events: [*level-two-2]
  only: [wrong-requester, wrong-channel]
  actions: [{at: 230, unit: Staging, say: "Dispatch from Staging, send two more engines"}]
  expect: {salt-lake-valley: [Staging / wrong-channel / 3.7]}

- name: "takes Staging: Command, Staging, we're in place at the Fairgrounds"
  units: {Engine 32: null}
  player: [Engine 31]
  ends: 260
  events: [*level-two]
  actions:
  - *to-43-47
  - *pull-preplan
  - {at: 172, unit: Engine 31, say: "Command, Staging, we're in place at the Fairgrounds"}
  expect: {salt-river: [], lake-county: []}

- name: "takes Staging: Staging is established at the Fairgrounds, Engine 31"
  units: {Engine 32: null}
  player: [Engine 31]
  ends: 260
  events: [*level-two]
  actions:
  - *to-43-47
  - *pull-preplan
  - {at: 172, unit: Engine 31, say: "Staging is established at the Fairgrounds, Engine 31"}
  expect: {lake-county: []}

- name: "takes Staging: Command from Engine 31, I'm the Staging Officer"
  units: {Engine 32: null}
  player: [Engine 31]
  ends: 260
  events: [*level-two]
  actions:
  - *to-43-47
  - *pull-preplan
  - {at: 172, unit: Engine 31, say: "Command from Engine 31, I'm the Staging Officer"}
  expect: {lake-county: [], jackson-hole: []}

- name: "takes Staging: Command, Engine 31, first in at the Fairgrounds, I'll run it"
  units: {Engine 32: null}
  player: [Engine 31]
  ends: 260
  events: [*level-two]
  actions:
  - *to-43-47
  - *pull-preplan
  - {at: 172, unit: Engine 31, say: "Command, Engine 31, first in at the Fairgrounds, I'll run it"}
  expect: {lake-county: [], highland-park: []}

- name: "takes Staging: Engine 31 on scene at staging"
  units: {Engine 32: null}
  player: [Engine 31]
  ends: 260
  events: [*level-two]
  actions: [*to-43-47, *pull-preplan, {at: 172, unit: Engine 31, say: "Engine 31 on scene at staging"}]
  expect: {salt-lake-valley: [], lake-county: []}

- name: "takes Staging: Command, Engine 31 will be managing the staging area"
  units: {Engine 32: null}
  player: [Engine 31]
  ends: 260
  events: [*level-two]
  actions:
  - *to-43-47
  - *pull-preplan
  - {at: 172, unit: Engine 31, say: "Command, Engine 31 will be managing the staging area"}
  expect: {salt-river: [], lake-county: []}

- name: "takes Staging: Command, Engine 31 is in Level 2 staging"
  units: {Engine 32: null}
  player: [Engine 31]
  ends: 260
  events: [*level-two]
  actions: [*to-43-47, *pull-preplan, {at: 172, unit: Engine 31, say: "Command, Engine 31 is in Level 2 staging"}]
  expect: {lake-county: []}

- name: "takes Staging: Command, Staging, Engine 31 on location at the Fairgrounds"
  units: {Engine 32: null}
  player: [Engine 31]
  ends: 260
  events: [*level-two]
  actions:
  - *to-43-47
  - *pull-preplan
  - {at: 172, unit: Engine 31, say: "Command, Staging, Engine 31 on location at the Fairgrounds"}
  expect: {lake-county: [], jackson-hole: []}

- name: "takes Staging: Command from Staging, Engine 31 has arrived, one engine available"
  units: {Engine 32: null}
  player: [Engine 31]
  ends: 260
  events: [*level-two]
  actions:
  - *to-43-47
  - *pull-preplan
  - {at: 172, unit: Engine 31, say: "Command from Staging, Engine 31 has arrived, one engine available"}
  expect: {lake-county: [], highland-park: []}

- name: "sends: Engine 32, you're up. Division Charlie, rear of the building. Switch to the incident channel"
  only: *assignment-incomplete-and-more-3
  actions:
  - *return-passport
  - {at: 278, unit: Staging, tell: "Engine 32, you're up. Division Charlie, rear of the building. Switch to the incident channel"}
  - *staging-says
  expect: {salt-lake-valley: [], highland-park: []}

- name: "sends: 32, Division Charlie needs you at the rear of the building, incident channel"
  only: *assignment-incomplete-and-more-3
  actions:
  - *return-passport
  - {at: 278, unit: Staging, tell: "32, Division Charlie needs you at the rear of the building, incident channel"}
  - *staging-says
  expect: {salt-river: [], highland-park: []}

- name: "sends: Engine 32, Command wants you at the back of the building with Division Charlie, talk to them on the incident ch"
  only: *assignment-incomplete-and-more-3
  actions:
  - *return-passport
  - {at: 278, unit: Staging, tell: "Engine 32, Command wants you at the back of the building with Division Charlie, talk to them on the incident channel"}
  - *staging-says
  expect: {lake-county: [], highland-park: []}

- name: "sends: Engine 32, respond to the rear, report to Div C, tac channel"
  only: *assignment-incomplete-and-more-3
  actions:
  - *return-passport
  - {at: 278, unit: Staging, tell: "Engine 32, respond to the rear, report to Div C, tac channel"}
  - *staging-says
  expect: {jackson-hole: [], highland-park: []}

- name: "advises: Command from Staging, Engine 32 to Division Charlie"
  only: *assignment-incomplete-and-more-3
  actions:
  - *return-passport
  - *staging-tells
  - {at: 286, unit: Staging, say: "Command from Staging, Engine 32 to Division Charlie", channel: staging}
  expect: {highland-park: []}

- name: "advises: Command, Staging, Engine 32 is moving up to the rear for Division Charlie"
  only: *assignment-incomplete-and-more-3
  actions:
  - *return-passport
  - *staging-tells
  - {at: 286, unit: Staging, say: "Command, Staging, Engine 32 is moving up to the rear for Division Charlie", channel: staging}
  expect: {salt-lake-valley: [], highland-park: []}

- name: "advises: Staging to Command, that'll be Engine 32, reporting to Division Charlie"
  only: *assignment-incomplete-and-more-3
  actions:
  - *return-passport
  - *staging-tells
  - {at: 286, unit: Staging, say: "Staging to Command, that'll be Engine 32, reporting to Division Charlie", channel: staging}
  expect: {salt-river: [], highland-park: []}

- name: "advises: Command, Staging, I gave Division Charlie Engine 32"
  only: *assignment-incomplete-and-more-3
  actions:
  - *return-passport
  - *staging-tells
  - {at: 286, unit: Staging, say: "Command, Staging, I gave Division Charlie Engine 32", channel: staging}
  expect: {lake-county: [], highland-park: []}

- name: sends in two breaths
  only: *assignment-incomplete-and-more-3
  actions:
  - *return-passport
  - {at: 278, unit: Staging, tell: "Engine 32, report to Division Charlie"}
  - {at: 282, unit: Staging, tell: "They're at the rear of the building, switch to the incident channel"}
  - &staging-says-2 {at: 290, unit: Staging, say: "Command, Staging, sending you Engine 32 for Division Charlie at the rear", channel: staging}
  expect: {jackson-hole: [], highland-park: []}

- name: passport returned after the order
  only: *assignment-incomplete-and-more-3
  actions:
  - *staging-tells
  - {at: 281, unit: Staging, do: return-passport, to: Engine 32}
  - *staging-says-2
  expect: {highland-park: []}

- name: copies the request on the channel it came on
  only: *assignment-incomplete-and-more-3
  actions:
  - {at: 272, unit: Staging, say: "Staging copies, one engine to Division Charlie"}
  - *return-passport
  - *staging-tells
  - *staging-says-2
  expect: {salt-river: []}

- name: sends a company nobody asked for
  events: [*level-two-2]
  allow: *no-log-and-more
  actions: [*return-passport, *staging-tells, *staging-says-2]
  expect: {highland-park: [Staging]}

- name: "status: Command, Staging, got Engine 32 here with three, ready"
  ends: 450
  events: [*level-two-2]
  only: *no-log-and-more
  actions:
  - *call-police
  - *log-unit
  - {at: 260, unit: Staging, say: "Command, Staging, got Engine 32 here with three, ready", channel: staging}
  expect: {lake-county: [], highland-park: []}

- name: "status: Command, Staging, current resources: two engines"
  ends: 450
  events: [*level-two-2]
  only: *no-log-and-more
  actions:
  - *call-police
  - *log-unit
  - {at: 260, unit: Staging, say: "Command, Staging, current resources: two engines", channel: staging}
  expect: {jackson-hole: [], highland-park: []}

- name: "status: Command, Staging, Engine 32 just checked in and is available"
  ends: 450
  events: [*level-two-2]
  only: *no-log-and-more
  actions:
  - *call-police
  - *log-unit
  - {at: 260, unit: Staging, say: "Command, Staging, Engine 32 just checked in and is available", channel: staging}
  expect: {highland-park: []}

- name: duties late
  ends: 450
  events: [*level-two-2]
  only: *no-log-and-more
  actions:
  - {at: 400, unit: Staging, do: call-police}
  - {at: 400, unit: Staging, do: log-unit, to: Engine 32}
  - {at: 400, unit: Staging, say: "Command, Staging, two engines available", channel: staging}
  expect:
    salt-lake-valley: [Staging / no-log, Staging / no-police, Staging / no-status-report]
    highland-park: [Staging / no-log, Staging / no-police, Staging / no-status-report]
