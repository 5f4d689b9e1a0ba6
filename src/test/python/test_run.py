import datetime
import gc

import numpy as np
import pandas as pd
import pytest
import seaskin
import xarray as xr
from seaskin import _files, _results

pytestmark = pytest.mark.filterwarnings(
    "error::seaskin.SeaskinWarning", "ignore:.*(quality_level|wind classes|fresh start)"
)


def same(got, want):
    np.testing.assert_array_equal(got.values, want.values)


def test_a_dataset_gives_the_commands_bits_on_its_own_coordinates(era5, want):
    era5 = era5.assign_coords(latitude=era5.latitude.astype("f4"))
    era5.attrs.update(checked=True, nothing=None, nested={"a": 1})
    out = seaskin.run([era5[["sst"]], era5.drop_vars("sst")])
    same(out.sst_skin, want.sst_skin)
    xr.align(out, era5, join="exact")
    assert out.sst_skin.dims == era5.sst.dims


def test_what_is_in_memory_is_what_runs():
    lazy = xr.open_dataset("testdata/forcing.nc")
    warmer = (lazy.sst * 0 + 303).assign_attrs(units="K", valid_min=-300, valid_max=45)
    warmer.encoding.update(dtype="i2", scale_factor=1e-5, add_offset=298.0, _FillValue=-32767)
    assert seaskin.run(
        lazy, sst=warmer.rename(None), as_stated=True
    ).sst_fnd.mean() == pytest.approx(303)


def test_keywords_are_options(era5):
    out = seaskin.run(
        era5,
        scheme="best",
        depths=np.array([0.2, 1]),
        region=(39, 40, 3.5, 4.5),
        variables=["sst_wl", "qsr"],
        set={"namdom.rn_Dt": 900, "namskin.ln_stokes": True},
        start=np.datetime64("2020-06-21"),
        end=datetime.datetime(2020, 6, 22, tzinfo=datetime.timezone.utc),
        output_every=datetime.timedelta(hours=3),
        compress=True,
        mask=None,
    )
    assert dict(out.sst_depth.sizes) == {"valid_time": 8, "depth": 2, "latitude": 5, "longitude": 5}
    assert out.attrs["namdom_rn_Dt"] == "900" and "sst_skin" not in out


def test_a_region_keeps_the_inputs_longitudes(era5):
    turned = era5.assign_coords(longitude=era5.longitude.copy(data=era5.longitude + 354))
    out = seaskin.run(turned, region=[39, 40, -2, -1], as_stated=True)
    assert list(out.longitude) == [358, 358.25, 358.5, 358.75, 359]


def test_a_point_and_stations(era5, want):
    point = seaskin.run(era5.isel(latitude=1, longitude=12))
    assert point.sst_skin.dims == ("valid_time",)
    np.testing.assert_allclose(point.sst_skin, want.sst_skin[:, 1, 12], atol=1e-4)
    names = {"buoy": ["north", "east", "south"]}
    buoys = era5.isel(
        latitude=xr.DataArray([1, 6, 12], names), longitude=xr.DataArray([12, 16, 3], names)
    )
    out = seaskin.run(buoys.transpose("buoy", ...))
    same(out.sst_skin.sel(buoy="east"), want.sst_skin[:, 6, 16])
    assert seaskin.compare(point, measured(want), variable="sst_skin:K").attrs["n"] == 72


def test_a_calendar_of_cftime(era5, want):
    out = seaskin.run(era5.convert_calendar("noleap", dim="valid_time"))
    assert out.valid_time.dt.calendar == "noleap"
    same(out.sst_skin, want.sst_skin)


def test_a_frame():
    frame = pd.read_csv("testdata/ship.csv", index_col="time", parse_dates=True)
    heights = {"namsbc_blk.rn_zu": 10, "namsbc_blk.rn_zqt": 10}
    same(*(seaskin.run(source, set=heights).sst_skin for source in (frame, "testdata/ship.csv")))


def test_further_dimensions_are_kept(era5, want):
    wind = xr.DataArray([0.5, 1], coords={"member": ["calm", "same"]})
    with xr.set_options(keep_attrs=True):
        many = era5.assign(
            u10=era5.u10 * wind,
            v10=era5.v10 * wind,
            sst=era5.sst + xr.DataArray([0, 1], dims="variant"),
        )
    out = seaskin.run(many, output="kept.nc")
    same(out.sst_skin.sel(member="same").isel(variant=0), want.sst_skin)
    assert (out.sst_fnd.diff("variant").mean()) == pytest.approx(1)
    assert out.sst_wl.sel(member="calm").max() > 1.3 * want.sst_wl.max()
    assert xr.load_dataset("kept.nc").sst_skin.equals(out.sst_skin)


