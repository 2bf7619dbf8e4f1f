# Runs a user's own Tcl script, with the study's values in place of the script's.

# Goes to the script's folder, and sets its parameters.
proc isoquake::enter {ownPlan} {
    variable plan $ownPlan
    variable given [dict get $plan parameters]
    variable unread [dict keys $given]
    variable defaults {}
    variable setAgain {}
    variable exited 0
    variable failure ""
    variable lost ""
    variable start [pwd]
    variable before [list [info globals] [info procs ::*] [namespace children ::] [chan names]]
    cd [dict get $plan home]
    dict for {name value} $given {
        set ::$name $value
        trace add variable ::$name {read write} [list isoquake::touched $name]
    }

    # As in quoFEM, pset gives a default.
    replace pset {name value} {
        if {![dict exists $isoquake::given $name]} {
            return [uplevel 1 [list set $name $value]]
        }
        dict set isoquake::defaults $name $value
        if {[info level] > 1} {
            catch {uplevel 1 [list global $name]}
        }
    }
    replace exit args {
        set isoquake::exited 1
        error "the script calls exit"
    }
    hideDisplays
    follow analyze leave isoquake::analysed
}

# Puts a procedure in a command's place, unless it is there. The command is then in isoquake::real.
proc isoquake::replace {name arguments body} {
    variable replaced
    if {[info procs ::$name] eq "" || [info body ::$name] ne $body} {
        namespace eval real {}
        catch {rename ::isoquake::real::$name {}}
        catch {rename ::$name ::isoquake::real::$name}
        proc ::$name $arguments $body
        dict set replaced $name $body
    }
}

proc isoquake::hideDisplays {} {
    foreach drawing {prp vrp vup vpn viewWindow plane port projection fill display} {
        replace $drawing args {}
    }
    replace recorder args {
        if {[lindex $args 0] ni {display plot}} {
            uplevel 1 [list isoquake::real::recorder {*}$args]
        }
    }
}

# Has a procedure told of each call of a command, if there is one.
proc isoquake::follow {name moment procedure} {
    variable followed
    if {[info commands ::$name] ne "" && [list $moment $procedure] ni [trace info execution ::$name]} {
        trace add execution ::$name $moment $procedure
        lappend followed $name $moment $procedure
    }
}

# Gives the commands back, and returns to the run's folder.
proc isoquake::leave {} {
    variable followed
    variable replaced
    foreach {name moment procedure} $followed {
        catch {trace remove execution ::$name $moment $procedure}
    }
    dict for {name body} $replaced {
        if {[info procs ::$name] ne "" && [info body ::$name] eq $body} {
            rename ::$name {}
            catch {rename ::isoquake::real::$name ::$name}
        }
    }
    set followed {}
    set replaced {}
    cd $isoquake::start
}

