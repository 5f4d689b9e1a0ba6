package seaskin.forcing.select;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import seaskin.cf.TimeAxis;
import seaskin.cf.placement.SlabReader;
import seaskin.format.dataset.Attributes;
import seaskin.format.dataset.ValueType;
import seaskin.format.dataset.Variable;
import seaskin.grid.Window;

/**
 * Tells ERA5's final records from the preliminary ones. Old downloads hold both along a dimension
 * {@code expver}, each missing where the other has data; new ones label each record.
 *
 * @param finalIndex the index of final data along that dimension, 0 if there is none
 * @param preliminaryIndex the same for preliminary data
 */
public record Era5Versions(BitSet preliminary, int finalIndex, int preliminaryIndex) {
  public static final String DIMENSION = "expver";

  private static final int PRELIMINARY_VERSION = 5;

  static Era5Versions of(SlabReader slabs, @Nullable TimeAxis time) {
    BitSet preliminary = new BitSet();
    Variable versions = slabs.variable().dataset().find(DIMENSION);
    Attributes store = slabs.variable().dataset().attributes();
    if (time != null && versions == null && store.has("valid_time_stop_era5t")) {
      // Google's store names the last day of final data.
      long end = time.calendar().endOf(store.text("valid_time_stop"));
      for (int record = 0; record < time.timestamps().length; record++) {
        preliminary.set(record, time.timestamps()[record] >= end);
      }
    }
    if (versions == null || time == null) {
      return new Era5Versions(preliminary, 0, 0);
    }
    List<Boolean> labels = labels(versions);
    int records = time.timestamps().length;
    if (!slabs.variable().dimensions().contains(DIMENSION) || labels.size() == 1) {
      for (int record = 0; record < records && !labels.isEmpty(); record++) {
        preliminary.set(record, labels.get(Math.min(record, labels.size() - 1)));
      }
      return new Era5Versions(preliminary, 0, 0);
    }
    int finalIndex = Math.max(0, labels.indexOf(false));
    // Final data run up to some hour and stop there.
    int low = 0;
    int high = records;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (hasData(slabs, middle, finalIndex)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    preliminary.set(low, records);
    return new Era5Versions(preliminary, finalIndex, Math.max(0, labels.indexOf(true)));
  }

  private static List<Boolean> labels(Variable versions) {
    if (versions.type() == ValueType.TEXT) {
      return versions.readText().stream()
          .map(text -> text.trim().endsWith("" + PRELIMINARY_VERSION))
          .toList();
    }
    return Arrays.stream(versions.readAll())
        .mapToObj(version -> version == PRELIMINARY_VERSION)
        .toList();
  }

  private static boolean hasData(SlabReader slabs, int record, int index) {
    float[] values = new float[slabs.grid().columns()];
    for (int row = 0; row < slabs.grid().rows(); row++) {
      slabs.read(record, index, new Window(row, 0, 1, values.length), values);
      for (float value : values) {
        if (!Float.isNaN(value)) {
          return true;
        }
      }
    }
    return false;
  }

  int index(int record) {
    return preliminary.get(record) ? preliminaryIndex : finalIndex;
  }
}
