# Shakes or surveys the model that a user's script has built.

# The handler that is right for the ties that the script made.
proc isoquake::safeHandler {} {
    set leaders {}
    set followers {}
    set rigid 0
    foreach tie $isoquake::ties {
        set rest [lassign $tie kind first second]
        set rigid [expr {$rigid || $kind ne "equalDOF"}]
        lappend leaders [expr {[string match equal* $kind] ? $first : $second}]
        lappend followers {*}[expr {[string match equal* $kind] ? $second : $rest}]
    }
    set leaders [lsort -unique $leaders]
    set chained [expr {[llength [lsort -unique [concat $leaders $followers]]] < [llength $leaders] + [llength $followers]}]
    if {!$chained && [lsearch -index 0 $isoquake::ties rigidLink] < 0 && !($rigid && [string match 0.* [version]])} {
        return [expr {$rigid ? "Transformation" : "Plain"}]
    }
    # OpenSees 3.7 ends the process under Lagrange.
    expr {[string match 3.7* [version]] ? [dict get $isoquake::plan penalty] : "Lagrange"}
}

# Each part of the solver as the study names it, or else as the script set it, or else ours.
proc isoquake::chooseSolver {} {
    variable plan
    variable own
    set kept [dict remove $own integrator]
    # An algorithm that does not iterate may suit gravity or an explicit integrator, and not ours.
    set replaced [expr {[dict exists $own integrator] && [lindex [dict get $own integrator] 0] ne "Newmark"
        && ![dict exists $plan solver integrator]}]
    if {[dict exists $kept algorithm] && [lindex [dict get $kept algorithm] 0] eq "Linear" && ($replaced || !$isoquake::transient)} {
        dict unset kept algorithm
    }
    # Further flags print, or take a failure for success.
    if {[dict exists $kept test]} {
        set words [dict get $kept test]
        dict set kept test [lrange $words 0 [expr {[regexp {^NormDisp(And|Or)} $words] ? 3 : 2}]]
    }
    set kept [dict merge $kept [dict get $plan solver]]
    # The fork's Transformation drops ties.
    if {[dict exists $kept constraints] && ([dict get $kept constraints] eq "auto" || [dict get $kept constraints] eq "Transformation" && [string match 0.* [version]])} {
        dict unset kept constraints
    }
    set ours [dict create constraints [safeHandler] numberer RCM algorithm Newton integrator {Newmark 0.5 0.25} \
        system [expr {[llength [nodes]] < 100 ? "BandGeneral" : "UmfPack"}]]
    set lagrange [expr {[lindex [dict get [dict merge $ours $kept] constraints] 0] eq "Lagrange"}]
    dict set ours test [dict get $plan [expr {$lagrange ? "testOfWork" : "testOfMove"}]]

    # Multipliers need a solver that pivots, and are no displacements for a test to measure.
    if {$lagrange && !([dict exists $own constraints] && [string match Lagrange* [dict get $own constraints]])} {
        set kept [dict merge [dict remove $kept system test] [dict get $plan solver] [dict filter [dict merge $ours $kept] key constraints]]
    }
    return [dict merge $ours $kept]
}

proc isoquake::useSolver {solver {kind Transient}} {
    wipeAnalysis
    foreach part {constraints numberer system} {
        $part {*}[dict get $solver $part]
    }
    set test [dict get $solver test]
    solveWith [dict get $solver algorithm] $test [lreplace $test end end [expr {max(200, [lindex $test end])}]]
    integrator {*}[dict get $solver integrator]
    analysis $kind
}

# Each tie as sums that must stay as they are. A term is a node, a degree of freedom and a factor.
proc isoquake::equations {} {
    set axes [lrange {1 2 3} 0 [dimensions]-1]
    set sums {}
    foreach tie $isoquake::ties {
        set rest [lassign $tie kind first second]
        if {$kind eq "equalDOF"} {
            foreach axis $axes {
                if {$axis in $rest} {
                    lappend sums [list $second $axis 1.0 $first $axis -1.0]
                }
            }
        } elseif {$kind ne "equalDOF_Mixed"} {
            set turns [expr {$kind eq "rigidDiaphragm" ? $first : [string match *bar $first] ? {} : [llength $axes] == 2 ? 3 : {1 2 3}}]
            foreach follower $rest {
                set arm [lmap here [nodeCoord $follower] there [nodeCoord $second] {expr {$here - $there}}]
                foreach axis $axes {
                    set sum [list $follower $axis 1.0 $second $axis -1.0]
                    foreach turn $turns {
                        if {$turn != $axis} {
                            set sign [expr {($turn - $axis) % 3 == 1 ? -1 : 1}]
                            lappend sum $second [expr {[llength $axes] == 2 ? 3 : 3 + $turn}] [expr {$sign * [lindex $arm [expr {5 - $axis - $turn}]]}]
                        }
                    }
                    if {$kind ne "rigidDiaphragm" || $axis != $first} {
                        lappend sums $sum
                    }
                }
            }
        }
    }
    return $sums
}

proc isoquake::sumOf {terms} {
    set sum 0.0
    foreach {node freedom factor} $terms {
        set sum [expr {$sum + $factor * [nodeDisp $node $freedom]}]
    }
    return $sum
}

