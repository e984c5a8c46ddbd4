"""Each limit is in the manual, and a file past one is refused by name."""

import zipfile
from dataclasses import replace

import pytest

from filtlib import InputError, classroom, limits, readings
from filtlib.classroom.assessment.key import load_key
from filtlib.classroom.assessment.submissions import submitted_files
from filtlib.course.alderwick import town_run
from filtlib.practice import progress
from filtlib.practice.plans import read_plan
from tests.places import ROOT


def test_the_manual_states_every_limit():
    manual = (ROOT / "docs/formats.md").read_text("utf-8").lower()
    stated = [x.words for x in vars(limits).values() if isinstance(x, limits.Limit)]
    assert len(stated) > 10 and [words for words in stated if words.lower() not in manual] == []


def key_at(path):
    return load_key(path.parents[1], "homework")


CASES = {
    "columns": ("a.csv", "t (s),V (L)" + ",1" * 20_000, readings.filtrate_log, "16,384 columns"),
    "line": ("a.csv", "1" * 2_000_000, readings.filtrate_log, "characters on a line"),
    "roster": ("a.csv", "id\n" + "1\n" * 20_001, classroom.read_roster, "20,000 rows"),
    "long plan": ("a.toml", "#" * 1_000_001, read_plan, "1 MB"),
    "deep plan": ("a.toml", "title = " + "[" * 5000 + "]" * 5000, read_plan, "nesting"),
    "deep key": ("private/key.json", "[" * 100_000 + "]" * 100_000, key_at, "nesting"),
    "deep progress": ("a.json", "[" * 60 + "]" * 60, progress.read, "nesting"),
}


@pytest.mark.parametrize("case", CASES)
def test_a_file_past_a_limit_is_refused_by_name(tmp_path, case):
    name, content, read, words = CASES[case]
    path = tmp_path / name
    path.parent.mkdir(exist_ok=True)
    path.write_text(content, "utf-8")
    with pytest.raises(InputError, match=f"{path.name}.* over the limit of .*{words}"):
        read(path)


def test_a_large_record_is_refused_before_it_is_read(tmp_path):
    with (tmp_path / "my-progress.json").open("wb") as file:
        file.truncate(limits.RECORD.most + 1)
    with pytest.raises(InputError, match="my-progress.json is over the limit of 50 MB"):
        progress.read(tmp_path / "my-progress.json")


@pytest.mark.parametrize("limit", ["SUBMISSIONS", "UNPACKED"])
def test_a_zip_is_refused_from_its_list_of_files(tmp_path, monkeypatch, limit):
    monkeypatch.setattr(limits, limit, replace(getattr(limits, limit), most=2))
    with zipfile.ZipFile(tmp_path / "all.zip", "w") as archive:
        for name in "abc":
            archive.writestr(name, name)
    with pytest.raises(InputError, match="all.zip is over"), submitted_files(tmp_path / "all.zip"):
        pass


def test_a_run_has_a_longest_duration():
    with pytest.raises(InputError, match="duration .* at most"):
        town_run.run(duration="101 year")
