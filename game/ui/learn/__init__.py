"""The ways to learn: the first lesson, the course, endless drills, weak spots, quick calls and the exam."""
