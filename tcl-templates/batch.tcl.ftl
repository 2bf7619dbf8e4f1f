# Works through a batch of runs, and tells isoquake how each one ended.
#
# OpenSees exits with status 0 even after a Tcl error, so only a line that starts with @isoquake
# counts. After an error the process ends, because the state of OpenSees is then unknown.

source procedures.tcl
set isoquake::supervised 1

<#if count == 0>
# Each line of the input announces a run. The user's script finds nothing to read there.
for {set isoquake::job 1} {[fconfigure stdin -blocking 1; gets stdin isoquake::announcement] >= 0} {incr isoquake::job} {
    fconfigure stdin -blocking 0
<#else>
for {set isoquake::job 1} {$isoquake::job <= [=count]} {incr isoquake::job} {
</#if>
    isoquake::tell begin $isoquake::job
    if {[catch {source $isoquake::job-run.tcl} message]} {
        puts stdout $::errorInfo
        isoquake::tell error "Tcl error: $message"
        break
    }
    # isoquake removes this file when it has the outcome. If isoquake has gone, five seconds pass.
    set isoquake::patience [expr {[clock seconds] + 5}]
    while {[file exists $isoquake::job-hold] && [clock seconds] <= $isoquake::patience} {
        after 1
    }
}
exit 0
