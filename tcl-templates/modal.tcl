# ---------------------------------------------------------------- Modes

# The share of the mass that a mode carries in ux (1), uy (2) or rz (6).
proc massShare {mode freedom} {
    global floors
    set total 0.0
    set moved 0.0
    set modal 0.0
    foreach floor $floors {
        foreach each {1 2 6} {
            set mass [nodeMass $floor $each]
            set motion [nodeEigenvector $floor $mode $each]
            set modal [expr {$modal + $mass * $motion * $motion}]
            if {$each == $freedom} {
                set total [expr {$total + $mass}]
                set moved [expr {$moved + $mass * $motion}]
            }
        }
    }
    return [expr {$total > 0 ? $moved * $moved / $modal / $total : 0}]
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
        set x 0.0
        set y 0.0
        for {set mode 1} {$mode <= [llength $values]} {incr mode} {
            set x [expr {$x + [massShare $mode 1]}]
            set y [expr {$y + [massShare $mode 2]}]
        }
        if {min($x, $y) >= {{enoughMass}} || $wanted == $available} {
            return $values
        }
        set wanted [expr {min(2 * $wanted, $available)}]
    }
}

# ---------------------------------------------------------------- Response spectrum

# Records each mode once, under a flat spectrum of 1 g in the direction that
# excites it most. A mode's forces under any other spectrum or direction are the
# same row times Sa(T) and the ratio of the participation factors.
proc spectrumAnalysis {values} {
    modalProperties
    timeSeries Constant 2 -factor {{gravity}}
    startRecorders modal
    puts "mode  period (s)      ux      uy      rz"
    set mode 0
    foreach value $values {
        incr mode
        set shares [list [massShare $mode 1] [massShare $mode 2] [massShare $mode 6]]
        set most [lindex [lsort -real -indices $shares] end]
        responseSpectrumAnalysis 2 [lindex {1 2 6} $most] -mode $mode
        set period [expr {2 * acos(-1) / sqrt($value)}]
        puts [format "%4d %11.6f %7.4f %7.4f %7.4f" $mode $period {*}$shares]
    }
    remove recorders
}
