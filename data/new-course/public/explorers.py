"""Each function here is a figure with sliders: explore.explorer("column-depth")."""

from filtlib import Q, granular
from filtlib.explore import Axis, Explorer, Panel, Slider


def column_depth():
    def draw(plot, depth):
        rates = Q([0, 2, 4, 6, 8, 10], "m/h")
        loss = granular.ergun(velocity=rates, diameter="0.5 mm", porosity=0.45, depth=depth)
        plot.line(rates, loss)
        return {"Head loss at 10 m/h": loss[-1]}

    return Explorer(
        draw,
        sliders={"depth": Slider("Depth of sand", 0.2, 1.6, 0.4, "m", step=0.1)},
        panels=Panel(Axis("Filtration rate", 0, 10, "m/h"), Axis("Head loss", 0, 1, "m")),
        alt="Head loss against filtration rate, for one depth of sand.",
    )
