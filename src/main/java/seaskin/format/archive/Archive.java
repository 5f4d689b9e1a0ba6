package seaskin.format.archive;

import com.google.common.base.CharMatcher;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import seaskin.BadInputException;
import seaskin.format.file.FileFaults;
import seaskin.format.file.FileKinds;
import seaskin.format.file.FileLocation;

/** Unpacks the data in a ZIP or gzip file. An entry's name is used in messages, never as a path. */
public final class Archive {
  static final int MOST_ENTRIES = 10_000;

  /** Deflate reaches 1030 to 1, but only on one endlessly repeated value. */
  private static final int LARGEST_RATIO = 1000;

  private static final long MEGABYTE = 1_000_000;

  /** Up to this size any ratio passes, since a small file may be one constant field. */
  private static final long SMALL_BYTES = 100 * MEGABYTE;

  private static final int BLOCK_BYTES = 1 << 16;
  private static final int SIGNATURE_BYTES = 512;
  private static final Pattern CLUTTER =
      Pattern.compile("(?is)(.*/)?(__MACOSX/.*|\\._[^/]*)|.*\\.(docx|xlsx|pptx|od[tsp])");
  private static final Pattern DATA_NAME =
      Pattern.compile("(?is).*\\.(nc4?|cdf|h5|gri?b[12]?|bz2|xz|tar)");

  private final FileLocation file;
  private final TemporaryFolder folder;
  private final long allowedBytes;

  public Archive(FileLocation file, TemporaryFolder folder) throws IOException {
    this.file = file;
    this.folder = folder;
    allowedBytes = Math.max(SMALL_BYTES, LARGEST_RATIO * Files.size(file.path()));
  }

  public static BadInputException nested(String member) {
    return new BadInputException(
        member + " is an archive within an archive. Unpack the outer one and name its files.");
  }

  public List<FileLocation> unzip() {
    // Names that are not marked as UTF-8 may be in any encoding, and this one takes every byte.
    try (ZipFile zip = new ZipFile(file.path().toFile(), StandardCharsets.ISO_8859_1)) {
      List<FileLocation> members = new ArrayList<>();
      for (ZipEntry entry : dataEntries(zip)) {
        try (var in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
          Path copy = copy(in, entry.getSize());
          if (Files.size(copy) != entry.getSize()
              || in.getChecksum().getValue() != entry.getCrc()) {
            throw new ZipException(shown(entry) + " does not match its stated size and checksum");
          }
          members.add(new FileLocation(copy, file + "!" + shown(entry)));
        }
      }
      return members;
    } catch (IOException | IllegalArgumentException e) {
      throw damaged("ZIP", e);
    }
  }

  public FileLocation gunzip() {
    try (InputStream stored = Files.newInputStream(file.path());
        InputStream in = new BufferedInputStream(new GZIPInputStream(stored, BLOCK_BYTES))) {
      in.mark(SIGNATURE_BYTES);
      if (!holdsData(in, file.name())) {
        throw new BadInputException(
            file
                + " is compressed with gzip, and is not one NetCDF or GRIB file. Unpack it and name its files.");
      }
      in.reset();
      // gzip does not state sizes over 4 GB, so only the bytes that come out can be counted.
      Path copy = copy(in, allowedBytes);
      requireRatio(Files.size(copy));
      return new FileLocation(copy, file.name());
    } catch (IOException e) {
      throw damaged("gzip", e);
    }
  }

  /** Applies the limits to the stated sizes, which no entry is then allowed to exceed. */
  private List<ZipEntry> dataEntries(ZipFile zip) throws IOException {
    if (zip.size() > MOST_ENTRIES) {
      throw new BadInputException(
          file
              + " has "
              + zip.size()
              + " entries, and the limit is "
              + MOST_ENTRIES
              + ". Unzip it and name its files.");
    }
    Map<String, ZipEntry> entries = new LinkedHashMap<>();
    long total = 0;
    for (ZipEntry entry : Collections.list(zip.entries())) {
      if (entry.isDirectory() || CLUTTER.matcher(entry.getName()).matches()) {
        continue;
      }
      requireRatio(entry.getSize());
      try (InputStream in = zip.getInputStream(entry)) {
        // A member that is named as data and is not must be reported, not passed over.
        if (!holdsData(in, file + "!" + shown(entry))
            && !DATA_NAME.matcher(entry.getName()).matches()) {
          continue;
        }
      }
      if (entries.put(entry.getName(), entry) != null) {
        throw new BadInputException(
            file
                + " has two members named "
                + shown(entry)
                + ". Unzip it and name the one to use.");
      }
      total += entry.getSize();
      requireRatio(total);
    }
    if (entries.isEmpty()) {
      throw new BadInputException(
          file
              + " is a ZIP archive with no NetCDF or GRIB file in it. List what it holds: unzip -l FILE");
    }
    requireRoom(total);
    return List.copyOf(entries.values());
  }

  private static boolean holdsData(InputStream in, String name) throws IOException {
    FileKinds.Kind kind = FileKinds.of(ByteBuffer.wrap(in.readNBytes(SIGNATURE_BYTES)));
    if (kind.isArchive()) {
      throw nested(name);
    }
    return kind != FileKinds.Kind.OTHER;
  }

  /** Stops at the first block that goes beyond the limit. */
  private Path copy(InputStream in, long limitBytes) throws IOException {
    Path copy;
    OutputStream out;
    try {
      copy = folder.newFile();
      out = Files.newOutputStream(copy, StandardOpenOption.WRITE);
    } catch (IOException e) {
      throw noRoom(FileFaults.cause(e));
    }
    try (out) {
      byte[] block = new byte[BLOCK_BYTES];
      for (long copied = 0; copied <= limitBytes; ) {
        int length = in.readNBytes(block, 0, block.length);
        if (length == 0) {
          break;
        }
        try {
          out.write(block, 0, length);
        } catch (IOException e) {
          throw noRoom(FileFaults.cause(e));
        }
        copied += length;
      }
    }
    return copy;
  }

  private void requireRatio(long bytes) {
    if (bytes < 0 || bytes > allowedBytes) {
      throw new BadInputException(
          file
              + " expands to more than "
              + LARGEST_RATIO
              + " times its size, which is the limit. If you trust it, unpack it and name its files.");
    }
  }

  void requireRoom(long bytes) {
    try {
      long free = folder.freeBytes();
      if (bytes > free) {
        throw noRoom(
            "it needs " + (bytes / MEGABYTE + 1) + " MB, and " + free / MEGABYTE + " MB are free");
      }
    } catch (IOException e) {
      throw noRoom(FileFaults.cause(e));
    }
  }

  private BadInputException noRoom(String cause) {
    return new BadInputException(
        file
            + " cannot be unpacked into "
            + folder.parent()
            + ": "
            + cause
            + ". Set TMPDIR to a writable folder with enough room.");
  }

  private BadInputException damaged(String format, Exception failure) {
    return new BadInputException(
        file
            + " is a truncated, damaged or unsupported "
            + format
            + " archive ("
            + FileFaults.cause(failure)
            + "). "
            + FileFaults.FETCH_AGAIN
            + " If another tool unpacks it, name the unpacked files.",
        failure);
  }

  private static String shown(ZipEntry entry) {
    return CharMatcher.javaIsoControl().replaceFrom(entry.getName(), '?');
  }
}
