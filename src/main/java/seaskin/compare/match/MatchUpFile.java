package seaskin.compare.match;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import seaskin.BadInputException;
import seaskin.format.classic.ClassicWriter;
import seaskin.format.dataset.FileLayout;
import seaskin.format.dataset.NetcdfWriter;
import seaskin.format.dataset.ValueType;
import seaskin.output.OutputHeader;
import seaskin.output.StagedFile;
import seaskin.output.Version;
import seaskin.time.CfCalendar;
import seaskin.time.Millis;

/**
 * Writes match-ups as CF point data. Their number is known only at the end, so they wait in a
 * temporary file beside the output, in blocks of one variable after another.
 */
public final class MatchUpFile implements AutoCloseable {
  private record Column(
      String name, Map<String, Object> attributes, ToDoubleFunction<MatchUp> value) {}

  /** NetCDF-3 holds 4 GiB in a variable, and the times are doubles. */
  private static final int LIMIT = 500_000_000;

  private static final int BLOCK = 1 << 15;
  private static final List<Column> COLUMNS =
      List.of(
          new Column(
              "lat",
              ImmutableMap.of("standard_name", "latitude", "units", "degrees_north"),
              MatchUp::latitude),
          new Column(
              "lon",
              ImmutableMap.of("standard_name", "longitude", "units", "degrees_east"),
              MatchUp::longitude),
          data("model", "K", "model temperature at the level of the sensor", MatchUp::model),
          data(
              "model_uncertainty",
              "K",
              "standard error of the model's departure from the foundation",
              MatchUp::uncertainty),
          data("obs", "K", "measured temperature", MatchUp::observed),
          data(
              "adjusted",
              "K",
              "measured temperature, moved by the model to the level and time of adjust_to",
              MatchUp::adjusted),
          data(
              "adjusted_uncertainty",
              "K",
              "standard error of that move",
              MatchUp::adjustedUncertainty),
          data("sst_fnd", "K", "foundation temperature of the model", MatchUp::foundation),
          data(
              "local_solar_time",
              "h",
              "local mean solar time",
              match -> Math.min(Math.nextDown(24f), match.localHour())),
          data(
              "wind_speed",
              "m s-1",
              "wind speed, from the measurements or else the stress of the model",
              MatchUp::wind),
          data(
              "depth",
              "m",
              "depth of the sensor; missing for skin, subskin and foundation",
              match -> match.level() < 0 ? Double.NaN : match.level()));

  private final StagedFile target;
  private final FileChannel spool;
  private final ByteBuffer block =
      ByteBuffer.allocate(BLOCK * (Double.BYTES + COLUMNS.size() * Float.BYTES));
  private final BitSet known = new BitSet();
  private int count;

  public MatchUpFile(StagedFile target) throws IOException {
    this.target = target;
    Path folder = requireNonNull(target.target().toAbsolutePath().getParent());
    spool =
        FileChannel.open(
            Files.createTempFile(folder, ".seaskin", ".tmp"),
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE);
  }

  private static Column data(
      String name, String units, String longName, ToDoubleFunction<MatchUp> value) {
    return new Column(
        name,
        ImmutableMap.of(
            "long_name",
            longName,
            "units",
            units,
            "coordinates",
            "time lat lon",
            "_FillValue",
            OutputHeader.FILL),
        value);
  }

  private static int start(int column) {
    return BLOCK * (Double.BYTES + column * Float.BYTES);
  }

  public void add(MatchUp match) {
    if (count == LIMIT) {
      throw new BadInputException(
          target.target()
              + ": the limit is "
              + LIMIT
              + " match-ups in a file; compare fewer files in one call");
    }
    int at = count++ % BLOCK;
    block.putDouble(at * Double.BYTES, (double) match.time() / Millis.SECOND);
    for (int column = 0; column < COLUMNS.size(); column++) {
      float value = (float) COLUMNS.get(column).value().applyAsDouble(match);
      if (!Float.isNaN(value)) {
        known.set(column);
      }
      block.putFloat(
          start(column) + at * Float.BYTES, Float.isNaN(value) ? OutputHeader.FILL : value);
    }
    if (at == BLOCK - 1) {
      spill();
    }
  }

  private void spill() {
    try {
      for (block.clear(); block.hasRemaining(); ) {
        spool.write(block);
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(
          "cannot write " + target.target() + ": " + failure.getMessage(), failure);
    }
  }

  /** Writes the file under its partial name, without the variables that are never known. */
  public void write(CfCalendar calendar, Map<String, String> provenance) throws IOException {
    spill();
    FileLayout layout =
        new FileLayout()
            .dimension("matchup", count)
            .attribute("Conventions", "CF-1.8")
            .attribute("featureType", "point")
            .attribute("title", "Match-ups of modelled and measured sea surface temperature")
            .attribute("source", "seaskin " + Version.number());
    provenance.forEach(layout::attribute);
    List<String> along = List.of("matchup");
    layout.variable(
        "time",
        ValueType.DOUBLE,
        along,
        ImmutableMap.of(
            "standard_name",
            "time",
            "units",
            "seconds since 1970-01-01 00:00:00",
            "calendar",
            calendar.cfName()));
    int[] columns = known.stream().toArray();
    for (int column : columns) {
      layout.variable(
          COLUMNS.get(column).name(), ValueType.FLOAT, along, COLUMNS.get(column).attributes());
    }
    double[] times = new double[BLOCK];
    float[] values = new float[BLOCK];
    spool.position(0);
    try (NetcdfWriter writer = ClassicWriter.create(target.partial(), layout)) {
      for (int done = 0; done < count; done += BLOCK) {
        for (block.clear(); block.hasRemaining(); ) {
          if (spool.read(block) < 0) {
            throw new IOException("its temporary file was cut short");
          }
        }
        int[] origin = {done};
        int[] length = {Math.min(BLOCK, count - done)};
        block.position(0).asDoubleBuffer().get(times);
        writer.write("time", origin, length, times);
        for (int column : columns) {
          block.position(start(column)).asFloatBuffer().get(values);
          writer.write(COLUMNS.get(column).name(), origin, length, values);
        }
      }
    }
  }

  @Override
  public void close() throws IOException {
    spool.close();
  }
}
