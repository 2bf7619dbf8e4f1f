# Watches a user's script build its models, and stops it when gravity is done on the one to take.
#
# The plan's "take" says which that is:
#   first      the first that the script pushes or shakes, or else its last
#   built N    the Nth that it builds
#   shaken N   the Nth that it shakes straight after gravity
#   none       the script is followed to its end, to find out what models it has

proc isoquake::startAfresh {} {
    # Each pattern by its tag: its kind, its state, and the sizes of its loads along each axis.
    variable patterns {}
    variable pattern ""
    variable own {}
    variable transient 0
    variable excited 0
    variable ties {}
    variable up [dict get $isoquake::plan vertical]
    variable failure ""
    variable lost ""
    variable wiped ""
    # The analyses that the script has begun on this model, and that were let pass.
    variable passed {}
    variable logging $isoquake::keepsLog
}

# Runs the script. Returns what went wrong, or nothing.
proc isoquake::evaluate {plan} {
    enter $plan
    startLog
    startAfresh
    variable stopped ""
    variable analysing 0
    variable pretended 0
    variable built 0
    variable shaken 0
    variable rule
    variable number
    lassign [dict get $plan take] rule number
    watchModels
    logCommands
    attempt {source isoquake-main.tcl} [dict get $plan name]
}

# On the fork, each of these two commands makes both anew.
proc isoquake::watchModels {} {
    replace wipe args {
        isoquake::wiping
    }
    replace model args {
        if {$isoquake::stopped ne ""} {
            isoquake::halt "the model is taken"
        } elseif {$isoquake::wiped ne ""} {
            isoquake::discard
        }
        uplevel 1 [list isoquake::real::model {*}$args]
        isoquake::log model $args
        isoquake::watch
    }
}

# Runs the script, and leaves its model at rest under gravity. Returns why it does not stand, or nothing.
proc isoquake::build {plan} {
    variable stopped
    variable wiped
    set problem [evaluate $plan]
    if {$stopped eq "" && $wiped eq "" && $problem ne ""} {
        if {!$isoquake::exited} {
            refuse $problem
        }
        mark exit [string range $problem 0 [string last : $problem]-1]
    }
    if {$stopped ne "" || $wiped ne ""} {
        variable rule first
    }
    set first $stopped
    set stopped [set wiped ""]
    if {[wanted]} {
        dropEarthquakes
    }
    set problem [attempt [dict get $plan then] "'then'"]
    if {$problem ne "" && $stopped eq "" && $wiped eq ""} {
        refuse $problem
    } elseif {$stopped eq "" && ![wanted]} {
        refuse "the script ends before it has $isoquake::rule model $isoquake::number"
    }
    set last $stopped
    set stopped [set wiped ""]
    dropEarthquakes
    set stopped [expr {$last ne "" ? $last : $first}]
    requireValues
    leave
    settle
    return [takeOver]
}

# Whether the present model is known to be the one to take.
proc isoquake::wanted {} {
    expr {$isoquake::rule eq "first" || $isoquake::rule eq "built" && $isoquake::built + 1 == $isoquake::number}
}

# The wipe of the model to take waits, since it may be the script's last word.
proc isoquake::wiping {} {
    if {$isoquake::stopped ne "" || $isoquake::wiped ne ""} {
        return
    } elseif {[llength [nodes]] == 0 || ![wanted]} {
        return [discard]
    }
    mark wiped
    variable wiped [place]
    if {$isoquake::rule ne "first"} {
        variable stopped $wiped
        halt "the model is taken"
    }
}

proc isoquake::discard {} {
    set count [llength [nodes]]
    incr isoquake::built [expr {$count > 0}]
    real::wipe
    watchModels
    startAfresh
    mark wipe $count
}

# The model builder makes some commands anew each time.
proc isoquake::watch {} {
    watchModels
    # The script's own earthquake is never run, so its record may be missing.
    replace pattern {kind args} {
        isoquake::opens pattern [list $kind {*}$args] [expr {[llength $args] % 2 == ($kind eq "Plain") && ![string match Uniform* $kind]}]
        set code [catch {uplevel 1 [list isoquake::real::pattern $kind {*}$args]} message details]
        isoquake::closes $code
        if {$kind eq "Plain"} {
            return -options $details $message
        }
    }
    replace analyze args {
        isoquake::beforeAnalyze $args
        set result [isoquake::perform $args]
        isoquake::log analyze $args
        return $result
    }
    hideDisplays
    foreach name {
        pattern load nodalLoad eleLoad sp loadConst analyze analysis integrator constraints numberer system test algorithm
        equalDOF equalDOF_Mixed rigidDiaphragm rigidLink fix fixX fixY fixZ rayleigh modalDamping region
        setNodeDisp setNodeVel remove
    } {
        follow $name enter isoquake::seen
    }
    foreach name [expr {[dict exists $isoquake::plan asking] ? [dict get $isoquake::plan asking] : {}}] {
        follow $name enter isoquake::asked
    }
    follow analyze leave isoquake::analysed
    logCommands
}

