"""A user's mouse, keyboard and eyes."""

import time
from pathlib import Path

import FreeCAD
import FreeCADGui
from PySide2.QtTest import QTest

from gearcad_workbench.qt import QtCore, QtWidgets

WINDOW = FreeCADGui.getMainWindow()
DOCKS = [
    dock for dock in WINDOW.findChildren(QtWidgets.QDockWidget) if dock.objectName() in ("Combo View", "Model", "Tasks")
]
for dock in set(WINDOW.findChildren(QtWidgets.QDockWidget)) - set(DOCKS):
    dock.hide()
WINDOW.setGeometry(0, 0, 1600, 1000)
for dock in DOCKS:
    dock.setFixedWidth(260)
# Warnings and errors would open the report view, which then takes a third of each screenshot.
for kind in ("Warning", "Error"):
    FreeCAD.ParamGet("User parameter:BaseApp/Preferences/OutputWindow").SetBool(f"checkShowReportViewOn{kind}", False)
FreeCADGui.activateWorkbench("GearcadWorkbench")
BUTTONS, LEFT = QtWidgets.QDialogButtonBox, QtCore.Qt.LeftButton
PAGES = "Geometry", "Duty", "Materials", "Shafts", "Rating", "Search"


def wait(condition, seconds=30):
    end = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < end, "timed out"
        QtWidgets.QApplication.processEvents()
        QtWidgets.QApplication.sendPostedEvents(None, QtCore.QEvent.DeferredDelete)
        time.sleep(0.01)


def pause(seconds):
    end = time.monotonic() + seconds
    wait(lambda: time.monotonic() > end)


def screenshot(name):
    pause(0.7)
    QtWidgets.QApplication.primaryScreen().grabWindow(0).save(f"{name}.png")


def click(title, *replies):
    """Each reply answers one dialog: a path for a file dialog, or a button. Returns the texts of the messages."""
    toolbar = WINDOW.findChild(QtWidgets.QToolBar, "gearcad")
    buttons = [toolbar.widgetForAction(action) for action in toolbar.actions()]
    ((button, action),) = [
        (button, action)
        for button in buttons
        for action in (button.menu().actions() if button.menu() else [button.defaultAction()])
        if action.text().startswith(title)
    ]
    wait(lambda: FreeCADGui.updateGui() or (action.isEnabled() and button.isEnabled()))
    if menu := button.menu():
        menu.popup(button.mapToGlobal(button.rect().bottomLeft()))
        return answering(lambda: QTest.mouseClick(menu, LEFT, pos=menu.actionGeometry(action).center()), *replies)
    return answering(lambda: QTest.mouseClick(button, LEFT), *replies)


def answering(action, *replies):
    waiting, texts, timer = list(replies), [], QtCore.QTimer()

    def answer():
        dialog = QtWidgets.QApplication.activeModalWidget()
        if isinstance(dialog, QtWidgets.QFileDialog):
            line = dialog.findChild(QtWidgets.QLineEdit, "fileNameEdit")
            line.setText(str(Path(waiting.pop(0)).resolve()))
            QTest.keyClick(line, QtCore.Qt.Key_Return)
        elif isinstance(dialog, QtWidgets.QInputDialog):
            dialog.setTextValue(waiting.pop(0))
            QTest.keyClick(dialog, QtCore.Qt.Key_Return)
        elif isinstance(dialog, QtWidgets.QMessageBox):
            texts.append(dialog.text())
            QtWidgets.QApplication.primaryScreen().grabWindow(0).save(f"message_{len(texts)}.png")
            reply = waiting.pop(0) if waiting else "Escape"
            if reply == "Yes":
                dialog.button(dialog.Yes).click()
            else:
                QTest.keyClick(dialog, getattr(QtCore.Qt, f"Key_{reply}"))
        elif isinstance(dialog, QtWidgets.QProgressDialog) and waiting and waiting[0].startswith("Cancel at "):
            if waiting[0].removeprefix("Cancel at ") in dialog.labelText():
                QtWidgets.QApplication.primaryScreen().grabWindow(0).save("progress.png")
                waiting.pop(0)
                QTest.mouseClick(dialog.findChild(QtWidgets.QPushButton), LEFT)
        elif dialog and waiting[:1] == ["Accept"]:
            waiting.pop(0)
            dialog.accept()

    timer.timeout.connect(answer)
    timer.start(300)
    action()
    timer.stop()
    assert not waiting and (replies or not texts), (waiting, texts)
    return texts


def box(name):
    return WINDOW.findChildren(QtWidgets.QWidget, name)[-1]


def shown(name):
    widget = box(name)
    pages = next(each for each in WINDOW.findChildren(QtWidgets.QStackedWidget)[::-1] if each.isAncestorOf(widget))
    index = next(index for index in range(pages.count()) if pages.widget(index).isAncestorOf(widget))
    QTest.mouseClick(box(f"page {PAGES[index]}"), LEFT)
    wait(widget.isVisible, 5)
    return widget


def type_into(path, text):
    widget = shown(path)
    QTest.keyClick(widget, QtCore.Qt.Key_A, QtCore.Qt.ControlModifier)
    QTest.keyClick(widget, QtCore.Qt.Key_Delete)
    QTest.keyClicks(widget, text)


def verdict():
    return box("verdict").toPlainText().replace("\u200b", "")


def press(button):
    (buttons,) = [buttons for buttons in WINDOW.findChildren(BUTTONS) if buttons.isVisible()]
    QTest.mouseClick(buttons.button(button), QtCore.Qt.LeftButton)


def close_panel(button):
    press(button)
    wait(lambda: not FreeCADGui.Control.activeDialog())


def new(kind):
    click(f"New {kind}")
    wait(lambda: "PASSED" in verdict())
    return [obj for obj in FreeCAD.ActiveDocument.Objects if obj.Name.startswith("Drive")][-1]


def select(*chosen):
    FreeCADGui.Selection.clearSelection()
    for obj in chosen:
        FreeCADGui.Selection.addSelection(obj)
    wait(lambda: FreeCADGui.updateGui() or True)


def assert_the_panel_fits():
    """On every page nothing scrolls sideways, and no box or button reaches out of the dock."""
    dock = next(dock for dock in DOCKS if dock.isAncestorOf(box("verdict")))
    assert dock.width() == 260
    for page in PAGES:
        button = box(f"page {page}")
        QTest.mouseClick(button, LEFT)
        pause(0.1)
        assert button.fontMetrics().horizontalAdvance(button.text()) < button.width(), page
        for widget in (each for each in dock.findChildren(QtWidgets.QWidget) if each.isVisible()):
            if isinstance(widget, QtWidgets.QAbstractScrollArea):
                assert widget.horizontalScrollBar().maximum() == 0, (page, widget)
            elif isinstance(widget, QtWidgets.QLineEdit | QtWidgets.QAbstractButton):
                assert widget.mapTo(dock, widget.rect().topRight()).x() < 260, (page, widget.objectName())
    QTest.mouseClick(box("page Geometry"), LEFT)
