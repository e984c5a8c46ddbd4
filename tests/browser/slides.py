"""Measuring slides in a browser, with every folded answer open."""

from tests.browser.lab import command, run_all, switch_to

WIDTH, HEIGHT = 1280, 720
_UNFOLD = "document.querySelectorAll('details').forEach(fold => fold.open = true)"
# Something inside is wider than the room that it has.
_TOO_WIDE = """box => [box, ...box.querySelectorAll(
    '.jp-OutputArea-output, .jp-RenderedMarkdown, .cm-scroller, .cell')].some(
    x => x.scrollWidth > x.clientWidth + 2)"""


def start_deck(page, address, name):
    """Run a lesson, and present it with jupyterlab-deck."""
    switch_to(page, address, name)
    run_all(page)
    page.evaluate("jupyterapp.shell.currentWidget.content.activeCellIndex = 0")
    command(page, "deck:start")
    page.locator(".jp-deck-mod-onscreen").first.wait_for()
    page.wait_for_timeout(1000)


def deck_cells(page, index):
    """Go to a cell. Returns the top, bottom and overflow of each cell on its slide."""
    page.evaluate(f"jupyterapp.shell.currentWidget.content.activeCellIndex = {index}")
    page.evaluate(_UNFOLD)
    return page.evaluate(
        f"""async () => {{
            const measure = () => [...document.querySelectorAll('.jp-deck-mod-onscreen')].map(
                cell => {{
                    const {{top, bottom}} = cell.getBoundingClientRect();
                    return [top, bottom, ({_TOO_WIDE})(cell)];
                }});
            // Editors and mathematics are drawn as they come into view.
            for (let before, now; ; before = now) {{
                await new Promise(done => setTimeout(done, 80));
                now = JSON.stringify(measure());
                if (now === before) return measure();
            }}
        }}"""
    )


def reveal_slides(page, path):
    """The same measurements for each slide of an exported lesson."""
    page.goto(path.as_uri())
    page.wait_for_function("Reveal.isReady() && MathJax.startup?.promise")
    page.evaluate("MathJax.startup.promise")
    page.evaluate(_UNFOLD)
    return measure(page)


def measure(page):
    return page.evaluate(
        f"""() => Reveal.getSlides().map((slide, index) => {{
            Reveal.slide(index);
            {_UNFOLD};
            return [...slide.querySelectorAll(':scope > .cell')].map(cell => {{
                const {{top, bottom}} = cell.getBoundingClientRect();
                return [top, bottom, ({_TOO_WIDE})(cell)];
            }});
        }})"""
    )


def overflows(cells):
    return not cells or any(top < 0 or bottom > HEIGHT or wide for top, bottom, wide in cells)
