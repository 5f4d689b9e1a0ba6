package seaskin.engine;

import com.google.common.base.Suppliers;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import seaskin.engine.step.BinnedMeans;
import seaskin.engine.step.Guard;
import seaskin.engine.step.Overview;
import seaskin.engine.step.StepPlan;
import seaskin.model.FillReason;
import seaskin.quantity.Quantity;
import seaskin.report.Axis;
import seaskin.report.Charts;
import seaskin.report.Colours;
import seaskin.report.Figure;
import seaskin.report.MapView;
import seaskin.report.Page;
import seaskin.time.Millis;

/** Draws an {@link Overview}: as maps, or for a station or ship against time. */
final class RunFigures {

  /** The kinds of surface: each {@link FillReason} in its order, and then freezing water. */
  private static final List<String> SURFACES =
      List.of("Open sea", "Land", "Ice", "No SST", "Zero fluxes", "No forcing", "Freezing sea");

  private static final int[] SURFACE_COLOURS = {
    0xBFDDF0, 0x8C8270, 0x63B7AF, 0xD9CDB0, 0xE2B23A, 0xD9541E, 0xC2188F
  };

  /** Pixels to a point: enough for the cells of a thinned grid. */
  private static final double MAP_SCALE = 0.75;

  private final StepPlan plan;
  private final Overview overview;
  private final Supplier<MapView> view;

  RunFigures(StepPlan plan, Overview overview) {
    this.plan = plan;
    this.overview = overview;
    view = Suppliers.memoize(() -> new MapView(overview.places(), MAP_SCALE));
  }

  /** The daily cycle in a few sentences. */
  String finding() {
    Overview.Curves curves = overview.curves;
    if (curves.warmLayer.x().length == 0) {
      return "No open sea was sampled, so there is no daily cycle to show.";
    }
    DoubleSummaryStatistics range = known(overview.dailyRange());
    return "On average the warm layer "
        + peak(curves.warmLayer, "K")
        + (curves.sunlight.x().length == 0
            ? ""
            : ", and the net sunlight " + peak(curves.sunlight, "W m-2"))
        + ". The cool skin averages "
        + rounded(Arrays.stream(curves.coolSkin.means()).average().orElseThrow())
        + " K."
        + (range.getCount() == 0
            ? ""
            : " The mean daily range is " + rounded(range.getAverage()) + " K.");
  }

  private String peak(BinnedMeans cycle, String units) {
    double[] means = cycle.means();
    double most = Doubles.max(means);
    long minutes = (long) (60 * cycle.x()[Math.max(0, Doubles.indexOf(means, most))]);
    return most <= 0
        ? "is never above zero"
        : String.format(
            Locale.ROOT,
            "peaks at %s %s near %02d:%02d %s",
            rounded(most),
            units,
            minutes / 60,
            minutes % 60,
            clock());
  }

  private static String rounded(double value) {
    return String.format(Locale.ROOT, Math.abs(value) < 10 ? "%.2f" : "%.0f", value);
  }

  private String clock() {
    return plan.grid().isPlaced() ? "local solar time" : "UTC";
  }

