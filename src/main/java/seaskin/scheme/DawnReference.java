package seaskin.scheme;

import java.util.List;

/**
 * The temperature that a model's own surface has before sunrise, which the foundation SST stands
 * for. It closes in on the surface T as the night wears on, so nothing jumps:
 *
 * <pre>
 * dR/dt = (T - R) 12 x^6 / night,   x = time since dusk / night
 * </pre>
 *
 * <p>The night is as long as the last one. Darkness is told from the sunlight, so this needs no
 * position or clock. In polar night R follows T. After a whole day of sun it begins to follow T
 * with a lag of a day.
 */
public final class DawnReference {
  public static final List<Field> STATE =
      List.of(
          Field.of("dawn_reference", "K", "the model's warming before sunrise"),
          Field.of("since_dusk", "s", "time for which it has been dark; negative for light"),
          Field.of("last_night", "s", "length of the last night, less 10 h"));

  /** W/m2; radiometers read a few at night. */
  private static final double DARK = 10;

  private static final double HOUR = 3600;
  private static final double DAY = 24 * HOUR;

  /** Stands in until a night has been seen. */
  private static final double USUAL_NIGHT = 10 * HOUR;

  private static final double LONGEST_NIGHT = 14 * HOUR;
  private final double[] dark;

  public DawnReference(int capacity) {
    dark = new double[capacity];
  }

  /** Steps the rows of {@link #STATE}, which begin at {@code first} and may start as zeros. */
  public void step(BatchState state, int first, double[] surface, Forcing forcing, double seconds) {
    int size = forcing.size();
    double[] solar = forcing.get(Input.SOLAR);
    for (int i = 0; i < size; i++) {
      dark[i] = Math.min(1, Math.max(0, (DARK - solar[i]) * 1e9));
    }
    keepTime(state.rows[first + 1], state.rows[first + 2], seconds, size);
    relax(state.rows[first], state.rows[first + 1], state.rows[first + 2], surface, seconds, size);
  }

  private void keepTime(double[] sinceDusk, double[] night, double seconds, int size) {
    for (int i = 0; i < size; i++) {
      // An hour or two of gloom is no night.
      double ended = (1 - dark[i]) * Math.min(1, Math.max(0, sinceDusk[i] * (1 / HOUR) - 2));
      night[i] += ended * (sinceDusk[i] - USUAL_NIGHT - night[i]);
    }
    for (int i = 0; i < size; i++) {
      double sign = 2 * dark[i] - 1;
      double lasted = Math.max(0, sign * sinceDusk[i]) + seconds;
      sinceDusk[i] = Math.min(LONGEST_NIGHT, sign * Math.min(2 * DAY, lasted));
    }
  }

  private static void relax(
      double[] reference,
      double[] sinceDusk,
      double[] night,
      double[] surface,
      double seconds,
      int size) {
    for (int i = 0; i < size; i++) {
      double length = USUAL_NIGHT + night[i];
      double sinceDark = Math.max(0, sinceDusk[i]);
      double part = sinceDark / length;
      double late = part * part * part;
      double endless = Math.min(1, Math.max(0, -sinceDusk[i] * (4 / DAY) - 4));
      double pull = seconds * (12 * late * late + endless * length * (1 / DAY));
      reference[i] += (surface[i] - reference[i]) * pull / (pull + length);
    }
  }
}
