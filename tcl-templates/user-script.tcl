# Runs a user's own Tcl script, with the study's values in place of the script's.

source user-values.tcl
source user-files.tcl

# Goes to the script's folder, and sets its parameters.
proc isoquake::enter {ownPlan} {
    variable plan $ownPlan
    variable halted ""
    variable questions 0
    variable exited 0
    variable failure ""
    variable lost ""
    variable start [pwd]
    variable before [list [info globals] [info procs ::*] [namespace children ::] [chan names]]
    cd [dict get $plan home]
    replace exit args {
        set isoquake::exited 1
        isoquake::halt "the script calls exit"
    }
    hideDisplays
    leadToCopies
    leaveUnattended
    giveValues
    follow analyze leave isoquake::analysed
}

# Ends the script by an error that it cannot catch.
proc isoquake::halt {why} {
    variable halted $why
    error $why
}

proc isoquake::passOn {args} {
    if {$isoquake::halted ne "" && ![string match ::isoquake* [uplevel 1 {namespace current}]]} {
        error $isoquake::halted
    }
}

# Keeps the script from waiting for a person, from ignoring the order to stop, and from cutting off isoquake's lines.
proc isoquake::leaveUnattended {} {
    follow catch leave isoquake::passOn
    follow try leave isoquake::passOn
    replace puts args {isoquake::real::puts {*}$args}
    foreach command {close tcl::chan::close} {
        replace $command {channel args} "if {\$channel ni {stdout stderr}} {[list isoquake::real::$command] \$channel {*}\$args}"
    }
    replace tcl::chan::push {channel handler} {
        expr {$channel eq "stdout" ? $channel : [uplevel 1 [list isoquake::real::tcl::chan::push $channel $handler]]}
    }
    replace gets {channel args} {
        if {$channel eq "stdin" && [incr isoquake::questions] > 100} {
            isoquake::refuse "[isoquake::place]: the script keeps asking for input, and nobody can answer. Set the answer in a variable, which 'parameters' can then replace"
        }
        uplevel 1 [list isoquake::real::gets $channel {*}$args]
    }
    # Scripts wait for ever to keep their windows open.
    replace vwait name {
        if {[llength [after info]]} {uplevel 1 [list isoquake::real::vwait $name]}
    }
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
            uplevel 1 [list isoquake::real::recorder {*}[isoquake::withFiles $args {-file -xml -binary} copyOf]]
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
        # The script may have put a procedure of its own there, or have removed the command.
        if {[info procs ::$name] ne "" || [info commands ::$name] eq ""} {
            catch {rename ::$name {}}
            catch {rename ::isoquake::real::$name ::$name}
        }
    }
    forgetValues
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
    set code [catch {uplevel #0 $script} message details]
    variable halted ""
    if {$code != 1} {
        return ""
    } elseif {[regexp {^can't (?:\w+ )?\w+ "(?:::)?([^"(]+).*variable isn't array} $message -> scalar] && [dict exists $isoquake::given $scalar]} {
        set message "the script's $scalar is an array, but the study gives one value. Give a list, such as \[a, b\], or name an element after a dot"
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
    requireValues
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
