package seaskin.config.keys;

import java.util.List;
import java.util.function.Consumer;
import seaskin.config.settings.Key;
import seaskin.config.settings.KeyGroup;
import seaskin.config.settings.KeyRange;
import seaskin.config.settings.Settings;
import seaskin.seawater.EquationOfState;
import seaskin.seawater.JackettEquation;
import seaskin.seawater.SimplifiedEquation;
import seaskin.seawater.SolarBands;

/**
 * The keys of {@code nameos} and {@code namtra_qsr}, and the density and light that they ask for.
 */
public final class SeawaterKeys {
  static final KeyGroup EOS = new KeyGroup("nameos");
  static final KeyGroup LIGHT = new KeyGroup("namtra_qsr");
  private static final String NOT_HERE = "Not in seaskin; if true, a warning says what is used";

  static final Key<Boolean> SIMPLIFIED =
      EOS.logical(
          "ln_seos", false, "The simplified equation of state in place of Jackett et al.'s");
  static final List<Key<Boolean>> OTHER_EQUATIONS =
      List.of(EOS.logical("ln_teos10", false, NOT_HERE), EOS.logical("ln_eos80", false, NOT_HERE));
  static final List<Key<Double>> THERMAL =
      List.of(
          term("rn_T0", 10, "degC", "reference temperature"),
          term("rn_a0", 0.1655, "kg/m3/K", "thermal expansion coefficient"),
          term("rn_lambda1", 5.952e-2, "1/K", "cabbeling coefficient for temperature"),
          term("rn_mu1", 1.497e-4, "1/m", "increase of thermal expansion with depth"));
  static final List<Key<Double>> HALINE =
      List.of(
          term("rn_S0", 35, "psu", "reference salinity"),
          term("rn_b0", 0.76554, "kg/m3/psu", "haline contraction coefficient"),
          term("rn_lambda2", 7.4914e-4, "1/psu", "cabbeling coefficient for salinity"),
          term("rn_mu2", 1.109e-5, "1/m", "decrease of haline contraction with depth"));
  static final Key<Double> CROSS =
      term(
          "rn_nu",
          2.4341e-3,
          "kg/m3/K/psu",
          "cabbeling coefficient for temperature times salinity");

  static final Key<Boolean> TWO_BANDS =
      LIGHT.logical("ln_qsr_2bd", false, "Two bands of sunlight in the column in place of nine");
  static final List<Key<Boolean>> OTHER_LIGHT =
      List.of(
          LIGHT.logical("ln_qsr_rgb", false, NOT_HERE),
          LIGHT.logical("ln_qsr_5bd", false, NOT_HERE),
          LIGHT.logical("ln_qsr_bio", false, NOT_HERE));
  static final Key<Double> SHALLOW_SHARE =
      LIGHT.real("rn_abs", 0.58, KeyRange.between(0, 1), "Fraction of sunlight in the first band");
  static final Key<Double> SHALLOW_LENGTH =
      LIGHT.real("rn_si0", 0.35, "m", KeyRange.POSITIVE, "Attenuation length of the first band");
  static final Key<Double> DEEP_LENGTH =
      LIGHT.real("rn_si1", 23, "m", KeyRange.POSITIVE, "Attenuation length of the second band");

  private SeawaterKeys() {}

  /** Declares a constant of the simplified equation. */
  private static Key<Double> term(String name, double value, String unit, String meaning) {
    return EOS.real(name, value, unit, KeyRange.ANY, "With ln_seos: " + meaning);
  }

  public static EquationOfState equationOfState(Settings settings, Consumer<String> warnings) {
    boolean simplified = settings.get(SIMPLIFIED);
    warnOf(
        OTHER_EQUATIONS,
        simplified
            ? "the simplified equation of state"
            : "the equation of state of Jackett et al. (2006)",
        settings,
        warnings);
    return simplified
        ? new SimplifiedEquation(
            terms(THERMAL, settings), terms(HALINE, settings), settings.get(CROSS))
        : new JackettEquation();
  }

  private static SimplifiedEquation.Terms terms(List<Key<Double>> keys, Settings settings) {
    return new SimplifiedEquation.Terms(
        settings.get(keys.get(0)),
        settings.get(keys.get(1)),
        settings.get(keys.get(2)),
        settings.get(keys.get(3)));
  }

  public static SolarBands light(Settings settings, Consumer<String> warnings) {
    boolean two = settings.get(TWO_BANDS);
    warnOf(
        OTHER_LIGHT,
        two ? "two bands of light" : "nine bands of light (see namsit.cn_jerlov)",
        settings,
        warnings);
    if (!two) {
      return SkinKeys.clarity(
          settings, SolarBands.paulsonSimpson(ofDeepestBand(SitKeys.WATER_TYPE, settings)));
    }
    double share = settings.get(SHALLOW_SHARE);
    return SkinKeys.clarity(
        settings,
        new SolarBands(
            new double[] {share, 1 - share},
            new double[] {settings.get(SHALLOW_LENGTH), ofDeepestBand(DEEP_LENGTH, settings)}));
  }

  /** A constant Kd490 overrules such a key, which then counts as unused. */
  private static <T> T ofDeepestBand(Key<T> key, Settings settings) {
    return settings.get(SkinKeys.KD490) > 0 ? settings.peek(key) : settings.get(key);
  }

  private static void warnOf(
      List<Key<Boolean>> absent, String instead, Settings settings, Consumer<String> warnings) {
    for (Key<Boolean> key : absent) {
      if (settings.get(key)) {
        warnings.accept(
            settings.origin(key)
                + ": "
                + key.name()
                + " has no effect; the column uses "
                + instead);
      }
    }
  }
}
