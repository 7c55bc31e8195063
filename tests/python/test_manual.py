"""The examples of the docstrings and of the guide show real output."""

import doctest
import importlib
import pathlib
import pkgutil
import re

import brute
import lcdcert
import pytest


@pytest.fixture(autouse=True)
def empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def test_the_docstrings():
    names = [f"lcdcert.{own.name}" for own in pkgutil.iter_modules(lcdcert.__path__)]
    modules = [importlib.import_module(name) for name in ["lcdcert", *names]]
    known = {"lcdcert": lcdcert, "pathlib": pathlib}
    results = [doctest.testmod(module, extraglobs=known) for module in modules]
    assert sum(result.failed for result in results) == 0
    assert sum(result.attempted for result in results) > 20
    assert all(getattr(lcdcert, name).__doc__ for name in lcdcert.__all__)


def test_the_guide():
    page = (brute.ROOT / "docs/python.md").read_text()
    examples = "\n".join(re.findall("```pycon\n(.*?)```", page, re.DOTALL))
    test = doctest.DocTestParser().get_doctest(examples, {}, "python.md", None, 0)
    result = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(test)
    assert result.failed == 0 and result.attempted > 20
