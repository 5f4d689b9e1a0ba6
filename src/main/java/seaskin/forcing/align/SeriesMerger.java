package seaskin.forcing.align;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Ordering;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import seaskin.BadInputException;
import seaskin.cf.TimestampConvention;
import seaskin.forcing.select.FieldSource;
import seaskin.forcing.select.MapAdvice;
import seaskin.format.dataset.Variable;
import seaskin.grid.Grid;
import seaskin.grid.Window;
import seaskin.quantity.Meaning;
import seaskin.quantity.Measure;
import seaskin.quantity.Quantity;
import seaskin.time.CfCalendar;

/** Joins the sources of one quantity, given in any order and perhaps overlapping, into a series. */
public final class SeriesMerger {
  /** So many common records of two variables are compared, of those that hold more than zeros. */
  private static final int RECORDS_COMPARED = 3;

  private static final int ROWS_COMPARED = 5;

  private SeriesMerger() {}

  /** Merges sources, with their times taken into the given calendar. */
  public static RecordSeries merge(
      List<FieldSource> sources, CfCalendar calendar, TimestampConvention.Kind chosen) {
    List<FieldSource> varying = sources.stream().filter(source -> source.time() != null).toList();
    if (varying.isEmpty()) {
      return new RecordSeries(List.of(ForcingRecord.constant(sources.get(0))), 0);
    }
    RecordTiming.AllFiles files =
        RecordTiming.AllFiles.of(
            varying.stream().map(source -> requireNonNull(source.time())).toList());
    long spacing = files.spacing();
    RecordList all = new RecordList();
    for (FieldSource source : varying) {
      CfCalendar own = requireNonNull(source.time()).calendar();
      if (!own.sharesTimesWith(calendar) && source.quantity().isWeather()) {
        throw source
            .variable()
            .mistake(
                "its calendar is "
                    + own.cfName()
                    + " but other forcing has "
                    + calendar.cfName()
                    + "; give forcing of one calendar");
      }
      RecordList entries = RecordTiming.entries(source, files, chosen);
      if (own.sharesTimesWith(calendar)) {
        all.append(entries);
      } else {
        entries.forEach(entry -> addInCalendar(entry, own, calendar, all));
      }
    }
    if (all.isEmpty()) {
      throw varying
          .get(0)
          .variable()
          .mistake(
              "the forcing's "
                  + calendar.cfName()
                  + " calendar has none of its days; give more days");
    }
    if (all.isSequence()) {
      return new RecordSeries(all, spacing);
    }
    // The file's name settles a tie, so that the order of the arguments does not matter.
    Ordering<ForcingRecord> order =
        Ordering.from(
            Comparator.comparingLong(ForcingRecord::end)
                .thenComparing(ForcingRecord::isPreliminary)
                .thenComparing(entry -> entry.source().variable().dataset().name()));
    return new RecordSeries(distinct(Deaccumulation.of(order.sortedCopy(all)), calendar), spacing);
  }

  private static void addInCalendar(
      ForcingRecord entry, CfCalendar own, CfCalendar calendar, List<ForcingRecord> all) {

    OptionalLong start = own.toCalendar(calendar, entry.start());
    long end =
        own.toCalendar(calendar, entry.end()).orElse(start.orElse(0) + entry.end() - entry.start());
    if (start.isPresent()) {
      all.add(entry.covering(start.getAsLong(), end));
    }
  }

  private static List<ForcingRecord> distinct(List<ForcingRecord> sorted, CfCalendar calendar) {
    List<ForcingRecord> kept = new RecordList();
    Map<List<Variable>, Integer> compared = new HashMap<>();
    for (ForcingRecord entry : sorted) {
      ForcingRecord before = kept.isEmpty() ? null : kept.get(kept.size() - 1);
      if (before == null || (entry.end() > before.end() && entry.start() >= before.end())) {
        kept.add(entry);
      } else if (entry.start() == before.start() && entry.end() == before.end()) {
        List<Variable> pair = List.of(before.source().variable(), entry.source().variable());
        if (entry.isPreliminary() == before.isPreliminary()
            && compared.getOrDefault(pair, 0) < RECORDS_COMPARED
            && checkSame(before, entry, calendar)) {
          compared.merge(pair, 1, Integer::sum);
        }
      } else if (before.end() - entry.start() <= (entry.end() - entry.start()) / 8
          && entry.end() > before.end()) {
        // Rounded bounds and months of unequal length overlap a little.
        kept.add(entry.covering(before.end(), entry.end()));
      } else {
        throw conflict(before, entry, calendar, "with different intervals");
      }
    }
    return kept;
  }

  /**
   * Overlapping downloads agree; two experiments or two regions do not. Tells whether the records
   * held anything that could have differed.
   */
  public static boolean checkSame(ForcingRecord first, ForcingRecord second, CfCalendar calendar) {
    Grid grid = first.source().grid();
    if (!grid.hasShapeOf(second.source().grid())) {
      throw conflict(first, second, calendar, "on different grids");
    }
    Quantity quantity = first.quantity();
    GridAlignments own = GridAlignments.whole(grid);
    boolean telling = false;
    for (int part = 0; part < ROWS_COMPARED; part++) {
      Window row =
          new Window((2 * part + 1) * grid.rows() / (2 * ROWS_COMPARED), 0, 1, grid.columns());

      WindowReader reader = new WindowReader(own, row);
      if (!reader.reaches(second.source())) {
        throw conflict(first, second, calendar, "in different regions");
      }
      float[] one = reader.read(first);
      float[] other = reader.read(second);
      double size = 0;
      for (int i = 0; i < one.length; i++) {
        float mean = (Math.abs(one[i]) + Math.abs(other[i])) / 2;
        size = mean > size ? mean : size;
      }
      // Two packings of the same data differ by a few 65,000ths of their range.
      double tolerance =
          1e-4
                  * (quantity.highest() - quantity.lowest())
                  / (quantity.measure() == Measure.STRESS ? 10 : 1)
              + (quantity.lowest() > 0 ? 1e-4 : 1e-2) * size;
      for (int i = 0; i < one.length; i++) {
        if (Math.abs(one[i] - other[i]) > tolerance) {
          throw conflict(first, second, calendar, "with different values");
        }
      }
      telling |= size > 10 * tolerance;
    }
    return telling;
  }

  private static BadInputException conflict(
      ForcingRecord first, ForcingRecord second, CfCalendar calendar, String how) {
    Variable variable = first.source().variable();
    if (variable.equals(second.source().variable()) && first.end() != second.end()) {
      return variable.mistake(
          "the intervals of its records "
              + (first.record() + 1)
              + " and "
              + (second.record() + 1)
              + " overlap, and have no common start. Give means over each record alone");
    }
    if (variable.equals(second.source().variable())) {
      return variable.mistake(
          "its time axis has "
              + calendar.format(second.end())
              + " more than once, in records "
              + (first.record() + 1)
              + " and "
              + (second.record() + 1)
              + ", "
              + how
              + ". If files with different epochs were joined, give those files themselves");
    }
    return new BadInputException(
        first.source().variable().describe()
            + " and "
            + second.source().variable().describe()
            + " both give "
            + first.quantity()
            + " at "
            + calendar.format(second.end())
            + ", "
            + how
            + ". Leave one file out"
            + (variable.name().equals(second.source().variable().name())
                    || first.source().meaning().rank() == Meaning.Rank.CHOSEN
                ? ""
                : ", or choose as in "
                    + MapAdvice.option(
                        first.source().candidate(), first.source().meaning().in(""))));
  }
}
