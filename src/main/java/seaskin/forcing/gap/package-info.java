/** Tells gaps from land: finds the forcing that a sea cell has at one time and lacks at another. */
@NullMarked
package seaskin.forcing.gap;

import org.jspecify.annotations.NullMarked;
