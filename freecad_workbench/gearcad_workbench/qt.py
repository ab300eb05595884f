"""Qt, by the names that FreeCAD 0.20 to 1.1 offer, messages, and waiting without freezing the window."""

from __future__ import annotations

import threading
from concurrent.futures import Future
from typing import Any, Callable

import FreeCADGui
from PySide import QtCore, QtGui

try:
    from PySide import QtWidgets
except ImportError:
    QtWidgets = QtGui

__all__ = [
    "QtCore",
    "QtGui",
    "QtWidgets",
    "confirmed",
    "in_background",
    "inform",
    "narrow",
    "wait_for",
    "warn",
    "wrapped",
]


def narrow(widget: Any) -> Any:
    """It takes the width that there is, and never widens the dock."""
    policy = widget.sizePolicy()
    policy.setHorizontalPolicy(QtWidgets.QSizePolicy.Policy.Ignored)
    widget.setSizePolicy(policy)
    widget.setMinimumWidth(20)
    return widget


def wrapped(text: str) -> Any:
    label = QtWidgets.QLabel(text)
    label.setTextFormat(QtCore.Qt.TextFormat.PlainText)
    label.setWordWrap(True)
    return narrow(label)


def warn(message: str) -> None:
    QtWidgets.QMessageBox.warning(FreeCADGui.getMainWindow(), "gearcad", message)


def inform(message: str) -> None:
    QtWidgets.QMessageBox.information(FreeCADGui.getMainWindow(), "gearcad", message)


def confirmed(question: str) -> bool:
    yes, no = QtWidgets.QMessageBox.StandardButton.Yes, QtWidgets.QMessageBox.StandardButton.No
    return bool(QtWidgets.QMessageBox.question(FreeCADGui.getMainWindow(), "gearcad", question, yes | no, no) == yes)


def in_background(job: Callable[[], Any]) -> Future[Any]:
    """The job must not touch a document or a widget."""
    future: Future[Any] = Future()

    def work() -> None:
        try:
            future.set_result(job())
        except Exception as error:
            future.set_exception(error)

    threading.Thread(target=work, daemon=True).start()
    return future


def wait_for(
    activity: str,
    job: Callable[[], Any],
    progress: Callable[[], str] | None = None,
    cancel: Callable[[], None] | None = None,
) -> Any:
    """`cancel` must make the job end."""
    future = in_background(job)
    dialog = QtWidgets.QProgressDialog(FreeCADGui.getMainWindow())
    dialog.setLabelText(activity)
    dialog.setRange(0, 0)
    dialog.setWindowTitle("gearcad")
    dialog.setModal(True)
    dialog.setMinimumWidth(520 if progress else 0)
    if cancel:
        dialog.canceled.connect(lambda: future.done() or cancel())
    else:
        dialog.setCancelButton(None)

    def look() -> None:
        if future.done():
            loop.quit()
        elif progress:
            dialog.setLabelText(f"{activity}\n{progress()}")

    loop, timer = QtCore.QEventLoop(), QtCore.QTimer()
    timer.timeout.connect(look)
    timer.start(20)
    dialog.show()
    (getattr(loop, "exec", None) or loop.exec_)()
    timer.stop()
    dialog.close()
    dialog.deleteLater()
    return future.result()
