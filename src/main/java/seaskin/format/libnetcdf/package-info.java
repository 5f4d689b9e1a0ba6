/** Reads and compresses NetCDF-4 through the system's C library. */
@NullMarked
package seaskin.format.libnetcdf;

import org.jspecify.annotations.NullMarked;
