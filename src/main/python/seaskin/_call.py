"""One call of a command: its keywords as options, its objects as files, and its messages."""

import datetime
import functools
import os
import re
import subprocess
import sys
import warnings
from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from urllib.parse import unquote_plus

import numpy as np
import pandas as pd
import xarray as xr

from seaskin import _files, _java
from seaskin._messages import BadInputError, SeaskinWarning, keywords

IN_MEMORY = xr.Dataset, xr.DataArray, pd.DataFrame
PROGRESS = re.compile(r"\d+ % done, .*|\d+ MB fetched|Read \d+ of .*|Trying again .*")
SECONDS_TO_STOP = 10
# Windows allows a command line of 32,767 characters.
LONGEST_COMMAND = 20_000
UNITS_ADVICE = (
    "\nArithmetic in xarray drops the units. Give them back with .assign_attrs(units=...), "
    "or work under xarray.set_options(keep_attrs=True)."
)


class Call:
    """A command, with the objects that it takes written into a folder."""

    def __init__(self, name: str, folder: Path) -> None:
        self.name = name
        self.folder = folder
        self.words: list[str] = []
        self.datasets: list[xr.Dataset] = []
        self.names: dict[str, str] = {}
        self.outputs: list[Path] = []
        self._warned: set[str] = set()

    def add_sources(self, label: str, sources: object) -> None:
        self.words += self._values(label, sources)

    def add_options(self, options: Mapping[str, object]) -> None:
        for keyword, value in options.items():
            option = "--" + keyword.replace("_", "-")
            if isinstance(value, bool | np.bool_):
                self.words += [option] if value else []
            elif value is not None:
                for text in self._values(keyword, value):
                    self.words += [option, text]

    def _values(self, label: str, value: object) -> Iterator[str]:
        if isinstance(value, xr.DataArray) and value.name in value.coords:
            yield from self._values(label, value.values)  # A coordinate, as in start=ds.time[0].
        elif isinstance(value, np.ndarray) and value.ndim == 0:
            yield _text(value[()])
        elif isinstance(value, xr.DataArray) and value.dtype == bool:
            # It keeps the name of the field that it came from, and would be read as that field.
            raise BadInputError(
                f"{label}: True could mean land or sea. Give a land fraction, or an SST with NaN "
                "on land, as in mask=ds.sst.where(is_sea)"
            )
        elif isinstance(value, IN_MEMORY):
            yield self._written(label, value)
        elif isinstance(value, Mapping):
            yield from (f"{name}={_text(one)}" for name, one in value.items())
        elif isinstance(value, Iterable) and not isinstance(value, str):
            for index, one in enumerate(value):
                yield from self._values(f"{label}[{index}]", one)
        else:
            yield _text(value)

    def _written(self, label: str, value: xr.Dataset | xr.DataArray | pd.DataFrame) -> str:
        folder = self.folder / str(len(self.names))
        folder.mkdir()
        if isinstance(value, pd.DataFrame):
            path = _files.write_table(value, folder)
        else:
            self.datasets.append(_files.as_dataset(value, label.partition("[")[0]))
            path = _files.write_dataset(self.datasets[-1], folder)
        self.names[str(path)] = f"the {type(value).__name__} {label}"
        return str(path)

    def renamed(self, text: str) -> str:
        """The text with the user's objects in place of their temporary files."""
        for path, name in self.names.items():
            text = text.replace(path, name)
        return text.replace(f"{self.folder}{os.sep}", "")

    def reworded(self, message: str) -> str:
        text = self.renamed(message)
        return keywords(text, _flags(self.name)) if "--" in text else text

    def execute(self, *more: str) -> str:
        """Runs the command with some more words, and gives its summary or its report."""
        self.outputs = []
        words = _java.command(
            [self.name, *self.words, *more], "seaskin.joinRepeats=true", "seaskin.listFiles=true"
        )
        if sum(map(len, words)) > LONGEST_COMMAND:
            quoted = (word.replace("\\", "\\\\").replace('"', '\\"') for word in words[1:])
            (self.folder / "arguments").write_text("\n".join(f'"{word}"' for word in quoted))
            words[1:] = [f"@{self.folder / 'arguments'}"]
        status, said = self._listen(words)
        if status == 0:
            return said
        message = self.reworded(said.partition("seaskin: error: ")[2] or said)
        if status == 2:
            fields = (field for one in self.datasets for field in one.values())
            unitless = any(
                f": {field.name}" in message and "units" not in field.attrs for field in fields
            )
            raise BadInputError(message + (UNITS_ADVICE if unitless else ""))
        if "UnsupportedClassVersionError" in message or "Unrecognized option: -Xlog" in message:
            raise RuntimeError(f"{words[0]} is too old. {_java.NEEDS_JAVA}")
        raise RuntimeError(message or f"Java ended with status {status}")

    def _listen(self, words: Sequence[str]) -> tuple[int, str]:
        lines: list[str] = []
        shown = ""
        with subprocess.Popen(
            words,
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
            errors="replace",
        ) as process:
            try:
                for line in map(str.rstrip, process.stdout or ()):
                    if warning := re.fullmatch(r"(?:seaskin: )?warning: (.*)", line):
                        self._warn(self.reworded(warning[1]))
                    elif file := re.fullmatch(r"file (\S+)", line):
                        self.outputs.append(Path(unquote_plus(file[1])))
                    elif PROGRESS.fullmatch(line):
                        shown = f"seaskin: {line}".ljust(len(shown))
                        print("\r" + shown, end="", file=sys.stderr, flush=True)
                    else:
                        lines.append(line)
            except BaseException:
                _stop(process)
                raise
            finally:
                print(f"\r{' ' * len(shown)}\r" if shown else "", end="", file=sys.stderr)
        return process.returncode, "\n".join(lines)

    def _warn(self, message: str) -> None:
        """Warns at the user's own line, and once for all members of an ensemble."""
        if message not in self._warned:
            self._warned.add(message)
            level, frame = 1, sys._getframe()
            while frame.f_back and frame.f_globals.get("__package__") == __package__:
                level, frame = level + 1, frame.f_back
            warnings.warn(message, SeaskinWarning, stacklevel=level)


def _stop(process: "subprocess.Popen[str]") -> None:
    """Gives Java time to write its checkpoint."""
    process.terminate()
    try:
        process.communicate(timeout=SECONDS_TO_STOP)
    except subprocess.TimeoutExpired:
        process.kill()


def _text(value: object) -> str:
    if isinstance(value, bool | np.bool_):
        return ".true." if value else ".false."
    if isinstance(value, datetime.timedelta | np.timedelta64):
        return f"{pd.Timedelta(value).total_seconds():.0f}s"
    if isinstance(value, np.datetime64):
        value = pd.Timestamp(value)
    if isinstance(value, os.PathLike):
        return str(os.fspath(value))
    return str(value.isoformat() if hasattr(value, "isoformat") else value)


@functools.cache
def _flags(name: str) -> list[str]:
    """The options of a command that take no value, as its help lists them."""
    done = subprocess.run(
        _java.command(["help", name]), capture_output=True, text=True, check=False
    )
    return re.findall(r"^  (?:-\w, )?--([a-z-]+)(?:  |$)", done.stdout, re.MULTILINE)
