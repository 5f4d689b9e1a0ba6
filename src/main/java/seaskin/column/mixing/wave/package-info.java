/** Adds the mixing of surface waves and internal waves. */
@NullMarked
package seaskin.column.mixing.wave;

import org.jspecify.annotations.NullMarked;
