"""How it went, as HTML: one mock exam, and all the revision so far."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from datetime import datetime
from typing import Any

from markupsafe import Markup

from filtlib.practice import mock_papers, problem_text
from filtlib.practice.mock_papers import Marked
from filtlib.practice.progress import Progress, Sitting
from filtlib.practice.redrawing import Own
from filtlib.practice.topics import EVERYTHING, templates_in
from filtlib.practice.wording import (
    counted_noun,
    final_words,
    lesson_link,
    may_quote_student,
    slip_named,
)
from filtlib.show.webpage import from_markdown, page_piece
from filtlib.syllabus import examined

_SECURE = 0.8
_SHAKY = 0.5
_MOST_LISTED = 5


def _score(earned: float, out_of: float) -> str:
    return f"{earned:g} of {out_of:g} ({earned / (out_of or 1):.0%})"


def _lesson_row(lesson: int | None, questions: list[Marked]) -> tuple[float, list[Any]]:
    earned, out_of = sum(q.earned for q in questions), sum(q.out_of for q in questions)
    share = earned / out_of
    advice = (
        "Secure" if share >= _SECURE else "Drill it" if share >= _SHAKY else "Reread, then drill"
    )
    verdicts = [v for question in questions for v in question.verdicts.values() if v.is_judged]
    slips = list(dict.fromkeys(name for verdict in verdicts for name in slip_named(verdict)))
    if other := sum(
        not (verdict.earns_marks or verdict.mistakes or verdict.status == "unanswered")
        for verdict in verdicts
    ):
        slips.append(f"{counted_noun(other, 'part')} wrong{' besides' if slips else ''}")
    if blank := sum(verdict.status == "unanswered" for verdict in verdicts):
        slips.append(f"{counted_noun(blank, 'part')} left blank")
    return share, [lesson, f"{earned:g} of {out_of:g}", "; ".join(slips), advice]


def _question_review(question: Marked) -> dict[str, Any]:
    parts = [
        {
            "question": problem_text.question(part),
            "typed": question.answers[part.label].strip(),
            "verdict": question.verdicts[part.label],
            "words": final_words(question.verdicts[part.label]),
            "is_plain": may_quote_student(question.verdicts[part.label]),
            "solution": part.solution,
        }
        for part in question.problem.parts
    ]
    sign = "✓" if question.earned == question.out_of else "✗"
    marks = f"{question.earned:g} of {question.out_of:g}"
    if not question.out_of:
        sign, marks = "✎", "compare yours with the solution"
    return {
        "summary": f"{sign} {question.number}. {question.problem.title}: {marks}",
        "setting": problem_text.setting(question.problem),
        "parts": parts,
    }


def _linked(rows: Iterable[list[Any]]) -> list[list[Any]]:
    """Rows that begin with a lesson's number, with a link in its place."""
    return [
        ["Other problems" if number is None else from_markdown(lesson_link(number)), *rest]
        for number, *rest in rows
    ]


def exam_review(sitting: Sitting, own: Own | None = None) -> Markup:
    """The mark, each lesson from the weakest up, and each question with its worked solution."""
    marked = mock_papers.mark(sitting, own)
    by_lesson = defaultdict(list)
    for question in marked:
        if question.out_of:
            by_lesson[question.problem.template.lesson].append(question)
    rows = [_lesson_row(*item) for item in by_lesson.items()]
    rows.sort(key=lambda pair: (pair[0], pair[1][0] or 0))
    return page_piece(
        "reviews.html",
        "exam",
        score=_score(sum(question.earned for question in marked), sitting.out_of),
        used=f"{sitting.seconds_used / 60:.0f} of {sitting.minutes:g} minutes",
        ran_out=not sitting.seconds_left,
        rows=_linked(row for _, row in rows),
        questions=list(map(_question_review, marked)),
    )


def progress_review(progress: Progress) -> Markup:
    latest = {attempt.problem: attempt.right for attempt in progress.attempts}
    counts = Counter((t.lesson, latest.get(t.name)) for t in templates_in(EVERYTHING))
    lessons = [*examined(), *[None] * any(lesson is None for lesson, _ in counts)]
    rows = [[n, *(counts[n, x] for x in (True, False, None))] for n in lessons]
    slips = Counter(str(name) for attempt in progress.attempts for name in attempt.mistakes)
    exams = [
        [
            f"{datetime.fromisoformat(exam.handed_in).astimezone():%d %b %Y}",
            exam.topic,
            _score(exam.earned, exam.out_of),
        ]
        for exam in progress.finished
    ]
    commonest = [f"{name} (×{count})" for name, count in slips.most_common(_MOST_LISTED)]
    return page_piece("reviews.html", "progress", _linked(rows) * bool(latest), commonest, exams)
