"""Real JupyterLab in headless Chromium, for the browser tests and the benchmark."""

import json
import os
import secrets
import shutil
import signal
import subprocess
import sys
import time
import urllib.request
from contextlib import contextmanager, suppress

from tests.places import ROOT

PATIENCE_MS = 1000 * int(os.environ.get("FILTLIB_PATIENCE", 240))
_QUIET = [
    "--disable-gpu",
    "--disable-quic",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]


def find_browser():
    names = [os.environ.get("FILTLIB_BROWSER"), "chromium", "chromium-browser", "google-chrome"]
    return next(filter(None, (shutil.which(name) for name in names if name)), None)


def bound_port(runtime):
    """The port that our server really took, once it has written that down."""
    for record in runtime.glob("jpserver-*.json"):
        with suppress(ValueError):
            return json.loads(record.read_text(encoding="utf-8"))["port"]
    return None


@contextmanager
def running_browser():
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=find_browser(), args=_QUIET)
        yield browser
        browser.close()


@contextmanager
def page_of(browser, width=1280, height=900, scale=1):
    page = browser.new_page(viewport={"width": width, "height": height}, device_scale_factor=scale)
    page.set_default_timeout(PATIENCE_MS)
    yield page
    page.close()


@contextmanager
def browser_page(**size):
    with running_browser() as browser, page_of(browser, **size) as page:
        yield page


@contextmanager
def running_lab(scratch, draw_every_cell=True, installed=None):
    """Run `filtlib lab` on a fresh copy of the course. Yields the copy and a maker of addresses.

    Left to itself, JupyterLab does not draw the cells that are out of view. `installed` is
    the path of a `filtlib` command to use in place of this checkout's.
    """
    token, course, runtime = secrets.token_hex(8), scratch / "my course é", scratch / "runtime"
    # Below the range that kernels draw from. If it is taken, the server moves to another.
    port = 20000 + secrets.randbelow(10000)
    settings = scratch / "config" / "lab" / "user-settings" / "@jupyterlab"
    for plugin, text in {
        "apputils-extension/notification": '{"fetchNews": "false", "checkForUpdates": false}',
        "notebook-extension/tracker": '{"windowingMode": "none"}' if draw_every_cell else "{}",
    }.items():
        path = settings / f"{plugin}.jupyterlab-settings"
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, encoding="utf-8")
    command = [str(installed)] if installed else [sys.executable, "-m", "filtlib"]
    command += ["lab", str(course), "--no-browser"]
    command += ["--ip=127.0.0.1", f"--port={port}", f"--IdentityProvider.token={token}"]
    command += ["--LabApp.expose_app_in_browser=True"]
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        command.append("--allow-root")
    environment = os.environ | {
        "PYTHONPATH": "" if installed else str(ROOT),
        "JUPYTER_CONFIG_DIR": str(scratch / "config"),
        "JUPYTER_DATA_DIR": str(scratch / "jupyter"),
        "JUPYTER_RUNTIME_DIR": str(runtime),
    }

    def address(path=""):
        return f"http://127.0.0.1:{port}/{path}?token={token}"

    direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    with (scratch / "lab.log").open("wb") as log:
        server = subprocess.Popen(
            command, env=environment, stdout=log, stderr=log, start_new_session=True
        )
    try:
        for _ in range(600):
            if bound := bound_port(runtime):
                port = bound
                with suppress(OSError):
                    direct.open(address("api/status"), timeout=5).close()
                    break
            assert server.poll() is None, (scratch / "lab.log").read_text(encoding="utf-8")
            time.sleep(0.2)
        yield course, address
    finally:
        try:
            direct.open(address("api/shutdown"), data=b"", timeout=20).close()
            server.wait(30)
        except (OSError, subprocess.TimeoutExpired):
            if server.poll() is None:
                os.killpg(server.pid, signal.SIGKILL) if os.name == "posix" else server.kill()


def open_notebook(page, address, name):
    page.goto(address(f"lab/workspaces/{secrets.token_hex(4)}/tree/{name}"))
    wait_for_kernel(page)


def switch_to(page, address, name):
    """Open a notebook in place of the last one, since JupyterLab itself takes seconds to load."""
    if not page.url.startswith(address().partition("?")[0]):
        return open_notebook(page, address, name)
    page.evaluate(
        """async path => {
            const {commands, shell} = jupyterapp
            if (commands.hasCommand('deck:stop')) await commands.execute('deck:stop')
            for (const old of [...shell.widgets('main')]) old.dispose()
            await commands.execute('docmanager:open', {path})
        }""",
        name,
    )
    page.wait_for_function("x => jupyterapp.shell.currentWidget?.context?.path === x", arg=name)
    wait_for_kernel(page)


def wait_for_kernel(page):
    page.wait_for_function(
        "window.jupyterapp?.shell.currentWidget?.sessionContext?.session?.kernel?.status === 'idle'"
    )


def command(page, name):
    page.evaluate("async name => { await window.jupyterapp.commands.execute(name) }", name)


def run_all(page):
    command(page, "notebook:run-all-cells")


def nudge(page, explorer, key="ArrowRight", slider=0):
    """Press a key on a slider, and wait for a new picture. Returns the milliseconds it took."""
    explorer.locator(".noUi-handle").nth(slider).focus()
    explorer.evaluate(
        """box => {
            window.nextPicture = new Promise(done => {
                let pressed;
                addEventListener('keydown', () => pressed = performance.now(),
                                 {once: true, capture: true});
                box.addEventListener('load', () => done(performance.now() - pressed),
                                     {once: true, capture: true});
                setTimeout(() => done(null), 30000);
            })
        }"""
    )
    page.keyboard.press(key)
    return page.evaluate("window.nextPicture")
