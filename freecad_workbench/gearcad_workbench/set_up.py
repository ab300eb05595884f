"""The command that installs the gearcad program for a workbench from the Addon Manager."""

from __future__ import annotations

from gearcad_workbench import client, environment
from gearcad_workbench.client import WorkerError
from gearcad_workbench.environment import CancelledError, Installation, SetupError
from gearcad_workbench.language import say
from gearcad_workbench.qt import confirmed, inform, wait_for


def set_up() -> None:
    python = wait_for(say("Looking for Python…"), environment.find_python)
    if python is None:
        raise WorkerError(
            say(
                "gearcad needs a 64-bit Python 3.11, 3.12 or 3.13, and none was found. Get one from "
                "https://www.python.org/downloads/, or on Linux install the packages python3 and python3-venv. "
                "Then choose this command again."
            )
        )
    folder = client.RECORD.parent
    question = say(
        "The gearcad program does the calculating, in a Python environment of its own.\n\n"
        "Setting it up downloads CadQuery, NumPy, SciPy and the other libraries that it needs from the Python "
        "Package Index: about 0.5 GB, which take 2 GB in {}. It uses {}, and takes a few minutes.\n\nSet it up now?",
        folder,
        python,
    )
    if not confirmed(question):
        return
    installation = Installation(python, folder)

    def progress() -> str:
        return say("Step {} of {}", installation.step, installation.STEPS) + "\n" + installation.latest[:70]

    try:
        installed = wait_for(say("Setting gearcad up…"), installation.run, progress, installation.cancel)
    except CancelledError:
        return
    except SetupError as error:
        message = say("gearcad could not be set up, and nothing was changed. Is the network there? It said:")
        raise WorkerError(f"{message}\n\n{error}") from None
    client.connect(installed)
    environment.remove_others(installed)
    inform(say("gearcad is ready."))
