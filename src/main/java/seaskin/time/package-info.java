/**
 * Counts time and follows the sun. A time is a {@code long}: milliseconds since 1970-01-01 in the
 * data's own calendar.
 */
@NullMarked
package seaskin.time;

import org.jspecify.annotations.NullMarked;
