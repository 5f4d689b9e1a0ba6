package seaskin.config.keys;

import seaskin.column.mixing.BackgroundMixing;
import seaskin.column.mixing.gls.GlsClosure;
import seaskin.column.mixing.gls.GlsRoughness;
import seaskin.column.mixing.gls.GlsStability;
import seaskin.column.mixing.gls.GlsVariable;
import seaskin.config.settings.Key;
import seaskin.config.settings.KeyGroup;
import seaskin.config.settings.KeyRange;
import seaskin.config.settings.Settings;

/** The keys of {@code namzdf_gls}, and the closure that they ask for. */
public final class GlsKeys {
  static final KeyGroup GROUP = new KeyGroup("namzdf_gls");
  private static final KeyRange ROUGHNESS = KeyRange.between(1e-6, 100);

  public static final Key<Integer> VARIABLE =
      GROUP.integer(
          "nn_clos",
          1,
          KeyRange.ONE_OF_FOUR,
          "Closure. 0: k-kl, 1: k-epsilon, 2: k-omega, 3: generic");
  static final Key<Integer> STABILITY =
      GROUP.integer(
          "nn_stab_func",
          2,
          KeyRange.ONE_OF_FOUR,
          "Stability functions. 0: Galperin, 1: Kantha-Clayson, 2: Canuto A, 3: Canuto B");
  static final Key<Double> LEAST_ENERGY =
      GROUP.real(
          "rn_emin", 1e-7, "m2/s2", KeyRange.between(1e-20, 1), "Minimum turbulent kinetic energy");
  static final Key<Double> LEAST_DISSIPATION =
      GROUP.real("rn_epsmin", 1e-12, "m2/s3", KeyRange.between(1e-30, 1), "Minimum dissipation");
  static final Key<Boolean> LIMITED =
      GROUP.logical("ln_length_lim", true, "Galperin's limit on the length in stable water");
  static final Key<Double> LIMIT =
      GROUP.real(
          "rn_clim_galp",
          0.267,
          KeyRange.POSITIVE,
          "Galperin's limit: the maximum of l N / sqrt(2 e)");
  static final Key<Integer> SURFACE =
      GROUP.integer(
          "nn_bc_surf",
          1,
          KeyRange.SWITCH,
          "Boundary condition at the surface. 0: Dirichlet, 1: Neumann");
  static final Key<Integer> BOTTOM =
      GROUP.integer(
          "nn_bc_bot",
          1,
          KeyRange.SWITCH,
          "Boundary condition at the bottom. 0: Dirichlet, 1: Neumann");
  static final Key<Double> BREAKING =
      GROUP.real(
          "rn_crban",
          100,
          KeyRange.between(0, 1e4),
          "Energy flux from breaking waves over u*^3; 0 for none");
  static final Key<Boolean> VARIABLE_SCHMIDT =
      GROUP.logical("ln_sigpsi", true, "Adapt the Schmidt number of psi to the wave layer");
  static final Key<Integer> ROUGHNESS_LAW =
      GROUP.integer(
          "nn_z0_met",
          2,
          KeyRange.ONE_OF_FOUR,
          "Surface roughness. 0: rn_hsro, 1: Charnock, 2: by wave age, 3: by the input's wave height");
  static final Key<Double> LEAST_ROUGHNESS =
      GROUP.real("rn_hsro", 0.02, "m", ROUGHNESS, "Minimum surface roughness");
  static final Key<Double> CHARNOCK =
      GROUP.real(
          "rn_charn", 70000, KeyRange.between(0, 1e7), "Charnock's constant, for the water side");
  static final Key<Double> HEIGHT_SHARE =
      GROUP.real(
          "rn_frac_hs",
          1.3,
          KeyRange.between(0, 100),
          "Roughness over the significant wave height");
  static final Key<Integer> SHELTER =
      GROUP.integer(
          "nn_z0_ice",
          1,
          KeyRange.ONE_OF_FOUR,
          "Fraction of wave breaking lost under an ice cover A. 0: none, 1: tanh(10 A), 2: A, 3: min(1, 4 A)");
  static final Key<Integer> ICE_SCALING =
      GROUP.integer(
          "nn_mxlice",
          0,
          KeyRange.ONE_OF_FOUR,
          "Roughness under ice. 0: as in open water, 1: rn_hsri, 2 and 3: its thickness");
  static final Key<Double> ICE_ROUGHNESS =
      GROUP.real("rn_hsri", 0.03, "m", ROUGHNESS, "Roughness of sea ice");

  private GlsKeys() {}

  /** Asks only for the keys that have an effect, so that the run can report the others. */
  public static GlsClosure closure(Settings settings, BackgroundMixing background) {
    return new GlsClosure(
        GlsVariable.values()[settings.get(VARIABLE)],
        GlsStability.values()[settings.get(STABILITY)],
        settings.get(LEAST_ENERGY),
        settings.get(LEAST_DISSIPATION),
        settings.get(LIMITED) ? settings.get(LIMIT) : Double.POSITIVE_INFINITY,
        settings.get(BREAKING),
        settings.get(VARIABLE_SCHMIDT),
        roughness(settings),
        new GlsClosure.Boundary(
            settings.get(SURFACE) == 1,
            settings.get(SitKeys.ICE_SHELF) ? settings.get(DragKeys.TOP.roughness()) : 0),
        new GlsClosure.Boundary(
            settings.get(BOTTOM) == 1, settings.get(DragKeys.BOTTOM.roughness())),
        background);
  }

  private static GlsRoughness roughness(Settings settings) {
    GlsRoughness.Law law = GlsRoughness.Law.values()[settings.get(ROUGHNESS_LAW)];
    GlsRoughness.Shelter shelter = GlsRoughness.Shelter.values()[settings.get(SHELTER)];
    double factor =
        switch (law) {
          case CONSTANT -> 0;
          case CHARNOCK -> settings.get(CHARNOCK);
          case WAVE_AGE, WAVE_HEIGHT -> settings.get(HEIGHT_SHARE);
        };
    int underIce = shelter == GlsRoughness.Shelter.NONE ? 0 : settings.get(ICE_SCALING);
    return new GlsRoughness(
        law,
        factor,
        settings.get(LEAST_ROUGHNESS),
        shelter,
        SitKeys.iceLength(underIce, ICE_ROUGHNESS, 1, settings));
  }
}
