import os
import re
import signal
import subprocess
import sys
import time

import pytest
import seaskin
import xarray as xr
from seaskin import _java
from seaskin._messages import keywords


@pytest.mark.parametrize(
    "said, meant",
    [
        ("use --map qla=-slhf; or --as-stated", "use map='qla=-slhf'; or as_stated=True"),
        ("give --map 'qsr=ssr:W m-2' --map qns=q.", "give map=['qsr=ssr:W m-2', 'qns=q']."),
        ("as in --sst-depth 0.5. Or --sst-depth none", "as in sst_depth=0.5. Or sst_depth='none'"),
        ("give --sst FILE, or a --mask that says so", "give sst=FILE, or a mask= that says so"),
        ("--variables qsr,qns gives them", "variables='qsr,qns' gives them"),
        ("leave --start out", "leave start= out"),
        ("a--b.nc is no file", "a--b.nc is no file"),
    ],
)
def test_options_become_keywords(said, meant):
    assert keywords(said, ["as-stated"]) == meant


def test_lost_units_are_refused_with_a_fix_that_works(era5, want, folder):
    with xr.set_options(keep_attrs=False):
        bare = era5.assign(sst=era5.sst - 273.15)
    with pytest.raises(seaskin.BadInputError, match="assign_attrs") as refusal:
        seaskin.run(bare)
    assert "--" not in str(refusal.value) and str(folder) not in str(refusal.value)
    assert "the Dataset source: sst" in str(refusal.value)
    assert not list((folder / "tmp").iterdir())
    out = seaskin.run(bare.assign(sst=bare.sst.assign_attrs(units="degC")))
    assert abs(out.sst_skin - want.sst_skin.values).max() < 1e-3


def test_a_mask_of_truth_values_is_refused_with_a_fix_that_works(era5):
    sst = era5.sst.isel(valid_time=0)
    is_sea = sst.notnull() & (sst.latitude < 40)
    with pytest.raises(seaskin.BadInputError, match=r"sst.where\(is_sea\)"):
        seaskin.run(era5, mask=is_sea.rename("sst"))
    out = seaskin.run(era5, mask=era5.sst.where(is_sea))
    assert (out.sst_skin.notnull() == is_sea.values).all()


def test_an_unknown_keyword_is_named(era5):
    with pytest.raises(ValueError, match="did you mean scheme="):
        seaskin.run(era5, sceme="best")


def test_a_warning_points_at_the_users_line(era5):
    with pytest.warns(seaskin.SeaskinWarning, match="gap") as caught:
        seaskin.run(era5.drop_isel(valid_time=range(20, 32)))
    assert {one.filename for one in caught if one.category is seaskin.SeaskinWarning} == {__file__}


def test_a_missing_java_is_told(monkeypatch):
    monkeypatch.setenv("JAVA_HOME", "nowhere")
    with pytest.raises(RuntimeError, match="install"):
        seaskin.run("testdata/forcing.nc")


def test_java_gets_the_launchers_options(root, monkeypatch):
    launcher = (root / "bin/seaskin").read_text()
    tuning = " ".join(re.findall(r"^(?:collector|tuning)=['\"]([^'\"]*)", launcher, re.MULTILINE))
    assert set(re.findall(r"-X\S+", tuning)) == set(f"{_java.COLLECTOR} {_java.TUNING}".split())
    monkeypatch.setenv("SEASKIN_JAVA_OPTS", "-XX:+UseG1GC")
    subprocess.run(_java.command(["--version"]), check=True)


@pytest.mark.skipif(os.name != "posix", reason="needs SIGINT")
def test_a_long_run_shows_progress_and_ctrl_c_stops_it(folder):
    code = """
import signal, seaskin
signal.signal(signal.SIGINT, signal.default_int_handler)
seaskin.run("testdata/forcing.nc", scheme="sit", set={"namdom.rn_Dt": 2}, output="long.nc")
"""
    with (
        open("said", "w") as said,
        subprocess.Popen([sys.executable, "-c", code], stderr=said) as python,
    ):
        while "% done" not in (folder / "said").read_text() and python.poll() is None:
            time.sleep(0.05)
        python.send_signal(signal.SIGINT)
    assert "KeyboardInterrupt" in (folder / "said").read_text()
    assert (folder / "long.nc.checkpoint").exists() and not (folder / "long.nc").exists()
