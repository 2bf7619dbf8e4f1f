# A time history that does not give up at the first step that fails to converge.

namespace eval isoquake {
    # Tried in turn on a step that the usual algorithm fails.
    variable fallbacks {NewtonLineSearch KrylovNewton {ModifiedNewton -initial}}

    # How many times a step may be halved after that.
    variable halvings 6

    # Steps between two looks at the drifts and the clock.
    variable stride 100

    # Commands for each such look, and for a step that has failed.
    variable eachStride {}
    variable beforeRetry {}

    # The gaps whose stiffness jumps when they open or close.
    variable contacts {}

    variable lastWord [clock seconds]
}

# Prints a line for isoquake to read.
proc isoquake::tell {word {text ""}} {
    chan puts stdout "@isoquake $word [string map {\n { }} $text]"
    flush stdout
}

# The fork answers with its package's version.
proc isoquake::requireUpstream {} {
    if {[string match 0.* [version]]} {
        error "this OpenSees is a fork, whose LeadRubberX and TripleFrictionPendulum cannot be relied on, and which cannot place an HDR element in a plane frame. Use the built-in engine, or upstream OpenSees, which `isoquake engine install` installs with micromamba, mamba or conda"
    }
}

# Sets the usual algorithm and convergence test, and the test for steps that have failed once.
proc isoquake::solveWith {algorithm test patientTest} {
    variable usualAlgorithm $algorithm
    variable usualTest $test
    variable retryTest $patientTest
    use $algorithm $test
}

proc isoquake::use {algorithm test} {
    test {*}$test
    algorithm {*}$algorithm
}

# Takes one step of length dt by any algorithm, or as two half steps. Returns 1 if it succeeded.
# A static step has an empty dt, and no halvings.
proc isoquake::retry {dt halvingsLeft} {
    variable fallbacks
    variable retryTest
    foreach algorithm $fallbacks {
        eval $isoquake::beforeRetry
        use $algorithm $retryTest
        if {[analyze 1 {*}$dt] == 0} {
            return 1
        }
    }
    if {$halvingsLeft == 0} {
        return 0
    }
    incr halvingsLeft -1
    set half [expr {$dt / 2.0}]
    return [expr {[retry $half $halvingsLeft] && [retry $half $halvingsLeft]}]
}

proc isoquake::meanDisplacement {nodes direction} {
    set mean 0.0
    foreach node $nodes {
        set mean [expr {$mean + [nodeDisp $node $direction] / [llength $nodes]}]
    }
    return $mean
}

# Whether any storey, given as {lowerNodes upperNodes height direction}, is now past the drift limit.
proc isoquake::collapsed {storeys limit} {
    foreach storey $storeys {
        lassign $storey lower upper height direction
        if {abs([meanDisplacement $upper $direction] - [meanDisplacement $lower $direction]) >= $limit * $height} {
            return 1
        }
    }
    return 0
}

# Has the BoucWen material of an element weaken as so many lead cores heat (Kalpakidis and
# Constantinou 2009). All is in SI.
proc isoquake::followCore {element count stiffness radius height steel} {
    # The time, the displacement, the temperature and its peak
    set ::isoquake::cores($element) {0.0 0.0 0.0 0.0}
    set ::isoquake::stride 1
    append ::isoquake::eachStride "heat $element $count $stiffness $radius $height $steel;"
}

proc isoquake::heat {element count stiffness a height steel} {
    variable cores
    lassign $cores($element) before start temperature hottest
    set pi 3.141592653589793
    set time [getTime]
    set moved [expr {[lindex [eleResponse $element material 1 strain] 0]}]
    set work [expr {abs([lindex [eleResponse $element material 1 stress] 0] * ($moved - $start)) / $count}]
    set tau [expr {1.41e-5 * $time / $a**2}]
    if {$tau < 0.6} {
        set x [expr {$tau / 4}]
        set phi [expr {2 * sqrt($tau / $pi) - $tau / $pi * (2 - $x - $x**2 - 3.75 * $x**3)}]
    } else {
        set y [expr {0.25 / $tau}]
        set phi [expr {8 / (3 * $pi) - (1 - $y / 3 + $y**2 / 6 - $y**3 / 12) / (2 * sqrt($pi * $tau))}]
    }
    set cooling [expr {50 * $temperature / $a * (1 / $phi + 1.274 * $steel / ($a * $tau**(1 / 3.0)))}]
    set temperature [expr {$temperature + ($work / ($pi * $a**2) - $cooling * ($time - $before)) / (11200 * 130 * $height)}]
    set cores($element) [list $time $moved $temperature [expr {max($hottest, $temperature)}]]
    setParameter -val [expr {$stiffness * exp(-0.0069 * $temperature)}] -ele $element ko
}

# Under isoquake, prints each second the share of the run that is done. That fails once isoquake has
# gone, and ends the run.
proc isoquake::keepInTouch {{share ""}} {
    variable supervised
    variable lastWord
    if {[info exists supervised] && [clock seconds] != $lastWord} {
        set lastWord [clock seconds]
        tell alive $share
    }
}

# Declares a moat wall (impact), or a bearing that lifts or cavitates (uplift). Newmark's method
# creates energy there, unless the step is short beside the period of the contact.
proc isoquake::contact {kind below above direction threshold parts} {
    lappend ::isoquake::contacts [llength $::isoquake::contacts] [expr {$kind eq "impact"}] $below $above $direction $threshold $parts
}

