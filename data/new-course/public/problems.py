"""Problems for drills, mock exams and any plan. Students get this file: keep exams in plans/."""

from filtlib.practice import Axis, Between, Chart, Figure, Fixed, Line, Mistake, Numeric, Template


def graph(n):
    return Chart(
        Axis("Filtration rate", 0, 10, "m/h"),
        Axis("Head loss", 0, 1, "m"),
        [Line([0, 10], [0, n.loss_drawn.m_as("m")])],
        alt="Head loss against filtration rate: a straight line through the origin.",
    )


column = Template(
    name="column-from-a-graph",
    title="A column test, from its graph",
    lesson=1,
    equation="Darcy's law, $v = K_h h / L$",
    statement="A column holds [[depth]] of sand. The graph gives its head loss. [[graph]]",
    given={
        "depth": Between(0.4, 0.9, 0.01, "m"),
        # The student reads these two from the graph.
        "rate_drawn": Fixed(10, "m/h", symbol="v"),
        "loss_drawn": Between(0.5, 0.95, 0.05, "m", symbol="h"),
        "graph": Figure(graph, values=True),
    },
    parts=[
        Numeric(
            "conductivity",
            "What is the sand's hydraulic conductivity?",
            "m/h",
            lambda n: n.rate_drawn * n.depth / n.loss_drawn,
            symbol="K_h",
            tolerance=0.04,
            hints=["Read the head loss where the line ends."],
            mistakes=[Mistake("per second", "with the rate in m/s", factor=1 / 3600)],
        )
    ],
)
