"""Run inside Pyodide by the build: do what the pages do, and compile each module that this loads.

Compiling them in the reader's browser would double the time that each page takes to start.
"""

import json
import py_compile
import re
import sys
import zipfile
from importlib import import_module
from pathlib import Path

_BUILD = Path("/build")
# These work without their docstrings.
_BARE = ("sympy", "mpmath", "jinja2", "mistune")


def _use_everything(packages: list[str], modules: list[str]) -> None:
    from filtlib import in_browser, practice, syllabus

    syllabus.PACKAGES[:] = packages
    for module in [*modules, "filtlib.explore.paths", "filtlib.practice.merging", "numpy.ma"]:
        import_module(module)
    name = practice.catalog(kind="calculation")[0]
    for call in ("exercise", "drill", "mock_exam", "progress_report"):
        arguments = {"name": name, "seed": 1, "topic": "Everything"}
        in_browser.form_for(call, arguments, Path("unused.json")).act()
    in_browser.warm_up()


def _compiled(source: Path, name: str, target: Path | None, keeps_docs: bool) -> Path:
    written = py_compile.compile(
        str(source),
        str(target) if target else None,
        name,
        doraise=True,
        optimize=0 if keeps_docs else 2,
        invalidation_mode=py_compile.PycInvalidationMode.UNCHECKED_HASH,
    )
    return Path(str(written))


def _compile_packages(loaded: set[str], ours: set[str]) -> None:
    for path in [Path(name) for name in loaded if name.startswith(f"{_BUILD}/packages/")]:
        inside = path.relative_to(_BUILD / "packages")
        if path.suffix != ".py":
            continue
        # The checker reads a method's source, to see whether it may loop for ever.
        if inside.parts[0] in ours and "while " in path.read_text("utf-8"):
            _compiled(path, f"/packages/{inside}", None, True)
        else:
            _compiled(path, str(inside), path.with_suffix(".pyc"), inside.parts[0] not in _BARE)
            path.unlink()


def _compile_standard_library(loaded: set[str], unused: str) -> None:
    (archive,) = (path for path in sys.path if path.endswith(".zip"))
    scratch = Path("module.py")
    with (
        zipfile.ZipFile(archive) as old,
        zipfile.ZipFile(_BUILD / "library.zip", "w") as new,
    ):
        for name in old.namelist():
            content = old.read(name)
            if f"{archive}/{name}" in loaded and name.endswith(".py"):
                scratch.write_bytes(content)
                content = _compiled(scratch, name, Path("module.pyc"), False).read_bytes()
                name += "c"
            elif re.match(unused, name):
                if name.startswith("encodings/"):  # a laboratory's file may be in any of them
                    (_BUILD / "laboratory/encodings").mkdir(exist_ok=True)
                    (_BUILD / "laboratory" / name).write_bytes(content)
                continue
            new.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)


if __name__ == "__main__":
    sys.dont_write_bytecode = True
    sys.path.insert(0, str(_BUILD / "packages"))
    wanted = json.loads((_BUILD / "wanted.json").read_text("utf-8"))
    _use_everything(wanted["packages"], wanted["modules"])
    files = {getattr(module, "__file__", None) or "" for module in list(sys.modules.values())}
    _compile_packages(files, {name.partition(".")[0] for name in wanted["packages"]})
    _compile_standard_library(files, wanted["unused"])
