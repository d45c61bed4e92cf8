"""Runs the library's Google Benchmark program, and turns its times into rows."""

import json
import subprocess
from pathlib import Path

from rows import BenchError, Row, duration, significant, within

MILLION = 1_000_000
DIRECTIONS = ("unrank", "rank")
# By a benchmark's name: its list, and how many times the time of distinct items it may take.
REPEATS = {"repeats": (" of 100 values", 1.4), "mostly_distinct": (", 6% in pairs", 2.5)}


def run_benchmarks(program: Path, pattern: str, repetitions: int) -> dict[str, float]:
    """The best wall time of each matching benchmark, in seconds, by a name such as rank/52."""
    command = [
        str(program),
        f"--benchmark_filter={pattern}",
        f"--benchmark_repetitions={repetitions}",
        "--benchmark_enable_random_interleaving=true",
        "--benchmark_format=json",
    ]
    report = json.loads(subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout)
    best: dict[str, float] = {}
    for run in report["benchmarks"]:
        name = run["name"].partition("/min_time")[0]
        if run.get("error_occurred"):
            raise BenchError(f"{name}: {run['error_message']}")
        if run["run_type"] == "iteration":
            best[name] = min(best.get(name, float("inf")), run["real_time"] * 1e-6)
    return best


def million_rows(program: Path) -> list[Row]:
    times = run_benchmarks(program, f"^[a-z_]+/{MILLION}/", 7)
    seconds = {name.partition("/")[0]: time for name, time in times.items()}
    rows = [
        within(f"{way}, a million items", seconds[way], "`mpz_get_str`", seconds["get_str"], most)
        for way, most in zip(DIRECTIONS, (1.5, 1.0))
    ]
    for name, (which, most) in REPEATS.items():
        for way in DIRECTIONS:
            work = f"{way}, a million items{which}"
            rows.append(within(work, seconds[f"{way}_{name}"], "all distinct", seconds[way], most))
    return rows


def codec_rows(program: Path) -> list[Row]:
    times = run_benchmarks(program, "^codec/", 5)
    rows = []
    for codec in sorted({name.split("/")[1] for name in times}):
        large = [times[f"codec/{codec}/{way}/{10 * MILLION}"] for way in DIRECTIONS]
        small = [times[f"codec/{codec}/{way}/{MILLION}"] for way in DIRECTIONS]
        growth = [after / before for after, before in zip(large, small)]
        rows.append(
            Row(
                f"`{codec}`, 1 to 10 million bits",
                ", ".join(f"{way} {duration(time)}" for way, time in zip(DIRECTIONS, large)),
                ", ".join(f"{significant(ratio)}x" for ratio in growth) + " the time",
                "≤ 20x",
                max(growth) <= 20,
            )
        )
    return rows
