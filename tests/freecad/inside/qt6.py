"""The panel and the dialogs under Qt 6, which FreeCAD 1.1 uses. The window is a stand-in; the documents are real."""

import sys
import threading
import time
from types import SimpleNamespace

import FreeCAD
import PySide6
from PySide6 import QtCore, QtGui, QtWidgets  # noqa: F401
from PySide6.QtTest import QTest

APPLICATION = QtWidgets.QApplication([])
WINDOW, PANELS = QtWidgets.QMainWindow(), []
sys.modules["PySide"] = PySide6
sys.modules["FreeCADGui"] = SimpleNamespace(
    getMainWindow=lambda: WINDOW,
    Control=SimpleNamespace(showDialog=PANELS.append, closeDialog=PANELS.clear, activeDialog=lambda: bool(PANELS)),
    ActiveDocument=SimpleNamespace(ActiveView=None),
)

from gearcad_workbench import commands, qt  # noqa: E402


def wait(condition):
    end = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < end, "timed out"
        APPLICATION.processEvents()
        time.sleep(0.01)


def box(name):
    return PANELS[0].form.findChild(QtWidgets.QWidget, name)


def check_a_drive_is_edited_and_sized():
    assert qt.QtCore.qVersion().startswith("6.")
    commands.new("cylindrical")
    (panel,), drive = PANELS, FreeCAD.ActiveDocument.Drive
    panel.form.resize(220, 700)
    panel.form.show()
    wait(lambda: "PASSED" in box("verdict").toPlainText())
    QTest.keyClicks(box("stage1.module"), "x")
    wait(lambda: "Not calculated" in box("verdict").toPlainText())
    box("stage1.module").setText("3")
    wait(lambda: drive.result1_m_n.Value == 3)
    assert panel.form.width() == 220
    panel.form.grab().save("qt6.png")
    for button in ("everything", "page Search", "Search", "Apply the row"):
        box(button).click()
    wait(lambda: drive.result1_m_n.Value != 3)
    assert panel.accept() and drive.Passed and not PANELS


def check_questions_and_progress():
    def press(choose):
        def now():
            dialog = APPLICATION.activeModalWidget()
            choose(dialog).click()

        QtCore.QTimer.singleShot(200, now)

    for button, answer in (
        (QtWidgets.QMessageBox.StandardButton.Yes, True),
        (QtWidgets.QMessageBox.StandardButton.No, False),
    ):
        press(lambda dialog, button=button: dialog.button(button))
        assert qt.confirmed("Go on?") is answer
    cancelled = threading.Event()
    press(lambda dialog: dialog.findChild(QtWidgets.QPushButton))
    assert qt.wait_for("Waiting", lambda: cancelled.wait(10), lambda: "step", cancelled.set)
