# The staging area beyond checking in. Lincoln School's lot is columns 7 to 14 of rows 43 to 47.
map: edge-town.yaml
units:
  Engine 1: {kind: engine, crew: 4, arrives: 0, from: [0, 30], parks: [38, 29]}
  Truck 1: {kind: truck, crew: 4, arrives: 900, from: [71, 29]}
  Engine 5: {kind: engine, crew: 4, alarm: 2, dispatched: 120, arrives: 140, from: [18, 59], parks: [8, 46]}
  Engine 6: {kind: engine, crew: 3, alarm: 2, dispatched: 120, arrives: 190, from: [0, 42]}
events: [&area {at: 120, level_two: Lincoln School}]
ends: 330

cases:
# As a company
- name: a second-alarm company stages a block from the fire
  player: [Engine 6]
  actions: [{at: 192, unit: Engine 6, move: [30, 36]}]
  expect: {all: [Engine 6 / should-go-to-area]}

- name: a second-alarm company drives to the fire
  player: [Engine 6]
  actions: [{at: 192, unit: Engine 6, move: [32, 30]}]
  expect: {all: [Engine 6 / should-stage]}

- name: a company leaves the area unasked
  player: [Engine 6]
  only: [left-staging]
  actions:
  - &to-area {at: 192, unit: Engine 6, move: [12, 44]}
  - &check-in {at: 210, unit: Engine 6, do: check-in}
  - {at: 280, unit: Engine 6, move: [32, 30]}
  expect:
    salt-lake-valley: [Engine 6 / left-staging / 3.5]
    salt-river: [Engine 6 / left-staging / Level II]
    lake-county: [Engine 6 / left-staging / 5.3]
    jackson-hole: [Engine 6 / left-staging / Section 3]
    highland-park: [Engine 6 / left-staging / 6.4]

- name: an officer leaves the rig to find Command
  player: [Engine 6]
  only: [left-rig]
  actions: [*to-area, *check-in, {at: 280, unit: Engine 6, do: walk-to-command}]
  expect:
    salt-lake-valley: [Engine 6 / left-rig / 3.5]
    salt-river: [Engine 6 / left-rig / Level II]
    lake-county: [Engine 6 / left-rig / 5.8]
    jackson-hole: [Engine 6 / left-rig / Section 3]

- name: a company in the area asks Command for work
  player: [Engine 6]
  only: [needless-traffic]
  actions: [*to-area, *check-in, {at: 280, unit: Engine 6, say: "Command from Engine 6, do you have an assignment?"}]
  expect:
    salt-lake-valley: [Engine 6 / needless-traffic / 3.5]
    salt-river: [Engine 6 / needless-traffic / Level II]
    lake-county: [Engine 6 / needless-traffic / 5.7]
    jackson-hole: [Engine 6 / needless-traffic / Section 3]
    highland-park: [Engine 6 / needless-traffic / 6.7]

- name: a company at the area leaves the preplan shut
  player: [Engine 6]
  only: [no-preplan]
  actions: [*to-area, *check-in]
  expect: {all: []}

- name: the Opticom stays on
  player: [Engine 6]
  only: [opticom-on]
  actions: [*to-area, *check-in]
  expect:
    all: []
    lake-county: [Engine 6 / opticom-on / Checklist]

- name: a company is sent, and sits there
  player: [Engine 6]
  ends: 480
  events: &engine-wanted [*area, &request {at: 270, request: engine, report_to: Division 2, location: side Charlie}]
  only: [not-ready, no-report]
  actions: [*to-area, *check-in]
  expect:
    all: []
    salt-river: [Engine 6 / no-report / Level II]
    jackson-hole: [Engine 6 / not-ready / Section 3]

- name: a company is sent, calls Command and goes
  player: [Engine 6]
  ends: 480
  events: *engine-wanted
  only: [not-ready, no-report, wrong-channel, left-staging, needless-traffic]
  actions:
  - *to-area
  - *check-in
  - {at: 285, unit: Engine 6, move: [32, 30]}
  - {at: 290, unit: Engine 6, say: "Command from Engine 6, leaving staging, what's our assignment?"}
  expect: {all: []}

