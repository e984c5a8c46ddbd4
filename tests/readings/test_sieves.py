"""A sieve analysis gives one grading however it was written."""

import pytest

from filtlib import InputError, granular, readings
from tests.readings.files import workbook

OPENINGS, PASSING = [0.25, 0.5, 1, 2], [0.05, 0.3, 0.9, 1]
HELD = "2,0\n1,20\n0.5,120\n0.25,50\n"


def assert_reads(source, **options):
    sand = readings.sieve_analysis(source, **options)
    assert sand.openings.to("mm").magnitude == pytest.approx(OPENINGS)
    assert sand.passing == pytest.approx(PASSING)
    return sand


@pytest.mark.parametrize(
    "text",
    [
        f"Opening (mm),Retained (g)\n{HELD}Pan,10",
        f"Sieve size [mm],Mass [g]\n{HELD}0,10\nTotal,200",
        f"Sieve (mm),Mass on each sieve (g)\n{HELD}pan,10",
        f"d_mm,m_g\n{HELD}<0.25,10\n,200",
        f"size (mm),retained\n{HELD}pan,10",
        "Maschenweite (µm);Rückstand (g)\nBoden;10\n250;50\n500;120,0\n1000;20\n2000;0",
        "Sieve No.,Retained (g)\n10,0\n18,20\n35,120\n60,50\nPAN,10",
        "US mesh,% retained\n10,0\n18,10\n35,60\n60,25\npan,5",
        "Sieve,Retained\n#10,0 g\nNo. 18,20 g\n0.5 mm,0.12 kg\n250 µm,50 g\npan,10 g",
        "No.,Opening (mm),Retained (g)\n10,2,0\n18,1,20\n35,0.5,120\n60,0.25,50\nPan,,10",
        "No.,Opening (mm),Retained (g)\n10,2,0\n18,1,20\n35,0.5,120\n60,0.25,50\nPan,-,10",
        "Percent finer,Opening (mm)\n5,0.25\n30,0.5\n90,1\n100,2",
        "Opening (mm),Passing\n2,100%\n1,90 %\n0.5,30%\n0.25,5%\npan,0%",
        "Opening (mm),fraction passing\n2,1\n1,0.9\n0.5,0.3\n0.25,0.05",
        "Opening (mm),Cumulative % retained\n2,0\n1,10\n0.5,70\n0.25,95",
        "Opening (mm),Cum. mass retained (g)\n2,0\n1,20\n0.5,140\n0.25,190\npan,200",
        "Opening (mm),Empty sieve (g),Sieve + sand (g),Retained (g),% retained,% passing\n"
        "2,300,300,0,0,100\n1,300,320,20,10,90\n0.5,300,420,120,60,30\n0.25,300,350,50,25,5\n"
        "pan,200,210,10,5,",
    ],
)
def test_ways_of_writing(text):
    assert_reads(text)


def test_the_published_analysis():
    numbers = [140, 100, 70, 50, 40, 30, 20, 16, 12, 8, 6]
    passing = [0.2, 0.9, 4.0, 9.9, 21.8, 39.4, 59.8, 74.4, 91.5, 96.8, 99.0]
    rows = [["U.S. sieve no.", "Per cent passing"], *zip(numbers, passing, strict=True)]
    sand = readings.sieve_analysis(workbook(Davis=rows))
    assert sand.d10.magnitude == pytest.approx(0.30, abs=0.005)
    d10, d60 = 0.297 * (0.42 / 0.297) ** (0.1 / 11.9), 0.841 * (1.19 / 0.841) ** (0.2 / 14.6)
    assert sand.uniformity == pytest.approx(d60 / d10)


def test_it_is_a_grading():
    sand = assert_reads(f"Opening (mm),Retained (g)\n{HELD}Pan,10")
    plain = granular.Grading(openings=sand.openings, passing=sand.passing)
    assert isinstance(sand, granular.Grading) and sand == plain and plain == sand
    assert hash(sand) == hash(plain) and sand.mass.to("g").magnitude == pytest.approx(200)


