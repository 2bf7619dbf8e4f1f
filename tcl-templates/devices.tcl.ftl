<#-- Prints the laws and the elements that shear models and frames share. -->
<#macro friction tag law>
<#if law.rate == 0>
frictionModel Coulomb [=tag] [=law.slow]
<#elseif law.drop == 0>
frictionModel VelDependent [=tag] [=law.slow] [=law.fast] [=law.rate]
<#else>
frictionModel VelPressureDep [=tag] [=law.slow] [=law.fast] 1.0 [=law.drop] [=law.perLoad] [=law.rate]
</#if>
</#macro>

<#-- A damper takes one tag, and a wall two. -->
<#macro device tag spring>
<#if spring.class.simpleName == "Damper">
uniaxialMaterial ViscousDamper [=tag] [=spring.braceStiffness] [=spring.coefficient] [=spring.exponent] ;# brace, coefficient, exponent
<#else>
# The moat wall on each side. With "damage", a wall that has yielded does not close its gap again.
uniaxialMaterial ElasticPPGap [=tag] [=spring.stiffness] [=spring.yieldForce] [=spring.gap] 0.0 damage
uniaxialMaterial ElasticPPGap [=tag + 1] [=spring.stiffness] [=-spring.yieldForce] [=-spring.gap] 0.0 damage
</#if>
</#macro>

<#-- Between two nodes in space, with z up. A pendulum's materials are given by their tags. -->
<#macro inSpace tag ends own axial bending>
isoquake::requireUpstream
<#if own.kind == "rubber">
# Qd, Kd/K1, G, K, D1, D2, ts, tr, n; the axes; cavitation, cover and heat; and the five flags
element LeadRubberX [=tag] [=ends] [=own.data?join(" ")] 0 0 1 1 0 0 [=own.further?join(" ")] [=own.flags?join(" ")]
<#else>
<#list own.frictions as law>
<@friction 10 * tag + law?counter + 100000000 law/>
</#list>
# Three radii and three travels, the weight and the yield displacement
element TripleFrictionPendulum [=tag] [=ends]<#list 1..3 as stage> [=10 * tag + stage + 100000000]</#list> [=axial] [=bending] [=bending] [=bending] [=own.data?join(" ")] 100.0 0.1 1e-6
</#if>
</#macro>