- name: a company is sent, and goes on talking on the staging channel
  player: [Engine 6]
  events: *engine-wanted
  only: [wrong-channel]
  actions:
  - *to-area
  - {at: 290, unit: Engine 6, say: "Command from Engine 6, what's our assignment?", channel: staging}
  expect: {salt-lake-valley: [Engine 6 / wrong-channel / 3.6]}

- name: a company dispatched before the area was named goes there
  player: [Engine 6]
  units: &early {Engine 6: {kind: engine, crew: 3, alarm: 2, dispatched: 60, arrives: 190, from: [0, 42]}}
  only: &posture [should-go-to-area, should-hold-level-one, should-stage, not-placed]
  actions: [*to-area]
  expect: {all: []}

- name: a company dispatched before the area was named drives to the fire
  player: [Engine 6]
  units: *early
  actions: [{at: 192, unit: Engine 6, move: [32, 30]}]
  expect: {salt-river: [Engine 6 / should-stage / Level II]}

- name: the area is named while a company is already rolling to Level I
  player: [Engine 2]
  units: {Engine 2: {kind: engine, crew: 4, arrives: 105, from: [0, 30]}}
  only: *posture
  actions: [{at: 110, unit: Engine 2, move: [15, 30]}]
  expect: {all: []}

- name: a first-alarm company turns off for the area, and one is never placed
  player: [Engine 2, Engine 3]
  units:
    Engine 2: {kind: engine, crew: 4, arrives: 170, from: [0, 30]}
    Engine 3: {kind: engine, crew: 4, arrives: 180, from: [0, 30]}
  only: *posture
  actions: [{at: 172, unit: Engine 2, move: [12, 46]}]
  expect: {highland-park: [Engine 3 / not-placed]}

- name: a chief and a staff officer go to the area
  player: [Battalion 2, Car 3]
  units: &officers
    Battalion 1: {kind: chief, crew: 1, arrives: 30, from: [71, 29], parks: [37, 32]}
    Battalion 2: {kind: chief, crew: 1, alarm: 2, dispatched: 120, arrives: 200, from: [0, 42]}
    Car 3: {kind: staff, crew: 1, alarm: 2, dispatched: 120, arrives: 210, from: [0, 42]}
  only: [should-go-to-area, should-hold-level-one, should-stage, no-report-to-command]
  actions:
  - {at: 202, unit: Battalion 2, move: [10, 44]}
  - {at: 212, unit: Car 3, move: [14, 44]}
  - {at: 220, unit: Battalion 2, say: "Staging from Battalion 2, arrived in staging", channel: staging}
  - {at: 232, unit: Car 3, say: "Staging from Car 3, arrived in staging", channel: staging}
  expect:
    all: []
    highland-park: [Battalion 2 / no-report-to-command / 4.2, Car 3 / no-report-to-command / 4.2]

- name: a chief and a staff officer are never placed
  player: [Battalion 2, Car 3]
  units: *officers
  actions: []
  expect: {all: [Battalion 2 / not-placed, Car 3 / not-placed]}

- name: a company waits at the station and turns down another call
  player: [Engine 6]
  events: &level-three
  - {at: 150, level_three: Station 4, units: [Engine 6]}
  - {at: 280, other_call: Engine 6}
  actions:
  - &to-station {at: 192, unit: Engine 6, move: [61, 44]}
  - {at: 290, unit: Engine 6, say: "Dispatch from Engine 6, negative, we're committed to the Oak Street fire"}
  expect: {salt-river: []}

- name: a company at the station takes another call
  player: [Engine 6]
  events: *level-three
  actions: [*to-station, {at: 290, unit: Engine 6, say: "Engine 6 can take that call"}]
  expect: {salt-river: [Engine 6 / took-other-call / Level III]}

# As the manager
- name: a truck that came first hands Staging to the first engine
  player: [Truck 4]
  units:
    Truck 4: {kind: truck, crew: 4, alarm: 2, dispatched: 120, arrives: 125, from: [0, 42]}
    Engine 5: {kind: engine, crew: 4, alarm: 2, dispatched: 120, arrives: 190, from: [18, 59], parks: [8, 46]}
    Engine 6: null
  actions:
  - {at: 126, unit: Truck 4, move: [12, 44]}
  - {at: 145, unit: Truck 4, say: "Command from Truck 4, at Lincoln School, assuming Staging"}
  - {at: 240, unit: Truck 4, do: hand-over-staging, to: Engine 5}
  expect: {salt-lake-valley: []}

