<#import "devices.tcl.ftl" as devices>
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
<#assign material = 0 cores = []>
<#macro pressed tag weight>
uniaxialMaterial Elastic [=3000000 + tag] [=weight]
uniaxialMaterial InitStrainMaterial [=4000000 + tag] [=3000000 + tag] -1.0
</#macro>
<#list levels as level>
<#assign first = material + 1>

# Level [=level.number]: <#if level.height??>storey<#else>isolation layer</#if>
node [=level.number][=origin]
<#if freedoms gt 1>
fix [=level.number] 0[=held]
</#if>
mass [=level.number] [=level.link.mass][=nothing]
<#list level.link.springs as spring>
<#assign tag = 10000 * spring?counter + level.number>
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
<#on "Damper", "Wall">
<@devices.device material + 1 spring/>
<#assign material += spring.gap???then(2, 1)>
<#on "Friction">
# A flat slider beside the pendulum's spring. An initial strain presses the weight onto it.
frictionModel VelDependent [=tag] [=spring.slow] [=spring.fast] [=spring.rate]
<@pressed tag spring.weight/>
element flatSliderBearing [=tag] [=level.below] [=level.number] [=tag] [=spring.initialStiffness] -P [=4000000 + tag] <#if freedoms == 6>-T [=3000000 + tag] -My [=3000000 + tag] -Mz [=3000000 + tag] -orient 0 0 1 1 0 0 -iter 100 1e-6<#else>-Mz [=3000000 + tag] -orient 0 1 0 -1 0 0</#if>
<#on "Stages">
<@pressed tag spring.weight/>
<@devices.inSpace tag level.below + " " + level.number level.inSpace[spring?index] 4000000 + tag 3000000 + tag/>
<#on "Rubber">
<#if !spring.bearing.pad.present>
<#assign material++ cold = spring.cold() core = spring.bearing.core.get() cores += [tag]>
uniaxialMaterial Elastic [=material] [=cold.postYieldStiffness]
# The lead cores, whose strength is set after each step as they heat.
set half [expr {0.5 / pow([=cold.yieldDisplacement()], 2)}]
uniaxialMaterial BoucWen [=3000000 + tag] 0.0 [=cold.initialStiffness - cold.postYieldStiffness] 2 $half $half 1.0 0.0 0.0 0.0 1e-12 200
element zeroLength [=tag] [=level.below] [=level.number] -mat [=3000000 + tag] -dir 1
isoquake::followCore [=tag] [=spring.bearing.count] [=cold.initialStiffness - cold.postYieldStiffness] [=core.diameter / 2] [=core.height] [=core.steel]
<#else>
# Its upper node moves with the floor, and is free to sink under the weight.
node [=tag][=origin]
fix [=tag] 0 1 0 1 1 1
equalDOF [=level.number] [=tag] 1
timeSeries Constant [=tag]
pattern Plain [=tag] [=tag] {load [=tag] 0.0 0.0 [=-spring.load] 0.0 0.0 0.0}
<@devices.inSpace tag level.below + " " + tag level.inSpace[spring?index] 0 0/>
</#if>
</#switch>
</#list>
<#if level.link.dashpot gt 0 || material lt first>
<#assign material++>
uniaxialMaterial Elastic [=material] 0.0 [=level.link.dashpot] ;# dashpot
</#if>
element zeroLength [=level.number] [=level.below] [=level.number] -mat<#list first..material as tag> [=tag]</#list> -dir<#list first..material as tag> 1</#list>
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
<#function grounded tie><#return tie.from lt 0 && tie.inertance gt 0></#function>
<#list masses[levels?size..] as mass>
<#assign number = node(levels?size + mass?index)>

# Tuned mass [=mass?counter]
node [=number][=origin]<#if freedoms gt 1>
fix [=number] 0[=held]</#if>
<#assign inertia = mass>
<#list ties?filter(tie -> grounded(tie) && node(tie.to) == number) as tie>
# An inerter to the ground is a mass that the ground does not shake. As an element, some builds
# of OpenSees would shake it.
<#assign inertia += tie.inertance>
</#list>
mass [=number] [=inertia][=nothing]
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
pattern Plain [=1 + tie?counter] 1 {load [=node(tie.to)] [=tie.inertance][=nothing]} ;# takes the ground's inertia force off an inerter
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
<#list level.heated as tag>
recorder EnvelopeElement -file [=prefix]core-[=tag].out -precision 9 -ele [=tag] Parameters
</#list>
</#list>
<#if followed>
recorder Node -file [=prefix]roof-displacement.out -precision 9 -time -node [=levels?last.number] -dof 1 disp
recorder Node -file [=prefix]floor-history.out -precision 9 -timeSeries 1 -node<#list masses as mass> [=node(mass?index)]</#list> -dof 1 accel
</#if>
<#if run.traced>
recorder Element -file [=prefix]deformation-history.out -precision 9 -time -ele [=watched.number] material 1 strain
<#if run.building.modal>
recorder Node -file [=prefix]force-history.out -precision 9 -time -node 0 -dof 1 reaction
<#else>
recorder Element -file [=prefix]force-history.out -precision 9 -time -ele [=watched.number]<#list watched.beside as tag> [=tag]</#list> force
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
isoquake::solveWith Newton "NormUnbalance [expr {[=(freedoms == 6)?then("1e-7", "1e-10")] * $weight}] 20" "NormDispIncr [=(freedoms == 6)?then("1e-7", "1e-10")] 100"
</#macro>
<#macro afterwards>
<#list cores as tag>
isoquake::writeLine [=prefix]core-[=tag].out [lindex $isoquake::cores([=tag]) end]
</#list>
isoquake::writeDisplacements [=prefix]final.out {[=numbers]} 1
</#macro>
