format: 1
name: Jackson Hole
full_name: Jackson Hole Fire/EMS
document: Staging Guidelines, Division 14, Article 4 (March 2010)
words:
  staged: Level 1 staging
  manager: Staging Area Manager

rules:
  purpose:
    clause: Purpose
    weight: none
    says: Gives Command and crews one way to manage units, by Level I and Level II staging.
  benefits:
    clause: Section 1
    weight: none
    says: Staging keeps the scene clear and the radio quiet, holds rigs close and free, and gives Command time to plan. It belongs to Operations.

  # Who goes where. The first rule that fits a unit decides.
  first-in:
    check: posture
    clause: Section 2
    weight: major
    who: {kinds: [engine, chief, ambulance], order: 1, among: all}
    go: scene
    says: The first chief, engine or medic company to arrive drives straight in and works where it does the most good.
    why: Somebody has to size up, report and take command.
  first-engine:
    check: posture
    clause: Section 2
    weight: major
    who: {kinds: engine, order: 1}
    go: [scene, level-one]
    says: The first engine may go in even when another unit got there before it.
    why: Nothing can be put out until an engine is there.
    reading: &first-of-each The guideline sends in the first chief, engine "or" medic. That may mean one unit in all, or the first of each kind. Both pass.
  first-chief:
    check: posture
    clause: Section 2
    weight: major
    who: {kinds: chief, order: 1}
    go: [scene, level-one]
    says: The first chief may go in even when another unit got there before.
    why: Command has to see the incident.
    reading: *first-of-each
  first-ambulance:
    check: posture
    clause: Section 2
    weight: major
    who: {kinds: ambulance, order: 1}
    go: [level-one, scene]
    says: The first medic company behind another unit may stage or go in.
    why: Command has to know where its medics are.
    reading: *first-of-each
  first-to-arrive:
    check: posture
    clause: Section 2
    weight: major
    who: {order: 1, among: all}
    when: {reported: false}
    go: [scene, level-one]
    says: Level I starts when a company reports on scene, so the very first unit keeps coming, whatever its kind.
    why: Somebody has to get there and say what is happening.
    reading: Companies "should" keep responding until that report, but this kind isn't among those sent in. Both choices pass.
  before-any-report:
    check: posture
    clause: Section 2
    weight: major
    when: {reported: false}
    go: [level-one, scene]
    says: Until some company reports on scene, any unit may keep coming.
    why: Nobody knows yet that the incident is covered.
    reading: Level I hasn't begun, so going in passes. So does staging behind a unit that is plainly ahead.
  everyone-else:
    check: posture
    clause: Section 2
    weight: major
    go: level-one
    says: Every other unit, the first truck included, stages uncommitted about a block out until Command assigns it.
    why: Command places each rig once it has a plan. One that has driven in can't be sent anywhere else.
  call-up:
    check: call-up
    clause: Section 2
    weight: advice
    says: Command may have a company officer come up on foot, while the crew stays with the rig.
    why: The officer sees the job before the rig is committed to it.

  # Where they park
  own-side:
    check: direction-of-travel
    clause: Section 2
    weight: major
    says: A unit stages on its own way in.
    why: Circling costs time, and units spread round the incident let Command reach any side.
  a-block-out:
    check: distance
    clause: Section 2
    weight: major
    about: 1 block
    says: A unit stages roughly one block from the scene.
    why: When Command calls, it expects you in seconds.
  keep-the-hydrant:
    check: last-hydrant
    clause: Section 2
    weight: minor
    who: {kinds: engine}
    when: {incident: [structure-fire, hazmat]}
    says: The spot should keep the most options open, water supply among them.
    why: An engine past its last hydrant has to go round before it can lay a line.
  keep-the-turn:
    check: last-turn
    clause: Section 2
    weight: minor
    says: The spot should keep the most options for access and direction of travel.
    why: Past the last turn, you can reach only one side.
  park-safely:
    check: access
    clause: Section 2
    weight: critical
    who: {at: level-one}
    says: A staged rig is parked so that it makes no hazard.
    why: A rig in an intersection, or across a street, invites a crash and shuts out the units behind it.
  off-main-roads:
    check: main-road
    clause: Section 2
    weight: minor
    says: Units should keep off main roads when they stage, and look for a side street or a lot.
    why: Fast traffic and a parked rig put the crew at risk.

  # What they say
  first-report:
    check: arrival-report
    clause: Section 2
    weight: minor
    who: {order: 1, among: all}
    when: {reported: false}
    parts: on-scene
    says: Level I starts with the first company's on-scene report.
    why: Until they hear it, every other unit keeps driving in.
  staged-report:
    check: staged-report
    clause: Section 2
    weight: major
    parts: [unit, status, position]
    says: A staged unit says who it is, that it is in Level 1 staging, and where. Nobody has to answer.
    why: Command can't see you. That call says that you have arrived, are free, and where.
    reading: The text asks for "on scene" and its own example leaves that out, so the call passes with or without it.
  more-detail:
    clause: Section 2
    weight: advice
    says: An unusual response may call for more detail about where you are.
  off-the-air:
    check: silence
    clause: Section 2
    weight: major
    says: A staged company keeps off the radio until Command has orders for it.
    why: The crews at work need the channel, and a mayday can't get through over other traffic.
  forgotten:
    check: forgotten
    clause: Section 2
    weight: major
    by: [radio, in-person]
    says: A company that believes it has been forgotten waits a reasonable time, then tells Command that it is still standing by.
    why: Command may be calling for help that is already parked a block away.

  # Level II
  consider-an-area:
    check: name-area
    clause: Section 3
    weight: advice
    on: more-units
    says: When it calls for help or another alarm, Command should think about Level II in the same call.
    why: It is easier to send units there at dispatch than to turn them round on the road.
  announce-level-two:
    check: declare-area
    clause: Section 3
    weight: major
    parts: [own-word, where]
    says: Command starts Level II by saying "Level II Staging" and roughly where the area is.
    why: Those words are what tell every responding unit to change its destination.
  area-site:
    check: area-site
    clause: Section 3
    weight: minor
    says: The area should be away from the scene and the command post, with room to gather rigs and move them safely.
    why: An area on top of the incident, or too small, makes the jam that it was meant to prevent.
  name-a-manager:
    check: name-manager
    clause: Section 3
    weight: advice
    says: As a rule, Command names the Staging Area Manager.
    why: You then know whom to expect on the radio.
  go-to-the-area:
    check: level-two-posture
    clause: Section 3
    weight: major
    go: area
    says: Once Command announces an area, every unit still responding drives straight to it.
    why: Command now draws on one pool. A unit parked anywhere else isn't counted.
  stay-in-the-area:
    check: remain
    clause: Section 3
    weight: major
    says: A unit stays in the area until it is assigned.
    why: A company that leaves by itself is on nobody's board.
  already-staged:
    check: hold-level-one
    clause: Section 3
    weight: major
    says: A company already staged at Level I stays there until it is assigned.
    why: Command has you marked where you reported, and may be about to use you.
  manager:
    check: manager
    clause: Section 3
    weight: advice
    says: With nobody named, the first Fire/EMS officer at the area becomes its manager. An officer who has a crew, or is called to the scene, may give the job to one of the crew.
  manager-reports:
    check: manager-report
    clause: Section 3
    weight: major
    says: The first officer at the area takes charge of it, and tells Command on arriving.
    why: Until it hears that, Command has nobody to ask for a company.
  check-in:
    check: check-in
    clause: Section 3
    weight: major
    who: {company: true}
    by: in-person
    says: An arriving company reports straight to the manager, without using the radio.
    why: It puts you on the list and costs no air time.
  area-off-the-air:
    check: area-silence
    clause: Section 3
    weight: major
    who: {company: true}
    says: Companies bound for the area keep off the radio. Only "Staging" talks to Command or Operations.
    why: A dozen arriving companies would bury the crews at work.
  stay-with-the-rig:
    check: stay-with-rig
    clause: Section 3
    weight: major
    who: {company: true}
    says: The whole crew waits by its rig.
    why: A company is available only while it can roll at once.
  lights-off:
    check: lights-off
    clause: Section 3
    weight: major
    who: {company: true}
    says: Warning lights are off while a company waits in the area.
    why: A lot full of flashing lights draws a crowd and blinds drivers.
  three-minutes:
    check: ready
    clause: Section 3
    weight: major
    who: {at: area}
    within: 180
    says: Every unit in staging stays able to move within three minutes.
    why: Command treats a staged company as one that it can have now.
  send-a-company:
    check: send-company
    clause: Section 3
    weight: major
    parts: [where, to-whom]
    says: When Command asks, Staging sends a company and tells it where to go and whom to report to.
    why: A company with half an order wanders the fireground or calls Command to ask.
  tell-command:
    check: advise-command
    clause: Section 3
    weight: major
    parts: unit
    says: Staging then tells Command which units it sent.
    why: Command has to account for each company on the fireground by name.
  status:
    check: status-report
    clause: Section 3
    weight: major
    says: From time to time, and when things change, Staging tells Command which companies are available.
    why: Command plans its next move around what you say you have.
  through-command:
    check: requester
    clause: Section 3
    weight: major
    to: command
    says: Staging talks only to Command or Operations, so a request for more units goes through them.
    why: With two people ordering, nobody knows what is coming.
  orderly-parking:
    check: parking
    clause: Section 3
    weight: minor
    says: The manager lays out the area and has the rigs parked in good order.
    why: A rig that can't get out isn't available.
  log:
    check: log
    clause: Section 3
    weight: minor
    says: The manager logs the companies on hand and lists their special equipment.
    why: Command will ask for a capability, and memory fails at a dozen rigs.
  police:
    check: police
    clause: Section 3
    weight: minor
    when: {companies_at_least: 8}
    says: On a large incident, the manager has the police close the streets that the area needs.
    why: Onlookers' cars soon close the way in and out.
    reading: The guideline doesn't say what is large. The game takes it as eight companies or more.