- name: the manager turns its own lights off
  player: [Engine 5]
  only: [manager-not-visible, lights-on]
  actions:
  - &first-in {at: 142, unit: Engine 5, move: [8, 46]}
  - &assumes {at: 178, unit: Engine 5, say: "Command from Engine 5, at Lincoln School, assuming Staging"}
  - {at: 180, unit: Engine 5, do: lights-off}
  expect:
    all: []
    lake-county: [Engine 5 / manager-not-visible / Checklist]

- name: the manager is called up and just leaves
  player: [Engine 5]
  events: &called-up [*area, {at: 240, assign: Engine 5, to: [32, 30], task: relieve Engine 1}]
  only: &handing-on [manager-not-transferred, command-not-advised]
  actions: [*first-in, *assumes, &leaves {at: 250, unit: Engine 5, move: [32, 30]}]
  expect:
    all: []
    lake-county: [Engine 5 / manager-not-transferred / 5.5]

- name: the manager is called up, hands Staging on and tells Command
  player: [Engine 5]
  events: *called-up
  only: *handing-on
  actions:
  - *first-in
  - *assumes
  - {at: 246, unit: Engine 5, say: "Command from Engine 5, transferring Staging to Engine 6", channel: staging}
  - *leaves
  expect: {all: []}

- name: the manager is called up, and hands Staging on without telling Command
  player: [Engine 5]
  events: *called-up
  only: *handing-on
  actions: [*first-in, *assumes, {at: 246, unit: Engine 5, do: hand-over-staging, to: Engine 6}, *leaves]
  expect: {lake-county: [Engine 5 / command-not-advised / 5.5]}

- name: the first officer tells Command on the staging channel
  player: [Engine 5]
  only: [wrong-channel, manager-not-assumed]
  actions: [*first-in, {at: 178, unit: Engine 5, say: "Command from Engine 5, assuming Staging", channel: staging}]
  expect:
    all: []
    salt-river: [Engine 5 / wrong-channel / Level II]

# As Staging
- name: Staging does each of its duties at a large incident
  player: [Staging]
  units: &large
    Engine 11: &far {kind: engine, crew: 4, arrives: 900, from: [30, 0]}
    Engine 12: *far
    Engine 13: *far
    Engine 14: *far
  ends: 450
  actions:
  - {at: 185, unit: Staging, do: call-police}
  - {at: 186, unit: Staging, do: log-unit, to: Engine 5}
  - {at: 220, unit: Staging, do: log-unit, to: Engine 6}
  - {at: 290, unit: Staging, say: "Command from Staging, one engine available", channel: staging}
  expect: {all: []}

- name: Staging does none of them
  player: [Staging]
  units: *large
  ends: 450
  actions: []
  expect:
    jackson-hole: [Staging / no-log / Section 3, Staging / no-police / Section 3, Staging / no-status-report / Section 3]

- name: Staging reports companies that it doesn't have
  player: [Staging]
  only: [report-wrong]
  actions: [{at: 290, unit: Staging, say: "Command from Staging, five engines available", channel: staging}]
  expect: {lake-county: [Staging / report-wrong / 5.10]}

- name: Staging works on the incident channel
  player: [Staging]
  events: *engine-wanted
  only: [wrong-channel]
  actions: [{at: 278, unit: Staging, say: "Engine 6, report to Division 2 on side Charlie"}]
  expect:
    salt-lake-valley: [Staging / wrong-channel / 3.6]
    lake-county: [Staging / wrong-channel / 5.11]
    jackson-hole: []
    highland-park: [Staging / wrong-channel / 6.6]

- name: Staging sends a company by the staging channel
  player: [Staging]
  events: *engine-wanted
  only: [wrong-channel, wrong-method, assignment-incomplete]
  actions: [{at: 278, unit: Staging, say: "Engine 6, report to Division 2 on side Charlie", channel: staging}]
  expect:
    all: []
    highland-park: [Staging / assignment-incomplete / 6.9]

- name: Staging ignores a request
  player: [Staging]
  events: *engine-wanted
  ends: 340
  only: [request-unfilled]
  actions: []
  expect:
    salt-lake-valley: [Staging / request-unfilled / 3.6]
    lake-county: [Staging / request-unfilled / 5.9]
    jackson-hole: [Staging / request-unfilled / Section 3]
    highland-park: [Staging / request-unfilled / 6.9]

