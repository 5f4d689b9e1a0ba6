package seaskin.report;

import java.util.List;
import org.jspecify.annotations.Nullable;
import seaskin.BadInputException;

/**
 * What to draw of an output, as the options of {@code seaskin plot} say it. Null leaves the choice
 * to the program.
 *
 * @param at latitude and longitude in degrees
 * @param depth metres
 * @param maxDepth metres
 * @param range low and high, in the variable's units
 */
public record PlotRequest(
    @Nullable String variable,
    @Nullable String time,
    @Nullable String start,
    @Nullable String end,
    @Nullable List<Double> at,
    @Nullable String station,
    boolean dailyMax,
    boolean section,
    @Nullable Double depth,
    @Nullable Double maxDepth,
    @Nullable List<Double> range) {
  public PlotRequest {
    section |= maxDepth != null;
    refuse(
        at != null && station != null,
        "--at and --station both choose the place, and only one can");
    refuse(
        at != null && (at.size() != 2 || Math.abs(at.get(0)) > 90 || Math.abs(at.get(1)) > 360),
        "--at: give latitude,longitude in degrees north and east, as in 50,-145");
    refuse(
        range != null && (range.size() != 2 || !isDrawable(range.get(0), range.get(1))),
        "--range: give low,high with the lower first and clearly apart, as in 0,2.5");
    refuse(depth != null && !(depth >= 0), "--depth: give metres below the surface, as in 0.2");
    refuse(
        maxDepth != null && !(maxDepth >= 1e-6),
        "--max-depth: give metres below the surface, as in 50");
    refuse(
        time != null && (at != null || station != null || section || start != null || end != null),
        "--time chooses a map, so it does not go with --at, --section, --start or --end;"
            + " give the period of a series or section with --start and --end");
    refuse(
        section && (dailyMax || depth != null),
        "a section shows every level and record; leave out --depth and --daily-max");
  }

  private static boolean isDrawable(double low, double high) {
    double size = Math.max(Math.abs(low), Math.abs(high));
    return size < 1e30 && high - low > 1e-30 + 1e-8 * size;
  }

  private static void refuse(boolean wrong, String message) {
    if (wrong) {
      throw new BadInputException(message);
    }
  }

  /** Whether an option asks for one kind of picture. */
  boolean namesAPicture() {
    return time != null || at != null || station != null || dailyMax || section;
  }
}
