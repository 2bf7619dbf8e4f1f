<#-- Prints the parts of a model. -->

<#-- Defines a section, and the procedure that makes a member of it. -->
<#macro section tag printed>
<#local shape = printed.shape>
<#switch shape.class.simpleName>
<#on "Fibres">
    # Section [=tag]: fibres at y and z from the centroid, with their areas and materials
<#list printed.materials as line>
    [=line]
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
        element forceBeamColumn $tag $i $j $::points [=tag] $transformation -iter 30 [=printed.tolerance]
    }
<#on "Elastic">
    # Section [=tag]: elastic<#if spatial>, with GJ in the place of G</#if>
    proc member[=tag] {tag i j transformation} {
        element elasticBeamColumn $tag $i $j [=shape.area] [=shape.modulus] <#if spatial>[=shape.torsionalRigidity] 1.0 [=shape.inertiaY] </#if>[=shape.inertiaZ] $transformation
    }
</#switch>
</#macro>

<#function tags model places><#return places?map(place -> model.nodes[place].tag)?join(" ")></#function>

<#-- Builds a model and its gravity loads, and sets the lists "members" and "storeys". -->
<#macro frame printed>
<#local model = printed.model members = model.members()>
<#list printed.definitions as line>
    [=line]
</#list>
    defineMembers
<#list members as member>
    member[=printed.sections[member?index]] [=member.tag] [=tags(model, [member.from, member.to])] [=printed.transformations[member?index]]
</#list>
    set members {[=members?map(member -> member.tag)?join(" ")]}
    set storeys {}
<#list model.floors?filter(floor -> floor.height gt 0) as floor>
<#list floor.edges as edge>
    lappend storeys {{[=tags(model, edge.feet)]} {[=tags(model, edge.heads)]} [=floor.height] [=edge.direction + 1]}
</#list>
</#list>

    timeSeries Linear 100
    pattern Plain 100 100 {
<#list printed.loads as line>
        [=line]
</#list>
<#list members?filter(member -> member.load != 0) as member>
        eleLoad -ele [=member.tag] -type -beamUniform [=-member.load]<#if spatial> 0.0</#if>
</#list>
    }
</#macro>
