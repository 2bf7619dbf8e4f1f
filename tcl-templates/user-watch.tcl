# Watches a user's script build its model, and stops it when gravity is done.

proc isoquake::startAfresh {} {
    # Each pattern by its tag: its kind, its state, and the sizes of its loads along each axis.
    variable patterns {}
    variable pattern ""
    variable own {}
    variable transient 0
    variable ties {}
    variable fixes {}
    variable damping {}
    variable up [dict get $isoquake::plan vertical]
    variable failure ""
    variable lost ""
    variable wiped ""
}

# Runs the script, and leaves its model at rest under gravity. Returns why it does not stand, or nothing.
proc isoquake::build {plan} {
    enter $plan
    startAfresh
    variable stopped ""

    # A wipe waits, since it may be the script's last word. Only a new model carries it out.
    replace wipe args {
        if {[llength [isoquake::nodes]] > 0} {
            set isoquake::wiped [isoquake::place]
        }
    }
    replace model args {
        if {$isoquake::wiped ne "" && $isoquake::stopped eq ""} {
            isoquake::real::wipe
            isoquake::startAfresh
        }
        uplevel 1 [list isoquake::real::model {*}$args]
        isoquake::watch
    }

    set problem [attempt {source isoquake-main.tcl} [dict get $plan name]]
    variable ending "it ran to its end"
    if {$stopped ne ""} {
        set ending "it was stopped at $stopped"
    } elseif {$isoquake::wiped ne ""} {
        set ending "it was taken before its wipe at $isoquake::wiped"
    } elseif {$isoquake::exited} {
        set ending "it was taken at [string map {: ,} $problem]"
    } elseif {$problem ne ""} {
        refuse $problem
    }
    set stopped ""
    variable wiped ""
    dropEarthquakes
    set problem [attempt [dict get $plan then] "'then'"]
    if {$problem ne ""} {
        refuse $problem
    }
    leave
    settle
    return [takeOver]
}

# The model builder makes some commands anew each time.
proc isoquake::watch {} {
    # The script's own earthquake is never run, so its record may be missing.
    replace pattern {kind args} {
        set command [list uplevel 1 [list isoquake::real::pattern $kind {*}$args]]
        if {$kind eq "Plain"} $command else {catch $command}
    }
    hideDisplays
    foreach name {
        pattern load nodalLoad eleLoad sp loadConst analyze analysis integrator constraints numberer system test algorithm
        equalDOF equalDOF_Mixed rigidDiaphragm rigidLink fix fixX fixY fixZ rayleigh modalDamping region
        setNodeDisp setNodeVel remove
    } {
        follow $name enter isoquake::seen
    }
    follow analyze leave isoquake::analysed
}

proc isoquake::seen {command operation} {
    variable patterns
    variable pattern
    variable stopped
    # The script may have caught the error that stopped it.
    if {$stopped ne "" || $isoquake::wiped ne ""} {
        error "the model is taken"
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
        analyze beforeAnalyze
        analysis {
            variable transient [string match *Transient [lindex $words 0]]
        }
        integrator - constraints - numberer - system - test - algorithm {
            dict set isoquake::own [namespace tail $name] $words
        }
        equalDOF - equalDOF_Mixed - rigidDiaphragm - rigidLink {
            lappend isoquake::ties $command
        }
        fix - fixX - fixY - fixZ {
            lappend isoquake::fixes $command
        }
        rayleigh - modalDamping - region {
            if {$name ne "region" || "-rayleigh" in $words} {
                dict set isoquake::damping [expr {$name eq "region" ? "region [lindex $words 0]" : $name}] [lrange $words [lsearch -exact $words -rayleigh] end]
            }
        }
        default {
            stop "where it sets the building moving"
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

proc isoquake::beforeAnalyze {} {
    variable patterns
    set new [waiting]
    set stepping [expr {[dict exists $isoquake::own integrator] ? [lindex [dict get $isoquake::own integrator] 0] : ""}]
    set ramping [expr {[llength [dict get $new gravity]] || "ramped" in [lmap about [dict values $patterns] {dict get $about state}]}]
    if {$isoquake::transient && ([llength [dict get $new ground]] || [llength [dict get $new push]] || !$ramping)} {
        stop "where its own time history starts"
    } elseif {[llength [dict get $new push]] || [regexp {^(Displacement|Arc|MinUnbal)} $stepping]} {
        stop "where its own pushover starts"
    }
    dropEarthquakes
    foreach tag [dict get $new gravity] {
        dict set patterns $tag state [expr {$isoquake::transient ? "ramped" : "analysed"}]
        if {!$isoquake::up} {
            variable up [axisOf [dict get $patterns $tag]]
        }
    }
}

proc isoquake::stop {why} {
    variable stopped "[place], $why"
    error "the model is taken"
}

proc isoquake::dropEarthquakes {} {
    set new [waiting]
    foreach tag [concat [dict get $new ground] [dict get $new push]] {
        remove loadPattern $tag
        dict unset isoquake::patterns $tag
    }
}

# Makes sure that the model is the one that the study speaks of, and holds its loads.
proc isoquake::takeOver {} {
    variable plan
    if {[llength [nodes]] == 0} {
        refuse "the script makes no nodes. If it only defines procedures, call them under 'then'"
    }
    foreach kind {node element} known [list [nodes] [getEleTags]] {
        foreach tag [dict get $plan ${kind}s] {
            if {$tag ni $known} {
                refuse "the model has no $kind $tag, which the study names; $isoquake::ending"
            }
        }
    }
    set unanalysed [dict get [waiting] gravity]
    if {[llength $unanalysed] && [string match "it was stopped*" $isoquake::ending]} {
        set unanalysed [standUnder $unanalysed]
    }
    foreach tag $unanalysed {
        refuse "the script never analyses the gravity load pattern $tag; $isoquake::ending. Add a static analysis of it, in the script or under 'then'"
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
    useSolver [dict replace [chooseSolver] integrator {LoadControl 0.0}] Static
    if {[analyze 1] != 0 && ![retry {} 0]} {
        variable lost "the constant loads that it leaves to its own analysis"
        return {}
    }
    append isoquake::ending ", and its constant loads were applied statically"
    lmap tag $tags {expr {[getLoadFactor $tag] == 0 ? $tag : [continue]}}
}
