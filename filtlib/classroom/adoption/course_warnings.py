"""What an instructor may not expect of their course. None of it stops the course going out."""

from collections.abc import Iterator

from filtlib import own_course, syllabus
from filtlib.classroom import cell_tags
from filtlib.classroom.adoption.adapting import as_shipped
from filtlib.classroom.adoption.editing import without_an_original
from filtlib.classroom.outputs import parse_notebook, read_notebook
from filtlib.own_course import PUBLIC, Course
from filtlib.practice import bank
from filtlib.practice.own_problems import course_problems, load_problems
from filtlib.practice.plans import read_plan
from filtlib.practice.previews import lost_problems


def _on_lessons(course: Course) -> Iterator[str]:
    for number, lesson in syllabus.lessons().items():
        path = course.folder / lesson.file
        if not path.exists():
            for other in sorted(course.folder.glob(f"{number:02}*.ipynb")):
                yield f"{other.name} is not used. To give it as that lesson, name it {path.name}."
            continue
        tags = cell_tags.tags_in(read_notebook(path)) - {*course.hide, *cell_tags.KNOWN}
        if number not in course.own:
            tags -= cell_tags.tags_in(parse_notebook(as_shipped(path.name), path))
        for tag in sorted(tags):
            yield f"Students get the cells tagged {tag!r} in {path.name}: that tag is not in hide."


def _on_problems() -> Iterator[str]:
    for file in own_course.public_files("problems*.py"):
        yield from lost_problems(file, len(load_problems(file)))
    for name, template in course_problems().items():
        if name in bank.templates():
            yield f"Your {name!r} takes the place of filtlib's problem of that name, everywhere."
        if template.lesson not in (None, *syllabus.examined()):
            yield f"{name!r} is in no drill: this course has no lecture {template.lesson:02}."


def _on_files() -> Iterator[str]:
    files = own_course.public_files
    read = {x for kind in ("problems", "figures", "explorers") for x in files(f"{kind}*.py")}
    read |= {file for plan in files("*.toml") for file in read_plan(plan).problem_files}
    for path in sorted(set(files("*.py")) - read):
        yield (
            f"{PUBLIC}/{path.name} adds no problems, figures or explorers, as its name starts with "
            "none of those words. Students get it all the same."
        )
    names = [f"formulas_{number:02}.md" for number in syllabus.examined()]
    for path in files("formula*"):
        if path.name not in names:
            yield (
                f"{PUBLIC}/{path.name} is not on the formula sheet. Its name needs the number of "
                "one of your lectures, as in formulas_03.md."
            )


def warnings_about(course: Course) -> list[str]:
    with own_course.using(course.folder):
        return [*without_an_original(course), *_on_lessons(course), *_on_problems(), *_on_files()]
