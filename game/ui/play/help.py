"""The controls, on one card."""

from pygame import Rect

from game.ui.dialogs import Dialog
from game.ui.kit import theme
from game.ui.kit.frame import Ui

_CONTROLS = {
    "Place a unit": "Click a street or a lot, or drag the rig. By keyboard: arrow keys (Shift for five), then Enter.",
    "Choose its route": "Press Route via, or hold Shift, and pick a place on the way.",
    "Make a call": "Just start typing, or use the Say buttons, then Send. Hold F8 to speak it. The clock waits.",
    "Radio or in person": "Choose beside the text line. The tabs over the log switch the channel that you hear.",
    "Change units": "Click one on the board, or press Ctrl and its number. At a staging area, Staging is there too.",
    "As Command or Staging": "Give orders by call, or pick a unit and click where it should go.",
    "The clock": "Space continues or pauses. F4 is 4× speed, and F5 jumps to the next decision.",
    "In Practice": "Ctrl+Z undoes, F2 gives a hint, and F3 opens the guideline.",
    "The map": "Drag to pan, and turn the wheel to zoom. Tab reaches every button.",
    "Its marks": "CP is the command post. The building's side A faces the street, and B, C and D follow clockwise.",
}


class Help(Dialog):
    width = 820

    def __init__(self) -> None:
        super().__init__("How to play")

    def body(self, ui: Ui, area: Rect) -> None:
        for task, how in _CONTROLS.items():
            right = area.copy()
            ui.paragraph(ui.cut(right, "left", 180, gap=14), task, 14, theme.AMBER, bold=True)
            ui.cut_pixels(area, "top", ui.paragraph(right, how, 14), gap=8)
