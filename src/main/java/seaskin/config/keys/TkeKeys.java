package seaskin.config.keys;

import seaskin.column.mixing.BackgroundMixing;
import seaskin.column.mixing.tke.IceDamping;
import seaskin.column.mixing.tke.LangmuirCells;
import seaskin.column.mixing.tke.TkeClosure;
import seaskin.column.mixing.tke.TkeLengths;
import seaskin.column.mixing.tke.TkePenetration;
import seaskin.column.mixing.tke.TkePrandtl;
import seaskin.column.mixing.tke.TkeSurface;
import seaskin.config.settings.Key;
import seaskin.config.settings.KeyGroup;
import seaskin.config.settings.KeyRange;
import seaskin.config.settings.Settings;

/** The keys of {@code namzdf_tke}, and the closure that they ask for. */
public final class TkeKeys {
  /** The least length gives this viscosity at the least energy, m2/s. */
  private static final double MOLECULAR_VISCOSITY = 1e-6;

  static final KeyGroup GROUP = new KeyGroup("namzdf_tke");
  private static final KeyRange ABOVE_0_TO_1 = new KeyRange(0, false, 1);

  static final Key<Double> MIXING =
      GROUP.real(
          "rn_ediff",
          0.1,
          new KeyRange(0, false, 10),
          "Viscosity over mixing length times sqrt(TKE)");
  static final Key<Double> DISSIPATION =
      GROUP.real(
          "rn_ediss", 0.7, new KeyRange(0, false, 10), "Kolmogorov's constant of dissipation");
  static final Key<Double> SURFACE_FACTOR =
      GROUP.real(
          "rn_ebb",
          67.83,
          KeyRange.between(0, 1e4),
          "Surface TKE over u*^2; 3.75 without breaking waves");
  static final Key<Double> LEAST_ENERGY =
      GROUP.real("rn_emin", 1e-6, "m2/s2", ABOVE_0_TO_1, "Minimum TKE");
  static final Key<Double> LEAST_AT_SURFACE =
      GROUP.real("rn_emin0", 1e-4, "m2/s2", KeyRange.between(0, 1), "Minimum TKE at the surface");
  static final Key<Double> LEAST_PRODUCTION =
      GROUP.real(
          "rn_bshear",
          1e-20,
          "m2/s3",
          ABOVE_0_TO_1,
          "Background shear production in the Richardson number");
  static final Key<Integer> PRANDTL =
      GROUP.integer(
          "nn_pdl", 1, KeyRange.SWITCH, "Prandtl number. 0: one; 1: by the Richardson number");
  static final Key<Integer> LENGTHS =
      GROUP.integer(
          "nn_mxl",
          3,
          KeyRange.ONE_OF_FOUR,
          "Bound on the lengths. 0: walls; 1: level spacing; 2: slope; 3: slope, with two lengths");
  static final Key<Boolean> WAVE_LENGTH =
      GROUP.logical("ln_mxl0", true, "The surface mixing length follows the stress");
  static final Key<Double> SURFACE_LENGTH =
      GROUP.real(
          "rn_mxl0",
          0.04,
          "m",
          KeyRange.between(0, 1000),
          "Surface mixing length if ln_mxl0 is false");
  static final Key<Integer> ICE_SCALING =
      GROUP.integer(
          "nn_mxlice",
          0,
          KeyRange.ONE_OF_FOUR,
          "Surface mixing length under ice. 0: as in open water; 1: rn_mxlice; 2: twice its thickness; 3: its thickness");
  static final Key<Double> ICE_LENGTH =
      GROUP.real(
          "rn_mxlice",
          10,
          "m",
          KeyRange.between(0, 1000),
          "Surface mixing length under full ice cover");
  static final Key<Boolean> WAVE_HEIGHT =
      GROUP.logical("ln_mxhsw", false, "Not in seaskin; an error if true");
  static final Key<Boolean> LANGMUIR = GROUP.logical("ln_lc", true, "Langmuir cells");
  static final Key<Double> LANGMUIR_FACTOR =
      GROUP.real(
          "rn_lc",
          0.15,
          KeyRange.between(0, 1),
          "Vertical velocity of Langmuir cells over the Stokes drift");
  static final Key<Integer> PENETRATION =
      GROUP.integer(
          "nn_etau",
          1,
          KeyRange.ONE_OF_FOUR,
          "Add surface TKE below the surface. 0: no; 1: at all depths; 2: at the mixed layer's base; 3 is an error");
  static final Key<Double> SHARE =
      GROUP.real(
          "rn_efr", 0.05, KeyRange.between(0, 1), "Share of the surface TKE added at each step");
  static final Key<Integer> DEPTH_SCALE =
      GROUP.integer(
          "nn_htau",
          1,
          KeyRange.SWITCH,
          "Depth scale of the added TKE. 0: 10 m; 1: 0.5 to 30 m by latitude");
  static final Key<Integer> ICE_DAMPING =
      GROUP.integer(
          "nn_eice",
          1,
          KeyRange.ONE_OF_FOUR,
          "Damping of Langmuir cells and the added TKE by ice cover f. 0: none; 1: tanh(10 f); 2: f; 3: 4 f");
  static final Key<Double> ICE_SLOPE =
      GROUP.real(
          "rn_eice",
          -1,
          KeyRange.between(-1, 4),
          "Older form of nn_eice: damping by this times the ice cover. Negative: use nn_eice");
  static final Key<Integer> SURFACE_CONDITION =
      GROUP.integer("nn_bc_surf", 1, KeyRange.SWITCH, "No effect: it needs a coupled wave model");
  static final Key<Integer> BOTTOM_CONDITION =
      GROUP.integer("nn_bc_bot", 1, KeyRange.SWITCH, "No effect, as in NEMO");

