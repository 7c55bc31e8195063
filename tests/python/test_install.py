"""Each way to install gives the two programs and every cell. `run` sets LCDCERT_DIST."""

import json
import os
import re
import signal
import subprocess
import sys
import tarfile
import zipfile
from pathlib import Path

import brute
import pytest


def built(pattern):
    if "LCDCERT_DIST" not in os.environ:
        pytest.skip("tests/python/run builds the distributions")
    (file,) = Path(os.environ["LCDCERT_DIST"]).glob(pattern)
    return file


def environment(folder):
    subprocess.run([sys.executable, "-m", "venv", folder / "env"], check=True)

    def run(*command, **how):
        how = {"env": {"PATH": str(folder / "env/bin")}, "cwd": folder, **how}
        return subprocess.run(command, stdout=subprocess.PIPE, text=True, check=True, **how).stdout

    return run


def assert_works(run):
    shown = (brute.ROOT / "README.md").read_text()
    verdicts = re.findall(r"^  (?:Table \d|Lemmas).*\d$", shown, re.MULTILINE)
    audit = run("lcdcert", "audit").splitlines()
    assert len(verdicts) == 3 and set(verdicts) <= set(audit)
    # The crate lacks the largest lemmas of this table.
    assert json.loads(run("lcdcert", "table", "lcd", "--format=json"))["proofs"]["lacking"] == []
    run("python", "-m", "lcdcert", "prove", "lcd", "20", "8", "-o", "proof.json")
    assert run("lcdcheck", "proof.json") == "LCD[20,8] = 6\n"
    script = "import lcdcert; print(lcdcert.show('lcd', 20, 8).code.minimum_distance())"
    assert run("python", "-c", script) == "(6, 6)\n"


def test_the_wheel_needs_nothing_else(tmp_path):
    wheel = built("*-abi3-*.whl")
    run = environment(tmp_path)
    run("pip", "install", "--no-index", wheel)
    assert_works(run)
    assert any(name.endswith("LGPL-3.0.txt") for name in zipfile.ZipFile(wheel).namelist())
    if sys.platform == "linux":
        loaded = run("python", "-c", "import lcdcert; print(open('/proc/self/maps').read())")
        copies = [line for line in loaded.splitlines() if "libgmp" in line]
        assert copies and all("lcdcert.libs" in line for line in copies)


def test_the_source_distribution_has_every_certificate():
    with tarfile.open(built("*.tar.gz")) as archive:
        packed = {name.partition("/")[2] for name in archive.getnames()}
    files = [file for file in (brute.ROOT / "certificates").rglob("*") if file.is_file()]
    assert files and {file.relative_to(brute.ROOT).as_posix() for file in files} <= packed


def test_pip_installs_the_last_commit_from_a_git_url(tmp_path):
    if not (brute.ROOT / ".git").exists():
        pytest.skip("this is no clone")
    run = environment(tmp_path)
    url = f"git+{brute.ROOT.as_uri()}#subdirectory=src/python"
    run(tmp_path / "env/bin/pip", "install", url, env=None)
    assert_works(run)


def test_the_programs_keep_their_exit_statuses(tmp_path):
    programs = Path(sys.executable).parent
    (tmp_path / "false.json").write_text('{"version": 1}')
    for command, status in [
        ("lcdcert decide 7 4 3", 0),
        ("lcdcert decide 7 4 4", 1),
        ("lcdcert decide 7", 2),
        ("lcdcheck false.json", 1),
    ]:
        name, *rest = command.split()
        done = subprocess.run([programs / name, *rest], cwd=tmp_path, check=False)
        assert done.returncode == status

    command = [programs / "lcdcert", "classify", "17", "8"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as child:
        child.stdout.readline()
        child.send_signal(signal.SIGINT)
        assert "# incomplete" in child.stdout.read()
        assert child.wait() == 3
