# Leads a user's script to the run's own copies of its files, and refuses a file that has no copy.

namespace eval isoquake {
    variable installed
    if {![info exists installed]} {
        set installed {/dev /proc /sys /etc /usr/bin /usr/lib /usr/share}
        catch {lappend installed {*}$::auto_path}
        catch {lappend installed [info library] {*}[tcl::tm::path list]}
        set installed [lmap folder [lsearch -all -inline -not -exact $installed ""] {file normalize $folder}]
    }
}

proc isoquake::leadToCopies {} {
    variable plan
    variable began [clock seconds]
    variable run [file normalize $isoquake::start]
    variable copies {}
    foreach pair [dict get $plan copies] {
        lappend copies [resolved [lindex $pair 0]] [file normalize [file join $run [dict get $plan prefix]model [lindex $pair 1]]]
    }
    replace source args {
        uplevel 1 [list isoquake::real::source {*}[lreplace $args end end [isoquake::toRead [lindex $args end]]]]
    }
    replace open {path {access r} args} {
        isoquake::real::open [expr {[regexp {^r|RDONLY} $access] ? [isoquake::toRead $path] : [isoquake::copyOf $path]}] $access {*}$args
    }
    if {[llength $copies]} {
        foreach command {cd glob tcl::file::exists tcl::file::isfile tcl::file::isdirectory tcl::file::readable tcl::file::mkdir tcl::file::delete} {
            replace $command args "[list isoquake::real::$command] {*}\[lmap word \$args {isoquake::copyOf \$word}\]"
        }
    }
    follow model leave isoquake::leadSeries
}

# The model builder makes timeSeries anew each time, and a watcher may then put its own procedure in front.
proc isoquake::leadSeries {args} {
    if {[info commands ::timeSeries] ne "" && [info procs ::timeSeries] eq "" && [interp alias {} ::timeSeries] eq ""} {
        catch {rename ::isoquake::ownSeries {}}
        rename ::timeSeries ::isoquake::ownSeries
        # Procedures are left out of the log, and aliases are not.
        interp alias {} ::timeSeries {} isoquake::series
    }
}

proc isoquake::series {args} {
    uplevel 1 [list isoquake::ownSeries {*}[withFiles $args {-filePath -fileTime -file} toRead]]
}

# The words of an OpenSees command that names files after some flags.
proc isoquake::withFiles {words flags lead} {
    foreach flag $flags {
        set at [lsearch -exact [lrange $words 0 end-1] $flag]
        if {$at >= 0} {
            lset words $at+1 [$lead [lindex $words $at+1]]
        }
    }
    return $words
}

# A path without links. Tcl follows none in the last part.
proc isoquake::resolved {path} {
    file dirname [file normalize [file join $path x]]
}

proc isoquake::within {path folder} {
    expr {[string first [string trimright $folder /]/ $path/] == 0}
}

# The run's copy of a file that is named by its absolute path, or else the path itself.
proc isoquake::copyOf {path} {
    variable copies
    if {![llength $copies] || [regexp {^[-|]|^.?$} $path] || [within [set whole [resolved $path]] $isoquake::run]} {
        return $path
    }
    foreach {original copy} $copies {
        if {[within $whole $original]} {
            return $copy[string range $whole [string length $original] end]
        }
    }
    # On another computer, the folders of the copies stand for those that are not there.
    foreach {original copy} $copies {
        foreach folder [list $whole [file dirname $whole]] {
            if {[within $original $folder] && [catch {file type $folder}]} {
                set cut [expr {[string length $original] - [string length $folder]}]
                return [string range $copy 0 end-$cut][string range $whole [string length $folder] end]
            }
        }
    }
    return $path
}

# The same for a file that is read. Its content must be part of the run's key.
proc isoquake::toRead {path} {
    set path [copyOf $path]
    set whole [resolved $path]
    foreach folder [list $isoquake::run {*}$isoquake::installed] {
        if {[within $whole $folder]} {
            return $path
        }
    }
    if {[file isfile $whole] && [file mtime $whole] < $isoquake::began} {
        refuse "[place]: the script reads $whole, whose name isoquake could not foresee, so an edit of it would go unnoticed. List it under the model's 'files'"
    }
    return $path
}
