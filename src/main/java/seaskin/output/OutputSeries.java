package seaskin.output;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Strings;
import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import seaskin.BadInputException;
import seaskin.format.dataset.NetcdfWriter;
import seaskin.grid.Window;
import seaskin.scheme.Field;
import seaskin.time.CfCalendar;
import seaskin.time.Millis;

/**
 * The output of a run: one file, or one for each period if its name holds parts of a date. Any
 * thread may write any window of the records that are open.
 */
public final class OutputSeries implements AutoCloseable {
  /** One file, and its records from {@code first} to before {@code end}. */
  private static final class Part {
    private final StagedFile file;
    private final int first;
    private final int end;
    private @Nullable NetcdfWriter writer;

    Part(StagedFile file, int first, int end) {
      this.file = file;
      this.first = first;
      this.end = end;
    }
  }

  /** The parts of a date that a name may hold, from the year to the second. */
  public static final ImmutableList<String> DATE_FIELDS =
      ImmutableList.of("%Y", "%m", "%d", "%H", "%M", "%S");

  /** Each takes up to two descriptors, of which a process may have as few as 1024. */
  private static final int MOST_OPEN = 256;

  private final OutputHeader header;
  private final OutputFormat format;
  private final List<Part> parts = new ArrayList<>();
  private final int[] firstRecords;

  /** The parts before these exist under their staging name, or already under their own. */
  private int created;

  private int published;

  /** The records within a day of a fresh start; null while they are those of the header. */
  private @Nullable Supplier<BitSet> spinUp;

  /** Takes the way to stage each file, which refuses those that must not be written. */
  public OutputSeries(
      Path pattern, OutputHeader header, OutputFormat format, Function<Path, StagedFile> staging) {

    this.format = format;
    this.header = header;
    long[] times = header.times();
    Set<Path> names = new HashSet<>();
    int first = 0;
    boolean isDated = pattern.toString().contains("%");
    for (int next = isDated ? 1 : times.length; next <= times.length; next++) {
      Path name = name(pattern, header.calendar(), times[first]);
      if (next == times.length || !name(pattern, header.calendar(), times[next]).equals(name)) {
        if (!names.add(name)) {
          throw new BadInputException(
              pattern
                  + ": two periods would both be written to "
                  + name
                  + "; put %Y in the name, and all of %m, %d, %H and %M that are longer than its shortest part");
        }
        parts.add(new Part(staging.apply(name), first, next));
        first = next;
      }
    }
    firstRecords = parts.stream().mapToInt(part -> part.first).toArray();
  }

  static Path name(Path pattern, CfCalendar calendar, long time) {
    if (!pattern.toString().contains("%")) {
      return pattern;
    }
    CfCalendar.Day day = calendar.dayOf(time);
    long second = Math.floorMod(time, Millis.DAY) / 1000;
    long[] parts = {
      day.year(), day.month(), day.day(), second / 3600, second / 60 % 60, second % 60
    };
    String name = pattern.toString();
    for (int i = 0; i < parts.length; i++) {
      String digits = Strings.padStart(Long.toString(Math.abs(parts[i])), i == 0 ? 4 : 2, '0');
      name = name.replace(DATE_FIELDS.get(i), (parts[i] < 0 ? "-" : "") + digits);
    }
    return Path.of(name);
  }

  public List<StagedFile> files() {
    return parts.stream().map(part -> part.file).toList();
  }

  /** The names of the files that are begun and not yet whole. */
  public List<String> unfinished() {
    return parts.subList(published, created).stream()
        .map(part -> String.valueOf(part.file.target().getFileName()))
        .toList();
  }

  /** The files, in order of time. */
  public List<Path> targets() {
    return parts.stream().map(part -> part.file.target()).toList();
  }

  /** Refuses to replace any file that has a record beyond so many. */
  public void requireAbsentAfter(int records) {
    parts.stream().filter(part -> part.end > records).forEach(part -> part.file.requireAbsent());
  }

  /** How many files have been made. */
  public int begun() {
    return created;
  }

  /** Reopens the files that an earlier run had begun, and of which so many records are whole. */
  public void resume(int begun, int wholeRecords) {
    created = begun;
    while (published < created
        && parts.get(published).end <= wholeRecords
        && parts.get(published).file.isPublished()) {
      published++;
    }
    parts.subList(published, created).forEach(part -> part.file.requirePartial());
  }

  /** Waits until all that was written is on the disk. */
  public void sync() {
    parts
        .subList(published, created)
        .forEach(
            part -> {
              if (part.writer == null) {
                part.file.sync();
              } else {
                part.writer.sync();
              }
            });
  }

  /** The record before which those from this one on can all be open at once. */
  public int reach(int record) {
    int beyond = partOf(record) + MOST_OPEN;
    return beyond < parts.size() ? firstRecords[beyond] : Integer.MAX_VALUE;
  }

  private int partOf(int record) {
    int found = Arrays.binarySearch(firstRecords, record);
    return found >= 0 ? found : -found - 2;
  }

  public OutputFormat format() {
    return format;
  }

  /** Opens the files of the records from one to before another, and closes the rest. */
  public void open(int from, int to) {
    for (int index = published; index < parts.size(); index++) {
      Part part = parts.get(index);
      if (part.end <= from || part.first >= to) {
        close(part);
      } else if (part.writer == null && index < created) {
        part.writer = reopen(part);
      } else if (part.writer == null) {
        OutputHeader own = header.records(part.first, part.end);
        part.writer = format.create(part.file.partial(), own);
        created = index + 1;
        format.begin(part.writer, own);
      }
    }
  }

  /** Writes all levels of a window of one record. */
  public void write(Field field, int record, Window window, float[] values) {
    write(field, record, -1, window, values);
  }

  /**
   * Writes a window of one record at a local time, given by its index; -1 for a field without local
   * times.
   */
  public void write(Field field, int record, int localTime, Window window, float[] values) {
    Part part = parts.get(partOf(record));
    int[] count = CfAttributes.count(field, window);
    if (field.axis() != null) {
      count[1] = field.levels();
    }
    requireNonNull(part.writer)
        .write(
            field.name(),
            CfAttributes.fit(
                CfAttributes.origin(field, record - part.first, 0, window),
                header.grid(),
                localTime),
            CfAttributes.fit(count, header.grid(), localTime < 0 ? -1 : 1),
            values);
  }

  /**
   * Flags other records as spin-up in the files that are yet to be published; null for those of the
   * header.
   */
  public void reflag(@Nullable Supplier<BitSet> flags) {
    spinUp = flags == null ? null : Suppliers.memoize(flags::get);
  }

  /** Gives their names to the files whose records all lie before one. */
  public void publishBefore(int record) {
    while (published < parts.size() && parts.get(published).end <= record) {
      Part part = parts.get(published);
      BitSet flags = (spinUp == null ? header.spinUp() : spinUp.get()).get(part.first, part.end);
      try (NetcdfWriter writer = part.writer == null ? reopen(part) : part.writer) {
        part.writer = null;
        format.flagSpinUp(writer, header.records(part.first, part.end), flags);
      }
      part.file.publish();
      published++;
    }
  }

  /** Removes the files that are not whole. */
  public void discard() {
    parts.subList(published, parts.size()).forEach(part -> part.file.discard());
  }

  private static void close(Part part) {
    NetcdfWriter writer = part.writer;
    part.writer = null;
    if (writer != null) {
      writer.close();
    }
  }

  @Override
  public void close() {
    parts.forEach(OutputSeries::close);
  }

  private NetcdfWriter reopen(Part part) {
    return format.reopen(part.file.partial(), header.records(part.first, part.end));
  }
}
