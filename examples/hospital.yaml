# A twelve-storey hospital: a core of two coupled channels, four outer walls, and special moment frames.
kokoh: 1
name: Twelve-storey hospital
site: {class: SD, hazard: {2012: {ss: 0.70, s1: 0.30}, 2019: {ss: 0.78, s1: 0.36}}}
seismic: {occupancy: hospital, system: dual-SRPMK-special-walls}
concrete: {C35: {fc: 35}}
steel: {main: 420, transverse: 420}
grid:
  x: {A: 0, B: 7, C: 14, D: 21, E: 28, F: 35}
  y: {1: 0, 2: 7, 3: 14, 4: 21}
storeys:
  - {name: L1, height: 4.5}
  - {name: L2, height: 4}
  - {name: L3, height: 4}
  - {name: L4, height: 4}
  - {name: L5, height: 4}
  - {name: L6, height: 4}
  - {name: L7, height: 4}
  - {name: L8, height: 4}
  - {name: L9, height: 4}
  - {name: L10, height: 4}
  - {name: L11, height: 4}
  - {name: Roof, height: 4}
sections:
  K: {b: 900, h: 900, cover: 40, bars: 32D29, hoops: {end: 9D13-100, middle: 9D13-150}}
  B:
    b: 400
    h: 750
    cover: 40
    support: {top: 5D22+5D22, bottom: 5D22+3D22, side: 4D16, stirrups: 4D13-100}
    midspan: {top: 5D22, bottom: 5D22, side: 4D16, stirrups: 4D13-125}
  BK:
    b: 400
    h: 550
    stiffness: 0.15 # coupling beams crack more
    cover: 40
    support: {top: 5D25+2D25, bottom: 5D25+2D25, side: 2D13, stirrups: 5D13-75}
    midspan: {top: 5D25, bottom: 5D25, side: 2D13, stirrups: 5D13-75}
  W1:
    thickness: 450
    cover: 40
    vertical: 2D19-150
    horizontal: 2D19-125
    boundary: {length: 1300, bars: 22D25, hoops: 3x11D13-100}
columns:
  - {at: [A/1..B/1, E/1..F/1, A/4..B/4, E/4..F/4, B/2..B/3, E/2..E/3], section: K}
beams:
  - {within: A/1..F/4, section: B}
  - {from: [16, 7], to: [19, 7], section: BK}
  - {from: [16, 14], to: [19, 14], section: BK}
walls:
  - {from: C/2, to: [16, 7], section: W1}
  - {from: C/3, to: [16, 14], section: W1}
  - {from: [19, 7], to: D/2, section: W1}
  - {from: [19, 14], to: D/3, section: W1}
  - {from: C/2, to: C/3, section: W1}
  - {from: D/2, to: D/3, section: W1}
  - {from: A/2, to: A/3, section: W1}
  - {from: F/2, to: F/3, section: W1}
  - {from: C/1, to: D/1, section: W1}
  - {from: C/4, to: D/4, section: W1}
slabs:
  - {within: A/1..F/4, openings: [C/2..D/3], storeys: L1..L11, thickness: 150, dead: 1.8, live: 2.87}
  - {within: A/1..F/4, storeys: Roof, thickness: 150, dead: 1.5, roof-live: roof}
