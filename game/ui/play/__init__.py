"""Playing a drill.

These know no window: `playthrough` (the clock, what is waiting, undo), `desk` (what the trainee is in the middle of),
`seats`, `verdicts`, `journal`, `statuses`, `reminders`, `additions`, `saving`, and the call builder's `phrases`,
`choices` and `building`. `screen` lays out the rest: `map_panel`, `banner`, `console`, `boards` and `radio_log`.
"""
