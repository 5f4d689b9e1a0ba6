package seaskin.forcing.profile;

/** Linear interpolation along one axis, over gaps. */
final class Interpolation {
  private Interpolation() {}

  /** Skips NaN, and holds the nearest value beyond the ends. Both axes increase. */
  static void onto(double[] from, float[] values, double[] to, float[] into) {
    int above = -1;
    int below = 0;
    for (int i = 0; i < to.length; i++) {
      while (below < from.length && (Float.isNaN(values[below]) || from[below] <= to[i])) {
        above = Float.isNaN(values[below]) ? above : below;
        below++;
      }
      if (above < 0 || below == from.length) {
        into[i] = above >= 0 ? values[above] : below < from.length ? values[below] : Float.NaN;
      } else {
        into[i] =
            (float)
                (values[above]
                    + (values[below] - values[above])
                        * (to[i] - from[above])
                        / (from[below] - from[above]));
      }
    }
  }
}
