"""Measures rulekit against its peers, in one run. Needs the `bench` extra, and Linux or macOS."""

import os
import tempfile
from pathlib import Path

if __name__ == "__main__":
    # Idle threads would count as CPU time. The whole commands, and their peers, run without this.
    os.environ["OPENBLAS_NUM_THREADS"] = "1"
    import checks
    import fleet
    import hulls
    import righting
    import studies

    del os.environ["OPENBLAS_NUM_THREADS"]
    with tempfile.TemporaryDirectory() as scratch:
        # Processes first: a child's peak memory counts that of the parent that it forks from.
        checks.start_up()
        checks.growth(Path(scratch))
        hulls.growth(Path(scratch))
        checks.page(Path(scratch))
        fleet.measure()
        studies.sweep(Path(scratch))
        checks.engine(Path(scratch))
        hulls.one_state()
        hulls.envelope()
        righting.compare(Path(scratch))
