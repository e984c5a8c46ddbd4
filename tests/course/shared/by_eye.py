"""Reads a problem's SVG as a student does: from its numbered lines, its grid and its words."""

import re
from xml.etree import ElementTree

import numpy as np

RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻−", "0123456789--")


def number(text):
    text = re.sub(r"(^|×)10(?=[⁰¹²³⁴⁵⁶⁷⁸⁹⁻])", lambda x: "e" if x[1] else "1e", text)
    return float(text.translate(RAISED)) if re.match(r"[−\d]\S*$", text) else None


class Scale:
    """An axis, from the places of its numbers and of its lines."""

    def __init__(self, numbered, rules, errors):
        self.rules, self.errors = np.unique(rules), errors
        places = [self.rules[abs(self.rules - place).argmin()] for place, _ in numbered]
        values = np.array([value for _, value in numbered])
        self.is_log = abs(np.corrcoef(places, values)[0, 1]) < 0.9999
        heights = np.log(values) if self.is_log else values
        self.line = np.polyfit(places, heights, 1)
        assert abs((heights - self.line[1]) / self.line[0] - places).max() < 0.15

    def value(self, place):
        height = np.polyval(self.line, place)
        return np.exp(height) if self.is_log else height

    def place(self, value):
        return ((np.log(value) if self.is_log else value) - self.line[1]) / self.line[0]

    def read(self, place):
        """The value at a place, out by the next of `errors`, in divisions."""
        assert self.rules[0] - 0.1 <= place <= self.rules[-1] + 0.1, "it is off the scale"
        after = np.clip(np.searchsorted(self.rules, place), 1, len(self.rules) - 1)
        division = abs(np.diff(self.value(self.rules[after - 1 : after + 1]))[0])
        return self.value(place) + next(self.errors) * division


class Picture:
    def __init__(self, svg, errors):
        root = ElementTree.fromstring(svg)
        self.errors, self.words, self.strokes = errors, [], []
        for item in root:
            if item.text:
                x, y = map(float, re.findall(r"[-\d.]+", item.get("transform"))[:2])
                self.words.append((item.text, x, y - 4.5, item.get("text-anchor")))
            elif "H" not in item.get("d"):
                for run in item.get("d").replace("h0", "").split("M")[1:]:
                    self.strokes.append((np.array(run.split(), float).reshape(-1, 2), item.attrib))
        self.lines = self.drawn("stroke-width", "1.8")

    def drawn(self, attribute, value):
        return [run for run, look in self.strokes if look.get(attribute) == value]

    def scale(self, which, unit):
        """The scale across (0) or up (1). Its title must end with this unit."""
        assert any(text.endswith(f"({unit})") for text, *_ in self.words), unit
        numbered = [
            (place[which], number(text))
            for text, *place, anchor in self.words
            if number(text) is not None and anchor == [None, "end"][which]
        ]
        rules = [a[which] for a, b in self.drawn("stroke-width", "0.6") if a[which] == b[which]]
        return Scale(numbered, rules, self.errors)

    def in_units(self, across, up):
        self.x, self.y = self.scale(0, across), self.scale(1, up)
        return self

    def y_at(self, x, line=0):
        return self.y.read(np.interp(self.x.place(x), *self.lines[line].T))

    def x_at(self, y, line=0):
        across, down = self.lines[line][self.lines[line][:, 1].argsort()].T
        return self.x.read(np.interp(self.y.place(y), down, across))

    def figures(self, pattern):
        """The numbers in the labels that match, in the order of drawing. # stands for one."""
        found = (re.fullmatch(pattern.replace("#", r"([\d.]+)"), x) for x, *_ in self.words)
        return [float(x[1]) for x in found if x]
