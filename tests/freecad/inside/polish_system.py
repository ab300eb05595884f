"""With no language chosen in FreeCAD, on a Polish system."""

from hands import BUTTONS, click, close_panel, screenshot, verdict, wait


def check_the_workbench_follows_the_systems_language():
    click("Nowa przekładnia ślimakowa")
    wait(lambda: "SPEŁNIA" in verdict())
    screenshot("polish_system")
    close_panel(BUTTONS.Ok)
