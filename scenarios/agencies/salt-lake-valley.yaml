format: 1
name: Salt Lake Valley
full_name: Salt Lake Valley Fire Alliance
document: Initial Apparatus Placement and Staging, 2024-01 (July 2024)
words:
  staged: holding short
  level_one: holding short
  level_two: staging area
  manager: Staging Area Manager
  staging_channel: the staging channel

rules:
  scope:
    clause: Scope
    weight: none
    says: Every member agency of the Alliance works to this guideline at emergencies.
  definitions:
    clause: Definitions
    weight: none
    says: Defines holding short, the staging area and its manager. On a big incident a chief makes the best manager, since company officers can then stay with their crews.
  purpose:
    clause: Purpose
    weight: none
    says: Gives every rig a standard place to be until Command has a job for it.
  benefits: {clause: "1.0", weight: none, says: Introduces what the guideline is meant to gain.}
  time-to-size-up: {clause: "1.1", weight: none, says: Command gets time to size up before it spends its companies.}
  close-and-free: {clause: "1.2", weight: none, says: Rigs wait near the scene and can still be sent anywhere.}
  quiet-radio: {clause: "1.3", weight: none, says: The radio stays clear in the first minutes.}
  one-plan: {clause: "1.4", weight: none, says: Command can make and run its plan without added confusion.}

  # Who goes where. The first rule that fits a unit decides.
  first-engine:
    check: posture
    clause: "2.1"
    weight: major
    who: {kinds: engine, order: 1}
    go: scene
    says: The first engine drives straight in and takes the spot that serves the attack best.
    why: Somebody has to size up, take command and start the attack.
  first-truck:
    check: posture
    clause: "2.2"
    weight: major
    who: {kinds: truck, order: 1}
    go: scene
    says: The first truck drives straight in and takes its best working spot, unless Command gives it one.
    why: The front is open only for the first few minutes. After that, hose and rigs close it.
  first-chief:
    check: posture
    clause: "2.2"
    weight: major
    who: {kinds: chief, order: 1}
    go: scene
    says: The first chief drives straight in and parks where the incident can best be commanded.
    why: The chief needs a view of the building to take command from the first officer.
  later-chiefs:
    check: posture
    clause: "2.2"
    weight: major
    who: {company: false}
    go: command-post
    says: Later chiefs and staff officers don't hold short. They go to Command, unless told otherwise.
    why: Command needs them as division supervisors and safety officers, and they can't be that from a block away.
  report-to-command:
    check: report-to-command
    clause: "2.2"
    weight: major
    by: [in-person, radio]
    says: Having parked, a later chief or a staff officer reports to Command.
    why: Command can't give a job to an officer that it doesn't know is there.
    reading: The clause doesn't say how. Walking up passes, and so does calling Command.
  first-ambulance:
    check: posture
    clause: "2.3"
    weight: major
    who: {kinds: ambulance, order: 1}
    go: [level-one, scene]
    says: The first ambulance holds short like any other unit, or parks on scene out of everyone's way.
    why: A crew that holds short can be sent to whichever side the patient comes out of.
    reading: 2.3 has every other unit hold short, which is the stronger reading. The note to 2.2 tells an ambulance how to park on scene, so that passes too.
  two-companies:
    check: posture
    clause: "2.0"
    weight: major
    when: {companies_at_most: 2}
    go: [level-one, scene]
    says: Holding short is automatic on full assignments, special calls and later alarms, until Command sets up or asks for a staging area.
    why: Nobody has to order it, so it works before Command has had time to think.
    reading: The guideline doesn't say whether two companies make a full assignment, so the second may hold short or go in.
  everyone-else:
    check: posture
    clause: "2.3"
    weight: major
    go: level-one
    says: Every other unit, on any alarm, holds short outside the incident block or complex until Command assigns it.
    why: A rig that has driven in can't be sent anywhere else, and it fills the street that the truck and the supply line need.

  # Where they park
  engine-leaves-the-front:
    check: truck-place
    clause: "2.1"
    weight: critical
    who: {kinds: engine, order: 1}
    says: The first engine leaves the key spots by the building for the truck.
    why: Hose can be stretched farther. An aerial can't, and a pumping engine can't be moved.
  chief-leaves-the-front:
    check: truck-place
    clause: "2.2"
    weight: critical
    who: {kinds: chief, order: 1}
    says: The first chief keeps out of the truck's spot.
    why: A command car can work from across the street. The truck can't.
  chief-leaves-the-street:
    check: access
    clause: "2.2"
    weight: critical
    who: {kinds: chief, order: 1}
    says: The first chief parks so that engines and trucks can still get through.
    why: One car in the wrong place shuts out every rig behind it.
  support-leaves-the-front:
    check: truck-place
    clause: 2.2 Note
    weight: critical
    who: {kinds: [chief, staff, ambulance, specialty]}
    says: Command cars, ambulances and other support units keep out of the truck's spot.
    why: They can do their jobs from anywhere nearby. The truck has one good spot.
  support-leaves-the-street:
    check: access
    clause: 2.2 Note
    weight: critical
    who: {kinds: [chief, staff, ambulance, specialty]}
    says: Support units park so that engines, trucks and later units can get through.
    why: The units still coming carry the water and the ladders.
  truck-reach:
    check: truck-reach
    clause: "2.2"
    weight: major
    who: {kinds: truck, order: 1}
    when: {incident: structure-fire}
    says: The first truck parks where its aerial can work the building.
    why: Out of reach, it can make no rescue and can't get a crew to the roof.
  stay-out-of-the-complex:
    check: outside-complex
    clause: "2.3"
    weight: critical
    says: A unit that is holding short doesn't enter the incident's complex.
    why: Its drives are narrow, and a rig that is inside can't get to another gate or leave without passing the incident.
  own-side:
    check: direction-of-travel
    clause: "2.3"
    weight: major
    says: A unit holds short on its own way in, where it could be released without driving past the incident.
    why: Circling costs time, and companies spread round the incident let Command reach any side.
  keep-the-hydrant:
    check: last-hydrant
    clause: "2.3"
    weight: major
    who: {kinds: engine}
    when: {incident: [structure-fire, hazmat]}
    says: The spot has to keep the most options open, water supply among them.
    why: An engine past its last hydrant has to go round or hand-jack hose before it can lay in.
  keep-the-turn:
    check: last-turn
    clause: "2.3"
    weight: major
    says: The spot has to keep the most options for access, and a way to leave that doesn't pass the incident.
    why: Past the last turn, the only way forward is through the fireground.

  # What they say
  holding-report:
    check: staged-report
    clause: "2.4"
    weight: major
    parts: [unit, direction, crew]
    says: Once it is holding short, a unit gives its number, its direction from the incident and its crew count. It adds detail, such as a hydrant, when that matters.
    why: Command can't see you. That one call says what it has, where, and how many hands.
  no-acknowledgment:
    clause: 2.4.1
    weight: advice
    says: Nobody has to answer that report, so don't wait for a reply or repeat it.
  off-the-air:
    check: silence
    clause: 2.4.2
    weight: major
    says: After its report, a unit stays off the air until Command assigns it.
    why: The crews inside need the channel, and a mayday can't get through over other traffic.
  forgotten:
    check: forgotten
    clause: 2.4.2
    weight: advice
    by: radio
    says: A company that seems to have been missed may remind Command, after a reasonable wait.
    why: Command may be short of hands without knowing that you are there.
  critical-information:
    check: critical
    clause: "2.5"
    weight: advice
    who: {at: level-one}
    says: Radio discipline never bars a unit that is holding short from passing on something critical.
    why: From a block out you may see a side that Command can't.
  arriving-together:
    check: coordinate
    clause: "2.6"
    weight: minor
    says: Officers who may arrive at the same moment should sort out by radio who does what. Dispatch answers only the first arrival and the taking of command.
    why: Otherwise both act as first due, or neither does.

  # The staging area
  large-incidents: {clause: "3.0", weight: none, says: A staging area is for bigger incidents that need a reserve close by.}
  area-site:
    check: area-site
    clause: "3.1"
    weight: minor
    says: Command should put the area away from the scene and the command post, with room to gather rigs and move them safely.
    why: An area on top of the incident, or too small, makes the jam that it was meant to prevent.
  consider-an-area:
    check: name-area
    clause: "3.2"
    weight: advice
    on: more-units
    says: When it calls for more units, Command should think about setting up an area early.
    why: It is easier to send units there at dispatch than to turn them round on the road.
  name-the-place:
    check: declare-area
    clause: "3.3"
    weight: minor
    parts: where
    says: Command should say where the area is.
    why: Units can't report to an area that has no address.
  name-a-manager:
    check: name-manager
    clause: "3.3"
    weight: advice
    says: Command should name the Staging Area Manager.
    why: A named chief lets every company officer stay with a crew.
    reading: The same clause says who takes the job when nobody is named, so leaving it to that officer passes.
  chiefs-and-the-area:
    check: level-two-posture
    clause: "2.2"
    weight: major
    who: {company: false}
    go: [level-one, area]
    says: Once there is an area, a chief or staff officer goes on to Command, or goes to the area.
    why: Command needs to know which officers it has.
    reading: 2.2 sends chiefs to Command, and 3.5 sends all responding units to the area. Both pass.
  go-to-the-area:
    check: level-two-posture
    clause: "3.5"
    weight: major
    go: area
    says: Once there is a staging area, every unit still responding drives straight to it.
    why: Command now draws on one pool. A company parked anywhere else isn't counted.
  already-holding:
    check: hold-level-one
    clause: "2.3"
    weight: advice
    says: A unit that was already holding short has reason to stay until it is assigned.
    why: Command has you marked where you reported.
    reading: 2.3 holds a unit until it is assigned, and 2.0 ends holding short once there is an area. Staying and moving both pass.
  manager:
    check: manager
    clause: "3.3"
    weight: advice
    who: {kinds: engine}
    says: With nobody named, the officer of the first engine at the area becomes its manager.
    reading: The definitions give the job to the first officer of any kind, so a chief who gets there first may take it or leave it.
  manager-reports:
    check: manager-report
    clause: "3.3"
    weight: major
    when_named: true
    says: The manager, named or the first engine officer there, tells Command on arriving and takes charge of the area.
    why: Until it hears that, Command has nobody to ask for a company.
  crew-helps:
    clause: 3.3.1
    weight: advice
    says: The first engine's crew should lay out the area and point rigs to their places. They can also help with the count and with traffic.
  free-to-leave:
    check: parking
    clause: 3.3.2
    weight: minor
    says: Rigs should be parked so that any one can leave while the rest stand still, best of all abreast and facing the exit.
    why: The rig that Command wants next is seldom the one that came last.
  hand-to-an-engine:
    check: hand-over
    clause: "3.4"
    weight: major
    who: {kinds: [truck, specialty]}
    says: A truck or specialty unit that reached the area first passes Staging to the first engine officer.
    why: There are few of those units, and one that is running the area can't be sent to work.
  check-in:
    check: check-in
    clause: "3.5"
    weight: major
    by: radio
    says: A unit announces that it has reached the area, on the staging channel. No answer is needed.
    why: Staging can't send a company that it doesn't know it has.
  off-the-incident-channel:
    check: area-silence
    clause: "3.5"
    weight: major
    channel: incident
    says: Units bound for the area stay off the incident channel. Only "Staging" talks to Command or Operations.
    why: A dozen arriving companies would bury the crews at work.
  stay-in-the-area:
    check: remain
    clause: "3.5"
    weight: major
    says: Companies stay in the area until Staging sends them.
    why: A company that leaves by itself is on nobody's board.
  stay-with-the-rig:
    check: stay-with-rig
    clause: "3.5"
    weight: major
    who: {company: true}
    says: The whole crew stays with its rig.
    why: A company is available only while it can roll at once.
  lights-off:
    check: lights-off
    clause: "3.5"
    weight: major
    who: {company: true}
    says: Warning lights go off in the area, as far as is safe.
    why: Then the one rig with its lights on is the manager's, and arriving units can find it.
  send-a-company:
    check: send-company
    clause: "3.6"
    weight: major
    parts: [where, to-whom]
    says: When Command asks, Staging sends a company and tells it where to go and whom to report to.
    why: A company with half an order wanders the fireground or calls Command to ask.
  send-on-the-staging-channel:
    check: staging-channel
    clause: "3.6"
    weight: major
    to: companies
    says: Staging gives its orders face to face or on the staging channel.
    why: That is the channel that staged companies are listening to.
  tell-command:
    check: advise-command
    clause: "3.6"
    weight: major
    parts: unit
    says: Staging then tells Command which units it sent.
    why: Command has to account for each company on the fireground by name.
  switch-channel:
    check: switch-channel
    clause: "3.6"
    weight: major
    says: A company that has been sent changes to the incident channel.
    why: Its supervisor isn't listening to the staging channel, and an evacuation order won't go out on it.
  staging-calls-dispatch:
    check: requester
    clause: "3.7"
    weight: advice
    to: [dispatch, command]
    says: Staging asks Dispatch itself for more units.
    reading: 4.4 has Staging work the need out with Command, so raising it with Command passes too.
  call-dispatch-on-the-staging-channel:
    check: staging-channel
    clause: "3.7"
    weight: minor
    to: dispatch
    says: Staging should call Dispatch on the staging channel, or by phone.
    why: Ordering units takes air time that the crews at work need.

  # The manager's duties
  duties: {clause: "4.0", weight: none, says: Introduces the manager's duties.}
  police:
    check: police
    clause: "4.1"
    weight: minor
    says: The manager arranges traffic control and security with the police.
    why: Onlookers' cars soon close the way in and out.
  back-in:
    clause: "4.2"
    weight: advice
    says: The manager sees that rigs are parked sensibly. Where room is short, they back in at an angle so that they can pull straight out.
  log:
    check: log
    clause: "4.3"
    weight: minor
    says: The manager keeps a list of the companies on hand, with their staffing and special equipment.
    why: Command will ask for a capability, and memory fails at a dozen rigs.
  coordinate-the-need:
    check: minimums
    clause: "4.4"
    weight: minor
    says: The manager works out with Command when more units are needed.
    why: Replacements take minutes to arrive, so they have to be ordered before the area is empty.
  staging-channel-en-route:
    clause: "4.5"
    weight: advice
    says: Units on their way to the area should keep their traffic on the staging channel.
  be-visible:
    clause: "4.6"
    weight: advice
    says: The manager stays where units can see and reach them, and may leave the rig's warning lights on for that.
  way-in:
    check: way-in
    clause: "4.7"
    weight: minor
    says: The manager tells units the best way into the area.
    why: The obvious route often runs through the fireground.
  status:
    check: status-report
    clause: "4.8"
    weight: minor
    says: The manager keeps Command posted on what is available, so that the right number and kinds stay on hand.
    why: Command plans its next move around what you say you have.