proc isoquake::seen {command operation} {
    variable patterns
    variable pattern
    variable stopped
    # The script may have caught the error that stopped it.
    if {$stopped ne "" || $isoquake::wiped ne ""} {
        halt "the model is taken"
    }
    set words [lassign $command name]
    switch -- [namespace tail $name] {
        pattern {
            set pattern [lindex $words 1]
            set kind [expr {[lindex $words 0] eq "Plain" ? "plain" : "ground"}]
            dict set patterns $pattern [dict create kind $kind state new 1 0.0 2 0.0 3 0.0 spread 0 imposed 0]
            if {[lindex $words 0] eq "UniformExcitation"} {
                dict set patterns $pattern [lindex $words 2] 1.0
            }
        }
        load - nodalLoad {
            for {set axis 1} {$axis <= [dimensions] && [dict exists $patterns $pattern]} {incr axis} {
                if {[string is double -strict [lindex $words $axis]]} {
                    dict set patterns $pattern $axis [expr {[dict get $patterns $pattern $axis] + abs([lindex $words $axis])}]
                }
            }
        }
        eleLoad - sp {
            if {[dict exists $patterns $pattern] && ($name eq "eleLoad" || [lindex $words 2] != 0)} {
                dict set patterns $pattern [expr {$name eq "sp" ? "imposed" : "spread"}] 1
            }
        }
        loadConst settle
        remove {
            if {[lindex $words 0] in {loadPattern pattern}} {
                dict unset patterns [lindex $words 1]
            }
        }
        analysis {
            variable transient [string match *Transient [lindex $words 0]]
        }
        integrator - constraints - numberer - system - test - algorithm {
            dict set isoquake::own [namespace tail $name] $words
        }
        equalDOF - equalDOF_Mixed - rigidDiaphragm - rigidLink {
            lappend isoquake::ties $command
        }
        setNodeDisp - setNodeVel {
            reach moving
        }
    }
}

proc isoquake::dimensions {} {
    expr {[catch getNDM count] ? [llength [nodeCoord [lindex [nodes] 0]]] : $count}
}

# The axis along which most of a pattern's nodal load acts, or 0.
proc isoquake::axisOf {about} {
    set best 0
    foreach axis {1 2 3} {
        if {[dict get $about $axis] > ($best ? [dict get $about $best] : 0)} {
            set best $axis
        }
    }
    return $best
}

# The tags of the patterns that were never analysed, by what they are: gravity, push or ground.
proc isoquake::waiting {} {
    variable up
    set found {gravity {} push {} ground {}}
    dict for {tag about} $isoquake::patterns {
        set axis [axisOf $about]
        set sideways [expr {$axis in [dict get $isoquake::plan directions] || ($axis && $up && $axis != $up)}]
        if {[dict get $about state] ne "new"} {
            continue
        } elseif {[dict get $about kind] eq "ground"} {
            dict lappend found [expr {$sideways || !$axis || $isoquake::transient ? "ground" : "gravity"}] $tag
        } elseif {$sideways || [dict get $about imposed]} {
            dict lappend found push $tag
        } elseif {$axis || [dict get $about spread]} {
            dict lappend found gravity $tag
        }
    }
    return $found
}

proc isoquake::beforeAnalyze {words} {
    variable patterns
    if {"shaking" in $isoquake::passed} {
        return
    }
    set new [waiting]
    set pushed [llength [dict get $new push]]
    variable excited [expr {$isoquake::excited || [llength [dict get $new ground]]}]
    set stepping [expr {[dict exists $isoquake::own integrator] ? [lindex [dict get $isoquake::own integrator] 0] : ""}]
    set ramping [expr {[llength [dict get $new gravity]] || "ramped" in [lmap about [dict values $patterns] {dict get $about state}]}]
    if {$isoquake::transient && ([llength [dict get $new ground]] || $pushed || !$ramping)} {
        reach [expr {$excited ? "shaking" : $pushed ? "forcing" : "history"}] {*}$words
    } elseif {$pushed || [regexp {^(Displacement|Arc|MinUnbal)} $stepping]} {
        reach pushover
    }
    if {[llength $isoquake::passed]} {
        return
    }
    dropEarthquakes
    foreach tag [dict get $new gravity] {
        dict set patterns $tag state [expr {$isoquake::transient ? "ramped" : "analysed"}]
        if {!$isoquake::up} {
            variable up [axisOf [dict get $patterns $tag]]
        }
    }
}

