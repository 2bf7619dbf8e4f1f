<#-- The sections, members and bearings of a frame. -->
<#macro section tag each>
<#local shape = each.shape concrete = each.shape.concrete>
<#local gj = 0.1 * concrete.modulus / 2.4 * shape.torsionConstant()>
<#if each.bars??>
<#local bars = each.bars core = each.core first = 10 * tag>
<#local y = shape.depth / 2 z = shape.width / 2>
<#local yc = y - bars.coreInset() zc = z - bars.coreInset() yb = y - bars.barInset() zb = z - bars.barInset()>
<#local tension = (concrete.tensileStrength gt 0)?then(" " + concrete.tensileStrength + " " + 30 * concrete.tensileStrength / concrete.modulus + " 0.001", "")>
    # Section [=tag]: [=shape.width] by [=shape.depth] m. Mander's core, unconfined cover, hardening steel.
    # Both concretes follow their falling branch to the end: a sudden drop leaves a member no solution.
    uniaxialMaterial Concrete04 [=first + 1] [=-core.strength] [=-core.peakStrain] -1.0 [=concrete.modulus][=tension]
    uniaxialMaterial Concrete04 [=first + 2] [=-concrete.strength] [=-concrete.peakStrain()] -1.0 [=concrete.modulus][=tension]
    uniaxialMaterial Steel02 [=first + 3] [=bars.steel.yieldStrength] [=bars.steel.modulus] [=bars.steel.hardening] 18.0 0.925 0.15
<#if spatial>
    section Fiber [=tag] -GJ [=gj] {
        patch rect [=first + 1] 8 8 [=-yc] [=-zc] [=yc] [=zc]
        patch rect [=first + 2] 1 8 [=yc] [=-z] [=y] [=z]
        patch rect [=first + 2] 1 8 [=-y] [=-z] [=-yc] [=z]
        patch rect [=first + 2] 8 1 [=-yc] [=zc] [=yc] [=z]
        patch rect [=first + 2] 8 1 [=-yc] [=-z] [=yc] [=-zc]
        layer straight [=first + 3] [=bars.top] [=bars.barArea()] [=yb] [=-zb] [=yb] [=zb]
        layer straight [=first + 3] [=bars.bottom] [=bars.barArea()] [=-yb] [=-zb] [=-yb] [=zb]
<#list 1..*bars.eachSide as row>
<#local level = yb - 2 * yb * row / (bars.eachSide + 1)>
        layer straight [=first + 3] 2 [=bars.barArea()] [=level] [=-zb] [=level] [=zb]
</#list>
    }
<#else>
    # In a plane, the two side covers are one strip, and a row of bars is one fibre.
    section Fiber [=tag] {
        patch rect [=first + 1] 8 1 [=-yc] [=-zc] [=yc] [=zc]
        patch rect [=first + 2] 1 1 [=yc] [=-z] [=y] [=z]
        patch rect [=first + 2] 1 1 [=-y] [=-z] [=-yc] [=z]
        patch rect [=first + 2] 4 1 [=-yc] [=zc - z] [=yc] [=z - zc]
        fiber [=yb] 0.0 [=bars.top * bars.barArea()] [=first + 3]
        fiber [=-yb] 0.0 [=bars.bottom * bars.barArea()] [=first + 3]
<#list 1..*bars.eachSide as row>
        fiber [=yb - 2 * yb * row / (bars.eachSide + 1)] 0.0 [=2 * bars.barArea()] [=first + 3]
</#list>
    }
</#if>
    # The tolerance is a work, in J; the usual 1e-12 only repeats the frame's own iterations.
    proc member[=tag] {tag i j transformation} {
        element forceBeamColumn $tag $i $j $::points [=tag] $transformation -iter 30 [=concrete.modulus * shape.width * shape.depth / 100000000000]
    }
<#else>
<#local area = shape.width * shape.depth>
<#local strong = shape.stiffnessFactor * area * shape.depth * shape.depth / 12 weak = shape.stiffnessFactor * area * shape.width * shape.width / 12>
    # Section [=tag]: [=shape.width] by [=shape.depth] m, elastic
    proc member[=tag] {tag i j transformation} {
        element elasticBeamColumn $tag $i $j [=area] [=concrete.modulus] <#if spatial>[=concrete.modulus / 2.4] [=0.1 * shape.torsionConstant()] [=weak] </#if>[=strong] $transformation
    }
</#if>
</#macro>

