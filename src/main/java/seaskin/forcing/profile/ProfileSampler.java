package seaskin.forcing.profile;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import seaskin.forcing.align.ForcingRecord;
import seaskin.forcing.align.RecordTiming;
import seaskin.forcing.align.WindowReader;
import seaskin.forcing.bounds.OutOfBounds;
import seaskin.scheme.LaneMap;
import seaskin.text.Numbers;
import seaskin.time.CfCalendar;

/** Gives a profile on the column's levels, for one patch. */
public final class ProfileSampler {
  private final DepthProfile profile;
  private final WindowReader reader;
  private final double[] depths;
  private final int cells;
  private final Map<Integer, float[][]> loaded = new HashMap<>();
  private final float[] earlier;
  private final float[] later;
  private float[][] first = {};
  private float[][] second = {};
  private double weight;

  public ProfileSampler(DepthProfile profile, WindowReader reader, double[] depths) {
    this.profile = profile;
    this.reader = reader;
    this.depths = depths;
    cells = profile.isPoint() ? 1 : reader.window().cells();
    earlier = new float[cells];
    later = new float[cells];
  }

  public void sample(long time, CfCalendar calendar) {
    ProfileTimes.Bracket bracket = profile.times().bracket(time, calendar);
    boolean moved = reader.isOnTrack() && !profile.isPoint();
    loaded
        .keySet()
        .removeIf(record -> moved || (record != bracket.first() && record != bracket.second()));
    first = loaded.computeIfAbsent(bracket.first(), this::load);
    second = loaded.computeIfAbsent(bracket.second(), this::load);
    weight = bracket.weight();
  }

  /**
   * A record by level and cell. Gaps in depth are bridged, and the nearest value holds beyond the
   * ends.
   */
  private float[][] load(int record) {
    float[][] given = new float[profile.depths().length][cells];
    for (int level = 0; level < given.length; level++) {
      profile.read(reader, record, level, given[level]);
    }
    float[][] onLevels = new float[depths.length][cells];
    float[] column = new float[given.length];
    float[] result = new float[depths.length];
    for (int cell = 0; cell < cells; cell++) {
      for (int level = 0; level < given.length; level++) {
        column[level] = checked(given[level][cell], record, level, cell);
      }
      Interpolation.onto(profile.depths(), column, depths, result);
      for (int level = 0; level < depths.length; level++) {
        onLevels[level][cell] = result[level];
      }
    }
    return onLevels;
  }

  private float checked(float value, int record, int level, int cell) {
    if (value < profile.quantity().lowest() || value > profile.quantity().highest()) {
      ForcingRecord entry = profile.times().entry(record);
      String place =
          Numbers.brief(profile.depths()[level])
              + " m"
              + (profile.isPoint() ? "" : " near " + reader.describe(cell));
      throw OutOfBounds.refusal(
          entry, value, place, RecordTiming.calendar(List.of(entry.source())));
    }
    return value;
  }

  /** Where one of the two records has nothing at a cell, the other stands alone. */
  public void gather(LaneMap lanes, double[][] into) {
    int count = lanes.size();

    for (int level = 0; level < depths.length; level++) {
      if (cells == 1) {
        Arrays.fill(into[level], 0, count, mix(first[level][0], second[level][0]));
      } else {
        lanes.gather(first[level], earlier);
        lanes.gather(second[level], later);
        for (int point = 0; point < count; point++) {
          into[level][point] = mix(earlier[point], later[point]);
        }
      }
    }
  }

  private double mix(double one, double two) {
    return Double.isNaN(one) ? two : Double.isNaN(two) ? one : one + weight * (two - one);
  }
}
