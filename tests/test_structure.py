"""The package's layers, its public surface, and the promise that equations live in one place."""

import ast
import pkgutil
import re
import shutil
import sys
import tomllib
from functools import partial
from graphlib import TopologicalSorter
from importlib import import_module
from inspect import ismodule, signature

import pytest

import filtlib
from filtlib import syllabus
from tests.places import ROOT, python

PACKAGES = [f"filtlib.{name}" for name in filtlib.__all__ if name.islower() and name != "water"]


def test_a_part_imports_only_from_the_parts_below_it():
    pytest.importorskip("importlinter")
    run = python("-c", "from importlinter.cli import lint_imports_command as lint; lint()")
    assert run.returncode == 0 and "3 kept" in run.stdout, run.stdout


@pytest.fixture(scope="module")
def imports():
    """Each module of the package and those that it imports, for type checkers too."""
    graph = pytest.importorskip("grimp").build_graph("filtlib", cache_dir=None)
    return {name: graph.find_modules_directly_imported_by(name) for name in graph.modules}


def test_no_modules_import_each_other_in_a_circle(imports):
    # A package's front page names its parts, which may in turn use a name from it.
    inner = {name: used for name, used in imports.items() if name not in ["filtlib", *PACKAGES]}
    assert len(list(TopologicalSorter(inner).static_order())) > 200


def test_no_lesson_imports_from_another(imports):
    homes = [home for _, home in syllabus.homes()]

    def lesson_of(module):
        return next((home for home in homes if f"{module}.".startswith(f"{home}.")), None)

    pairs = [(name, used) for name in imports for used in imports[name] if lesson_of(used)]
    assert pairs and [pair for pair in pairs if lesson_of(pair[0]) != lesson_of(pair[1])] == []


def test_html_is_written_in_the_templates_alone():
    tag = re.compile(r"</(?!sub>|span>)\w+>|<(img|a|meta) ")
    sources = {path: path.read_text("utf-8") for path in ROOT.glob("filtlib/**/*.py")}
    assert [path.name for path, text in sources.items() if tag.search(text)] == []


def test_every_package_that_is_imported_is_declared():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    extras = [line for lines in project["optional-dependencies"].values() for line in lines]
    known = {*sys.stdlib_module_names, "filtlib", "tests", "benchmarks", "start"}
    for folder, allowed in (("filtlib", []), ("tests", extras), ("benchmarks", extras)):
        declared = {re.match(r"[\w-]+", line)[0] for line in project["dependencies"] + allowed}
        imported = {
            (getattr(node, "module", None) or alias.name).partition(".")[0]
            for path in ROOT.glob(f"{folder}/**/*.py")
            for node in ast.walk(ast.parse(path.read_text("utf-8")))
            if isinstance(node, ast.Import | ast.ImportFrom)
            for alias in node.names
        }
        names = {x.lower().replace("_", "-").replace("pil", "pillow") for x in imported - known}
        assert names - declared == set(), folder


@pytest.mark.parametrize("part", [filtlib.granular, filtlib.cake, filtlib.membrane])
def test_each_equation_explains_its_arguments_range_and_source(part):
    equations = [x for x in map(partial(getattr, part), part.__all__) if hasattr(x, "formula")]
    assert len(equations) > 15
    for equation in equations:
        explained = re.findall(r"^    (\w+)(?: \(.+?\))?: \S", equation.__doc__, re.MULTILINE)
        assert explained == list(signature(equation).parameters), equation.__name__
        assert re.search(r"^Range: .{10}.*^Source: .{8}", equation.__doc__, re.M | re.S)


def test_the_reference_gives_each_unit_and_limit():
    doc = filtlib.granular.ergun.__doc__
    assert "velocity (m/s): the superficial" in doc and "It must be above 0 and below 1." in doc
    assert "Returns:\n    A quantity in m." in doc


def test_heavy_libraries_load_only_when_needed():
    run = python(
        "-c",
        "import sys; from filtlib import cake, granular, membrane, practice, readings, water; "
        "practice.catalog(); "
        "print([m for m in ('sympy', 'matplotlib', 'scipy.optimize', 'scipy.integrate', "
        "'scipy.stats', 'ipywidgets') if m in sys.modules])",
    )
    assert run.stdout.strip() == "[]", run.stderr


@pytest.mark.parametrize("name", PACKAGES)
def test_each_public_name_is_documented_and_shadows_no_module(name):
    package = import_module(name)
    modules = {module.name for module in pkgutil.iter_modules(getattr(package, "__path__", []))}
    assert all(ismodule(getattr(package, both)) for both in modules & set(package.__all__))
    assert [public for public in package.__all__ if not getattr(package, public).__doc__] == []


def test_both_routes_ask_for_the_same_versions():
    wanted = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]["dependencies"]
    conda = (ROOT / "environment.yml").read_text("utf-8")
    listed = re.sub("-(base|core)>", ">", conda).split()
    assert [requirement for requirement in wanted if requirement not in listed] == []


@pytest.mark.slow
@pytest.mark.parametrize(
    ("lesson", "module", "right", "wrong", "complaint"),
    [
        ("01", "granular/kozeny", "K = 25 / 6", "K = 4.2", "granular.blake_kozeny` by up to 0.79%"),
        ("02", "granular/inertia", "INERTIAL = 1.75", "INERTIAL = 1.8", "granular.ergun`"),
        ("03", "cake/constant_pressure", "(2 * area**2", "(2.1 * area**2", "cake.slope`"),
        (
            "04",
            "cake/constant_pressure",
            "(2 * slope * vol",
            "(3 * slope * vol",
            "cake.final_flow`",
        ),
    ],
)
def test_a_changed_constant_fails_the_lessons_proof_and_its_numbers(
    tmp_path, lesson, module, right, wrong, complaint
):
    for folder in ("filtlib", "data", "notebooks"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    source = tmp_path / "filtlib" / f"{module}.py"
    source.write_text(source.read_text("utf-8").replace(right, wrong), "utf-8")
    (notebook,) = (tmp_path / "notebooks").glob(f"{lesson}_*.ipynb")
    nbval = ["--nbval", "--nbval-current-env", f"--nbval-sanitize-with={ROOT}/tests/nbval.cfg"]
    run = python("-m", "pytest", *nbval, notebook, folder=tmp_path)
    assert run.returncode == 1
    assert f"differs from `{complaint}" in run.stdout
    assert "Cell outputs differ" in run.stdout
