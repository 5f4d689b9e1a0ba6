/** Sums up the differences between the model and the measurements. */
@NullMarked
package seaskin.compare.statistics;

import org.jspecify.annotations.NullMarked;
