package seaskin.compare.measurement;

import static java.util.Objects.requireNonNull;

import java.io.Reader;
import java.nio.file.Path;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import seaskin.BadInputException;
import seaskin.cf.Measure;
import seaskin.grid.Grid;
import seaskin.text.Numbers;
import seaskin.time.CfCalendar;
import seaskin.time.TimeUnits;

/** Reads measurements from a table, one in each row. */
final class CsvPixels {
  private static final Pattern UNIVERSAL =
      Pattern.compile("(?i)|utc|gmt|ut|z|iso.*|-|[ymdhst:/. -]{5,}(z|utc)?");

  private final Path file;
  private final ComparisonRequest request;
  private final FileWarnings notes;
  private final CsvLines lines;
  private final CsvHeader header;
  private final String headerPlace;
  private final Map<CsvHeader.Role, Integer> columns = new EnumMap<>(CsvHeader.Role.class);
  private final int temperature;
  private final @Nullable Grid station;
  private boolean withoutClock;

  /** Takes the point at which every row lies; null if the table gives positions. */
  CsvPixels(
      Path file,
      Reader reader,
      @Nullable Grid station,
      ComparisonRequest request,
      FileWarnings notes) {
    this.station = station;
    this.file = file;
    this.request = request;
    this.notes = notes;
    lines = new CsvLines(file, reader);
    CsvHeader found = CsvHeader.find(lines, station == null);
    if (found == null) {
      throw new BadInputException(
          file
              + ": no line names the columns time, lat and lon. Give NetCDF, or a table with a header like time,lat,lon,sst_skin (degC);"
              + " lat and lon may be left out for a model of one point");
    }
    header = found;
    if (station != null) {
      notes.add(
          file.toString(),
          "no columns lat and lon, so every row is taken at the model's point, "
              + Grid.place(station.latitude(0, 0), station.longitude(0, 0)));
    }
    headerPlace = lines.place();
    for (CsvHeader.Role role : CsvHeader.Role.values()) {
      columns.put(role, header.column(role, lines));
    }
    temperature = header.temperature(request.variableName(), lines);
  }

  private int column(CsvHeader.Role role) {
    return requireNonNull(columns.get(role));
  }

  void read(Consumer<Measurement> sink) {
    List<String> row = lines.next(header.delimiter);
    if (row != null && isUnits(row)) {
      header.takeUnits(row);
      row = lines.next(header.delimiter);
    }
    if (row == null) {
      notes.add(file.toString(), "no rows under the header");
      return;
    }
    Measure.Conversion toKelvin = toKelvin(row);
    double level = level();
    double depthScale = Double.isNaN(level) ? scale(CsvHeader.Role.DEPTH, Measure.LENGTH) : 1;
    double windScale = scale(CsvHeader.Role.WIND, Measure.SPEED);
    TimeUnits counted = timeUnits();
    if (column(CsvHeader.Role.QUALITY) < 0) {
      notes.add(file.toString(), "no quality_level, so every pixel is used");
    }
    if (column(CsvHeader.Role.BIAS) < 0 && !request.removeBias()) {
      notes.add(file.toString(), "no sses_bias, so none is taken off");
    }
    Measurement pixel =
        new Measurement(file + ": " + header.name(temperature), CfCalendar.STANDARD);
    for (; row != null; row = lines.next(header.delimiter)) {
      if (row.equals(header.titles)) {
        continue;
      }
      checkWidth(row);
      try {
        pixel.time = time(row, counted);
        pixel.latitude =
            station != null
                ? station.latitude(0, 0)
                : CsvValues.angle(text(row, CsvHeader.Role.LATITUDE), 'N', 'S')
                    * sign(CsvHeader.Role.LATITUDE, "s|south");
        pixel.longitude =
            station != null
                ? station.longitude(0, 0)
                : CsvValues.angle(text(row, CsvHeader.Role.LONGITUDE), 'E', 'W')
                    * sign(CsvHeader.Role.LONGITUDE, "w|west");
        pixel.temperature =
            CsvValues.number(row.get(temperature)) * toKelvin.scale() + toKelvin.offset();
        pixel.level =
            Double.isNaN(level)
                ? Math.abs(number(row, CsvHeader.Role.DEPTH, 0)) * depthScale
                : level;
        pixel.wind = number(row, CsvHeader.Role.WIND, Double.NaN) * windScale;
        pixel.quality = number(row, CsvHeader.Role.QUALITY, Double.POSITIVE_INFINITY);
        pixel.bias = request.removeBias() ? number(row, CsvHeader.Role.BIAS, 0) : 0;
      } catch (BadInputException problem) {
        throw lines.mistake(requireNonNull(problem.getMessage()));
      }
      sink.accept(pixel);
    }
    if (withoutClock) {
      notes.add(file.toString(), "dates without a time of day are taken at 00:00 UTC");
    }
  }

