# Puts the study's values in place of those that a user's script sets.

proc isoquake::giveValues {} {
    variable plan
    variable given [dict get $plan parameters]
    variable unread [dict keys $given]
    variable reached {}
    variable defaults {}
    variable setAgain {}
    variable hints {}
    dict for {name value} $given {
        namespace eval ::[namespace qualifiers $name] {}
        if {$name in [dict get $plan lists]} {
            trace add variable ::$name {read write} [list isoquake::touchedList $name]
        } else {
            set ::$name $value
            trace add variable ::$name {read write} [list isoquake::touched $name]
        }
        set rest [lassign [split $name .] holder]
        if {[llength $rest]} {
            trace add variable ::$holder write [list isoquake::touchedEntry $name $holder $rest]
            follow proc leave isoquake::defined
        }
    }

    # As in quoFEM, pset gives a default.
    replace pset {name value} {
        if {![dict exists $isoquake::given $name]} {
            return [uplevel 1 [list set $name $value]]
        } elseif {$name ni [dict get $isoquake::plan lists]} {
            isoquake::takeDefault $name $value
        } elseif {$name in $isoquake::unread} {
            set ::$name $value
        }
        if {[info level] > 1} {
            catch {uplevel 1 [list global $name]}
        }
    }
}

# Notes the script's own value of a parameter, and gives the study's, if that can stand for it.
proc isoquake::takeDefault {name own} {
    variable plan
    set count [expr {[string is list $own] ? [llength $own] : 1}]
    if {$name in [dict get $plan lists]} {
        if {$count == 0} {
            misfit $name "an empty list, which the script fills later. Give the values that it is filled from"
        } elseif {$count == 1 && [string is double $own] && [llength [dict get $isoquake::given $name]] > 1} {
            misfit $name "one value, but the study gives a list. Give one value"
        }
    } elseif {$count > 1 && $name ni [dict get $plan texts] && ![regexp {\s[-+*/]\s} $own]} {
        misfit $name "a list or a dictionary, but the study gives one value. Give a list, such as \[a, b\], or name an entry after a dot"
    }
    dict set isoquake::defaults $name $own
    dict set isoquake::reached $name 1
    return [dict get $isoquake::given $name]
}

proc isoquake::misfit {name what} {
    refuse "[place]: the script's $name is $what"
}

# What the script sets a parameter to before it has read it is only a default.
proc isoquake::touched {name ignored alsoIgnored operation} {
    variable unread
    variable defaults
    if {$operation eq "read"} {
        set unread [lsearch -all -inline -not -exact $unread $name]
        dict set isoquake::reached $name 1
    } elseif {$name in $unread || ([dict exists $defaults $name] && [dict get $defaults $name] eq [set ::$name])} {
        set ::$name [takeDefault $name [set ::$name]]
    } else {
        if {[dict exists $defaults $name] && [dict get $defaults $name] eq ""} {
            # The script may be filling a list.
            takeDefault $name [set ::$name]
        }
        dict set isoquake::setAgain $name [place]
    }
}

# A list takes its place at the first reading, when it is known whether the script has a list or an array.
proc isoquake::touchedList {name ignored index operation} {
    variable unread
    variable filling
    set values [dict get $isoquake::given $name]
    if {[info exists filling] || ($name in $unread && $operation eq "write")} {
        dict set isoquake::reached $name 1
        return
    } elseif {$name in $unread && [array exists ::$name]} {
        # Each element has its own guard against a trace that calls itself.
        set filling 1
        set keys [lsort -dictionary [array names ::$name]]
        set values [expr {[string match *,* $keys] ? [concat {*}$values] : $values}]
        if {[llength $keys] != [llength $values] || ![regexp {^[\d, ]+$} $keys]} {
            misfit $name "an array with the elements [join $keys {; }] when it is first read, but the study gives [llength $values] values. Give one for each numbered element, or name an element after a dot"
        }
        foreach key $keys value $values {
            set ::${name}($key) $value
        }
        unset filling
    } elseif {$name in $unread} {
        set ::$name [expr {[info exists ::$name] ? [takeDefault $name [set ::$name]] : $values}]
    } elseif {$index ne "" && $operation eq "write"} {
        dict set isoquake::setAgain $name [place]
        return
    }
    touched $name {} {} $operation
}

