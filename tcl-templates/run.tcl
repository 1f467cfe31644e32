# ---------------------------------------------------------------- Recorders

# A row is its doubles and one newline byte. For text that you can read, write
# `-file` in place of `-binary`; Kokoh itself reads only the binary form.
proc startRecorders {name} {
    global floors elementCount
    recorder Element -binary $name-forces.bin -eleRange 1 $elementCount localForce
{{#walls}}
    recorder Element -binary $name-shells.bin -eleRange {{shellRange}} force
{{/walls}}
    recorder Node -binary $name-floors.bin -node {*}$floors -dof 1 2 6 disp
}

# ---------------------------------------------------------------- The run

proc defineAnalysis {} {
    constraints Transformation
    # Both solvers order the equations themselves.
    numberer Plain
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

# Runs one part, static or modal. OpenSees ends with status 0 even after an error,
# so the last line of static.txt or modal.txt says how that part went.
proc runPart {part} {
    global fingerprint floors solver
    set summary [open $part.txt w]
    fconfigure $summary -buffering line
    puts $summary "model $fingerprint"
    if {[catch {
        if {![info exists solver]} {
            buildFrame
            set solver [defineAnalysis]
        }
        puts $summary "version [version]"
        puts $summary "system $solver"
        foreach floor $floors {
            puts $summary "mass [nodeMass $floor 1] [nodeMass $floor 2] [nodeMass $floor 6]"
        }
        if {$part eq "static"} {
            staticCases
        } else {
            set values [modalAnalysis]
            puts $summary "eigenvalues [join $values]"
            spectrumAnalysis $values
        }
    } problem]} {
        puts stderr $::errorInfo
        puts $summary "failed [string map {\n { }} $problem]"
        close $summary
        return 0
    }
    puts $summary finished
    close $summary
    return 1
}

# The parts do not depend on each other. For a large model Kokoh runs them side
# by side, each in its own process, by setting KOKOH_PART.
set parts {static modal}
if {[info exists env(KOKOH_PART)]} {
    set parts $env(KOKOH_PART)
}
cd [file dirname [info script]]
foreach part $parts {
    if {![runPart $part]} break
}
wipe
