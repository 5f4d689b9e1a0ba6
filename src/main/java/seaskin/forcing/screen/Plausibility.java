package seaskin.forcing.screen;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import seaskin.forcing.align.ForcingRecord;
import seaskin.forcing.align.RecordSeries;
import seaskin.forcing.align.SeriesSampler;
import seaskin.forcing.align.WindowReader;
import seaskin.forcing.producer.Quantity;
import seaskin.forcing.select.FieldSource;
import seaskin.forcing.select.MapAdvice;
import seaskin.time.CfCalendar;
import seaskin.time.Millis;
import seaskin.time.Sun;

/**
 * Watches a few sea cells of a tile over the first days, for mistakes that stay within physical
 * bounds: a reversed sign, or a shifted clock.
 */
public final class Plausibility {
  /** How long the forcing is watched. */
  public static final long WATCHED = 3 * Millis.DAY;

  private static final int PROBES = 4;

  /** What the sky gives with the sun at the horizon, W/m2. */
  private static final double TWILIGHT = 15;

  /** The sun's height well after dusk. */
  private static final double NIGHT = -0.2;

  /** Over days, the sea all but never gains this much from anything but the sun, in W/m2. */
  private static final double LARGEST_MEAN_GAIN = 15;

  private static final Set<Quantity> LOSSES =
      Sets.immutableEnumSet(Quantity.NON_SOLAR, Quantity.LATENT, Quantity.LONGWAVE);

  /** Sums over the probes for one quantity. */
  private static final class Sums {
    private final FieldSource source;
    private double count;
    private double sum;
    private double atNight;
    private double tooEarly;
    private double tooLate;

    Sums(FieldSource source) {
      this.source = source;
    }
  }

  private static final class Watch {
    private final SeriesSampler sampler;
    private final Sums sums;

    private @Nullable ForcingRecord seen;

    Watch(SeriesSampler sampler) {
      this.sampler = sampler;
      sums = new Sums(sampler.series().last().source());
    }
  }

  /** What all tiles have seen. It keeps none of them in memory. */
  public static final class Verdict {
    private final Map<Quantity, Sums> totals = new EnumMap<>(Quantity.class);

    public void include(Plausibility tile) {
      for (Watch watch : tile.watches) {
        Sums total =
            totals.computeIfAbsent(
                watch.sums.source.quantity(), unused -> new Sums(watch.sums.source));
        total.count += watch.sums.count;
        total.sum += watch.sums.sum;
        total.atNight += watch.sums.atNight;
        total.tooEarly += watch.sums.tooEarly;
        total.tooLate += watch.sums.tooLate;
      }
    }

    /** Warns of what looks wrong. */
    public void give(Consumer<String> warnings) {
      totals.values().forEach(total -> judge(total, total.source, warnings));
    }
  }

  private final List<Watch> watches = new ArrayList<>();
  private final WindowReader reader;
  private final CfCalendar calendar;
  private final DailyCycle cycle = new DailyCycle();
  private final List<DailyCycle.Probe> sstProbes = new ArrayList<>();
  private int[] probes = new int[0];
  private long until = Long.MAX_VALUE;

  public Plausibility(
      Collection<SeriesSampler> samplers, WindowReader reader, CfCalendar calendar) {
    this.reader = reader;
    this.calendar = calendar;
    for (SeriesSampler sampler : samplers) {
      Quantity quantity = sampler.series().quantity();
      if (LOSSES.contains(quantity) || quantity.isSunlight()) {
        watches.add(new Watch(sampler));
      }
    }
  }

  public void observe(float[] validity, long from, long to) {
    if (until == Long.MAX_VALUE) {
      until = from + WATCHED;
      probes = probes(validity);
    }
    for (int i = 0; to <= until && i < watches.size(); i++) {
      Watch watch = watches.get(i);
      ForcingRecord entry = watch.sampler.series().bracket(0.5 * (from + to)).first();
      if (!entry.equals(watch.seen)) {
        observe(watch, entry);
      }
    }
  }

  /** Takes the SST of a step, after {@link #observe}. */
  public void observeSst(float[] sst, long time) {
    for (int probe = 0; probe < probes.length; probe++) {
      int cell = probes[probe];
      if (probe == sstProbes.size()) {
        sstProbes.add(cycle.new Probe(reader.longitude(cell, time)));
      }
      sstProbes.get(probe).observe(time, sst[cell]);
    }
  }

