"""Scores web-platform-tests, from the checkout in WPT_DIR, against Chromium.

A file's score is the share of the subtests that Chromium passes that we pass too. With no paths, prints the
mean of each scored folder. With paths, also prints the subtests that we fail. WPT_TRACEBACK=1 shows where a
Python exception came from.
"""

import argparse
import sys
from pathlib import Path
from statistics import mean

sys.path[0] = str(Path(__file__).resolve().parents[1])

from support.needs import chromium_path  # noqa: E402
from wpt import sides, suite  # noqa: E402


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("paths", nargs="*", help="files or folders, relative to the checkout")
    parser.add_argument("-n", type=int, default=5, help="failing subtests to show for each file (default 5)")
    parser.add_argument("--chromium-only", action="store_true", help="only fill the cache of its results")
    arguments = parser.parse_args()
    if (root := suite.checkout()) is None:
        parser.error("set WPT_DIR to a checkout of https://github.com/web-platform-tests/wpt")
    for path in arguments.paths:
        if not (root / path).exists():
            parser.error(f"{root / path} does not exist")
    scores = {}
    with sides.ChromiumReports(root, chromium_path) as chromium:
        for path in arguments.paths or suite.SCORED:
            for name in suite.find_tests(root, path):
                expected = chromium.get(name)
                if arguments.chromium_only or all(message is not None for _, message in expected["tests"]):
                    continue
                total, failures = sides.compare(sides.run_here(root, name), expected)
                scores.setdefault(path, []).append(1 - len(failures) / total)
                if failures and arguments.paths:
                    _print_failures(name, total, failures, arguments.n)
    if len(scores) > 1:
        scores["all"] = [score for group in scores.values() for score in group]
    for path, group in scores.items():
        print(f"{mean(group):7.1%} {len(group):4} files, {group.count(1):4} in full  {path}")


def _print_failures(name, total, failures, limit):
    print(f"{name}: {total - len(failures)}/{total}", flush=True)
    for subtest, message in failures[:limit]:
        print(f"    {subtest[:120]!a}: {message[:240]!a}")


if __name__ == "__main__":
    main()
