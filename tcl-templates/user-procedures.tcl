# Runs a user's own Tcl script, with the study's values in place of the script's.

namespace eval isoquake {
    variable given {}
    variable replaced {}
    variable unread {}
    variable exited 0
    variable wiped 0
}

# Sets the parameters. As in quoFEM, the script's own pset does not override them.
proc isoquake::give {parameters} {
    variable given $parameters
    variable unread [dict keys $parameters]
    dict for {name value} $parameters {
        set ::$name $value
        trace add variable ::$name {read write} [list isoquake::touched $name]
    }
    proc ::pset {name value} {
        if {![dict exists $isoquake::given $name]} {
            uplevel 1 [list set $name $value]
        } elseif {[info level] > 1} {
            catch {uplevel 1 [list global $name]}
        }
    }
}

# Notes a parameter that the script sets before it has read it, which would lose the study's value.
proc isoquake::touched {name ignored alsoIgnored operation} {
    variable unread
    variable replaced
    if {$operation eq "write" && $name in $unread} {
        lappend replaced $name
    }
    set unread [lsearch -all -inline -not -exact $unread $name]
    trace remove variable ::$name {read write} [list isoquake::touched $name]
}

# Sources a script at the top level. Returns what went wrong, with its file and line, or nothing.
proc isoquake::sourceScript {path name} {
    variable exited
    variable replaced
    rename ::exit ::isoquake::realExit
    proc ::exit {args} {
        set isoquake::exited 1
        error "the script calls exit"
    }
    set failed [catch {uplevel #0 [list source $path]} message details]
    rename ::exit {}
    rename ::isoquake::realExit ::exit
    if {$failed} {
        set trace [dict get $details -errorinfo]
        set place $name
        if {[regexp {\(file "([^"]*)" line (\d+)\)} $trace -> file line]} {
            set place "[expr {$file eq $path ? $name : $file}], line $line"
        }
        regexp {(?:while executing|invoked from within)\n"([^\n]{0,60})} $trace -> command
        return "$place: [expr {[string trim $message] ne "" || ![info exists command] ? $message : "OpenSees refused $command"}]"
    }
    if {[llength $replaced]} {
        return "$name: it sets [join $replaced {, }] itself, which would override the study's value. Write pset in place of set"
    }
}

proc isoquake::nodes {} {
    if {[catch getNodeTags tags]} {
        return {}
    }
    return $tags
}

# The numbers in results.out, or nothing.
proc isoquake::results {} {
    foreach channel [chan names file*] {
        catch {flush $channel}
    }
    if {[catch {open results.out} channel]} {
        return {}
    }
    set words [regexp -all -inline {[^\s,]+} [read $channel]]
    close $channel
    return $words
}

# Ends the run for a fault in the user's script.
proc isoquake::refuse {text} {
    tell error $text
    exit 0
}
