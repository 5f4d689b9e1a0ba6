/** Takes each variable's records to the run's times and grid. */
@NullMarked
package seaskin.forcing.align;

import org.jspecify.annotations.NullMarked;
