format: 1
tracks:
  - id: recruit
    title: Recruit
    about: Who drives in, who waits, where they wait, and what they say.
    drills:
      - first-due
      - second-due
      - truck-first
      - medic-first
      - chief-first
      - nothing-showing
      - two-companies
      - main-road
      - last-hydrant
      - last-turn
      - cul-de-sac
      - apartment-complex
      - what-you-see
  - id: company-officer
    title: Company Officer
    about: The calls that take judgment, and a company's part in Level II.
    drills:
      - dead-heat
      - squad-first
      - room-to-reach
      - way-out
      - orders-en-route
      - come-see-me
      - forgotten
      - rapid-intervention
      - by-the-preplan
      - cardiac-arrest
      - paramedic-engine
      - leaking-drum
      - white-helmets
      - checking-in
      - stay-or-go
      - late-word
      - level-three
  - id: staging-manager
    title: Staging Manager
    about: Taking the staging area, running it, and handing it on.
    drills:
      - first-at-the-area
      - truck-at-the-area
      - called-up
      - the-clipboard
      - boxed-in
      - running-low
      - back-from-work
      - many-patients
      - third-alarm
  - id: command
    title: Command
    about: Putting staged companies to work, calling for more, and keeping a reserve.
    drills:
      - you-have-command
      - strike-a-second
      - chlorine
      - pull-the-box
      - send-a-scout
      - hold-some-back
      - the-big-one
