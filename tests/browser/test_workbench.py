"""In JupyterLab, an awkward file becomes a downloaded report, and nobody types any Python."""

import re

import nbformat

from tests.browser.accessibility import serious_faults
from tests.browser.lab import command, open_notebook, run_all, wait_for_kernel
from tests.laboratory.student import TWO_RUNS, words_in

CONDITIONS = {
    "Filter area, or diameter": "500 cm²",
    "Pressure drop": "2 bar",
    "Solids per filtrate": "25 g/L",
    "Water temperature": "20 °C",
    "Uncertainty: Pressure drop": "0,1 bar",
}
# α = 2aA²ΔP/(μc) for the second run, and the pressure's 5%.
RESULT = "(2.00 ± 0.10)×10¹¹ m/kg"


def test_two_runs_with_no_units_become_a_report_that_outlasts_a_restart(lab, page):
    course, address = lab
    lesson = nbformat.read(course / "16_your_own_data.ipynb", 4)
    lesson.cells = [cell for cell in lesson.cells if "laboratory.workbench" in cell.source]
    nbformat.write(lesson, course / "bench.ipynb")
    open_notebook(page, address, "bench.ipynb")
    run_all(page)
    bench, sieves = (page.locator(".filtlib-form").nth(n) for n in (0, 1))

    def upload(name, content):
        with page.expect_file_chooser() as chooser:
            bench.get_by_label("Upload a file").press("Enter")
        chooser.value.set_files({"name": name, "mimeType": "", "buffer": content})

    def saved_report():
        with page.expect_download() as saving:
            bench.get_by_role("button", name="Download the report").press("Enter")
        assert saving.value.suggested_filename == "Läufe-report.html"
        return words_in(saving.value.path().read_text("utf-8"))

    def run_afresh():
        bench.evaluate("form => form.dataset.old = true")
        run_all(page)
        page.locator("[data-old]").wait_for(state="detached")
        bench.get_by_text(RESULT).wait_for()

    upload("scan.pdf", b"%PDF-1.7")
    bench.get_by_text("scan.pdf is a PDF").wait_for()
    sieves.get_by_role("button", name="Use the sample").click()
    sieves.get_by_text("Sieve analysis: the sample").wait_for()
    upload("Läufe.csv", TWO_RUNS.encode())
    for answer in (r"\bD\b", "^seconds", "^mL"):
        bench.get_by_role("radio", name=re.compile(answer)).press("Space")
        page.keyboard.press("Enter")
    bench.get_by_label("Last reading").press("ArrowLeft")
    for label, text in CONDITIONS.items():
        bench.get_by_label(label, exact=True).press_sequentially(text)
    bench.get_by_text(RESULT).wait_for()
    report = saved_report()
    assert RESULT in report and "to reading 7 (329 s)" in report and "column E" in report
    assert serious_faults(page, ".filtlib-form") == []

    run_afresh()
    assert saved_report() == report
    command(page, "docmanager:save")
    page.evaluate("window.jupyterapp.shell.currentWidget.sessionContext.restartKernel()")
    page.reload()
    wait_for_kernel(page)
    run_all(page)
    bench.get_by_text(RESULT).wait_for()
    assert saved_report() == report and bench.get_by_label("Last reading").input_value() == "7"
    page.set_viewport_size({"width": 390, "height": 800})
    command(page, "application:toggle-left-area")
    page.wait_for_function("x => x.scrollWidth <= x.clientWidth + 1", arg=bench.element_handle())
    assert page.locator("[data-mime-type$='stderr']").all_inner_texts() == []
    command(page, "kernelmenu:shutdown")