  public DailyCycle cycle() {
    return cycle;
  }

  private static int[] probes(float[] validity) {
    int[] found = new int[PROBES];
    int count = 0;
    for (int cell = 0; cell < validity.length && count < PROBES; cell++) {
      if (!Float.isNaN(validity[cell])) {
        found[count++] = cell;
        cell += validity.length / (PROBES + 1);
      }
    }
    return Arrays.copyOf(found, count);
  }

  private void observe(Watch watch, ForcingRecord entry) {
    boolean solar = !LOSSES.contains(entry.source().quantity());
    for (int probe = 0; probe < probes.length; probe++) {
      float value = watch.sampler.first()[probes[probe]];
      if (!Float.isNaN(value)) {
        Sums sums = watch.sums;
        sums.count++;
        sums.sum += value;
        sums.atNight += solar && value > TWILIGHT && isNight(entry, probes[probe]) ? value : 0;
        if (solar && value > 0) {
          weighAgainstSun(sums, entry, probes[probe], value);
        }
      }
    }
    watch.seen = entry;
  }

  /**
   * Light beyond what the sun can give shows a shifted clock, if it comes at one end of the day.
   */
  private void weighAgainstSun(Sums sums, ForcingRecord entry, int cell, float value) {
    double longitude = reader.longitude(cell, entry.end());
    double excess =
        value
            - TWILIGHT
            - Sunlight.above(entry, reader.latitude(cell, entry.end()), longitude, calendar);
    if (excess > 0) {
      boolean morning =
          Math.sin(Sun.at(calendar, entry.end()).hourAngle((long) entry.centre(), longitude)) < 0;
      sums.tooEarly += morning ? excess : 0;
      sums.tooLate += morning ? 0 : excess;
    }
  }

  private boolean isNight(ForcingRecord entry, int cell) {
    double latitude = reader.latitude(cell, entry.end());
    double longitude = reader.longitude(cell, entry.end());
    Sun sun = Sun.at(calendar, entry.end());
    return entry.end() - entry.start() <= RecordSeries.LONGEST_BRIDGE
        && sun.height(entry.start(), latitude, longitude) < NIGHT
        && sun.height(entry.end(), latitude, longitude) < NIGHT;
  }

  private static void judge(Sums total, FieldSource source, Consumer<String> warnings) {
    String name = source.variable().describe();
    double mean = total.sum / total.count;
    if (LOSSES.contains(source.quantity()) && mean > LARGEST_MEAN_GAIN) {
      warnings.accept(
          name
              + " warms the sea by "
              + Math.round(mean)
              + " W/m2 on average at the start, where "
              + source.quantity()
              + " nearly always cools it. "
              + Optional.of(MapAdvice.reread(source.candidate(), Double.NaN, 0))
                  .filter(advice -> !advice.isEmpty())
                  .orElse(
                      "Its sign may be reversed; if so, use "
                          + MapAdvice.option(
                              source.candidate(), true, source.candidate().meaning().units())));
    }
    if (mean > 1 && total.atNight > 0.15 * total.sum) {
      warnings.accept(
          name
              + " has "
              + Math.round(100 * total.atNight / total.sum)
              + " % of its sunlight at night. Check that its times are UTC and its longitudes east;"
              + " if its records are means, say what their stamps mark with namskin.cn_stamp");
    } else if (mean > 20
        && Math.max(total.tooEarly, total.tooLate) > 0.004 * total.sum
        && 5 * Math.min(total.tooEarly, total.tooLate) < Math.max(total.tooEarly, total.tooLate)
        && total.count >= 24) {
      boolean early = total.tooEarly > total.tooLate;
      warnings.accept(
          name
              + " is brighter than the sun allows at "
              + (early ? "dawn" : "dusk")
              + ", so its time stamps seem "
              + (early ? "early" : "late")
              + ". Check that they are UTC; if each marks the "
              + (early ? "start" : "end")
              + " of a mean, give --set namskin.cn_stamp="
              + (early ? "start" : "end"));
    }
  }
}