- name: Staging has no truck to send
  player: [Staging]
  events: [*area, {at: 220, request: truck, report_to: Roof Group, location: side Alpha}]
  only: [request-unfilled]
  actions: []
  expect: {all: []}

- name: Staging sends a truck when an engine was wanted
  player: [Staging]
  units: {Truck 4: {kind: truck, crew: 4, alarm: 2, dispatched: 120, arrives: 200, from: [0, 42]}}
  events: *engine-wanted
  only: [wrong-company, request-unfilled]
  actions: [{at: 278, unit: Staging, tell: "Truck 4, report to Division 2 on side Charlie"}]
  expect: {lake-county: [Staging / wrong-company / 5.9]}

- name: Staging calls Dispatch on the incident channel
  player: [Staging]
  only: [wrong-channel]
  actions: [{at: 250, unit: Staging, say: "Dispatch from Staging, send two more engines to staging"}]
  expect: {salt-lake-valley: [Staging / wrong-channel / 3.7]}

- name: Staging falls below the base level, and asks for nothing
  player: [Staging]
  ends: 450
  events: &base-level [*area, {at: 220, base_level: {engine: 4}}]
  only: &reordering [below-minimum, wrong-requester]
  actions: []
  expect:
    salt-lake-valley: [Staging / below-minimum / 4.4]
    lake-county: [Staging / below-minimum / Checklist]
    highland-park: [Staging / below-minimum / 6.10]

- name: Staging asks Command for more
  player: [Staging]
  ends: 450
  only: *reordering
  actions: [&asks {at: 240, unit: Staging, say: "Command from Staging, we need two more engines", channel: staging}]
  expect: {all: []}

- name: with a base level, Staging calls MABAS itself
  player: [Staging]
  ends: 450
  events: *base-level
  only: *reordering
  actions: [{at: 240, unit: Staging, say: "MABAS from Staging, send two more engines to staging", channel: staging}]
  expect: {salt-lake-valley: [], lake-county: [], highland-park: []}

- name: a rig is left boxed in
  player: [Staging]
  ends: 450
  units: &narrow
    Engine 5: {kind: engine, crew: 4, alarm: 2, dispatched: 120, arrives: 140, from: [18, 59], parks: [22, 45]}
    Engine 6: {kind: engine, crew: 3, alarm: 2, dispatched: 120, arrives: 190, from: [0, 42], parks: [22, 43]}
  events: &car-wash [{at: 120, level_two: Car Wash}]
  only: [boxed-in]
  actions: []
  expect:
    salt-lake-valley: [Staging / boxed-in / 3.3.2]
    salt-river: []
    lake-county: [Staging / boxed-in / Checklist]
    jackson-hole: [Staging / boxed-in / Section 3]
    highland-park: [Staging / boxed-in / 6.11.2]

- name: Staging moves the rig that is in the way
  player: [Staging]
  ends: 450
  units: *narrow
  events: *car-wash
  only: [boxed-in]
  actions: [{at: 230, unit: Staging, move: [24, 42], to: Engine 6}]
  expect: {all: []}

- name: a company asks the way in, and gets no answer
  player: [Staging]
  events: &asks-way [*area, {at: 185, asks_way: Engine 6}]
  only: [no-way-in]
  actions: []
  expect:
    all: []
    salt-lake-valley: [Staging / no-way-in / 4.7]
    highland-park: [Staging / no-way-in / 6.11.5]

- name: a company asks the way in, and is told
  player: [Staging]
  events: *asks-way
  only: [no-way-in]
  actions: [{at: 190, unit: Staging, say: "Engine 6, come in by Pine Street", channel: staging}]
  expect: {all: []}

- name: the ambulances get no area of their own
  player: [Staging]
  ends: 450
  events: &ems [*area, {at: 220, ems_staging: true}]
  only: [no-ems-staging]
  actions: []
  expect:
    all: []
    lake-county: [Staging / no-ems-staging / 5.12]

