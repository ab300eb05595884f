"""In the FreeCAD of Debian 12, and with its documents under Qt 6."""

import pytest

from tests.freecad.running import assert_passed, checks_in


@pytest.mark.freecad
@pytest.mark.parametrize(
    ("module", "name"), checks_in("headless", "documents", "clicking", "owning", "polish_system", "qt6")
)
def test_in_0_20(module, name, tmp_path_factory):
    assert_passed("0.20", module, name, tmp_path_factory)
