"""The window: its shell, widget kit, map drawing and screens. The only package that imports pygame."""
