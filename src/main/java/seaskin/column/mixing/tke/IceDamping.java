package seaskin.column.mixing.tke;

/** How ice shelters the water from Langmuir cells and from the penetration of energy. */
public interface IceDamping {
  /** The share of the sources that is left under an ice cover; both run from 0 to 1. */
  double exposure(double cover);

  /** Leaves 1 - tanh(10 cover). */
  record Steep() implements IceDamping {
    @Override
    public double exposure(double cover) {
      return cover == 0 ? 1 : 1 - Math.tanh(10 * cover);
    }
  }

  /** Leaves 1 - slope cover, or nothing. */
  record Linear(double slope) implements IceDamping {
    @Override
    public double exposure(double cover) {
      return Math.max(0, 1 - slope * cover);
    }
  }
}
