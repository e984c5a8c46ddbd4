"""Lesson 22 in JupyterLab: a rig, from its valve to the verdict."""

import numpy as np

from tests.browser.accessibility import serious_faults
from tests.browser.lab import command, open_notebook, wait_for_kernel

LESSON = "22_virtual_laboratory.ipynb"


def run_its_cell(page):
    cell = page.locator(".jp-CodeCell", has_text='rig("packed-column"')
    cell.locator(".jp-InputPrompt").click()
    command(page, "notebook:run-cell")
    return cell.locator(".filtlib-form")


def test_a_rig_goes_from_valve_to_verdict_by_keyboard_and_outlives_its_kernel(lab, page):
    open_notebook(page, lab[1], LESSON)
    rig = run_its_cell(page)

    def press(words):
        rig.get_by_role("button", name=words, exact=True).press("Enter")

    for count in range(1, 9):
        for _ in range(3 if count == 1 else 1):
            rig.get_by_role("slider").press("PageUp")
        press("Wait 2 min")
        press("Take a reading")
        rig.locator("tbody tr").nth(count - 1).wait_for()
    assert "Valve: 100 % open" in rig.get_by_role("img").first.get_attribute("aria-label")
    with page.expect_download() as download:
        press("Download the readings")
    lines = download.value.path().read_text("utf-8-sig").splitlines()
    assert "SIMULATED" in lines[0]
    flow, head = np.loadtxt(lines[7:], delimiter=",").T
    velocity, depth = flow / 60 / (np.pi * 2.5**2) * 10, float(lines[2].split(",")[1])
    conductivity = depth / np.polyfit(velocity, head / velocity, 1)[1]
    rig.get_by_label("conductivity").fill(f"{conductivity:.3g}")
    rig.get_by_label("permeability").fill(f"{conductivity * 1.004e-9 / 9.81:.3g}")
    page.keyboard.press("Enter")
    for words in ["Your test was well run", "Sound. Your value", "water at 20 °C"]:
        rig.get_by_text(words).wait_for()
    assert serious_faults(page, ".filtlib-form") == []

    page.evaluate("window.jupyterapp.shell.currentWidget.sessionContext.restartKernel()")
    wait_for_kernel(page)
    rig = run_its_cell(page)
    rig.get_by_text("Your test was well run").wait_for()
    press("Another specimen")
    rig.get_by_text("This clears your answers and 8 readings").wait_for()
    press("Yes, take another specimen")
    rig.get_by_text("specimen 2").wait_for()
    assert rig.get_by_label("conductivity").input_value() == ""
