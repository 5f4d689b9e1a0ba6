/** Holds a batch of columns: their levels, the rows of their state, their skin and surface. */
@NullMarked
package seaskin.column.state;

import org.jspecify.annotations.NullMarked;
