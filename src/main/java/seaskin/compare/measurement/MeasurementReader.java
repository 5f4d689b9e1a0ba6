package seaskin.compare.measurement;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import seaskin.BadInputException;
import seaskin.cf.Coordinates;
import seaskin.cf.Measure;
import seaskin.format.dataset.Box;
import seaskin.format.dataset.Dataset;
import seaskin.format.dataset.ValueType;
import seaskin.format.dataset.Variable;
import seaskin.time.CfCalendar;
import seaskin.time.Millis;
import seaskin.time.TimeUnits;

/** Reads measurements from NetCDF: GHRSST swaths and grids, and CF points, stations and tracks. */
final class MeasurementReader {
  private final ComparisonRequest request;
  private final FileWarnings notes;
  private final Variable field;
  private final Dataset file;
  private final @Nullable Ragged ragged;
  private final Map<Role, Companion> companions = new EnumMap<>(Role.class);
  private final Measure.Conversion toKelvin;
  private final TimeUnits timeUnits;
  private final boolean singlePrecisionTime;
  private final double offsetMillis;
  private final int copies;
  private double windScale = 1;
  private final MeasurementLevels levels;

  private enum Role {
    TEMPERATURE,
    LATITUDE,
    LONGITUDE,
    TIME,
    OFFSET,
    QUALITY,
    BIAS,
    WIND,
    DEPTH
  }

  MeasurementReader(Dataset file, ComparisonRequest request, FileWarnings notes) {
    this.file = file;
    this.request = request;
    this.notes = notes;
    field = MeasuredTemperature.find(file, request.variableName());
    ragged = Ragged.of(field);
    toKelvin =
        MeasuredTemperature.toKelvin(
            request, field.attributes().text("units"), file.name(), field.name());
    use(Role.TEMPERATURE, field);
    Variable latitude = coordinate(Coordinates::latitude, "latitude, with units degrees_north");
    Variable longitude = coordinate(Coordinates::longitude, "longitude, with units degrees_east");
    use(Role.LATITUDE, latitude);
    use(Role.LONGITUDE, longitude);
    copies = isRepeated(latitude) && isRepeated(longitude) ? 9 : 1;
    if (copies > 1) {
      notes.add(file.name(), "3 x 3 copies of one point; the middle one is read");
    }
    Variable time =
        coordinate(Coordinates::time, "time, with units like 'seconds since 1981-01-01'");
    use(Role.TIME, time);
    singlePrecisionTime = time.type() == ValueType.FLOAT;
    try {
      timeUnits =
          TimeUnits.parse(
              time.attributes().text("units"),
              CfCalendar.named(time.attributes().text("calendar")));
    } catch (BadInputException problem) {
      throw Coordinates.mistake(time, requireNonNull(problem.getMessage()));
    }
    Variable offset = file.find("sst_dtime");
    use(Role.OFFSET, offset);
    offsetMillis =
        offset == null ? 0 : Millis.SECOND * Companion.scale(offset, Measure.DURATION, "seconds");
    findAncillaries();
    levels = new MeasurementLevels(field, first(MeasurementLevels::isDepth), request, notes);
    use(Role.DEPTH, levels.depths());
  }

  /** NEMO's files for a station repeat it 3 x 3 times, which would count each value as nine. */
  private boolean isRepeated(Variable angle) {
    int rank = field.dimensions().size();
    return rank > 2
        && Arrays.equals(angle.shape(), new int[] {3, 3})
        && angle.dimensions().equals(field.dimensions().subList(rank - 2, rank))
        && Arrays.stream(angle.readAll()).distinct().count() == 1;
  }

  private void use(Role role, @Nullable Variable variable) {
    if (variable != null) {
      companions.put(role, new Companion(variable, field, ragged));
    }
  }

  private Variable coordinate(Function<Variable, @Nullable Variable> finder, String what) {
    Variable found = finder.apply(field);
    if (found == null && ragged != null) {
      found = ragged.find(file, finder);
    }
    if (found == null) {
      throw Coordinates.mistake(field, "a coordinate is missing. Add a variable for " + what);
    }
    return found;
  }

  /** A second retrieval, such as sea_surface_temperature_4um, has ancillaries with its ending. */
  private @Nullable Variable ancillary(String name) {
    Variable own = file.find(field.name().replaceFirst("^sea_surface_temperature(?=_)", name));
    return own == null || own.name().equals(field.name()) ? file.find(name) : own;
  }

