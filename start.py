"""Set up the course and open it. Needs only Python 3.11 or newer.

python start.py              open your own copy of the course in JupyterLab
python start.py --course F   the same, for the course in the file F that your instructor posted
python start.py present      the same, with jupyterlab-deck to show a lesson as slides
python start.py test         run every test, on every core; add --quick for the fast ones alone
python start.py COMMAND ...  run a filtlib command, such as assign, grade or build
"""

# Old Pythons must be able to read this file, so that they can say that they are too old.
from __future__ import annotations

import hashlib
import io
import json
import os
import re
import shutil
import subprocess
import sys
import sysconfig
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
STATE = VENV / "filtlib-setup.json"
# What pip prints, and what to do about it. The first that fits is shown.
CAUSES = {
    r"Long Path|WinError 206|name too long": "This folder's path is too long. Move the course to "
    "a short one, such as C:\\filtlib, and start again.",
    r"No space left|WinError 112": "The disk is full. Free about 1 GB, and start again.",
    r"Permission denied|WinError (5|32)\b": "A file is locked or read-only. Close JupyterLab, and "
    "start again.",
    r"Connection|ProxyError|SSLError|timed out|from versions: none": "Check the network, and run "
    "the same command again.",
}
EXTRAS = {"test": "test", "build": "site", "present": "slides"}


def wanted_state() -> dict[str, str]:
    """A change in any of these calls for a new install."""
    project = hashlib.sha256((ROOT / "pyproject.toml").read_bytes()).hexdigest()
    return {"place": str(ROOT), "project": project}


def read_state() -> dict | None:
    """None if this script has never written to the environment."""
    try:
        return dict(json.loads(STATE.read_text(encoding="utf-8")))
    except FileNotFoundError:
        return None
    except (ValueError, TypeError):
        return {}


def write_state(**state: object) -> None:
    VENV.mkdir(exist_ok=True)
    STATE.write_text(json.dumps({"version": 1, **state}), encoding="utf-8")


def succeeds(*command: object, quiet: bool = False) -> bool:
    hidden = subprocess.DEVNULL if quiet else None
    try:
        return subprocess.call([str(word) for word in command], stdout=hidden, stderr=hidden) == 0
    except OSError:
        return False


def install(target: str) -> str:
    """Returns pip's complaint, which is empty if it worked."""
    command = [str(PYTHON), "-m", "pip", "install", "--disable-pip-version-check", "-qe", target]
    pip = subprocess.run(command, stderr=subprocess.PIPE, encoding="utf-8", errors="replace")
    return (pip.stderr or "pip failed.") if pip.returncode else ""


def empty(folder: Path) -> None:
    for path in folder.iterdir():
        if path.is_dir() and not path.is_symlink():
            shutil.rmtree(path)
        elif path != STATE:
            path.unlink()


def make_environment() -> None:
    print("Making a private Python environment in .venv ...", flush=True)
    # The state file stays throughout, so that an interruption here is noticed too.
    write_state(finished=False)
    if Path(sys.prefix).resolve() == VENV.resolve():
        # This very Python lives there, so only its packages may go.
        empty(Path(sysconfig.get_path("purelib")))
        made = succeeds(sys.executable, "-m", "ensurepip", "--default-pip", quiet=True)
    else:
        empty(VENV)
        made = succeeds(sys.executable, "-m", "venv", VENV)
    if not made:
        fix = "Move the course to a short path, such as C:\\filtlib."
        if os.name != "nt":
            fix = "On Debian or Ubuntu, install python3-venv first."
        sys.exit(f"Python could not make .venv. {fix}")


def link_by_relative_path() -> None:
    """Older Pythons on Windows misread the installed link if this folder's name has an accent."""
    for pattern in ("Lib/site-packages/*filtlib.pth", "lib/*/site-packages/*filtlib.pth"):
        for link in VENV.glob(pattern):
            link.write_text(os.path.relpath(ROOT, link.resolve().parent) + "\n", encoding="utf-8")


def set_up(extra: str | None) -> None:
    state, wanted = read_state(), wanted_state()
    extras = set((state or {}).get("extras", [])) | ({extra} if extra else set())
    runs = succeeds(PYTHON, "-c", "", quiet=True)
    if state is None and VENV.exists() and any(VENV.iterdir()):
        if not runs:
            sys.exit(f"{VENV} is not a working environment. Move or delete it, and start again.")
        state = {"finished": True, "theirs": True, "place": wanted["place"]}
    state = state or {}
    intact = runs and state.get("finished") and state.get("place") == wanted["place"]
    if intact and state.get("project") == wanted["project"] and extras <= set(state["extras"]):
        return
    theirs = bool(state.get("theirs") and runs)
    if not intact and not theirs:
        make_environment()
    print("Installing the course. This needs the network, and a few minutes ...", flush=True)
    write_state(finished=False, theirs=theirs, extras=sorted(extras))
    target = f"{ROOT}[{','.join(sorted(extras))}]" if extras else str(ROOT)
    complaint = install(target)
    if complaint:
        if intact and succeeds(PYTHON, "-m", "pip", "check", quiet=True):
            write_state(**state)  # what worked without the network still does
        advice = (words for sign, words in CAUSES.items() if re.search(sign, complaint))
        sys.exit(f"{complaint}\nThe install failed. {next(advice, 'The cause is given above.')}")
    link_by_relative_path()
    succeeds(PYTHON, "-m", "compileall", "-q", ROOT / "filtlib", quiet=True)
    write_state(finished=True, theirs=theirs, extras=sorted(extras), **wanted)


def run(module: str, arguments: list[str], folder: Path) -> int:
    environment = {**os.environ, "PYTHONUTF8": "1"}
    environment["PATH"] = os.pathsep.join([str(PYTHON.parent), os.environ.get("PATH", "")])
    child = subprocess.Popen([str(PYTHON), "-m", module, *arguments], cwd=folder, env=environment)
    while True:
        try:
            return child.wait()
        except KeyboardInterrupt:
            continue  # the child gets Ctrl+C too, and decides when to stop


def main(arguments: list[str]) -> int:
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8", errors="replace")
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit(f"The course needs Python 3.11 or newer, and this is {sys.version.split()[0]}.")
    if arguments[:1] in (["-h"], ["--help"]):
        print(__doc__)
        return 0
    extra = EXTRAS.get(arguments[0]) if arguments else None
    if arguments[:1] == ["present"]:
        arguments = arguments[1:]
    if not arguments or arguments[0].startswith("-"):
        arguments = ["lab", str(ROOT / "my-course"), *arguments]
    try:
        set_up(extra)
    except KeyboardInterrupt:
        sys.exit("Stopped. Run the same command again to finish the set-up.")
    if arguments[0] == "test":
        return run("pytest", ["-n", "auto", *arguments[1:]], ROOT)
    return run("filtlib", arguments, Path.cwd())


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