<#macro bearing node support carried>
<#local law = support.law kind = support.law.class.simpleName tag = node.tag>
<#local parts = (kind == "FrictionPendulum")?then(2, 1) axial = 1000000 + tag bending = 2000000 + tag>
<#local springs = "-P " + axial + spatial?then(" -T " + bending + " -My " + bending, "") + " -Mz " + bending>
<#local up = spatial?then("0 0 1 1 0 0", "0 1 0 -1 0 0") down = spatial?then("0 0 -1 1 0 0", "0 -1 0 1 0 0")>
    uniaxialMaterial Elastic [=axial] [=support.verticalStiffness / parts]
    uniaxialMaterial Elastic [=bending] [=support.rotationalStiffness / parts]
<#switch kind>
<#on "LeadRubber">
    element elastomericBearingPlasticity [=tag] [=node.below] [=tag] [=law.initialStiffness] [=law.characteristicStrength] [=law.postYieldStiffness / law.initialStiffness] 0.0 2.0 [=springs] -orient [=up]
<#on "Linear">
    element elastomericBearingPlasticity [=tag] [=node.below] [=tag] [=law.stiffness] 1e30 0.0 0.0 2.0 [=springs] -orient [=up]
<#on "FrictionPendulum">
<#local sticking = (1 / law.radius + law.friction / law.yieldDisplacement) * carried / 2>
    # Two halves, one upside down, so that half of the P-Delta moment goes up and half down.
    frictionModel Coulomb [=tag] [=law.friction]
    element singleFPBearing [=tag] [=node.below] [=tag] [=tag] [=law.radius] [=sticking] [=springs] -orient [=up] -iter 100 1e-6
    element singleFPBearing [=5000000 + tag] [=tag] [=node.below] [=tag] [=law.radius] [=sticking] [=springs] -orient [=down] -iter 100 1e-6
</#switch>
</#macro>

<#function at node><#return node.x + spatial?then(" " + node.y, "") + " " + node.z></#function>
<#function beamTag beam><#return beam.span.alongX?then(1000000, 2000000) + beam.from></#function>
<#function downward weight><#return spatial?then("0.0 0.0 " + -weight + " 0.0 0.0 0.0", "0.0 " + -weight + " 0.0")></#function>

<#-- Builds a frame and its gravity loads, and sets the lists "members" and "storeys". -->
<#macro frame layout>
    set members {}
    set storeys {}
<#list layout.ground as node>
    node [=node.tag] [=at(node)]
    fix [=node.tag] 1 1 1<#if spatial> 1 1 1</#if>
</#list>
<#list layout.levels as level>

    # Level [=level.number]: <#if level.height??>columns<#else>bearings</#if>, and the floor above them
<#list level.nodes as node>
    node [=node.tag] [=at(node)] -mass [=node.mass] [=node.mass] <#if spatial>[=node.mass] 0.0 0.0 </#if>0.0
</#list>
<#list level.nodes as node>
<#if level.height??>
    member[=level.section] [=node.tag] [=node.below] [=node.tag] 1
<#else>
<@bearing node level.bearings[node?index] level.carried[node?index]/>
</#if>
</#list>
<#list level.beams as beam>
    member[=beam.section] [=beamTag(beam)] [=beam.from] [=beam.to] [=beam.span.alongX?then(2, 3)]
</#list>
<#if spatial>
    # The slab, as beams that only bend in plan. The floor keeps its shape, and yet cracked beams
    # can grow, which a rigid diaphragm would turn into false axial force.
<#list level.beams as beam>
    element elasticBeamColumn [=2000000 + beamTag(beam)] [=beam.from] [=beam.to] 1e-9 3e10 1e10 1e-9 [=0.005 * beam.span.length * beam.span.length * beam.span.length] 1e-9 [=beam.span.alongX?then(2, 3)]
</#list>
</#if>
    lappend members<#if level.height??><#list level.nodes as node> [=node.tag]</#list></#if><#list level.beams as beam> [=beamTag(beam)]</#list>
<#if level.height??>
<#list spatial?then([1, 2], [1]) as direction>
    lappend storeys {{[=level.nodes?first.below] [=level.nodes?last.below]} {[=level.nodes?first.tag] [=level.nodes?last.tag]} [=level.height] [=direction]}
</#list>
</#if>
</#list>

    timeSeries Linear 100
    pattern Plain 100 100 {
<#list layout.ground as node>
        load [=node.tag] [=downward(layout.groundWeight)]
</#list>
<#list layout.levels as level>
<#list level.nodes as node>
        load [=node.tag] [=downward(level.columnWeight)]
</#list>
<#list level.beams as beam>
        eleLoad -ele [=beamTag(beam)] -type -beamUniform [=-beam.load]<#if spatial> 0.0</#if>
</#list>
</#list>
    }
</#macro>
