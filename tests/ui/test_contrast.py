"""Text is held against the pixels that it is really drawn on, on the way to every screen."""

from collections import Counter

from game.ui.kit import theme
from game.ui.kit.canvas import Canvas
from game.ui.mapview import signs
from tests.ui import tour

ENOUGH = 4.5


def test_all_drawn_text_has_enough_contrast(driver, tmp_path, monkeypatch):
    pairs, write, tag, lettering = {}, Canvas._write, signs.tag, signs.lettering

    def noted(ui, line, ink, color, bold):
        seen = ink.clip(ui.surface.get_clip())
        if line.strip() and seen and ui._live and color != theme.DISABLED:  # WCAG excuses a disabled control.
            under = Counter(ui.surface.get_at((x, seen.centery))[:3] for x in range(seen.left, seen.right, 3))
            pairs[color, under.most_common(1)[0][0]] = line
        write(ui, line, ink, color, bold)

    def noting(sign):
        def draw(text, pixels, ink, ground, *more):
            pairs[ink, ground] = text
            return sign(text, pixels, ink, ground, *more)

        return draw

    monkeypatch.setattr(Canvas, "_write", noted)
    monkeypatch.setattr(signs, "tag", noting(tag))
    monkeypatch.setattr(signs, "lettering", noting(lettering))
    tour.write_files(tmp_path / "files")
    driver.app.last_folder = tmp_path
    driver.app.change_settings(agency="lake-county")
    for route in tour.ROUTES.values():
        for _ in tour.follow(driver, route, tmp_path / "files"):
            pass
        for widget in driver.widgets()[:5]:  # A button under the pointer has a fill of its own.
            driver.move(widget.visible.center)
    assert len(pairs) > 40
    assert {pair: text for pair, text in pairs.items() if theme.contrast(*pair) < ENOUGH} == {}