# Ends the process if a tie has slipped by a hundredth of the floors' largest movement.
proc isoquake::checkTies {sums starts handler} {
    variable reach
    foreach node [dict get $isoquake::plan floors] {
        foreach direction [dict get $isoquake::plan directions] {
            set reach [expr {max($reach, abs([nodeDisp $node $direction]))}]
        }
    }
    foreach terms $sums start $starts {
        if {abs([sumOf $terms] - $start) > 0.01 * $reach} {
            refuse "node [lindex $terms 0] does not follow node [lindex $terms 3] under 'constraints $handler', so the results would be wrong. Let isoquake choose with 'solver: {constraints: auto}', or name another"
        }
    }
}

proc isoquake::history {plan} {
    set fault [build $plan]
    if {$fault ne ""} {
        forget
        return [tell stopped $fault]
    }
    foreach command [dict get $plan commands] {
        {*}[concat {*}[lmap word $command {
            expr {[string index $word 0] eq "@" ? [lrange [eleNodes [string range $word 1 end]] 0 1] : [list $word]}
        }]]
    }
    set solver [chooseSolver]
    useSolver $solver
    record

    set handler [dict get $solver constraints]
    set sums [equations]
    variable reach [expr {1e-5 / [dict get $plan metre]}]
    variable eachStride [list checkTies $sums [lmap terms $sums {sumOf $terms}] $handler]
    # Transformation keeps something of a step that has failed, unless it is made anew.
    variable beforeRetry [expr {$handler eq "Transformation" && [llength $sums] ? [list useSolver $solver] : ""}]
    set ending [shake [dict get $plan steps] [dict get $plan dt] [dict get $plan storeys] [dict get $plan collapseDrift]]
    forget
    tell {*}$ending
}

# The degrees of freedom in which a node is fixed. The fork has its own name for the command.
proc isoquake::fixedAt {node} {
    expr {[catch {getFixedDOFs $node} freedoms] ? [fixedDOFs $node] : $freedoms}
}

proc isoquake::reactionOf {nodes axis} {
    set sum 0.0
    foreach node $nodes {
        set sum [expr {$sum + [nodeReaction $node $axis]}]
    }
    return $sum
}

# The mass that moves along an axis, the elements' own included: the force that accelerates it by 1.
proc isoquake::massAlong {axis} {
    set free [lmap node [nodes] {expr {$axis in [fixedAt $node] || [llength [nodeDisp $node]] < $axis ? [continue] : $node}}]
    set forces {}
    foreach acceleration {1.0 0.0} {
        foreach node $free {
            setNodeAccel $node $axis $acceleration
        }
        reactions -dynamic
        lappend forces [reactionOf $free $axis]
    }
    return [expr {[lindex $forces 0] - [lindex $forces 1]}]
}

# The axis that points up. Where no nodal load has shown it, it is the one that is not excited and
# has the largest reactions.
proc isoquake::upwards {} {
    set up $isoquake::up
    set largest -1
    foreach axis [expr {$up ? {} : [dimensions] == 3 ? {3 2 1} : {2 1}}] {
        set sum [expr {abs([reactionOf [lmap node [nodes] {expr {$axis in [fixedAt $node] ? $node : [continue]}}] $axis])}]
        if {$axis ni [dict get $isoquake::plan directions] && $sum > $largest} {
            lassign [list $axis $sum] up largest
        }
    }
    expr {$up ? $up : 2}
}

# Writes down the log, and the factor of each load pattern that is held.
proc isoquake::capture {plan} {
    set fault [build $plan]
    if {$fault ne ""} {
        forget
        return [tell stopped $fault]
    }
    writeLog [lmap tag [dict keys $isoquake::patterns] {
        expr {[catch {getLoadFactor $tag} factor] ? [continue] : [list factor $tag $factor]}
    }]
    forget
    tell finished
}

# Writes down the log, and then what only OpenSees can tell of the model, a fact on each line.
proc isoquake::survey {plan} {
    set fault [build $plan]
    if {$fault ne ""} {
        return [tell stopped $fault]
    }
    set solver [chooseSolver]
    set facts [lmap {part words} $solver {list solver $part {*}$words}]
    foreach {fact named} [list default $isoquake::defaults again $isoquake::setAgain] {
        dict for {name words} $named {
            lappend facts [list $fact $name $words]
        }
    }
    foreach node [nodes] {
        lappend facts [list node $node {*}[nodeCoord $node]] [list fixed $node {*}[fixedAt $node]]
    }
    foreach element [getEleTags] {
        lappend facts [list element $element {*}[eleNodes $element]]
    }
    foreach asked [dict get $plan responses] {
        lappend facts [list columns [llength [eleResponse {*}$asked]]]
    }

    if {[dimensions] > 1} {
        reactions
        set up [upwards]
        foreach node [nodes] {
            if {$up in [fixedAt $node]} {
                lappend facts [list support $node $up [nodeReaction $node $up]]
            }
        }
        lappend facts [list up $up [reactionOf [lmap node [nodes] {expr {$up in [fixedAt $node] ? $node : [continue]}}] $up]]
    }
    set massive 1
    foreach axis [concat [dict get $plan directions] [lsearch -inline -not [dict get $plan vertical] 0]] {
        set mass [massAlong $axis]
        set massive [expr {$massive && $mass > 0}]
        lappend facts [list mass $axis $mass]
    }
    # Without mass, OpenSees may crash in eigen.
    if {$massive} {
        useSolver $solver
        lappend facts [list modes {*}[modes [dict get $plan modes] [dict get $plan floors] [dict get $plan directions]]]
    }
    writeLog $facts
    tell finished
}
