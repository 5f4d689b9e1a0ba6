package seaskin.compare.measurement;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import seaskin.BadInputException;
import seaskin.cf.Angle;
import seaskin.cf.Coordinates;
import seaskin.cf.DataMode;
import seaskin.cf.QualityFlags;
import seaskin.cf.SamplingGeometry;
import seaskin.cf.Sentinels;
import seaskin.cf.StatedUnits;
import seaskin.cf.TimeAxis;
import seaskin.compare.measurement.MeasurementBox.Column;
import seaskin.compare.measurement.MeasurementBox.Role;
import seaskin.format.dataset.Box;
import seaskin.format.dataset.Dataset;
import seaskin.format.dataset.NumericAttributes;
import seaskin.format.dataset.ValueType;
import seaskin.format.dataset.Variable;
import seaskin.grid.Grid;
import seaskin.quantity.Measure;
import seaskin.time.Millis;
import seaskin.time.TimeUnits;

/** Reads the measurements of a data set: a swath, a grid, stations, tracks, profiles or a table. */
final class MeasurementReader {
  private final ComparisonRequest request;
  private final FileWarnings notes;
  private final MeasurementSink sink;
  private final Variable field;
  private final Dataset file;
  private final SamplingGeometry geometry;
  private final Map<Role, Column> columns = new EnumMap<>(Role.class);
  private final Measure.Conversion toKelvin;
  private final TimeUnits timeUnits;
  private final long zone;
  private final boolean singlePrecisionTime;
  private final QualityFlags flags;
  private final boolean byMode;
  private final @Nullable MeanPeriod means;
  private final boolean image;
  private final MeasurementLevels levels;
  private int copies = 1;

  MeasurementReader(
      Dataset file, ComparisonRequest request, FileWarnings notes, MeasurementSink sink) {
    this.file = file;
    this.request = request;
    this.notes = notes;
    this.sink = sink;
    sink.begin(file);
    field = MeasuredTemperature.find(file, request.variableName());
    geometry = new SamplingGeometry(field);
    findPosition();
    toKelvin = MeasuredTemperature.toKelvin(field, request.variableUnits(), notes);
    // A variable that the user names is read as it stands.
    byMode = request.variableName().isEmpty();
    use(Role.TEMPERATURE, byMode ? DataMode.valid(field) : field, toKelvin.scale());
    Variable time = Coordinates.time(field);
    if (time == null) {
      throw field.mistake(
          ("it has no time with units like 'seconds since 1981-01-01'. "
                  + TimeAxis.epochAdvice(field))
              .strip());
    }
    use(Role.TIME, time, 1);
    singlePrecisionTime = time.type() == ValueType.FLOAT;
    timeUnits = TimeAxis.units(time);
    zone = TimeAxis.zone(time);
    if (file.isTable() && !time.attributes().text("comment").isEmpty()) {
      note(time.attributes().text("comment"));
    }
    if (!TimeAxis.guess(time).isEmpty()) {
      note(time.name() + " " + time.attributes().text(Dataset.GUESS));
    }
    Variable offset = ancillary("sst_dtime");
    use(
        Role.OFFSET,
        offset,
        offset == null ? 0 : Millis.SECOND * StatedUnits.scale(Measure.DURATION, offset));
    flags = new QualityFlags(field, byMode).withPlaces();
    image = isImage();

    means = offset != null ? null : new MeanPeriod(field, time, image, this::note);
    findGhrsstAncillaries();
    findWind(time);
    levels = new MeasurementLevels(field, request, notes, sink);
    if (levels.depths != null) {
      use(Role.DEPTH, levels.depths.valid(), levels.depths.toMetres());
      Variable depths = levels.depths.variable();
      noteWithoutUnits(depths, DepthColumn.isPressure(depths) ? "dbar" : "m");
    }
  }

  private void note(String text) {
    notes.add(file.name(), text);
  }

  private void noteWithoutUnits(Variable variable, String units) {
    if (StatedUnits.of(variable).isEmpty()) {
      note(variable.name() + " has no units; it is taken in " + units);
    }
  }

  private void use(Role role, @Nullable Variable variable, double scale) {
    if (variable != null) {
      columns.put(role, new Column(variable, scale));
    }
  }

