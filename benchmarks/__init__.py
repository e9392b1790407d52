"""Measures the game against its speed targets. docs/performance.md has the method and the figures."""
