"""What the trainee is told when speech can't be used, or a call can't be made out."""

from enum import StrEnum

LONGEST_CALL_SECONDS = 30  # All that the model takes in at once.


class Notice(StrEnum):
    NO_EXTRA = "Speech isn't in this copy of the game. With Python and the source, run: python3 start.py voice setup"
    NO_PORTAUDIO = "Speech needs the PortAudio sound library. On Debian or Ubuntu, install libportaudio2."
    NO_SOUND_SYSTEM = "This computer's sound system isn't answering. Check its sound settings, then restart the game."
    NO_MODELS = "The speech models aren't downloaded yet. Get them in Settings, or run: holdshort voice setup"
    DAMAGED_MODELS = "The speech models won't load. Get them again in Settings, or run: holdshort voice setup"
    NO_MICROPHONE = "No microphone was found. Plug one in and restart the game, or type the call."
    MICROPHONE_FAILED = "The microphone isn't answering. Pick another in Settings, or type the call."
    TAPPED = "Keep the key held down while you talk."
    SILENCE = "No speech was heard. Check the microphone in Settings, or type the call."
    HELD_TOO_LONG = f"The key was held for over {LONGEST_CALL_SECONDS} seconds. Let go, then make a shorter call."
    UNREADABLE = "That call was unreadable. Say again, or type it."
    DOWNLOAD_FAILED = "The download didn't finish. Check the internet connection, then run it again."
    DOWNLOAD_DAMAGED = "A download arrived damaged. Run it again."
    CANNOT_SAVE = "The speech models couldn't be saved. They need 700 MB free, in a folder that you can write to."
    CANCELED = "The download was stopped. Run it again to finish."


class VoiceError(Exception):
    """Its text is a plain message for the user. Never shown with a traceback."""

    def __init__(self, notice: Notice) -> None:
        super().__init__(notice.value)
        self.notice = notice
