/**
 * Writes compressed NetCDF-4 chunk by chunk, with no C library and in a way that survives a kill.
 */
@NullMarked
package seaskin.format.netcdf4;

import org.jspecify.annotations.NullMarked;
