"""The benchmarks: python tests/benchmarks/run.py [peers] [snapshots] [startup] [growth] [memory] [jobs]

`peers` and `startup` need Chromium and `npm install`. Run them on an idle machine.
"""

import sys

import growth
import peers
import whole_runs

SECTIONS = {
    "peers": peers.report,
    "snapshots": whole_runs.report_snapshots,
    "startup": whole_runs.report_startup,
    "growth": growth.report_growth,
    "memory": growth.report_memory,
    "jobs": whole_runs.report_jobs,
}

if __name__ == "__main__":
    chosen = sys.argv[1:] or list(SECTIONS)
    if unknown := set(chosen) - set(SECTIONS):
        sys.exit(f"unknown section {unknown.pop()}: choose from {', '.join(SECTIONS)}")
    for name in chosen:
        print(f"\n## {name}", flush=True)
        SECTIONS[name]()
