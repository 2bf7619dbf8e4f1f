<#import "frame-mesh.tcl.ftl" as parts>
# ---- Concrete frame, in N, m, kg and s
# Node 1000 L + C is on the floor of level L, at column C; level 0 is the ground. The element of
# the same tag is the column or the bearing under it. A beam adds 1,000,000 to the tag of its first
# node along x, and 2,000,000 along y; the slab beside it, which only bends in plan, 2,000,000 more.
# A pendulum is two halves, one upside down, so that half of its P-Delta moment goes up.

# Integration points along a member
set points [expr {[info exists secondAttempt] ? 4 : 5}]
unset -nocomplain secondAttempt

proc beginModel {} {
    wipe
    model basic <#if spatial>-ndm 3 -ndf 6<#else>-ndm 2 -ndf 3</#if>
    # Each member's local y runs along its section's depth.
<#list transformations as each>
    geomTransf [=each.pDelta?then("PDelta", "Linear")] [=each?counter]<#if spatial> [=each.width.x] [=each.width.y] [=each.width.z]</#if>
</#list>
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
    global members storeys
    beginModel
<@parts.frame twin/>
}
</#if>

# ---- Gravity, and damping at the fixed-base twin's first period under gravity
<#if twin??>
buildFixedBaseTwin
if {![isoquake::applyGravity $members]} return
set omega [isoquake::firstFrequency]
if {$omega eq ""} return
</#if>
buildFrame
if {![isoquake::applyGravity $members]} return
<#if dampingRatio gt 0>
<#if !twin??>
set omega [isoquake::firstFrequency]
if {$omega eq ""} return
</#if>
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
set isoquake::stride 10
isoquake::solveWith Newton "NormUnbalance [expr {1e-4 * $weight}] 20" "NormUnbalance [expr {1e-4 * $weight}] 100"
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
foreach node {[=own.mesh.nodes?filter(node -> node.fixed)?map(node -> node.tag)?join(" ")]} {
    lappend numbers [nodeReaction $node [=spatial?then(3, 2)]]
}
foreach bearing {[=bearingTags?join(" ")]} {
    lappend numbers [lindex [eleResponse $bearing basicForce] 0]
}
set modes [isoquake::modes [=modeCount] {[=floorNodes?join(" ")]} {[=spatial?then("1 2 3", "1 2")]}]
if {![isoquake::stable $modes]} return
lappend numbers {*}$modes
</#macro>
