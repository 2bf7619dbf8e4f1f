# Logs the OpenSees commands that a user's script calls, for isoquake to interpret.
#
# An entry is a line of fields between tabs: log, the place, the command and its words. A name that
# starts with @ is no command, and marks what the watcher has seen.

# Only a plan that names the commands to leave out is logged.
proc isoquake::startLog {} {
    variable entries {}
    variable keepsLog [dict exists $isoquake::plan unlogged]
    variable logging $keepsLog
    variable unlogged {}
    if {$keepsLog} {
        set plain [interp create -safe]
        foreach name [concat [$plain eval info commands] [interp hidden $plain] [dict get $isoquake::plan unlogged]] {
            dict set unlogged $name 1
        }
        interp delete $plain
        # OpenSees gives this name of Tcl's to its nodal loads.
        dict unset unlogged load
    }
}

# The model builder makes its commands anew each time.
proc isoquake::logCommands {} {
    if {!$isoquake::keepsLog} {
        return
    }
    foreach name [lmap path [info commands ::*] {namespace tail $path}] {
        if {$name in {model pattern section analyze wipe} || [dict exists $isoquake::unlogged $name] || [info procs ::$name] ne ""} {
            continue
        }
        follow $name leave [list isoquake::called [expr {$name eq "nodalLoad" ? "load" : $name}]]
    }
    follow section enter isoquake::sectionStarts
    follow section leave isoquake::sectionEnds
}

proc isoquake::called {name command code result operation} {
    if {$code == 0} {
        log $name [lrange $command 1 end]
    }
}

proc isoquake::log {name words} {
    if {$isoquake::logging} {
        lappend isoquake::entries [entry $name $words]
    }
}

proc isoquake::entry {name words} {
    string map {\\ \\\\ \n \\n \r \\r \t \\t \x1f \t} [join [list log [place] $name {*}$words] \x1f]
}

# Marks are written at once, since the script may yet end the process.
proc isoquake::mark {what args} {
    if {$isoquake::keepsLog} {
        lappend isoquake::entries [entry @$what $args]
        writeLog
    }
}

# Writes the entries so far, and then any facts, each a list of words.
proc isoquake::writeLog {{facts {}}} {
    set channel [open [file join $isoquake::start [dict get $isoquake::plan prefix]trial.out] a]
    fconfigure $channel -encoding utf-8
    foreach line [concat $isoquake::entries [lmap fact $facts {string map {\n { }} [join $fact]}]] {
        chan puts $channel $line
    }
    close $channel
    variable entries {}
}

# A command with a body is logged before the commands of that body.
proc isoquake::opens {name words hasBody} {
    log $name [lrange $words 0 end-$hasBody]
    variable opened [llength $isoquake::entries]
}

# It is taken back if it fails before its body has done anything.
proc isoquake::closes {code} {
    if {$code == 1 && $isoquake::logging && [llength $isoquake::entries] == $isoquake::opened} {
        variable entries [lrange $isoquake::entries 0 end-1]
    }
}

proc isoquake::sectionStarts {command operation} {
    set words [lrange $command 1 end]
    opens section $words [expr {[string match -nocase *fiber* [lindex $words 0]] && ![string is double -strict [lindex $words end]]}]
}

proc isoquake::sectionEnds {command code result operation} {
    closes $code
}
