# An invented four-storey office that passes every check. Its bars are in office-bars.csv.
kokoh: 1
name: Four-storey office

site:
  class: SD
  hazard:
    2012: {ss: 0.686, s1: 0.300}
    2019: {ss: 0.780, s1: 0.380, tl: 20}
seismic: {occupancy: office, system: SRPMK}

concrete:
  C30: {fc: 30}
steel: {main: 420, transverse: 420}

grid:
  x: {A: 0, B: 7, C: 14, D: 21, E: 28}
  y: {1: 0, 2: 6, 3: 12, 4: 18}
storeys:
  - {name: L1, height: 4.2}
  - {name: L2, height: 3.8}
  - {name: L3, height: 3.8}
  - {name: Roof, height: 3.8}

sections:
  B1: {b: 350, h: 650, cover: 40}
  B2: {b: 300, h: 550, cover: 40}
  K1: {b: 600, h: 600, cover: 40}
schedule: office-bars.csv

columns:
  - {at: A/1..E/4, section: K1}
beams:
  - {within: A/1..E/4, along: x, section: B1}
  - {within: A/1..E/4, along: y, section: B2}

slabs:
  - {within: A/1..E/4, storeys: L1..L3, thickness: 150, dead: [ceramic-tile, ceiling-frame, ducts], live: office,
     cover: 20, bars: {top: D13-175, bottom: D10-200}}
  - {within: A/1..E/4, storeys: Roof, thickness: 150, dead: 1.0, roof-live: roof,
     cover: 20, bars: {top: D10-125, bottom: D10-250}}

partitions:
  - {from: A/1, to: E/1, weight: 250 kg/m2, openings: 0.4}
  - {from: A/4, to: E/4, weight: 250 kg/m2, openings: 0.4}
