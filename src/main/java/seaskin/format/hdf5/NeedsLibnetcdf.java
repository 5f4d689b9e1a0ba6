package seaskin.format.hdf5;

import seaskin.BadInputException;
import seaskin.format.file.FileLocation;
import seaskin.format.libnetcdf.Libnetcdf;

/** Says that a file uses a part of HDF5 which only the C library reads. */
public final class NeedsLibnetcdf extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Takes what follows the file's name in a sentence. */
  NeedsLibnetcdf(String reason) {
    super(reason);
  }

  /** The error for a machine that lacks the library. */
  public BadInputException refusal(FileLocation file) {
    return new BadInputException(
        file
            + " "
            + getMessage()
            + ", which takes the netCDF C library, and libnetcdf was not found."
            + " Install it (apt install libnetcdf-dev, conda install libnetcdf or brew install netcdf), or set "
            + Libnetcdf.VARIABLE
            + " to its path. Or convert the file where nccopy is installed: nccopy -k nc4 -F none IN OUT.nc",
        this);
  }
}
