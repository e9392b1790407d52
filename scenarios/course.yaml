format: 1
tracks:
  - id: recruit
    title: Recruit
    about: Who drives in, who waits, where they wait, and what they say.
    drills:
      - first-due