  private void findAncillaries() {
    use(Role.QUALITY, ancillary("quality_level"));
    if (!companions.containsKey(Role.QUALITY)) {
      notes.add(file.name(), "no quality_level, so every pixel is used");
    }
    boolean ghrsst =
        field.name().equals("sea_surface_temperature") || companions.containsKey(Role.OFFSET);
    if (ghrsst
        && !companions.containsKey(Role.OFFSET)
        && file.attributes().text("processing_level").matches("L[23].*")) {
      notes.add(file.name(), "no sst_dtime, so every pixel is taken at the file's time");
    }
    if (request.variableName().isEmpty() && file.find("adjusted_" + field.name()) != null) {
      notes.add(
          file.name(),
          "the unadjusted temperature is read; --variable adjusted_"
              + field.name()
              + " gives the adjusted one");
    }
    Variable bias = ancillary("sses_bias");
    // An L3 file's adjusted temperature has had its bias taken off already.
    if (request.removeBias() && !field.name().startsWith("adjusted_")) {
      use(Role.BIAS, bias);
    }
    if (bias == null && (ghrsst || !request.removeBias())) {
      notes.add(file.name(), "no sses_bias, so none is taken off");
    }
    Variable wind =
        first(
            variable ->
                variable.name().equals("wind_speed")
                    || variable.attributes().text("standard_name").equals("wind_speed"));
    if (wind != null) {
      try {
        windScale = Companion.scale(wind, Measure.SPEED, "m s-1");
        use(Role.WIND, wind);
      } catch (BadInputException unusable) {
        notes.add(file.name(), "the wind is not used, as its units are not known");
      }
    }
  }

  private @Nullable Variable first(Predicate<Variable> wanted) {
    return file.variables().stream()
        .filter(wanted)
        .filter(
            variable ->
                Companion.fits(variable, field)
                    || (ragged != null && ragged.isPerStation(variable)))
        .findFirst()
        .orElse(null);
  }

  void read(Consumer<Measurement> sink) {
    Measurement pixel = new Measurement(Coordinates.describe(field), timeUnits.calendar());
    Box.cover(field, box -> read(box, pixel, sink));
  }

  private double @Nullable [] values(Role role, Box box) {
    Companion companion = companions.get(role);
    return companion == null ? null : companion.read(box);
  }

  private void read(Box box, Measurement pixel, Consumer<Measurement> sink) {
    double[] temperatures = requireNonNull(values(Role.TEMPERATURE, box));
    double[] latitudes = requireNonNull(values(Role.LATITUDE, box));
    double[] longitudes = requireNonNull(values(Role.LONGITUDE, box));
    double[] times = requireNonNull(values(Role.TIME, box));
    double[] offsets = values(Role.OFFSET, box);
    double[] qualities = values(Role.QUALITY, box);
    double[] biases = values(Role.BIAS, box);
    double[] winds = values(Role.WIND, box);
    double[] depths = values(Role.DEPTH, box);
    long reference = Measurement.NO_TIME;
    int size = box.size();
    for (int i = copies / 2; i < size; i += copies) {
      if (i < copies || times[i] != times[i - copies]) {
        reference = time(times[i]);
      }
      double offset = offsets == null ? 0 : offsets[i] * offsetMillis;
      pixel.time =
          reference == Measurement.NO_TIME || !(Math.abs(offset) < 1e13)
              ? Measurement.NO_TIME
              : reference + Math.round(offset);
      pixel.temperature = temperatures[i] * toKelvin.scale() + toKelvin.offset();
      pixel.latitude = latitudes[i];
      pixel.longitude = longitudes[i];
      pixel.quality = qualities == null ? Double.POSITIVE_INFINITY : qualities[i];
      pixel.bias = biases == null ? 0 : biases[i];
      pixel.wind = winds == null ? Double.NaN : winds[i] * windScale;
      pixel.level = depths == null ? levels.common() : levels.at(depths[i]);
      sink.accept(pixel);
    }
  }

  private long time(double value) {
    try {
      return Double.isNaN(value)
          ? Measurement.NO_TIME
          : timeUnits.toTime(value, singlePrecisionTime);
    } catch (BadInputException absurd) {
      // An undeclared fill value.
      return Measurement.NO_TIME;
    }
  }
}
