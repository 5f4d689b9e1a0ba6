package seaskin.output;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import seaskin.BadInputException;
import seaskin.format.DatasetStore;
import seaskin.format.netcdf4.Netcdf4Writer;

/** A file that is written under another name, and appears under its own only when it is whole. */
public final class StagedFile {
  public static final String CHECKPOINT_SUFFIX = ".checkpoint";

  /** The attribute in which a checkpoint names the files whose partial forms it needs. */
  public static final String UNFINISHED = "seaskin_unfinished";

  /** Writes all of a file. */
  public interface Content {
    void writeTo(Path partial) throws IOException;
  }

  private final Path target;
  private final Path partial;
  private final boolean overwrite;

  /**
   * Refuses a target that is an input or an ocean's state, cannot be written, or exists and is to
   * be kept.
   */
  public StagedFile(Path target, boolean overwrite, List<Path> inputs) {
    this.target = target;
    this.overwrite = overwrite;
    partial = target.resolveSibling(target.getFileName() + ".part");

    Path folder = target.toAbsolutePath().getParent();
    if (Files.exists(target) && !Files.isRegularFile(target)) {
      throw new BadInputException(target + ": this is a folder or a device; name a file to write");
    }
    if (folder == null || !Files.isDirectory(folder) || !Files.isWritable(folder)) {
      throw new BadInputException(
          target
              + ": the folder "
              + folder
              + " does not exist or cannot be written to; make it, or choose another");
    }
    for (Path input : inputs) {
      if (Files.isDirectory(input) && isWithin(folder, input)) {
        throw new BadInputException(
            target
                + ": this is within the input "
                + input
                + ", which is never changed; choose another folder");
      }
    }
    if (OceanState.isIn(target)) {
      throw new BadInputException(
          target + ": this is an ocean model's state, and is never replaced; choose another name");
    }
    for (Path own : List.of(target, partial, Netcdf4Writer.journalOf(partial))) {
      if (Files.exists(own) && inputs.stream().anyMatch(input -> isSame(input, own))) {
        throw new BadInputException(
            target
                + ": this is an input of the run, and is never overwritten; choose another name");
      }
    }
    checkAgain();
  }

  void checkAgain() {
    if (!overwrite) {
      requireAbsent();
      List<Path> owners = checkpoints();
      if (!owners.isEmpty()) {
        throw unfinished(owners.get(0));
      }
    }
  }

  public static BadInputException unfinished(Path checkpoint) {
    return new BadInputException(
        checkpoint
            + ": an unfinished run is kept here; give --resume to continue it, or --overwrite to start again");
  }

  /** The checkpoints of the stopped runs that need what has been written of this file. */
  public List<Path> checkpoints() {
    String[] names =
        Files.exists(partial) ? target.toAbsolutePath().resolveSibling(".").toFile().list() : null;
    return Stream.ofNullable(names)
        .flatMap(Arrays::stream)
        .filter(name -> name.endsWith(CHECKPOINT_SUFFIX))
        .map(target::resolveSibling)
        .filter(this::isNeededBy)
        .toList();
  }

  private boolean isNeededBy(Path checkpoint) {
    try (DatasetStore store = new DatasetStore(0)) {
      return store
          .open(checkpoint)
          .get(0)
          .attributes()
          .text(UNFINISHED)
          .lines()
          .anyMatch(String.valueOf(target.getFileName())::equals);
    } catch (BadInputException | UncheckedIOException goneOrForeign) {
      return false;
    }
  }

  private static boolean isWithin(Path folder, Path store) {
    try {
      return folder.toRealPath().startsWith(store.toRealPath());
    } catch (IOException failure) {
      throw new UncheckedIOException(folder + ": " + failure.getMessage(), failure);
    }
  }

  public void requireAbsent() {
    if (Files.exists(target)) {
      throw new BadInputException(
          target + ": the file exists; choose another name, or give --overwrite");
    }
  }

  private static boolean isSame(Path first, Path second) {
    try {
      return Files.exists(first) && Files.isSameFile(first, second);
    } catch (IOException failure) {
      throw new UncheckedIOException(first + ": " + failure.getMessage(), failure);
    }
  }

  public Path target() {
    return target;
  }

  /** The temporary name under which the file is written. */
  public Path partial() {
    return partial;
  }

  /** Whether a run that wrote the whole file has also given it its name. */
  public boolean isPublished() {
    return !Files.exists(partial) && Files.exists(target);
  }

  /** Refuses to resume without what was written so far. */
  public void requirePartial() {
    if (!Files.exists(partial)) {
      throw new BadInputException(
          partial
              + " is gone, and --resume needs it. Put it back, or start again with --overwrite instead");
    }
  }

  /** Waits until what was written so far is on the disk. */
  public void sync() {
    try (FileChannel channel = FileChannel.open(partial, StandardOpenOption.WRITE)) {
      channel.force(true);
    } catch (IOException failure) {
      throw new UncheckedIOException(
          "cannot write " + partial + ": " + failure.getMessage(), failure);
    }
  }

  /** Gives the finished file its name. */
  public void publish() {
    try {
      Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException failure) {
      throw new UncheckedIOException(
          "cannot rename " + partial + " to " + target + ": " + failure.getMessage(), failure);
    }
  }

  /** Writes and publishes it in one go, and leaves nothing behind if that fails. */
  public void writeWhole(Content content) {
    try {
      content.writeTo(partial);
      publish();
    } catch (IOException failure) {
      throw new UncheckedIOException(
          "cannot write " + target + ": " + failure.getMessage(), failure);
    } finally {
      discard();
    }
  }

  /** Removes an unfinished file. */
  public void discard() {
    // File.delete throws nothing, so it cannot hide the failure that led here.
    partial.toFile().delete();
    Netcdf4Writer.journalOf(partial).toFile().delete();
  }
}
