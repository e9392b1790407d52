"""The text, caret and selection of a one-line field."""

import re
from contextlib import suppress
from dataclasses import dataclass

import pygame

_MOVES = ("left", "right", "home", "end", "ctrl+left", "ctrl+right")
_EDITS = ("backspace", "delete", "ctrl+backspace", "ctrl+delete", "ctrl+a", "ctrl+c", "ctrl+x", "ctrl+v")
_OLD_HABITS = {"shift+insert": "ctrl+v", "ctrl+insert": "ctrl+c"}
_UNTYPABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff]+")


def is_editing_key(chord: str) -> bool:
    return chord in _OLD_HABITS or chord.replace("shift+", "") in _MOVES + _EDITS


@dataclass(slots=True)
class Editor:
    text: str = ""
    limit: int = 200
    caret: int = 0
    anchor: int = 0
    shift: int = 0  # Pixels scrolled out of sight to the left.
    composing: str = ""  # What an input method has so far.

    @property
    def selection(self) -> tuple[int, int]:
        return min(self.caret, self.anchor), max(self.caret, self.anchor)

    def show(self, text: str) -> None:
        """Follow a change that the screen made."""
        if text != self.text:
            self.text = text
            self.move(len(text))

    def move(self, to: int, select: bool = False) -> None:
        self.caret = max(0, min(len(self.text), to))
        if not select:
            self.anchor = self.caret

    def select_word(self) -> None:
        self.anchor = self.text.rfind(" ", 0, self.caret) + 1
        self.caret = f"{self.text} ".find(" ", self.caret)

    def insert(self, typed: str) -> None:
        start, end = self.selection
        room = max(0, self.limit - len(self.text) + end - start)
        typed = _UNTYPABLE.sub(" ", typed[:room])
        self.text = self.text[:start] + typed + self.text[end:]
        self.composing = ""
        self.move(start + len(typed))

    def press(self, chord: str) -> None:
        chord = _OLD_HABITS.get(chord, chord)
        select, key = "shift+" in chord, chord.replace("shift+", "")
        start, end = self.selection
        if key in ("left", "right") and start < end and not select:
            self.move(start if key == "left" else end)
        elif key in _MOVES:
            self.move(self._reach(key), select)
        elif key.endswith(("backspace", "delete")):
            if start == end:
                self.move(self._reach(key.replace("backspace", "left").replace("delete", "right")), select=True)
            self.insert("")
        elif key == "ctrl+a":
            self.anchor, self.caret = 0, len(self.text)
        else:
            with suppress(pygame.error, ValueError):  # No clipboard, or something on it that isn't text.
                self._use_clipboard(key)

    def _use_clipboard(self, key: str) -> None:
        start, end = self.selection
        if key == "ctrl+v" and (pasted := pygame.scrap.get_text().strip("\r\n")):
            self.insert(pasted)
        elif key in ("ctrl+c", "ctrl+x") and start < end:
            pygame.scrap.put_text(self.text[start:end])
            if key == "ctrl+x":
                self.insert("")

    def _reach(self, move: str) -> int:
        before, after = self.text[: self.caret], self.text[self.caret :]
        return {
            "left": self.caret - 1,
            "right": self.caret + 1,
            "home": 0,
            "end": len(self.text),
            "ctrl+left": before.rstrip().rfind(" ") + 1,
            "ctrl+right": len(self.text) - len(after.lstrip().partition(" ")[2]),
        }[move]