  private void findPosition() {
    NumericAttributes.doubts(field).forEach(this::note);
    Variable latitude = Coordinates.latitude(field);
    Variable longitude = Coordinates.longitude(field);
    Grid model = sink.grid();
    if (latitude != null && longitude != null && request.at() != null) {
      note("it has positions of its own, so --at has no effect");
    }
    if (latitude == null || longitude == null) {
      if (request.at() != null) {
        return;
      }
      if (!model.isPoint()) {
        throw field.mistake(
            "it has no position. "
                + Coordinates.advice(field, "Add lat and lon, in degrees north and east")
                + ", or give --at LAT,LON");
      }
      note(
          "no lat and lon, so every value is taken "
              + (model.isTrack()
                  ? "on the model's track"
                  : "at the model's point, "
                      + Grid.place(model.latitude(0, 0), model.longitude(0, 0))));
      return;
    }
    Angle.doubts(latitude, longitude).forEach(this::note);
    use(Role.LATITUDE, latitude, Angle.toDegrees(latitude));
    use(Role.LONGITUDE, longitude, Angle.toDegrees(longitude));
    if (isRepeated(latitude) && isRepeated(longitude)) {
      copies = 9;
      note("3 x 3 copies of one point; the middle one is read");
    }
  }

  /** NEMO's files for a station repeat it 3 x 3 times, which would count each value as nine. */
  private boolean isRepeated(Variable angle) {
    int rank = field.dimensions().size();
    return rank > 2
        && Arrays.equals(angle.shape(), new int[] {3, 3})
        && angle.dimensions().equals(field.dimensions().subList(rank - 2, rank))
        && Arrays.stream(angle.readAll()).distinct().count() == 1;
  }

  /** A second retrieval, such as sea_surface_temperature_4um, has ancillaries with its ending. */
  private @Nullable Variable ancillary(String name) {
    String ending = field.name().replaceFirst("^sea_surface_temperature(?=_)|.*", "");
    Variable own = file.find(name.equals("sst_dtime") ? "sst" + ending + "_dtime" : name + ending);
    return own == null ? file.find(name) : own;
  }

  private void findGhrsstAncillaries() {
    use(Role.QUALITY, ancillary("quality_level"), 1);
    if (!columns.containsKey(Role.QUALITY) && flags.isEmpty()) {
      note("no quality_level, so every " + (image ? "pixel" : "measurement") + " is used");
    }
    boolean ghrsst =
        !file.isTable()
            && (field.name().equals("sea_surface_temperature") || columns.containsKey(Role.OFFSET));
    if (ghrsst
        && !columns.containsKey(Role.OFFSET)
        && file.attributes().text("processing_level").matches("L[23].*")) {
      note("no sst_dtime, so every pixel is taken at the file's time");
    }
    if (request.variableName().isEmpty() && file.find("adjusted_" + field.name()) != null) {
      note(
          "the unadjusted temperature is read; --variable adjusted_"
              + field.name()
              + " gives the adjusted one");
    }
    Variable bias = ancillary("sses_bias");
    // An L3 file's adjusted temperature has had its bias taken off already.
    if (request.removeBias() && !field.name().startsWith("adjusted_")) {
      use(Role.BIAS, bias, 1);
    }
    if (bias == null && (ghrsst || !request.removeBias())) {
      note("no sses_bias, so none is subtracted");
    }
  }

  private void findWind(Variable time) {
    Variable wind = MeasuredWind.find(file, geometry, time);
    try {
      if (wind != null) {
        use(Role.WIND, wind, StatedUnits.scale(Measure.SPEED, wind));
        noteWithoutUnits(wind, "m s-1");
      }
    } catch (BadInputException unusable) {
      note("the wind is not used, as its units are not known");
    }
  }

  /**
   * The bytes of decoded chunks to keep while so many boxes are in work. Where all large variables
   * have the temperature's chunks, none is needed again once it is passed.
   */
  long cacheBytes(int boxes, long most) {
    int[] chunk = field.chunkShape();
    if (chunk == null || !image) {
      return most;
    }
    int[] plane = Arrays.stream(chunk).filter(length -> length > 1).toArray();
    double values = Arrays.stream(chunk).asDoubleStream().reduce(1, (a, b) -> a * b);
    double bytes = 0;
    for (Column column : columns.values()) {
      int[] own = column.variable().chunkShape();
      if (own != null && column.variable().size() > Box.LIMIT) {
        if (column.variable().size() != field.size()
            || !Arrays.equals(plane, Arrays.stream(own).filter(length -> length > 1).toArray())) {
          return most;
        }
        bytes += column.variable().type().width() * (2 * values + (double) boxes * Box.LIMIT);
      }
    }
    return (long) Math.min((double) most, bytes + (8 << 20));
  }