# Into how many parts the next step is divided. The state holds, for each contact, its last
# displacement and the step until which it stays active.
proc isoquake::partsOfStep {step stateName} {
    variable contacts
    variable settlingSteps
    upvar 1 $stateName state
    set most 1
    foreach {id impact below above direction threshold parts} $contacts {
        set now [expr {[nodeDisp $above $direction] - [nodeDisp $below $direction]}]
        lassign [expr {$step ? $state($id) : {0.0 0}}] last until

        # A wall is struck at speed, so the impact is foreseen. A bearing starts to lift slowly.
        if {$impact ? abs($now) > $threshold || abs(2 * $now - $last) > $threshold : $now > $threshold} {
            set until [expr {$step + $settlingSteps}]
        }
        set state($id) [list $now $until]
        if {$step < $until && $parts > $most} {
            set most $parts
        }
    }
    return $most
}

# Runs the time history. Returns "finished" or "stopped", and a note.
proc isoquake::shake {steps dt storeys collapseDrift} {
    variable contacts
    variable halvings
    variable stride
    variable usualAlgorithm
    variable usualTest
    set start [getTime]
    set done 0
    set looked 0
    set retried 0
    while {$done < $steps} {
        set count [expr {[llength $contacts] ? 1 : min($stride, $steps - $done)}]
        set parts [partsOfStep $done contactState]
        set length [expr {$dt / $parts}]
        set failed 0
        for {set part 1} {$part <= $parts} {incr part} {
            # A failed analyze raises no error. It returns a negative number, with the model back at
            # the last step that converged.
            if {[analyze $count $length] != 0} {
                if {$count > 1} {
                    set count [expr {round(([getTime] - $start) / $dt) + 1 - $done}]
                }
                set failed 1
                incr retried
                if {![retry $length $halvings]} {
                    return [list stopped [format "no algorithm or smaller step converged at %.4f s" [getTime]]]
                }
                use $usualAlgorithm $usualTest
            }
            eval $isoquake::eachStride
        }
        incr done $count
        if {$failed || $done - $looked >= $stride || $done == $steps} {
            set looked $done
            if {[collapsed $storeys $collapseDrift]} {
                return [list stopped [format "collapsed by %.2f s" [getTime]]]
            }
            keepInTouch [expr {double($done) / $steps}]
        }
    }
    return [list finished [expr {$retried ? "steps retried: $retried" : ""}]]
}

# Writes the nodes' displacements in the given directions as one line.
proc isoquake::writeDisplacements {fileName nodes directions} {
    set values {}
    foreach node $nodes {
        foreach direction $directions {
            lappend values [expr {[nodeDisp $node $direction]}]
        }
    }
    writeLine $fileName $values
}

proc isoquake::writeLine {fileName values} {
    set channel [open $fileName w]
    puts $channel [join $values]
    close $channel
}

# Applies the loads in ten steps and holds them. Returns 1 if these members carry them.
proc isoquake::applyGravity {members handler} {
    constraints $handler
    numberer RCM
    system BandGeneral
    solveWith Newton "NormDispIncr 1e-9 30" "NormDispIncr 1e-8 300"
    integrator LoadControl 0.1
    analysis Static
    for {set step 0} {$step < 10} {incr step} {
        if {[analyze 1] != 0 && ![retry {} 0]} {
            tell unstable "the frame fails under gravity, at [expr {10 * $step + 10}]% of its load"
            return 0
        }
    }

    # Hardening steel lets a beam that has formed hinges converge, at a large rotation.
    foreach member $members {
        foreach rotation [lrange [eleResponse $member basicDeformation] 1 2] {
            if {abs($rotation) > 0.02} {
                tell unstable "the frame fails under gravity: a member of level [expr {$member % 1000000 / 1000}] turns by over 0.02 rad"
                return 0
            }
        }
    }
    loadConst -time 0.0
    wipeAnalysis
    return 1
}

# The lowest eigenvalues, or nothing if no solver finds them. A failed eigen raises no error.
proc isoquake::eigenvalues {count} {
    # ARPACK needs several times as many masses as modes, and fails on two nearly equal modes
    # unless it is asked for more. LAPACK is sure, and slow on a large model.
    set nodes [llength [getNodeTags]]
    set wanted [expr {$count < 4 ? 4 : $count}]
    set tries {}
    if {$nodes >= 8 * $wanted} {
        lappend tries -genBandArpack $wanted -genBandArpack [expr {2 * $wanted}] -genBandArpack $count
    }
    if {$nodes < 500} {
        lappend tries -fullGenLapack $count
    }
    foreach {solver asked} $tries {
        if {![catch {eigen $solver $asked} values] && [llength $values] >= $count} {
            set values [lrange $values 0 [expr {$count - 1}]]
            if {![catch {expr {abs([lindex $values end]) < 1e100}} finite] && $finite} {
                return $values
            }
        }
    }
    return {}
}

# Whether a list starts with an eigenvalue above zero. If not, it tells isoquake why.
proc isoquake::stable {values} {
    if {$values eq ""} {
        tell stopped "OpenSees could not find the frame's modes"
    } elseif {[lindex $values 0] <= 0} {
        tell unstable "the frame buckles under gravity: an eigenvalue is not above zero"
    } else {
        return 1
    }
    return 0
}

# The first circular frequency, or nothing if the frame is not stable.
proc isoquake::firstFrequency {} {
    set values [eigenvalues 1]
    wipeAnalysis
    if {[stable $values]} {
        return [expr {sqrt([lindex $values 0])}]
    }
}

# For each mode, its eigenvalue and then its movement at each node in each direction.
proc isoquake::modes {count nodes directions} {
    set numbers {}
    set mode 0
    foreach value [eigenvalues $count] {
        lappend numbers $value
        incr mode
        foreach node $nodes {
            foreach direction $directions {
                lappend numbers [string trim [nodeEigenvector $node $mode $direction]]
            }
        }
    }
    return $numbers
}
