/** Writes results and restarts, reads them back, and joins tiles. */
@NullMarked
package seaskin.output;

import org.jspecify.annotations.NullMarked;
