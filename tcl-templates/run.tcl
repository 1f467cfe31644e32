# ---------------------------------------------------------------- Recorders

# A row is its doubles and one newline byte. For text that you can read, write
# `-file` in place of `-binary`; Kokoh itself reads only the binary form.
proc startRecorders {name} {
    global floors supports elementCount
    recorder Element -binary $name-forces.bin -eleRange 1 $elementCount localForce
    recorder Node -binary $name-floors.bin -node {*}$floors -dof 1 2 6 disp
    recorder Node -binary $name-reactions.bin -node {*}$supports -dof 1 2 3 4 5 6 reaction
}

# ---------------------------------------------------------------- The run

proc defineAnalysis {} {
    constraints Transformation
    numberer RCM
    # Mumps is several times faster, but not every build has it.
    set solver Mumps
    if {[catch {system Mumps -matrixType 1 -ICNTL7 2 -ICNTL14 20}]} {
        set solver UmfPack
        system UmfPack
    }
    algorithm Linear -factorOnce
    integrator LoadControl 0
    analysis Static
    return $solver
}

proc run {summary} {
    global floors
    buildFrame
    puts $summary "version [version]"
    puts $summary "system [defineAnalysis]"
    foreach floor $floors {
        puts $summary "mass [nodeMass $floor 1] [nodeMass $floor 2] [nodeMass $floor 6]"
    }
    staticCases
    set values [modalAnalysis]
    puts $summary "eigenvalues [join $values]"
    spectrumAnalysis $values
}

# OpenSees ends with status 0 even after an error, so the last line of run.txt
# says how the run went.
cd [file dirname [info script]]
set summary [open run.txt w]
fconfigure $summary -buffering line
puts $summary "model $fingerprint"
if {[catch {run $summary} problem]} {
    puts stderr $errorInfo
    puts $summary "failed [string map {\n { }} $problem]"
} else {
    puts $summary finished
}
close $summary
wipe
