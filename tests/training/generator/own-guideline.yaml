# A department that differs from every shipped one, in most of the ways that a file can say.
format: 1
name: Own Guideline
extends: lake-county
words: {level_two: base, dispatch: County, kinds: {truck: quint, tender: tanker}}
measures: {forgotten_after: 120}
rules:
  two-engines: {check: posture, clause: "1", weight: major, says: Two engines go in., why: Water., who: {kinds: engine, order: [1, 2]}, go: scene}
  two-trucks: {check: posture, clause: "1", weight: major, says: Two trucks go in., why: Ladders., who: {kinds: truck, order: [1, 2]}, go: scene}
  fourth-engine: {check: posture, clause: "1", weight: minor, says: The fourth engine goes in., why: Relief., who: {kinds: engine, order: 4}, go: scene}
  tanker: {check: posture, clause: "1", weight: major, says: A tanker goes in., why: Water., who: {kinds: tender}, when: {incident: hazmat}, go: scene}
  rear: {check: side, clause: "2", weight: major, says: The second pair takes the rear., why: Cover., who: {kinds: [engine, truck], order: 2, among: engine}, side: charlie}
  plug: {check: at-hydrant, clause: "3", weight: major, says: The third engine stops at a hydrant., why: Water., who: {kinds: engine, order: 3}}
  stay-back: {check: distance, clause: "4", weight: major, says: Keep well back., why: Fumes., when: {incident: hazmat}, at_least: 900 feet}
  staged-report: {clause: "5", parts: [unit, direction, ask], to: dispatch, acknowledged: yes}
  forgotten: {clause: "6", by: radio, to: dispatch, timed: yes}
  # These could never be used, given the rules around them.
  first-engine: off
  first-truck: off
  second-engine: off
  no-asking: off
  area-site: off
  card: {check: box-card, clause: "7", weight: major, says: The box card fixes the base., why: Speed.}
  check-in: {clause: "8", by: [radio, in-person], both: yes}
  roll: {check: ready, clause: "9", weight: minor, says: Roll in 45 seconds., why: Speed., within: 45}
  first-officer: {check: manager, clause: "10", weight: minor, says: The first engine runs the base., why: Order., who: {kinds: engine}}
  come-up: {check: call-up, clause: "11", weight: minor, says: Walk up when called., why: Room.}
  name-one: {check: name-manager, clause: "12", weight: major, says: Command names a manager., why: Order.}
  any-more: {check: name-area, clause: "13", weight: major, says: More units need a base., why: Room., on: more-units}
