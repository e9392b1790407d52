# Waiting at Level I: silence, reminders and critical sightings.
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
- name: "reminds: Command, 1413, did you forget about us? We're a block north"
  units: {Engine 20: &engine-20 {kind: engine, crew: 3, arrives: 120, from: [31, 69]}}
  ends: 480
  events: [&assign {at: 190, assign: Engine 20, to: [31, 33], task: water supply}]
  actions:
  - &to-30-20 {at: 82, unit: '1413', move: [30, 20]}
  - &pull-preplan {at: 83, unit: '1413', do: pull-preplan}
  - &1413-says {at: 108, unit: '1413', say: "1413 on scene, staging north with three"}
  - {at: 330, unit: '1413', say: "Command, 1413, did you forget about us? We're a block north"}
  expect: {jackson-hole: []}

- name: "reminds: Command from 1413, we're still here, north"
  units: {Engine 20: *engine-20}
  ends: 480
  events: [*assign]
  actions:
  - *to-30-20
  - *pull-preplan
  - *1413-says
  - {at: 330, unit: '1413', say: "Command from 1413, we're still here, north"}
  expect: {highland-park: []}

- name: "reminds: Command, 1413, be advised we are staged north and available"
  units: {Engine 20: *engine-20}
  ends: 480
  events: [*assign]
  actions:
  - *to-30-20
  - *pull-preplan
  - *1413-says
  - {at: 330, unit: '1413', say: "Command, 1413, be advised we are staged north and available"}
  expect: {salt-lake-valley: []}

- name: "reminds: Command, 1413, still staged north, do you have an assignment for us?"
  units: {Engine 20: *engine-20}
  ends: 480
  events: [*assign]
  actions:
  - *to-30-20
  - *pull-preplan
  - *1413-says
  - {at: 330, unit: '1413', say: "Command, 1413, still staged north, do you have an assignment for us?"}
  expect: {salt-river: []}

- name: "reminds: Command, 1413 is still waiting at Larkin and St. Clair"
  units: {Engine 20: *engine-20}
  ends: 480
  events: [*assign]
  actions:
  - *to-30-20
  - *pull-preplan
  - *1413-says
  - {at: 330, unit: '1413', say: "Command, 1413 is still waiting at Larkin and St. Clair"}
  expect: {jackson-hole: []}

- name: the officer walks up a quarter minute after staging
  ends: 300
  actions: [*to-30-20, *pull-preplan, *1413-says, {at: 125, unit: '1413', do: walk-to-command}]
  expect: {lake-county: []}

- name: "chatter: Command, 1413, can we come in?"
  actions: [*to-30-20, *pull-preplan, *1413-says, {at: 150, unit: '1413', say: "Command, 1413, can we come in?"}]
  expect: {lake-county: [1413 / needless-traffic]}

- name: "chatter: Command, 1413, what's the status of the fire?"
  actions:
  - *to-30-20
  - *pull-preplan
  - *1413-says
  - {at: 150, unit: '1413', say: "Command, 1413, what's the status of the fire?"}
  expect: {lake-county: [1413 / needless-traffic], jackson-hole: [1413 / needless-traffic]}

- name: "chatter: 1413 to Command, are you going to need us or can we go home"
  actions:
  - *to-30-20
  - *pull-preplan
  - *1413-says
  - {at: 150, unit: '1413', say: "1413 to Command, are you going to need us or can we go home"}
  expect: {lake-county: [1413 / needless-traffic], highland-park: [1413 / needless-traffic]}

- name: "critical: Command, 1413, I've got somebody upstairs on the Bravo side, we're going for the rescue"
  events: [{at: 130, sees: '1413', condition: a person at a second-floor window on the Bravo side, critical: true}]
  actions:
  - *to-30-20
  - *pull-preplan
  - *1413-says
  - {at: 140, unit: '1413', say: "Command, 1413, I've got somebody upstairs on the Bravo side, we're going for the rescue"}
  expect: {salt-lake-valley: [], lake-county: []}

