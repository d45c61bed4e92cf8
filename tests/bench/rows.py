"""The rows of the report: a measured ratio beside its target."""

from dataclasses import dataclass


class BenchError(Exception):
    """A program failed or gave a wrong answer, so its time means nothing."""


@dataclass(frozen=True)
class Row:
    work: str
    figures: str
    result: str
    target: str
    met: bool


def duration(seconds: float) -> str:
    for unit, size in (("s", 1.0), ("ms", 1e-3)):
        if seconds >= size:
            return f"{significant(seconds / size)} {unit}"
    return f"{significant(seconds / 1e-6)} µs"


def significant(number: float) -> str:
    return f"{number:.0f}" if number >= 100 else f"{number:.{1 if number >= 10 else 2}f}"


def faster(work: str, ours: float, other: str, theirs: float, least: float) -> Row:
    """Met if we are at least `least` times as fast as the other."""
    ratio = theirs / ours
    figures = f"{duration(ours)}; {other} {duration(theirs)}"
    return Row(work, figures, f"{significant(ratio)}x as fast", f"≥ {least:g}x", ratio >= least)


def within(work: str, ours: float, other: str, theirs: float, most: float) -> Row:
    """Met if we take at most `most` times as long as the other."""
    ratio = ours / theirs
    figures = f"{duration(ours)}; {other} {duration(theirs)}"
    return Row(work, figures, f"{significant(ratio)}x the time", f"≤ {most:g}x", ratio <= most)


def markdown(rows: list[Row], verdicts: bool = True) -> str:
    """A table that is also readable as plain text."""
    lines = [["work", "measured", "result", "target", "verdict"]]
    lines += [[r.work, r.figures, r.result, r.target, "met" if r.met else "MISSED"] for r in rows]
    if not verdicts:
        lines = [line[:3] for line in lines]
    widths = [max(map(len, column)) for column in zip(*lines)]
    lines.insert(1, ["-" * width for width in widths])
    return "\n".join("| " + " | ".join(map(str.ljust, line, widths)) + " |" for line in lines)
