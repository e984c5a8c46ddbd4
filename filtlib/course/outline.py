"""Each lesson, said once. Drills, the formula sheet, the site and the tests follow from this."""

from filtlib.syllabus import Lesson

BEDS = "Flow through beds"
CAKES = "Cakes"
MEDIA = "Media, head loss and backwash"
FILTERS = "Running and designing filters"
MEMBRANES = "Membranes"
OSMOSIS = "Cross-flow and reverse osmosis"
FURTHER = "Dewatering and safe water"

LESSONS = [
    Lesson(0, "start_here", "Start here", kind="introduction"),
    Lesson(1, "kozeny", "Flow through a bed of grains", BEDS, "Clean beds"),
    Lesson(2, "ergun", "Faster flow: Ergun's equation", BEDS, "Clean beds"),
    Lesson(3, "cake_filtration", "Cake filtration", CAKES),
    Lesson(4, "washing_and_scale_up", "Washing and scale-up", CAKES),
    Lesson(5, "compressible_cakes", "Compressible cakes", CAKES),
    Lesson(6, "filter_media", "Filter media", MEDIA, "Media and backwash"),
    Lesson(7, "clean_bed_head_loss", "Head loss in a clean bed", MEDIA, "Clean beds"),
    Lesson(8, "backwash", "Backwash", MEDIA, "Media and backwash"),
    Lesson(9, "particle_capture", "How a bed catches particles", FILTERS, "Capture and clogging"),
    Lesson(10, "filter_run", "The filter run", FILTERS, "Capture and clogging"),
    Lesson(11, "rate_control", "Rate control", FILTERS, "Control and design"),
    Lesson(12, "rapid_filter_design", "Designing rapid filters", FILTERS, "Control and design"),
    Lesson(
        13,
        "slow_sand_and_pressure_filters",
        "Slow sand and pressure filters",
        FILTERS,
        "Control and design",
    ),
    Lesson(14, "membranes", "Membranes", MEMBRANES),
    Lesson(15, "membrane_fouling", "Membrane fouling", MEMBRANES),
    Lesson(16, "your_own_data", "Your own data", kind="workshop"),
    Lesson(17, "exam_prep", "Exam preparation", kind="revision"),
    Lesson(18, "cross_flow_ultrafiltration", "Cross-flow ultrafiltration", OSMOSIS, beyond=True),
    Lesson(19, "reverse_osmosis", "Reverse osmosis", OSMOSIS, beyond=True),
    Lesson(20, "centrifuges_and_dewatering", "Centrifuges and dewatering", FURTHER, beyond=True),
    Lesson(21, "safe_water", "Safe water", FURTHER, beyond=True),
    Lesson(22, "virtual_laboratory", "A virtual laboratory", kind="workshop", beyond=True),
]
