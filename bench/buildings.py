"""Invented buildings for the benchmark: the same ones each time."""

import random
from pathlib import Path

FRAME = """\
kokoh: 1
site:
  class: {site}
  hazard: {{2012: {{ss: {old:.2f}, s1: {old1:.2f}}}, 2019: {{ss: {ss:.2f}, s1: {s1:.2f}}}}}
seismic: {{risk-category: {risk}, system: SRPMK}}
concrete: {{C: {{fc: {fc}}}}}
steel: {{main: 420, transverse: 420}}
grid:
  x: {{{x}}}
  y: {{{y}}}
storeys: [{storeys}]
sections:
  B:
    {{b: 350, h: {depth}, cover: 40,
     support: {{top: {top}D19, bottom: 3D19, stirrups: 3D10-{stirrups}}},
     midspan: {{top: 3D19, bottom: 3D19, stirrups: 2D10-150}}}}
  K: {{b: {size}, h: {size}, cover: 40, bars: {bars}D25, hoops: 4D13-100}}
columns: [{{at: A/1..{corner}, section: K}}]
beams: [{{within: A/1..{corner}, section: B}}]
slabs:
  - {{within: A/1..{corner}, thickness: 130, dead: {dead:.2f}, live: 2.4,
     cover: 20, bars: {{top: D10-150, bottom: D10-200}}}}
"""


def frame(seed: int, bays: tuple[int, int], storeys: int) -> str:
    pick = random.Random(seed)
    ss, span, width = pick.uniform(0.5, 1.5), pick.uniform(4, 6), pick.uniform(4, 6)
    return FRAME.format(
        site=pick.choice(["SC", "SD"]),
        ss=ss,
        s1=0.45 * ss,
        old=0.85 * ss,
        old1=0.36 * ss,
        risk=pick.choice(["II", "IV"]),
        fc=pick.choice([25, 30, 35]),
        x=", ".join(f"{chr(65 + i)}: {i * span:.2f}" for i in range(bays[0] + 1)),
        y=", ".join(f"{i + 1}: {i * width:.2f}" for i in range(bays[1] + 1)),
        corner=f"{chr(65 + bays[0])}/{bays[1] + 1}",
        storeys=", ".join(f"{{name: L{i + 1}, height: 3.6}}" for i in range(storeys)),
        depth=pick.choice([500, 550, 600]),
        top=pick.choice([3, 4, 4, 5]),
        stirrups=pick.choice([100, 100, 100, 150]),
        size=pick.choice([500, 550, 600, 650]),
        bars=pick.choice([12, 16, 20]),
        dead=pick.uniform(1, 2.5),
    )


def low_rise(folder: Path, count: int) -> list[Path]:
    """Of one to four storeys and up to six by three bays, no two alike."""
    folder.mkdir()
    files = [folder / f"building-{seed:04}.yaml" for seed in range(count)]
    for seed, file in enumerate(files):
        pick = random.Random(-seed)
        bays = (pick.randint(3, 6), pick.randint(2, 3))
        file.write_text(frame(seed, bays, pick.randint(1, 4)))
    return files
