"""Draws time against list length, for lineup and the peers."""

from pathlib import Path

import matplotlib
from matplotlib.figure import Figure

from library import DIRECTIONS
from peers import OURS, Curves

TIME_TICKS = {1e-6: "1 µs", 1e-4: "100 µs", 1e-2: "10 ms", 1.0: "1 s"}
SIZE_TICKS = {10**power: f"{10**power:,}" for power in range(2, 7)}


def draw(curves: Curves, path: Path) -> None:
    figure = Figure(figsize=(9, 3.8), layout="constrained")
    panels = figure.subplots(1, len(DIRECTIONS), sharey=True)
    for panel, way in zip(panels, DIRECTIONS):
        for (who, curve), marker in zip(curves.items(), "os^D"):
            sizes, seconds = zip(*sorted(curve[way].items()))
            width = 2.5 if who == OURS else 1.2
            panel.loglog(sizes, seconds, marker=marker, markersize=4, linewidth=width, label=who)
        panel.set(title=way, xlabel="items")
        panel.set_xticks(list(SIZE_TICKS), list(SIZE_TICKS.values()))
        panel.set_yticks(list(TIME_TICKS), list(TIME_TICKS.values()))
        panel.minorticks_off()
        panel.grid(alpha=0.3)
    panels[0].set_ylabel("wall time of one call")
    panels[0].legend(loc="lower right")
    with matplotlib.rc_context({"svg.fonttype": "none", "svg.hashsalt": OURS}):
        figure.savefig(path, metadata={"Date": None, "Creator": None})
