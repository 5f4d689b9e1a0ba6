package seaskin.compare;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import seaskin.compare.match.DropReason;
import seaskin.compare.match.MatchCounts;
import seaskin.compare.match.MatchUp;
import seaskin.compare.measurement.ComparisonRequest;
import seaskin.compare.statistics.Differences;
import seaskin.compare.statistics.Statistics;
import seaskin.output.ResultFile;
import seaskin.output.Version;
import seaskin.report.Axis;
import seaskin.report.Charts;
import seaskin.report.Figure;
import seaskin.report.Page;
import seaskin.text.LocalFiles;

/** Gathers what the charts show, and writes the page. */
final class ReportPage {
  private static final int FILES_NAMED = 10;

  private final DifferenceMap map = new DifferenceMap();
  private final TimeSeries series = new TimeSeries();
  private final ResultFile model;
  private @Nullable Scatter scatter;

  ReportPage(ResultFile model) {
    this.model = model;
  }

  void add(MatchUp match) {
    scatter = scatter == null ? new Scatter(!Double.isNaN(match.foundation)) : scatter;
    map.add(match);
    scatter.add(match);
    series.add(match);
  }

  String html(
      ComparisonRequest request,
      List<Path> files,
      Statistics statistics,
      MatchCounts tally,
      List<String> warnings) {
    Page page = new Page("Comparison of " + request.model().lastName() + " with measurements");
    page.paragraph(statistics.finding());
    page.paragraph(
        "Match-ups: "
            + tally.matched
            + ", from "
            + files.stream()
                .limit(FILES_NAMED)
                .map(LocalFiles::lastName)
                .collect(Collectors.joining(", "))
            + (files.size() > FILES_NAMED
                ? " and " + (files.size() - FILES_NAMED) + " more."
                : "."));
    page.heading("Model minus observed (K)")
        .table(Statistics.heading(""), Statistics.rows(statistics.model.rows()));
    statistics.coverage().ifPresent(page::paragraph);
    boolean hasFoundation = statistics.foundation.all.count() > 0;
    if (hasFoundation) {
      page.heading("Foundation SST alone minus observed (K)")
          .table(Statistics.heading(""), Statistics.rows(statistics.foundation.rows()));
    }
    boolean onePlatform = !tally.hasPixels && series.isOnePlatform();
    if (onePlatform) {
      series.draw(model.calendar(), hasFoundation).forEach(page::figure);
    }
    if (!onePlatform || series.travels()) {
      page.figure(map.draw(model));
    }
    if (hasFoundation) {
      page.figure(dailyCycle(statistics));
    }
    page.figure(requireNonNull(scatter).draw());
    Map<String, Differences> hours = new LinkedHashMap<>();
    for (int hour = 0; hour < statistics.model.hours.size(); hour++) {
      hours.put(hour + " to " + (hour + 1) + " h", statistics.model.hours.get(hour));
    }
    page.heading("Model minus observed by local solar time (K)")
        .table(Statistics.heading(""), Statistics.rows(hours));
    page.heading(tally.hasPixels ? "Pixels" : "Measurements")
        .table(List.of("", "n"), accounts(tally));
    page.heading("Notes");
    warnings.forEach(page::paragraph);
    return page.paragraph("Made by seaskin " + Version.number() + " with: " + request.command())
        .html();
  }

  private static List<List<String>> accounts(MatchCounts tally) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Read", Long.toString(tally.read)));
    rows.add(List.of("Matched", Long.toString(tally.matched)));
    if (tally.outliers > 0) {
      rows.add(List.of("Gross outliers among the matched", Long.toString(tally.outliers)));
    }
    for (DropReason reason : DropReason.values()) {
      if (tally.dropped(reason) > 0) {
        rows.add(List.of("Dropped: " + reason.words(), Long.toString(tally.dropped(reason))));
      }
    }
    return rows;
  }

  private static Figure dailyCycle(Statistics statistics) {
    double[] hours =
        IntStream.range(0, statistics.model.hours.size()).mapToDouble(hour -> hour + 0.5).toArray();
    double[] observed =
        statistics.foundation.hours.stream().mapToDouble(hour -> -hour.mean()).toArray();
    double[] model =
        IntStream.range(0, hours.length)
            .mapToDouble(hour -> observed[hour] + statistics.model.hours.get(hour).mean())
            .toArray();
    return Charts.lines(
        "Mean daily cycle",
        "Departures from the foundation SST, over the match-ups of each hour",
        Axis.hours("Local solar time (h)"),
        Axis.numbers("Departure (K)"),
        List.of(
            new Charts.Line("Model", hours, model), new Charts.Line("Observed", hours, observed)));
  }
}
