# ---- Shear building, in N, m, kg and s
# Node N is the floor of level N, and element N is what lies under it. Node 0 is the ground.
# An element's materials act side by side. They are not joined by a Parallel material, because
# that drops the dashpot's force in some builds of OpenSees.
<#if plane>
# The slider element needs a plane model, so every node is held vertically and in rotation.
model basic -ndm 2 -ndf 3
node 0 0.0 0.0
fix 0 1 1 1
<#else>
model basic -ndm 1 -ndf 1
node 0 0.0
fix 0 1
</#if>
set storeys {}
<#assign material = 0>
<#function slider level><#return 1000 + level.number></#function>
<#list levels as level>
<#assign first = material + 1>

# Level [=level.number]: <#if level.height??>storey<#else>isolation layer</#if>
<#if plane>
node [=level.number] 0.0 0.0
fix [=level.number] 0 1 1
mass [=level.number] [=level.link.mass] 0.0 0.0
<#else>
node [=level.number] 0.0
mass [=level.number] [=level.link.mass]
</#if>
<#list level.link.springs as spring>
<#switch spring.class.simpleName>
<#on "Linear">
<#assign material++>
uniaxialMaterial Elastic [=material] [=spring.stiffness]
<#on "Bilinear">
<#assign material++>
uniaxialMaterial Steel01 [=material] [=spring.yieldForce()] [=spring.initialStiffness] [=spring.postYieldStiffness / spring.initialStiffness] ;# yield force, stiffness, hardening
<#on "Smooth">
<#assign material++>
# BoucWen's z is a length, which these two weights hold within the yield displacement.
set half [expr {0.5 / pow([=spring.yieldDisplacement()], [=spring.exponent])}]
uniaxialMaterial BoucWen [=material] [=spring.postYieldStiffness / spring.initialStiffness] [=spring.initialStiffness] [=spring.exponent] $half $half 1.0 0.0 0.0 0.0 1e-12 200
<#on "Damper">
<#assign material++>
uniaxialMaterial ViscousDamper [=material] [=spring.braceStiffness] [=spring.coefficient] [=spring.exponent] ;# brace, coefficient, exponent
<#on "Wall">
<#assign material += 2>
# The moat wall on each side. With "damage", a wall that has yielded does not close its gap again.
uniaxialMaterial ElasticPPGap [=material - 1] [=spring.stiffness] [=spring.yieldForce] [=spring.gap] 0.0 damage
uniaxialMaterial ElasticPPGap [=material] [=spring.stiffness] [=-spring.yieldForce] [=-spring.gap] 0.0 damage
<#on "Friction">
# A flat slider beside the pendulum's spring. An initial strain presses the weight onto it.
frictionModel VelDependent [=level.number] [=spring.slow] [=spring.fast] [=spring.rate]
uniaxialMaterial Elastic [=100000 + level.number] [=spring.weight]
uniaxialMaterial InitStrainMaterial [=200000 + level.number] [=100000 + level.number] -1.0
element flatSliderBearing [=slider(level)] [=level.below] [=level.number] [=level.number] [=spring.initialStiffness] -P [=200000 + level.number] -Mz [=100000 + level.number] -orient 0 1 0 -1 0 0
</#switch>
</#list>
<#if level.link.dashpot gt 0>
<#assign material++>
uniaxialMaterial Elastic [=material] 0.0 [=level.link.dashpot] ;# dashpot
</#if>
element zeroLength [=level.number] [=level.below] [=level.number] -mat<#list first..material as tag> [=tag]</#list> -dir<#list first..material as tag> 1</#list>
<#if level.height??>
lappend storeys {[=level.below] [=level.number] [=level.height] 1}
</#if>
</#list>
<#-- The masses are the floors from 0, then the tuned masses; the ground is -1. -->
<#function node mass><#return (mass lt 0)?then(0, (mass lt levels?size)?then(levels[mass].number, 2001 + mass - levels?size))></#function>
<#function grounded tie><#return tie.from lt 0 && tie.inertance gt 0></#function>
<#list masses[levels?size..] as mass>
<#assign number = node(levels?size + mass?index)>

# Tuned mass [=mass?counter]
node [=number] 0.0<#if plane> 0.0
fix [=number] 0 1 1</#if>
<#assign inertia = mass>
<#list ties?filter(tie -> grounded(tie) && node(tie.to) == number) as tie>
# An inerter to the ground is a mass that the ground does not shake. As an element, some builds
# of OpenSees would shake it.
<#assign inertia += tie.inertance>
</#list>
mass [=number] [=inertia]<#if plane> 0.0 0.0</#if>
</#list>
<#list ties>

# The tuned masses' springs, the inerters, and modal damping as dashpots between all floors
<#items as tie>
<#assign number = 1000000 + tie?counter>
<#if tie.inertance == 0>
uniaxialMaterial Elastic [=number] [=tie.stiffness] [=tie.dashpot]
element zeroLength [=number] [=node(tie.from)] [=node(tie.to)] -mat [=number] -dir 1
<#elseif !grounded(tie)>
element inerter [=number] [=node(tie.from)] [=node(tie.to)] -dir 1 -inertance [=tie.inertance] -orient 1 0 0 0 1 0
</#if>
</#items>
</#list>
<#assign numbers = levels?map(level -> level.number)?join(" ")>
<#macro groundMotion>
timeSeries Path 1 -dt [=recordStep] -filePath [=motions?first] -factor [=run.scale]
pattern UniformExcitation 1 1 -accel 1
<#list ties?filter(grounded) as tie>
pattern Plain [=1 + tie?counter] 1 {load [=node(tie.to)] [=tie.inertance]<#if plane> 0.0 0.0</#if>} ;# takes the ground's inertia force off an inerter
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
<#if run.traced>
recorder Element -file [=prefix]deformation-history.out -precision 9 -time -ele [=watched.number] material 1 strain
<#if run.building.modal>
recorder Node -file [=prefix]force-history.out -precision 9 -time -node 0 -dof 1 reaction
<#else>
recorder Element -file [=prefix]force-history.out -precision 9 -time -ele [=watched.number]<#if watched.slides> [=slider(watched)]</#if> force
</#if>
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
<#macro afterwards>
isoquake::writeDisplacements [=prefix]final.out {[=numbers]} 1
</#macro>
