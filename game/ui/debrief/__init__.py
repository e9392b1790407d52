"""The debrief: a finished run to replay, with its score and each finding explained."""