# The script begins an analysis that goes beyond gravity. It is stopped if this is the model to take.
proc isoquake::reach {what args} {
    variable passed
    if {$what in $passed} {
        return
    }
    mark $what {*}$args
    set direct [expr {![llength $passed] && $what eq "shaking"}]
    incr isoquake::shaken $direct
    if {![llength $passed] && [wanted] || $direct && $isoquake::rule eq "shaken" && $isoquake::shaken == $isoquake::number} {
        variable stopped [place]
        variable analysing 1
        halt "the model is taken"
    }
    lappend passed $what
    variable logging 0
}

# Does an analyze, unless it is only to be pretended.
proc isoquake::perform {words} {
    variable budget
    variable passed
    if {[dict exists $isoquake::plan asking]} {
        variable pretended 1
        return 0
    } elseif {$isoquake::rule ne "none" || ![llength $passed]} {
        return [real::analyze {*}$words]
    } elseif {![dict exists $budget running]} {
        if {[dict get $isoquake::plan mayShake] && "shaking" ni $passed} {
            return [real::analyze {*}$words]
        }
        dict set budget running 1
        tell alive
    }

    # A search for models does as many steps as its budget allows, and pretends the rest.
    set rest [lassign $words steps]
    set size [expr {[dict get $budget work] > 0 ? max(1, [llength [nodes]]) : 1}]
    set done [expr {min($steps, ([dict get $budget work] + $size - 1) / $size)}]
    dict set budget work [expr {max(0, [dict get $budget work] - $done * $size)}]
    set result [expr {$done > 0 ? [real::analyze $done {*}$rest] : 0}]
    if {$result == 0 && $done < $steps && [llength $rest]} {
        setTime [expr {[getTime] + ($steps - $done) * [lindex $rest 0]}]
    }
    return $result
}

# A script whose analyses were pretended must not learn of their results.
proc isoquake::asked {command operation} {
    set name [namespace tail [lindex $command 0]]
    if {$isoquake::pretended || $name eq "recorder"} {
        refuse "the script asks for the results of its analysis"
    }
}

# Follows the script to its end, so that the log tells of all its models.
proc isoquake::search {plan} {
    variable budget [dict get $plan budget]
    set problem [evaluate $plan]
    if {$problem ne "" && !$isoquake::exited} {
        mark unfinished $problem
    } elseif {!$isoquake::shaken && "shaking" ni $isoquake::passed && (!$isoquake::built || [llength [nodes]])} {
        attempt [dict get $plan then] "'then'"
    }
    writeLog
    leave
    tell finished
}

proc isoquake::dropEarthquakes {} {
    variable logging 0
    set new [waiting]
    foreach tag [concat [dict get $new ground] [dict get $new push]] {
        remove loadPattern $tag
        dict unset isoquake::patterns $tag
    }
    set logging $isoquake::keepsLog
}

# Makes sure that the model is the one that the study speaks of, and holds its loads.
proc isoquake::takeOver {} {
    variable plan
    set where [expr {$isoquake::stopped eq "" ? "" : "; it was stopped at $isoquake::stopped"}]
    if {[llength [nodes]] == 0} {
        refuse "the script makes no nodes. If it only defines procedures, call them under 'then'"
    }
    foreach kind {node element} known [list [nodes] [getEleTags]] {
        foreach tag [dict get $plan ${kind}s] {
            if {$tag ni $known} {
                refuse "the model has no $kind $tag, which the study names$where"
            }
        }
    }
    set unanalysed [dict get [waiting] gravity]
    if {[llength $unanalysed] && $isoquake::analysing} {
        set unanalysed [standUnder $unanalysed]
    }
    foreach tag $unanalysed {
        refuse "the script never analyses the gravity load pattern $tag$where. Add a static analysis of it, in the script or under 'then'. A load along the excitation counts as the start of a pushover, so leave any such load out of the gravity analysis"
    }
    if {$isoquake::lost ne ""} {
        return "its analyze of gravity failed to converge, at $isoquake::lost"
    }
    catch {remove recorders}
    loadConst -time 0.0
    wipeAnalysis
}

# Applies the constant loads that the script left to its own analysis. Returns those that do not act.
proc isoquake::standUnder {tags} {
    if {$isoquake::pretended} {
        refuse "the script leaves loads to an analysis"
    }
    useSolver [dict replace [chooseSolver] integrator {LoadControl 0.0}] Static
    if {[analyze 1] != 0 && ![retry {} 0]} {
        variable lost "the constant loads that it leaves to its own analysis"
        return {}
    }
    mark constant
    lmap tag $tags {expr {[getLoadFactor $tag] == 0 ? $tag : [continue]}}
}
