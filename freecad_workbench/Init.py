"""FreeCAD runs this at its start. It restores only objects whose module is loaded by then."""

import gearcad_workbench.objects
import gearcad_workbench.removal

gearcad_workbench.objects.watch_documents()
gearcad_workbench.removal.watch_deletions()
