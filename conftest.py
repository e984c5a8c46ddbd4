"""The quick run, and settings for the property tests."""

import pytest
from hypothesis import HealthCheck, settings

# The same examples in every run, and no test that depends on a time.
settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("seeded")


def pytest_addoption(parser):
    parser.addoption(
        "--quick", action="store_true", help="leave out the notebooks, the browser and slow tests"
    )


def pytest_configure(config):
    # In the order of collection the long files go first, and the short notebooks fill the end.
    config.option.loadscopereorder = False


def _is_slow(item):
    return item.nodeid.startswith(("notebooks/", "tests/browser/")) or item.get_closest_marker(
        "slow"
    )


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(config, items):
    # A file's tests stay in one process, in order, to share its kernel, browser or fixtures.
    for item in items:
        if not item.get_closest_marker("xdist_group"):
            item.add_marker(pytest.mark.xdist_group(item.nodeid.partition("::")[0]))
    if config.getoption("--quick"):
        config.hook.pytest_deselected(items=list(filter(_is_slow, items)))
        items[:] = [item for item in items if not _is_slow(item)]
