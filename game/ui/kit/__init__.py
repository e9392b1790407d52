"""Immediate-mode widgets: a screen draws itself from its state each frame. See docs/interface.md."""
