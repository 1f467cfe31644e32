# ---------------------------------------------------------------- Modes

# One table of the report that `modalProperties` wrote: a row for each mode, with
# its values for ux, uy, uz, rx, ry and rz.
proc modalTable {title} {
    set report [open modes.txt]
    set rows {}
    set inside 0
    foreach line [split [read $report] \n] {
        if {[string index $line 0] eq "*"} {
            set inside [string match "*. $title:" [string trim $line]]
        } elseif {$inside && [regexp {^\s+\d} $line]} {
            lappend rows [lrange $line 1 end]
        }
    }
    close $report
    return $rows
}

# The eigenvalues of the first modes. One more is computed than wanted, and kept
# if it equals the last, so that a pair of equal periods is never split.
proc eigenvalues {wanted available} {
    set count [expr {min($wanted + 1, $available)}]
    set values [eigen $count]
    if {[llength $values] != $count} {
        error "eigen did not return $count eigenvalues"
    }
    if {[lindex $values 0] <= 0} {
        error "the first eigenvalue is not positive: the building is unstable"
    }
    if {$count > $wanted && [lindex $values end] > 1.000001 * [lindex $values end-1]} {
        return [lrange $values 0 end-1]
    }
    return $values
}

# Starts with {{leastModes}} of the {{modeCount}} modes, and takes more until they carry enough mass.
proc modalAnalysis {} {
    set wanted {{leastModes}}
    set available {{modeCount}}
    while {1} {
        set values [eigenvalues $wanted $available]
        modalProperties -file modes.txt
        set sums [modalTable "MODAL PARTICIPATION MASS RATIOS (%) (cumulative)"]
        lassign [lindex $sums [llength $values]-1] x y
        if {min($x, $y) > 100 * {{enoughMass}} || $wanted >= min($available, {{mostModes}})} {
            return $values
        }
        set wanted [expr {min(2 * $wanted, $available)}]
    }
}

# ---------------------------------------------------------------- Response spectrum

# Records each mode once, under a flat spectrum in the direction that excites it
# most, scaled so that its participation factor times Sa is 1 g. A mode's forces
# under any spectrum are the same row times Sa(T) and its participation factor.
proc spectrumAnalysis {values} {
    set factors [modalTable "MODAL PARTICIPATION FACTORS"]
    set shares [modalTable "MODAL PARTICIPATION MASS RATIOS (%)"]
    startRecorders modal
    puts "mode  period (s)    ux %    uy %    rz %"
    set mode 0
    foreach value $values {
        lassign [lindex $factors $mode] x y - - - turn
        lassign [lindex $shares $mode] shareX shareY - - - shareTurn
        incr mode
        # The report shows 0 for what is only rounding, as in a floor's symmetric modes.
        set sizes [list [expr {abs($x)}] [expr {abs($y)}] [expr {max(abs($turn), 1e-12)}]]
        set most [lindex [lsort -real -indices $sizes] end]
        set series [expr {$mode + 1}]
        timeSeries Constant $series -factor [expr { {{gravity}} / [lindex $sizes $most]}]
        responseSpectrumAnalysis $series [lindex {1 2 6} $most] -mode $mode
        set period [expr {2 * acos(-1) / sqrt($value)}]
        puts [format "%4d %11.6f %7.2f %7.2f %7.2f" $mode $period $shareX $shareY $shareTurn]
    }
    remove recorders
}
