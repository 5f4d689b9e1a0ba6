/** Parses headers through netCDF-Java. */
@NullMarked
package seaskin.format.netcdfjava;

import org.jspecify.annotations.NullMarked;
