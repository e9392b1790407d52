"""A way from the menu to every screen, and files of every sort to drop on them."""

import pkgutil
from importlib import import_module

import game.ui
from game.authoring.starters import write_starter
from game.records.assignments import assignment_text, new_assignment
from game.ui.jobs import Job
from game.ui.menu.home import MenuScreen
from game.ui.screen import Screen
from tests.authoring.osm.sketch import village
from tests.records import samples

# A step is a label to click (past any disabled rows), a file to drop, or a key in angle brackets.
ROUTES = {
    "play": ["Drills", "First due", "Start drill"],
    "help": ["Drills", "First due", "Start drill", "<f1>"],
    "end of a drill": ["Drills", "First due", "Start drill", "<f10>", "End the drill"],
    "room": ["Drills", "First due", "You play", "Every unit", "Hand units"],
    "debrief": ["goes-in.yaml"],
    "model answer": ["goes-in.yaml", "<m>"],
    "saving": ["goes-in.yaml", "<ctrl+p>"],
    "course": ["Course"],
    "endless": ["Endless drills"],
    "weak spots": ["Practice what I miss"],
    "quick calls": ["Quick calls", "Start", "<wait>"],
    "exam": ["Promotional exam", "Start the exam"],
    "rules": ["Rules"],
    "compare": ["Compare"],
    "opening": ["Open a file"],
    "import": ["class/"],
    "class": ["Class"],
    "roster": ["Class", "Roster", "Rename"],
    "assigning": ["Class", "New assignment"],
    "assignment": ["assignment.yaml"],
    "attempts": ["My attempts"],
    "new drill": ["Make your own", "Make a new drill"],
    "drill editor": ["drill.yaml"],
    "map editor": ["map.yaml"],
    "streets": ["first-due.osm"],
    "wizard": ["Make your own", "Enter your guideline"],
    "rewording": ["Make your own", "Enter your guideline", "Your clauses", "Reword"],
    "settings": ["Settings"],
    "agency": ["Change agency"],
    "trainee": ["raining"],
    "lesson": ["<enter>"],
}


def every_screen():
    """The name of each screen that a player can see. The others are only there to be built on."""
    for module in pkgutil.walk_packages(game.ui.__path__, "game.ui."):
        import_module(module.name)
    found, waiting = set(), [Screen]
    while waiting:
        waiting += (children := [each for each in waiting.pop().__subclasses__() if each.__module__[:5] == "game."])
        found.update(children)
    return {each.__name__ for each in found}


def screens_in(screen):
    return {each.__name__ for each in type(screen).__mro__}


def write_files(folder):
    """Good and bad ones. Returns their paths."""
    (folder / "class").mkdir(parents=True)
    for sort in ("agency", "map", "drill"):
        write_starter(sort, folder / f"{sort}.yaml")
    samples.saved(samples.run("Recruit A", samples.GOES_IN), folder / "goes-in.yaml")
    for day, letter in enumerate("ABCDEF", 2):
        actions = samples.STAGES[: day % 3] or samples.GOES_IN
        samples.saved(samples.run(f"Recruit {letter}", actions, day), folder / "class" / f"{letter}.yaml")
    village().saved(folder)
    assignment = assignment_text(new_assignment("Week one", samples.agency(), [samples.drill()], "practice", 70, ""))
    written = {
        "assignment.yaml": assignment.encode(),
        "cut-short.yaml": assignment[: len(assignment) // 2].encode(),
        "roster.csv": "Name,Shift\nRecruit É,A\n=1+1,B\n".encode("cp1252"),
        "empty.yaml": b"",
        "list.yaml": b"- [1, 2]\n",
        "photo.png": bytes(range(256)),
        "broken.xlsx": b"PK\x03\x04",
        "broken.osm": b"<osm><node",
    }
    for name, content in written.items():
        (folder / name).write_bytes(content)
    return [*sorted(folder.iterdir()), folder / "not there.yaml"]


def follow(driver, route, files):
    """From a fresh menu. Yields after each step, once the screen has loaded."""
    driver.app.quit()
    driver.show(MenuScreen())
    settle(driver)
    yield
    for step in route:
        if step == "<wait>":
            for _ in range(400):
                if type(driver.screen).__name__ == "PlayScreen":
                    driver.wait(0.25)
        elif step.startswith("<"):
            driver.press(step[1:-1])
        elif (files / step).exists():
            driver.drop(files / step)
        else:
            driver.click(step, nth=sum(each.label == step and not each.enabled for each in driver.widgets()))
        yield
        settle(driver)
        yield


def settle(driver):
    """Let jobs and loading finish."""
    for _ in range(200):
        if not driver.app.screens:
            return
        if isinstance(driver.screen, Job):
            driver.finish_job()
        elif type(driver.screen).__name__ in ("MenuScreen", "SittingScreen") and driver.screen.animating():
            driver.send()
        else:
            return
