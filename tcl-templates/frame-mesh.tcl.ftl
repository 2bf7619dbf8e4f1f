<#import "devices.tcl.ftl" as devices>
<#-- Prints the parts of a mesh. -->
<#macro material tag law>
<#switch law.class.simpleName>
<#on "Concrete">
<#local command = "uniaxialMaterial Concrete04 " + tag + " " + -law.strength + " " + -law.peakStrain + " -1.0 " + law.modulus>
<#if law.tensileStrength gt 0>
    if {[catch {[=command] [=law.tensileStrength] [=law.openStrain()] [=law.lastShare()]}]} {
        error "this OpenSees lacks the law of concrete in tension. Use the built-in engine, or upstream OpenSees, which `isoquake engine install` gets with micromamba, mamba or conda"
    }
<#else>
    [=command]
</#if>
<#on "Steel">
    uniaxialMaterial Steel02 [=tag] [=law.yieldStrength] [=law.modulus] [=law.hardening] [=law.r0()] [=law.cR1()] [=law.cR2()]
</#switch>
</#macro>

<#-- Defines a section, and the procedure that makes a member of it. -->
<#macro section tag each>
<#local shape = each.shape>
<#switch shape.class.simpleName>
<#on "Fibres">
    # Section [=tag]: fibres at y and z from the centroid, with their areas and materials
<#list shape.patches as patch>
<@material 10 * tag + patch?counter patch.material/>
</#list>
    section Fiber [=tag]<#if spatial> -GJ [=shape.torsionalRigidity]</#if> {
<#list shape.patches as patch>
<#list patch.fibres as fibre>
        fiber [=fibre.y] [=fibre.z] [=fibre.area] [=10 * tag + patch?counter]
</#list>
</#list>
    }
    # The tolerance is a work, in J. With a much looser one, a softening member can go astray.
    proc member[=tag] {tag i j transformation} {
        element forceBeamColumn $tag $i $j $::points [=tag] $transformation -iter 30 [=each.tolerance]
    }
<#on "Elastic">
    # Section [=tag]: elastic<#if spatial>, with GJ in the place of G</#if>
    proc member[=tag] {tag i j transformation} {
        element elasticBeamColumn $tag $i $j [=shape.area] [=shape.modulus] <#if spatial>[=shape.torsionalRigidity] 1.0 [=shape.inertiaY] </#if>[=shape.inertiaZ] $transformation
    }
</#switch>
</#macro>

<#macro link each foot head>
<#local below = foot.tag above = head.tag>
<#local tag = each.tag law = each.law axial = 1000000 + tag bending = 2000000 + tag>
<#local springs = "-P " + axial + spatial?then(" -T " + bending + " -My " + bending, "") + " -Mz " + bending>
<#local ends = each.inverted?then(above + " " + below, below + " " + above)>
<#local axes = each.inverted?then(spatial?then("0 0 -1 1 0 0", "0 -1 0 1 0 0"), spatial?then("0 0 1 1 0 0", "0 1 0 -1 0 0"))>
    uniaxialMaterial Elastic [=axial] [=each.verticalStiffness]
    uniaxialMaterial Elastic [=bending] [=each.rotationalStiffness]
<#switch law.class.simpleName>
<#on "Rubber">
    element elastomericBearingPlasticity [=tag] [=ends] [=law.initialStiffness] <#if law.characteristicStrength gt 0>[=law.characteristicStrength] [=law.postYieldRatio()]<#else>1e30 0.0</#if> 0.0 2.0 [=springs] -orient [=axes]
<#on "Pendulum">
<@devices.friction tag law.friction/>
    element <#if law.radius?is_infinite>flatSliderBearing [=tag] [=ends] [=tag]<#else>singleFPBearing [=tag] [=ends] [=tag] [=law.radius]</#if> [=law.stickingStiffness] [=springs] -orient [=axes] -iter 100 1e-6
<#on "Sprung">
<#local own = inSpace[tag?string]!{}>
<#if !own?has_content>
    element elastomericBearingBoucWen [=tag] [=ends] [=law.spring.initialStiffness] [=law.spring.characteristicStrength] [=law.spring.postYieldStiffness / law.spring.initialStiffness] 0.0 2.0 [=law.spring.exponent] 0.5 0.5 [=springs] -orient [=axes] -iter 100 1e-10
