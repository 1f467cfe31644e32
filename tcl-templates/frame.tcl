# ---------------------------------------------------------------- The frame

# From the base up: the node at each rigid floor's centre of mass, and every joint
# of a floor that is not rigid.
set floors [list {{{floorTags}}}]
set supports [list {{{supportTags}}}]
set elementCount {{elementCount}}

proc buildFrame {} {
model basic -ndm 3 -ndf 6

# Joints: tag, x, y, z.
{{{joints}}}
# Supports: 1 fixes ux, uy, uz, rx, ry, rz. A spring joins its joint to a fixed node.
{{{supports}}}
# The eigenvalue solver needs more freedoms with mass than modes. A gram on each
# joint's vertical and rocking freedoms provides them, and changes no period.
for {set joint 1} {$joint <= {{jointCount}}} {incr joint} {
    mass $joint 0 0 1e-6 1e-6 1e-6 0
}

# Floors. A rigid one has its mass and inertia at its centre of mass, and any other
# at its joints.
{{{floors}}}
# Orientations, by a vector along local z. Local y is along the depth h (axis 2 in
# ETABS) and local z along the width b (axis 3). An unsymmetric column is turned
# to its principal axes.
{{{orientations}}}
# Sections, with the stiffness factors applied to both bending inertias:
#   ElasticTimoshenkoBeam   E G A J Iy Iz Avy Avz
#   elasticBeamColumn       A E G J Iy Iz
#   ModElasticBeam3d        A E G J Iy Iz
{{{sections}}}
# Members: tag, joints, section, orientation. One with a hinge or a rigid end, or in a
# large frame, is a ModElasticBeam3d. Its six numbers stand for the 4, 4, 2 (times EI/L)
# of a plain beam, about y and then about z, and include shear deformation where that is on.
{{{elements}}}
{{#walls}}
# Walls and meshed slabs. A section has E with its factor in plane, Poisson's ratio,
# the thickness, no density, and the factor in bending over that in plane.
# The members above that are called "wall" lie in a wall. Those of the wall's own section
# only bring loads to its nodes, except where a stiff one fixes a beam in its plane.
{{{shells}}}
{{/walls}}
{{#secondOrder}}
# P-delta. Fictitious columns of negative stiffness, -P/h, stand at the centre of
# the unfactored gravity load that leans on them. The analysis stays linear.
{{{swayLinks}}}
{{/secondOrder}}
}
