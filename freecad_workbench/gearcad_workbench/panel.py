"""The task panel. The worker answers in the background: first the checks, then the shapes."""

from __future__ import annotations

from concurrent.futures import Future
from contextlib import suppress
from typing import Any, Callable, Mapping

import FreeCAD
import FreeCADGui

from gearcad_workbench import containers, objects, properties, solids
from gearcad_workbench.client import WorkerError, worker
from gearcad_workbench.form import Form
from gearcad_workbench.language import language_of, speaker
from gearcad_workbench.qt import QtCore, QtWidgets, in_background, wait_for
from gearcad_workbench.search import Search
from gearcad_workbench.verdict import Verdict

TYPING_PAUSE = 250  # ms


class Panel:
    """The caller opens a transaction, and the panel closes it."""

    def __init__(self, drive: Any, inputs: Mapping[str, Any]) -> None:
        self.drive, self.fields, self.document = drive, objects.fields_of(drive), drive.Document
        self._pending: tuple[Future[Any], Callable[[Any], None]] | None = None
        self._applied: Mapping[str, Any] | None = None
        self._superseded = self._writing = False
        self._original, self._label = inputs, containers.title_of(drive)
        self._pause, self._poll = QtCore.QTimer(), QtCore.QTimer()
        self._pause.setSingleShot(True)
        self._pause.timeout.connect(self._check)
        self._poll.timeout.connect(self._collect)

        self.say = speaker(language_of(drive))
        self.inputs = Form(self.fields, inputs, properties.expressions(drive), self._changed, self.say)
        self.search = Search(drive, self.inputs, self._show_error, self.say)
        self.inputs.add_to_page("Search", self.search.widget)
        self.form = QtWidgets.QWidget()
        self.form.setWindowTitle(self._label)
        self.verdict = Verdict(self.say)
        layout = QtWidgets.QVBoxLayout(self.form)
        layout.setContentsMargins(0, 0, 0, 0)
        for widget in (self.verdict, self.inputs.widget):
            layout.addWidget(widget)
        self._poll.start(30)
        self._check()
        FreeCAD.addDocumentObserver(self)

    def needsFullSpace(self) -> bool:
        """So that the inputs scroll, and the verdict stays in sight."""
        return True

    def accept(self) -> bool:
        self._pause.stop()
        self._pending = None
        typed, fetch = self._design(self.inputs.inputs), self._fetcher()
        try:
            inputs = wait_for(self.say("Calculating…"), lambda: fetch(worker.recall("check", **typed)["inputs"]))
        except WorkerError as error:
            self._show_error(error)
            return False
        self._apply(inputs)
        self.document.recompute()
        self.document.commitTransaction()
        self._close()
        return True

    def reject(self) -> bool:
        self._close()
        self.document.abortTransaction()
        if self.drive in self.document.Objects:  # another command may have committed the transaction
            properties.add_inputs(self.drive, self.fields)
            properties.write_inputs(self.drive, self.fields, self._original)
            if containers.title_of(self.drive) != self._label:
                containers.rename(self.drive, self._label)
        self.document.recompute()
        return True

    def slotChangedObject(self, obj: Any, name: str) -> None:
        """The property editor, or an expression, has changed an input."""
        if self._poll.isActive() and not self._writing and obj == self.drive and properties.is_input(name):
            for row in self.inputs.rows:
                if properties.name_of(row.field) == name and row.value != properties.shown_value(obj, row.field):
                    row.follow(properties.shown_value(obj, row.field))
                    self._changed()

    def slotDeletedObject(self, obj: Any) -> None:
        if obj == self.drive:
            self._close()

    def slotDeletedDocument(self, document: Any) -> None:
        if document == self.document:
            self._close()

    def slotUndoDocument(self, document: Any) -> None:
        """The boxes would no longer show what the drive holds."""
        self.slotDeletedDocument(document)

    def _close(self) -> None:
        self._pause.stop()
        self._poll.stop()
        # Not from inside an observer's call.
        QtCore.QTimer.singleShot(0, lambda: FreeCAD.removeDocumentObserver(self))
        FreeCADGui.Control.closeDialog()

    def _design(self, inputs: Mapping[str, Any]) -> dict[str, Any]:
        return {"kinds": self.drive.Kinds, "inputs": inputs}

    def _changed(self) -> None:
        self.search.forget()
        self._superseded = True
        self._pause.start(TYPING_PAUSE)

    def _check(self) -> None:
        if self._pending:
            self._pause.start(50)
            return
        design, self._superseded = self._design(self.inputs.inputs), False
        self._pending = in_background(lambda: worker.recall("check", **design)), self._checked

    def _checked(self, result: Mapping[str, Any]) -> None:
        self.verdict.show_result(result)
        self.inputs.mark(result["paths"])
        fetch = self._fetcher()
        self._pending = in_background(lambda: fetch(result["inputs"])), self._apply

    def _fetcher(self) -> Callable[[Mapping[str, Any]], Mapping[str, Any]]:
        """A job that gets all that a recompute will ask for, so that the recompute need not wait."""
        kinds, orders = self.drive.Kinds, objects.face_orders(self.drive)
        has_sheets = bool(objects.users_of(self.drive, "Sheet"))

        def fetch(inputs: Mapping[str, Any]) -> Mapping[str, Any]:
            for blank_first in orders:
                solids.parts_of({"kinds": kinds, "inputs": inputs}, blank_first)
            if has_sheets:
                with suppress(WorkerError):  # each sheet will say why
                    worker.recall("sheets", kinds=kinds, inputs=inputs)
            return inputs

        return fetch

    def _apply(self, inputs: Mapping[str, Any]) -> None:
        if inputs != self._applied:
            self._writing = True
            properties.add_inputs(self.drive, self.fields)
            if containers.title_of(self.drive) == self.drive.design_name != inputs["name"]:
                containers.rename(self.drive, inputs["name"])
            properties.write_inputs(self.drive, self.fields, inputs)
            self._writing = False
            for row in self.inputs.rows:
                row.value = row.value if row.expression else inputs.get(row.field["path"])
            self.document.recompute()
            self._applied = inputs

    def _collect(self) -> None:
        if self._pending and self._pending[0].done():
            (future, deliver), self._pending = self._pending, None
            try:
                if not self._superseded:
                    deliver(future.result())
            except WorkerError as error:
                self._show_error(error)

    def _show_error(self, error: WorkerError) -> None:
        self.verdict.show_error(str(error))
        self.inputs.mark(error.paths)
