"""run, compare and inspect. Keywords are the command's options, with _ for -."""

import html
import json
import os
import re
import shutil
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import TypeAlias

import numpy as np
import pandas as pd
import xarray as xr

from seaskin import _results
from seaskin._call import Call
from seaskin._messages import BadInputError

Input: TypeAlias = xr.Dataset | xr.DataArray | pd.DataFrame | str | os.PathLike[str]
Source: TypeAlias = Input | Sequence[Input]

# Levels are refused in other words, since only one of them is the surface.
FURTHER_DIMENSION = re.compile(
    r"dimension '([^']+)' has length (\d+) and is neither time nor position\. (Choose a member|The file does not tell)"
)
TIME_IN_NAME = re.compile("%[YmdHMS]")
ONE_FILE_EACH = "restart_out", "report", "checkpoint_every", "resume", "format"


@contextmanager
def _call(name: str) -> Iterator[Call]:
    """The files of the inputs go when the call ends; the folder stays if it holds a result."""
    call = Call(name, Path(tempfile.mkdtemp(prefix="seaskin")))
    try:
        yield call
    except BaseException:
        shutil.rmtree(call.folder, ignore_errors=True)
        raise
    for path in call.names:
        shutil.rmtree(Path(path).parent)


def run(
    source: Source, *, output: str | os.PathLike[str] | None = None, **options: object
) -> xr.Dataset:
    """Turns surface forcing and a foundation SST into skin SST.

    SOURCE is a Dataset, a DataArray, a DataFrame, a path, a store's address, or a list of these.
    Each keyword is an option of 'seaskin run': a list stands for a repeated option or for commas,
    and a dict for NAME=VALUE. With OUTPUT the file is kept. The summary is in attrs["summary"].
    """
    with _call("run") as call:
        call.add_sources("source", source)
        call.add_options(options)
        files: list[xr.Dataset] = []
        try:
            result = _run_once(call, files, Path(output or call.folder / "result.nc"))
        except BadInputError as refusal:
            if any(map(options.get, ONE_FILE_EACH)) or TIME_IN_NAME.search(str(output)):
                raise
            result = _run_each(call, files, refusal)
            if output is not None:
                if Path(output).exists() and not options.get("overwrite"):
                    raise BadInputError(
                        f"{output} exists; give overwrite=True to replace it"
                    ) from None
                result.to_netcdf(output, engine="netcdf4")
        return _results.owning(result, files, call.folder)


def _run_once(call: Call, files: list[xr.Dataset], output: Path, *chosen: str) -> xr.Dataset:
    summary = call.execute("-o", str(output), *chosen)
    # The run has also written any restart and report.
    pattern = TIME_IN_NAME.sub("[0-9]+", re.escape(str(output.resolve())))
    parts = [path for path in call.outputs if re.fullmatch(pattern, str(path.resolve()))]
    files.append(_results.opened(parts))
    result = _results.aligned(files[-1], call.datasets)
    return _told(call, result, summary)


def _told(call: Call, result: xr.Dataset, summary: str) -> xr.Dataset:
    """The result with its summary, and with no temporary file in its attributes."""
    texts = {
        name: call.renamed(text) for name, text in result.attrs.items() if isinstance(text, str)
    }
    return result.assign_attrs(texts, summary=call.reworded(summary))


def _run_each(
    call: Call, files: list[xr.Dataset], refusal: BadInputError, *chosen: str
) -> xr.Dataset:
    """Runs once for each index of the dimension that a refusal names, if it names one."""
    further = FURTHER_DIMENSION.search(str(refusal))
    if further is None:
        raise refusal
    name, members = further[1], []
    for index in range(int(further[2])):
        choice = *chosen, "--select", f"{name}={index}"
        try:
            members.append(_run_once(call, files, call.folder / f"result{len(files)}.nc", *choice))
        except BadInputError as again:
            members.append(_run_each(call, files, again, *choice))
    labels = next(
        (one[name].variable for one in call.datasets if name in one.dims), np.arange(len(members))
    )
    return _results.stacked(members, xr.DataArray(labels, dims=name, name=name))


def compare(
    result: Source,
    measurements: Source,
    *,
    output: str | os.PathLike[str] | None = None,
    **options: object,
) -> xr.Dataset:
    """Matches a result with satellite, buoy or ship measurements, and gives the match-ups.

    Each keyword is an option of 'seaskin compare'. The statistics of all match-ups, such as bias and
    rmse, are attributes; attrs["statistics"] has those of every class, as JSON.
    """
    with _call("compare") as call:
        statistics = Path(str(options.get("json") or call.folder / "statistics.json"))
        call.add_sources(
            "result", _results.as_written(result) if isinstance(result, xr.Dataset) else result
        )
        call.add_sources("measurements", measurements)
        call.add_options({**options, "json": statistics})
        path = Path(output or call.folder / "matchups.nc")
        summary = call.execute("-o", str(path))
        text = statistics.read_text(encoding="utf-8")
        overall = {
            name: np.nan if value is None else value
            for name, value in json.loads(text)["all"].items()
        }
        file = _results.opened([path])
        return _results.owning(
            _told(call, file.assign_attrs(overall, statistics=text), summary), [file], call.folder
        )


class Report(str):
    """Text that a notebook shows as it stands."""

    def __repr__(self) -> str:
        return str(self)

    def _repr_html_(self) -> str:
        return f'<pre style="white-space: pre-wrap">{html.escape(self)}</pre>'


def inspect(source: Source, **options: object) -> Report:
    """Shows what a run would read, how it would interpret it, and what is missing."""
    with _call("inspect") as call:
        call.add_sources("source", source)
        call.add_options(options)
        report = Report(call.reworded(call.execute()))
    shutil.rmtree(call.folder)
    return report
