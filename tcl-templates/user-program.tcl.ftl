# [=title]
#
# Written by isoquake. Run it in this folder:  OpenSees [=prefix]run.tcl
# The user's script does its own analysis, by quoFEM's convention, in its own copy of its folder.

source procedures.tcl
source user-procedures.tcl
isoquake::give [list [=parameters?join(" ")]]
set listQoI [list [=outputs?join(" ")]]
set isoquake::start [pwd]
cd [=home]
file delete results.out

set isoquake::problem [isoquake::sourceScript isoquake-main.tcl [=name]]
set isoquake::wiped [expr {[llength [isoquake::nodes]] == 0}]
if {$isoquake::wiped} {
    # Said now, since some builds of OpenSees crash when asked about a model that is gone.
    puts stdout "The script left no model behind: does it call wipe before the results are taken?"
    flush stdout
} else {
    catch {remove recorders}
}
<#if postprocessor??>
if {$isoquake::problem eq ""} {
    set isoquake::problem [isoquake::sourceScript [=postprocessor] [=postprocessor]]
}
</#if>

namespace eval isoquake {
    variable found [results]
    variable complete [expr {[llength $found] == [=outputs?size]}]
    
    if {$exited && !$complete} {
        refuse "$problem before results.out is complete"
    } elseif {$problem ne "" && !$exited} {
        refuse $problem
    } elseif {!$complete} {
        refuse "the script wrote [llength $found] results to results.out, and the study names [=outputs?size] outputs"
    }
    cd $start
    writeLine [=prefix]results.out $found
    tell finished
}
