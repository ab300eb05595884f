"""In the FreeCAD of Debian 13."""

import pytest

from tests.freecad.running import IN_A_WINDOW, assert_passed, checks_in


@pytest.mark.freecad
@pytest.mark.parametrize(("module", "name"), checks_in("headless", "documents", *IN_A_WINDOW))
def test_in_1_0(module, name, tmp_path_factory):
    assert_passed("1.0", module, name, tmp_path_factory)
