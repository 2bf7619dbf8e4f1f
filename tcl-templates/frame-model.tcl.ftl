<#import "frame-parts.tcl.ftl" as parts>
# ---- Concrete frame, in N, m, kg and s
# Node 1000 L + C is on the floor of level L, at column C; level 0 is the ground. The element of
# the same tag is the column or the bearing under it.

# Integration points along a member
set points [expr {[info exists secondAttempt] ? 4 : 5}]
unset -nocomplain secondAttempt

proc beginModel {} {
    wipe
<#if spatial>
    model basic -ndm 3 -ndf 6
    # Each member's local y runs along its section's depth.
    geomTransf PDelta 1 0 1 0
    geomTransf Linear 2 0 -1 0
    geomTransf Linear 3 1 0 0
<#else>
    model basic -ndm 2 -ndf 3
    geomTransf PDelta 1
    geomTransf Linear 2
</#if>
<#list sections as each>

<@parts.section each?counter each/>
</#list>
}

proc buildFrame {} {
    global members storeys
    beginModel
<@parts.frame own/>
}
<#if twin??>

proc buildFixedBaseTwin {} {
    global members
    beginModel
<@parts.frame twin/>
}
</#if>

# ---- Gravity, and damping at the fixed-base twin's first period under gravity
<#if twin??>
buildFixedBaseTwin
if {![isoquake::applyGravity $members]} return
set omega [isoquake::firstFrequency]
</#if>
buildFrame
if {![isoquake::applyGravity $members]} return
<#if dampingRatio gt 0>
<#if !twin??>
set omega [isoquake::firstFrequency]
</#if>
if {$omega == 0} {
    isoquake::tell stopped "the frame buckles under gravity"
    return
}
# On the committed stiffness alone. Bearings take no Rayleigh damping unless they are told to.
rayleigh 0.0 0.0 0.0 [expr {2 * [=dampingRatio] / $omega}]
</#if>
<#assign directions = spatial?then("1 2", "1")>
<#macro groundMotion>
<#list motions as file>
timeSeries Path [=file?counter] -dt [=recordStep] -filePath [=file] -factor [=run.scale]
pattern UniformExcitation [=file?counter] [=file?counter] -accel [=file?counter]
</#list>
<#if spatial && motions?size == 1>
timeSeries Path 2 -dt 1.0 -values {0.0 0.0}
</#if>
</#macro>
<#macro recorders>
recorder Node -file [=prefix]displacement.out -precision 8 -time -node [=watchedNodes?join(" ")] -dof [=directions] disp
recorder Node -file [=prefix]acceleration.out -precision 7 -timeSeries [=directions] -node [=floorNodes?join(" ")] -dof [=directions] accel
<#if bearingTags?has_content>
recorder EnvelopeElement -file [=prefix]bearing-force.out -precision 8 -ele [=bearingTags?join(" ")] basicForce
</#if>
</#macro>
<#macro solver>
constraints Plain
numberer RCM
system BandGeneral
set weight [=weight]
isoquake::solveWith Newton "NormUnbalance [expr {1e-4 * $weight}] 20" "NormDispIncr 1e-6 100"
</#macro>
<#macro afterwards>

# Far past its peak, a softening end section can leave a member with no solution. With one
# integration point fewer that section is longer, and the run is tried once more.
if {$points == 5 && [string match "no algorithm*" [lindex $ending 1]]} {
    set secondAttempt 1
    source [=prefix]run.tcl
    return
} elseif {$points == 4} {
    lset ending 1 [string trimright "repeated with four integration points; [lindex $ending 1]" "; "]
}
</#macro>
<#macro inspection>
reactions
foreach node {[=own.ground?map(node -> node.tag)?join(" ")]} {
    lappend numbers [nodeReaction $node [=spatial?then(3, 2)]]
}
foreach bearing {[=bearingTags?join(" ")]} {
    lappend numbers [lindex [eleResponse $bearing basicForce] 0]
}
set modes [isoquake::modes [=modeCount] {[=floorNodes?join(" ")]} {[=spatial?then("1 2 3", "1 2")]}]
if {$modes eq ""} {
    isoquake::tell stopped "the frame buckles under gravity"
    return
}
lappend numbers {*}$modes
</#macro>
