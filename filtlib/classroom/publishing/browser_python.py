"""Python for the reader's browser: Pyodide, and archives of the packages that the pages use."""

import gzip
import io
import json
import re
import shutil
import sys
import tarfile
import zipfile
from collections.abc import Iterator
from importlib import metadata, util
from pathlib import Path
from typing import Any, NamedTuple

from filtlib import own_course, syllabus
from filtlib.classroom.publishing import downloads
from filtlib.classroom.publishing.assets import Assets
from filtlib.files import shipped
from filtlib.markup import source

PYODIDE = "pyodide@314.0.8"
ABI = "2026_0"
_FILES = {
    "loader": "pyodide.mjs",
    "glue": "pyodide.asm.mjs",
    "wasm": "pyodide.asm.wasm",
    "library": "python_stdlib.zip",
}
# The only one with compiled code. The others are copied as installed, so they mark as ours do.
_NUMPY = ("numpy==2.6.0rc1", f"pyemscripten_{ABI}_wasm32", "3.14")
_PURE = ["pint", "flexcache", "flexparser", "platformdirs", "typing_extensions", "jinja2"]
_PURE += ["markupsafe", "mistune", "latex2mathml", "sympy", "mpmath"]
# A second archive, which only the workbench and the rigs download.
_FOR_THE_LABORATORY = ["openpyxl", "et_xmlfile", "charset_normalizer"]
_OURS_FOR_THE_LABORATORY = re.compile(r"filtlib/(readings|laboratory/(bench|reports))\b")
# What a problem or a plan of an instructor's may read.
_FOR_PROBLEMS = (".json", ".py", ".toml", ".png", ".jpg", ".jpeg", ".csv")
# What no page uses. A first visit must download less than 15 MB.
_LEFT_OUT = re.compile(
    r"(^|/)(__pycache__|_shipped)/|\.(pyi|pxd|pyd|c|h|a)$|^(markupsafe|charset_normalizer)/.*\.so$"
    r"|^(numpy|sympy|mpmath|pint)/(.*/)?(tests|testsuite|benchmarks)\b"
    r"|^filtlib/(classroom|cli|templates/site|course/\w+/(figures|formulas)\w*)\b"
    r"|^numpy/(f2py|fft|random|testing|_core/(include|lib)|_core/_\w+_tests)\b"
    r"|^sympy/(physics|stats|parsing/(autolev|latex)|categories|holonomic|liealgebras|crypto"
    r"|diffgeom|vector|unify)\b"
)
_LEFT_OUT_OF_THE_LIBRARY = (
    r"(multiprocessing|_pyrepl|unittest|xmlrpc|wsgiref|pdb|doctest|pydoc|imaplib|mailbox"
    r"|tarfile|_pyio|_pydatetime|_pydecimal|pickletools|optparse|smtplib|ftplib|xml/(dom|sax)|dbm"
    r"|http/(server|cookie)|logging/(handlers|config)|profile|cProfile|pstats|bdb|email/mime"
    r"|encodings/(cp(?!437|1252)|iso|mac|koi|euc|big5|gb|shift))"
)


def _ours() -> set[str]:
    return {package.partition(".")[0] for package in syllabus.PACKAGES}


def is_packed(module: str) -> bool:
    """Whether a module is there in the browser, on every page."""
    if module.partition(".")[0] in sys.stdlib_module_names:
        return not re.match(_LEFT_OUT_OF_THE_LIBRARY, module.replace(".", "/"))
    is_known = module.partition(".")[0] in {"numpy", *_PURE, *_ours()}
    path = module.replace(".", "/")
    return is_known and not (_LEFT_OUT.search(path) or _OURS_FOR_THE_LABORATORY.match(path))


class AsInABrowser:
    """First in `sys.meta_path`, it refuses the modules that a browser has not got."""

    def find_spec(self, module: str, *_: Any) -> None:
        if not is_packed(module):
            raise ModuleNotFoundError(module)


def run_module(module: str, argument: str, scratch: Path, failure: str) -> str:
    """In a fresh process, where nothing that is loaded or cached hides a need for scipy."""
    path = [str(Path(folder).resolve()) for folder in sys.path]
    run = f"import runpy, sys; sys.path[:] = {path!a}; "
    run += f"runpy.run_module({module!r}, run_name='__main__')"
    return downloads.run([sys.executable, "-c", run, argument], scratch, failure)


def _installed(package: str) -> Iterator[tuple[str, bytes]]:
    found = util.find_spec(package)
    assert found and found.origin
    top = Path(found.origin).parent
    paths = top.rglob("*") if found.submodule_search_locations else [Path(found.origin)]
    root = top.parent if found.submodule_search_locations else top
    for path in paths:
        name = path.relative_to(root).as_posix()
        if not _LEFT_OUT.search(name) and path.is_file():
            yield name, path.read_bytes()


