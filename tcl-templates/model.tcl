# {{name}}: an OpenSees model written by Kokoh {{version}}.
#
# Run it with `OpenSees model.tcl`. It writes its recorders beside itself, and
# `kokoh check MODEL --recorders FOLDER` reads them.
#
# Units are kN, m, t and s; z is upwards. The analysis is linear elastic.
# No edition of the standards appears here: Kokoh applies the spectrum, CQC, the
# base-shear scaling and the load combinations to what this script records.

# Identifies the model, so that recorders of another one are refused.
set fingerprint {{fingerprint}}

{{> frame}}

{{> static}}

{{> modal}}

{{> run}}
