package seaskin.config;

import seaskin.column.mixing.BackgroundMixing;
import seaskin.column.mixing.IceLength;
import seaskin.column.mixing.tke.IceDamping;
import seaskin.column.mixing.tke.LangmuirCells;
import seaskin.column.mixing.tke.TkeClosure;
import seaskin.column.mixing.tke.TkeLengths;
import seaskin.column.mixing.tke.TkePenetration;
import seaskin.column.mixing.tke.TkePrandtl;
import seaskin.column.mixing.tke.TkeSurface;
import seaskin.config.keys.SitKeys;
import seaskin.config.keys.TkeKeys;
import seaskin.config.keys.ZdfKeys;
import seaskin.config.settings.Settings;

/** Builds NEMO's TKE closure. It asks only for the keys that have an effect. */
final class TkeSettings {
  /** The least length gives this viscosity at the least energy, m2/s. */
  private static final double MOLECULAR_VISCOSITY = 1e-6;

  private TkeSettings() {}

  static TkeClosure closure(Settings settings, BackgroundMixing background) {
    double mixing = settings.get(TkeKeys.MIXING);
    double dissipation = settings.get(TkeKeys.DISSIPATION);
    // Internal waves replace the background mixing that these floors would give.
    boolean internalWaves = settings.peek(ZdfKeys.INTERNAL_WAVES);
    double leastEnergy = internalWaves ? 1e-10 : settings.get(TkeKeys.LEAST_ENERGY);
    double leastLength =
        internalWaves ? 1e-3 : MOLECULAR_VISCOSITY / (mixing * Math.sqrt(leastEnergy));
    return new TkeClosure(
        mixing,
        dissipation,
        leastEnergy,
        new TkeLengths(bound(settings.get(TkeKeys.LENGTHS)), leastLength),
        surface(settings, leastLength),
        settings.get(TkeKeys.PRANDTL) == 1
            ? TkePrandtl.of(mixing, dissipation, settings.get(TkeKeys.LEAST_PRODUCTION))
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
    if (settings.get(TkeKeys.WAVE_HEIGHT)) {
      settings.refuse(TkeKeys.WAVE_HEIGHT, "a surface length from the wave height", "F");
    }
    boolean waves = settings.get(TkeKeys.WAVE_LENGTH);
    int underIce = waves ? settings.get(TkeKeys.ICE_SCALING) : 0;
    return new TkeSurface(
        settings.get(TkeKeys.SURFACE_FACTOR),
        settings.get(TkeKeys.LEAST_AT_SURFACE),
        waves,
        waves ? leastLength : settings.get(TkeKeys.SURFACE_LENGTH),
        underIce == 0
            ? null
            : underIce == 1
                ? IceLength.fixed(settings.get(TkeKeys.ICE_LENGTH))
                : SitKeys.ofThickness(underIce == 2 ? 2 : 1, settings));
  }

  private static TkeClosure.Sources sources(Settings settings) {
    boolean langmuir = settings.get(TkeKeys.LANGMUIR);
    int penetration = settings.get(TkeKeys.PENETRATION);
    if (penetration == 3) {
      settings.refuse(TkeKeys.PENETRATION, "the fast stress of a coupled atmosphere", "1");
    }
    return new TkeClosure.Sources(
        langmuir ? new LangmuirCells(settings.get(TkeKeys.LANGMUIR_FACTOR)) : null,
        penetration > 0
            ? new TkePenetration(
                settings.get(TkeKeys.SHARE),
                settings.get(TkeKeys.DEPTH_SCALE) == 1,
                penetration == 2)
            : null,
        langmuir || penetration > 0 ? iceDamping(settings) : new IceDamping.Linear(0));
  }

  private static IceDamping iceDamping(Settings settings) {
    if (settings.peek(TkeKeys.ICE_SLOPE) >= 0) {
      return new IceDamping.Linear(settings.get(TkeKeys.ICE_SLOPE));
    }
    return switch (settings.get(TkeKeys.ICE_DAMPING)) {
      case 0 -> new IceDamping.Linear(0);
      case 1 -> new IceDamping.Steep();
      case 2 -> new IceDamping.Linear(1);
      default -> new IceDamping.Linear(4);
    };
  }
}
