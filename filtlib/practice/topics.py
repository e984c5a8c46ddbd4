"""What a student can choose to revise: everything, a part of the course, or one lesson."""

from collections import defaultdict
from collections.abc import Iterable

from filtlib import own_course, syllabus
from filtlib.practice import bank
from filtlib.practice.own_problems import course_problems
from filtlib.practice.template import Template, Written
from filtlib.units.errors import pick

EVERYTHING = "Everything"
LECTURES, BEYOND = "The five lectures", "Beyond the lectures"


def _span(numbers: list[int]) -> str:
    ends = (sorted({run[0], run[-1]}) for run in syllabus.runs(numbers))
    return ", ".join("–".join(f"{number:02}" for number in pair) for pair in ends)


def topics() -> dict[str, list[int]]:
    """Each topic's name, and the numbers of its lessons."""
    lessons, parts = syllabus.examined(), defaultdict(list)
    for number, lesson in lessons.items():
        if lesson.topic:
            parts[lesson.topic].append(number)
    halves = {
        name: [number for number, lesson in lessons.items() if lesson.beyond == (name == BEYOND)]
        for name in (() if own_course.active() else (LECTURES, BEYOND))
    }
    return {
        EVERYTHING: list(lessons),
        **{name: numbers for name, numbers in halves.items() if numbers},
        **{f"{topic} ({_span(numbers)})": numbers for topic, numbers in parts.items()},
        **{str(lesson): [number] for number, lesson in lessons.items()},
    }


def topic_named(topic: str | int) -> str:
    """A topic's name, given that or a lesson's number. A topic keeps its name as it grows."""
    if not isinstance(topic, str):
        return str(pick(syllabus.examined(), topic, "lesson to revise"))
    if topic == LECTURES and own_course.active():
        return EVERYTHING
    for name in topics():
        if name.partition(" (")[0] == topic.partition(" (")[0]:
            return name
    return pick({name: name for name in topics()}, topic, "topic")


def fitting(
    templates: Iterable[Template], *, level: int | None = None, kind: str | None = None
) -> list[Template]:
    return [t for t in templates if level in (None, t.level) and kind in (None, t.kind)]


def templates_in(
    topic: str, *, level: int | None = None, kind: str | None = None
) -> list[Template]:
    """A topic's problems, with the course's own. None is a project, or of written parts alone."""
    name = topic_named(topic)
    lessons: list[int | None] = [*topics()[name], *[None] * (name == EVERYTHING)]
    every = sorted(
        (bank.templates() | course_problems()).values(), key=lambda t: (t.lesson or 0, t.level)
    )
    return [
        template
        for template in fitting(every, level=level, kind=kind)
        if template.lesson in lessons and template.kind != "project" and checked_marks(template)
    ]


def checked_marks(template: Template) -> float:
    """The marks that the checker can give: those of a written part are for a person."""
    return sum(part.marks for part in template.parts if not isinstance(part, Written))
