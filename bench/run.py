"""Times Kokoh beside a tuned OpenSees script, and beside itself. It needs Linux or macOS.

Usage: python3 bench/run.py [speed] [scale] [batch]
"""

import gzip
import os
import re
import shlex
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple, Union

import buildings

HOME = Path(__file__).resolve().parent.parent
KOKOH = HOME / "kokoh"
EXAMPLES = HOME / "examples"
ROUNDS = 5

Command = list[Union[str, Path]]


class Cost(NamedTuple):
    seconds: float
    megabytes: float


def run(command: Command, folder: Path, heap: str = "") -> Cost:
    """The memory is the resident peak of its largest process. Status 1 is a verdict."""
    variables = dict(os.environ, KOKOH_JAVA_OPTS=f"-Xmx{heap}") if heap else None
    with open(folder / "log", "w") as log:
        start = time.perf_counter()
        child = subprocess.Popen(command, cwd=folder, env=variables, stdout=log, stderr=log)
        _, status, usage = os.wait4(child.pid, 0)
    seconds = time.perf_counter() - start
    child.returncode = os.waitstatus_to_exitcode(status)
    if child.returncode not in ((0, 1) if command[0] == KOKOH else (0,)):
        sys.exit(f"{command} failed:\n{(folder / 'log').read_text()[-2000:]}")
    return Cost(seconds, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10))


def medians(commands: dict[str, Command], folder: Path, heap: str = "") -> list[Cost]:
    """The commands take turns, so that a machine that slows down slows them all."""
    rounds = [[run(each, folder, heap) for each in commands.values()] for _ in range(ROUNDS)]
    costs = [Cost(*map(statistics.median, zip(*runs))) for runs in zip(*rounds)]
    for name, cost in zip(commands, costs):
        show(name, cost)
    return costs


def show(name: str, cost: Cost) -> None:
    print(f"{name:40}{cost.seconds:8.2f} s{cost.megabytes:7.0f} MB", flush=True)


def ratio(name: str, value: float) -> None:
    print(f"  {name:38}{value:8.2f}", flush=True)


def solver() -> Command:
    """The words with which Kokoh runs a script."""
    said = subprocess.run([KOKOH, "doctor"], check=True, capture_output=True, text=True).stdout
    return [*shlex.split(re.findall(r"(?m)^Command +(.*)", said)[0])]


def speed(folder: Path) -> None:
    script = folder / "tuned.tcl"
    script.write_bytes(gzip.decompress((HOME / "bench/tower-tuned.tcl.gz").read_bytes()))
    hall = EXAMPLES / "lecture-hall.yaml"
    commands: dict[str, Command] = {
        "the tuned script": [*solver(), script],
        "check of the tower, in a heap of 1 GB": [KOKOH, "check", EXAMPLES / "tower.yaml"],
        "check of the lecture hall": [KOKOH, "check", hall],
        "compare of the lecture hall": [KOKOH, "compare", hall],
    }
    tuned, tower, check, compare = medians(commands, folder, "1g")
    if not (folder / "spectrum.out").stat().st_size:
        sys.exit("The tuned script recorded nothing.")
    ratio("tower / tuned script", tower.seconds / tuned.seconds)
    ratio("compare / check", compare.seconds / check.seconds)


def scale(folder: Path) -> None:
    """With recorders of an earlier run, so that only Kokoh's own work counts."""
    commands: dict[str, Command] = {}
    for bays, storeys in (((4, 3), 16), ((10, 8), 29)):
        model = folder / f"frame-{storeys}.yaml"
        model.write_text(buildings.frame(1, bays, storeys))
        run([KOKOH, "export", model, "--out", model.stem], folder)
        run([*solver(), "model.tcl"], folder / model.stem)
        count = storeys * (3 * bays[0] * bays[1] + 2 * sum(bays) + 1)
        commands[f"{count} members"] = [KOKOH, "check", model, "--recorders", model.stem]
    small, large = medians(commands, folder)
    ratio("time", large.seconds / small.seconds)
    ratio("memory", large.megabytes / small.megabytes)


def batch(folder: Path) -> None:
    models = buildings.low_rise(folder / "models", 1000)
    sample = [run([KOKOH, "check", model], folder) for model in models[::50]]
    one = Cost(*map(statistics.mean, zip(*sample)))
    show(f"one check, the mean of {len(sample)}", one)
    few = run([KOKOH, "batch", *models[:100], "--out", "few"], folder)
    show("batch of 100", few)
    many = run([KOKOH, "batch", "models", "--out", "many"], folder)
    show("batch of 1000", many)
    if ",error," in (folder / "many/summary.csv").read_text():
        sys.exit("Some buildings could not run.")
    ratio("batch / 1000 checks", many.seconds / (len(models) * one.seconds))
    ratio("memory at 1000 / at 100", many.megabytes / few.megabytes)


def main(names: list[str]) -> None:
    parts = {part.__name__: part for part in (speed, scale, batch)}
    if not set(names) <= set(parts):
        sys.exit(__doc__)
    solver()
    for name in names or parts:
        with tempfile.TemporaryDirectory() as folder:
            parts[name](Path(folder))


if __name__ == "__main__":
    main(sys.argv[1:])
