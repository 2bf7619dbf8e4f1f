# A pushover along x. After each step it notes the whole load, then each floor's mean displacement.

source procedures.tcl
wipe

<#include modelTemplate>

# OpenSees adds whatever unbalance is left to the reference load, which must therefore dwarf it.
set reference [=weight]
timeSeries Linear 1 -factor $reference
pattern Plain 1 1 {
<#list building.model.nodes as node>
    load [=node.tag] [=loads[node?index]] <#if spatial>0.0 0.0 0.0 0.0 0.0<#else>0.0 0.0</#if>
</#list>
}
set floors {<#list building.model.floors as floor>{[=parts.tags(building.model, floor.nodes)]}<#sep> </#list>}
set roof [=building.model.nodes[push.roof].tag]

proc floorDisplacements {floors} {
    lmap floor $floors {
        set sum 0.0
        foreach node $floor {
            set sum [expr {$sum + [nodeDisp $node 1]}]
        }
        expr {$sum / [llength $floor]}
    }
}

# Moves the roof on, in two halves if it must. Returns 1 if it succeeded.
proc pushBy {roof step halvingsLeft} {
    integrator DisplacementControl $roof 1 $step
    isoquake::use $isoquake::usualAlgorithm $isoquake::usualTest
    analysis Static
    if {[analyze 1] == 0} {
        return 1
    } elseif {$halvingsLeft == 0} {
        return [isoquake::retry {} 0]
    }
    incr halvingsLeft -1
    return [expr {[pushBy $roof [expr {$step / 2}] $halvingsLeft] && [pushBy $roof [expr {$step / 2}] $halvingsLeft]}]
}

<@solver/>
set numbers [list 0.0 {*}[floorDisplacements $floors]]
set step [=push.firstStep()]
while {![isoquake::collapsed $storeys [=push.drift()]] && [nodeDisp $roof 1] < [=push.reach]} {
    if {![pushBy $roof $step $isoquake::halvings]} {
        break
    }
    lappend numbers [expr {$reference * [getTime]}] {*}[floorDisplacements $floors]
    set step [expr {$step < [=push.longStep()] ? [=push.growth()] * $step : $step}]
}
isoquake::writeLine [=prefix]trial.out $numbers
wipe
isoquake::tell finished
