/** Grows and melts snow and sea ice on a column. */
@NullMarked
package seaskin.column.ice;

import org.jspecify.annotations.NullMarked;
