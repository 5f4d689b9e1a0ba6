/** Reads delimited text as a data set with one dimension. */
@NullMarked
package seaskin.format.table;

import org.jspecify.annotations.NullMarked;
