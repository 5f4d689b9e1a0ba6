/** Refuses or masks the values that nature cannot give, as a run meets them. */
@NullMarked
package seaskin.forcing.bounds;

import org.jspecify.annotations.NullMarked;
