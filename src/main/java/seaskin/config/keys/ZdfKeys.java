package seaskin.config.keys;

import seaskin.config.settings.Key;
import seaskin.config.settings.KeyGroup;
import seaskin.config.settings.KeyRange;

/** The keys of {@code namzdf} and {@code namzdf_ric}: the column's closure, and what adds to it. */
public final class ZdfKeys {
  static final KeyGroup GROUP = new KeyGroup("namzdf");
  static final KeyGroup RIC = new KeyGroup("namzdf_ric");
  private static final KeyRange COEFFICIENT = KeyRange.between(0, 1e4);

  public static final Key<Boolean> CONSTANT =
      GROUP.logical(
          "ln_zdfcst",
          false,
          "Closure: constant background coefficients. If no closure is chosen, SIT's own is used");
  public static final Key<Boolean> RICHARDSON =
      GROUP.logical("ln_zdfric", false, "Closure: by the Richardson number");
  public static final Key<Boolean> TKE = GROUP.logical("ln_zdftke", false, "Closure: NEMO's TKE");
  public static final Key<Boolean> GLS =
      GROUP.logical("ln_zdfgls", false, "Closure: generic length scale");
  public static final Key<Boolean> OSMOSIS =
      GROUP.logical("ln_zdfosm", false, "The OSMOSIS boundary layer, with namzdf_osm");
  public static final Key<Boolean> MASS_FLUX =
      GROUP.logical("ln_zdfmfc", false, "Not in seaskin; an error if true");
  public static final Key<Double> VISCOSITY =
      GROUP.real("rn_avm0", 1.2e-4, "m2/s", COEFFICIENT, "Background viscosity of NEMO's closures");
  public static final Key<Double> DIFFUSIVITY =
      GROUP.real(
          "rn_avt0", 1.2e-5, "m2/s", COEFFICIENT, "Background diffusivity of NEMO's closures");
  public static final Key<Integer> DEPTH_SHAPE =
      GROUP.integer("nn_avb", 0, KeyRange.SWITCH, "1: the background diffusivity grows with depth");
  public static final Key<Integer> LATITUDE_SHAPE =
      GROUP.integer(
          "nn_havtb",
          0,
          KeyRange.SWITCH,
          "1: the background diffusivity is a tenth at the equator");
  public static final Key<Boolean> ENHANCED =
      GROUP.logical("ln_zdfevd", false, "Convection by enhanced diffusion");
  public static final Key<Integer> ENHANCED_MOMENTUM =
      GROUP.integer("nn_evdm", 0, KeyRange.SWITCH, "1: enhance the viscosity too");
  public static final Key<Double> ENHANCED_COEFFICIENT =
      GROUP.real(
          "rn_evd rn_avevd", 100, "m2/s", COEFFICIENT, "Mixing coefficient of enhanced diffusion");
  public static final Key<Boolean> ADJUSTMENT =
      GROUP.logical("ln_zdfnpc", false, "Convection by non-penetrative adjustment");
  public static final Key<Integer> ADJUST_EVERY =
      GROUP.integer(
          "nn_npc", 1, "steps", KeyRange.atLeast(1), "Interval between convective adjustments");
  public static final Key<Boolean> DOUBLE_DIFFUSION =
      GROUP.logical("ln_zdfddm", false, "Double diffusion");
  public static final Key<Double> FINGERS =
      GROUP.real("rn_avts", 1e-4, "m2/s", COEFFICIENT, "Maximum diffusivity of salt fingers");
  public static final Key<Double> FINGER_RATIO =
      GROUP.real(
          "rn_hsbfr",
          1.6,
          KeyRange.POSITIVE,
          "Density ratio at which salt fingers have half of rn_avts");
  public static final Key<Boolean> INTERNAL_WAVES =
      GROUP.logical("ln_zdfiwm", false, "Mixing by internal waves, from their energy maps");
  public static final Key<Boolean> SURFACE_WAVES =
      GROUP.logical("ln_zdfswm", false, "Mixing by surface waves, from wave fields");
  static final Key<Boolean> IMPLICIT_ADVECTION =
      GROUP.logical("ln_zad_Aimp", false, "Adaptive-implicit vertical advection");

  public static final Key<Double> GREATEST =
      RIC.real("rn_avmri", 1e-2, "m2/s", COEFFICIENT, "Viscosity at a Richardson number of 0");
  public static final Key<Double> ALPHA =
      RIC.real("rn_alp", 5, KeyRange.atLeast(0), "Factor of the Richardson number");
  public static final Key<Integer> EXPONENT =
      RIC.integer("nn_ric", 2, KeyRange.between(0, 10), "Exponent of the fall in viscosity");
  public static final Key<Boolean> EKMAN = RIC.logical("ln_mldw", false, "Mix an Ekman layer");
  public static final Key<Double> EKMAN_FACTOR =
      RIC.real("rn_ekmfc", 0.7, KeyRange.atLeast(0), "Depth of the Ekman layer over u*/f");
  public static final Key<Double> EKMAN_SHALLOWEST =
      RIC.real("rn_mldmin", 1, "m", KeyRange.atLeast(0), "Minimum depth of the Ekman layer");
  public static final Key<Double> EKMAN_DEEPEST =
      RIC.real("rn_mldmax", 1000, "m", KeyRange.atLeast(0), "Maximum depth of the Ekman layer");
  public static final Key<Double> EKMAN_DIFFUSIVITY =
      RIC.real("rn_wtmix", 10, "m2/s", COEFFICIENT, "Diffusivity in the Ekman layer");
  public static final Key<Double> EKMAN_VISCOSITY =
      RIC.real("rn_wvmix", 10, "m2/s", COEFFICIENT, "Viscosity in the Ekman layer");

  private ZdfKeys() {}
}