- name: "critical: 1413 to Command, back wall looks ready to come down, we're staying clear"
  events: [{at: 130, sees: '1413', condition: the rear wall bulging, critical: true}]
  actions:
  - *to-30-20
  - *pull-preplan
  - *1413-says
  - {at: 140, unit: '1413', say: "1413 to Command, back wall looks ready to come down, we're staying clear"}
  expect: {salt-river: [], lake-county: []}

- name: "critical: Command, 1413, we have a man down on the sidewalk, my crew is starting care"
  events: [{at: 130, sees: '1413', condition: a man collapsed on the sidewalk, critical: true}]
  actions:
  - *to-30-20
  - *pull-preplan
  - *1413-says
  - {at: 140, unit: '1413', say: "Command, 1413, we have a man down on the sidewalk, my crew is starting care"}
  expect: {lake-county: []}

- name: "critical: Command, 1413, fire's getting into the neighbor's place, we can put a line on it"
  events: [{at: 130, sees: '1413', condition: fire extending to the house next door, critical: true}]
  actions:
  - *to-30-20
  - *pull-preplan
  - *1413-says
  - {at: 140, unit: '1413', say: "Command, 1413, fire's getting into the neighbor's place, we can put a line on it"}
  expect: {lake-county: [], jackson-hole: []}

- name: "critical: Command, 1413, kid in the upstairs window, grabbing a ladder"
  events: [&sees {at: 130, sees: '1413', condition: a child at an upstairs window, critical: true}]
  actions:
  - *to-30-20
  - *pull-preplan
  - *1413-says
  - {at: 140, unit: '1413', say: "Command, 1413, kid in the upstairs window, grabbing a ladder"}
  expect: {lake-county: [], highland-park: []}

- name: "critical: Command, 1413, child at an upstairs window, we're remaining staged"
  events: [*sees]
  actions:
  - *to-30-20
  - *pull-preplan
  - *1413-says
  - {at: 140, unit: '1413', say: "Command, 1413, child at an upstairs window, we're remaining staged"}
  expect: {salt-lake-valley: [], lake-county: []}

- name: "critical: Command, 1413, child at an upstairs window, laddering it now"
  events: [*sees]
  actions:
  - *to-30-20
  - *pull-preplan
  - *1413-says
  - {at: 140, unit: '1413', say: "Command, 1413, child at an upstairs window, laddering it now"}
  expect: {salt-river: [], lake-county: []}

- name: invents a critical need and drives in
  only: [left-staging]
  actions:
  - *to-30-20
  - *pull-preplan
  - *1413-says
  - {at: 140, unit: '1413', say: "Command, 1413, priority, victim at a window, we're moving up"}
  - {at: 145, unit: '1413', move: [31, 28]}
  expect: {lake-county: [1413 / left-staging]}

- name: drives in, then backs out again
  actions:
  - *to-30-20
  - *pull-preplan
  - *1413-says
  - {at: 130, unit: '1413', move: [31, 29]}
  - {at: 170, unit: '1413', move: [30, 20]}
  expect: {lake-county: [1413 / left-staging], jackson-hole: [1413 / left-staging]}

- name: Command assigns it and it never moves
  ends: 205
  events: [{at: 150, assign: '1413', to: [31, 28], task: supply}]
  actions: [*to-30-20, *pull-preplan, *1413-says]
  expect: {lake-county: [], highland-park: []}

- name: critical seen while rolling
  events: [{at: 90, sees: '1413', condition: a child at an upstairs window, critical: true}]
  actions:
  - *to-30-20
  - *pull-preplan
  - *1413-says
  - {at: 115, unit: '1413', say: "Command, 1413, emergency traffic, child at an upstairs window, we are holding for orders"}
  expect: {salt-lake-valley: [], lake-county: []}

- name: garble while staged
  actions: [*to-30-20, *pull-preplan, *1413-says, {at: 150, unit: '1413', say: "krrsh blorp"}]
  expect: {salt-river: [], lake-county: []}

- name: "chatter: Command, 1413, we're available if you need us"
  actions:
  - *to-30-20
  - *pull-preplan
  - *1413-says
  - {at: 150, unit: '1413', say: "Command, 1413, we're available if you need us"}
  expect: {lake-county: [1413 / needless-traffic]}

