package seaskin.config.keys;

import seaskin.column.mixing.wave.InternalWaves;
import seaskin.config.settings.Key;
import seaskin.config.settings.KeyGroup;
import seaskin.config.settings.KeyRange;
import seaskin.config.settings.Settings;
import seaskin.forcing.profile.DepthFiles;
import seaskin.scheme.Advection;

/** The keys of internal-wave mixing and vertical advection, and what they build. */
public final class WaveKeys {
  static final KeyGroup NAMSIT = new KeyGroup("namsit");
  static final KeyGroup GROUP = new KeyGroup("namzdf_iwm");

  private static final Key<Boolean> VARIABLE_EFFICIENCY =
      GROUP.logical(
          "ln_mevar", false, "The mixing efficiency varies with the turbulence; else it is 1/6");
  private static final Key<Boolean> DIFFERENTIAL =
      GROUP.logical("ln_tsdiff", true, "Weak turbulence mixes salt less than heat");
  private static final Key<Integer> EXPONENT =
      GROUP.integer(
          "nn_zpyc", 1, KeyRange.between(1, 2), "The map power_pyc dissipates as N to this power");
  private static final Key<Double> VELOCITY =
      NAMSIT.real(
          "rn_w",
          0,
          "m/s",
          KeyRange.between(-1, 1),
          "Upward velocity at all depths, in place of the files' wo");
  private static final Key<Boolean> FROM_FILES =
      NAMSIT.logical("ln_wo", true, "Advect by the files' vertical velocity, if they have one");

  private WaveKeys() {}

  public static InternalWaves internalWaves(Settings settings) {
    return new InternalWaves(
        settings.get(VARIABLE_EFFICIENCY), settings.get(DIFFERENTIAL), settings.get(EXPONENT));
  }

  public static Advection advection(Settings settings, DepthFiles below) {
    double constant = settings.get(VELOCITY);
    boolean fromFiles = constant == 0 && settings.get(FROM_FILES);
    return new Advection(
        fromFiles,
        fromFiles && below.hasVerticalVelocity(),
        constant,
        (fromFiles || constant != 0) && settings.get(ZdfKeys.IMPLICIT_ADVECTION));
  }
}
