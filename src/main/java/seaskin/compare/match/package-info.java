/** Matches each measurement with the model at its time, place and level. */
@NullMarked
package seaskin.compare.match;

import org.jspecify.annotations.NullMarked;
