package seaskin.forcing.select;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import seaskin.cf.CellMethods;
import seaskin.cf.Coordinates;
import seaskin.cf.QualityFlags;
import seaskin.cf.TimeAxis;
import seaskin.cf.TimestampConvention;
import seaskin.cf.VerticalCoordinate;
import seaskin.cf.placement.GridPlacement;
import seaskin.cf.placement.PlacementFinder;
import seaskin.cf.placement.SlabReader;
import seaskin.forcing.producer.Producer;
import seaskin.forcing.producer.Producers;
import seaskin.format.dataset.ComputedVariable;
import seaskin.format.dataset.Dataset;
import seaskin.format.dataset.Variable;
import seaskin.grid.Grid;
import seaskin.quantity.Meaning;
import seaskin.quantity.Measure;
import seaskin.quantity.Quantity;

/**
 * One variable of one file, understood: its quantity, units, grid and times.
 *
 * @param time null for a field that does not vary
 * @param level the index of the level to read, such as the top one of a profile
 * @param streams which of its records are preliminary
 * @param land null unless a constant stands for land
 * @param sensor null unless it is a series at one point
 */
public record FieldSource(
    Candidate candidate,
    SlabReader slabs,
    Measure.Conversion conversion,
    @Nullable TimeAxis time,
    int level,
    Era5Versions streams,
    @Nullable LandValue land,
    @Nullable SensorSeries sensor) {
  /** Understands sources, sharing the coordinates of a file among its variables. */
  public static final class Opener {
    private final PlacementFinder placements;
    private final Map<List<Object>, TimeAxis> times = new HashMap<>();

    /** Takes the files that may hold the positions which a field's own file lacks. */
    public Opener(List<Dataset> grids) {
      placements = new PlacementFinder(grids);
    }

    public FieldSource open(Candidate candidate) {
      Variable variable = candidate.variable();
      Quantity quantity = candidate.meaning().quantity();
      TimeAxis time = timeOf(variable, quantity);
      List<String> records = time == null ? List.of() : time.dimensions();
      boolean ofWater = quantity == Quantity.SST || quantity == Quantity.LAND;
      VerticalCoordinate depth = ofWater ? VerticalCoordinate.axisOf(variable) : null;
      String sLevels = ofWater ? VerticalCoordinate.sLevels(variable) : null;
      String levels =
          variable.dimensions().contains(Era5Versions.DIMENSION)
                  && !records.contains(Era5Versions.DIMENSION)
              ? Era5Versions.DIMENSION
              : sLevels != null
                  ? sLevels
                  : depth == null
                      ? VerticalCoordinate.sensorLevels(variable, records)
                      : depth.dimension();
      List<String> taken = new ArrayList<>(records);
      taken.add(String.valueOf(levels));
      taken.addAll(List.of("time", "time_counter", "Time"));
      GridPlacement placement = placements.find(variable, taken);
      SlabReader slabs = new SlabReader(variable, placement, records, levels);
      Measure.Conversion conversion = conversionOf(candidate);
      SensorSeries sensor =
          time != null
                  && slabs.grid().cells() == 1
                  && !variable.dimensions().contains(Era5Versions.DIMENSION)
                  && (slabs.levels() == 1
                      || (sLevels == null && (depth == null || depth.isInMetres())))
              ? SensorSeries.read(candidate, slabs, time, conversion)
              : null;
      SlabReader sound =
          sensor != null
              ? sensor.slabs()
              : slabs.of(candidate.producer().whole(screened(candidate, conversion)));
      return new FieldSource(
          candidate,
          candidate.producer().isMixingRatio(variable)
              ? sound.of(specific(sound.variable(), conversion.scale()))
              : sound,
          conversion,
          time,
          sensor != null
              ? 0
              : sLevels != null
                  ? VerticalCoordinate.surfaceIndex(variable, sLevels)
                  : depth == null ? 0 : depth.top(),
          Era5Versions.of(slabs, time),
          null,
          sensor);
    }

    private @Nullable TimeAxis timeOf(Variable variable, Quantity quantity) {
      Variable coordinate = Coordinates.time(variable);
      TimeAxis time = null;
      if (quantity.isComposite()) {
        time = CompositeTimes.axis(variable);
      } else if (coordinate != null
          && (coordinate.size() == 1
              || !Collections.disjoint(coordinate.dimensions(), variable.dimensions()))) {
        time =
            times.computeIfAbsent(
                List.of(coordinate, variable.dimensions()),
                key -> TimeAxis.of(variable, coordinate));
      }
      if (time != null && coordinate != null) {
        time.checkAdvances(coordinate);
      }
      return time;
    }

    /** One field is enough to mask a dry cell, and the weather is as good over land as at sea. */
    private static Variable screened(Candidate candidate, Measure.Conversion units) {
      Quantity quantity = candidate.meaning().quantity();
      QualityFlags flags = new QualityFlags(candidate.variable(), false);
      if (quantity == Quantity.SST
          || quantity.isSunlight()
          || quantity.measure() == Measure.STRESS) {
        flags.withMasks();
      }
      return flags.screened(
          stored -> quantity.isNoise(candidate.toSi(units).applyAsDouble(stored)));
    }

    /** q = r / (1 + r), in the units of the mixing ratio r. */
    private static Variable specific(Variable ratio, double scale) {
      return new ComputedVariable(
          ratio,
          (box, into) -> {
            ratio.read(box.origin(), box.count(), into);
            for (int i = box.size() - 1; i >= 0; i--) {
              into[i] /= 1 + scale * into[i];
            }
          });
    }
  }

  /** A source whose extra dimension, if any, its reader steps through. */
  public static FieldSource of(Candidate candidate, SlabReader slabs, @Nullable TimeAxis time) {
    return new FieldSource(
        candidate,
        slabs,
        conversionOf(candidate),
        time,
        0,
        Era5Versions.of(slabs, null),
        null,
        null);
  }

  private static Measure.Conversion conversionOf(Candidate candidate) {
    Quantity quantity = candidate.meaning().quantity();
    String units = candidate.units();
    Measure.Conversion conversion = quantity.measure().from(units);
    if (conversion != null) {
      return conversion;
    }
    String problem =
        units.isEmpty()
            ? "it has no units"
            : "its units '" + units + "' are unknown, or not those of " + quantity.description();
    String advice = MapAdvice.reread(candidate, Double.NaN, 0);
    if (advice.isEmpty()) {
      advice =
          "Its values suit none of the usual ones; give the right ones after its name in --map, or choose another variable";
    }
    throw candidate.variable().mistake(problem + ". " + advice);
  }

  public Variable variable() {
    return candidate.variable();
  }

  public Meaning meaning() {
    return candidate.meaning();
  }

  public Producer producer() {
    return candidate.producer();
  }

  /** Whether it is a skin temperature, which already holds what seaskin adds. */
  public boolean isSkin() {
    return Producers.isSkin(producer(), variable());
  }

  public Quantity quantity() {
    return candidate.meaning().quantity();
  }

  public Grid grid() {
    return slabs.grid();
  }

  /** The units as they were taken. */
  public String units() {
    return candidate.units();
  }

  public boolean unitsAssumed() {
    return candidate.statedUnits().isEmpty();
  }

  /** The index along the variable's one extra dimension for a record. */
  public int levelOf(int record) {
    return level + streams.index(record);
  }

  /** The method over time in {@code cell_methods}, such as "mean"; empty if there is none. */
  public String timeMethod() {
    List<String> methods =
        time == null ? List.of() : CellMethods.overTime(variable(), time.name(), time.dimensions());
    return methods.isEmpty() ? "" : methods.get(methods.size() - 1);
  }

  /** The producer's convention for this variable's timestamps. */
  public TimestampConvention convention() {
    return time == null
        ? TimestampConvention.UNSTATED
        : candidate.producer().timestampConvention(variable(), quantity(), time.timestamps()[0]);
  }

  /** This source, read in another way. */
  public FieldSource withMeaning(Meaning other) {
    Candidate changed = candidate.as(other);
    return new FieldSource(
        changed, slabs, conversionOf(changed), time, level, streams, land, sensor);
  }

  FieldSource withTime(TimeAxis other) {
    return new FieldSource(candidate, slabs, conversion, other, level, streams, land, sensor);
  }

  public FieldSource withLand(LandValue stored) {
    return new FieldSource(candidate, slabs, conversion, time, level, streams, stored, sensor);
  }

  /** This source, with other values of its sensor. */
  public FieldSource withSensor(SensorSeries other) {
    return new FieldSource(candidate, other.slabs(), conversion, time, level, streams, land, other);
  }

  /** Whether it comes from a ship, buoy or float. */
  public boolean isPlatform() {
    return grid().isTrack() || (grid().cells() == 1 && candidate.producer().isPlatform());
  }

  /** The sensor's height, or for an SST its depth, in metres; NaN if its coordinates do not say. */
  public double sensorMetres() {
    return sensor == null ? Double.NaN : sensor.metres();
  }
}