def test_a_large_result_is_lazy_and_its_file_lasts_until_it_is_closed(
    era5, want, folder, monkeypatch
):
    monkeypatch.setattr(_results, "LARGE_BYTES", 0)
    monkeypatch.setattr(_files, "LARGE_BYTES", 0)
    skin = seaskin.run(era5).sst_skin
    gc.collect()
    assert not skin.variable._in_memory
    same(skin, want.sst_skin)
    before = set((folder / "tmp").rglob("*"))
    seaskin.run(era5).close()
    assert set((folder / "tmp").rglob("*")) == before
    assert [path.name for path in before if path.is_file()] == ["result.nc"]


def test_output_is_kept_and_may_be_split(era5, want, folder):
    with seaskin.run(era5, output="day_%Y%m%d.nc") as out:
        same(out.sst_skin, want.sst_skin)
    assert len(list(folder.glob("day_*.nc"))) == 4


def test_a_split_result_is_the_files_of_its_own_run_in_order_of_time(era5, want):
    options = {"output": "é %H_%d.nc", "output_every": "12h"}
    seaskin.run(era5, start="2020-06-22T01:00", **options)
    out = seaskin.run(era5, end="2020-06-21T12:00", restart_out="é 0_0_restart.nc", **options)
    same(out.sst_skin, want.sst_skin[11:36:12])


def test_a_coordinate_is_a_value_and_truth_values_may_be_attributes(era5):
    out = seaskin.run(
        era5.assign_attrs(checked=[True, False], span=range(3)), end=era5.valid_time[10]
    )
    same(out.valid_time, era5.valid_time[:11])


def test_many_paths_do_not_overflow_the_command_line(want, monkeypatch):
    monkeypatch.setattr("seaskin._call.LONGEST_COMMAND", 0)
    same(seaskin.run("testdata/forcing.nc", map=["sst=sst:K"]).sst_skin, want.sst_skin)


def measured(want):
    truth = want.sst_skin[:, 1, 12]
    return pd.DataFrame(
        {"lat": float(truth.lat), "lon": float(truth.lon), "sst_skin": truth + 0.1},
        index=truth.time.values,
    )


def test_compare_gives_match_ups_and_statistics(era5, want):
    pairs = seaskin.compare(
        seaskin.run(era5).isel(valid_time=slice(48)), measured(want), variable="sst_skin:K"
    )
    assert pairs.obs.size == pairs.attrs["n"] == 48
    assert pairs.attrs["bias"] == pytest.approx(-0.1, abs=1e-3)


@pytest.mark.parametrize(
    "part, count", [({"valid_time": 30}, 1), ({"latitude": 1, "longitude": 12}, 72)]
)
def test_compare_takes_one_time_or_one_point_of_a_result(era5, want, part, count):
    pairs = seaskin.compare(seaskin.run(era5).isel(part), measured(want), variable="sst_skin:K")
    assert pairs.attrs["n"] == count
    assert pairs.attrs["bias"] == pytest.approx(-0.1, abs=1e-3)


def test_members_are_compared_one_at_a_time_and_kept_in_one_file(era5, want):
    with xr.set_options(keep_attrs=True):
        many = era5.assign(sst=era5.sst + xr.DataArray([1, 0], dims="member"))
    with pytest.raises(seaskin.BadInputError, match="select="):
        seaskin.run(many, output="day_%d.nc")
    out = seaskin.run(many)
    with pytest.raises(seaskin.BadInputError, match=r"isel\(member=0\)"):
        seaskin.compare(out, measured(want), variable="sst_skin:K")
    pairs = seaskin.compare(out.isel(member=1), measured(want), variable="sst_skin:K")
    assert pairs.attrs["bias"] == pytest.approx(-0.1, abs=1e-3)


def test_inspect_shows_text_as_text(era5):
    report = seaskin.inspect(era5.assign({"a<b>": era5.sst * 0}))
    assert "the Dataset source" in repr(report) and "\\n" not in repr(report)
    assert "&lt;b&gt;" in report._repr_html_()
