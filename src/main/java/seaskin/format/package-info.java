/** Opens a file of any format as data sets. Only its subpackages import netCDF-Java. */
@NullMarked
package seaskin.format;

import org.jspecify.annotations.NullMarked;
