<#import "frame-mesh.tcl.ftl" as parts>
# ---- Frame, in N, m, kg and s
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
}

proc defineMembers {} {
    # Each member's local y runs along its section's depth.
<#list transformations as transformation>
    geomTransf [=transformation.pDelta?then("PDelta", "Linear")] [=transformation?counter]<#if spatial> [=transformation.width.x] [=transformation.width.y] [=transformation.width.z]</#if>
</#list>
<#list sections as section>

<@parts.section section?counter section/>
</#list>
}

proc buildFrame {} {
    global members storeys
    beginModel
<@parts.frame building/>
}
<#if fixedBase??>

proc buildFixedBase {} {
    global members storeys
    beginModel
<@parts.frame fixedBase/>
}
</#if>

# ---- Gravity, and damping at the fixed-base counterpart's first period under gravity
<#if fixedBase??>
buildFixedBase
if {![isoquake::applyGravity $members [=constraints]]} return
set omega [isoquake::firstFrequency]
if {$omega eq ""} return
</#if>
buildFrame
<#list building.held>
# These bearings' tangents are singular after a tiny move in two directions, so they are held sideways under gravity.
<#items as nodes>
equalDOF [=nodes?join(" ")] 1 2
</#items>
</#list>
if {![isoquake::applyGravity $members [=constraints]]} return
<#list building.held as nodes>
remove mp [=nodes?last]
</#list>
<#if dampingRatio??>
<#if !fixedBase??>
set omega [isoquake::firstFrequency]
if {$omega eq ""} return
</#if>
# On the members' committed stiffness alone. Some bearings would take it too, were it set on the whole model.
region 1 -ele {*}$members -rayleigh 0.0 0.0 0.0 [expr {2 * [=dampingRatio] / $omega}]
<#elseif rayleigh.onMass != 0 || rayleigh.onStiffness != 0>
rayleigh [=rayleigh.onMass] 0.0 0.0 0.0
region 1 -eleOnly {*}$members -rayleigh 0.0 0.0 0.0 [=rayleigh.onStiffness]
</#if>
<#assign directions = spatial?then("1 2", "1")>
<#macro groundMotion>
<#list motions as file>
<#local way = (file?index lt horizontals)?then(file?counter, spatial?then(3, 2))>
timeSeries Path [=way] -dt [=recordStep] -filePath [=file] -factor [=run.scale]
pattern UniformExcitation [=way] [=way] -accel [=way]
</#list>
<#if spatial && horizontals == 1>
timeSeries Path 2 -dt 1.0 -values {0.0 0.0}
</#if>
</#macro>
<#macro recorders>
recorder Node -file [=prefix]displacement.out -precision 8 -time -node [=watchedNodes?join(" ")] -dof [=directions]<#if upToo> [=spatial?then(3, 2)]</#if> disp
recorder Node -file [=prefix]acceleration.out -precision 7 -timeSeries [=directions] -node [=floorNodes?join(" ")] -dof [=directions] accel
<#if bearingTags?has_content>
recorder Element -file [=prefix]bearing-force.out -precision 8 -ele [=forced?join(" ")] force
</#if>
<#list heated as tag>
recorder Element -file [=prefix]core-[=tag].out -precision 8 -ele [=tag] Parameters
</#list>
<#list strained?has_content?then(["1", "3", "$points"], []) as point>
recorder Element -file [=prefix]section-[=point?counter].out -precision 5 -ele [=strained?join(" ")] section [=point] deformation
</#list>
</#macro>
<#macro solver>
constraints [=constraints]
numberer RCM
system BandGeneral
set weight [=weight]
set isoquake::stride 10
<#if stalls>
# TripleFrictionPendulum takes its speed from the last iteration, and may never meet a tight test.
</#if>
isoquake::solveWith Newton "NormUnbalance [expr {1e-4 * $weight}] 20" "<#if stalls>NormDispIncr 1e-4<#else>NormUnbalance [expr {1e-4 * $weight}]</#if> 100"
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
foreach node {[=supportNodes?join(" ")]} {
    set beside [expr {20000000 + $node}]
    lappend numbers [expr {[nodeReaction $node [=spatial?then(3, 2)]] + ($beside in [getNodeTags] ? [nodeReaction $beside 3] : 0)}]
}
foreach bearing {[=bearingTags?join(" ")]} {
    set forces [eleResponse $bearing force]
    lappend numbers [lindex $forces [expr {[llength $forces] == 12 ? 8 : 4}]]
}
set modes [isoquake::modes [=modeCount] {[=floorNodes?join(" ")]} {[=spatial?then("1 2 3", "1 2")]}]
if {![isoquake::stable $modes]} return
lappend numbers {*}$modes
</#macro>
