package seaskin.format.file;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import seaskin.BadInputException;

/** The messages for files that cannot be read or written. */
public final class FileFaults {
  public static final String FETCH_AGAIN = "Download or copy it again.";

  private FileFaults() {}

  public static BadInputException truncated(FileLocation file, long actualBytes, long neededBytes) {
    return new BadInputException(
        file
            + " is truncated: it has "
            + actualBytes
            + " bytes and needs at least "
            + neededBytes
            + ". "
            + FETCH_AGAIN);
  }

  public static BadInputException unreadable(FileLocation file, Throwable failure) {
    String problem;
    if (failure instanceof NoSuchFileException) {
      problem = " does not exist. Check the name.";
    } else if (failure instanceof FileSystemException) {
      problem = " cannot be read: " + cause(failure) + ". Check its path and permissions.";
    } else {
      problem =
          " has a truncated or damaged header ("
              + cause(failure)
              + "). "
              + FETCH_AGAIN
              + " If ncdump reads it, rewrite it: nccopy -k nc4 IN OUT.nc";
    }
    return new BadInputException(file + problem, failure);
  }

  public static BadInputException unreadable(
      FileLocation file, String variable, Throwable failure) {
    return new BadInputException(
        file
            + ": variable "
            + variable
            + " cannot be read ("
            + cause(failure)
            + "). If the file is damaged, download or copy it again."
            + " If ncdump reads the variable, rewrite the file: nccopy -F none IN OUT.nc",
        failure);
  }

  public static UncheckedIOException unwritable(Path file, IOException failure) {
    return new UncheckedIOException("Cannot write " + file + ": " + cause(failure), failure);
  }

  public static String cause(Throwable failure) {
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    } else if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    } else if (failure instanceof EOFException) {
      return "the file ends too soon";
    }
    String message =
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
    return message == null ? failure.getClass().getSimpleName() : message;
  }
}
