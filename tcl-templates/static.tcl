# ---------------------------------------------------------------- Static cases

# Solves one case from the unloaded state. Each case is one row in each recorder.
proc solveCase {tag loads} {
    pattern Plain $tag 1 $loads
    if {[analyze 1] != 0} {
        error "static case $tag could not be solved: the building may be unstable"
    }
    remove loadPattern $tag
}

# Loads along members (self weight, slabs by tributary area, walls) appear as the
# fixed-end forces that they put on the joints. That is exact in every version of
# OpenSees, which eleLoad is not. Kokoh adds them back to the recorded forces.
#
# The cases on floors have unit shapes. With the modes, they are summed to give
# each edition's equivalent lateral forces and accidental torques.
proc staticCases {} {
    timeSeries Constant 1
    startRecorders static
    recorder Node -binary static-reactions.bin -node {*}$::supports -dof 1 2 3 4 5 6 reaction
    recorder Node -binary static-joints.bin -nodeRange 1 {{jointCount}} -dof 4 5 6 disp
{{#cases}}

    # Row {{row}}: {{title}}. Node, Fx, Fy, Fz, Mx, My, Mz.
    solveCase {{row}} {
{{{loads}}}    }
{{/cases}}
    remove recorders
}
