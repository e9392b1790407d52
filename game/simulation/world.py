"""The running incident, and the few ways in which anything acts on it."""

from collections.abc import Callable

from game.content.rules import Posture
from game.content.terms import COMMAND, INCIDENT_CHANNEL, STAGING
from game.radio.message import Message
from game.simulation.agenda import Agenda
from game.simulation.record import Call, Cue, Fact, Order, Prompt, Record, Rig
from game.simulation.sog import Sog

REPLY_SECONDS = 2


class World:
    def __init__(self, record: Record, wake: Callable[[str], None]) -> None:
        self.record, self.sog, self.agenda = record, Sog(record), Agenda()
        self.wake = wake  # Tells whoever plays a seat that something concerns it.
        self.heir: Rig | None = None  # Was handed Staging before it reached the area.

    def after(self, seconds: float, happen: Callable[[], None]) -> None:
        self.agenda.add(self.record.now + seconds, happen)

    def log(self, speaker: str, message: Message, channel: str | None, by_trainee: bool = False) -> Call:
        call = Call(self.record.now, speaker, message, channel, by_trainee)
        self.record.calls.append(call)
        if rig := self.record.rigs.get(speaker):
            rig.calls.append(call)
        return call

    def announce(self, speaker: str, text: str, to: str | None = None, channel: str | None = INCIDENT_CHANNEL) -> None:
        """A line from the computer that changes nothing by being said."""
        self.log(speaker, Message(text, addressee=to), channel)

    def reply(self, call: Call, speaker: str, text: str) -> None:
        """An answer on the caller's channel. The computer never speaks for the trainee."""
        if not self.record.plays(speaker, self.record.now):
            self.after(REPLY_SECONDS, lambda: self.announce(speaker, text, call.speaker, call.channel))

    def prompt(self, actor: str, cue: Cue, text: str) -> None:
        if self.record.plays(actor, self.record.now):
            self.record.prompts.append(Prompt(self.record.now, actor, cue, text))

    def order(self, rig: Rig, order: Order) -> None:
        record = self.record
        rig.orders.append(order)
        if order.posture is Posture.SCENE and order.by != STAGING:
            record.assignments.append(Fact(order.at, rig.name))
            for other, stop in record.parked(order.at):
                if stop.posture is Posture.LEVEL_ONE and not other.orders and other.arrives < rig.arrives:
                    self.prompt(other.name, Cue.NEWS, f"{rig.name} has been given a job, and {other.name} hasn't.")
                    self.wake(other.name)
        if rig.arrives <= order.at:
            self.prompt(rig.name, Cue.ORDERED, f"{order.by} has orders for {rig.name}: {order.task.rstrip('.')}.")
        self.wake(rig.name)
        self.wake_officers()

    def wake_officers(self) -> None:
        self.wake(STAGING)
        self.wake(COMMAND)
