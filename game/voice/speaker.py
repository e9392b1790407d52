"""Radio traffic read aloud, one call at a time. No method here waits for a voice or the loudspeaker."""

from concurrent.futures import Future, ThreadPoolExecutor
from pathlib import Path
from threading import Event

from game.radio.hearing import LONGEST_CALL
from game.voice.devices import play
from game.voice.models import Models
from game.voice.notices import Notice, VoiceError
from game.voice.sound import over_the_radio
from game.voice.synthesizer import Cast, Synthesizer, Voice

_MOST_WAITING = 4  # At high speed calls come faster than they can be said. The log keeps those that are skipped.


class Speaker:
    def __init__(self, home: Path) -> None:
        self.problem: Notice | None = None  # Why the last call wasn't said. Having no loudspeaker is no problem.
        self._synthesizer, self._cast = Synthesizer(Models(home)), Cast()
        self._worker = ThreadPoolExecutor(1, "voice-out")
        self._calls: list[Future[None]] = []
        self._stop = Event()

    @property
    def is_busy(self) -> bool:
        return not all(call.done() for call in self._calls)

    def say(self, speaker: str, text: str) -> None:
        """Queue a call. `speaker` is "Dispatch", "Command", or any other name, which gets a crew's voice."""
        call = self._worker.submit(self._transmit, text[:LONGEST_CALL], self._cast.voice_of(speaker), self._stop)
        self._calls = [*(earlier for earlier in self._calls if not earlier.done()), call]
        for stale in self._calls[:-_MOST_WAITING]:
            stale.cancel()  # The one being said can't be canceled, and runs to its end.

    def clear(self) -> None:
        """Cut off the call being said, and drop those waiting."""
        self._stop.set()
        self._stop = Event()
        for call in self._calls:
            call.cancel()

    def close(self) -> None:
        self.clear()
        self._worker.shutdown(wait=False)

    def _transmit(self, text: str, voice: Voice, stop: Event) -> None:
        try:
            speech = self._synthesizer.speak(text, voice)
            if len(speech) and not stop.is_set():
                play(over_the_radio(speech), stop)
            self.problem = None
        except VoiceError as error:
            self.problem = error.notice
