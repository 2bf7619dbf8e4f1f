# ---- Shear building, in N, m, kg and s
# Node N is the floor of level N, and element N is what lies under it. Node 0 is the ground.
# An element's materials act side by side. They are not joined by a Parallel material, because
# that drops the dashpot's force in some builds of OpenSees.
model basic -ndm 1 -ndf 1
node 0 0.0
fix 0 1
set storeys {}
<#assign material = 0>
<#list levels as level>
<#assign first = material + 1>

# Level [=level.number]: <#if level.height??>storey<#else>isolation layer</#if>
node [=level.number] 0.0
mass [=level.number] [=level.link.mass]
<#list level.link.springs as spring>
<#assign material++>
<#switch spring.class.simpleName>
<#on "Linear">
uniaxialMaterial Elastic [=material] [=spring.stiffness]
<#on "Bilinear">
uniaxialMaterial Steel01 [=material] [=spring.yieldForce()] [=spring.initialStiffness] [=spring.postYieldStiffness / spring.initialStiffness] ;# yield force, stiffness, hardening
</#switch>
</#list>
<#if level.link.dashpot gt 0>
<#assign material++>
uniaxialMaterial Elastic [=material] 0.0 [=level.link.dashpot] ;# dashpot
</#if>
element zeroLength [=level.number] [=level.below] [=level.number] -mat<#list first..material as tag> [=tag]</#list> -dir<#list first..material as tag> 1</#list>
<#if level.height??>
lappend storeys {[=level.below] [=level.number] [=level.height]}
</#if>
</#list>
<#assign numbers = levels?map(level -> level.number)?join(" ")>
<#macro recorders>
recorder EnvelopeElement -file [=prefix]deformation.out -precision 12 -ele [=numbers] material 1 strain
recorder EnvelopeElement -file [=prefix]base-shear.out -precision 12 -ele [=levels?first.number] force
recorder EnvelopeNode -file [=prefix]acceleration.out -precision 12 -timeSeries 1 -node [=numbers] -dof 1 accel
<#if run.traced>
recorder Element -file [=prefix]deformation-history.out -precision 9 -time -ele [=watched] material 1 strain
recorder Element -file [=prefix]force-history.out -precision 9 -time -ele [=watched] force
recorder Node -file [=prefix]roof-history.out -precision 9 -timeSeries 1 -time -node [=levels?last.number] -dof 1 accel
</#if>
</#macro>
<#macro solver>
constraints Plain
numberer Plain
system ProfileSPD

# Testing the unbalanced force ends a step after one iteration unless a spring changes branch.
set weight [=weight]
isoquake::solveWith Newton "NormUnbalance [expr {1e-10 * $weight}] 20" "NormDispIncr 1e-10 100"
</#macro>
