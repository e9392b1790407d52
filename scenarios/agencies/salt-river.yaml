format: 1
name: Salt River
full_name: Salt River Fire Department
document: Staging Levels I, II, and III, 205.04 (April 2000)
words:
  incident_channel: the tactical channel
  staging_channel: the staging channel
  kinds: {truck: ladder}

rules:
  purpose:
    clause: Basic Approach
    weight: none
    says: Staging keeps the scene clear and the radio quiet, gives Command time to plan, and holds a pool of units close by.

  # Who goes where. The first rule that fits a unit decides.
  first-engine:
    check: posture
    clause: Level I
    weight: major
    who: {kinds: engine, order: 1}
    go: scene
    says: The first engine drives straight in and goes to work.
    why: Somebody has to size up, take command and start the attack.
  first-truck:
    check: posture
    clause: Level I
    weight: major
    who: {kinds: truck, order: 1}
    go: scene
    says: The first ladder drives straight in.
    why: It has to get its spot before hose and other rigs close the street.
  first-chief:
    check: posture
    clause: Level I
    weight: major
    who: {kinds: chief, order: 1}
    go: scene
    says: The first chief drives straight in and takes a command position.
    why: Command has to see the incident.
  ric:
    check: posture
    clause: Level I
    weight: minor
    who: {role: ric, order: 1}
    go: scene
    says: The first company assigned as RIC should stand by on scene, where it has the most options, and wait for Command's word.
    why: A rescue team a block away is minutes from a firefighter who is down.
  als-fire-company:
    check: posture
    clause: Level I
    weight: major
    who: {kinds: [engine, truck, squad], als: true, order: 1}
    when: {incident: medical}
    go: [scene, level-one]
    says: At a medical incident, a fire company that carries paramedics may be the first ALS unit, and go in.
    why: The patient needs paramedics at once.
    reading: The guideline doesn't say whether an ALS unit has to be an ambulance, so going in and staging both pass.
  first-als:
    check: posture
    clause: Level I
    weight: major
    who: {kinds: [engine, truck, squad, ambulance], als: true, order: 1}
    when: {incident: medical}
    go: scene
    says: At a medical incident the first ALS unit goes in as well, and parks where it can best reach the patients.
    why: The patient needs paramedics at once, and their gear has to be close.
  als-ambulance-behind-a-company:
    check: posture
    clause: Level I
    weight: major
    who: {kinds: ambulance, als: true, order: 1}
    when: {incident: medical}
    go: [scene, level-one]
    says: The first ALS ambulance may go in even when a fire company with paramedics got there before it.
    why: The patient will need transport.
    reading: Either could be called the first ALS unit, so going in and staging both pass.
  first-rescue:
    check: posture
    clause: Level I
    weight: major
    who: {kinds: ambulance, als: false, order: 1}
    when: {incident: medical}
    go: scene
    says: At a medical incident the first rescue, the transporting ambulance, goes in as well.
    why: The patient can't be carried a block to the ambulance.
  first-to-arrive:
    check: posture
    clause: Level I
    weight: major
    who: {order: 1, among: all}
    when: {reported: false}
    go: [scene, level-one]
    says: Staging starts when a company reports on scene, so the very first unit keeps coming, whatever its kind.
    why: Somebody has to get there and say what is happening.
    reading: Companies "should" keep responding until that report, and the units that go in are then listed by kind. Both choices pass.
  before-any-report:
    check: posture
    clause: Level I
    weight: major
    when: {reported: false}
    go: [level-one, scene]
    says: Until some company reports on scene, any unit may keep coming.
    why: Nobody knows yet that the incident is covered.
    reading: Level I hasn't begun, so going in passes. So does staging behind a unit that is plainly ahead.
  staff-with-a-job:
    check: posture
    clause: Staff Officers
    weight: minor
    who: {company: false, role: safety}
    go: [command-post, scene, level-one]
    says: A staff officer with a set job, such as Safety, need not stage.
    why: That job starts on arrival.
    reading: The guideline excuses them from staging without saying where they go, so any of these passes.
  staff:
    check: posture
    clause: Staff Officers
    weight: minor
    who: {kinds: staff}
    go: [level-one, area]
    says: Staff chiefs and captains with no set job should stage as Level I has it.
    why: Command decides where each extra officer will help.
  two-companies:
    check: posture
    clause: Level I
    weight: major
    when: {companies_at_most: 2}
    go: [level-one, scene]
    says: Level I is automatic when three or more companies respond.
    why: That is when a street starts to fill.
    reading: With two companies it isn't automatic, though the next paragraph speaks of any multi-company response. Both choices pass.
  everyone-else:
    check: posture
    clause: Level I
    weight: major
    go: level-one
    says: Every other unit, later chiefs included, stages uncommitted about a block out until Command assigns it.
    why: A rig that has driven in can't be sent anywhere else, and it crowds out the ones that Command does want.

  # Where they park
  own-side:
    check: direction-of-travel
    clause: Level I
    weight: major
    who: &not-staff {kinds: [engine, truck, squad, ambulance, chief, specialty, tender]}
    says: A unit stages on its own way in.
    why: Circling costs time, and units spread round the incident let Command reach any side.
  a-block-out:
    check: distance
    clause: Level I
    weight: major
    who: *not-staff
    about: 1 block
    says: A unit stages roughly one block from the scene.
    why: When Command calls, it expects you in seconds.
  keep-the-hydrant:
    check: last-hydrant
    clause: Level I
    weight: minor
    who: {kinds: engine}
    when: {incident: [structure-fire, hazmat]}
    says: The spot should keep the most options open, water supply among them.
    why: An engine past its last hydrant has to go round before it can lay a line.
  keep-the-turn:
    check: last-turn
    clause: Level I
    weight: minor
    who: *not-staff
    says: The spot should keep the most options for access and direction of travel.
    why: Past the last turn, you can reach only one side.
  als-impedes-nobody:
    check: access
    clause: Level I
    weight: critical
    who: {kinds: ambulance, als: true, order: 1, at: scene}
    when: {incident: medical}
    says: The first ALS unit parks without hindering other units.
    why: The transporting ambulance has to get in and out past you.
  rescue-way-out:
    check: way-out
    clause: Level I
    weight: major
    who: {kinds: ambulance, als: false, order: 1}
    when: {incident: medical}
    says: The first rescue parks where it can leave quickly, with nothing in its way.
    why: Time spent moving rigs comes out of the patient's chances.
  staff-parking:
    check: off-road
    clause: Staff Officers
    weight: minor
    who: {kinds: staff}
    says: Staff officers should leave their cars in the staging area or well off the road, as in a lot.
    why: Curb space near the incident is for apparatus.

  # What they say
  als-says-so:
    check: arrival-report
    clause: Level I
    weight: major
    who: {kinds: ambulance, als: true, order: 1}
    when: {incident: medical}
    says: The first ALS unit says by radio that it is going in.
    why: Command and the next medic need to know that the patient is covered.
  first-report:
    check: arrival-report
    clause: Level I
    weight: minor
    who: {order: 1, among: all}
    when: {reported: false}
    parts: on-scene
    says: Level I starts with the first company's on-scene report, which Dispatch confirms.
    why: Until they hear it, every other unit keeps driving in.
  arriving-together:
    check: coordinate
    clause: Level I
    weight: major
    says: First-due officers who may arrive at the same moment sort out by radio who does what.
    why: Otherwise both act as first due, or neither does.
  ladder-approach:
    check: approach-call
    clause: Level I
    weight: major
    who: {kinds: truck, order: 1}
    says: The first ladder announces that it is approaching.
    why: Command can then give it a job and a spot while it can still turn.
  staff-announce:
    check: staged-report
    clause: Staff Officers
    weight: minor
    who: {kinds: staff}
    parts: unit
    says: A staff officer should announce arriving, on the tactical channel.
    why: Command can't use an officer that it doesn't know is there.
  staged-report:
    check: staged-report
    clause: Level I
    weight: major
    parts: [unit, position]
    says: A staged unit says who it is, and its direction or location. Nobody has to answer.
    why: Command can't see you. That call is how you get onto its worksheet.
  off-the-air:
    check: silence
    clause: Level I
    weight: major
    says: A staged company keeps off the radio until Command has orders for it.
    why: The crews at work need the channel, and a mayday can't get through over other traffic.
  forgotten:
    check: forgotten
    clause: Level I
    weight: major
    by: [radio, in-person]
    says: Once it is plain that Command has forgotten a staged company, its officer tells Command that it is still staged.
    why: Command may be calling for help that is already parked a block away.
  critical-needs:
    check: critical
    clause: Level I
    weight: critical
    who: {at: [level-one, area]}
    parts: action
    says: A staged company that sees a critical tactical need tells Command what it sees and what it is doing about it.
    why: You may be the only crew that can see it, and someone's life may depend on it.

  # Level II
  greater-alarm-area:
    check: name-area
    clause: Level II
    weight: minor
    on: greater-alarm
    says: Every greater alarm should have Level II staging, best named in the call for it.
    why: Units are then dispatched straight to the area, and not turned round on the road.
  medical-or-hazmat-area:
    check: name-area
    clause: Level II
    weight: minor
    when: {incident: [medical, hazmat], companies_at_least: 3}
    on: arrival
    says: A first-alarm medical or hazmat incident should have Level II staging.
    why: So many units have to be kept together, and out of the hazard and the ambulances' way.
    reading: The guideline doesn't say how big a first alarm is. The game takes it as three companies or more, as for Level I.
  name-the-place:
    check: declare-area
    clause: Level II
    weight: major
    parts: where
    says: When it starts Level II, Command says roughly where the area is.
    why: Units can't report to an area that has no address.
  area-site:
    check: area-site
    clause: Level II
    weight: minor
    at_most: 10 blocks
    says: The area should be well clear of the scene and the command post, yet near enough for a quick response.
    why: Too close, it adds to the jam. Too far, the reserve comes late.
    reading: The guideline gives no distance. The game takes over ten blocks as too far.
  name-a-manager:
    check: name-manager
    clause: Level II
    weight: advice
    says: Command may name the Staging Officer.
    why: You then know whom to expect on the radio.
  staff-and-the-area:
    check: level-two-posture
    clause: Staff Officers
    weight: minor
    who: {kinds: staff}
    go: [area, level-one]
    says: Once there is an area, a staff officer leaves the car there, or stages off the road.
    why: Parking at the scene is scarce.
    reading: The guideline offers both.
  first-alarm-stays:
    check: level-two-posture
    clause: Level II
    weight: major
    who: {alarm: first}
    when: {en_route: true}
    go: level-one
    says: A company that was already on its way to Level I carries on to Level I, unless Command says otherwise.
    why: Command's first plan counts on having the first alarm a block away.
  later-alarm-en-route:
    check: level-two-posture
    clause: Level II
    weight: major
    when: {en_route: true}
    go: [area, level-one]
    says: A later-alarm unit that was dispatched before the area was named goes to the area, or on to Level I.
    why: Command has to be able to find it in one or the other.
    reading: It was on its way to Level I, and it is also one of the added units that the area is for. Both pass.
  go-to-the-area:
    check: level-two-posture
    clause: Level II
    weight: major
    go: area
    says: All other responding units drive straight to the Level II area.
    why: Command now draws on one pool. A company parked anywhere else isn't counted.
  already-staged:
    check: hold-level-one
    clause: Level II
    weight: major
    says: A company already staged at Level I stays there, unless Command says otherwise.
    why: Command has you marked where you reported, and may be about to use you.
  manager:
    check: manager
    clause: Level II
    weight: advice
    says: With nobody named, the first officer at the area becomes the Staging Officer. That officer's crew helps there or joins another company.
  manager-reports:
    check: manager-report
    clause: Level II
    weight: major
    channel: incident
    says: The first officer at the area takes Staging, and tells Command so on the tactical channel.
    why: Until it hears that, Command has nobody to ask for a company.
  check-in:
    check: check-in
    clause: Level II
    weight: major
    who: {company: true}
    by: in-person
    says: The company officer reports to the Staging Officer face to face.
    why: It puts you on the list and costs no air time.
  area-off-the-air:
    check: area-silence
    clause: Level II
    weight: major
    who: {company: true}
    says: Companies bound for the area keep off the radio. Only Staging talks to Command or Logistics.
    why: A dozen arriving companies would bury the crews at work.
  stay-in-the-area:
    check: remain
    clause: Level II
    weight: major
    says: A company waits in the area until it is given work or released.
    why: A company that leaves by itself is on nobody's board.
  stay-with-the-rig:
    check: stay-with-rig
    clause: Level II
    weight: major
    who: {company: true}
    says: The whole crew waits by its rig.
    why: A company is available only while it can roll at once.
  lights-off:
    check: lights-off
    clause: Level II
    weight: major
    who: {company: true}
    says: Warning lights are off while a company waits in the area.
    why: A lot full of flashing lights draws a crowd and blinds drivers.
  call-for-instructions:
    check: call-when-sent
    clause: Level II
    weight: major
    says: A company that leaves staging calls Command or its sector officer for instructions.
    why: Your supervisor has to know that you are coming, and has the details of the job.
  through-command:
    check: requester
    clause: Level II
    weight: major
    to: command
    says: Staging talks only to Command or Logistics, so a request for more units goes through them.
    why: With two people ordering, nobody knows what is coming.
  staging-channel:
    check: staging-channel
    clause: Level II
    weight: advice
    to: [command, companies]
    says: Command gives staging a radio channel of its own.
    why: It keeps staging's business off the tactical channel.
    reading: No channel is named until Command assigns one, so using the tactical channel isn't faulted.

  level-three:
    check: level-three
    clause: Level III
    weight: major
    says: At Level III, units wait in fire stations near the incident. They belong to it, and take no other calls.
    why: Command counts them as its reserve, and would find the station empty.
