package seaskin.column.mixing.gls;

import org.jspecify.annotations.Nullable;
import seaskin.column.mixing.IceLength;
import seaskin.column.mixing.WaterBatch;
import seaskin.seawater.Constants;

/**
 * The roughness length of the sea surface as the water feels it, and the shelter that ice gives.
 *
 * @param factor of u*^2 / g under Charnock's law, else of the wave height
 * @param least metres
 * @param underIce null if ice leaves the roughness alone
 */
public record GlsRoughness(
    Law law, double factor, double least, Shelter shelter, @Nullable IceLength underIce) {
  /** In the order of NEMO's {@code nn_z0_met}. */
  public enum Law {
    CONSTANT,
    CHARNOCK,
    WAVE_AGE,
    WAVE_HEIGHT
  }

  /** How ice cover stills the waves, in the order of NEMO's {@code nn_z0_ice}. */
  public enum Shelter {
    NONE,
    STEEP,
    LINEAR,
    FOURFOLD
  }

  boolean needsWaves() {
    return law == Law.WAVE_HEIGHT;
  }

  /** The share of wave breaking that an ice cover takes away. */
  double sheltered(double cover) {
    return switch (shelter) {
      case NONE -> 0;
      case STEEP -> cover > 0 ? Math.tanh(10 * cover) : 0;
      case LINEAR -> cover;
      case FOURFOLD -> Math.min(1, 4 * cover);
    };
  }

  /** In metres, from the squared friction velocity and the significant wave height. */
  double length(double friction, double waveHeight, double sheltered, WaterBatch water, int point) {
    double scale =
        switch (law) {
          case CONSTANT -> 0;
          case CHARNOCK -> friction / Constants.GRAVITY;
          case WAVE_AGE -> windSeaHeight(friction);
          case WAVE_HEIGHT -> waveHeight;
        };
    // A missing wave height fails the comparison too.
    double open = factor * scale > least ? factor * scale : least;
    // Ice that is just forming must not take the roughness to nothing.
    return underIce == null
        ? open
        : open
            + sheltered
                * (Math.max(underIce.perThickness() > 0 ? least : 0, underIce.at(water, point))
                    - open);
  }

  /** After Rascle et al. (2008). The air's friction velocity is 28 times the water's. */
  private static double windSeaHeight(double friction) {
    double age = 30 * Math.tanh(0.6 / (28 * Math.sqrt(friction)));
    return 665 / (0.85 * Constants.GRAVITY) * friction * age * Math.sqrt(age);
  }
}