def _credits(package: str) -> Iterator[tuple[str, bytes]]:
    """Its licence, and its version, which some packages look up as they load."""
    found = metadata.distribution(package)
    folder = f"{package}-{found.version}.dist-info"
    yield f"{folder}/METADATA", f"Name: {package}\nVersion: {found.version}\n".encode()
    for file in found.files or []:
        if re.match("LICEN[CS]E|COPYING", file.name) and Path(file.locate()).is_file():
            yield f"{folder}/{file.name}", file.read_binary()


def _packages(scratch: Path) -> Iterator[tuple[str, bytes]]:
    with zipfile.ZipFile(downloads.wheel(*_NUMPY, scratch)) as wheel:
        names = [x for x in wheel.namelist() if not _LEFT_OUT.search(x) and not x.endswith("/")]
        yield from ((name, wheel.read(name)) for name in names)
    for package in _PURE:
        yield from _installed(package)
        yield from _credits(package)
    for package in _ours():
        yield from (x for x in _installed(package) if not _OURS_FOR_THE_LABORATORY.match(x[0]))
    if course := own_course.active():
        files = {own_course.POSTED: (course.folder / own_course.POSTED).read_bytes()}
        for name, content in (files | course.public()).items():
            if name.lower().endswith(_FOR_PROBLEMS):
                yield f"{own_course.IN_A_BROWSER}/{name}", content
    for path in [*shipped("data").glob("*.csv"), *shipped("data").glob("assignments/*.toml")]:
        yield f"data/{path.relative_to(shipped('data')).as_posix()}", path.read_bytes()


def _laboratory() -> Iterator[tuple[str, bytes]]:
    yield from (x for x in _installed("filtlib") if _OURS_FOR_THE_LABORATORY.match(x[0]))
    for package in _FOR_THE_LABORATORY:
        yield from _installed(package)
        yield from _credits(package)
    for path in (shipped("data") / "lab").iterdir():
        yield f"data/lab/{path.name}", path.read_bytes()


def _archive(folder: Path) -> bytes:
    """The same files give the same bytes, so that a new build need not be downloaded again."""
    file = io.BytesIO()
    with tarfile.open(fileobj=file, mode="w", format=tarfile.USTAR_FORMAT) as archive:
        for path in sorted(filter(Path.is_file, folder.rglob("*"))):
            entry = tarfile.TarInfo(path.relative_to(folder).as_posix())
            entry.size = path.stat().st_size
            archive.addfile(entry, io.BytesIO(path.read_bytes()))
    return gzip.compress(file.getvalue(), 9, mtime=0)


def _compile(scratch: Path, pyodide: Path, modules: list[str]) -> None:
    wanted = {"packages": syllabus.PACKAGES, "modules": modules, "unused": _LEFT_OUT_OF_THE_LIBRARY}
    (scratch / "wanted.json").write_text(json.dumps(wanted), "utf-8")
    shutil.copy(Path(__file__).with_name("bytecode.py"), scratch)
    (pyodide / "compile.mjs").write_text(source("site/compile.mjs"), "utf-8")
    downloads.run(
        [shutil.which("node") or "node", pyodide / "compile.mjs"],
        scratch,
        "Node.js could not compile the packages for the browser. It must be version 20 or later.",
    )
    (scratch / "library.zip").replace(pyodide / _FILES["library"])


class Fetched(NamedTuple):
    """`folder` has the packages in it. Without Node.js there is no `pyodide`."""

    folder: Path
    pyodide: Path | None


def fetch_python(folder: Path) -> Fetched:
    folder.mkdir()
    for archive, files in (("packages", _packages(folder)), ("laboratory", _laboratory())):
        for name, content in files:
            Assets(folder / archive).write(name, content)
    return Fetched(folder, downloads.npm_package(PYODIDE, folder) if downloads.has_npm() else None)


def write_python(fetched: Fetched, assets: Assets, modules: list[str]) -> dict[str, str]:
    """Each of the worker's files, and its address. `modules` hold the explorers that it draws.

    Without Node.js, pages take Pyodide from the web, and compile the packages as they start.
    """
    folder, pyodide = fetched
    addresses = {role: downloads.on_the_web(PYODIDE, file) for role, file in _FILES.items()}
    if pyodide:
        _compile(folder, pyodide, modules)
        for role, file in _FILES.items():
            suffix = Path(file).suffix.replace(".mjs", ".js")
            addresses[role] = assets.add(f"python/{role}{suffix}", (pyodide / file).read_bytes())
        assets.write("python/pyodide.json", (pyodide / "package.json").read_bytes())
    return addresses | {
        name: assets.add(f"python/{name}.bin", _archive(folder / name))
        for name in ("packages", "laboratory")
    }