<#else>
<#if !spatial>
    # The element needs nodes in space. Theirs move in y and z, and turn about x.
    model basic -ndm 3 -ndf 6
<#list [foot, head] as node>
    node [=20000000 + node.tag] 0.0 0.0 0.0
    fix [=20000000 + node.tag] 1 [=node.fixed?then("1 1 1", "0 0 0")] 1 1
<#if !node.fixed>
    equalDOF_Mixed [=node.tag] [=20000000 + node.tag] 3 1 2 2 3 3 4
</#if>
</#list>
<#local ends = (20000000 + below) + " " + (20000000 + above)>
</#if>
<@devices.inSpace tag ends own axial bending/>
<#if own.kind == "rubber">
    # This leaves the bearing with the stiffness against turning that the study gives it.
    uniaxialMaterial Elastic [=3000000 + tag] [=each.rotationalStiffness - own.bending]
    uniaxialMaterial Elastic [=4000000 + tag] [=each.rotationalStiffness - own.torsion]
    element zeroLength [=20000000 + tag] [=ends] -mat [=3000000 + tag] [=3000000 + tag] [=4000000 + tag] -dir 4 5 6
</#if>
<#if !spatial>
    model basic -ndm 2 -ndf 3
</#if>
</#if>
</#switch>
</#macro>

<#function at node><#return node.place.x + spatial?then(" " + node.place.y, "") + " " + node.place.z></#function>
<#function tags mesh places><#return places?map(place -> mesh.nodes[place].tag)?join(" ")></#function>

<#-- Builds a mesh and its gravity loads, and sets the lists "members" and "storeys". -->
<#macro frame printed>
<#local mesh = printed.mesh>
<#list mesh.nodes as node>
<#if node.fixed>
    node [=node.tag] [=at(node)]
    fix [=node.tag] 1 1 1<#if spatial> 1 1 1</#if>
<#else>
    node [=node.tag] [=at(node)] -mass [=node.mass] <#if spatial>[=node.mass] </#if>[=node.verticalMass] <#if spatial>0.0 0.0 </#if>0.0
</#if>
</#list>

<#list mesh.bearings as mount>
<#list mount.links as each>
<@link each mesh.nodes[mount.below] mesh.nodes[mount.above]/>
</#list>
</#list>
<#list mesh.struts as strut>
<#local material = 800000000 + 2 * strut?index way = (strut.along.z == 0 && strut.along.x == 0)?then(2, 1)>
<@devices.device material strut.spring/>
    element <#if strut.along.z == 0>zeroLength<#else>twoNodeLink</#if> [=strut.tag] [=tags(mesh, [strut.from, strut.to])] -mat [=material]<#if strut.spring.gap??> [=material + 1]</#if> -dir [=way]<#if strut.spring.gap??> [=way]</#if>
</#list>
    defineMembers
<#list mesh.members as member>
    member[=printed.sections[member?index]] [=member.tag] [=tags(mesh, [member.from, member.to])] [=printed.transformations[member?index]]
</#list>
    set members {[=mesh.members?map(member -> member.tag)?join(" ")]}
    set storeys {}
<#list mesh.floors?filter(floor -> floor.height gt 0) as floor>
<#list floor.edges as edge>
    lappend storeys {{[=tags(mesh, edge.feet)]} {[=tags(mesh, edge.heads)]} [=floor.height] [=edge.direction + 1]}
</#list>
</#list>

    timeSeries Linear 100
    pattern Plain 100 100 {
<#list mesh.nodes as node>
        load [=node.tag] 0.0 <#if spatial>0.0 [=-node.load] 0.0 0.0<#else>[=-node.load]</#if> 0.0
</#list>
<#list mesh.members?filter(member -> member.load != 0) as member>
        eleLoad -ele [=member.tag] -type -beamUniform [=-member.load]<#if spatial> 0.0</#if>
</#list>
    }
</#macro>
