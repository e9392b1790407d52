format: 1
name: Lake County
full_name: Lake County Fire Service
document: Staging, SOG 005 (April 2010)
words:
  staged: staging
  manager: Staging Manager
  staging_channel: TAC 5
vocabulary:
  dispatch: [Mentor, Mentor Fire, Mentor Dispatch, Mentor Fire Dispatch]

rules:
  purpose: {clause: "1.1", weight: none, says: Gives every responding unit a standard place to be before it has a job.}
  benefits:
    clause: "1.2"
    weight: none
    says: Staging keeps the scene clear and the radio quiet, holds rigs close and free, and gives Command time to plan.
  who-is-bound: {clause: "2.1", weight: none, says: It binds everyone in the fire department.}
  officers-train: {clause: "3.1", weight: none, says: "Officers follow it, and see that their people know and follow it."}
  members-learn: {clause: "3.2", weight: none, says: Each member has to learn it and follow it.}

  # Who goes where. The first rule that fits a unit decides.
  preplan-exception:
    check: preplan-exception
    clause: 4.0 Note
    weight: minor
    says: A preplan or department policy may give a unit a special job at a building, in place of Level I.
    why: Jobs such as feeding the sprinklers were settled beforehand, so Command counts on them unasked.
  automatic:
    clause: "4.1"
    weight: advice
    says: Level I applies by itself whenever more than one unit responds, until Level II is started.
  first-engine:
    check: posture
    clause: "4.2"
    weight: major
    who: {kinds: engine, order: 1}
    go: scene
    says: The first engine drives straight in and works where it does the most good.
    why: Somebody has to size up, take command and start the attack.
  first-truck:
    check: posture
    clause: "4.4"
    weight: major
    who: {kinds: truck, order: 1}
    go: scene
    says: The first truck drives straight in, as a rule to the front of the building.
    why: It has to get its spot before hose and other rigs close the street.
  first-ambulance:
    check: posture
    clause: "4.5"
    weight: major
    who: {kinds: ambulance, order: 1}
    go: scene
    says: The first EMS unit drives straight in, and parks where it can best reach patients.
    why: A victim who is brought out needs care on the lawn, not a block away.
  first-chief:
    check: posture
    clause: "4.6"
    weight: major
    who: {kinds: chief, order: 1}
    go: [scene, level-one, command-post]
    says: The first chief may go in, stage, or go to the command post.
    why: Command has to know that a chief is there.
    reading: &chiefs The guideline stages the other "fire units" and never mentions chiefs, so each of these passes.
  other-officers:
    check: posture
    clause: "4.6"
    weight: major
    who: {company: false}
    go: [level-one, scene, command-post]
    says: A later chief or a staff officer may stage, go in, or go to the command post.
    why: Command has to know which officers it has.
    reading: *chiefs
  first-to-arrive:
    check: posture
    clause: "4.9"
    weight: major
    who: {order: 1, among: all}
    when: {reported: false}
    go: [scene, level-one]
    says: Level I starts when a company reports on scene, so the very first unit keeps coming, whatever its kind.
    why: Somebody has to get there and say what is happening.
    reading: 4.9 has companies keep responding until that report, and 4.6 stages this kind of unit. Both pass.
  before-any-report:
    check: posture
    clause: "4.9"
    weight: major
    when: {reported: false}
    go: [level-one, scene]
    says: Until some company reports on scene, any unit may keep coming.
    why: Nobody knows yet that the incident is covered.
    reading: Level I hasn't begun, so going in passes. So does staging behind a unit that is plainly ahead.
  second-engine:
    check: posture
    clause: "4.3"
    weight: major
    who: {kinds: engine, order: 2}
    go: level-one
    says: The second engine stages about a block out, on its own way in.
    why: From there it can lay a supply line or go to any side. Once it has driven in, it can do neither.
  everyone-else:
    check: posture
    clause: "4.6"
    weight: major
    go: level-one
    says: Every other fire unit stages uncommitted about a block out until Command assigns it.
    why: A rig that has driven in can't be sent anywhere else, and it crowds out the ones that Command does want.

  # Where they park
  truck-reach:
    check: truck-reach
    clause: "4.4"
    weight: major
    who: {kinds: truck, order: 1}
    when: {incident: structure-fire}
    says: The first truck parks where it can work the building, which is usually the front.
    why: Out of reach, it can make no rescue and can't get a crew to the roof.
  ambulance-leaves-the-front:
    check: truck-place
    clause: "4.5"
    weight: major
    who: {kinds: ambulance, order: 1}
    when: {incident: structure-fire}
    says: The first ambulance keeps out of the way of other units, which at a fire means the truck's spot at the front.
    why: Patients can be treated from anywhere nearby. The truck has one good spot.
  ambulance-impedes-nobody:
    check: access
    clause: "4.5"
    weight: critical
    who: {kinds: ambulance, order: 1, at: scene}
    says: The first EMS unit parks without hindering other units.
    why: The units still coming carry the water and the ladders.
  ambulance-way-out:
    check: way-out
    clause: "4.5"
    weight: minor
    who: {kinds: ambulance, order: 1}
    says: The first EMS unit tries to keep a clear way out.
    why: Once hose is on the ground, an ambulance behind it can't take anyone to the hospital.
  own-side:
    check: direction-of-travel
    clause: "4.6"
    weight: major
    who: {company: true}
    says: A unit stages on its own way in.
    why: Circling costs time, and units spread round the incident let Command reach any side.
  a-block-out:
    check: distance
    clause: "4.6"
    weight: major
    who: {company: true}
    about: 1 block
    says: A unit stages roughly one block from the scene.
    why: When Command calls, it expects you in seconds.
  keep-the-hydrant:
    check: last-hydrant
    clause: "4.6"
    weight: minor
    who: {kinds: engine}
    when: {incident: [structure-fire, hazmat]}
    says: The spot should keep the most options open, water supply among them.
    why: An engine past its last hydrant has to go round before it can lay a line.
  keep-the-turn:
    check: last-turn
    clause: "4.6"
    weight: minor
    who: {company: true}
    says: The spot should keep the most options for access and direction of travel.
    why: Past the last turn, you can reach only one side.

  # What they say and do
  truck-approach:
    check: approach-call
    clause: "4.4"
    weight: major
    who: {kinds: truck, order: 1}
    parts: ask
    at_least: 1 block
    says: While it is still a block or more out, the first truck announces its approach and asks for orders.
    why: A truck is slow to turn round, so Command has to place it before it commits.
  preplan:
    check: preplan
    clause: "4.7"
    weight: major
    who: {company: true, at: [scene, level-one]}
    says: Every company that carries a preplan book gets it out and looks up the fire area.
    why: It shows the hydrants, hazards and ways in that can't be seen from the street.
    reading: The clause says all companies, but stands under Level I. A company at the Level II area isn't faulted.
  first-report:
    check: arrival-report
    clause: "4.9"
    weight: minor
    who: {order: 1, among: all}
    when: {reported: false}
    parts: on-scene
    says: Level I starts with the first company's on-scene report.
    why: Until they hear it, every other unit keeps driving in.
  staged-report:
    check: staged-report
    clause: "4.8"
    weight: major
    parts: [unit, on-scene, own-word, position]
    says: A staged unit says "on scene", who it is, "staging", and its cross streets or direction. Nobody has to answer.
    why: Command can't see you. That call says that you have arrived, are free, and where.
  no-asking:
    check: no-asking
    clause: "4.8"
    weight: minor
    says: A staged company should not ask Command for an assignment.
    why: Command knows that you want work. Asking only makes it stop and answer.
  off-the-air:
    check: silence
    clause: "4.8"
    weight: major
    says: A staged company keeps off the radio until it has orders.
    why: The crews at work need the channel, and a mayday can't get through over other traffic.
  forgotten:
    check: forgotten
    clause: "4.8"
    weight: minor
    by: in-person
    says: If no orders come, the officer should take a portable radio and walk up to Command.
    why: It gets the company back into the plan and uses no air time.
  critical-needs:
    check: critical
    clause: 4.9 Note
    weight: critical
    who: {at: [level-one, area]}
    parts: action
    says: A staged company that sees a critical tactical need tells Command what it sees and what it is doing about it.
    why: You may be the only crew that can see it, and someone's life may depend on it.

  # Level II
  box-needs-an-area:
    check: name-area
    clause: "5.1"
    weight: major
    on: box
    level_one_for: [low, medium]
    says: A MABAS request has to give Dispatch the Level II location. A first-alarm box at a low or medium hazard may say "Level I Staging" instead.
    why: Dispatch can't process the box without it, and out-of-town crews need somewhere to go.
  area-site:
    check: area-site
    clause: "5.2"
    weight: minor
    says: The area should be away from the scene and the command post, with room to gather rigs and move them safely.
    why: An area on top of the incident, or too small, makes the jam that it was meant to prevent.
  officers-and-the-area:
    check: level-two-posture
    clause: "5.3"
    weight: major
    who: {company: false}
    go: [area, level-one]
    says: Once there is an area, a chief or staff officer goes there, or carries on as before.
    why: Command has to know which officers it has.
    reading: The clause speaks of companies, so both pass.
  go-to-the-area:
    check: level-two-posture
    clause: "5.3"
    weight: major
    go: area
    says: Once Level II has started, every company still responding goes to the staging area.
    why: Command now draws on one pool. A company parked anywhere else isn't counted.
  stay-in-the-area:
    check: remain
    clause: "5.3"
    weight: major
    says: A company stays in the area until it is assigned.
    why: A company that leaves by itself is on nobody's board.
  already-staged:
    check: hold-level-one
    clause: "5.4"
    weight: major
    says: Level II replaces Level I, except that a company already staged stays put until it is told otherwise.
    why: Command has you marked where you reported, and may be about to use you.
  name-the-place:
    check: declare-area
    clause: "5.5"
    weight: major
    parts: where
    says: Command says where the area is.
    why: Units can't report to an area that has no address.
  name-a-manager:
    check: name-manager
    clause: "5.5"
    weight: advice
    says: Command names the Staging Manager.
    why: You then know whom to expect on the radio.
    reading: The same clause says who takes the job when nobody is named, so leaving it to that officer passes.
  manager:
    check: manager
    clause: "5.5"
    weight: advice
    says: With nobody named, the first officer at the area becomes the Staging Manager.
  manager-reports:
    check: manager-report
    clause: "5.5"
    weight: major
    says: The first officer at the area takes charge of it, and tells Command on arriving.
    why: Until it hears that, Command has nobody to ask for a company.
  manager-moves-up:
    check: hand-over-when-sent
    clause: "5.5"
    weight: minor
    says: A manager whose company is called up should go with it, pass Staging to another company there, and let Command know.
    why: The crew keeps its officer, and the area is never left with nobody in charge.
  scouting:
    clause: "5.6"
    weight: advice
    says: Command may send the manager to find the best site and report back.
  check-in:
    check: check-in
    clause: "5.7"
    weight: major
    who: {company: true}
    by: in-person
    says: An arriving company reports to the Staging Manager face to face.
    why: It puts you on the list and costs no air time.
  area-off-the-air:
    check: area-silence
    clause: "5.7"
    weight: major
    who: {company: true}
    says: Companies bound for the area keep off the radio, and don't ask for an assignment. Only "Staging" talks to Command or Operations.
    why: A dozen arriving companies would bury the crews at work.
  stay-with-the-rig:
    check: stay-with-rig
    clause: "5.8"
    weight: minor
    who: {company: true}
    says: The whole crew should wait by its rig.
    why: A company is available only while it can roll at once.
  lights-off:
    check: lights-off
    clause: "5.8"
    weight: minor
    who: {company: true}
    says: Warning lights should be off in the area.
    why: Then the one rig with its lights on is the manager's, and arriving units can find it.
  send-a-company:
    check: send-company
    clause: "5.9"
    weight: major
    parts: [where, to-whom]
    says: When Command asks, Staging sends a company and tells it where to go and whom to report to.
    why: A company with half an order wanders the fireground or calls Command to ask.
    reading: The order is given "verbally", which may be face to face or on the staging channel.
  tell-command:
    check: advise-command
    clause: "5.9"
    weight: major
    parts: unit
    says: Staging then tells Command or Operations which units it sent.
    why: Command has to account for each company on the fireground by name.
  status:
    check: status-report
    clause: "5.10"
    weight: major
    says: From time to time, Staging tells Command which companies are available.
    why: Command plans its next move around what you say you have.
  tac-five:
    check: staging-channel
    clause: "5.11"
    weight: major
    to: [command, companies]
    says: Staging works on TAC 5, which Command listens to, unless Command names another channel.
    why: It keeps staging's business off the channel that the crews inside depend on.
  ems-staging:
    check: ems-staging
    clause: "5.12"
    weight: major
    says: When a big medical incident needs a separate area for EMS units, the manager picks it and tells both Dispatch and Command.
    why: Ambulances have to cycle in and out without waiting behind fire apparatus.
  parking-site:
    check: parking-site
    clause: "5.13"
    weight: major
    says: When the area is too far out to carry equipment from, the manager picks a place near the scene for emptied rigs, clear of the way in, and tells each company before it leaves.
    why: Otherwise each crew leaves its rig in the street, and the street closes.

  # The manager's checklist
  take-the-job:
    clause: Checklist
    weight: advice
    says: Get the vest, the clipboard and your orders. Set up radio contact with Command, Operations and incoming units, and see that the site will do.
  manager-lights:
    check: manager-lights
    clause: Checklist
    weight: minor
    says: The manager stays easy to see and reach, with warning lights running.
    why: Arriving officers have to find you to check in.
  police:
    check: police
    clause: Checklist
    weight: minor
    says: The manager arranges street closures and security with the police.
    why: Onlookers' cars soon close the way in and out.
  opticom-off:
    check: opticom-off
    clause: Checklist
    weight: minor
    who: {company: true}
    says: Units in the area turn off their Opticom emitters.
    why: An emitter left on holds the nearby traffic signals, and jams the streets round the area.
  grouped:
    check: parking
    clause: Checklist
    weight: minor
    says: The manager has the rigs grouped and parked in good order.
    why: A rig that can't get out isn't available.
  log:
    check: log
    clause: Checklist
    weight: minor
    says: The manager logs each company on hand, with its staffing, hose and special equipment.
    why: Command will ask for a capability, and memory fails at a dozen rigs.
  minimums:
    check: minimums
    clause: Checklist
    weight: minor
    says: The manager agrees minimums with Command, and sees that more units are requested when the area falls below them.
    why: Replacements take minutes to arrive, so they have to be ordered before the area is empty.
  who-requests:
    check: requester
    clause: Checklist
    weight: advice
    to: [command, dispatch]
    says: Command, Operations and Staging settle among themselves who orders more units.
  returning:
    check: returning
    clause: Checklist
    weight: minor
    says: The manager checks that a company back from work is fit to go again, in crew, fuel, equipment and water.
    why: A rig with an empty tank looks just like a ready one.
  moving-up:
    clause: Checklist
    weight: advice
    says: Help companies find their way to the scene, and have their name tags ready for the Accountability Officer.
