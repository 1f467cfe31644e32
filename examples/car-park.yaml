# An invented car park of three storeys on strip footings, with the storey heights and the cone log of a
# thesis of ITN Malang (B. J. S. Febriani, 2012). Try: kokoh compare car-park.yaml --codes 2002,2019
kokoh: 1
name: Car park

site:
  class: SD
  hazard:
    2002: {zone: 4}
    2019: {ss: 0.86, s1: 0.40, tl: 20}
seismic: {occupancy: car-park, system: SRPMK}

concrete:
  C30: {fc: 30}
steel: {main: 420, transverse: 420}

grid:
  x: {A: 0, B: 6, C: 12, D: 18, E: 24, F: 30}
  y: {1: 0, 2: 6, 3: 12, 4: 18}
storeys:
  - {name: L1, height: 4.6}
  - {name: L2, height: 3.1}
  - {name: Roof, height: 3.1}

sections:
  B1:
    {b: 350, h: 750, cover: 40,
     support: {top: 4D19, bottom: 3D19, stirrups: 3D10-100},
     midspan: {top: 3D19, bottom: 3D19, stirrups: 2D10-200}}
  TB:
    {b: 300, h: 450, cover: 50,
     support: {top: 3D16, bottom: 3D16, stirrups: 2D10-150},
     midspan: {top: 3D16, bottom: 3D16, stirrups: 2D10-150}}
  K1: {b: 700, h: 700, cover: 40, bars: 20D25, hoops: {end: 4D13-100, middle: 4D13-150}}

columns:
  - {at: A/1..F/4, section: K1}
beams:
  - {within: A/1..F/4, section: B1}
  - {within: A/1..F/4, along: y, storeys: base, section: TB, lateral: false}   # ties between the strips

slabs:
  - within: B/1..F/4                  # a waffle floor, with a well for the stair
    openings: [C/2..D/3]
    thickness: 70
    joists: {spacing: 750, width: 120, top-width: 150, depth: 400}
    dead: 0.5
    live: garage
    cover: 20
    bars: {top: D6-150}
    rib-bars:
      support: {top: 2D13, bottom: 1D16, side: 2D10, stirrups: 2D6-100}
      midspan: {top: 1D10, bottom: 1D16, side: 2D10, stirrups: 2D6-100}
  - within: A/1..B/4                  # a solid slab
    thickness: 150
    dead: 0.5
    live: garage
    cover: 20
    bars: {top: D10-125, bottom: D10-200}

stairs:
  - name: T1
    from: [13.2, 6]
    to: [13.2, 12]
    storeys: L2..Roof
    width: 1.2
    thickness: 300
    riser: 182
    tread: 275
    lower-landing: 0.7
    dead: 0.8
    live: stairs
    cover: 20
    bars: {bottom: {along: D16-125, across: D10-125}}

soil: {cone: soil/sondir-s3.csv, weight: 1.88 t/m3, water-table: 8}

footings:
  - &strip
    from: A/1
    to: F/1
    overhang: 1.5
    width: 2.2
    thickness: 350
    depth: 1.5
    rib: {b: 800, h: 1100}
    cover: 75
    bars: {bottom: D13-200}
    rib-bars:
      support: {top: 7D25, bottom: 9D25, side: 10D13, stirrups: 2D13-100}
      midspan: {top: 7D25, bottom: 5D25, side: 10D13, stirrups: 2D13-150}
  - {<<: *strip, from: A/2, to: F/2}
  - {<<: *strip, from: A/3, to: F/3}
  - {<<: *strip, from: A/4, to: F/4}
