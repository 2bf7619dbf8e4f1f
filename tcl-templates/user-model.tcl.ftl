# ---- The user's model, in its own units and in its own copy of its folder
source user-procedures.tcl
isoquake::give [list [=parameters?join(" ")]]
set isoquake::start [pwd]
cd [=home]
set problem [isoquake::sourceScript isoquake-main.tcl [=name]]
cd $isoquake::start
if {$isoquake::exited} {
    isoquake::refuse "$problem. It must end with the model built and loaded, so leave that out"
} elseif {$problem ne ""} {
    isoquake::refuse $problem
} elseif {[llength [isoquake::nodes]] == 0} {
    isoquake::refuse "the script leaves no nodes. If it calls wipe at its end, leave that out"
}
foreach node {[=floorNodes?join(" ")] [=building.supports?join(" ")]} {
    if {$node ni [isoquake::nodes]} {
        isoquake::refuse "the model has no node $node, which the study names"
    }
}
loadConst -time 0.0
wipeAnalysis
set storeys {}
<#list building.floors as floor>
<#if floor.height gt 0>
lappend storeys {{<#if !floor?is_first>[=floorNodes[floor?index - 1]]</#if>} [=floor.node] [=floor.height / script.metre] [=building.direction]}
</#if>
</#list>
<#assign series = 987001>
<#macro groundMotion>
timeSeries Path [=series] -dt [=recordStep] -filePath [=motions?first] -factor [=run.scale / script.metre]
pattern UniformExcitation [=series] [=building.direction] -accel [=series]
</#macro>
<#macro recorders>
isoquake::writeDisplacements [=prefix]initial.out {[=floorNodes?join(" ")]} [=building.direction]
recorder Node -file [=prefix]displacement.out -precision 10 -time -node [=floorNodes?join(" ")] -dof [=building.direction] disp
recorder Node -file [=prefix]acceleration.out -precision 10 -timeSeries [=series] -node [=floorNodes?join(" ")] -dof [=building.direction] accel
<#if building.supports?has_content>
recorder Node -file [=prefix]reaction.out -precision 10 -node [=building.supports?join(" ")] -dof [=building.direction] reaction
</#if>
</#macro>
<#macro solver>
constraints Transformation
numberer RCM
system BandGeneral
isoquake::solveWith Newton "NormDispIncr [=1 / (100000000 * script.metre)] 30" "NormDispIncr [=1 / (10000000 * script.metre)] 200"
</#macro>
<#macro afterwards></#macro>
<#macro inspection>
constraints Transformation
set numbers [isoquake::modes [=modeCount] {[=floorNodes?join(" ")]} [=building.direction]]
</#macro>
