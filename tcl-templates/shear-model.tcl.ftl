# ---- Shear building, in N, m, kg and s
# Node N is the floor of level N, and element N is what lies under it. Node 0 is the ground.
# An element's materials act side by side. They are not joined by a Parallel material, because
# that drops the dashpot's force in some builds of OpenSees.
<#assign origin = " 0.0"?right_pad(4 * (freedoms / 3)?floor + 4, " 0.0") held = ""?right_pad(2 * freedoms - 2, " 1") nothing = ""?right_pad(4 * freedoms - 4, " 0.0")>
<#if freedoms gt 1>
# Its bearings' elements need more dimensions, in which every node is held.
</#if>
model basic -ndm [=(origin?length / 4)?int?c] -ndf [=freedoms]
node 0[=origin]
fix 0 1[=held]
set storeys {}
<#list levels as level>

# Level [=level.number]: <#if level.height??>storey<#else>isolation layer</#if>
node [=level.number][=origin]
<#if freedoms gt 1>
fix [=level.number] 0[=held]
</#if>
mass [=level.number] [=level.link.mass][=nothing]
<#list level.springs as spring>
<#list spring.lines() as line>
[=line]
</#list>
</#list>
<#assign materials = level.materials>
<#if level.link.dashpot gt 0 || !materials?has_content>
<#assign materials += [900000 + level.number]>
uniaxialMaterial Elastic [=materials?last] 0.0 [=level.link.dashpot] ;# dashpot
</#if>
element zeroLength [=level.number] [=level.below] [=level.number] -mat [=materials?join(" ")] -dir<#list materials as tag> 1</#list>
<#if level.height??>
lappend storeys {[=level.below] [=level.number] [=level.height] 1}
<#elseif level.failsAt??>
# The run ends at the step in which a bearing fails.
lappend storeys {[=level.below] [=level.number] [=level.failsAt / run.settings.collapseDrift] 1}
set isoquake::stride 1
</#if>
</#list>
<#-- The masses are the floors from 0, then the tuned masses; the ground is -1. -->
<#function node mass><#return (mass lt 0)?then(0, (mass lt levels?size)?then(levels[mass].number, 2001 + mass - levels?size))></#function>
<#function grounded coupling><#return coupling.from lt 0 && coupling.inertance gt 0></#function>
<#list masses[levels?size..] as mass>
<#assign number = node(levels?size + mass?index)>

# Tuned mass [=mass?counter]
node [=number][=origin]<#if freedoms gt 1>
fix [=number] 0[=held]</#if>
<#assign inertia = mass>
<#list couplings?filter(coupling -> grounded(coupling) && node(coupling.to) == number) as coupling>
# An inerter to the ground is a mass that the ground does not shake. As an element, some builds
# of OpenSees would shake it.
<#assign inertia += coupling.inertance>
</#list>
mass [=number] [=inertia][=nothing]
</#list>
<#list couplings>

# The tuned masses' springs, the inerters, and modal damping as dashpots between all floors
<#items as coupling>
<#assign number = 1000000 + coupling?counter>
<#if coupling.inertance == 0>
uniaxialMaterial Elastic [=number] [=coupling.stiffness] [=coupling.dashpot]
element zeroLength [=number] [=node(coupling.from)] [=node(coupling.to)] -mat [=number] -dir 1
<#elseif !grounded(coupling)>
element inerter [=number] [=node(coupling.from)] [=node(coupling.to)] -dir 1 -inertance [=coupling.inertance] -orient 1 0 0 0 1 0
</#if>
</#items>
</#list>
<#assign numbers = levels?map(level -> level.number)?join(" ")>
<#macro groundMotion>
timeSeries Path 1 -dt [=recordStep] -filePath [=motions?first] -factor [=run.scale]
pattern UniformExcitation 1 1 -accel 1
<#list couplings?filter(grounded) as coupling>
pattern Plain [=1 + coupling?counter] 1 {load [=node(coupling.to)] [=coupling.inertance][=nothing]} ;# takes the ground's inertia force off an inerter
</#list>
</#macro>
<#macro recorders>
recorder EnvelopeElement -file [=prefix]deformation.out -precision 12 -ele [=numbers]<#list masses[levels?size..] as mass> [=1000000 + mass?counter]</#list> material 1 strain
<#if reacts>
recorder EnvelopeNode -file [=prefix]base-shear.out -precision 12 -node 0 -dof 1 reaction
<#else>
recorder EnvelopeElement -file [=prefix]base-shear.out -precision 12 -ele [=levels?first.number] force
</#if>
recorder EnvelopeNode -file [=prefix]acceleration.out -precision 12 -timeSeries 1 -node [=numbers] -dof 1 accel
<#list levels as level>
<#list level.springs?filter(spring -> spring.heating() == "BY_ELEMENT") as spring>
recorder EnvelopeElement -file [=prefix]core-[=spring.tag()].out -precision 9 -ele [=spring.tag()] Parameters
</#list>
</#list>
<#if followed>
<#local nodes = (0..<masses?size)?map(mass -> node(mass))?join(" ")>
recorder Node -file [=prefix]displacement-history.out -precision 12 -time -node [=nodes] -dof 1 disp
recorder Node -file [=prefix]acceleration-history.out -precision 12 -timeSeries 1 -node [=nodes] -dof 1 accel
<#if reacts>
recorder Node -file [=prefix]base-shear-history.out -precision 12 -node 0 -dof 1 reaction
<#else>
recorder Element -file [=prefix]base-shear-history.out -precision 12 -ele [=levels?first.number] force
</#if>
</#if>
</#macro>
<#macro solver>
constraints Plain
numberer Plain
system ProfileSPD

# Testing the unbalanced force ends a step after one iteration unless a spring changes branch.
set weight [=weight]
isoquake::solveWith Newton "NormUnbalance [expr {[=(freedoms == 6)?then("1e-7", "1e-10")] * $weight}] 20" "NormDispIncr [=(freedoms == 6)?then("1e-7", "1e-10")] 100"
</#macro>
<#macro afterwards>
<#list levels as level>
<#list level.springs?filter(spring -> spring.heating() == "BY_SCRIPT") as spring>
isoquake::writeLine [=prefix]core-[=spring.tag()].out [lindex $isoquake::cores([=spring.tag()]) end]
</#list>
</#list>
isoquake::writeDisplacements [=prefix]final.out {[=numbers]} 1
</#macro>
