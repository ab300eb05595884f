"""The panel's search: what to keep, the proposals, and applying one."""

from __future__ import annotations

from typing import Any, Callable, Mapping

from gearcad_workbench.client import WorkerError, worker
from gearcad_workbench.form import Form
from gearcad_workbench.language import Say
from gearcad_workbench.objects import description_of
from gearcad_workbench.qt import QtCore, QtWidgets, narrow, wait_for, wrapped


class Search:
    def __init__(self, drive: Any, form: Form, show_error: Callable[[WorkerError], None], say: Say) -> None:
        self.kinds, self.form, self.show_error, self.say = drive.Kinds, form, show_error, say
        self._proposals: list[Mapping[str, Any]] = []
        self.widget = QtWidgets.QWidget()
        layout = QtWidgets.QVBoxLayout(self.widget)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(2)
        layout.addWidget(wrapped(say("Keep as they are, beside the duty and the materials")))
        self._kept = {}
        for group, title, usual in description_of(drive)["groups"]:
            box = self._kept[group] = QtWidgets.QCheckBox(title)
            box.setObjectName(f"keep {group}")
            box.setChecked(usual)
            layout.addWidget(narrow(box))
        self.table = QtWidgets.QTableWidget(0, 1)
        self.table.horizontalHeader().setSectionResizeMode(QtWidgets.QHeaderView.ResizeMode.Stretch)
        self.table.horizontalHeader().hide()
        self.table.horizontalHeader().sectionResized.connect(lambda *_: self.table.resizeRowsToContents())
        self.table.verticalHeader().setSectionResizeMode(QtWidgets.QHeaderView.ResizeMode.ResizeToContents)
        self.table.verticalHeader().hide()
        self.table.setTextElideMode(QtCore.Qt.TextElideMode.ElideNone)
        self.table.setObjectName("proposals")
        self.table.setSelectionBehavior(QtWidgets.QAbstractItemView.SelectionBehavior.SelectRows)
        self.table.setSelectionMode(QtWidgets.QAbstractItemView.SelectionMode.SingleSelection)
        self.table.setEditTriggers(QtWidgets.QAbstractItemView.EditTrigger.NoEditTriggers)
        self.table.setMinimumHeight(280)
        self.table.cellDoubleClicked.connect(lambda *_: self._apply())
        self._search_button = _button("Search", say("Search"), self._search)
        self._apply_button = _button("Apply the row", say("Apply the row"), self._apply)
        self.notes = wrapped("")
        for index, widget in enumerate((self._search_button, self.table, self._apply_button, self.notes)):
            layout.insertWidget(index, narrow(widget))
        self.table.currentCellChanged.connect(lambda row, *_: self.notes.setText(self._notes.get(row, "")))
        self._applying = False
        self.forget()

    def forget(self) -> None:
        """After a change of the inputs, applying a row would undo that change."""
        if not self._applying:
            self._proposals = []
            self._notes: dict[int, str] = {}
            self.table.setRowCount(0)
            self._show_proposals(False)

    def _show_proposals(self, shown: bool) -> None:
        for widget in (self.table, self._apply_button, self.notes):
            widget.setVisible(shown)

    def _search(self) -> None:
        self.forget()
        question = {
            "kinds": self.kinds,
            "inputs": self.form.inputs,
            "kept": [group for group, box in self._kept.items() if box.isChecked()],
            "bound": [row.field["path"] for row in self.form.rows if row.expression],
        }
        try:
            found = wait_for(self.say("Searching…"), lambda: worker.ask("size", **question), cancel=worker.cancel)
        except WorkerError as error:
            self.show_error(error)
            return
        self._proposals = [row["inputs"] for row in found["rows"]]
        self._notes = {place: "\n\n".join(row["notes"]) for place, row in enumerate(found["rows"])}
        self.table.setRowCount(len(found["rows"]))
        for place, row in enumerate(found["rows"]):
            # The dock has room for one column.
            sizes, *figures = row["cells"]
            headings = (heading.partition("\n") for heading in found["headings"][1:])
            rest = "; ".join(f"{name} {cell} {unit}".strip() for (name, _, unit), cell in zip(headings, figures))
            self.table.setItem(place, 0, QtWidgets.QTableWidgetItem(f"{sizes}\n{rest}"))
        self._show_proposals(True)
        self.table.selectRow(0)

    def _apply(self) -> None:
        self._applying = True
        for row in self.form.rows:
            if not row.expression:
                row.follow(self._proposals[self.table.currentRow()].get(row.field["path"]))
        self._applying = False
        self.form.mark([])


def _button(name: str, title: str, action: Callable[[], None]) -> Any:
    button = QtWidgets.QPushButton(title)
    button.setObjectName(name)
    button.setAutoDefault(False)
    button.clicked.connect(lambda *_: action())
    return button
