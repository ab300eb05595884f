"""The top of the panel: the verdict, the main sizes, the safeties and the warnings."""

from __future__ import annotations

from html import escape
from typing import Any, Mapping

from gearcad_workbench.language import Say
from gearcad_workbench.qt import QtWidgets, narrow

# Each colour comes with its background, so that it can be read in any theme.
PASSING = "background-color: #1b6b2f; color: white"
FAILING = "background-color: #b3261e; color: white"


class Verdict(QtWidgets.QTextBrowser):  # type: ignore[misc]
    def __init__(self, say: Say) -> None:
        super().__init__()
        self.say = say
        self.setObjectName("verdict")
        self.setFixedHeight(14 * self.fontMetrics().height())
        self.document().setDocumentMargin(2)
        narrow(self)

    def show_result(self, result: Mapping[str, Any]) -> None:
        outcome, _, not_rated = result["verdict"].partition(". ")
        failed = [check for check in result["checks"] if check["failure"]]
        safeties = [check for check in result["checks"] if check["is_safety"] and not check["failure"]]
        count = [self.say("Warnings: {}", len(result["warnings"]))] if result["warnings"] else []
        rows = [
            *(_line(escape(text), PASSING if result["passed"] else FAILING) for text in (outcome, *count)),
            *(_line(f"✗ {escape(text)}") for text in result["refusals"]),
            *(_pair(name, figures) for name, figures in result["sizes"]),
            *(_check(check, "✗") + _line(f"<i>{escape(check['remedy'])}</i>") for check in failed),
            *(_check(check, "✓") for check in safeties),
            _line(escape(not_rated)),
            *(_line(self.say("Warning: {}", escape(text))) for text in result["warnings"]),
        ]
        self._show(rows)

    def show_error(self, message: str) -> None:
        lines = [*message.splitlines(), self.say("The last shapes stay.")]
        self._show([_line(self.say("Not calculated"), FAILING), *(_line(escape(line)) for line in lines)])

    def _show(self, rows: list[str]) -> None:
        self.setHtml(f"<table width='100%' cellspacing=0 cellpadding=1>{''.join(rows)}</table>")


def _line(markup: str, style: str = "") -> str:
    # A long key may break after its dots.
    text = markup.replace(".", ".\u200b") if "stage" in markup else markup
    return f"<tr><td style='{style}'>{f'<b>{text}</b>' if style else text}</td></tr>"


def _pair(name: str, figures: str, style: str = "") -> str:
    # Two columns would leave each too narrow for a word.
    return f"<tr><td style='{style}'>{escape(name)} <b>{escape(figures)}</b></td></tr>"


def _check(check: Mapping[str, Any], mark: str) -> str:
    figures = f"{check['value']} {check['limit']}".replace(" ", "\xa0")
    return _pair(f"{mark}\xa0{check['name']}", figures, FAILING if check["failure"] else "")
