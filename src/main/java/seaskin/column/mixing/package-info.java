/** Gives vertical mixing coefficients, and leaves the stepping to the column. */
@NullMarked
package seaskin.column.mixing;

import org.jspecify.annotations.NullMarked;
