package seaskin.config.keys;

import java.util.List;
import seaskin.config.settings.Key;
import seaskin.config.settings.KeyRange;

/** The keys of {@code namzdf} and {@code namzdf_ric}: the column's closure, and what adds to it. */
public final class ZdfKeys {
  private static final String GROUP = "namzdf";
  private static final String RIC = "namzdf_ric";
  private static final KeyRange COEFFICIENT = KeyRange.between(0, 1e4);
  private static final KeyRange SWITCH = KeyRange.between(0, 1);

  public static final Key<Boolean> CONSTANT =
      Key.logical(
          GROUP,
          "ln_zdfcst",
          false,
          "Closure: the background coefficients. With no closure, the column has SIT's");
  public static final Key<Boolean> RICHARDSON =
      Key.logical(GROUP, "ln_zdfric", false, "Closure: by the Richardson number");
  public static final Key<Boolean> TKE =
      Key.logical(GROUP, "ln_zdftke", false, "Closure: NEMO's TKE");
  public static final Key<Boolean> GLS =
      Key.logical(GROUP, "ln_zdfgls", false, "Closure: generic length scale");
  public static final Key<Boolean> OSMOSIS =
      Key.logical(GROUP, "ln_zdfosm", false, "Not in seaskin; an error if true");
  public static final Key<Boolean> MASS_FLUX =
      Key.logical(GROUP, "ln_zdfmfc", false, "Not in seaskin; an error if true");
  public static final Key<Double> VISCOSITY =
      Key.real(
          GROUP, "rn_avm0", 1.2e-4, "m2/s", COEFFICIENT, "Background viscosity of NEMO's closures");
  public static final Key<Double> DIFFUSIVITY =
      Key.real(
          GROUP,
          "rn_avt0",
          1.2e-5,
          "m2/s",
          COEFFICIENT,
          "Background diffusivity of NEMO's closures");
  public static final Key<Integer> DEPTH_SHAPE =
      Key.integer(GROUP, "nn_avb", 0, "", SWITCH, "1: the background diffusivity grows with depth");
  public static final Key<Integer> LATITUDE_SHAPE =
      Key.integer(
          GROUP,
          "nn_havtb",
          0,
          "",
          SWITCH,
          "1: the background diffusivity is a tenth at the equator");
  public static final Key<Boolean> ENHANCED =
      Key.logical(GROUP, "ln_zdfevd", false, "Convection by enhanced diffusion");
  public static final Key<Integer> ENHANCED_MOMENTUM =
      Key.integer(GROUP, "nn_evdm", 0, "", SWITCH, "1: enhance the viscosity too");
  public static final Key<Double> ENHANCED_COEFFICIENT =
      Key.real(GROUP, "rn_evd", 100, "m2/s", COEFFICIENT, "The enhanced coefficient")
          .formerly("rn_avevd");
  public static final Key<Boolean> ADJUSTMENT =
      Key.logical(GROUP, "ln_zdfnpc", false, "Convection by non-penetrative adjustment");
  public static final Key<Integer> ADJUST_EVERY =
      Key.integer(GROUP, "nn_npc", 1, "steps", KeyRange.atLeast(1), "How often to adjust");
  public static final Key<Boolean> DOUBLE_DIFFUSION =
      Key.logical(GROUP, "ln_zdfddm", false, "Double diffusion");
  public static final Key<Double> FINGERS =
      Key.real(GROUP, "rn_avts", 1e-4, "m2/s", COEFFICIENT, "Greatest diffusivity of salt fingers");
  public static final Key<Double> FINGER_RATIO =
      Key.real(
          GROUP,
          "rn_hsbfr",
          1.6,
          "",
          KeyRange.POSITIVE,
          "Density ratio at which salt fingers have half of it");
  public static final Key<Boolean> INTERNAL_WAVES =
      Key.logical(GROUP, "ln_zdfiwm", false, "Mixing by internal waves, from their energy maps");
  public static final Key<Boolean> SURFACE_WAVES =
      Key.logical(GROUP, "ln_zdfswm", false, "Mixing by surface waves, from wave fields");
  static final Key<Boolean> IMPLICIT_ADVECTION =
      Key.logical(GROUP, "ln_zad_Aimp", false, "Adaptive-implicit vertical advection");

  public static final Key<Double> GREATEST =
      Key.real(RIC, "rn_avmri", 1e-2, "m2/s", COEFFICIENT, "Viscosity at a Richardson number of 0");
  public static final Key<Double> ALPHA =
      Key.real(RIC, "rn_alp", 5, "", KeyRange.atLeast(0), "Factor of the Richardson number");
  public static final Key<Integer> EXPONENT =
      Key.integer(
          RIC, "nn_ric", 2, "", KeyRange.between(0, 10), "Exponent of the fall in viscosity");
  public static final Key<Boolean> EKMAN = Key.logical(RIC, "ln_mldw", false, "Mix an Ekman layer");
  public static final Key<Double> EKMAN_FACTOR =
      Key.real(RIC, "rn_ekmfc", 0.7, "", KeyRange.atLeast(0), "Its depth over u*/f");
  public static final Key<Double> EKMAN_SHALLOWEST =
      Key.real(RIC, "rn_mldmin", 1, "m", KeyRange.atLeast(0), "Its least depth");
  public static final Key<Double> EKMAN_DEEPEST =
      Key.real(RIC, "rn_mldmax", 1000, "m", KeyRange.atLeast(0), "Its greatest depth");
  public static final Key<Double> EKMAN_DIFFUSIVITY =
      Key.real(RIC, "rn_wtmix", 10, "m2/s", COEFFICIENT, "Its diffusivity");
  public static final Key<Double> EKMAN_VISCOSITY =
      Key.real(RIC, "rn_wvmix", 10, "m2/s", COEFFICIENT, "Its viscosity");

  static final List<Key<?>> ALL =
      List.of(
          CONSTANT,
          RICHARDSON,
          TKE,
          GLS,
          OSMOSIS,
          MASS_FLUX,
          VISCOSITY,
          DIFFUSIVITY,
          DEPTH_SHAPE,
          LATITUDE_SHAPE,
          ENHANCED,
          ENHANCED_MOMENTUM,
          ENHANCED_COEFFICIENT,
          ADJUSTMENT,
          ADJUST_EVERY,
          DOUBLE_DIFFUSION,
          FINGERS,
          FINGER_RATIO,
          INTERNAL_WAVES,
          SURFACE_WAVES,
          IMPLICIT_ADVECTION,
          GREATEST,
          ALPHA,
          EXPONENT,
          EKMAN,
          EKMAN_FACTOR,
          EKMAN_SHALLOWEST,
          EKMAN_DEEPEST,
          EKMAN_DIFFUSIVITY,
          EKMAN_VISCOSITY);

  private ZdfKeys() {}
}
