"""Running a class: trainees, assignments, records, and who is weak at what."""
