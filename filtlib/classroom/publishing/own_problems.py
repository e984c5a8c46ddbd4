"""An instructor's problem that needs what a browser has not got would stop every drill there."""

import sys
from pathlib import Path

from filtlib import own_course, practice
from filtlib.classroom.publishing.browser_python import AsInABrowser, run_module
from filtlib.practice.own_problems import course_problems


def check_own_problems(scratch: Path) -> None:
    course = own_course.active()
    if course and course_problems():
        run_module(
            __name__,
            str(course.folder),
            scratch,
            "A problem in public/ cannot run in a browser, which has numpy but no scipy, pandas "
            "or matplotlib. Draw with Chart, or move the problem into plans/.",
        )


if __name__ == "__main__":
    for module in [x for x in sys.modules if x.partition(".")[0] in ("scipy", "pandas")]:
        del sys.modules[module]  # pint loads them if they are there
    sys.meta_path.insert(0, AsInABrowser())
    with own_course.using(Path(sys.argv[1])):
        for name, template in course_problems().items():
            try:
                _ = practice.problem(template).statement
            except Exception as error:
                sys.exit(f"{name}: {error}")