  void read(Path path, boolean isOneOfMany, BoxPipeline ahead) {
    if (field.size() == 0) {
      note("it holds no measurements");
    }
    List<Box> boxes = new ArrayList<>();
    Box.cover(field, boxes::add);
    Measurement next = new Measurement(field.describe(), timeUnits.calendar());
    next.isPixel = image;
    next.unplaced = !columns.containsKey(Role.LATITUDE) && request.at() == null;
    Supplier<MeasurementBox> blank =
        () -> new MeasurementBox(columns, geometry, new QualityFlags(field, byMode).withPlaces());
    if (levels.picks()) {
      ahead.read(boxes, image, blank, Double.NaN, box -> visit(box, next, levels::survey));
      if (!levels.choice().isEmpty()) {
        note(levels.choice());
      }
    }
    next.sourceNumber = sink.number(new MeasurementSource(path, isOneOfMany, field, boxes));
    Consumer<Measurement> match =
        one -> {
          one.level = levels.of(one);
          sink.accept(one);
        };
    // Along a series a value is judged by its neighbours, so none may be left out beforehand.
    ahead.read(
        boxes,
        image,
        blank,
        image ? request.lowestQuality() : Double.NaN,
        box -> {
          sink.skipPixels(box.withoutTemperature, box.ofLowQuality);
          visit(box, next, match);
        });
  }

  private void visit(MeasurementBox box, Measurement next, Consumer<Measurement> visit) {
    int size = box.kept.cardinality();
    if (size == 0) {
      return;
    }
    double[] times = requireNonNull(box.values(Role.TIME));
    long reference = Measurement.NO_TIME;
    Grid place = Objects.requireNonNullElse(request.at(), sink.grid());
    double latitude = place.latitude(0, 0);
    double longitude = place.longitude(0, 0);
    MeasurementSentinels sentinels =
        new MeasurementSentinels(
            box.values(Role.LATITUDE),
            box.values(Role.LONGITUDE),
            size,
            image || file.overrides().asStated(),
            columns.containsKey(Role.DEPTH));
    BitSet sentinelTemperatures =
        image
            ? new BitSet()
            : sentinels.among(
                box.values(Role.TEMPERATURE), Sentinels.SEA, toKelvin.scale(), toKelvin.offset());
    BitSet windless =
        sentinels.among(box.values(Role.WIND), Sentinels.WIND, box.scale(Role.WIND), 0);
    int[] shape = field.shape();
    int width = shape.length == 0 ? 1 : box.box.count()[shape.length - 1];
    int rowEnd = 0;
    long shift = 0;
    for (int i = copies / 2, inBox = box.kept.nextSetBit(i);
        i < size;
        i += copies, inBox = box.kept.nextSetBit(inBox + copies)) {
      if (inBox >= rowEnd) {
        rowEnd = (inBox / width + 1) * width;
        shift = box.box.indexIn(shape, inBox) - inBox;
      }
      if (i < copies || times[i] != times[i - copies]) {
        reference = time(times[i]);
        MeanPeriod.Interval interval = means == null ? MeanPeriod.INSTANT : means.at(reference);
        reference += reference == Measurement.NO_TIME ? 0 : interval.toMiddle();
        next.length = interval.length();
      }
      double offset = box.value(Role.OFFSET, i, 0);
      next.index = shift + inBox;
      next.time =
          reference == Measurement.NO_TIME || !(Math.abs(offset) < 1e13)
              ? Measurement.NO_TIME
              : reference + Math.round(offset);
      next.temperature = box.value(Role.TEMPERATURE, i, 0) + toKelvin.offset();
      next.latitude = sentinels.isLost(i) ? Double.NaN : box.value(Role.LATITUDE, i, latitude);
      next.longitude = box.value(Role.LONGITUDE, i, longitude);
      next.quality = box.value(Role.QUALITY, i, Double.POSITIVE_INFINITY);
      next.flagged = box.flagged.get(inBox);
      next.isSentinel = sentinelTemperatures.get(i);
      next.bias = box.value(Role.BIAS, i, 0);
      next.wind = windless.get(i) ? Double.NaN : box.value(Role.WIND, i, Double.NaN);
      next.level = Math.abs(box.value(Role.DEPTH, i, Double.NaN));
      visit.accept(next);
    }
  }

  private long time(double value) {
    try {
      return Double.isNaN(value)
          ? Measurement.NO_TIME
          : timeUnits.toTime(value, singlePrecisionTime) - zone;
    } catch (BadInputException absurd) {
      // An undeclared fill value.
      return Measurement.NO_TIME;
    }
  }

  /** Whether the positions span two dimensions of the field, or the file is a satellite's. */
  private boolean isImage() {
    long spanned =
        Stream.of(Coordinates.latitude(field), Coordinates.longitude(field))
            .filter(Objects::nonNull)
            .flatMap(angle -> angle.dimensions().stream())
            .distinct()
            .filter(name -> field.length(name) > 1)
            .count();
    return !file.isTable()
        && copies == 1
        && (file.attributes().has("gds_version_id")
            || columns.containsKey(Role.OFFSET)
            || (spanned > 1 && !file.attributes().has("featureType")));
  }
}
