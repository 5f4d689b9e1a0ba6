/** Defines what every scheme implements, and the plain arrays that it works on. */
@NullMarked
package seaskin.scheme;

import org.jspecify.annotations.NullMarked;
