/** Describes horizontal grids and their parts, and finds places in them. Angles are degrees. */
@NullMarked
package seaskin.grid;

import org.jspecify.annotations.NullMarked;
