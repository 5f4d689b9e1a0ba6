/** Reads and writes NetCDF-3, and reads CDF-5. */
@NullMarked
package seaskin.format.classic;

import org.jspecify.annotations.NullMarked;