  private boolean isUnits(List<String> row) {
    return row.size() > temperature
        && (Measure.TEMPERATURE.from(row.get(temperature)) != null
            || row.stream().noneMatch(field -> field.matches("[-+.]?\\d.*")));
  }

  private void checkWidth(List<String> row) {
    int named = header.titles.size();
    int needed = Math.max(temperature, Collections.max(columns.values())) + 1;
    if (row.size() < needed || row.stream().skip(named).anyMatch(field -> !field.isEmpty())) {
      throw lines.mistake(
          "the row has "
              + Numbers.count(row.size(), "field")
              + " and the header "
              + named
              + "; mend the row, or begin it with # to leave it out");
    }
  }

  private Measure.Conversion toKelvin(List<String> firstRow) {
    String units = header.units(temperature);
    // Only kelvin gives a sea temperature near 300; Celsius and Fahrenheit overlap.
    if (units.isEmpty()
        && request.variableUnits().isEmpty()
        && firstRow.size() > temperature
        && firstRow.get(temperature).matches("(2[6-9]|3[01])\\d([.,]\\d*)?")) {
      notes.add(
          file.toString(),
          header.name(temperature) + " has no units; its values can only be kelvin");
      units = "K";
    }
    return MeasuredTemperature.toKelvin(request, units, headerPlace, header.name(temperature));
  }

  /** NaN where each row has its own depth. */
  private double level() {
    boolean hasDepths = column(CsvHeader.Role.DEPTH) >= 0;
    double own = SensorLevel.named(header.name(temperature));
    double level =
        SensorLevel.choose(
            request,
            Double.isNaN(own) && !hasDepths ? SensorLevel.ofFile(file.toString()) : own,
            file.toString(),
            notes);
    if (Double.isNaN(level) && !hasDepths) {
      throw new BadInputException(
          headerPlace + ": " + header.name(temperature) + ": " + SensorLevel.ASK);
    }
    return level;
  }

  private double scale(CsvHeader.Role role, Measure measure) {
    String units = header.units(column(role));
    if (column(role) >= 0 && units.isEmpty()) {
      notes.add(
          file.toString(),
          header.name(column(role)) + " has no units; it is taken in " + measure.siUnits());
    }
    Measure.Conversion conversion = measure.from(units.isEmpty() ? measure.siUnits() : units);
    if (conversion == null) {
      throw new BadInputException(
          headerPlace
              + ": the units '"
              + units
              + "' of "
              + header.name(column(role))
              + " are not known; give it in "
              + measure.siUnits());
    }
    return conversion.scale();
  }

  /** Minus one for a column in degrees south or west. */
  private int sign(CsvHeader.Role role, String negative) {
    String units = header.units(column(role));
    return !units.isEmpty() && units.matches("(?i)(deg(rees?)?|\u00b0)?[ _]?(" + negative + ")")
        ? -1
        : 1;
  }

  /** Null where times are written as dates. */
  private @Nullable TimeUnits timeUnits() {
    String units =
        header.units(
            column(column(CsvHeader.Role.TIME) < 0 ? CsvHeader.Role.DATE : CsvHeader.Role.TIME));
    if (UNIVERSAL.matcher(units).matches()) {
      return null;
    }
    try {
      return TimeUnits.parse(units, CfCalendar.STANDARD);
    } catch (BadInputException unknown) {
      throw new BadInputException(
          headerPlace
              + ": the times are in '"
              + units
              + "'. Give them in UTC, with an offset as in 2020-05-01T13:00+02:00, or in units like 'hours since 2020-05-01'",
          unknown);
    }
  }

  private long time(List<String> row, @Nullable TimeUnits counted) {
    String date = text(row, CsvHeader.Role.DATE);
    String time = column(CsvHeader.Role.TIME) < 0 ? date : text(row, CsvHeader.Role.TIME);
    if (CsvValues.isMissing(time)) {
      return Measurement.NO_TIME;
    } else if (counted != null) {
      return counted.toTime(CsvValues.number(time), false);
    }
    if (column(CsvHeader.Role.DATE) >= 0 && time.indexOf(':') > 0 && time.indexOf(':') <= 2) {
      if (CsvValues.isMissing(date)) {
        return Measurement.NO_TIME;
      }
      time = date + " " + time;
    }
    withoutClock |= time.length() <= "2020-05-01".length() && !time.matches("\\d{10}");
    return CsvValues.time(time, request.dateOrder());
  }

  private String text(List<String> row, CsvHeader.Role role) {
    return column(role) < 0 ? "" : row.get(column(role));
  }

  private double number(List<String> row, CsvHeader.Role role, double withoutColumn) {
    return column(role) < 0 ? withoutColumn : CsvValues.number(text(row, role));
  }
}
