"""Each function here is a figure for your lessons: show.figure("column-readings")."""

from matplotlib.figure import Figure

from filtlib.show import Picture


def column_readings():
    figure = Figure(figsize=(5, 3), layout="constrained")
    axes = figure.subplots()
    axes.plot([2, 4, 6, 8, 10], [0.09, 0.19, 0.27, 0.37, 0.46], "o")
    axes.set(xlabel="Filtration rate (m/h)", ylabel="Head loss (m)", xlim=(0, 11), ylim=(0, 0.5))
    return Picture.of(figure, "Five readings of head loss lie near a line through the origin.")
