# The ribs of floors and footings, as OpenSees models written by Kokoh {{version}}.
#
# Each is a level grid of beams under downward load, apart from the frame. Units are kN and m.
# With E = G = 1, a rib's J and Iz are its GJ and EI. A spring of the soil is all but slack in tension.

proc begin {name points ribs} {
    recorder Node -binary $name-points.bin -nodeRange 1 $points -dof 3 disp
    recorder Element -binary $name-ribs.bin -eleRange 1 $ribs localForce
    constraints Plain
    numberer RCM
    system BandGeneral
    test NormDispIncr 1e-9 200
    algorithm Newton
    integrator LoadControl 0
    analysis Static
    timeSeries Constant 1
}

# Each case is one row in each recorder.
proc solveCase {tag loads} {
    pattern Plain $tag 1 $loads
    if {[analyze 1] != 0} {
        error "case $tag of a grid of ribs could not be solved"
    }
    remove loadPattern $tag
}

cd [file dirname [info script]]
{{#grillages}}

model basic -ndm 3 -ndf 6
{{{model}}}begin {{name}} {{points}} {{ribs}}
{{{cases}}}wipe
{{/grillages}}