  void addTo(Page page) {
    page.heading("The inputs as they were used")
        .paragraph(
            "The run was sampled at most once an hour"
                + (overview.isSeries() || overview.stride == 1
                    ? ""
                    : ", at one row and column in " + overview.stride)
                + (overview.isSeries()
                    ? ". Lines show means over " + overview.interval / Millis.HOUR + " h."
                    : ". Maps show means over the time that a cell had values; grey cells never had any.")
                + " Net fluxes are positive into the ocean.");
    if (plan.grid().isTrack()) {
      page.figure(map("The track", "", "Foundation SST (K)", overview.mean(Quantity.SST)));
    }
    for (Quantity input : overview.inputs) {
      String name = input.description();
      page.figure(
          field(
              name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1),
              "",
              input.key() + " (" + input.units() + ")",
              overview.mean(input)));
    }
    if (!overview.isSeries() && plan.rows().rows() > 1 && overview.columns > 1) {
      page.figure(sstContrast());
    }
    page.heading("Where and why values are missing")
        .figure(overview.isSeries() ? fillInTime() : fillMap());
    if (overview.curves.warmLayer.x().length > 0) {
      addCycles(page);
      addWarming(page);
    }
  }

  private void addCycles(Page page) {
    Overview.Curves curves = overview.curves;
    Axis hours = Axis.hours("Hour, " + clock());
    page.heading("The mean daily cycle");
    if (curves.sunlight.x().length > 0) {
      page.figure(
          Charts.lines(
              "Net sunlight",
              plan.grid().isPlaced()
                  ? "It should peak near 12 h. If not, check the forcing's times and longitudes"
                  : "The files give no position, so the local time is not known",
              hours,
              Axis.numbers("qsr (W m-2)"),
              List.of(line("Sunlight", curves.sunlight))));
    }
    double[] warm = curves.warmLayer.means();
    double[] skin = curves.coolSkin.means();
    Arrays.setAll(skin, hour -> skin[hour] + warm[hour]);
    page.figure(
        Charts.lines(
            "The result",
            "",
            hours,
            Axis.numbers("Difference (K)"),
            List.of(
                line("Warm layer", curves.warmLayer),
                line("Cool skin", curves.coolSkin),
                new Charts.Line("Skin minus foundation", curves.warmLayer.x(), skin))));
  }

  private void addWarming(Page page) {
    page.heading("The warming");
    float[] range = overview.dailyRange();
    if (known(range).getCount() == 0) {
      page.paragraph("No place has a whole local day, so there is no daily range.");
    } else {
      page.figure(
          field(
              "Mean daily range",
              "The range of the skin minus the foundation SST, over whole local days",
              "Range (K)",
              range));
    }
    BinnedMeans afternoon = overview.curves.afternoon;
    if (afternoon.x().length > 0) {
      page.figure(
          Charts.lines(
              "Warming against the wind",
              "The warm layer from 12 to 16 h " + clock() + ", in classes of wind speed",
              Axis.numbers(
                  overview.inputs.contains(Quantity.WIND)
                      ? "Wind speed (m s-1)"
                      : "Wind speed estimated from the stress (m s-1)"),
              Axis.numbers("Warm layer (K)"),
              List.of(
                  line("Mean", afternoon),
                  new Charts.Line("Greatest", afternoon.x(), afternoon.maxima()))));
    }
  }

  private static Charts.Line line(String name, BinnedMeans means) {
    return new Charts.Line(name, means.x(), means.means());
  }

  private Figure field(String title, String note, String label, float[] values) {
    return overview.isSeries()
        ? Charts.lines(title, note, period(), Axis.numbers(label), List.of(series(title, values)))
        : map(title, note, label, values);
  }

  private Axis period() {
    return Axis.time(plan.calendar())
        .from((double) plan.schedule().start(), (double) plan.schedule().end());
  }

  /** Intervals without a value are bridged if they are no longer than the usual step. */
  private Charts.Line series(String name, float[] values) {
    int[] slots = IntStream.range(0, values.length).filter(i -> !Float.isNaN(values[i])).toArray();
    float[] kept = new float[slots.length];
    int[] steps = new int[Math.max(1, slots.length - 1)];
    for (int i = 0; i < slots.length; i++) {
      kept[i] = values[slots[i]];
      steps[Math.max(0, i - 1)] = slots[i] - slots[Math.max(0, i - 1)];
    }
    Arrays.sort(steps);
    return Charts.Line.broken(
        name,
        i -> overview.time(slots[i]),
        kept,
        2.5 * steps[steps.length / 2] * overview.interval);
  }

  /** The colours span all values, since the few that stand out are what one looks for. */
  private Figure map(String title, String note, String label, float[] values) {
    DoubleSummaryStatistics all = known(values);
    return view.get()
        .drawCells(
            title,
            note,
            values,
            all.getCount() == 0
                ? Colours.sequential(label, 0, 1)
                : Colours.sequential(label, all.getMin(), all.getMax()));
  }

  private static DoubleSummaryStatistics known(float[] values) {
    return IntStream.range(0, values.length)
        .mapToDouble(i -> values[i])
        .filter(Double::isFinite)
        .summaryStatistics();
  }

  /** On the scale of a whole ocean's SST, a coast that is a few kelvin too cold would not show. */
  private Figure sstContrast() {
    float[] sst = overview.mean(Quantity.SST);
    float[] contrast = overview.bySlot(slot -> sst[slot] - meanAround(sst, slot));
    DoubleSummaryStatistics all = known(contrast);
    return view.get()
        .drawCells(
            "SST minus that of the neighbouring cells",
            "A dark rim along a coast means that the SST there may hold some of the land's",
            contrast,
            Colours.diverging(
                "Difference (K)", Math.max(2, Math.max(-all.getMin(), all.getMax()) / 2)));
  }

  /** The mean of the nine cells about one, except those without a value. */
  private double meanAround(float[] values, int slot) {
    int columns = overview.columns;
    double sum = 0;
    int count = 0;
    for (int row = slot - columns; row <= slot + columns; row += columns) {
      for (int i = slot % columns == 0 ? row : row - 1;
          i <= ((slot + 1) % columns == 0 ? row : row + 1);
          i++) {
        if (i >= 0 && i < values.length && !Float.isNaN(values[i])) {
          sum += values[i];
          count++;
        }
      }
    }
    return sum / count;
  }

  private Figure fillMap() {
    float[] sst = overview.mean(Quantity.SST);
    return view.get()
        .drawCells(
            "Fill",
            "The commonest reason, where a cell ever had missing values. Freezing sea was run as open water below -1.55 \u00b0C: is it ice?",
            overview.bySlot(slot -> surface(slot, sst[slot])),
            Colours.classes(SURFACES, SURFACE_COLOURS));
  }

  private double surface(int slot, float sst) {
    double surface = Float.isNaN(sst) ? Double.NaN : sst < Guard.FREEZING ? SURFACES.size() - 1 : 0;
    int most = 0;
    for (FillReason reason : FillReason.values()) {
      if (reason != FillReason.NONE && overview.count(reason, slot) > most) {
        most = overview.count(reason, slot);
        surface = reason.ordinal();
      }
    }
    return surface;
  }

  private Figure fillInTime() {
    float[] samples =
        overview.bySlot(
            slot ->
                Arrays.stream(FillReason.values())
                    .mapToInt(one -> overview.count(one, slot))
                    .sum());
    List<Charts.Line> lines = new ArrayList<>();
    for (FillReason reason : FillReason.values()) {
      float[] share = overview.bySlot(slot -> 100.0 * overview.count(reason, slot) / samples[slot]);
      if (reason == FillReason.NONE || known(share).getMax() > 0) {
        lines.add(series(SURFACES.get(reason.ordinal()), share));
      }
    }
    return Charts.lines(
        "Open sea and missing values",
        lines.size() == 1 ? "No sample was missing" : "",
        period(),
        Axis.numbers("Share of the time (%)").from(-5, 105),
        lines);
  }
}
