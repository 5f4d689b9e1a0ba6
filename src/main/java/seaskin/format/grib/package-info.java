/** Reads ECMWF's GRIB1. */
@NullMarked
package seaskin.format.grib;

import org.jspecify.annotations.NullMarked;
