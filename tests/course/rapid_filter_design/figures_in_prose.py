"""The figures in lesson 12's prose that its cells do not show: see `prose.py`."""

from filtlib import Q, granular
from filtlib.course.alderwick import town, town_bank, town_run
from filtlib.course.alderwick.designs import rapid_filters

POSITIONS = {
    "net-production": [{"run_time": hours} for hours in (48, 6, 2)],
    "how-many-beds": [{"filters": 3}, {"filters": 4}, {"highest_velocity": 8}],
    # tests/granular/test_designs.py holds the checks to turning at just these settings.
    "design-checks": [{"wash_velocity": 57}],
}
GIVEN = [
    "usually 1 to 5%",
    "Take 1 m² of bed",
    "a town takes 500 m³/h, the washes take 20 m³/h",
    "200,000 people (2 lakh) use 140 L",
    "Four beds share a flow at 6 m/h",
    "**A.** 6 m/h &emsp; **B.** 8 m/h &emsp; **C.** 9 m/h &emsp; **D.** 12 m/h",
    "Above 50 m²",
    "takes 10 to 15 min",
    "get 10% more",
    "**B.** 10% more &emsp; **C.** 21% more",
    "Add 0.15 m of clearance",
    "for 90,000 people",
    "has 18,400 m³ a day",
    "(15 marks)",
    "(10 marks)",
    "| 10 |",
    "| 16 |",
    "expects 190,000 people in twenty years. Each uses 180 L",
]


def of_the_flows():
    bed, needed = Q("40 m2"), Q("1225 m3/h") / Q("15 m/h")
    gross = granular.gross_flow(flow="500 m3/h", wash_fraction=20 / 500)
    demand = 200_000 * Q("140 L/day")
    return {
        "needs 2.04 filter beds": float(needed / bed),
        "says 2.04": float(needed / bed),
        "At 5% that is 1.053 in place of 1.05": [
            0.05,
            *(
                granular.gross_flow(flow=1, wash_fraction=0.05, basis=basis).magnitude
                for basis in ("filtered", "demand")
            ),
        ],
        "gives 502 m³/h in place of 520": [gross - 0.9 * Q("20 m3/h"), gross.m_as("m3/h")],
        "still pass 520": gross.m_as("m3/h"),
        "200,000 × 0.14 = 28,000 m³ a day, or 28": [
            ...,
            Q("140 L").m_as("m3"),
            demand * Q("1 day"),
            demand.m_as("MLD"),
        ],
        "only 4% of the third": float(needed / bed) - 2,
        "three beds of 41 m², and build 123 m² in place of 160": [
            needed / 2,
            1.5 * needed,
            (4 * bed).m_as("m2"),
        ],
        "only 2% over": float(needed / bed) / 2 - 1,
        "need 21.3 m²": granular.bed_area(
            flow="18400 m3/day", velocity="9 m/h", filters=4, standby=0
        ),
    }


def most_people(design, filters):
    limit = town.value("highest filtration rate with one bed out")
    flow = (filters - 1) * design.beds.area * limit
    return float(flow / design.beds.gross_flow) * town.number("population")


def worked():
    design, value = rapid_filters(), town.value
    beds, wash, box, troughs = design.beds, design.wash, design.box, design.troughs
    run, stop = value("time between washes"), value("time off line for a wash")
    layers = [
        town.number(f"{name} {size}", "mm")
        for name in ("anthracite", "sand")
        for size in ("depth", "effective size")
    ]
    holes, spare = design.underdrain.head_loss.m_as("m"), 0.1
    critical = granular.trough_depth(flow=wash.flow, width="0.6 m") / 3**0.5
    head, hurried = value("head from overflow to outlet"), beds.duty_velocity
    left_for_the_bed = head - town_bank.one_filter().pipework_resistance * hurried**2
    held = town_bank.bank("proportional-level equal rate").lowest_level
    return of_the_flows() | {
        "allows 7.5 m/h and 10 m/h": [
            value("usual filtration rate"),
            value("highest filtration rate with one bed out"),
        ],
        "rates of 7.5 and 10 m/h": [
            town.number("usual filtration rate", "m/h"),
            value("highest filtration rate with one bed out"),
        ],
        "may lose 1.85 m": design.head.terminal,
        "has 2 m of head": head,
        "takes 0.15 m, so the bed can have only 1.85 m": [
            value("pipework head loss"),
            design.head.terminal,
        ],
        "stop of 30 min": stop,
        "every 24.5, which adds 2% and makes 17.7 m²": [
            (run + stop).m_as("h"),
            float(stop / run),
            beds.gross_flow / value("usual filtration rate") / beds.total * (1 + stop / run),
        ],
        "7.22 m/h on four": beds.gross_flow / beds.total / beds.area,
        "500/1.0 + 300/0.55": layers[::2],
        "took 7.5 m/h": value("usual filtration rate"),
        "wash every 18 h": town_run.run(velocity=hurried, terminal_head=left_for_the_bed).length,
        "overflow is 0.2 m higher": head - held,
        "in 24.5 h come to 19.8 m³/h": [run + stop, beds.total * wash.volume / (run + stop)],
        "needed 10 min at the full rate, the allowance would have to be 5%": [
            ...,
            design.but(wash_time="10 min").checks["wash water ÷ demand"].value,
        ],
        "resists 0.1 m less than the rest, it gets under 2%": [..., (1 + spare / holes) ** 0.5 - 1],
        "only 0.1 m, it would get 41%": [..., (1 + spare / spare) ** 0.5 - 1],
        "6 cm to spare": troughs.depth - troughs.water_depth,
        "rises by 0.33 m": wash.fullest.expanded_depth - design.bed.depth,
        "this flow is 0.26 m": critical,
        "are 1.75 m above": box.gravel + box.media + troughs.lip_height - troughs.depth,
        "of 0.3 m above the water. The box is 2.75 m": [box.wall_margin, box.depth],
        "at 63,000 people": 1000 * (most_people(design, 4) // 1000 + 1),
        "can serve 83,000": 1000 * (most_people(design, 5) // 1000),
    }
