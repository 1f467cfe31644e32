# An invented shop-house that uses most of the model file. See docs/model-file.md.
kokoh: 1
name: Corner shop-house

site:
  logs: [soil/spt-1.csv, soil/spt-2.csv]
  hazard:
    2002: {zone: 4}
    2012: {ss: 0.781, s1: 0.330}
    2019: {sds: 0.72, sd1: 0.66, s1: 0.40, tl: 20}

seismic:
  occupancy: [shop-house, office]
  system: {x: SRPMK, y: SRPMK}
  neighbours:
    - {name: next door, direction: x, gap: 15 cm, displacement: 60, height: 7.5}
  options: {live-load-reduction: true}

analysis:
  rigid-zone: 0.5
  second-order: true
  editions:
    2002: {stiffness: {beam: 0.75, column: 0.75}, live-mass: 30 %}

concrete:
  K350: {fc: K-350}
steel: {main: 420, transverse: 280}

grid:
  x: {A: 0, B: 5, C: 10}
  y: {1: 0, 2: 5, 3: 10, 4: 14}

storeys:
  - {name: L1, height: 4.0}
  - {name: L2, height: 3.5}
  - {name: Roof, height: 3.5}

sections:
  B1:
    b: 30 cm
    h: 50 cm
    cover: 40
    support: {top: 4D19+2D19, bottom: 3D19, stirrups: 2D10-100}
    midspan: {top: 2D19, bottom: 3D19, stirrups: 2D10-150}
  BA: {shape: T, b: 250, h: 400, flange-width: 900, flange-thickness: 120}
  K1:
    b: 450
    h: 550
    cover: 40
    bars: {along-b: 3D22, along-h: 4D22}
    hoops: {end: 3x4D13-100, middle: 3D13-125}
  KC: {diameter: 550, cover: 40, bars: 10D22, hoops: {end: D13-60, middle: D13-75, spiral: true}}
  KL: {shape: L, b: 300, h: 700, flange-width: 700, flange-thickness: 300}

columns:
  - {at: A/1..C/4, section: K1}
  - {at: C/1, section: KC}
  - {at: A/4, section: KL}
  - {at: C/4, section: none}                                 # this corner is cut off

supports:
  - {at: A/1..C/1, type: fixed, springs: {uz: 400000, rx: 250000, ry: 250000}}

beams:
  - {within: A/1..C/3, section: B1}
  - {within: A/3..B/4, section: B1}
  - {from: C/3, to: B/4, section: B1}
  - {from: [2.5, 0], to: [2.5, 5], section: BA, releases: pinned}
  - {from: A/1, to: [0, -1.2], storeys: L1..L2, section: B1}  # cantilevers under the balcony
  - {from: B/1, to: [5, -1.2], storeys: L1..L2, section: B1}
  - {name: landing, from: {at: A/3, dz: -2}, to: {at: A/4, dz: -2}, storeys: L1..L2, section: B1}

slabs:
  - outline: [A/1, C/1, C/3, B/4, A/4]
    openings: [[[0, 10], [2.4, 10], [2.4, 14], [0, 14]]]
    storeys: L1..L2
    thickness: 120
    dead: [ceramic-tile, ceiling-frame, ducts]
    live: [office, movable-partitions]
  - {within: A/1..B/2, storeys: L1..L2, thickness: 120, span: x, dead: 140 kg/m2, live: retail-upper}
  - {outline: [[0, -1.2], [10, -1.2], C/1, A/1], storeys: L1..L2, thickness: 120, dead: 1.1, live: 3.6}
  - {outline: [A/1, C/1, C/3, B/4, A/4], storeys: Roof, thickness: 120, dead: 1.0, roof-live: roof, loads: {R: 0.3}}

line-loads:
  - {from: {at: A/3, dz: -2}, to: {at: A/4, dz: -2}, storeys: L1..L2, dead: 9.5, live: 5.7}   # the stair

point-loads:
  - {at: [7.5, 7.5], storeys: Roof, dead: 2 t}               # a water tank

partitions:
  - {from: A/1, to: A/4, storeys: base..L2, weight: ppiug-half-brick}
  - {from: A/2, to: C/2, storeys: L1..L2, weight: [brick-102mm, plaster-both-faces], openings: 0.25}
  - {from: [6, 7], to: [9, 7], storeys: L2, weight: 250 kg/m2}
  - {from: A/1, to: C/1, storeys: Roof, weight: 250 kg/m2, height: 0.9}

cases:
  R: {type: rain}
  WX: {type: wind, forces: [{storeys: L1..L2, fx: 28}, {storeys: Roof, fx: 16}]}

combinations:
  - {name: wind in service, kind: allowable, factors: {D: 1, L: 0.5, WX: 0.7}}
