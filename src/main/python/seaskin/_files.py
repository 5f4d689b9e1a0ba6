"""Writes what is in memory to files that the command reads."""

import importlib.util
import numbers
from pathlib import Path

import numpy as np
import pandas as pd
import xarray as xr

HAS_DASK = importlib.util.find_spec("dask") is not None
LARGE_BYTES = 64 << 20
LIMITS = "valid_min", "valid_max", "valid_range"
TIMES = {"units": "seconds since 1970-01-01", "dtype": "f8", "_FillValue": None}


def as_dataset(value: xr.Dataset | xr.DataArray, name: str) -> xr.Dataset:
    """A DataArray without a name of its own takes NAME."""
    if isinstance(value, xr.Dataset):
        return value
    dataset = value.to_dataset(name=name if value.name is None else value.name)
    dataset.encoding = {"source": value.encoding.get("source", "")}
    return dataset


def write_dataset(dataset: xr.Dataset, folder: Path) -> Path:
    """Writes the values as they are now, whatever packing and limits they once had."""
    # Some producers say what a file holds only in its name.
    path = folder / (Path(str(dataset.encoding.get("source", ""))).stem.replace("%", "") or "data")
    path = path.with_name("".join(sign for sign in path.name if sign not in "*?[]{}") + ".nc")
    copy = dataset.copy()
    copy.encoding = {}
    copy.attrs = {str(name): _storable(value) for name, value in copy.attrs.items()}
    for variable in copy.variables.values():
        attrs = {str(name): _storable(value) for name, value in variable.attrs.items()}
        attrs["bounds"] = attrs.get("bounds", variable.encoding.get("bounds"))
        if attrs["bounds"] not in copy.variables:
            del attrs["bounds"]
        if "scale_factor" not in attrs:
            attrs = {name: value for name, value in attrs.items() if name not in LIMITS}
        # The coordinates of a field that was read from a file tell a C grid's points apart.
        own = str(variable.encoding.get("coordinates") or "").split()
        variable.encoding = (
            {"coordinates": " ".join(own)} if own and set(own) <= set(copy.coords) else {}
        )
        if _holds_times(variable):
            variable.encoding.update(TIMES)
            attrs = {
                name: value for name, value in attrs.items() if name not in ("units", "calendar")
            }
        variable.attrs = attrs
    if HAS_DASK and copy.nbytes > LARGE_BYTES:
        # A field that is still on disk is then copied piece by piece.
        for name, field in copy.data_vars.items():
            if field.chunks is None and field.dtype.kind in "fiu":
                copy[name] = field.chunk("auto")
    copy.to_netcdf(path, engine="netcdf4")
    return path


def _holds_times(variable: xr.Variable) -> bool:
    if variable.dtype.kind == "O" and variable.size:
        return hasattr(variable.values.flat[0], "calendar")
    return bool(variable.dtype.kind == "M")


def _storable(value: object) -> object:
    """NetCDF has no attribute that is a truth value, None or a dict."""
    items = np.ravel(np.array(value, object))
    numeric = all(isinstance(one, numbers.Number) and not isinstance(one, bool) for one in items)
    plain = isinstance(value, numbers.Number | list | tuple | np.ndarray)
    return value if numeric and plain else str(value)


def write_table(frame: pd.DataFrame, folder: Path) -> Path:
    if isinstance(frame.index, pd.DatetimeIndex) and frame.index.name is None:
        frame = frame.rename_axis("time")
    named = [name for name in frame.index.names if name is not None and name not in frame.columns]
    path = folder / "data.csv"
    (frame.reset_index(named) if named else frame).to_csv(path, index=False)
    return path
