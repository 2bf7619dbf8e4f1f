# [=title]
#
# Written by isoquake. Run it in this folder:  OpenSees [=prefix]run.tcl
# The user's script runs in its own copy of its folder, and in its own units.

source procedures.tcl
source user-script.tcl
source user-log.tcl
source user-watch.tcl
source user-building.tcl

isoquake::[=job] [=plan]