# Removes all that the script made, so that another can run in this process.
proc isoquake::forget {} {
    wipe
    lassign $isoquake::before globals procedures spaces channels
    foreach {known now remover} [list \
        $globals [info globals] {uplevel #0 unset} \
        $procedures [info procs ::*] {apply {name {rename $name {}}}} \
        $spaces [namespace children ::] {namespace delete} \
        $channels [chan names] close] {
        foreach name $now {
            if {$name ni $known} {
                catch {{*}$remover $name}
            }
        }
    }
}

# What the script sets a parameter to before it has read it is only a default.
proc isoquake::touched {name ignored alsoIgnored operation} {
    variable unread
    if {$operation eq "read"} {
        set unread [lsearch -all -inline -not -exact $unread $name]
    } elseif {$name in $unread || ([dict exists $isoquake::defaults $name] && [dict get $isoquake::defaults $name] eq [set ::$name])} {
        dict set isoquake::defaults $name [set ::$name]
        set ::$name [dict get $isoquake::given $name]
    } else {
        dict set isoquake::setAgain $name [place]
    }
}

# A failed analyze raises no error. One that succeeds later has recovered from it.
proc isoquake::analysed {command code result operation} {
    if {$code == 0} {
        variable failure [expr {$result == 0 ? "" : [place]}]
    }
}

# Once the loads are held or the model is wiped, there is no recovering.
proc isoquake::settle {args} {
    if {$isoquake::lost eq ""} {
        variable lost $isoquake::failure
    }
}

# The file and the line that the user's script has reached.
proc isoquake::place {} {
    for {set depth [info frame]} {$depth > 0} {incr depth -1} {
        set frame [info frame $depth]
        if {[dict exists $frame file] && [file dirname [dict get $frame file]] ne [file normalize $isoquake::start]} {
            return "[named [dict get $frame file]], line [dict get $frame line]"
        }
    }
    return [dict get $isoquake::plan name]
}

proc isoquake::named {path} {
    expr {[file tail $path] eq "isoquake-main.tcl" ? [dict get $isoquake::plan name] : [file tail $path]}
}

# Evaluates a script at the top level. Returns what went wrong, with its file and line, or nothing.
proc isoquake::attempt {script name} {
    if {[catch {uplevel #0 $script} message details] != 1} {
        return ""
    }
    set trace [dict get $details -errorinfo]
    if {[regexp {\(file "([^"]*)" line (\d+)\)} $trace -> file line]} {
        set name "[named $file], line $line"
    }
    regexp {(?:while executing|invoked from within)\n"([^\n]{0,60})} $trace -> command
    return "$name: [expr {[string trim $message] ne "" || ![info exists command] ? $message : "OpenSees refused $command"}]"
}

proc isoquake::nodes {} {
    expr {[catch getNodeTags tags] ? {} : $tags}
}

# Ends the process for a fault in the user's script.
proc isoquake::refuse {text} {
    leave
    tell error $text
    exit 0
}

# Runs a script that does its own analysis, by quoFEM's convention.
proc isoquake::program {plan} {
    enter $plan
    follow wipe enter isoquake::settle
    follow loadConst enter isoquake::settle
    set outputs [dict get $plan outputs]
    set ::listQoI $outputs
    file delete results.out
    set problem [attempt {source isoquake-main.tcl} [dict get $plan name]]
    settle
    if {$isoquake::lost ne ""} {
        leave
        forget
        return [tell stopped "its analyze failed to converge, at $isoquake::lost"]
    }

    if {[llength [nodes]] > 0} {
        catch {remove recorders}
    } else {
        # Said now, since some builds of OpenSees crash when asked about a model that is gone.
        puts stdout "No model exists after the script has run. Check whether it calls wipe before the results are read."
        flush stdout
    }
    foreach after [dict get $plan postprocessor] {
        flushFiles
        if {[file extension $after] eq ".py" && ($problem eq "" || $isoquake::exited)} {
            variable exited 0
            set python [expr {[info exists ::env(ISOQUAKE_PYTHON)] ? $::env(ISOQUAKE_PYTHON) : $::tcl_platform(platform) eq "windows" ? "python" : "python3"}]
            set problem [attempt [list exec $python ./$after {*}$outputs 2>@1] $after]
        } elseif {$problem eq ""} {
            set problem [attempt [list source $after] $after]
        }
    }

    flushFiles
    set found {}
    if {![catch {open results.out} channel]} {
        set found [regexp -all -inline {[^\s,]+} [read $channel]]
    }
    set complete [expr {[llength $found] == [llength $outputs]}]
    if {$isoquake::exited && !$complete} {
        refuse "$problem before results.out is complete"
    } elseif {$problem ne "" && !$isoquake::exited} {
        refuse $problem
    } elseif {!$complete} {
        refuse "the script wrote [llength $found] results to results.out, and the study names [llength $outputs] outputs"
    }
    leave
    writeLine [dict get $plan prefix]results.out $found
    forget
    tell finished
}

proc isoquake::flushFiles {} {
    foreach channel [chan names file*] {
        catch {flush $channel}
    }
}
