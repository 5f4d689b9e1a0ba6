package seaskin.forcing;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import seaskin.BadInputException;
import seaskin.cf.Coordinates;
import seaskin.forcing.align.FieldSample;
import seaskin.forcing.align.ForcingRecord;
import seaskin.forcing.align.MaskSource;
import seaskin.forcing.align.RecordSeries;
import seaskin.forcing.align.RecordTiming;
import seaskin.forcing.align.SeriesDescriptions;
import seaskin.forcing.align.SeriesMerger;
import seaskin.forcing.gap.TimeGaps;
import seaskin.forcing.recipe.ForcingRequest;
import seaskin.forcing.recipe.InputRecipe;
import seaskin.forcing.select.FieldSource;
import seaskin.forcing.select.VariableCatalog;
import seaskin.format.dataset.Variable;
import seaskin.quantity.Measure;
import seaskin.quantity.Quantity;
import seaskin.text.Numbers;
import seaskin.time.CfCalendar;
import seaskin.time.Millis;

/** Tells what is in a set of files, going on past whatever a run would stop at. */
public final class Inspection {
  private static final int ROWS_SAMPLED = 40;
  private static final int CELLS_SAMPLED = 4;
  private static final int NAMES_LISTED = 20;

  private final ForcingRequest request;
  private final InputRecipe recipe;
  private final boolean costly;
  private final List<String> lines = new ArrayList<>();
  private String lastPlace = "";

  public Inspection(ForcingRequest request) {
    this.request = request;
    recipe = InputRecipe.of(request, draft -> {});
    costly = FetchSize.isCostly(recipe);
  }

  /** What a run would fetch, if that is too much to be screened for a report. */
  public Optional<String> costlyFetch() {
    return costly ? Optional.of(FetchSize.describe(recipe)) : Optional.empty();
  }

  /** Whether every input of a run can be made. */
  public boolean isComplete() {
    return recipe.missing().isEmpty();
  }

  public List<String> lines() {
    lines.clear();
    describe(recipe.forcing(), "Input: ");
    if (!request.sstFiles().isEmpty()) {
      describe(recipe.sea(), "SST: ");
    }
    request.below().description().forEach(line -> lines.add("Below: " + line));
    if (isComplete()) {
      recipe.notes().forEach(note -> lines.add("Derived: " + note));
    }
    recipe.findings().forEach(note -> lines.add("Note: " + note));
    recipe.passedOver(true).forEach(note -> lines.add("Note: " + note));
    recipe.missing().forEach(lack -> lines.add("Missing: " + lack));
    return List.copyOf(lines);
  }

  private void describe(VariableCatalog catalog, String heading) {
    lines.add(heading + SeriesDescriptions.files(catalog.files()));
    Set<String> recognised = new HashSet<>();
    for (Quantity quantity : Quantity.INPUTS) {
      if (catalog.hasValues(quantity)) {
        catalog
            .candidates(quantity)
            .forEach(candidate -> recognised.add(candidate.variable().name()));
        try {
          describe(quantity, catalog);
        } catch (BadInputException problem) {
          lines.add("  " + quantity.key() + " cannot be used: " + problem.getMessage());
        }
      }
    }
    List<String> others =
        catalog.files().stream()
            .flatMap(file -> file.variables().stream())
            .filter(
                variable ->
                    variable.dimensions().size() > 1
                        && !recognised.contains(variable.name())
                        && !Coordinates.isCoordinate(variable))
            .map(Variable::name)
            .distinct()
            .toList();
    if (!others.isEmpty()) {
      lines.add("  passed over: " + TimeGaps.firstFew(others, NAMES_LISTED));
    }
  }

  private void describe(Quantity quantity, VariableCatalog catalog) {
    List<FieldSource> sources = catalog.sources(quantity);
    CfCalendar calendar = RecordTiming.calendar(sources);
    List<String> doubts = new ArrayList<>();
    RecordSeries series =
        costly
            ? SeriesMerger.merge(sources, calendar, request.timestampKind())
            : ForcingSet.read(
                sources,
                request.mask() == null ? null : MaskSource.of(request.mask()),
                calendar,
                request,
                doubts::add);
    boolean used = catalog.equals(recipe.used().get(quantity));
    lines.add(
        "  "
            + SeriesDescriptions.reading(series, null)
            + (used || !isComplete() ? "" : "; not needed"));
    String place =
        "grid: "
            + series.first().source().grid()
            + (series.isConstant() ? "" : "\n      period: " + period(series, calendar));
    lines.add(
        "      "
            + quantity.description()
            + ", "
            + values(series, calendar)
            + (place.equals(lastPlace) ? "; same grid and period" : "\n      " + place));
    lastPlace = place;
    doubts.forEach(doubt -> lines.add("      note: " + doubt));
  }

  private static String period(RecordSeries series, CfCalendar calendar) {
    List<String> gaps = new ArrayList<>();
    List<ForcingRecord> entries = series.entries();
    long usual =
        Math.min(
            series.spacing() * 9 / 8, series.quantity().isWeather() ? Millis.DAY : 32 * Millis.DAY);
    for (int i = 1; i < entries.size(); i++) {
      if (entries.get(i).end() - entries.get(i - 1).end() > usual
          && entries.get(i).start() > entries.get(i - 1).end()) {
        gaps.add(calendar.format(entries.get(i - 1).end(), entries.get(i).start()));
      }
    }
    long preliminary = entries.stream().filter(ForcingRecord::isPreliminary).count();
    return SeriesDescriptions.period(series, calendar)
        + " ("
        + calendar.cfName()
        + " calendar), "
        + Numbers.count(entries.size(), "record")
        + (preliminary > 0 ? " (" + preliminary + " preliminary)" : "")
        + (gaps.isEmpty()
            ? ", no gaps"
            : ", "
                + Numbers.count(gaps.size(), "gap")
                + ": "
                + TimeGaps.firstFew(gaps, TimeGaps.LISTED));
  }

  /** The range in some rows or cells of the middle record. */
  private String values(RecordSeries series, CfCalendar calendar) {
    ForcingRecord entry = series.entries().get(series.entries().size() / 2);
    DoubleSummaryStatistics range =
        (costly ? FieldSample.cells(entry, CELLS_SAMPLED) : FieldSample.rows(entry, ROWS_SAMPLED))
            .summaryStatistics();
    double low = range.getMin();
    double high = range.getMax();
    String when = series.isConstant() ? "" : " at " + calendar.format(entry.end());
    Quantity quantity = series.quantity();
    if (low > high) {
      return "no values in a sample" + when;
    }
    String units = quantity.measure() == Measure.RATIO ? "" : " " + quantity.measure().siUnits();
    return Numbers.brief(low)
        + (low == high ? "" : " to " + Numbers.brief(high))
        + units
        + " in a sample"
        + when
        + (low < quantity.lowest() || high > quantity.highest()
            ? ", which a run refuses at sea"
            : "");
  }
}
