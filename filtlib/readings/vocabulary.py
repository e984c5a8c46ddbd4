"""What laboratories call their columns. Names are matched in lower case, without accents."""

import re
from typing import NamedTuple


class Role(NamedTuple):
    """A column that a reader needs: its usual names, the names of look-alikes, and its units.

    `units` are those that a menu offers, unless `units_by_name` has fewer for the column's name.
    One that `adds_up` may be given in steps.
    """

    noun: str
    stem: str
    names: re.Pattern[str]
    not_names: re.Pattern[str]
    kinds: tuple[str, ...]
    units: tuple[str, ...]
    adds_up: bool = False
    needs_name: bool = False
    units_by_name: tuple[tuple[re.Pattern[str], tuple[str, ...]], ...] = ()

    def units_for(self, name: str) -> list[str]:
        return [x for names, units in self.units_by_name if names.search(name) for x in units]

    @property
    def argument(self) -> str:
        return f"{self.stem}_column"

    @property
    def unit_argument(self) -> str:
        return f"{self.stem}_unit"


def _names(words: str, symbols: str = "", stems: str = "") -> re.Pattern[str]:
    """A word may stand anywhere, a symbol only alone or with a subscript, a stem inside a word."""
    patterns = [rf"\b(?:{'|'.join(words.split())})(?:s|\d+)?\b", *stems.split()]
    if symbols:
        patterns.append(
            rf"^(?:δ ?|d|delta |cum\w* |total )?(?:{'|'.join(symbols.split())})(?: ?\d+| ?f| i)?$"
        )
    return re.compile("|".join(patterns))


_WORKED_OUT = "squared sqrt log ln error uncertainty sd predicted fitted fit"
_DERIVED = f"rate flow flux per {_WORKED_OUT}"

