/** Refuses or masks the values outside their physical bounds, as a run reads them. */
@NullMarked
package seaskin.forcing.bounds;

import org.jspecify.annotations.NullMarked;
