/**
 * Says what a variable means: its time, position, depth or height, units, quality flags, land and
 * sampling geometry. Whatever reads a file reads it through this package.
 */
@NullMarked
package seaskin.cf;

import org.jspecify.annotations.NullMarked;
