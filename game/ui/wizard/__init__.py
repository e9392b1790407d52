"""Entering a department's own guideline, by answering questions."""
