"""Opens the command's output on the dimensions of its input, and takes it back for compare."""

import atexit
import re
import shutil
from collections.abc import Hashable, Sequence
from pathlib import Path

import numpy as np
import xarray as xr

from seaskin._files import HAS_DASK, LARGE_BYTES
from seaskin._messages import BadInputError

# What the input calls each of the output's dimensions: "time=valid_time lat=latitude".
# Nothing after the equals sign means that the input has no such dimension.
DIMENSIONS = "seaskin_input_dimensions"
OF_TIME_ALONE = "time_bnds", "spin_up", "preliminary"
OWN_DIMENSIONS = re.compile("time|local_time|bnds|depth.?|lat|lon|y|x|point")


def opened(paths: Sequence[Path]) -> xr.Dataset:
    """The files of one result as a Dataset, which is lazy if it is large."""
    parts = [xr.open_dataset(path, engine="netcdf4", decode_timedelta=False) for path in paths]

    def close() -> None:
        for part in parts:
            part.close()

    whole = parts[0].copy()
    if len(parts) > 1:
        whole = xr.concat(
            _lazy(parts),
            "time",
            data_vars="minimal",
            coords="minimal",
            compat="override",
            join="exact",
        )
    if whole.nbytes <= LARGE_BYTES:
        whole.load()
        close()
    whole.set_close(close)
    return whole


def stacked(members: Sequence[xr.Dataset], labels: xr.DataArray) -> xr.Dataset:
    """The results of several runs along a new dimension."""
    varying = [name for name in members[0].data_vars if name not in ("time_bnds", "station_name")]
    return xr.concat(
        _lazy(members), labels, data_vars=varying, coords="minimal", compat="override", join="outer"
    )


def _lazy(parts: Sequence[xr.Dataset]) -> list[xr.Dataset]:
    """Without dask, xarray loads whatever it joins."""
    large = HAS_DASK and sum(part.nbytes for part in parts) > LARGE_BYTES
    return [part.chunk("auto") if large else part for part in parts]


def owning(result: xr.Dataset, files: Sequence[xr.Dataset], folder: Path) -> xr.Dataset:
    """Removes a folder when the result is closed, or else when Python ends."""

    def close() -> None:
        for one in files:
            one.close()
        shutil.rmtree(folder, ignore_errors=True)
        atexit.unregister(close)

    atexit.register(close)
    result.set_close(close)
    return result


def _dimensions(result: xr.Dataset) -> dict[str, str]:
    pairs = (pair.partition("=") for pair in str(result.attrs.get(DIMENSIONS, "")).split())
    return {own: theirs for own, _, theirs in pairs}


def aligned(result: xr.Dataset, inputs: Sequence[xr.Dataset]) -> xr.Dataset:
    """The result under the input's dimension names, with the input's own coordinates."""
    names = {own: theirs for own, theirs in _dimensions(result).items() if own in result.dims}
    result = result.squeeze(
        [own for own, theirs in names.items() if not theirs and result.sizes[own] == 1]
    )
    result = result.rename(
        {own: theirs for own, theirs in names.items() if theirs and theirs != own}
    )
    space = {theirs for own, theirs in names.items() if theirs and own != "time"}
    given = next((one for one in inputs if space <= set(one.dims)), xr.Dataset())
    for name, coordinate in given.coords.items():
        if name in result.indexes and name in space:
            result = result.assign_coords({name: _labels(result[name], coordinate)})
        elif name not in result.data_vars and coordinate.dims and _fits(coordinate, result, space):
            result = result.assign_coords({name: coordinate.variable})
    return result


def _fits(coordinate: xr.DataArray, result: xr.Dataset, space: set[str]) -> bool:
    sizes: dict[Hashable, int] = dict(result.sizes)
    return all(name in space and sizes[name] == size for name, size in coordinate.sizes.items())


def _labels(own: xr.DataArray, given: xr.DataArray) -> xr.Variable:
    """The input's labels of these positions. Those of a region may have been turned by 360 degrees."""
    if own.size == given.size and np.allclose(own, given):
        return given.variable
    places = given.values.astype(float)
    apart = [np.abs((places - value + 180) % 360 - 180) for value in own.values]
    nearest = [int(one.argmin()) for one in apart]
    return given.variable[nearest] if max(one.min() for one in apart) < 1e-4 else own.variable


def as_written(result: xr.Dataset) -> xr.Dataset:
    """Undoes what aligned() did to the dimensions."""
    names = _dimensions(result)
    back = {
        theirs: own
        for own, theirs in names.items()
        if theirs in {*result.dims, *result.coords} and theirs != own and own not in result.dims
    }
    result = result.drop_vars(list(back.values()), errors="ignore").rename(back)
    for name, size in result.sizes.items():
        if names and size > 1 and not OWN_DIMENSIONS.fullmatch(str(name)):
            raise BadInputError(
                f"the result has {size} members along '{name}'. Compare one at a time, "
                f"as in result.isel({name}=0)"
            )
    squeezed = [own for own in names if own in result.coords and not result[own].dims]
    flags = {name: result[name].variable for name in OF_TIME_ALONE if name in result}
    fields = result.drop_vars(list(flags)).expand_dims(squeezed)
    order = [name for name in names if name != "time" and name in fields.dims]
    return fields.transpose("time", ..., *order).assign(flags)