# The first value that the script gives an entry of an array, a dictionary or a list is only a default.
proc isoquake::touchedEntry {name holder rest ignored index operation} {
    set path $rest
    if {$index ne ""} {
        set parts [split $index ,.]
        if {$parts ne [lrange $rest 0 [llength $parts]-1]} {
            return
        }
        set path [lrange $rest [llength $parts] end]
        append holder ($index)
    }
    upvar #0 $holder whole
    if {![llength $path]} {
        set whole [entryValue $name $whole]
    } elseif {![catch {dict get $whole {*}$path} own]} {
        requireKey $whole $path
        dict set whole {*}$path [entryValue $name $own]
    } elseif {[regexp {^[\d ]+$} $path] && ![catch {lindex $whole {*}$path} own] && $own ne ""} {
        lset whole {*}$path [entryValue $name $own]
    } else {
        dict set isoquake::hints $name "What the script sets at [place] has no entry [join $path .]"
    }
}

# Refuses a number that could be a key of a dictionary as well as a place in a list.
proc isoquake::requireKey {whole path} {
    if {[regexp {^\d+$} $path] && $path < [llength $whole] && [regexp {^[-+.\deE\s]+$} $whole] && ![regexp {^(\s*\d+\s+\S*[.eE]\S*)+\s*$} $whole]} {
        refuse "[place]: $path could be a key of a dictionary or a place in a list. Give the whole list as the parameter"
    }
}

proc isoquake::entryValue {name own} {
    variable defaults
    if {![dict exists $defaults $name] || [dict get $defaults $name] eq $own} {
        return [takeDefault $name $own]
    } elseif {$own ne [dict get $isoquake::given $name]} {
        dict set isoquake::setAgain $name [place]
    }
    return $own
}

# Puts a procedure in front of one whose argument has a default that the study replaces.
proc isoquake::defined {command code result operation} {
    variable fronting
    set procedure [uplevel 1 [list namespace which [lindex $command 1]]]
    if {$code != 0 || [info exists fronting] || [string match ::isoquake::* $procedure]} {
        return
    }
    set arguments [lindex $command 2]
    set names [lmap argument $arguments {
        set name [string trimleft $procedure :].[lindex $argument 0]
        expr {[llength $argument] == 2 && [dict exists $isoquake::given $name] ? $name : ""}
    }]
    set last [lindex [lsearch -all -not -exact $names ""] end]
    if {$last ne ""} {
        foreach name [lsearch -all -inline -not -exact $names ""] {
            dict set isoquake::hints $name "It is the default of an argument, and no call of its procedure leaves that argument out"
        }
        # The procedure itself stays as it is, since a new one would not know its file and lines.
        set fronting 1
        catch {rename $procedure-own {}}
        rename $procedure $procedure-own
        proc $procedure args "tailcall [list $procedure-own] {*}\[[list isoquake::completed $arguments [lrange $names 0 $last]] \$args\]"
        unset fronting
    }
}

proc isoquake::completed {arguments names values} {
    for {set at [llength $values]} {$at < [llength $names] && [llength [lindex $arguments $at]] == 2} {incr at} {
        set own [lindex $arguments $at 1]
        lappend values [expr {[lindex $names $at] eq "" ? $own : [takeDefault [lindex $names $at] $own]}]
    }
    return $values
}

# Refuses a parameter that the study names and the script has not taken.
proc isoquake::requireValues {} {
    foreach name [dict get $isoquake::plan required] {
        if {![dict exists $isoquake::reached $name]} {
            set hint "The script neither sets nor reads it as a global variable. Spell it as the script does"
            refuse "the parameter $name never reaches the script. [dict get [dict merge [list $name $hint] $isoquake::hints] $name]"
        }
    }
}

# Removes the traces, some of which are on variables that the script never made.
proc isoquake::forgetValues {} {
    foreach name [dict keys $isoquake::given] {
        foreach variable [list ::$name ::[lindex [split $name .] 0]] {
            foreach trace [trace info variable $variable] {
                trace remove variable $variable {*}$trace
            }
        }
    }
}
