"""With only a browser: a rig's readings go through the workbench, and back for a verdict."""

import csv
import re

import pytest

from filtlib.laboratory.bench.form import WorkbenchForm
from filtlib.laboratory.bench.lab_tests import TESTS
from tests.browser.accessibility import serious_faults
from tests.browser.lab import PATIENCE_MS
from tests.browser.site import PHONE, served, visitor
from tests.laboratory.student import TWO_RUNS, words_in

expect = pytest.importorskip("playwright.sync_api").expect
expect.set_options(timeout=PATIENCE_MS)
RIGS, WORKBENCH = "notebooks/22_virtual_laboratory.html", "notebooks/16_your_own_data.html"


@pytest.fixture(scope="module")
def phone(site, browser):
    with served(site) as server, visitor(browser, server, **PHONE) as page:
        page.open = lambda path: page.goto(server.address + path)
        yield page
        assert page.faults == []


def form_for(page, argument):
    form = page.locator(f"[data-kind=form][data-live*='\"{argument}\"']")
    form.scroll_into_view_if_needed()
    return form


def saved(page, form, button):
    with page.expect_download() as saving:
        form.get_by_role("button", name=button).click()
    return saving.value.suggested_filename, saving.value.path().read_bytes()


def upload(form, name, content):
    form.get_by_label("Upload a file").set_input_files(
        {"name": name, "mimeType": "", "buffer": content}
    )


def test_each_sample_gives_the_kernels_results_and_an_awkward_file_its_report(phone, tmp_path):
    phone.open(WORKBENCH)
    bench = form_for(phone, "cake")
    # Before Python has started, and in a code page that the first download leaves out.
    upload(bench, "Läufe.csv", f"Zkouška č. 1\n\n{TWO_RUNS}".encode("cp1250"))
    for answer in (r"\bD\b", "^seconds", "^mL"):
        bench.get_by_role("radio", name=re.compile(answer)).check()
        bench.get_by_role("button", name="Use this answer").first.click()
    conditions = {"Filter area, or diameter": "500 cm²", "Pressure drop": "2 bar"}
    conditions |= {"Solids per filtrate": "25 g/L", "Water temperature": "20 °C"}
    conditions |= {"Uncertainty: Pressure drop": "0,1 bar"}
    for label, text in conditions.items():
        bench.get_by_label(label, exact=True).fill(text)
    name, report = saved(phone, bench, "Download the report")
    assert name == "Läufe-report.html" and "(2.00 ± 0.10)×10¹¹ m/kg" in words_in(report.decode())
    phone.reload()
    expect(form_for(phone, "cake")).to_contain_text("Check how Läufe.csv was read")
    assert saved(phone, bench, "Download the report") == (name, report)
    assert serious_faults(phone, "[data-kind=form]") == []

    for test in TESTS:
        bench = form_for(phone, test)
        bench.get_by_role("button", name="Use the sample").click()
        kernels = WorkbenchForm(tmp_path, test).act("sample").regions["results"]
        cells = [words_in(x) for x in re.findall("<td.*?</td>", kernels)]
        assert len(cells) > 3
        expect(bench.get_by_label("The results").locator("td")).to_have_text(cells)
    assert phone.evaluate("document.documentElement.scrollWidth") <= 390


def test_a_rig_goes_from_its_valve_through_the_workbench_to_a_verdict(phone):
    phone.open(RIGS)
    rig = form_for(phone, "packed-column")
    # The first of these are done before Python has started, and none may be lost or changed.
    for opening in range(30, 101, 10):
        rig.get_by_role("slider").fill(f"{opening}")
        rig.get_by_role("button", name="Wait 2 min").click()
        rig.get_by_role("button", name="Take a reading").click()
    expect(rig.locator("tbody tr")).to_have_count(8)
    flows = list(map(float, rig.locator("tbody td:nth-child(2)").all_inner_texts()))
    assert flows == sorted(set(flows), reverse=True)
    name, readings = saved(phone, rig, "Download the readings")
    facts = readings.decode("utf-8-sig")

    phone.open(WORKBENCH)
    bench = form_for(phone, "packed-column")
    upload(bench, name, readings)  # before Python has brought back any earlier file
    expect(bench).to_contain_text(f"Check how {name} was read")
    for word in ("depth", "temperature"):
        unit, value = re.search(rf"{word}.*\((.*)\),([\d.]+)", facts, re.I).groups()
        bench.get_by_label(re.compile(word, re.I)).first.fill(f"{value} {unit}")
    _, results = saved(phone, bench, "Results (CSV)")
    found = next(csv.DictReader(results.decode("utf-8-sig").splitlines()))

    phone.open(RIGS)
    rig = form_for(phone, "packed-column")
    expect(rig.locator("tbody tr")).to_have_count(8)
    rig.get_by_label("conductivity").fill("{value} {unit}".format(**found))
    rig.get_by_role("button", name="How near am I?").click()
    expect(rig).to_contain_text("Sound. Your value")
    expect(rig).to_contain_text("Your test was well run")


def test_what_is_pressed_while_python_loads_is_done_in_order(site, browser):
    with served(site) as server, visitor(browser, server, service_workers="block") as page:
        held = []
        page.context.route("**/worker.js", lambda route: held.append(route))
        # On the second visit there is earlier work to bring back first.
        for name in ("first.csv", "second.csv"):
            page.goto(server.address + WORKBENCH)
            bench = form_for(page, "membrane")
            upload(bench, name, TWO_RUNS.encode())
            bench.get_by_role("button", name="Use the sample").click()
            held.pop().continue_()
            expect(bench).to_contain_text(name)
            expect(bench.locator("details", has_text="earlier uploads")).to_contain_text(name)
            expect(bench).to_contain_text("Check how the sample was read")
        assert saved(page, bench, "Get a blank template")[0] == "membrane-template.xlsx"
