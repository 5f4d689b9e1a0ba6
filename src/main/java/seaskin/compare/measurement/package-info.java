/** Reads measured temperatures with their time, place and level. */
@NullMarked
package seaskin.compare.measurement;

import org.jspecify.annotations.NullMarked;