  private TkeKeys() {}

  /** Asks only for the keys that have an effect, so that the run can report the others. */
  public static TkeClosure closure(Settings settings, BackgroundMixing background) {
    double mixing = settings.get(MIXING);
    double dissipation = settings.get(DISSIPATION);
    // Internal waves replace the background mixing that these floors would give.
    boolean internalWaves = settings.peek(ZdfKeys.INTERNAL_WAVES);
    double leastEnergy = internalWaves ? 1e-10 : settings.get(LEAST_ENERGY);
    double leastLength =
        internalWaves ? 1e-3 : MOLECULAR_VISCOSITY / (mixing * Math.sqrt(leastEnergy));
    return new TkeClosure(
        mixing,
        dissipation,
        leastEnergy,
        new TkeLengths(bound(settings.get(LENGTHS)), leastLength),
        surface(settings, leastLength),
        settings.get(PRANDTL) == 1
            ? TkePrandtl.of(mixing, dissipation, settings.get(LEAST_PRODUCTION))
            : null,
        sources(settings),
        background);
  }

  private static TkeLengths.Bound bound(int choice) {
    return switch (choice) {
      case 0 -> TkeLengths.Bound.WALLS;
      case 1 -> TkeLengths.Bound.SPACING;
      case 2 -> TkeLengths.Bound.SLOPE;
      default -> TkeLengths.Bound.SLOPE_AND_MEAN;
    };
  }

  private static TkeSurface surface(Settings settings, double leastLength) {
    if (settings.get(WAVE_HEIGHT)) {
      settings.refuse(WAVE_HEIGHT, "a surface length from the wave height", "F");
    }
    boolean waves = settings.get(WAVE_LENGTH);
    int underIce = waves ? settings.get(ICE_SCALING) : 0;
    return new TkeSurface(
        settings.get(SURFACE_FACTOR),
        settings.get(LEAST_AT_SURFACE),
        waves,
        waves ? leastLength : settings.get(SURFACE_LENGTH),
        SitKeys.iceLength(underIce, ICE_LENGTH, underIce == 2 ? 2 : 1, settings));
  }

  private static TkeClosure.Sources sources(Settings settings) {
    boolean langmuir = settings.get(LANGMUIR);
    int penetration = settings.get(PENETRATION);
    if (penetration == 3) {
      settings.refuse(PENETRATION, "the fast stress of a coupled atmosphere", "1");
    }
    return new TkeClosure.Sources(
        langmuir ? new LangmuirCells(settings.get(LANGMUIR_FACTOR)) : null,
        penetration > 0
            ? new TkePenetration(
                settings.get(SHARE), settings.get(DEPTH_SCALE) == 1, penetration == 2)
            : null,
        langmuir || penetration > 0 ? iceDamping(settings) : new IceDamping.Linear(0));
  }

  private static IceDamping iceDamping(Settings settings) {
    if (settings.peek(ICE_SLOPE) >= 0) {
      return new IceDamping.Linear(settings.get(ICE_SLOPE));
    }
    return switch (settings.get(ICE_DAMPING)) {
      case 0 -> new IceDamping.Linear(0);
      case 1 -> new IceDamping.Steep();
      case 2 -> new IceDamping.Linear(1);
      default -> new IceDamping.Linear(4);
    };
  }
}
