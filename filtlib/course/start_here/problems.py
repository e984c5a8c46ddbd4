"""The problem for lesson 00."""

from filtlib.practice.bank import add
from filtlib.practice.givens import Between
from filtlib.practice.mistakes import Mistake
from filtlib.practice.template import Numeric, Template

add(
    Template(
        name="first-filter",
        title="A first filter",
        lesson=0,
        equation="the filtration rate, $v = Q/A$, and a head loss in proportion to it",
        keep_equation=True,
        statement=(
            "A sand filter with an area of [[area]] passes a flow of [[flow]], and loses "
            "[[head_loss]] of head."
        ),
        given={
            "area": Between(20, 30, 1, "m2"),
            "flow": Between(100, 150, 10, "m3/h"),
            "head_loss": Between(24, 34, 1, "cm"),
            "new_velocity": Between(9, 12, 1, "m/h", symbol="v_2"),
        },
        parts=[
            Numeric(
                "velocity",
                "What is the filtration rate?",
                "m/h",
                lambda n: n.flow / n.area,
                hints=["It is the flow through each square metre."],
                marks=1,
            ),
            Numeric(
                "new_head_loss",
                "What head will it lose at [[new_velocity]]?",
                "cm",
                lambda n: n.head_loss * n.new_velocity / n.velocity,
                hints=[
                    "What did the slider show when you doubled the rate?",
                    "Multiply the head loss by the new rate over the old one.",
                ],
                mistakes=[
                    Mistake(
                        "head loss as the square of the rate",
                        "if the head loss goes as the square of the rate",
                        advice="That holds for fast flow in a pipe, but not for slow flow in sand.",
                        factor=lambda n: n.new_velocity / n.velocity,
                    )
                ],
                symbol="h_2",
            ),
        ],
    )
)
