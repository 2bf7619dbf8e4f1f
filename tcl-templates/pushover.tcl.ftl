# A pushover along x. After each step it notes the whole load, then each floor's mean displacement.

source procedures.tcl
wipe

<#include modelTemplate>

timeSeries Linear 1
pattern Plain 1 1 {
<#list floorNodes as node>
    load [=node] [=loads[node?index]] <#if spatial>0.0 0.0 0.0 0.0 0.0<#else>0.0 0.0</#if>
</#list>
}
set floors {<#list own.levels as level>{[=level.nodes?map(node -> node.tag)?join(" ")]}<#sep> </#list>}
set roof [lindex $floors end 0]

proc floorDisplacements {floors} {
    lmap floor $floors {
        set sum 0.0
        foreach node $floor {
            set sum [expr {$sum + [nodeDisp $node 1]}]
        }
        expr {$sum / [llength $floor]}
    }
}

<@solver/>
set numbers [list 0.0 {*}[floorDisplacements $floors]]
set step 0.0002
while {![isoquake::collapsed $storeys 0.02] && [nodeDisp $roof 1] < [=1 + 0.02 * own.levels?last.nodes?first.z]} {
    integrator DisplacementControl $roof 1 $step
    analysis Static
    if {[analyze 1] != 0 && ![isoquake::retry {} 0]} {
        break
    }
    lappend numbers [expr {[getTime]}] {*}[floorDisplacements $floors]
    set step [expr {$step < 0.004 ? 1.2 * $step : $step}]
}
isoquake::writeLine [=prefix]trial.out $numbers
wipe
isoquake::tell finished
