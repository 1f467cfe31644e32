# yaml-language-server: $schema=kokoh.schema.json
#
# A building for Kokoh. Every value here is an example: replace it with yours.
# Units are m for geometry, mm for sections, kN and MPa. A value may carry its
# own: 250 kg/m2, 40 cm, K-300. Write decimals with a point.
kokoh: 1
name: Three-storey office

site:
  class: SD                       # or let Kokoh find it: logs: [borehole-1.csv]
  hazard:                         # from the ministry's spectrum service; each edition has its own maps
    2012: {ss: 0.686, s1: 0.300}
    2019: {ss: 0.780, s1: 0.380, tl: 20}

seismic:
  occupancy: office               # or risk-category: II
  system: SRPMK                   # SRPMK, SRPMM or SRPMB

analysis:
  stiffness: {beam: 0.35, column: 0.70}

concrete:
  C30: {fc: 30}
steel: {main: 420, transverse: 420}

grid:
  x: {A: 0, B: 6, C: 12, D: 18}
  y: {1: 0, 2: 5, 3: 10, 4: 15}

storeys:                          # from the base up; a storey's floor is at its top
  - {name: L1, height: 4.0}
  - {name: L2, height: 3.6}
  - {name: Roof, height: 3.6}

sections:                         # 4D19: four 19 mm bars; 2D10-100: two legs of 10 mm at 100 mm
  B1:
    b: 350
    h: 600
    concrete: C30
    cover: 40
    support: {top: 5D19, bottom: 3D19, stirrups: 3D10-100}
    midspan: {top: 3D19, bottom: 3D19, stirrups: 2D10-150}
  K1: {b: 600, h: 600, concrete: C30, cover: 40, bars: 20D25, hoops: {end: 4D13-100, middle: 4D13-125}}

columns:                          # A/1..D/4 is a rectangle of the grid; a point is B/3 or [7.5, 12]
  - {at: A/1..D/4, section: K1}   # in every storey, unless `storeys` says which

beams:
  - {within: A/1..D/4, section: B1}

slabs:                            # kN/m2, on top of the slab's own weight; numbers or SNI 1727 presets
  - {within: A/1..D/4, storeys: L1..L2, thickness: 130, dead: [ceramic-tile, ceiling-frame, ducts], live: office,
     cover: 20, bars: {top: D10-150, bottom: D10-200}}
  - {within: A/1..D/4, storeys: Roof, thickness: 130, dead: 1.0, roof-live: roof,
     cover: 20, bars: {top: D10-200, bottom: D10-200}}

partitions:                       # walls as load, each standing on the floors named
  - {from: A/1, to: D/1, storeys: base..L2, weight: 250 kg/m2, openings: 0.3}
  - {from: A/4, to: D/4, storeys: base..L2, weight: 250 kg/m2, openings: 0.3}
