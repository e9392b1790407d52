"""Making maps and drills in the window. The edits themselves are in `game.authoring`."""
