# A pushover along x. After each step it notes the whole load, then each floor's mean displacement.

source procedures.tcl
wipe

<#include modelTemplate>

timeSeries Linear 1
pattern Plain 1 1 {
<#list own.mesh.nodes as node>
    load [=node.tag] [=loads[node?index]] <#if spatial>0.0 0.0 0.0 0.0 0.0<#else>0.0 0.0</#if>
</#list>
}
set floors {<#list own.mesh.floors as floor>{[=parts.tags(own.mesh, floor.nodes)]}<#sep> </#list>}
set roof [=own.mesh.nodes[push.roof].tag]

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
set step [=push.firstStep()]
while {![isoquake::collapsed $storeys [=push.drift()]] && [nodeDisp $roof 1] < [=push.reach]} {
    integrator DisplacementControl $roof 1 $step
    analysis Static
    if {[analyze 1] != 0 && ![isoquake::retry {} 0]} {
        break
    }
    lappend numbers [expr {[getTime]}] {*}[floorDisplacements $floors]
    set step [expr {$step < [=push.longStep()] ? [=push.growth()] * $step : $step}]
}
isoquake::writeLine [=prefix]trial.out $numbers
wipe
isoquake::tell finished
