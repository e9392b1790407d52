"""How often a synthesized call is understood in every field, and how soon. Needs `holdshort voice setup`."""

import argparse
import random
import statistics
import sys
import time
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from game.content.folders import home, shipped
from game.content.library import Library
from game.content.terms import COMMAND, COMPASS, DISPATCH, Kind
from game.radio.hearing import hear
from game.radio.message import Intent, Message, Names
from game.radio.names import names_for
from game.voice.models import Models
from game.voice.notices import VoiceError
from game.voice.sound import over_the_radio
from game.voice.synthesizer import Cast, Synthesizer
from game.voice.transcriber import Transcriber

TARGET_SHARE, TARGET_SECONDS = 0.95, 1.5
KINDS = {"Engine": Kind.ENGINE, "Truck": Kind.TRUCK, "Ladder": Kind.TRUCK, "Medic": Kind.AMBULANCE, "Squad": Kind.SQUAD}
NUMBERS = (range(1, 10), range(1, 10), range(10, 100), range(101, 130), range(1411, 1440))
# The wording, the intents that it must be heard to have, and what it says besides its blanks.
WORDINGS: tuple[tuple[str, set[Intent], dict[str, Any]], ...] = (
    ("{unit} is holding short to the {direction} with {crew}.", {Intent.STAGED}, {}),
    ("{unit}, staged {direction}.", {Intent.STAGED}, {}),
    ("Command from {unit}, Level I {direction}, crew of {crew}.", {Intent.STAGED}, {"level": 1}),
    ("{unit} to Command, staged {direction} on a hydrant.", {Intent.STAGED}, {"hydrant": True}),
    ("{unit} on scene, staging at {street} and {cross}.", {Intent.ON_SCENE, Intent.STAGED}, {}),
    ("Dispatch, {unit} on scene, two-story house, smoke showing, assuming command.", {Intent.ASSUME_COMMAND}, {}),
    ("Command, {unit} is one block out, where do you want us?", {Intent.APPROACHING, Intent.ASK_ASSIGNMENT}, {}),
    ("Command from {unit}, we are still staged {direction} and available.", {Intent.REMINDER}, {}),
    ("Command, {unit}, we have wires down across the driveway.", {Intent.CRITICAL}, {}),
    ("Command to {other}, stage at {place}.", {Intent.ASSIGN}, {"level": 1}),
    ("Dispatch from Command, Level II staging will be at {place}.", {Intent.DECLARE_LEVEL_TWO}, {"level": 2}),
)


@dataclass(frozen=True)
class Call:
    text: str
    names: Names
    intents: set[Intent]
    fields: dict[str, Any]

    def heard(self, words: str) -> Message:
        """As in a drill, the listener knows whose radio was keyed."""
        return hear(words, self.names, voice=self.fields["unit"])

    def is_heard_in(self, message: Message) -> bool:
        # A mishearing may add no intent to those that the same call has when typed.
        allowed = self.intents | self.heard(self.text).intents
        same = all(getattr(message, field) == value for field, value in self.fields.items())
        return same and self.intents <= message.intents <= allowed


def calls(count: int, seed: int) -> Iterator[Call]:
    """Each on a shipped map, with a roster of its own."""
    chance = random.Random(seed)
    towns = [names_for(Library().map(path.stem)) for path in sorted((shipped("scenarios") / "maps").glob("*.yaml"))]
    for index in range(count):
        town, numbers = chance.choice(towns), chance.choice(NUMBERS)
        roster = {f"{word} {chance.choice(numbers)}": KINDS[word] for word in (*KINDS, "Engine", "Engine", "Engine")}
        street, cross = chance.sample(town.streets, 2)
        blanks = {
            "unit": chance.choice(list(roster)),
            "other": chance.choice(list(roster)),
            "direction": chance.choice(COMPASS),
            "crew": chance.randint(2, 5),
            "street": street,
            "cross": cross,
            "place": chance.choice(town.places),
        }
        wording, intents, more = WORDINGS[index % len(WORDINGS)]
        said = {blank: value for blank, value in blanks.items() if f"{{{blank}}}" in wording}
        fields = {
            "unit": said.get("unit", COMMAND),
            "direction": said.get("direction"),
            "crew": said.get("crew"),
            "level": None,
            "hydrant": False,
            "streets": (street, cross) if "street" in said else (),
            "places": (said["place"],) if "place" in said else (),
        }
        if "other" in said:
            fields["addressee"] = said["other"]
        names = Names(tuple(roster.items()), town.streets, town.places)
        yield Call(wording.format(**said), names, intents, fields | more)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--calls", type=int, default=100)
    parser.add_argument("--seed", type=int, default=0, help="another seed gives other calls")
    parser.add_argument("--radio", action="store_true", help="add the radio's hiss and distortion")
    args = parser.parse_args()
    models, cast = Models(home()), Cast()
    transcriber, synthesizer = Transcriber(models), Synthesizer(models, steady=True)
    voices = [cast.voice_of(speaker) for speaker in (DISPATCH, COMMAND, "Engine 1")]
    script = list(calls(args.calls, args.seed))
    recordings = [synthesizer.speak(call.text, voices[index % len(voices)]) for index, call in enumerate(script)]
    right, wall, cpu = [], [], []
    for call, speech in zip(script, recordings, strict=True):
        recording = over_the_radio(speech) if args.radio else speech
        started, worked = time.perf_counter(), time.process_time()
        try:
            transcript = transcriber.transcribe(recording, call.names)
        except VoiceError as error:
            transcript = f"({error.notice.name})"
        message = call.heard(transcript)
        wall.append(time.perf_counter() - started)
        cpu.append(time.process_time() - worked)
        right.append(call.is_heard_in(message))
        if not right[-1]:
            print(f"said:  {call.text}\nheard: {transcript}", file=sys.stderr)
    met = sum(is_right and seconds <= TARGET_SECONDS for is_right, seconds in zip(right, wall, strict=True))
    print(
        f"speech: {sum(right)}/{len(script)} synthetic calls right in every field, {met} of them within "
        f"{TARGET_SECONDS} s; a call takes {statistics.median(wall):.2f} s (median), {max(wall):.2f} s at most, "
        f"{statistics.median(cpu):.2f} s of CPU"
    )
    return 0 if met >= TARGET_SHARE * len(script) else 1


if __name__ == "__main__":
    try:
        sys.exit(main())
    except VoiceError as problem:
        sys.exit(str(problem))