def test_inch_sieves_among_numbers():
    sand = readings.sieve_analysis('Sieve No.,% passing\n3/4",100\n3/8,80\n4,50\n10,5')
    assert sand.openings.magnitude == pytest.approx([2, 4.76, 9.525, 19.05])


@pytest.mark.parametrize(
    ("text", "words", "options"),
    [
        (f"Sieve,Retained (g)\n{HELD}pan,10", "has no unit", {"size_unit": "mm"}),
        ("Sieve,% passing\n10,100\n18,90\n35,30\n60,5", "has no unit", {"size_unit": "US"}),
        ("d (mm),%\n2,100\n1,90\n0.5,30\n0.25,5", "what it measures", {"amount": "passing"}),
        ("d (mm),% retained\n2,0\n1,10\n0.5,60\n0.25,25", "adds up to 95%", {"pan": "5 %"}),
        (
            "d (mm),% retained\n2,0\n1,10\n0.5,70\n0.25,95",
            "adds up to 175%",
            {"amount": "cumulative retained"},
        ),
        (
            "d (mm),% passing\n2,0\n1,10\n0.5,60\n0.25,25\npan,5",
            "pass less than a finer",
            {"amount": "retained"},
        ),
        (f"d (mm),m (g)\n{HELD}pan,10\n2,5\n1,9", "row 7.*listed twice", {"rows": (2, 6)}),
        (f"d (mm),m (g)\n{HELD}pan,10\n,77", "no sieve beside it", {"skip_rows": [7]}),
        (
            "d (mm),m (g),% passing\n2,0,100\n1,20,50\n0.5,120,30\n0.25,50,5\npan,10,0",
            "do not give the same grading",
            {"amount_column": "B"},
        ),
    ],
)
def test_a_doubt_is_put_with_the_argument_that_settles_it(text, words, options):
    with pytest.raises(InputError, match=f"^the pasted text.*{words}") as refusal:
        readings.sieve_analysis(text)
    assert f"{next(iter(options))}=" in str(refusal.value)
    assert_reads(text, **options)


def test_a_missing_pan_is_told_of():
    text = f"d (mm),m (g)\n{HELD}"
    assert "no amount for the pan" in readings.sieve_analysis(text).notes[0]
    assert assert_reads(text, pan="0.01 kg").notes == ()


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (f"d (mm),m (g)\n{HELD}tava2x,10", "If it is the pan, write 'pan'"),
        (f"d (mm),m (g)\n{HELD}pan,-1", "row 6, column B: '-1' is negative"),
        ("Sieve No.,m (g)\n10,5\n11,5", "'11' is not a listed US sieve"),
        ("Tyler mesh,m (g)\n10,5\n20,5", "Tyler"),
        ("d (mm),% passing\n2,120\n1,50", "more than 100%"),
        ("d (mm),m (g)\n2,0\n1,0", "no sample"),
        ("d (mm),Mass of sieve and soil (g)\n2,300\n1,350", "no column is plainly the amount"),
        ("d (mm),Cumulative (%)\n2,5\n1,50", "what it measures"),
        ("d (mm),passing (g)\n2,90\n1,50", "mass passing"),
    ],
)
def test_refusals(text, words):
    with pytest.raises(InputError, match=words):
        readings.sieve_analysis(text)


def test_two_sievings_of_fractions_under_a_per_cent_header():
    rows = [
        ["Wiederholung", None, None, None, None, "Probe 7"],
        [],
        ["Korngröße [mm]", "Anteil der Fraktionen [%]", None, "Differenz"],
        [None, "erste", "zweite"],
        *([d, 0.2, x, x - 0.2] for d, x in ((2, 0), (1, 0.1), (0.5, 0.6), (0.25, 0.25), (0, 0.05))),
    ]
    with pytest.raises(InputError, match="could be column B or C"):
        readings.sieve_analysis(workbook(Blatt=rows))
    sand = assert_reads(workbook(Blatt=rows), amount_column="zweite")
    assert "says %, but its cells hold fractions" in sand.notes[0]
