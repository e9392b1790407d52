"""Tests of the real models run when HOLDSHORT_VOICE_HOME names a folder that `voice setup` has filled."""

import os
import time
from pathlib import Path

import pytest

from game.content.terms import Kind
from game.radio.message import Names
from game.voice.models import Models
from game.voice.readiness import has_extra
from game.voice.synthesizer import Synthesizer


def need(condition, what):
    if not condition:
        (pytest.fail if os.environ.get("HOLDSHORT_VIRTUAL_MICROPHONE") else pytest.skip)(f"needs {what}")


@pytest.fixture(scope="session")
def np():
    need(has_extra(), "the voice extra")
    import numpy

    return numpy


@pytest.fixture(scope="session")
def voice_home(np):
    folder = os.environ.get("HOLDSHORT_VOICE_HOME")
    need(folder and Models(Path(folder)).are_ready, "the speech models, in HOLDSHORT_VOICE_HOME")
    return Path(folder)


@pytest.fixture(scope="session")
def virtual_microphone():
    need(os.environ.get("HOLDSHORT_VIRTUAL_MICROPHONE"), "the virtual microphone that .ci/voice starts")


@pytest.fixture(scope="session")
def synthesizer(voice_home):
    return Synthesizer(Models(voice_home), steady=True)


@pytest.fixture
def names():
    return Names(
        units=(
            ("Engine 1", Kind.ENGINE),
            ("Engine 2", Kind.ENGINE),
            ("Engine 37", Kind.ENGINE),
            ("Truck 1", Kind.TRUCK),
        ),
        streets=("Oak Street", "Pine Street", "Cedar Street", "Fourth Avenue", "11th Street"),
        places=("Lincoln School", "Corner Market", "Station 1"),
    )


@pytest.fixture
def wait_for():
    def wait(outcome):
        deadline = time.monotonic() + 60
        while not (found := outcome()):
            assert time.monotonic() < deadline, "it never happened"
            time.sleep(0.01)
        return found

    return wait
