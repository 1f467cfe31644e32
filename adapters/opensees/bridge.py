"""Runs an OpenSees Tcl script on the OpenSeesPy wheel, which is the same engine without Tcl.

Usage: python bridge.py WHEEL_FOLDER PACKAGE SCRIPT

Python's own Tcl evaluates the script, and each OpenSees command goes to the wheel.
"""

import contextlib
import ctypes
import functools
import importlib
import os
import sys
import tkinter
from pathlib import Path
from types import ModuleType
from typing import Union

COMMANDS = """
    algorithm analysis analyze constraints eigen eleLoad element fix geomTransf integrator load
    mass modalProperties model node nodeMass numberer pattern recorder remove
    responseSpectrumAnalysis rigidDiaphragm section system test timeSeries uniaxialMaterial
    version wipe
""".split()


def load_engine(folder: Path, package: str) -> ModuleType:
    # The wheel has only the reference BLAS, and the first that is loaded is the one used.
    if os.environ.get("KOKOH_BLAS") != "wheel":
        os.environ["OPENBLAS_NUM_THREADS"] = "1"
        with contextlib.suppress(OSError):
            ctypes.CDLL("libopenblas.so.0", mode=ctypes.RTLD_GLOBAL)
    # Some wheels cannot find their own libraries until these are loaded globally.
    # Twice, because they depend on each other.
    for library in 2 * sorted((folder / package / "lib").glob("*.so*")):
        with contextlib.suppress(OSError):
            ctypes.CDLL(str(library), mode=ctypes.RTLD_GLOBAL)
    sys.path.insert(0, str(folder))
    return importlib.import_module(package + ".opensees")


@functools.cache
def typed(word: str) -> Union[int, float, str]:
    """The wheel wants numbers as numbers. Most words come many times."""
    try:
        return int(word) if word.lstrip("-").isdigit() else float(word)
    except ValueError:
        return word


def forward(tcl: tkinter.Tk, engine: ModuleType, name: str) -> None:
    function = getattr(engine, name)

    def command(*words: str) -> object:
        body = None
        if name == "pattern":
            *words, body = words
        elif name == "timeSeries":
            words = [item for word in words for item in tcl.splitlist(word)]
        try:
            result = function(*map(typed, words))
        except Exception:
            # The wheel has written the cause to the log; its exception says nothing more.
            tcl.call("error", f"OpenSees refused: {name} {' '.join(words)}"[:200])
        if body is not None:
            tcl.eval(body)
        if result is None:
            return ""
        return tuple(result) if isinstance(result, list) else result

    tcl.createcommand(name, command)


def main(folder: str, package: str, script: str) -> None:
    engine = load_engine(Path(folder), package)
    tcl = tkinter.Tcl()
    for name in COMMANDS:
        forward(tcl, engine, name)
    tcl.call("source", script)
    tcl.call("flush", "stdout")


if __name__ == "__main__":
    main(*sys.argv[1:])
