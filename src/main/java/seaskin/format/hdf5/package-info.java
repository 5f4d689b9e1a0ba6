/** Reads NetCDF-4 without a C library. */
@NullMarked
package seaskin.format.hdf5;

import org.jspecify.annotations.NullMarked;