- name: the ambulances get an area, and both Dispatch and Command are told
  player: [Staging]
  ends: 450
  events: *ems
  only: [no-ems-staging]
  actions:
  - {at: 230, unit: Staging, say: "Dispatch from Staging, EMS staging will be at the Library", channel: staging}
  - {at: 236, unit: Staging, say: "Command from Staging, EMS staging will be at the Library", channel: staging}
  expect: {lake-county: []}

- name: a company is sent with no word of the parking site
  player: [Staging]
  events: &parking-site [*area, {at: 220, parking_site: true}, *request]
  only: [no-parking-site]
  actions: [{at: 278, unit: Staging, tell: "Engine 6, report to Division 2 on side Charlie"}]
  expect:
    all: []
    lake-county: [Staging / no-parking-site / 5.13]
    highland-park: [Staging / no-parking-site / 6.13.1]

- name: a company is told where to leave its rig
  player: [Staging]
  events: *parking-site
  only: [no-parking-site]
  actions: [{at: 278, unit: Staging, tell: "Engine 6, report to Division 2 on side Charlie. Leave your rig at the Library"}]
  expect: {all: []}

- name: a company comes back and isn't checked
  player: [Staging]
  ends: 480
  events: &returns [*area, {at: 200, returns: Engine 1, lacks: water}]
  only: [return-unchecked]
  actions: []
  expect:
    all: []
    lake-county: [Staging / return-unchecked / Checklist]

- name: a company comes back and is checked
  player: [Staging]
  ends: 480
  events: *returns
  only: [return-unchecked]
  actions: [{at: 280, unit: Staging, do: inspect-unit, to: Engine 1}]
  expect: {lake-county: []}

# As Command
- name: Command calls a box and names the area
  player: [Command]
  events: []
  actions: [{at: 100, unit: Command, say: "Dispatch from Command, give me a MABAS box alarm, Level 2 staging at Lincoln School"}]
  expect: {all: []}

- name: Command gives Level I for a first-alarm box at a low hazard
  player: [Command]
  events: []
  incident: {hazard: low}
  actions: [&level-one-box {at: 100, unit: Command, say: "Dispatch from Command, MABAS box, first alarm, Level 1 staging"}]
  expect:
    lake-county: []
    highland-park: [Command / no-staging-area / 4.1.2]

- name: Command gives Level I for a box at a high hazard
  player: [Command]
  events: []
  actions: [*level-one-box]
  expect: {lake-county: [Command / no-staging-area / 5.1]}

- name: Command declares Level II and gives no place
  player: [Command]
  events: []
  actions: [{at: 100, unit: Command, say: "All units from Command, we're going to Level 2 staging"}]
  expect:
    salt-lake-valley: [Command / no-staging-area / 3.3]
    salt-river: [Command / no-staging-area / Level II]
    lake-county: [Command / no-staging-area / 5.5]
    jackson-hole: [Command / no-staging-area / Section 3]
    highland-park: [Command / no-staging-area / 6.2]

- name: Command names an area without the formal words
  player: [Command]
  events: []
  actions: [{at: 100, unit: Command, say: "Dispatch from Command, the staging area will be at Lincoln School"}]
  expect:
    all: []
    jackson-hole: [Command / report-incomplete / Section 3]

- name: Command picks a lot that is too small
  player: [Command]
  units:
    Engine 7: &more {kind: engine, crew: 4, alarm: 2, dispatched: 120, arrives: 220, from: [0, 42]}
    Engine 8: *more
    Engine 9: *more
  events: []
  actions: [{at: 100, unit: Command, say: "Dispatch from Command, second alarm, Level 2 staging at the Car Wash"}]
  expect: {all: [Command / area-unsuitable]}

- name: Command sets no area at a hazmat incident
  player: [Command]
  incident: {type: hazmat}
  events: []
  actions: [{at: 50, unit: Command, say: "Dispatch from Command, on scene, assuming command"}]
  expect:
    all: []
    salt-river: [Command / no-staging-area / Level II]

- name: Command sets an area at a hazmat incident
  player: [Command]
  incident: {type: hazmat}
  events: []
  actions: [{at: 60, unit: Command, say: "All units from Command, Level 2 staging at Lincoln School"}]
  expect: {all: []}

- name: Command misses the drill's own objective
  player: [Command]
  events: []
  objectives: &second-alarm [{goal: call-alarm, by: 120}]
  actions: []
  expect: {all: [Command / objective-missed / Drill objective]}
