"""Fuzzes one parser with atheris: `python tests/fuzz/run.py stl CORPUS -max_total_time=600`."""

import sys
import warnings
from pathlib import Path

import atheris

if __name__ == "__main__":
    with atheris.instrument_imports(include=["rulekit"]):
        import targets

        import rulekit.api  # noqa: F401 (it is instrumented only if it is imported here)

    warnings.simplefilter("error")  # a warning of numpy's is no clear refusal either
    target, corpus = getattr(targets, sys.argv.pop(1)), Path(sys.argv[1])
    corpus.mkdir(parents=True, exist_ok=True)
    for number, seed in enumerate(targets.SEEDS[target]):
        (corpus / f"seed-{number}").write_bytes(seed)
    atheris.Setup(sys.argv, target)
    atheris.Fuzz()
