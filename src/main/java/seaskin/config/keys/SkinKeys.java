package seaskin.config.keys;

import java.util.List;
import seaskin.config.settings.Key;
import seaskin.config.settings.KeyGroup;
import seaskin.config.settings.KeyRange;
import seaskin.config.settings.Settings;
import seaskin.diurnal.BestScheme;
import seaskin.diurnal.BestUncertainty;
import seaskin.quantity.Quantity;
import seaskin.seawater.SolarBands;

/** The keys of {@code namskin}: the scheme and the warm layer's parameters. */
public final class SkinKeys {
  static final KeyGroup GROUP = new KeyGroup("namskin");

  public static final Key<String> SCHEME =
      GROUP.choice(
          "cn_scheme",
          "nemo",
          List.of("nemo", "ecmwf", "coare", "sit", "best"),
          "Scheme for the warm layer and the cool skin");
  public static final Key<Double> DEPTH =
      GROUP.real("rn_wl_depth", 3, "m", KeyRange.POSITIVE, "Depth of the warm layer");
  public static final Key<Double> SHAPE =
      GROUP.real(
          "rn_wl_shape",
          0.3,
          KeyRange.POSITIVE,
          "Exponent of the warm layer's temperature profile; 1 is linear");
  public static final Key<Double> LANGMUIR =
      GROUP.real(
          "rn_langmuir", 0.3, KeyRange.POSITIVE, "Langmuir number where no Stokes drift is used");
  public static final Key<Double> FOUNDATION_DEPTH =
      GROUP.real(
          "rn_fnd_depth",
          3,
          "m",
          KeyRange.POSITIVE,
          "Depth of the given SST in scheme coare; 19 includes its whole warm layer");
  public static final Key<Double> DENSITY =
      GROUP.real("rn_rho", 1026, "kg/m3", KeyRange.between(500, 2000), "Density of sea water");
  public static final Key<Boolean> STOKES =
      GROUP.logical("ln_stokes", true, "Use a Stokes-drift field if the input has one");
  public static final Key<Boolean> BULK =
      GROUP.logical(
          "ln_bulk",
          false,
          "Compute the turbulent fluxes from the weather, even where the input has them");
  public static final Key<String> TIMESTAMP =
      GROUP.choice(
          "cn_stamp",
          "auto",
          List.of("auto", "instant", "start", "middle", "end"),
          "Where a flux's timestamp lies in its averaging interval; any value except 'auto' overrides the files");

  public static final Key<Double> BEST_RICHARDSON =
      GROUP.real(
          "rn_best_richardson",
          BestScheme.USUAL_RICHARDSON,
          KeyRange.between(0.01, 10),
          "Scheme best: the bulk Richardson number that halves the mixing");
  public static final Key<Double> WIND_ERROR =
      GROUP.real(
          "rn_wind_error",
          BestUncertainty.MEASURED_WIND,
          "m/s",
          KeyRange.between(0, 10),
          "Scheme best: standard error of the wind, for the uncertainties; unless given, 1 for a model or reanalysis");

  public static final Key<Double> KD490 =
      GROUP.real(
          "rn_kd490",
          0,
          "1/m",
          KeyRange.between(0, Quantity.KD490.highest()),
          "Schemes best and sit: attenuation of light at 490 nm where no field gives it; 0 for clear water");

  private SkinKeys() {}

  /** Some bands of sunlight in the water that {@link #KD490} describes. */
  public static SolarBands clarity(Settings settings, SolarBands clear) {
    double kd490 = settings.get(KD490);
    return kd490 > 0 ? clear.withKd490(kd490) : clear;
  }
}
