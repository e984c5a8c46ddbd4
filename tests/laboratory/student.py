"""A student at the workbench, without a browser: it sends what a page's boxes would."""

import base64
import html
import re

from filtlib.laboratory.bench.form import WorkbenchForm
from filtlib.practice.forms.form import Upload

PRESS = {
    "area": "0.05 m2",
    "pressure": "200 kPa",
    "solids_per_filtrate": "25 kg/m3",
    "temperature": "20 C",
}
# Run 2 is t = aV² + bV, with a = 5×10⁶ s/m⁶ and b = 12 000 s/m³, in seconds and millilitres.
TWO_RUNS = "Run 1;;;Run 2;\nt;V;;t;V\n" + "".join(
    f"{9 * v * v + 30 * v};{900 * v},5;;{5 * v * v + 12 * v};{1000 * v},0\n" for v in range(1, 9)
)


def words_in(page):
    bare = re.sub(r"<(style|svg).*?</\1>|<[^>]+>", " ", page, flags=re.DOTALL)
    return " ".join(html.unescape(bare).split())


class Student:
    def __init__(self, folder, test):
        self.form, self.view, self.boxes = WorkbenchForm(folder, test), None, {}
        self.press("show")

    def press(self, action, upload=None, **boxes):
        self.boxes |= boxes
        view = self.form.act(action, self.boxes, upload)
        if self.view is None or view.page != self.view.page:
            shown = re.findall(r'<(?:input|select)[^>]* name="([^"]+)"', view.page)
            self.boxes = {name: view.values.get(name, "") for name in shown}
            self.boxes |= re.findall(r'name="(sheet)" value="(\w+)"', view.page)
        self.view = view
        return self

    def upload(self, name, content):
        data = content.encode() if isinstance(content, str) else content
        return self.press("upload file", Upload(name, data))

    def type(self, **boxes):
        assert set(boxes) <= set(self.boxes)
        return self.press("type", **boxes)

    def options(self):
        """The key, the number and the words of each option on show."""
        every = "".join(self.view.regions.values())
        found = re.findall(
            r'type="radio" name="(\w+)" value="(\d+)"[^>]*> <span>(.*?)</span>', every
        )
        return [(key, number, html.unescape(words)) for key, number, words in found]

    def answer(self, pattern, typed=""):
        key, number, _ = next(x for x in self.options() if re.search(pattern, x[2]))
        return self.press(f"answer {key}", **{key: number, f"{key}-{number}": typed})

    def sees(self, region=None):
        regions = self.view.regions
        return words_in(
            regions.get(region, "") if region else "".join([self.view.page, *regions.values()])
        )

    def download(self, name):
        file = self.press(f"download {name}").view.download
        return file and (file.name, base64.b64decode(file.content))

    def results(self):
        """Each result's value and standard uncertainty, from the downloaded table."""
        self.boxes["marks"] = "commas"
        lines = self.download("results.csv")[1].decode("utf-8-sig").splitlines()[1:]
        cells = [line.split(",") for line in lines]
        return {name: (float(value), float(error or "nan")) for name, value, error, *_ in cells}
