package seaskin.compare.match;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import seaskin.compare.measurement.ComparisonRequest;
import seaskin.compare.measurement.FileWarnings;
import seaskin.compare.measurement.MeasurementSource;
import seaskin.format.dataset.Box;
import seaskin.format.dataset.FileLayout;
import seaskin.format.dataset.NetcdfWriter;
import seaskin.format.dataset.ValueType;
import seaskin.format.dataset.Variable;
import seaskin.format.netcdf4.Netcdf4Writer;
import seaskin.output.OutputHeader;
import seaskin.output.ResultFile;
import seaskin.output.StagedFile;
import seaskin.output.Version;
import seaskin.text.LocalFiles;

/**
 * Puts the match-ups back on the dimensions of their files. They come in the order of the reading,
 * so one box of one file is held at a time.
 */
public final class PerFileWriter implements AutoCloseable {
  /** A longer axis, such as a track's times, would take memory, and a merge does not need it. */
  private static final int LONGEST_AXIS = 100_000;

  private record Output(
      StagedFile file,
      FileLayout layout,
      Map<String, double[]> axes,
      int[] shape,
      Iterator<Box> boxes) {}

  private final Function<Path, StagedFile> outputOf;
  private final Function<Path, StagedFile> stage;
  private final Map<String, String> provenance;
  private final List<MatchColumn> columns = new ArrayList<>(List.of(MatchColumn.MODEL));
  private final Queue<Output> waiting = new ConcurrentLinkedQueue<>();
  private final Multiset<Path> members = HashMultiset.create();
  private final float[][] values;
  private int source = -1;
  private @Nullable Output output;
  private @Nullable NetcdfWriter writer;
  private @Nullable Box box;

  /**
   * Takes the variables that the model can give.
   *
   * @param outputOf gives the output for a file of measurements
   * @param stage claims a further output
   */
  public PerFileWriter(
      ResultFile model,
      ComparisonRequest request,
      FileWarnings notes,
      Map<String, String> provenance,
      Function<Path, StagedFile> outputOf,
      Function<Path, StagedFile> stage) {
    this.provenance = provenance;
    this.outputOf = outputOf;
    this.stage = stage;
    ModelPlanes planes = new ModelPlanes(model, true);
    if (planes.warmLayer() != null) {
      columns.add(MatchColumn.SST_WL);
    }
    if (planes.coolSkin() != null) {
      columns.add(MatchColumn.SST_CS);
    }
    if (columns.size() < 3) {
      notes.add(
          model.name(),
          "for the warm layer and cool skin in --per-file, add sst_wl,sst_cs to --variables of seaskin run");
    }
    if (request.adjustment() != null) {
      columns.add(MatchColumn.ADJUSTED);
      if (model.names().stream().anyMatch(name -> name.endsWith("_uncertainty"))) {
        columns.add(MatchColumn.ADJUSTED_UNCERTAINTY);
      }
    }
    values = new float[columns.size()][0];
  }

  /** Takes the next source, before any of its match-ups. Another thread may be adding those. */
  public void expect(MeasurementSource next) {
    Variable field = next.field();
    if (next.boxes().isEmpty()) {
      waiting.add(
          new Output(
              outputOf.apply(next.file()),
              new FileLayout(),
              Map.of(),
              field.shape(),
              next.boxes().iterator()));
      return;
    }
    StagedFile file = outputOf.apply(next.file());
    if (next.isOneOfMany()) {
      String name =
          PerFileNames.ofMember(
              file.target(), field.dataset().name(), members.add(next.file(), 1) + 1);
      file = stage.apply(file.target().resolveSibling(name));
    }
    FileLayout layout =
        new FileLayout()
            .attribute("Conventions", "CF-1.8")
            .attribute("title", "Modelled sea surface temperature at the measurements of one file")
            .attribute("source", "seaskin " + Version.number())
            .attribute("observation_file", LocalFiles.withoutSecrets(field.dataset().name()));
    provenance.forEach(layout::attribute);
    // A single value gets a dimension, since the writer holds no scalars.
    List<String> dimensions = field.dimensions().isEmpty() ? List.of("obs") : field.dimensions();
    Map<String, double[]> axes = new HashMap<>();
    for (String name : new LinkedHashSet<>(dimensions)) {
      layout.dimension(name, field.length(name));
      Variable axis = field.dataset().find(name);
      double[] ticks = axis != null && isCopied(axis, name) ? axis.readAll() : new double[0];
      if (axis != null && ticks.length > 0 && Arrays.stream(ticks).allMatch(Double::isFinite)) {
        Map<String, Object> attributes = new LinkedHashMap<>();
        Stream.of("standard_name", "long_name", "units", "calendar", "axis", "positive")
            .filter(key -> !axis.attributes().text(key).isEmpty())
            .forEach(key -> attributes.put(key, axis.attributes().text(key)));
        layout.variable(name, axis.type(), List.of(name), attributes);
        axes.put(name, ticks);
      }
    }
    columns.forEach(
        one -> layout.variable(one.variable(), ValueType.FLOAT, dimensions, one.attributes()));
    boolean single = field.dimensions().isEmpty();
    List<Box> boxes = single ? List.of(new Box(new int[1], new int[] {1})) : next.boxes();
    waiting.add(
        new Output(file, layout, axes, single ? new int[] {1} : field.shape(), boxes.iterator()));
  }

  /** Whether a copy is sure to equal the original. One that differs would spoil a merge. */
  private static boolean isCopied(Variable axis, String dimension) {
    return axis.dimensions().equals(List.of(dimension))
        && axis.size() <= LONGEST_AXIS
        && !axis.dataset().isTable()
        && axis.dataset().overrides().of(axis).isEmpty()
        && Set.of(ValueType.INT, ValueType.FLOAT, ValueType.DOUBLE).contains(axis.type())
        && Stream.of("scale_factor", "add_offset").noneMatch(axis.attributes()::has);
  }

  public void add(MatchUp match) {
    while (source < match.source) {
      nextFile();
    }
    int[] shape = requireNonNull(output).shape();
    int at;
    while ((at = requireNonNull(box).find(match.index, shape)) < 0) {
      nextBox();
    }
    for (int column = 0; column < values.length; column++) {
      float value = columns.get(column).of(match);
      values[column][at] = Float.isNaN(value) ? OutputHeader.FILL : value;
    }
  }

  /** Writes what is left, also of the files that have no match-up. */
  public void finish() {
    while (output != null || !waiting.isEmpty()) {
      nextFile();
    }
  }

  private void nextFile() {
    while (box != null) {
      nextBox();
    }
    close();
    source++;
    output = waiting.poll();
    if (output != null && output.boxes().hasNext()) {
      writer = Netcdf4Writer.create(output.file().partial(), output.layout());
      output.axes().forEach(writer::writeAll);
      nextBox();
    }
  }

  private void nextBox() {
    for (int column = 0; box != null && column < values.length; column++) {
      requireNonNull(writer)
          .write(columns.get(column).variable(), box.origin(), box.count(), values[column]);
    }
    Iterator<Box> boxes = requireNonNull(output).boxes();
    box = boxes.hasNext() ? boxes.next() : null;
    for (int column = 0; box != null && column < values.length; column++) {
      values[column] = values[column].length < box.size() ? new float[box.size()] : values[column];
      Arrays.fill(values[column], OutputHeader.FILL);
    }
  }

  @Override
  public void close() {
    NetcdfWriter open = writer;
    writer = null;
    if (open != null) {
      open.close();
    }
  }
}
