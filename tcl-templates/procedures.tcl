# A time history that does not give up at the first step that fails to converge.

namespace eval isoquake {
    # Tried in turn on a step that the usual algorithm fails.
    variable fallbacks {NewtonLineSearch KrylovNewton {ModifiedNewton -initial}}

    # How many times a step may be halved after that.
    variable halvings 6

    # Steps between two looks at the drifts.
    variable stride 100

    variable lastWord [clock seconds]
}

# Prints a line for isoquake to read.
proc isoquake::tell {word {text ""}} {
    puts stdout "@isoquake $word [string map {\n { }} $text]"
    flush stdout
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
proc isoquake::retry {dt halvingsLeft} {
    variable fallbacks
    variable retryTest
    foreach algorithm $fallbacks {
        use $algorithm $retryTest
        if {[analyze 1 $dt] == 0} {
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

# Whether any storey, given as {lowerNode upperNode height}, is now past the drift limit.
proc isoquake::collapsed {storeys limit} {
    foreach storey $storeys {
        lassign $storey lower upper height
        if {abs([nodeDisp $upper 1] - [nodeDisp $lower 1]) >= $limit * $height} {
            return 1
        }
    }
    return 0
}

# Under isoquake, prints a line each second. That fails once isoquake has gone, and ends the run.
proc isoquake::keepInTouch {} {
    variable supervised
    variable lastWord
    if {[info exists supervised] && [clock seconds] != $lastWord} {
        set lastWord [clock seconds]
        tell alive
    }
}

# Runs the time history. Returns "finished" or "stopped", and a note.
proc isoquake::shake {steps dt storeys collapseDrift} {
    variable halvings
    variable stride
    variable usualAlgorithm
    variable usualTest
    set start [getTime]
    set done 0
    set retried 0
    while {$done < $steps} {
        set count [expr {$steps - $done < $stride ? $steps - $done : $stride}]

        # A failed analyze raises no error. It returns a negative number, with the model back at
        # the last step that converged.
        if {[analyze $count $dt] == 0} {
            incr done $count
        } else {
            set done [expr {round(([getTime] - $start) / $dt) + 1}]
            incr retried
            if {![retry $dt $halvings]} {
                return [list stopped [format "no algorithm or smaller step converged at %.4f s" [getTime]]]
            }
            use $usualAlgorithm $usualTest
        }
        if {[collapsed $storeys $collapseDrift]} {
            return [list stopped [format "collapsed by %.2f s" [getTime]]]
        }
        keepInTouch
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
    set channel [open $fileName w]
    puts $channel $values
    close $channel
}
