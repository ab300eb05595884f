"""FreeCAD runs this when its window opens."""

import FreeCADGui

from gearcad_workbench.workbench import GearcadWorkbench

FreeCADGui.addWorkbench(GearcadWorkbench())