TIME = Role(
    "time",
    "time",
    _names(
        "time timestamp datetime date clock elapsed stopwatch duration datum dauer temps heure "
        "duree tiempo tempo hora tijd tid czas sure zaman время",
        "t θ τ theta",
        "zeit 时间 時間 시간",
    ),
    _names(_DERIVED + " wash washing"),
    ("time", "clock"),
    ("s", "min", "h", "day"),
    adds_up=True,
)
_FILTRATE_UNITS = (
    (_names("vol hacim объем", "v", "volum 体积"), ("mL", "L", "m3")),
    (_names("mass weight wt balance masse poids masa massa peso", "m w", "gewicht"), ("g", "kg")),
    (_names("level height niveau hauteur nivel altura", "h", "fullstand hohe"), ("mm", "cm", "m")),
)
FILTRATE = Role(
    "filtrate",
    "filtrate",
    _names(
        "volume vol filtrate permeate collected mass weight wt balance scale level height masse "
        "poids niveau hauteur masa massa peso nivel altura filtrado hacim объем масса",
        "v m w h",
        "volum filtrat(?!ion) gewicht fullstand hohe 滤液 体积 质量",
    ),
    _names(
        _DERIVED + " cake feed slurry solid tare wash retentate concentrate bed",
        stems=r"head\W?loss",
    ),
    ("volume", "mass", "length"),
    ("mL", "L", "m3", "g", "kg", "mm", "cm"),
    adds_up=True,
    units_by_name=_FILTRATE_UNITS,
)
SIZE = Role(
    "sieve size",
    "size",
    _names(
        "sieve size opening aperture mesh screen diameter tamis ouverture tamiz abertura malla "
        "peneira elek",
        "d dp",
        "korngro masche ^sieb$ sieb(?:gro|weite|off) 筛孔 粒径",
    ),
    _names(_DERIVED + " mean average mid mass weight wt retained passing empty head bed level"),
    ("length", "sieve number"),
    ("mm", "µm", "in"),
)
PASSING = _names(
    "passing passed pass passes finer undersize through passant tamisat pasa passante gecen",
    stems="durchgang 通过",
)
RETAINED = _names(
    "retained retain retention residue oversize coarser held refus retenido retido kalan",
    stems="ruckstand fraktion 筛余",
)
CUMULATIVE = _names("cumulative cum cumul accumulated acumulado", stems="summe cumul 累计")
AMOUNT = Role(
    "amount on each sieve",
    "amount",
    re.compile(
        "|".join(
            pattern.pattern
            for pattern in (
                PASSING,
                RETAINED,
                _names("mass weight wt amount fraction masse masa massa peso", "m w", "gewicht"),
            )
        )
    ),
    _names(
        "empty tare gross plus with error",
        # The sieve's own mass, alone or with what it holds.
        stems=r"leer brutto \+ sieve\Wand and\Wsieve "
        r"^(?!.*\b(?:retained|passing|on|in)\b).*\bsieve\b",
    ),
    ("mass", "share"),
    ("g", "kg", "%", "fraction"),
    adds_up=True,
)
EMPTY_SIEVE = AMOUNT._replace(
    noun="empty sieve's mass",
    stem="empty",
    names=_names(
        "empty tare before tara vide vacio vazio",
        stems=r"leer ^sieve\W(?:mass|weight|wt)$ ^(?:mass|weight|wt)\W(?:of\W)?(?:the\W)?sieve$",
    ),
    not_names=_names("error"),
    kinds=("mass",),
    needs_name=True,
)
FULL_SIEVE = EMPTY_SIEVE._replace(
    names=_names(
        "gross after full loaded brutto",
        stems=r"\+ sieve\W(?:and|plus|with) (?:and|plus|with)\Wsieve ^total\W(?:mass|weight|wt)",
    )
)
_NOT_MEASURED = _names(_WORKED_OUT + " normalised normalized relative set setpoint")
_FLOWS = "flow flowrate discharge rate debit caudal vazao"
_PRESSURES = "pressure tmp pression presion pressao basinc давление"
_HEAD = _names("head loss manometer perte perdida", "h hl hf p", "headloss verlust druck 压降")
FLUX = Role(
    "flux",
    "flux",
    _names(f"flux flujo fluxo {_FLOWS}", "j q", "fluss 通量"),
    re.compile(_NOT_MEASURED.pattern + "|feed|cross|retentate"),
    ("velocity", "flow"),
    ("L/m2/h", "m/h", "m/s", "µm/s", "mL/min", "L/h"),
)
PRESSURE = Role(
    "pressure",
    "pressure",
    _names(_PRESSURES, "p", "druck 压力 压差"),
    _NOT_MEASURED,
    ("pressure",),
    ("kPa", "bar", "mbar", "Pa", "MPa", "psi", "mmHg", "mH2O"),
)
FLOW = Role(
    "flow or velocity",
    "flow",
    _names(
        f"velocity speed vitesse velocidad {_FLOWS}", "q u v", "durchfluss strom geschwind 流量"
    ),
    _NOT_MEASURED,
    ("flow", "velocity"),
    ("L/min", "mL/min", "L/h", "mL/s", "m3/h", "mm/s", "m/h", "m/s"),
)
LOSS = Role(
    "head loss",
    "loss",
    re.compile(f"{_HEAD.pattern}|{PRESSURE.names.pattern}"),
    re.compile(_NOT_MEASURED.pattern + "|height|depth|diameter|length"),
    ("length", "pressure"),
    ("mm", "cm", "m", "Pa", "kPa", "mbar"),
    needs_name=True,
)
HEIGHT = Role(
    "bed's height",
    "height",
    _names("height depth hauteur altura", "l", "hohe 床高"),
    re.compile(_NOT_MEASURED.pattern + "|manometer|water|loss"),
    ("length",),
    ("mm", "cm", "m"),
    needs_name=True,
)
EFFLUENT = Role(
    "effluent",
    "effluent",
    _names("effluent outlet turbidity concentration solids tss", "c ce", "trub ablauf"),
    re.compile(_NOT_MEASURED.pattern + r"|influent|inlet|feed|raw|\bin\b|^c ?0$"),
    ("concentration", "turbidity"),
    ("mg/L", "NTU"),
)
ROLES = (TIME, FILTRATE, SIZE, AMOUNT, FLUX, PRESSURE, FLOW, LOSS, EFFLUENT)
# Each reader needs its first role, and one of the others.
READERS = {
    "filtrate_log": ("filtrate against time", (TIME, FILTRATE)),
    "flux_log": ("flux against time", (TIME, FLUX)),
    "pressure_log": ("pressure against time", (TIME, PRESSURE)),
    "pilot_log": ("a pilot filter's record", (TIME, EFFLUENT)),
    "column_test": ("a column test", (FLOW, LOSS)),
    "sieve_analysis": ("a sieve analysis", (SIZE, AMOUNT, FULL_SIEVE)),
}

INCREMENT = _names(
    "delta interval increment incremental lap dt dv dm between",
    stems=r"δ for\Weach since\W(?:the\W)?(?:last|previous)",
)
REPEAT = _names("repeat replicate duplicate trial run")
TOTAL = re.compile(
    r"(?:totals?|sum|summe|gesamt\w*|somme|suma|toplam|mean|average|mittelwert|σ|∑|合计|总计)(?!\w)",
    re.IGNORECASE,
)
PAN = re.compile(
    r"(?:(?:bottom |sieve )?pan|receiver|base|bottom|tray|fines|rest|boden|schale|auffangschale"
    r"|fond|fondo|fundo|tava|筛底|底盘)(?!\w)|< ?\d",
    re.IGNORECASE,
)
SIEVE_NUMBER = re.compile(r"(?:(?:US ?)?(?:No|Nr)\.? ?|# ?)(\d{1,3})", re.IGNORECASE)
