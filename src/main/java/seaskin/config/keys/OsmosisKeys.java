package seaskin.config.keys;

import seaskin.column.mixing.BackgroundMixing;
import seaskin.column.mixing.osmosis.InteriorMixing;
import seaskin.column.mixing.osmosis.OsmosisClosure;
import seaskin.column.mixing.osmosis.StokesDrift;
import seaskin.config.settings.Key;
import seaskin.config.settings.KeyGroup;
import seaskin.config.settings.KeyRange;
import seaskin.config.settings.Settings;

/** The keys of {@code namzdf_osm}, and the closure that they ask for. */
public final class OsmosisKeys {
  static final KeyGroup GROUP = new KeyGroup("namzdf_osm");
  static final Key<Integer> WAVES =
      GROUP.integer(
          "nn_osm_wave",
          0,
          KeyRange.between(0, 2),
          "Stokes drift. 0: a Langmuir number of 0.3; 1: from the wind; 2 is not in seaskin");
  static final Key<Double> DRIFT_DEPTH =
      GROUP.real(
          "rn_osm_dstokes",
          5,
          "m",
          KeyRange.POSITIVE,
          "Depth over which the Stokes drift decays, for nn_osm_wave = 0");
  static final Key<Double> DRIFT_FACTOR =
      GROUP.real(
          "rn_zdfosm_adjust_sd",
          1,
          KeyRange.atLeast(0),
          "Factor on the Stokes drift, for nn_osm_wave = 1");
  static final Key<Boolean> SHELTER =
      GROUP.logical("ln_zdfosm_ice_shelter", true, "Ice reduces the Stokes drift and its depth");
  static final Key<Double> LEAST_JUMP =
      GROUP.real(
          "rn_osm_bl_thresh",
          5e-5,
          "m/s2",
          KeyRange.atLeast(0),
          "Minimum jump in buoyancy that counts as a pycnocline");
  static final Key<Boolean> FASTER =
      GROUP.logical("ln_osm_dhdt_mod", false, "The surface flux adds to the rate of deepening");
  static final Key<Boolean> SHEAR =
      GROUP.logical("ln_kpprimix", true, "Mixing by shear under the layer");
  static final Key<Double> RICHARDSON =
      GROUP.real(
          "rn_riinfty", 0.7, KeyRange.POSITIVE, "Richardson number at which shear mixing ends");
  static final Key<Double> GREATEST =
      GROUP.real(
          "rn_difri", 0.005, "m2/s", KeyRange.atLeast(0), "Maximum coefficient of shear mixing");
  static final Key<Boolean> CONVECTION =
      GROUP.logical("ln_convmix", true, "Diffusion of unstable water under the layer");
  static final Key<Double> CONVECTIVE =
      GROUP.real(
          "rn_difconv",
          1,
          "m2/s",
          KeyRange.atLeast(0),
          "Diffusivity of unstable water, with ln_convmix");
  static final Key<Boolean> EDDIES =
      GROUP.logical("ln_osm_mle", true, "Fox-Kemper eddies, which have no effect in a column");
  static final Key<Integer> REDUCTION =
      GROUP.integer(
          "nn_osm_SD_reduce",
          0,
          KeyRange.between(0, 2),
          "Reduction of the Stokes drift; 1 and 2 are not in seaskin");
  static final Key<Boolean> OWN_LANGMUIR =
      GROUP.logical("ln_use_osm_la", false, "Not in seaskin; an error if true");

  private OsmosisKeys() {}

  public static OsmosisClosure closure(Settings settings, BackgroundMixing background) {
    if (settings.get(WAVES) == 2) {
      settings.refuse(WAVES, "OSMOSIS under a wave model's Stokes drift", "1");
    }
    if (settings.get(REDUCTION) != 0) {
      settings.refuse(REDUCTION, "a reduced Stokes drift", "0");
    }
    if (settings.get(OWN_LANGMUIR)) {
      settings.refuse(OWN_LANGMUIR, "another Langmuir number than 0.3", "F");
    }
    if (settings.get(EDDIES)) {
      settings.notes().add("ln_osm_mle has nothing to act on, as a column has no fronts");
    }
    boolean fromWind = settings.get(WAVES) > 0;
    boolean shear = settings.get(SHEAR);
    return new OsmosisClosure(
        new StokesDrift(
            fromWind,
            fromWind ? 0 : settings.get(DRIFT_DEPTH),
            fromWind ? settings.get(DRIFT_FACTOR) : 1,
            settings.get(SHELTER)),
        SeawaterKeys.light(settings, toldOnce -> {}),
        settings.get(LEAST_JUMP),
        settings.get(FASTER),
        new InteriorMixing(
            shear ? settings.get(GREATEST) : 0,
            shear ? settings.get(RICHARDSON) : 1,
            settings.get(CONVECTION) ? settings.get(CONVECTIVE) : 0),
        background);
  }
}
