format: 1
name: Highland Park
full_name: Highland Park Fire Department
document: Staging, O-309 (December 2020)
words:
  level_one: Level 1
  level_two: Level 2
  staging_channel: IFERN
vocabulary:
  dispatch: [MABAS Division 3, MABAS Division III, MABAS Dispatch]

rules:
  purpose: {clause: "1.1", weight: none, says: Gives every responding unit a standard place to be before it has a job.}
  responsibility: {clause: "2.1", weight: none, says: "Each member follows it, and each officer sees that they do."}
  outcomes: {clause: "3.1", weight: none, says: Introduces what staging is meant to gain.}
  clear-scene: {clause: 3.1.1, weight: none, says: The scene doesn't fill with rigs.}
  time-to-size-up: {clause: 3.1.2, weight: none, says: Command can size up before it assigns anyone.}
  close-and-free: {clause: 3.1.3, weight: none, says: Rigs wait near the scene and can still be sent anywhere.}
  quiet-radio: {clause: 3.1.4, weight: none, says: The radio stays clear in the first minutes.}
  one-plan: {clause: 3.1.5, weight: none, says: Command can make and run its plan without being rushed.}
  two-levels: {clause: "4.1", weight: none, says: "There are two levels of staging, 1 and 2."}
  automatic:
    clause: 4.1.1
    weight: advice
    says: Level 1 applies by itself when several rigs respond. At a working fire the first-due truck skips it, as 5.1.2 sets out.

  # Who goes where. The first rule that fits a unit decides.
  chiefs-never-stage:
    check: posture
    clause: "4.2"
    weight: major
    who: {company: false}
    go: command-post
    says: Chiefs and staff officers never stage. They park and go straight to the command post.
    why: Command needs them as officers, not as parked cars.
  first-in:
    check: posture
    clause: 5.1.1
    weight: major
    who: {kinds: [engine, squad, truck], order: 1}
    go: scene
    says: The first engine, squad or truck drives straight in and takes the best working position.
    why: Somebody has to size up, take command and start the attack.
  first-truck:
    check: posture
    clause: 5.1.2
    weight: major
    who: {kinds: truck, order: 1}
    when: {working_fire: true}
    go: scene
    says: At a working fire the first truck drives straight in, as a rule to the front of the building.
    why: It has to get its spot before hose and other rigs close the street.
  first-ambulance:
    check: posture
    clause: 5.1.3
    weight: major
    who: {kinds: ambulance, order: 1}
    when: {working_fire: true}
    go: scene
    says: At a working fire the first ambulance drives straight in, and parks where it can best reach patients.
    why: A victim who is brought out needs care on the lawn, not a block away.
  first-engine:
    check: posture
    clause: 5.1.1
    weight: major
    who: {kinds: engine, order: 1}
    go: [scene, level-one]
    says: The first engine may go in even when a squad or truck got there before it.
    why: Nothing can be put out until an engine is there.
    reading: The clause sends in the first engine, squad "or" truck. That may mean one company in all, or an engine in any case. Both pass.
  first-to-arrive:
    check: posture
    clause: "5.1"
    weight: major
    who: {order: 1, among: companies}
    go: [scene, level-one]
    says: Level 1 starts once the first company has arrived, so that company may go in, whatever its kind.
    why: Somebody has to get there and say what is happening.
    reading: Staging hasn't begun, but this kind isn't among those sent in. Both choices pass.
  two-companies:
    check: posture
    clause: "5.1"
    weight: major
    when: {companies_at_most: 2}
    go: [level-one, scene]
    says: Level 1 is automatic when three or more companies respond, unless Command orders otherwise.
    why: That is when a street starts to fill.
    reading: 5.1 says three or more, and 4.1.1 says any multiple response. With two companies, both choices pass.
  everyone-else:
    check: posture
    clause: "5.2"
    weight: major
    go: level-one
    says: Every other unit stages uncommitted about a block out until Command assigns it.
    why: A rig that has driven in can't be sent anywhere else, and it crowds out the ones that Command does want.
  preplan-exception:
    check: preplan-exception
    clause: "5.7"
    weight: minor
    says: Where Level 1 wouldn't work at a building, its preplan should say so, and say what to do.
    why: It was worked out beforehand, so Command counts on it unasked.

  # Where they park
  chiefs-park-outside:
    check: outside-scene
    clause: "4.2"
    weight: major
    who: {company: false}
    says: Command and staff cars park outside the operational area.
    why: Every space near the building is needed for a rig that pumps or ladders.
  chiefs-leave-the-street:
    check: access
    clause: "4.2"
    weight: critical
    who: {company: false}
    says: Command and staff cars park where they don't hinder the way to the scene.
    why: One car in the wrong place shuts out every rig behind it.
  report-to-the-command-post:
    check: report-to-command
    clause: "4.2"
    weight: major
    by: in-person
    says: Having parked, a chief or staff officer goes straight to the command post.
    why: Command hands out divisions and staff jobs face to face.
  three-sides:
    check: three-sides
    clause: 5.1.1
    weight: minor
    who: {kinds: [engine, squad, truck], order: 1}
    when: {incident: structure-fire}
    says: The first company should park where it has seen three sides of the building.
    why: Pulling past shows the far side, and leaves the front open.
  leave-the-front:
    check: truck-place
    clause: 5.1.1
    weight: critical
    who: {kinds: [engine, squad], order: 1}
    says: The first company keeps out of the first-due truck's way.
    why: Hose can be stretched farther. An aerial can't, and a pumping engine can't be moved.
  truck-reach:
    check: truck-reach
    clause: 5.1.2
    weight: major
    who: {kinds: truck, order: 1}
    when: {working_fire: true}
    sides: 2
    says: The first truck parks at the front, or where its aerial reaches two sides.
    why: It can be set up only once, and the next victim may be round the corner.
  ambulance-leaves-the-front:
    check: truck-place
    clause: 5.1.3
    weight: major
    who: {kinds: ambulance, order: 1}
    when: {working_fire: true}
    says: The first ambulance keeps out of the way of other units, which at a fire means the truck's spot at the front.
    why: Patients can be treated from anywhere nearby. The truck has one good spot.
  ambulance-impedes-nobody:
    check: access
    clause: 5.1.3
    weight: critical
    who: {kinds: ambulance, order: 1, at: scene}
    when: {working_fire: true}
    says: The first ambulance parks without hindering other apparatus.
    why: The units still coming carry the water and the ladders.
  own-side:
    check: direction-of-travel
    clause: "5.2"
    weight: major
    says: A unit stages on its own way in.
    why: Circling costs time, and units spread round the incident let Command reach any side.
  a-block-out:
    check: distance
    clause: "5.2"
    weight: major
    about: 1 block
    says: A unit stages roughly one block from the scene.
    why: When Command calls, it expects you in seconds.
  keep-the-hydrant:
    check: last-hydrant
    clause: "5.2"
    weight: minor
    who: {kinds: engine}
    when: {incident: [structure-fire, hazmat]}
    says: The spot should keep the most options open, water supply among them.
    why: An engine past its last hydrant has to go round before it can lay a line.
  keep-the-turn:
    check: last-turn
    clause: "5.2"
    weight: minor
    says: The spot should keep the most options for access and direction of travel.
    why: Past the last turn, you can reach only one side.

  # What they say and do
  preplan:
    check: preplan
    clause: "5.3"
    weight: major
    who: {company: true, at: level-one}
    says: A staged company gets out its preplans and maps, and keeps them at hand.
    why: You have the time to read it, and the crews at work don't.
  staged-report:
    check: staged-report
    clause: "5.4"
    weight: major
    parts: [unit, direction]
    says: A unit that has staged says who it is and its direction from the scene.
    why: Command can't see you. The direction tells it which side you can reach.
  more-detail:
    clause: 5.4.1
    weight: advice
    says: Add detail when it matters to tactics, such as being in an alley or on a hydrant.
  off-the-air:
    check: silence
    clause: "5.5"
    weight: major
    says: A staged company keeps off the radio until Command has orders for it.
    why: The crews at work need the channel, and a mayday can't get through over other traffic.
  forgotten:
    check: forgotten
    clause: "5.5"
    weight: major
    by: [radio, in-person]
    says: Once it is plain that Command has forgotten a staged company, its officer gives Command its status again.
    why: Command may be calling for help that is already parked a block away.
  critical-needs:
    check: critical
    clause: "5.6"
    weight: critical
    who: {at: [level-one, area]}
    parts: action
    says: A staged company that sees a critical tactical need tells Command what it sees and what it is doing about it.
    why: You may be the only crew that can see it, and someone's life may depend on it.

  # Level 2
  box-needs-an-area:
    check: name-area
    clause: 4.1.2
    weight: major
    on: box
    says: Level 2 replaces Level 1 on Command's order, and is used on every MABAS box alarm.
    why: Out-of-town crews don't know your streets, and need one place to go.
  when-a-reserve-is-needed:
    clause: "6.1"
    weight: advice
    says: Besides MABAS alarms, Level 2 is for any incident that needs companies held in reserve.
  name-the-place:
    check: declare-area
    clause: "6.2"
    weight: major
    parts: where
    says: Level 2 comes with a named place.
    why: Units can't report to an area that has no address.
  area-site:
    check: area-site
    clause: "6.2"
    weight: major
    says: The area is away from the scene, with parking for every rig and room for them to move.
    why: An area on top of the incident, or too small, makes the jam that it was meant to prevent.
  name-a-manager:
    check: name-manager
    clause: "6.3"
    weight: advice
    says: Command should name a Staging Officer.
    why: A named officer lets every company officer stay with a crew.
    reading: 6.3.1 says who takes the job when nobody can be spared, so leaving it to that officer passes.
  manager:
    check: manager
    clause: 6.3.1
    weight: advice
    who: {company: true}
    says: With nobody named, the first company officer at the area acts as Staging Officer, and has the duties of 6.9 to 6.11.
  stay-in-the-area:
    check: remain
    clause: "6.4"
    weight: major
    says: A company stays in the area until Command assigns it.
    why: A company that leaves by itself is on nobody's board.
  chiefs-skip-the-area:
    check: level-two-posture
    clause: "4.2"
    weight: major
    who: {company: false}
    go: level-one
    says: Chiefs and staff officers go to the command post even when there is a staging area.
    why: Command needs them as officers.
  first-alarm-en-route:
    check: level-two-posture
    clause: "6.5"
    weight: major
    who: {alarm: first}
    when: {en_route: true}
    go: [level-one, area]
    says: Still and full still companies carry on under Level 1, unless they are told otherwise.
    why: Command's first plan counts on having them a block away.
    reading: 6.5 keeps them at Level 1, which is the stronger reading. 6.8 sends all responding companies to the area, so that passes too.
  already-staged:
    check: hold-level-one
    clause: "6.5"
    weight: major
    who: {alarm: first}
    says: A still or full still company that is already staged stays there, unless it is told otherwise.
    why: Command has you marked where you reported, and may be about to use you.
  ifern:
    check: staging-channel
    clause: "6.6"
    weight: minor
    to: [command, companies, dispatch]
    says: The Staging Officer answers to "Staging", and should work on IFERN.
    why: Every MABAS company has it, and it keeps staging's business off the fireground channel.
  only-staging-talks:
    check: area-silence
    clause: "6.7"
    weight: major
    who: {company: true}
    to: [command, dispatch]
    says: Staging's traffic is between Staging and Command. Companies at the area don't call Command themselves.
    why: A dozen arriving companies would bury the crews at work.
  go-to-the-area:
    check: level-two-posture
    clause: "6.8"
    weight: major
    go: area
    says: Responding companies drive straight to the staging area.
    why: Command now draws on one pool. A company parked anywhere else isn't counted.
  check-in:
    check: check-in
    clause: "6.8"
    weight: major
    who: {company: true}
    by: in-person
    says: An arriving company reports to the Staging Officer face to face.
    why: It puts you on the list and costs no air time.
  passport:
    check: passport
    clause: "6.8"
    weight: major
    who: {company: true}
    says: An arriving company gives its passport to the Staging Officer.
    why: The passport is the record of who is on your crew, if anyone has to look for them.
  send-a-company:
    check: send-company
    clause: "6.9"
    weight: major
    parts: [passport, where, to-whom, channel]
    says: When Command calls for a company, Staging returns its passport and tells it the assignment, the officer to report to and the frequency to use.
    why: Without all four, the crew reaches the fireground unaccounted for, lost or out of contact.
  tell-command:
    check: advise-command
    clause: 6.9.1
    weight: major
    parts: [unit, task]
    says: Staging then tells Command which company got which job.
    why: Command has to account for each company on the fireground by name and place.
  talk-to-the-division:
    clause: 6.9.2
    weight: advice
    says: A company that has its assignment may talk straight to its division or group leader.
  base-level:
    check: requester
    clause: "6.14"
    weight: advice
    when: {base_level: true}
    to: [dispatch, command]
    says: Command may have Staging keep a base level on hand. Staging may then ask MABAS for units itself.
  command-orders-more:
    check: requester
    clause: "6.10"
    weight: major
    to: command
    says: Staging warns of the need for more units. Command decides, and calls MABAS.
    why: With two people ordering, nobody knows what is coming.
  status:
    check: status-report
    clause: "6.10"
    weight: major
    says: Staging keeps Command posted on what is available.
    why: Command plans its next move around what you say you have.
  running-low:
    check: minimums
    clause: "6.10"
    weight: major
    says: Staging speaks up when it needs more units.
    why: Replacements take minutes to arrive, so they have to be ordered before the area is empty.
  duties: {clause: "6.11", weight: none, says: Introduces the Staging Officer's other duties.}
  police:
    check: police
    clause: 6.11.1
    weight: minor
    says: The Staging Officer has the police close the streets that the area needs.
    why: Onlookers' cars soon close the way in and out.
  orderly-parking:
    check: parking
    clause: 6.11.2
    weight: minor
    says: The Staging Officer has the rigs parked in good order.
    why: A rig that can't get out isn't available.
  log:
    check: log
    clause: 6.11.3
    weight: minor
    says: The Staging Officer logs the companies on hand and their special equipment, from each rig's MABAS apparatus card.
    why: Command will ask for a capability, and memory fails at a dozen rigs.
  be-visible:
    clause: 6.11.4
    weight: advice
    says: The Staging Officer stays where arriving companies can see and reach them.
  way-in:
    check: way-in
    clause: 6.11.5
    weight: minor
    says: The Staging Officer helps companies with the route to and from the area.
    why: Mutual aid crews don't know your streets, or which are closed.
  a-site-for-empty-rigs:
    clause: "6.12"
    weight: advice
    says: When the area is too far out to carry equipment from, emptied rigs may need a parking site near the scene.
  parking-site-terms: {clause: "6.13", weight: none, says: Introduces what that site should be.}
  parking-site:
    check: parking-site
    clause: 6.13.1
    weight: minor
    says: Companies should know the parking site before they leave the area.
    why: Otherwise each crew leaves its rig in the street, and the street closes.
  parking-site-close:
    clause: 6.13.2
    weight: advice
    says: The site should be near enough to carry equipment from.
  parking-site-clear:
    clause: 6.13.3
    weight: advice
    says: The site should leave the way open for ambulances and other units.
  reference-own: {clause: "7.1", weight: none, says: Credits the department's own practice.}
  reference-tempe: {clause: "7.2", weight: none, says: Credits the Tempe Fire Department.}
  reference-mabas: {clause: "7.3", weight: none, says: Credits the MABAS Division III guidelines.}
