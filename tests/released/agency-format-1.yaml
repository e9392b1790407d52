# Your department's staging guideline, written as its differences from one that comes with the game.
# Check it with: holdshort check THIS-FILE
# Read all of its rules with: holdshort rules THIS-FILE
format: 1
extends: salt-river   # The nearest to yours, from `holdshort list`.
name: My Department
document: Staging, SOG 101

# Your own words. Leave out any that are the same.
words:
  staged: staged      # As in "Engine 2 staged west".
  dispatch: Dispatch
  manager: Staging Officer

# Name a rule to change it. Give only what differs: the rest is kept.
rules:
  staged-report:
    clause: "3.2"
    parts: [unit, direction, crew]
    says: A staged unit gives its name, its direction from the scene and its crew count.

  a-block-out:
    clause: "3.1"
    about: 1 block    # Or 300 feet.

  # "off" removes a rule that your guideline doesn't have.
  ladder-approach: off

  # A new name adds a rule. With "weight: advice", it is shown and not scored.
  off-main-roads:
    check: main-road
    clause: "3.3"
    weight: minor
    says: A unit should not stage on a main road.
    why: A rig stopped in fast traffic gets hit.
