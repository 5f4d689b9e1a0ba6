package seaskin.forcing.bounds;

import java.util.Comparator;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import seaskin.forcing.align.FieldSample;
import seaskin.forcing.align.ForcingRecord;
import seaskin.quantity.Quantity;

/**
 * Where nothing says what is land, a few cells that no sea could have are most likely land, such as
 * a sea-level pressure under Tibet. They are masked, and named once. Any thread may use it.
 */
public final class OutlierCells {
  private static final double MOST = 0.05;
  private static final int ROWS = 64;
  private final boolean landIsKnown;
  private final Map<ForcingRecord, Boolean> few = new ConcurrentHashMap<>();

  /**
   * For each variable, the first of its findings in the order of the alphabet, so that any split
   * agrees.
   */
  private final Map<Quantity, String> found = new ConcurrentSkipListMap<>();

  public OutlierCells(boolean landIsKnown) {
    this.landIsKnown = landIsKnown;
  }

  /** Whether a record's outliers are to be masked. The whole record decides, and not one patch. */
  boolean excuses(ForcingRecord record) {
    return !landIsKnown && few.computeIfAbsent(record, OutlierCells::hasFew);
  }

  private static boolean hasFew(ForcingRecord record) {
    Quantity quantity = record.quantity();
    return FieldSample.rows(record, ROWS)
            .map(value -> quantity.allows(value) ? 0 : 1)
            .average()
            .orElse(0)
        <= MOST;
  }

  void note(Quantity quantity, String finding) {
    found.merge(quantity, finding, BinaryOperator.minBy(Comparator.naturalOrder()));
  }

  public void warn(Consumer<String> warnings) {
    found
        .values()
        .forEach(
            finding ->
                warnings.accept(
                    finding
                        + ". It is one of a few such cells, which are masked as land while they are so"));
  }
}