- name: "chatter: 1413 to Command, want us to bring a line up?"
  actions:
  - *to-30-20
  - *pull-preplan
  - *1413-says
  - {at: 150, unit: '1413', say: "1413 to Command, want us to bring a line up?"}
  expect: {lake-county: [1413 / needless-traffic], jackson-hole: [1413 / needless-traffic]}

- name: "chatter: 1413 to Engine 1411, do you need water?"
  actions:
  - *to-30-20
  - *pull-preplan
  - *1413-says
  - {at: 150, unit: '1413', say: "1413 to Engine 1411, do you need water?"}
  expect: {lake-county: [1413 / needless-traffic], highland-park: [1413 / needless-traffic]}

- name: reminder at 170 s
  ends: 330
  actions:
  - *to-30-20
  - *pull-preplan
  - *1413-says
  - {at: 272, unit: '1413', say: "Larkin Command, 1413, still standing by to the north with three"}
  expect:
    salt-lake-valley: [1413 / needless-traffic|wrong-method]
    lake-county: [1413 / needless-traffic|wrong-method]

- name: reminder at 190 s
  ends: 330
  actions:
  - *to-30-20
  - *pull-preplan
  - *1413-says
  - {at: 292, unit: '1413', say: "Larkin Command, 1413, still standing by to the north with three"}
  expect: {lake-county: [1413 / wrong-method], highland-park: []}

- name: early reminder once passed over
  units: {Engine 20: *engine-20}
  ends: 330
  events: [*assign]
  actions:
  - *to-30-20
  - *pull-preplan
  - *1413-says
  - {at: 200, unit: '1413', say: "Larkin Command, 1413, still standing by to the north with three"}
  expect: {salt-river: [], lake-county: [1413 / wrong-method]}

- name: reminder just inside 120 s
  units: {Engine 20: *engine-20}
  ends: 480
  events: [*assign]
  actions:
  - *to-30-20
  - *pull-preplan
  - *1413-says
  - {at: 398, unit: '1413', say: "Command, 1413, just a reminder, we're still north of you"}
  expect: {lake-county: [1413 / wrong-method], highland-park: []}

- name: reminder just outside 120 s
  units: {Engine 20: *engine-20}
  ends: 480
  events: [*assign]
  actions:
  - *to-30-20
  - *pull-preplan
  - *1413-says
  - {at: 415, unit: '1413', say: "Larkin Command, 1413, still standing by to the north with three"}
  expect: {salt-lake-valley: [], lake-county: [1413 / no-reminder|wrong-method], jackson-hole: [1413 / no-reminder]}

- name: forgotten, drill ends in time
  units: {Engine 20: *engine-20}
  ends: 398
  events: [*assign]
  actions: [*to-30-20, *pull-preplan, *1413-says]
  expect: {salt-lake-valley: [], lake-county: []}

- name: "an earlier company is assigned: not passed over"
  units: {Engine 20: {kind: engine, crew: 3, arrives: 40, from: [31, 69]}}
  ends: 480
  events: [*assign]
  actions: [*to-30-20, *pull-preplan, *1413-says]
  expect: {salt-river: []}

- name: "critical: Command, 1413, we've got a lady hanging out a back window, we're throwing a ladder"
  events: [{at: 130, sees: '1413', condition: a woman hanging from a rear window, critical: true}]
  actions:
  - *to-30-20
  - *pull-preplan
  - *1413-says
  - {at: 140, unit: '1413', say: "Command, 1413, we've got a lady hanging out a back window, we're throwing a ladder"}
  expect: {lake-county: []}

- name: "critical: 1413 to Command, be advised wires are down across the driveway, we're keeping people back"
  events: [{at: 130, sees: '1413', condition: power lines down across the driveway, critical: true}]
  actions:
  - *to-30-20
  - *pull-preplan
  - *1413-says
  - {at: 140, unit: '1413', say: "1413 to Command, be advised wires are down across the driveway, we're keeping people back"}
  expect: {lake-county: [], jackson-hole: []}

