"""A class's web form with a picture, a data file and a written part, on a phone."""

from filtlib import classroom
from tests.browser.accessibility import serious_faults
from tests.classroom.assessment.own_parts import write_own
from tests.classroom.assessment.students import open_key


def test_each_student_sees_the_shared_picture_gets_their_file_and_writes(page, tmp_path):
    write_own(tmp_path, 2)
    folder = tmp_path / "hw"
    classroom.assign(tmp_path / "homework.toml", roster=tmp_path / "roster.csv", out=folder)
    key = open_key(folder)
    page.context.set_offline(True)
    page.set_viewport_size({"width": 375, "height": 700})
    for student in key.students:
        page.goto((folder / "class-form.html").as_uri())
        page.get_by_label("Your name").fill(student.name)
        page.get_by_label("Your id").fill(student.id)
        page.keyboard.press("Enter")
        page.wait_for_function("document.querySelector('img')?.naturalWidth === 40")
        with page.expect_download() as data:
            page.get_by_role("link", name="flows.csv").click()
        assert data.value.path().read_bytes() == key.problems(student.id)[0].given["file"].content
        page.get_by_label("Type your answer to (1b)").fill(f"Q = vA\nby {student.name}")
        with page.expect_download() as saved:
            page.get_by_role("button", name="Save my answers").click()
        saved.value.save_as(tmp_path / "in" / f"{student.id}.txt")
    assert page.evaluate("document.documentElement.scrollWidth") <= 375
    assert serious_faults(page, "body") == []
    grades = classroom.grade(folder, tmp_path / "in").grades.values()
    assert [x.awaiting[0].typed for x in grades] == [f"Q = vA\nby Student {n}" for n in (0, 1)]
