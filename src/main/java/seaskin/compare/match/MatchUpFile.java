package seaskin.compare.match;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
  /** NetCDF-3 holds 4 GiB in a variable, and the times are doubles. */
  private static final int LIMIT = 500_000_000;

  private static final int BLOCK = 1 << 15;
  private static final MatchColumn[] COLUMNS =
      EnumSet.complementOf(EnumSet.of(MatchColumn.SST_WL, MatchColumn.SST_CS))
          .toArray(MatchColumn[]::new);

  private final StagedFile target;
  private final FileChannel spool;
  private final ByteBuffer bytes =
      ByteBuffer.allocateDirect(BLOCK * Double.BYTES).order(ByteOrder.nativeOrder());
  private final double[] times = new double[BLOCK];
  private final double[] indices = new double[BLOCK];
  private final float[] sources = new float[BLOCK];
  private final float[][] values = new float[COLUMNS.length][BLOCK];

  /** For each block, the columns that have a value in it. Only these are in the temporary file. */
  private final List<BitSet> known = new ArrayList<>();

  private long largestIndex;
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

  public void add(MatchUp match) {
    if (count == LIMIT) {
      throw new BadInputException(
          target.target()
              + ": the limit is "
              + LIMIT
              + " match-ups in a file; compare fewer files in one call");
    }
    int at = count++ % BLOCK;
    times[at] = (double) match.time / Millis.SECOND;
    indices[at] = (double) match.index;
    sources[at] = match.source;
    largestIndex = Math.max(largestIndex, match.index);
    for (int column = 0; column < COLUMNS.length; column++) {
      values[column][at] = COLUMNS[column].of(match);
    }
    if (at == BLOCK - 1) {
      spill(BLOCK);
    }
  }

  private void spill(int size) {
    BitSet present = new BitSet();
    known.add(present);
    try {
      for (double[] column : List.of(times, indices)) {
        bytes.clear().asDoubleBuffer().put(column);
        transfer(Double.BYTES, true);
      }
      bytes.clear().asFloatBuffer().put(sources);
      transfer(Float.BYTES, true);
      for (int column = 0; column < COLUMNS.length; column++) {
        if (fillGaps(values[column], size) < size) {
          present.set(column);
          bytes.clear().asFloatBuffer().put(values[column]);
          transfer(Float.BYTES, true);
        }
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(
          "cannot write " + target.target() + ": " + failure.getMessage(), failure);
    }
  }

  /** Puts the fill value for NaN, and tells how often. */
  private static int fillGaps(float[] column, int size) {
    int gaps = 0;
    for (int i = 0; i < size; i++) {
      if (Float.isNaN(column[i])) {
        column[i] = OutputHeader.FILL;
        gaps++;
      }
    }
    return gaps;
  }

  /** Writes or reads one column of a block. */
  @CanIgnoreReturnValue
  private ByteBuffer transfer(int width, boolean out) throws IOException {
    for (bytes.clear().limit(BLOCK * width); bytes.hasRemaining(); ) {
      if ((out ? spool.write(bytes) : spool.read(bytes)) < 0) {
        throw new IOException("its temporary file was cut short");
      }
    }
    return bytes.flip();
  }

  /** Writes the file under its partial name, without the variables that are never known. */
  public void write(CfCalendar calendar, Map<String, String> provenance) throws IOException {
    spill(count % BLOCK);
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
    BitSet ever = new BitSet();
    known.forEach(ever::or);
    int[] columns = ever.stream().toArray();
    for (int column : columns) {
      Map<String, Object> attributes = new LinkedHashMap<>(COLUMNS[column].attributes());
      if (!COLUMNS[column].isPosition()) {
        attributes.put("coordinates", "time lat lon");
      }
      layout.variable(COLUMNS[column].variable(), ValueType.FLOAT, along, attributes);
    }
    layout.variable(
        "source_file",
        ValueType.INT,
        along,
        ImmutableMap.of(
            "long_name", "line of observation_files that names the file, from 0", "units", "1"));
    layout.variable(
        "source_index",
        largestIndex > Integer.MAX_VALUE ? ValueType.DOUBLE : ValueType.INT,
        along,
        ImmutableMap.of(
            "long_name",
            "index of the measurement in its flattened variable, from 0",
            "units",
            "1"));
    spool.position(0);
    try (NetcdfWriter writer = ClassicWriter.create(target.partial(), layout)) {
      for (int done = 0; done < count; done += BLOCK) {
        int[] origin = {done};
        int[] length = {Math.min(BLOCK, count - done)};
        for (String name : List.of("time", "source_index")) {
          transfer(Double.BYTES, false).asDoubleBuffer().get(times);
          writer.write(name, origin, length, times);
        }
        transfer(Float.BYTES, false).asFloatBuffer().get(sources);
        writer.write("source_file", origin, length, sources);
        for (int column : columns) {
          if (known.get(done / BLOCK).get(column)) {
            transfer(Float.BYTES, false).asFloatBuffer().get(values[column]);
          } else {
            Arrays.fill(values[column], OutputHeader.FILL);
          }
          writer.write(COLUMNS[column].variable(), origin, length, values[column]);
        }
      }
    }
  }

  @Override
  public void close() throws IOException {
    spool.close();
  }
}