- name: "critical: Command from 1413, the exposure next door is starting to light off, we're standing by for orders"
  events: [{at: 130, sees: '1413', condition: fire spreading to the house next door, critical: true}]
  actions:
  - *to-30-20
  - *pull-preplan
  - *1413-says
  - {at: 140, unit: '1413', say: "Command from 1413, the exposure next door is starting to light off, we're standing by for orders"}
  expect: {lake-county: [], highland-park: []}

- name: "critical: Larkin Command, 1413, urgent, propane tank getting flame on it, we are staying put"
  events: [{at: 130, sees: '1413', condition: a propane tank with flames against it, critical: true}]
  actions:
  - *to-30-20
  - *pull-preplan
  - *1413-says
  - {at: 140, unit: '1413', say: "Larkin Command, 1413, urgent, propane tank getting flame on it, we are staying put"}
  expect: {salt-lake-valley: [], lake-county: []}

- name: critical at 58 s
  events: [*sees]
  actions:
  - *to-30-20
  - *pull-preplan
  - *1413-says
  - {at: 188, unit: '1413', say: "Command, 1413, emergency traffic, child at an upstairs window, we are holding for orders"}
  expect: {salt-river: [], lake-county: []}

- name: critical at 63 s
  events: [*sees]
  actions:
  - *to-30-20
  - *pull-preplan
  - *1413-says
  - {at: 193, unit: '1413', say: "Command, 1413, emergency traffic, child at an upstairs window, we are holding for orders"}
  expect: {lake-county: [1413 / critical-unreported], jackson-hole: [], highland-park: [1413 / critical-unreported]}

- name: critical, drill ends first
  ends: 185
  events: [*sees]
  actions: [*to-30-20, *pull-preplan, *1413-says]
  expect: {lake-county: [], highland-park: []}

- name: critical, without its own action
  events: [*sees]
  actions:
  - *to-30-20
  - *pull-preplan
  - *1413-says
  - {at: 140, unit: '1413', say: "Command, 1413, there is a child at an upstairs window"}
  expect:
    salt-lake-valley: []
    lake-county: [1413 / report-incomplete|critical-unreported]
    highland-park: [1413 / report-incomplete|critical-unreported]

- name: critical seen, only asks for work
  events: [*sees]
  only: [critical-unreported]
  actions: [*to-30-20, *pull-preplan, *1413-says, {at: 140, unit: '1413', say: "Command, 1413, got anything for us?"}]
  expect: {salt-lake-valley: [], lake-county: [1413 / critical-unreported]}

- name: critical seen, says only priority traffic
  events: [*sees]
  actions: [*to-30-20, *pull-preplan, *1413-says, {at: 140, unit: '1413', say: "Command, 1413, priority traffic"}]
  expect:
    salt-lake-valley: []
    salt-river: [1413 / critical-unreported|report-incomplete]
    lake-county: [1413 / critical-unreported|report-incomplete]

- name: a harmless sighting is broadcast
  events: [{at: 130, sees: '1413', condition: a neighbor filming from the sidewalk, critical: false}]
  actions:
  - *to-30-20
  - *pull-preplan
  - *1413-says
  - {at: 140, unit: '1413', say: "Command, 1413, there's a neighbor filming from the sidewalk"}
  expect: {salt-river: [1413 / needless-traffic], lake-county: [1413 / needless-traffic]}

- name: "acknowledges: Received, 1413 laying in"
  events: [&assign-2 {at: 150, assign: '1413', to: [31, 26], task: lay in and go to side Charlie}]
  actions:
  - *to-30-20
  - *pull-preplan
  - *1413-says
  - {at: 155, unit: '1413', say: "Received, 1413 laying in"}
  - &to-31-26 {at: 157, unit: '1413', move: [31, 26]}
  expect: {lake-county: []}

- name: "acknowledges: 1413 en route to the Charlie side"
  events: [*assign-2]
  actions:
  - *to-30-20
  - *pull-preplan
  - *1413-says
  - {at: 155, unit: '1413', say: "1413 en route to the Charlie side"}
  - *to-31-26
  expect: {lake-county: [], jackson-hole: []}
